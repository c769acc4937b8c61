/* The leaves of formulas, and operations on whole trees. */
#include "model/expr.h"

#include "base/text.h"
#include "model/terms.h"
#include "model/typing.h"

Expr *expr_node(const Builder *b, ExprKind kind, const Type *type, unsigned count,
                const Expr *const *args) {
    Expr *e = arena_alloc(b->arena, sizeof(Expr) + count * sizeof(const Expr *));
    const Expr **copy = (const Expr **)(e + 1);
    for (unsigned i = 0; i < count; i++)
        copy[i] = args[i];
    e->kind = kind;
    e->type = type;
    e->count = count;
    e->args = copy;
    return e;
}

static Expr *atom(const Builder *b, ExprKind kind, const Type *type, const char *name, Wide value) {
    if (!type)
        return NULL;
    Expr *e = expr_node(b, kind, type, 0, NULL);
    e->name = name;
    e->value = value;
    return e;
}

const Expr *expr_bool(const Builder *b, bool value) {
    return atom(b, EXPR_BOOL, b->registry->boolean, NULL, value);
}

const Expr *expr_int(const Builder *b, Wide value) {
    return atom(b, EXPR_INT, b->registry->integer, NULL, value);
}

const Expr *expr_typed_int(const Builder *b, const Type *type, Wide value) {
    if (type && type->kind == TYPE_BOOL)
        return expr_bool(b, value != 0);
    if (type && type->kind == TYPE_FLOAT)
        return expr_real(b, (double)value);
    return atom(b, EXPR_INT, type, NULL, value);
}

const Expr *expr_real(const Builder *b, double value) {
    Expr *e = expr_node(b, EXPR_REAL, b->registry->real, 0, NULL);
    e->real = value;
    return e;
}

const Expr *expr_constant(const Builder *b, const Constant *constant) {
    if (!constant || !constant->type)
        return NULL;
    Expr *e = expr_node(b, EXPR_CONSTANT, constant->type, 0, NULL);
    e->constant = constant;
    e->name = constant->name;
    e->value = constant->value;
    e->real = constant->real;
    return e;
}

const Expr *expr_null(const Builder *b) {
    return atom(b, EXPR_NULL, &TYPE_OF_NULL, NULL, 0);
}

const Expr *expr_name(const Builder *b, const char *name) {
    if (!name)
        return NULL;
    const Type *type = registry_type(b->registry, name);
    return type ? atom(b, EXPR_NAME, type, type->name, 0)
                : atom(b, EXPR_NAME, &FAMILY_NAME, name, 0);
}

const Expr *expr_this(const Builder *b, const Type *entity) {
    return atom(b, EXPR_THIS, entity, NULL, 0);
}

const Expr *expr_variable(const Builder *b, const char *name, const Type *type) {
    return atom(b, EXPR_VARIABLE, type, name, 0);
}

const Expr *expr_fresh_variable(const Builder *b, const char *name, const Type *type) {
    Expr *e = atom(b, EXPR_VARIABLE, type, name, 0);
    if (e)
        e->value = (Wide)(uintptr_t)e;
    return e;
}

const Expr *expr_cell(const Builder *b, size_t number, const char *name, const Type *type) {
    return atom(b, EXPR_CELL, type, name, (Wide)number);
}

const Expr *expr_unknown(const Builder *b, const char *words, const Type *type) {
    return atom(b, EXPR_UNKNOWN, type ? type : b->registry->boolean, words, 0);
}

const Expr *expr_member(const Builder *b, const Expr *base, const char *name) {
    if (!base || !is_record(base))
        return NULL;
    const Member *member = type_member(base->type, name);
    if (!member || !member->type)
        return NULL;
    Expr *e = expr_node(b, EXPR_MEMBER, member->type, 1, &base);
    e->member = member;
    e->name = member->name;
    e->depth = member->pointers + (member->extent[0] > 0) + (member->extent[1] > 0);
    return e;
}

const Expr *expr_with_args(const Builder *b, const Expr *e, const Expr *const *args) {
    Expr *copy = expr_node(b, e->kind, e->type, e->count, args);
    const Expr *const *copied_args = copy->args;
    *copy = *e;
    copy->args = copied_args;
    return copy;
}

/* The binders that enclose two trees under comparison, innermost first. */
typedef struct Pairing {
    const Expr *x, *y;
    const struct Pairing *outer;
} Pairing;

static bool same_variable(const Expr *x, const Expr *y) {
    return x->value == y->value && str_equal(x->name, y->name);
}

static bool variables_equal(const Expr *x, const Expr *y, const Pairing *pairing) {
    for (; pairing; pairing = pairing->outer) {
        bool x_bound = same_variable(x, pairing->x);
        bool y_bound = same_variable(y, pairing->y);
        if (x_bound || y_bound)
            return x_bound && y_bound;
    }
    return same_variable(x, y);
}

