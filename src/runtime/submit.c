/* Submissions: the replay and the uploads before them, and the comparison after them. */
#include "tracking.h"

/* Whether the reference is ahead of the last comparison. */
static bool unsettled;

/* A fence, or a value of a timeline semaphore, that the submitted work must have reached. */
typedef struct Signal {
    VkFence fence;
    VeSemaphore *semaphore;
    uint64_t value;
    struct Signal *next;
} Signal;

static Signal *signals;

void ve_forget_submissions(void) {
    unsettled = false;
    signals = NULL;
}

static void expect_signal(Signal signal) {
    if (!signal.fence && !(signal.semaphore && signal.semaphore->timeline))
        return;
    for (Signal *earlier = signals; signal.semaphore && earlier; earlier = earlier->next)
        if (earlier->semaphore == signal.semaphore)
            earlier->value = signal.value;
    signal.next = signals;
    signals = ve_case_copy(&signal, sizeof signal);
}

static void check_signals(void) {
    for (; signals; signals = signals->next) {
        if (signals->fence)
            VE_EXPECT(VK_SUCCESS, vkGetFenceStatus(ve_device(), signals->fence));
        else
            ve_expect_counter(VE_HANDLE_OF(VkSemaphore, &signals->semaphore->object),
                              signals->value);
    }
}

/* Whatever the case has made is watched, whether or not a command touches it. What earlier cases
 * left is watched only once the reference touches it. */
static void watch_new_resources(void) {
    VE_EACH (VeMemory, memory, DEVICE_MEMORY) {
        if (!memory->object.seasoned && !memory->opaque) {
            ve_memory_watch(memory, 0, 0);
            ve_memory_watch(memory, memory->size, 0);
        }
    }
    VE_EACH (VeBuffer, buffer, BUFFER) {
        if (!buffer->object.seasoned && buffer->memory) {
            ve_memory_watch(buffer->memory, buffer->memory_offset, 0);
            ve_memory_watch(buffer->memory, buffer->memory_offset + buffer->size, 0);
        }
    }
    VE_EACH (VeImage, image, IMAGE)
        if (!image->at_home)
            ve_image_touch(image);
}

static void upload(void) {
    watch_new_resources();
    VE_EACH (VeMemory, memory, DEVICE_MEMORY)
        ve_memory_upload(memory);
    ve_service_submit();
}

/* Nothing may be compared until the device has been given the work that the reference now does. */
static VeReplay start_replay(void) {
    unsettled = false;
    return (VeReplay){0};
}

/* `replay` is shared by the command buffers of a batch, across which rendering may be suspended. */
static void replay_primary(VeReplay *replay, VkCommandBuffer handle) {
    VeCommands *commands = ve_find(VK_OBJECT_TYPE_COMMAND_BUFFER, (uintptr_t)handle);
    if (!commands || !commands->recording || commands->object.device != ve_device())
        return;
    ve_close(commands);
    commands->recording->consumed = true;
    ve_service_move(commands->family);
    ve_replay(replay, commands->recording);
}

static void before_submission(void) {
    if (ve_probe_hooks.submitting)
        ve_probe_hooks.submitting();
    upload();
    unsettled = true;
    ve_service_note_submission();
}

VkResult ve_vkQueueSubmit(VkQueue queue, uint32_t count, const VkSubmitInfo *submits,
                          VkFence fence) {
    if (!ve_case_is_invalid()) {
        VeReplay replay = start_replay();
        for (uint32_t i = 0; i < count; i++)
            for (uint32_t j = 0; j < submits[i].commandBufferCount; j++)
                replay_primary(&replay, submits[i].pCommandBuffers[j]);
        for (uint32_t i = 0; i < count; i++) {
            const VkTimelineSemaphoreSubmitInfo *values =
                ve_chained(submits[i].pNext, VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO);
            for (uint32_t j = 0;
                 values && values->pSignalSemaphoreValues &&
                 j < VE_MIN(submits[i].signalSemaphoreCount, values->signalSemaphoreValueCount);
                 j++)
                expect_signal(
                    (Signal){.semaphore = VE_FIND(SEMAPHORE, submits[i].pSignalSemaphores[j]),
                             .value = values->pSignalSemaphoreValues[j]});
        }
        expect_signal((Signal){.fence = fence});
        before_submission();
    } else if (!ve_in_invalid_call()) {
        ve_service_note_submission();
    }
    return vkQueueSubmit(queue, count, submits, fence);
}

