/* Every cell is pinned to its starting value, and Z3 sees only the constraints that a trial has
 * broken. When they cannot all hold, the weakest pin in the unsatisfiable core gives way. The
 * queries therefore stay tiny, however large the scene is. */
#include "gen/search.h"

#include <math.h>

enum { MOST_CHECKS = 600, NEAR_EDGE = 7 };

/* What gives way first. */
typedef enum Strength {
    STRENGTH_LEAD,
    STRENGTH_OBJECT,  /* a value in an object, such as the size of a buffer */
    STRENGTH_HISTORY, /* a value in an earlier call */
    STRENGTH_TEST,    /* a value in the call under test */
    STRENGTH_SHAPE,   /* a handle, or whether a pointer is NULL */
    STRENGTH_WISH,
    STRENGTH_EDGE,
    STRENGTH_FEATURE,
    STRENGTH_STEP,
    STRENGTH_BACKGROUND,
    STRENGTH_FIRM_EDGE,
    STRENGTH_EXTENSION,
    STRENGTH_OTHER_RULE, /* of the call under test, in an invalid case */
    STRENGTH_SPECIAL,
    STRENGTH_DEVICE,
    STRENGTH_HARD
} Strength;

typedef struct Hold {
    const Expr *formula;
    Strength strength;
    const Cell *cell;       /* that it pins, or NULL */
    bool is_bit;            /* it pins only some bits of the cell */
    Constraint *constraint; /* or NULL */
    bool released;
} Hold;

typedef struct Search {
    Problem *problem;
    World *world;
    Folder *f;
    Solver *solver;
    Arena *arena;
    const Goal *goal;
    const Value *base;
    Value *values; /* the latest trial */
    VEC(Hold) holds;
    Cells active;
    unsigned char *state; /* by cell: a CellState */
    Exprs extra;          /* assumed while the solution is tidied */
    Cells tied;
    VEC(size_t) core; /* indices of holds */
    size_t pass, checks;
} Search;

typedef enum CellState { CELL_UNSEEN, CELL_PINNED, CELL_FREED } CellState;

Cells goal_tied_cells(World *world, const Goal *goal) {
    Cells tied = {0};
    Cells cells = goal->tied ? world_cells_of(world, goal->tied) : tied;
    bool has_own = false;
    for (size_t i = 0; i < cells.count; i++) {
        const Type *type = cells.items[i]->expr->type;
        has_own |= cells.items[i]->role == CELL_SCALAR;
        if (cells.items[i]->role == CELL_DEVICE && !str_equal(type->name, "VkBool32") &&
            (type->kind == TYPE_INT || type->kind == TYPE_FLOAT))
            VEC_PUSH(world->arena, &tied, cells.items[i]);
    }
    if (!has_own || !expr_is_comparison(goal->tied) || goal->tied->args[0]->kind == EXPR_BIT_AND)
        tied.count = 0;
    return tied;
}

static Strength strength_of(const Search *s, const Cell *cell) {
    for (size_t i = 0; i < s->tied.count; i++)
        if (s->tied.items[i] == cell)
            return STRENGTH_HARD;
    if (cell->fixed)
        return STRENGTH_HARD;
    if (s->goal->repairs && s->world->plot->scene && cell->role == CELL_SCALAR &&
        cell->expr->type->kind == TYPE_INT)
        return node_counts_structures(s->world, cell->node) ? STRENGTH_HARD : STRENGTH_SPECIAL;
    bool was_changed = !value_equal(s->base[cell->number], s->world->plain.items[cell->number]);
    if (cell->role == CELL_SCALAR && (cell == s->goal->lead || was_changed))
        return STRENGTH_LEAD;
    static const Strength by_role[] = {
        [CELL_HANDLE] = STRENGTH_SHAPE,        [CELL_POINTER] = STRENGTH_SHAPE,
        [CELL_STEP] = STRENGTH_STEP,           [CELL_FEATURE] = STRENGTH_FEATURE,
        [CELL_EXTENSION] = STRENGTH_EXTENSION, [CELL_SPECIAL] = STRENGTH_SPECIAL,
        [CELL_DEVICE] = STRENGTH_DEVICE};
    if (cell->role != CELL_SCALAR)
        return by_role[cell->role];
    if (cell->step == s->world->test)
        return STRENGTH_TEST;
    return !cell->step || cell->step->owner ? STRENGTH_OBJECT : STRENGTH_HISTORY;
}

