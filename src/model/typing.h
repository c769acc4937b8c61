/* The type rules that the constructors of formulas share. Internal to src/model/. */
#ifndef VKEDGE_MODEL_TYPING_H
#define VKEDGE_MODEL_TYPING_H

#include "model/expr.h"

/* Families: the types of parameters that take any type of one kind. */
extern const Type FAMILY_FLAGS, FAMILY_ENUM, FAMILY_HANDLE, FAMILY_STRUCT, FAMILY_NAME;
extern const Type TYPE_OF_NULL;

/* For a core name that the revision lacks: that of the extension from which it was later promoted,
 * if the revision has that one, and else `name` itself. */
const char *name_before_promotion(const Registry *registry, const char *name);
/* A type of the registry, `bool`, `int`, `real` or a family; NULL for any other name. */
const Type *type_named(const Registry *registry, const char *name);
bool type_is_family(const Type *type);

static inline bool type_is_mask(const Type *type) {
    return type->kind == TYPE_FLAGS || type->kind == TYPE_BITS;
}

static inline bool type_is_record(const Type *type) {
    return type->kind == TYPE_STRUCT || type->kind == TYPE_UNION || type->kind == TYPE_COMMAND;
}

/* Whether `e` is one value, and not a pointer, an array, a name or a domain. */
static inline bool is_value(const Expr *e) {
    return e->depth == 0 && e->kind != EXPR_NAME && e->kind < EXPR_RANGE;
}

static inline bool is_of(const Expr *e, TypeKind kind) {
    return e->type->kind == kind && is_value(e);
}

static inline bool is_mask(const Expr *e) {
    return type_is_mask(e->type) && is_value(e);
}

bool is_integer(const Expr *e);
bool is_number(const Expr *e);
/* Whether `e` is a structure or call, or points to one. */
bool is_record(const Expr *e);

/* A node with a copy of `args`. Unchecked. */
Expr *expr_node(const Builder *b, ExprKind kind, const Type *type, unsigned count,
                const Expr *const *args);
/* Applies one of a name's overloads, or gives NULL. */
const Expr *expr_apply_term(const Builder *b, const Term *term, unsigned count,
                            const Expr *const *args);

#endif
