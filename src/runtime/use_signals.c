/* Uses of command pools and buffers, fences, semaphores, events, query pools and private data. */
#include "use.h"

enum { WORD = 4, MARK = 0x0badcafe, MOST_RECORDED = 4 };

static void record_fill(const VeCommands *commands, const VeBuffer *buffer, uint32_t nth) {
    VkCommandBufferInheritanceInfo nothing = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO};
    VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                      .pInheritanceInfo = commands->secondary ? &nothing : NULL};
    const uint32_t mark = MARK + nth;
    VE_OK(ve_vkBeginCommandBuffer(commands->handle, &begin));
    ve_vkCmdUpdateBuffer(commands->handle, buffer->handle, (VkDeviceSize)nth * WORD, WORD, &mark);
}

static const VeBuffer *target_for(const VePool *pool) {
    if (!(ve_queue_flags(pool->family) & VK_QUEUE_TRANSFER_BIT) ||
        pool->flags & VK_COMMAND_POOL_CREATE_PROTECTED_BIT)
        ve_skip("needs an unprotected pool for transfers");
    return ve_plain_buffer((VkDeviceSize)MOST_RECORDED * WORD, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
}

/* The first and the last few each write a word of their own. */
void ve_use_command_buffers(const VePool *pool) {
    const VeBuffer *buffer = target_for(pool);
    const VeCommands *first = NULL;
    uint32_t recorded = 0;
    VE_EACH (VeCommands, commands, COMMAND_BUFFER) {
        if (commands->object.owner != &pool->object)
            continue;
        if (!commands->handle ||
            ve_find(VK_OBJECT_TYPE_COMMAND_BUFFER, commands->object.handle) != commands)
            ve_fail("command buffer %u has no handle of its own", commands->object.serial);
        if (recorded + 1 < MOST_RECORDED)
            record_fill(commands, buffer, recorded++);
        else
            first = commands;
    }
    if (first)
        record_fill(first, buffer, recorded);
}

/* What was recorded before a reset must not run. */
void ve_use_command_pool(const VePool *pool) {
    const VeBuffer *buffer = target_for(pool);
    VkCommandBufferAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                        .commandPool = pool->commands,
                                        .commandBufferCount = 1};
    VkCommandBuffer handle = VK_NULL_HANDLE;
    VE_OK(ve_vkAllocateCommandBuffers(ve_device(), &info, &handle));
    const VeCommands *commands = ve_find(VK_OBJECT_TYPE_COMMAND_BUFFER, (uintptr_t)handle);
    record_fill(commands, buffer, 0);
    VE_OK(ve_vkEndCommandBuffer(handle));
    if (!(pool->flags & VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT))
        VE_OK(ve_vkResetCommandPool(ve_device(), pool->commands, 0));
    record_fill(commands, buffer, 1);
}

static void submit_and_wait(const VkSubmitInfo *submit, VkFence fence) {
    ve_service_note_submission();
    VE_OK(vkQueueSubmit(ve_queue(ve_service_family()), 1, submit, fence));
    ve_service_wait();
}

void ve_use_fence(VkFence fence, const VkFenceCreateInfo *info) {
    VkDevice device = ve_device();
    if (info->flags & VK_FENCE_CREATE_SIGNALED_BIT) {
        VE_EXPECT(VK_SUCCESS, vkGetFenceStatus(device, fence));
        VE_EXPECT(VK_SUCCESS, vkWaitForFences(device, 1, &fence, VK_TRUE, 0));
        VE_OK(vkResetFences(device, 1, &fence));
    }
    VE_EXPECT(VK_NOT_READY, vkGetFenceStatus(device, fence));
    submit_and_wait(&(VkSubmitInfo){.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO}, fence);
    VE_EXPECT(VK_SUCCESS, vkGetFenceStatus(device, fence));
}

/* `value` is NULL for a binary semaphore. */
static void signal_then_wait(VkSemaphore semaphore, const uint64_t *value) {
    static const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    for (uint32_t waits = 0; waits <= 1; waits++) {
        VkTimelineSemaphoreSubmitInfo values = {
            VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO, NULL, waits, value, !waits, value};
        VkSubmitInfo submit = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                               .pNext = value ? &values : NULL,
                               .waitSemaphoreCount = waits,
                               .pWaitSemaphores = &semaphore,
                               .pWaitDstStageMask = &stage,
                               .signalSemaphoreCount = !waits,
                               .pSignalSemaphores = &semaphore};
        submit_and_wait(&submit, VK_NULL_HANDLE);
    }
}

