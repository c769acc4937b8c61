/* The draw commands. */
#include "probe_state.h"

#include <string.h>

typedef enum Form { DIRECT, INDIRECT, COUNTED, BYTE_COUNTED } Form;

/* The arguments of any draw. */
typedef struct Call {
    Form form;
    bool indexed;
    VkDrawIndexedIndirectCommand range;
    VkBuffer buffer, count_buffer;
    VkDeviceSize offset, count_offset;
    uint32_t count, stride;
    uint32_t skipped;                   /* the bytes of a byte count that hold no vertices */
    PFN_vkCmdDrawIndirectCount counted; /* the indexed command has the same type */
} Call;

typedef struct Action {
    Call call;
    VeDraw draw;
    VeBuffer *records, *count;
} Action;

static VkDrawIndexedIndirectCommand unindexed(VkDrawIndirectCommand draw) {
    return (VkDrawIndexedIndirectCommand){draw.vertexCount, draw.instanceCount, draw.firstVertex, 0,
                                          draw.firstInstance};
}

static VkDrawIndexedIndirectCommand read_record(const Action *action, uint32_t index) {
    const Call *call = &action->call;
    VkDeviceSize offset = call->offset + (VkDeviceSize)index * call->stride;
    VkDrawIndexedIndirectCommand range = {0};
    VkDrawIndirectCommand plain = {0};
    if (!action->records ||
        !(call->indexed ? ve_buffer_read(action->records, offset, sizeof range, &range)
                        : ve_buffer_read(action->records, offset, sizeof plain, &plain)))
        ve_undefined("a draw reads its parameters from undefined memory");
    if (!call->indexed)
        range = unindexed(plain);
    if (range.firstInstance != 0 && !ve_feature_enabled("drawIndirectFirstInstance"))
        ve_undefined("an indirect draw has a first instance without the feature for it");
    return range;
}

static uint32_t stored_count(const Action *action) {
    uint32_t stored = 0;
    if (!action->count ||
        !ve_buffer_read(action->count, action->call.count_offset, sizeof stored, &stored))
        ve_undefined("a draw reads its count from undefined memory");
    return stored;
}

static uint32_t draw_count(const Action *action) {
    const Call *call = &action->call;
    if (call->form != COUNTED)
        return call->form == INDIRECT ? call->count : 1;
    uint32_t stored = stored_count(action);
    return stored < call->count ? stored : call->count;
}

static VkDrawIndexedIndirectCommand range_of(const Action *action, uint32_t index) {
    const Call *call = &action->call;
    if (call->form == INDIRECT || call->form == COUNTED)
        return read_record(action, index);
    VkDrawIndexedIndirectCommand range = call->range;
    if (call->form == BYTE_COUNTED) {
        uint32_t bytes = stored_count(action);
        if (call->stride == 0)
            ve_undefined("a byte count is divided by a stride of 0");
        range.indexCount = bytes > call->skipped ? (bytes - call->skipped) / call->stride : 0;
    }
    return range;
}

static void replay_draw(VeReplay *replay, void *data) {
    const Action *action = data;
    if (!replay->subpass)
        ve_undefined("a draw is outside a render pass");
    uint32_t count = draw_count(action);
    ve_spend_draws(count);
    for (uint32_t i = 0; i < count; i++) {
        VkDrawIndexedIndirectCommand range = range_of(action, i);
        ve_assemble(replay, &action->draw, &range, action->call.indexed);
    }
}

static VeBuffer *read_by(VeCommands *commands, VeBuffer *buffer) {
    if (buffer)
        ve_access(commands, &buffer->object, VE_READ);
    return buffer;
}

static void capture_inputs(VeCommands *commands, VeDraw *draw) {
    const VePipeline *pipeline = draw->pipeline;
    for (uint32_t i = 0; i < pipeline->first.info.inputCount && !pipeline->foreign; i++) {
        draw->inputs[i] =
            ve_bound_at(ve_bound(commands)->vertices, pipeline->attributes[i].binding);
        if (!read_by(commands, draw->inputs[i].buffer) && !ve_feature_enabled("nullDescriptor"))
            ve_undefined("a vertex input binding has no buffer");
        if (!pipeline->dynamic_strides)
            draw->inputs[i].stride = pipeline->attributes[i].stride;
    }
}

