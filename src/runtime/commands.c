/* Command buffers: their deferred actions, what they use, and the barriers between commands that
 * conflict. */
#include "tracking.h"

typedef struct VeStep {
    VeAction *action;
    struct VeStep *next;
    max_align_t data[];
} VeStep;

typedef struct VeUse {
    const VeObject *object;
    unsigned earlier; /* the accesses since the last barrier */
    unsigned now;     /* those of the command that is being recorded */
    struct VeUse *next;
} VeUse;

static VeCommands *find_commands(VkCommandBuffer handle) {
    return ve_find(VK_OBJECT_TYPE_COMMAND_BUFFER, (uintptr_t)handle);
}

VeCommands *ve_recording(VkCommandBuffer handle) {
    if (ve_case_is_invalid())
        return NULL;
    VeCommands *commands = find_commands(handle);
    return commands && commands->recording && !commands->recording->ended ? commands : NULL;
}

void *ve_defer(VeCommands *commands, VeAction *action, size_t size) {
    VeRecording *recording = commands->recording;
    VeStep *step = ve_case_alloc(sizeof *step + size);
    step->action = action;
    *(recording->last ? &recording->last->next : &recording->first) = step;
    recording->last = step;
    return step->data;
}

void ve_replay(VeReplay *replay, const VeRecording *recording) {
    replay->commands = recording->commands;
    replay->probe = NULL;
    for (VeStep *step = recording->first; step; step = step->next)
        step->action(replay, step->data);
}

static VeUse *use_of(VeRecording *recording, const VeObject *object) {
    for (VeUse *use = recording->uses; use; use = use->next)
        if (use->object == object)
            return use;
    VeUse *use = ve_case_alloc(sizeof *use);
    *use = (VeUse){.object = object, .next = recording->uses};
    recording->uses = use;
    return use;
}

/* What holds the object's bytes: resources in one allocation may overlap. */
static const VeObject *storage_of(const VeObject *object) {
    const VeMemory *memory = NULL;
    if (object->type == VK_OBJECT_TYPE_BUFFER)
        memory = ((const VeBuffer *)object)->memory;
    else if (object->type == VK_OBJECT_TYPE_IMAGE)
        memory = ((const VeImage *)object)->memory;
    return memory ? &memory->object : object;
}

void ve_uses(VeCommands *commands, VeObject *object) {
    if (!object)
        return;
    use_of(commands->recording, object);
    use_of(commands->recording, storage_of(object));
    if (object->type == VK_OBJECT_TYPE_IMAGE_VIEW)
        ve_uses(commands, (VeObject *)((VeImageView *)object)->image);
    else if (object->type == VK_OBJECT_TYPE_BUFFER_VIEW)
        ve_uses(commands, (VeObject *)((VeBufferView *)object)->buffer);
}

void ve_access(VeCommands *commands, VeObject *object, VeAccess access) {
    if (!object)
        return;
    ve_uses(commands, object);
    use_of(commands->recording, storage_of(object))->now |= access;
}

static void record_barrier(VeCommands *commands) {
    ve_full_barrier(commands->handle);
    commands->recording->unordered = false;
    for (VeUse *use = commands->recording->uses; use; use = use->next)
        use->earlier = 0;
}

static bool can_order(const VeCommands *commands) {
    return !commands->in_pass && !commands->recording->suspended;
}

void ve_order_command(VeCommands *commands) {
    VeRecording *recording = commands->recording;
    bool conflict = false;
    for (const VeUse *use = recording->uses; use; use = use->next)
        if (use->now &&
            (recording->unordered || (use->earlier && (use->earlier | use->now) & VE_WRITE)))
            conflict = true;
    if (conflict && can_order(commands))
        record_barrier(commands);
    for (VeUse *use = recording->uses; use; use = use->next) {
        use->earlier |= use->now;
        use->now = 0;
    }
}

void ve_order_all(VeCommands *commands) {
    bool accessed = commands->recording->unordered;
    for (const VeUse *use = commands->recording->uses; use; use = use->next)
        accessed = accessed || use->earlier;
    if (accessed && can_order(commands))
        record_barrier(commands);
}

void ve_spoil_users(const VeObject *object) {
    VE_EACH (VeCommands, commands, COMMAND_BUFFER) {
        VeRecording *recording = commands->recording;
        for (const VeUse *use = recording ? recording->uses : NULL; use; use = use->next)
            if (use->object == object)
                recording->spoiled = true;
    }
}

