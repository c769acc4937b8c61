#include "check/coverage.h"

#include "base/text.h"

/* The keys under which a rule's row tells of its valid or its invalid cases. */
typedef struct Side {
    const char *expect, *cases, *shown, *reason;
} Side;

static const Side sides[] = {{"valid", "valid_cases", "passed", "no_valid"},
                             {"invalid", "invalid_cases", "confirmed", "no_invalid"}};

typedef struct Coverage {
    Arena arena;
    json_t *rows;    /* by rule id */
    json_t *results; /* by case name: an array with the case's result in each run that has one */
    bool has_runs;
} Coverage;

const char *vuid_number(const char *id) {
    enum { DIGITS = 5 };
    const char *dash = strrchr(id, '-');
    bool numbered = str_starts(id, "VUID-") && dash && strlen(dash + 1) == DIGITS &&
                    strspn(dash + 1, "0123456789") == DIGITS;
    return numbered ? dash + 1 : NULL;
}

static void append_line(Arena *arena, json_t *row, const json_t *rule, const char *key) {
    const char *had = field_text(row, key), *more = field_text(rule, key);
    if (!str_equal(had, more))
        field_set_text(row, key, arena_printf(arena, "%s\n%s", had, more));
}

/* Variants of a rule under different conditions share its id, and so its row. */
static void add_rule(Coverage *coverage, json_t *rule) {
    json_t *row = json_object_get(coverage->rows, field_text(rule, "id"));
    if (!row) {
        json_object_set_new(coverage->rows, field_text(rule, "id"), json_copy(rule));
        return;
    }
    append_line(&coverage->arena, row, rule, "text");
    append_line(&coverage->arena, row, rule, "formula");
    if (!field_is(row, "status", field_text(rule, "status")))
        field_set_text(row, "status", "partial");
}

static void add_case(Coverage *coverage, const json_t *test) {
    const Side *side = &sides[field_is(test, "expect", "invalid")];
    const char *name = field_text(test, "name");
    FOR_EACH_JSON (id, json_object_get(test, "rules")) {
        json_t *row = json_object_get(coverage->rows, json_string_value(id));
        if (row)
            json_array_append_new(field_array(row, side->cases), json_string(name));
    }
}

/* An invalid case shows its rule only where the layer named that very id. */
static bool result_shows(const json_t *result, const Side *side, const char *id) {
    const char *status = field_text(result, "status");
    if (!str_has_word("Pass UnexpectedPass", status))
        return false;
    return side == &sides[0] || field_lists(result, "reported", id);
}

/* `result` is of a case that did not show its rule, or NULL where no case was run. */
static const char *shortfall(Arena *arena, const json_t *result, const Side *side) {
    if (!result)
        return "not run: the results have none of its cases";
    const char *message = field_text(result, *field_text(result, "reason") ? "reason" : "message");
    message = arena_strndup(arena, message, strcspn(message, "\n"));
    if (field_is(result, "status", "Skip"))
        return arena_printf(arena, "skipped on the device: %s", message);
    const json_t *named = json_array_get(json_object_get(result, "reported"), 0);
    if (side == &sides[0] || !str_has_word("Pass Warn", field_text(result, "status")))
        return arena_printf(arena, "no case passed: %s: %s", field_text(result, "status"), message);
    return arena_printf(arena, "not confirmed: the layer named %s",
                        named ? json_string_value(named) : "nothing");
}

static void judge_side(Coverage *coverage, json_t *row, const Side *side) {
    const json_t *cases = field_array(row, side->cases), *telling = NULL;
    field_set_count(row, side->expect, json_array_size(cases));
    size_t shown = 0;
    FOR_EACH_JSON (name, cases) {
        bool shows = false;
        FOR_EACH_JSON (result, json_object_get(coverage->results, json_string_value(name))) {
            shows = shows || result_shows(result, side, field_text(row, "id"));
            /* A case that ran says more than one that was skipped. */
            if (!telling || field_is(telling, "status", "Skip"))
                telling = result;
        }
        shown += shows;
    }
    if (coverage->has_runs)
        field_set_count(row, side->shown, shown);
    if (!json_array_size(cases)) {
        if (!*field_text(row, side->reason))
            field_set_text(row, side->reason, "unexplained: the manifest gives no reason");
    } else if (coverage->has_runs && !shown) {
        field_set_text(row, side->reason, shortfall(&coverage->arena, telling, side));
    } else {
        json_object_del(row, side->reason);
    }
}

