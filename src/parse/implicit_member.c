/* The implicit rules on a single parameter or member. */
#include "parse/implicit.h"
#include "parse/registry_build.h"

static bool is_record(const Type *type) {
    return type->kind == TYPE_STRUCT || type->kind == TYPE_UNION;
}

static bool is_array(const Member *member) {
    return member->len || member->extent[0];
}

/* The name by which the declaration calls its type, which may be an alias. */
static const char *type_name(const Member *member) {
    return xml_child_text(member->node, "type");
}

static void say_type(Writer *writer, const Member *member) {
    const Type *type = member->type;
    const char *macro = type->kind == TYPE_HANDLE || is_record(type)          ? "slink"
                        : type->kind == TYPE_ENUM || type->kind == TYPE_BITS  ? "elink"
                        : type->kind == TYPE_FLAGS                            ? "tlink"
                        : type->kind == TYPE_FUNCTION                         ? "tlink"
                        : type->node && xml_attribute(type->node, "category") ? "basetype"
                                                                              : "code";
    const char *noun = type->kind == TYPE_HANDLE   ? "handle"
                       : type->kind == TYPE_STRUCT ? "structure"
                       : type->kind == TYPE_UNION  ? "union"
                                                   : "value";
    SAY(writer, "%s:%s %s", macro, type_name(member), noun);
}

bool may_be_zero(const Member *length) {
    return xml_attribute(length->node, "optional") != NULL;
}

static const Member *length_of(const Member *array) {
    return array->len ? type_member(array->owner, array->len) : NULL;
}

static void say_guard(Writer *writer, const Member *member) {
    const Member *length = length_of(member);
    bool counted = length && may_be_zero(length) && member->pointers;
    if (counted)
        SAY(writer, "%spname:%s is not `0`, ",
            length->pointers ? "If the value referenced by " : "If ", length->name);
    if (!member->optional || (member->type->kind == TYPE_FLAGS && !member->pointers))
        return;
    const char *nothing =
        member->pointers || member->type->dispatchable || member->type->kind == TYPE_FUNCTION
            ? "`NULL`"
        : member->type->kind == TYPE_HANDLE ? "dlink:VK_NULL_HANDLE"
                                            : "`0`";
    SAY(writer, "%s pname:%s is not %s, ",
        counted                   ? "and"
        : writer->sentence.length ? "and if"
                                  : "If",
        member->name, nothing);
}

static void say_length(Writer *writer, const Member *member) {
    const char *stated = xml_attribute(member->node, "len");
    if (str_starts(stated, "latexmath:"))
        SAY(writer, "%s ", stated);
    else if (registry_constant(writer->reader->registry, member->len))
        SAY(writer, "ename:%s ", member->len);
    else
        SAY(writer, "%s%s ", build_number(member->len) ? "" : "pname:", member->len);
}

static void say_array(Writer *writer, const Member *member) {
    const Type *type = member->type;
    SAY(writer, "a valid pointer to an array of ");
    say_length(writer, member);
    if (member->null_terminated) {
        SAY(writer, "null-terminated UTF-8 strings");
        return;
    }
    if (type->kind == TYPE_VOID) {
        SAY(writer, "bytes");
        return;
    }
    if (list_has(xml_attribute(member->node, "len"), "1"))
        SAY(writer, "valid pointers to ");
    if (member->is_const && type->kind == TYPE_FLAGS && type->bits) {
        SAY(writer, "valid combinations of elink:%s values", type->bits->name);
        return;
    }
    if (member->is_const && type_is_constrained(type))
        SAY(writer, member->optional_items && type->kind == TYPE_HANDLE
                        ? "valid or dlink:VK_NULL_HANDLE "
                        : "valid ");
    say_type(writer, member);
    SAY(writer, "s");
}

static void say_pointer(Writer *writer, const Member *member) {
    if (member->type->kind == TYPE_VOID) {
        SAY(writer,
            member->pointers > 1 ? "a valid pointer to a pointer value" : "a pointer value");
        return;
    }
    SAY(writer,
        member->pointers > 1 ? "a valid pointer to a valid pointer to " : "a valid pointer to ");
    if (member->is_const && member->type->kind == TYPE_FLAGS && member->type->bits) {
        SAY(writer, "a valid combination of elink:%s values", member->type->bits->name);
        return;
    }
    SAY(writer, member->is_const                            ? "a valid "
                : strchr("aeioAEIOx", type_name(member)[0]) ? "an "
                                                            : "a ");
    say_type(writer, member);
}

static void say_demand(Writer *writer, const Member *member) {
    SAY(writer, " must: be ");
    if (member->null_terminated && !member->len) {
        SAY(writer, "a null-terminated UTF-8 string");
        if (member->extent[0] && xml_child_text(member->node, "enum"))
            SAY(writer, " whose length is less than or equal to ename:%s",
                xml_child_text(member->node, "enum"));
    } else if (member->pointers && member->len) {
        say_array(writer, member);
    } else if (member->pointers) {
        say_pointer(writer, member);
    } else if (member->type->kind == TYPE_FLAGS) {
        SAY(writer, "a valid combination of elink:%s values", member->type->bits->name);
    } else {
        SAY(writer, "a valid ");
        say_type(writer, member);
    }
}