static const Expr *has_value(Search *s, const Cell *cell, Value value) {
    return fold_binary(s->f, EXPR_EQ, cell->expr, fold_value(s->f, cell->expr->type, value));
}

static void pin_cells(Search *s, const Expr *e) {
    Cells cells = world_cells_of(s->world, e);
    for (size_t i = 0; i < cells.count; i++) {
        Cell *cell = cells.items[i];
        if (s->state[cell->number] != CELL_UNSEEN)
            continue;
        s->state[cell->number] = CELL_PINNED;
        VEC_PUSH(s->arena, &s->active, cell);
        const Expr *pin = has_value(s, cell, s->base[cell->number]);
        Strength strength = strength_of(s, cell);
        if (strength == STRENGTH_HARD)
            solver_assert(s->solver, pin);
        else
            VEC_PUSH(s->arena, &s->holds, (Hold){pin, strength, .cell = cell});
    }
}

static void hold(Search *s, const Expr *formula, Strength strength, Constraint *constraint) {
    if (formula == s->f->yes)
        return;
    pin_cells(s, formula);
    VEC_PUSH(s->arena, &s->holds, (Hold){formula, strength, .constraint = constraint});
}

static bool is_exempt(const Goal *goal, const Constraint *constraint) {
    return goal->side == SIDE_INVALID && goal->target && constraint->rule == goal->target->rule &&
           constraint->step == goal->target->step;
}

static void activate(Search *s, Constraint *constraint) {
    Strength strength = STRENGTH_HARD;
    if (constraint->background && constraint->step == s->world->test)
        strength = STRENGTH_BACKGROUND;
    else if (s->goal->side == SIDE_INVALID && constraint->rule &&
             constraint->step == s->world->test)
        strength = STRENGTH_OTHER_RULE;
    constraint->seen = s->pass;
    if (constraint != s->goal->target || s->goal->side == SIDE_VALID)
        hold(s, constraint->required[s->goal->side],
             is_exempt(s->goal, constraint) ? STRENGTH_WISH : strength, constraint);
}

static bool is_flags(const Cell *cell) {
    return cell->expr->type->kind == TYPE_FLAGS;
}

/* Flags that give way do so bit by bit. */
static void pin_bits(Search *s, const Cell *cell, Strength strength) {
    const Type *type = cell->expr->type;
    uint64_t all = type->size == 8 ? UINT64_MAX : UINT32_MAX;
    uint64_t named = 0;
    for (size_t i = 0; type->bits && i < type->bits->values.count; i++) {
        uint64_t bit = (uint64_t)type->bits->values.items[i]->value;
        named |= bit & (bit - 1) ? 0 : bit;
    }
    /* Later holds give way first, so the unnamed bits go first and the lowest bit last. */
    for (int i = 64; i >= 0; i--) {
        uint64_t mask = i == 64 ? all & ~named : named & (UINT64_C(1) << i);
        if (!mask)
            continue;
        Value bits = value_int(mask);
        Value own = value_int(s->base[cell->number].integer & mask);
        const Expr *part =
            fold_binary(s->f, EXPR_BIT_AND, cell->expr, fold_value(s->f, type, bits));
        const Expr *pin = fold_binary(s->f, EXPR_EQ, part, fold_value(s->f, type, own));
        VEC_PUSH(s->arena, &s->holds, (Hold){pin, strength, cell, .is_bit = true});
    }
}

static void release(Search *s, size_t index) {
    Hold released = s->holds.items[index];
    /* What gave way in vain, before something this strong did, gets another chance. */
    for (size_t i = 0; released.strength >= STRENGTH_WISH && i < s->holds.count; i++) {
        Hold *weaker = &s->holds.items[i];
        if (weaker->strength < released.strength &&
            !(weaker->cell && is_flags(weaker->cell) && !weaker->is_bit))
            weaker->released = false;
    }
    s->holds.items[index].released = true;
    const Cell *cell = released.cell;
    if (!cell || s->state[cell->number] == CELL_FREED)
        return;
    s->state[cell->number] = CELL_FREED;
    const Expr *domain = sanity_domain(s->problem, cell, s->goal->side);
    pin_cells(s, domain);
    solver_assert(s->solver, domain);
    if (is_flags(cell))
        pin_bits(s, cell, released.strength);
}

