/* From the range of a draw to its vertices and primitives. */
#include "probe_state.h"

#include <string.h>

/* One instance of a draw, while its vertices arrive. */
typedef struct Assembly {
    VeReplay *replay;
    const VeDraw *draw;
    VeRecord common; /* what every vertex sees */
    int64_t instance;
    int64_t first, latest[2]; /* vertex indices since the last restart */
    uint32_t count;
} Assembly;

/* An index that does not fit 32 bits, or is read from undefined memory, is not defined. */
static bool is_defined(int64_t index) {
    return index >= 0 && index <= UINT32_MAX;
}

static VeValue index_word(int64_t index) {
    return is_defined(index) ? VE_EXACT((uint32_t)index) : VE_UNDEFINED;
}

static VeValue fetch_attribute(const VeAttribute *attribute, const VeBoundBuffer *bound,
                               int64_t index) {
    if (!bound->buffer || !is_defined(index))
        return VE_UNDEFINED;
    VkDeviceSize start = (VkDeviceSize)index * bound->stride;
    const VeFormat *format = ve_format_of(attribute->format);
    if (!format)
        return VE_UNDEFINED;
    bool outside = start + attribute->offset + format->aspects[0].size > bound->size;
    /* A robust device may take the whole element as out of bounds when a part of it is. */
    VkDeviceSize element = attribute->extent > bound->stride ? attribute->extent : bound->stride;
    if (outside || (start + element > bound->size && ve_feature_enabled("robustBufferAccess"))) {
        VeValue value = ve_read_outside(bound->buffer);
        value.latitude = VE_ATTRIBUTE_FROM_BUFFER;
        return attribute->format == VK_FORMAT_R32_UINT ? value : VE_UNDEFINED;
    }
    return ve_read_element(bound->buffer, bound->offset + start + attribute->offset,
                           attribute->format, true);
}

static VeRecord shade_vertex(const Assembly *assembly, int64_t vertex) {
    const VePipeline *pipeline = assembly->draw->pipeline;
    VeRecord record = assembly->common;
    record.values[VE_WORD_VERTEX] = index_word(vertex);
    record.values[VE_WORD_INSTANCE] = index_word(assembly->instance);
    record.optional = !is_defined(vertex) || !is_defined(assembly->instance);
    for (uint32_t i = 0; i < pipeline->first.info.inputCount; i++) {
        const VeAttribute *attribute = &pipeline->attributes[i];
        ve_fold(&record.values[VE_WORD_INPUT], i,
                fetch_attribute(attribute, &assembly->draw->inputs[i],
                                attribute->per_instance ? assembly->instance : vertex));
    }
    return record;
}

/* The corner of a vertex is its index modulo 3, and corners 0, 1, 2 run clockwise. */
static void add_triangle(const Assembly *assembly, int64_t provoking, int64_t b, int64_t c) {
    if (!is_defined(provoking) || !is_defined(b) || !is_defined(c)) {
        ve_raster_anything(assembly->replay);
        return;
    }
    if (provoking % 3 == b % 3 || b % 3 == c % 3 || c % 3 == provoking % 3)
        return;
    VeRecord record = shade_vertex(assembly, provoking);
    ve_raster_cover(assembly->replay, assembly->draw, &record, (provoking + 1) % 3 == b % 3);
}

static void add_vertex(Assembly *assembly, int64_t vertex) {
    VkPrimitiveTopology topology = assembly->draw->raster.topology;
    int64_t a = assembly->latest[0], b = assembly->latest[1];
    uint32_t position = assembly->count++;
    if (position == 0)
        assembly->first = vertex;
    assembly->latest[0] = b;
    assembly->latest[1] = vertex;

    if (topology == VK_PRIMITIVE_TOPOLOGY_POINT_LIST) {
        VeRecord record = shade_vertex(assembly, vertex);
        ve_raster_point(assembly->replay, assembly->draw, &record);
    } else if (position < 2) {
        return;
    } else if (topology == VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN) {
        add_triangle(assembly, b, vertex, assembly->first);
    } else if (topology == VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP && position % 2 == 1) {
        add_triangle(assembly, a, vertex, b);
    } else if (topology == VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP || position % 3 == 2) {
        add_triangle(assembly, a, b, vertex);
    }
}

