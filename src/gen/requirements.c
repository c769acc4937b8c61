/* What a case must check on the device in hand: whatever is left of its goal and its rules once its
 * own values are put in. */
#include "gen/case.h"

enum { MOST_CANDIDATES = 32 };

Value case_value(const Case *c, const Expr *e) {
    return fold_eval(&c->problem->world->folder, e, c->solution.values);
}

bool case_changes(const Case *c, const Cell *cell) {
    size_t i = cell->number;
    return c->relative[i] || c->picked[i] ||
           !value_equal(c->solution.values[i], c->problem->world->plain.items[i]);
}

static const Expr *put_value(void *user, const Expr *part) {
    const Case *c = user;
    World *world = c->problem->world;
    if (part->kind != EXPR_CELL)
        return NULL;
    const Cell *cell = world_cell(world, part);
    if (cell->role == CELL_DEVICE)
        return part;
    if (c->relative[cell->number])
        return c->relative[cell->number];
    return fold_value(&world->folder, part->type, c->solution.values[cell->number]);
}

const Expr *case_residue(const Case *c, const Expr *e) {
    return fold_is_literal(e) ? e
                              : fold_rewrite(&c->problem->world->folder, e, put_value, (void *)c);
}

/* Which way `e` moves as the device gets better than its guarantees: 1, -1, 0, or 2 for unknown. */
static int trend(const World *world, const Expr *e) {
    if (fold_is_literal(e))
        return 0;
    if (e->kind == EXPR_CELL) {
        const char *promise = world_cell(world, e)->question.promise;
        return !promise || e->type->kind == TYPE_FLAGS ? 2 : promise[0] == '>' ? 1 : -1;
    }
    if (e->kind == EXPR_MUL && e->args[0]->kind == EXPR_INT && e->args[0]->value >= 0)
        return trend(world, e->args[1]);
    if (e->kind != EXPR_ADD && e->kind != EXPR_SUB)
        return 2;
    int left = trend(world, e->args[0]);
    int right = trend(world, e->args[1]);
    right = e->kind == EXPR_SUB && right != 2 ? -right : right;
    return !left ? right : !right || left == right ? left : 2;
}

static const Expr *put_usual(World *world, const Expr *e) {
    Folder *f = &world->folder;
    if (e->kind == EXPR_CELL)
        return fold_value(f, e->type, world_cell(world, e)->question.usual);
    if (e->count != 2)
        return e;
    return fold_like(f, e,
                     (const Expr *[]){put_usual(world, e->args[0]), put_usual(world, e->args[1])});
}

/* A sum of the device's cells with constant factors. */
typedef struct Linear {
    const Expr *cell; /* only sums with one cell are of interest */
    Wide factor, constant;
} Linear;

static bool add_linear(const Expr *e, Wide factor, Linear *sum) {
    if (e->kind == EXPR_INT) {
        sum->constant += factor * e->value;
        return true;
    }
    if (e->kind == EXPR_CELL && e->type->kind == TYPE_INT && (!sum->cell || sum->cell == e)) {
        sum->cell = e;
        sum->factor += factor;
        return true;
    }
    if (e->kind == EXPR_MUL && (e->args[0]->kind == EXPR_INT || e->args[1]->kind == EXPR_INT)) {
        bool right = e->args[1]->kind == EXPR_INT;
        return add_linear(e->args[!right], factor * e->args[right]->value, sum);
    }
    return (e->kind == EXPR_ADD || e->kind == EXPR_SUB) && add_linear(e->args[0], factor, sum) &&
           add_linear(e->args[1], e->kind == EXPR_ADD ? factor : -factor, sum);
}

