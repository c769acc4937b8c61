#include "model/eval.h"

#include "model/lower.h"
#include "model/tables.h"
#include "model/typing.h"
#include "model/value.h"

/* The elements that the binders of one formula may visit, together, and the unknown ones after
 * which a binder gives up. */
enum { ELEMENT_LIMIT = 65536, UNKNOWN_LIMIT = 64 };

typedef struct Bound {
    const Expr *variable;
    Wide value;
    const struct Bound *outer;
} Bound;

typedef struct Evaluator {
    const Builder *b;
    const Valuation *valuation;
    const Bound *bound;
    unsigned elements;
    bool read_nothing; /* the path in hand goes through a `latest` that found nothing */
} Evaluator;

static Value evaluate(Evaluator *v, const Expr *e);
static const Expr *concrete(Evaluator *v, const Expr *e);

/* A handle stays a path: created(buffer) says more than created(7). So does an unknown number. */
static const Expr *concrete_argument(Evaluator *v, const Expr *arg) {
    if (!expr_is_scalar(arg) || (arg->type->kind == TYPE_HANDLE && arg->kind != EXPR_CELL))
        return concrete(v, arg);
    const Expr *known = value_expr(v->b, arg->type, 0, evaluate(v, arg));
    return known ? known : concrete(v, arg);
}

static const Expr *concrete_element(Evaluator *v, const Expr *e) {
    const Expr *array = concrete(v, e->args[0]);
    bool read_nothing = v->read_nothing;
    Value index = evaluate(v, e->args[1]);
    v->read_nothing = read_nothing || (e->args[1]->kind == EXPR_LATEST && index.kind == VALUE_INT &&
                                       index.integer < 0);
    if (!array || index.kind != VALUE_INT)
        return NULL;
    return expr_with_args(v->b, e, (const Expr *[]){array, expr_int(v->b, index.integer)});
}

