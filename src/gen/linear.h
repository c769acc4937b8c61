/* Keeps Z3 within linear arithmetic, where it is quick and its limit of effort works. Each product,
 * quotient or remainder of two variables, and each look-up in the format table, is replaced by a
 * stand-in. Lemmas, all of them true, tie a stand-in to its term at the values that a search meets.
 */
#ifndef VKEDGE_GEN_LINEAR_H
#define VKEDGE_GEN_LINEAR_H

#include "gen/fold.h"

typedef struct StandIn {
    const Expr *cell;
    const Expr *term;
    const Expr *left, *right; /* its operands; `left` is NULL for a function of `right` alone */
    size_t seen;              /* the latest epoch in which its first lemmas were stated */
} StandIn;

typedef VEC(StandIn *) StandIns;

typedef struct Linearizer {
    Folder *f;
    Map forms;
    StandIns stand_ins;
    size_t epoch; /* counts the times that Z3 has been reset */
} Linearizer;

const Expr *linear_form(Linearizer *l, const Expr *e);
/* The stand-ins that a linear form holds itself. */
StandIns linear_stand_ins(Linearizer *l, const Expr *form);
/* What holds of a stand-in whatever the values are. */
const Expr *linear_axioms(Linearizer *l, const StandIn *s);
/* Makes it exact where an operand is what it is under `values`. */
const Expr *linear_lemmas(Linearizer *l, const StandIn *s, const Value *values);
/* That an operand is what it is under `values`. */
const Expr *linear_fixed(Linearizer *l, const Expr *operand, const Value *values);
/* Where the evaluator can compute it. */
const Expr *linear_computable(Linearizer *l, const StandIn *s);
/* The whole table, for a look-up. */
const Expr *linear_definition(Linearizer *l, const StandIn *s);

#endif
