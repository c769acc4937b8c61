/* TAP for a C unit test: make checks, then `return tap_done();` from main. */
#ifndef VKEDGE_TESTS_TAP_H
#define VKEDGE_TESTS_TAP_H

#include "base/arena.h"

#include <stdbool.h>

/* Each reports one test, named by a printf format, and returns whether it passed. */
#define tap_ok(passed, ...) tap_ok_at(__FILE__, __LINE__, (passed), __VA_ARGS__)
#define tap_int(got, want, ...)                                                                    \
    tap_int_at(__FILE__, __LINE__, (long long)(got), (long long)(want), __VA_ARGS__)
/* NULL equals only NULL. */
#define tap_string(got, want, ...) tap_string_at(__FILE__, __LINE__, (got), (want), __VA_ARGS__)
#define tap_contains(got, part, ...) tap_contains_at(__FILE__, __LINE__, (got), (part), __VA_ARGS__)
/* A test named by its own condition. */
#define CHECK(condition) tap_ok((condition), "%s", #condition)

void tap_skip(const char *name, const char *reason);
void tap_note(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Ends the program as failed, when what the other tests need cannot be had. */
_Noreturn void tap_bail(const char *reason);
/* Prints the plan and gives the exit status. A program that made no check fails. */
int tap_done(void);

/* The path of a file of the source tree: "tests/data/x.xml". */
const char *tap_source_path(Arena *arena, const char *name);
/* The path of shared material ("specs/docs-1.4.360"), or NULL where it is absent. */
const char *tap_shared_path(Arena *arena, const char *name);
/* A path in a folder of the test's own, which goes when the program ends. The file is written
 * unless `content` is NULL. */
const char *tap_scratch_file(Arena *arena, const char *name, const char *content);

/* Collects what is reported through base/diag.h between the two calls. */
void tap_capture_begin(void);
const char *tap_capture_end(Arena *arena);

bool tap_ok_at(const char *file, int line, bool passed, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
bool tap_int_at(const char *file, int line, long long got, long long want, const char *format, ...)
    __attribute__((format(printf, 5, 6)));
bool tap_string_at(const char *file, int line, const char *got, const char *want,
                   const char *format, ...) __attribute__((format(printf, 5, 6)));
bool tap_contains_at(const char *file, int line, const char *got, const char *part,
                     const char *format, ...) __attribute__((format(printf, 5, 6)));

#endif