/* `a * limit + b < c * limit + d` as a comparison of the limit with a number, or as a truth. */
static const Expr *simplify_linear(Folder *f, const Expr *test) {
    static const ExprKind mirrored[] = {EXPR_EQ, EXPR_NE, EXPR_GT, EXPR_GE, EXPR_LT, EXPR_LE};
    Linear sum = {0};
    if (!add_linear(test->args[0], 1, &sum) || !add_linear(test->args[1], -1, &sum))
        return test;
    ExprKind kind = sum.factor < 0 ? mirrored[test->kind - EXPR_EQ] : test->kind;
    Wide factor = sum.factor < 0 ? -sum.factor : sum.factor;
    Wide bound = sum.factor < 0 ? sum.constant : -sum.constant;
    if (!factor)
        return fold_binary(f, kind, fold_int(f, 0), fold_int(f, bound));
    Wide least = 0;
    Wide most = 0;
    if (kind >= EXPR_LT && type_range(sum.cell->type, &least, &most)) {
        const Expr *at_least =
            fold_binary(f, kind, fold_int(f, factor * least), fold_int(f, bound));
        if (at_least == fold_binary(f, kind, fold_int(f, factor * most), fold_int(f, bound)))
            return at_least;
    }
    return fold_binary(f, kind, fold_binary(f, EXPR_MUL, fold_int(f, factor), sum.cell),
                       fold_int(f, bound));
}

/* Decides a comparison that has the same answer on every device. */
static const Expr *put_promise(void *user, const Expr *part) {
    World *world = user;
    Folder *f = &world->folder;
    if (!expr_is_comparison(part))
        return NULL;
    const Expr *test = simplify_linear(f, part);
    if (fold_is_literal(test))
        return test;
    const Expr *left = test->args[0];
    if (test->kind == EXPR_EQ && left->kind == EXPR_MOD && left->args[0]->kind == EXPR_INT &&
        left->args[1]->kind == EXPR_CELL && trend(world, left->args[1]) == -1 &&
        test->args[1] == fold_int(f, 0) && put_usual(world, test) == f->yes)
        return f->yes; /* alignments are powers of two */
    int slope = trend(world, &(Expr){EXPR_SUB, 2, test->args, .type = left->type});
    if (test->kind < EXPR_LT || slope == 2)
        return test;
    bool stays = (test->kind >= EXPR_GT) == (slope > 0);
    return put_usual(world, test) == fold_bool(f, stays) ? fold_bool(f, stays) : test;
}

/* A formula about the version alone, as the least version from which it holds. */
static const Expr *least_version(World *world, const Expr *e) {
    Folder *f = &world->folder;
    const Cells *versions = &world->versions;
    for (size_t have = versions->count + 1; have-- > 0;) {
        const Expr *there = e;
        for (size_t i = 0; i < versions->count; i++)
            there = fold_substitute(f, there, versions->items[i]->expr, fold_bool(f, i < have));
        if (there != f->yes)
            return there == f->no && have < versions->count ? versions->items[have]->expr : e;
    }
    return f->yes;
}

static bool tests_bits(const Expr *e) {
    return e->kind == EXPR_NE && e->args[0]->kind == EXPR_BIT_AND &&
           e->args[0]->args[1]->kind == EXPR_INT && e->args[1]->kind == EXPR_INT &&
           !e->args[1]->value;
}

/* `x & A != 0 || x & B != 0` as one test. */
static const Expr *merge_alternatives(Folder *f, const Expr *e) {
    if (e->kind != EXPR_OR)
        return e;
    const Expr *a = merge_alternatives(f, e->args[0]);
    const Expr *b = merge_alternatives(f, e->args[1]);
    if (!tests_bits(a) || !tests_bits(b) || a->args[0]->args[0] != b->args[0]->args[0])
        return fold_or(f, a, b);
    const Expr *bits = fold_binary(f, EXPR_BIT_OR, a->args[0]->args[1], b->args[0]->args[1]);
    return fold_binary(f, EXPR_NE, fold_binary(f, EXPR_BIT_AND, a->args[0]->args[0], bits),
                       a->args[1]);
}

static const Expr *requirement_of(const Case *c, const Expr *e) {
    World *world = c->problem->world;
    e = case_residue(c, e);
    if (!fold_is_literal(e))
        e = fold_rewrite(&world->folder, e, put_promise, world);
    return fold_is_literal(e) ? e : least_version(world, merge_alternatives(&world->folder, e));
}

/* Whether a requirement offers another, which is checked anyway, as one of its alternatives. */
static bool follows_from(const Expr *e, const Expr *other) {
    return e == other || (e->kind == EXPR_OR &&
                          (follows_from(e->args[0], other) || follows_from(e->args[1], other)));
}

