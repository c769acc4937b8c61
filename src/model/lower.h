/* The plain form of a formula, which the evaluator, the solver and the checks work on. */
#ifndef VKEDGE_MODEL_LOWER_H
#define VKEDGE_MODEL_LOWER_H

#include "model/expr.h"

/* An equivalent formula without `define` terms, comparisons of whole structures, or choices between
 * structures or arrays. Gives `e` itself, and allocates nothing, where it has none. */
const Expr *expr_lower(const Builder *b, const Expr *e);
/* Whether `e` is a number, truth value, enumerant, set of flags or handle. */
bool expr_is_scalar(const Expr *e);
/* Whether `e` is a path or a term whose value no formula or table of vk.xml gives. */
bool expr_is_leaf(const Expr *e);

#endif
