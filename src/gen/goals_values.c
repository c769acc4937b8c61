/* The goals that a value has by its type, and those of a history. */
#include "gen/goals.h"

/* With more enumerants than this, formats are taken one of a class and others evenly spaced. */
enum { MOST_ENUMERANTS = 24, SEVERAL = 3 };

static void add(World *world, Goal like, const char *what, const Expr *formula, Goals *goals) {
    like.name = arena_printf(world->arena, "%s_%s", like.name, what);
    like.formula = fold_and(&world->folder, like.formula, formula);
    if (like.formula != world->folder.no)
        VEC_PUSH(world->arena, goals, like);
}

static void add_near(World *world, Goal like, const char *what, const Expr *distance,
                     Goals *goals) {
    Folder *f = &world->folder;
    like.distance = distance;
    like.loose = true;
    add(world, like, what, fold_binary(f, EXPR_GE, distance, fold_int(f, 0)), goals);
}

void goals_of_widths(World *world, Goal like, const Expr *value, unsigned bits, Goals *goals) {
    static const unsigned widths[] = {8, 16, 24, 31, 32};
    Folder *f = &world->folder;
    /* One more than 2^n: truncation then changes the value without making it the harmless 0. */
    for (size_t i = 0; i < COUNT_OF(widths) && widths[i] < bits; i++)
        add_near(world, like, arena_printf(world->arena, "past_%u_bits", widths[i]),
                 fold_binary(f, EXPR_SUB, value, fold_int(f, ((Wide)1 << widths[i]) + 1)), goals);
}

static void number_goals(World *world, Goal like, const Cell *cell, bool in_plain_case,
                         Goals *goals) {
    Folder *f = &world->folder;
    const Expr *value = cell->expr;
    Wide least = 0;
    Wide most = 0;
    add(world, like, "zero", fold_equals(f, value, 0), goals);
    if (node_counts_structures(world, cell->node)) {
        add(world, like, "one", fold_equals(f, value, 1), goals);
        add(world, like, "several", fold_equals(f, value, SEVERAL), goals);
        return;
    }
    if (!in_plain_case || !type_range(value->type, &least, &most))
        return;
    add(world, like, "one", fold_equals(f, value, 1), goals);
    add_near(world, like, "greatest", fold_binary(f, EXPR_SUB, fold_int(f, most), value), goals);
    if (least < 0) {
        add_near(world, like, "negative", fold_binary(f, EXPR_SUB, fold_int(f, -1), value), goals);
        add_near(world, like, "least", fold_binary(f, EXPR_SUB, value, fold_int(f, least)), goals);
    }
    goals_of_widths(world, like, value, (unsigned)value->type->size * 8 - (least < 0), goals);
}

static bool is_core(const Problem *problem, const Constant *constant) {
    World *world = problem->world;
    return problem_holds(problem, ground_condition(world, constant->provided_by),
                         world->plain.items);
}

static void format_goals(Problem *problem, Goal like, const Cell *cell, Goals *goals) {
    World *world = problem->world;
    const Registry *registry = world->registry;
    Strings classes = {0};
    for (size_t i = 0; i < registry->formats.count; i++) {
        const Format *format = registry->formats.items[i];
        if (strings_contain(&classes, format->class_name) || !is_core(problem, format->constant))
            continue;
        VEC_PUSH(world->arena, &classes, format->class_name);
        const Expr *in_class = world->folder.no;
        for (size_t j = i; j < registry->formats.count; j++)
            if (str_equal(registry->formats.items[j]->class_name, format->class_name))
                in_class = fold_or(&world->folder, in_class,
                                   fold_equals(&world->folder, cell->expr,
                                               registry->formats.items[j]->constant->value));
        const char *name = name_of_value(world, cell->expr->type, format->constant->value);
        add(world, like, arena_printf(world->arena, "like_%s", name), in_class, goals);
    }
}

static void enumerant_goals(Problem *problem, Goal like, const Cell *cell, Goals *goals) {
    World *world = problem->world;
    Folder *f = &world->folder;
    const Type *type = cell->expr->type;
    const Type *named = type->kind == TYPE_FLAGS ? type->bits : type;
    size_t core = 0;
    for (size_t i = 0; named && i < named->values.count; i++)
        core += is_core(problem, named->values.items[i]);
    for (size_t i = 0, seen = 0; named && i < named->values.count; i++) {
        const Constant *constant = named->values.items[i];
        if (!is_core(problem, constant) || seen++ % (core / (MOST_ENUMERANTS + 1) + 1))
            continue;
        const char *name = name_of_value(world, type, constant->value);
        const Expr *value = fold_value(f, named, value_int(constant->value));
        const Expr *part = type->kind == TYPE_FLAGS && constant->value
                               ? fold_binary(f, EXPR_BIT_AND, cell->expr, value)
                               : cell->expr;
        add(world, like,
            arena_printf(world->arena, "%s_%s", part == cell->expr ? "is" : "with", name),
            fold_binary(f, EXPR_EQ, part, value), goals);
    }
}