VkResult ve_vkQueueSubmit2(VkQueue queue, uint32_t count, const VkSubmitInfo2 *submits,
                           VkFence fence) {
    if (!ve_case_is_invalid()) {
        VeReplay replay = start_replay();
        for (uint32_t i = 0; i < count; i++)
            for (uint32_t j = 0; j < submits[i].commandBufferInfoCount; j++)
                replay_primary(&replay, submits[i].pCommandBufferInfos[j].commandBuffer);
        for (uint32_t i = 0; i < count; i++) {
            const VkSemaphoreSubmitInfo *infos = submits[i].pSignalSemaphoreInfos;
            for (uint32_t j = 0; j < submits[i].signalSemaphoreInfoCount; j++)
                expect_signal((Signal){.semaphore = VE_FIND(SEMAPHORE, infos[j].semaphore),
                                       .value = infos[j].value});
        }
        expect_signal((Signal){.fence = fence});
        before_submission();
    } else if (!ve_in_invalid_call()) {
        ve_service_note_submission();
    }
    return VE_PROMOTED(vkQueueSubmit2, 3, KHR)(queue, count, submits, fence);
}

void ve_settle(void) {
    if (!unsettled)
        return;
    unsettled = false;
    upload();
    VE_EACH (VeMemory, memory, DEVICE_MEMORY)
        ve_memory_read_back(memory);
    VE_EACH (VeImage, image, IMAGE)
        ve_image_read_back(image);
    ve_service_wait();
    check_signals();
    if (ve_probe_hooks.completed)
        ve_probe_hooks.completed();
    VE_EACH (VeMemory, memory, DEVICE_MEMORY)
        ve_memory_check(memory);
    VE_EACH (VeImage, image, IMAGE)
        ve_image_check(image);
    VE_EACH (VeQueryPool, pool, QUERY_POOL)
        ve_query_pool_check(pool);
    VE_EACH (VeEvent, event, EVENT)
        ve_event_check(event);
}

/* The oldest command buffer of a level that holds work which nothing has taken yet. */
static VeCommands *oldest_waiting(bool secondary) {
    VeCommands *oldest = NULL;
    VE_EACH (VeCommands, commands, COMMAND_BUFFER) {
        const VeRecording *recording = commands->recording;
        if (commands->secondary == secondary && recording && !recording->consumed &&
            !recording->spoiled)
            oldest = commands;
    }
    return oldest;
}

static void execute_alone(VeCommands *secondary) {
    VkCommandBufferAllocateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = ((const VePool *)secondary->object.owner)->commands,
        .commandBufferCount = 1,
    };
    VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    VkCommandBuffer primary = VK_NULL_HANDLE;
    VE_OK(ve_vkAllocateCommandBuffers(ve_device(), &info, &primary));
    VE_OK(ve_vkBeginCommandBuffer(primary, &begin));
    ve_vkCmdExecuteCommands(primary, 1, &secondary->handle);
}

void ve_finish(void) {
    for (VeCommands *secondary; (secondary = oldest_waiting(true));) {
        ve_close(secondary);
        if (!secondary->recording->continues_pass && !secondary->recording->awaits_suspended)
            execute_alone(secondary);
        secondary->recording->consumed = true;
    }
    for (VeCommands *primary; (primary = oldest_waiting(false));) {
        ve_close(primary);
        primary->recording->consumed = true;
        /* Neither of these can be submitted alone on a plain queue. */
        if (primary->recording->awaits_suspended ||
            ((const VePool *)primary->object.owner)->flags & VK_COMMAND_POOL_CREATE_PROTECTED_BIT)
            continue;
        VkSubmitInfo info = {
            .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
            .commandBufferCount = 1,
            .pCommandBuffers = &primary->handle,
        };
        VE_OK(ve_vkQueueSubmit(ve_queue(primary->family), 1, &info, VK_NULL_HANDLE));
    }
    /* Resources that no submission has seen still get their decoys and are read back. */
    unsettled = true;
    ve_settle();
}

void veFinish(VkDevice device) {
    if (!ve_case_is_invalid() && device == ve_device())
        ve_finish();
}

void ve_objects_finish_case(void) {
    ve_finish();
}
