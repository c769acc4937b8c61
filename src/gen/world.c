/* Runs the statements of a scene: names, objects and the order of calls. */
#include "gen/world.h"

#include <stdarg.h>

enum { NESTING_LIMIT = 32 };

/* A formula that waits for the names that later statements give. */
struct Pending {
    Node *node;
    const Snippet *formula;
    const Statement *statement;
    Object *self;
};

_Noreturn void world_fail(World *world, Place place, const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *message = arena_vprintf(world->arena, format, args);
    va_end(args);
    const char *slash = place.file ? strrchr(place.file, '/') : NULL;
    world->error =
        slash ? arena_printf(world->arena, "%s:%u: %s", slash + 1, place.line, message) : message;
    longjmp(world->on_error, 1);
}

Cell *world_add_cell(World *world, CellRole role, const char *name, const Type *type, Value plain) {
    Cell *cell = ARENA_NEW(world->arena, Cell);
    const Expr *expr = fold_cell(&world->folder, world->cells.count, name, type);
    *cell = (Cell){expr, world->cells.count, role, .name = name};
    VEC_PUSH(world->arena, &world->plain, plain);
    VEC_PUSH(world->arena, &world->cells, cell);
    return cell;
}

Cell *world_cell(const World *world, const Expr *cell) {
    return world->cells.items[(size_t)cell->value];
}

Object *world_object(const World *world, Wide id) {
    return id > 0 && id <= (Wide)world->objects.count ? world->objects.items[id - 1] : NULL;
}

bool world_makes_own_device(const World *world) {
    const Object *made = world->test ? world->test->made : NULL;
    return made &&
           (str_equal(made->type->name, "VkDevice") || str_equal(made->type->name, "VkInstance"));
}

Cells world_cells_of(World *world, const Expr *e) {
    Exprs leaves = {0};
    Cells cells = {0};
    fold_collect(&world->folder, e, EXPR_CELL, &leaves);
    for (size_t i = 0; i < leaves.count; i++)
        VEC_PUSH(world->arena, &cells, world_cell(world, leaves.items[i]));
    return cells;
}

const Declaration *world_find(const World *world, DeclarationKind kind, const char *name) {
    const Declaration *variant = world->plot->variant;
    for (size_t i = 0; variant && i < variant->overrides.count; i++) {
        const Declaration *override = variant->overrides.items[i];
        if (override->kind == kind && str_equal(override->name, name))
            return override;
    }
    return script_find(world->script, kind, name);
}

static const Type *need_type(World *world, const char *name, Place place) {
    const Type *type = registry_type(world->registry, name);
    if (!type)
        world_fail(world, place, "this revision has no %s", name);
    return type;
}

static Referent *new_referent(World *world, Referent value, const Type *type) {
    Referent *referent = arena_copy(world->arena, &value, sizeof value);
    const char *symbol = arena_printf(world->arena, "@%zu", world->referents.count);
    referent->symbol = expr_variable(&world->folder.b, symbol, type);
    referent->shared = world->in_shared_part || value.variable ||
                       (value.object && (value.object->lasting || value.object->code));
    VEC_PUSH(world->arena, &world->referents, referent);
    return referent;
}

static Referent *bind_name(World *world, const char *name, Referent value, const Type *type) {
    Referent *referent = new_referent(world, value, type);
    map_put(world->arena, &world->names, name, referent);
    return referent;
}

static Object *new_object(World *world, const char *name) {
    Object *object = ARENA_NEW(world->arena, Object);
    VEC_PUSH(world->arena, &world->objects, object);
    *object = (Object){.id = (Wide)world->objects.count, .name = name};
    return object;
}

static void append_inits(World *world, Inits *to, const Inits *from) {
    for (size_t i = 0; i < from->count; i++)
        VEC_PUSH(world->arena, to, from->items[i]);
}

