/* Which rules correspond. Each step takes the rules that the surer steps before it have left. */
#include "check/coverage.h"
#include "check/diff_parts.h"

#include <stdlib.h>

/* How alike two sentences under different ids must be to count as versions of one rule: where one
 * is proved to imply the other, and where their words are all the evidence. */
static const double likeness_with_proof = 0.5, likeness_alone = 0.75;
/* The same for a part of a split or merged rule and its whole, which only saves asking in vain. */
static const double likeness_of_part = 0.25;

typedef bool PairTest(Differ *differ, Entry *old, Entry *new);

static bool is_free(const Entry *entry) {
    return !entry->match && !entry->is_shadow;
}

static void join(Differ *differ, Match *match, Entry *entry) {
    entry->match = match;
    VEC_PUSH(&differ->arena, &match->entries[entry->era], entry);
}

/* `second` may be NULL. */
static Match *add_match(Differ *differ, Bucket *bucket, Entry *first, Entry *second) {
    Match *match = ARENA_NEW(&differ->arena, Match);
    join(differ, match, first);
    if (second)
        join(differ, match, second);
    VEC_PUSH(&differ->arena, &bucket->matches, match);
    return match;
}

static bool same_id(Differ *differ, Entry *old, Entry *new) {
    (void)differ;
    return str_equal(old->rule->id, new->rule->id);
}

static bool same_id_and_text(Differ *differ, Entry *old, Entry *new) {
    return same_id(differ, old, new) && texts_equal(old->rule->text, new->rule->text);
}

static bool is_twin(Differ *differ, Entry *old, Entry *new) {
    return same_id_and_text(differ, old, new) && conditions_agree(differ, old, new);
}

static bool same_tail(Differ *differ, Entry *old, Entry *new) {
    (void)differ;
    return str_equal(id_tail(old->rule->id), id_tail(new->rule->id));
}

static bool same_wording(Differ *differ, Entry *old, Entry *new) {
    return wordings_agree(wording_of(differ, old), wording_of(differ, new));
}

/* An implication that does not hold for trivial reasons needs leaves in common. */
static bool implies(Differ *differ, Entry *premise, Entry *conclusion) {
    const Meaning *a = meaning_of(differ, premise), *b = meaning_of(differ, conclusion);
    return (marks_include(&a->leaves, &b->leaves) || marks_include(&b->leaves, &a->leaves)) &&
           proves(differ, a->formula, b->formula) &&
           !proves(differ, expr_bool(&differ->b, true), b->formula);
}

static bool same_meaning(Differ *differ, Entry *old, Entry *new) {
    const Marks *a = &meaning_of(differ, old)->leaves, *b = &meaning_of(differ, new)->leaves;
    return a->count == b->count && implies(differ, old, new) && implies(differ, new, old);
}

static void match_pairs(Differ *differ, Bucket *bucket, PairTest *test) {
    const Entries *olds = &bucket->entries[ERA_OLD], *news = &bucket->entries[ERA_NEW];
    for (size_t i = 0; i < news->count; i++)
        for (size_t j = 0; j < olds->count && is_free(news->items[i]); j++) {
            Entry *new = news->items[i], *old = olds->items[j];
            if (is_free(old) && old->in_force == new->in_force && test(differ, old, new))
                add_match(differ, bucket, old, new);
        }
}

/* When an extension arrives, a rule often keeps its id for the specification without it, and a new
 * id takes over. The rule in force is then free to find that successor, and its shadow follows. */
static void find_shadows(Differ *differ, Bucket *bucket) {
    const Entries *olds = &bucket->entries[ERA_OLD], *news = &bucket->entries[ERA_NEW];
    for (size_t i = 0; i < news->count; i++)
        for (size_t j = 0; j < olds->count; j++) {
            Entry *new = news->items[i], *old = olds->items[j];
            if (!is_free(old) || !is_free(new) || old->shadow || new->shadow ||
                !same_tail(differ, old, new))
                continue;
            Entry *shadow = old->in_force ? new : old;
            shadow->is_shadow = true;
            (shadow == new ? old : new)->shadow = shadow;
        }
}

static const Expr *conjunction(Differ *differ, const Entries *entries) {
    const Expr **formulas = ARENA_ARRAY(&differ->arena, const Expr *, entries->count);
    for (size_t i = 0; i < entries->count; i++)
        formulas[i] = meaning_of(differ, entries->items[i])->formula;
    return expr_make(&differ->b, EXPR_AND, (unsigned)entries->count, formulas);
}

static double likeness_of(Differ *differ, Entry *a, Entry *b) {
    return marks_similarity(&wording_of(differ, a)->words, &wording_of(differ, b)->words);
}

static bool is_part(Differ *differ, Entry *whole, Entry *part) {
    return marks_include(&meaning_of(differ, whole)->leaves, &meaning_of(differ, part)->leaves) &&
           likeness_of(differ, whole, part) >= likeness_of_part && implies(differ, whole, part);
}

static bool is_copy(Differ *differ, Entry *whole, Entry *part) {
    return same_wording(differ, whole, part) || same_meaning(differ, whole, part);
}

/* Looks for rules on the other side that say together what `whole` says alone: a split or a merge.
 * A rule that `whole` implies but that it has no need of is no part, unless it is a plain copy. */