void ve_expect_counter(VkSemaphore semaphore, uint64_t expected) {
    uint64_t *value = ve_case_alloc(sizeof *value);
    *value = ~expected;
    VE_OK(VE_PROMOTED(vkGetSemaphoreCounterValue, 2, KHR)(ve_device(), semaphore, value));
    ve_expect_number("the counter of the semaphore", value, sizeof *value, expected);
}

static void expect_wait(VkSemaphore semaphore, uint64_t value, VkResult expected) {
    VkSemaphoreWaitInfo wait = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO,
                                .semaphoreCount = 1,
                                .pSemaphores = &semaphore,
                                .pValues = &value};
    ve_expect_result(expected, VE_PROMOTED(vkWaitSemaphores, 2, KHR)(ve_device(), &wait, 0),
                     "vkWaitSemaphores");
}

void ve_use_semaphore(VkSemaphore semaphore, const VkSemaphoreCreateInfo *info) {
    const VkSemaphoreTypeCreateInfo *type =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
    if (!type || type->semaphoreType != VK_SEMAPHORE_TYPE_TIMELINE) {
        signal_then_wait(semaphore, NULL);
        return;
    }
    const uint64_t next = type->initialValue + 1;
    ve_expect_counter(semaphore, type->initialValue);
    expect_wait(semaphore, type->initialValue, VK_SUCCESS);
    if (!next)
        return;
    expect_wait(semaphore, next, VK_TIMEOUT);
    signal_then_wait(semaphore, &next);
    ve_expect_counter(semaphore, next);
}

void ve_use_event(const VeEvent *event) {
    ve_event_check(event);
    ve_vkCmdSetEvent(ve_plain_commands(), event->handle, VK_PIPELINE_STAGE_TRANSFER_BIT);
    if (event->device_only)
        ve_skip("of a device-only event does not show on the host");
}

/* Only the last query runs, so the result of any other would be one that went astray. */
void ve_use_query_pool(const VeQueryPool *pool) {
    uint32_t last = pool->count - 1;
    VkCommandBuffer commands = ve_plain_commands();
    ve_vkCmdResetQueryPool(commands, pool->handle, 0, pool->count);
    if (pool->type == VK_QUERY_TYPE_OCCLUSION || pool->type == VK_QUERY_TYPE_PIPELINE_STATISTICS) {
        ve_vkCmdBeginQuery(commands, pool->handle, last, 0);
        ve_vkCmdEndQuery(commands, pool->handle, last);
    } else if (pool->type != VK_QUERY_TYPE_TIMESTAMP) {
        ve_skip("of this type of query is not followed");
    } else if (ve_family_properties(ve_queue_family(VK_QUEUE_GRAPHICS_BIT, 0))
                   ->timestampValidBits) {
        ve_vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, pool->handle, last);
    }
}

static void expect_private_data(VkPrivateDataSlot slot, const VeBuffer *buffer, uint64_t expected) {
    uint64_t *value = ve_case_alloc(sizeof *value);
    *value = ~expected;
    VE_PROMOTED(vkGetPrivateData, 3, EXT)
    (ve_device(), VK_OBJECT_TYPE_BUFFER, buffer->object.handle, slot, value);
    ve_expect_number("the private data of a buffer", value, sizeof *value, expected);
}

void ve_use_private_data(VkPrivateDataSlot slot) {
    const uint64_t mark = ~(uint64_t)MARK;
    const VeBuffer *marked = ve_plain_buffer(WORD, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    const VeBuffer *other = ve_plain_buffer(WORD, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    VE_OK(VE_PROMOTED(vkSetPrivateData, 3, EXT)(ve_device(), VK_OBJECT_TYPE_BUFFER,
                                                marked->object.handle, slot, mark));
    expect_private_data(slot, marked, mark);
    expect_private_data(slot, other, 0);
}
