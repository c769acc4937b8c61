/* Rules cut into clauses, and what each clause reads. */
#ifndef VKEDGE_CHECK_CLAUSES_H
#define VKEDGE_CHECK_CLAUSES_H

#include "model/model.h"

/* A leaf without its indices. Of flags, only some bits may be read. */
typedef struct Key {
    uint64_t leaf, bits;
} Key;

typedef VEC(Key) Keys;

/* One demand of a rule, under the rule's guards and quantifiers, in the form of expr_lower. */
typedef struct Clause {
    const Rule *rule;
    const Expr *formula;
    Keys keys;
    bool is_formal;
    bool is_timeless; /* what it reads cannot change from call to call */
} Clause;

typedef VEC(const Clause *) Clauses;

void clauses_add(const Builder *b, const Rule *rule, Clauses *clauses);
void keys_add(Arena *arena, const Expr *e, Keys *keys);
/* How many of `keys` share something with `among`. */
size_t keys_shared(const Keys *keys, const Keys *among);
/* The same for equal trees, in any run. */
uint64_t formula_digest(const Expr *e);

/* A formula without quantifiers over ranges that follows from `e`, or for `negated` from its
 * negation: "for all" is taken at `indices` alone, and "there is" gets a new index, which is added
 * to them. So what cannot hold with the result cannot hold with `e`. */
const Expr *formula_ground(const Builder *b, const Expr *e, bool negated, Exprs *indices);
/* A new index, named i, j, k... by its position. */
const Expr *index_add(const Builder *b, Exprs *indices);
/* That `index` lies in an EXPR_RANGE. */
const Expr *index_within(const Builder *b, const Expr *index, const Expr *range);

#endif
