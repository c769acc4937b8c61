/* The values that describe one call, for `vkedge eval`. */
#ifndef VKEDGE_CHECK_GIVENS_H
#define VKEDGE_CHECK_GIVENS_H

#include "model/eval.h"
#include "model/model.h"

typedef struct Given {
    const Expr *term; /* with numbers for its indices */
    const char *word; /* as it was typed; NULL for one that follows from the others */
    Value value;

} Given;

typedef struct Givens {
    const Builder *b;
    const Expr *self;
    VEC(Given *) list;
    Map by_term;     /* by its text */
    Exprs described; /* the structures, pointers and handles that some value is read through */
    Map described_by_text;
} Givens;

/* Reads words of the form TERM=VALUE. Reports and returns false on bad input. */
bool givens_read(Givens *givens, const Builder *b, const Type *entity, size_t count,
                 const char *const *words);
/* What is given for a leaf, or NULL. */
Given *givens_find(const Givens *givens, const Expr *leaf);
/* What is given, or else follows from the conventions in docs/checking.md. */
Value givens_value(const Givens *givens, const Expr *leaf);
bool givens_describe(const Givens *givens, const Expr *path);

#endif
