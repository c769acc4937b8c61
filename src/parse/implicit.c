/* The implicit rules on a command or structure as a whole, and those on host synchronization. */
#include "parse/implicit.h"

#include "parse/registry_build.h"

#include <ctype.h>

typedef VEC(const Member *) Members;

static void add_sentence(Writer *writer, Place place, const char *id, RuleKind kind) {
    const char *shown = kind == RULE_IMPLICIT
                            ? map_get(&writer->reader->implicit_conditions, writer->type->name)
                            : NULL;
    const char *condition = !shown ? writer->type->provided_by : *shown ? shown : NULL;
    writer->failed = writer->failed ||
                     !reader_add(writer->reader, (RuleText){.id = id,
                                                            .entity = writer->type->name,
                                                            .kind = kind,
                                                            .markup = MARKUP_ASCIIDOC,
                                                            .text = text_string(&writer->sentence),
                                                            .condition = condition,
                                                            .place = place});
    text_truncate(&writer->sentence, 0);
}

void writer_finish(Writer *writer, Place place, const char *subject, const char *tag) {
    add_sentence(writer, place,
                 arena_printf(writer->reader->arena, "VUID-%s-%s%s%s", writer->type->name,
                              subject ? subject : "", subject ? "-" : "", tag),
                 RULE_IMPLICIT);
}

bool writer_knows(const Writer *writer, const char *extension) {
    return registry_extension(writer->reader->registry, extension) != NULL;
}

const char *list_separator(size_t index, size_t count, bool conjunction) {
    if (index == 0)
        return "";
    if (index + 1 < count)
        return ", ";
    return conjunction ? ", and " : count == 2 ? " or " : ", or ";
}

static void say_structures(Writer *writer, Strings *names) {
    strings_sort(names);
    for (size_t i = 0; i < names->count; i++)
        SAY(writer, "%sslink:%s", list_separator(i, names->count, false), names->items[i]);
}

static void write_chain(Writer *writer, const Member *next) {
    const Type *type = writer->type;
    if (next->no_auto_validity || xml_attribute(type->node, "structextends"))
        return;
    Strings all = {0};
    Strings repeatable = {0};
    for (size_t i = 0; i < type->extended_by.count; i++) {
        const Type *extension = type->extended_by.items[i];
        VEC_PUSH(writer->reader->arena, &all, extension->name);
        if (extension->allow_duplicate)
            VEC_PUSH(writer->reader->arena, &repeatable, extension->name);
    }
    if (all.count > 1)
        SAY(writer, "Each pname:pNext member of any structure (including this one) in the "
                    "pname:pNext chain must: be either `NULL`");
    else
        SAY(writer, "pname:pNext must: be `NULL`");
    if (all.count)
        SAY(writer, " or a pointer to a valid instance of ");
    say_structures(writer, &all);
    writer_finish(writer, next->place, "pNext", "pNext");
    if (!all.count)
        return;
    SAY(writer, "The pname:sType value of each struct in the pname:pNext chain must: be unique");
    if (repeatable.count)
        SAY(writer, ", with the exception of structures of type ");
    say_structures(writer, &repeatable);
    writer_finish(writer, next->place, "sType", "unique");
}

/* "VK_QUEUE_VIDEO_DECODE_BIT_KHR" is "decode". */
static void say_queue(Writer *writer, const char *bit) {
    const char *at = str_starts(bit, "VK_QUEUE_") ? bit + strlen("VK_QUEUE_") : bit;
    at += str_starts(at, "VIDEO_") ? strlen("VIDEO_") : 0;
    bool joined = str_starts(at, "OPTICAL_");
    for (; *at && !str_starts(at, "_BIT"); at++)
        if (*at != '_' || !joined)
            text_add_char(&writer->sentence,
                          (char)(*at == '_' ? ' ' : tolower((unsigned char)*at)));
}

static void say_queues(Writer *writer, const Strings *queues) {
    SAY(writer, " must: support ");
    for (size_t i = 0; i < queues->count; i++) {
        SAY(writer, "%s", !i ? "" : i + 1 < queues->count ? ", " : ", or ");
        say_queue(writer, queues->items[i]);
    }
    SAY(writer, " operations");
}

