/* The goals that a value has by its type. */
#include "gen/goals.h"

#include <math.h>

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
    static const unsigned widths[] = {FIRST_WIDTH, USUAL_WIDTH, LESSER_WIDTH, 24, 31, 32};
    Folder *f = &world->folder;
    /* One more than 2^n: truncation then changes the value without making it the harmless 0. */
    for (size_t i = 0; i < COUNT_OF(widths) && widths[i] < bits; i++) {
        like.width = widths[i];
        add_near(world, like, arena_printf(world->arena, "past_%u_bits", widths[i]),
                 fold_binary(f, EXPR_SUB, value, fold_int(f, ((Wide)1 << widths[i]) + 1)), goals);
    }
}

bool goal_width_is_due(const Goal *goal, unsigned out_of_reach) {
    if (goal->width == LESSER_WIDTH)
        return out_of_reach == USUAL_WIDTH;
    return goal->width <= USUAL_WIDTH || out_of_reach < USUAL_WIDTH;
}

double real_negative(double plain) {
    return plain == 0 ? -0.75 : -fabs(plain);
}

double real_fraction(double plain) {
    return plain == floor(plain) ? plain + 0.75 : plain;
}

/* The ends of a float's range come from its rules. These are what a conversion to an integer, to
 * an unsigned or to a normalized number loses. */
static void real_goals(World *world, Goal like, const Cell *cell, Goals *goals) {
    Folder *f = &world->folder;
    double plain = world->plain.items[cell->number].real;
    const struct {
        const char *name;
        double value;
    } kinds[] = {{"one", 1},
                 {"negative", real_negative(plain)},
                 {"fraction", real_fraction(plain)},
                 {"past_16_bits", (1 << USUAL_WIDTH) + 1}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].value != plain)
            add(world, like, kinds[i].name,
                fold_binary(f, EXPR_EQ, cell->expr,
                            fold_value(f, cell->expr->type, value_real(kinds[i].value))),
                goals);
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
    if (in_plain_case && value->type->kind == TYPE_FLOAT)
        real_goals(world, like, cell, goals);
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

bool constant_is_core(const Problem *problem, const Constant *constant) {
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
        if (strings_contain(&classes, format->class_name) ||
            !constant_is_core(problem, format->constant))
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
        core += constant_is_core(problem, named->values.items[i]);
    for (size_t i = 0, seen = 0; named && i < named->values.count; i++) {
        const Constant *constant = named->values.items[i];
        if (!constant_is_core(problem, constant) || seen++ % (core / (MOST_ENUMERANTS + 1) + 1))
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
