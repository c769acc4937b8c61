/* <types> and <commands>: declarations, members and C layout. */
#include "parse/registry_build.h"

static bool is_true(const XmlNode *node, const char *attribute) {
    const char *value = xml_attribute(node, attribute);
    return value && str_equal(value, "true");
}

static Declaration *declare(Build *build, const XmlNode *node, const char *name, TypeKind kind) {
    Declaration *declaration = ARENA_NEW(build->arena, Declaration);
    declaration->type = (Type){.name = name,
                               .kind = kind,
                               .supplement = build->supplement,
                               .place = build_place(build, node),
                               .node = node};
    map_put(build->arena, &build->registry->type_names, name, declaration);
    VEC_PUSH(build->arena, &build->declared, declaration);
    return declaration;
}

static const char *declared_name(const XmlNode *node) {
    const char *name = xml_attribute(node, "name");
    const XmlNode *proto = xml_find(node->children, "proto");
    return name ? name : xml_child_text(proto ? proto : node, "name");
}

static void set_scalar(Type *type, TypeKind kind, size_t size, bool is_signed) {
    type->kind = kind;
    type->size = type->align = size;
    type->is_signed = is_signed;
}

static void classify(const Build *build, Type *type, const char *category) {
    const XmlNode *base = xml_find(type->node->children, "type");
    if (str_equal(category, "struct") || str_equal(category, "union")) {
        type->kind = category[0] == 's' ? TYPE_STRUCT : TYPE_UNION;
        type->returned_only = is_true(type->node, "returnedonly");
        type->allow_duplicate = is_true(type->node, "allowduplicate");
    } else if (str_equal(category, "enum")) {
        bool bits = strstr(type->name, "FlagBits") != NULL;
        set_scalar(type, bits ? TYPE_BITS : TYPE_ENUM, 4, !bits);
    } else if (str_equal(category, "bitmask")) {
        set_scalar(type, TYPE_FLAGS, base && str_ends(base->text, "64") ? 8 : 4, false);
    } else if (str_equal(category, "handle")) {
        set_scalar(type, TYPE_HANDLE, 8, false);
        type->dispatchable = base && str_equal(base->text, "VK_DEFINE_HANDLE");
    } else if (str_equal(category, "funcpointer")) {
        set_scalar(type, TYPE_FUNCTION, 8, false);
    } else if (str_equal(category, "basetype") && base) {
        const Declaration *known = build_find(build, base->text);
        if (strchr(base->tail, '*'))
            set_scalar(type, TYPE_EXTERNAL, 8, false);
        else if (known && (known->type.kind == TYPE_INT || known->type.kind == TYPE_FLOAT))
            set_scalar(type, known->type.kind, known->type.size, known->type.is_signed);
    }
}

static bool declare_node(Build *build, const XmlNode *node) {
    const char *category = xml_attribute(node, "category");
    if (category && (str_equal(category, "include") || str_equal(category, "define")))
        return true;
    const char *name = declared_name(node);
    if (!name || !*name)
        return diag_error(build_place(build, node), "<%s> has no name", node->name);
    const Declaration *earlier = build_find(build, name);
    /* A supplement's fallback stands in for a type only where the revision lacks it. */
    if (earlier && build->supplement && category && !is_true(node, "fallback"))
        return diag_error(build_place(build, node), "%s is already declared", name);
    if (earlier)
        return true;
    Declaration *original = build->supplement && is_true(node, "fallback")
                                ? build_find(build, arena_printf(build->arena, "%sKHR", name))
                                : NULL;
    if (original) {
        map_put(build->arena, &build->registry->type_names, name, original);
        return true;
    }
    if (str_equal(node->name, "command"))
        declare(build, node, name, TYPE_COMMAND);
    else
        classify(build, &declare(build, node, name, TYPE_EXTERNAL)->type, category ? category : "");
    return true;
}

typedef VEC(const XmlNode *) Nodes;

static bool declare_section(Build *build, const char *section, const char *tag, Nodes *aliases) {
    XML_EACH(parent, build->root, section) {
        XML_EACH(node, parent, tag) {
            if (!build_applies(node))
                continue;
            if (xml_attribute(node, "alias"))
                VEC_PUSH(build->arena, aliases, node);
            else if (!declare_node(build, node))
                return false;
        }
    }
    return true;
}

bool build_declare_types(Build *build) {
    Nodes aliases = {0};
    if (!declare_section(build, "types", "type", &aliases) ||
        !declare_section(build, "commands", "command", &aliases))
        return false;
    /* An alias may name an alias that is declared after it. */
    bool progress = true;
    for (int round = 0; progress && round < INPUT_NESTING_LIMIT; round++) {
        progress = false;
        for (size_t i = 0; i < aliases.count; i++) {
            const char *name = declared_name(aliases.items[i]);
            Declaration *target = build_find(build, xml_attribute(aliases.items[i], "alias"));
            if (!name || !target || build_find(build, name))
                continue;
            map_put(build->arena, &build->registry->type_names, name, target);
            VEC_PUSH(build->arena, &target->type.aliases, name);
            progress = true;
        }
    }
    return true;
}

