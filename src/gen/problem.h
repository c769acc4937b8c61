/* Everything that a case must satisfy: each rule at each call and structure of a world, and what
 * any sequence of calls needs whatever the text says. */
#ifndef VKEDGE_GEN_PROBLEM_H
#define VKEDGE_GEN_PROBLEM_H

#include "gen/ground.h"
#include "gen/linear.h"

typedef enum Side { SIDE_VALID, SIDE_INVALID } Side;

typedef struct Constraint {
    const Rule *rule;  /* NULL where it comes from the scene or the generator */
    const char *cause; /* what to call it in a reason */
    Node *node;
    const Step *step;
    const Expr *live;        /* whether the node is in the case */
    const Expr *holds;       /* the rule there, with the clauses that are not understood */
    const Expr *hopeful;     /* false only where `holds` surely is */
    const Expr *required[2]; /* of a case, by Side */
    Atoms atoms;             /* where the step is one that goals are made for */
    bool background;         /* a rule of SPEC that --text has replaced */
    bool risky;              /* `required` also forbids changing what a clause may mean */
    bool asks_device;
    const Expr *residue[2]; /* what is left of `required` at the plain values; a cache */
    size_t seen;            /* the latest pass that met it */
} Constraint;

typedef VEC(Constraint *) Constraints;

typedef struct Problem {
    World *world;
    Constraints all;
    Constraints *watching;     /* by cell */
    Constraints unmet[2];      /* by Side: those that the plain values break */
    const Expr *(*domains)[2]; /* by cell and Side; a cache */
    Exprs derived;             /* the values of nodes that are computed from cells */
    Linearizer linearizer;
    size_t pass;
    Map presences; /* by the `live` of a constraint: the Solution for a valid case that has it */
} Problem;

/* problem.c */

/* False, with `world->error` set, for a directive that makes no sense. */
bool problem_build(Problem *problem, World *world, const Rules *background);
Constraint *problem_add(Problem *problem, const Step *step, const char *cause, const Expr *if_valid,
                        const Expr *if_invalid);
/* To be called after any change to the constraints or the plain values. */
void problem_index(Problem *problem);
bool problem_holds(const Problem *problem, const Expr *e, const Value *values);
bool value_equal(Value a, Value b);

/* sanity.c */

void sanity_add(Problem *problem);
/* The values that a cell may take once it changes. */
const Expr *sanity_domain(Problem *problem, const Cell *cell, Side side);

/* risk.c */

/* Makes the rules that are not fully understood forbid whatever might break them. */
void risk_add(Problem *problem);

#endif
