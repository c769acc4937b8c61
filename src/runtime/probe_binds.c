/* The state that commands bind: pipelines, push constants and buffers. */
#include "probe_state.h"

#include <string.h>

struct VePush {
    const VePush *earlier;
    uint64_t digest; /* of its layout */
    VkShaderStageFlags stages;
    uint32_t offset, size;
    uint8_t bytes[];
};

VeBound *ve_bound(VeCommands *commands) {
    if (!commands->object.probe)
        commands->object.probe = ve_case_alloc(sizeof(VeBound));
    return commands->object.probe;
}

VeBindPoint *ve_bind_point(VeCommands *commands, VkPipelineBindPoint point) {
    if (point == VK_PIPELINE_BIND_POINT_GRAPHICS)
        return &ve_bound(commands)->graphics;
    return point == VK_PIPELINE_BIND_POINT_COMPUTE ? &ve_bound(commands)->compute : NULL;
}

typedef struct BindPipeline {
    VkPipelineBindPoint point;
    VkPipeline pipeline;
} BindPipeline;

static void note_pipeline(VeCommands *commands, const void *arguments) {
    const BindPipeline *call = arguments;
    VeBindPoint *point = ve_bind_point(commands, call->point);
    if (!point)
        return;
    point->pipeline = VE_PROBE(PIPELINE, call->pipeline);
    if (point->pipeline)
        ve_uses(commands, point->pipeline->object);
}

static void forward_pipeline(VkCommandBuffer commandBuffer, const void *arguments) {
    const BindPipeline *call = arguments;
    vkCmdBindPipeline(commandBuffer, call->point, call->pipeline);
}

void ve_vkCmdBindPipeline(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint,
                          VkPipeline pipeline) {
    ve_issue(commandBuffer, note_pipeline, forward_pipeline,
             &(BindPipeline){pipelineBindPoint, pipeline});
}

typedef struct PushConstants {
    VkPipelineLayout layout;
    VkShaderStageFlags stages;
    uint32_t offset, size;
    const void *values;
} PushConstants;

static void note_push(VeCommands *commands, const void *arguments) {
    const PushConstants *call = arguments;
    const VeLayout *layout = VE_PROBE(PIPELINE_LAYOUT, call->layout);
    VeBound *bound = ve_bound(commands);
    VePush *push = ve_case_alloc(sizeof *push + call->size);
    *push = (VePush){bound->pushes, layout ? layout->push_digest : 0, call->stages, call->offset,
                     call->size};
    if (call->size > 0)
        memcpy(push->bytes, call->values, call->size);
    bound->pushes = push;
}

static void forward_push(VkCommandBuffer commandBuffer, const void *arguments) {
    const PushConstants *call = arguments;
    vkCmdPushConstants(commandBuffer, call->layout, call->stages, call->offset, call->size,
                       call->values);
}

void ve_vkCmdPushConstants(VkCommandBuffer commandBuffer, VkPipelineLayout layout,
                           VkShaderStageFlags stageFlags, uint32_t offset, uint32_t size,
                           const void *pValues) {
    ve_issue(commandBuffer, note_push, forward_push,
             &(PushConstants){layout, stageFlags, offset, size, pValues});
}

/* False if the byte is undefined: never pushed, or pushed with a layout that is not compatible.
 * Such a layout leaves what other stages were given alone, but not what this one was. */
static bool pushed_byte(const VePush *push, uint64_t digest, VkShaderStageFlags stage, uint32_t at,
                        uint8_t *byte) {
    for (; push; push = push->earlier) {
        if (!(push->stages & stage))
            continue;
        if (push->digest != digest)
            return false;
        if (at >= push->offset && at - push->offset < push->size) {
            *byte = push->bytes[at - push->offset];
            return true;
        }
    }
    return false;
}

