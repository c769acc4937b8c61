/* The questions that are put to the solver about each clause. Every finding rests on a proof that
 * something cannot hold, in which words that are not understood may mean anything. */
#include "check/inquiry.h"
#include "model/lower.h"
#include "model/terms.h"

#include <ctype.h>

static bool needs_feature(const Expr *e) {
    return expr_is_builtin(e, BUILTIN_ENABLED) || expr_is_builtin(e, BUILTIN_SUPPORTED);
}

static const char *guard_text(const Inquiry *q) {
    return inquiry_text(q, expr_make(&q->b, EXPR_AND, (unsigned)q->guards.count, q->guards.items));
}

static bool reads_format_table(const Expr *e) {
    for (unsigned i = 0; i < e->count; i++)
        if (reads_format_table(e->args[i]))
            return true;
    return expr_is_builtin(e, BUILTIN_FORMAT);
}

/* Whether the formula spells out a class of enumerants that the sentence only describes. */
static bool spells_out_class(const Expr *e, const char *text) {
    for (unsigned i = 0; i < e->count; i++)
        if (spells_out_class(e->args[i], text))
            return true;
    if (e->kind != EXPR_CONSTANT || e->type->kind == TYPE_INT || strstr(text, e->name))
        return false;
    for (size_t i = 0; i < e->constant->aliases.count; i++)
        if (strstr(text, e->constant->aliases.items[i]))
            return false;
    return true;
}

/* A rule may provide for formats, or members of a class, that do not exist yet. */
static Severity unless_tabled(const Inquiry *q) {
    const Clause *clause = q->clause;
    return reads_format_table(clause->formula) ||
                   spells_out_class(clause->formula, clause->rule->text)
               ? SEVERITY_NOTE
               : SEVERITY_WARNING;
}

static bool is_null_test(const Expr *e) {
    return e->kind == EXPR_NE && e->args[1]->kind == EXPR_NULL;
}

static bool all_implicit(const Rules *core) {
    for (size_t i = 0; i < core->count; i++)
        if (core->items[i]->kind != RULE_IMPLICIT)
            return false;
    return true;
}

/* A sentence that many commands share need not have a use in each. */
static Severity unless_shared(const Inquiry *q, Severity severity) {
    return rule_is_shared(q->c, q->clause->rule) ? SEVERITY_NOTE : severity;
}

/* With a guard, a shared sentence that cannot be kept only rules the guard out. */
static Severity conflict_severity(const Inquiry *q, const Rules *core) {
    if (core->count == 0)
        return unless_tabled(q);
    if (q->guards.count == 0 || !rule_is_shared(q->c, q->clause->rule))
        return SEVERITY_ERROR;
    return all_implicit(core) ? SEVERITY_NOTE : SEVERITY_WARNING;
}

/* False where the clause cannot be kept. */
static bool check_satisfiable(Inquiry *q) {
    Rules core = {0};
    Rules dead = {0};
    if (!inquiry_refutes(q, inquiry_and(q, q->guard, q->kept), SUPPORT_ALL, &core))
        return true;
    if (q->guards.count == 0 || !inquiry_refutes(q, q->guard, SUPPORT_ALL, &dead)) {
        /* "Must not" is also written as a demand that is false outright. */
        if (eval(&q->b, q->claim, NULL).kind == VALUE_UNKNOWN)
            inquiry_report(q, CHECK_UNSATISFIABLE, conflict_severity(q, &core), &core,
                           "`%s` cannot hold%s%s%s, given %s", inquiry_text(q, q->claim),
                           q->guards.count ? " when `" : "", q->guards.count ? guard_text(q) : "",
                           q->guards.count ? "`" : "", inquiry_names(q, &core));
        return false;
    }
    dead = (Rules){0};
    if (!inquiry_refutes(q, q->guard, SUPPORT_ALWAYS, &dead))
        return false;
    if (needs_feature(q->claim) && dead.count > 0)
        inquiry_report(q, CHECK_UNUSABLE, unless_shared(q, SEVERITY_WARNING), &dead,
                       "`%s` is allowed with `%s`, but never by %s", guard_text(q),
                       inquiry_text(q, q->claim), inquiry_names(q, &dead));
    else
        inquiry_report(q, CHECK_DEAD_GUARD, unless_shared(q, unless_tabled(q)), &dead,
                       "the guard `%s` can never hold, given %s", guard_text(q),
                       inquiry_names(q, &dead));
    return false;
}

