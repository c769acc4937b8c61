/* Plans one command: pursues the goals of each of its scenes, and accounts for those that give no
 * case. */
#include "gen/plan.h"

#include "base/document.h"

#include <unistd.h>

/* In a brief scene: the tests of a rule that are tried on a side, and the goals of a value. */
enum { BRIEF_TRIES = 2, BRIEF_VALUES = 4 };

static const char *const SIDE_NAMES[] = {"valid", "invalid"};

/* How much a reason tells: a better one replaces a worse. */
typedef enum Insight {
    INSIGHT_NONE,
    INSIGHT_GENERAL,
    INSIGHT_SOLVER,
    INSIGHT_UNSAFE,
    INSIGHT_UNSEEN
} Insight;

typedef struct Account {
    bool covered[2];
    bool covered_later[2]; /* in an element other than the first */
    Insight insight[2];
} Account;

typedef struct Planner {
    const Generator *generator;
    Collection collection;
    Arena *arena; /* for the whole command */
    Plots plots;
    Map accounts;       /* by rule id */
    Map tried, reached; /* by the key of a goal */
    Map failures;       /* the same: its entry in `goals` */
    Map echoed;         /* the `cross` statements that have been made twice */
    /* Of the scene in hand. */
    Problem *problem;
    bool first, fully, briefly, narrowly;
    unsigned out_of_reach; /* the width at which the row of such goals in hand has failed, or 0 */
} Planner;

bool generator_selects(const Generator *generator, const Type *entity) {
    const Strings *only = generator->options->only;
    return model_selects(generator->model, only ? only : &(Strings){0}, entity->name);
}

static Account *account_of(Planner *p, const Rule *rule) {
    Account *account = map_get(&p->accounts, rule->id);
    if (!account) {
        account = ARENA_NEW(p->arena, Account);
        map_put(p->arena, &p->accounts, rule->id, account);
        field_object(field_object(p->collection.piece, "rules"), rule->id);
    }
    return account;
}

static void give_reason(Planner *p, const Rule *rule, Side side, Insight insight,
                        const char *reason) {
    Account *account = account_of(p, rule);
    if (insight <= account->insight[side])
        return;
    account->insight[side] = insight;
    field_set_text(field_object(field_object(p->collection.piece, "rules"), rule->id),
                   SIDE_NAMES[side], reason);
}

static void tell(const Planner *p, const char *what, const char *side, const char *outcome,
                 const char *detail) {
    if (p->generator->options->verbose)
        fprintf(stderr, "%s.%s.%s: %s: %s\n", p->collection.command->name, side, what, outcome,
                detail);
}

static json_t *record_failure(Planner *p, const Rule *rule, const char *what, Side side,
                              const char *outcome, const char *reason) {
    json_t *entry = json_pack("{ss ss ss ss}", "command", p->collection.command->name, "goal", what,
                              "expect", SIDE_NAMES[side], "outcome", outcome);
    if (rule)
        field_set_text(entry, "rule", rule->id);
    field_set_text(entry, "reason", reason);
    json_array_append_new(field_array(p->collection.piece, "goals"), entry);
    return entry;
}

static bool applies_term(const Expr *e, const char *term) {
    if (e->kind == EXPR_APPLY &&
        (str_equal(e->name, term) || (e->term->body && applies_term(e->term->body, term))))
        return true;
    for (unsigned i = 0; i < e->count; i++)
        if (applies_term(e->args[i], term))
            return true;
    return false;
}

static const char *unseen_reason(const Planner *p, const Constraint *constraint) {
    const Declarations *all = &p->generator->script->declarations;
    bool is_stored = str_starts(constraint->step->command->name, "veStore");
    for (size_t i = 0; i < all->count; i++) {
        const Declaration *d = all->items[i];
        if (d->kind == DECLARE_UNSEEN && (applies_term(constraint->rule->body, d->name) ||
                                          (is_stored && str_equal(d->name, "stored"))))
            return d->text;
    }
    return NULL;
}

/* Whether some scene shows a term of the rule, and whether this one does. */
static bool is_shown(const Statements *statements, const Rule *rule) {
    for (size_t i = 0; i < statements->count; i++)
        if (statements->items[i].kind == STATEMENT_SHOWS &&
            applies_term(rule->body, statements->items[i].name))
            return true;
    return false;
}

