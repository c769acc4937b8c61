/* One clause of a rule, set before the solver with the other rules that bear on it. */
#ifndef VKEDGE_CHECK_INQUIRY_H
#define VKEDGE_CHECK_INQUIRY_H

#include "check/checker.h"
#include "check/clauses.h"

typedef struct Premise {
    const Rule *rule;
    const Expr *formula;
    Keys keys;
    const Expr *path; /* the structure that the rule is taken of, or NULL for the entity */
    bool always;      /* it applies wherever the clause does, not only with every extension */
    bool set_aside;
} Premise;

typedef struct Inquiry {
    Checker *c;
    Builder b;
    const Clause *clause;
    const char *caveat; /* the end of each message */
    Exprs indices;
    Exprs scope;  /* that each index lies in its range */
    Exprs guards; /* the conjuncts of what comes before "must" */
    const Expr *claim;
    const Expr *guard, *kept, *broken; /* grounded: all guards, the claim and its negation */
    VEC(Premise) premises;
    size_t weight; /* of the premises */
    bool undecided;
} Inquiry;

typedef enum Support {
    SUPPORT_IMPLICIT, /* the entity's implicit rules */
    SUPPORT_ALWAYS,   /* the rules that apply wherever the clause does */
    SUPPORT_ALL       /* those of the specification with every extension too */
} Support;

/* premises.c */

/* Takes the clause apart and chooses premises among `others`, the clauses of its entity, and those
 * of the structures that it reads. */
void inquiry_prepare(Inquiry *q, const Clauses *others);
/* Differs between inquiries that may come out differently. */
uint64_t inquiry_digest(const Inquiry *q);

/* inquiry.c */

/* Resets the solver for this inquiry. */
void inquiry_begin(Inquiry *q);
/* Whether `formula` cannot hold with the premises. If so and `core` is not NULL, it gets the rules
 * of a minimal set of them. */
bool inquiry_refutes(Inquiry *q, const Expr *formula, Support support, Rules *core);
const Expr *inquiry_and(const Inquiry *q, const Expr *x, const Expr *y);
const char *inquiry_text(const Inquiry *q, const Expr *e);
/* "VUID-a and VUID-b", or what stands in where no rule is needed. */
const char *inquiry_names(const Inquiry *q, const Rules *core);
/* `core` may be NULL. */
void inquiry_report(Inquiry *q, CheckId check, Severity severity, const Rules *core,
                    const char *format, ...) __attribute__((format(printf, 5, 6)));

/* bounds.c */

void check_bounds(Inquiry *q);
/* For a sentence that has no formula. */
void check_worded_bounds(Checker *c, const Wording *wording);

#endif
