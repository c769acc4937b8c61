/* Every cell is pinned to its starting value, and Z3 sees only the constraints that a trial has
 * broken. When they cannot all hold, the weakest pin in the unsatisfiable core gives way. The
 * queries therefore stay tiny, however large the scene is. */
#include "gen/search.h"

#include <math.h>

enum { MOST_CHECKS = 400, MOST_REFINEMENTS = 8, NEAR_EDGE = 3 };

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
    STRENGTH_OTHER_RULE,    /* of the call under test, in an invalid case */
    STRENGTH_IMPLICIT_RULE, /* the same: a layer that finds one broken looks no further */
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
    const Expr *form; /* as Z3 has it */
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
    Exprs facts;          /* asserted */
    StandIns stand_ins;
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

/* What Z3 is given for a formula. */
static const Expr *linear(Search *s, const Expr *e);

static void state_lemma(Search *s, const Expr *lemma) {
    if (lemma != s->f->yes)
        solver_assert(s->solver, linear(s, lemma));
}

static const Expr *linear(Search *s, const Expr *e) {
    Linearizer *l = &s->problem->linearizer;
    const Expr *form = linear_form(l, e);
    StandIns stand_ins = linear_stand_ins(l, form);
    for (size_t i = 0; i < stand_ins.count; i++) {
        StandIn *stand_in = stand_ins.items[i];
        if (stand_in->seen == s->pass)
            continue;
        stand_in->seen = s->pass;
        VEC_PUSH(s->arena, &s->stand_ins, stand_in);
        state_lemma(s, linear_axioms(l, stand_in));
        state_lemma(s, linear_lemmas(l, stand_in, s->base));
    }
    return form;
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

static void require(Search *s, const Expr *formula) {
    pin_cells(s, formula);
    VEC_PUSH(s->arena, &s->facts, formula);
    state_lemma(s, formula);
}

static void hold(Search *s, const Expr *formula, Strength strength, Constraint *constraint) {
    if (formula == s->f->yes)
        return;
    pin_cells(s, formula);
    VEC_PUSH(s->arena, &s->holds, (Hold){formula, strength, .constraint = constraint});
}

static bool is_listed(const Constraints *list, const Constraint *constraint) {
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i] == constraint)
            return true;
    return false;
}

static bool is_exempt(const Goal *goal, const Constraint *constraint) {
    return goal->side == SIDE_INVALID && goal->target && constraint->rule == goal->target->rule &&
           constraint->step == goal->target->step;
}

static bool tests_existence(const Constraint *constraint) {
    for (size_t i = 0; i < constraint->atoms.count; i++) {
        const Expr *source = constraint->atoms.items[i].source;
        bool with_null = expr_is_comparison(source) && source->args[1]->kind == EXPR_NULL;
        if (constraint->atoms.items[i].polarity > 0 &&
            (with_null || expr_is_builtin(source, BUILTIN_VALID) ||
             expr_is_builtin(source, BUILTIN_KNOWN)))
            return true;
    }
    return false;
}

/* Nothing else can be said of a call whose handles, pointers or enumerants are no such thing. */
static bool is_checked_first(const Goal *goal, const Constraint *constraint) {
    return constraint->rule->kind == RULE_IMPLICIT && tests_existence(constraint) &&
           !(goal->target && tests_existence(goal->target));
}

