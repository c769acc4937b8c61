/* The search for a call that answers a question. */
#include "check/diff_question.h"

#include "model/lower.h"
#include "model/terms.h"

/* A range that a number ends is written out up to this length. */
enum { LITERAL_LENGTH_LIMIT = 8 };

/* Rewrites formulas for the search of a witness. */
typedef struct Rewriter {
    Builder b;
    Map facts;       /* by name */
    unsigned length; /* the most elements that an array may have; 0 for any number */
    Exprs bounds;    /* under which the rewritten formulas say the same */
} Rewriter;

/* The evaluator gives no value to words that are not understood. As a fact of the same spelling
 * they get one, and show in the witness. */
static const Expr *fact_for(Rewriter *r, const Expr *unknown) {
    const char *name = arena_printf(r->b.arena, "?\"%s\"", unknown->name);
    Expr *fact = map_get(&r->facts, name);
    if (!fact) {
        Term *term = ARENA_NEW(r->b.arena, Term);
        *term = (Term){.name = name, .kind = TERM_FACT, .type = unknown->type};
        fact = ARENA_NEW(r->b.arena, Expr);
        *fact = (Expr){.kind = EXPR_APPLY, .type = unknown->type, .name = name, .term = term};
        map_put(r->b.arena, &r->facts, name, fact);
    }
    return fact;
}

static const Expr *rewrite(Rewriter *r, const Expr *e, bool bound);

/* Z3 finds a model of dozens of rules at once only when they have no quantifiers. NULL where this
 * one cannot be written out. */
static const Expr *write_out(Rewriter *r, const Expr *e) {
    const Builder *b = &r->b;
    const Expr *domain = e->args[1];
    if (domain->kind != EXPR_RANGE || domain->args[0]->kind != EXPR_INT)
        return NULL;
    const Expr *end = rewrite(r, domain->args[1], false);
    Wide first = domain->args[0]->value, length = r->length;
    if (end->kind == EXPR_INT)
        length = end->value - first;
    const Expr *within = expr_binary(b, EXPR_LE, end, expr_int(b, first + length));
    if (!within || length > LITERAL_LENGTH_LIMIT)
        return NULL;
    Exprs parts = {0};
    for (Wide i = first; i < first + length; i++) {
        const Expr *index = expr_int(b, i);
        const Expr *body = rewrite(r, expr_substitute(b, e->args[2], e->args[0], index), false);
        const Expr *part = expr_binary(b, e->kind == EXPR_ALL ? EXPR_IMPLIES : EXPR_AND,
                                       expr_binary(b, EXPR_LT, index, end), body);
        VEC_PUSH(b->arena, &parts, part);
    }
    VEC_PUSH(b->arena, &r->bounds, within);
    return expr_make(b, e->kind == EXPR_ALL ? EXPR_AND : EXPR_OR, (unsigned)parts.count,
                     parts.items);
}

static bool is_constant(const Builder *b, const Expr *e) {
    return eval(b, e, &(Valuation){0}).kind != VALUE_UNKNOWN;
}

/* The solver is kept to linear arithmetic. A product or quotient of two variables becomes a choice
 * among a few values of the second. */
static const Expr *linearise(Rewriter *r, const Expr *e) {
    static const int values[] = {1, 2, 4, 0};
    const Builder *b = &r->b;
    const Expr *x = e->args[0], *y = e->args[1], *choice = NULL, *among = expr_bool(b, false);
    if (is_constant(b, y) || (e->kind == EXPR_MUL && is_constant(b, x)))
        return e;
    for (size_t i = 0; i < COUNT_OF(values) && (values[i] || e->kind == EXPR_MUL); i++) {
        const Expr *value = expr_int(b, values[i]), *is = expr_binary(b, EXPR_EQ, y, value);
        const Expr *result = expr_binary(b, e->kind, x, value);
        choice = choice ? expr_ternary(b, EXPR_IF, is, result, choice) : result;
        among = expr_binary(b, EXPR_OR, among, is);
    }
    if (!choice || !among)
        return e;
    VEC_PUSH(b->arena, &r->bounds, among);
    return choice;
}

/* `bound` is whether `e` lies inside a binder that stays. */
static const Expr *rewrite(Rewriter *r, const Expr *e, bool bound) {
    if (e->kind == EXPR_UNKNOWN)
        return fact_for(r, e);
    bool quantifier = e->kind == EXPR_ALL || e->kind == EXPR_ANY;
    const Expr *written = quantifier && r->length && !bound ? write_out(r, e) : NULL;
    if (written || !e->count)
        return written ? written : e;
    const Expr **args = ARENA_ARRAY(r->b.arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        args[i] = rewrite(r, e->args[i], bound || expr_is_binder(e));
    e = expr_with_args(&r->b, e, args);
    bool product = e->kind == EXPR_MUL || e->kind == EXPR_DIV || e->kind == EXPR_MOD;
    return product && r->length && !bound ? linearise(r, e) : e;
}

static const Expr *prepare(Rewriter *r, const Expr *e) {
    return rewrite(r, expr_lower(&r->b, e), false);
}

static Value look_up(void *user, const Expr *leaf) {
    const Witness *values = user;
    for (size_t i = 0; i < values->count; i++) {
        const Expr *value = values->items[i].value;
        if (!expr_equal(values->items[i].leaf, leaf) || !value)
            continue;
        bool real = value->type->kind == TYPE_FLOAT;
        ValueKind kind = real ? VALUE_REAL : value->kind == EXPR_BOOL ? VALUE_BOOL : VALUE_INT;
        return (Value){.kind = kind, .integer = value->value, .real = value->real};
    }
    return (Value){.kind = VALUE_UNKNOWN};
}

/* The evaluator must find the answer from the witness alone, in the formulas as they were. */
static bool is_confirmed(Rewriter *r, const Question *question, Witness *values) {
    Valuation valuation = {.leaf = look_up, .user = values};
    r->length = 0;
    return value_is_true(eval(&r->b, prepare(r, question->kept), &valuation)) &&
           value_is_false(eval(&r->b, prepare(r, question->broken), &valuation));
}

Answer search_witness(Differ *differ, const Question *question, unsigned length, Witness *values) {
    Arena scratch = {0};
    Rewriter r = {.b = differ->b, .length = length};
    const Expr *broken = prepare(&r, question->broken), *kept = prepare(&r, question->kept);
    const Expr *asked[] = {expr_unary(&r.b, EXPR_NOT, broken), kept};
    /* The witness keeps parts of what was asked. What was given is large, and goes. */
    Rewriter context = {.b = {&scratch, r.b.registry, r.b.terms}, .length = length};
    Solver *solver = fresh_solver(differ);
    for (size_t i = 0; i < question->given.count; i++)
        solver_assert(solver, prepare(&context, question->given.items[i]));
    for (size_t i = 0; i < context.bounds.count; i++)
        solver_assert(solver, context.bounds.items[i]);
    for (size_t i = 0; i < r.bounds.count; i++)
        solver_assert(solver, r.bounds.items[i]);
    *values = (Witness){0};
    Answer answer = solver_witness(solver, &r.b, COUNT_OF(asked), asked, values, NULL);
    solver_reset(solver);
    arena_free(&scratch);
    return answer == ANSWER_SAT && !is_confirmed(&r, question, values) ? ANSWER_UNKNOWN : answer;
}