static void listed_goals(World *world, Goal like, const Cell *cell, Goals *goals) {
    for (size_t i = 1; i < cell->domain.count; i++) {
        const Expr *value = cell->domain.items[i];
        const Object *object = cell->role == CELL_HANDLE ? world_object(world, value->value) : NULL;
        if (value->kind != EXPR_INT || (cell->role == CELL_HANDLE && (!object || object->code)))
            continue;
        const char *name =
            object ? object->name : name_of_value(world, cell->expr->type, value->value);
        add(world, like, arena_printf(world->arena, "is_%s", name),
            fold_binary(&world->folder, EXPR_EQ, cell->expr, value), goals);
    }
}

void goals_of_cell(Problem *problem, const Cell *cell, Goals *goals) {
    World *world = problem->world;
    Folder *f = &world->folder;
    const Type *type = cell->expr->type;
    Node *node = cell->node;
    if (cell->fixed || cell->choose || !node || node->is_stranger ||
        str_equal(type->name, "VkStructureType"))
        return;
    Goal like = {name_of_cell(world, cell), SIDE_VALID, .formula = node_live(world, node),
                 .lead = cell};
    bool in_plain_case = problem_holds(problem, like.formula, world->plain.items);
    bool is_on = world->plain.items[cell->number].integer;
    if (cell->role == CELL_POINTER) {
        bool may_be_null = !node->member || node->member->optional;
        like.formula = node_live(world, node->member ? node : node->parent);
        if (!is_on || may_be_null)
            add(world, like, is_on ? "absent" : "present",
                is_on ? fold_not(f, cell->expr) : cell->expr, goals);
    } else if (cell->domain.count) {
        listed_goals(world, like, cell, goals);
    } else if (type->kind == TYPE_BOOL) {
        add(world, like, is_on ? "false" : "true", is_on ? fold_not(f, cell->expr) : cell->expr,
            goals);
    } else if (str_equal(type->name, "VkBool32")) {
        add(world, like, is_on ? "false" : "true", fold_equals(f, cell->expr, !is_on), goals);
    } else if (type->kind == TYPE_INT || type->kind == TYPE_FLOAT) {
        number_goals(world, like, cell, in_plain_case, goals);
    } else if (in_plain_case && str_equal(type->name, "VkFormat")) {
        format_goals(problem, like, cell, goals);
    } else if (in_plain_case) {
        enumerant_goals(problem, like, cell, goals);
    }
}

/* State that leaks from one call to the next shows only where the two differ. */
static void wish_to_differ(World *world, Node *earlier, Node *later, Exprs *wishes) {
    Folder *f = &world->folder;
    bool is_value = earlier->kind == NODE_SCALAR || earlier->kind == NODE_HANDLE;
    if (is_value && earlier->cell && earlier->type->kind != TYPE_FLAGS &&
        earlier->type->kind != TYPE_BITS && !node_counts_structures(world, earlier)) {
        if (earlier->type->kind == TYPE_INT)
            VEC_PUSH(world->arena, wishes, fold_not(f, fold_equals(f, earlier->value, 0)));
        if (later && later->type == earlier->type && later->kind == earlier->kind)
            VEC_PUSH(world->arena, wishes,
                     fold_binary(f, EXPR_NE, earlier->value, node_value(world, later)));
    }
    for (size_t i = 0; i < earlier->children.count; i++) {
        Node *part = earlier->children.items[i];
        Node *twin = NULL;
        if (later && earlier->kind == NODE_STRUCT)
            twin = node_member(later, part->member->name);
        else if (later && i < later->children.count)
            twin = later->children.items[i];
        wish_to_differ(world, part, twin, wishes);
    }
}

Goal goal_plain(Problem *problem) {
    World *world = problem->world;
    Goal goal = {"plain", SIDE_VALID, .formula = world->folder.yes};
    for (size_t i = 0; i < world->steps.count; i++) {
        const Step *step = world->steps.items[i];
        if (step->echo_of)
            wish_to_differ(world, step->args, step->echo_of->args, &goal.wishes);
    }
    return goal;
}
