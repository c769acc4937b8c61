/* vkedge check */
#include "base/text.h"
#include "check/suppressions.h"
#include "cli/cli.h"
#include "report/findings.h"

static bool read_severity(const Args *args, OptionId id, Severity *severity) {
    for (*severity = SEVERITY_ERROR; *severity < SEVERITY_COUNT; ++*severity)
        if (str_equal(args_text(args, id), severity_name(*severity)))
            return true;
    return diag_error(NOWHERE, "--%s takes error, warning or note, not '%s'", option_table[id].name,
                      args_text(args, id));
}

static void print_findings(const Args *args, const Model *model, const Findings *findings,
                           Severity least) {
    json_t *document = NULL;
    if (args_format_is(args, "json")) {
        document = findings_document(args->arena, model, findings, least);
        document_print(stdout, document);
    } else if (args_format_is(args, "sarif")) {
        document = findings_sarif(args->arena, findings, least, ".");
        json_dumpf(document, stdout, JSON_INDENT(1));
        putchar('\n');
    } else if (args_format_is(args, "suppressions")) {
        findings_print_suppressions(stdout, args->arena, findings, least);
    } else {
        findings_print(stdout, args->arena, findings, least);
    }
    json_decref(document);
}

static ExitStatus run_check(const Args *args) {
    Severity least = SEVERITY_NOTE;
    Severity fatal = SEVERITY_ERROR;
    Suppressions suppressions = {0};
    const Strings *files = args_list(args, OPT_SUPPRESSIONS);
    bool ok = read_severity(args, OPT_SEVERITY, &least) && read_severity(args, OPT_FAIL_ON, &fatal);
    for (size_t i = 0; ok && i < files->count; i++)
        ok = suppressions_read(args->arena, files->items[i], &suppressions);
    const Model *model = ok ? cli_load_model(args) : NULL;
    if (!model)
        return EXIT_TROUBLE;
    Findings findings = check_model(args->arena, model, args_list(args, OPT_ONLY));
    suppressions_apply(&suppressions, &findings);
    if (!args_has(args, OPT_ONLY) && !model->source.only_entity)
        suppressions_warn_unused(&suppressions);
    print_findings(args, model, &findings, least > fatal ? least : fatal);
    for (size_t i = 0; i < findings.count; i++)
        if (!findings.items[i]->suppressed && findings.items[i]->severity <= fatal)
            return EXIT_FOUND;
    return EXIT_OK;
}

const Subcommand check_subcommand = {
    .name = "check",
    .summary = "find faults in the specification's rules",
    .formats = "text json sarif suppressions",
    .example = "vkedge check --spec Vulkan-Docs --severity warning\n"
               "vkedge check --format suppressions >known.txt\n"
               "vkedge check --suppressions known.txt --format sarif",
    .run = run_check,
};
