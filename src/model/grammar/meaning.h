/* What a noun phrase means. "The size of each element of A or B" is no single value, so a meaning
 * is a tree of lists and quantifiers with a formula at each leaf. Phrases apply to the leaves. When
 * the leaves have become truth values, the tree collapses into one formula. */
#ifndef VKEDGE_MODEL_GRAMMAR_MEANING_H
#define VKEDGE_MODEL_GRAMMAR_MEANING_H

#include "model/grammar/phrases.h"

typedef struct Meaning Meaning;
struct Meaning {
    const Expr *leaf; /* NULL for the rest */
    Force force;
    const Expr *variable, *domain; /* of a quantifier, which has one part; or NULL */
    const Expr *guard;             /* a restriction on the one part, or NULL */
    unsigned count;
    const Meaning *const *parts;
};

/* Ends the name of a variable that ranges over the other elements of an array. */
#define PEER_MARK "'"

/* Where a noun phrase stands, which decides what "any" means. */
typedef enum Position { AS_DEMAND, AS_SUBJECT, AS_OBJECT } Position;

/* What collapsing left in doubt. */
enum {
    DOUBT_NEGATED = 1,  /* "not ... A and B": neither, or not both? */
    DOUBT_AFFIRMED = 2, /* "must ... any": some, or every? */
    DOUBTS = DOUBT_NEGATED | DOUBT_AFFIRMED
};

/* Each gives NULL when an operand is NULL. */
const Meaning *meaning_leaf(const Builder *b, const Expr *e);
const Meaning *meaning_list(const Builder *b, Force force, unsigned count,
                            const Meaning *const *parts);
const Meaning *meaning_bind(const Builder *b, Force force, const Expr *variable, const Expr *domain,
                            const Expr *guard, const Meaning *part);
/* `m` with other parts. */
const Meaning *meaning_with(const Builder *b, const Meaning *m, const Meaning *const *parts);
/* Gives a determiner's force to what was left open, and to the lists around it. */
const Meaning *meaning_determine(const Builder *b, const Meaning *m, Force force);
/* The same, but the lists keep theirs. */
const Meaning *meaning_fill(const Builder *b, const Meaning *m, Force force);
/* The operator applied to each pair of leaves; NULL if one pair is ill-typed. */
const Meaning *meaning_combine(const Builder *b, ExprKind kind, const Meaning *x, const Meaning *y);
const Meaning *meaning_substitute(const Builder *b, const Meaning *m, const Expr *from,
                                  const Expr *to);
/* Adds to `*doubts`. */
const Expr *meaning_collapse(const Builder *b, const Meaning *m, Position position,
                             unsigned *doubts);
const Expr *meaning_first_leaf(const Meaning *m);
bool meaning_equal(const Meaning *x, const Meaning *y);

/* Connectives that flatten, and drop `true` and repetitions. */
const Expr *logic_join(const Builder *b, ExprKind kind, const Expr *x, const Expr *y);
const Expr *logic_implies(const Builder *b, const Expr *guard, const Expr *consequent);
const Expr *logic_not(const Builder *b, const Expr *e);
/* `e` as if those had built its top, so that two ways to one formula give one tree. */
const Expr *logic_tidy(const Builder *b, const Expr *e);

#endif
