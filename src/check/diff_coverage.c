/* What a new revision does to the model and the tests: rules that gained or lost a formal model or
 * cases, or apply under other conditions, and cases that came, went or turned. */
#include "check/coverage.h"
#include "check/diff_parts.h"

typedef struct Sides {
    size_t valid, invalid;
} Sides;

static json_t *add_row(json_t *list, const char *change, const char *old, const char *new) {
    json_t *row = json_pack("{ssssss}", "change", change, "old", old, "new", new);
    json_array_append_new(list, row);
    return row;
}

static void name_rule(json_t *row, const Bucket *bucket, const Match *match) {
    const Entries *olds = &match->entries[ERA_OLD], *news = &match->entries[ERA_NEW];
    const char *id = (news->count ? news : olds)->items[0]->rule->id;
    field_set_text(row, "id", id);
    field_set_text(row, "entity", bucket->name);
    if (olds->count && !str_equal(olds->items[0]->rule->id, id))
        field_set_text(row, "old_id", olds->items[0]->rule->id);
}

static RuleStatus weakest_status(const Entries *entries) {
    RuleStatus status = RULE_FORMAL;
    for (size_t i = 0; i < entries->count; i++)
        if (entries->items[i]->rule->status > status)
            status = entries->items[i]->rule->status;
    return status;
}

static void compare_model(json_t *list, const Bucket *bucket, const Match *match) {
    RuleStatus old = weakest_status(&match->entries[ERA_OLD]);
    RuleStatus new = weakest_status(&match->entries[ERA_NEW]);
    if (match->entries[ERA_OLD].count && match->entries[ERA_NEW].count &&
        (old == RULE_FORMAL) != (new == RULE_FORMAL))
        name_rule(add_row(list, new == RULE_FORMAL ? "gained" : "lost", rule_status_name(old),
                          rule_status_name(new)),
                  bucket, match);
}

/* Recent validusage.json files state no conditions, which is not to say that none holds. */
static bool states_conditions(const Revision *revision) {
    for (size_t i = 0; i < revision->rules.count; i++)
        if (revision->rules.items[i]->condition->kind != EXPR_BOOL)
            return true;
    return false;
}

static void compare_conditions(Differ *differ, json_t *list, const Bucket *bucket,
                               const Match *match) {
    if (match->entries[ERA_OLD].count != 1 || match->entries[ERA_NEW].count != 1)
        return;
    const Entry *old = match->entries[ERA_OLD].items[0], *new = match->entries[ERA_NEW].items[0];
    if (old->in_force == new->in_force && !conditions_agree(differ, old, new))
        name_rule(
            add_row(list, "condition", condition_text(differ, old), condition_text(differ, new)),
            bucket, match);
}

/* By rule id. */
static Map count_cases(Arena *arena, const json_t *manifest) {
    Map counts = {0};
    FOR_EACH_JSON (test, json_object_get(manifest, "cases"))
        FOR_EACH_JSON (id, json_object_get(test, "rules")) {
            Sides *sides = map_get(&counts, json_string_value(id));
            if (!sides)
                map_put(arena, &counts, json_string_value(id), sides = ARENA_NEW(arena, Sides));
            *(field_is(test, "expect", "valid") ? &sides->valid : &sides->invalid) += 1;
        }
    return counts;
}

static void compare_tested(Arena *arena, json_t *list, const Bucket *bucket, const Match *match,
                           const Map counts[ERA_COUNT]) {
    Sides sums[ERA_COUNT] = {0};
    const char *texts[ERA_COUNT];
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        for (size_t i = 0; i < match->entries[era].count; i++) {
            const Sides *sides = map_get(&counts[era], match->entries[era].items[i]->rule->id);
            sums[era].valid += sides ? sides->valid : 0;
            sums[era].invalid += sides ? sides->invalid : 0;
        }
        texts[era] =
            arena_printf(arena, "%zu valid, %zu invalid", sums[era].valid, sums[era].invalid);
    }
    const Sides *old = &sums[ERA_OLD], *new = &sums[ERA_NEW];
    bool gained = (new->valid && !old->valid) || (new->invalid && !old->invalid);
    bool lost = (old->valid && !new->valid) || (old->invalid && !new->invalid);
    if (gained || lost)
        name_rule(add_row(list, lost ? "lost" : "gained", texts[ERA_OLD], texts[ERA_NEW]), bucket,
                  match);
}

