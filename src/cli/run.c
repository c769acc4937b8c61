/* vkedge run: compiles a suite and becomes its program, which does all the rest. */
#include "base/text.h"
#include "cli/suite_build.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

static const Option *option_named(const char *word) {
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (option_applies(&option_table[id], &run_subcommand) &&
            str_equal(option_table[id].name, word + strlen("--")))
            return &option_table[id];
    abort(); /* args_parse took it from the same table */
}

static ExitStatus run(const Args *args) {
    Arena *arena = args->arena;
    SuiteBuild build;
    if (!suite_build_open(args, &build) || !suite_build_make(arena, &build, &(Strings){0}))
        return EXIT_TROUBLE;
    char **argv = ARENA_ARRAY(arena, char *, args->options.count + 2), **end = argv;
    *end++ = arena_printf(arena, "%s/vkedge-suite", build.folder);
    for (size_t i = 0; i < args->options.count;) {
        const Option *option = option_named(args->options.items[i]);
        for (size_t next = i + (option->argument ? 2 : 1); i < next; i++)
            if (option != &option_table[OPT_BUILD_DIR])
                *end++ = arena_strdup(arena, args->options.items[i]);
    }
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
