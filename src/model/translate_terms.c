/* The built-in terms that are computed from their arguments and vk.xml. Where the evaluator has no
 * value, the result is an uninterpreted function of the arguments. */
#include "model/tables.h"
#include "model/translate.h"
#include "model/value.h"

#include <stdlib.h>

enum { PLANE_LIMIT = 3, NARROW_WIDTH = 32 };

typedef struct Entry {
    Wide key, value;
} Entry;

typedef VEC(Entry) Entries;

static int compare_entries(const void *left, const void *right) {
    const Entry *x = left;
    const Entry *y = right;
    if (x->value != y->value)
        return x->value < y->value ? -1 : 1;
    return (x->key > y->key) - (x->key < y->key);
}

/* Whether `x` is the key of one of the sorted entries, a run of keys at a time. */
static Z3_ast among(Translator *t, Smt x, const Entry *entries, size_t count) {
    Asts runs = {0};
    for (size_t first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count && entries[last + 1].key <= entries[last].key + 1)
            last++;
        VEC_PUSH(t->b.arena, &runs, smt_between(t, x, entries[first].key, entries[last].key));
    }
    if (runs.count < 2)
        return runs.count ? runs.items[0] : Z3_mk_false(t->z3);
    return Z3_mk_or(t->z3, (unsigned)runs.count, runs.items);
}

static void sort_entries(Entries *table) {
    if (table->count > 0)
        qsort(table->items, table->count, sizeof(Entry), compare_entries);
}

/* A chain of choices, one for each value in the table. */
static Smt look_up(Translator *t, Smt x, Entries *table, Smt otherwise) {
    Wide key = 0;
    if (smt_constant(t, x, &key)) {
        for (size_t i = 0; i < table->count; i++)
            if (table->items[i].key == key)
                return smt_int(t, table->items[i].value);
        return otherwise;
    }
    sort_entries(table);
    for (size_t first = 0, end = 0; first < table->count; first = end) {
        while (end < table->count && table->items[end].value == table->items[first].value)
            end++;
        otherwise = smt_choice(t, among(t, x, table->items + first, end - first),
                               smt_int(t, table->items[first].value), otherwise);
    }
    return otherwise;
}

static Smt format_column(Translator *t, Smt format, const Member *member, Wide plane) {
    const Registry *registry = t->b.registry;
    Wide usual = 0;
    Wide value = 0;
    if (smt_constant(t, format, &value) && format_member(registry, value, member, plane, &value))
        return smt_int(t, value);
    format_member(registry, -1, member, plane, &usual);
    Entries table = {0};
    for (size_t i = 0; i < registry->formats.count; i++) {
        const Constant *constant = registry->formats.items[i]->constant;
        if (constant && format_member(registry, constant->value, member, plane, &value) &&
            value != usual)
            VEC_PUSH(t->b.arena, &table, (Entry){constant->value, value});
    }
    return look_up(t, format, &table, smt_int(t, usual));
}

Smt translate_path(Translator *t, const Expr *e) {
    FormatQuery query;
    Wide plane = 0;
    Wide ignored = 0;
    if (!format_query(e, &query) || !format_member(t->b.registry, -1, query.member, 0, &ignored))
        return translate_leaf(t, e);
    Smt format = translate(t, query.format);
    Smt index = query.plane ? translate(t, query.plane) : smt_int(t, 0);
    if (smt_constant(t, index, &plane))
        return format_column(t, format, query.member, plane);
    Smt result = format_column(t, format, query.member, PLANE_LIMIT);
    for (plane = 0; plane < PLANE_LIMIT; plane++)
        result = smt_choice(t, smt_between(t, index, plane, plane),
                            format_column(t, format, query.member, plane), result);
    return result;
}

static Smt translate_known(Translator *t, const Type *type, Smt x) {
    if (type->kind == TYPE_FLAGS) {
        Smt others = smt_operate(t, EXPR_BIT_AND, x, smt_int(t, ~type_mask(type)));
        return (Smt){smt_between(t, others, 0, 0), SORT_BOOL, false};
    }
    Entries table = {0};
    for (size_t i = 0; i < type->values.count; i++)
        VEC_PUSH(t->b.arena, &table, (Entry){type->values.items[i]->value, 0});
    sort_entries(&table);
    return (Smt){among(t, x, table.items, table.count), SORT_BOOL, false};
}

static Smt translate_bytes(Translator *t, const Type *type, Smt x) {
    Entries table = {0};
    for (size_t i = 0; i < type->values.count; i++) {
        unsigned bytes = constant_bytes(type->values.items[i]);
        if (bytes)
            VEC_PUSH(t->b.arena, &table, (Entry){type->values.items[i]->value, bytes});
    }
    const char *name = arena_printf(t->b.arena, "bytes(%s)", type->name);
    return look_up(t, x, &table, smt_function(t, name, 1, &x, SORT_INT));
}

