/* Sorts, comparisons and arithmetic. Z3 is slow where integers and bit-vectors meet, and incomplete
 * on products, so both are avoided wherever an operand is a constant or a choice of constants. */
#include "model/translate.h"

#include <float.h>
#include <math.h>

enum { BITS_WIDTH = 64, NARROW_WIDTH = 32 };

Smt smt_int(Translator *t, Wide value) {
    Z3_sort sort = t->sorts[SORT_INT];
    Z3_ast ast = value >= INT64_MIN && value <= INT64_MAX
                     ? Z3_mk_int64(t->z3, (int64_t)value, sort)
                     : Z3_mk_numeral(t->z3, wide_text(value).digits, sort);
    return (Smt){ast, SORT_INT, value >= 0 && value <= UINT32_MAX};
}

/* Every double has a finite decimal expansion, and printf gives it exactly. */
Smt smt_real(Translator *t, double value) {
    int exponent = 0;
    frexp(value, &exponent);
    int decimals = value == floor(value) ? 0 : DBL_MANT_DIG - exponent;
    const char *digits = arena_printf(t->b.arena, "%.*f", decimals, value);
    return (Smt){Z3_mk_numeral(t->z3, digits, t->sorts[SORT_REAL]), SORT_REAL, false};
}

bool smt_constant(Translator *t, Smt x, Wide *value) {
    if (x.sort == SORT_BOOL || x.sort == SORT_REAL || !Z3_is_numeral_ast(t->z3, x.ast))
        return false;
    int64_t small = 0;
    if (Z3_get_numeral_int64(t->z3, x.ast, &small)) {
        *value = small;
        return true;
    }
    const char *digits = Z3_get_numeral_string(t->z3, x.ast);
    return wide_scan(&digits, value);
}

Z3_ast smt_has_bit(Translator *t, Smt bits, unsigned position) {
    return Z3_mk_eq(t->z3, Z3_mk_extract(t->z3, position, position, bits.ast),
                    Z3_mk_int(t->z3, 1, Z3_mk_bv_sort(t->z3, 1)));
}

/* The sum over the bits that are set: of their values, or of ones. */
static Smt sum_bits(Translator *t, Smt bits, bool weighted) {
    Z3_ast parts[BITS_WIDTH];
    unsigned width = bits.narrow ? NARROW_WIDTH : BITS_WIDTH;
    for (unsigned i = 0; i < width; i++)
        parts[i] = Z3_mk_ite(t->z3, smt_has_bit(t, bits, i),
                             smt_int(t, weighted ? (Wide)1 << i : 1).ast, smt_int(t, 0).ast);
    return (Smt){Z3_mk_add(t->z3, width, parts), SORT_INT, bits.narrow || !weighted};
}

Smt smt_popcount(Translator *t, Smt x) {
    return sum_bits(t, smt_as(t, x, SORT_BITS), false);
}

Smt smt_popcount_to_two(Translator *t, Smt x) {
    Z3_ast powers[BITS_WIDTH];
    unsigned width = x.narrow ? NARROW_WIDTH : BITS_WIDTH;
    if (x.sort == SORT_INT && !x.narrow)
        x = smt_operate(t, EXPR_MOD, x, smt_int(t, (Wide)1 << BITS_WIDTH));
    for (unsigned i = 0; i < width; i++)
        powers[i] = smt_between(t, x, (Wide)1 << i, (Wide)1 << i);
    Smt some = smt_choice(t, Z3_mk_or(t->z3, width, powers), smt_int(t, 1), smt_int(t, 2));
    return smt_choice(t, smt_between(t, x, 0, 0), smt_int(t, 0), some);
}

/* `x` as an application of this operator, or NULL. */
static Z3_app application_of(Translator *t, Smt x, Z3_decl_kind kind) {
    Z3_app app = Z3_get_ast_kind(t->z3, x.ast) == Z3_APP_AST ? Z3_to_app(t->z3, x.ast) : NULL;
    return app && Z3_get_decl_kind(t->z3, Z3_get_app_decl(t->z3, app)) == kind ? app : NULL;
}

