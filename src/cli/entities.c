/* The names of commands and structures on the command line. */
#include "base/suggest.h"
#include "base/text.h"
#include "cli/cli.h"

#include <fnmatch.h>

static bool is_entity(const Type *type) {
    return type->kind == TYPE_COMMAND || type->kind == TYPE_STRUCT || type->kind == TYPE_UNION;
}

/* Adds every name by which --only can select something. */
static void add_entity_names(Arena *arena, const Model *model, Strings *names) {
    const Types *types = &model->registry->types;
    for (size_t i = 0; i < types->count; i++) {
        const Type *type = types->items[i];
        if (!is_entity(type))
            continue;
        VEC_PUSH(arena, names, type->name);
        for (size_t j = 0; j < type->aliases.count; j++)
            VEC_PUSH(arena, names, type->aliases.items[j]);
    }
    for (size_t i = 0; i < model->rules.count; i++) {
        const char *name = model->rules.items[i]->entity_name;
        if (!names->count || !str_equal(names->items[names->count - 1], name))
            VEC_PUSH(arena, names, name);
    }
}

static const char *likely_name(Arena *arena, const Strings *names, const char *typed) {
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < names->count; i++)
        suggestion_offer(&suggestion, names->items[i]);
    return suggestion_text(arena, &suggestion, "");
}

static bool matches_one_of(const char *glob, const Strings *names) {
    for (size_t i = 0; i < names->count; i++)
        if (fnmatch(glob, names->items[i], 0) == 0)
            return true;
    return false;
}

bool cli_check_only_among(const Args *args, const Strings *names) {
    const Strings *only = args_list(args, OPT_ONLY);
    for (size_t i = 0; i < only->count; i++)
        if (!matches_one_of(only->items[i], names))
            return diag_error(NOWHERE, "--only '%s' matches no command or structure%s",
                              only->items[i], likely_name(args->arena, names, only->items[i]));
    return true;
}

bool cli_check_only(const Args *args, const Model *const *models, size_t count) {
    Strings names = {0};
    for (size_t i = 0; i < count && args_has(args, OPT_ONLY); i++)
        add_entity_names(args->arena, models[i], &names);
    return cli_check_only_among(args, &names);
}

const Type *cli_find_entity(const Model *model, const char *name) {
    const Type *type = registry_type(model->registry, name);
    if (type && is_entity(type))
        return type;
    Arena scratch = {0};
    Strings names = {0};
    add_entity_names(&scratch, model, &names);
    diag_error(NOWHERE, "revision %s has no command or structure '%s'%s", model->registry->revision,
               name, strings_contain(&names, name) ? "" : likely_name(&scratch, &names, name));
    arena_free(&scratch);
    return NULL;
}
