/* Ground formulas: quantifier-free formulas over the cells of a scene. They are simplified as they
 * are built, and equal ones are the same pointer. */
#ifndef VKEDGE_GEN_FOLD_H
#define VKEDGE_GEN_FOLD_H

#include "model/value.h"

typedef struct Folder {
    Builder b;
    Map interned;
    const Expr *yes, *no;
    const Expr *small[64];    /* the integers that are asked for most */
    size_t visit, evaluation; /* the numbers of the latest traversal and evaluation */
} Folder;

void fold_init(Folder *f, const Builder *b);

const Expr *fold_bool(const Folder *f, bool value);
const Expr *fold_int(Folder *f, Wide value);
const Expr *fold_value(Folder *f, const Type *type, Value value);
const Expr *fold_cell(Folder *f, size_t number, const char *name, const Type *type);
/* Anything computed from an unknown number is unknown too; unknown truth values stay leaves. */
const Expr *fold_unknown(Folder *f, const char *words, const Type *type);

const Expr *fold_not(Folder *f, const Expr *a);
const Expr *fold_and(Folder *f, const Expr *a, const Expr *b);
const Expr *fold_or(Folder *f, const Expr *a, const Expr *b);
const Expr *fold_implies(Folder *f, const Expr *a, const Expr *b);
const Expr *fold_if(Folder *f, const Expr *condition, const Expr *a, const Expr *b);
/* A comparison, or an operator on numbers or flags. */
const Expr *fold_binary(Folder *f, ExprKind kind, const Expr *a, const Expr *b);
const Expr *fold_equals(Folder *f, const Expr *e, Wide value);
/* The operator, term or member of `like`, applied to ground arguments. */
const Expr *fold_like(Folder *f, const Expr *like, const Expr *const *args);

bool fold_is_literal(const Expr *e);
Value fold_literal_value(const Expr *e);
bool fold_has_unknown(const Expr *e);
bool expr_is_comparison(const Expr *e);

/* The evaluator's value of a formula, with each shared part computed once. */
Value fold_eval(Folder *f, const Expr *e, const Value *cells);

/* Rebuilds `e`. `replace` gives a part's replacement, or NULL to look inside it; it must not start
 * another traversal. */
typedef const Expr *(*Replace)(void *user, const Expr *part);
const Expr *fold_rewrite(Folder *f, const Expr *e, Replace replace, void *user);
const Expr *fold_substitute(Folder *f, const Expr *e, const Expr *from, const Expr *to);
/* With each unknown clause taken for what makes `e` true (`hopeful`), or false. */
const Expr *fold_assume_unknowns(Folder *f, const Expr *e, bool hopeful);
/* Adds each distinct part of `e` that has the given kind. */
void fold_collect(Folder *f, const Expr *e, ExprKind kind, Exprs *parts);
bool fold_contains(Folder *f, const Expr *e, const Expr *part);

#endif