static void place_step(World *world, Step *step) {
    VEC_PUSH(world->arena, &world->steps, step);
    if (world->insert_at == SIZE_MAX)
        return;
    Step **at = world->steps.items + world->insert_at++;
    memmove(at + 1, at, (world->steps.count - world->insert_at) * sizeof(Step *));
    *at = step;
}

/* The handle type that a command returns through its last parameter. */
static const Type *created_type(const Type *command) {
    if (!command->members.count)
        return NULL;
    const Member *last = &command->members.items[command->members.count - 1];
    return last->type->kind == TYPE_HANDLE && last->pointers && !last->is_const ? last->type : NULL;
}

static Step *add_step(World *world, const Statement *call, const Inits *inits, Object *owner) {
    Step *step = ARENA_NEW(world->arena, Step);
    *step = (Step){need_type(world, call->name, call->place), call->label, call->flags,
                   .present = world->folder.yes, .owner = owner};
    if (step->command->kind != TYPE_COMMAND)
        world_fail(world, call->place, "%s is no command", call->name);
    if (world->in_sibling)
        step->flags = (step->flags & ~(unsigned)(CALL_TEST | CALL_CROSS)) |
                      (step->flags & CALL_TEST ? CALL_KEEP : 0);
    bool makes_owner = owner && !owner->steps.count;
    if (makes_owner) {
        step->made = owner;
        owner->type = created_type(step->command);
        if (!owner->type)
            world_fail(world, call->place, "%s makes no object", call->name);
    }
    if (owner)
        VEC_PUSH(world->arena, &owner->steps, step);
    if (!makes_owner && !(step->flags & (CALL_TEST | CALL_KEEP | CALL_FINALLY))) {
        Value plain = value_bool(!(step->flags & CALL_SPARE));
        Cell *cell = world_add_cell(world, CELL_STEP, call->name, world->registry->boolean, plain);
        cell->step = step;
        step->present = cell->expr;
    }
    step->args = nodes_build_call(world, step, inits);
    if (step->flags & CALL_FINALLY)
        VEC_PUSH(world->arena, &world->finals, step);
    else
        place_step(world, step);
    return step;
}

static void defer(World *world, Pending pending) {
    pending.self = world->self;
    VEC_PUSH(world->arena, &world->pending, arena_copy(world->arena, &pending, sizeof pending));
}

void world_defer(World *world, Node *node, const Snippet *formula) {
    defer(world, (Pending){.node = node, .formula = formula});
}

/* Lists a declaration after those that it is `like`. */
static void lineage(World *world, const Declaration *d, Declarations *line) {
    if (d->base) {
        const Declaration *base = str_equal(d->base, d->name)
                                      ? script_find(world->script, DECLARE_OBJECT, d->base)
                                      : world_find(world, DECLARE_OBJECT, d->base);
        if (!base || base == d || ++world->nesting > NESTING_LIMIT)
            world_fail(world, d->place, "there is no object %s to be like", d->base);
        lineage(world, base, line);
        world->nesting--;
    }
    VEC_PUSH(world->arena, line, d);
}

/* Takes the inits of the form `COMMAND.path`, which belong to `then` steps, out of `inits`. */
static Inits split_step_inits(World *world, Inits *inits) {
    Inits for_steps = {0};
    size_t kept = 0;
    for (size_t i = 0; i < inits->count; i++) {
        const Type *type = registry_type(world->registry, inits->items[i].path[0].name);
        if (type && type->kind == TYPE_COMMAND)
            VEC_PUSH(world->arena, &for_steps, inits->items[i]);
        else
            inits->items[kept++] = inits->items[i];
    }
    inits->count = kept;
    return for_steps;
}

static void follow_up(World *world, Object *object, const Statement *s, const Inits *for_steps) {
    if (s->kind != STATEMENT_CALL) {
        defer(world, (Pending){.statement = s});
        return;
    }
    Inits inits = {0};
    Inits own = inits_under(world->arena, for_steps, s->name);
    append_inits(world, &inits, &s->inits);
    append_inits(world, &inits, &own);
    Step *step = add_step(world, s, &inits, object);
    if (s->label)
        bind_name(world, s->label, (Referent){.step = step}, step->command);
}

