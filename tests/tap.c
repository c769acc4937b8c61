#include "tap.h"

#include "base/diag.h"
#include "base/files.h"
#include "base/text.h"

#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

static struct {
    unsigned count, failures;
    char scratch[PATH_MAX];
    pid_t scratch_owner;
    FILE *capture;
    char *captured;
    size_t captured_length;
} tap;

__attribute__((format(printf, 4, 0))) static bool report(const char *file, int line, bool passed,
                                                         const char *format, va_list args) {
    Arena arena = {0};
    printf("%sok %u - ", passed ? "" : "not ", ++tap.count);
    /* A line break would end the test's line, and a hash would start a directive. */
    for (const char *c = arena_vprintf(&arena, format, args); *c; c++)
        putchar(*c == '\n' || *c == '#' ? ' ' : *c);
    putchar('\n');
    arena_free(&arena);
    if (!passed) {
        tap.failures++;
        printf("# at %s:%d\n", file, line);
    }
    fflush(stdout);
    return passed;
}

bool tap_ok_at(const char *file, int line, bool passed, const char *format, ...) {
    va_list args;
    va_start(args, format);
    report(file, line, passed, format, args);
    va_end(args);
    return passed;
}

bool tap_int_at(const char *file, int line, long long got, long long want, const char *format,
                ...) {
    va_list args;
    va_start(args, format);
    if (!report(file, line, got == want, format, args))
        tap_note(" got: %lld\nwant: %lld", got, want);
    va_end(args);
    return got == want;
}

bool tap_string_at(const char *file, int line, const char *got, const char *want,
                   const char *format, ...) {
    bool passed = got && want ? str_equal(got, want) : got == want;
    va_list args;
    va_start(args, format);
    if (!report(file, line, passed, format, args))
        tap_note(" got: %s\nwant: %s", got ? got : "(null)", want ? want : "(null)");
    va_end(args);
    return passed;
}

bool tap_contains_at(const char *file, int line, const char *got, const char *part,
                     const char *format, ...) {
    bool passed = got && strstr(got, part);
    va_list args;
    va_start(args, format);
    if (!report(file, line, passed, format, args))
        tap_note("  got: %s\nlacks: %s", got ? got : "(null)", part);
    va_end(args);
    return passed;
}

void tap_skip(const char *name, const char *reason) {
    printf("ok %u - %s # SKIP %s\n", ++tap.count, name, reason);
}

void tap_note(const char *format, ...) {
    Arena arena = {0};
    va_list args;
    va_start(args, format);
    const char *text = arena_vprintf(&arena, format, args);
    va_end(args);
    while (*text) {
        size_t length = strcspn(text, "\n");
        printf("# %.*s\n", (int)length, text);
        text += length + (text[length] == '\n');
    }
    arena_free(&arena);
    fflush(stdout);
}

void tap_bail(const char *reason) {
    /* Not "Bail out!", which would stop the other programs of the run too. */
    tap_ok(false, "%s", reason);
    exit(tap_done());
}

int tap_done(void) {
    if (!tap.count)
        tap_ok(false, "the program makes a check");
    printf("1..%u\n", tap.count);
    fflush(stdout);
    return tap.failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

const char *tap_source_path(Arena *arena, const char *name) {
    return arena_printf(arena, "%s/%s", SOURCEDIR, name);
}

const char *tap_shared_path(Arena *arena, const char *name) {
    const char *shared = getenv("VKEDGE_SHARED");
    const char *path = arena_printf(arena, "%s/%s", shared ? shared : SOURCEDIR "/../shared", name);
    return path_is_file(path) || path_is_folder(path) ? path : NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_scratch(void) {
    enum { OPEN_FOLDERS = 16 };
    if (getpid() == tap.scratch_owner)
        nftw(tap.scratch, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

const char *tap_scratch_file(Arena *arena, const char *name, const char *content) {
    if (!tap.scratch[0]) {
        const char *parent = getenv("TMPDIR");
        snprintf(tap.scratch, sizeof tap.scratch, "%s/vkedge-test.XXXXXX",
                 parent ? parent : "/tmp");
        tap.scratch_owner = getpid();
        if (!mkdtemp(tap.scratch) || atexit(remove_scratch) != 0)
            tap_bail("cannot make a scratch folder");
    }
    const char *path = arena_printf(arena, "%s/%s", tap.scratch, name);
    if (content && !file_write(path, content, strlen(content)))
        tap_bail("cannot write a scratch file");
    return path;
}

void tap_capture_begin(void) {
    tap.capture = open_memstream(&tap.captured, &tap.captured_length);
    if (!tap.capture)
        tap_bail("cannot capture diagnostics");
    diag_redirect(tap.capture);
}

const char *tap_capture_end(Arena *arena) {
    diag_redirect(NULL);
    fclose(tap.capture);
    const char *text = arena_strndup(arena, tap.captured, tap.captured_length);
    free(tap.captured);
    return text;
}
