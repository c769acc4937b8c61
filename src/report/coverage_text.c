#include "report/coverage_text.h"

#include "report/plain.h"

enum { REASONS_SHOWN = 12 };

static const char *side_count(Arena *arena, const json_t *row, const char *side,
                              const char *shown) {
    size_t count = field_count(row, side);
    if (!count || !json_object_get(row, shown))
        return arena_printf(arena, "%zu %s", count, side);
    return arena_printf(arena, "%zu %s (%zu %s)", count, side, field_count(row, shown), shown);
}

static void print_rule(FILE *out, const json_t *row) {
    Arena arena = {0};
    plain_line(out, "  %s  %s, %s, %s", field_text(row, "id"), field_text(row, "status"),
               side_count(&arena, row, "valid", "passed"),
               side_count(&arena, row, "invalid", "confirmed"));
    plain_detail(out, "valid", plain_join(&arena, json_object_get(row, "valid_cases"), "\n"));
    plain_detail(out, "invalid", plain_join(&arena, json_object_get(row, "invalid_cases"), "\n"));
    if (field_is(row, "no_valid", field_text(row, "no_invalid"))) {
        plain_detail(out, "neither", field_text(row, "reason"));
    } else {
        plain_detail(out, "no valid", field_text(row, "no_valid"));
        plain_detail(out, "no invalid", field_text(row, "no_invalid"));
    }
    arena_free(&arena);
}

void coverage_print_rules(FILE *out, const json_t *coverage) {
    const char *entity = "";
    FOR_EACH_JSON (row, json_object_get(coverage, "rules")) {
        if (!field_is(row, "entity", entity)) {
            entity = field_text(row, "entity");
            plain_line(out, "%s", entity);
        }
        print_rule(out, row);
    }
    fputc('\n', out);
}

void coverage_print_totals(FILE *out, const json_t *coverage) {
    static const char *const lines[][2] = {
        {"all", "rules"},
        {"formal", "formal"},
        {"valid", "with a valid case"},
        {"invalid", "with an invalid case"},
        {"both", "with both"},
        {"passed", "with a valid case that passed"},
        {"confirmed", "with an invalid case that the layer confirmed"},
        {"confirmed_with_valid", "  of which with a valid case"},
        {"confirmed_and_passed", "  of which with a valid case that passed"}};
    static const char *const sides[][2] = {{"valid", "a valid"}, {"invalid", "an invalid"}};
    plain_line(out, "Suite %s, from revision %s", field_text(coverage, "suite"),
               field_text(coverage, "revision"));
    FOR_EACH_JSON (label, json_object_get(coverage, "runs"))
        plain_line(out, "Run on %s", json_string_value(label));
    fprintf(out, "\n%-46s %8s %18s\n", "", "ids", "explicit numbers");
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const json_t *total = json_object_get(json_object_get(coverage, "totals"), lines[i][0]);
        if (total)
            fprintf(out, "%-46s %8zu %18zu\n", lines[i][1], field_count(total, "rules"),
                    field_count(total, "numbers"));
    }
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const json_t *counts = json_object_get(json_object_get(coverage, "reasons"), sides[i][0]);
        if (json_object_size(counts))
            fprintf(out, "\nWhy rules lack %s side:\n", sides[i][1]);
        plain_histogram(out, counts, REASONS_SHOWN);
    }
}