static Object *make_object(World *world, const Declaration *d, const char *name,
                           const Inits *extra) {
    Declarations line = {0};
    lineage(world, d, &line);
    if (++world->nesting > NESTING_LIMIT)
        world_fail(world, d->place, "the object %s needs itself", d->name);
    Object *object = new_object(world, name);
    Inits inits = {0};
    for (size_t i = 0; i < line.count; i++) {
        append_inits(world, &inits, &line.items[i]->inits);
        object->lasting |= line.items[i]->lasting;
    }
    append_inits(world, &inits, extra);
    Inits for_steps = split_step_inits(world, &inits);
    Object *outer = world->self;
    bool in_echo = world->in_echo;
    world->self = object;
    world->in_echo = false;
    Statement call = {.name = line.items[0]->subject, .place = d->place};
    add_step(world, &call, &inits, object);
    for (size_t i = 0; i < line.count; i++)
        for (size_t j = 0; j < line.items[i]->statements.count; j++)
            follow_up(world, object, &line.items[i]->statements.items[j], &for_steps);
    world->self = outer;
    world->in_echo = in_echo;
    world->nesting--;
    return object;
}

static Object *make_named(World *world, const char *kind, const char *name, const Inits *own,
                          Place place) {
    const Declaration *d = world_find(world, DECLARE_OBJECT, kind);
    if (!d)
        world_fail(world, place, "there is no object %s", kind);
    Inits inits = {0};
    Inits settings = inits_under(world->arena, &world->settings, name);
    append_inits(world, &inits, own);
    append_inits(world, &inits, &settings);
    return make_object(world, d, name, &inits);
}

static Referent *find_referent(World *world, const char *name) {
    if (str_equal(name, "self") && world->self)
        return new_referent(world, (Referent){.object = world->self}, world->self->type);
    Referent *known = map_get(&world->names, name);
    if (known)
        return known;
    const Declaration *d = world_find(world, DECLARE_LET, name);
    if (d) {
        Node *variable = nodes_build_variable(world, d);
        return bind_name(world, name, (Referent){.variable = variable}, variable->type);
    }
    Object *object = NULL;
    if ((d = world_find(world, DECLARE_GIVEN, name))) {
        const Referent *parent = d->base ? find_referent(world, d->base) : NULL;
        object = new_object(world, name);
        object->type = need_type(world, d->subject, d->place);
        object->code = d->text;
        object->parent = parent ? parent->object : NULL;
    } else if ((d = world_find(world, DECLARE_OBJECT, name))) {
        object = make_named(world, name, name, &(Inits){0}, d->place);
    }
    return object ? bind_name(world, name, (Referent){.object = object}, object->type) : NULL;
}

Object *world_choose_object(World *world, const Choice *choice) {
    if (choice->object) {
        const Declaration *d = world_find(world, DECLARE_OBJECT, choice->object);
        if (!d)
            world_fail(world, choice->formula.place, "there is no object %s", choice->object);
        return make_object(world, d, d->name, &choice->inits);
    }
    const char *name = choice->formula.text;
    const Referent *referent = find_referent(world, name);
    Object *object = referent ? referent->object : NULL;
    if (object && world->in_echo && !object->lasting && !object->type->dispatchable &&
        world_find(world, DECLARE_OBJECT, name)) {
        object = make_named(world, name, name, &(Inits){0}, choice->formula.place);
        object->name = arena_printf(world->arena, "earlier_%s", name);
    }
    return object;
}

static const Expr *look_up(void *user, const char *name) {
    const Referent *referent = find_referent(user, name);
    return referent ? referent->symbol : NULL;
}

