/* What any case needs, even where the text has no rule for it (a loose page may lack the implicit
 * ones): real handles and pointers, values that exist, and the version or extension of each name.
 */
#include "gen/problem.h"

/* A limit with a small guarantee is not expected to exceed it by more than this factor. */
enum { LARGE_LIMIT = 65535, LIMIT_HEADROOM = 64 };

static const Expr *within(Folder *f, const Expr *e, Wide least, Wide most) {
    return fold_and(f, fold_binary(f, EXPR_GE, e, fold_int(f, least)),
                    fold_binary(f, EXPR_LE, e, fold_int(f, most)));
}

static const Type *named_values(const Type *type) {
    if (type->kind == TYPE_FLAGS)
        return type->bits;
    return type->kind == TYPE_ENUM || type->kind == TYPE_BITS ? type : NULL;
}

static const Expr *uses_constant(Folder *f, const Expr *e, const Type *type, Wide constant) {
    if (type->kind == TYPE_ENUM)
        return fold_equals(f, e, constant);
    if (constant & (constant - 1))
        return f->no;
    const Expr *bit = fold_value(f, type, value_int(constant));
    return fold_not(f, fold_equals(f, fold_binary(f, EXPR_BIT_AND, e, bit), 0));
}

/* Each enumerant or bit in `e` is available; with `only`, each that this value has too. */
static const Expr *available(World *world, const Expr *e, const Type *type, const Value *only) {
    Folder *f = &world->folder;
    const Type *named = named_values(type);
    const Expr *all = f->yes;
    for (size_t i = 0; named && i < named->values.count; i++) {
        const Constant *constant = named->values.items[i];
        bool in_only = only && (type->kind == TYPE_ENUM ? only->integer == constant->value
                                                        : (only->integer & constant->value) != 0);
        if (!constant->provided_by || (only && !in_only))
            continue;
        const Expr *used = uses_constant(f, e, type, constant->value);
        if (only && e->kind == EXPR_CELL && type->kind == TYPE_FLAGS &&
            (only->integer & ~(Wide)type_mask(type)))
            continue; /* a value such as VK_SHADER_STAGE_ALL */
        all =
            fold_and(f, all, fold_implies(f, used, ground_condition(world, constant->provided_by)));
    }
    return all;
}

static const Expr *is_defined_value(World *world, const Cell *cell) {
    Folder *f = &world->folder;
    const Expr *known = expr_apply(&f->b, "known", 1, &cell->expr);
    const Expr *plain = fold_value(f, cell->expr->type, world->plain.items[cell->number]);
    return fold_or(f, fold_binary(f, EXPR_EQ, cell->expr, plain), fold_like(f, known, &cell->expr));
}

static const Expr *device_domain(World *world, const Cell *cell) {
    Folder *f = &world->folder;
    const Question *question = &cell->question;
    Wide usual = question->usual.integer;
    if (str_equal(cell->expr->type->name, "VkBool32"))
        return within(f, cell->expr, 0, 1);
    if (cell->expr->type->kind != TYPE_INT)
        return f->yes;
    if (question->promise && question->promise[0] == '<')
        return fold_binary(f, EXPR_LE, cell->expr, fold_int(f, usual));
    const Expr *domain =
        question->promise ? fold_binary(f, EXPR_GE, cell->expr, fold_int(f, usual)) : f->yes;
    if (usual >= LARGE_LIMIT)
        return domain;
    Wide most = (usual ? usual : 1) * LIMIT_HEADROOM;
    return fold_and(f, domain, fold_binary(f, EXPR_LE, cell->expr, fold_int(f, most)));
}

static const Expr *feature_domain(World *world, const Cell *cell) {
    Folder *f = &world->folder;
    const Capability *feature = registry_feature(world->registry, cell->name);
    const Expr *declared = f->no;
    for (size_t i = 0; i < feature->members.count; i++)
        declared = fold_or(f, declared,
                           ground_condition(world, feature->members.items[i]->owner->provided_by));
    return fold_implies(f, cell->expr, declared);
}

