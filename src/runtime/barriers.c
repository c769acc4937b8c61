/* The references of barriers and events: image layouts, and the state of each event. */
#include "tracking.h"

typedef struct Transition {
    VeImage *image;
    VkImageSubresourceRange range;
    VkImageLayout from, to;
} Transition;

typedef struct Signal {
    VeEvent *event;
    bool set;
} Signal;

static void replay_transition(VeReplay *replay, void *data) {
    (void)replay;
    const Transition *transition = data;
    ve_image_transition(transition->image, transition->range, transition->from, transition->to);
}

/* A transition writes the image. Equal layouts are no transition, whatever they are. */
static void record_transition(VeCommands *commands, VkImage handle, VkImageSubresourceRange range,
                              VkImageLayout from, VkImageLayout to) {
    VeImage *image = VE_FIND(IMAGE, handle);
    ve_uses(commands, (VeObject *)image);
    if (from == to)
        return;
    *(Transition *)ve_defer(commands, replay_transition, sizeof(Transition)) =
        (Transition){image, range, from, to};
    ve_access(commands, (VeObject *)image, VE_WRITE);
    ve_may_count(commands);
}

/* Nothing acquires what a case releases to another family, so its contents are lost. */
static void replay_release(VeReplay *replay, void *data) {
    (void)replay;
    VeObject *object = *(VeObject **)data;
    if (object->type == VK_OBJECT_TYPE_IMAGE)
        ((VeImage *)object)->families = 0;
    else
        ve_buffer_forget((VeBuffer *)object, 0, VK_WHOLE_SIZE);
}

static void record_ownership(VeCommands *commands, VeObject *object, uint32_t from, uint32_t to) {
    ve_uses(commands, object);
    if (object && from != to && from != VK_QUEUE_FAMILY_IGNORED && to != VK_QUEUE_FAMILY_IGNORED)
        *(VeObject **)ve_defer(commands, replay_release, sizeof(VeObject *)) = object;
}

/* Both versions of the barriers have these members. */
#define RECORD_BARRIERS(commands, buffer_count, buffers, image_count, images)                      \
    do {                                                                                           \
        for (uint32_t at = 0; at < (buffer_count); at++)                                           \
            record_ownership(commands, VE_FIND(BUFFER, (buffers)[at].buffer),                      \
                             (buffers)[at].srcQueueFamilyIndex,                                    \
                             (buffers)[at].dstQueueFamilyIndex);                                   \
        for (uint32_t at = 0; at < (image_count); at++) {                                          \
            record_transition(commands, (images)[at].image, (images)[at].subresourceRange,         \
                              (images)[at].oldLayout, (images)[at].newLayout);                     \
            record_ownership(commands, VE_FIND(IMAGE, (images)[at].image),                         \
                             (images)[at].srcQueueFamilyIndex, (images)[at].dstQueueFamilyIndex);  \
        }                                                                                          \
        ve_order_command(commands);                                                                \
    } while (0)

static void record_barriers(VeCommands *commands, uint32_t buffer_count,
                            const VkBufferMemoryBarrier *buffers, uint32_t image_count,
                            const VkImageMemoryBarrier *images) {
    RECORD_BARRIERS(commands, buffer_count, buffers, image_count, images);
}

static void record_dependency(VeCommands *commands, const VkDependencyInfo *info) {
    RECORD_BARRIERS(commands, info->bufferMemoryBarrierCount, info->pBufferMemoryBarriers,
                    info->imageMemoryBarrierCount, info->pImageMemoryBarriers);
}

void ve_vkCmdPipelineBarrier(VkCommandBuffer handle, VkPipelineStageFlags srcStageMask,
                             VkPipelineStageFlags dstStageMask, VkDependencyFlags flags,
                             uint32_t memory_count, const VkMemoryBarrier *memories,
                             uint32_t buffer_count, const VkBufferMemoryBarrier *buffers,
                             uint32_t image_count, const VkImageMemoryBarrier *images) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        record_barriers(commands, buffer_count, buffers, image_count, images);
    vkCmdPipelineBarrier(handle, srcStageMask, dstStageMask, flags, memory_count, memories,
                         buffer_count, buffers, image_count, images);
}

void ve_vkCmdPipelineBarrier2(VkCommandBuffer handle, const VkDependencyInfo *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        record_dependency(commands, info);
    VE_PROMOTED(vkCmdPipelineBarrier2, 3, KHR)(handle, info);
}

void veMoveImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout layout) {
    const VeCommands *commands = ve_find(VK_OBJECT_TYPE_COMMAND_BUFFER, (uintptr_t)commandBuffer);
    const VeImage *moved = VE_FIND(IMAGE, image);
    if (!commands || !commands->recording || commands->in_pass || !moved || !moved->memory ||
        moved->object.device != commands->object.device)
        return;
    VkImageMemoryBarrier barrier = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
        .oldLayout = moved->home,
        .newLayout = layout,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = ve_whole_image(moved),
    };
    ve_vkCmdPipelineBarrier(commandBuffer, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                            VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

static void replay_wait(VeReplay *replay, void *data) {
    (void)replay;
    if (!((const Signal *)data)->event->set)
        ve_skip("the device would wait for an event that nothing sets");
}

static void replay_signal(VeReplay *replay, void *data) {
    (void)replay;
    const Signal *signal = data;
    signal->event->set = signal->set;
}

static void record_event(VeCommands *commands, VeAction *action, VkEvent handle, bool set) {
    VeEvent *event = commands ? VE_FIND(EVENT, handle) : NULL;
    if (!event)
        return;
    *(Signal *)ve_defer(commands, action, sizeof(Signal)) = (Signal){event, set};
    /* A wait orders itself after the signal; two signals need a barrier between them. */
    if (action == replay_wait)
        ve_uses(commands, &event->object);
    else
        ve_access(commands, &event->object, VE_WRITE);
    ve_order_command(commands);
}

void ve_vkCmdWaitEvents(VkCommandBuffer handle, uint32_t count, const VkEvent *events,
                        VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask,
                        uint32_t memory_count, const VkMemoryBarrier *memories,
                        uint32_t buffer_count, const VkBufferMemoryBarrier *buffers,
                        uint32_t image_count, const VkImageMemoryBarrier *images) {
    VeCommands *commands = ve_recording(handle);
    for (uint32_t i = 0; commands && i < count; i++)
        record_event(commands, replay_wait, events[i], true);
    if (commands)
        record_barriers(commands, buffer_count, buffers, image_count, images);
    vkCmdWaitEvents(handle, count, events, srcStageMask, dstStageMask, memory_count, memories,
                    buffer_count, buffers, image_count, images);
}

void ve_vkCmdWaitEvents2(VkCommandBuffer handle, uint32_t count, const VkEvent *events,
                         const VkDependencyInfo *infos) {
    VeCommands *commands = ve_recording(handle);
    for (uint32_t i = 0; commands && i < count; i++) {
        record_event(commands, replay_wait, events[i], true);
        record_dependency(commands, &infos[i]);
    }
    VE_PROMOTED(vkCmdWaitEvents2, 3, KHR)(handle, count, events, infos);
}

void ve_vkCmdSetEvent(VkCommandBuffer handle, VkEvent event, VkPipelineStageFlags stageMask) {
    record_event(ve_recording(handle), replay_signal, event, true);
    vkCmdSetEvent(handle, event, stageMask);
}

/* A transition that starts here ends at the wait; without one, the layout is anyone's guess. */
void ve_vkCmdSetEvent2(VkCommandBuffer handle, VkEvent event, const VkDependencyInfo *info) {
    VeCommands *commands = ve_recording(handle);
    for (uint32_t i = 0; commands && i < info->imageMemoryBarrierCount; i++) {
        const VkImageMemoryBarrier2 *barrier = &info->pImageMemoryBarriers[i];
        if (barrier->oldLayout != barrier->newLayout)
            record_transition(commands, barrier->image, barrier->subresourceRange,
                              VK_IMAGE_LAYOUT_PREINITIALIZED, VK_IMAGE_LAYOUT_UNDEFINED);
    }
    record_event(commands, replay_signal, event, true);
    VE_PROMOTED(vkCmdSetEvent2, 3, KHR)(handle, event, info);
}

void ve_vkCmdResetEvent(VkCommandBuffer handle, VkEvent event, VkPipelineStageFlags stageMask) {
    record_event(ve_recording(handle), replay_signal, event, false);
    vkCmdResetEvent(handle, event, stageMask);
}

void ve_vkCmdResetEvent2(VkCommandBuffer handle, VkEvent event, VkPipelineStageFlags2 stageMask) {
    record_event(ve_recording(handle), replay_signal, event, false);
    VE_PROMOTED(vkCmdResetEvent2, 3, KHR)(handle, event, stageMask);
}

static void signal_from_host(VkEvent handle, bool set) {
    VeEvent *event = VE_FIND(EVENT, handle);
    if (!event || ve_case_is_invalid())
        return;
    ve_settle();
    event->set = set;
}

VkResult ve_vkSetEvent(VkDevice device, VkEvent event) {
    signal_from_host(event, true);
    return vkSetEvent(device, event);
}

VkResult ve_vkResetEvent(VkDevice device, VkEvent event) {
    signal_from_host(event, false);
    return vkResetEvent(device, event);
}

void ve_event_check(const VeEvent *event) {
    if (event->device_only)
        return;
    VkResult status = vkGetEventStatus(event->object.device, event->handle);
    if (ve_capturing())
        ve_announce_result(event->set ? VK_EVENT_SET : VK_EVENT_RESET);
    ve_check_result(status, "vkGetEventStatus");
    if ((status == VK_EVENT_SET) != event->set)
        ve_fail("event %u: expected %s, actual %s", event->object.serial,
                event->set ? "set" : "reset", event->set ? "reset" : "set");
}
