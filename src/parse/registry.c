#include "parse/registry_build.h"

#include <ctype.h>
#include <limits.h>

bool list_has(const char *list, const char *item) {
    size_t length = strlen(item);
    while (list) {
        if (strncmp(list, item, length) == 0 && (list[length] == ',' || !list[length]))
            return true;
        list = strchr(list, ',');
        list = list ? list + 1 : NULL;
    }
    return false;
}

Strings list_split(Arena *arena, const char *list) {
    Strings items = {0};
    while (list && *list) {
        size_t length = strcspn(list, ", ");
        if (length)
            VEC_PUSH(arena, &items, arena_strndup(arena, list, length));
        list += length + (list[length] != '\0');
    }
    return items;
}

bool names_alike(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, "_");
        b += strspn(b, "_");
        if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return *a == *b;
    }
}

const char *name_suffix(const char *name) {
    const char *end = name + strlen(name);
    const char *start = end;
    while (start > name && isupper((unsigned char)start[-1]))
        start--;
    return end - start >= 2 ? start : end;
}

Declaration *build_find(const Build *build, const char *name) {
    return name ? map_get(&build->registry->type_names, name) : NULL;
}

Place build_place(const Build *build, const XmlNode *node) {
    return (Place){build->path, node->line};
}

bool build_applies(const XmlNode *node) {
    const char *api = xml_attribute(node, "api");
    return !api || list_has(api, "vulkan");
}

const char *build_need(const Build *build, const XmlNode *node, const char *attribute) {
    const char *value = xml_attribute(node, attribute);
    if (!value)
        diag_error(build_place(build, node), "<%s> has no %s attribute", node->name, attribute);
    return value;
}

bool build_check_provider(const Build *build, const XmlNode *node, const char *provided_by) {
    return !provided_by || strlen(provided_by) <= INPUT_CONDITION_LENGTH ||
           diag_error(build_place(build, node),
                      "the condition that provides this name is longer than the limit of %d bytes",
                      INPUT_CONDITION_LENGTH);
}

unsigned build_number(const char *text) {
    Wide value = 0;
    return text && wide_scan(&text, &value) && value > 0 && value <= INT_MAX ? (unsigned)value : 0;
}

/* Gathers up to four of the numbers in a macro's arguments, such as "(0, 1, 3, NAME)". */
static size_t macro_arguments(const XmlNode *define, unsigned numbers[4]) {
    const XmlNode *macro = xml_find(define->children, "type");
    size_t count = 0;
    for (const char *at = macro ? macro->tail : ""; count < 4 && (*at == '(' || *at == ',');) {
        at += 1 + strspn(at + 1, " \t\n");
        numbers[count++] = build_number(at);
        at += strcspn(at, ",)");
    }
    return count;
}

/* The version has been stated in three ways: VK_API_VERSION alone, VK_HEADER_VERSION beside the
 * <feature> elements, and VK_HEADER_VERSION_COMPLETE. */
static const char *read_revision(const Build *build) {
    unsigned version = 10;
    unsigned patch = 0;
    for (size_t i = 0; i < build->registry->extensions.count; i++) {
        const Extension *extension = build->registry->extensions.items[i];
        if (extension->is_version && extension->number > version)
            version = extension->number;
    }
    XML_EACH(types, build->root, "types") {
        XML_EACH(node, types, "type") {
            const XmlNode *name = xml_find(node->children, "name");
            unsigned numbers[4];
            if (!name || !build_applies(node))
                continue;
            if (str_equal(name->text, "VK_HEADER_VERSION"))
                patch = build_number(name->tail);
            else if (str_equal(name->text, "VK_API_VERSION") && !patch &&
                     macro_arguments(node, numbers) == 3)
                patch = numbers[2];
        }
    }
    return arena_printf(build->arena, "%u.%u.%u", version / 10, version % 10, patch);
}

static bool read_file(Build *build, const char *path) {
    Arena scratch = {0};
    Input input;
    build->path = arena_strdup(build->arena, path);
    build->root = input_read_within(&scratch, path, INPUT_XML_SIZE, &input)
                      ? xml_parse(build->arena, &input)
                      : NULL;
    arena_free(&scratch);
    if (!build->root)
        return false;
    if (!str_equal(build->root->name, "registry"))
        return diag_error(build_place(build, build->root),
                          "this is not a vk.xml: the root element is <%s>, not <registry>",
                          build->root->name);
    if (!build_declare_types(build) || !build_constants(build) || !build_interfaces(build))
        return false;
    build_constant_aliases(build);
    if (!build_members(build))
        return false;
    build_inherit_providers(build);
    if (!build_layouts(build))
        return false;
    build_links(build);
    return build_formats(build);
}

static const Type *add_builtin(Registry *registry, const char *name, TypeKind kind, size_t size,
                               bool is_signed) {
    Type *type = &ARENA_NEW(registry->arena, Declaration)->type;
    *type = (Type){.name = name, .kind = kind, .size = size, .align = size, .is_signed = is_signed};
    map_put(registry->arena, &registry->type_names, name, type);
    return type;
}