static bool nodes_equal(const Expr *x, const Expr *y, const Pairing *pairing) {
    switch (x->kind) {
    case EXPR_BOOL:
    case EXPR_INT:
    case EXPR_CELL:
        return x->value == y->value;
    case EXPR_REAL:
        return x->real == y->real;
    case EXPR_CONSTANT:
        return x->constant == y->constant;
    case EXPR_NAME:
    case EXPR_UNKNOWN:
        return str_equal(x->name, y->name);
    case EXPR_VARIABLE:
        return variables_equal(x, y, pairing);
    case EXPR_MEMBER:
        return str_equal(x->member->name, y->member->name);
    case EXPR_APPLY:
        return x->term == y->term;
    default:
        return true;
    }
}

static bool trees_equal(const Expr *x, const Expr *y, const Pairing *pairing) {
    if (x == y && !pairing)
        return true;
    if (x->kind != y->kind || x->count != y->count || !nodes_equal(x, y, pairing))
        return false;
    if (expr_is_binder(x)) {
        Pairing inner = {x->args[0], y->args[0], pairing};
        return trees_equal(x->args[1], y->args[1], pairing) &&
               trees_equal(x->args[2], y->args[2], &inner);
    }
    for (unsigned i = 0; i < x->count; i++)
        if (!trees_equal(x->args[i], y->args[i], pairing))
            return false;
    return true;
}

bool expr_equal(const Expr *x, const Expr *y) {
    return x && y ? trees_equal(x, y, NULL) : x == y;
}

bool expr_contains(const Expr *e, ExprKind kind) {
    if (e->kind == kind)
        return true;
    for (unsigned i = 0; i < e->count; i++)
        if (expr_contains(e->args[i], kind))
            return true;
    return false;
}

bool expr_mentions(const Expr *e, const Expr *part) {
    if (e->kind == part->kind && expr_equal(e, part))
        return true;
    if (expr_is_binder(e) && expr_equal(e->args[0], part))
        return expr_mentions(e->args[1], part);
    for (unsigned i = 0; i < e->count; i++)
        if (expr_mentions(e->args[i], part))
            return true;
    return false;
}

/* Types are worked out again, because a term's body has families where its arguments have types of
 * their own. */
static const Expr *rebuild(const Builder *b, const Expr *e, const Expr *const *args) {
    const Expr *typed = NULL;
    if (e->kind == EXPR_MEMBER && !e->as_written)
        typed = expr_member(b, args[0], e->member->name);
    else if (e->kind == EXPR_APPLY)
        typed = expr_apply_term(b, e->term, e->count, args);
    else
        typed = expr_make(b, e->kind, e->count, args);
    return typed ? typed : expr_with_args(b, e, args);
}

static const Expr *substitute_binder(const Builder *b, const Expr *e, size_t count,
                                     const Expr *const *from, const Expr *const *to) {
    const Expr *domain = expr_substitute_all(b, e->args[1], count, from, to);
    const Expr *variable = expr_fresh_variable(b, e->args[0]->name, domain->type);
    const Expr **inner_from = ARENA_ARRAY(b->arena, const Expr *, 2 * (count + 1));
    const Expr **inner_to = inner_from + count + 1;
    inner_from[0] = e->args[0];
    inner_to[0] = variable;
    for (size_t i = 0; i < count; i++) {
        inner_from[i + 1] = from[i];
        inner_to[i + 1] = to[i];
    }
    const Expr *body = expr_substitute_all(b, e->args[2], count + 1, inner_from, inner_to);
    return rebuild(b, e, (const Expr *[]){variable, domain, body});
}

const Expr *expr_substitute_all(const Builder *b, const Expr *e, size_t count,
                                const Expr *const *from, const Expr *const *to) {
    for (size_t i = 0; i < count; i++)
        if (e->kind == from[i]->kind && expr_equal(e, from[i]))
            return to[i];
    if (expr_is_binder(e)) {
        for (size_t i = 0; i < count; i++)
            if (expr_mentions(e, from[i]))
                return substitute_binder(b, e, count, from, to);
        return e;
    }
    const Expr **args = NULL;
    for (unsigned i = 0; i < e->count; i++) {
        const Expr *arg = expr_substitute_all(b, e->args[i], count, from, to);
        if (arg != e->args[i] && !args)
            args = arena_copy(b->arena, e->args, e->count * sizeof(const Expr *));
        if (args)
            args[i] = arg;
    }
    return args ? rebuild(b, e, args) : e;
}

const Expr *expr_substitute(const Builder *b, const Expr *e, const Expr *from, const Expr *to) {
    return e && from && to ? expr_substitute_all(b, e, 1, &from, &to) : NULL;
}
