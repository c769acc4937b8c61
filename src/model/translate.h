/* Formulas as terms of Z3: integers for numbers, 64-bit vectors for flags. Internal to the solver.
 */
#ifndef VKEDGE_MODEL_TRANSLATE_H
#define VKEDGE_MODEL_TRANSLATE_H

#include "model/terms.h"

#include <z3.h>

typedef enum Sort { SORT_BOOL, SORT_INT, SORT_REAL, SORT_BITS, SORT_COUNT } Sort;

typedef struct Smt {
    Z3_ast ast;
    Sort sort;
    bool narrow; /* known to lie between 0 and 2^32 - 1 */
} Smt;

typedef struct SmtBinding {
    const Expr *variable;
    Smt value;
    bool quantified; /* as opposed to one element of a domain that is written out */
    const struct SmtBinding *outer;
} SmtBinding;

typedef VEC(Z3_ast) Asts;

typedef struct Translator {
    Z3_context z3;
    Z3_sort sorts[SORT_COUNT];
    Builder b;         /* its arena lasts until the solver is reset */
    Map cache, stated; /* by Expr; the axioms, by Z3_ast */
    Asts axioms;       /* what holds of the leaves met so far */
    Asts lengths;      /* of the ranges of quantifiers */
    const SmtBinding *bound;
    unsigned open_uses; /* counts the uses of quantified variables */
    unsigned serial;    /* numbers the symbols that have no name */
    unsigned unknowns;  /* counts the EXPR_UNKNOWNs that are met */
    bool share_unknowns, linear;
    bool reading; /* a model is being read: no axiom can be added */
} Translator;

/* translate.c */

/* `e` is in the form that expr_lower gives. */
Smt translate(Translator *t, const Expr *e);
void smt_axiom(Translator *t, Z3_ast axiom);
bool smt_under_quantifier(const Translator *t);
Z3_ast smt_and(Translator *t, Z3_ast x, Z3_ast y);
Smt smt_choice(Translator *t, Z3_ast condition, Smt x, Smt y);

/* translate_numbers.c */

Smt smt_int(Translator *t, Wide value);
Smt smt_real(Translator *t, double value);
/* False where `x` is no integer or bit-vector constant. */
bool smt_constant(Translator *t, Smt x, Wide *value);
Smt smt_as(Translator *t, Smt x, Sort sort);
/* Converts one or both to the sort that they have in common. */
void smt_unify(Translator *t, Smt *x, Smt *y);
Z3_ast smt_compare(Translator *t, ExprKind kind, Smt x, Smt y);
Z3_ast smt_between(Translator *t, Smt x, Wide least, Wide most);
Z3_ast smt_has_bit(Translator *t, Smt bits, unsigned position);
Smt smt_popcount(Translator *t, Smt x);
/* min(popcount(x), 2). */
Smt smt_popcount_to_two(Translator *t, Smt x);
/* For the arithmetic and bit operators with two operands. */
Smt smt_operate(Translator *t, ExprKind kind, Smt x, Smt y);
/* floor(x / y) of integers. */
Smt smt_floor_divide(Translator *t, Smt x, Smt y);

/* translate_terms.c */

/* A built-in term that is computed from its arguments. */
Smt translate_computed(Translator *t, const Expr *e);
Smt translate_path(Translator *t, const Expr *e);

/* translate_leaves.c */

Sort smt_sort_of(const Expr *e);
Smt smt_function(Translator *t, const char *name, unsigned count, const Smt *args, Sort sort);
Smt translate_leaf(Translator *t, const Expr *e);
/* A function of the bound variables that is known by the text of `e` alone. */
Smt translate_opaque(Translator *t, const Expr *e);

#endif
