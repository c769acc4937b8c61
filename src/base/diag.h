/* Diagnostics. A function that fails reports once, here, and returns false or NULL; its callers
 * pass the failure on in silence. */
#ifndef VKEDGE_BASE_DIAG_H
#define VKEDGE_BASE_DIAG_H

#include <stdbool.h>
#include <stdio.h>

/* `file` may be NULL and `line` 0 where they are not known. */
typedef struct Place {
    const char *file;
    unsigned line;
} Place;

#define NOWHERE ((Place){NULL, 0})

/* Prints "vkedge: FILE:LINE: error: MESSAGE" and returns false. */
bool diag_error(Place place, const char *format, ...) __attribute__((format(printf, 2, 3)));
void diag_warning(Place place, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Shows the line of `text` that holds `at`, with a caret under it. */
void diag_caret(const char *text, const char *at);
/* Sends diagnostics to `stream`; NULL restores standard error. */
void diag_redirect(FILE *stream);

#endif