static void write_scope(Writer *writer, CallScope scope, const char *what, const char *tag) {
    if (scope != SCOPE_INSIDE && scope != SCOPE_OUTSIDE)
        return;
    SAY(writer, "This command must: only be called %s of %s",
        scope == SCOPE_INSIDE ? "inside" : "outside", what);
    writer_finish(writer, writer->type->place, NULL, tag);
}

static bool is_recorded(const Type *type) {
    return type->command && str_starts(type->name, "vkCmd") && type->members.count;
}

static bool needs_queue(const Type *type) {
    return (str_starts(type->name, "vkCreate") || str_starts(type->name, "vkAllocate")) &&
           str_equal(type->members.items[0].type->name, "VkDevice") &&
           !list_has(xml_attribute(type->node, "allownoqueues"), "true");
}

static void write_command_properties(Writer *writer) {
    const Type *type = writer->type;
    const CommandInfo *info = type->command;
    const char *first = type->members.count ? type->members.items[0].name : NULL;
    if (first && !is_recorded(type) && info->queues.count) {
        SAY(writer, "The pname:%s", first);
        say_queues(writer, &info->queues);
        writer_finish(writer, type->place, NULL, "queuetype");
    }
    if (first && writer_knows(writer, "VK_KHR_maintenance9") && needs_queue(type)) {
        SAY(writer, "The device must: have been created with at least `1` queue");
        writer_finish(writer, type->place, first, "queuecount");
    }
    if (!is_recorded(type))
        return;
    SAY(writer, "pname:%s must: be in the <<commandbuffers-lifecycle, recording state>>", first);
    writer_finish(writer, type->place, first, "recording");
    if (info->queues.count) {
        SAY(writer, "The sname:VkCommandPool that pname:%s was allocated from", first);
        say_queues(writer, &info->queues);
        writer_finish(writer, type->place, first, "cmdpool");
    }
    write_scope(writer, info->render_pass, "a render pass instance", "renderpass");
    if (writer_knows(writer, "VK_KHR_maintenance10") &&
        (strings_contain(&info->tasks, "action") ||
         strings_contain(&info->tasks, "synchronization"))) {
        SAY(writer, "This command must: not be called between suspended render pass instances");
        writer_finish(writer, type->place, NULL, "suspended");
    }
    /* Once vk.xml speaks of video coding, a command that says nothing of it is not for it. */
    const Type *video = registry_type(writer->reader->registry, "vkCmdEndVideoCodingKHR");
    bool has_video = video && video->command && video->command->video_coding;
    write_scope(writer, has_video && !info->video_coding ? SCOPE_OUTSIDE : info->video_coding,
                "a video coding scope", "videocoding");
    if (info->primary != info->secondary) {
        SAY(writer, "pname:%s must: be a %s sname:VkCommandBuffer", first,
            info->primary ? "primary" : "secondary");
        writer_finish(writer, type->place, NULL, "bufferlevel");
    }
}

/* A length must not be 0 unless it is optional. A command's is free, too, while its optional arrays
 * are absent. */
static void write_length(Writer *writer, const Member *length) {
    const Type *type = writer->type;
    if (may_be_zero(length) || length->no_auto_validity)
        return;
    Members optional = {0};
    bool counts = false;
    for (size_t i = 0; i < type->members.count; i++) {
        const Member *array = &type->members.items[i];
        if (!array->len || !str_equal(array->len, length->name))
            continue;
        counts = true;
        if (array->optional && !array->no_auto_validity && type->command)
            VEC_PUSH(writer->reader->arena, &optional, array);
    }
    if (!counts)
        return;
    for (size_t i = 0; i < optional.count; i++)
        SAY(writer, "%spname:%s",
            i                    ? list_separator(i, optional.count, false)
            : optional.count > 1 ? "If any of "
                                 : "If ",
            optional.items[i]->name);
    if (optional.count)
        SAY(writer, " %s not `NULL`, ", optional.count > 1 ? "are" : "is");
    if (length->pointers)
        SAY(writer, "%s value referenced by ", optional.count ? "the" : "The");
    SAY(writer, "pname:%s must: be greater than `0`", length->name);
    writer_finish(writer, length->place, length->name, "arraylength");
}