static bool is_shown_here(const Planner *p, const Rule *rule) {
    const World *world = p->problem->world;
    for (size_t i = 0; i < world->directives.count; i++) {
        Statement statement = *world->directives.items[i].statement;
        if (is_shown(&(Statements){&statement, 1, 1}, rule))
            return true;
    }
    return false;
}

static bool is_wanted(const Planner *p, const Constraint *target) {
    const Generator *generator = p->generator;
    if (generator->options->rules &&
        !(target && map_get(&generator->wanted_rules, target->rule->id)))
        return false;
    return generator_selects(generator, p->collection.command) ||
           (target && generator_selects(generator, target->node->type));
}

static bool is_in_focus(const Constraint *constraint) {
    return constraint->rule && !constraint->background &&
           constraint->step->flags & (CALL_TEST | CALL_CROSS);
}

/* Whether a case makes the guard of a rule true, which in the plain case it is not. */
static bool wakes(const Case *c, const Constraint *constraint) {
    World *world = c->problem->world;
    const Expr *body = constraint->rule->body;
    if (body->kind != EXPR_IMPLIES)
        return false;
    const Expr *guard = ground_strictly(world, body->args[0], constraint->node, constraint->step);
    const Expr *applies = fold_and(
        &world->folder, guard,
        ground_truth(world, constraint->rule->condition, constraint->node, constraint->step, NULL));
    return !fold_has_unknown(applies) && case_value(c, applies).integer &&
           !problem_holds(c->problem, guard, world->plain.items);
}

/* The rules that a valid case bears on: its target, or else the explicit ones that read what it has
 * changed. */
static Rules rules_of_case(const Planner *p, const Case *c) {
    Rules rules = {0};
    const Problem *problem = p->problem;
    const Goal *goal = c->goal;
    if (goal->target) {
        VEC_PUSH(c->arena, &rules, goal->target->rule);
        return rules;
    }
    const Constraints *readers =
        goal->lead ? &problem->watching[goal->lead->number] : &problem->all;
    for (size_t i = 0; i < readers->count; i++) {
        const Constraint *constraint = readers->items[i];
        if (!is_in_focus(constraint) || constraint->rule->status != RULE_FORMAL)
            continue;
        bool decides = goal->lead && constraint->rule->kind == RULE_EXPLICIT &&
                       !constraint->risky && constraint->rule->formula == constraint->rule->body &&
                       constraint->rule->body->kind != EXPR_IMPLIES;
        if (decides || (goal->lead ? wakes(c, constraint) : is_shown_here(p, constraint->rule)))
            VEC_PUSH(c->arena, &rules, constraint->rule);
    }
    return rules;
}

/* Turns a solution into a case. Returns why that failed, or NULL. */
static const char *realise(Planner *p, Case *c, const char *what, const char **name) {
    size_t cells = p->problem->world->cells.count;
    c->relative = ARENA_ARRAY(c->arena, const Expr *, cells);
    c->picked = ARENA_ARRAY(c->arena, const Pick *, cells);
    if (!case_relate(c, p->generator->solver))
        return "its values cannot be written relative to the device's limits";
    if (!case_require(c))
        return "no device can meet what it requires";
    Listing listing = emit_case(&p->collection.unit, c);
    if (listing.error)
        return listing.error;
    Rules rules = rules_of_case(p, c);
    size_t before = p->collection.entries.count;
    *name = collection_add(&p->collection, c, &listing, what, &rules);
    const char *folder = p->generator->options->queries;
    if (folder && p->collection.entries.count > before && !smtlib_write(c, folder, *name))
        _exit(2); /* of this command's process, whose parent then fails */
    for (size_t i = 0; i < rules.count; i++)
        account_of(p, rules.items[i])->covered[c->goal->side] = true;
    return NULL;
}

static void fail_goal(Planner *p, const Goal *goal, const char *key, const char *what,
                      Outcome outcome, const char *reason) {
    static const char *const outcomes[] = {"unwritable", "unsatisfiable", "unsafe", "unknown"};
    const Rule *rule = goal->target ? goal->target->rule : NULL;
    tell(p, what, SIDE_NAMES[goal->side], outcomes[outcome], reason);
    if (!map_get(&p->failures, key) && !map_get(&p->reached, key))
        map_put(p->arena, &p->failures, key,
                record_failure(p, rule, what, goal->side, outcomes[outcome], reason));
    if (rule)
        give_reason(p, rule, goal->side,
                    outcome == OUTCOME_UNSAFE ? INSIGHT_UNSAFE : INSIGHT_SOLVER,
                    arena_printf(p->arena, "%s: %s", outcomes[outcome], reason));
}

