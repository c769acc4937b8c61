#include "model/lower.h"

#include "model/terms.h"
#include "model/typing.h"

bool expr_is_scalar(const Expr *e) {
    return is_value(e) && !type_is_record(e->type) && e->type->kind != TYPE_VOID;
}

bool expr_is_leaf(const Expr *e) {
    const Expr *root = e;
    while (root->kind == EXPR_MEMBER || root->kind == EXPR_INDEX)
        root = root->args[0];
    if (root->kind == EXPR_APPLY)
        return root->term->kind != TERM_DEFINE && root->term->builtin < BUILTIN_FORMAT;
    return root != e || e->kind == EXPR_THIS;
}

static const Expr *lower_node(const Builder *b, const Expr *e);

static const Expr *with_arg(const Builder *b, const Expr *e, unsigned position, const Expr *arg) {
    const Expr **args = arena_copy(b->arena, e->args, e->count * sizeof(const Expr *));
    args[position] = arg;
    const Expr *length = expr_is_builtin(e, BUILTIN_COUNT) ? expr_length(b, arg) : NULL;
    return lower_node(b, length ? length : expr_with_args(b, e, args));
}

/* f(P ? x : y) is P ? f(x) : f(y). */
static const Expr *lift_choice(const Builder *b, const Expr *e, unsigned position) {
    const Expr *choice = e->args[position];
    const Expr *args[] = {choice->args[0], with_arg(b, e, position, choice->args[1]),
                          with_arg(b, e, position, choice->args[2])};
    Expr *lifted = expr_node(b, EXPR_IF, e->type, 3, args);
    lifted->depth = e->depth;
    return lifted;
}

static void add_equalities(const Builder *b, const Expr *x, const Expr *y, Exprs *parts) {
    if (x->depth > 0 && x->member->pointers == 0) {
        unsigned extent = x->member->extent[x->kind == EXPR_INDEX];
        for (unsigned i = 0; i < extent; i++)
            add_equalities(b, expr_binary(b, EXPR_INDEX, x, expr_int(b, i)),
                           expr_binary(b, EXPR_INDEX, y, expr_int(b, i)), parts);
        return;
    }
    const Expr *equal = expr_binary(b, EXPR_EQ, x, y);
    VEC_PUSH(b->arena, parts, equal ? lower_node(b, equal) : expr_unknown(b, "equal", NULL));
}

static const Expr *records_equal(const Builder *b, const Expr *x, const Expr *y) {
    if (x->type->kind == TYPE_COMMAND)
        return expr_binary(b, EXPR_EQ, expr_apply(b, "order", 1, &x),
                           expr_apply(b, "order", 1, &y));
    Exprs parts = {0};
    for (size_t i = 0; i < x->type->members.count; i++) {
        const Expr *left = expr_member(b, x, x->type->members.items[i].name);
        const Expr *right = expr_member(b, y, x->type->members.items[i].name);
        if (!left || !right)
            return NULL;
        add_equalities(b, left, right, &parts);
    }
    return parts.count ? expr_make(b, EXPR_AND, (unsigned)parts.count, parts.items) : NULL;
}

/* What a device reports is so whether or not the application has chained the structure to ask. */
static bool is_reported(const Expr *x) {
    return expr_is_builtin(x, BUILTIN_CHAINED) && x->args[0]->kind == EXPR_APPLY &&
           x->args[0]->term->kind == TERM_FACT && x->args[0]->type->returned_only;
}

/* A simpler formula for `x != NULL`, or NULL. */
static const Expr *presence(const Builder *b, const Expr *x) {
    if (x->kind == EXPR_THIS || (x->kind == EXPR_MEMBER && is_of(x, TYPE_STRUCT)) || is_reported(x))
        return expr_bool(b, true);
    if (expr_is_builtin(x, BUILTIN_LAST))
        return expr_apply(b, "called", 1, x->args);
    if (x->kind == EXPR_INDEX && x->args[1]->kind == EXPR_LATEST && is_record(x))
        return expr_binary(b, EXPR_GE, x->args[1], expr_int(b, 0));
    return NULL;
}

