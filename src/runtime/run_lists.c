/* Baselines and lists of skips and flakes, in the formats of deqp-runner. */
#include "run.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define DRIVER_MARK "# driver:"
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

typedef struct Entry {
    char *name, *reason;
    VeStatus status;
    size_t number;
    regex_t *regex; /* of a pattern that is a regular expression */
} Entry;

typedef struct Entries {
    Entry *items;
    size_t count, capacity;
} Entries;

struct VeLists {
    Entries exact, globs, skips, flakes;
    char baselines[VE_TEXT_SIZE];
};

typedef struct Reader {
    const char *path;
    FILE *file;
    char *buffer;
    size_t size;
    unsigned line;
} Reader;

static Reader open_reader(const char *path) {
    Reader reader = {.path = path, .file = fopen(path, "r")};
    if (!reader.file)
        ve_die("%s: %s", path, strerror(errno));
    return reader;
}

static char *trim(char *text) {
    text += strspn(text, " \t");
    for (size_t end = strlen(text); end > 0 && strchr(" \t\r\n", text[end - 1]); end--)
        text[end - 1] = '\0';
    return text;
}

/* The next line, trimmed. At the end, closes the reader and gives NULL. */
static char *next_line(Reader *reader) {
    if (getline(&reader->buffer, &reader->size, reader->file) < 0) {
        if (ferror(reader->file))
            ve_die("%s: %s", reader->path, strerror(errno));
        fclose(reader->file);
        free(reader->buffer);
        return NULL;
    }
    size_t mark = strlen(BYTE_ORDER_MARK);
    bool marked = ++reader->line == 1 && strncmp(reader->buffer, BYTE_ORDER_MARK, mark) == 0;
    return trim(reader->buffer + (marked ? mark : 0));
}

static Entry *add_entry(Entries *entries, const char *name) {
    if (entries->count == entries->capacity) {
        entries->capacity = 2 * entries->capacity + 16;
        entries->items = ve_resize(entries->items, entries->capacity, sizeof *entries->items);
    }
    entries->items[entries->count] =
        (Entry){.name = ve_format("%s", name), .number = entries->count};
    return &entries->items[entries->count++];
}

static void read_patterns(Entries *entries, const VeWords *paths) {
    for (size_t i = 0; i < paths->count; i++) {
        Reader reader = open_reader(paths->items[i]);
        for (char *line; (line = next_line(&reader));) {
            if (!*line || *line == '#')
                continue;
            Entry *entry = add_entry(entries, line);
            if (*line == '*') /* only a glob starts so */
                continue;
            entry->regex = ve_zalloc(1, sizeof *entry->regex);
            int error = regcomp(entry->regex, line, REG_EXTENDED | REG_NOSUB);
            if (error) {
                char cause[VE_WORD_SIZE];
                regerror(error, entry->regex, cause, sizeof cause);
                ve_die("%s:%u: '%s' is no regular expression: %s", reader.path, reader.line, line,
                       cause);
            }
        }
    }
}

static bool listed(const Entries *entries, const char *name) {
    for (size_t i = 0; i < entries->count; i++) {
        const Entry *entry = &entries->items[i];
        if (fnmatch(entry->name, name, 0) == 0 ||
            (entry->regex && regexec(entry->regex, name, 0, NULL, 0) == 0))
            return true;
    }
    return false;
}

/* Takes the first field of a CSV line out of its quotes, and gives the rest, or NULL. */
static char *split_name(char *line) {
    char *from = line, *to = line;
    for (bool quoted = false; *from && (quoted || *from != ','); from++) {
        if (*from != '"')
            *to++ = *from;
        else if (quoted && from[1] == '"')
            *to++ = *from++;
        else
            quoted = !quoted;
    }
    char *rest = *from ? from + 1 : NULL;
    *to = '\0';
    return rest;
}

/* name,Status[,anything][ # reason] */
static void read_expectation(VeLists *lists, const Reader *reader, char *line, const char *reason) {
    char *word = split_name(line);
    if (!word || !*line)
        ve_die("%s:%u: expected 'name,Status'", reader->path, reader->line);
    char *comment = strchr(word, '#');
    if (comment)
        reason = trim(comment + 1);
    word[strcspn(word, ",#")] = '\0';
    word = trim(word);
    VeStatus status = VE_PASS;
    if (!ve_status_read(word, &status))
        ve_die("%s:%u: '%s' is not a status: use Pass, Fail, Skip, Crash, Timeout, Warn or Flake",
               reader->path, reader->line, word);
    Entry *entry = add_entry(strpbrk(line, "*?") ? &lists->globs : &lists->exact, trim(line));
    entry->status = status;
    entry->reason = *reason ? ve_format("%s", reason) : NULL;
}

