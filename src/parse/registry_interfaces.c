/* <feature> and <extension>: what provides each name, and so which names belong to Vulkan. */
#include "parse/condition.h"
#include "parse/registry_build.h"

/* One <feature> or <extension> while its blocks are read. */
typedef struct Interface {
    const char *provider; /* NULL for Vulkan 1.0 */
    const char *protect;
    unsigned number;
    bool supported;
} Interface;

/* A comma in `requires` means "and"; in `depends`, which replaced it, it means "or". */
static bool read_dependencies(Arena *arena, const XmlNode *node, const char **depends) {
    const char *core = xml_attribute(node, "requiresCore");
    Strings required = list_split(arena, xml_attribute(node, "requires"));
    *depends = xml_attribute(node, "depends");
    if (*depends && !condition_is_well_formed(*depends))
        return false;
    if (core && strchr(core, '.'))
        *depends = condition_and(arena, *depends,
                                 arena_printf(arena, "VK_VERSION_%u_%u", build_number(core),
                                              build_number(strchr(core, '.') + 1)));
    for (size_t i = 0; i < required.count; i++) {
        if (!condition_is_well_formed(required.items[i]))
            return false;
        *depends = condition_and(arena, *depends, required.items[i]);
        if (strlen(*depends) > INPUT_CONDITION_LENGTH)
            return false;
    }
    return true;
}

static const char *block_provider(Arena *arena, const XmlNode *block, const char *provider) {
    static const char *const attributes[] = {"depends", "feature", "extension"};
    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        const char *more = xml_attribute(block, attributes[i]);
        /* A block may also depend on a feature bit, which is no matter of the API's extent. */
        if (more && condition_is_well_formed(more) && !str_equal(more, "VK_VERSION_1_0"))
            provider = condition_and(arena, provider, more);
    }
    return provider;
}

static void require_type(Build *build, Declaration *declaration, const Interface *interface,
                         const char *provider) {
    Type *type = &declaration->type;
    if (declaration->use == USE_REQUIRED) {
        type->provided_by = condition_or(build->arena, type->provided_by, provider);
        type->protect = interface->protect ? type->protect : NULL;
    } else {
        type->provided_by = provider;
        type->protect = interface->protect;
    }
    declaration->use = USE_REQUIRED;
}

static bool read_block(Build *build, const XmlNode *block, const Interface *interface) {
    const char *provider = block_provider(build->arena, block, interface->provider);
    for (const XmlNode *node = block->children; node; node = node->next) {
        bool active = interface->supported && build_applies(block) && build_applies(node);
        if (str_equal(node->name, "enum") && active) {
            const char *extends = xml_attribute(node, "extends");
            Declaration *owner = build_find(build, extends);
            if ((owner || !extends) && !build_constant(build, node, owner ? &owner->type : NULL,
                                                       interface->number, provider))
                return false;
        } else if (str_equal(node->name, "type") || str_equal(node->name, "command")) {
            Declaration *declaration = build_find(build, xml_attribute(node, "name"));
            if (!declaration || !declaration->type.node)
                continue;
            if (active)
                require_type(build, declaration, interface, provider);
            else if (declaration->use == USE_UNMENTIONED)
                declaration->use = USE_OTHER_API;
            if (!build_check_provider(build, node, declaration->type.provided_by))
                return false;
        }
    }
    return true;
}

static bool read_blocks(Build *build, const XmlNode *node, const Interface *interface) {
    XML_EACH(block, node, "require") {
        if (!read_block(build, block, interface))
            return false;
    }
    return true;
}

static void add_extension(Build *build, Extension extension) {
    const Extension *copy = arena_copy(build->arena, &extension, sizeof extension);
    map_put(build->arena, &build->registry->extension_names, copy->name, copy);
    VEC_PUSH(build->arena, &build->registry->extensions, copy);
}

/* The parts into which recent revisions split a version all count as that version. */
static bool read_feature(Build *build, const XmlNode *node) {
    const char *number = build_need(build, node, "number");
    if (!number)
        return false;
    unsigned major = build_number(number) % 100;
    unsigned minor = strchr(number, '.') ? build_number(strchr(number, '.') + 1) % 100 : 0;
    const char *name = arena_printf(build->arena, "VK_VERSION_%u_%u", major, minor);
    Interface interface = {.provider = major == 1 && minor == 0 ? NULL : name,
                           .supported = build_applies(node)};
    if (interface.supported && !registry_extension(build->registry, name)) {
        const char *previous =
            minor ? arena_printf(build->arena, "VK_VERSION_%u_%u", major, minor - 1) : NULL;
        add_extension(build, (Extension){.name = name,
                                         .is_version = true,
                                         .number = 10 * major + minor,
                                         .depends = previous});
    }
    return read_blocks(build, node, &interface);
}

