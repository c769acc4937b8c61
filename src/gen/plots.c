/* Which scenes a command has: its own, their variants, and each after its siblings. */
#include "gen/plan.h"

static bool is_scene_of(const Generator *generator, const Declaration *d, const Type *command) {
    return d->kind == DECLARE_SCENE &&
           registry_type(generator->model->registry, d->subject) == command;
}

static bool has_scene(const Generator *generator, const Type *command) {
    const Declarations *all = &generator->script->declarations;
    for (size_t i = 0; i < all->count; i++)
        if (is_scene_of(generator, all->items[i], command))
            return true;
    return false;
}

static bool suggests_scene(const Type *command) {
    const char *first = command->members.count ? command->members.items[0].type->name : "";
    if (str_starts(command->name, "vkCmd"))
        return str_equal(first, "VkCommandBuffer");
    return (str_starts(command->name, "vkCreate") || str_starts(command->name, "vkAllocate")) &&
           str_equal(first, "VkDevice");
}

Types plots_commands(const Generator *generator) {
    const Types *types = &generator->model->registry->types;
    Types commands = {0};
    for (size_t i = 0; i < types->count; i++) {
        const Type *type = types->items[i];
        if (type->kind == TYPE_COMMAND && !type->supplement &&
            (suggests_scene(type) || has_scene(generator, type)))
            VEC_PUSH(generator->arena, &commands, type);
    }
    return commands;
}

static const char *joined(Arena *arena, const char *first, const char *second) {
    return arena_printf(arena, "%s%s%s", first, *first && *second ? "_" : "", second);
}

static const char *own_name(const Declaration *scene) {
    const char *dot = strchr(scene->name, '.');
    return dot ? dot + 1 : "";
}

static void add_siblings(const Generator *generator, Arena *arena, const Declaration *family,
                         Plot plot, Plots *plots) {
    const Declarations *all = &generator->script->declarations;
    const char *name = plot.name;
    for (size_t i = 0; i < all->count; i++) {
        const Declaration *sibling = all->items[i];
        if (sibling->kind != DECLARE_SCENE || !strings_match(&family->patterns, sibling->name) ||
            !registry_type(generator->model->registry, sibling->subject))
            continue;
        plot.sibling = sibling;
        plot.name = joined(
            arena, name,
            joined(arena, arena_printf(arena, "after_%s", sibling->subject), own_name(sibling)));
        VEC_PUSH(arena, plots, plot);
    }
}

Plots plots_of(const Generator *generator, Arena *arena, const Type *command) {
    const Declarations *all = &generator->script->declarations;
    Plots plots = {0};
    for (int named = 0; named <= 1; named++)
        for (size_t i = 0; i < all->count; i++) {
            const Declaration *d = all->items[i];
            if (is_scene_of(generator, d, command) && (*own_name(d) != '\0') == named)
                VEC_PUSH(arena, &plots, (Plot){command, d, .name = own_name(d)});
        }
    if (!plots.count)
        VEC_PUSH(arena, &plots, (Plot){command, .name = ""});
    size_t own = plots.count;
    for (size_t i = 0; i < all->count; i++) {
        const Declaration *d = all->items[i];
        for (size_t j = 0; j < own && d->patterns.count; j++) {
            Plot plot = plots.items[j];
            if (!strings_match(&d->patterns, plot.scene ? plot.scene->name : command->name))
                continue;
            if (d->kind == DECLARE_SIBLINGS) {
                add_siblings(generator, arena, d, plot, &plots);
                continue;
            }
            plot.variant = d;
            plot.name = joined(arena, plot.name, d->name);
            VEC_PUSH(arena, &plots, plot);
        }
    }
    return plots;
}

static bool sets_state(const Type *command) {
    return (str_starts(command->name, "vkCmdSet") && !strstr(command->name, "Event")) ||
           str_starts(command->name, "vkCmdBind") || str_starts(command->name, "vkCmdPush");
}

