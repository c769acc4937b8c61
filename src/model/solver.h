/* Satisfiability of formulas, by Z3. Each leaf is bounded by its C type. Answers depend on the
 * queries alone: effort is limited by steps, never by time. */
#ifndef VKEDGE_MODEL_SOLVER_H
#define VKEDGE_MODEL_SOLVER_H

#include "base/text.h"
#include "model/eval.h"

typedef struct Solver Solver;
typedef enum Answer { ANSWER_UNSAT, ANSWER_SAT, ANSWER_UNKNOWN } Answer;

/* Translations are cached by the address of each Expr, so what is given to a solver must live until
 * solver_reset. Creating one is costly; solver_reset is cheap. Which of several models is found may
 * depend on all that the solver was asked since solver_new.
 *
 * A leaf is known by its text, so formulas of two revisions can meet in one solver: names are taken
 * as `b`'s revision spells them. Paths and terms are uninterpreted functions of their indices and
 * scalar arguments. Each occurrence of an EXPR_UNKNOWN is a leaf of its own. */
Solver *solver_new(const Builder *b);
void solver_free(Solver *solver);
/* Promises formulas over cells alone. They need no lowering, which would unfold their shared parts.
 */
void solver_expect_cells(Solver *solver);
/* Forgets every assertion. */
void solver_reset(Solver *solver);
/* The steps that one check may take before it answers ANSWER_UNKNOWN. */
enum { SOLVER_DEFAULT_EFFORT = 400000 };
void solver_set_effort(Solver *solver, unsigned steps);
/* Makes EXPR_UNKNOWNs with the same words one leaf, as suits two revisions of one sentence. Call it
 * before the first formula after a reset. */
void solver_share_unknowns(Solver *solver, bool share);
/* Leaves products and quotients of two variables uninterpreted. Z3 may spend seconds on them
 * whatever the effort. What is unsatisfiable this way is so in truth, but a model may be wrong,
 * which solver_witness notices. Call it before the first formula after a reset. */
void solver_stay_linear(Solver *solver, bool linear);
void solver_push(Solver *solver);
void solver_pop(Solver *solver);
void solver_assert(Solver *solver, const Expr *formula);

/* `assumptions` are any formulas. After ANSWER_UNSAT, `in_core` (which may be NULL) marks a subset
 * of them that cannot hold together with the assertions. */
Answer solver_check(Solver *solver, size_t count, const Expr *const *assumptions, bool *in_core);
/* The value of a quantifier-free formula or leaf, after ANSWER_SAT. */
Value solver_value(Solver *solver, const Expr *e);

typedef struct Assignment {
    const Expr *leaf;  /* with numbers for its indices */
    const Expr *value; /* by name where vk.xml has one */
} Assignment;
typedef VEC(Assignment) Witness;

/* Checks like solver_check, and after ANSWER_SAT adds to `witness` the leaves that decide the
 * assumptions, in the order in which they are read. Prefers short arrays and small numbers. The
 * witness is allocated from `b`, and `*confirmed` (which may be NULL) tells whether the evaluator
 * finds every assumption true from it alone. */
Answer solver_witness(Solver *solver, const Builder *b, size_t count,
                      const Expr *const *assumptions, Witness *witness, bool *confirmed);
/* "offset = 4, created(buffer).size = 16" */
void witness_print(Text *out, const Witness *witness);

/* The assertions as an SMT-LIB 2 script. */
void solver_print(Solver *solver, Text *out);

#endif