static void note_draw(VeCommands *commands, const void *arguments) {
    const Call *call = arguments;
    const VeBound *bound = ve_bound(commands);
    const VePipeline *pipeline = bound->graphics.pipeline;
    if (!pipeline)
        ve_undefined("no graphics pipeline is bound");
    if (call->indexed && !read_by(commands, bound->indices.buffer))
        ve_undefined("no index buffer is bound");
    Action action = {.call = *call,
                     .records = read_by(commands, VE_FIND(BUFFER, call->buffer)),
                     .count = read_by(commands, VE_FIND(BUFFER, call->count_buffer))};
    action.draw =
        (VeDraw){.pipeline = pipeline,
                 .vertex = ve_stage_capture(commands, &bound->graphics, &pipeline->first),
                 .fragment = ve_stage_capture(commands, &bound->graphics, &pipeline->fragment),
                 .indices = bound->indices,
                 .raster = ve_raster_merge(pipeline->raster, &bound->raster, pipeline->dynamic)};
    capture_inputs(commands, &action.draw);
    ve_capture_access(commands);
    ve_order_command(commands);
    *(Action *)ve_defer(commands, replay_draw, sizeof action) = action;
}

static void forward_draw(VkCommandBuffer commandBuffer, const void *arguments) {
    const Call *call = arguments;
    const VkDrawIndexedIndirectCommand *range = &call->range;
    if (call->form == COUNTED)
        call->counted(commandBuffer, call->buffer, call->offset, call->count_buffer,
                      call->count_offset, call->count, call->stride);
    else if (call->form == INDIRECT && call->indexed)
        vkCmdDrawIndexedIndirect(commandBuffer, call->buffer, call->offset, call->count,
                                 call->stride);
    else if (call->form == INDIRECT)
        vkCmdDrawIndirect(commandBuffer, call->buffer, call->offset, call->count, call->stride);
    else if (call->indexed)
        vkCmdDrawIndexed(commandBuffer, range->indexCount, range->instanceCount, range->firstIndex,
                         range->vertexOffset, range->firstInstance);
    else
        vkCmdDraw(commandBuffer, range->indexCount, range->instanceCount, range->firstIndex,
                  range->firstInstance);
}

static void draw(VkCommandBuffer commandBuffer, Call call) {
    ve_issue(commandBuffer, note_draw, forward_draw, &call);
}

void ve_vkCmdDraw(VkCommandBuffer commandBuffer, uint32_t vertexCount, uint32_t instanceCount,
                  uint32_t firstVertex, uint32_t firstInstance) {
    draw(commandBuffer,
         (Call){.range = {vertexCount, instanceCount, firstVertex, 0, firstInstance}});
}

void ve_vkCmdDrawIndexed(VkCommandBuffer commandBuffer, uint32_t indexCount, uint32_t instanceCount,
                         uint32_t firstIndex, int32_t vertexOffset, uint32_t firstInstance) {
    draw(commandBuffer,
         (Call){.indexed = true,
                .range = {indexCount, instanceCount, firstIndex, vertexOffset, firstInstance}});
}

static Call indirect(bool indexed, VkBuffer buffer, VkDeviceSize offset, uint32_t count,
                     uint32_t stride) {
    return (Call){.form = INDIRECT,
                  .indexed = indexed,
                  .buffer = buffer,
                  .offset = offset,
                  .count = count,
                  .stride = stride};
}

static Call counted(Call call, PFN_vkCmdDrawIndirectCount command, VkBuffer buffer,
                    VkDeviceSize offset) {
    call.form = COUNTED;
    call.counted = command;
    call.count_buffer = buffer;
    call.count_offset = offset;
    return call;
}

void ve_vkCmdDrawIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset,
                          uint32_t drawCount, uint32_t stride) {
    draw(commandBuffer, indirect(false, buffer, offset, drawCount, stride));
}