/* Takes a choice apart if its first branch is a constant, as in the chains made from tables. */
static bool split_choice(Translator *t, Smt x, Z3_ast *condition, Smt *first, Smt *rest) {
    Z3_app app = application_of(t, x, Z3_OP_ITE);
    if (!app)
        return false;
    *condition = Z3_get_app_arg(t->z3, app, 0);
    *first = (Smt){Z3_get_app_arg(t->z3, app, 1), x.sort, x.narrow};
    *rest = (Smt){Z3_get_app_arg(t->z3, app, 2), x.sort, x.narrow};
    return Z3_is_numeral_ast(t->z3, first->ast);
}

static Smt as_bits(Translator *t, Smt x) {
    Wide value = 0;
    Z3_ast condition = NULL;
    Smt first;
    Smt rest;
    if (smt_constant(t, x, &value))
        return (Smt){Z3_mk_unsigned_int64(t->z3, (uint64_t)value, t->sorts[SORT_BITS]), SORT_BITS,
                     x.narrow};
    if (split_choice(t, x, &condition, &first, &rest))
        return smt_choice(t, condition, as_bits(t, first), as_bits(t, rest));
    Z3_ast ast = Z3_mk_int2bv(t->z3, x.narrow ? NARROW_WIDTH : BITS_WIDTH, x.ast);
    return (Smt){x.narrow ? Z3_mk_zero_ext(t->z3, BITS_WIDTH - NARROW_WIDTH, ast) : ast, SORT_BITS,
                 x.narrow};
}

Smt smt_as(Translator *t, Smt x, Sort sort) {
    Wide value = 0;
    if (x.sort == sort)
        return x;
    if (x.sort == SORT_BITS)
        x = smt_constant(t, x, &value) ? smt_int(t, value) : sum_bits(t, x, true);
    else if (x.sort == SORT_BOOL)
        x = smt_choice(t, x.ast, smt_int(t, 1), smt_int(t, 0));
    else if (x.sort == SORT_REAL)
        x = (Smt){Z3_mk_real2int(t->z3, x.ast), SORT_INT, false};
    switch (sort) {
    case SORT_BOOL:
        return (Smt){smt_compare(t, EXPR_NE, x, smt_int(t, 0)), sort, false};
    case SORT_REAL:
        return (Smt){Z3_mk_int2real(t->z3, x.ast), sort, false};
    case SORT_BITS:
        return as_bits(t, x);
    default:
        return x;
    }
}

static bool fits_bits(Translator *t, Smt x) {
    Wide value = 0;
    return x.sort == SORT_BITS || (smt_constant(t, x, &value) && value >= 0 && value <= UINT64_MAX);
}

void smt_unify(Translator *t, Smt *x, Smt *y) {
    if (x->sort == y->sort)
        return;
    Sort sort = SORT_INT;
    if (x->sort == SORT_REAL || y->sort == SORT_REAL)
        sort = SORT_REAL;
    else if (fits_bits(t, *x) && fits_bits(t, *y))
        sort = SORT_BITS;
    *x = smt_as(t, *x, sort);
    *y = smt_as(t, *y, sort);
}

/* Finds the next run of ones in `mask`, from `*high` on, as the bits from `*low` up to `*high`. */
static bool next_run(uint64_t mask, unsigned *low, unsigned *high) {
    for (*low = *high; *low < BITS_WIDTH && !(mask >> *low & 1);)
        ++*low;
    for (*high = *low; *high < BITS_WIDTH && (mask >> *high & 1);)
        ++*high;
    return *high > *low;
}

static Z3_ast run_equals(Translator *t, Smt bits, unsigned low, unsigned high, uint64_t value) {
    uint64_t part = value >> low & UINT64_MAX >> (BITS_WIDTH - (high - low));
    if (high == low + 1)
        return part ? smt_has_bit(t, bits, low) : Z3_mk_not(t->z3, smt_has_bit(t, bits, low));
    Z3_ast run = Z3_mk_extract(t->z3, high - 1, low, bits.ast);
    return Z3_mk_eq(t->z3, run,
                    Z3_mk_unsigned_int64(t->z3, part, Z3_mk_bv_sort(t->z3, high - low)));
}

/* `flags & mask == value`, the commonest test of all, is about the bits of the mask alone. Z3 is
 * quicker for being told so. */
