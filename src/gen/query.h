/* The state of one search. Internal to search.c, query.c and strength.c. */
#ifndef VKEDGE_GEN_QUERY_H
#define VKEDGE_GEN_QUERY_H

#include "gen/search.h"

/* What gives way first. */
typedef enum Strength {
    STRENGTH_LEAD,
    STRENGTH_OBJECT,  /* a number in an object, such as the size of a buffer */
    STRENGTH_HISTORY, /* a number in an earlier call */
    STRENGTH_TEST,    /* a number in the call under test */
    STRENGTH_EDGE,
    STRENGTH_OTHER_KIND, /* an enumerant or flags outside the call under test */
    STRENGTH_TEST_KIND,
    STRENGTH_SHAPE, /* a handle, the length of an array, or whether a pointer is NULL */
    STRENGTH_WISH,
    STRENGTH_FORMAT,
    STRENGTH_FEATURE,
    STRENGTH_STEP,
    STRENGTH_BACKGROUND,
    STRENGTH_FIRM_EDGE,
    STRENGTH_EXTENSION,
    STRENGTH_OTHER_RULE,    /* of the call under test, in an invalid case */
    STRENGTH_IMPLICIT_RULE, /* the same: a layer that finds one broken looks no further */
    STRENGTH_SPECIAL,
    STRENGTH_DEVICE,
    STRENGTH_HARD
} Strength;

typedef enum CellState {
    CELL_UNSEEN,
    CELL_FROZEN, /* Z3 sees its value in its place */
    CELL_PINNED, /* Z3 sees it, and assumes its value */
    CELL_FREED
} CellState;

typedef struct Hold {
    const Expr *formula;
    Strength strength;
    const Cell *cell;       /* that it pins, or NULL */
    bool is_bit;            /* it pins only some bits of the cell */
    Constraint *constraint; /* or NULL */
    bool released;
    const Expr *form; /* as Z3 has it, or NULL */
} Hold;

typedef struct Search {
    Problem *problem;
    World *world;
    Folder *f;
    Solver *solver;
    Arena *arena;
    const Goal *goal;
    const Value *base;
    Value *values; /* the latest trial */
    VEC(Hold) holds;
    Cells active;
    CellState *state; /* by cell */
    Exprs extra;      /* assumed while the solution is tidied */
    StandIns stand_ins;
    Cells tied;
    VEC(size_t) core; /* after ANSWER_UNSAT: the holds that conflict */
    size_t pass, epoch, checks;
} Search;

/* query.c */

/* To be called at the start, and whenever a cell has ceased to be frozen. */
void query_restart(Search *s);
/* Looks for values that meet the holds and `extra`, and puts them in `values`. */
Answer query_trial(Search *s);

/* strength.c */

Strength strength_of_cell(const Search *s, const Cell *cell);
Strength strength_of_constraint(const Search *s, const Constraint *constraint);
/* Whether the constraint is the rule that an invalid case is to break, at any place in the call. */
bool goal_breaks(const Goal *goal, const Constraint *constraint);

#endif