static const Expr *concrete(Evaluator *v, const Expr *e) {
    if (e->kind == EXPR_VARIABLE)
        return value_expr(v->b, e->type, 0, evaluate(v, e));
    if (e->kind == EXPR_UNKNOWN || expr_is_binder(e))
        return NULL;
    if (e->count == 0)
        return e;
    if (e->kind == EXPR_INDEX)
        return concrete_element(v, e);
    if (e->kind == EXPR_IF) {
        Value condition = evaluate(v, e->args[0]);
        return condition.kind == VALUE_BOOL ? concrete(v, e->args[2 - condition.integer]) : NULL;
    }
    const Expr **args = ARENA_ARRAY(v->b->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        if (!(args[i] = concrete_argument(v, e->args[i])))
            return NULL;
    return expr_with_args(v->b, e, args);
}

static Value evaluate_leaf(Evaluator *v, const Expr *e) {
    const Expr *plain = expr_lower(v->b, e);
    if (plain != e)
        return evaluate(v, plain);
    if (!v->valuation->leaf)
        return value_unknown();
    bool outer = v->read_nothing;
    v->read_nothing = false;
    const Expr *leaf = concrete(v, e);
    bool read_nothing = v->read_nothing;
    v->read_nothing = outer;
    if (read_nothing)
        return e->depth > 0 || e->type->kind == TYPE_HANDLE ? value_int(0) : value_unknown();
    return leaf ? v->valuation->leaf(v->valuation->user, leaf) : value_unknown();
}

static Value evaluate_path(Evaluator *v, const Expr *e) {
    FormatQuery query;
    if (!format_query(e, &query))
        return evaluate_leaf(v, e);
    Value format = evaluate(v, query.format);
    Value plane = query.plane ? evaluate(v, query.plane) : value_int(0);
    Wide value = 0;
    if (format.kind != VALUE_INT || plane.kind != VALUE_INT)
        return value_unknown();
    if (format_member(v->b->registry, format.integer, query.member, plane.integer, &value))
        return value_int(value);
    return evaluate_leaf(v, e);
}

static Value evaluate_extreme(Evaluator *v, const Expr *e, ExprKind better) {
    Value best = evaluate(v, e->args[0]);
    for (unsigned i = 1; i < e->count; i++) {
        Value next = evaluate(v, e->args[i]);
        if (next.kind == VALUE_UNKNOWN || value_is_true(value_operate(better, &next, &best)))
            best = next;
    }
    return best;
}

static Value evaluate_apply(Evaluator *v, const Expr *e) {
    Builtin builtin = e->term->builtin;
    if (builtin <= BUILTIN_FORMAT)
        return evaluate_leaf(v, e);
    if (builtin == BUILTIN_SIZEOF)
        return value_int(e->args[0]->type->size);
    if (builtin == BUILTIN_MIN || builtin == BUILTIN_MAX)
        return evaluate_extreme(v, e, builtin == BUILTIN_MIN ? EXPR_LT : EXPR_GT);
    const Type *type = e->args[0]->type;
    Value x = evaluate(v, e->args[0]);
    if (x.kind == VALUE_UNKNOWN)
        return x;
    if (builtin == BUILTIN_KNOWN)
        return value_bool(type->kind == TYPE_FLAGS ? (x.integer & ~(Wide)type_mask(type)) == 0
                                                   : type_constant(type, x.integer) != NULL);
    if (builtin != BUILTIN_BYTES)
        return value_function(builtin, &x);
    unsigned bytes = constant_bytes(type_constant(type, x.integer));
    return bytes ? value_int(bytes) : value_unknown();
}

/* `decisive` is the value of one operand that decides the whole. */
static Value evaluate_junction(Evaluator *v, const Expr *e, bool decisive) {
    bool unknown = false;
    for (unsigned i = 0; i < e->count; i++) {
        Value x = evaluate(v, e->args[i]);
        bool inverted = e->kind == EXPR_IMPLIES && i == 0;
        if (x.kind == VALUE_UNKNOWN)
            unknown = true;
        else if (((x.integer != 0) != inverted) == decisive)
            return value_bool(decisive);
    }
    return unknown ? value_unknown() : value_bool(!decisive);
}

static Value evaluate_choice(Evaluator *v, const Expr *e) {
    Value condition = evaluate(v, e->args[0]);
    if (condition.kind != VALUE_UNKNOWN)
        return evaluate(v, e->args[condition.integer ? 1 : 2]);
    Value x = evaluate(v, e->args[1]);
    Value y = evaluate(v, e->args[2]);
    return value_is_true(value_operate(EXPR_EQ, &x, &y)) ? x : value_unknown();
}

/* The elements that a binder has yet to visit. */
typedef struct Domain {
    bool of_bits, backwards;
    Wide from, to;
    uint64_t bits;
} Domain;

static bool domain_next(Domain *d, Wide *element) {
    if (d->of_bits ? d->bits == 0 : d->from >= d->to)
        return false;
    if (!d->of_bits) {
        *element = d->backwards ? --d->to : d->from++;
        return true;
    }
    uint64_t bit =
        d->backwards ? (uint64_t)1 << (63 - __builtin_clzll(d->bits)) : d->bits & -d->bits;
    d->bits &= ~bit;
    *element = bit;
    return true;
}

static Value evaluate_binder(Evaluator *v, const Expr *e) {
    const Expr *domain = e->args[1];
    Value first = evaluate(v, domain->args[0]);
    Value end = domain->kind == EXPR_RANGE ? evaluate(v, domain->args[1]) : first;
    if (first.kind != VALUE_INT || end.kind != VALUE_INT)
        return value_unknown();
    Domain d = {domain->kind == EXPR_BITS, e->kind == EXPR_LATEST, first.integer, end.integer,
                (uint64_t)first.integer};
    Bound bound = {e->args[0], 0, v->bound};
    Value result = e->kind == EXPR_SUM || e->kind == EXPR_LATEST
                       ? value_int(e->kind == EXPR_SUM ? 0 : -1)
                       : value_bool(e->kind == EXPR_ALL);
    unsigned unknowns = 0;
    while (domain_next(&d, &bound.value)) {
        if (v->elements++ >= ELEMENT_LIMIT || unknowns > UNKNOWN_LIMIT)
            return value_unknown();
        v->bound = &bound;
        Value x = evaluate(v, e->args[2]);
        v->bound = bound.outer;
        unknowns += x.kind == VALUE_UNKNOWN;
        if (e->kind == EXPR_SUM)
            result = value_operate(EXPR_ADD, &result, &x);
        else if (e->kind == EXPR_LATEST && !value_is_false(x))
            return x.kind == VALUE_UNKNOWN ? x : value_int(bound.value);
        else if (x.kind == VALUE_UNKNOWN)
            result = x;
        else if ((x.integer != 0) != (e->kind == EXPR_ALL) && e->kind != EXPR_LATEST)
            return x;
    }
    return result;
}

static Value evaluate_variable(const Evaluator *v, const Expr *e) {
    for (const Bound *bound = v->bound; bound; bound = bound->outer)
        if (expr_equal(bound->variable, e))
            return value_int(bound->value);
    return value_unknown();
}

static Value evaluate_binary(Evaluator *v, const Expr *e) {
    if (type_is_record(e->args[0]->type) || type_is_record(e->args[1]->type) ||
        (e->kind == EXPR_BIT_AND && e->args[0]->kind == EXPR_MEMBER &&
         e->args[0]->type->size < e->args[1]->type->size)) {
        const Expr *plain = expr_lower(v->b, e);
        if (plain != e)
            return evaluate(v, plain);
    }
    Value x = evaluate(v, e->args[0]);
    Value y = evaluate(v, e->args[1]);
    return value_operate(e->kind, &x, &y);
}

static Value evaluate_unary(Evaluator *v, const Expr *e) {
    Value x = evaluate(v, e->args[0]);
    if (x.kind == VALUE_UNKNOWN)
        return x;
    if (e->kind == EXPR_NOT)
        return value_bool(!x.integer);
    if (e->kind == EXPR_BIT_NOT)
        return value_int(~(uint64_t)x.integer);
    Value zero = value_int(0);
    return value_operate(EXPR_SUB, &zero, &x);
}

static Value evaluate(Evaluator *v, const Expr *e) {
    switch (e->kind) {
    case EXPR_BOOL:
        return value_bool(e->value != 0);
    case EXPR_INT:
    case EXPR_NULL:
    case EXPR_REAL:
    case EXPR_CONSTANT:
        return e->type->kind == TYPE_FLOAT ? (Value){.kind = VALUE_REAL, .real = e->real}
                                           : value_int(e->value);
    case EXPR_CELL:
        return v->valuation->cells ? v->valuation->cells[e->value] : value_unknown();
    case EXPR_VARIABLE:
        return evaluate_variable(v, e);
    case EXPR_NAME:
    case EXPR_THIS:
    case EXPR_UNKNOWN:
    case EXPR_RANGE:
    case EXPR_BITS:
        return value_unknown();
    case EXPR_MEMBER:
    case EXPR_INDEX:
        return evaluate_path(v, e);
    case EXPR_APPLY:
        return evaluate_apply(v, e);
    case EXPR_AND:
    case EXPR_OR:
    case EXPR_IMPLIES:
        return evaluate_junction(v, e, e->kind != EXPR_AND);
    case EXPR_IF:
        return evaluate_choice(v, e);
    case EXPR_NOT:
    case EXPR_NEGATE:
    case EXPR_BIT_NOT:
        return evaluate_unary(v, e);
    case EXPR_ALL:
    case EXPR_ANY:
    case EXPR_SUM:
    case EXPR_LATEST:
        return evaluate_binder(v, e);
    default:
        return evaluate_binary(v, e);
    }
}

Value eval(const Builder *b, const Expr *e, const Valuation *valuation) {
    static const Valuation NOTHING = {0};
    Evaluator v = {.b = b, .valuation = valuation ? valuation : &NOTHING};
    return evaluate(&v, e);
}

const Expr *eval_leaf(const Builder *b, const Expr *e, const Valuation *valuation) {
    Evaluator v = {.b = b, .valuation = valuation};
    return concrete(&v, expr_lower(b, e));
}