static Z3_ast equal(Translator *t, Smt x, Smt y) {
    Z3_app masked = application_of(t, x, Z3_OP_BAND);
    Wide mask = 0;
    Wide value = 0;
    if (!masked || !smt_constant(t, y, &value) ||
        !smt_constant(t, (Smt){Z3_get_app_arg(t->z3, masked, 1), SORT_BITS, false}, &mask) ||
        !mask || value & ~mask)
        return Z3_mk_eq(t->z3, x.ast, y.ast);
    Smt flags = {Z3_get_app_arg(t->z3, masked, 0), SORT_BITS, false};
    Z3_ast parts[BITS_WIDTH];
    unsigned count = 0;
    for (unsigned low = 0, high = 0; next_run((uint64_t)mask, &low, &high);)
        parts[count++] = run_equals(t, flags, low, high, (uint64_t)value);
    return count == 1 ? parts[0] : Z3_mk_and(t->z3, count, parts);
}

Z3_ast smt_compare(Translator *t, ExprKind kind, Smt x, Smt y) {
    smt_unify(t, &x, &y);
    bool bits = x.sort == SORT_BITS;
    switch (kind) {
    case EXPR_EQ:
        return equal(t, x, y);
    case EXPR_NE:
        return Z3_mk_not(t->z3, equal(t, x, y));
    case EXPR_LT:
        return (bits ? Z3_mk_bvult : Z3_mk_lt)(t->z3, x.ast, y.ast);
    case EXPR_LE:
        return (bits ? Z3_mk_bvule : Z3_mk_le)(t->z3, x.ast, y.ast);
    case EXPR_GT:
        return (bits ? Z3_mk_bvugt : Z3_mk_gt)(t->z3, x.ast, y.ast);
    default:
        return (bits ? Z3_mk_bvuge : Z3_mk_ge)(t->z3, x.ast, y.ast);
    }
}

Z3_ast smt_between(Translator *t, Smt x, Wide least, Wide most) {
    if (least == most)
        return smt_compare(t, EXPR_EQ, x, smt_int(t, least));
    return smt_and(t, smt_compare(t, EXPR_GE, x, smt_int(t, least)),
                   smt_compare(t, EXPR_LE, x, smt_int(t, most)));
}

/* An integer's bits under a constant mask, a run of ones at a time. */
static Smt mask_integer(Translator *t, Smt x, uint64_t mask) {
    Smt sum = smt_int(t, 0);
    mask &= x.narrow ? UINT32_MAX : UINT64_MAX;
    for (unsigned low = 0, high = 0; next_run(mask, &low, &high);) {
        Smt run = smt_operate(t, EXPR_SUB, smt_operate(t, EXPR_MOD, x, smt_int(t, (Wide)1 << high)),
                              smt_operate(t, EXPR_MOD, x, smt_int(t, (Wide)1 << low)));
        sum = smt_operate(t, EXPR_ADD, sum, run);
    }
    sum.narrow = mask <= UINT32_MAX;
    return sum;
}

static Smt operate_bits(Translator *t, ExprKind kind, Smt x, Smt y) {
    Wide left = 0;
    Wide right = 0;
    bool left_known = smt_constant(t, x, &left);
    bool right_known = smt_constant(t, y, &right);
    if (left_known && right_known)
        return smt_int(t, (uint64_t)(kind == EXPR_BIT_AND ? left & right : left | right));
    if (kind == EXPR_BIT_AND && x.sort == SORT_INT && right_known)
        return mask_integer(t, x, (uint64_t)right);
    if (kind == EXPR_BIT_AND && y.sort == SORT_INT && left_known)
        return mask_integer(t, y, (uint64_t)left);
    Z3_ast a = smt_as(t, x, SORT_BITS).ast;
    Z3_ast b = smt_as(t, y, SORT_BITS).ast;
    if (kind == EXPR_BIT_AND)
        return (Smt){Z3_mk_bvand(t->z3, a, b), SORT_BITS, x.narrow || y.narrow};
    return (Smt){Z3_mk_bvor(t->z3, a, b), SORT_BITS, x.narrow && y.narrow};
}

static bool is_variable(Translator *t, Smt x) {
    return !Z3_is_numeral_ast(t->z3, Z3_simplify(t->z3, x.ast));
}

/* An uninterpreted function in place of an operation that is not linear. */
static Smt uninterpreted(Translator *t, const char *name, Smt x, Smt y, Sort sort) {
    Smt args[] = {smt_as(t, x, sort), smt_as(t, y, sort)};
    return smt_function(t, name, COUNT_OF(args), args, sort);
}