/* COMMAND.valid.WHAT and COMMAND.invalid.WHAT are one case with two expectations. */
static const char *case_key(Differ *differ, const json_t *test, const char *expect) {
    Arena *arena = &differ->arena;
    const char *name = field_text(test, "name"), *dot = strchr(name, '.');
    const char *what = dot ? strchr(dot + 1, '.') : NULL;
    if (!what)
        return name;
    const char *command = arena_strndup(arena, name, (size_t)(dot - name));
    return arena_printf(arena, "%s.%s%s", current_entity_name(differ, command), expect, what);
}

static bool case_is_selected(Differ *differ, const json_t *test, const Map *selected_ids) {
    const char *key = case_key(differ, test, "");
    const Bucket *bucket =
        map_get(&differ->bucket_names, arena_strndup(&differ->arena, key, strcspn(key, ".")));
    if (bucket && bucket->selected)
        return true;
    FOR_EACH_JSON (id, json_object_get(test, "rules"))
        if (map_get(selected_ids, json_string_value(id)))
            return true;
    return false;
}

static void add_case_row(json_t *list, const char *change, const json_t *old, const json_t *new) {
    json_t *row = add_row(list, change, field_text(old, "expect"), field_text(new, "expect"));
    field_copy(row, new ? new : old, "name");
    if (old && new)
        field_set_text(row, "old_name", field_text(old, "name"));
}

/* The selected cases of one era, by key. */
static json_t *index_cases(Differ *differ, Era era) {
    Map ids = {0};
    for (size_t i = 0; i < differ->buckets.count; i++) {
        const Entries *entries = &differ->buckets.items[i]->entries[era];
        for (size_t j = 0; j < entries->count; j++)
            map_put(&differ->arena, &ids, entries->items[j]->rule->id, entries->items[j]);
    }
    json_t *index = json_object();
    FOR_EACH_JSON (test, json_object_get(differ->revisions[era]->manifest, "cases"))
        if (case_is_selected(differ, test, &ids))
            json_object_set(index, case_key(differ, test, field_text(test, "expect")), test);
    return index;
}

static void compare_cases(Differ *differ, json_t *list) {
    json_t *olds = index_cases(differ, ERA_OLD), *news = index_cases(differ, ERA_NEW);
    json_t *test = NULL, *removed = json_copy(olds);
    const char *key = NULL;
    json_object_foreach(news, key, test) {
        if (json_object_del(removed, key) == 0)
            continue;
        const char *turned =
            case_key(differ, test, field_is(test, "expect", "valid") ? "invalid" : "valid");
        const json_t *old = json_object_get(news, turned) ? NULL : json_object_get(olds, turned);
        add_case_row(list, old ? "expectation" : "added", old, test);
        if (old)
            json_object_del(removed, turned);
    }
    json_object_foreach(removed, key, test) {
        add_case_row(list, "removed", test, NULL);
    }
    json_decref(removed);
    json_decref(olds);
    json_decref(news);
}

json_t *coverage_difference(Differ *differ) {
    json_t *coverage = json_object(), *model = field_array(coverage, "model");
    bool with_cases = differ->revisions[ERA_OLD]->manifest && differ->revisions[ERA_NEW]->manifest;
    Map counts[ERA_COUNT];
    for (Era era = ERA_OLD; era < ERA_COUNT; era++)
        counts[era] = count_cases(&differ->arena, differ->revisions[era]->manifest);
    bool with_conditions = states_conditions(differ->revisions[ERA_OLD]) &&
                           states_conditions(differ->revisions[ERA_NEW]);
    json_t *conditions = with_conditions ? field_array(coverage, "conditions") : NULL;
    json_t *tested = with_cases ? field_array(coverage, "tested") : NULL;
    for (size_t i = 0; i < differ->buckets.count; i++) {
        const Bucket *bucket = differ->buckets.items[i];
        for (size_t j = 0; j < bucket->matches.count; j++) {
            compare_model(model, bucket, bucket->matches.items[j]);
            if (with_conditions)
                compare_conditions(differ, conditions, bucket, bucket->matches.items[j]);
            if (with_cases)
                compare_tested(&differ->arena, tested, bucket, bucket->matches.items[j], counts);
        }
    }
    if (with_cases)
        compare_cases(differ, field_array(coverage, "cases"));
    return coverage;
}
