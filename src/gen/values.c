/* The values that the manifest lists for a case: each parameter of its command, and each other term
 * that the case has changed or that its rule reads, under its formula. */
#include "base/document.h"
#include "gen/plan.h"

enum { HANDLE_DEPTH = 3 };

typedef struct Lister {
    const Case *c;
    World *world;
    json_t *values;
    bool *wanted; /* by cell: is yet to be listed */
    const char
        *root; /* the formula of the call or create info in hand; "" for the call under test */
    const char *skipped; /* the start of each path that `root` stands for */
    unsigned depth;
} Lister;

static json_t *value_json(const Case *c, const Expr *e, const Type *type) {
    const Wide exact = (Wide)1 << 53;
    World *world = c->problem->world;
    if (e->kind == EXPR_CELL && c->picked[(size_t)e->value])
        return json_string("picked on the device");
    const Expr *residue = case_residue(c, e);
    if (!fold_is_literal(residue) && type->kind != TYPE_HANDLE)
        return text_to_json(describe_formula(c, residue));
    Value value = case_value(c, e);
    if (type->kind == TYPE_HANDLE && value.integer != HANDLE_NULL) {
        const Object *object = world_object(world, value.integer);
        return json_string(object ? object->name : "no object");
    }
    if (value.kind == VALUE_REAL)
        return json_real(value.real);
    if (value.integer > exact || value.integer < -exact)
        return json_string(wide_text(value.integer).digits);
    return json_integer((json_int_t)value.integer);
}

static const char *formula_of(const Lister *l, const Node *node) {
    const char *path = node->path;
    const char *inner = path;
    while (str_starts(inner, "chained("))
        inner += strlen("chained(");
    if (!*l->root || !str_starts(inner, l->skipped))
        return path;
    const char *rest = inner + strlen(l->skipped);
    return arena_printf(l->c->arena, "%.*s%s%s%s", (int)(inner - path), path, l->root,
                        *l->skipped ? "" : ".", rest);
}

static void list_node(void *user, Node *node) {
    Lister *l = user;
    const Case *c = l->c;
    bool is_value = node->kind == NODE_SCALAR || node->kind == NODE_HANDLE;
    bool is_parameter = !*l->root && is_value && !node->parent->parent;
    bool wanted = node->cell && l->wanted[node->cell->number];
    if (!is_parameter && !wanted && node->kind != NODE_HANDLE)
        return;
    if (!value_is_true(case_value(c, node_live(l->world, node->member ? node : node->parent))))
        return;
    const char *formula = formula_of(l, node);
    if (is_parameter || wanted)
        json_object_set_new(l->values,
                            is_value ? formula : arena_printf(c->arena, "%s != NULL", formula),
                            value_json(c, node->value, is_value ? node->type : node->value->type));
    if (wanted)
        l->wanted[node->cell->number] = false;
    const Object *object = node->kind == NODE_HANDLE
                               ? world_object(l->world, case_value(c, node->value).integer)
                               : NULL;
    Node *info = object && l->depth < HANDLE_DEPTH ? object_info(object) : NULL;
    if (info) {
        Lister inner = *l;
        inner.root = arena_printf(c->arena, "created(%s)", formula);
        inner.skipped = info->path;
        inner.depth++;
        node_walk(info, list_node, &inner);
    }
}

static void list_other(const Lister *l, const Cell *cell) {
    Arena *arena = l->c->arena;
    const char *formula = NULL;
    if (cell->role == CELL_FEATURE || cell->role == CELL_EXTENSION)
        formula = arena_printf(arena, "enabled(%s)", cell->name);
    else if (cell->role == CELL_STEP)
        formula = arena_printf(arena, "called(%s)", cell->name);
    else if (cell->role == CELL_DEVICE || !cell->node ||
             !value_is_true(case_value(l->c, node_live(l->world, cell->node))))
        return;
    else if (cell->step && cell->step->owner)
        formula = arena_printf(arena, "%s.%s", cell->step->owner->name, cell->node->path);
    else if (cell->step)
        formula = arena_printf(arena, "%s.%s", cell->step->command->name, cell->node->path);
    const Type *type = cell->role == CELL_HANDLE ? cell->node->type : cell->expr->type;
    json_object_set_new(l->values, formula ? formula : cell->name,
                        value_json(l->c, cell->expr, type));
}

json_t *values_of_case(const Case *c) {
    World *world = c->problem->world;
    Lister l = {c,  world, json_object(), ARENA_ARRAY(c->arena, bool, world->cells.count), "",
                "", 0};
    for (size_t i = 0; i < world->cells.count; i++)
        l.wanted[i] = case_changes(c, world->cells.items[i]);
    const Constraint *target = c->goal->target;
    Cells read = world_cells_of(world, target ? target->holds : c->goal->formula);
    for (size_t i = 0; i < read.count; i++)
        l.wanted[read.items[i]->number] |=
            read.items[i]->role == CELL_SCALAR || read.items[i]->role == CELL_FEATURE;
    node_walk(world->test->args, list_node, &l);
    Strings listed = {0};
    for (size_t i = world->test->order; i-- > 0;) {
        const Step *step = world->steps.items[i];
        const char *command = step->command->name;
        if (step->owner || strings_contain(&listed, command) ||
            !value_is_true(case_value(c, step->present)))
            continue;
        VEC_PUSH(c->arena, &listed, command);
        l.root = arena_printf(c->arena, "last(%s)", command);
        node_walk(step->args, list_node, &l);
    }
    for (size_t i = 0; i < world->cells.count; i++)
        if (l.wanted[i])
            list_other(&l, world->cells.items[i]);
    return l.values;
}
