#include "model/grammar/meaning.h"

static bool is_true(const Expr *e) {
    return e->kind == EXPR_BOOL && e->value;
}

static void add_operands(const Builder *b, Exprs *operands, ExprKind kind, const Expr *e) {
    if (e->kind == kind) {
        for (unsigned i = 0; i < e->count; i++)
            add_operands(b, operands, kind, e->args[i]);
        return;
    }
    for (size_t i = 0; i < operands->count; i++)
        if (e->kind != EXPR_UNKNOWN && expr_equal(operands->items[i], e))
            return;
    if (kind != EXPR_AND || !is_true(e))
        VEC_PUSH(b->arena, operands, e);
}

static const Expr *join_operands(const Builder *b, ExprKind kind, const Exprs *operands) {
    if (operands->count < 2)
        return operands->count ? operands->items[0] : expr_bool(b, true);
    return expr_make(b, kind, (unsigned)operands->count, operands->items);
}

const Expr *logic_join(const Builder *b, ExprKind kind, const Expr *x, const Expr *y) {
    if (!x || !y)
        return NULL;
    Exprs operands = {0};
    add_operands(b, &operands, kind, x);
    add_operands(b, &operands, kind, y);
    return join_operands(b, kind, &operands);
}

const Expr *logic_implies(const Builder *b, const Expr *guard, const Expr *consequent) {
    if (!guard || !consequent)
        return NULL;
    if (is_true(guard))
        return consequent;
    if (consequent->kind == EXPR_IMPLIES)
        return logic_implies(b, logic_join(b, EXPR_AND, guard, consequent->args[0]),
                             consequent->args[1]);
    return expr_binary(b, EXPR_IMPLIES, guard, consequent);
}

const Expr *logic_not(const Builder *b, const Expr *e) {
    if (!e)
        return NULL;
    if (e->kind == EXPR_NOT)
        return e->args[0];
    if (e->kind == EXPR_EQ || e->kind == EXPR_NE)
        return expr_binary(b, e->kind == EXPR_EQ ? EXPR_NE : EXPR_EQ, e->args[0], e->args[1]);
    /* An ordering of floats has no opposite: with a NaN, neither holds. */
    if (e->kind >= EXPR_LT && e->kind <= EXPR_GE && e->args[0]->type->kind != TYPE_FLOAT &&
        e->args[1]->type->kind != TYPE_FLOAT) {
        static const ExprKind opposites[] = {EXPR_GE, EXPR_GT, EXPR_LE, EXPR_LT};
        return expr_binary(b, opposites[e->kind - EXPR_LT], e->args[0], e->args[1]);
    }
    if (e->kind == EXPR_ANY)
        return expr_ternary(b, EXPR_ALL, e->args[0], e->args[1], logic_not(b, e->args[2]));
    if (e->kind != EXPR_OR)
        return expr_unary(b, EXPR_NOT, e);
    Exprs operands = {0};
    for (unsigned i = 0; i < e->count; i++)
        add_operands(b, &operands, EXPR_AND, logic_not(b, e->args[i]));
    return join_operands(b, EXPR_AND, &operands);
}

const Expr *logic_tidy(const Builder *b, const Expr *e) {
    if (e && e->kind == EXPR_NOT)
        return logic_not(b, e->args[0]);
    if (!e || (e->kind != EXPR_AND && e->kind != EXPR_OR))
        return e;
    Exprs operands = {0};
    add_operands(b, &operands, e->kind, e);
    return join_operands(b, e->kind, &operands);
}

const Meaning *meaning_leaf(const Builder *b, const Expr *e) {
    return e ? arena_copy(b->arena, &(Meaning){.leaf = e}, sizeof(Meaning)) : NULL;
}

const Meaning *meaning_with(const Builder *b, const Meaning *m, const Meaning *const *parts) {
    for (unsigned i = 0; i < m->count; i++)
        if (!parts[i])
            return NULL;
    Meaning *copy = arena_copy(b->arena, m, sizeof *m);
    copy->parts = arena_copy(b->arena, parts, m->count * sizeof(const Meaning *));
    return copy;
}

const Meaning *meaning_list(const Builder *b, Force force, unsigned count,
                            const Meaning *const *parts) {
    return meaning_with(b, &(Meaning){.force = force, .count = count}, parts);
}

