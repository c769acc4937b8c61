/* Implications between rules, and the calls that tell two rules apart. */
#include "check/diff_question.h"
#include "model/lower.h"
#include "model/terms.h"

/* The other rules that a witness is solved against, nearest first: at most, and when
 * the solver gives up on so many. */
enum { CONTEXT_LIMIT = 48, NEAR_CONTEXT = 12 };

static Question with_rules(Differ *differ, Question question, const Entries *rules) {
    question.given.capacity = question.given.count; /* so that a push copies them */
    for (size_t i = 0; i < rules->count; i++)
        VEC_PUSH(&differ->arena, &question.given, meaning_of(differ, rules->items[i])->formula);
    return question;
}

bool proves(Differ *differ, const Expr *premise, const Expr *conclusion) {
    if (!premise || !conclusion || expr_equal(premise, conclusion))
        return premise && conclusion;
    Question question = question_new(differ, premise, conclusion);
    return question_is_refuted(differ, &question);
}

static bool share_a_leaf(Differ *differ, Entry *a, Entry *b) {
    return marks_similarity(&meaning_of(differ, a)->leaves, &meaning_of(differ, b)->leaves) > 0;
}

/* The entity's other formal rules of one era that bear on the match, directly or through others. */
static Entries context_of(Differ *differ, const Bucket *bucket, const Match *match, Era era) {
    Entries reached = {0};
    for (Era side = ERA_OLD; side < ERA_COUNT; side++)
        VEC_PUSH(&differ->arena, &reached, match->entries[side].items[0]);
    const Entries *all = &bucket->entries[era];
    bool *taken = ARENA_ARRAY(&differ->arena, bool, all->count);
    for (size_t next = 0; next < reached.count; next++)
        for (size_t i = 0; i < all->count && reached.count < ERA_COUNT + CONTEXT_LIMIT; i++) {
            Entry *entry = all->items[i];
            if (taken[i] || entry->match == match || !entry->in_force ||
                !is_plain_rule(differ, entry) || !share_a_leaf(differ, entry, reached.items[next]))
                continue;
            taken[i] = true;
            VEC_PUSH(&differ->arena, &reached, entry);
        }
    return (Entries){.items = reached.items + ERA_COUNT, .count = reached.count - ERA_COUNT};
}

/* An explicit sentence takes for granted that handles are valid and enumerants defined. */
static bool follows_from_implicit(Differ *differ, const Match *match, const Entries *context,
                                  const Expr *kept, const Expr *broken) {
    Entries granted = {0};
    for (size_t i = 0; i < context->count; i++) {
        Entry *entry = context->items[i];
        const Entries *others = &entry->match->entries[other_era(entry->era)];
        if (entry->rule->kind == RULE_IMPLICIT && others->count == 1 &&
            expr_equal(meaning_of(differ, entry)->formula,
                       meaning_of(differ, others->items[0])->formula))
            VEC_PUSH(&differ->arena, &granted, entry);
    }
    Question question = with_rules(differ, question_new(differ, kept, broken), &granted);
    return granted.count && match->entries[ERA_NEW].items[0]->rule->kind == RULE_EXPLICIT &&
           question_is_refuted(differ, &question);
}

/* At best a call whose objects are valid too; else one that keeps the entity's other rules; else
 * one that only tells the two formulas apart. */
static const Example *find_example(Differ *differ, Entries context, Era era,
                                   const Expr *const formulas[ERA_COUNT]) {
    Question alone = question_new(differ, formulas[era], formulas[other_era(era)]);
    const Reply *last_resort = question_witness(differ, &alone);
    if (last_resort->answer != ANSWER_SAT)
        return NULL;
    Question in_full = with_rules(differ, alone, &context);
    for (Era side = ERA_OLD; side < ERA_COUNT; side++)
        add_neighbour_rules(differ, formulas[side], era, &in_full.given);
    const Reply *reply = question_witness(differ, &in_full);
    if (reply->answer != ANSWER_SAT) {
        if (reply->answer == ANSWER_UNKNOWN && context.count > NEAR_CONTEXT)
            context.count = NEAR_CONTEXT;
        Question in_entity = with_rules(differ, alone, &context);
        reply = question_witness(differ, &in_entity);
    }
    Example *example = ARENA_NEW(&differ->arena, Example);
    bool kept = reply->answer == ANSWER_SAT;
    example->values = kept ? reply->values : last_resort->values;
    example->rules_kept = kept ? context.count : 0;
    for (size_t i = 0; reply->in_core && i < context.count; i++)
        if (reply->in_core[alone.given.count + i])
            VEC_PUSH(&differ->arena, &example->breaks, context.items[i]->rule->id);
    return example;
}