/* The comment above a block of lines is their reason. */
static void read_baseline(VeLists *lists, const char *path) {
    Reader reader = open_reader(path);
    char reason[VE_TEXT_SIZE] = "";
    bool in_comment = false;
    for (char *line; (line = next_line(&reader));) {
        bool comment = *line == '#';
        if (!*line || (comment && !in_comment))
            reason[0] = '\0';
        if (comment && strncmp(line, DRIVER_MARK, strlen(DRIVER_MARK)) != 0)
            ve_append(reason, sizeof reason, "%s%s", *reason ? " " : "", trim(line + 1));
        else if (!comment && *line)
            read_expectation(lists, &reader, line, reason);
        in_comment = comment;
    }
    ve_append(lists->baselines, sizeof lists->baselines, "%s%s", *lists->baselines ? ", " : "",
              path);
}

static bool is_for_driver(const char *path, const char *driver) {
    Reader reader = open_reader(path);
    bool fits = false;
    for (char *line; (line = next_line(&reader));)
        if (strncmp(line, DRIVER_MARK, strlen(DRIVER_MARK)) == 0)
            fits |= fnmatch(trim(line + strlen(DRIVER_MARK)), driver, 0) == 0;
    return fits;
}

static void read_folder(VeLists *lists, const char *folder, const VeDeviceFacts *device) {
    struct dirent **names = NULL;
    int count = scandir(folder, &names, NULL, alphasort);
    if (count < 0)
        ve_die("%s: %s", folder, strerror(errno));
    char *driver = ve_format("%s; %s %s", device->name, device->driver, device->info);
    for (int i = 0; i < count; i++) {
        char *path = ve_format("%s/%s", folder, names[i]->d_name);
        if (fnmatch("*.csv", names[i]->d_name, FNM_PERIOD) == 0 && is_for_driver(path, driver))
            read_baseline(lists, path);
        free(path);
        free(names[i]);
    }
    free(driver);
    free((void *)names);
}

static int order_names(const void *a, const void *b) {
    return strcmp(((const Entry *)a)->name, ((const Entry *)b)->name);
}

static int order_entries(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    int order = order_names(a, b);
    return order ? order : (a->number > b->number) - (a->number < b->number);
}

VeLists *ve_lists_read(const VeOptions *options, const VeDeviceFacts *device) {
    VeLists *lists = ve_zalloc(1, sizeof *lists);
    for (size_t i = 0; i < options->baselines.count; i++) {
        const char *path = options->baselines.items[i];
        struct stat facts;
        if (stat(path, &facts) == 0 && S_ISDIR(facts.st_mode))
            read_folder(lists, path, device);
        else
            read_baseline(lists, path);
    }
    if (lists->exact.count)
        qsort(lists->exact.items, lists->exact.count, sizeof(Entry), order_entries);
    read_patterns(&lists->skips, &options->skips);
    read_patterns(&lists->flakes, &options->flakes);
    return lists;
}

/* A name goes before a glob, and a later line before an earlier one. */
static const Entry *expectation(const VeLists *lists, const char *name, bool *exact) {
    size_t low = 0, high = lists->exact.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (strcmp(lists->exact.items[middle].name, name) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    *exact = low > 0 && strcmp(lists->exact.items[low - 1].name, name) == 0;
    if (*exact)
        return &lists->exact.items[low - 1];
    for (size_t i = lists->globs.count; i-- > 0;)
        if (fnmatch(lists->globs.items[i].name, name, 0) == 0)
            return &lists->globs.items[i];
    return NULL;
}

static VeStatus changed_status(const VeLists *lists, const char *name, VeStatus status,
                               const char **reason) {
    bool exact = false;
    const Entry *entry = expectation(lists, name, &exact);
    VeStatus expected = entry ? entry->status : VE_PASS, changed = status;
    bool should_fail = ve_is_failure(expected) || expected == VE_EXPECTED_FAIL;
    if (ve_is_failure(status) && (expected == status || expected == VE_EXPECTED_FAIL))
        changed = VE_EXPECTED_FAIL;
    else if (status == VE_PASS && should_fail && exact) /* a glob says only that cases may fail */
        changed = VE_UNEXPECTED_PASS;
    if (ve_fails_run(changed) && (expected == VE_FLAKE || listed(&lists->flakes, name)))
        changed = VE_FLAKE;
    *reason = entry && (changed != status || expected == status) ? entry->reason : NULL;
    return changed;
}

void ve_lists_apply(const VeLists *lists, const char *name, VeVerdict *verdict) {
    verdict->actual = verdict->status;
    verdict->status = changed_status(lists, name, verdict->actual, &verdict->reason);
}

bool ve_lists_foresee(const VeLists *lists, const char *name, VeStatus status) {
    const char *reason = NULL;
    return !ve_fails_run(changed_status(lists, name, status, &reason));
}

bool ve_lists_skip(const VeLists *lists, const char *name) {
    return listed(&lists->skips, name);
}

const char *ve_lists_baselines(const VeLists *lists) {
    return lists->baselines;
}

static void free_entries(Entries *entries) {
    for (size_t i = 0; i < entries->count; i++) {
        if (entries->items[i].regex)
            regfree(entries->items[i].regex);
        free(entries->items[i].regex);
        free(entries->items[i].name);
        free(entries->items[i].reason);
    }
    free(entries->items);
}

void ve_lists_free(VeLists *lists) {
    free_entries(&lists->exact);
    free_entries(&lists->globs);
    free_entries(&lists->skips);
    free_entries(&lists->flakes);
    free(lists);
}