/* The same for a length such as pAllocateInfo->commandBufferCount. */
static void write_nested_length(Writer *writer, const Member *array) {
    Arena *arena = writer->reader->arena;
    const char *arrow = array->len && !array->optional ? strstr(array->len, "->") : NULL;
    if (!arrow)
        return;
    const Member *holder =
        type_member(writer->type, arena_strndup(arena, array->len, (size_t)(arrow - array->len)));
    const Member *length = holder ? type_member(holder->type, arrow + 2) : NULL;
    if (!length || length->optional)
        return;
    SAY(writer, "pname:%s must: be greater than `0`", array->len);
    writer_finish(writer, array->place, arena_printf(arena, "%s::%s", holder->name, length->name),
                  "arraylength");
}

static bool is_input_handle(const Member *member) {
    return member->type->kind == TYPE_HANDLE && (!member->pointers || member->is_const);
}

static bool may_be_invalid(const Member *handle) {
    return handle->optional || handle->optional_items || handle->no_auto_validity;
}

static const Member *parameter_of_type(const Type *command, const Type *type) {
    for (size_t i = 0; i < command->members.count; i++)
        if (command->members.items[i].type == type && !command->members.items[i].pointers)
            return &command->members.items[i];
    return NULL;
}

static bool write_parent(Writer *writer, const Member *handle) {
    const Member *parent = NULL;
    /* Everything is below the instance, so the search ends at the first dispatchable ancestor. */
    for (const Type *above = handle->type->parent; above && !parent;
         above = above->dispatchable ? NULL : above->parent)
        parent = parameter_of_type(writer->type, above);
    if (!parent)
        return false;
    if (handle->len)
        SAY(writer, "Each element of pname:%s%s", handle->name,
            may_be_invalid(handle) ? " that is a valid handle" : "");
    else
        SAY(writer, may_be_invalid(handle) ? "If pname:%s is a valid handle, it" : "pname:%s",
            handle->name);
    SAY(writer, " must: have been created, allocated, or retrieved from pname:%s", parent->name);
    writer_finish(writer, handle->place, handle->name, "parent");
    return true;
}

static bool descends_from(const Type *handle, const Type *ancestor) {
    for (const Type *above = handle->parent; above; above = above->parent)
        if (above == ancestor)
            return true;
    return false;
}

/* The nearest of the device, the physical device and the instance that is above them all. */
static const Type *common_ancestor(const Members *handles) {
    for (const Type *above = handles->items[0]->type->parent; above; above = above->parent) {
        bool common = above->dispatchable;
        for (size_t i = 1; i < handles->count; i++)
            common = common && descends_from(handles->items[i]->type, above);
        if (common)
            return above;
    }
    return NULL;
}

static void write_common_parent(Writer *writer, const Members *handles) {
    const Type *ancestor = handles->count > 1 ? common_ancestor(handles) : NULL;
    if (!ancestor)
        return;
    Arena *arena = writer->reader->arena;
    Strings names = {0};
    bool optional = false;
    for (size_t i = 0; i < handles->count; i++) {
        const Member *handle = handles->items[i];
        VEC_PUSH(
            arena, &names,
            arena_printf(arena, "%spname:%s", handle->len ? "the elements of " : "", handle->name));
        const Member *length = handle->len ? type_member(writer->type, handle->len) : NULL;
        optional |= may_be_invalid(handle) || (length && length->optional);
    }
    strings_sort(&names);
    SAY(writer, names.count == 2 ? "Both of " : "Each of ");
    for (size_t i = 0; i < names.count; i++)
        SAY(writer, "%s%s", list_separator(i, names.count, true), names.items[i]);
    SAY(writer, "%s must: have been created, allocated, or retrieved from the same slink:%s",
        optional ? " that are valid handles of non-ignored parameters" : "", ancestor->name);
    writer_finish(writer, writer->type->place, NULL, "commonparent");
}

