/* The result of a comparison as JSON. */
#include "check/coverage.h"
#include "check/diff_parts.h"
#include "model/formula.h"

static const char *const era_names[] = {"old", "new"};
static const char *const era_rules[] = {"old_rules", "new_rules"};
static const char *const class_names[CHANGE_CLASS_COUNT] = {
    [CHANGE_TIGHTENED] = "tightened",   [CHANGE_RELAXED] = "relaxed",
    [CHANGE_CHANGED] = "changed",       [CHANGE_ADDED] = "added",
    [CHANGE_REMOVED] = "removed",       [CHANGE_UNKNOWN] = "unknown",
    [CHANGE_SPLIT] = "split",           [CHANGE_MERGED] = "merged",
    [CHANGE_RENUMBERED] = "renumbered", [CHANGE_REWORDED] = "reworded"};

static json_t *rule_json(const Differ *differ, Arena *arena, const Entry *entry) {
    const Rule *rule = entry->rule;
    const char *unread =
        map_get_bytes(&differ->revisions[entry->era]->formulas, &rule, sizeof(const Rule *));
    Place place = rule->source->place;
    json_t *json = json_object();
    field_set_text(json, "id", rule->id);
    field_set_text(json, "status", rule_status_name(rule->status));
    field_set_text(json, "text", rule->text);
    field_set_text(json, "formula", unread ? unread : formula_string(arena, rule->formula));
    field_set_text(json, "source",
                   place.line ? arena_printf(arena, "%s:%u", place.file, place.line) : place.file);
    return json;
}

/* As in a suite's manifest: a number where JSON holds it exactly, else a string. */
static json_t *value_json(Arena *arena, const Expr *value) {
    const Wide exact = (Wide)1 << 53;
    if (value->kind == EXPR_BOOL)
        return json_boolean(value->value != 0);
    if (value->kind == EXPR_INT && value->value <= exact && value->value >= -exact)
        return json_integer((json_int_t)value->value);
    return text_to_json(formula_string(arena, value));
}

static json_t *witness_json(Arena *arena, const Example *example, Era valid) {
    json_t *json =
        json_pack("{ssss}", "valid", era_names[valid], "invalid", era_names[other_era(valid)]);
    json_t *values = field_object(json, "values");
    for (size_t i = 0; i < example->values.count; i++) {
        const Assignment *assignment = &example->values.items[i];
        json_object_set_new(values, formula_string(arena, assignment->leaf),
                            value_json(arena, assignment->value));
    }
    field_set_count(json, "other_rules_kept", example->rules_kept);
    for (size_t i = 0; i < example->breaks.count; i++)
        json_array_append_new(field_array(json, "breaks"), text_to_json(example->breaks.items[i]));
    return json;
}

/* A common rule has one number under all its commands; without a number it has one sentence. */
static const char *group_key(Arena *arena, const Match *match) {
    Text key = {0};
    text_add(&key, class_names[match->change]);
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        text_add(&key, "\n");
        for (size_t i = 0; i < match->entries[era].count; i++) {
            const Rule *rule = match->entries[era].items[i]->rule;
            const char *number = vuid_number(rule->id);
            text_printf(&key, "%s\t", number ? number : rule->text);
        }
    }
    return text_finish(&key, arena);
}

static json_t *change_json(const Differ *differ, const Bucket *bucket, const Match *match,
                           json_t *groups) {
    Arena arena = {0};
    json_t *change = json_pack("{ss}", "class", class_names[match->change]);
    field_set_text(change, "entity", bucket->name);
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        json_t *ids = field_array(change, era_names[era]);
        for (size_t i = 0; i < match->entries[era].count; i++) {
            const Rule *rule = match->entries[era].items[i]->rule;
            if (!field_lists(change, era_names[era], rule->id))
                json_array_append_new(ids, text_to_json(rule->id));
            field_set_text(change, "kind", rule_kind_name(rule->kind));
        }
    }
    for (Era era = ERA_OLD; era < ERA_COUNT; era++)
        if (match->valid_in[era])
            json_object_set_new(change,
                                json_object_get(change, "witness") ? "reverse_witness" : "witness",
                                witness_json(&arena, match->valid_in[era], era));
    if (match->note)
        field_set_text(change, "note", match->note);
    const char *key = group_key(&arena, match);
    if (!json_object_get(groups, key))
        json_object_set_new_nocheck(groups, key,
                                    json_integer((json_int_t)json_object_size(groups)));
    json_object_set(change, "group", json_object_get(groups, key));
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        json_t *rules = field_array(change, era_rules[era]);
        for (size_t i = 0; i < match->entries[era].count; i++)
            json_array_append_new(rules, rule_json(differ, &arena, match->entries[era].items[i]));
    }
    arena_free(&arena);
    return change;
}

static void add_changes(Differ *differ, json_t *document) {
    json_t *totals = field_object(document, "totals"), *groups = json_object();
    field_set_count(document, "unchanged", 0);
    json_t *changes = field_array(document, "changes");
    for (ChangeClass change = CHANGE_NONE; change < CHANGE_CLASS_COUNT; change++) {
        size_t count = 0, groups_before = json_object_size(groups);
        for (size_t i = 0; i < differ->buckets.count; i++) {
            const Bucket *bucket = differ->buckets.items[i];
            for (size_t j = 0; j < bucket->matches.count; j++) {
                const Match *match = bucket->matches.items[j];
                count += match->change == change;
                if (match->change == change && change != CHANGE_NONE)
                    json_array_append_new(changes, change_json(differ, bucket, match, groups));
            }
        }
        if (change == CHANGE_NONE) {
            field_set_count(document, "unchanged", count);
            continue;
        }
        json_t *total = field_object(totals, class_names[change]);
        field_set_count(total, "changes", count);
        field_set_count(total, "groups", json_object_size(groups) - groups_before);
    }
    json_decref(groups);
}

json_t *diff_compute(const Revision *old, const Revision *new, const Strings *only) {
    Differ differ = {0};
    differ_run(&differ, old, new, only);
    json_t *document = document_new();
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        json_t *side = field_object(document, era_names[era]);
        field_set_text(side, "path", differ.revisions[era]->path);
        field_set_text(side, "revision", differ.revisions[era]->name);
    }
    add_changes(&differ, document);
    json_object_set_new(document, "coverage", coverage_difference(&differ));
    differ_free(&differ);
    return document;
}

bool diff_is_empty(const json_t *diff) {
    const char *key = NULL;
    json_t *list = NULL;
    json_object_foreach(json_object_get(diff, "coverage"), key, list) {
        if (json_array_size(list))
            return false;
    }
    return !json_array_size(json_object_get(diff, "changes"));
}
