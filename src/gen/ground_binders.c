/* Grounds quantifiers, sums and `latest` by listing the values of the variable that matter. */
#include "gen/symbol.h"

enum { SMALL_RANGE = 48 };

typedef struct Point {
    const Expr *value, *guard;
    const Expr *weight; /* how many values of the range it stands for */
} Point;

typedef VEC(Point) Points;

typedef struct Range {
    const Expr *low, *high;
} Range;

static void add_point(Grounder g, Points *points, const Expr *value, const Expr *guard,
                      const Expr *weight) {
    for (size_t i = 0; i < points->count; i++)
        if (points->items[i].value == value && points->items[i].guard == guard)
            return;
    if (guard != g.f->no)
        VEC_PUSH(g.world->arena, points, (Point){value, guard, weight});
}

static const Expr *plus(Grounder g, const Expr *e, Wide amount) {
    return fold_binary(g.f, amount < 0 ? EXPR_SUB : EXPR_ADD, e,
                       fold_int(g.f, amount < 0 ? -amount : amount));
}

static void bit_points(Grounder g, const Expr *flags, const Type *type, Points *points) {
    uint64_t mask = 0;
    const Type *bits = type->kind == TYPE_FLAGS ? type->bits : type;
    for (size_t i = 0; bits && i < bits->values.count; i++) {
        uint64_t bit = (uint64_t)bits->values.items[i]->value;
        mask |= bit & (bit - 1) ? 0 : bit;
    }
    for (; mask; mask &= mask - 1) {
        const Expr *bit = fold_value(g.f, bits, value_int(mask & -mask));
        const Expr *set = fold_binary(g.f, EXPR_BIT_AND, flags, bit);
        add_point(g, points, bit, fold_binary(g.f, EXPR_NE, set, fold_int(g.f, 0)),
                  fold_int(g.f, 1));
    }
}

/* The elements that the scene describes, and one that stands for all the copies after them. */
static void element_points(Grounder g, Range range, size_t capacity, Points *points) {
    for (size_t i = 0; i < capacity; i++) {
        const Expr *value = plus(g, range.low, (Wide)i);
        add_point(g, points, value, fold_binary(g.f, EXPR_LT, value, range.high), fold_int(g.f, 1));
    }
    const Expr *end = plus(g, range.low, (Wide)capacity);
    add_point(g, points, plus(g, range.high, -1), fold_binary(g.f, EXPR_LT, end, range.high),
              fold_binary(g.f, EXPR_SUB, range.high, end));
}

static bool is_monotone(Folder *f, const Expr *e, const Expr *variable) {
    if (e == variable || !fold_contains(f, e, variable))
        return true;
    if (e->kind != EXPR_ADD && e->kind != EXPR_SUB && e->kind != EXPR_MUL)
        return false;
    bool left = fold_contains(f, e->args[0], variable);
    return left != fold_contains(f, e->args[1], variable) &&
           is_monotone(f, e->args[!left], variable);
}

/* A body that only compares the variable with other terms is constant between them, and one with a
 * single monotone comparison changes at most once. False for any other body. */
static bool critical_points(Grounder g, Range range, const Expr *body, const Expr *variable,
                            Points *points) {
    Exprs tests = {0};
    for (unsigned kind = EXPR_EQ; kind <= EXPR_GE; kind++)
        fold_collect(g.f, body, (ExprKind)kind, &tests);
    const Expr *inhabited = fold_binary(g.f, EXPR_LT, range.low, range.high);
    add_point(g, points, range.low, inhabited, NULL);
    size_t direct = 0;
    size_t indirect = 0;
    for (size_t i = 0; i < tests.count; i++) {
        const Expr *test = tests.items[i];
        bool left = fold_contains(g.f, test->args[0], variable);
        bool right = fold_contains(g.f, test->args[1], variable);
        if (!left && !right)
            continue;
        if (left == right || !is_monotone(g.f, test->args[right], variable))
            return false;
        if (test->args[right] != variable) {
            indirect += test->kind >= EXPR_LT ? 1 : 2;
            continue;
        }
        direct++;
        bool at = test->kind < EXPR_LT || (test->kind == EXPR_LT || test->kind == EXPR_GE) == left;
        for (Wide step = !at; step <= (test->kind < EXPR_LT || !at); step++) {
            const Expr *value = plus(g, test->args[left], step);
            add_point(g, points, value,
                      fold_and(g.f, fold_binary(g.f, EXPR_LT, range.low, value),
                               fold_binary(g.f, EXPR_LT, value, range.high)),
                      NULL);
        }
    }
    if (direct || indirect)
        add_point(g, points, plus(g, range.high, -1), inhabited, NULL);
    return !indirect || (indirect == 1 && !direct);
}

static Symbol instance(Grounder g, const Expr *e, const Expr *value, const Expr **guard) {
    Variable variable = {e->args[0], symbol_value(g, value), *guard, g.variables};
    g.variables = &variable;
    Symbol body = e->kind == EXPR_SUM ? ground(g, e->args[2])
                                      : symbol_value(g, ground_test(g, e->args[2], 1));
    *guard = variable.guard;
    return body;
}