static void add(const Case *c, Requirements *list, const Step *step, const Expr *formula) {
    if (formula->kind == EXPR_AND) {
        add(c, list, step, formula->args[0]);
        add(c, list, step, formula->args[1]);
        return;
    }
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].step == step && follows_from(formula, list->items[i].formula))
            return;
    if (formula != c->problem->world->folder.yes)
        VEC_PUSH(c->arena, list, (Requirement){step, formula});
}

static void add_cell_needs(const Case *c, Requirements *list, const Cell *cell) {
    World *world = c->problem->world;
    Folder *f = &world->folder;
    const Step *step = cell->step && cell->role != CELL_STEP ? cell->step : world->test;
    Wide least = 0;
    Wide most = 0;
    if (c->relative[cell->number] && type_range(cell->expr->type, &least, &most))
        add(c, list, step,
            requirement_of(c, fold_and(f, fold_binary(f, EXPR_GE, cell->expr, fold_int(f, least)),
                                       fold_binary(f, EXPR_LE, cell->expr, fold_int(f, most)))));
    if (cell->role != CELL_DEVICE)
        add(c, list, step, requirement_of(c, sanity_domain(c->problem, cell, c->goal->side)));
}

static bool is_broken(const Case *c, const Constraint *constraint) {
    return !value_is_true(case_value(c, constraint->required[c->goal->side]));
}

static Requirements gather(const Case *c) {
    Problem *problem = c->problem;
    World *world = problem->world;
    const Goal *goal = c->goal;
    Requirements list = {0};
    size_t touched = ++problem->pass;
    size_t moved = ++problem->pass;
    for (size_t i = 0; i < world->cells.count; i++) {
        const Cell *cell = world->cells.items[i];
        if (!case_changes(c, cell))
            continue;
        add_cell_needs(c, &list, cell);
        for (size_t j = 0; j < problem->watching[i].count; j++) {
            Constraint *constraint = problem->watching[i].items[j];
            constraint->seen = c->relative[i] || constraint->seen == moved ? moved : touched;
        }
    }
    for (size_t i = 0; i < problem->all.count; i++) {
        Constraint *constraint = problem->all.items[i];
        const Expr *required = constraint->required[goal->side];
        const Expr **cached = &constraint->residue[goal->side];
        if (!constraint->asks_device && constraint->seen != moved)
            continue;
        if (constraint->seen < touched && !*cached)
            *cached = is_broken(c, constraint) ? world->folder.yes : requirement_of(c, required);
        if (constraint->seen < touched)
            add(c, &list, constraint->step, *cached);
        else if (!is_broken(c, constraint))
            add(c, &list, constraint->step, requirement_of(c, required));
    }
    add(c, &list, world->test, requirement_of(c, goal->formula));
    return list;
}

static bool asks_about(World *world, const Expr *formula, const Cell *cell) {
    Cells asked = world_cells_of(world, formula);
    for (size_t i = 0; i < asked.count; i++) {
        const Exprs *args = &asked.items[i]->question.args;
        for (size_t j = 0; j < args->count; j++)
            if (args->items[j] == cell->expr || asks_about(world, args->items[j], cell))
                return true;
    }
    return false;
}

bool case_depends_on(const Case *c, const Expr *formula, const Pick *pick) {
    for (size_t i = 0; i < pick->cells.count; i++)
        if (asks_about(c->problem->world, formula, pick->cells.items[i]))
            return true;
    return false;
}

/* Whether the device should pick the cell's value: the scene says so, or the cell is a format about
 * which the case has an unusual question. */
static bool wants_pick(const Case *c, const Cell *cell) {
    World *world = c->problem->world;
    if (cell->role != CELL_SCALAR || cell->fixed || c->picked[cell->number] ||
        c->relative[cell->number] ||
        (!cell->choose && !str_equal(cell->expr->type->name, "VkFormat")))
        return false;
    for (size_t i = 0; i < c->requirements.count; i++) {
        const Expr *formula = c->requirements.items[i].formula;
        if (!asks_about(world, formula, cell))
            continue;
        if (cell->choose || cell->domain.count || case_changes(c, cell))
            return true;
        Cells asked = world_cells_of(world, formula);
        for (size_t j = 0; j < asked.count; j++)
            if (case_changes(c, asked.items[j]) && asks_about(world, asked.items[j]->expr, cell))
                return true;
    }
    return false;
}

