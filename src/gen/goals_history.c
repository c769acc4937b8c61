/* The goals of a call that follows one like it. State leaks where the two differ, and a driver that
 * skips what it takes for a repetition goes wrong where they are nearly the same. */
#include "gen/draft.h"

typedef struct Twins {
    Node *earlier, *later; /* `later` is NULL where that call has no such value */
} Twins;

typedef VEC(Twins) AllTwins;

static void pair_values(World *world, Node *earlier, Node *later, AllTwins *all) {
    bool is_value = earlier->kind == NODE_SCALAR || earlier->kind == NODE_HANDLE;
    bool alike = later && later->type == earlier->type && later->kind == earlier->kind;
    if (is_value && earlier->cell)
        VEC_PUSH(world->arena, all, (Twins){earlier, alike ? later : NULL});
    for (size_t i = 0; i < earlier->children.count; i++) {
        Node *part = earlier->children.items[i];
        Node *twin = NULL;
        if (later && earlier->kind == NODE_STRUCT)
            twin = node_member(later, part->member->name);
        else if (later && i < later->children.count)
            twin = later->children.items[i];
        pair_values(world, part, twin, all);
    }
}

static AllTwins twins_of(World *world) {
    AllTwins all = {0};
    for (size_t i = 0; i < world->steps.count; i++) {
        const Step *step = world->steps.items[i];
        if (step->echo_of)
            pair_values(world, step->args, step->echo_of->args, &all);
    }
    return all;
}

Goal goal_plain(Problem *problem) {
    World *world = problem->world;
    Folder *f = &world->folder;
    Goal goal = {"plain", SIDE_VALID, .formula = f->yes};
    AllTwins all = twins_of(world);
    for (size_t i = 0; i < all.count; i++) {
        Node *earlier = all.items[i].earlier;
        Node *later = all.items[i].later;
        TypeKind kind = earlier->type->kind;
        if (kind == TYPE_FLAGS || kind == TYPE_BITS || node_counts_structures(world, earlier))
            continue;
        if (kind == TYPE_INT)
            VEC_PUSH(world->arena, &goal.wishes, fold_not(f, fold_equals(f, earlier->value, 0)));
        if (later)
            VEC_PUSH(world->arena, &goal.wishes,
                     fold_binary(f, EXPR_NE, earlier->value, node_value(world, later)));
    }
    return goal;
}

/* Prefers a value that is neither zero nor far away, so that it would still give some result. */
static bool change_somehow(Draft *draft, const Cell *cell) {
    enum { COARSEST_STEP = 256 };
    Value now = draft->values[cell->number];
    const Type *type = cell->expr->type;
    bool toggles = type->kind == TYPE_FLAGS && !cell->domain.count;
    Choices choices = choices_of_cell(draft->problem, cell);
    for (size_t i = 0; i < choices.count; i++)
        if (draft_set(draft, cell,
                      toggles ? value_int(now.integer ^ choices.items[i].integer)
                              : choices.items[i]))
            return true;
    if (type->kind == TYPE_FLOAT)
        return draft_set(draft, cell, value_real(now.real / 2)) ||
               draft_set(draft, cell, value_real(now.real + 1));
    for (Wide step = 1; type->kind == TYPE_INT && !choices.count && step <= COARSEST_STEP;
         step *= 2)
        if (draft_set(draft, cell, value_int(now.integer - step)) ||
            draft_set(draft, cell, value_int(now.integer + step)))
            return true;
    return false;
}

void goals_of_repetition(Problem *problem, Goals *goals) {
    World *world = problem->world;
    const Plot *plot = world->plot;
    if (plot->sibling && plot->sibling == plot->scene)
        VEC_PUSH(
            world->arena, goals,
            (Goal){"alike", SIDE_VALID, .formula = world->folder.yes, .start = world->plain.items});
    AllTwins all = plot->again ? twins_of(world) : (AllTwins){0};
    for (size_t i = 0; i < all.count; i++) {
        const Cell *cell = all.items[i].earlier->cell;
        const Node *later = all.items[i].later;
        Draft draft = draft_new(problem);
        if (later && later->cell && !cell->fixed && draft_has(&draft, cell) &&
            change_somehow(&draft, cell))
            draft_finish(&draft,
                         arena_printf(world->arena, "but_for_%s", name_of_cell(world, later->cell)),
                         goals);
    }
}