static bool is_worth_trying(Planner *p, const Goal *goal, const char *key) {
    bool covered = goal->target && account_of(p, goal->target->rule)->covered[goal->side];
    if (goal->fallback)
        return !covered;
    if (goal->target && goal->target->node->is_secondary &&
        account_of(p, goal->target->rule)->covered_later[goal->side])
        return false;
    if (p->first || ((p->fully || p->narrowly) && goal->side == SIDE_VALID))
        return true;
    if (goal->target && is_shown_here(p, goal->target->rule))
        return !map_get(&p->reached, key);
    return !map_get(&p->reached, key) &&
           (!covered || (!map_get(&p->tried, key) && !p->problem->world->plot->variant));
}

/* A case that breaks further rules is made only while its own has no invalid case, or when the
 * rules that it breaks are bounds which imply each other, or are all shown by its scene. */
static bool is_needed(Planner *p, const Case *c) {
    if (!c->goal->target)
        return true;
    const Rule *rule = c->goal->target->rule;
    bool shown = is_shown_here(p, rule);
    for (size_t i = 0; shown && i < c->solution.broken.count; i++)
        shown = c->solution.broken.items[i]->rule &&
                is_shown_here(p, c->solution.broken.items[i]->rule);
    return !account_of(p, rule)->covered[SIDE_INVALID] || c->goal->distance || shown;
}

/* A search would rather stop short of a limit than enable a feature or lengthen an array, and the
 * gap then fits no other device. This finds the case on the limit itself, or returns false. */
static bool reach_limit(Planner *p, Case *c) {
    World *world = c->problem->world;
    const Goal *goal = c->goal;
    if (goal->side != SIDE_VALID || !goal->distance || !case_value(c, goal->distance).integer ||
        !goal_tied_cells(world, goal).count)
        return false;
    Goal *exact = arena_copy(c->arena, goal, sizeof *goal);
    exact->formula =
        fold_and(&world->folder, goal->formula, fold_equals(&world->folder, goal->distance, 0));
    Solution solution = search(c->problem, p->generator->solver, c->arena, exact, goal->start);
    if (solution.outcome == OUTCOME_FOUND)
        *c = (Case){c->problem, c->arena, exact, .solution = solution};
    return solution.outcome == OUTCOME_FOUND;
}

static void pursue(Planner *p, const Goal *goal, const char *prefix) {
    World *world = p->problem->world;
    const Constraint *target = goal->target;
    if (!is_wanted(p, target) || !goal_width_is_due(goal, p->out_of_reach))
        return;
    if (goal->width <= FIRST_WIDTH)
        p->out_of_reach = 0;
    Arena arena = {0};
    const char *scene = world->plot->name;
    bool is_plain = str_equal(goal->name, "plain");
    const char *key = arena_printf(
        &arena, "%d %s %s %s%s %s", goal->side, target ? target->rule->id : "",
        target ? target->node->path : "", prefix,
        goal->identity ? arena_printf(&arena, "%zx", (size_t)goal->identity) : goal->name,
        (is_plain && !target) || goal->start || goal->own ? scene : "");
    const char *what = is_plain && *scene
                           ? scene
                           : arena_printf(&arena, "%s%s%s%s", scene, *scene ? "_" : "",
                                          is_plain ? "" : prefix, goal->name);
    if (!is_worth_trying(p, goal, key)) {
        arena_free(&arena);
        return;
    }
    map_put(p->arena, &p->tried, key, p);
    Case c = {p->problem, &arena, goal,
              .solution = search(p->problem, p->generator->solver, &arena, goal, goal->start)};
    const char *name = NULL;
    if (c.solution.outcome == OUTCOME_FOUND && c.solution.broken.count &&
        goal->side == SIDE_INVALID && !is_needed(p, &c)) {
        c.solution.outcome = OUTCOME_UNSATISFIABLE;
        c.solution.reason =
            arena_printf(&arena, "it breaks %s as well", c.solution.broken.items[0]->cause);
    }
    const char *reason =
        c.solution.outcome == OUTCOME_FOUND ? realise(p, &c, what, &name) : c.solution.reason;
    if (reason && c.solution.outcome == OUTCOME_FOUND && reach_limit(p, &c))
        reason = realise(p, &c, what, &name);
    if (c.solution.outcome == OUTCOME_UNSATISFIABLE && goal->width > p->out_of_reach)
        p->out_of_reach = goal->width;
    if (reason) {
        fail_goal(p, goal, key, what, c.solution.outcome, reason);
    } else {
        tell(p, what, SIDE_NAMES[goal->side], "case", name);
        map_put(p->arena, &p->reached, key, p);
        if (target && target->node->is_secondary)
            account_of(p, target->rule)->covered_later[goal->side] = true;
        json_object_clear(map_get(&p->failures, key));
    }
    if (!reason && goal->inside) {
        Folder *f = &world->folder;
        Goal inside = *goal;
        inside.name = goal->inside;
        inside.inside = NULL;
        inside.identity = ~goal->identity;
        inside.firm = false;
        inside.distance = fold_binary(f, EXPR_SUB, goal->distance,
                                      fold_int(f, case_value(&c, goal->distance).integer + 1));
        inside.formula =
            fold_and(f, goal->formula, fold_binary(f, EXPR_GE, inside.distance, fold_int(f, 0)));
        pursue(p, &inside, prefix);
    }
    arena_free(&arena);
}