void ve_vkCmdDrawIndexedIndirect(VkCommandBuffer commandBuffer, VkBuffer buffer,
                                 VkDeviceSize offset, uint32_t drawCount, uint32_t stride) {
    draw(commandBuffer, indirect(true, buffer, offset, drawCount, stride));
}

void ve_vkCmdDrawIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset,
                               VkBuffer countBuffer, VkDeviceSize countBufferOffset,
                               uint32_t maxDrawCount, uint32_t stride) {
    draw(commandBuffer,
         counted(indirect(false, buffer, offset, maxDrawCount, stride),
                 VE_ANY_PROC(vkCmdDrawIndirectCount), countBuffer, countBufferOffset));
}

void ve_vkCmdDrawIndexedIndirectCount(VkCommandBuffer commandBuffer, VkBuffer buffer,
                                      VkDeviceSize offset, VkBuffer countBuffer,
                                      VkDeviceSize countBufferOffset, uint32_t maxDrawCount,
                                      uint32_t stride) {
    draw(commandBuffer,
         counted(indirect(true, buffer, offset, maxDrawCount, stride),
                 VE_ANY_PROC(vkCmdDrawIndexedIndirectCount), countBuffer, countBufferOffset));
}

void ve_vkCmdDrawIndirectByteCountEXT(VkCommandBuffer commandBuffer, uint32_t instanceCount,
                                      uint32_t firstInstance, VkBuffer counterBuffer,
                                      VkDeviceSize counterBufferOffset, uint32_t counterOffset,
                                      uint32_t vertexStride) {
    VeCommands *commands = ve_recording(commandBuffer);
    if (commands)
        note_draw(commands, &(Call){.form = BYTE_COUNTED,
                                    .range = {0, instanceCount, 0, 0, firstInstance},
                                    .count_buffer = counterBuffer,
                                    .count_offset = counterBufferOffset,
                                    .stride = vertexStride,
                                    .skipped = counterOffset});
    PFN_vkCmdDrawIndirectByteCountEXT forward = VE_PROC(vkCmdDrawIndirectByteCountEXT);
    forward(commandBuffer, instanceCount, firstInstance, counterBuffer, counterBufferOffset,
            counterOffset, vertexStride);
}

void ve_vkCmdDrawMultiEXT(VkCommandBuffer commandBuffer, uint32_t drawCount,
                          const VkMultiDrawInfoEXT *pVertexInfo, uint32_t instanceCount,
                          uint32_t firstInstance, uint32_t stride) {
    VeCommands *commands = ve_recording(commandBuffer);
    for (size_t i = 0; commands && i < drawCount; i++) {
        VkMultiDrawInfoEXT info;
        memcpy(&info, (const char *)pVertexInfo + i * stride, sizeof info);
        note_draw(commands, &(Call){.range = {info.vertexCount, instanceCount, info.firstVertex, 0,
                                              firstInstance}});
    }
    PFN_vkCmdDrawMultiEXT forward = VE_PROC(vkCmdDrawMultiEXT);
    forward(commandBuffer, drawCount, pVertexInfo, instanceCount, firstInstance, stride);
}

void ve_vkCmdDrawMultiIndexedEXT(VkCommandBuffer commandBuffer, uint32_t drawCount,
                                 const VkMultiDrawIndexedInfoEXT *pIndexInfo,
                                 uint32_t instanceCount, uint32_t firstInstance, uint32_t stride,
                                 const int32_t *pVertexOffset) {
    VeCommands *commands = ve_recording(commandBuffer);
    for (size_t i = 0; commands && i < drawCount; i++) {
        VkMultiDrawIndexedInfoEXT info;
        memcpy(&info, (const char *)pIndexInfo + i * stride, sizeof info);
        int32_t offset = pVertexOffset ? *pVertexOffset : info.vertexOffset;
        note_draw(commands, &(Call){.indexed = true,
                                    .range = {info.indexCount, instanceCount, info.firstIndex,
                                              offset, firstInstance}});
    }
    PFN_vkCmdDrawMultiIndexedEXT forward = VE_PROC(vkCmdDrawMultiIndexedEXT);
    forward(commandBuffer, drawCount, pIndexInfo, instanceCount, firstInstance, stride,
            pVertexOffset);
}
