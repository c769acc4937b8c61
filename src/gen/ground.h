/* Grounding: what a formula says about the cells of a world, at one of its calls. */
#ifndef VKEDGE_GEN_GROUND_H
#define VKEDGE_GEN_GROUND_H

#include "gen/world.h"
#include "model/terms.h"

/* A test that a formula makes, as one instance of a quantifier has it. */
typedef struct Atom {
    uintptr_t site;     /* the same for the instances of one test in the formula */
    const Expr *source; /* a comparison or an application */
    const Expr *value, *defined;
    int polarity; /* 1 where its truth helps the formula, -1 where it harms, 0 where both */
} Atom;

typedef VEC(Atom) Atoms;

/* `self` is a NODE_STRUCT, or NULL. `atoms` may be NULL. */
const Expr *ground_truth(World *world, const Expr *formula, Node *self, const Step *step,
                         Atoms *atoms);
/* The same, but false where it reads through NULL. */
const Expr *ground_strictly(World *world, const Expr *formula, Node *self, const Step *step);
/* The cells that a formula reads, or all those of the structure or call that it names. */
Cells ground_cells(World *world, const Expr *formula, const Step *step);
/* Makes a device term stand for `answer` from now on. False where `term` is none. */
bool ground_know(World *world, const Expr *term, const Expr *answer, const Step *step);
/* A `provided_by` string. */
const Expr *ground_condition(World *world, const char *condition);

/* Of a scalar or handle. */
const Expr *node_value(World *world, Node *node);
/* The number of elements of an array. */
const Expr *node_count(World *world, Node *node);
/* Whether a scalar is the length of an array of anything but bytes. */
bool node_counts_structures(World *world, const Node *node);
/* Whether the node is part of the case: its call is made and no pointer above it is NULL. */
const Expr *node_live(World *world, Node *node);
/* The ancestor of a handle's object that has the type. */
const Expr *ground_parent(World *world, const Expr *handle, const Type *type);
/* The create info of an object, or NULL. */
Node *object_info(const Object *object);

/* questions.c: the cells for what a case asks of the device. Each is made on first use. */

const Expr *question_api(World *world, const char *version_or_extension);
const Expr *question_enabled(World *world, const char *feature_or_extension);
/* `term` applies `limit`, `supported` or a device term. `type` is that of the answer. */
const Expr *question_ask(World *world, Question question, const Type *type, const Expr *plain);
void question_answer(World *world, const Question *question, const Expr *answer);

#endif