/* With `optional`, gives NULL for a formula about what the revision lacks. */
static const Expr *resolve(World *world, const Snippet *snippet, bool optional) {
    if (!snippet->syntax)
        return NULL;
    FormulaError error = {0};
    Scope scope = {.lookup = look_up, .user = world, .absent = &(Strings){0}};
    const Expr *e = formula_resolve(&world->folder.b, snippet->syntax, &scope, &error);
    if (!e && !(optional && error.absent))
        world_fail(world, snippet->place, "%s", error.message);
    return e;
}

/* An object that only a formula names is made just before `test`. */
static void resolve_pending(World *world, const Step *test) {
    for (world->insert_at = 0; world->steps.items[world->insert_at] != test;)
        world->insert_at++;
    for (size_t i = 0; i < world->pending.count; i++) {
        const Pending *pending = world->pending.items[i];
        const Statement *s = pending->statement;
        world->self = pending->self ? pending->self : test->made;
        if (pending->node) {
            pending->node->formula = resolve(world, pending->formula, false);
            continue;
        }
        bool is_goal = s->kind == STATEMENT_AIM || s->kind == STATEMENT_VARY ||
                       s->kind == STATEMENT_SHOWS || s->kind == STATEMENT_EFFECT;
        if (is_goal && world->in_sibling)
            continue;
        Step *owner = pending->self && pending->self->steps.count && pending->self != test->made
                          ? pending->self->steps.items[0]
                          : NULL;
        bool optional = is_goal || s->kind == STATEMENT_FIX;
        const Expr *formula = resolve(world, &s->formula, optional);
        if (formula || !s->formula.syntax)
            VEC_PUSH(world->arena, &world->directives,
                     (Directive){s, formula, resolve(world, &s->answer, false), NULL, owner, test});
    }
    world->pending.count = 0;
    world->insert_at = SIZE_MAX;
    world->self = NULL;
}

static void run_call(World *world, const Statement *s) {
    if (s->flags & CALL_SPARE && !registry_type(world->registry, s->name))
        return;
    const char *label = s->flags & CALL_TEST ? "test" : s->label;
    Inits inits = {0};
    append_inits(world, &inits, &s->inits);
    if (label) {
        Inits settings = inits_under(world->arena, &world->settings, label);
        append_inits(world, &inits, &settings);
    }
    Step *echo = NULL;
    if (s == world->plot->twice) {
        Statement earlier = *s;
        earlier.flags = s->flags & CALL_TEST ? CALL_KEEP : s->flags;
        world->in_echo = !world->plot->again;
        echo = add_step(world, &earlier, &inits, NULL);
        world->in_echo = false;
    }
    Step *step = add_step(world, s, &inits, NULL);
    if (echo) {
        echo->echo_of = step;
        echo->label = "earlier";
    }
    if (s->flags & CALL_CROSS)
        VEC_PUSH(world->arena, &world->crossed, s);
    if (label)
        bind_name(world, label, (Referent){.step = step}, step->command);
    if (!(s->flags & CALL_TEST))
        return;
    if (world->test)
        world_fail(world, s->place, "a scene has one call under test");
    world->test = step;
    if (created_type(step->command)) {
        world->self = step->made = new_object(world, "created");
        step->made->type = created_type(step->command);
        VEC_PUSH(world->arena, &step->made->steps, step);
    }
}

static const Declaration *need_part(World *world, const Statement *use) {
    const Declaration *part = world_find(world, DECLARE_PART, use->name);
    if (!part || world->nesting > NESTING_LIMIT)
        world_fail(world, use->place, "there is no part %s, or it uses itself", use->name);
    return part;
}

