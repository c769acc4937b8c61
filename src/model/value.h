/* Arithmetic on values. An unknown operand gives an unknown result. */
#ifndef VKEDGE_MODEL_VALUE_H
#define VKEDGE_MODEL_VALUE_H

#include "model/eval.h"
#include "model/terms.h"

/* pow2 and log2 are computed up to this exponent. */
enum { EXPONENT_LIMIT = 64 };

static inline Value value_unknown(void) {
    return (Value){.kind = VALUE_UNKNOWN};
}

static inline Value value_bool(bool truth) {
    return (Value){.kind = VALUE_BOOL, .integer = truth};
}

static inline Value value_int(Wide integer) {
    return (Value){.kind = VALUE_INT, .integer = integer};
}

static inline Value value_real(double real) {
    return (Value){.kind = VALUE_REAL, .real = real};
}

/* For the comparisons, and the arithmetic and bit operators with two operands. */
Value value_operate(ExprKind kind, const Value *x, const Value *y);
/* For abs, floor, ceil, log2, pow2 and popcount. */
Value value_function(Builtin builtin, const Value *x);

#endif