static const char *prefix_of(World *world, const Step *step) {
    if (!step || !(step->flags & CALL_CROSS))
        return "";
    return str_starts(step->command->name, "veStore")
               ? "stored_"
               : arena_printf(world->arena, "after_%s_", step->command->name);
}

static void pursue_all(Planner *p, const Goals *goals, const Step *step) {
    for (size_t i = 0; i < goals->count; i++)
        pursue(p, &goals->items[i], prefix_of(p->problem->world, step));
}

static bool is_shown_elsewhere(const Planner *p, const Rule *rule) {
    for (size_t i = 0; i < p->plots.count; i++) {
        const Plot *plot = &p->plots.items[i];
        if ((plot->scene && is_shown(&plot->scene->statements, rule)) ||
            (plot->variant && is_shown(&plot->variant->statements, rule)))
            return true;
    }
    return false;
}

/* Of the goals of a rule in a brief scene: its bounds, and on each side the last test that gives a
 * case. The demand of a rule comes after its guards. */
static void pursue_briefly(Planner *p, const Constraint *constraint, const Goals *goals) {
    const Account *account = account_of(p, constraint->rule);
    bool later = constraint->node->is_secondary;
    bool is_new = !account->covered[SIDE_VALID] || !account->covered[SIDE_INVALID];
    unsigned tries[2] = {0};
    for (size_t i = goals->count; i-- > 0;) {
        Goal goal = goals->items[i];
        if (goal.fallback || !goal.tied)
            continue;
        bool is_bound = is_new && goal.distance && goal.tied && goal.firm && !goal.lead &&
                        goal.tied->kind >= EXPR_LT && goal.tied->kind <= EXPR_GE;
        bool is_lacking = !account->covered[goal.side] || (later && goal.side == SIDE_INVALID &&
                                                           !account->covered_later[goal.side] &&
                                                           constraint->rule->kind == RULE_EXPLICIT);
        goal.inside = NULL;
        if (is_bound || (is_lacking && tries[goal.side]++ < BRIEF_TRIES))
            pursue(p, &goal, "");
    }
}

static void pursue_rule(Planner *p, const Constraint *constraint) {
    World *world = p->problem->world;
    const Rule *rule = constraint->rule;
    bool is_test = constraint->step == world->test;
    const char *unseen = unseen_reason(p, constraint);
    if (!is_wanted(p, constraint))
        return;
    if (is_test || unseen) {
        const char *general =
            rule->status != RULE_FORMAL ? "not formal: the sentence is not fully understood"
            : fold_has_unknown(constraint->holds)
                ? "object cannot be built: no scene decides a term of the rule"
                : "object cannot be built: no scene has the objects or the state that it is about";
        give_reason(p, rule, SIDE_VALID, INSIGHT_GENERAL, general);
        give_reason(p, rule, SIDE_INVALID, unseen ? INSIGHT_UNSEEN : INSIGHT_GENERAL,
                    unseen ? unseen : general);
    }
    Goals goals = {0};
    if (rule->kind == RULE_HOSTSYNC)
        give_reason(p, rule, SIDE_VALID, INSIGHT_SOLVER,
                    "no scene makes this call from several threads");
    else if (!is_shown_elsewhere(p, rule) || (!unseen && is_shown_here(p, rule)))
        goals_of_rule(p->problem, constraint, is_test && !unseen, &goals);
    bool briefly = p->briefly && is_test;
    if (briefly)
        pursue_briefly(p, constraint, &goals);
    for (size_t i = 0; i < goals.count; i++)
        if (goals.items[i].fallback ? is_test || unseen : !briefly)
            pursue(p, &goals.items[i], prefix_of(world, constraint->step));
}

