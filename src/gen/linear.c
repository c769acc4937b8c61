#include "gen/linear.h"

/* Stand-ins are numbered from here, far above the cells of any scene. */
enum { FIRST_STAND_IN = 1 << 24 };

static bool is_rounded_quotient(const Expr *e) {
    return (expr_is_builtin(e, BUILTIN_FLOOR) || expr_is_builtin(e, BUILTIN_CEIL)) &&
           e->args[0]->kind == EXPR_DIV;
}

static StandIn operands_of(const Expr *e) {
    const Expr *operation = is_rounded_quotient(e) ? e->args[0] : e;
    bool divides = operation->kind == EXPR_DIV || operation->kind == EXPR_MOD;
    if ((divides || (e->kind == EXPR_MUL && !fold_is_literal(e->args[0]))) &&
        !fold_is_literal(operation->args[1]))
        return (StandIn){.term = e, .left = operation->args[0], .right = operation->args[1]};
    if (expr_is_builtin(e, BUILTIN_POW2) || expr_is_builtin(e, BUILTIN_LOG2))
        return (StandIn){.term = e, .right = e->args[0]};
    const Expr *row = e;
    while (row->kind == EXPR_MEMBER || (row->kind == EXPR_INDEX && fold_is_literal(row->args[1])))
        row = row->args[0];
    if (row != e && !e->depth && expr_is_builtin(row, BUILTIN_FORMAT))
        return (StandIn){.term = e, .right = row->args[0]};
    return (StandIn){0};
}

const Expr *linear_form(Linearizer *l, const Expr *e) {
    if (!e->count)
        return e;
    Arena *arena = l->f->b.arena;
    const Expr *form = map_get_bytes(&l->forms, &e, sizeof e);
    if (form)
        return form;
    StandIn stand_in = operands_of(e);
    if (stand_in.term) {
        const Type *type = e->type->kind == TYPE_INT ? l->f->b.registry->integer : e->type;
        form = stand_in.cell =
            fold_cell(l->f, FIRST_STAND_IN + l->stand_ins.count, "stand-in", type);
        VEC_PUSH(arena, &l->stand_ins, arena_copy(arena, &stand_in, sizeof stand_in));
    } else {
        const Expr *args[4] = {0};
        bool changed = false;
        for (unsigned i = 0; i < e->count; i++) {
            args[i] = linear_form(l, e->args[i]);
            changed |= args[i] != e->args[i];
        }
        form = changed ? fold_like(l->f, e, args) : e;
    }
    map_put_bytes(arena, &l->forms, &e, sizeof e, form);
    return form;
}

StandIns linear_stand_ins(Linearizer *l, const Expr *form) {
    Exprs cells = {0};
    StandIns found = {0};
    if (l->stand_ins.count)
        fold_collect(l->f, form, EXPR_CELL, &cells);
    for (size_t i = 0; i < cells.count; i++)
        if (cells.items[i]->value >= FIRST_STAND_IN)
            VEC_PUSH(l->f->b.arena, &found,
                     l->stand_ins.items[cells.items[i]->value - FIRST_STAND_IN]);
    return found;
}

static const Expr *literal_of(Linearizer *l, const Expr *e, const Value *values) {
    return fold_value(l->f, e->type, fold_eval(l->f, e, values));
}

const Expr *linear_fixed(Linearizer *l, const Expr *operand, const Value *values) {
    const Expr *value = literal_of(l, operand, values);
    return fold_is_literal(value) ? fold_binary(l->f, EXPR_EQ, linear_form(l, operand), value)
                                  : l->f->yes;
}

static const Expr *exact_at(Linearizer *l, const StandIn *s, const Expr *operand,
                            const Expr *value) {
    Folder *f = l->f;
    const Expr *there =
        fold_is_literal(value) ? fold_substitute(f, s->term, operand, value) : value;
    if (fold_has_unknown(there))
        return f->yes;
    return fold_implies(f, fold_binary(f, EXPR_EQ, linear_form(l, operand), value),
                        fold_binary(f, EXPR_EQ, s->cell, linear_form(l, there)));
}

/* A product lies above its tangent plane where both factors are on one side of the point, and below
 * it where they are on opposite sides. */
