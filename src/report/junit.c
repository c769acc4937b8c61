/* Results as JUnit XML: a test suite for each run, and a class for each command. */
#include "base/text.h"
#include "report/plain.h"
#include "report/results.h"

typedef enum Outcome { OUTCOME_PASSED, OUTCOME_FAILURE, OUTCOME_ERROR, OUTCOME_SKIPPED } Outcome;

static const char *const outcome_elements[] = {[OUTCOME_PASSED] = "system-out",
                                               [OUTCOME_FAILURE] = "failure",
                                               [OUTCOME_ERROR] = "error",
                                               [OUTCOME_SKIPPED] = "skipped"};

typedef struct Tally {
    size_t tests, outcomes[COUNT_OF(outcome_elements)];
    double seconds;
} Tally;

static Outcome outcome_of(const json_t *result) {
    const char *status = field_text(result, "status");
    if (str_has_word("Crash Timeout", status))
        return OUTCOME_ERROR;
    if (status_fails(status))
        return OUTCOME_FAILURE;
    return str_has_word("Skip ExpectedFail", status) ? OUTCOME_SKIPPED : OUTCOME_PASSED;
}

/* XML 1.0 cannot hold most control characters, nor U+FFFE and U+FFFF, even as references. */
static void print_escaped(FILE *out, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        unsigned char c = (unsigned char)text[i];
        bool noncharacter =
            str_starts(text + i, "\xEF\xBF\xBE") || str_starts(text + i, "\xEF\xBF\xBF");
        if (strchr("<>&\"\t\r", c)) {
            fprintf(out, "&#%d;", c);
        } else if (noncharacter || (c < ' ' && c != '\n')) {
            fputs("\xEF\xBF\xBD", out);
            i += noncharacter ? 2 : 0;
        } else {
            fputc(c, out);
        }
    }
}

/* Takes `value` up to the first of the characters in `stop`. */
static void print_attribute(FILE *out, const char *name, const char *value, const char *stop) {
    fprintf(out, " %s=\"", name);
    print_escaped(out, value, strcspn(value, stop));
    fputc('"', out);
}

static void print_detail(FILE *out, const char *label, const char *text) {
    if (!*text)
        return;
    fprintf(out, "%s: ", label);
    print_escaped(out, text, strlen(text));
    fputc('\n', out);
}

static void print_case(FILE *out, Arena *arena, const json_t *result) {
    static const char *const details[] = {"status", "formula", "values",
                                          "after",  "reason",  "message"};
    fputs("    <testcase", out);
    print_attribute(out, "name", field_text(result, "name"), "");
    print_attribute(out, "classname", field_text(result, "name"), ".");
    fprintf(out, " time=\"%.6f\"", json_number_value(json_object_get(result, "seconds")));
    if (field_is(result, "status", "Pass")) {
        fputs("/>\n", out);
        return;
    }
    Outcome outcome = outcome_of(result);
    fprintf(out, "><%s", outcome_elements[outcome]);
    if (outcome == OUTCOME_FAILURE || outcome == OUTCOME_ERROR)
        print_attribute(out, "type", field_text(result, "status"), "");
    if (outcome != OUTCOME_PASSED)
        print_attribute(out, "message", field_text(result, "message"), "\n");
    fputc('>', out);
    for (size_t i = 0; i < COUNT_OF(details); i++)
        print_detail(out, details[i], field_text(result, details[i]));
    print_detail(out, "rules", plain_join(arena, json_object_get(result, "rules"), " "));
    print_detail(out, "reported", plain_join(arena, json_object_get(result, "reported"), " "));
    fprintf(out, "</%s></testcase>\n", outcome_elements[outcome]);
}

static void tally_run(Tally *tally, const json_t *run) {
    FOR_EACH_JSON (result, json_object_get(run, "cases")) {
        tally->tests++;
        tally->outcomes[outcome_of(result)]++;
        tally->seconds += json_number_value(json_object_get(result, "seconds"));
    }
    tally->tests += !run_is_complete(run);
    tally->outcomes[OUTCOME_ERROR] += !run_is_complete(run);
}

static void print_tally(FILE *out, const Tally *tally) {
    fprintf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\" time=\"%.6f\">\n",
            tally->tests, tally->outcomes[OUTCOME_FAILURE], tally->outcomes[OUTCOME_ERROR],
            tally->outcomes[OUTCOME_SKIPPED], tally->seconds);
}

static void print_properties(FILE *out, const json_t *run) {
    static const char *const properties[][2] = {
        {"suite", "id"},    {"suite", "revision"}, {"device", "name"},  {"device", "api"},
        {"driver", "name"}, {"driver", "info"},    {"layer", "version"}};
    fputs("    <properties>\n", out);
    for (size_t i = 0; i < COUNT_OF(properties); i++) {
        const char *part = properties[i][0], *key = properties[i][1];
        fprintf(out, "      <property name=\"%s.%s\"", part, key);
        print_attribute(out, "value", field_text(json_object_get(run, part), key), "");
        fputs("/>\n", out);
    }
    fputs("    </properties>\n", out);
}

static void print_run(FILE *out, Arena *arena, const json_t *run) {
    Tally tally = {0};
    tally_run(&tally, run);
    fputs("  <testsuite", out);
    print_attribute(out, "name", field_text(run, "label"), "");
    print_tally(out, &tally);
    print_properties(out, run);
    FOR_EACH_JSON (result, json_object_get(run, "cases"))
        print_case(out, arena, result);
    /* A viewer of JUnit files would show a run that was cut short as all green. */
    if (!run_is_complete(run))
        fputs("    <testcase name=\"the run is complete\" classname=\"vkedge\">"
              "<error message=\"some cases have no result\"/></testcase>\n",
              out);
    fputs("  </testsuite>\n", out);
}

void results_print_junit(FILE *out, const json_t *runs) {
    Arena arena = {0};
    Tally tally = {0};
    FOR_EACH_JSON (run, runs)
        tally_run(&tally, run);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"vkedge\"", out);
    print_tally(out, &tally);
    FOR_EACH_JSON (run, runs)
        print_run(out, &arena, run);
    fputs("</testsuites>\n", out);
    arena_free(&arena);
}