static VeValue pushed_value(const VePush *pushes, uint64_t digest, const VeShaderInfo *info) {
    uint32_t folded = 0;
    for (uint32_t i = 0; i < info->pushSize / 4; i++) {
        uint8_t bytes[4];
        for (uint32_t k = 0; k < 4; k++)
            if (!pushed_byte(pushes, digest, info->stage, info->pushOffset + 4 * i + k, &bytes[k]))
                return VE_UNDEFINED;
        uint32_t word;
        memcpy(&word, bytes, sizeof word);
        folded = folded * VE_FOLD + word;
    }
    return VE_EXACT(folded);
}

VeStage ve_stage_capture(VeCommands *commands, const VeBindPoint *point, const VeShader *shader) {
    VeStage stage = {.shader = shader};
    stage.push = pushed_value(ve_bound(commands)->pushes, point->pipeline->layout.push_digest,
                              &shader->info);
    ve_stage_find_descriptors(&stage, commands, point);
    return stage;
}

static VeBoundBuffer bound_buffer(VeCommands *commands, VkBuffer handle, VkDeviceSize offset,
                                  VkDeviceSize size) {
    VeBoundBuffer bound = {.buffer = VE_FIND(BUFFER, handle), .offset = offset};
    if (!bound.buffer)
        return bound;
    ve_uses(commands, &bound.buffer->object);
    VkDeviceSize rest = offset < bound.buffer->size ? bound.buffer->size - offset : 0;
    bound.size = size < rest ? size : rest;
    return bound;
}

void ve_vkCmdBindIndexBuffer(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset,
                             VkIndexType indexType) {
    vkCmdBindIndexBuffer(commandBuffer, buffer, offset, indexType);
    VeCommands *commands = ve_recording(commandBuffer);
    if (!commands)
        return;
    VeBoundBuffer *indices = &ve_bound(commands)->indices;
    *indices = bound_buffer(commands, buffer, offset, VK_WHOLE_SIZE);
    indices->stride = ve_index_size(indexType);
}

VeBoundBuffer ve_bound_at(const VeBufferBind *binds, uint32_t binding) {
    for (const VeBufferBind *bind = binds; bind; bind = bind->earlier)
        if (bind->binding == binding)
            return bind->bound;
    return (VeBoundBuffer){0};
}

VeBoundBuffer *ve_bind_buffer(VeCommands *commands, const VeBufferBind **binds, uint32_t binding,
                              VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size) {
    VeBufferBind *bind = ve_case_alloc(sizeof *bind);
    *bind = (VeBufferBind){*binds, binding, bound_buffer(commands, buffer, offset, size)};
    *binds = bind;
    return &bind->bound;
}

static void note_vertices(VkCommandBuffer commandBuffer, uint32_t first, uint32_t count,
                          const VkBuffer *buffers, const VkDeviceSize *offsets,
                          const VkDeviceSize *sizes, const VkDeviceSize *strides) {
    VeCommands *commands = ve_recording(commandBuffer);
    for (uint32_t i = 0; commands && i < count; i++) {
        const VeBufferBind **binds = &ve_bound(commands)->vertices;
        VkDeviceSize stride = strides ? strides[i] : ve_bound_at(*binds, first + i).stride;
        VkDeviceSize size = sizes ? sizes[i] : VK_WHOLE_SIZE;
        ve_bind_buffer(commands, binds, first + i, buffers[i], offsets[i], size)->stride = stride;
    }
}

void ve_vkCmdBindVertexBuffers(VkCommandBuffer commandBuffer, uint32_t firstBinding,
                               uint32_t bindingCount, const VkBuffer *pBuffers,
                               const VkDeviceSize *pOffsets) {
    vkCmdBindVertexBuffers(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets);
    note_vertices(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets, NULL, NULL);
}

void ve_vkCmdBindVertexBuffers2(VkCommandBuffer commandBuffer, uint32_t firstBinding,
                                uint32_t bindingCount, const VkBuffer *pBuffers,
                                const VkDeviceSize *pOffsets, const VkDeviceSize *pSizes,
                                const VkDeviceSize *pStrides) {
    PFN_vkCmdBindVertexBuffers2 bind = VE_ANY_PROC(vkCmdBindVertexBuffers2);
    bind(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets, pSizes, pStrides);
    note_vertices(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets, pSizes, pStrides);
}
