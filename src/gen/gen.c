#include "gen/gen.h"

#include "base/document.h"
#include "base/files.h"
#include "gen/plan.h"
#include "model/typing.h"

#include <stdlib.h>

/* The steps that Z3 may take for one query. The usual one needs a few hundred. */
enum { SOLVER_EFFORT = 60000 };

static bool selects_structure(const Generator *generator) {
    const Types *types = &generator->model->registry->types;
    for (size_t i = 0; i < types->count; i++)
        if (types->items[i]->kind == TYPE_STRUCT && generator_selects(generator, types->items[i]))
            return true;
    return false;
}

/* Which commands take a selected structure shows only in their scenes. */
static Types selected_commands(const Generator *generator) {
    Types commands = plots_commands(generator);
    bool all = selects_structure(generator);
    size_t kept = 0;
    for (size_t i = 0; i < commands.count; i++)
        if (all || generator_selects(generator, commands.items[i]))
            commands.items[kept++] = commands.items[i];
    commands.count = kept;
    return commands;
}

/* The older vk.xml has no table of formats, but a format has never changed. */
static void lend_formats(Registry *registry, const Registry *headers) {
    for (size_t i = 0; i < headers->formats.count; i++) {
        Format format = *headers->formats.items[i];
        format.constant = type_constant(registry_type(registry, format.constant->type->name),
                                        format.constant->value);
        if (!format.constant)
            continue;
        const Format *own = arena_copy(registry->arena, &format, sizeof format);
        VEC_PUSH(registry->arena, &registry->formats, own);
        map_put_bytes(registry->arena, &registry->format_values, &own->constant->value,
                      sizeof(Wide), own);
    }
}

/* Scenes use the core names of types and commands, which an older revision has from extensions. */
static void lend_core_names(Registry *registry, const Registry *headers) {
    for (size_t i = 0; i < registry->types.count; i++) {
        Type *own = (Type *)registry->types.items[i];
        const Type *promoted = registry_type(headers, own->name);
        if (!promoted || registry_type(registry, promoted->name) ||
            type_named(registry, promoted->name) != own)
            continue;
        map_put(registry->arena, &registry->type_names, promoted->name, own);
        VEC_PUSH(registry->arena, &own->aliases, promoted->name);
    }
}

static json_t *plan_pieces(Generator *generator) {
    Arena *arena = generator->arena;
    const Registry *registry = generator->model->registry;
    const char *installed = REGISTRYDIR "/vk.xml";
    bool is_installed = str_equal(registry->path, installed) || !path_is_file(installed);
    generator->headers = is_installed ? registry : registry_load(registry->arena, installed);
    generator->script = script_load(arena, data_path(arena, "spec/scenes"));
    if (!generator->headers || !generator->script)
        return NULL;
    if (!registry->formats.count && registry_type(registry, "VkFormat"))
        lend_formats(generator->model->source.registry, generator->headers);
    lend_core_names(generator->model->source.registry, generator->headers);
    const Strings *rules = generator->options->rules;
    for (size_t i = 0; rules && i < rules->count; i++)
        map_put(arena, &generator->wanted_rules, rules->items[i], rules);
    Types commands = selected_commands(generator);
    generator->solver = solver_new(&generator->model->builder);
    solver_expect_cells(generator->solver);
    solver_set_effort(generator->solver, SOLVER_EFFORT);
    json_t *pieces = jobs_run(generator, &commands);
    solver_free(generator->solver);
    return pieces;
}

json_t *gen_plan(const Model *model, const GenOptions *options) {
    Arena arena = {0};
    Generator generator = {&arena, model, .options = options};
    json_t *pieces = plan_pieces(&generator);
    json_t *manifest = pieces ? manifest_of(&generator, pieces) : NULL;
    json_decref(pieces);
    arena_free(&arena);
    return manifest;
}

static void add_text(json_t *files, const char *path, Text *text) {
    json_object_set_new(files, path, json_stringn_nocheck(text_string(text), text->length));
    text_free(text);
}

static void add_document(json_t *files, const char *path, const json_t *document) {
    Text text = {0};
    FILE *out = open_memstream(&text.data, &text.length);
    if (out) {
        document_print(out, document);
        fclose(out);
    }
    add_text(files, path, &text);
}

static bool add_copy(Arena *arena, json_t *files, const char *from, const char *path) {
    size_t length = 0;
    const char *text = file_read(arena, from, &length);
    return text && json_object_set_new(files, path, json_stringn_nocheck(text, length)) == 0;
}

static bool add_runtime(Arena *arena, json_t *files) {
    const char *folder = data_path(arena, "src/runtime");
    Strings paths = {0};
    bool ok = folder_list(arena, folder, ".c", &paths) &&
              folder_list(arena, folder, ".h", &paths) &&
              add_copy(arena, files, arena_printf(arena, "%s/suite.mk", folder), "Makefile");
    for (size_t i = 0; ok && i < paths.count; i++)
        ok = add_copy(arena, files, paths.items[i],
                      arena_printf(arena, "runtime/%s", path_base(paths.items[i])));
    return ok;
}

static bool write_suite(const Generator *generator, const json_t *pieces, const json_t *manifest,
                        const char *folder) {
    json_t *files = json_object();
    json_t *sentences = manifest_sentences(generator, manifest);
    Text tables = {0};
    tables_print(generator, pieces, manifest, &tables);
    add_text(files, "suite.c", &tables);
    sources_add(generator->arena, pieces, files);
    add_document(files, "manifest.json", manifest);
    add_document(files, "sentences.json", sentences);
    bool ok =
        add_runtime(generator->arena, files) && folder_replace(generator->arena, folder, files);
    json_decref(sentences);
    json_decref(files);
    return ok;
}

json_t *gen_write(const Model *model, const GenOptions *options, const char *folder) {
    Arena arena = {0};
    Generator generator = {&arena, model, .options = options};
    json_t *pieces = folder_check(&arena, folder) ? plan_pieces(&generator) : NULL;
    json_t *manifest = pieces ? manifest_of(&generator, pieces) : NULL;
    if (manifest && !write_suite(&generator, pieces, manifest, folder)) {
        json_decref(manifest);
        manifest = NULL;
    }
    json_decref(pieces);
    arena_free(&arena);
    return manifest;
}
