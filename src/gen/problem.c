#include "gen/problem.h"

bool problem_holds(const Problem *problem, const Expr *e, const Value *values) {
    return value_is_true(fold_eval(&problem->world->folder, e, values));
}

bool value_equal(Value a, Value b) {
    return a.kind == b.kind && (a.kind == VALUE_REAL ? a.real == b.real : a.integer == b.integer);
}

Constraint *problem_add(Problem *problem, const Step *step, const char *cause, const Expr *if_valid,
                        const Expr *if_invalid) {
    World *world = problem->world;
    Constraint *constraint = ARENA_NEW(world->arena, Constraint);
    bool after_test = step && step->order > world->test->order;
    *constraint = (Constraint){.cause = cause, .step = step ? step : world->test};
    constraint->required[SIDE_VALID] = if_valid;
    constraint->required[SIDE_INVALID] = after_test ? world->folder.yes : if_invalid;
    VEC_PUSH(world->arena, &problem->all, constraint);
    return constraint;
}

static void add_rule(Problem *problem, const Rule *rule, Node *node, bool background) {
    World *world = problem->world;
    Folder *f = &world->folder;
    const Step *step = node->step;
    bool has_goals = step && (step->flags & (CALL_TEST | CALL_CROSS)) && !background;
    Atoms atoms = {0};
    const Expr *holds = ground_truth(world, rule->formula, node, step, has_goals ? &atoms : NULL);
    if (holds == f->yes && !has_goals)
        return;
    const Expr *live = node_live(world, node);
    const Expr *hopeful = fold_assume_unknowns(f, holds, true);
    const Expr *required = fold_implies(f, live, hopeful);
    Constraint *constraint = problem_add(problem, step, rule->id, required, required);
    constraint->rule = rule;
    constraint->node = node;
    constraint->live = live;
    constraint->holds = holds;
    constraint->hopeful = hopeful;
    constraint->atoms = atoms;
    constraint->background = background;
}

static void add_rules(Problem *problem, Node *node, const Rules *background) {
    const Rules *rules = model_rules_of(problem->world->model, node->type);
    for (size_t i = 0; i < rules->count; i++)
        add_rule(problem, rules->items[i], node, false);
    for (size_t i = 0; i < background->count; i++)
        if (background->items[i]->entity == node->type)
            add_rule(problem, background->items[i], node, true);
}

/* The rules among the members of a feature structure, such as that one feature needs another. */
static void add_feature_rules(Problem *problem, const Type *owner, Map *done) {
    World *world = problem->world;
    Folder *f = &world->folder;
    const Rules *rules = model_rules_of(world->model, owner);
    bool any = false;
    for (size_t i = 0; i < rules->count; i++)
        any |= rules->items[i]->kind == RULE_EXPLICIT;
    if (!any || map_get(done, owner->name))
        return;
    map_put(world->arena, done, owner->name, owner);
    Node *node = ARENA_NEW(world->arena, Node);
    *node = (Node){NODE_STRUCT, owner, .path = ""};
    for (size_t i = 0; i < owner->members.count; i++) {
        const Member *member = &owner->members.items[i];
        const char *name = arena_printf(world->arena, "%s::%s", owner->name, member->name);
        if (!registry_feature(world->registry, name))
            continue;
        Node *field = ARENA_NEW(world->arena, Node);
        *field = (Node){NODE_SCALAR, member->type, member, node, .path = member->name};
        field->value = fold_if(f, question_enabled(world, name), fold_int(f, 1), fold_int(f, 0));
        VEC_PUSH(world->arena, &node->children, field);
    }
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = rules->items[i];
        const Expr *holds = ground_truth(world, rule->formula, node, NULL, NULL);
        holds = fold_assume_unknowns(f, holds, true);
        if (rule->kind == RULE_EXPLICIT && holds != f->no)
            problem_add(problem, NULL, rule->id, holds,
                        world_makes_own_device(world) ? f->yes : holds);
    }
}

/* A device that the case creates keeps them in whichever structure it asks for the features. */
static void add_own_feature_rules(Problem *problem, Map *done) {
    World *world = problem->world;
    for (size_t i = 0; i < world->structs.count; i++) {
        const Type *type = world->structs.items[i]->type;
        const char *last =
            type->members.count ? type->members.items[type->members.count - 1].name : "";
        if (registry_feature(world->registry,
                             arena_printf(world->arena, "%s::%s", type->name, last)))
            add_feature_rules(problem, type, done);
    }
}

static void fix_cells(World *world, const Directive *directive) {
    Cells cells = ground_cells(world, directive->formula, directive->view);
    for (size_t i = 0; i < cells.count; i++) {
        Cell *cell = cells.items[i];
        cell->fixed |= cell->role != CELL_DEVICE;
        if (cell->node) /* formulas are far smaller for knowing it */
            cell->node->value =
                fold_value(&world->folder, cell->expr->type, world->plain.items[cell->number]);
    }
}

