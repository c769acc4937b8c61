/* vkedge: finds the subcommand and runs it. */
#include "base/suggest.h"
#include "base/text.h"
#include "cli/cli.h"

#include <errno.h>

static const Subcommand *const subcommands[] = {
#define SUBCOMMAND(name) &name##_subcommand,
#include "cli/subcommands.def"
#undef SUBCOMMAND
    NULL};

static const Subcommand *find_subcommand(Arena *arena, const char *name) {
    Suggestion suggestion = {.typed = name};
    for (const Subcommand *const *each = subcommands; *each; each++) {
        if (str_equal((*each)->name, name))
            return *each;
        suggestion_offer(&suggestion, (*each)->name);
    }
    suggestion_offer(&suggestion, "--help");
    suggestion_offer(&suggestion, "--version");
    diag_error(NOWHERE, "there is no command '%s'%s", name,
               suggestion.best ? suggestion_text(arena, &suggestion, "") : "; see 'vkedge --help'");
    return NULL;
}

static ExitStatus dispatch(Arena *arena, int count, char **words) {
    if (count <= 0) {
        help_overview(stderr, subcommands);
        return EXIT_TROUBLE;
    }
    if (str_equal(words[0], "--version")) {
        puts(PACKAGE_STRING);
        return EXIT_OK;
    }
    bool wants_help =
        str_equal(words[0], "--help") || str_equal(words[0], "-h") || str_equal(words[0], "help");
    if (wants_help && count == 1) {
        help_overview(stdout, subcommands);
        return EXIT_OK;
    }
    const Subcommand *subcommand = find_subcommand(arena, words[wants_help ? 1 : 0]);
    Args args = {.arena = arena};
    if (!subcommand || (!wants_help && !args_parse(subcommand, count - 1, words + 1, &args)))
        return EXIT_TROUBLE;
    if (wants_help || args_has(&args, OPT_HELP)) {
        help_subcommand(stdout, subcommand);
        return EXIT_OK;
    }
    return subcommand->run(&args);
}

/* Output that was cut short, by a full disk for one, must not pass for a result. */
static bool flush_output(void) {
    if (fflush(stdout) != 0)
        return diag_error(NOWHERE, "cannot write to standard output: %s", strerror(errno));
    return !ferror(stdout) || diag_error(NOWHERE, "cannot write to standard output");
}

int main(int argc, char **argv) {
    Arena arena = {0};
    ExitStatus status = dispatch(&arena, argc - 1, argv + 1);
    arena_free(&arena);
    return (int)(flush_output() ? status : EXIT_TROUBLE);
}