/* What follows the name: "[3][4]", "[<enum>N</enum>]" or ":24". The first revisions have one bound
 * inside the <name>. */
static void read_bounds(const Build *build, const XmlNode *name, Member *member) {
    size_t count = 0;
    const char *inner = strchr(name->text, '[');
    if (inner)
        member->extent[count++] =
            build_number(arena_strndup(build->arena, inner + 1, strcspn(inner + 1, "]")));
    if (name->tail[0] == ':')
        member->bit_width = build_number(name->tail + 1 + strspn(name->tail + 1, " "));
    for (const XmlNode *node = name; node; node = node->next) {
        for (const char *at = strchr(node->tail, '['); at && count < 2; at = strchr(at + 1, '[')) {
            const char *bound = !at[1] && node->next
                                    ? node->next->text
                                    : arena_strndup(build->arena, at + 1, strcspn(at + 1, "]"));
            const Constant *constant = registry_constant(build->registry, bound);
            member->extent[count++] = constant ? (unsigned)constant->value : build_number(bound);
        }
    }
}

/* Before `altlen`, two lengths were given only in LaTeX: a quotient, with or without a ceiling. */
static const char *length_from_latex(Arena *arena, const char *latex) {
    const char *over = strstr(latex, "\\over ");
    if (!over)
        return NULL;
    const char *end = over;
    while (end > latex && strchr(" }", end[-1]))
        end--;
    const char *start = end;
    while (start > latex && !strchr("{[$ ", start[-1]))
        start--;
    unsigned divisor = build_number(over + strlen("\\over "));
    int length = (int)(end - start);
    if (!divisor)
        return NULL;
    if (strstr(latex, "\\lceil"))
        return arena_printf(arena, "(%.*s + %u) / %u", length, start, divisor - 1, divisor);
    return arena_printf(arena, "%.*s / %u", length, start, divisor);
}

static void read_length(Arena *arena, const XmlNode *node, Member *member) {
    const char *len = xml_attribute(node, "len");
    const char *alternative = xml_attribute(node, "altlen");
    if (!len)
        return;
    member->null_terminated = list_has(len, "null-terminated");
    if (alternative) {
        member->len = alternative;
    } else if (str_starts(len, "latexmath:")) {
        member->len = length_from_latex(arena, len);
    } else if (!str_starts(len, "null-terminated")) {
        char *first = arena_strndup(arena, len, strcspn(len, ","));
        char *scope = strstr(first, "::");
        if (scope) {
            scope[0] = '-';
            scope[1] = '>';
        }
        member->len = first;
    }
}

/* A type that nothing declares. vk.xml is taken at its word; a supplement does without. */
static const Type *find_member_type(Build *build, Declaration *user, const XmlNode *node) {
    const Declaration *known = build_find(build, node->text);
    if (!known && build->supplement) {
        user->dropped = true;
        return registry_type(build->registry, "void");
    }
    return &(known ? known : declare(build, node, node->text, TYPE_EXTERNAL))->type;
}

static bool read_member(Build *build, Declaration *owner, const XmlNode *node) {
    const XmlNode *type = xml_find(node->children, "type");
    const XmlNode *name = xml_find(node->children, "name");
    if (!type || !name)
        return diag_error(build_place(build, node), "a <%s> of %s has no <%s>", node->name,
                          owner->type.name, type ? "name" : "type");
    if (owner->type.members.count == INPUT_MEMBER_LIMIT)
        return diag_error(build_place(build, node), "%s has more than the limit of %d members",
                          owner->type.name, INPUT_MEMBER_LIMIT);
    const char *optional = xml_attribute(node, "optional");
    Member member = {.name = arena_strndup(build->arena, name->text, strcspn(name->text, "[")),
                     .owner = &owner->type,
                     .type = find_member_type(build, owner, type),
                     .is_const = str_starts(node->text, "const"),
                     .optional = optional && str_starts(optional, "true"),
                     .optional_items = optional && strstr(optional, ",true"),
                     .no_auto_validity = is_true(node, "noautovalidity"),
                     .extern_sync = xml_attribute(node, "externsync"),
                     .limit_type = xml_attribute(node, "limittype"),
                     .selector = xml_attribute(node, "selector"),
                     .selection = xml_attribute(node, "selection"),
                     .place = build_place(build, node),
                     .node = node};
    for (const char *at = type->tail; *at; at++)
        member.pointers += *at == '*';
    read_bounds(build, name, &member);
    read_length(build->arena, node, &member);
    VEC_PUSH(build->arena, &owner->type.members, member);
    return true;
}

static CallScope read_scope(const char *word) {
    if (!word)
        return SCOPE_UNSTATED;
    return str_equal(word, "inside")    ? SCOPE_INSIDE
           : str_equal(word, "outside") ? SCOPE_OUTSIDE
                                        : SCOPE_BOTH;
}

