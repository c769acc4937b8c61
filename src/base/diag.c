#include "base/diag.h"

#include <stdarg.h>
#include <string.h>

static FILE *redirected;

static FILE *output(void) {
    return redirected ? redirected : stderr;
}

void diag_redirect(FILE *stream) {
    redirected = stream;
}

__attribute__((format(printf, 3, 0))) static void report(Place place, const char *severity,
                                                         const char *format, va_list args) {
    fputs("vkedge: ", output());
    if (place.file && place.line)
        fprintf(output(), "%s:%u: ", place.file, place.line);
    else if (place.file)
        fprintf(output(), "%s: ", place.file);
    fprintf(output(), "%s: ", severity);
    vfprintf(output(), format, args);
    fputc('\n', output());
}

bool diag_error(Place place, const char *format, ...) {
    va_list args;
    va_start(args, format);
    report(place, "error", format, args);
    va_end(args);
    return false;
}

void diag_warning(Place place, const char *format, ...) {
    va_list args;
    va_start(args, format);
    report(place, "warning", format, args);
    va_end(args);
}

void diag_caret(const char *text, const char *at) {
    const char *line = at;
    while (line > text && line[-1] != '\n')
        line--;
    fprintf(output(), "  %.*s\n  %*s^\n", (int)strcspn(line, "\n"), line, (int)(at - line), "");
}