static const Expr *tangent(Linearizer *l, const StandIn *s, const Expr *x, const Expr *y) {
    Folder *f = l->f;
    if (!fold_is_literal(x) || !fold_is_literal(y) ||
        !fold_is_literal(fold_binary(f, EXPR_MUL, x, y)))
        return f->yes;
    const Expr *a = linear_form(l, s->left);
    const Expr *b = linear_form(l, s->right);
    const Expr *plane =
        fold_binary(f, EXPR_ADD, fold_binary(f, EXPR_MUL, y, a), fold_binary(f, EXPR_MUL, x, b));
    plane = fold_binary(f, EXPR_SUB, plane, fold_binary(f, EXPR_MUL, x, y));
    const Expr *all = f->yes;
    for (unsigned quadrant = 0; quadrant < 4; quadrant++) {
        bool a_above = quadrant & 1;
        bool b_above = quadrant & 2;
        const Expr *inside = fold_and(f, fold_binary(f, a_above ? EXPR_GE : EXPR_LE, a, x),
                                      fold_binary(f, b_above ? EXPR_GE : EXPR_LE, b, y));
        all = fold_and(
            f, all,
            fold_implies(f, inside,
                         fold_binary(f, a_above == b_above ? EXPR_GE : EXPR_LE, s->cell, plane)));
    }
    return all;
}

const Expr *linear_axioms(Linearizer *l, const StandIn *s) {
    Folder *f = l->f;
    const Expr *zero = fold_int(f, 0);
    if (s->term->kind == EXPR_MUL)
        return fold_and(f, tangent(l, s, zero, zero),
                        tangent(l, s, fold_int(f, 1), fold_int(f, 1)));
    if (!s->left || s->term->kind == EXPR_DIV || s->right->type->kind == TYPE_FLOAT ||
        s->left->type->kind == TYPE_FLOAT)
        return f->yes;
    const Expr *a = linear_form(l, s->left);
    const Expr *b = linear_form(l, s->right);
    const Expr *bounded =
        fold_and(f, fold_binary(f, EXPR_GE, s->cell, zero), fold_binary(f, EXPR_LE, s->cell, a));
    if (s->term->kind == EXPR_MOD) {
        bounded = fold_and(f, bounded, fold_binary(f, EXPR_LT, s->cell, b));
        bounded = fold_and(
            f, bounded,
            fold_implies(f, fold_binary(f, EXPR_LT, a, b), fold_binary(f, EXPR_EQ, s->cell, a)));
    }
    return fold_implies(
        f, fold_and(f, fold_binary(f, EXPR_GE, a, zero), fold_binary(f, EXPR_GT, b, zero)),
        bounded);
}

const Expr *linear_lemmas(Linearizer *l, const StandIn *s, const Value *values) {
    const Expr *y = literal_of(l, s->right, values);
    if (s->term->kind == EXPR_MUL)
        return tangent(l, s, literal_of(l, s->left, values), y);
    return exact_at(l, s, s->right, y);
}

const Expr *linear_computable(Linearizer *l, const StandIn *s) {
    Folder *f = l->f;
    const Expr *x = s->right;
    if (s->left)
        return s->term->kind == EXPR_MUL ? f->yes : fold_binary(f, EXPR_NE, x, fold_int(f, 0));
    if (expr_is_builtin(s->term, BUILTIN_POW2))
        return fold_and(f, fold_binary(f, EXPR_GE, x, fold_int(f, 0)),
                        fold_binary(f, EXPR_LE, x, fold_int(f, EXPONENT_LIMIT)));
    if (expr_is_builtin(s->term, BUILTIN_LOG2))
        return fold_binary(f, EXPR_GE, x, fold_int(f, 1));
    const Expr *listed = f->no;
    for (size_t i = 0; i < f->b.registry->formats.count; i++)
        listed =
            fold_or(f, listed,
                    fold_binary(f, EXPR_EQ, x,
                                fold_int(f, f->b.registry->formats.items[i]->constant->value)));
    return listed;
}

const Expr *linear_definition(Linearizer *l, const StandIn *s) {
    const Expr *term = fold_substitute(l->f, s->term, s->right, linear_form(l, s->right));
    return fold_binary(l->f, EXPR_EQ, s->cell, term);
}
