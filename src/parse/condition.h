/* Expressions over the names of versions and extensions, as registry.h describes them. NULL stands
 * for "always". */
#ifndef VKEDGE_PARSE_CONDITION_H
#define VKEDGE_PARSE_CONDITION_H

#include "base/arena.h"

#include <stdbool.h>

/* Leaves out the factors of `b` that `a` has, and needless parentheses. */
const char *condition_and(Arena *arena, const char *a, const char *b);
const char *condition_or(Arena *arena, const char *a, const char *b);
/* `a` is not NULL. */
const char *condition_not(Arena *arena, const char *a);
bool condition_is_well_formed(const char *condition);

typedef bool ConditionTest(const void *context, const char *name, size_t length);
/* The value of a well-formed condition when `test` gives that of each name. */
bool condition_holds(const char *condition, ConditionTest *test, const void *context);

#endif
