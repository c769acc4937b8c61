/* What a subcommand is, and what it is given. To add one, define `const Subcommand NAME_subcommand`
 * in NAME.c and list it in subcommands.def; its options are lines of options.def. */
#ifndef VKEDGE_CLI_CLI_H
#define VKEDGE_CLI_CLI_H

#include "base/arena.h"
#include "model/model.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum ExitStatus {
    EXIT_OK,
    EXIT_FOUND,  /* failed cases, findings of severity error, an invalid call or a difference */
    EXIT_TROUBLE /* bad usage, bad input or no device */
} ExitStatus;

typedef enum OptionId {
#define OPTION(id, ...) OPT_##id,
#include "cli/options.def"
#undef OPTION
    OPTION_COUNT
} OptionId;

typedef struct Option {
    const char *name;
    char letter;          /* 0 where there is no short form */
    const char *argument; /* NULL for a switch */
    const char *fallback; /* the default, or NULL */
    const char *subcommands;
    const char *help;
} Option;

extern const Option option_table[OPTION_COUNT];

typedef struct Args {
    Arena *arena; /* lives until the subcommand returns */
    Strings operands;
    Strings values[OPTION_COUNT]; /* in the order given; "" for each use of a switch */
} Args;

#define ANY_NUMBER SIZE_MAX

typedef struct Subcommand {
    const char *name;
    const char *operands; /* for the usage line: "OLD NEW", or NULL */
    size_t least_operands, most_operands;
    const char *summary; /* one line, in lower case, without a full stop */
    const char *formats; /* what --format accepts, separated by spaces, or NULL */
    const char *example; /* command lines, separated by line breaks */
    /* Called with the operands counted and --format checked. Writes to stdout without checking:
     * a write error there is reported afterwards. */
    ExitStatus (*run)(const Args *args);
} Subcommand;

#define SUBCOMMAND(name) extern const Subcommand name##_subcommand;
#include "cli/subcommands.def"
#undef SUBCOMMAND

/* args.c */

/* Reads what follows the subcommand's name. Reports and returns false on bad usage. */
bool args_parse(const Subcommand *subcommand, int count, char **words, Args *args);
bool option_applies(const Option *option, const Subcommand *subcommand);
bool args_has(const Args *args, OptionId id);
/* The last value given, else the default, else NULL. */
const char *args_text(const Args *args, OptionId id);
const Strings *args_list(const Args *args, OptionId id);
bool args_format_is(const Args *args, const char *format);
/* Leaves `*number` alone when the option has no value. Reports and returns false when the value is
 * no whole number from `least` to `most`. */
bool args_number(const Args *args, OptionId id, unsigned least, unsigned most, unsigned *number);
/* --jobs, by default the number of processors. Reports and returns false for a bad value. */
bool args_jobs(const Args *args, unsigned *jobs);

/* help.c */

void help_overview(FILE *out, const Subcommand *const *subcommands);
void help_subcommand(FILE *out, const Subcommand *subcommand);

/* load.c */

/* The model that --spec, --text and --entity name. Reports and returns NULL on bad input, and for
 * an --only that matches nothing. */
Model *cli_load_model(const Args *args);

/* entities.c */

/* Reports and returns false unless each --only matches an entity of one of the models. */
bool cli_check_only(const Args *args, const Model *const *models, size_t count);
/* The same, for entities that are known by name alone. */
bool cli_check_only_among(const Args *args, const Strings *names);
/* The command or structure of that name. Reports, with the likely name, and returns NULL. */
const Type *cli_find_entity(const Model *model, const char *name);

#endif