static bool same_requirements(const Requirements *a, const Requirements *b) {
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = a->items[i].formula == b->items[i].formula;
    return same;
}

/* Whether another value makes the same case in every respect that the model knows. */
static bool is_as_good(const Case *c, const Pick *pick, Wide value, Value *scratch) {
    Problem *problem = c->problem;
    const Cell *first = pick->cells.items[0];
    Case other = *c;
    other.solution.values = scratch;
    for (size_t i = 0; i < pick->cells.count; i++)
        scratch[pick->cells.items[i]->number].integer = value;
    bool good = search_confirm(problem, c->goal, &c->solution, scratch) &&
                problem_holds(problem, sanity_domain(problem, first, SIDE_VALID), scratch) &&
                (!c->goal->distance || value_equal(case_value(c, c->goal->distance),
                                                   case_value(&other, c->goal->distance)));
    for (size_t i = 0; good && i < problem->derived.count; i++)
        good = value_equal(case_value(c, problem->derived.items[i]),
                           case_value(&other, problem->derived.items[i]));
    if (!good)
        return false;
    Requirements needs = gather(&other);
    return same_requirements(&needs, &c->requirements);
}

static void find_candidates(const Case *c, Pick *pick) {
    World *world = c->problem->world;
    const Cell *cell = pick->cells.items[0];
    const Type *type = cell->expr->type;
    Value own = c->solution.values[cell->number];
    Value *scratch = arena_copy(c->arena, c->solution.values, world->cells.count * sizeof(Value));
    size_t total = cell->choose         ? cell->choose
                   : cell->domain.count ? cell->domain.count
                                        : type->values.count;
    pick->candidates.count = 0;
    VEC_PUSH(c->arena, &pick->candidates, fold_value(&world->folder, type, own));
    /* A stride that shares no factor with the total visits unlike formats first, and all in the
     * end. */
    size_t stride = total > MOST_CANDIDATES ? (total % 37 ? 37 : 41) : 1;
    for (size_t n = 0; n < total && pick->candidates.count < MOST_CANDIDATES; n++) {
        size_t i = n * stride % total;
        Wide value = cell->choose         ? (Wide)i
                     : cell->domain.count ? cell->domain.items[i]->value
                                          : type->values.items[i]->value;
        if (value != own.integer && is_as_good(c, pick, value, scratch))
            VEC_PUSH(c->arena, &pick->candidates,
                     fold_value(&world->folder, type, value_int(value)));
    }
}

/* Cells that have the same format move together, as those of a copy or a view mostly must. */
static void add_pick(Case *c, Cell *cell) {
    World *world = c->problem->world;
    Pick *pick = ARENA_NEW(c->arena, Pick);
    VEC_PUSH(c->arena, &pick->cells, cell);
    find_candidates(c, pick);
    for (size_t i = 0; pick->candidates.count == 1 && !cell->choose && i < world->cells.count;
         i++) {
        Cell *other = world->cells.items[i];
        if (other != cell && other->role == CELL_SCALAR && other->expr->type == cell->expr->type &&
            !other->fixed && !c->picked[i] &&
            value_equal(c->solution.values[i], c->solution.values[cell->number]))
            VEC_PUSH(c->arena, &pick->cells, other);
    }
    if (pick->cells.count > 1)
        find_candidates(c, pick);
    if (pick->candidates.count == 1)
        return;
    VEC_PUSH(c->arena, &c->picks, pick);
    for (size_t i = 0; i < pick->cells.count; i++)
        c->picked[pick->cells.items[i]->number] = pick;
    c->requirements = gather(c);
}

bool case_require(Case *c) {
    World *world = c->problem->world;
    c->requirements = gather(c);
    for (size_t i = 0; i < c->requirements.count; i++)
        if (c->requirements.items[i].formula == world->folder.no)
            return false;
    for (size_t i = 0; c->requirements.count && i < world->cells.count; i++)
        if (wants_pick(c, world->cells.items[i]))
            add_pick(c, world->cells.items[i]);
    return true;
}
