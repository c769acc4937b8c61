/* What witness.c needs of a solver beyond solver.h. Internal to src/model/. */
#ifndef VKEDGE_MODEL_WITNESS_H
#define VKEDGE_MODEL_WITNESS_H

#include "model/solver.h"

/* Asserts that no quantifier met so far has more than `length` elements. False if there is none. */
bool solver_limit_ranges(Solver *solver, unsigned length);
/* Fetches the model of the last check, so that it survives solver_pop. False where there is none.
 */
bool solver_keep_model(Solver *solver);

#endif