static bool read_extension(Build *build, const XmlNode *node) {
    const char *name = build_need(build, node, "name");
    if (!name)
        return false;
    const char *platform = xml_attribute(node, "platform");
    const char *supported = xml_attribute(node, "supported");
    const char *promoted = xml_attribute(node, "promotedto");
    Interface interface = {.provider = name,
                           .protect = platform ? map_get(&build->platforms, platform)
                                               : xml_attribute(node, "protect"),
                           .number = build_number(xml_attribute(node, "number")),
                           .supported = !supported || list_has(supported, "vulkan")};
    const char *depends = NULL;
    if (interface.supported &&
        (!condition_is_well_formed(name) || !read_dependencies(build->arena, node, &depends)))
        return diag_error(build_place(build, node), "%s has a malformed name or dependency", name);
    if (interface.supported)
        add_extension(
            build, (Extension){.name = name,
                               .is_instance = list_has(xml_attribute(node, "type"), "instance"),
                               .provisional = list_has(xml_attribute(node, "provisional"), "true"),
                               .number = interface.number,
                               .depends = depends,
                               .promoted_to = promoted && *promoted ? promoted : NULL,
                               .protect = interface.protect});
    return read_blocks(build, node, &interface);
}

bool build_interfaces(Build *build) {
    XML_EACH(list, build->root, "platforms") {
        XML_EACH(node, list, "platform") {
            if (xml_attribute(node, "name"))
                map_put(build->arena, &build->platforms, xml_attribute(node, "name"),
                        xml_attribute(node, "protect"));
        }
    }
    XML_EACH(node, build->root, "feature") {
        if (!read_feature(build, node))
            return false;
    }
    XML_EACH(list, build->root, "extensions") {
        XML_EACH(node, list, "extension") {
            if (!read_extension(build, node))
                return false;
        }
    }
    return true;
}

/* Gives `used` the providers of `user`. True if that changed it. */
static bool inherit(Build *build, const Type *user, const Type *used_type) {
    Declaration *used = (Declaration *)used_type;
    if (!used || !used_type->node || used_type == user)
        return false;
    Type *type = &used->type;
    if (used->use < USE_INDIRECT) {
        used->use = USE_INDIRECT;
        type->provided_by = user->provided_by;
        type->protect = user->protect;
        return true;
    }
    if (!type->provided_by || (used->use == USE_REQUIRED && user->provided_by))
        return false;
    type->protect = user->protect ? type->protect : NULL;
    if (strlen(type->provided_by) < INPUT_CONDITION_LENGTH)
        type->provided_by = condition_or(build->arena, type->provided_by, user->provided_by);
    return !type->provided_by;
}

static Declaration *bits_of(const Build *build, const Type *flags) {
    const char *name = xml_attribute(flags->node, "bitvalues");
    Declaration *bits = build_find(build, name ? name : xml_attribute(flags->node, "requires"));
    return bits && bits->type.kind == TYPE_BITS ? bits : NULL;
}

/* A <require> block need not list the types that its commands and structures use. */
void build_inherit_providers(Build *build) {
    VEC(Declaration *) pending = {0};
    for (size_t i = 0; i < build->declared.count; i++) {
        Declaration *declaration = build->declared.items[i];
        Declaration *bits =
            declaration->type.kind == TYPE_FLAGS ? bits_of(build, &declaration->type) : NULL;
        if (bits) {
            declaration->type.bits = &bits->type;
            bits->type.flags = &declaration->type;
        }
        if (declaration->use == USE_REQUIRED)
            VEC_PUSH(build->arena, &pending, declaration);
    }
    for (size_t i = 0; i < pending.count; i++) {
        const Type *user = &pending.items[i]->type;
        for (size_t m = 0; m <= user->members.count; m++) {
            const Type *used = m < user->members.count ? user->members.items[m].type
                               : user->command         ? user->command->result
                                                       : user->bits;
            if (inherit(build, user, used))
                VEC_PUSH(build->arena, &pending, (Declaration *)used);
        }
    }
}

static bool uses_dropped(const Type *type) {
    for (size_t i = 0; i < type->members.count; i++)
        if (((const Declaration *)type->members.items[i].type)->dropped)
            return true;
    return false;
}

static void drop(Build *build, Declaration *declaration) {
    const Type *type = &declaration->type;
    declaration->dropped = true;
    map_put(build->arena, &build->registry->type_names, type->name, NULL);
    for (size_t i = 0; i < type->aliases.count; i++)
        map_put(build->arena, &build->registry->type_names, type->aliases.items[i], NULL);
    for (size_t i = 0; i < type->values.count; i++)
        map_put(build->arena, &build->registry->constant_names, type->values.items[i]->name, NULL);
}

