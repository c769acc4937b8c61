#include "model/value.h"

#include "model/typing.h"

#include <math.h>
#include <string.h>

/* Above this, a double does not fit a Wide. */
static const double WIDE_REACH = 1e38;

static double real_of(const Value *x) {
    return x->kind == VALUE_REAL ? x->real : (double)x->integer;
}

/* 0 where the value is no exact fraction. */
static Wide denominator_of(const Value *x) {
    return x->kind == VALUE_REAL ? x->denominator : 1;
}

static Value inexact(double real) {
    return isfinite(real) ? (Value){.kind = VALUE_REAL, .real = real} : value_unknown();
}

static Value fraction(Wide numerator, Wide denominator) {
    Value value = inexact((double)numerator / (double)denominator);
    if (denominator < 0 && (__builtin_sub_overflow(0, numerator, &numerator) ||
                            __builtin_sub_overflow(0, denominator, &denominator)))
        return value;
    if (denominator <= UINT64_MAX) {
        value.integer = numerator;
        value.denominator = (uint64_t)denominator;
    }
    return value;
}

static Value compared(ExprKind kind, int order) {
    switch (kind) {
    case EXPR_EQ:
        return value_bool(order == 0);
    case EXPR_NE:
        return value_bool(order != 0);
    case EXPR_LT:
        return value_bool(order < 0);
    case EXPR_LE:
        return value_bool(order <= 0);
    case EXPR_GT:
        return value_bool(order > 0);
    default:
        return value_bool(order >= 0);
    }
}

static Wide remainder_of(Wide x, Wide y) {
    if (y == 0 || y == -1)
        return y == 0 ? x : 0;
    Wide rest = x % y;
    if (rest >= 0)
        return rest;
    return y > 0 ? rest + y : rest - y;
}

static Value operate_integers(ExprKind kind, Wide x, Wide y) {
    Wide result = 0;
    switch (kind) {
    case EXPR_ADD:
        return __builtin_add_overflow(x, y, &result) ? value_unknown() : value_int(result);
    case EXPR_SUB:
        return __builtin_sub_overflow(x, y, &result) ? value_unknown() : value_int(result);
    case EXPR_MUL:
        return __builtin_mul_overflow(x, y, &result) ? value_unknown() : value_int(result);
    case EXPR_DIV:
        return y == 0 ? value_unknown() : fraction(x, y);
    case EXPR_MOD:
        return value_int(remainder_of(x, y));
    case EXPR_BIT_AND:
        return value_int((uint64_t)x & (uint64_t)y);
    case EXPR_BIT_OR:
        return value_int((uint64_t)x | (uint64_t)y);
    default:
        return compared(kind, (x > y) - (x < y));
    }
}

/* Unknown where an operand is inexact or a product overflows. */
static Value operate_fractions(ExprKind kind, const Value *x, const Value *y) {
    Wide below = 0;
    Wide left = 0;
    Wide right = 0;
    if (__builtin_mul_overflow(denominator_of(x), denominator_of(y), &below) || below == 0 ||
        __builtin_mul_overflow(x->integer, denominator_of(y), &left) ||
        __builtin_mul_overflow(y->integer, denominator_of(x), &right))
        return value_unknown();
    Value result = kind == EXPR_MUL ? operate_integers(kind, x->integer, y->integer)
                                    : operate_integers(kind, left, right);
    return result.kind == VALUE_INT ? fraction(result.integer, below) : result;
}

static Value operate_reals(ExprKind kind, double x, double y) {
    switch (kind) {
    case EXPR_ADD:
        return inexact(x + y);
    case EXPR_SUB:
        return inexact(x - y);
    case EXPR_MUL:
        return inexact(x * y);
    case EXPR_DIV:
        return y == 0 ? value_unknown() : inexact(x / y);
    default:
        return isunordered(x, y) ? value_bool(kind == EXPR_NE) : compared(kind, (x > y) - (x < y));
    }
}

