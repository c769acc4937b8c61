/* The command line of a suite's program, which is also that of `vkedge run`. */
#include "run.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_JOBS = 256, MOST_SHARDS = 100000, DEFAULT_TIMEOUT = 60, HEAVY_TIMEOUT = 600 };

typedef enum Kind { FLAG, TEXT, LIST, JOBS, SECONDS, SHARD, API } Kind;

typedef struct Option {
    const char *name;
    Kind kind;
    size_t field;
    const char *argument, *help;
} Option;

#define AT(field) offsetof(VeOptions, field)
static const Option table[] = {
    {"--icd", TEXT, AT(icd), "MANIFEST", "use the driver that this JSON file describes"},
    {"--device", TEXT, AT(device), "N|NAME",
     "by index or part of its name (default: a GPU, if any)"},
    {"--list-devices", FLAG, AT(list_devices), NULL, "list the devices and stop"},
    {"--api-version", API, AT(api_version), "1.N", "use no later version of Vulkan"},
    {"--only", LIST, AT(only), "GLOB", "run the cases whose names match; repeats"},
    {"--skip", LIST, AT(skip), "GLOB", "leave out the cases whose names match; repeats"},
    {"--shard", SHARD, AT(shard), "K/N", "run part K of N, counted from 1"},
    {"--list", FLAG, AT(list), NULL, "list the chosen cases and stop"},
    {"--heavy", FLAG, AT(heavy), NULL, "lift the budget of 256 MiB and 2^17 draws a case"},
    {"--invalid", FLAG, AT(invalid), NULL, "run invalid cases on a device that is not a CPU"},
    {"--no-validation", FLAG, AT(no_validation), NULL,
     "run without the layer; skips invalid cases"},
    {"--validation", FLAG, AT(validation), NULL, "refuse to run without the layer"},
    {"--sync-validation", FLAG, AT(synchronization), NULL, "have the layer check synchronization"},
    {"--jobs", JOBS, AT(jobs), "N", "run N workers (also -j N; default 1)"},
    {"--timeout", SECONDS, AT(timeout), "SECONDS", "for one case (default 60; 600 with --heavy)"},
    {"--fail-fast", FLAG, AT(fail_fast), NULL, "stop at the first failure"},
    {"--isolate", FLAG, AT(isolate), NULL, "give each case a process of its own"},
    {"--no-retry", FLAG, AT(no_retry), NULL, "do not run a failed case again"},
    {"--no-fork", FLAG, AT(no_fork), NULL, "run all in this process, for a debugger"},
    {"--baseline", LIST, AT(baselines), "FILE", "expected statuses, or a folder of them; repeats"},
    {"--skips", LIST, AT(skips), "FILE", "patterns of cases to report as Skip; repeats"},
    {"--flakes", LIST, AT(flakes), "FILE", "patterns of cases whose failure is a Flake; repeats"},
    {"--results", TEXT, AT(results), "FILE", "write the results as JSON, as they come"},
    {"--output", TEXT, AT(output), "FOLDER", "write results.json, results.csv and failures.csv"},
    {"--resume", FLAG, AT(resume), NULL, "keep what the results hold, and run the rest"},
    {"--summary", FLAG, AT(summary), NULL, "print failures and totals in place of TAP"},
    {"--verbose", FLAG, AT(verbose), NULL, "print all that the layer says"},
    {"--help", FLAG, AT(help), NULL, "print this text"},
};
#undef AT
enum { OPTION_COUNT = sizeof table / sizeof *table };

void ve_options_help(void) {
    printf("Usage: vkedge-suite [OPTION]...\n"
           "Runs the cases that vkedge generated from Vulkan %s, and prints TAP.\n\n",
           ve_suite.revision);
    for (const Option *option = table; option < table + OPTION_COUNT; option++)
        printf("  %s %-*s %s\n", option->name, 20 - (int)strlen(option->name),
               option->argument ? option->argument : "", option->help);
    puts("\nExample:\n  vkedge-suite --only 'vkCmdDraw*' -j 4 --results results.json\n\n"
         "Exit status: 0 for success, 1 for failed cases, 2 for bad usage or no device.");
}