/* Activates what the trial breaks. */
static bool activate_broken(Search *s) {
    bool any = false;
    for (size_t i = 0, count = s->active.count; i < count; i++) {
        size_t number = s->active.items[i]->number;
        if (value_equal(s->values[number], s->world->plain.items[number]))
            continue;
        const Constraints *list = &s->problem->watching[number];
        for (size_t j = 0; j < list->count; j++) {
            Constraint *constraint = list->items[j];
            if (constraint->seen != s->pass &&
                !problem_holds(s->problem, constraint->required[s->goal->side], s->values)) {
                activate(s, constraint);
                any = true;
            }
        }
    }
    return any;
}

static Answer check(Search *s) {
    size_t most = s->holds.count + s->extra.count;
    const Expr **assumptions = ARENA_ARRAY(s->arena, const Expr *, most);
    size_t *origins = ARENA_ARRAY(s->arena, size_t, most);
    bool *in_core = ARENA_ARRAY(s->arena, bool, most);
    size_t count = 0;
    for (size_t i = 0; i < s->holds.count; i++)
        if (!s->holds.items[i].released) {
            origins[count] = i;
            assumptions[count++] = s->holds.items[i].formula;
        }
    size_t held = count;
    for (size_t i = 0; i < s->extra.count; i++)
        assumptions[count++] = s->extra.items[i];
    if (++s->checks > MOST_CHECKS)
        return ANSWER_UNKNOWN;
    Answer answer = solver_check(s->solver, count, assumptions, s->extra.count ? NULL : in_core);
    s->core.count = 0;
    for (size_t i = 0; answer == ANSWER_UNSAT && i < held; i++)
        if (in_core[i])
            VEC_PUSH(s->arena, &s->core, origins[i]);
    return answer;
}

/* Solves under the present holds. `values` changes only on success. */
static Answer attempt(Search *s) {
    size_t size = s->world->cells.count * sizeof(Value);
    Value *before = s->values;
    Answer answer = ANSWER_SAT;
    while (answer == ANSWER_SAT && (answer = check(s)) == ANSWER_SAT) {
        if (s->values == before)
            s->values = arena_copy(s->arena, before, size);
        for (size_t i = 0; i < s->active.count; i++) {
            const Cell *cell = s->active.items[i];
            if (s->state[cell->number] != CELL_FREED)
                continue;
            Value value = solver_value(s->solver, cell->expr);
            if (value.kind == VALUE_REAL && cell->expr->type->size == sizeof(float))
                value.real = (float)value.real;
            s->values[cell->number] = value;
        }
        if (!activate_broken(s))
            return ANSWER_SAT;
    }
    s->values = before;
    return answer;
}

static bool attempt_with(Search *s, const Expr *formula) {
    VEC_PUSH(s->arena, &s->extra, formula);
    bool found = attempt(s) == ANSWER_SAT;
    s->extra.count--;
    return found;
}

static Wide number_now(const Search *s, const Expr *e) {
    return eval(&s->f->b, e, &(Valuation){.cells = s->values}).integer;
}

static const Expr *at_most_from(Search *s, const Expr *e, Wide centre, Wide radius) {
    return fold_and(s->f, fold_binary(s->f, EXPR_LE, e, fold_int(s->f, centre + radius)),
                    fold_binary(s->f, EXPR_GE, e, fold_int(s->f, centre - radius)));
}

/* Brings a number as near to `centre` as it can be, and keeps it there. Z3 mostly stops at a bound,
 * so the first question is whether anything nearer exists. */
static void minimise(Search *s, const Expr *e, Wide centre, Wide ruled_out) {
    for (unsigned round = 0;; round++) {
        Wide now = number_now(s, e);
        Wide radius = now > centre ? now - centre : centre - now;
        if (radius <= ruled_out + 1)
            break;
        Wide trial = ruled_out + (radius - ruled_out) / 2;
        if (round == 0 || round == 2)
            trial = radius - 1;
        else if (radius / 16 > ruled_out + 8)
            trial = ruled_out + (Wide)sqrt((double)(radius - ruled_out));
        if (!attempt_with(s, at_most_from(s, e, centre, trial)))
            ruled_out = trial;
    }
    VEC_PUSH(s->arena, &s->extra, fold_binary(s->f, EXPR_EQ, e, fold_int(s->f, number_now(s, e))));
}

