/* The logical structure of a formula: connectives and binders. */
#include "model/translate.h"

/* A constant range is written out up to this length. Of a sum over any other, the first SUM_PREFIX
 * lengths are exact and the longer ones uninterpreted. */
enum { UNROLL_LIMIT = 32, SUM_PREFIX = 4 };

static Smt truth(Z3_ast ast) {
    return (Smt){ast, SORT_BOOL, false};
}

static Z3_ast translate_bool(Translator *t, const Expr *e) {
    return smt_as(t, translate(t, e), SORT_BOOL).ast;
}

Z3_ast smt_and(Translator *t, Z3_ast x, Z3_ast y) {
    return Z3_mk_and(t->z3, 2, (Z3_ast[]){x, y});
}

Smt smt_choice(Translator *t, Z3_ast condition, Smt x, Smt y) {
    smt_unify(t, &x, &y);
    return (Smt){Z3_mk_ite(t->z3, condition, x.ast, y.ast), x.sort, x.narrow && y.narrow};
}

void smt_axiom(Translator *t, Z3_ast axiom) {
    if (t->reading || map_get_bytes(&t->stated, &axiom, sizeof(Z3_ast)))
        return;
    map_put_bytes(t->b.arena, &t->stated, &axiom, sizeof(Z3_ast), axiom);
    VEC_PUSH(t->b.arena, &t->axioms, axiom);
}

static Smt translate_body(Translator *t, const Expr *binder, Smt element, bool quantified) {
    SmtBinding binding = {binder->args[0], element, quantified, t->bound};
    t->bound = &binding;
    Smt body = translate(t, binder->args[2]);
    t->bound = binding.outer;
    return body;
}

static Smt empty_result(Translator *t, ExprKind kind) {
    if (kind == EXPR_ALL || kind == EXPR_ANY)
        return truth(kind == EXPR_ALL ? Z3_mk_true(t->z3) : Z3_mk_false(t->z3));
    return smt_int(t, kind == EXPR_SUM ? 0 : -1);
}

/* The result so far, with one more element, which belongs to the domain if `present` holds. */
static Smt with_element(Translator *t, const Expr *e, Smt result, Smt element, Z3_ast present) {
    Smt body = translate_body(t, e, element, false);
    switch (e->kind) {
    case EXPR_ALL:
        return truth(smt_and(t, result.ast, Z3_mk_implies(t->z3, present, body.ast)));
    case EXPR_ANY:
        return truth(Z3_mk_or(t->z3, 2, (Z3_ast[]){result.ast, smt_and(t, present, body.ast)}));
    case EXPR_SUM:
        return smt_operate(t, EXPR_ADD, result, smt_choice(t, present, body, smt_int(t, 0)));
    default:
        return smt_choice(t, smt_and(t, present, body.ast), element, result);
    }
}

static Smt over_bits(Translator *t, const Expr *e) {
    Smt bits = smt_as(t, translate(t, e->args[1]->args[0]), SORT_BITS);
    Smt result = empty_result(t, e->kind);
    for (unsigned i = 0; i < (bits.narrow ? 32U : 64U); i++)
        result = with_element(t, e, result, smt_int(t, (Wide)1 << i), smt_has_bit(t, bits, i));
    return result;
}

static Smt over_prefix(Translator *t, const Expr *e, Smt from, Smt to, Wide length) {
    Smt result = empty_result(t, e->kind);
    for (Wide i = 0; i < length; i++) {
        Smt element = smt_operate(t, EXPR_ADD, from, smt_int(t, i));
        result = with_element(t, e, result, element, smt_compare(t, EXPR_LT, element, to));
    }
    return result;
}

/* Whether the body holds for every element of from..to, or with `negated` for none. */
static Z3_ast for_all(Translator *t, const Expr *e, Smt from, Smt to, bool negated) {
    Z3_symbol name = Z3_mk_string_symbol(t->z3, arena_printf(t->b.arena, "i!%u", t->serial++));
    Smt element = {Z3_mk_const(t->z3, name, t->sorts[SORT_INT]), SORT_INT, false};
    Z3_ast body = translate_body(t, e, element, true).ast;
    Z3_ast within =
        smt_and(t, smt_compare(t, EXPR_LE, from, element), smt_compare(t, EXPR_LT, element, to));
    Z3_app variable = Z3_to_app(t->z3, element.ast);
    return Z3_mk_forall_const(
        t->z3, 1, 1, &variable, 0, NULL,
        Z3_mk_implies(t->z3, within, negated ? Z3_mk_not(t->z3, body) : body));
}

bool smt_under_quantifier(const Translator *t) {
    for (const SmtBinding *bound = t->bound; bound; bound = bound->outer)
        if (bound->quantified)
            return true;
    return false;
}

static Smt over_latest(Translator *t, const Expr *e, Smt from, Smt to) {
    Smt latest = translate_opaque(t, e);
    if (smt_under_quantifier(t))
        return latest;
    Z3_ast parts[] = {smt_compare(t, EXPR_LE, from, latest), smt_compare(t, EXPR_LT, latest, to),
                      translate_body(t, e, latest, false).ast,
                      for_all(t, e, smt_operate(t, EXPR_ADD, latest, smt_int(t, 1)), to, true)};
    Z3_ast cases[] = {Z3_mk_and(t->z3, COUNT_OF(parts), parts),
                      smt_and(t, smt_between(t, latest, -1, -1), for_all(t, e, from, to, true))};
    smt_axiom(t, Z3_mk_or(t->z3, COUNT_OF(cases), cases));
    return latest;
}