const Meaning *meaning_bind(const Builder *b, Force force, const Expr *variable, const Expr *domain,
                            const Expr *guard, const Meaning *part) {
    Meaning m = {
        .force = force, .variable = variable, .domain = domain, .guard = guard, .count = 1};
    return meaning_with(b, &m, &part);
}

static bool is_open(const Meaning *m) {
    if (m->leaf)
        return false;
    return m->force == FORCE_OPEN || is_open(m->parts[0]) || is_open(m->parts[m->count - 1]);
}

static bool is_plain_list(const Meaning *m) {
    return m->count > 1 && (m->force == FORCE_AND || m->force == FORCE_OR);
}

static const Meaning *spread_force(const Builder *b, const Meaning *m, Force force, bool lists) {
    if (!is_open(m))
        return m;
    Meaning forced = *m;
    if (m->force == FORCE_OPEN || (lists && is_plain_list(m)))
        forced.force = force;
    const Meaning **parts = ARENA_ARRAY(b->arena, const Meaning *, m->count);
    for (unsigned i = 0; i < m->count; i++)
        parts[i] = spread_force(b, m->parts[i], force, lists);
    return meaning_with(b, &forced, parts);
}

const Meaning *meaning_fill(const Builder *b, const Meaning *m, Force force) {
    return spread_force(b, m, force, false);
}

const Meaning *meaning_determine(const Builder *b, const Meaning *m, Force force) {
    if (force < FORCE_NONE)
        return spread_force(b, m, force, true);
    /* "No element of each X" speaks of each X apart. */
    if (!m->leaf && m->force != FORCE_OPEN && m->count == 1)
        return meaning_with(b, m, &(const Meaning *){meaning_determine(b, m->parts[0], force)});
    const Meaning *some = spread_force(b, m, FORCE_OR, true);
    return meaning_list(b, force, 1, &some);
}

const Meaning *meaning_combine(const Builder *b, ExprKind kind, const Meaning *x,
                               const Meaning *y) {
    if (!x || !y)
        return NULL;
    if (x->leaf && y->leaf)
        return meaning_leaf(b, expr_binary(b, kind, x->leaf, y->leaf));
    const Meaning *outer = x->leaf ? y : x;
    const Meaning **parts = ARENA_ARRAY(b->arena, const Meaning *, outer->count);
    for (unsigned i = 0; i < outer->count; i++)
        parts[i] = x->leaf ? meaning_combine(b, kind, x, y->parts[i])
                           : meaning_combine(b, kind, x->parts[i], y);
    return meaning_with(b, outer, parts);
}

const Meaning *meaning_substitute(const Builder *b, const Meaning *m, const Expr *from,
                                  const Expr *to) {
    if (m->leaf)
        return meaning_leaf(b, expr_substitute(b, m->leaf, from, to));
    Meaning copy = *m;
    copy.variable = m->variable ? expr_substitute(b, m->variable, from, to) : NULL;
    copy.domain = m->domain ? expr_substitute(b, m->domain, from, to) : NULL;
    copy.guard = m->guard ? expr_substitute(b, m->guard, from, to) : NULL;
    const Meaning **parts = ARENA_ARRAY(b->arena, const Meaning *, m->count);
    for (unsigned i = 0; i < m->count; i++)
        parts[i] = meaning_substitute(b, m->parts[i], from, to);
    return meaning_with(b, &copy, parts);
}

static const Expr *tally(const Builder *b, const Meaning *m, const Expr *guard);

static const Expr *tally_parts(const Builder *b, const Meaning *m, const Expr *guard) {
    const Expr *sum = tally(b, m->parts[0], guard);
    for (unsigned i = 1; i < m->count; i++)
        sum = expr_binary(b, EXPR_ADD, sum, tally(b, m->parts[i], guard));
    return sum;
}

/* The number of leaves that hold. */
static const Expr *tally(const Builder *b, const Meaning *m, const Expr *guard) {
    if (m->leaf)
        return expr_ternary(b, EXPR_IF, logic_join(b, EXPR_AND, guard, m->leaf), expr_int(b, 1),
                            expr_int(b, 0));
    if (m->force != FORCE_OR)
        return NULL;
    const Expr *sum =
        tally_parts(b, m, m->guard ? logic_join(b, EXPR_AND, guard, m->guard) : guard);
    return m->variable ? expr_ternary(b, EXPR_SUM, m->variable, m->domain, sum) : sum;
}