static bool range_points(Grounder g, const Expr *e, Range range, Points *points) {
    if (range.low->kind == EXPR_INT && range.high->kind == EXPR_INT &&
        range.high->value - range.low->value <= SMALL_RANGE) {
        for (Wide i = range.low->value; i < range.high->value; i++)
            add_point(g, points, fold_int(g.f, i), g.f->yes, fold_int(g.f, 1));
        return true;
    }
    size_t depth = 0;
    for (const Probe *outer = g.probes; outer; outer = outer->outer)
        depth++;
    const char *key = arena_printf(g.world->arena, "probe %zu", depth);
    Probe probe = {map_get(&g.world->questions, key), 0, g.probes};
    if (!probe.cell) {
        Cell *cell =
            world_add_cell(g.world, CELL_SPECIAL, key, g.world->registry->integer, value_int(0));
        probe.cell = cell->expr;
        map_put(g.world->arena, &g.world->questions, key, probe.cell);
    }
    Grounder trial = g;
    trial.probes = &probe;
    trial.atoms = NULL;
    const Expr *guard = g.f->yes;
    Symbol body = instance(trial, e, probe.cell, &guard);
    if (probe.capacity) {
        element_points(g, range, probe.capacity, points);
        return true;
    }
    if (body.kind == SYMBOL_VALUE && e->kind == EXPR_SUM &&
        !fold_contains(g.f, body.value, probe.cell)) {
        element_points(g, range, 0, points);
        return true;
    }
    return (e->kind == EXPR_ALL || e->kind == EXPR_ANY) &&
           critical_points(g, range, body.value, probe.cell, points);
}

/* The end of a range. A list keeps a place for each element that may be in it. */
static Symbol upper_bound(Grounder g, const Expr *e) {
    if (expr_is_builtin(e, BUILTIN_COUNT)) {
        Symbol list = ground(g, e->args[0]);
        if (list.kind == SYMBOL_LIST)
            return symbol_value(g, fold_int(g.f, (Wide)list.options.count));
    }
    return ground(g, e);
}

static const Expr *combine(Grounder g, const Expr *e, const Expr *so_far, Point point,
                           Symbol body) {
    Folder *f = g.f;
    switch (e->kind) {
    case EXPR_ALL:
        return fold_and(f, so_far, fold_implies(f, point.guard, body.value));
    case EXPR_ANY:
        return fold_or(f, so_far, fold_and(f, point.guard, body.value));
    case EXPR_LATEST:
        return fold_if(f, fold_and(f, point.guard, body.value), point.value, so_far);
    default:
        return fold_binary(f, EXPR_ADD, so_far,
                           fold_if(f, fold_and(f, point.guard, body.defined),
                                   fold_binary(f, EXPR_MUL, point.weight, body.value),
                                   fold_int(f, 0)));
    }
}

Symbol ground_binder(Grounder g, const Expr *e) {
    const Expr *domain = e->args[1];
    Grounder outside = g;
    outside.atoms = NULL;
    Symbol low = ground(outside, domain->args[0]);
    Symbol high = domain->kind == EXPR_RANGE ? upper_bound(outside, domain->args[1]) : low;
    if (symbol_is_unknown(low) || symbol_is_unknown(high))
        return symbol_unknown(g, (symbol_is_unknown(low) ? low : high).value->name, e->type);
    if (low.kind != SYMBOL_VALUE || high.kind != SYMBOL_VALUE)
        return symbol_unknown(g, "a range that the call returns", e->type);
    if (e->kind == EXPR_LATEST || e->kind == EXPR_SUM) {
        g.atoms = NULL;
        g.polarity = 0;
    }
    const Expr *defined = fold_and(g.f, low.defined, high.defined);
    Points points = {0};
    if (domain->kind == EXPR_BITS)
        bit_points(g, low.value, domain->args[0]->type, &points);
    else if (defined != g.f->no && !range_points(g, e, (Range){low.value, high.value}, &points))
        return symbol_unknown(g, "a quantifier over too many values", e->type);
    const Expr *result = e->kind == EXPR_SUM      ? fold_int(g.f, 0)
                         : e->kind == EXPR_LATEST ? fold_int(g.f, -1)
                                                  : fold_bool(g.f, e->kind == EXPR_ALL);
    const Expr *decided = e->kind <= EXPR_ANY ? fold_not(g.f, result) : NULL;
    for (size_t i = 0; i < points.count && result != decided; i++) {
        Point point = points.items[i];
        point.guard = fold_and(g.f, defined, point.guard);
        /* One bit is as good as another, and a copy of an element adds nothing to it. */
        bool repeats =
            i && (domain->kind == EXPR_BITS || (point.weight && point.weight->kind != EXPR_INT));
        Symbol body = instance(repeats ? outside : g, e, point.value, &point.guard);
        if (body.kind != SYMBOL_VALUE)
            return symbol_unknown(g, "a sum of addresses", e->type);
        result = combine(g, e, result, point, body);
    }
    if (e->kind == EXPR_ANY && g.polarity > 0 && !g.in_state)
        result = fold_implies(g.f, defined, result);
    return symbol_value(g, result);
}