static void add_c_types(Registry *registry) {
    static const struct {
        const char *name;
        size_t size;
        TypeKind kind;
        bool is_signed;
    } c_types[] = {
        {"void", 0, TYPE_VOID, false},  {"char", 1, TYPE_INT, true},
        {"float", 4, TYPE_FLOAT, true}, {"double", 8, TYPE_FLOAT, true},
        {"int8_t", 1, TYPE_INT, true},  {"uint8_t", 1, TYPE_INT, false},
        {"int16_t", 2, TYPE_INT, true}, {"uint16_t", 2, TYPE_INT, false},
        {"int32_t", 4, TYPE_INT, true}, {"uint32_t", 4, TYPE_INT, false},
        {"int64_t", 8, TYPE_INT, true}, {"uint64_t", 8, TYPE_INT, false},
        {"size_t", 8, TYPE_INT, false}, {"int", 4, TYPE_INT, true},
    };
    /* The formulas' `int` is not C's: the name ends up meaning C's, as it does in vk.xml. */
    registry->boolean = add_builtin(registry, "bool", TYPE_BOOL, 0, false);
    registry->integer = add_builtin(registry, "int", TYPE_INT, 0, true);
    registry->real = add_builtin(registry, "real", TYPE_FLOAT, 0, true);
    for (size_t i = 0; i < COUNT_OF(c_types); i++) {
        const Type *type = add_builtin(registry, c_types[i].name, c_types[i].kind, c_types[i].size,
                                       c_types[i].is_signed);
        VEC_PUSH(registry->arena, &registry->types, type);
    }
}

Registry *registry_load(Arena *arena, const char *path) {
    Registry *registry = ARENA_NEW(arena, Registry);
    registry->arena = arena;
    add_c_types(registry);
    Build build = {.registry = registry, .arena = arena};
    if (!read_file(&build, path))
        return NULL;
    if (!xml_find(build.root->children, "commands") || !build.declared.count) {
        diag_error(build_place(&build, build.root), "this is not a vk.xml: it has no <commands>");
        return NULL;
    }
    registry->path = build.path;
    registry->document = build.root;
    registry->revision = read_revision(&build);
    build_capabilities(&build);
    return registry;
}

bool registry_supplement(Registry *registry, const char *path) {
    Build build = {.registry = registry, .arena = registry->arena, .supplement = true};
    return read_file(&build, path);
}

const Type *registry_type(const Registry *registry, const char *name) {
    return map_get(&registry->type_names, name);
}

const Constant *registry_constant(const Registry *registry, const char *name) {
    return map_get(&registry->constant_names, name);
}

const Extension *registry_extension(const Registry *registry, const char *name) {
    return map_get(&registry->extension_names, name);
}

const Capability *registry_feature(const Registry *registry, const char *name) {
    return map_get(&registry->feature_names, name);
}

const Capability *registry_property(const Registry *registry, const char *name) {
    return map_get(&registry->property_names, name);
}

const Format *registry_format(const Registry *registry, Wide value) {
    return map_get_bytes(&registry->format_values, &value, sizeof value);
}

const Member *type_member(const Type *type, const char *name) {
    for (size_t i = 0; i < type->members.count; i++)
        if (str_equal(type->members.items[i].name, name))
            return &type->members.items[i];
    return NULL;
}

const Constant *type_constant(const Type *type, Wide value) {
    const Type *owner = type->kind == TYPE_FLAGS ? type->bits : type;
    for (size_t i = 0; owner && i < owner->values.count; i++)
        if (owner->values.items[i]->value == value)
            return owner->values.items[i];
    return NULL;
}

bool type_range(const Type *type, Wide *least, Wide *most) {
    bool integral = type->kind == TYPE_INT || type->kind == TYPE_ENUM || type->kind == TYPE_BITS ||
                    type->kind == TYPE_FLAGS;
    if (!integral || !type->size)
        return false;
    Wide span = (Wide)1 << (8 * type->size);
    *least = type->is_signed ? -span / 2 : 0;
    *most = *least + span - 1;
    return true;
}

bool type_is_constrained(const Type *type) {
    if (type->kind == TYPE_STRUCT || type->kind == TYPE_UNION)
        return type->constrained;
    return type->kind == TYPE_ENUM || type->kind == TYPE_BITS || type->kind == TYPE_FLAGS ||
           type->kind == TYPE_HANDLE || type->kind == TYPE_FUNCTION;
}

uint64_t type_mask(const Type *type) {
    const Type *bits = type->kind == TYPE_FLAGS ? type->bits : type;
    uint64_t single = 0;
    /* Values such as VK_SHADER_STAGE_ALL cover bits that have no meaning yet. */
    for (size_t i = 0; bits && i < bits->values.count; i++) {
        uint64_t value = (uint64_t)bits->values.items[i]->value;
        if (!(value & (value - 1)))
            single |= value;
    }
    return single;
}