static bool is_plain_number(const Cell *cell) {
    TypeKind kind = cell->expr->type->kind;
    return cell->role == CELL_SCALAR && (kind == TYPE_INT || kind == TYPE_ENUM);
}

/* Takes back each change that is not needed, and makes the others small. */
static void tidy(Search *s, size_t releases) {
    const Expr *distance = s->goal->distance;
    for (int strength = STRENGTH_DEVICE; strength >= 0; strength--) {
        for (size_t i = 0; i < s->holds.count; i++) {
            Hold h = s->holds.items[i];
            if (!h.released || (int)h.strength != strength ||
                (h.cell && is_flags(h.cell) && !h.is_bit))
                continue;
            if (problem_holds(s->problem, h.formula, s->values) ||
                (h.cell && releases > 1 && attempt_with(s, h.formula)))
                s->holds.items[i].released = false;
        }
        if (strength == STRENGTH_EDGE && distance && distance->type->kind != TYPE_FLOAT)
            minimise(s, distance, 0, number_now(s, distance) > 0 ? 0 : -1);
    }
    for (int strength = STRENGTH_TEST; strength >= 0; strength--)
        for (size_t i = 0; i < s->holds.count; i++) {
            Hold h = s->holds.items[i];
            if (h.released && (int)h.strength == strength && h.cell && is_plain_number(h.cell))
                minimise(s, h.cell->expr, s->base[h.cell->number].integer, 0);
        }
}

static void explain(Search *s, Solution *solution) {
    Text reason = {0};
    Strings causes = {0};
    solution->outcome = OUTCOME_UNSATISFIABLE;
    for (size_t i = 0; i < s->core.count; i++) {
        const Constraint *constraint = s->holds.items[s->core.items[i]].constraint;
        if (!constraint || strings_contain(&causes, constraint->cause))
            continue;
        bool unsafe = constraint->risky &&
                      (s->goal->side == SIDE_VALID || constraint->step != s->world->test);
        if (unsafe)
            solution->outcome = OUTCOME_UNSAFE;
        VEC_PUSH(s->arena, &causes, constraint->cause);
        text_printf(&reason, "%s%s%s", reason.length ? ", " : "conflicts with ", constraint->cause,
                    unsafe ? " (not understood)" : "");
    }
    solution->reason = reason.length
                           ? text_finish(&reason, s->arena)
                           : "no value of these types, or none that the scene offers, does this";
}

static void start(Search *s) {
    const Goal *goal = s->goal;
    Folder *f = s->f;
    const Expr *formula = goal->formula;
    if (goal->distance && !goal->unbounded)
        formula =
            fold_and(f, formula, fold_binary(f, EXPR_LE, goal->distance, fold_int(f, EDGE_REACH)));
    solver_reset(s->solver);
    pin_cells(s, formula);
    solver_assert(s->solver, formula);
    if (goal->distance) {
        hold(s, fold_binary(f, EXPR_LE, goal->distance, fold_int(f, NEAR_EDGE)), STRENGTH_EDGE,
             NULL);
        hold(s, fold_binary(f, EXPR_LE, goal->distance, fold_int(f, 0)),
             goal->firm && s->world->model->source.only_entity ? STRENGTH_FIRM_EDGE : STRENGTH_EDGE,
             NULL);
    }
    for (size_t i = 0; i < goal->wishes.count; i++)
        hold(s, goal->wishes.items[i], STRENGTH_WISH, NULL);
    const Constraints *unmet = &s->problem->unmet[goal->side];
    for (size_t i = 0; i < unmet->count; i++)
        activate(s, unmet->items[i]);
    for (size_t i = 0; s->base != s->world->plain.items && i < s->world->cells.count; i++)
        if (!value_equal(s->base[i], s->world->plain.items[i]))
            pin_cells(s, s->world->cells.items[i]->expr);
}

