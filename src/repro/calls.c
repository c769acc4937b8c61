/* Each Vulkan call as a statement. */
#include "repro/trace.h"

#include <ctype.h>

enum { MOST_OUTPUTS = 1 << 20, MOST_FILLED = 1 << 28 };

static bool is_output(const Member *member) {
    return member->pointers > 0 && !member->is_const;
}

static Code *handles_argument(Repro *repro, const Member *member, Address address) {
    Call *call = &repro->call;
    size_t count = frame_length(repro, &call->frame, member);
    count = count == 0 || count > MOST_OUTPUTS ? 1 : count;
    const char *type = member->type->name, *name = fresh_handle_name(repro, member->type);
    VEC_PUSH(repro->arena, &call->outputs, (Output){member->type, address, count, name});
    trace_say(repro, count == 1 ? code_leaf(repro->arena, "%s %s;", type, name)
                                : code_leaf(repro->arena, "static %s %s[%zu];", type, name, count));
    return code_leaf(repro->arena, "%s%s", count == 1 ? "&" : "", name);
}

/* What the call fills is a variable, with the bytes that it held before, for checks to read. */
static Code *filled_argument(Repro *repro, const Member *member, Address address) {
    size_t count = frame_length(repro, &repro->call.frame, member);
    size_t size = member->type->size ? member->type->size : 1;
    size *= count > MOST_FILLED / size ? 1 : count;
    const char *name = write_array(repro, "answer", peer_read(repro, address, size), size, 0);
    region_add(repro, address, size, name)->query = repro->call.query;
    return code_leaf(repro->arena, "(void *)%s", name);
}

static Code *argument(Repro *repro, size_t index) {
    const Frame *frame = &repro->call.frame;
    const Member *member = &frame->type->members.items[index];
    Address address = frame_number(frame, member->name);
    if (!is_output(member) || !address || member->type->stype)
        return member_code(repro, frame, index);
    if (member->type->kind == TYPE_HANDLE)
        return handles_argument(repro, member, address);
    if (member->pointers == 1)
        return filled_argument(repro, member, address);
    repro->call.mapping = fresh_name(repro, "mapped");
    trace_say(repro, code_leaf(repro->arena, "uint8_t *%s;", repro->call.mapping));
    return code_leaf(repro->arena, "(void **)&%s", repro->call.mapping);
}

static bool returns(const Call *call, const char *type) {
    const Type *result = call->frame.type->command->result;
    return result && str_equal(result->name, type);
}

/* The name, or a look-up for a command of an extension. */
static const char *callee(Repro *repro) {
    const Call *call = &repro->call;
    size_t length = strlen(call->name);
    if (!isupper((unsigned char)call->name[length - 1]) ||
        !isupper((unsigned char)call->name[length - 2]))
        return call->name;
    const char *owner = call->frame.type->members.items[0].type->name;
    if (str_equal(owner, "VkInstance") || str_equal(owner, "VkPhysicalDevice") || !repro->device)
        return arena_printf(repro->arena, "((PFN_%s)vkGetInstanceProcAddr(instance, \"%s\"))",
                            call->name, call->name);
    return arena_printf(repro->arena, "PROC(%s, %s)", repro->device, call->name);
}

static bool is_subject(const Repro *repro) {
    return repro->phase == PHASE_INVALID_CALL ||
           (repro->phase == PHASE_CASE && !repro->finishing &&
            (str_equal(repro->call.name, repro->subject) ||
             str_equal(repro->call.frame.type->name, repro->subject)));
}

/* A question to the driver, whose answer is already in the values of later calls. */
static bool is_query(const Repro *repro) {
    const Call *call = &repro->call;
    for (size_t i = 0; i < call->frame.type->members.count; i++) {
        const Member *member = &call->frame.type->members.items[i];
        if (is_output(member) && member->type->kind == TYPE_HANDLE)
            return false;
    }
    return (str_starts(call->name, "vkGet") || str_starts(call->name, "vkEnumerate")) &&
           !returns(call, "VkDeviceAddress") && !is_subject(repro);
}

/* The runtime destroys handles without asking whether they are null. */
static bool does_nothing(const Repro *repro) {
    const Frame *frame = &repro->call.frame;
    return (str_starts(repro->call.name, "vkDestroy") ||
            str_equal(repro->call.name, "vkFreeMemory")) &&
           frame->type->members.count == 3 &&
           !frame_number(frame, frame->type->members.items[1].name) && !is_subject(repro);
}

static void note_instance(Repro *repro) {
    Frame info = frame_follow(repro, &repro->call.frame, "pCreateInfo");
    Frame application = frame_follow(repro, &info, "pApplicationInfo");
    repro->api_version = (uint32_t)frame_number(&application, "apiVersion");
    Address names = frame_number(&info, "ppEnabledExtensionNames");
    for (size_t i = 0; i < frame_number(&info, "enabledExtensionCount"); i++) {
        const char *name =
            peer_string(repro, peer_number(repro, names + i * sizeof names, sizeof names));
        VEC_PUSH(repro->arena, &repro->instance_extensions, name);
    }
}

