/* The order in which the values and the rules of a case give way to its goal. */
#include "gen/query.h"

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

static Strength strength_of_scalar(const Search *s, const Cell *cell) {
    World *world = s->world;
    const Type *type = cell->expr->type;
    bool is_number = type->kind == TYPE_INT || type->kind == TYPE_FLOAT;
    bool counts = is_number && node_counts_structures(world, cell->node);
    if (s->goal->repairs && world->plot->scene && type->kind == TYPE_INT)
        return counts ? STRENGTH_HARD : STRENGTH_SPECIAL;
    if (cell == s->goal->lead ||
        (is_number && !value_equal(s->base[cell->number], world->plain.items[cell->number])))
        return STRENGTH_LEAD;
    if (counts)
        return STRENGTH_SHAPE;
    if (str_equal(type->name, "VkFormat"))
        return STRENGTH_FORMAT;
    if (!is_number || cell->is_exponent || str_equal(type->name, "VkBool32"))
        return cell->step == world->test ? STRENGTH_TEST_KIND : STRENGTH_OTHER_KIND;
    if (cell->step == world->test)
        return STRENGTH_TEST;
    return !cell->step || cell->step->owner ? STRENGTH_OBJECT : STRENGTH_HISTORY;
}

Strength strength_of_cell(const Search *s, const Cell *cell) {
    static const Strength by_role[] = {
        [CELL_HANDLE] = STRENGTH_SHAPE,        [CELL_POINTER] = STRENGTH_SHAPE,
        [CELL_STEP] = STRENGTH_STEP,           [CELL_FEATURE] = STRENGTH_FEATURE,
        [CELL_EXTENSION] = STRENGTH_EXTENSION, [CELL_SPECIAL] = STRENGTH_SPECIAL,
        [CELL_DEVICE] = STRENGTH_DEVICE};
    for (size_t i = 0; i < s->tied.count; i++)
        if (s->tied.items[i] == cell)
            return STRENGTH_HARD;
    if (cell->fixed)
        return STRENGTH_HARD;
    return cell->role == CELL_SCALAR ? strength_of_scalar(s, cell) : by_role[cell->role];
}

bool goal_breaks(const Goal *goal, const Constraint *constraint) {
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

Strength strength_of_constraint(const Search *s, const Constraint *constraint) {
    const Goal *goal = s->goal;
    if (!constraint->rule || constraint->step != s->world->test)
        return STRENGTH_HARD;
    if (constraint->background) /* only a rule of the page itself may overrule it */
        return goal->target || goal->repairs ? STRENGTH_BACKGROUND : STRENGTH_HARD;
    if (goal->side == SIDE_VALID)
        return STRENGTH_HARD;
    if (goal_breaks(goal, constraint))
        return STRENGTH_WISH;
    if (constraint->rule->kind == RULE_EXPLICIT)
        return STRENGTH_OTHER_RULE;
    /* Nothing else can be said of a call whose handles, pointers or enumerants are no such thing.
     */
    bool comes_first =
        tests_existence(constraint) && !(goal->target && tests_existence(goal->target));
    return comes_first ? STRENGTH_HARD : STRENGTH_IMPLICIT_RULE;
}
