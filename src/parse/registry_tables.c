/* The features and properties of a device, and the table of formats. */
#include "parse/registry_build.h"

typedef VEC(const Member *) Members;

/* The members of one name, from every structure of features or every structure of properties. */
typedef struct Namesakes {
    Members members;
} Namesakes;

typedef struct Gathering {
    Arena *arena;
    Map by_name;
    VEC(Namesakes *) groups;
} Gathering;

enum { RANK_CORE, RANK_SUMMARY, RANK_KHR, RANK_EXT, RANK_VENDOR };

/* Lower for a structure that more devices know. VkPhysicalDeviceVulkan12Features and its like only
 * repeat what the structures of promoted extensions declare. */
static int rank(const Member *member) {
    const char *name = member->owner->name;
    const char *suffix = name_suffix(name);
    if (!*suffix)
        return str_starts(name, "VkPhysicalDeviceVulkan1") ? RANK_SUMMARY : RANK_CORE;
    return str_equal(suffix, "KHR") ? RANK_KHR : str_equal(suffix, "EXT") ? RANK_EXT : RANK_VENDOR;
}

static void gather(Gathering *gathering, const Type *type) {
    for (size_t i = 0; type && i < type->members.count; i++) {
        const Member *member = &type->members.items[i];
        if (str_equal(member->name, "sType") || str_equal(member->name, "pNext"))
            continue;
        Namesakes *group = map_get(&gathering->by_name, member->name);
        if (!group) {
            group = ARENA_NEW(gathering->arena, Namesakes);
            map_put(gathering->arena, &gathering->by_name, member->name, group);
            VEC_PUSH(gathering->arena, &gathering->groups, group);
        }
        VEC_PUSH(gathering->arena, &group->members, member);
        const Member **items = group->members.items;
        for (size_t at = group->members.count - 1; at && rank(items[at - 1]) > rank(member); at--) {
            items[at] = items[at - 1];
            items[at - 1] = member;
        }
    }
}

static void gather_chain(Gathering *gathering, const Registry *registry, const char *name) {
    const Type *head = registry_type(registry, name);
    if (!head)
        head = registry_type(registry, arena_printf(gathering->arena, "%sKHR", name));
    for (size_t i = 0; head && i < head->extended_by.count; i++)
        gather(gathering, head->extended_by.items[i]);
}

static const char *qualified(Arena *arena, const char *owner, const Member *member) {
    return arena_printf(arena, "%s::%s", owner, member->name);
}

static void add_names(Arena *arena, Map *names, const Member *member,
                      const Capability *capability) {
    const Type *owner = member->owner;
    const char *link = xml_attribute(member->node, "featurelink");
    map_put(arena, names, qualified(arena, owner->name, member), capability);
    for (size_t i = 0; i < owner->aliases.count; i++)
        map_put(arena, names, qualified(arena, owner->aliases.items[i], member), capability);
    if (link)
        map_put(arena, names, link, capability);
}

static void add_group(Registry *registry, const Members *group, bool is_feature) {
    Arena *arena = registry->arena;
    Map *names = is_feature ? &registry->feature_names : &registry->property_names;
    const Member *first = group->items[0];
    bool first_is_meant = group->count == 1 || rank(first) <= RANK_SUMMARY ||
                          (is_feature && rank(first) < rank(group->items[1]));
    Capability *capability = NULL;
    for (size_t i = 0; i < group->count; i++) {
        const Member *member = group->items[i];
        if (!capability || rank(member) != RANK_SUMMARY) {
            bool bare = i == 0 && first_is_meant;
            capability = ARENA_NEW(arena, Capability);
            capability->name = bare ? member->name : qualified(arena, member->owner->name, member);
            map_put(arena, names, capability->name, capability);
            if (is_feature)
                VEC_PUSH(arena, &registry->features, capability);
            else
                VEC_PUSH(arena, &registry->properties, capability);
        }
        VEC_PUSH(arena, &capability->members, member);
        add_names(arena, names, member, capability);
        /* The text tells namesakes apart as "meshShader" and "meshShaderNV". */
        const char *suffix = name_suffix(member->owner->name);
        if (group->count > 1 && *suffix)
            map_put(arena, names, arena_printf(arena, "%s%s", member->name, suffix), capability);
    }
}

void build_capabilities(Build *build) {
    Registry *registry = build->registry;
    Arena scratch = {0};
    Gathering features = {.arena = &scratch};
    gather(&features, registry_type(registry, "VkPhysicalDeviceFeatures"));
    gather_chain(&features, registry, "VkPhysicalDeviceFeatures2");
    for (size_t i = 0; i < features.groups.count; i++)
        add_group(registry, &features.groups.items[i]->members, true);

    Gathering properties = {.arena = &scratch};
    gather(&properties, registry_type(registry, "VkPhysicalDeviceLimits"));
    gather(&properties, registry_type(registry, "VkPhysicalDeviceSparseProperties"));
    gather(&properties, registry_type(registry, "VkPhysicalDeviceProperties"));
    gather_chain(&properties, registry, "VkPhysicalDeviceProperties2");
    for (size_t i = 0; i < properties.groups.count; i++)
        add_group(registry, &properties.groups.items[i]->members, false);
    arena_free(&scratch);
}

static unsigned number_of(const XmlNode *node, const char *attribute) {
    return build_number(xml_attribute(node, attribute));
}

static const Constant *constant_of(const Build *build, const XmlNode *node, const char *attribute) {
    const char *name = xml_attribute(node, attribute);
    return name ? registry_constant(build->registry, name) : NULL;
}

static bool read_format(Build *build, const XmlNode *node, Format *format) {
    Arena *arena = build->arena;
    format->class_name = build_need(build, node, "class");
    if (!format->class_name)
        return false;
    format->compressed = xml_attribute(node, "compressed");
    format->chroma = xml_attribute(node, "chroma");
    format->block_size = number_of(node, "blockSize");
    format->texels_per_block = number_of(node, "texelsPerBlock");
    format->packed = number_of(node, "packed");
    Strings extent = list_split(arena, xml_attribute(node, "blockExtent"));
    for (size_t i = 0; i < 3; i++)
        format->block_extent[i] = i < extent.count ? build_number(extent.items[i]) : 1;
    XML_EACH(part, node, "component") {
        const char *name = build_need(build, part, "name");
        const char *numeric = name ? build_need(build, part, "numericFormat") : NULL;
        if (!numeric)
            return false;
        VEC_PUSH(arena, &format->components,
                 (FormatComponent){name[0], number_of(part, "bits"), numeric});
    }
    XML_EACH(plane, node, "plane") {
        VEC_PUSH(arena, &format->planes,
                 (FormatPlane){number_of(plane, "widthDivisor"), number_of(plane, "heightDivisor"),
                               constant_of(build, plane, "compatible")});
    }
    return true;
}

bool build_formats(Build *build) {
    Registry *registry = build->registry;
    XML_EACH(list, build->root, "formats") {
        XML_EACH(node, list, "format") {
            Format *format = ARENA_NEW(build->arena, Format);
            format->constant = constant_of(build, node, "name");
            if (!format->constant)
                continue;
            if (!read_format(build, node, format))
                return false;
            VEC_PUSH(build->arena, &registry->formats, format);
            map_put_bytes(build->arena, &registry->format_values, &format->constant->value,
                          sizeof(Wide), format);
        }
    }
    return true;
}