/* -1 where the index is undefined. */
static int64_t read_index(const VeBoundBuffer *indices, uint64_t position) {
    size_t width = (size_t)indices->stride;
    if ((position + 1) * width > indices->size) {
        if (!ve_feature_enabled("robustBufferAccess2"))
            ve_undefined("an index lies outside the index buffer");
        return -1;
    }
    uint8_t bytes[4];
    if (!ve_buffer_read(indices->buffer, indices->offset + position * width, width, bytes))
        return -1;
    uint32_t word;
    uint16_t half;
    if (width == sizeof word)
        return *(uint32_t *)memcpy(&word, bytes, sizeof word);
    return width == sizeof half ? *(uint16_t *)memcpy(&half, bytes, sizeof half) : bytes[0];
}

static void add_indexed(Assembly *assembly, uint64_t position, int32_t offset) {
    const VeDraw *draw = assembly->draw;
    int64_t index = read_index(&draw->indices, position);
    if (draw->raster.restart && index == ((int64_t)1 << 8 * draw->indices.stride) - 1)
        assembly->count = 0;
    else if (index > ve_limits()->maxDrawIndexedIndexValue)
        ve_skip("needs a greater maxDrawIndexedIndexValue");
    else
        add_vertex(assembly, index < 0 ? index : index + offset);
}

/* Without `cover`, all vertices coincide: points are drawn, and triangles have no area. */
static bool is_followed(const VeDraw *draw) {
    VkPrimitiveTopology topology = draw->raster.topology;
    if (draw->pipeline->first.info.cover)
        return topology >= VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST &&
               topology <= VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN;
    return topology == VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
}

/* Only the input assembly of points has counts that the specification fixes. */
static void count_statistics(VeReplay *replay, const VeDraw *draw, uint64_t vertices) {
    const VkQueryPipelineStatisticFlags assembled =
        VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_VERTICES_BIT |
        VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_PRIMITIVES_BIT;
    const VkQueryPipelineStatisticFlags shaded =
        VK_QUERY_PIPELINE_STATISTIC_VERTEX_SHADER_INVOCATIONS_BIT;
    bool exact = !draw->pipeline->foreign && !draw->raster.restart && !draw->raster.discard &&
                 !replay->subpass->view_mask &&
                 draw->raster.topology == VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    ve_count_statistic(replay, assembled, exact ? vertices : 0, exact ? vertices : UINT64_MAX);
    ve_count_statistic(replay, shaded, exact && vertices > 0, UINT64_MAX);
    ve_count_statistic(replay, VE_GRAPHICS_STATISTICS & ~(assembled | shaded), 0, UINT64_MAX);
}

void ve_assemble(VeReplay *replay, const VeDraw *draw, const VkDrawIndexedIndirectCommand *range,
                 bool indexed) {
    /* Some devices take as long over an instance as over a draw, even an empty one. */
    uint64_t vertices = (uint64_t)range->indexCount * range->instanceCount;
    ve_spend_draws((VeInt)(vertices / VE_INVOCATIONS_PER_DRAW) + range->instanceCount / 4);
    count_statistics(replay, draw, vertices);
    if (vertices == 0 || (draw->raster.discard && !draw->pipeline->foreign))
        return;
    if (draw->pipeline->foreign || !is_followed(draw)) {
        ve_raster_anything(replay);
        return;
    }
    Assembly assembly = {.replay = replay, .draw = draw};
    ve_stage_read(&draw->vertex, (VkOffset3D){0}, assembly.common.values);
    for (uint32_t instance = 0; instance < range->instanceCount; instance++) {
        assembly.instance = (int64_t)range->firstInstance + instance;
        assembly.count = 0;
        for (uint32_t i = 0; i < range->indexCount; i++)
            if (indexed)
                add_indexed(&assembly, (uint64_t)range->firstIndex + i, range->vertexOffset);
            else
                add_vertex(&assembly, (int64_t)range->firstIndex + i);
    }
}