static bool implicit_rules_read(const Inquiry *q, const Expr *e) {
    Keys keys = {0};
    keys_add(q->b.arena, e, &keys);
    for (size_t i = 0; i < q->premises.count; i++)
        if (q->premises.items[i].rule->kind == RULE_IMPLICIT &&
            keys_shared(&keys, &q->premises.items[i].keys) >= keys.count)
            return keys.count > 0;
    return false;
}

/* A guard that vk.xml makes true suggests that vk.xml lacks an `optional`. */
static void check_idle_guards(Inquiry *q) {
    for (size_t i = 0; i < q->guards.count; i++) {
        const Expr *guard = q->guards.items[i];
        Rules core = {0};
        if (guard->kind < EXPR_EQ || guard->kind > EXPR_GE || !implicit_rules_read(q, guard) ||
            !inquiry_refutes(q, expr_unary(&q->b, EXPR_NOT, guard), SUPPORT_IMPLICIT, &core) ||
            core.count == 0)
            continue;
        inquiry_report(q, CHECK_IDLE_GUARD, is_null_test(guard) ? SEVERITY_WARNING : SEVERITY_NOTE,
                       &core, "the guard `%s` always holds, given %s", inquiry_text(q, guard),
                       inquiry_names(q, &core));
    }
}

static bool is_sentinel(const Expr *e) {
    return e->kind == EXPR_CONSTANT && e->type->kind == TYPE_INT && e->value >= UINT32_MAX;
}

static bool is_measure(const Expr *e) {
    while (e->kind == EXPR_MEMBER || e->kind == EXPR_INDEX)
        e = e->args[0];
    return expr_is_builtin(e, BUILTIN_CREATED) || expr_is_builtin(e, BUILTIN_LIMIT);
}

/* VK_WHOLE_SIZE is of no use if it fits only a buffer of 2^64 - 1 bytes. Adds that no size of an
 * object and no limit, which a formula compares with anything, is as great as the sentinel. */
static const Expr *with_real_sizes(const Inquiry *q, const Expr *e, const Expr *sentinel,
                                   const Expr *so_far) {
    for (unsigned i = 0; i < e->count && !expr_is_binder(e); i++) {
        const Expr *arg = e->args[i];
        if (e->kind >= EXPR_LT && e->kind <= EXPR_GE && is_measure(arg))
            so_far = inquiry_and(q, so_far, expr_binary(&q->b, EXPR_LT, arg, sentinel));
        so_far = so_far ? with_real_sizes(q, arg, sentinel, so_far) : NULL;
    }
    return so_far;
}

/* `test` is `x == CONSTANT`, which the clause allows in so many words. */
static void check_value(Inquiry *q, const Expr *test, const Expr *guard) {
    const Expr *value = test->args[1];
    const Expr *bare = inquiry_and(q, guard, test);
    const Expr *use = bare;
    for (size_t i = 0; use && is_sentinel(value) && i < q->premises.count; i++)
        use = with_real_sizes(q, q->premises.items[i].formula, value, use);
    Rules core = {0};
    if (!use || !inquiry_refutes(q, use, SUPPORT_ALL, &core) || core.count == 0)
        return;
    /* A shared list of values is often narrowed by a later rule, on purpose. */
    inquiry_report(q, CHECK_UNUSABLE, is_sentinel(value) ? SEVERITY_ERROR : SEVERITY_NOTE, &core,
                   "this rule allows `%s`, but %s %s it%s", inquiry_text(q, test),
                   inquiry_names(q, &core), core.count > 1 ? "together forbid" : "forbids",
                   inquiry_refutes(q, bare, SUPPORT_ALL, NULL) ? "" : " for any real size");
}

static bool tests_constant(const Expr *e, ExprKind kind) {
    return e->kind == kind && e->args[1]->kind == EXPR_CONSTANT && expr_is_leaf(e->args[0]);
}

