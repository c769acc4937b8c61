/* Compiling a suite with its own Makefile. */
#ifndef VKEDGE_CLI_SUITE_BUILD_H
#define VKEDGE_CLI_SUITE_BUILD_H

#include "cli/cli.h"

typedef struct SuiteBuild {
    const char *suite, *folder; /* both absolute */
    bool elsewhere;             /* `folder` is not the suite's own build/ */
} SuiteBuild;

/* Finds the suite that the first operand names, and makes its build folder. Each of these reports
 * and returns false on failure. */
bool suite_build_open(const Args *args, SuiteBuild *build);
/* Runs make with `goals`, which may also set variables, and sends its output to standard error.
 * One process at a time does so in a build folder. */
bool suite_build_make(Arena *arena, const SuiteBuild *build, const Strings *goals);

/* Runs a program to its end with its output on standard error, and gives its wait status, or -1
 * with errno set. */
int program_run(Arena *arena, const Strings *words);

#endif
