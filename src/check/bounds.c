/* Bounds that are suspect in themselves: one that forbids an exact fit, and one that wraps when it
 * is written in C as it reads. */
#include "check/inquiry.h"
#include "check/mentions.h"
#include "model/lower.h"
#include "model/terms.h"

#include <ctype.h>

/* An index must stay below a limit, but an amount may reach it. The last word of a name tells. */
static bool names_amount(const char *name) {
    static const char *const AMOUNTS[] = {
        "count",  "size",  "width",   "height", "depth",  "range",  "layers", "levels", "stride",
        "length", "sizes", "strides", "counts", "countX", "countY", "countZ", "sizeof"};
    size_t length = strlen(name);
    if (str_starts(name, "first") || str_starts(name, "base"))
        return false;
    for (size_t i = 0; i < COUNT_OF(AMOUNTS); i++) {
        size_t word = strlen(AMOUNTS[i]);
        if (word <= length && strcasecmp(name + length - word, AMOUNTS[i]) == 0 &&
            (word == length || isupper((unsigned char)name[length - word])))
            return true;
    }
    return false;
}

static const Expr *without_indices(const Expr *e) {
    while (e->kind == EXPR_INDEX)
        e = e->args[0];
    return e;
}

static bool is_amount(const Expr *e) {
    e = without_indices(e);
    if (e->kind == EXPR_ADD || e->kind == EXPR_MUL)
        return is_amount(e->args[0]) || is_amount(e->args[1]);
    return (e->kind == EXPR_MEMBER || expr_is_builtin(e, BUILTIN_SIZEOF)) && names_amount(e->name);
}

static bool is_maximum(const Expr *e) {
    while (e->kind == EXPR_INDEX || e->kind == EXPR_MEMBER)
        e = e->args[0];
    return expr_is_builtin(e, BUILTIN_LIMIT) && str_starts(e->args[0]->name, "max");
}

/* `less` < `more`. */
static void check_strict(Inquiry *q, const Expr *bound, const Expr *less, const Expr *more) {
    const Builder *b = &q->b;
    if (!is_amount(less) || !(less->kind == EXPR_ADD ? expr_is_leaf(more) : is_maximum(more)))
        return;
    const Expr *least = expr_binary(b, EXPR_EQ, more, expr_int(b, 1));
    const Expr *smallest = inquiry_and(q, q->guard, least);
    Rules core = {0};
    if (!is_maximum(more) && !inquiry_refutes(q, smallest, SUPPORT_ALL, NULL) &&
        inquiry_refutes(q, inquiry_and(q, smallest, bound), SUPPORT_ALL, &core))
        inquiry_report(q, CHECK_UNSATISFIABLE, SEVERITY_ERROR, &core,
                       "`%s` cannot hold when `%s`, given %s", inquiry_text(q, bound),
                       inquiry_text(q, least), inquiry_names(q, &core));
    inquiry_report(q, CHECK_STRICT_BOUND, SEVERITY_WARNING, NULL,
                   "`%s` forbids an exact fit; is \"or equal to\" missing?",
                   inquiry_text(q, bound));
}

/* A value as C computes it. */
typedef struct Computed {
    const Expr *value;
    unsigned bits;
    bool is_unsigned, is_constant;
    bool wraps;
} Computed;

static bool is_arithmetic(const Expr *e) {
    return e->kind == EXPR_ADD || e->kind == EXPR_SUB || e->kind == EXPR_MUL;
}

static Computed as_in_c(const Builder *b, const Expr *e) {
    if (!is_arithmetic(e)) {
        bool is_size = expr_is_builtin(e, BUILTIN_SIZEOF);
        return (Computed){e, is_size || e->type->size == sizeof(uint64_t) ? 64 : 32,
                          is_size || (e->type->size > 0 && !e->type->is_signed),
                          is_size || e->kind == EXPR_INT, 0};
    }
    Computed x = as_in_c(b, e->args[0]);
    Computed y = as_in_c(b, e->args[1]);
    Computed result = {expr_binary(b, e->kind, x.value, y.value), x.bits > y.bits ? x.bits : y.bits,
                       x.is_unsigned || y.is_unsigned, x.is_constant && y.is_constant,
                       x.wraps || y.wraps};
    if (result.is_unsigned && !result.is_constant && e->kind != EXPR_SUB) {
        result.value = expr_binary(b, EXPR_MOD, result.value, expr_int(b, (Wide)1 << result.bits));
        result.wraps = true;
    }
    return result;
}

/* Makes products linear by fixing one factor of each, and adds that to `pins`. */
static const Expr *with_fixed_factors(const Builder *b, const Expr *e, Wide factor, Exprs *pins) {
    if (!is_arithmetic(e) && e->kind != EXPR_MOD)
        return e;
    const Expr *args[] = {with_fixed_factors(b, e->args[0], factor, pins),
                          with_fixed_factors(b, e->args[1], factor, pins)};
    if (e->kind == EXPR_MUL && eval(b, args[0], NULL).kind == VALUE_UNKNOWN &&
        eval(b, args[1], NULL).kind == VALUE_UNKNOWN) {
        const Expr **fixed = &args[!expr_is_leaf(args[0]) && expr_is_leaf(args[1])];
        VEC_PUSH(b->arena, pins, expr_binary(b, EXPR_EQ, *fixed, expr_int(b, factor)));
        *fixed = expr_int(b, factor);
    }
    return expr_with_args(b, e, args);
}

