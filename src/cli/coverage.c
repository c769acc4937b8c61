/* vkedge coverage */
#include "check/coverage.h"
#include "check/manifest.h"
#include "cli/cli.h"
#include "report/coverage_text.h"
#include "report/page.h"
#include "report/results.h"

static bool print_coverage(const Args *args, const json_t *manifest, const json_t *runs) {
    json_t *coverage = coverage_compute(manifest, runs, args_list(args, OPT_ONLY));
    bool ok = true, totals_only = args_has(args, OPT_STATS);
    if (args_format_is(args, "html")) {
        ok = page_print(stdout, &(Page){.runs = runs, .manifest = manifest, .coverage = coverage});
    } else if (args_format_is(args, "json")) {
        if (totals_only)
            json_object_del(coverage, "rules");
        document_print(stdout, coverage);
    } else {
        if (!totals_only)
            coverage_print_rules(stdout, coverage);
        coverage_print_totals(stdout, coverage);
    }
    json_decref(coverage);
    return ok;
}

static ExitStatus run_coverage(const Args *args) {
    const char *suite = args->operands.items[0];
    json_t *manifest = manifest_read(suite);
    json_t *runs = manifest ? results_load(args_list(args, OPT_RESULTS)) : NULL;
    Strings entities = {0};
    manifest_add_entities(args->arena, manifest, &entities);
    bool ok = runs && manifest_check_runs(suite, manifest, runs) &&
              cli_check_only_among(args, &entities) && print_coverage(args, manifest, runs);
    json_decref(runs);
    json_decref(manifest);
    return ok ? EXIT_OK : EXIT_TROUBLE;
}

const Subcommand coverage_subcommand = {
    .name = "coverage",
    .operands = "SUITE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "list each rule with its cases, or the reason why it has none",
    .formats = "text json html",
    .example = "vkedge coverage suite --results results.json --stats",
    .run = run_coverage,
};
