#include "model/tables.h"

#include "base/text.h"
#include "model/terms.h"

#include <ctype.h>

bool format_query(const Expr *e, FormatQuery *query) {
    query->plane = e->kind == EXPR_INDEX ? e->args[1] : NULL;
    e = query->plane ? e->args[0] : e;
    if (e->kind != EXPR_MEMBER || !expr_is_builtin(e->args[0], BUILTIN_FORMAT))
        return false;
    query->format = e->args[0]->args[0];
    query->member = e->member;
    return true;
}

/* A number for a name, the same in every revision. */
static Wide name_number(const char *name) {
    return name ? (Wide)(str_hash(name) % 999999937) + 1 : 0;
}

static const FormatComponent *component(const Format *format, char name) {
    for (size_t i = 0; i < format->components.count; i++)
        if (format->components.items[i].name == name)
            return &format->components.items[i];
    return NULL;
}

static const char *numeric_format(const Format *format) {
    return format->components.count ? format->components.items[0].numeric_format : NULL;
}

static Wide plane_member(const Format *format, const char *name, Wide index) {
    bool exists = index >= 0 && index < (Wide)format->planes.count;
    const FormatPlane *plane = exists ? &format->planes.items[index] : NULL;
    if (str_equal(name, "planeCount"))
        return format->planes.count ? format->planes.count : format->constant != NULL;
    if (str_equal(name, "planeWidthDivisor"))
        return plane ? plane->width_divisor : 1;
    if (str_equal(name, "planeHeightDivisor"))
        return plane ? plane->height_divisor : 1;
    const Constant *compatible = plane ? plane->compatible : (index == 0 ? format->constant : NULL);
    return compatible ? compatible->value : 0;
}

static Wide block_member(const Format *format, const char *name) {
    if (str_equal(name, "blockSize"))
        return format->block_size;
    size_t axis = str_equal(name, "blockWidth") ? 0 : 2 - str_equal(name, "blockHeight");
    return format->block_extent[axis] ? format->block_extent[axis] : 1;
}

/* Components are named by their first letters, as in vk.xml: hasDepth and depthBits read `D`. */
static bool row_member(const Format *format, const char *name, Wide plane, Wide *value) {
    if (str_starts(name, "block")) {
        *value = block_member(format, name);
    } else if (str_starts(name, "plane")) {
        *value = plane_member(format, name, plane);
    } else if (str_equal(name, "hasColor")) {
        *value = format->components.count && !component(format, 'D') && !component(format, 'S');
    } else if (str_starts(name, "has")) {
        *value = component(format, name[strlen("has")]) != NULL;
    } else if (str_starts(name, "is")) {
        const char *numeric = numeric_format(format);
        *value = numeric && strcasecmp(numeric, name + strlen("is")) == 0;
    } else if (str_ends(name, "Bits")) {
        const FormatComponent *part = component(format, (char)toupper((unsigned char)name[0]));
        *value = part ? part->bits : 0;
    } else if (str_equal(name, "texelsPerBlock")) {
        *value = format->texels_per_block;
    } else if (str_equal(name, "packed")) {
        *value = format->packed;
    } else if (str_equal(name, "compatibilityClass")) {
        *value = name_number(format->class_name);
    } else if (str_equal(name, "compressed")) {
        *value = format->compressed != NULL;
    } else if (str_equal(name, "compression")) {
        *value = name_number(format->compressed);
    } else if (str_equal(name, "chroma")) {
        const char *digits = format->chroma ? format->chroma : "0";
        return wide_scan(&digits, value);
    } else if (str_equal(name, "componentCount")) {
        *value = format->components.count;
    } else if (str_equal(name, "numericFormat")) {
        *value = name_number(numeric_format(format));
    } else {
        return false;
    }
    return true;
}

bool format_member(const Registry *registry, Wide format, const Member *member, Wide plane,
                   Wide *value) {
    static const Format NO_ROW = {0};
    if (registry->formats.count == 0)
        return false;
    const Format *row = registry_format(registry, format);
    return row_member(row ? row : &NO_ROW, member->name, plane, value);
}

unsigned constant_bytes(const Constant *constant) {
    static const char *const KINDS[] = {"INT", "FLOAT"};
    for (size_t i = 0; constant && i < COUNT_OF(KINDS); i++)
        for (const char *at = constant->name; (at = strstr(at, KINDS[i]));) {
            at += strlen(KINDS[i]);
            Wide bits = 0;
            if (wide_scan(&at, &bits) && bits > 0 && bits <= 128 && bits % 8 == 0)
                return (unsigned)(bits / 8);
        }
    return 0;
}