static void check_allowed_values(Inquiry *q) {
    bool has_rival = false;
    for (size_t i = 0; i < q->premises.count; i++)
        has_rival = has_rival || q->premises.items[i].rule->kind == RULE_EXPLICIT;
    if (!has_rival)
        return;
    for (unsigned i = 0; q->claim->kind == EXPR_OR && i < q->claim->count; i++)
        if (tests_constant(q->claim->args[i], EXPR_EQ))
            check_value(q, q->claim->args[i], q->guard);
    for (size_t i = 0; i < q->guards.count; i++) {
        const Expr *guard = q->guards.items[i];
        if (tests_constant(guard, EXPR_NE) && is_sentinel(guard->args[1]))
            check_value(q, expr_make(&q->b, EXPR_EQ, 2, guard->args), expr_bool(&q->b, true));
    }
}

/* "Without the feature, not X" is pointless where the others forbid X with the feature too. */
static bool check_feature_is_usable(Inquiry *q) {
    const Expr *use = q->broken;
    const Expr *feature = NULL;
    for (size_t i = 0; i < q->guards.count; i++) {
        const Expr *guard = q->guards.items[i];
        if (!feature && guard->kind == EXPR_NOT && needs_feature(guard->args[0]))
            guard = feature = guard->args[0];
        use = inquiry_and(q, use, guard);
    }
    Rules core = {0};
    /* That a chained structure is there is demanded in passing, by every rule that reads it. */
    if (!feature ||
        (is_null_test(q->claim) && expr_is_builtin(q->claim->args[0], BUILTIN_CHAINED)) ||
        !inquiry_refutes(q, use, SUPPORT_ALL, &core) || core.count == 0)
        return true;
    inquiry_report(q, CHECK_UNUSABLE,
                   all_implicit(&core) ? SEVERITY_WARNING : unless_shared(q, SEVERITY_WARNING),
                   &core, "`%s` lifts the demand `%s`, but by %s it holds even then",
                   inquiry_text(q, feature), inquiry_text(q, q->claim), inquiry_names(q, &core));
    return false;
}

/* Whether the clause cannot be broken unless the rules added to `core` are. */
static bool is_implied(Inquiry *q, Rules *core) {
    const Expr *breach = inquiry_and(q, q->guard, q->broken);
    return inquiry_refutes(q, breach, SUPPORT_ALL, NULL) && check_feature_is_usable(q) &&
           inquiry_refutes(q, breach, SUPPORT_ALWAYS, core);
}

/* Whether the clause in turn implies what `other` says of the same values. */
static bool implies_back(Inquiry *q, const Rule *other, size_t clause_count) {
    const Expr *clause = expr_binary(&q->b, EXPR_IMPLIES, q->guard, q->kept);
    Clauses parts = {0};
    clauses_add(&q->b, other, &parts);
    for (size_t i = 0; parts.count == 1 && clause_count == 1 && i < q->premises.count; i++) {
        const Premise *premise = &q->premises.items[i];
        const Expr *breach = inquiry_and(q, clause, expr_unary(&q->b, EXPR_NOT, premise->formula));
        if (premise->rule == other && q->indices.count <= 1)
            return solver_check(q->c->solver, 1, &breach, NULL) == ANSWER_UNSAT;
    }
    return false;
}

static void report_implied(Inquiry *q, const Rules *core, size_t clause_count) {
    const Rule *only = core->count == 1 ? core->items[0] : NULL;
    if (core->count == 0) {
        /* "Must be at least 0" of an unsigned value is only wordy. */
        bool is_wordy = q->claim->kind == EXPR_GE && q->claim->args[1]->kind == EXPR_INT;
        inquiry_report(q, CHECK_TAUTOLOGY, is_wordy ? SEVERITY_NOTE : unless_tabled(q), NULL,
                       "`%s` holds whatever the values are",
                       inquiry_text(q, q->clause->rule->body));
    } else if (only && only->kind == RULE_EXPLICIT && implies_back(q, only, clause_count)) {
        inquiry_report(q, CHECK_DUPLICATE, SEVERITY_WARNING, core, "`%s` is what %s says too",
                       inquiry_text(q, q->clause->rule->body), only->id);
    } else {
        inquiry_report(q, CHECK_IMPLIED, SEVERITY_NOTE, core, "`%s` follows from %s",
                       inquiry_text(q, q->clause->rule->body), inquiry_names(q, core));
    }
}

/* What the clauses of one rule have shown so far. */
typedef struct Verdict {
    size_t clauses, implied;
    Rules core;
} Verdict;

