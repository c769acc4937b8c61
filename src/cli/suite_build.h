/* Compiling a suite with its own Makefile. */
#ifndef VKEDGE_CLI_SUITE_BUILD_H
#define VKEDGE_CLI_SUITE_BUILD_H

#include "cli/cli.h"

#include <sys/types.h>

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

/* Adds those of the options that are for the suite's program. */
void suite_options(const Args *args, Strings *words);

/* The words as an array that ends in NULL. */
char **program_arguments(Arena *arena, const Strings *words);
/* Starts a program whose output goes to standard error if it is `heard`, and else nowhere. Gives -1
 * and sets errno on failure. */
pid_t program_start(Arena *arena, const Strings *words, bool heard);
int program_wait(pid_t pid); /* gives its wait status */

#endif