static void add_repetition(Arena *arena, Plot plot, const Statement *call, const char *suffix,
                           Plots *plots) {
    const char *name = call->flags & CALL_TEST ? "" : call->name;
    plot.twice = call;
    plot.again = str_equal(suffix, "again");
    plot.name = joined(arena, plot.name, joined(arena, name, suffix));
    VEC_PUSH(arena, plots, plot);
}

void plots_add_repetitions(const World *world, Arena *arena, bool is_first, Map *echoed,
                           Plots *plots) {
    const Plot *plot = world->plot;
    for (size_t i = 0; i < world->crossed.count && !plot->variant; i++) {
        const Statement *call = world->crossed.items[i];
        if (!str_starts(call->name, "vk") || map_get(echoed, call->name))
            continue;
        map_put(arena, echoed, call->name, call);
        add_repetition(arena, *plot, call, "twice", plots);
    }
    if (!is_first || !plot->scene || world->effect == world->folder.no ||
        !sets_state(plot->command))
        return;
    for (size_t i = 0; i < plot->scene->statements.count; i++) {
        const Statement *call = &plot->scene->statements.items[i];
        if (call->kind == STATEMENT_CALL && call->flags & CALL_TEST)
            add_repetition(arena, *plot, call, "again", plots);
    }
}

bool plot_is_fixed(const World *world) {
    for (size_t i = 0; i < world->cells.count; i++) {
        const Cell *cell = world->cells.items[i];
        if (cell->step == world->test && cell->node && !cell->fixed)
            return false;
    }
    return world->plot->scene && world->plot->scene->briefly;
}

static void add_mixed_cell(World *world, Cell *cell, Cells *cells) {
    enum { MOST_ELEMENTS = 3 };
    if (!cell->node || cell->fixed || cell->choose || cell->role == CELL_SPECIAL ||
        str_equal(cell->expr->type->name, "VkStructureType"))
        return;
    bool is_absent = cell->role == CELL_POINTER && !world->plain.items[cell->number].integer;
    for (const Node *node = cell->node; node->parent; node = node->parent)
        is_absent |= !node->member || (node->index >= MOST_ELEMENTS && !node->parent->extent);
    for (size_t i = 0; i < cells->count; i++)
        is_absent |= cells->items[i] == cell;
    if (!is_absent)
        VEC_PUSH(world->arena, cells, cell);
}

static bool overrides_part(const Declaration *variant) {
    for (size_t i = 0; i < variant->overrides.count; i++)
        if (variant->overrides.items[i]->kind == DECLARE_PART)
            return true;
    return false;
}

Cells plot_mixed_cells(World *world) {
    Cells cells = {0};
    const Declaration *variant = world->plot->variant;
    /* A variant that only adds or replaces calls leaves the values as its scene has mixed them. */
    bool is_new = !variant || variant->fully || variant->briefly;
    is_new |= variant && variant->overrides.count && !overrides_part(variant);
    for (size_t i = 0; variant && i < variant->statements.count; i++)
        is_new |= (variant->statements.items[i].flags & CALL_CROSS) != 0;
    if (world->effect == world->folder.no || world->test->made || !is_new)
        return cells;
    for (size_t i = 0; i < world->cells.count; i++) {
        Cell *cell = world->cells.items[i];
        /* Where a scene leaves a place in an earlier call at 0, only that call's own edges move it.
         */
        bool is_idle = cell->expr->type->kind == TYPE_INT && !world->plain.items[i].integer;
        if (cell->step && cell->step->flags & (is_idle ? CALL_TEST : CALL_TEST | CALL_CROSS))
            add_mixed_cell(world, cell, &cells);
    }
    for (size_t i = 0; i < world->directives.count; i++) {
        const Directive *directive = &world->directives.items[i];
        if (directive->statement->kind != STATEMENT_VARY)
            continue;
        Cells varied = ground_cells(world, directive->formula, directive->view);
        for (size_t j = 0; j < varied.count; j++)
            add_mixed_cell(world, varied.items[j], &cells);
    }
    return cells;
}
