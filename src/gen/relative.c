/* Writes the values of a case relative to the device's limits. The goal is solved again for other
 * values of a limit, and each cell that moves gets the line through its two answers. The case
 * checks its goal and its rules on the device, so a wrong line can cost a Skip but never a false
 * alarm. */
#include "gen/case.h"

#include <math.h>

typedef struct Sample {
    Value limit;
    const Value *values;
} Sample;

static Wide greatest_divisor(Wide a, Wide b) {
    return b ? greatest_divisor(b, a % b) : a < 0 ? -a : a;
}

static const Expr *add_signed(Folder *f, const Expr *e, Wide amount) {
    return fold_binary(f, amount < 0 ? EXPR_SUB : EXPR_ADD, e,
                       fold_int(f, amount < 0 ? -amount : amount));
}

static const Expr *apply(Folder *f, const char *term, unsigned count, const Expr *const *args) {
    return fold_like(f, expr_apply(&f->b, term, count, args), args);
}

static const Expr *integer_line(Folder *f, const Expr *limit, Wide x, Wide y, Wide dx, Wide dy) {
    Wide divisor = greatest_divisor(dx, dy) * (dx < 0 ? -1 : 1);
    dx /= divisor;
    dy /= divisor;
    Wide constant = y * dx - x * dy;
    const Expr *scaled = fold_binary(f, EXPR_MUL, fold_int(f, dy < 0 ? -dy : dy), limit);
    const Expr *line = dy < 0 ? fold_binary(f, EXPR_SUB, fold_int(f, constant), scaled)
                              : add_signed(f, scaled, constant);
    const Expr *ratio = fold_binary(f, EXPR_DIV, line, fold_int(f, dx));
    return dx == 1 ? line : apply(f, "floor", 1, &ratio);
}

static double as_real(Value value) {
    return value.kind == VALUE_REAL ? value.real : (double)value.integer;
}

/* A float follows a limit one for one; rounding makes any other slope unsafe. */
static const Expr *real_line(Folder *f, const Expr *limit, double x, double y, double slope) {
    const Type *real = f->b.registry->real;
    if (fabs(fabs(slope) - 1) > 1e-3)
        return NULL;
    double constant = slope > 0 ? y - x : y + x;
    const Expr *number = fold_value(f, real, value_real(constant));
    if (slope < 0)
        return fold_binary(f, EXPR_SUB, number, limit);
    return constant == 0 ? limit : fold_binary(f, EXPR_ADD, limit, number);
}

static const Expr *line_of(Case *c, const Cell *cell, const Cell *limit, Sample a, Sample b) {
    Folder *f = &c->problem->world->folder;
    Value here = c->solution.values[cell->number];
    Value ya = a.values[cell->number];
    Value yb = b.values[cell->number];
    /* Under abs(), a sample may have found the mirror image of the case. */
    ya.real = ya.real * here.real < 0 ? -ya.real : ya.real;
    yb.real = yb.real * here.real < 0 ? -yb.real : yb.real;
    if (here.kind == VALUE_REAL)
        return real_line(f, limit->expr, as_real(c->solution.values[limit->number]), here.real,
                         (yb.real - ya.real) / (as_real(b.limit) - as_real(a.limit)));
    if (cell->expr->type->kind != TYPE_INT || cell->role != CELL_SCALAR ||
        a.limit.kind != VALUE_INT || value_equal(ya, yb))
        return NULL;
    const Expr *line = integer_line(f, limit->expr, a.limit.integer, ya.integer,
                                    b.limit.integer - a.limit.integer, yb.integer - ya.integer);
    Wide at_usual = case_value(c, line).integer;
    if (at_usual == here.integer)
        return line;
    return apply(f, at_usual < here.integer ? "max" : "min", 2,
                 (const Expr *[]){fold_int(f, here.integer), line});
}

static bool sample_at(Case *c, Solver *solver, const Cell *limit, Value value, Sample *sample) {
    World *world = c->problem->world;
    *sample = (Sample){value, c->solution.values};
    if (value_equal(value, c->solution.values[limit->number]))
        return true;
    Wide least = 0;
    Wide most = 0;
    if (type_range(limit->expr->type, &least, &most) &&
        (value.integer < least || value.integer > most))
        return false;
    Value *base = arena_copy(c->arena, c->solution.values, world->cells.count * sizeof(Value));
    base[limit->number] = value;
    Goal goal = *c->goal;
    goal.excused = c->solution.broken;
    Solution other = search(c->problem, solver, c->arena, &goal, base);
    sample->values = other.values;
    if (other.outcome != OUTCOME_FOUND || other.broken.count)
        return false;
    const Expr *distance = c->goal->distance;
    return !distance || distance->type->kind == TYPE_FLOAT ||
           value_equal(case_value(c, distance), fold_eval(&world->folder, distance, other.values));
}

/* Other values of a limit: powers of two stay so, and other numbers keep their low bits. */
static Value scaled(Value usual, int doublings) {
    if (usual.kind == VALUE_REAL)
        return value_real(usual.real + (usual.real < 0 ? -doublings : doublings));
    Wide size = usual.integer < 0 ? -usual.integer : usual.integer;
    bool is_power = size && !(size & (size - 1));
    if (doublings < 0)
        size = is_power ? size / 2 : size - (size > 1024 ? 1024 : 1);
    else if (doublings > 0)
        size = is_power ? size << doublings : size + ((Wide)(size > 64 ? 256 : 1) << doublings);
    return value_int(usual.integer < 0 ? -size : size);
}

static bool fit(Case *c, const Cell *limit, Sample a, Sample b) {
    World *world = c->problem->world;
    Folder *f = &world->folder;
    const Expr **lines = ARENA_ARRAY(c->arena, const Expr *, world->cells.count);
    for (size_t i = 0; i < world->cells.count; i++) {
        const Cell *cell = world->cells.items[i];
        Value here = c->solution.values[i];
        if (cell->role == CELL_DEVICE ||
            (value_equal(a.values[i], here) && value_equal(b.values[i], here)))
            continue;
        lines[i] = line_of(c, cell, limit, a, b);
        if (!lines[i])
            return false;
    }
    for (size_t i = 0; i < world->cells.count; i++) {
        if (lines[i] && c->relative[i]) /* it follows two limits: add how far this one moves it */
            lines[i] = add_signed(f, fold_binary(f, EXPR_ADD, c->relative[i], lines[i]),
                                  -c->solution.values[i].integer);
        if (lines[i])
            c->relative[i] = lines[i];
    }
    return true;
}

bool case_relate(Case *c, Solver *solver) {
    /* Far samples first: a buffer that was large enough at the usual limit must grow there. */
    static const int pairs[][2] = {{4, 5}, {0, 1}, {-1, 0}};
    Cells tied = goal_tied_cells(c->problem->world, c->goal);
    for (size_t i = 0; i < tied.count; i++) {
        const Cell *limit = tied.items[i];
        Value usual = c->solution.values[limit->number];
        bool fitted = false;
        for (size_t j = 0; j < COUNT_OF(pairs) && !fitted; j++) {
            Sample a;
            Sample b;
            fitted = sample_at(c, solver, limit, scaled(usual, pairs[j][0]), &a) &&
                     sample_at(c, solver, limit, scaled(usual, pairs[j][1]), &b) &&
                     fit(c, limit, a, b);
        }
        if (!fitted)
            return false;
    }
    return true;
}