/* Values that keep the other rules and break `bound`, yet pass it with `computed` on one side. */
static bool find_slip(Inquiry *q, const Expr *bound, unsigned lesser, const Expr *computed,
                      Wide factor, Witness *witness) {
    const Builder *b = &q->b;
    Exprs parts = {0};
    const Expr *args[] = {bound->args[0], bound->args[1]};
    args[lesser] = with_fixed_factors(b, bound->args[lesser], factor, &parts);
    VEC_PUSH(b->arena, &parts, expr_unary(b, EXPR_NOT, expr_with_args(b, bound, args)));
    args[lesser] = with_fixed_factors(b, computed, factor, &parts);
    VEC_PUSH(b->arena, &parts, expr_with_args(b, bound, args));
    const Expr *slips = expr_make(b, EXPR_AND, (unsigned)parts.count, parts.items);
    Solver *solver = q->c->solver;
    solver_push(solver);
    solver_assert(solver, q->guard);
    solver_assert(solver, expr_binary(b, EXPR_GT, bound->args[1 - lesser], expr_int(b, 0)));
    for (size_t i = 0; i < q->premises.count; i++)
        solver_assert(solver, q->premises.items[i].formula);
    for (size_t i = 0; i < q->indices.count; i++) {
        solver_assert(solver, expr_binary(b, EXPR_EQ, q->indices.items[i], expr_int(b, 0)));
        slips = expr_substitute(b, slips, q->indices.items[i], expr_int(b, 0));
    }
    bool confirmed = false;
    *witness = (Witness){0};
    Answer answer = solver_witness(solver, b, 1, &slips, witness, &confirmed);
    solver_pop(solver);
    q->undecided = q->undecided || answer == ANSWER_UNKNOWN;
    return answer == ANSWER_SAT && confirmed;
}

static void check_wrap(Inquiry *q, const Expr *bound, unsigned lesser) {
    /* A stride or a count; the size of an index. */
    static const Wide FACTORS[] = {65536, 4};
    const Expr *sum = bound->args[lesser];
    Computed computed = sum->type->kind == TYPE_INT ? as_in_c(&q->b, sum) : (Computed){0};
    if (q->undecided || !computed.wraps || !computed.value || expr_contains(bound, EXPR_UNKNOWN))
        return;
    Witness witness;
    for (size_t i = 0; !find_slip(q, bound, lesser, computed.value, FACTORS[i], &witness);)
        if (++i == COUNT_OF(FACTORS) || !expr_contains(sum, EXPR_MUL))
            return;
    Text values = {0};
    witness_print(&values, &witness);
    inquiry_report(q, CHECK_WRAP, SEVERITY_NOTE, NULL,
                   "`%s` is false for %s, but true when computed in C's unsigned types",
                   inquiry_text(q, bound), text_finish(&values, q->b.arena));
}

static void check_bound(Inquiry *q, const Expr *e) {
    for (unsigned i = 0; (e->kind == EXPR_OR || e->kind == EXPR_AND) && i < e->count; i++)
        check_bound(q, e->args[i]);
    if (e->kind < EXPR_LT || e->kind > EXPR_GE)
        return;
    unsigned lesser = e->kind >= EXPR_GT;
    if (e->kind == EXPR_LT || e->kind == EXPR_GT)
        check_strict(q, e, e->args[lesser], e->args[1 - lesser]);
    check_wrap(q, e, lesser);
}

void check_bounds(Inquiry *q) {
    check_bound(q, q->claim);
}

static bool has_finding(const Checker *c, CheckId check, const Rule *rule) {
    for (size_t i = c->findings.count; i-- > 0;) {
        const Finding *finding = c->findings.items[i];
        if (!str_equal(finding->rules.items[0]->entity_name, rule->entity_name))
            break;
        if (finding->check == check && str_equal(finding->rules.items[0]->id, rule->id))
            return true;
    }
    return false;
}

static bool names_maximum(const Token *token) {
    for (; token->kind != TOKEN_END && !token_among(token, ", and ; if"); token++)
        if (token->kind == TOKEN_NAME && str_starts(token->text, "max"))
            return true;
    return false;
}

/* "... must be less than ...", of a sum with an amount in it, or of an amount against a maximum. */
void check_worded_bounds(Checker *c, const Wording *wording) {
    const Token *tokens = wording->tokens.items;
    for (unsigned at = 2; at + 2 < wording->tokens.count; at++) {
        if (!token_among(&tokens[at], "less") || !token_among(&tokens[at + 1], "than") ||
            token_among(&tokens[at + 2], "or equal") || !token_among(&tokens[at - 2], "must"))
            continue;
        bool has_amount = false;
        bool is_sum = false;
        bool is_index = false;
        unsigned start = at - 2;
        for (; start > 0 && !token_among(&tokens[start - 1], ", then ; •"); start--) {
            const Token *token = &tokens[start - 1];
            has_amount = has_amount || (token->kind == TOKEN_NAME && names_amount(token->text));
            is_sum = is_sum || token_among(token, "+ plus sum");
            is_index = is_index || token_among(token, "- minus index must number");
        }
        if (has_amount && !is_index && (is_sum || names_maximum(&tokens[at])) &&
            !has_finding(c, CHECK_STRICT_BOUND, wording->rule))
            check_report(c, CHECK_STRICT_BOUND, SEVERITY_WARNING, wording->rule,
                         "\"%s\" forbids an exact fit; is \"or equal to\" missing?",
                         tokens_text(c->arena, &wording->tokens, start, at + 2));
    }
}