static const Expr *scalar_domain(World *world, const Cell *cell, Side side) {
    Folder *f = &world->folder;
    const Type *type = cell->expr->type;
    bool may_be_wrong = side == SIDE_INVALID && cell->step == world->test;
    if (cell->choose)
        return within(f, cell->expr, 0, (Wide)cell->choose - 1);
    if (str_equal(type->name, "VkBool32"))
        return within(f, cell->expr, 0, 1);
    if (str_equal(type->name, "VkStructureType"))
        return fold_bool(f, may_be_wrong);
    if (!named_values(type) && type->kind != TYPE_FLAGS)
        return f->yes;
    const Expr *domain = available(world, cell->expr, type, NULL);
    if (!may_be_wrong)
        domain = fold_and(f, domain, is_defined_value(world, cell));
    /* A name for several bits, such as VK_SHADER_STAGE_ALL, may cover those of extensions. */
    for (size_t i = 0; type->bits && i < type->bits->values.count; i++) {
        const Constant *constant = type->bits->values.items[i];
        if (constant->value & (constant->value - 1))
            domain = fold_or(f, domain,
                             fold_and(f, fold_equals(f, cell->expr, constant->value),
                                      ground_condition(world, constant->provided_by)));
    }
    return domain;
}

static const Expr *listed_domain(World *world, const Cell *cell, Side side) {
    Folder *f = &world->folder;
    const Expr *listed = f->no;
    for (size_t i = 0; i < cell->domain.count; i++) {
        const Expr *value = cell->domain.items[i];
        const Object *object = cell->role == CELL_HANDLE ? world_object(world, value->value) : NULL;
        bool breaks = cell->role == CELL_HANDLE &&
                      (value->value == HANDLE_BAD || (i && object && object->code));
        if (side == SIDE_INVALID || !breaks)
            listed = fold_or(f, listed, fold_binary(f, EXPR_EQ, cell->expr, value));
    }
    if (cell->role == CELL_HANDLE)
        return listed;
    if (side == SIDE_INVALID && cell->step == world->test && named_values(cell->expr->type))
        listed = fold_or(f, listed, fold_not(f, is_defined_value(world, cell)));
    return fold_and(f, listed, scalar_domain(world, cell, side));
}

static const Expr *domain_of(World *world, const Cell *cell, Side side) {
    Folder *f = &world->folder;
    if (cell->domain.count)
        return listed_domain(world, cell, side);
    switch (cell->role) {
    case CELL_STEP:
        return side == SIDE_INVALID || cell->step->flags & (CALL_MAYBE | CALL_SPARE) ? f->yes
                                                                                     : cell->expr;
    case CELL_POINTER:
        return side == SIDE_VALID && cell->node->is_stranger ? fold_not(f, cell->expr) : f->yes;
    case CELL_FEATURE:
        return feature_domain(world, cell);
    case CELL_EXTENSION:
        return fold_implies(
            f, cell->expr,
            ground_condition(world, registry_extension(world->registry, cell->name)->depends));
    case CELL_DEVICE:
        return device_domain(world, cell);
    default:
        return scalar_domain(world, cell, side);
    }
}

const Expr *sanity_domain(Problem *problem, const Cell *cell, Side side) {
    World *world = problem->world;
    Folder *f = &world->folder;
    const Expr **domain = &problem->domains[cell->number][side];
    if (!*domain) {
        const Expr *plain = fold_value(f, cell->expr->type, world->plain.items[cell->number]);
        const Expr *own = domain_of(world, cell, side);
        bool is_switch = cell->role == CELL_FEATURE || cell->role == CELL_EXTENSION;
        *domain = is_switch ? own : fold_or(f, fold_binary(f, EXPR_EQ, cell->expr, plain), own);
    }
    return *domain;
}

/* The call under test of an invalid case is free to lack what this asks for. */
static void add_need(Problem *problem, Node *node, const char *what, const Expr *need) {
    World *world = problem->world;
    Folder *f = &world->folder;
    if (need == f->yes)
        return;
    need = fold_implies(f, node_live(world, node), need);
    const char *cause =
        arena_printf(world->arena, "%s for %s of %s", what, node->path, node->step->command->name);
    problem_add(problem, node->step, cause, need, node->step == world->test ? f->yes : need);
}

static void add_always(Problem *problem, Node *node, const char *cause, const Expr *need) {
    Folder *f = &problem->world->folder;
    if (need == f->yes)
        return;
    need = fold_implies(f, node_live(problem->world, node), need);
    problem_add(problem, node->step, cause, need, need);
}