static const char *place_text(World *world, Place place) {
    return arena_printf(world->arena, "%s:%u", strrchr(place.file, '/') + 1, place.line);
}

static bool apply_directive(Problem *problem, Directive *directive) {
    World *world = problem->world;
    const Statement *s = directive->statement;
    const char *mistake = NULL;
    if (s->kind == STATEMENT_AIM) {
        directive->ground = ground_strictly(world, directive->formula, NULL, directive->view);
    } else if (s->kind == STATEMENT_EFFECT) {
        const Expr *checked = ground_strictly(world, directive->formula, NULL, directive->view);
        world->effect = fold_or(&world->folder, world->effect,
                                fold_assume_unknowns(&world->folder, checked, false));
    } else if (s->kind == STATEMENT_VARY) {
        ground_cells(world, directive->formula,
                     directive->view); /* makes the cells that it asks for */
    } else if (s->kind == STATEMENT_ASSUME || s->kind == STATEMENT_ASSUME_VALID) {
        const Expr *holds = ground_truth(world, directive->formula, NULL, directive->view, NULL);
        if (fold_has_unknown(holds))
            mistake = "the scene does not decide this assumption";
        else
            problem_add(
                problem, directive->owner,
                arena_printf(world->arena, "the assumption at %s", place_text(world, s->place)),
                holds, s->kind == STATEMENT_ASSUME ? holds : world->folder.yes);
    }
    if (mistake)
        world->error = arena_printf(world->arena, "%s: %s", place_text(world, s->place), mistake);
    return !mistake;
}

static bool learn_answers(World *world) {
    for (size_t i = 0; i < world->directives.count; i++) {
        const Directive *directive = &world->directives.items[i];
        if (directive->statement->kind == STATEMENT_KNOW &&
            !ground_know(world, directive->formula, directive->answer, directive->view)) {
            world->error = arena_printf(world->arena, "%s: `know` takes a device term",
                                        place_text(world, directive->statement->place));
            return false;
        }
    }
    return true;
}

static bool is_inside_stranger(const Node *node) {
    for (; node; node = node->parent)
        if (node->is_stranger)
            return true;
    return false;
}

bool problem_build(Problem *problem, World *world, const Rules *background) {
    *problem = (Problem){.world = world, .linearizer.f = &world->folder};
    for (size_t i = 0; i < world->registry->extensions.count; i++)
        question_api(world, world->registry->extensions.items[i]->name);
    for (size_t i = 0; i < world->directives.count; i++)
        if (world->directives.items[i].statement->kind == STATEMENT_FIX)
            fix_cells(world, &world->directives.items[i]);
    world->expansions = (Map){0};
    if (!learn_answers(world))
        return false;
    for (size_t i = 0; i < world->directives.count; i++)
        if (!apply_directive(problem, &world->directives.items[i]))
            return false;

    for (size_t i = 0; i < world->structs.count; i++) {
        Node *node = world->structs.items[i];
        if (!is_inside_stranger(node))
            add_rules(problem, node, background);
    }
    sanity_add(problem);
    Map done = {0};
    if (world_makes_own_device(world))
        add_own_feature_rules(problem, &done);
    for (size_t i = 0; i < world->cells.count; i++) {
        const Cell *cell = world->cells.items[i];
        const Capability *feature =
            cell->role == CELL_FEATURE ? registry_feature(world->registry, cell->name) : NULL;
        for (size_t j = 0; feature && j < feature->members.count; j++)
            add_feature_rules(problem, feature->members.items[j]->owner, &done);
    }
    problem_index(problem);
    return !world->error;
}

void problem_index(Problem *problem) {
    World *world = problem->world;
    problem->watching = ARENA_ARRAY(world->arena, Constraints, world->cells.count);
    problem->domains = arena_alloc(world->arena, world->cells.count * sizeof *problem->domains);
    problem->unmet[SIDE_VALID].count = problem->unmet[SIDE_INVALID].count = 0;
    for (size_t i = 0; i < problem->all.count; i++) {
        Constraint *constraint = problem->all.items[i];
        const Expr *const *required = constraint->required;
        for (Side side = SIDE_VALID; side <= SIDE_INVALID; side++) {
            constraint->residue[side] = NULL;
            if (!problem_holds(problem, required[side], world->plain.items))
                VEC_PUSH(world->arena, &problem->unmet[side], constraint);
            if (side == SIDE_INVALID && required[side] == required[SIDE_VALID])
                continue;
            Cells cells = world_cells_of(world, required[side]);
            for (size_t j = 0; j < cells.count; j++) {
                Constraints *list = &problem->watching[cells.items[j]->number];
                if (!list->count || list->items[list->count - 1] != constraint)
                    VEC_PUSH(world->arena, list, constraint);
                constraint->asks_device |= cells.items[j]->role == CELL_DEVICE;
            }
        }
    }
}
