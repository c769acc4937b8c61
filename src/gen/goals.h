/* Boundary goals: what each case is to show. They come from the formulas and the types alone. */
#ifndef VKEDGE_GEN_GOALS_H
#define VKEDGE_GEN_GOALS_H

#include "gen/problem.h"

/* How far from an edge a case may be, where other rules keep it off the edge itself. */
enum { EDGE_REACH = 1024 };

/* A value that cannot pass the usual width, such as a place in an image, tries the lesser. */
enum { FIRST_WIDTH = 8, USUAL_WIDTH = 16, LESSER_WIDTH = 10 };

typedef struct Goal {
    const char *name; /* the same in every revision that has the same test in its rule */
    Side side;
    const Constraint *target; /* the rule whose edge it is, or NULL */
    const Expr *formula;      /* must hold */
    const Expr *distance;     /* from the edge: at least 0 and as small as can be; or NULL */
    const Expr *tied;         /* the case follows the device's numbers in this; or NULL */
    Constraints excused;      /* need not hold */
    Exprs wishes;             /* should hold */
    const Cell *lead;         /* is changed before any other; or NULL */
    bool firm;                /* the edge outranks the rules that --text has replaced */
    bool loose;               /* nothing else changes only to come nearer to the edge */
    bool unbounded;           /* the distance may exceed EDGE_REACH */
    bool repairs;             /* it mends the plain case, whose numbers are what the scene means */
    bool own;           /* of its scene, whatever an earlier one has reached under the same name */
    bool fallback;      /* is tried only when the target has no case on this side */
    uintptr_t identity; /* the same for one goal of a rule in every scene; 0 where `name` is */
    const char *inside; /* the name of the goal one step further from the edge, or NULL */
    const Value *start; /* values that meet it, if they are known already */
    unsigned width;     /* the bits that it exceeds, in a row of goals_of_widths; else 0 */
} Goal;

typedef VEC(Goal) Goals;

/* goals_rules.c: the edges of one rule at one place. */
void goals_of_rule(Problem *problem, const Constraint *constraint, bool invalid_too, Goals *goals);

/* goals_values.c */

/* Zero, extremes, widths and enumerants of a cell. */
void goals_of_cell(Problem *problem, const Cell *cell, Goals *goals);
/* The widths at which implementations truncate: `value` just past each, wherever `given` holds. */
void goals_of_widths(World *world, Goal like, const Expr *value, unsigned bits, Goals *goals);

/* Whether a goal of widths is worth a search, given the width in its row that proved out of reach
 * (0 for none). */
bool goal_width_is_due(const Goal *goal, unsigned out_of_reach);
/* A float near `plain` that is below zero, and one that is not whole. */
double real_negative(double plain);
double real_fraction(double plain);
bool constant_is_core(const Problem *problem, const Constant *constant);

/* goals_history.c */

/* The plain case; with a history, one in which the earlier call differs from the later. */
Goal goal_plain(Problem *problem);
/* An earlier call that is the same as the later, or the same but for one value. */
void goals_of_repetition(Problem *problem, Goals *goals);

/* goals_mixed.c: several of `cells` at once. */
void goals_of_mixtures(Problem *problem, const Cells *cells, bool thorough, Goals *goals);

/* names.c: words for the names of cases. */
const char *name_of_cell(World *world, const Cell *cell);
/* The cell that a formula is mainly about: one of the call under test if there is one. */
const Cell *main_cell(World *world, const Expr *e);
const char *name_of_value(World *world, const Type *type, Wide value);
/* Says that a test is true or false, as in "usage_without_INDEX_BUFFER_BIT". */
const char *name_of_test(World *world, const Atom *atom, bool truth);

#endif