static const Expr *lower_equality(const Builder *b, const Expr *e) {
    const Expr *x = e->args[0];
    const Expr *y = e->args[1];
    const Expr *plain = NULL;
    ExprKind sense = EXPR_NE;
    if (x->kind == EXPR_NULL || y->kind == EXPR_NULL) {
        plain = presence(b, x->kind == EXPR_NULL ? y : x);
    } else if (is_value(x) && is_value(y) && type_is_record(x->type)) {
        plain = records_equal(b, x, y);
        sense = EXPR_EQ;
    }
    if (!plain)
        return e;
    return e->kind == sense ? plain : expr_unary(b, EXPR_NOT, plain);
}

/* What enclosing(s, T) is, where the path to `s` shows it; else NULL. */
static const Expr *holder_in_path(const Builder *b, const Expr *e) {
    const Type *wanted = e->args[1]->type;
    for (const Expr *at = e->args[0];;) {
        bool in_chain = expr_is_builtin(at, BUILTIN_CHAINED);
        if (at->kind != EXPR_MEMBER && at->kind != EXPR_INDEX && !in_chain)
            return NULL;
        at = at->args[0];
        if (at->type == wanted && is_record(at))
            return at;
        for (size_t i = 0; in_chain && i < wanted->extends.count; i++)
            if (wanted->extends.items[i] == at->type)
                return expr_apply(b, "chained", 2, (const Expr *[]){at, e->args[1]});
    }
}

const Expr *expr_as_written(const Builder *b, const Expr *e) {
    if (e->kind != EXPR_MEMBER || !e->member->replacement)
        return e;
    Expr *own = arena_copy(b->arena, e, sizeof *e);
    own->as_written = true;
    return own;
}

const Expr *expr_effective(const Builder *b, const Expr *e) {
    if (e->kind != EXPR_MEMBER || !e->member->replacement || e->as_written)
        return NULL;
    const Member *wide = e->member->replacement;
    const Expr *args[] = {e->args[0], expr_name(b, wide->owner->name)};
    const Expr *chained = expr_apply(b, "chained", COUNT_OF(args), args);
    return expr_ternary(b, EXPR_IF, expr_binary(b, EXPR_NE, chained, expr_null(b)),
                        expr_member(b, chained, wide->name), expr_as_written(b, e));
}

/* Whether the result depends on which branch of its argument is taken, beyond the value. */
static bool must_lift(const Expr *e, const Expr *choice) {
    return !expr_is_scalar(choice) ||
           (expr_is_builtin(e, BUILTIN_KNOWN) && choice->args[2]->as_written);
}

/* Lowers a node whose arguments are in plain form. */
static const Expr *lower_node(const Builder *b, const Expr *e) {
    if (e->kind == EXPR_APPLY && e->term->kind == TERM_DEFINE)
        return expr_lower(b, term_expand(b, e));
    for (unsigned i = 0; e->kind != EXPR_IF && i < e->count; i++)
        if (e->args[i]->kind == EXPR_IF && must_lift(e, e->args[i]))
            return lift_choice(b, e, i);
    if (e->kind == EXPR_EQ || e->kind == EXPR_NE)
        return lower_equality(b, e);
    const Expr *holder = expr_is_builtin(e, BUILTIN_ENCLOSING) ? holder_in_path(b, e) : NULL;
    if (holder)
        return holder;
    if (e->kind != EXPR_MEMBER && e->kind != EXPR_INDEX)
        return e;
    const Expr *base = e->args[0];
    if (base->kind == EXPR_NULL)
        return e->depth || e->type->kind == TYPE_HANDLE
                   ? base
                   : expr_unknown(b, "read through NULL", e->type);
    if (e->kind == EXPR_MEMBER && base->kind == EXPR_INDEX && base->args[1]->kind == EXPR_INT &&
        base->args[1]->value == 0 && is_record(base->args[0]))
        e = expr_with_args(b, e, base->args);
    const Expr *effective = expr_effective(b, e);
    return effective ? effective : e;
}

const Expr *expr_lower(const Builder *b, const Expr *e) {
    const Expr **args = NULL;
    for (unsigned i = 0; i < e->count; i++) {
        const Expr *arg = expr_lower(b, e->args[i]);
        if (arg != e->args[i] && !args)
            args = arena_copy(b->arena, e->args, e->count * sizeof(const Expr *));
        if (args)
            args[i] = arg;
    }
    if (!args)
        return lower_node(b, e);
    const Expr *length = expr_is_builtin(e, BUILTIN_COUNT) ? expr_length(b, args[0]) : NULL;
    return lower_node(b, length ? length : expr_with_args(b, e, args));
}
