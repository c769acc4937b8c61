/* Satisfiability of formulas, by Z3. Each leaf is bounded by its C type. Answers depend on the
 * queries alone: effort is limited by steps, never by time. */
#ifndef VKEDGE_MODEL_SOLVER_H
#define VKEDGE_MODEL_SOLVER_H

#include "base/text.h"
#include "model/eval.h"

typedef struct Solver Solver;
typedef enum Answer { ANSWER_UNSAT, ANSWER_SAT, ANSWER_UNKNOWN } Answer;

/* Translations are cached by the address of each Expr, so what is given to a solver must outlive
 * it. Creating one is costly; solver_reset is cheap. */
Solver *solver_new(const Builder *b);
void solver_free(Solver *solver);
/* Forgets every assertion. */
void solver_reset(Solver *solver);
void solver_push(Solver *solver);
void solver_pop(Solver *solver);
void solver_assert(Solver *solver, const Expr *formula);

/* `assumptions` are any formulas. After ANSWER_UNSAT, `in_core` (which may be NULL) marks a subset
 * of them that cannot hold together with the assertions. */
Answer solver_check(Solver *solver, size_t count, const Expr *const *assumptions, bool *in_core);
/* The value of a quantifier-free formula or leaf, after ANSWER_SAT. */
Value solver_value(Solver *solver, const Expr *e);
/* The assertions as an SMT-LIB 2 script. */
void solver_print(Solver *solver, Text *out);

#endif
