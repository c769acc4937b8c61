/* vkedge report */
#include "check/coverage.h"
#include "check/manifest.h"
#include "cli/cli.h"
#include "report/page.h"
#include "report/results.h"

/* The sentences of the rules are in the suite: the one given, or the one that the results name if
 * it is still there. `*manifest` stays NULL without either. */
static bool find_manifest(const Args *args, const json_t *runs, json_t **manifest) {
    const json_t *suite = json_object_get(json_array_get(runs, 0), "suite");
    const char *given = args_text(args, OPT_SUITE), *recorded = field_text(suite, "path");
    if (given) {
        *manifest = manifest_read(given);
        return *manifest && manifest_check_runs(given, *manifest, runs);
    }
    *manifest = *recorded && path_is_suite(recorded) ? manifest_read(recorded) : NULL;
    if (!field_is(*manifest, "suite", field_text(suite, "id"))) {
        json_decref(*manifest);
        *manifest = NULL;
    }
    if (!*manifest)
        diag_warning(NOWHERE, "the page has no sentences and no coverage: give --suite SUITE");
    return true;
}

static bool print_page(const Args *args, const json_t *runs) {
    json_t *manifest = NULL;
    bool ok = find_manifest(args, runs, &manifest);
    json_t *coverage = ok && manifest ? coverage_compute(manifest, runs, &(Strings){0}) : NULL;
    ok =
        ok && page_print(stdout, &(Page){.runs = runs, .manifest = manifest, .coverage = coverage});
    json_decref(coverage);
    json_decref(manifest);
    return ok;
}

static ExitStatus run_report(const Args *args) {
    json_t *runs = results_load(&args->operands);
    if (!runs)
        return EXIT_TROUBLE;
    ExitStatus status = results_pass(runs) ? EXIT_OK : EXIT_FOUND;
    if (args_format_is(args, "text"))
        results_print_text(stdout, runs);
    else if (args_format_is(args, "json"))
        results_print_json(stdout, runs);
    else if (args_format_is(args, "junit"))
        results_print_junit(stdout, runs);
    else if (!print_page(args, runs))
        status = EXIT_TROUBLE;
    json_decref(runs);
    return status;
}

const Subcommand report_subcommand = {
    .name = "report",
    .operands = "RESULTS...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "merge the results of shards, and show runs side by side",
    .formats = "text json junit html",
    .example = "vkedge report shard-*.json --format junit >junit.xml\n"
               "vkedge report lavapipe.json swiftshader.json --format html >report.html",
    .run = run_report,
};
