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
