/* The command line, read by the table in options.def. */
#include "base/suggest.h"
#include "base/text.h"
#include "base/wide.h"
#include "cli/cli.h"

#include <unistd.h>

const Option option_table[OPTION_COUNT] = {
#define OPTION(id, ...) [OPT_##id] = {__VA_ARGS__},
#include "cli/options.def"
#undef OPTION
};

typedef struct Parser {
    const Subcommand *subcommand;
    char **next, **end;
    Args *args;
} Parser;

bool option_applies(const Option *option, const Subcommand *subcommand) {
    if (option == &option_table[OPT_FORMAT] && !subcommand->formats)
        return false;
    return str_has_word(option->subcommands, "*") ||
           str_has_word(option->subcommands, subcommand->name);
}

/* `attached` is the value that came in the option's own word, or NULL. */
static bool take_option(Parser *parser, OptionId id, const char *attached) {
    const Option *option = &option_table[id];
    const char *value = attached;
    if (!option->argument) {
        if (attached)
            return diag_error(NOWHERE, "--%s takes no value", option->name);
        value = "";
    } else {
        if (!value && parser->next < parser->end)
            value = *parser->next++;
        if (!value || !*value)
            return diag_error(NOWHERE, "--%s needs a value: --%s %s", option->name, option->name,
                              option->argument);
    }
    Args *args = parser->args;
    VEC_PUSH(args->arena, &args->values[id], value);
    return true;
}

static bool take_long(Parser *parser, const char *word) {
    Arena *arena = parser->args->arena;
    const char *name = word + strspn(word, "-"), *equals = strchr(name, '=');
    if (equals)
        name = arena_strndup(arena, name, (size_t)(equals - name));
    Suggestion suggestion = {.typed = name};
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = &option_table[id];
        if (!option_applies(option, parser->subcommand))
            continue;
        if (str_starts(word, "--") && str_equal(option->name, name))
            return take_option(parser, id, equals ? equals + 1 : NULL);
        suggestion_offer(&suggestion, option->name);
    }
    const char *command = parser->subcommand->name;
    return diag_error(NOWHERE, "%s has no option '%.*s'%s", command, (int)strcspn(word, "="), word,
                      suggestion.best ? suggestion_text(arena, &suggestion, "--")
                                      : arena_printf(arena, "; see 'vkedge %s --help'", command));
}

static bool take_word(Parser *parser, const char *word) {
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = &option_table[id];
        if (option->letter != word[1] || !option_applies(option, parser->subcommand))
            continue;
        /* "-only" is a long option that lacks a dash, not "-o nly". */
        for (OptionId other = 0; other < OPTION_COUNT; other++)
            if (str_equal(option_table[other].name, word + 1))
                return take_long(parser, word);
        return take_option(parser, id, word[2] ? word + 2 : NULL);
    }
    return take_long(parser, word);
}

static bool check_usage(const Subcommand *subcommand, const Args *args) {
    const Strings *operands = &args->operands;
    if (operands->count < subcommand->least_operands)
        return diag_error(NOWHERE, "%s needs %s; see 'vkedge %s --help'", subcommand->name,
                          subcommand->operands, subcommand->name);
    if (operands->count > subcommand->most_operands)
        return diag_error(NOWHERE, "unexpected argument '%s'; see 'vkedge %s --help'",
                          operands->items[subcommand->most_operands], subcommand->name);
    const char *format = args_text(args, OPT_FORMAT);
    if (subcommand->formats && !str_has_word(subcommand->formats, format))
        return diag_error(NOWHERE, "%s has no format '%s'; it has: %s", subcommand->name, format,
                          subcommand->formats);
    if (args_has(args, OPT_ENTITY) && !args_has(args, OPT_TEXT) && !args_has(args, OPT_SENTENCE))
        return diag_error(NOWHERE, "--entity names the entity of a --text file; to select "
                                   "entities of a specification, use --only");
    return true;
}

bool args_parse(const Subcommand *subcommand, int count, char **words, Args *args) {
    Parser parser = {subcommand, words, words + count, args};
    bool options_ended = false;
    while (parser.next < parser.end) {
        const char *word = *parser.next++;
        if (options_ended || word[0] != '-' || !word[1])
            VEC_PUSH(args->arena, &args->operands, word);
        else if (str_equal(word, "--"))
            options_ended = true;
        else if (!take_word(&parser, word))
            return false;
    }
    return args_has(args, OPT_HELP) || check_usage(subcommand, args);
}

bool args_has(const Args *args, OptionId id) {
    return args->values[id].count > 0;
}

const char *args_text(const Args *args, OptionId id) {
    const Strings *values = &args->values[id];
    return values->count ? values->items[values->count - 1] : option_table[id].fallback;
}

const Strings *args_list(const Args *args, OptionId id) {
    return &args->values[id];
}

bool args_format_is(const Args *args, const char *format) {
    return str_equal(args_text(args, OPT_FORMAT), format);
}

bool args_number(const Args *args, OptionId id, unsigned least, unsigned most, unsigned *number) {
    const char *text = args_text(args, id), *rest = text;
    if (!text)
        return true;
    Wide value = 0;
    if (!wide_scan(&rest, &value) || *rest || value < least || value > most)
        return diag_error(NOWHERE, "--%s needs a whole number from %u to %u, not '%s'",
                          option_table[id].name, least, most, text);
    *number = (unsigned)value;
    return true;
}

bool args_jobs(const Args *args, unsigned *jobs) {
    enum { MOST_JOBS = 1024 };
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    *jobs = processors > 0 ? (unsigned)processors : 1;
    return args_number(args, OPT_JOBS, 1, MOST_JOBS, jobs);
}