static void write_parents(Writer *writer) {
    const Type *type = writer->type;
    Members unrelated = {0};
    for (size_t i = 0; i < type->members.count; i++) {
        const Member *member = &type->members.items[i];
        /* In a command, a handle whose parent is a parameter needs no further rule. */
        if (is_input_handle(member) && (!write_parent(writer, member) || !type->command))
            VEC_PUSH(writer->reader->arena, &unrelated, member);
    }
    write_common_parent(writer, &unrelated);
}

bool derive_implicit(Reader *reader, const Type *type) {
    if (type->kind != TYPE_COMMAND && type->kind != TYPE_STRUCT)
        return true;
    Writer writer = {.reader = reader, .type = type};
    for (size_t i = 0; i < type->members.count; i++) {
        const Member *member = &type->members.items[i];
        if (!type->command && str_equal(member->name, "sType")) {
            if (!type->stype)
                continue;
            SAY(&writer, "pname:sType must: be ename:%s", type->stype->name);
            writer_finish(&writer, member->place, "sType", "sType");
        } else if (!type->command && str_equal(member->name, "pNext")) {
            if (type->stype)
                write_chain(&writer, member);
        } else if (!type->returned_only) {
            write_member(&writer, member);
        }
    }
    if (type->command)
        write_command_properties(&writer);
    for (size_t i = 0; !type->returned_only && i < type->members.count; i++) {
        write_length(&writer, &type->members.items[i]);
        write_nested_length(&writer, &type->members.items[i]);
    }
    if (!type->returned_only)
        write_parents(&writer);
    text_free(&writer.sentence);
    return !writer.failed;
}

static void write_host_access(Writer *writer, Place place, const char *prefix, const char *what) {
    SAY(writer, "Host access to %s%s must: be externally synchronized", prefix, what);
    add_sentence(writer, place, NULL, RULE_HOSTSYNC);
}

/* A phrase from vk.xml as the published text has it, with its conditional clauses. */
static const char *one_line(Arena *arena, const char *phrase) {
    Text out = {0};
    bool hidden = false;
    while (*phrase) {
        phrase += strspn(phrase, " \t\n");
        size_t length = strcspn(phrase, "\n");
        if (str_starts(phrase, "ifndef::") || str_starts(phrase, "ifdef::VKSC"))
            hidden = true;
        else if (str_starts(phrase, "endif::"))
            hidden = false;
        else if (!hidden && !str_starts(phrase, "ifdef::"))
            text_printf(&out, "%.*s ", (int)length, phrase);
        phrase += length;
    }
    return text_finish(&out, arena);
}

bool derive_host_sync(Reader *reader, const Type *type) {
    Writer writer = {.reader = reader, .type = type};
    for (size_t i = 0; i < type->members.count; i++) {
        const Member *member = &type->members.items[i];
        /* With "maybe", an explicit rule says when. */
        if (!member->extern_sync || str_starts(member->extern_sync, "maybe") ||
            str_equal(member->extern_sync, "false"))
            continue;
        if (str_equal(member->extern_sync, "true")) {
            write_host_access(&writer, member->place,
                              member->len ? "each member of pname:" : "pname:", member->name);
            continue;
        }
        Strings paths = list_split(reader->arena, member->extern_sync);
        for (size_t p = 0; p < paths.count; p++)
            write_host_access(&writer, member->place, "pname:", paths.items[p]);
    }
    /* vk.xml leaves unsaid that recording changes the pool. */
    if (is_recorded(type))
        write_host_access(&writer, type->place, "",
                          "the sname:VkCommandPool that pname:commandBuffer was allocated from");
    for (size_t i = 0; type->command && i < type->command->implicit_extern_sync.count; i++)
        write_host_access(&writer, type->place, "",
                          one_line(reader->arena, type->command->implicit_extern_sync.items[i]));
    text_free(&writer.sentence);
    return !writer.failed;
}