static void activate(Search *s, Constraint *constraint) {
    Strength strength = STRENGTH_HARD;
    if (constraint->background && constraint->step == s->world->test)
        strength = STRENGTH_BACKGROUND;
    else if (s->goal->side == SIDE_INVALID && constraint->rule &&
             constraint->step == s->world->test &&
             (is_exempt(s->goal, constraint) || !is_checked_first(s->goal, constraint)))
        strength =
            constraint->rule->kind == RULE_EXPLICIT ? STRENGTH_OTHER_RULE : STRENGTH_IMPLICIT_RULE;
    constraint->seen = s->pass;
    if ((constraint != s->goal->target || s->goal->side == SIDE_VALID) &&
        !is_listed(&s->goal->excused, constraint))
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
    require(s, sanity_domain(s->problem, cell, s->goal->side));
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

/* `guess` is a linear form to assume as well, or NULL. */
static Answer check(Search *s, const Expr *guess) {
    size_t most = s->holds.count + s->extra.count + 1;
    const Expr **assumptions = ARENA_ARRAY(s->arena, const Expr *, most);
    size_t *origins = ARENA_ARRAY(s->arena, size_t, most);
    bool *in_core = ARENA_ARRAY(s->arena, bool, most);
    size_t count = 0;
    for (size_t i = 0; i < s->holds.count; i++)
        if (!s->holds.items[i].released) {
            Hold *h = &s->holds.items[i];
            h->form = h->form ? h->form : h->cell ? h->formula : linear(s, h->formula);
            origins[count] = i;
            assumptions[count++] = s->holds.items[i].form;
        }
    size_t held = count;
    for (size_t i = 0; i < s->extra.count; i++)
        assumptions[count++] = linear(s, s->extra.items[i]);
    if (guess)
        assumptions[count++] = guess;
    if (++s->checks > MOST_CHECKS)
        return ANSWER_UNKNOWN;
    Answer answer =
        solver_check(s->solver, count, assumptions, s->extra.count || guess ? NULL : in_core);
    s->core.count = 0;
    for (size_t i = 0; answer == ANSWER_UNSAT && i < held; i++)
        if (in_core[i])
            VEC_PUSH(s->arena, &s->core, origins[i]);
    return answer;
}

/* Solves under the present holds. `values` changes only on success. */
static void read_trial(Search *s) {
    for (size_t i = 0; i < s->active.count; i++) {
        const Cell *cell = s->active.items[i];
        if (s->state[cell->number] != CELL_FREED)
            continue;
        Value value = solver_value(s->solver, cell->expr);
        if (value.kind == VALUE_REAL)
            value = value_real(cell->expr->type->size == sizeof(float) ? (float)value.real
                                                                       : value.real);
        s->values[cell->number] = value;
    }
}

/* Whether the trial is a solution with the true terms in place of their stand-ins. */
static bool is_faithful(const Search *s) {
    bool holds = true;
    for (size_t i = 0; holds && i < s->facts.count; i++)
        holds = problem_holds(s->problem, s->facts.items[i], s->values);
    for (size_t i = 0; holds && i < s->extra.count; i++)
        holds = problem_holds(s->problem, s->extra.items[i], s->values);
    for (size_t i = 0; holds && i < s->holds.count; i++)
        holds = s->holds.items[i].released ||
                problem_holds(s->problem, s->holds.items[i].formula, s->values);
    return holds;
}

/* Adds lemmas for the stand-ins that the trial got wrong. `guesses` become two ways to fix a factor
 * of each product, which make the problem linear. False where none was wrong. */
static bool refine(Search *s, const Expr *guesses[2]) {
    Linearizer *l = &s->problem->linearizer;
    StandIns wrong = {0};
    guesses[0] = guesses[1] = s->f->yes;
    for (size_t i = 0; i < s->stand_ins.count; i++) {
        StandIn *stand_in = s->stand_ins.items[i];
        Value truth = fold_eval(s->f, stand_in->term, s->values);
        if (truth.kind != VALUE_UNKNOWN &&
            !value_equal(truth, solver_value(s->solver, stand_in->cell)))
            VEC_PUSH(s->arena, &wrong, stand_in);
    }
    for (size_t i = 0; i < wrong.count; i++) {
        const StandIn *stand_in = wrong.items[i];
        if (!stand_in->left)
            solver_assert(s->solver, linear_definition(l, stand_in));
    }
    for (size_t i = 0, count = s->stand_ins.count; wrong.count && i < count; i++) {
        const StandIn *stand_in = s->stand_ins.items[i];
        if (!stand_in->left)
            continue;
        state_lemma(s, linear_lemmas(l, stand_in, s->values));
        const Expr *other = stand_in->term->kind == EXPR_MUL ? stand_in->left : stand_in->right;
        guesses[0] = fold_and(s->f, guesses[0], linear_fixed(l, stand_in->right, s->values));
        guesses[1] = fold_and(s->f, guesses[1], linear_fixed(l, other, s->values));
    }
    return wrong.count > 0;
}

/* Finds a trial that truly meets the active constraints. */
static Answer find_trial(Search *s) {
    const Expr *guesses[2] = {s->f->yes, s->f->yes};
    for (unsigned round = 0; round < MOST_REFINEMENTS; round++) {
        Answer answer = ANSWER_UNSAT;
        for (size_t i = 0; i < 2 && answer != ANSWER_SAT; i++)
            if (guesses[i] != s->f->yes && (i == 0 || guesses[1] != guesses[0]))
                answer = check(s, guesses[i]);
        if (answer != ANSWER_SAT && (answer = check(s, NULL)) != ANSWER_SAT)
            return answer;
        read_trial(s);
        if (is_faithful(s))
            return ANSWER_SAT;
        if (!refine(s, guesses))
            break;
    }
    return ANSWER_UNKNOWN;
}

/* Solves under the present holds. `values` changes only on success. */
static Answer attempt(Search *s) {
    size_t size = s->active.count;
    Value *before = ARENA_ARRAY(s->arena, Value, size);
    for (size_t i = 0; i < size; i++)
        before[i] = s->values[s->active.items[i]->number];
    Answer answer = ANSWER_SAT;
    while ((answer = find_trial(s)) == ANSWER_SAT)
        if (!activate_broken(s))
            return ANSWER_SAT;
    for (size_t i = 0; i < size; i++)
        s->values[s->active.items[i]->number] = before[i];
    return answer;
}

static bool attempt_with(Search *s, const Expr *formula) {
    VEC_PUSH(s->arena, &s->extra, formula);
    bool found = attempt(s) == ANSWER_SAT;
    s->extra.count--;
    return found;
}

static Wide number_now(const Search *s, const Expr *e) {
    return fold_eval(s->f, e, s->values).integer;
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
        if (radius <= ruled_out + 1 || s->checks > MOST_CHECKS)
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
            minimise(s, distance, 0, s->goal->loose ? -1 : 0);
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
    require(s, formula);
    if (goal->distance && !goal->loose) {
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

static bool all_hold(Problem *problem, const Goal *goal, const Solution *solution,
                     const Constraints *list, const Value *values) {
    for (size_t i = 0; i < list->count; i++) {
        Constraint *constraint = list->items[i];
        if (constraint->seen == problem->pass)
            continue;
        constraint->seen = problem->pass;
        if (!problem_holds(problem, constraint->required[goal->side], values) &&
            !is_exempt(goal, constraint) && !is_listed(&solution->broken, constraint) &&
            !is_listed(&goal->excused, constraint))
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

    Value distance =
        goal->distance ? fold_eval(&problem->world->folder, goal->distance, values) : (Value){0};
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

/* A hold that only makes the case better, to give up when the solver cannot decide; or SIZE_MAX. */
static size_t luxury(const Search *s) {
    for (size_t i = s->holds.count; i-- > 0;) {
        const Hold *h = &s->holds.items[i];
        if (!h->released && !h->cell && !h->constraint)
            return i;
    }
    return SIZE_MAX;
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
        size_t index = answer == ANSWER_UNKNOWN ? luxury(&s) : weakest(&s);
        if (index == SIZE_MAX && answer == ANSWER_UNKNOWN)
            return (Solution){OUTCOME_UNKNOWN, .reason = "the solver reached its limit of effort"};
        if (index == SIZE_MAX) {
            explain(&s, &solution);
            return solution;
        }
        release(&s, index);
    }
    tidy(&s, releases);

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