/* The valid goals of each test in a rule that reads the cell. */
static void pursue_edges(Planner *p, const Cell *cell) {
    World *world = p->problem->world;
    const Constraints *readers = &p->problem->watching[cell->number];
    for (size_t i = 0; i < readers->count; i++) {
        const Constraint *constraint = readers->items[i];
        Goals goals = {0};
        if (is_in_focus(constraint) && !constraint->node->is_secondary)
            goals_of_rule(p->problem, constraint, false, &goals);
        for (size_t j = 0; j < goals.count; j++)
            if (goals.items[j].distance && goals.items[j].tied &&
                fold_contains(&world->folder, goals.items[j].tied, cell->expr))
                pursue(p, &goals.items[j], "");
    }
}

static void pursue_directives(Planner *p) {
    World *world = p->problem->world;
    for (size_t i = 0; i < world->directives.count; i++) {
        const Directive *directive = &world->directives.items[i];
        Goals goals = {0};
        if (directive->statement->kind == STATEMENT_AIM) {
            const Expr *formula = fold_assume_unknowns(&world->folder, directive->ground, false);
            const Expr *tied = formula;
            while (tied->kind == EXPR_AND &&
                   !goal_tied_cells(world, &(Goal){.tied = tied->args[1]}).count)
                tied = tied->args[0];
            VEC_PUSH(world->arena, &goals,
                     (Goal){directive->statement->label, SIDE_VALID, .formula = formula,
                            .tied = tied->kind == EXPR_AND ? tied->args[1] : tied});
        } else if (directive->statement->kind == STATEMENT_VARY) {
            Cells cells = ground_cells(world, directive->formula, directive->view);
            for (size_t j = 0; j < cells.count; j++) {
                if (p->narrowly)
                    pursue_edges(p, cells.items[j]);
                size_t first = goals.count;
                goals_of_cell(p->problem, cells.items[j], &goals);
                while (first < goals.count)
                    goals.items[first++].own =
                        !world->plot->variant && cells.items[j]->step == world->test;
            }
        }
        pursue_all(p, &goals, NULL);
    }
}

/* Whether a node belongs to the core, or to what the plain case has anyway. */
static bool is_ordinary(const Problem *problem, const Node *node) {
    for (node = node->parent; node; node = node->parent) {
        const Expr *provided =
            node->member ? NULL : ground_condition(problem->world, node->type->provided_by);
        if (provided && !problem_holds(problem, provided, problem->world->plain.items))
            return false;
    }
    return true;
}

static void pursue_values(Planner *p) {
    World *world = p->problem->world;
    for (size_t i = 0; i < world->cells.count; i++) {
        const Cell *cell = world->cells.items[i];
        unsigned flags = cell->node && cell->step ? cell->step->flags : 0;
        bool wanted = flags & CALL_CROSS || (flags & CALL_TEST && (p->first || p->fully));
        Goals goals = {0};
        if (wanted && !cell->node->is_secondary && is_ordinary(p->problem, cell->node))
            goals_of_cell(p->problem, cell, &goals);
        bool has_effect = world->effect != world->folder.no && !world->test->made;
        if (p->briefly && !has_effect && goals.count > BRIEF_VALUES) {
            goals.items[BRIEF_VALUES - 1] = goals.items[goals.count - 1];
            goals.count = BRIEF_VALUES;
        }
        pursue_all(p, &goals, cell->step);
    }
}

static void pursue_mixtures(Planner *p, bool thorough) {
    Goals goals = {0};
    Cells cells = plot_mixed_cells(p->problem->world);
    goals_of_mixtures(p->problem, &cells, thorough, &goals);
    pursue_all(p, &goals, NULL);
}