static Smt translate_exponent(Translator *t, Builtin builtin, Smt x) {
    Value known = value_int(0);
    if (smt_constant(t, x, &known.integer)) {
        known = value_function(builtin, &known);
        if (known.kind == VALUE_INT)
            return smt_int(t, known.integer);
    }
    Smt result = smt_function(t, builtin == BUILTIN_POW2 ? "pow2(_)" : "log2(_)", 1, &x, SORT_INT);
    for (int i = EXPONENT_LIMIT; i >= 0; i--) {
        Wide power = (Wide)1 << i;
        if (builtin == BUILTIN_POW2)
            result = smt_choice(t, smt_between(t, x, i, i), smt_int(t, power), result);
        else if (!x.narrow || power <= UINT32_MAX)
            result = smt_choice(t, smt_between(t, x, power, 2 * power - 1), smt_int(t, i), result);
    }
    return result;
}

static Smt negated(Translator *t, Smt x) {
    return smt_operate(t, EXPR_SUB, smt_int(t, 0), x);
}

/* floor(x / pow2(n)) of a 32-bit x, as in the extent of a mip level. One symbol with bounds for
 * each n is far cheaper than a division for each. */
static Smt translate_shift(Translator *t, Smt x, Smt n) {
    Smt zero = smt_int(t, 0);
    Smt result = smt_function(t, "floor(_ / pow2(_))", 2, (Smt[]){x, n}, SORT_INT);
    Z3_ast cases[NARROW_WIDTH + 1];
    for (unsigned i = 0; i < NARROW_WIDTH; i++) {
        Smt multiple = smt_operate(t, EXPR_MUL, result, smt_int(t, (Wide)1 << i));
        Smt rest = smt_operate(t, EXPR_SUB, x, multiple);
        Z3_ast applies = smt_between(t, n, i, i);
        cases[i] = Z3_mk_implies(t->z3, applies, smt_between(t, rest, 0, ((Wide)1 << i) - 1));
    }
    Z3_ast is_far = smt_compare(t, EXPR_GE, n, smt_int(t, NARROW_WIDTH));
    cases[NARROW_WIDTH] = Z3_mk_implies(t->z3, is_far, smt_compare(t, EXPR_EQ, result, zero));
    smt_axiom(t, Z3_mk_and(t->z3, COUNT_OF(cases), cases));
    return result;
}

/* ceil(x) is -floor(-x). */
static Smt translate_rounding(Translator *t, const Expr *e, bool up) {
    Smt x = translate(t, e->kind == EXPR_DIV ? e->args[0] : e);
    if (e->kind == EXPR_DIV && !up && x.narrow && x.sort == SORT_INT &&
        expr_is_builtin(e->args[1], BUILTIN_POW2) && !t->reading && !smt_under_quantifier(t)) {
        Smt n = smt_as(t, translate(t, e->args[1]->args[0]), SORT_INT);
        if (!Z3_is_numeral_ast(t->z3, n.ast))
            return translate_shift(t, x, n);
    }
    Smt divisor = e->kind == EXPR_DIV ? translate(t, e->args[1]) : (Smt){0};
    if (!divisor.ast && x.sort != SORT_REAL)
        return x;
    x = up ? negated(t, x) : x;
    if (divisor.ast && x.sort != SORT_REAL && divisor.sort != SORT_REAL)
        x = smt_floor_divide(t, smt_as(t, x, SORT_INT), smt_as(t, divisor, SORT_INT));
    else
        x = smt_as(t, divisor.ast ? smt_operate(t, EXPR_DIV, x, divisor) : x, SORT_INT);
    return up ? negated(t, x) : x;
}

static Smt translate_extreme(Translator *t, const Expr *e, ExprKind better) {
    Smt best = translate(t, e->args[0]);
    for (unsigned i = 1; i < e->count; i++) {
        Smt next = translate(t, e->args[i]);
        best = smt_choice(t, smt_compare(t, better, next, best), next, best);
    }
    return best;
}

Smt translate_computed(Translator *t, const Expr *e) {
    const Expr *arg = e->args[0];
    Builtin builtin = e->term->builtin;
    switch (builtin) {
    case BUILTIN_KNOWN:
        return translate_known(t, arg->type, translate(t, arg));
    case BUILTIN_SIZEOF:
        return smt_int(t, arg->type->size);
    case BUILTIN_BYTES:
        return translate_bytes(t, arg->type, translate(t, arg));
    case BUILTIN_MIN:
    case BUILTIN_MAX:
        return translate_extreme(t, e, builtin == BUILTIN_MIN ? EXPR_LT : EXPR_GT);
    case BUILTIN_ABS: {
        Smt x = translate(t, arg);
        return smt_choice(t, smt_compare(t, EXPR_GE, x, smt_int(t, 0)), x, negated(t, x));
    }
    case BUILTIN_FLOOR:
    case BUILTIN_CEIL:
        return translate_rounding(t, arg, builtin == BUILTIN_CEIL);
    case BUILTIN_LOG2:
    case BUILTIN_POW2:
        return translate_exponent(t, builtin, translate_rounding(t, arg, false));
    case BUILTIN_POPCOUNT:
        return smt_popcount(t, translate(t, arg));
    default:
        return translate_leaf(t, e);
    }
}