VkResult ve_vkAllocateCommandBuffers(VkDevice device, const VkCommandBufferAllocateInfo *info,
                                     VkCommandBuffer *handles) {
    VkResult result = vkAllocateCommandBuffers(device, info, handles);
    if (result != VK_SUCCESS || ve_in_invalid_call())
        return result;
    VePool *pool = VE_FIND(COMMAND_POOL, info->commandPool);
    for (uint32_t i = 0; pool && i < info->commandBufferCount; i++) {
        VeCommands *commands = ve_track(VK_OBJECT_TYPE_COMMAND_BUFFER, (uintptr_t)handles[i],
                                        device, sizeof *commands, NULL);
        commands->object.owner = &pool->object;
        commands->handle = handles[i];
        commands->secondary = info->level == VK_COMMAND_BUFFER_LEVEL_SECONDARY;
        commands->family = pool->family;
        if (ve_probe_hooks.created)
            ve_probe_hooks.created(&commands->object, info);
    }
    return result;
}

void ve_vkFreeCommandBuffers(VkDevice device, VkCommandPool pool, uint32_t count,
                             const VkCommandBuffer *handles) {
    for (uint32_t i = 0; !ve_in_invalid_call() && i < count; i++)
        ve_retire((VeObject *)find_commands(handles[i]));
    vkFreeCommandBuffers(device, pool, count, handles);
}

static void reset(VeCommands *commands) {
    if (!commands || !commands->recording || ve_in_invalid_call())
        return;
    if (commands->recording->consumed)
        ve_settle();
    ve_spoil_users(&commands->object);
    commands->recording = NULL;
}

VkResult ve_vkResetCommandBuffer(VkCommandBuffer handle, VkCommandBufferResetFlags flags) {
    reset(find_commands(handle));
    return vkResetCommandBuffer(handle, flags);
}

VkResult ve_vkResetCommandPool(VkDevice device, VkCommandPool handle,
                               VkCommandPoolResetFlags flags) {
    const VeObject *pool = VE_FIND(COMMAND_POOL, handle);
    VE_EACH (VeCommands, commands, COMMAND_BUFFER)
        if (commands->object.owner == pool)
            reset(commands);
    return vkResetCommandPool(device, handle, flags);
}

VkResult ve_vkBeginCommandBuffer(VkCommandBuffer handle, const VkCommandBufferBeginInfo *info) {
    VeCommands *commands = find_commands(handle);
    reset(commands);
    VkResult result = vkBeginCommandBuffer(handle, info);
    if (result != VK_SUCCESS || !commands || ve_in_invalid_call())
        return result;
    VeRecording *recording = commands->recording = ve_case_alloc(sizeof *recording);
    recording->commands = commands;
    recording->continues_pass = commands->in_pass =
        commands->secondary && info->flags & VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
    commands->object.probe = NULL;
    if (ve_probe_hooks.begun)
        ve_probe_hooks.begun(commands, info);
    return result;
}

/* Each command buffer ends with its accesses ordered, so the next one can start afresh. */
VkResult ve_vkEndCommandBuffer(VkCommandBuffer handle) {
    VeCommands *commands = ve_recording(handle);
    if (commands) {
        ve_order_all(commands);
        commands->recording->ended = true;
    }
    return vkEndCommandBuffer(handle);
}

void ve_close(VeCommands *commands) {
    VeRecording *recording = commands->recording;
    if (!recording || recording->ended || recording->spoiled)
        return;
    /* The newest come first, so those of the subpass precede those that enclose the pass. */
    while (recording->queries && recording->queries->in_pass)
        ve_vkCmdEndQuery(commands->handle, recording->queries->pool, recording->queries->index);
    ve_close_pass(commands);
    while (recording->queries)
        ve_vkCmdEndQuery(commands->handle, recording->queries->pool, recording->queries->index);
    VE_OK(ve_vkEndCommandBuffer(commands->handle));
}

static void replay_secondary(VeReplay *replay, void *data) {
    VeCommands *primary = replay->commands;
    ve_replay(replay, *(VeRecording **)data);
    /* The state of the primary command buffer is undefined afterwards. */
    replay->commands = primary;
    replay->probe = NULL;
}

void ve_vkCmdExecuteCommands(VkCommandBuffer handle, uint32_t count,
                             const VkCommandBuffer *secondaries) {
    VeCommands *primary = ve_recording(handle);
    for (uint32_t i = 0; primary && i < count; i++) {
        VeCommands *secondary = find_commands(secondaries[i]);
        if (!secondary || !secondary->recording)
            continue;
        ve_close(secondary);
        ve_order_all(primary);
        secondary->recording->consumed = true;
        use_of(primary->recording, &secondary->object);
        for (const VeUse *use = secondary->recording->uses; use; use = use->next)
            use_of(primary->recording, use->object);
        *(VeRecording **)ve_defer(primary, replay_secondary, sizeof(VeRecording *)) =
            secondary->recording;
    }
    vkCmdExecuteCommands(handle, count, secondaries);
    if (primary && ve_probe_hooks.executed)
        ve_probe_hooks.executed(primary);
}