static void judge_row(Coverage *coverage, json_t *row) {
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        judge_side(coverage, row, &sides[i]);
    const char *valid = field_text(row, "no_valid"), *invalid = field_text(row, "no_invalid");
    if (*valid && *invalid && !str_equal(valid, invalid))
        field_set_text(row, "reason",
                       arena_printf(&coverage->arena, "valid: %s; invalid: %s", valid, invalid));
    else if (*valid || *invalid)
        field_set_text(row, "reason", *valid ? valid : invalid);
}

/* Counts a row under `key`: once as a rule, and once for its number if that is new. */
static void count_row(json_t *totals, json_t *seen, const char *key, const json_t *row,
                      bool holds) {
    json_t *total = field_object(totals, key), *numbers = field_object(seen, key);
    const char *number = vuid_number(field_text(row, "id"));
    if (holds && number)
        json_object_set_new(numbers, number, json_true());
    field_add_count(total, "rules", holds);
    field_set_count(total, "numbers", json_object_size(numbers));
}

static void add_totals(Coverage *coverage, json_t *document, const json_t *rows) {
    json_t *totals = field_object(document, "totals"), *seen = json_object();
    json_t *reasons = field_object(document, "reasons");
    FOR_EACH_JSON (row, rows) {
        bool valid = field_count(row, "valid"), invalid = field_count(row, "invalid");
        bool passed = field_count(row, "passed"), confirmed = field_count(row, "confirmed");
        count_row(totals, seen, "all", row, true);
        count_row(totals, seen, "formal", row, field_is(row, "status", "formal"));
        count_row(totals, seen, "valid", row, valid);
        count_row(totals, seen, "invalid", row, invalid);
        count_row(totals, seen, "both", row, valid && invalid);
        if (coverage->has_runs) {
            count_row(totals, seen, "passed", row, passed);
            count_row(totals, seen, "confirmed", row, confirmed);
            count_row(totals, seen, "confirmed_with_valid", row, confirmed && valid);
            count_row(totals, seen, "confirmed_and_passed", row, confirmed && passed);
        }
        /* A reason starts with its kind, and any detail follows a colon. */
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            json_t *counts = field_object(reasons, sides[i].expect);
            const char *reason = field_text(row, sides[i].reason), *colon = strstr(reason, ": ");
            if (colon)
                reason = arena_strndup(&coverage->arena, reason, (size_t)(colon - reason));
            if (*reason)
                field_add_count(counts, reason, 1);
        }
    }
    json_decref(seen);
}

json_t *coverage_compute(const json_t *manifest, const json_t *runs, const Strings *only) {
    Coverage coverage = {
        .rows = json_object(), .results = json_object(), .has_runs = json_array_size(runs) > 0};
    json_t *document = document_new();
    field_copy(document, manifest, "suite");
    field_copy(document, manifest, "revision");
    FOR_EACH_JSON (run, runs) {
        json_array_append_new(field_array(document, "runs"), json_string(field_text(run, "label")));
        FOR_EACH_JSON (result, json_object_get(run, "cases"))
            json_array_append(field_array(coverage.results, field_text(result, "name")), result);
    }
    FOR_EACH_JSON (rule, json_object_get(manifest, "rules"))
        if (!only->count || strings_match(only, field_text(rule, "entity")))
            add_rule(&coverage, rule);
    FOR_EACH_JSON (test, json_object_get(manifest, "cases"))
        add_case(&coverage, test);

    json_t *rows = json_array(), *row = NULL;
    const char *id = NULL;
    json_object_foreach(coverage.rows, id, row) {
        judge_row(&coverage, row);
        json_array_append(rows, row);
    }
    add_totals(&coverage, document, rows);
    json_object_set_new(document, "rules", rows);
    json_decref(coverage.rows);
    json_decref(coverage.results);
    arena_free(&coverage.arena);
    return document;
}