static bool is_reserved(const Type *type) {
    return type->kind == TYPE_FLAGS && (!type->bits || !type->bits->values.count);
}

static bool has_demand(const Writer *writer, const Member *member) {
    if (member->pointers)
        return member->type->kind != TYPE_VOID || member->len || member->pointers > 1 ||
               !member->optional;
    if (member->null_terminated)
        return true;
    if (str_equal(member->type->name, "VkDeviceAddress"))
        return writer_knows(writer, "VK_KHR_maintenance9");
    return !is_reserved(member->type) && type_is_constrained(member->type);
}

/* Each member of a union has its rule under the values of the selector that choose it. */
static void write_selections(Writer *writer, const Member *member) {
    for (size_t i = 0; i < member->type->members.count; i++) {
        const Member *choice = &member->type->members.items[i];
        Strings values = list_split(writer->reader->arena, choice->selection);
        if (!values.count || choice->no_auto_validity || !has_demand(writer, choice))
            continue;
        SAY(writer, "If pname:%s is ", member->selector);
        for (size_t v = 0; v < values.count; v++)
            SAY(writer, "%sename:%s", list_separator(v, values.count, false), values.items[v]);
        SAY(writer, ", ");
        say_guard(writer, choice);
        SAY(writer, "the pname:%s member of pname:%s", choice->name, member->name);
        say_demand(writer, choice);
        writer_finish(writer, choice->place, choice->name, "parameter");
    }
}

static bool is_mask_list(const Member *member) {
    return member->pointers && member->len && member->is_const;
}

static bool holds_masks(const Member *member) {
    return member->type->kind == TYPE_FLAGS && (!member->pointers || is_mask_list(member));
}

static bool needs_a_bit(const Member *member) {
    return holds_masks(member) && !is_reserved(member->type) &&
           !(is_mask_list(member) ? member->optional_items : member->optional);
}

/* From 1.4.363 on there is no -requiredbitmask. The -parameter rule of an optional mask says "if it
 * is not 0", and that of any other is meant to rule out 0. */
static bool zero_is_no_combination(const Registry *registry) {
    const char *patch = strrchr(registry->revision, '.');
    return patch && build_number(patch + 1) >= 363;
}

static void write_mask(Writer *writer, const Member *member) {
    const char *each = is_mask_list(member) || member->extent[0] ? "Each element of " : "";
    if (holds_masks(member) && is_reserved(member->type)) {
        SAY(writer, "%spname:%s must: be `0`", each, member->name);
        writer_finish(writer, member->place, member->name, "zerobitmask");
    } else if (needs_a_bit(member) && !zero_is_no_combination(writer->reader->registry)) {
        SAY(writer, "%spname:%s must: not be `0`", each, member->name);
        writer_finish(writer, member->place, member->name, "requiredbitmask");
    }
}

/* The member that VUID-ENTITY-MEMBER-parameter is about, or NULL. */
static const Member *subject_of(const Reader *reader, const RuleText *rule) {
    const Type *type = registry_type(reader->registry, rule->entity);
    if (!type || !rule->id || !str_starts(rule->id, "VUID-") || !str_ends(rule->id, "-parameter"))
        return NULL;
    const char *dash = strchr(rule->id + strlen("VUID-"), '-');
    return dash ? type_member(type, arena_strndup(reader->arena, dash + 1, name_length(dash + 1)))
                : NULL;
}

void spell_out_required_masks(Reader *reader) {
    if (!zero_is_no_combination(reader->registry))
        return;
    for (size_t i = 0; i < reader->rules.count; i++)
        if (reader->rules.items[i].id && str_ends(reader->rules.items[i].id, "-requiredbitmask"))
            return;
    for (size_t i = 0; i < reader->rules.count; i++) {
        RuleText *rule = &reader->rules.items[i];
        const Member *member = subject_of(reader, rule);
        if (member && needs_a_bit(member))
            rule->text = arena_printf(
                reader->arena, "%s, and %spname:%s must: not be 0", rule->text,
                is_mask_list(member) || member->extent[0] ? "each element of " : "", member->name);
    }
}

void write_member(Writer *writer, const Member *member) {
    if (member->selector && member->type->kind == TYPE_UNION) {
        write_selections(writer, member);
        return;
    }
    if (member->no_auto_validity)
        return;
    if (has_demand(writer, member)) {
        say_guard(writer, member);
        if (!member->pointers && is_array(member) && !member->null_terminated)
            SAY(writer, writer->sentence.length ? "each element of " : "Each element of ");
        SAY(writer, "pname:%s", member->name);
        say_demand(writer, member);
        writer_finish(writer, member->place, member->name, "parameter");
    }
    write_mask(writer, member);
}
