/* The evaluator: the value of a formula, given the values of its leaves. It is three-valued, and
 * shares no logic with the translation to Z3, so that each checks the other. */
#ifndef VKEDGE_MODEL_EVAL_H
#define VKEDGE_MODEL_EVAL_H

#include "model/expr.h"

typedef enum ValueKind { VALUE_UNKNOWN, VALUE_BOOL, VALUE_INT, VALUE_REAL } ValueKind;

typedef struct Value {
    ValueKind kind;
    Wide integer; /* 0 or 1 for a VALUE_BOOL */
    double real;
    uint64_t denominator; /* if not 0, a VALUE_REAL is exactly `integer` over this */
} Value;

typedef struct Valuation {
    const Value *cells; /* the value of each EXPR_CELL, by number; or NULL */
    /* The value of any other leaf, whose indices and variables have been replaced by numbers. A
     * pointer's value is 0 for NULL. May be NULL: such leaves are then unknown. */
    Value (*leaf)(void *user, const Expr *leaf);
    void *user;
} Valuation;

/* Unknown are: a division by zero, integers beyond 127 bits, pow2 and log2 outside 2^0 to 2^64,
 * and a binder that 65,536 elements, or more than 64 unknown ones, leave open. `x % 0` is x.
 * Allocates from b->arena only for binders, defined terms and calls of `leaf`. */
Value eval(const Builder *b, const Expr *e, const Valuation *valuation);

/* A path or term as `leaf` is given it; NULL where an index or a choice in it is unknown. */
const Expr *eval_leaf(const Builder *b, const Expr *e, const Valuation *valuation);
/* A value as a formula of that type, by name where vk.xml has one. NULL for an unknown value. */
const Expr *value_expr(const Builder *b, const Type *type, unsigned depth, Value value);

static inline bool value_is_true(Value value) {
    return value.kind == VALUE_BOOL && value.integer;
}

static inline bool value_is_false(Value value) {
    return value.kind == VALUE_BOOL && !value.integer;
}

#endif