static const Expr *collapse_count(const Builder *b, const Meaning *m) {
    const Expr *count = tally_parts(b, m, expr_bool(b, true));
    if (m->force == FORCE_COUNT)
        return count;
    ExprKind relation = m->force == FORCE_EXACTLY_ONE   ? EXPR_EQ
                        : m->force == FORCE_AT_MOST_ONE ? EXPR_LE
                                                        : EXPR_GT;
    return expr_binary(b, relation, count, expr_int(b, 1));
}

static bool begins_quantified(const Meaning *m) {
    return !m->leaf && (m->force == FORCE_ANY || (m->force == FORCE_AND && m->variable) ||
                        begins_quantified(m->parts[0]));
}

/* "Each element that is X must be unique" compares it only with the peers that are X as well. */
static const Expr *guard_peers(const Builder *b, const Expr *guard, const Expr *e) {
    if (e->kind != EXPR_ALL || !str_ends(e->args[0]->name, PEER_MARK) ||
        e->args[2]->kind != EXPR_IMPLIES)
        return e;
    const Expr *distinct = e->args[2]->args[0];
    if (distinct->kind != EXPR_NE || !expr_mentions(guard, distinct->args[1]))
        return e;
    guard = expr_substitute(b, guard, distinct->args[1], e->args[0]);
    return expr_ternary(b, EXPR_ALL, e->args[0], e->args[1], logic_implies(b, guard, e->args[2]));
}

const Expr *meaning_collapse(const Builder *b, const Meaning *m, Position position,
                             unsigned *doubts) {
    if (m->leaf)
        return m->leaf->type == b->registry->boolean ? m->leaf : NULL;
    if (m->force == FORCE_OPEN)
        return NULL;
    if (m->force > FORCE_NONE)
        return collapse_count(b, m);
    /* In "any element of A, B or C must", the "any" may well reach over the whole list, and
     * so may an "each". */
    if (position == AS_DEMAND && m->force == FORCE_OR && m->count > 1 && begins_quantified(m))
        return NULL;
    bool generic = m->force == FORCE_ANY || m->force == FORCE_INDEFINITE;
    bool universal = generic ? position == AS_DEMAND : m->force <= FORCE_BOTH;
    if (position == AS_OBJECT && m->force == FORCE_AND)
        *doubts |= DOUBT_NEGATED;
    if (position == AS_OBJECT && m->force == FORCE_ANY && m->variable)
        *doubts |= DOUBT_AFFIRMED;

    unsigned unused = 0;
    bool none = m->force == FORCE_NONE;
    ExprKind kind = universal ? EXPR_AND : EXPR_OR;
    Exprs operands = {0};
    for (unsigned i = 0; i < m->count; i++) {
        const Expr *part =
            meaning_collapse(b, m->parts[i], none ? AS_SUBJECT : position, none ? &unused : doubts);
        if (!part)
            return NULL;
        if (m->guard && !(part = guard_peers(b, m->guard, part)))
            return NULL;
        add_operands(b, &operands, kind, part);
    }
    const Expr *e = join_operands(b, kind, &operands);
    if (m->guard)
        e = universal ? logic_implies(b, m->guard, e) : logic_join(b, EXPR_AND, m->guard, e);
    if (m->variable)
        e = expr_ternary(b, universal ? EXPR_ALL : EXPR_ANY, m->variable, m->domain, e);
    return none ? logic_not(b, e) : e;
}

const Expr *meaning_first_leaf(const Meaning *m) {
    while (!m->leaf)
        m = m->parts[0];
    return m->leaf;
}

static bool same(const Expr *x, const Expr *y) {
    return x == y || (x && y && expr_equal(x, y));
}

bool meaning_equal(const Meaning *x, const Meaning *y) {
    if (x == y)
        return true;
    if (x->force != y->force || x->count != y->count || !same(x->leaf, y->leaf) ||
        !same(x->variable, y->variable) || !same(x->domain, y->domain) || !same(x->guard, y->guard))
        return false;
    for (unsigned i = 0; i < x->count; i++)
        if (!meaning_equal(x->parts[i], y->parts[i]))
            return false;
    return true;
}
