/* The verdict of the rules on one call. */
#ifndef VKEDGE_CHECK_JUDGE_H
#define VKEDGE_CHECK_JUDGE_H

#include "check/givens.h"
#include "model/solver.h"

typedef enum Standing { STANDING_BROKEN, STANDING_UNDECIDED, STANDING_KEPT } Standing;

/* One rule, taken of the command or of one of its structures. */
typedef struct Ruling {
    const Rule *rule;
    const Expr *path; /* `this`, or the structure */
    Standing standing;
    bool touched;   /* it reads a value that was given */
    Witness values; /* the given values that it reads */
    Exprs needs;    /* of an undecided rule: the leaves that it reads in vain */
    /* Of a broken rule: the part that fails, then that with the values put in, then with the sides
     * of a comparison worked out. */
    Exprs steps;
} Ruling;

typedef struct Judgement {
    const Type *entity;
    VEC(Ruling *) rulings;
    size_t counts[STANDING_KEPT + 1];
    size_t assumed; /* undecided rules that are left out, under `assume` */
    Standing verdict;
} Judgement;

/* With `assume`, rules that read none of the given values are taken to be kept. Reports and returns
 * false where the values contradict each other. */
bool judge_call(const Model *model, Givens *givens, bool assume, Judgement *judgement);

#endif