typedef bool NodeTest(const Expr *e);

static bool is_unknown(const Expr *e) {
    return e->kind == EXPR_UNKNOWN;
}

static bool is_declared_leaf(const Expr *e) {
    return e->kind == EXPR_APPLY && e->term->kind != TERM_BUILTIN;
}

static bool is_registry_name(const Expr *e) {
    return e->kind == EXPR_MEMBER || e->kind == EXPR_NAME || e->kind == EXPR_CONSTANT;
}

static bool has_namesake(const Expr *e, const Expr *node) {
    for (unsigned i = 0; i < e->count; i++)
        if (has_namesake(e->args[i], node))
            return true;
    return e->kind == node->kind && str_equal(e->name, node->name);
}

/* Whether `e` has such a node that `other` lacks. */
static bool has_own(NodeTest *test, const Expr *e, const Expr *other) {
    for (unsigned i = 0; i < e->count; i++)
        if (has_own(test, e->args[i], other))
            return true;
    return test(e) && !has_namesake(other, e);
}

bool have_same_unknowns(const Expr *const formulas[ERA_COUNT]) {
    return !has_own(is_unknown, formulas[ERA_OLD], formulas[ERA_NEW]) &&
           !has_own(is_unknown, formulas[ERA_NEW], formulas[ERA_OLD]);
}

/* The solver takes two terms of the vocabulary as independent, though they may name one fact. */
static bool trade_terms(Differ *differ, const Expr *const formulas[ERA_COUNT]) {
    const Expr *old = expr_lower(&differ->b, formulas[ERA_OLD]);
    const Expr *new = expr_lower(&differ->b, formulas[ERA_NEW]);
    return has_own(is_declared_leaf, old, new) && has_own(is_declared_leaf, new, old) &&
           !has_own(is_registry_name, old, new) && !has_own(is_registry_name, new, old);
}

static void give_up(Differ *differ, Match *match, const bool implies[ERA_COUNT],
                    const char *cause) {
    const char *bound = implies[ERA_NEW]   ? "; the new rule is at least as strict"
                        : implies[ERA_OLD] ? "; the new rule is no stricter"
                                           : "";
    match->note = arena_printf(&differ->arena, "%s%s", cause, bound);
    match->valid_in[ERA_OLD] = match->valid_in[ERA_NEW] = NULL;
}

void compare_formulas(Differ *differ, const Bucket *bucket, Match *match,
                      const Expr *const formulas[ERA_COUNT]) {
    bool implies[ERA_COUNT] = {false};
    Entries contexts[ERA_COUNT] = {0};
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        const Expr *kept = formulas[era], *broken = formulas[other_era(era)];
        implies[era] = proves(differ, kept, broken);
        if (implies[era] || !have_same_unknowns(formulas))
            continue;
        contexts[era] = context_of(differ, bucket, match, era);
        implies[era] = follows_from_implicit(differ, match, &contexts[era], kept, broken);
    }
    match->equivalent = implies[ERA_OLD] && implies[ERA_NEW];
    match->change = CHANGE_UNKNOWN;
    if (match->equivalent || differ->equivalence_only)
        return;
    /* Words that only one side has may say nothing new, so a model that turns on them is no call.
     */
    if (!have_same_unknowns(formulas)) {
        give_up(differ, match, implies, "they differ in words that are not understood");
        return;
    }
    if (!implies[ERA_OLD] && !implies[ERA_NEW] && trade_terms(differ, formulas)) {
        give_up(differ, match, implies, "the model does not know how their terms are related");
        return;
    }
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        if (implies[era])
            continue;
        match->valid_in[era] = find_example(differ, contexts[era], era, formulas);
        if (!match->valid_in[era]) {
            give_up(differ, match, implies, "the solver found neither a proof nor a witness");
            return;
        }
    }
    match->change = implies[ERA_NEW]   ? CHANGE_TIGHTENED
                    : implies[ERA_OLD] ? CHANGE_RELAXED
                                       : CHANGE_CHANGED;
}
