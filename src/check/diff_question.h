/* The questions that a comparison puts to the solver. Internal to src/check/diff*.c. */
#ifndef VKEDGE_CHECK_DIFF_QUESTION_H
#define VKEDGE_CHECK_DIFF_QUESTION_H

#include "check/diff_parts.h"

/* Is there a call that keeps one formula and breaks another? */
typedef struct Question {
    const Expr *kept, *broken;
    Exprs given; /* what the call must keep besides; a witness does not show its leaves */
} Question;

typedef struct Reply {
    Answer answer;
    Witness values;      /* after ANSWER_SAT; the evaluator has confirmed them */
    const bool *in_core; /* after ANSWER_UNSAT, what of `given` stands in the way; or NULL */
} Reply;

/* Starts `given` with the facts about the two formulas. */
Question question_new(Differ *differ, const Expr *kept, const Expr *broken);
bool question_is_refuted(Differ *differ, const Question *question);
const Reply *question_witness(Differ *differ, const Question *question);

/* A solver with nothing asserted. */
Solver *fresh_solver(Differ *differ);
/* Searches among calls whose arrays have at most `length` elements; 0 is for any number. */
Answer search_witness(Differ *differ, const Question *question, unsigned length, Witness *values);

#endif