Value value_operate(ExprKind kind, const Value *x, const Value *y) {
    if (x->kind == VALUE_UNKNOWN || y->kind == VALUE_UNKNOWN)
        return value_unknown();
    if (x->kind != VALUE_REAL && y->kind != VALUE_REAL)
        return operate_integers(kind, x->integer, y->integer);
    if (kind >= EXPR_MOD)
        return value_unknown();
    Value exact = operate_fractions(kind, x, y);
    return exact.kind != VALUE_UNKNOWN ? exact : operate_reals(kind, real_of(x), real_of(y));
}

static Value rounded(const Value *x, bool up) {
    Wide below = denominator_of(x);
    if (below == 0)
        return fabs(x->real) < WIDE_REACH ? value_int((Wide)(up ? ceil(x->real) : floor(x->real)))
                                          : value_unknown();
    Wide rest = x->integer % below;
    return value_int(x->integer / below + (up ? rest > 0 : -(rest < 0)));
}

static Value logarithm(Value x) {
    if (x.kind == VALUE_UNKNOWN || x.integer < 1 || x.integer >> EXPONENT_LIMIT > 1)
        return value_unknown();
    int exponent = 0;
    while (x.integer >> exponent > 1)
        exponent++;
    return value_int(exponent);
}

Value value_function(Builtin builtin, const Value *x) {
    if (x->kind == VALUE_UNKNOWN)
        return *x;
    Value zero = value_int(0);
    switch (builtin) {
    case BUILTIN_ABS:
        return real_of(x) < 0 ? value_operate(EXPR_SUB, &zero, x) : *x;
    case BUILTIN_FLOOR:
    case BUILTIN_CEIL:
        return rounded(x, builtin == BUILTIN_CEIL);
    case BUILTIN_LOG2:
        return logarithm(rounded(x, false));
    case BUILTIN_POW2:
        return x->integer >= 0 && x->integer <= EXPONENT_LIMIT ? value_int((Wide)1 << x->integer)
                                                               : value_unknown();
    case BUILTIN_POPCOUNT:
        return value_int(__builtin_popcountll((uint64_t)x->integer));
    default:
        return value_unknown();
    }
}

static const Expr *named_bits(const Builder *b, const Type *type, uint64_t bits) {
    const Expr *all = NULL;
    for (uint64_t rest = bits; rest; rest &= rest - 1) {
        const Expr *bit = expr_constant(b, type_constant(type, rest & -rest));
        if (!bit)
            return NULL;
        all = all ? expr_binary(b, EXPR_BIT_OR, all, bit) : bit;
    }
    return all;
}

/* VK_WHOLE_SIZE and its like: the greatest value of a type, where one name is usual for it. */
static const Constant *sentinel(const Builder *b, const Type *type, Wide value) {
    if (strcmp(type->name, "VkBool32") == 0 && (value == 0 || value == 1))
        return registry_constant(b->registry, value ? "VK_TRUE" : "VK_FALSE");
    const Constant *whole = registry_constant(b->registry, "VK_WHOLE_SIZE");
    return whole && whole->value == value && strcmp(type->name, "VkDeviceSize") == 0 ? whole : NULL;
}

const Expr *value_expr(const Builder *b, const Type *type, unsigned depth, Value value) {
    if (value.kind == VALUE_UNKNOWN)
        return NULL;
    if (value.kind != VALUE_INT)
        return value.kind == VALUE_BOOL ? expr_bool(b, value.integer) : expr_real(b, value.real);
    if (depth > 0 || type->kind == TYPE_HANDLE || type_is_record(type))
        return value.integer == 0 ? expr_null(b) : expr_int(b, value.integer);
    const Expr *named = NULL;
    if (type->kind == TYPE_INT)
        named = expr_constant(b, sentinel(b, type, value.integer));
    else if (type->kind == TYPE_ENUM || (type_is_mask(type) && value.integer != 0))
        named = expr_constant(b, type_constant(type, value.integer));
    if (!named && type_is_mask(type))
        named = named_bits(b, type, (uint64_t)value.integer);
    return named ? named : expr_typed_int(b, type, value.integer);
}
