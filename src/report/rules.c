#include "report/rules.h"

#include "base/document.h"
#include "base/files.h"
#include "model/formula.h"
#include "model/solver.h"

static bool starts_entity(const Rules *rules, size_t i) {
    return !i || !str_equal(rules->items[i]->entity_name, rules->items[i - 1]->entity_name);
}

void rules_print(FILE *out, const Rules *rules) {
    Text formula = {0};
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = rules->items[i];
        if (starts_entity(rules, i))
            fprintf(out, "%s%s\n", i ? "\n" : "", rule->entity_name);
        fprintf(out, "  %s (%s, %s)\n      %s\n", rule->id, rule_kind_name(rule->kind),
                rule_status_name(rule->status), rule->text);
        if (rule->status == RULE_OPAQUE)
            continue;
        text_truncate(&formula, 0);
        formula_print(&formula, rule->formula);
        fprintf(out, "    = %s\n", text_string(&formula));
    }
    text_free(&formula);
}

static json_t *rule_to_json(Arena *arena, const Rule *rule) {
    json_t *object = json_object();
    Place place = rule->source->place;
    field_set_text(object, "id", rule->id);
    field_set_text(object, "entity", rule->entity_name);
    field_set_text(object, "kind", rule_kind_name(rule->kind));
    field_set_text(object, "status", rule_status_name(rule->status));
    field_set_text(object, "formula", formula_string(arena, rule->formula));
    field_set_text(object, "text", rule->text);
    const char *file = place.file ? place.file : "";
    field_set_text(object, "source",
                   place.line ? arena_printf(arena, "%s:%u", file, place.line) : file);
    if (rule->formula != rule->body) {
        field_set_text(object, "condition", formula_string(arena, rule->condition));
        field_set_text(object, "body", formula_string(arena, rule->body));
    }
    return object;
}

json_t *rules_to_json(Arena *arena, const Model *model, const Rules *rules) {
    json_t *document = document_new();
    field_set_text(document, "revision", model->registry->revision);
    json_t *array = field_array(document, "rules");
    for (size_t i = 0; i < rules->count; i++)
        json_array_append_new(array, rule_to_json(arena, rules->items[i]));
    return document;
}

void rules_print_smt2(FILE *out, const Model *model, const Rules *rules) {
    Solver *solver = solver_new(&model->builder);
    Text script = {0};
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = rules->items[i];
        if (starts_entity(rules, i))
            fprintf(out, "%s; %s\n", i ? "(reset)\n\n" : "", rule->entity_name);
        fprintf(out, ";   %s (%s)\n", rule->id, rule_status_name(rule->status));
        solver_assert(solver, rule->formula);
        if (i + 1 < rules->count && !starts_entity(rules, i + 1))
            continue;
        text_truncate(&script, 0);
        solver_print(solver, &script);
        fputs(text_string(&script), out);
        solver_reset(solver);
    }
    text_free(&script);
    solver_free(solver);
}

static bool said_before(const Notes *notes, size_t index) {
    const Note *note = &notes->items[index];
    for (const Note *earlier = notes->items; earlier < note; earlier++)
        if (earlier->from == note->from && earlier->to == note->to &&
            str_equal(earlier->text, note->text))
            return true;
    return false;
}

/* Whether a part of the same category, or a whole clause, covers the note. */
static bool is_covered(const Notes *parts, const Note *note) {
    for (size_t i = 0; i < parts->count; i++) {
        const Note *part = &parts->items[i];
        if (part != note && part->from <= note->from && part->to >= note->to &&
            (part->to - part->from > note->to - note->from || note->place.file))
            return true;
    }
    return false;
}

static void print_notes(FILE *out, const Explanation *explanation, const char *title,
                        const Notes *notes) {
    Arena arena = {0};
    for (size_t i = 0; i < notes->count; i++) {
        const Note *note = &notes->items[i];
        if (said_before(notes, i) || is_covered(&explanation->parts, note))
            continue;
        fprintf(out, "    %s %s \"%s\": %s", title, note->label,
                tokens_text(&arena, &explanation->tokens, note->from, note->to), note->text);
        if (note->place.file)
            fprintf(out, " (%s:%u)", path_base(note->place.file), note->place.line);
        fputc('\n', out);
    }
    arena_free(&arena);
}

void rules_print_explanation(FILE *out, const Explanation *explanation) {
    fputs("    tokens:", out);
    for (unsigned i = 0; i < explanation->tokens.count; i++) {
        const Token *token = &explanation->tokens.items[i];
        fprintf(out, token->kind == TOKEN_NAME ? " `%s`" : " %s", token->text);
    }
    fputc('\n', out);
    if (explanation->readings.count == 1)
        return;
    for (size_t i = 0; i < explanation->readings.count; i++)
        fprintf(out, "    ambiguous: %s\n", explanation->readings.items[i].text);
    if (explanation->readings.count)
        return;
    print_notes(out, explanation, "read", &explanation->parts);
    print_notes(out, explanation, "ill-typed", &explanation->mismatches);
    for (size_t i = 0; i < explanation->unresolved.count; i++)
        fprintf(out, "    unresolved: %s\n", explanation->unresolved.items[i].text);
}
