/* vkedge gen */
#include "gen/gen.h"

#include "base/document.h"
#include "base/files.h"
#include "check/diff.h"
#include "cli/cli.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_JOBS = 1024 };

static void summarise(const json_t *manifest, const char *folder) {
    const json_t *cases = json_object_get(manifest, "cases");
    size_t valid = 0;
    FOR_EACH_JSON (record, cases) {
        valid += field_is(record, "expect", "valid");
    }
    fprintf(stderr, "vkedge: %s: %zu valid and %zu invalid cases; %zu goals gave none\n", folder,
            valid, json_array_size(cases) - valid,
            json_array_size(json_object_get(manifest, "goals")));
    if (!json_array_size(cases))
        diag_warning(NOWHERE,
                     "the suite is empty; `vkedge coverage` gives the reason for each rule");
}

static bool read_background(const Args *args, const Model *model, Rules *rules) {
    const Type *entity = registry_type(model->registry, model->source.only_entity);
    Source whole;
    if (!source_load(args->arena, &(SourceOptions){.spec = args_text(args, OPT_SPEC)}, &whole))
        return false;
    for (size_t i = 0; i < whole.rules.count; i++)
        if (registry_type(model->registry, whole.rules.items[i].entity) == entity)
            VEC_PUSH(args->arena, rules, model_read_rule(model, &whole.rules.items[i], NULL));
    return true;
}

static ExitStatus run_gen(const Args *args) {
    const char *folder = args_text(args, OPT_OUTPUT);
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    GenOptions options = {
        args_list(args, OPT_ONLY), .jobs = processors > 0 ? (unsigned)processors : 1,
        .queries = args_text(args, OPT_QUERIES), .verbose = args_has(args, OPT_VERBOSE)};
    if (!folder) {
        diag_error(NOWHERE, "gen needs the folder to write: -o SUITE");
        return EXIT_TROUBLE;
    }
    const Model *model =
        args_number(args, OPT_JOBS, 1, MOST_JOBS, &options.jobs) ? cli_load_model(args) : NULL;
    if (!model)
        return EXIT_TROUBLE;
    if (model->source.only_entity && !read_background(args, model, &options.background))
        return EXIT_TROUBLE;
    if (options.queries && !path_is_folder(options.queries) && mkdir(options.queries, 0777) != 0) {
        diag_error((Place){options.queries, 0}, "cannot make the folder: %s", strerror(errno));
        return EXIT_TROUBLE;
    }
    Strings changed = {0};
    if (args_has(args, OPT_SINCE)) {
        const Model *old =
            model_load(args->arena, &(SourceOptions){.spec = args_text(args, OPT_SINCE)});
        if (!old)
            return EXIT_TROUBLE;
        diff_changed_ids(args->arena, old, model, &(Strings){0}, &changed);
        options.rules = &changed;
    }
    json_t *manifest = gen_write(model, &options, folder);
    if (!manifest)
        return EXIT_TROUBLE;
    summarise(manifest, folder);
    json_decref(manifest);
    return EXIT_OK;
}

const Subcommand gen_subcommand = {
    .name = "gen",
    .summary = "write a suite of C tests for the boundaries of the rules",
    .example = "vkedge gen --only 'vkCmdDraw*' -o suite\n"
               "vkedge gen --spec Vulkan-Docs --since Vulkan-Headers -o changes",
    .run = run_gen,
};
