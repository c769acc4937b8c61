/* vkedge run: compiles a suite and becomes its program, which does all the rest. */
#include "cli/suite_build.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static ExitStatus run(const Args *args) {
    Arena *arena = args->arena;
    SuiteBuild build;
    if (!suite_build_open(args, &build) || !suite_build_make(arena, &build, &(Strings){0}))
        return EXIT_TROUBLE;
    Strings words = {0};
    VEC_PUSH(arena, &words, arena_printf(arena, "%s/vkedge-suite", build.folder));
    suite_options(args, &words);
    char **argv = program_arguments(arena, &words);
    setenv("VKEDGE_SUITE", build.suite, 1); /* for the results, which lead a report back here */
    execv(argv[0], argv);
    diag_error((Place){argv[0], 0}, "cannot run the suite's program: %s%s", strerror(errno),
               errno == ENOEXEC ? "; if CC compiles for another machine, copy it there" : "");
    return EXIT_TROUBLE;
}

const Subcommand run_subcommand = {
    .name = "run",
    .operands = "SUITE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "compile a suite and run it on a driver",
    .example = "vkedge run suite --only 'vkCmdDraw*' --results results.json\n"
               "vkedge run suite -j 4 --shard 1/3 --baseline known.csv --output shard1",
    .run = run,
};