const char *registry_queue_name(const Registry *registry, const char *word) {
    const Type *bits = registry_type(registry, "VkQueueFlagBits");
    for (size_t i = 0; bits && i < bits->values.count; i++) {
        const char *name = bits->values.items[i]->name;
        const char *end = strstr(name, "_BIT");
        if (!end || !str_starts(name, "VK_QUEUE_") || end < name + strlen("VK_QUEUE_"))
            continue;
        char stem[64];
        snprintf(stem, sizeof stem, "%.*s", (int)(end - name - 9), name + 9);
        if (names_alike(stem, word) || (str_starts(stem, "VIDEO_") && names_alike(stem + 6, word)))
            return name;
    }
    return word;
}

static bool read_command(Build *build, Declaration *declaration) {
    Arena *arena = build->arena;
    const XmlNode *node = declaration->type.node;
    const XmlNode *proto = xml_find(node->children, "proto");
    const XmlNode *result = proto ? xml_find(proto->children, "type") : NULL;
    if (!result)
        return diag_error(declaration->type.place, "%s has no <proto> with a <type>",
                          declaration->type.name);
    CommandInfo *info = ARENA_NEW(arena, CommandInfo);
    *info = (CommandInfo){.result = find_member_type(build, declaration, result),
                          .queues = list_split(arena, xml_attribute(node, "queues")),
                          .render_pass = read_scope(xml_attribute(node, "renderpass")),
                          .video_coding = read_scope(xml_attribute(node, "videocoding")),
                          .primary = list_has(xml_attribute(node, "cmdbufferlevel"), "primary"),
                          .secondary = list_has(xml_attribute(node, "cmdbufferlevel"), "secondary"),
                          .tasks = list_split(arena, xml_attribute(node, "tasks")),
                          .success_codes = list_split(arena, xml_attribute(node, "successcodes")),
                          .error_codes = list_split(arena, xml_attribute(node, "errorcodes"))};
    for (size_t i = 0; i < info->queues.count; i++)
        info->queues.items[i] = registry_queue_name(build->registry, info->queues.items[i]);
    XML_EACH(list, node, "implicitexternsyncparams") {
        XML_EACH(param, list, "param") {
            VEC_PUSH(arena, &info->implicit_extern_sync, param->text);
        }
    }
    declaration->type.command = info;
    return true;
}

bool build_members(Build *build) {
    for (size_t i = 0; i < build->declared.count; i++) {
        Declaration *declaration = build->declared.items[i];
        TypeKind kind = declaration->type.kind;
        if (kind == TYPE_COMMAND && !read_command(build, declaration))
            return false;
        if (kind != TYPE_COMMAND && kind != TYPE_STRUCT && kind != TYPE_UNION)
            continue;
        XML_EACH(node, declaration->type.node, kind == TYPE_COMMAND ? "param" : "member") {
            if (build_applies(node) && !read_member(build, declaration, node))
                return false;
        }
    }
    return true;
}

static size_t round_up(size_t value, size_t unit) {
    return (value + unit - 1) / unit * unit;
}

/* 0 where the size is unknown, or absurd. */
static size_t member_size(const Member *member) {
    Wide size = member->pointers ? 8 : (Wide)member->type->size;
    for (size_t i = 0; i < 2; i++)
        size *= member->extent[i] ? member->extent[i] : 1;
    return size <= UINT32_MAX ? (size_t)size : 0;
}

static bool lay_out(Declaration *declaration, unsigned depth) {
    Type *type = &declaration->type;
    if ((type->kind != TYPE_STRUCT && type->kind != TYPE_UNION) || declaration->laid_out)
        return true;
    if (depth > INPUT_NESTING_LIMIT)
        return diag_error(type->place, "%s contains itself, or nests deeper than the limit of %d",
                          type->name, INPUT_NESTING_LIMIT);
    size_t bits = 0;
    size_t align = 1;
    bool known = true;
    for (size_t i = 0; i < type->members.count; i++) {
        Member *member = &type->members.items[i];
        if (!member->pointers && !lay_out((Declaration *)member->type, depth + 1))
            return false;
        type->constrained |= member->no_auto_validity || member->pointers ||
                             str_equal(member->type->name, "char") ||
                             type_is_constrained(member->type);
        size_t size = member_size(member);
        size_t unit = member->pointers ? 8 : member->type->align;
        known = known && size && unit;
        if (!known)
            continue;
        size_t width = member->bit_width ? member->bit_width : 8 * size;
        size_t start = type->kind == TYPE_UNION ? 0 : bits;
        if (!member->bit_width || start % (8 * unit) + width > 8 * unit)
            start = 8 * round_up((start + 7) / 8, unit);
        member->offset = start / 8 / unit * unit;
        bits = start + width > bits ? start + width : bits;
        align = unit > align ? unit : align;
    }
    type->size = known ? round_up((bits + 7) / 8, align) : 0;
    type->align = type->size ? align : 0;
    declaration->laid_out = true;
    return true;
}

bool build_layouts(Build *build) {
    for (size_t i = 0; i < build->declared.count; i++)
        if (!lay_out(build->declared.items[i], 0))
            return false;
    return true;
}