static Smt modulo(Translator *t, Smt x, Smt y) {
    Wide divisor = 0;
    Smt rest = {Z3_mk_mod(t->z3, x.ast, y.ast), SORT_INT, x.narrow};
    if (smt_constant(t, y, &divisor))
        return divisor == 0 ? x : rest;
    if (t->linear)
        return uninterpreted(t, "_ % _", x, y, SORT_INT);
    return smt_choice(t, smt_compare(t, EXPR_EQ, y, smt_int(t, 0)), x, rest);
}

/* Z3's division rounds down only for a positive divisor. */
Smt smt_floor_divide(Translator *t, Smt x, Smt y) {
    Z3_ast condition = NULL;
    Smt first;
    Smt rest;
    if (split_choice(t, y, &condition, &first, &rest))
        return smt_choice(t, condition, smt_floor_divide(t, x, first),
                          smt_floor_divide(t, x, rest));
    if (t->linear && is_variable(t, y))
        return uninterpreted(t, "floor(_ / _)", x, y, SORT_INT);
    Smt quotient = {Z3_mk_div(t->z3, x.ast, y.ast), SORT_INT, false};
    if (y.narrow)
        return quotient;
    Z3_ast negated =
        Z3_mk_div(t->z3, Z3_mk_unary_minus(t->z3, x.ast), Z3_mk_unary_minus(t->z3, y.ast));
    return smt_choice(t, smt_compare(t, EXPR_GE, y, smt_int(t, 0)), quotient,
                      (Smt){negated, SORT_INT, false});
}

static bool fold(ExprKind kind, Wide x, Wide y, Wide *result) {
    return (kind == EXPR_ADD && !__builtin_add_overflow(x, y, result)) ||
           (kind == EXPR_SUB && !__builtin_sub_overflow(x, y, result)) ||
           (kind == EXPR_MUL && !__builtin_mul_overflow(x, y, result));
}

static Smt operate_numbers(Translator *t, ExprKind kind, Smt x, Smt y) {
    Sort sort =
        kind == EXPR_DIV || x.sort == SORT_REAL || y.sort == SORT_REAL ? SORT_REAL : SORT_INT;
    if (kind == EXPR_MOD)
        return modulo(t, smt_as(t, x, SORT_INT), smt_as(t, y, SORT_INT));
    if (t->linear && kind == EXPR_DIV && is_variable(t, y))
        return uninterpreted(t, "_ / _", x, y, sort);
    if (t->linear && kind == EXPR_MUL && is_variable(t, x) && is_variable(t, y))
        return Z3_get_ast_id(t->z3, x.ast) < Z3_get_ast_id(t->z3, y.ast)
                   ? uninterpreted(t, "_ * _", x, y, sort)
                   : uninterpreted(t, "_ * _", y, x, sort);
    Z3_ast args[] = {smt_as(t, x, sort).ast, smt_as(t, y, sort).ast};
    if (kind == EXPR_DIV)
        return (Smt){Z3_mk_div(t->z3, args[0], args[1]), sort, false};
    if (kind == EXPR_MUL)
        return (Smt){Z3_mk_mul(t->z3, 2, args), sort, false};
    return (Smt){(kind == EXPR_ADD ? Z3_mk_add : Z3_mk_sub)(t->z3, 2, args), sort, false};
}

Smt smt_operate(Translator *t, ExprKind kind, Smt x, Smt y) {
    if (kind == EXPR_BIT_AND || kind == EXPR_BIT_OR)
        return operate_bits(t, kind, x, y);
    Wide left = 0;
    Wide right = 0;
    Wide result = 0;
    bool left_known = smt_constant(t, x, &left);
    bool right_known = smt_constant(t, y, &right);
    if (left_known && right_known && fold(kind, left, right, &result))
        return smt_int(t, result);
    Z3_ast condition = NULL;
    Smt first;
    Smt rest;
    bool linear = kind < EXPR_MUL || right_known || (left_known && kind == EXPR_MUL);
    if (!linear && split_choice(t, y, &condition, &first, &rest))
        return smt_choice(t, condition, smt_operate(t, kind, x, first),
                          smt_operate(t, kind, x, rest));
    if (!linear && kind == EXPR_MUL && split_choice(t, x, &condition, &first, &rest))
        return smt_choice(t, condition, smt_operate(t, kind, first, y),
                          smt_operate(t, kind, rest, y));
    return operate_numbers(t, kind, x, y);
}