static void gather_parts(Differ *differ, Bucket *bucket, Entry *whole) {
    Era era = other_era(whole->era);
    Match *match = whole->match;
    if (whole->is_shadow ||
        (match && (match->entries[whole->era].count > 1 || match->entries[era].count > 1)))
        return;
    Entry *partner = match ? match->entries[era].items[0] : NULL;
    bool settled = partner && (texts_equal(whole->rule->text, partner->rule->text) ||
                               is_copy(differ, whole, partner));
    Entries parts = {0};
    if (partner)
        VEC_PUSH(&differ->arena, &parts, partner);
    for (size_t i = 0; i < bucket->entries[era].count; i++) {
        Entry *part = bucket->entries[era].items[i];
        if (is_free(part) && (part->in_force || !whole->in_force || settled) &&
            (settled ? is_copy(differ, whole, part) : is_part(differ, whole, part)))
            VEC_PUSH(&differ->arena, &parts, part);
    }
    if (parts.count < 2)
        return;
    if (!settled) {
        const Expr *all = conjunction(differ, &parts), *one = meaning_of(differ, whole)->formula;
        if (!proves(differ, all, one) || !proves(differ, one, all))
            return;
    }
    match = match ? match : add_match(differ, bucket, whole, NULL);
    match->equivalent = true;
    for (size_t i = partner ? 1 : 0; i < parts.count; i++)
        join(differ, match, parts.items[i]);
}

static void match_parts(Differ *differ, Bucket *bucket) {
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        const Entries *wholes = &bucket->entries[era], *parts = &bucket->entries[other_era(era)];
        bool any_free = false;
        for (size_t i = 0; i < parts->count; i++)
            any_free = any_free || is_free(parts->items[i]);
        for (size_t i = 0; any_free && i < wholes->count; i++)
            gather_parts(differ, bucket, wholes->items[i]);
    }
}

typedef struct Candidate {
    Entry *old, *new;
    double likeness;
    size_t order;
} Candidate;

static int most_alike_first(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    if (a->likeness != b->likeness)
        return a->likeness > b->likeness ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

static void match_similar(Differ *differ, Bucket *bucket) {
    const Entries *olds = &bucket->entries[ERA_OLD], *news = &bucket->entries[ERA_NEW];
    VEC(Candidate) candidates = {0};
    for (size_t i = 0; i < olds->count; i++)
        for (size_t j = 0; j < news->count && is_free(olds->items[i]); j++) {
            Entry *old = olds->items[i], *new = news->items[j];
            if (!is_free(new) || old->in_force != new->in_force ||
                old->rule->kind != new->rule->kind)
                continue;
            double likeness = likeness_of(differ, old, new);
            if (likeness >= likeness_with_proof)
                VEC_PUSH(&differ->arena, &candidates,
                         (Candidate){old, new, likeness, candidates.count});
        }
    if (candidates.count)
        qsort(candidates.items, candidates.count, sizeof(Candidate), most_alike_first);
    for (int with_proof = 1; with_proof >= 0; with_proof--)
        for (size_t i = 0; i < candidates.count; i++) {
            Entry *old = candidates.items[i].old, *new = candidates.items[i].new;
            if (is_free(old) && is_free(new) &&
                (with_proof ? implies(differ, old, new) || implies(differ, new, old)
                            : candidates.items[i].likeness >= likeness_alone))
                add_match(differ, bucket, old, new);
        }
}

void match_bucket(Differ *differ, Bucket *bucket) {
    /* One id may have several variants, which their text and conditions tell apart. */
    match_pairs(differ, bucket, is_twin);
    match_pairs(differ, bucket, same_id_and_text);
    match_pairs(differ, bucket, same_id);
    match_pairs(differ, bucket, same_tail);
    find_shadows(differ, bucket);
    match_pairs(differ, bucket, same_wording);
    match_pairs(differ, bucket, same_meaning);
    match_parts(differ, bucket);
    match_similar(differ, bucket);
}

static void match_moved_from(Differ *differ, Bucket *bucket, const Bucket *from) {
    const Entries *olds = &from->entries[ERA_OLD], *news = &bucket->entries[ERA_NEW];
    for (size_t i = 0; i < olds->count; i++)
        for (size_t j = 0; j < news->count && is_free(olds->items[i]); j++) {
            Entry *old = olds->items[i], *new = news->items[j];
            if (is_free(new) && !old->shadow && !new->shadow && vuid_number(old->rule->id) &&
                same_tail(differ, old, new))
                add_match(differ, bucket, old, new);
        }
}

/* Rules move between a command and a structure that it takes, and keep their numbers. */
void match_moved(Differ *differ, Bucket *bucket) {
    for (size_t i = 0; bucket->type && i < bucket->type->members.count; i++) {
        const Type *type = bucket->type->members.items[i].type;
        Bucket *inner = type ? map_get(&differ->bucket_names, type->name) : NULL;
        if (!inner || inner == bucket || !inner->selected)
            continue;
        match_moved_from(differ, bucket, inner);
        match_moved_from(differ, inner, bucket);
    }
}

void match_rest(Differ *differ, Bucket *bucket) {
    for (Era era = ERA_OLD; era < ERA_COUNT; era++)
        for (size_t i = 0; i < bucket->entries[era].count; i++) {
            Entry *entry = bucket->entries[era].items[i];
            if (is_free(entry))
                add_match(differ, bucket, entry, NULL);
            if (entry->shadow)
                join(differ, entry->match, entry->shadow);
        }
}