static void drop_foreign_types(Build *build) {
    bool progress = true;
    for (int round = 0; progress && round < INPUT_NESTING_LIMIT; round++) {
        progress = false;
        for (size_t i = 0; i < build->declared.count; i++) {
            Declaration *d = build->declared.items[i];
            if (d->use < USE_INDIRECT && build_find(build, d->type.name) &&
                (d->dropped || d->use == USE_OTHER_API || uses_dropped(&d->type))) {
                drop(build, d);
                progress = true;
            }
        }
    }
}

/* Before the `values` attribute, the sType followed from the name of the structure. */
static const Constant *find_stype(const Build *build, const Type *type) {
    static const char prefix[] = "VK_STRUCTURE_TYPE_";
    const Member *member = type_member(type, "sType");
    if (!member)
        return NULL;
    const char *stated = xml_attribute(member->node, "values");
    if (stated)
        return registry_constant(build->registry, stated);
    for (size_t i = 0; str_starts(type->name, "Vk") && i < member->type->values.count; i++) {
        const Constant *value = member->type->values.items[i];
        if (str_starts(value->name, prefix) &&
            names_alike(value->name + strlen(prefix), type->name + 2))
            return value;
    }
    return NULL;
}

/* Whether `wide` is of the type Vk*Flags2 where `narrow` is of Vk*Flags. */
static bool widens(const Member *wide, const Member *narrow) {
    const Type *from = narrow->type, *to = wide->type;
    const char *flags = strstr(from->name, "Flags");
    return from->kind == TYPE_FLAGS && to->kind == TYPE_FLAGS && from->size < to->size && flags &&
           !wide->pointers && !narrow->pointers &&
           strncmp(from->name, to->name, (size_t)(flags - from->name) + strlen("Flags")) == 0;
}

/* `flagsextend` came years after the first such structures, which repeat the member's name. The
 * types must agree either way, since the attribute has been put on the wrong member. */
static void link_replacements(const Build *build, Type *base, const Type *extension) {
    for (size_t i = 0; i < base->members.count; i++) {
        Member *member = &base->members.items[i];
        if (member->type->kind != TYPE_FLAGS)
            continue;
        const Declaration *stated = build_find(build, xml_attribute(member->node, "flagsextend"));
        const char *name = stated && &stated->type == extension
                               ? xml_attribute(member->node, "flagsextendmember")
                               : member->name;
        const Member *wide = name ? type_member(extension, name) : NULL;
        if (wide && widens(wide, member))
            member->replacement = wide;
    }
}

static void link_struct(Build *build, Type *type) {
    type->stype = find_stype(build, type);
    Strings bases = list_split(build->arena, xml_attribute(type->node, "structextends"));
    for (size_t i = 0; i < bases.count; i++) {
        Declaration *base = build_find(build, bases.items[i]);
        if (!base)
            continue;
        VEC_PUSH(build->arena, &type->extends, &base->type);
        VEC_PUSH(build->arena, &base->type.extended_by, type);
        link_replacements(build, &base->type, type);
    }
    /* For a year the relation was stated the other way round, on pNext. */
    const Member *next = type_member(type, "pNext");
    Strings added =
        list_split(build->arena, next ? xml_attribute(next->node, "validextensionstructs") : NULL);
    for (size_t i = 0; i < added.count; i++) {
        Declaration *extension = build_find(build, added.items[i]);
        if (!extension)
            continue;
        VEC_PUSH(build->arena, &extension->type.extends, type);
        VEC_PUSH(build->arena, &type->extended_by, &extension->type);
    }
}

static void link_handle(Build *build, Type *type) {
    Strings parents = list_split(build->arena, xml_attribute(type->node, "parent"));
    const Declaration *parent =
        parents.count ? build_find(build, parents.items[parents.count - 1]) : NULL;
    if (!parent || parent->type.kind != TYPE_HANDLE)
        return;
    /* Whoever walks up the parents must come to an end. */
    for (const Type *above = &parent->type; above; above = above->parent)
        if (above == type)
            return;
    type->parent = &parent->type;
}

static void link_command(Build *build, const Type *type) {
    const Member *last = type->members.count ? &type->members.items[type->members.count - 1] : NULL;
    if (last && last->type->kind == TYPE_HANDLE && last->pointers == 1 && !last->is_const)
        VEC_PUSH(build->arena, &((Type *)last->type)->creators, type);
}

void build_links(Build *build) {
    drop_foreign_types(build);
    for (size_t i = 0; i < build->declared.count; i++) {
        Type *type = &build->declared.items[i]->type;
        if (build->declared.items[i]->dropped)
            continue;
        VEC_PUSH(build->arena, &build->registry->types, type);
        if (type->kind == TYPE_STRUCT)
            link_struct(build, type);
        else if (type->kind == TYPE_HANDLE)
            link_handle(build, type);
        else if (type->kind == TYPE_COMMAND)
            link_command(build, type);
    }
}