/* The harness asks for a queue of every family, however many the device has. */
static void ask_for_all_queues(Code *info) {
    Code *count = list_member(info, "queueCreateInfoCount");
    Code *queues = list_member(info, "pQueueCreateInfos");
    if (count && queues) {
        *count = (Code){.head = ".queueCreateInfoCount = family_count", .tail = ""};
        *queues = (Code){.head = ".pQueueCreateInfos = queues", .tail = ""};
    }
}

static void write_call(Repro *repro) {
    Arena *arena = repro->arena;
    Call *call = &repro->call;
    memory_before_call(repro);
    call->first = repro->body.count;
    call->query = is_query(repro) ? ARENA_NEW(arena, Span) : NULL;
    bool checked = returns(call, "VkResult") && repro->phase != PHASE_INVALID_CALL;
    call->statement =
        code_new(arena, checked ? "));" : ");", "%s%s(", checked ? "CHECK(" : "", callee(repro));
    for (size_t i = 0; i < call->frame.type->members.count; i++)
        code_add(arena, call->statement, argument(repro, i));
    if (returns(call, "VkDeviceAddress")) {
        call->statement->declares = call->address = fresh_name(repro, "address");
        code_wrap(arena, arena_printf(arena, "VkDeviceAddress %s = ", call->address),
                  call->statement, "");
    }
    if (is_subject(repro))
        code_wrap(arena, "", call->statement, " /* <-- */");
    else if (str_equal(call->name, "vkCreateDevice"))
        ask_for_all_queues(call->statement->items.items[1]);
    trace_say(repro, call->statement);
    if (call->query)
        *call->query = (Span){call->first, repro->body.count};
}

void call_begin(Repro *repro, const VeRecordingEvent *event) {
    Call *call = &repro->call;
    *call = (Call){.name = peer_string(repro, event->words[0])};
    const Type *type = registry_type(repro->registry, call->name);
    if (!type || type->kind != TYPE_COMMAND || type->members.count != event->words[2])
        return; /* the wrappers came from the same registry */
    call->frame = (Frame){type, ARENA_ARRAY(repro->arena, const uint8_t *, type->members.count)};
    for (size_t i = 0; i < type->members.count; i++) {
        Address at = peer_number(repro, event->words[1] + i * sizeof at, sizeof at);
        call->frame.values[i] = peer_read(repro, at, member_size(&type->members.items[i], true));
    }
    if (repro->phase == PHASE_SET_UP) {
        if (str_equal(call->name, "vkCreateInstance"))
            note_instance(repro);
        if (str_equal(call->name, "vkEnumeratePhysicalDevices") ||
            str_equal(call->name, "vkCreateDevice"))
            name_handle(repro, type->members.items[0].type,
                        frame_number(&call->frame, type->members.items[0].name),
                        type->members.items[0].name);
        if (!str_equal(call->name, "vkCreateDevice"))
            return;
    }
    if (!does_nothing(repro))
        write_call(repro);
}

static void name_outputs(Repro *repro, const Output *output) {
    const uint8_t *handles = peer_read(repro, output->address, output->count * sizeof(uint64_t));
    for (size_t i = 0; i < output->count; i++) {
        uint64_t handle = bytes_number(handles + i * sizeof handle, sizeof handle);
        /* Asking again for the same queue adds nothing. */
        if (str_equal(repro->call.name, "vkGetDeviceQueue") && !is_subject(repro) &&
            handle_name(repro, output->type, handle)) {
            repro->body.count = repro->call.first;
            return;
        }
        name_handle(repro, output->type, handle,
                    output->count == 1 ? output->name
                                       : arena_printf(repro->arena, "%s[%zu]", output->name, i));
    }
    if (!repro->device && str_equal(output->type->name, "VkDevice"))
        repro->device = output->name;
}

void call_end(Repro *repro, uint64_t result) {
    Call *call = &repro->call;
    if (!call->statement)
        return;
    call->result = returns(call, "VkResult") ? (int32_t)(uint32_t)result : 0;
    if (call->address && result)
        VEC_PUSH(repro->arena, &repro->addresses, (DeviceAddress){result, call->address});
    for (size_t i = 0; call->result >= 0 && i < call->outputs.count; i++)
        name_outputs(repro, &call->outputs.items[i]);
    span_show(repro, call->query, false);
    repro->failed_call = call->result < 0 && repro->phase != PHASE_INVALID_CALL;
    memory_after_call(repro);
}

void call_expect(Repro *repro, int64_t result) {
    Call *call = &repro->call;
    if (!call->statement || !str_starts(call->statement->head, "CHECK("))
        return;
    span_show(repro, call->query, true);
    call->statement->head =
        arena_printf(repro->arena, "EXPECT(%s, %s", enum_text(repro, "VkResult", result),
                     call->statement->head + strlen("CHECK("));
    repro->shown |= call->result != result;
}