static void run(World *world, const Statements *statements, bool uses_only) {
    for (size_t i = 0; i < statements->count; i++) {
        const Statement *s = &statements->items[i];
        if (s->kind == STATEMENT_USE) {
            const Declaration *part = need_part(world, s);
            const void *user = world->in_sibling ? world->plot->sibling : (const void *)world;
            const void *earlier = map_get(&world->parts_used, s->name);
            map_put(world->arena, &world->parts_used, s->name, user);
            bool outer = world->in_shared_part;
            world->in_shared_part = !part->about_test;
            if (earlier != user)
                run(world, &part->statements, earlier && !part->about_test);
            world->in_shared_part = outer;
        } else if (s->kind == STATEMENT_EFFECT && !s->formula.syntax) {
            if (!world->in_sibling)
                world->effect = world->folder.yes;
        } else if (uses_only || s->kind == STATEMENT_SET) {
            continue;
        } else if (s->kind == STATEMENT_CALL) {
            run_call(world, s);
        } else if (s->kind == STATEMENT_NEW) {
            Object *object = make_named(world, s->name, s->label, &s->inits, s->place);
            object->wanted = true;
            bind_name(world, s->label, (Referent){.object = object}, object->type);
        } else {
            defer(world, (Pending){.statement = s});
        }
    }
}

static void gather_settings(World *world, const Statements *statements) {
    world->nesting++;
    for (size_t i = 0; i < statements->count; i++) {
        const Statement *s = &statements->items[i];
        if (s->kind == STATEMENT_SET)
            append_inits(world, &world->settings, &s->inits);
        else if (s->kind == STATEMENT_USE)
            gather_settings(world, &need_part(world, s)->statements);
    }
    world->nesting--;
}

/* The scene of a command that has none of its own. */
static const Statements *suggested_statements(World *world, const Type *command) {
    Statements *statements = ARENA_NEW(world->arena, Statements);
    if (str_starts(command->name, "vkCmd")) {
        bool inside = command->command->render_pass == SCOPE_INSIDE;
        VEC_PUSH(world->arena, statements,
                 (Statement){STATEMENT_USE, .name = inside ? "in_render_pass" : "recording"});
    }
    VEC_PUSH(world->arena, statements,
             (Statement){STATEMENT_CALL, CALL_TEST, .name = command->name});
    return statements;
}

static Step *run_scene(World *world, const Statements *statements, Place place) {
    world->settings.count = 0;
    gather_settings(world, statements);
    if (world->plot->variant) {
        gather_settings(world, &world->plot->variant->statements);
        run(world, &world->plot->variant->statements, false);
    }
    world->test = NULL;
    run(world, statements, false);
    if (!world->test)
        world_fail(world, place, "the scene has no call under test");
    resolve_pending(world, world->test);
    return world->test;
}

/* Forgets the names that belong to the first of two sibling scenes alone. */
static void forget_private_names(World *world) {
    for (size_t i = 0; i < world->referents.count; i++) {
        const Referent *referent = world->referents.items[i];
        const char *name = referent->object ? referent->object->name : NULL;
        if (name && !referent->shared && map_get(&world->names, name) == referent)
            map_put(world->arena, &world->names, name, NULL);
    }
}

static void run_plot(World *world) {
    const Plot *plot = world->plot;
    Step *sibling = NULL;
    if (plot->sibling) {
        world->in_sibling = true;
        sibling = run_scene(world, &plot->sibling->statements, plot->sibling->place);
        sibling->label = "earlier";
        world->in_sibling = false;
        forget_private_names(world);
    }
    const Statements *statements =
        plot->scene ? &plot->scene->statements : suggested_statements(world, plot->command);
    Place place = plot->scene ? plot->scene->place : NOWHERE;
    if (run_scene(world, statements, place)->command != plot->command)
        world_fail(world, place, "the call under test is not %s", plot->command->name);
    if (sibling)
        sibling->echo_of = world->test;
    for (size_t i = world->finals.count; i-- > 0;)
        place_step(world, world->finals.items[i]);
    for (size_t i = 0; i < world->steps.count; i++)
        world->steps.items[i]->order = i;
}

bool world_build(World *world, Arena *arena, const Model *model, const Script *script,
                 const Plot *plot) {
    *world = (World){arena, model, model->registry, script, plot, .insert_at = SIZE_MAX};
    Builder builder = model->builder;
    builder.arena = arena;
    fold_init(&world->folder, &builder);
    world->effect = world->folder.no;
    if (setjmp(world->on_error))
        return false;
    run_plot(world);
    return true;
}
