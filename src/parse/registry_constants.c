/* <enums>, and the enumerants that versions and extensions add. */
#include "parse/condition.h"
#include "parse/registry_build.h"

#include <stdlib.h>

/* The registry's rule for the values that extensions add to an enumeration. */
enum { EXTENSION_BASE = 1000000000, EXTENSION_BLOCK = 1000 };

/* An integer as C headers write it: 16, 0x10, -1, (~0U), (~0ULL) or (~0U-1). */
static bool read_integer(const char *text, Wide *value) {
    text += strspn(text, "( ");
    bool complement = *text == '~';
    text += complement;
    if (!wide_scan(&text, value) || *value > UINT64_MAX || *value < INT64_MIN)
        return false;
    size_t suffix = strspn(text, "uUlL");
    if (complement)
        *value = (suffix > 1 ? (Wide)UINT64_MAX : (Wide)UINT32_MAX) - *value;
    text += suffix;
    Wide addend = 0;
    if (*text == '-' && wide_scan(&text, &addend) && addend >= INT64_MIN)
        *value += addend;
    return !text[strspn(text, ") ")];
}

static bool read_value(const Build *build, const XmlNode *node, unsigned extension_number,
                       Constant *constant) {
    const char *value = xml_attribute(node, "value");
    const char *bit = xml_attribute(node, "bitpos");
    const char *offset = xml_attribute(node, "offset");
    Wide number = 0;
    if (value && !constant->type && strchr(value, '.')) {
        constant->real = strtod(value, NULL);
        constant->type = registry_type(build->registry, "float");
        return true;
    }
    const char *text = value ? value : bit ? bit : offset;
    if (!read_integer(text, &number) || (!value && bit && (number < 0 || number > 63)))
        return diag_error(build_place(build, node), "%s has the bad value \"%s\"", constant->name,
                          text);
    if (value) {
        constant->value = number;
    } else if (bit) {
        constant->value = (Wide)1 << (unsigned)number;
    } else {
        const char *other = xml_attribute(node, "extnumber");
        Wide block = other ? build_number(other) : extension_number;
        constant->value = EXTENSION_BASE + (block - 1) * EXTENSION_BLOCK + number;
        if (xml_attribute(node, "dir"))
            constant->value = -constant->value;
    }
    if (!constant->type) {
        const Declaration *stated = build_find(build, xml_attribute(node, "type"));
        const char *fitting = constant->value > UINT32_MAX ? "uint64_t" : "uint32_t";
        constant->type = stated ? &stated->type : registry_type(build->registry, fitting);
    }
    return true;
}

/* Before the `alias` attribute, `value` held the other name. */
static const char *alias_target(const XmlNode *node) {
    const char *value = xml_attribute(node, "value");
    return value && str_starts(value, "VK_") ? value : xml_attribute(node, "alias");
}

bool build_constant(Build *build, const XmlNode *node, Type *type, unsigned extension_number,
                    const char *provided_by) {
    const char *name = build_need(build, node, "name");
    const char *value = xml_attribute(node, "value");
    if (!name)
        return false;
    if (alias_target(node)) {
        VEC_PUSH(build->arena, &build->constant_aliases,
                 (ConstantAlias){name, alias_target(node), provided_by});
        return true;
    }
    bool defines = value || xml_attribute(node, "bitpos") || xml_attribute(node, "offset");
    if (!defines || (value && value[0] == '"'))
        return true;
    Constant *constant = map_get(&build->registry->constant_names, name);
    if (constant) {
        constant->provided_by = condition_or(build->arena, constant->provided_by, provided_by);
        return build_check_provider(build, node, constant->provided_by);
    }
    constant = ARENA_NEW(build->arena, Constant);
    *constant = (Constant){.name = name,
                           .type = type,
                           .provided_by = provided_by,
                           .protect = xml_attribute(node, "protect")};
    if (!read_value(build, node, extension_number, constant))
        return false;
    map_put(build->arena, &build->registry->constant_names, name, constant);
    if (type)
        VEC_PUSH(build->arena, &type->values, constant);
    return true;
}

bool build_constants(Build *build) {
    XML_EACH(group, build->root, "enums") {
        Declaration *declaration = build_find(build, xml_attribute(group, "name"));
        Type *type = declaration ? &declaration->type : NULL;
        const char *kind = xml_attribute(group, "type");
        if (type && type->kind != TYPE_ENUM && type->kind != TYPE_BITS)
            continue;
        if (type && kind && str_equal(kind, "bitmask")) {
            type->kind = TYPE_BITS;
            type->is_signed = false;
            type->size = type->align = build_number(xml_attribute(group, "bitwidth")) == 64 ? 8 : 4;
        }
        XML_EACH(node, group, "enum") {
            if (build_applies(node) && !build_constant(build, node, type, 0, NULL))
                return false;
        }
    }
    return true;
}

void build_constant_aliases(Build *build) {
    Map *names = &build->registry->constant_names;
    bool progress = true;
    for (int round = 0; progress && round < INPUT_NESTING_LIMIT; round++) {
        progress = false;
        for (size_t i = 0; i < build->constant_aliases.count; i++) {
            ConstantAlias *alias = &build->constant_aliases.items[i];
            Constant *target = alias->target ? map_get(names, alias->target) : NULL;
            if (!target)
                continue;
            if (!map_get(names, alias->name)) {
                map_put(build->arena, names, alias->name, target);
                VEC_PUSH(build->arena, &target->aliases, alias->name);
            }
            if (alias->provided_by)
                target->provided_by =
                    condition_or(build->arena, target->provided_by, alias->provided_by);
            alias->target = NULL;
            progress = true;
        }
    }
}
