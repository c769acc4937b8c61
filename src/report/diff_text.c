#include "report/diff_text.h"

#include "base/text.h"
#include "report/plain.h"

static const char *const coverage_lists[][2] = {
    {"model", "Rules that gained or lost a formal model"},
    {"conditions", "Rules that apply under other versions or extensions"},
    {"tested", "Rules that gained or lost cases"},
    {"cases", "Cases"}};

static void print_rules(FILE *out, Arena *arena, const json_t *change, const char *era) {
    /* Where the meaning is the same, so is the formula, for all that matters. */
    bool with_formula = !str_has_word("renumbered reworded", field_text(change, "class"));
    FOR_EACH_JSON (rule, json_object_get(change, arena_printf(arena, "%s_rules", era))) {
        plain_detail(out, era, field_text(rule, "text"));
        if (with_formula && !field_is(rule, "status", "opaque"))
            plain_detail(out, "  formula", field_text(rule, "formula"));
    }
}

static void print_witness(FILE *out, Arena *arena, const json_t *witness) {
    if (!witness)
        return;
    Text text = {0};
    const char *term = NULL, *separator = ": ";
    json_t *value = NULL;
    text_printf(&text, "valid in %s, invalid in %s", field_text(witness, "valid"),
                field_text(witness, "invalid"));
    json_object_foreach(json_object_get(witness, "values"), term, value) {
        text_printf(&text, "%s%s = ", separator, term);
        if (json_is_integer(value))
            text_printf(&text, "%lld", (long long)json_integer_value(value));
        else if (json_is_string(value))
            text_add(&text, json_string_value(value));
        else
            text_add(&text, json_is_true(value) ? "true" : "false");
        separator = ", ";
    }
    if (json_object_get(witness, "breaks"))
        text_printf(&text, "\nbut for this rule alone: in %s each such call breaks %s",
                    field_text(witness, "valid"),
                    plain_join(arena, json_object_get(witness, "breaks"), " or "));
    plain_detail(out, "witness", text_finish(&text, arena));
}

static void print_group(FILE *out, const json_t *group) {
    Arena arena = {0};
    const json_t *change = json_array_get(group, 0);
    const char *old = plain_join(&arena, json_object_get(change, "old"), ", ");
    const char *new = plain_join(&arena, json_object_get(change, "new"), ", ");
    if (*old && *new && !str_equal(old, new))
        plain_line(out, "%s %s -> %s", field_text(change, "class"), old, new);
    else
        plain_line(out, "%s %s", field_text(change, "class"), *new ? new : old);
    const json_t *before = json_array_get(json_object_get(change, "old_rules"), 0);
    const json_t *after = json_array_get(json_object_get(change, "new_rules"), 0);
    if (field_is(change, "class", "renumbered") &&
        field_is(before, "text", field_text(after, "text"))) {
        plain_detail(out, "both", field_text(after, "text"));
    } else {
        print_rules(out, &arena, change, "old");
        print_rules(out, &arena, change, "new");
    }
    print_witness(out, &arena, json_object_get(change, "witness"));
    print_witness(out, &arena, json_object_get(change, "reverse_witness"));
    plain_detail(out, "note", field_text(change, "note"));
    Text others = {0};
    for (size_t i = 1; i < json_array_size(group); i++)
        text_printf(&others, "%s%s", i > 1 ? ", " : "",
                    field_text(json_array_get(group, i), "entity"));
    plain_detail(out, "also under", text_finish(&others, &arena));
    fputc('\n', out);
    arena_free(&arena);
}

/* A common rule is listed once here too, by the number that ends its ids. */
static const char *row_key(Arena *arena, const json_t *row) {
    const char *id = field_text(row, json_object_get(row, "name") ? "name" : "id");
    const char *dash = strrchr(id, '-');
    bool numbered = dash && dash[1] && !dash[1 + strspn(dash + 1, "0123456789")];
    return arena_printf(arena, "%s %s", field_text(row, "change"), numbered ? dash : id);
}

static void print_coverage(FILE *out, const char *title, const json_t *rows) {
    Arena arena = {0};
    json_t *groups = json_object(), *group = NULL;
    FOR_EACH_JSON (row, rows)
        json_array_append(field_array(groups, row_key(&arena, row)), row);
    fprintf(out, "%s:\n", title);
    const char *key = NULL;
    json_object_foreach(groups, key, group) {
        const json_t *row = json_array_get(group, 0);
        const char *old = field_text(row, "old"), *new = field_text(row, "new");
        size_t others = json_array_size(group) - 1;
        plain_line(out, "  %s %s%s%s", field_text(row, "change"),
                   field_text(row, json_object_get(row, "name") ? "name" : "id"),
                   others ? arena_printf(&arena, " and %zu more of its number", others) : "",
                   *old && *new ? arena_printf(&arena, " (%s -> %s)", old, new) : "");
    }
    fputc('\n', out);
    json_decref(groups);
    arena_free(&arena);
}

void diff_print_changes(FILE *out, const json_t *diff) {
    /* Groups are numbered in the order in which they first occur. */
    json_t *groups = json_array();
    FOR_EACH_JSON (change, json_object_get(diff, "changes")) {
        if (field_count(change, "group") == json_array_size(groups))
            json_array_append_new(groups, json_array());
        json_array_append(json_array_get(groups, field_count(change, "group")), change);
    }
    FOR_EACH_JSON (group, groups)
        print_group(out, group);
    json_decref(groups);
    for (size_t i = 0; i < COUNT_OF(coverage_lists); i++) {
        const json_t *rows =
            json_object_get(json_object_get(diff, "coverage"), coverage_lists[i][0]);
        if (json_array_size(rows))
            print_coverage(out, coverage_lists[i][1], rows);
    }
}

static void print_coverage_totals(FILE *out, const char *title, const json_t *rows) {
    json_t *counts = json_object(), *count = NULL;
    FOR_EACH_JSON (row, rows)
        field_add_count(counts, field_text(row, "change"), 1);
    const char *change = NULL, *separator = ": ";
    fputs(title, out);
    json_object_foreach(counts, change, count) {
        fprintf(out, "%s%zu %s", separator, field_count(counts, change),
                str_equal(change, "expectation") ? "with another expectation"
                : str_equal(change, "condition") ? "in all"
                                                 : change);
        separator = ", ";
    }
    fputs(json_array_size(rows) ? "\n" : ": no difference\n", out);
    json_decref(counts);
}

void diff_print_totals(FILE *out, const json_t *diff) {
    plain_line(out, "From %s to %s:", field_text(json_object_get(diff, "old"), "revision"),
               field_text(json_object_get(diff, "new"), "revision"));
    fprintf(out, "  %-12s %8s %9s\n", "", "changes", "distinct");
    const char *name = NULL;
    json_t *total = NULL;
    json_object_foreach(json_object_get(diff, "totals"), name, total) {
        if (field_count(total, "changes"))
            fprintf(out, "  %-12s %8zu %9zu\n", name, field_count(total, "changes"),
                    field_count(total, "groups"));
    }
    fprintf(out, "  %-12s %8zu\n", "unchanged", field_count(diff, "unchanged"));
    const json_t *coverage = json_object_get(diff, "coverage");
    for (size_t i = 0; i < COUNT_OF(coverage_lists); i++)
        if (json_object_get(coverage, coverage_lists[i][0]))
            print_coverage_totals(out, coverage_lists[i][1],
                                  json_object_get(coverage, coverage_lists[i][0]));
    if (!json_object_get(coverage, "cases"))
        fputs("Cases were not compared: add --cases, or compare two suites.\n", out);
}