/* A decimal number that `terminator` ends. Moves `text` past both. */
static bool read_number(const char **text, char terminator, unsigned most, unsigned *number) {
    char *end = NULL;
    errno = 0;
    unsigned long value = strtoul(*text, &end, 10);
    if (**text < '0' || **text > '9' || errno || *end != terminator || value > most)
        return false;
    *number = (unsigned)value;
    *text = end + 1;
    return true;
}

/* NULL, or what the option takes when `text` is not that. */
static const char *store(Kind kind, void *field, const char *text) {
    unsigned first = 0, second = 0;
    char *end = NULL;
    switch (kind) {
    case FLAG:
        *(bool *)field = true;
        return NULL;
    case TEXT:
        *(const char **)field = text;
        return *text ? NULL : "a name";
    case LIST: {
        VeWords *words = field;
        words->items = ve_resize((void *)words->items, words->count + 1, sizeof *words->items);
        words->items[words->count++] = text;
        return NULL;
    }
    case JOBS:
        if (!read_number(&text, '\0', MOST_JOBS, &first) || first == 0)
            return "a number from 1 to 256";
        *(unsigned *)field = first;
        return NULL;
    case SECONDS: {
        double seconds = strtod(text, &end);
        *(double *)field = seconds;
        return !*end && seconds > 0 && seconds < 1e9 ? NULL : "a number of seconds above 0";
    }
    case SHARD:
        if (!read_number(&text, '/', MOST_SHARDS, &first) ||
            !read_number(&text, '\0', MOST_SHARDS, &second) || first == 0 || first > second)
            return "K/N with K from 1 to N";
        *(VeShard *)field = (VeShard){first, second};
        return NULL;
    case API:
        if (!read_number(&text, '.', 1, &first) || !read_number(&text, '\0', 99, &second) || !first)
            return "a version such as 1.1";
        *(uint32_t *)field = VK_MAKE_API_VERSION(0, first, second, 0);
        return NULL;
    }
    return NULL;
}

/* The option that `word` names. `attached` gets the value in --name=value or -jN. */
static const Option *find_option(const char *word, const char **attached) {
    size_t length = strcspn(word, "=");
    *attached = word[length] ? word + length + 1 : NULL;
    if (strncmp(word, "-j", 2) == 0) {
        *attached = word[2] ? word + 2 : NULL;
        length = strlen(word = "--jobs");
    } else if (strcmp(word, "-h") == 0) {
        length = strlen(word = "--help");
    }
    for (const Option *option = table; option < table + OPTION_COUNT; option++)
        if (strlen(option->name) == length && strncmp(option->name, word, length) == 0)
            return option;
    ve_die("%s '%s' (--help lists the options)",
           word[0] == '-' ? "unknown option" : "unexpected argument", word);
}

static void check_together(const VeOptions *options) {
    if (options->no_validation && (options->validation || options->synchronization))
        ve_die("--no-validation excludes --validation and --sync-validation");
    if (options->resume && !options->results && !options->output)
        ve_die("--resume needs --results or --output");
    if (options->no_fork && (options->isolate || options->jobs > 1))
        ve_die("--no-fork excludes --isolate and -j");
}

void ve_options_read(VeOptions *options, int argc, char **argv) {
    *options = (VeOptions){.shard = {1, 1}, .jobs = 1};
    for (int i = 1; i < argc; i++) {
        const char *value = NULL;
        const Option *option = find_option(argv[i], &value);
        if (option->kind == FLAG && value)
            ve_die("%s takes no value", option->name);
        if (option->kind != FLAG && !value) {
            if (i + 1 == argc)
                ve_die("%s needs %s", argv[i], option->argument);
            value = argv[++i];
        }
        const char *wanted =
            store(option->kind, (char *)options + option->field, value ? value : "");
        if (wanted)
            ve_die("%s takes %s, not '%s'", option->name, wanted, value);
    }
    if (options->timeout == 0)
        options->timeout = options->heavy ? HEAVY_TIMEOUT : DEFAULT_TIMEOUT;
    check_together(options);
}

void ve_options_free(VeOptions *options) {
    for (const Option *option = table; option < table + OPTION_COUNT; option++)
        if (option->kind == LIST)
            free((void *)((VeWords *)(void *)((char *)options + option->field))->items);
}
