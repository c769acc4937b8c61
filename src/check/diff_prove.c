/* Implications between rules, and the calls that tell two rules apart. */
#include "check/diff_parts.h"
#include "model/formula.h"

/* The other rules that a witness is solved against, nearest first. */
enum { CONTEXT_LIMIT = 64 };

static Solver *fresh_solver(Differ *differ) {
    if (!differ->solver)
        differ->solver = solver_new(&differ->b);
    solver_reset(differ->solver);
    solver_share_unknowns(differ->solver, true);
    return differ->solver;
}

static bool is_refuted(Differ *differ, const Exprs *formulas, bool *in_core) {
    return solver_check(fresh_solver(differ), formulas->count, formulas->items, in_core) ==
           ANSWER_UNSAT;
}

/* `kept`, the negation of `broken`, and the formulas of `context`. */
static Exprs counterexample(Differ *differ, const Expr *kept, const Expr *broken,
                            const Entries *context) {
    Exprs formulas = {0};
    VEC_PUSH(&differ->arena, &formulas, expr_unary(&differ->b, EXPR_NOT, broken));
    VEC_PUSH(&differ->arena, &formulas, kept);
    for (size_t i = 0; i < context->count; i++)
        VEC_PUSH(&differ->arena, &formulas, meaning_of(differ, context->items[i])->formula);
    return formulas;
}

bool proves(Differ *differ, const Expr *premise, const Expr *conclusion) {
    if (!premise || !conclusion)
        return false;
    Exprs formulas = counterexample(differ, premise, conclusion, &(Entries){0});
    return expr_equal(premise, conclusion) || is_refuted(differ, &formulas, NULL);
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
                entry->rule->status != RULE_FORMAL ||
                !share_a_leaf(differ, entry, reached.items[next]))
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
    Exprs formulas = counterexample(differ, kept, broken, &granted);
    return granted.count && match->entries[ERA_NEW].items[0]->rule->kind == RULE_EXPLICIT &&
           is_refuted(differ, &formulas, NULL);
}

/* The first two formulas are the question. The evaluator has the last word on its answer. */
static Answer find_values(Differ *differ, const Exprs *formulas, size_t count, Example *example) {
    enum { QUESTION = 2 };
    Solver *solver = fresh_solver(differ);
    for (size_t i = QUESTION; i < QUESTION + count; i++)
        solver_assert(solver, formulas->items[i]);
    bool confirmed = false;
    example->values = (Witness){0};
    example->rules_kept = count;
    Answer answer =
        solver_witness(solver, &differ->b, QUESTION, formulas->items, &example->values, &confirmed);
    return answer == ANSWER_SAT && !confirmed ? ANSWER_UNKNOWN : answer;
}

static const Example *find_example(Differ *differ, const Entries *context, const Expr *kept,
                                   const Expr *broken) {
    Exprs formulas = counterexample(differ, kept, broken, context);
    Example *example = ARENA_NEW(&differ->arena, Example);
    Answer answer = find_values(differ, &formulas, context->count, example);
    if (answer == ANSWER_SAT)
        return example;
    bool *in_core = ARENA_ARRAY(&differ->arena, bool, formulas.count);
    if (answer == ANSWER_UNSAT && is_refuted(differ, &formulas, in_core))
        for (size_t i = 0; i < context->count; i++)
            if (in_core[formulas.count - context->count + i])
                VEC_PUSH(&differ->arena, &example->breaks, context->items[i]->rule->id);
    return context->count && find_values(differ, &formulas, 0, example) == ANSWER_SAT ? example
                                                                                      : NULL;
}

static bool has_unknown(const Expr *e, const Expr *unknown) {
    for (unsigned i = 0; i < e->count; i++)
        if (has_unknown(e->args[i], unknown))
            return true;
    return e->kind == EXPR_UNKNOWN && str_equal(e->name, unknown->name);
}

/* Whether `e` has words that are not understood and that `other` lacks. */
static bool has_own_unknown(const Expr *e, const Expr *other) {
    for (unsigned i = 0; i < e->count; i++)
        if (has_own_unknown(e->args[i], other))
            return true;
    return e->kind == EXPR_UNKNOWN && !has_unknown(other, e);
}

static void give_up(Match *match, const bool implies[ERA_COUNT], const char *cause,
                    Differ *differ) {
    const char *bound = implies[ERA_NEW]   ? "; the new rule is at least as strict"
                        : implies[ERA_OLD] ? "; the new rule is no stricter"
                                           : "";
    match->change = CHANGE_UNKNOWN;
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
        if (implies[era])
            continue;
        contexts[era] = context_of(differ, bucket, match, era);
        implies[era] = follows_from_implicit(differ, match, &contexts[era], kept, broken);
    }
    match->equivalent = implies[ERA_OLD] && implies[ERA_NEW];
    if (match->equivalent)
        return;
    /* Words that only one side has may say nothing new, so a model that turns on them is no call.
     */
    if (has_own_unknown(formulas[ERA_OLD], formulas[ERA_NEW]) ||
        has_own_unknown(formulas[ERA_NEW], formulas[ERA_OLD])) {
        give_up(match, implies, "they differ in a clause that is not understood", differ);
        return;
    }
    for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
        if (implies[era])
            continue;
        match->valid_in[era] =
            find_example(differ, &contexts[era], formulas[era], formulas[other_era(era)]);
        if (!match->valid_in[era]) {
            give_up(match, implies, "the solver found neither a proof nor a witness", differ);
            return;
        }
    }
    match->change = implies[ERA_NEW]   ? CHANGE_TIGHTENED
                    : implies[ERA_OLD] ? CHANGE_RELAXED
                                       : CHANGE_CHANGED;
}