static void ask(Inquiry *q, Verdict *verdict) {
    inquiry_begin(q);
    if (!check_satisfiable(q))
        return;
    check_idle_guards(q);
    check_allowed_values(q);
    check_bounds(q);
    if (q->claim->kind != EXPR_UNKNOWN && is_implied(q, &verdict->core)) {
        q->c->reports++;
        if (++verdict->implied == verdict->clauses)
            report_implied(q, &verdict->core, verdict->clauses);
    }
    if (q->undecided && q->claim->kind != EXPR_UNKNOWN)
        inquiry_report(q, CHECK_UNDECIDED, SEVERITY_NOTE, NULL,
                       "the solver could not decide all that was asked about `%s`",
                       inquiry_text(q, q->claim));
}

static void check_rule(Checker *c, const Clauses *all, const Rule *rule, const char *caveat) {
    Arena arena = {0};
    Verdict verdict = {0};
    for (size_t i = 0; i < all->count; i++)
        verdict.clauses += all->items[i]->rule == rule;
    for (size_t i = 0; i < all->count; i++) {
        if (all->items[i]->rule != rule || all->items[i]->keys.count == 0)
            continue;
        Inquiry q = {.c = c,
                     .b = {&arena, c->registry, c->model->builder.terms},
                     .clause = all->items[i],
                     .caveat = caveat};
        inquiry_prepare(&q, all);
        /* Most rules are shared by many commands. */
        uint64_t digest = inquiry_digest(&q);
        if (map_get_bytes(&c->quiet, &digest, sizeof digest))
            continue;
        if (q.claim->kind == EXPR_UNKNOWN && q.premises.count == 0 && q.guards.count < 2)
            continue;
        size_t reports = c->reports;
        ask(&q, &verdict);
        if (c->reports == reports)
            map_put_bytes(c->arena, &c->quiet, &digest, sizeof digest, c);
    }
    arena_free(&arena);
}

static const char *with_word_replaced(Arena *arena, const char *text, const Repair *repair) {
    Text out = {0};
    size_t length = strlen(repair->typed);
    for (const char *at = text; *at;) {
        bool is_word = str_starts(at, repair->typed) && !isalnum((unsigned char)at[length]) &&
                       (at == text || !isalnum((unsigned char)at[-1]));
        text_add_bytes(&out, is_word ? repair->meant : at, is_word ? strlen(repair->meant) : 1);
        at += is_word ? length : 1;
    }
    return text_finish(&out, arena);
}

/* The rule as it was meant, so that one misspelling does not hide a second fault. */
static const Rule *repaired(Checker *c, const Wording *wording, const char **caveat) {
    *caveat = "";
    if (wording->repairs.count == 0 || wording->rule->status == RULE_FORMAL)
        return wording->rule;
    RuleText *source = arena_copy(c->arena, wording->rule->source, sizeof(RuleText));
    for (size_t i = 0; i < wording->repairs.count; i++)
        source->text = with_word_replaced(c->arena, source->text, &wording->repairs.items[i]);
    Rule *rule = arena_copy(c->arena, model_read_rule(c->model, source, NULL), sizeof(Rule));
    rule->text = wording->rule->text;
    *caveat = arena_printf(c->arena, " (reading `%s` as `%s`)", wording->repairs.items[0].typed,
                           wording->repairs.items[0].meant);
    return rule;
}

void check_logic(Checker *c, const Wordings *wordings) {
    if (wordings->count == 0)
        return;
    Arena arena = {0};
    const Builder b = {&arena, c->registry, c->model->builder.terms};
    const Rules *own = model_rules_of(c->model, wordings->items[0]->rule->entity);
    const Rule **rules = ARENA_ARRAY(&arena, const Rule *, wordings->count);
    const char **caveats = ARENA_ARRAY(&arena, const char *, wordings->count);
    Clauses clauses = {0};
    for (size_t i = 0; i < own->count; i++)
        if (own->items[i]->kind == RULE_IMPLICIT)
            clauses_add(&b, own->items[i], &clauses);
    for (size_t i = 0; i < wordings->count; i++) {
        rules[i] = repaired(c, wordings->items[i], &caveats[i]);
        clauses_add(&b, rules[i], &clauses);
    }
    for (size_t i = 0; i < wordings->count; i++) {
        check_rule(c, &clauses, rules[i], caveats[i]);
        if (rules[i]->status != RULE_FORMAL)
            check_worded_bounds(c, wordings->items[i]);
    }
    arena_free(&arena);
}