static void pursue_scene(Planner *p) {
    Problem *problem = p->problem;
    World *world = problem->world;
    const Plot *plot = world->plot;
    Goal plain = goal_plain(problem);
    if (!plot->again)
        pursue(p, &plain, "");
    Goals repetitions = {0};
    goals_of_repetition(problem, &repetitions);
    pursue_all(p, &repetitions, NULL);
    if (plot->sibling || plot->twice || (!p->first && plot_is_fixed(world)))
        return;
    bool whole = !plot->variant || p->fully;
    bool only_mixes = plot->variant && plot->variant->briefly;
    for (int of_test = 1; of_test >= !whole && !only_mixes && !p->narrowly; of_test--)
        for (size_t i = 0; i < problem->all.count; i++) {
            const Constraint *constraint = problem->all.items[i];
            if (is_in_focus(constraint) && (constraint->step == world->test) == of_test)
                pursue_rule(p, constraint);
        }
    pursue_directives(p);
    if (whole)
        pursue_values(p);
    pursue_mixtures(p, p->first || p->fully || only_mixes);
    plots_add_repetitions(world, p->arena, p->first, &p->echoed, &p->plots);
}

/* Makes the plain case keep every formal rule, then guards the rules that are not. */
static const char *prepare(const Generator *generator, Problem *problem, World *world) {
    if (!problem_build(problem, world, &generator->options->background))
        return world->error;
    Goal valid = {"plain", SIDE_VALID, .formula = world->folder.yes, .repairs = true};
    Solution repaired = search(problem, generator->solver, world->arena, &valid, NULL);
    if (repaired.outcome != OUTCOME_FOUND)
        return repaired.reason;
    for (size_t i = 0; i < world->cells.count; i++) {
        if (generator->options->verbose && !value_equal(world->plain.items[i], repaired.values[i]))
            fprintf(stderr, "%s %s: starts with %s = %s\n", world->plot->command->name,
                    world->plot->name, name_of_cell(world, world->cells.items[i]),
                    wide_text(repaired.values[i].integer).digits);
        world->plain.items[i] = repaired.values[i];
    }
    risk_add(problem);
    return NULL;
}

static bool is_of_interest(const Generator *generator, const World *world) {
    bool any = generator_selects(generator, world->plot->command);
    for (size_t i = 0; i < world->structs.count && !any; i++) {
        const Node *node = world->structs.items[i];
        any = node->step->flags & (CALL_TEST | CALL_CROSS) && !node->is_stranger &&
              generator_selects(generator, node->type);
    }
    return any;
}

static void plan_scene(Planner *p, Plot plot) {
    const Generator *generator = p->generator;
    Arena arena = {0};
    World world;
    Problem problem;
    bool built = world_build(&world, &arena, generator->model, generator->script, &plot);
    if (built ? is_of_interest(generator, &world) : generator_selects(generator, plot.command)) {

        const char *failure = built ? prepare(generator, &problem, &world) : world.error;
        if (!built || failure) {
            const char *what = *plot.name ? plot.name : "plain";
            tell(p, what, "valid", "unbuildable", failure);
            record_failure(p, NULL, what, SIDE_VALID, "unbuildable", failure);
            if (p->first)
                field_set_text(p->collection.piece, "failure", failure);
        } else {
            p->problem = &problem;
            p->briefly = plot.scene && plot.scene->briefly;
            p->fully = plot.variant ? plot.variant->fully : plot.scene && plot.scene->fully;
            p->narrowly = plot.scene && plot.scene->narrowly;
            pursue_scene(p);
            p->problem = NULL;
            p->first = false;
        }
    }
    arena_free(&arena);
}

json_t *plan_command(const Generator *generator, const Type *command) {
    Arena arena = {0};
    Planner p = {generator, .arena = &arena, .plots = plots_of(generator, &arena, command),
                 .first = true};
    p.collection =
        (Collection){&arena, generator, command, json_pack("{ss}", "command", command->name),
                     .unit = {&arena, generator->model->registry, .headers = generator->headers}};
    for (size_t i = 0; i < p.plots.count; i++)
        plan_scene(&p, p.plots.items[i]);
    collection_finish(&p.collection);
    arena_free(&arena);
    return p.collection.piece;
}
