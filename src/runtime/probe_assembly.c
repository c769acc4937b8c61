/* From the range of a draw to its vertices and primitives. */
#include "probe_state.h"

#include <string.h>

enum { HISTORY = 6 }; /* the vertices of a triangle with adjacency */

/* One instance of a draw, while its vertices arrive. */
typedef struct Assembly {
    VeReplay *replay;
    const VeDraw *draw;
    VeRecord common; /* what every vertex sees */
    int64_t instance;
    int64_t first, latest[HISTORY]; /* vertex indices since the last restart; the newest first */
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

static VePrimitive provoked_by(const Assembly *assembly, int64_t vertex) {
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
    return (VePrimitive){record, .instance = assembly->instance};
}

static void add_point(const Assembly *assembly, int64_t vertex) {
    VePrimitive point = provoked_by(assembly, vertex);
    ve_capture(assembly->replay, assembly->draw, &point.record);
    if (!assembly->draw->raster.discard)
        ve_raster_point(assembly->replay, assembly->draw, &point);
}

/* The end of a vertex is its index modulo 2. A line without length may still have fragments. */
static void add_line(const Assembly *assembly, int64_t provoking, int64_t other) {
    if (!is_defined(provoking) || !is_defined(other) || provoking % 2 == other % 2) {
        ve_raster_anything(assembly->replay);
        return;
    }
    VePrimitive line = provoked_by(assembly, provoking);
    ve_raster_line(assembly->replay, assembly->draw, &line);
}

/* The corner of a vertex is its index modulo 3, and corners 0, 1, 2 run clockwise. */
static void add_triangle(const Assembly *assembly, int64_t provoking, int64_t b, int64_t c) {
    if (!is_defined(provoking) || !is_defined(b) || !is_defined(c) ||
        !is_defined(assembly->instance)) {
        ve_raster_anything(assembly->replay);
        return;
    }
    if (provoking % 3 == b % 3 || b % 3 == c % 3 || c % 3 == provoking % 3)
        return;
    VePrimitive triangle = provoked_by(assembly, provoking);
    triangle.clockwise = (provoking + 1) % 3 == b % 3;
    ve_raster_triangle(assembly->replay, assembly->draw, &triangle);
}

/* A primitive ends with vertex number `first`, and then with every `step`th. Its corners lie this
 * many vertices back, the provoking one first. Every other triangle of a strip is turned round. */
typedef struct Topology {
    uint8_t corners, first, step, back[3];
    bool alternates;
} Topology;

static const Topology topologies[] = {
    [VK_PRIMITIVE_TOPOLOGY_POINT_LIST] = {1, 1, 1, {0}, false},
    [VK_PRIMITIVE_TOPOLOGY_LINE_LIST] = {2, 2, 2, {1, 0}, false},
    [VK_PRIMITIVE_TOPOLOGY_LINE_STRIP] = {2, 2, 1, {1, 0}, false},
    [VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST] = {3, 3, 3, {2, 1, 0}, false},
    [VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP] = {3, 3, 1, {2, 1, 0}, true},
    [VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN] = {3, 3, 1, {1, 0}, false}, /* and the first vertex */
    [VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY] = {2, 4, 4, {2, 1}, false},
    [VK_PRIMITIVE_TOPOLOGY_LINE_STRIP_WITH_ADJACENCY] = {2, 4, 1, {2, 1}, false},
    [VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY] = {3, 6, 6, {5, 3, 1}, false},
    [VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP_WITH_ADJACENCY] = {3, 6, 2, {5, 3, 1}, true},
};

static void add_vertex(Assembly *assembly, int64_t vertex) {
    VkPrimitiveTopology topology = assembly->draw->raster.topology;
    const Topology *form = &topologies[topology];
    int64_t *latest = assembly->latest;
    if (assembly->count++ == 0)
        assembly->first = vertex;
    memmove(latest + 1, latest, (HISTORY - 1) * sizeof *latest);
    latest[0] = vertex;
    if (assembly->count < form->first || (assembly->count - form->first) % form->step != 0)
        return;

    int64_t a = latest[form->back[0]], b = latest[form->back[1]], c = latest[form->back[2]];
    if (form->corners == 1)
        add_point(assembly, a);
    else if (form->corners == 2)
        add_line(assembly, a, b);
    else if (topology == VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN)
        add_triangle(assembly, a, b, assembly->first);
    else if (form->alternates && (assembly->count - form->first) / form->step % 2 == 1)
        add_triangle(assembly, a, c, b);
    else
        add_triangle(assembly, a, b, c);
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

/* Whether the vertex shader places its vertices for primitives of this topology. */
static bool is_followed(const VeDraw *draw) {
    const VeShaderInfo *shader = &draw->pipeline->first.info;
    size_t topology = draw->raster.topology;
    unsigned corners = shader->line ? 2 : shader->cover || shader->halves ? 3 : 1;
    return !draw->pipeline->foreign && topology < sizeof topologies / sizeof *topologies &&
           topologies[topology].corners == corners;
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
    if (vertices == 0)
        return;
    bool captured = draw->pipeline->first.info.captures && is_followed(draw) &&
                    draw->raster.topology == VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    if (!captured)
        ve_capture(replay, draw, NULL);
    if (draw->raster.discard && !draw->pipeline->foreign && !captured)
        return;
    if (!is_followed(draw)) {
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
