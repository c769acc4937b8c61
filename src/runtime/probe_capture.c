/* Transform feedback. The reference follows points; other primitives make the buffers undefined. */
#include "probe_state.h"

/* A bound buffer, while transform feedback is active. The list is at the `probe` of VeReplay. */
typedef struct Capture {
    struct Capture *next;
    uint32_t binding;
    VeBoundBuffer bound;
    VkDeviceSize position;
    bool lost;    /* the position is not known */
    bool counted; /* a device must count exactly up to the position */
} Capture;

typedef struct Counter {
    VeBuffer *buffer;
    VkDeviceSize offset;
} Counter;

/* The arguments of a begin or an end. */
typedef struct Switch {
    const VeBufferBind *binds;
    uint32_t first, count;
    Counter *counters;
} Switch;

static Capture *find_capture(const VeReplay *replay, uint32_t binding) {
    Capture *capture = replay->probe;
    while (capture && capture->binding != binding)
        capture = capture->next;
    return capture;
}

/* The text does not say whether a counter includes the offset at which its buffer is bound. */
static void replay_begin(VeReplay *replay, void *data) {
    const Switch *call = data;
    replay->probe = NULL;
    for (const VeBufferBind *bind = call->binds; bind; bind = bind->earlier) {
        if (find_capture(replay, bind->binding) || !bind->bound.buffer)
            continue;
        Capture *capture = ve_case_alloc(sizeof *capture);
        *capture = (Capture){replay->probe, bind->binding, .bound = bind->bound};
        replay->probe = capture;
        uint32_t index = bind->binding - call->first, position = 0;
        const Counter *counter = index < call->count ? &call->counters[index] : NULL;
        if (counter && counter->buffer)
            capture->lost =
                !ve_buffer_read(counter->buffer, counter->offset, sizeof position, &position) ||
                bind->bound.offset != 0 || position % 4 != 0;
        capture->position = position;
    }
}

static void replay_end(VeReplay *replay, void *data) {
    const Switch *call = data;
    for (uint32_t i = 0; i < call->count; i++) {
        const Counter *counter = &call->counters[i];
        const Capture *capture = find_capture(replay, call->first + i);
        uint32_t position = capture ? (uint32_t)capture->position : 0;
        if (!counter->buffer)
            continue;
        if (capture && capture->counted && !capture->lost && capture->bound.offset == 0)
            ve_buffer_write(counter->buffer, counter->offset, sizeof position, &position);
        else
            ve_buffer_forget(counter->buffer, counter->offset, sizeof position);
    }
    replay->probe = NULL;
}

/* A vertex is written whole or not at all. */
static void append(Capture *capture, const VeRecord *record) {
    const VeBoundBuffer *bound = &capture->bound;
    capture->counted = capture->position + VE_CAPTURE_STRIDE <= bound->size;
    if (!capture->counted)
        return;
    for (int i = 0; i < VE_WORD_FRAGMENT; i++) {
        const VeValue *value = &record->values[i];
        VkDeviceSize at = bound->offset + capture->position;
        if (value->latitude == VE_EXACTLY)
            ve_buffer_write(bound->buffer, at, sizeof value->word, &value->word);
        else
            ve_buffer_forget(bound->buffer, at, sizeof value->word);
        capture->position += sizeof value->word;
    }
}

void ve_capture(VeReplay *replay, const VeDraw *draw, const VeRecord *record) {
    const VeShaderInfo *shader = &draw->pipeline->first.info;
    for (Capture *capture = replay->probe; capture; capture = capture->next) {
        if (record && (!shader->captures || shader->captureBuffer != capture->binding))
            continue;
        capture->lost |= !record || record->optional;
        if (capture->lost)
            ve_buffer_forget(capture->bound.buffer, capture->bound.offset, capture->bound.size);
        else
            append(capture, record);
    }
}

void ve_capture_access(VeCommands *commands) {
    const VeBound *bound = ve_bound(commands);
    for (const VeBufferBind *bind = bound->captures; bind && bound->capturing; bind = bind->earlier)
        if (bind->bound.buffer)
            ve_access(commands, &bind->bound.buffer->object, VE_WRITE);
}

void ve_vkCmdBindTransformFeedbackBuffersEXT(VkCommandBuffer commandBuffer, uint32_t firstBinding,
                                             uint32_t bindingCount, const VkBuffer *pBuffers,
                                             const VkDeviceSize *pOffsets,
                                             const VkDeviceSize *pSizes) {
    PFN_vkCmdBindTransformFeedbackBuffersEXT bind = VE_PROC(vkCmdBindTransformFeedbackBuffersEXT);
    bind(commandBuffer, firstBinding, bindingCount, pBuffers, pOffsets, pSizes);
    VeCommands *commands = ve_recording(commandBuffer);
    for (uint32_t i = 0; commands && i < bindingCount; i++)
        ve_bind_buffer(commands, &ve_bound(commands)->captures, firstBinding + i, pBuffers[i],
                       pOffsets[i], pSizes ? pSizes[i] : VK_WHOLE_SIZE);
}

static void note_switch(VkCommandBuffer commandBuffer, bool on, uint32_t first, uint32_t count,
                        const VkBuffer *buffers, const VkDeviceSize *offsets) {
    VeCommands *commands = ve_recording(commandBuffer);
    if (!commands)
        return;
    VeBound *bound = ve_bound(commands);
    bound->capturing = on;
    Switch *call = ve_defer(commands, on ? replay_begin : replay_end, sizeof *call);
    *call = (Switch){bound->captures, first, buffers ? count : 0,
                     ve_case_alloc(count * sizeof(Counter))};
    for (uint32_t i = 0; i < call->count; i++) {
        call->counters[i] = (Counter){VE_FIND(BUFFER, buffers[i]), offsets ? offsets[i] : 0};
        ve_access(commands, (VeObject *)call->counters[i].buffer, on ? VE_READ : VE_WRITE);
    }
    ve_order_command(commands);
}

void ve_vkCmdBeginTransformFeedbackEXT(VkCommandBuffer commandBuffer, uint32_t first,
                                       uint32_t count, const VkBuffer *buffers,
                                       const VkDeviceSize *offsets) {
    note_switch(commandBuffer, true, first, count, buffers, offsets);
    VE_PROC(vkCmdBeginTransformFeedbackEXT)(commandBuffer, first, count, buffers, offsets);
}

void ve_vkCmdEndTransformFeedbackEXT(VkCommandBuffer commandBuffer, uint32_t first, uint32_t count,
                                     const VkBuffer *buffers, const VkDeviceSize *offsets) {
    note_switch(commandBuffer, false, first, count, buffers, offsets);
    VE_PROC(vkCmdEndTransformFeedbackEXT)(commandBuffer, first, count, buffers, offsets);
}