static Smt over_range(Translator *t, const Expr *e) {
    unsigned open_uses = t->open_uses;
    Smt from = smt_as(t, translate(t, e->args[1]->args[0]), SORT_INT);
    Smt to = smt_as(t, translate(t, e->args[1]->args[1]), SORT_INT);
    Smt length = smt_operate(t, EXPR_SUB, to, from);
    Wide known = 0;
    if (smt_constant(t, length, &known) && known <= UNROLL_LIMIT)
        return over_prefix(t, e, from, to, known);
    if (t->open_uses == open_uses && !t->reading)
        VEC_PUSH(t->b.arena, &t->lengths, length.ast);
    switch (e->kind) {
    case EXPR_ALL:
        return truth(for_all(t, e, from, to, false));
    case EXPR_ANY:
        return truth(Z3_mk_not(t->z3, for_all(t, e, from, to, true)));
    case EXPR_SUM: {
        Z3_ast is_short = smt_compare(t, EXPR_LE, length, smt_int(t, SUM_PREFIX));
        Smt exact = over_prefix(t, e, from, to, SUM_PREFIX);
        return smt_choice(t, is_short, exact, translate_opaque(t, e));
    }
    default:
        return over_latest(t, e, from, to);
    }
}

static Smt translate_variable(Translator *t, const Expr *e) {
    for (const SmtBinding *bound = t->bound; bound; bound = bound->outer)
        if (expr_equal(bound->variable, e)) {
            t->open_uses += bound->quantified;
            return bound->value;
        }
    return translate_leaf(t, e);
}

static Smt translate_junction(Translator *t, const Expr *e) {
    Z3_ast *parts = ARENA_ARRAY(t->b.arena, Z3_ast, e->count);
    for (unsigned i = 0; i < e->count; i++)
        parts[i] = translate_bool(t, e->args[i]);
    if (e->kind == EXPR_IMPLIES)
        return truth(Z3_mk_implies(t->z3, parts[0], parts[1]));
    return truth((e->kind == EXPR_AND ? Z3_mk_and : Z3_mk_or)(t->z3, e->count, parts));
}

static Smt translate_complement(Translator *t, Smt x) {
    Wide value = 0;
    if (smt_constant(t, x, &value))
        return smt_int(t, ~(uint64_t)value);
    return (Smt){Z3_mk_bvnot(t->z3, smt_as(t, x, SORT_BITS).ast), SORT_BITS, false};
}

/* popcount(n) against 0 or 1, which is how "a power of two" is said. It needs no bits of n: it is
 * enough to tell no bit from one and from more. */
static bool counts_to_one(const Expr *e) {
    const Expr *count = e->args[0];
    return e->kind >= EXPR_EQ && e->kind <= EXPR_GE && expr_is_builtin(count, BUILTIN_POPCOUNT) &&
           e->args[1]->kind == EXPR_INT && e->args[1]->value <= 1;
}

/* Operands are translated one statement at a time: the order in which terms are made steers Z3, and
 * C leaves the order of arguments open. */
static Smt translate_operator(Translator *t, const Expr *e) {
    Smt x = counts_to_one(e) ? smt_popcount_to_two(t, translate(t, e->args[0]->args[0]))
                             : translate(t, e->args[0]);
    if (e->kind == EXPR_NOT)
        return truth(Z3_mk_not(t->z3, smt_as(t, x, SORT_BOOL).ast));
    if (e->kind == EXPR_NEGATE)
        return smt_operate(t, EXPR_SUB, smt_int(t, 0), x);
    if (e->kind == EXPR_BIT_NOT)
        return translate_complement(t, x);
    Smt y = translate(t, e->args[1]);
    if (e->kind == EXPR_IF) {
        Smt z = translate(t, e->args[2]);
        return smt_choice(t, smt_as(t, x, SORT_BOOL).ast, y, z);
    }
    return e->kind <= EXPR_GE ? truth(smt_compare(t, e->kind, x, y))
                              : smt_operate(t, e->kind, x, y);
}

static Smt translate_node(Translator *t, const Expr *e) {
    switch (e->kind) {
    case EXPR_BOOL:
        return truth(e->value ? Z3_mk_true(t->z3) : Z3_mk_false(t->z3));
    case EXPR_INT:
    case EXPR_NULL:
    case EXPR_REAL:
    case EXPR_CONSTANT:
        return e->type->kind == TYPE_FLOAT ? smt_real(t, e->real) : smt_int(t, e->value);
    case EXPR_VARIABLE:
        return translate_variable(t, e);
    case EXPR_NAME:
    case EXPR_THIS:
    case EXPR_CELL:
    case EXPR_UNKNOWN:
    case EXPR_RANGE:
    case EXPR_BITS:
        return translate_leaf(t, e);
    case EXPR_MEMBER:
    case EXPR_INDEX:
        return translate_path(t, e);
    case EXPR_APPLY:
        return e->term->builtin > BUILTIN_FORMAT ? translate_computed(t, e) : translate_leaf(t, e);
    case EXPR_AND:
    case EXPR_OR:
    case EXPR_IMPLIES:
        return translate_junction(t, e);
    case EXPR_ALL:
    case EXPR_ANY:
    case EXPR_SUM:
    case EXPR_LATEST:
        return e->args[1]->kind == EXPR_BITS ? over_bits(t, e) : over_range(t, e);
    default:
        return translate_operator(t, e);
    }
}

Smt translate(Translator *t, const Expr *e) {
    const Smt *cached = t->bound ? NULL : map_get_bytes(&t->cache, &e, sizeof(const Expr *));
    if (cached)
        return *cached;
    unsigned unknowns = t->unknowns;
    Smt x = translate_node(t, e);
    if (!t->bound && !t->reading && t->unknowns == unknowns)
        map_put_bytes(t->b.arena, &t->cache, &e, sizeof(const Expr *),
                      arena_copy(t->b.arena, &x, sizeof x));
    return x;
}
