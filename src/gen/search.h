/* Finds the case that meets a goal and differs least from the plain one. */
#ifndef VKEDGE_GEN_SEARCH_H
#define VKEDGE_GEN_SEARCH_H

#include "gen/goals.h"
#include "model/solver.h"

typedef enum Outcome {
    OUTCOME_FOUND,
    OUTCOME_UNSATISFIABLE,
    OUTCOME_UNSAFE, /* a rule that is not understood stands in the way */
    OUTCOME_UNKNOWN
} Outcome;

typedef struct Solution {
    Outcome outcome;
    const char *reason; /* where there is no case */
    Value *values;      /* by cell */
    Constraints broken; /* beside the goal's target; rules of the call under test only */
} Solution;

/* Starts from `base`, or from the plain values where it is NULL. What the solution points to is
 * allocated in `arena`. The evaluator has checked every constraint on the values returned. */
Solution search(Problem *problem, Solver *solver, Arena *arena, const Goal *goal,
                const Value *base);
/* Whether the values meet the goal and every constraint that `solution` does not list as broken. */
bool search_confirm(Problem *problem, const Goal *goal, const Solution *solution,
                    const Value *values);
/* The device's numbers that a goal's edge is made of. */
Cells goal_tied_cells(World *world, const Goal *goal);

#endif
