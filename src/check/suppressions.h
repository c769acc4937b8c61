/* Findings that a project knows of, so that its CI fails on new ones only. */
#ifndef VKEDGE_CHECK_SUPPRESSIONS_H
#define VKEDGE_CHECK_SUPPRESSIONS_H

#include "check/findings.h"

/* A line "CHECK RULE", in which either may be a shell pattern. */
typedef struct Suppression {
    const char *check, *rule;
    Place place;
    bool used;
} Suppression;

typedef VEC(Suppression) Suppressions;

/* Adds the lines of a file. Reports and returns false on bad input. */
bool suppressions_read(Arena *arena, const char *path, Suppressions *suppressions);
void suppressions_apply(Suppressions *suppressions, const Findings *findings);
/* Warns of each line that matched nothing. */
void suppressions_warn_unused(const Suppressions *suppressions);

#endif
