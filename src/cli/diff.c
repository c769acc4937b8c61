/* vkedge diff */
#include "check/diff.h"
#include "check/manifest.h"
#include "cli/cli.h"
#include "gen/gen.h"
#include "report/diff_text.h"
#include "report/page.h"

enum { SIDES = 2 };

/* Each fills `revisions`, and `manifests` where cases are compared. */

static bool load_specs(const Args *args, Revision *revisions, json_t **manifests) {
    const Model *models[SIDES];

    if (args_has(args, OPT_SPEC))
        return diag_error(NOWHERE, "--spec is for two suites; OLD and NEW are specifications");
    for (size_t i = 0; i < SIDES; i++) {
        const char *path = args->operands.items[i];
        models[i] = model_load(args->arena, &(SourceOptions){.spec = path});
        if (!models[i])
            return false;
        revisions[i] = revision_of_model(path, models[i]);
    }
    GenOptions options = {.only = args_list(args, OPT_ONLY)};
    if (!cli_check_only(args, models, SIDES) || !args_jobs(args, &options.jobs))
        return false;
    for (size_t i = 0; i < SIDES && args_has(args, OPT_CASES); i++) {
        revisions[i].manifest = manifests[i] = gen_plan(models[i], &options);
        if (!manifests[i])
            return false;
    }
    return true;
}

static bool load_suites(const Args *args, Revision *revisions, json_t **manifests) {
    Strings entities = {0};
    for (size_t i = 0; i < SIDES; i++) {
        manifests[i] = manifest_read(args->operands.items[i]);
        if (!manifests[i])
            return false;
        manifest_add_entities(args->arena, manifests[i], &entities);
    }
    if (!cli_check_only_among(args, &entities))
        return false;
    const Model *model =
        model_load(args->arena, &(SourceOptions){.spec = args_text(args, OPT_SPEC)});
    if (!model)
        return false;
    for (size_t i = 0; i < SIDES; i++) {
        revisions[i] = revision_of_suite(args->operands.items[i], manifests[i], model);
        if (revisions[i].formulas.count)
            diag_warning((Place){revisions[i].path, 0},
                         "%zu formulas cannot be read with the registry of %s, and are compared "
                         "as text; give --spec with revision %s",
                         revisions[i].formulas.count, model->registry->revision, revisions[i].name);
    }
    return true;
}

static bool load(const Args *args, Revision *revisions, json_t **manifests) {
    const char *old = args->operands.items[0], *new = args->operands.items[1];
    if (path_is_suite(old) == path_is_suite(new))
        return (path_is_suite(old) ? load_suites : load_specs)(args, revisions, manifests);
    return diag_error(NOWHERE, "%s is a suite and %s is not: give two suites or two specifications",
                      path_is_suite(old) ? old : new, path_is_suite(old) ? new : old);
}

static ExitStatus print_diff(const Args *args, json_t *diff) {
    ExitStatus status = diff_is_empty(diff) ? EXIT_OK : EXIT_FOUND;
    bool totals_only = args_has(args, OPT_STATS);
    if (args_format_is(args, "html"))
        return page_print(stdout, &(Page){.diff = diff}) ? status : EXIT_TROUBLE;
    if (args_format_is(args, "json")) {
        if (totals_only) {
            json_object_del(diff, "changes");
            json_object_del(diff, "coverage");
        }
        document_print(stdout, diff);
        return status;
    }
    /* Like diff(1), it says nothing when there is no difference. */
    if (!totals_only)
        diff_print_changes(stdout, diff);
    if (totals_only || status != EXIT_OK)
        diff_print_totals(stdout, diff);
    return status;
}

static ExitStatus run_diff(const Args *args) {
    Revision revisions[SIDES];
    json_t *manifests[SIDES] = {NULL};
    ExitStatus status = EXIT_TROUBLE;
    if (load(args, revisions, manifests)) {
        json_t *diff = diff_compute(&revisions[0], &revisions[1], args_list(args, OPT_ONLY));
        status = print_diff(args, diff);
        json_decref(diff);
    }
    for (size_t i = 0; i < SIDES; i++)
        json_decref(manifests[i]);
    return status;
}

const Subcommand diff_subcommand = {
    .name = "diff",
    .operands = "OLD NEW",
    .least_operands = SIDES,
    .most_operands = SIDES,
    .summary = "compare two revisions, or two suites, by meaning",
    .formats = "text json html",
    .example = "vkedge diff /usr/share/vulkan/registry Vulkan-Docs --only 'vkCmdDraw*'\n"
               "vkedge diff old-suite new-suite --format html >diff.html",
    .run = run_diff,
};
