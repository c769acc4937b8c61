#include "report/judgement.h"

#include "model/formula.h"
#include "report/findings.h"
#include "report/plain.h"

static const char *const VERDICTS[] = {"invalid", "undecided", "valid"};
static const char *const STANDINGS[] = {"broken", "undecided", "kept"};

static json_t *formulas(Arena *arena, const Exprs *list) {
    json_t *array = json_array();
    for (size_t i = 0; i < list->count; i++)
        json_array_append_new(array, text_to_json(formula_string(arena, list->items[i])));
    return array;
}

static json_t *ruling_object(Arena *arena, const Ruling *ruling) {
    const Rule *rule = ruling->rule;
    json_t *object = json_object();
    field_set_text(object, "id", rule->id);
    field_set_text(object, "standing", STANDINGS[ruling->standing]);
    field_set_text(object, "status", rule_status_name(rule->status));
    field_set_text(object, "path", formula_string(arena, ruling->path));
    field_set_text(object, "formula", formula_string(arena, rule->body));
    field_set_text(object, "text", rule->text);
    field_set_text(object, "source", rule_place(arena, rule));
    json_t *values = field_object(object, "values");
    for (size_t i = 0; i < ruling->values.count; i++)
        field_set_text(values, formula_string(arena, ruling->values.items[i].leaf),
                       formula_string(arena, ruling->values.items[i].value));
    if (ruling->standing == STANDING_BROKEN)
        json_object_set_new(object, "fails", formulas(arena, &ruling->steps));
    if (ruling->standing == STANDING_UNDECIDED)
        json_object_set_new(object, "needs", formulas(arena, &ruling->needs));
    return object;
}

json_t *judgement_document(Arena *arena, const Judgement *judgement) {
    json_t *document = document_new();
    field_set_text(document, "entity", judgement->entity->name);
    field_set_text(document, "verdict", VERDICTS[judgement->verdict]);
    for (size_t i = 0; i < COUNT_OF(STANDINGS); i++)
        field_set_count(document, STANDINGS[i], judgement->counts[i]);
    field_set_count(document, "assumed", judgement->assumed);
    json_t *needs = field_array(document, "needs");
    json_t *rules = field_array(document, "rules");
    for (Standing standing = STANDING_BROKEN; standing <= STANDING_KEPT; standing++)
        for (size_t i = 0; i < judgement->rulings.count; i++)
            if (judgement->rulings.items[i]->standing == standing)
                json_array_append_new(rules, ruling_object(arena, judgement->rulings.items[i]));
    FOR_EACH_JSON (rule, rules) {
        FOR_EACH_JSON (term, json_object_get(rule, "needs")) {
            if (field_is(rule, "status", "formal") &&
                !field_lists(document, "needs", json_string_value(term)))
                json_array_append(needs, term);
        }
    }
    return document;
}

static void print_heading(FILE *out, const json_t *rule) {
    bool is_nested = !field_is(rule, "path", "this");
    plain_line(out, "%s %s%s%s", field_text(rule, "standing"), field_text(rule, "id"),
               is_nested ? " of " : "", is_nested ? field_text(rule, "path") : "");
}

static void print_broken(FILE *out, Arena *arena, const json_t *rule) {
    Text values = {0};
    const char *term = NULL;
    json_t *value = NULL;
    json_object_foreach(json_object_get(rule, "values"), term, value) text_printf(
        &values, "%s%s = %s", values.length ? ", " : "", term, json_string_value(value));
    print_heading(out, rule);
    plain_detail(out, "says ", field_text(rule, "text"));
    plain_detail(out, "with ", text_finish(&values, arena));
    plain_detail(out, "fails", plain_join(arena, json_object_get(rule, "fails"), "\n"));
}

/* Undecided rules are shown one by one only where a given value bears on them. */
void judgement_print(FILE *out, Arena *arena, const json_t *document) {
    size_t unread = 0;
    FOR_EACH_JSON (rule, json_object_get(document, "rules")) {
        bool is_formal = field_is(rule, "status", "formal");
        if (field_is(rule, "standing", "broken"))
            print_broken(out, arena, rule);
        if (!field_is(rule, "standing", "undecided"))
            continue;
        unread += !is_formal;
        if (json_object_size(json_object_get(rule, "values")) == 0)
            continue;
        print_heading(out, rule);
        plain_detail(out, "needs", plain_join(arena, json_object_get(rule, "needs"), ", "));
        plain_detail(out, "says ", is_formal ? "" : field_text(rule, "text"));
    }
    const json_t *needs = json_object_get(document, "needs");
    if (field_is(document, "verdict", "undecided") && json_array_size(needs) > 0) {
        plain_line(out, "terms still needed:");
        FOR_EACH_JSON (term, needs) {
            plain_line(out, "    %s", json_string_value(term));
        }
    }
    size_t assumed = field_count(document, "assumed");
    plain_line(out, "%s: %s; %zu broken, %zu kept, %zu undecided%s%s",
               field_text(document, "entity"), field_text(document, "verdict"),
               field_count(document, "broken"), field_count(document, "kept"),
               field_count(document, "undecided"),
               unread ? arena_printf(arena, " (%zu not fully understood)", unread) : "",
               assumed ? arena_printf(arena, ", %zu assumed kept", assumed) : "");
}
