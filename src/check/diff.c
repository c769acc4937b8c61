/* The course of a comparison: rules by entity, then matches, then their classes. */
#include "base/progress.h"
#include "check/diff_parts.h"

const char *current_entity_name(const Differ *differ, const char *name) {
    const Type *old = registry_type(differ->revisions[ERA_OLD]->model->registry, name);
    const Type *type = registry_type(differ->b.registry, name);
    /* The new revision may be the earlier one, and know only the extension's name. */
    for (size_t i = 0; old && !type && i < old->aliases.count; i++)
        type = registry_type(differ->b.registry, old->aliases.items[i]);
    return type ? type->name : name;
}

static bool type_is_selected(const Type *type, const Strings *only) {
    for (size_t i = 0; type && i < type->aliases.count; i++)
        if (strings_match(only, type->aliases.items[i]))
            return true;
    return type && strings_match(only, type->name);
}

static bool is_selected(const Differ *differ, const Bucket *bucket, const Strings *only) {
    const Registry *old = differ->revisions[ERA_OLD]->model->registry;
    return !only->count || strings_match(only, bucket->name) ||
           type_is_selected(bucket->type, only) ||
           type_is_selected(registry_type(old, bucket->name), only);
}

static void add_entries(Differ *differ, Era era, const Strings *only) {
    Arena *arena = &differ->arena;
    const Rules *rules = &differ->revisions[era]->rules;
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = rules->items[i];
        const char *name = current_entity_name(differ, rule->entity_name);
        Bucket *bucket = map_get(&differ->bucket_names, name);
        if (!bucket) {
            bucket = ARENA_NEW(arena, Bucket);
            *bucket = (Bucket){.name = name, .type = registry_type(differ->b.registry, name)};
            bucket->selected = is_selected(differ, bucket, only);
            map_put(arena, &differ->bucket_names, name, bucket);
            if (bucket->selected)
                VEC_PUSH(arena, &differ->buckets, bucket);
        }
        Entry *entry = ARENA_NEW(arena, Entry);
        *entry =
            (Entry){.rule = rule, .era = era, .in_force = condition_is_in_force(rule->condition)};
        VEC_PUSH(arena, &bucket->entries[era], entry);
    }
}

static void classify_bucket(Differ *differ, Bucket *bucket) {
    match_rest(differ, bucket);
    for (size_t i = 0; i < bucket->matches.count; i++)
        classify(differ, bucket, bucket->matches.items[i]);
}

/* Progress is counted in rules, since a draw has a hundred times those of most structures. */
static void for_each_bucket(Differ *differ, const char *label, void (*step)(Differ *, Bucket *)) {
    size_t total = 0;
    for (size_t i = 0; i < differ->buckets.count; i++)
        total += differ->buckets.items[i]->entries[ERA_NEW].count;
    Progress progress = progress_start(label, total);
    for (size_t i = 0; i < differ->buckets.count; i++) {
        step(differ, differ->buckets.items[i]);
        progress_advance(&progress, differ->buckets.items[i]->entries[ERA_NEW].count);
    }
    progress_clear(&progress);
}

void differ_run(Differ *differ, const Revision *old, const Revision *new, const Strings *only) {
    differ->revisions[ERA_OLD] = old;
    differ->revisions[ERA_NEW] = new;
    differ->b = new->model->builder;
    differ->b.arena = &differ->arena;
    add_entries(differ, ERA_NEW, only);
    add_entries(differ, ERA_OLD, only);
    for_each_bucket(differ, "matching rules", match_bucket);
    for_each_bucket(differ, "following moved rules", match_moved);
    for_each_bucket(differ, "comparing rules", classify_bucket);
    solver_free(differ->solver);
    differ->solver = NULL;
}

void differ_free(Differ *differ) {
    arena_free(&differ->arena);
}

static bool keeps_meaning(ChangeClass change) {
    return change == CHANGE_NONE || change == CHANGE_SPLIT || change == CHANGE_MERGED ||
           change == CHANGE_RENUMBERED || change == CHANGE_REWORDED;
}

void diff_changed_ids(Arena *arena, const Model *old, const Model *new, const Strings *only,
                      Strings *ids) {
    Revision before = revision_of_model("", old), after = revision_of_model("", new);
    Differ differ = {.equivalence_only = true};
    differ_run(&differ, &before, &after, only);
    for (size_t i = 0; i < differ.buckets.count; i++) {
        const Entries *entries = &differ.buckets.items[i]->entries[ERA_NEW];
        for (size_t j = 0; j < entries->count; j++)
            if (!keeps_meaning(entries->items[j]->match->change))
                VEC_PUSH(arena, ids, entries->items[j]->rule->id);
    }
    differ_free(&differ);
}
