/* A valid case that is changed one value at a time, with the evaluator alone as its judge. It
 * reaches less than a search does, at a fraction of the cost. */
#ifndef VKEDGE_GEN_DRAFT_H
#define VKEDGE_GEN_DRAFT_H

#include "gen/goals.h"

typedef struct Draft {
    Problem *problem;
    Value *values;
    double growth; /* the factor by which draft_raise has enlarged images */
} Draft;

typedef VEC(Value) Choices;

/* Starts as the plain case. */
Draft draft_new(Problem *problem);
bool draft_has(const Draft *draft, const Cell *cell);

/* Each of these leaves the draft as it was, and returns false, if no valid change results. */

bool draft_set(Draft *draft, const Cell *cell, Value value);
bool draft_set_two(Draft *draft, const Cell *a, Value of_a, const Cell *b, Value of_b);
/* Moves an integer up until a rule stops it, if one does so nearby. */
bool draft_push(Draft *draft, const Cell *cell);
/* Adds 2^`most_bits` to an integer, or failing that the power of a lesser width, and enlarges the
 * objects as far as that needs. */
bool draft_raise(Draft *draft, const Cell *cell, unsigned most_bits);
/* Takes each buffer past the usual width, and the last size of an image past the first. */
void draft_swell_objects(Draft *draft);
/* Makes the objects no larger than the calls need. */
void draft_shrink_objects(Draft *draft);

/* Adds the goal of being exactly this case, unless it is the plain one. */
void draft_finish(const Draft *draft, const char *name, Goals *goals);

bool cell_is_integer(const Cell *cell);
bool cell_is_bytes(const Cell *cell);
/* Whether a number says how much, rather than where. */
bool cell_is_amount(const Cell *cell);

/* The values that a handle, a truth value or a small enumeration may take; else none. For flags,
 * their bits. */
Choices choices_of_cell(Problem *problem, const Cell *cell);

#endif
