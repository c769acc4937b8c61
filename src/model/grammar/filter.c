/* The types and families that a slot may ask for. */
#include "model/grammar/phrases.h"
#include "model/terms.h"

static const char *const family_names[] = {[FAMILY_INT] = "int",
                                           [FAMILY_REAL] = "real",
                                           [FAMILY_NUMBER] = "number",
                                           [FAMILY_ENUM] = "enum",
                                           [FAMILY_FLAGS] = "flags",
                                           [FAMILY_BIT] = "bit",
                                           [FAMILY_HANDLE] = "handle",
                                           [FAMILY_STRUCT] = "struct",
                                           [FAMILY_ARRAY] = "array",
                                           [FAMILY_POINTER] = "pointer",
                                           [FAMILY_ELEMENT] = "element",
                                           [FAMILY_FEATURE] = "feature",
                                           [FAMILY_EXTENSION] = "extension",
                                           [FAMILY_LIMIT] = "limit",
                                           [FAMILY_CHAIN] = "chain",
                                           [FAMILY_CHAINED] = "chained",
                                           [FAMILY_LITERAL] = "literal",
                                           [FAMILY_VARYING] = "varying",
                                           [FAMILY_OPTIONAL] = "optional",
                                           [FAMILY_THIS] = "this"};

bool filter_from_name(const Registry *registry, const char *name, Filter *filter) {
    for (size_t i = FAMILY_INT; i < COUNT_OF(family_names); i++)
        if (str_equal(name, family_names[i])) {
            *filter = (Filter){(Family)i, NULL};
            return true;
        }
    const Type *type = registry_type(registry, name);
    if (!type && !str_starts(name, "Vk") && !str_starts(name, "Ve") && !str_starts(name, "vk"))
        return false;
    *filter = (Filter){FAMILY_NAMED, type};
    return true;
}

static bool is_literal(const Expr *e) {
    return e->kind == EXPR_INT || e->kind == EXPR_REAL || e->kind == EXPR_CONSTANT ||
           e->kind == EXPR_NULL;
}

static bool accepts_value(Filter filter, const Expr *e) {
    TypeKind kind = e->type->kind;
    bool record = kind == TYPE_STRUCT || kind == TYPE_UNION;
    switch (filter.family) {
    case FAMILY_NAMED:
        if (e->depth && (!record || expr_is_array(e)))
            return false;
        return filter.type && (e->type == filter.type || e->type == filter.type->bits);
    case FAMILY_INT:
        return !e->depth && kind == TYPE_INT;
    case FAMILY_REAL:
        return !e->depth && kind == TYPE_FLOAT;
    case FAMILY_NUMBER:
        return !e->depth && (kind == TYPE_INT || kind == TYPE_FLOAT);
    case FAMILY_ENUM:
        return !e->depth && (kind == TYPE_ENUM || kind == TYPE_BITS);
    case FAMILY_FLAGS:
        return !e->depth && (kind == TYPE_FLAGS || kind == TYPE_BITS);
    case FAMILY_BIT:
        if (e->kind == EXPR_CONSTANT &&
            (e->constant->value & (e->constant->value - 1) || !e->constant->value))
            return false;
        return !e->depth && kind == TYPE_BITS;
    case FAMILY_HANDLE:
        return !e->depth && kind == TYPE_HANDLE;
    case FAMILY_STRUCT:
        return record && !expr_is_array(e);
    case FAMILY_ARRAY:
        return expr_is_array(e);
    case FAMILY_POINTER:
        return e->depth > 0 || kind == TYPE_FUNCTION;
    case FAMILY_ELEMENT:
        return e->kind == EXPR_INDEX;
    case FAMILY_LIMIT:
        while (e->kind == EXPR_MEMBER || e->kind == EXPR_INDEX)
            e = e->args[0];
        return expr_is_builtin(e, BUILTIN_LIMIT);
    case FAMILY_CHAIN:
        return expr_is_builtin(e, BUILTIN_CHAIN);
    case FAMILY_CHAINED:
        return expr_is_builtin(e, BUILTIN_CHAINED);
    case FAMILY_VARYING:
        return !is_literal(e);
    case FAMILY_OPTIONAL:
        return e->kind == EXPR_MEMBER && e->member->pointers && e->member->optional;
    case FAMILY_THIS:
        return e->kind == EXPR_THIS;
    default:
        return false;
    }
}

bool filter_accepts(const Registry *registry, Filter filter, const Expr *e) {
    if (filter.family == FAMILY_ANY)
        return true;
    if (!e)
        return false;
    if (filter.family == FAMILY_LITERAL)
        return is_literal(e);
    if (e->kind == EXPR_NAME)
        return (filter.family == FAMILY_FEATURE && registry_feature(registry, e->name)) ||
               (filter.family == FAMILY_EXTENSION && registry_extension(registry, e->name));
    return e->kind != EXPR_NULL && e->type && accepts_value(filter, e);
}
