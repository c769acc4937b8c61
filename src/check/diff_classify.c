/* The class of a match. The first rule of each side is the one that is compared. */
#include "check/diff_parts.h"

static bool has_vuid(const Entry *entry) {
    return str_starts(entry->rule->id, "VUID-");
}

static bool was_moved(const Differ *differ, const Bucket *bucket, const Entry *old) {
    return !str_equal(current_entity_name(differ, old->rule->entity_name), bucket->name);
}

/* The same sentence means the same, whatever two registries make of it, unless a name in it stands
 * for another number. */
static bool reads_the_same(Differ *differ, Entry *old, Entry *new) {
    const Meaning *before = meaning_of(differ, old), *after = meaning_of(differ, new);
    if (before->revalued)
        return false;
    if (before->formula && expr_equal(before->formula, after->formula) &&
        !expr_contains(before->formula, EXPR_UNKNOWN))
        return true;
    bool formal = old->rule->status == RULE_FORMAL && new->rule->status == RULE_FORMAL;
    /* Between formal rules, equal text may still link to different features. */
    return (!formal && texts_equal(old->rule->text, new->rule->text)) ||
           wordings_agree(wording_of(differ, old), wording_of(differ, new));
}

/* A rule that moved is compared where both can be stated: in the entity that takes the other. */
static const Bucket *lift_moved(Differ *differ, const Bucket *bucket, const Entry *old,
                                const Expr *formulas[ERA_COUNT]) {
    const Bucket *from =
        map_get(&differ->bucket_names, current_entity_name(differ, old->rule->entity_name));
    if (member_of_type(bucket->type, from->type)) {
        formulas[ERA_OLD] = lift_formula(differ, formulas[ERA_OLD], from->type, bucket->type);
        return bucket;
    }
    formulas[ERA_NEW] = lift_formula(differ, formulas[ERA_NEW], bucket->type, from->type);
    return from;
}

static void compare(Differ *differ, const Bucket *bucket, Match *match, Entry *old, Entry *new) {
    const Meaning *before = meaning_of(differ, old);
    const Expr *formulas[ERA_COUNT] = {before->formula, meaning_of(differ, new)->formula};
    const Expr *reread[ERA_COUNT];
    bool moved = was_moved(differ, bucket, old);
    if (moved)
        bucket = lift_moved(differ, bucket, old, formulas);
    bool stated = formulas[ERA_OLD] && formulas[ERA_NEW];
    match->note = before->revalued;
    if (!moved && !(stated && have_same_unknowns(formulas)) &&
        reread_pair(differ, bucket, old, new, reread)) {
        compare_formulas(differ, bucket, match, reread);
    } else if (stated) {
        compare_formulas(differ, bucket, match, formulas);
    } else {
        match->change = CHANGE_UNKNOWN;
        match->note = before->formula ? "the rule moved, and cannot be restated for its new entity"
                                      : "the old rule needs a name that the new revision lacks";
    }
}

/* The same demand, which holds with every extension on one side only. */
static void compare_reach(Differ *differ, const Bucket *bucket, Match *match, Entry *old,
                          Entry *new) {
    const Expr *body = meaning_of(differ, new)->formula, *formulas[ERA_COUNT] = {body, body};
    const Entry *variant = old->in_force ? new : old;
    formulas[variant->era] =
        expr_binary(&differ->b, EXPR_IMPLIES, current_condition(differ, variant), body);
    match->change = CHANGE_UNKNOWN;
    if (formulas[variant->era])
        compare_formulas(differ, bucket, match, formulas);
    match->note = arena_printf(&differ->arena, "it applied %s, and now applies %s",
                               condition_text(differ, old), condition_text(differ, new));
}

/* One form of a revision has a link's title or an attribute's value where another has a gap. */
static bool differ_in_markup(Differ *differ, Entry *old, Entry *new) {
    const Wording *before = wording_of(differ, old), *after = wording_of(differ, new);
    return before->has_gap != after->has_gap && wordings_agree(before, after);
}

static ChangeClass class_of_equals(Differ *differ, const Match *match, Entry *old, Entry *new) {
    if (match->entries[ERA_OLD].count > 1)
        return CHANGE_MERGED;
    if (match->entries[ERA_NEW].count > 1)
        return CHANGE_SPLIT;
    if (!str_equal(old->rule->id, new->rule->id) && (has_vuid(old) || has_vuid(new)))
        return CHANGE_RENUMBERED;
    bool same = texts_equal(old->rule->text, new->rule->text) || differ_in_markup(differ, old, new);
    return same ? CHANGE_NONE : CHANGE_REWORDED;
}

void classify(Differ *differ, const Bucket *bucket, Match *match) {
    if (!match->entries[ERA_OLD].count || !match->entries[ERA_NEW].count) {
        match->change = match->entries[ERA_NEW].count ? CHANGE_ADDED : CHANGE_REMOVED;
        return;
    }
    Entry *old = match->entries[ERA_OLD].items[0], *new = match->entries[ERA_NEW].items[0];
    match->equivalent = match->equivalent || reads_the_same(differ, old, new);
    if (!match->equivalent)
        compare(differ, bucket, match, old, new);
    if (match->equivalent && old->in_force != new->in_force &&
        !(match->entries[ERA_OLD].count > 1 || match->entries[ERA_NEW].count > 1))
        compare_reach(differ, bucket, match, old, new);
    else if (match->equivalent)
        match->change = class_of_equals(differ, match, old, new);
}