static bool is_listed(const Constraints *list, const Constraint *constraint) {
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i] == constraint)
            return true;
    return false;
}

static bool all_hold(Problem *problem, const Goal *goal, const Solution *solution,
                     const Constraints *list, const Value *values) {
    for (size_t i = 0; i < list->count; i++) {
        Constraint *constraint = list->items[i];
        if (constraint->seen == problem->pass)
            continue;
        constraint->seen = problem->pass;
        if (!problem_holds(problem, constraint->required[goal->side], values) &&
            !is_exempt(goal, constraint) && !is_listed(&solution->broken, constraint))
            return false;
    }
    return true;
}

bool search_confirm(Problem *problem, const Goal *goal, const Solution *solution,
                    const Value *values) {
    const World *world = problem->world;
    problem->pass++;
    bool holds = problem_holds(problem, goal->formula, values) &&
                 all_hold(problem, goal, solution, &problem->unmet[goal->side], values);
    for (size_t i = 0; holds && i < world->cells.count; i++)
        if (!value_equal(values[i], world->plain.items[i]))
            holds = all_hold(problem, goal, solution, &problem->watching[i], values);
    return holds;
}

static bool is_met_already(Problem *problem, const Goal *goal, const Value *values) {
    const Builder *b = &problem->world->folder.b;
    Value distance =
        goal->distance ? eval(b, goal->distance, &(Valuation){.cells = values}) : (Value){0};
    bool met = !distance.integer && distance.real == 0;
    for (size_t i = 0; met && i < goal->wishes.count; i++)
        met = problem_holds(problem, goal->wishes.items[i], values);
    return met && search_confirm(problem, goal, &(Solution){0}, values);
}

/* The weakest hold in the core, and the latest of equals; SIZE_MAX where all are hard. */
static size_t weakest(const Search *s) {
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < s->core.count; i++) {
        const Hold *h = &s->holds.items[s->core.items[i]];
        if (h->strength != STRENGTH_HARD &&
            (best == SIZE_MAX || h->strength <= s->holds.items[best].strength))
            best = s->core.items[i];
    }
    return best;
}

/* A feature that the plain case needs, and this one does not, would only keep it off some devices.
 */
static void drop_needless_features(Problem *problem, const Goal *goal, const Solution *solution) {
    const World *world = problem->world;
    for (size_t i = 0; i < world->cells.count; i++) {
        if (world->cells.items[i]->role != CELL_FEATURE || !solution->values[i].integer ||
            !world->plain.items[i].integer)
            continue;
        solution->values[i].integer = false;
        solution->values[i].integer = !search_confirm(problem, goal, solution, solution->values);
    }
}

Solution search(Problem *problem, Solver *solver, Arena *arena, const Goal *goal,
                const Value *base) {
    World *world = problem->world;
    base = base ? base : world->plain.items;
    Solution solution = {.values = arena_copy(arena, base, world->cells.count * sizeof(Value))};
    if (is_met_already(problem, goal, base))
        return solution;
    Search s = {problem,
                world,
                &world->folder,
                solver,
                arena,
                goal,
                base,
                solution.values,
                .state = arena_alloc(arena, world->cells.count),
                .tied = goal_tied_cells(world, goal),
                .pass = ++problem->pass};
    start(&s);
    size_t releases = 0;
    for (Answer answer; (answer = attempt(&s)) != ANSWER_SAT; releases++) {
        if (answer == ANSWER_UNKNOWN)
            return (Solution){OUTCOME_UNKNOWN, .reason = "the solver reached its limit of effort"};
        size_t index = weakest(&s);
        if (index == SIZE_MAX) {
            explain(&s, &solution);
            return solution;
        }
        release(&s, index);
    }
    tidy(&s, releases);
    solution.values = s.values;
    for (size_t i = 0; i < s.holds.count; i++) {
        const Hold *h = &s.holds.items[i];
        if (h->constraint && h->released && !problem_holds(problem, h->formula, s.values))
            VEC_PUSH(arena, &solution.broken, h->constraint);
    }
    if (!search_confirm(problem, goal, &solution, s.values))
        return (Solution){OUTCOME_UNKNOWN,
                          .reason = "the evaluator does not confirm the solver's values"};
    drop_needless_features(problem, goal, &solution);
    return solution;
}