static void check_handle(Problem *problem, Node *node) {
    World *world = problem->world;
    Folder *f = &world->folder;
    const Member *member = node->member;
    const Expr *value = node_value(world, node);
    bool optional = node->parent->kind == NODE_POINTER ? member->optional_items : member->optional;
    const Expr *is_null = fold_equals(f, value, HANDLE_NULL);
    if (!optional && !member->no_auto_validity)
        add_need(problem, node, arena_printf(world->arena, "the need of a %s", node->type->name),
                 fold_not(f, is_null));
    Node *first = node->step->args->children.items[0];
    const Type *device = registry_type(world->registry, "VkDevice");
    if (node == first || first->kind != NODE_HANDLE || node->step == world->test)
        return;
    const Expr *own = ground_parent(world, value, device);
    const Expr *call = ground_parent(world, node_value(world, first), device);
    const Expr *apart =
        fold_or(f, fold_equals(f, own, HANDLE_NULL), fold_equals(f, call, HANDLE_NULL));
    add_need(problem, node, "the need of one device",
             fold_or(f, apart, fold_binary(f, EXPR_EQ, own, call)));
}

static void check_scalar(Problem *problem, Node *node) {
    World *world = problem->world;
    const Expr *value = node_value(world, node);
    Wide least = 0;
    Wide most = 0;
    if (node->formula && !fold_is_literal(value)) {
        if (value->kind != EXPR_CELL)
            VEC_PUSH(world->arena, &problem->derived, value);
        bool is_device = value->kind == EXPR_CELL && world_cell(world, value)->role == CELL_DEVICE;
        if (node->type->kind == TYPE_INT && value->type != node->type && !is_device &&
            type_range(node->type, &least, &most))
            add_always(problem, node,
                       arena_printf(world->arena, "the range of %s", node->type->name),
                       within(&world->folder, value, least, most));
    } else if (!str_equal(node->type->name, "VkStructureType")) {
        Value plain = fold_eval(&world->folder, value, world->plain.items);
        add_always(problem, node, "the version or extension of a value",
                   available(world, value, node->type, &plain));
    }
}

/* The text may describe a command or structure only together with a further extension, which vk.xml
 * does not ask for. Without that extension none of its rules would apply. */
static const Expr *is_described(World *world, Node *node) {
    Folder *f = &world->folder;
    const Rules *rules = model_rules_of(world->model, node->type);
    const Expr *any = NULL;
    for (size_t i = 0; i < rules->count && any != f->yes; i++) {
        const Rule *rule = rules->items[i];
        if (rule->kind == RULE_HOSTSYNC) /* these come from vk.xml */
            continue;
        const Expr *applies = ground_strictly(world, rule->condition, node, node->step);
        any = any ? fold_or(f, any, applies) : applies;
    }
    return any ? any : f->yes;
}

static void check_node(void *user, Node *node) {
    Problem *problem = user;
    World *world = problem->world;
    Folder *f = &world->folder;
    if ((node->kind == NODE_SCALAR || node->kind == NODE_HANDLE) &&
        fold_has_unknown(node_value(world, node))) {
        world->error = arena_printf(world->arena, "the scene does not decide %s of %s", node->path,
                                    node->step->command->name);
    } else if (node->kind == NODE_HANDLE) {
        check_handle(problem, node);
    } else if (node->kind == NODE_SCALAR) {
        check_scalar(problem, node);
    } else if (node->kind == NODE_POINTER || node->kind == NODE_MEMORY) {
        const Expr *needless = fold_equals(f, node_count(world, node), 0);
        if (!node->extent && !node->member->optional && !node->member->no_auto_validity)
            add_need(problem, node, "the need of memory", fold_or(f, needless, node->value));
    } else if (node->kind == NODE_STRUCT && !node->member && !node->is_stranger) {
        add_always(problem, node,
                   arena_printf(world->arena, "the version or extension of %s", node->type->name),
                   fold_and(f, ground_condition(world, node->type->provided_by),
                            is_described(world, node)));
    } else if (node->kind == NODE_NONE && !node->is_output && node->member &&
               node->parent->type->kind != TYPE_UNION && !node->member->optional &&
               (node->type->kind == TYPE_FUNCTION || node->type->kind == TYPE_EXTERNAL)) {
        add_always(problem, node, arena_printf(world->arena, "the need of a %s", node->type->name),
                   f->no);
    }
}

void sanity_add(Problem *problem) {
    const Steps *steps = &problem->world->steps;
    for (size_t i = 0; i < steps->count; i++)
        node_walk(steps->items[i]->args, check_node, problem);
}
