#include "gen/draft.h"

enum { FARTHEST_PUSH = 4096, COARSEST_STEP = 256, FINEST_STEPS = 16, FEW_CHOICES = 8 };

bool cell_is_integer(const Cell *cell) {
    const Type *type = cell->expr->type;
    return cell->role == CELL_SCALAR && type->kind == TYPE_INT && !cell->domain.count &&
           !str_equal(type->name, "VkBool32");
}

bool cell_is_amount(const Cell *cell) {
    static const char *patterns[] = {"*Count", "*Count[XYZ]", "size",       "*Size",
                                     "pSizes", "range",       "width",      "height",
                                     "depth",  "mipLevels",   "arrayLayers"};
    const Member *member = cell->node->member;
    const Strings amounts = {patterns, COUNT_OF(patterns), 0};
    return member && (strings_match(&amounts, member->name) ||
                      strstr(member->owner->name, "DispatchIndirect") ||
                      str_equal(member->owner->name, "veStoreCount"));
}

Draft draft_new(Problem *problem) {
    World *world = problem->world;
    return (Draft){problem,
                   arena_copy(world->arena, world->plain.items, world->cells.count * sizeof(Value)),
                   1};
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

bool draft_push(Draft *draft, const Cell *cell) {
    Value start = draft->values[cell->number];
    if (move(draft, cell, FARTHEST_PUSH)) {
        draft->values[cell->number] = start;
        return false;
    }
    /* Steps that are powers of two keep whatever alignment the value needs. */
    Wide finest = COARSEST_STEP;
    for (Wide step = FARTHEST_PUSH / 2; step; step /= 2)
        if (move(draft, cell, step))
            finest = step;
    /* The edge itself may be exempt from it, as a partial block is. */
    for (Wide step = 3; step < finest && step < FINEST_STEPS; step++)
        if (move(draft, cell, step))
            break;
    return !value_equal(draft->values[cell->number], start);
}

/* A size of an object that a rule of a call with goals reads. */
static bool is_room(const Problem *problem, const Cell *cell) {
    if (!cell->node || !cell->step || !cell->step->owner || cell->step->owner->lasting ||
        cell->fixed || !cell_is_integer(cell) || !cell_is_amount(cell) ||
        node_counts_structures(problem->world, cell->node))
        return false;
    const Constraints *readers = &problem->watching[cell->number];
    for (size_t i = 0; i < readers->count; i++)
        if (readers->items[i]->rule && readers->items[i]->step->flags & (CALL_TEST | CALL_CROSS))
            return true;
    return false;
}

/* Brings an integer down as near to `least` as the rules allow. */
static void lower(Draft *draft, const Cell *cell, Wide least) {
    const Value *now = &draft->values[cell->number];
    if (now->integer <= least || draft_set(draft, cell, value_int(least)))
        return;
    Wide step = 1;
    while (2 * step < now->integer - least)
        step *= 2;
    for (; step; step /= 2)
        if (now->integer - step > least)
            move(draft, cell, -step);
}

void draft_shrink_objects(Draft *draft) {
    const Cells *cells = &draft->problem->world->cells;
    /* Last first: an image has fewer levels before it can be narrower. */
    for (size_t i = cells->count; i-- > 0;)
        if (is_room(draft->problem, cells->items[i]))
            lower(draft, cells->items[i], 1);
}

bool cell_is_bytes(const Cell *cell) {
    return str_equal(cell->expr->type->name, "VkDeviceSize");
}

/* The case then asks the device for what it needs, and is a Skip where that falls short. */
static void suppose_greater_limits(Draft *draft, const Cell *room) {
    enum { HEADROOM = 4 };
    World *world = draft->problem->world;
    const Constraints *readers = &draft->problem->watching[room->number];
    for (size_t i = 0; i < readers->count; i++) {
        const Constraint *reader = readers->items[i];
        if (reader->step != room->step || !reader->asks_device)
            continue;
        Cells read = world_cells_of(world, reader->required[SIDE_VALID]);
        for (size_t j = 0; j < read.count; j++) {
            const Cell *limit = read.items[j];
            Wide usual = world->plain.items[limit->number].integer;
            if (limit->role == CELL_DEVICE && limit->expr->type->kind == TYPE_INT)
                draft_set(draft, limit, value_int(HEADROOM * usual));
        }
    }
}

/* Gives a size of an object room for a step of `by`, which may count rows or texels of a later
 * mip level. */
static void enlarge(Draft *draft, const Cell *room, Wide by) {
    enum { MOST_BYTES = 1 << 25, ROW_SCALE = 1024, LEVEL_SCALE = 4 };
    Wide most = by * (cell_is_bytes(room) ? ROW_SCALE : LEVEL_SCALE);
    for (Wide more = most < MOST_BYTES ? most : MOST_BYTES; more >= by; more /= 2)
        if (move(draft, room, more))
            return;
    if (by == 1 << FIRST_WIDTH && !cell_is_bytes(room)) {
        suppose_greater_limits(draft, room);
        move(draft, room, 2 * by);
    }
}

static bool raise_by(Draft *draft, const Cell *cell, Wide by) {
    enum { MOST_GROWTH = 80 };
    World *world = draft->problem->world;
    if (move(draft, cell, by))
        return true;
    size_t size = world->cells.count * sizeof(Value);
    Value *before = arena_copy(world->arena, draft->values, size);
    for (size_t i = 0; i < world->cells.count; i++)
        if (world->cells.items[i] != cell && is_room(draft->problem, world->cells.items[i]))
            enlarge(draft, world->cells.items[i], by);
    bool raised = move(draft, cell, by);
    double growth = draft->growth;
    for (size_t i = 0; raised && i < world->cells.count; i++) {
        const Cell *room = world->cells.items[i];
        if (room == cell || room->role == CELL_DEVICE || value_equal(draft->values[i], before[i]))
            continue;
        lower(draft, room, before[i].integer);
        if (!cell_is_bytes(room) && before[i].integer)
            growth *= (double)draft->values[i].integer / (double)before[i].integer;
    }
    if (!raised || growth > MOST_GROWTH) {
        memcpy(draft->values, before, size);
        return false;
    }
    draft->growth = growth;
    return true;
}

bool draft_raise(Draft *draft, const Cell *cell, unsigned most_bits) {
    for (unsigned bits = most_bits; bits >= FIRST_WIDTH; bits -= FIRST_WIDTH)
        if (raise_by(draft, cell, (Wide)1 << bits))
            return true;
    return false;
}

void draft_swell_objects(Draft *draft) {
    const Cells *cells = &draft->problem->world->cells;
    bool has_large_image = draft->growth > 1;
    for (size_t i = cells->count; i-- > 0;) {
        const Cell *room = cells->items[i];
        if (!is_room(draft->problem, room))
            continue;
        if (cell_is_bytes(room)) {
            move(draft, room, 1 << USUAL_WIDTH);
        } else if (!has_large_image) {
            suppose_greater_limits(draft, room);
            has_large_image = move(draft, room, 1 << FIRST_WIDTH);
        }
    }
}

void draft_finish(const Draft *draft, const char *name, Goals *goals) {
    World *world = draft->problem->world;
    Folder *f = &world->folder;
    const Expr *formula = f->yes;
    for (size_t i = 0; i < world->cells.count; i++) {
        const Expr *cell = world->cells.items[i]->expr;
        if (!value_equal(draft->values[i], world->plain.items[i]) &&
            world->cells.items[i]->role != CELL_DEVICE)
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
