/* A model as a person would write it: the evaluator reads the formulas, asks the model for each
 * leaf that it needs, and so lists only those. */
#include "model/witness.h"

#include "model/formula.h"
#include "model/typing.h"
#include "model/value.h"

enum { LEAF_LIMIT = 256 };

/* The lengths of arrays, and the sizes of numbers, that are tried in turn. */
static const unsigned LENGTHS[] = {1, 2, 4, 16};
static const Wide MAGNITUDES[] = {16, 4096};

typedef struct Reader {
    Solver *solver;
    const Builder *b;
    Witness found;
} Reader;

static Value read_leaf(void *user, const Expr *leaf) {
    Reader *r = user;
    Value value = solver_value(r->solver, leaf);
    for (size_t i = 0; i < r->found.count; i++)
        if (expr_equal(r->found.items[i].leaf, leaf))
            return value;
    if (value.kind == VALUE_UNKNOWN || r->found.count >= LEAF_LIMIT)
        return value_unknown();
    VEC_PUSH(r->b->arena, &r->found,
             (Assignment){leaf, value_expr(r->b, leaf->type, leaf->depth, value)});
    return value;
}

static bool read_model(Reader *r, size_t count, const Expr *const *formulas) {
    Valuation valuation = {.leaf = read_leaf, .user = r};
    bool confirmed = true;
    r->found = (Witness){0};
    for (size_t i = 0; i < count; i++)
        confirmed = value_is_true(eval(r->b, formulas[i], &valuation)) && confirmed;
    return confirmed;
}

/* A wish for a plainer value of a leaf, or NULL. */
static const Expr *plainer(const Builder *b, const Expr *leaf, Wide magnitude) {
    if (is_of(leaf, TYPE_ENUM) || is_mask(leaf))
        return expr_apply(b, "known", 1, &leaf);
    const Expr *small = expr_binary(b, EXPR_LE, leaf, expr_int(b, magnitude));
    return expr_binary(b, EXPR_AND, small, expr_binary(b, EXPR_GE, leaf, expr_int(b, -magnitude)));
}

/* Leaves the solver with a model that grants as many wishes as unsatisfiable cores allow. */
static bool grant_wishes(Reader *r, size_t count, const Expr *const *assumptions) {
    Arena *arena = r->b->arena;
    Exprs all = {0};
    for (size_t i = 0; i < count; i++)
        VEC_PUSH(arena, &all, assumptions[i]);
    for (size_t m = COUNT_OF(MAGNITUDES); m-- > 0;)
        for (size_t i = 0; i < r->found.count; i++) {
            const Expr *wish = plainer(r->b, r->found.items[i].leaf, MAGNITUDES[m]);
            if (wish)
                VEC_PUSH(arena, &all, wish);
        }
    bool *in_core = ARENA_ARRAY(arena, bool, all.count);
    while (all.count > count) {
        Answer answer = solver_check(r->solver, all.count, all.items, in_core);
        if (answer != ANSWER_UNSAT)
            return answer == ANSWER_SAT;
        size_t last = all.count - 1;
        while (last > count && !in_core[last])
            last--;
        all.count--;
        memmove(all.items + last, all.items + last + 1, (all.count - last) * sizeof(const Expr *));
    }
    return false;
}

/* Replaces what was found if the solver, as it stands, has a model that is no worse. */
static bool try_model(Reader *r, size_t count, const Expr *const *assumptions, bool *confirmed) {
    if (solver_check(r->solver, count, assumptions, NULL) != ANSWER_SAT)
        return false;
    *confirmed = read_model(r, count, assumptions);
    Reader plain = *r;
    if (grant_wishes(&plain, count, assumptions) &&
        read_model(&plain, count, assumptions) >= *confirmed)
        *r = plain;
    return true;
}

Answer solver_witness(Solver *solver, const Builder *b, size_t count,
                      const Expr *const *assumptions, Witness *witness, bool *confirmed) {
    Reader r = {.solver = solver, .b = b};
    bool is_confirmed = false;
    bool found = false;
    Answer answer = solver_check(solver, count, assumptions, NULL);
    /* Short arrays may also settle what the general question left unknown. */
    for (size_t i = 0; answer != ANSWER_UNSAT && !found && i <= COUNT_OF(LENGTHS); i++) {
        solver_push(solver);
        if (i < COUNT_OF(LENGTHS) && !solver_limit_ranges(solver, LENGTHS[i]))
            i = COUNT_OF(LENGTHS);
        found = try_model(&r, count, assumptions, &is_confirmed);
        solver_keep_model(solver);
        solver_pop(solver);
    }
    for (size_t i = 0; i < r.found.count; i++)
        VEC_PUSH(b->arena, witness, r.found.items[i]);
    if (confirmed)
        *confirmed = is_confirmed;
    return found ? ANSWER_SAT : answer;
}

void witness_print(Text *out, const Witness *witness) {
    for (size_t i = 0; i < witness->count; i++) {
        text_add(out, i ? ", " : "");
        formula_print(out, witness->items[i].leaf);
        text_add(out, " = ");
        formula_print(out, witness->items[i].value);
    }
}
