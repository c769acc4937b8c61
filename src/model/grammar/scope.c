/* The scope of quantifiers. In "if any element is X, its Y must be Z" the pronoun lies outside the
 * clause that binds it, so the parser leaves a free variable, and the quantifier is widened here.
 */
#include "model/grammar/parser.h"

static const Expr *conjoin(const Builder *b, const Expr *const *parts, unsigned count) {
    const Expr *e = expr_bool(b, true);
    for (unsigned i = 0; i < count; i++)
        e = logic_join(b, EXPR_AND, e, parts[i]);
    return e;
}

static const Expr *widen(const Builder *b, const Expr *e);

/* `guard -> consequent`, or `guard` alone, with the first "any" that is referred to widened. NULL
 * where there is none. */
static const Expr *widen_existential(const Builder *b, const Expr *guard, const Expr *consequent) {
    unsigned count = guard->kind == EXPR_AND ? guard->count : 1;
    const Expr *const *parts = guard->kind == EXPR_AND ? guard->args : &guard;
    for (unsigned i = 0; i < count; i++) {
        if (parts[i]->kind != EXPR_ANY)
            continue;
        const Expr *const *binder = parts[i]->args;
        const Expr *later = conjoin(b, parts + i + 1, count - i - 1);
        if (!expr_mentions(later, binder[0]) &&
            !(consequent && expr_mentions(consequent, binder[0])))
            continue;
        const Expr *before = conjoin(b, parts, i);
        const Expr *body = logic_join(b, EXPR_AND, binder[2], later);
        if (!consequent)
            return logic_join(b, EXPR_AND, before,
                              expr_ternary(b, EXPR_ANY, binder[0], binder[1], body));
        return logic_implies(
            b, before,
            expr_ternary(b, EXPR_ALL, binder[0], binder[1], logic_implies(b, body, consequent)));
    }
    return NULL;
}

/* "Each element must be X if its Y is Z": the part of the guard that needs the variable moves in.
 */
static const Expr *widen_universal(const Builder *b, const Expr *guard, const Expr *all) {
    if (all->kind != EXPR_ALL || !expr_mentions(guard, all->args[0]))
        return NULL;
    return expr_ternary(b, EXPR_ALL, all->args[0], all->args[1],
                        logic_implies(b, guard, all->args[2]));
}

static const Expr *widen(const Builder *b, const Expr *e) {
    if (e->type != b->registry->boolean || !e->count)
        return e;
    const Expr *wider = NULL;
    if (e->kind == EXPR_IMPLIES && !(wider = widen_existential(b, e->args[0], e->args[1])))
        wider = widen_universal(b, e->args[0], e->args[1]);
    if (e->kind == EXPR_AND)
        wider = widen_existential(b, e, NULL);
    if (wider)
        return widen(b, wider);
    const Expr **args = ARENA_ARRAY(b->arena, const Expr *, e->count);
    bool changed = false;
    for (unsigned i = 0; i < e->count; i++) {
        args[i] = widen(b, e->args[i]);
        changed |= args[i] != e->args[i];
    }
    return changed ? expr_with_args(b, e, args) : e;
}

typedef struct Bound Bound;
struct Bound {
    const Expr *variable, *renamed;
    const Bound *outer;
};

static const Bound *find_bound(const Bound *bound, const Expr *variable) {
    while (bound && !expr_equal(bound->variable, variable))
        bound = bound->outer;
    return bound;
}

/* The last use of a free variable: an element that it selects where it can be, else itself. */
static const Expr *free_use(const Expr *e, const Bound *bound) {
    if (e->kind == EXPR_VARIABLE)
        return find_bound(bound, e) ? NULL : e;
    if (expr_is_binder(e)) {
        const Expr *use = free_use(e->args[1], bound);
        return use ? use : free_use(e->args[2], &(Bound){e->args[0], NULL, bound});
    }
    if (e->kind == EXPR_INDEX && e->args[1]->kind == EXPR_VARIABLE && free_use(e->args[1], bound))
        return e;
    for (unsigned i = 0; i < e->count; i++) {
        const Expr *use = free_use(e->args[i], bound);
        if (use)
            return use;
    }
    return NULL;
}

/* Whether the parts of a conjunction select from arrays of different lengths with one index. */
static bool spans_arrays(const Builder *b, const Expr *e) {
    const Expr *first = e->kind == EXPR_AND ? free_use(e->args[0], NULL) : NULL;
    const Expr *length = first && first->kind == EXPR_INDEX ? expr_length(b, first->args[0]) : NULL;
    for (unsigned i = 1; length && i < e->count; i++) {
        const Expr *use = free_use(e->args[i], NULL);
        const Expr *other = use && use->kind == EXPR_INDEX ? expr_length(b, use->args[0]) : NULL;
        if (other && !expr_equal(other, length))
            return true;
    }
    return false;
}

const Expr *scope_close(const Builder *b, const Expr *e) {
    if (!e || !free_use(e, NULL))
        return e;
    e = widen(b, e);
    if (e && spans_arrays(b, e)) {
        const Expr *closed = expr_bool(b, true);
        for (unsigned i = 0; i < e->count; i++)
            closed = logic_join(b, EXPR_AND, closed, scope_close(b, e->args[i]));
        return closed;
    }
    /* An index that the sentence never introduced ranges over the array that it first selects from.
     */
    enum { INDEX_LIMIT = 4 };
    for (unsigned round = 0; e && round < INDEX_LIMIT; round++) {
        const Expr *use = free_use(e, NULL);
        if (!use)
            return e;
        if (use->kind != EXPR_INDEX || *use->args[1]->name != '@')
            return NULL;
        const Expr *range =
            expr_binary(b, EXPR_RANGE, expr_int(b, 0), expr_length(b, use->args[0]));
        e = expr_ternary(b, EXPR_ALL, use->args[1], range, e);
    }
    return NULL;
}

typedef struct Exporter {
    Arena *arena;
    const Type *entity;
} Exporter;

static const char *fresh_name(const Exporter *x, const Bound *bound) {
    unsigned depth = 0;
    for (; bound; bound = bound->outer)
        depth++;
    static const char *const short_names[] = {"i", "j", "k"};
    if (depth < COUNT_OF(short_names) && !(x->entity && type_member(x->entity, short_names[depth])))
        return short_names[depth];
    return arena_printf(x->arena, "i%u", depth + 1);
}

static const Expr *export(const Exporter *x, const Expr *e, const Bound *bound) {
    const Bound *binding = e->kind == EXPR_VARIABLE ? find_bound(bound, e) : NULL;
    if (binding)
        return binding->renamed;
    Expr *copy = arena_copy(x->arena, e, sizeof *e);
    if (e->name && (e->kind == EXPR_NAME || e->kind == EXPR_UNKNOWN || e->kind == EXPR_VARIABLE))
        copy->name = arena_strdup(x->arena, e->name);
    if (!e->count)
        return copy;
    const Expr **args = ARENA_ARRAY(x->arena, const Expr *, e->count);
    copy->args = args;
    if (expr_is_binder(e)) {
        Expr *variable = arena_copy(x->arena, e->args[0], sizeof *e);
        variable->name = fresh_name(x, bound);
        variable->value = 0;
        args[0] = variable;
        args[1] = export(x, e->args[1], bound);
        args[2] = export(x, e->args[2], &(Bound){e->args[0], variable, bound});
        return copy;
    }
    for (unsigned i = 0; i < e->count; i++)
        args[i] = export(x, e->args[i], bound);
    return copy;
}

const Expr *scope_export(Arena *arena, const Expr *e, const Type *entity) {
    return export(&(Exporter){arena, entity}, e, NULL);
}
