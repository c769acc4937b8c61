/* The plain form of a formula, which the evaluator, the solver and the checks work on. */
#ifndef VKEDGE_MODEL_LOWER_H
#define VKEDGE_MODEL_LOWER_H

#include "model/expr.h"

/* An equivalent formula without `define` terms, comparisons of whole structures, choices between
 * structures or arrays, or members that stand for their effective flags. Gives `e` itself, and
 * allocates nothing, where it has none. */
const Expr *expr_lower(const Builder *b, const Expr *e);
/* A member such as VkBufferCreateInfo::usage stands for its effective flags: those of the structure
 * that replaces it, if that is chained. Gives that choice, or NULL for any other formula. */
const Expr *expr_effective(const Builder *b, const Expr *e);
/* Such a member as what it holds itself. Any other formula stays as it is. */
const Expr *expr_as_written(const Builder *b, const Expr *e);
/* Whether `e` is a number, truth value, enumerant, set of flags or handle. */
bool expr_is_scalar(const Expr *e);
/* Whether `e` is a path or a term whose value no formula or table of vk.xml gives. */
bool expr_is_leaf(const Expr *e);

#endif
