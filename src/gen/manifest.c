/* manifest.json: the cases, the goals that gave none, and an account of every rule. */
#include "base/document.h"
#include "base/files.h"
#include "gen/plan.h"

static const Expr *without_words(const Builder *b, const Expr *e) {
    if (e->kind == EXPR_UNKNOWN)
        return expr_unknown(b, "...", e->type);
    if (!expr_contains(e, EXPR_UNKNOWN))
        return e;
    const Expr **args = ARENA_ARRAY(b->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        args[i] = without_words(b, e->args[i]);
    return expr_with_args(b, e, args);
}

const char *formula_without_words(Arena *arena, const Builder *builder, const Rule *rule) {
    Builder b = {arena, builder->registry, builder->terms};
    return formula_string(arena, without_words(&b, rule->formula));
}

/* What the pieces say about each rule, by id: {"valid": true or a reason, "invalid": ...}. */
static json_t *accounts_of(const json_t *pieces) {
    json_t *accounts = json_object();
    FOR_EACH_JSON (piece, pieces) {
        json_t *rules = json_object_get(piece, "rules");
        for (void *at = json_object_iter(rules); at; at = json_object_iter_next(rules, at))
            json_object_update_missing(field_object(accounts, json_object_iter_key(at)),
                                       json_object_iter_value(at));
    }
    FOR_EACH_JSON (piece, pieces) {
        FOR_EACH_JSON (record, json_object_get(piece, "cases")) {
            FOR_EACH_JSON (id, json_object_get(record, "rules")) {
                json_object_set_new(field_object(accounts, json_string_value(id)),
                                    field_text(record, "expect"), json_true());
            }
        }
    }
    return accounts;
}

static const char *reason_without_scene(Arena *arena, const Rule *rule, const json_t *pieces) {
    if (rule->status != RULE_FORMAL)
        return "not formal: the sentence is not fully understood";
    if (!rule->entity)
        return "object cannot be built: the rule belongs to no command or structure";
    if (rule->entity->kind != TYPE_COMMAND)
        return "object cannot be built: no call under test takes this structure";
    FOR_EACH_JSON (piece, pieces) {
        if (field_is(piece, "command", rule->entity->name) && *field_text(piece, "failure"))
            return arena_printf(arena, "object cannot be built: %s", field_text(piece, "failure"));
    }
    return "object cannot be built: the command has no scene";
}

static json_t *rule_record(const Generator *generator, const Rule *rule, const json_t *account,
                           const json_t *pieces) {
    Arena *arena = generator->arena;
    json_t *record = json_object();
    field_set_text(record, "id", rule->id);
    field_set_text(record, "entity", rule->entity_name);
    field_set_text(record, "kind", rule_kind_name(rule->kind));
    field_set_text(record, "status", rule_status_name(rule->status));
    field_set_text(record, "formula",
                   formula_without_words(arena, &generator->model->builder, rule));
    static const char *const keys[][2] = {{"valid", "no_valid"}, {"invalid", "no_invalid"}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const json_t *side = json_object_get(account, keys[i][0]);
        if (!json_is_true(side))
            field_set_text(record, keys[i][1],
                           side ? json_string_value(side)
                                : reason_without_scene(arena, rule, pieces));
    }
    return record;
}

static void add_rules(const Generator *generator, const json_t *pieces, json_t *records) {
    const Model *model = generator->model;
    const GenOptions *options = generator->options;
    json_t *accounts = accounts_of(pieces);
    Map listed = {0};
    for (size_t i = 0; i < model->rules.count; i++) {
        const Rule *rule = model->rules.items[i];
        const json_t *account = json_object_get(accounts, rule->id);
        bool selected =
            model_selects(model, options->only ? options->only : &(Strings){0}, rule->entity_name);
        if ((!account && !selected) || map_get(&listed, rule->id) ||
            (options->rules && !map_get(&generator->wanted_rules, rule->id)))
            continue;
        map_put(generator->arena, &listed, rule->id, rule);
        json_array_append_new(records, rule_record(generator, rule, account, pieces));
    }
    json_decref(accounts);
}

json_t *manifest_of(const Generator *generator, const json_t *pieces) {
    json_t *manifest = document_new();
    uint64_t digest = 0;
    FOR_EACH_JSON (piece, pieces) {
        if (json_object_get(piece, "source"))
            digest = digest * 31 + str_hash(field_text(piece, "source"));
    }
    field_set_text(manifest, "suite",
                   arena_printf(generator->arena, "%016llx", (unsigned long long)digest));
    field_set_text(manifest, "revision", generator->model->registry->revision);
    json_t *cases = field_array(manifest, "cases");
    add_rules(generator, pieces, field_array(manifest, "rules"));
    json_t *goals = field_array(manifest, "goals");
    FOR_EACH_JSON (piece, pieces) {
        json_array_extend(cases, json_object_get(piece, "cases"));
        FOR_EACH_JSON (goal, json_object_get(piece, "goals")) {
            if (json_object_size(goal)) /* one that a later scene reached has been emptied */
                json_array_append(goals, goal);
        }
    }
    return manifest;
}

json_t *manifest_sentences(const Generator *generator, const json_t *manifest) {
    Arena *arena = generator->arena;
    Map by_id = {0};
    const Rules *rules = &generator->model->rules;
    for (size_t i = rules->count; i-- > 0;)
        map_put(arena, &by_id, rules->items[i]->id, rules->items[i]);
    json_t *sentences = document_new();
    json_t *records = field_array(sentences, "rules");
    FOR_EACH_JSON (listed, json_object_get(manifest, "rules")) {
        const Rule *rule = map_get(&by_id, field_text(listed, "id"));
        if (!rule)
            continue;
        Place place = rule->source->place;
        json_t *record = json_object();
        field_set_text(record, "id", rule->id);
        field_set_text(record, "text", rule->text);
        field_set_text(record, "formula", formula_string(arena, rule->formula));
        field_set_text(
            record, "source",
            arena_printf(arena, "%s:%u", place.file ? path_base(place.file) : "", place.line));
        json_array_append_new(records, record);
    }
    return sentences;
}
