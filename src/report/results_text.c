/* Results for a person: what did not pass, why cases were skipped, and the totals. */
#include "base/text.h"
#include "report/plain.h"
#include "report/results.h"

enum { SKIP_CAUSES_SHOWN = 10 };

static void print_case(FILE *out, Arena *arena, const json_t *result) {
    plain_line(out, "%s: %s", field_text(result, "status"), field_text(result, "name"));
    /* A known failure needs no more than its reason. */
    if (!field_is(result, "status", "ExpectedFail") || !*field_text(result, "reason")) {
        plain_detail(out, "rules", plain_join(arena, json_object_get(result, "rules"), "\n"));
        plain_detail(out, "formula", field_text(result, "formula"));
        plain_detail(out, "values", field_text(result, "values"));
        plain_detail(out, "reported", plain_join(arena, json_object_get(result, "reported"), "\n"));
        plain_detail(out, "after", field_text(result, "after"));
        plain_detail(out, "message", field_text(result, "message"));
    }
    plain_detail(out, "known", field_text(result, "reason"));
}

static void print_skips(FILE *out, const json_t *cases) {
    json_t *causes = json_object();
    FOR_EACH_JSON (result, cases)
        if (field_is(result, "status", "Skip"))
            field_add_count(causes, field_text(result, "message"), 1);
    if (json_object_size(causes))
        fputs("Skipped:\n", out);
    plain_histogram(out, causes, SKIP_CAUSES_SHOWN);
    json_decref(causes);
}

static void print_totals(FILE *out, const json_t *run) {
    size_t count = json_array_size(json_object_get(run, "cases"));
    fprintf(out, "%zu case%s", count, plural(count));
    const char *status = NULL, *separator = ": ";
    json_t *number = NULL;
    json_object_foreach(json_object_get(run, "totals"), status, number) {
        if (json_integer_value(number) == 0)
            continue;
        fprintf(out, "%s%lld %s", separator, (long long)json_integer_value(number), status);
        separator = ", ";
    }
    fputc('\n', out);
    if (!run_is_complete(run))
        fprintf(out, "The run is incomplete: it has %zu cases in all.\n",
                field_count(json_object_get(run, "selection"), "total"));
}

void results_print_text(FILE *out, const json_t *runs) {
    Arena arena = {0};
    const json_t *suite = json_object_get(json_array_get(runs, 0), "suite");
    if (*field_text(suite, "id"))
        plain_line(out, "Suite %s, from revision %s", field_text(suite, "id"),
                   field_text(suite, "revision"));
    FOR_EACH_JSON (run, runs) {
        const json_t *cases = json_object_get(run, "cases");
        fputc('\n', out);
        plain_line(out, "On %s", field_text(run, "label"));
        FOR_EACH_JSON (result, cases)
            if (!str_has_word("Pass Skip", field_text(result, "status")))
                print_case(out, &arena, result);
        print_skips(out, cases);
        print_totals(out, run);
    }
    arena_free(&arena);
}
