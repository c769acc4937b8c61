/* Every cell is held at its starting value, and Z3 sees only the constraints that a trial has
 * broken. When they cannot all hold, the weakest hold in the unsatisfiable core gives way. Cells
 * other than numbers are frozen into the formulas until a conflict reaches them. The queries
 * therefore stay tiny, however large the scene is. */
#include "gen/query.h"

#include <math.h>

enum { NEAR_EDGE = 3, MOST_TIDYING_CHECKS = 60, PATIENCE = 6, FEW_ENUMERANTS = 24 };

static void pin_cells(Search *s, const Expr *e) {
    Cells cells = world_cells_of(s->world, e);
    for (size_t i = 0; i < cells.count; i++) {
        Cell *cell = cells.items[i];
        if (s->state[cell->number] != CELL_UNSEEN)
            continue;
        Strength strength = strength_of_cell(s, cell);
        s->state[cell->number] = strength <= STRENGTH_TEST ? CELL_PINNED : CELL_FROZEN;
        VEC_PUSH(s->arena, &s->active, cell);
        const Expr *value = fold_value(s->f, cell->expr->type, s->base[cell->number]);
        if (strength != STRENGTH_HARD)
            VEC_PUSH(s->arena, &s->holds,
                     (Hold){fold_binary(s->f, EXPR_EQ, cell->expr, value), strength, .cell = cell});
    }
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

static void activate(Search *s, Constraint *constraint) {
    const Goal *goal = s->goal;
    constraint->seen = s->pass;
    if ((constraint != goal->target || goal->side == SIDE_VALID) &&
        !is_listed(&goal->excused, constraint))
        hold(s, constraint->required[goal->side], strength_of_constraint(s, constraint),
             constraint);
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
    for (size_t i = 0; released.strength > STRENGTH_TEST && !released.is_bit && i < s->holds.count;
         i++) {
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
    hold(s, sanity_domain(s->problem, cell, s->goal->side), STRENGTH_HARD, NULL);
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

/* Solves under the present holds. `values` changes only on success. */
static Answer attempt(Search *s) {
    size_t size = s->active.count;
    Value *before = ARENA_ARRAY(s->arena, Value, size);
    for (size_t i = 0; i < size; i++)
        before[i] = s->values[s->active.items[i]->number];
    Answer answer = ANSWER_SAT;
    while ((answer = query_trial(s)) == ANSWER_SAT)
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
        if (radius <= ruled_out + 1 || round > MOST_TIDYING_CHECKS)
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
    const Type *type = cell->expr->type;
    return cell->role == CELL_SCALAR &&
           (type->kind == TYPE_INT ||
            (type->kind == TYPE_ENUM && type->values.count <= FEW_ENUMERANTS));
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
    for (int strength = STRENGTH_SPECIAL; strength >= 0; strength--)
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
    query_restart(s);
    hold(s, formula, STRENGTH_HARD, NULL);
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
            !goal_breaks(goal, constraint) && !is_listed(&solution->broken, constraint) &&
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
        if (!h->released && !h->cell && !h->constraint && h->strength != STRENGTH_HARD)
            return i;
    }
    return SIZE_MAX;
}

/* A frozen cell is part of a conflict if a formula in the core reads it. */
static void add_frozen_to_core(Search *s) {
    bool *read = ARENA_ARRAY(s->arena, bool, s->world->cells.count);
    for (size_t i = 0; i < s->core.count; i++) {
        Cells cells = world_cells_of(s->world, s->holds.items[s->core.items[i]].formula);
        for (size_t j = 0; j < cells.count; j++)
            read[cells.items[j]->number] = true;
    }
    for (size_t i = 0; i < s->holds.count; i++) {
        const Cell *cell = s->holds.items[i].cell;
        if (cell && read[cell->number] && s->state[cell->number] == CELL_FROZEN)
            VEC_PUSH(s->arena, &s->core, i);
    }
}

/* Lets Z3 see the frozen cells of one strength in the core. Returns how many there were. */
static size_t thaw(Search *s, Strength strength) {
    size_t count = 0;
    for (size_t i = 0; i < s->core.count; i++) {
        const Hold *h = &s->holds.items[s->core.items[i]];
        if (h->cell && h->strength == strength && s->state[h->cell->number] == CELL_FROZEN) {
            s->state[h->cell->number] = CELL_PINNED;
            count++;
        }
    }
    if (count)
        query_restart(s);
    return count;
}

/* Weakens the holds that conflict. Returns how many gave way, or SIZE_MAX where none can. */
static size_t give_way(Search *s, size_t so_far) {
    add_frozen_to_core(s);
    size_t index = weakest(s);
    if (index == SIZE_MAX)
        return SIZE_MAX;
    Strength strength = s->holds.items[index].strength;
    bool alone = s->core.count == 2 && s->holds.items[s->core.items[0]].form == s->f->no;
    if (thaw(s, strength) && !alone)
        return 0;
    release(s, index);
    size_t count = 1;
    /* A long search is mostly one that cannot succeed: let it find that out in fewer steps. */
    for (size_t i = 0; so_far > PATIENCE && strength <= STRENGTH_TEST && i < s->core.count; i++) {
        const Hold *h = &s->holds.items[s->core.items[i]];
        if (h->strength <= STRENGTH_TEST && !h->released && !is_flags(h->cell)) {
            release(s, s->core.items[i]);
            count++;
        }
    }
    return count;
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

/* Where no valid case can have the structure that a goal is about, all its valid goals fail for
 * that one reason, which is found once. Gives that failure, or NULL. */
static const Solution *obstacle(Problem *problem, Solver *solver, const Goal *goal) {
    World *world = problem->world;
    const Expr *live = goal->target ? goal->target->live : NULL;
    if (!live || goal->side != SIDE_VALID || goal->excused.count || goal->formula == live ||
        problem_holds(problem, live, world->plain.items))
        return NULL;
    const Solution *known = map_get_bytes(&problem->presences, &live, sizeof(const Expr *));
    if (!known) {
        Goal presence = {"present", SIDE_VALID, goal->target, .formula = live};
        Solution found = search(problem, solver, world->arena, &presence, NULL);
        known = arena_copy(world->arena, &found, sizeof found);
        map_put_bytes(world->arena, &problem->presences, &live, sizeof(const Expr *), known);
    }
    bool fails = known->outcome == OUTCOME_UNSATISFIABLE || known->outcome == OUTCOME_UNSAFE;
    return fails ? known : NULL;
}

Solution search(Problem *problem, Solver *solver, Arena *arena, const Goal *goal,
                const Value *base) {
    World *world = problem->world;
    base = base ? base : world->plain.items;
    Solution solution = {.values = arena_copy(arena, base, world->cells.count * sizeof(Value))};
    if (is_met_already(problem, goal, base))
        return solution;
    const Solution *failure = obstacle(problem, solver, goal);
    if (failure)
        return *failure;
    Search s = {problem,
                world,
                &world->folder,
                solver,
                arena,
                goal,
                base,
                solution.values,
                .state = ARENA_ARRAY(arena, CellState, world->cells.count),
                .tied = goal_tied_cells(world, goal),
                .pass = ++problem->pass};
    start(&s);
    size_t releases = 0;
    for (Answer answer; (answer = attempt(&s)) != ANSWER_SAT;) {
        if (answer == ANSWER_UNKNOWN) {
            size_t index = luxury(&s);
            if (index == SIZE_MAX)
                return (Solution){OUTCOME_UNKNOWN,
                                  .reason = "the solver reached its limit of effort"};
            s.holds.items[index].released = true;
            continue;
        }
        size_t count = give_way(&s, releases);
        if (count == SIZE_MAX) {
            explain(&s, &solution);
            return solution;
        }
        releases += count;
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
