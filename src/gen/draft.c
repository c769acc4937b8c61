#include "gen/draft.h"

enum { FARTHEST_PUSH = 4096, COARSEST_STEP = 256, FINEST_STEPS = 16, FEW_CHOICES = 8 };

Draft draft_new(Problem *problem) {
    World *world = problem->world;
    return (Draft){
        problem, arena_copy(world->arena, world->plain.items, world->cells.count * sizeof(Value))};
}

bool draft_has(const Draft *draft, const Cell *cell) {
    return problem_holds(draft->problem, node_live(draft->problem->world, cell->node),
                         draft->values);
}

static bool is_allowed(const Draft *draft, const Cell *cell) {
    Problem *problem = draft->problem;
    Wide value = draft->values[cell->number].integer;
    Wide least = 0;
    Wide most = 0;
    if (cell->role == CELL_SCALAR && cell->expr->type->kind == TYPE_INT &&
        type_range(cell->expr->type, &least, &most) && (value < least || value > most))
        return false;
    if (!problem_holds(problem, sanity_domain(problem, cell, SIDE_VALID), draft->values))
        return false;
    const Constraints *readers = &problem->watching[cell->number];
    for (size_t i = 0; i < readers->count; i++)
        if (!problem_holds(problem, readers->items[i]->required[SIDE_VALID], draft->values))
            return false;
    return true;
}

bool draft_set_two(Draft *draft, const Cell *a, Value of_a, const Cell *b, Value of_b) {
    Value *values = draft->values;
    Value before[] = {values[a->number], values[b->number]};
    if (value_equal(before[0], of_a))
        return false;
    values[a->number] = of_a;
    values[b->number] = of_b;
    if (is_allowed(draft, a) && (a == b || is_allowed(draft, b)))
        return true;
    values[a->number] = before[0];
    values[b->number] = before[1];
    return false;
}

bool draft_set(Draft *draft, const Cell *cell, Value value) {
    return draft_set_two(draft, cell, value, cell, value);
}

static bool move(Draft *draft, const Cell *cell, Wide by) {
    return draft_set(draft, cell, value_int(draft->values[cell->number].integer + by));
}

bool draft_push(Draft *draft, const Cell *cell, int direction) {
    Value start = draft->values[cell->number];
    if (move(draft, cell, (Wide)direction * FARTHEST_PUSH) && direction > 0) {
        draft->values[cell->number] = start;
        return false;
    }
    /* Steps that are powers of two keep whatever alignment the value needs. */
    Wide finest = COARSEST_STEP;
    for (Wide step = FARTHEST_PUSH / 2; step; step /= 2)
        if (move(draft, cell, direction * step))
            finest = step;
    /* The edge itself may be exempt from it, as a partial block is. */
    for (Wide step = 3; step < finest && step < FINEST_STEPS; step++)
        if (move(draft, cell, direction * step))
            break;
    return !value_equal(draft->values[cell->number], start);
}

void draft_finish(const Draft *draft, const char *name, Goals *goals) {
    World *world = draft->problem->world;
    Folder *f = &world->folder;
    const Expr *formula = f->yes;
    for (size_t i = 0; i < world->cells.count; i++) {
        const Expr *cell = world->cells.items[i]->expr;
        if (!value_equal(draft->values[i], world->plain.items[i]))
            formula = fold_and(
                f, formula,
                fold_binary(f, EXPR_EQ, cell, fold_value(f, cell->type, draft->values[i])));
    }
    if (formula != f->yes)
        VEC_PUSH(world->arena, goals,
                 (Goal){name, SIDE_VALID, .formula = formula, .start = draft->values});
}

Choices choices_of_cell(Problem *problem, const Cell *cell) {
    World *world = problem->world;
    const Type *type = cell->expr->type;
    const Type *named = type->kind == TYPE_FLAGS ? type->bits : type;
    Choices choices = {0};
    for (size_t i = 0; i < cell->domain.count; i++)
        VEC_PUSH(world->arena, &choices, fold_literal_value(cell->domain.items[i]));
    if (choices.count)
        return choices;
    bool is_bool = type->kind == TYPE_BOOL;
    for (int on = 0; on <= 1 && (is_bool || str_equal(type->name, "VkBool32")); on++)
        VEC_PUSH(world->arena, &choices, is_bool ? value_bool(on) : value_int(on));
    for (size_t i = 0; named && i < named->values.count; i++) {
        const Constant *constant = named->values.items[i];
        bool is_bit = constant->value && !(constant->value & (constant->value - 1));
        if ((type->kind != TYPE_FLAGS || is_bit) && constant_is_core(problem, constant))
            VEC_PUSH(world->arena, &choices, value_int(constant->value));
    }
    choices.count = choices.count > FEW_CHOICES ? 0 : choices.count;
    return choices;
}
