/* A solution made fit for any device: values written relative to its limits, values that it picks,
 * and what the case must check on it first. */
#ifndef VKEDGE_GEN_CASE_H
#define VKEDGE_GEN_CASE_H

#include "gen/search.h"

typedef struct Requirement {
    const Step *step;    /* is checked just before it */
    const Expr *formula; /* over the device's cells */
} Requirement;

typedef VEC(Requirement) Requirements;

/* Cells that take the first of `candidates` that meets the requirements. */
typedef struct Pick {
    Cells cells;
    Exprs candidates;
} Pick;

typedef struct Case {
    Problem *problem;
    Arena *arena;
    const Goal *goal;
    Solution solution;
    const Expr **relative; /* by cell: its value over the device's cells, or NULL */
    const Pick **picked;   /* by cell, or NULL */
    VEC(Pick *) picks;
    Requirements requirements;
} Case;

/* relative.c. False where no such formula keeps the case on its edge for other limits. */
bool case_relate(Case *c, Solver *solver);

/* requirements.c */

/* False where no device can meet them. */
bool case_require(Case *c);
/* `e` with the case's values put in: a literal, or a formula over the device's cells. */
const Expr *case_residue(const Case *c, const Expr *e);
/* The value of `e` on a device with the limits that the solver assumed. */
Value case_value(const Case *c, const Expr *e);
bool case_changes(const Case *c, const Cell *cell);
/* Whether a requirement asks the device about a cell of the pick. */
bool case_depends_on(const Case *c, const Expr *formula, const Pick *pick);

#endif
