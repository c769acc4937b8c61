/* Text for a terminal. What a specification or a driver wrote cannot move the cursor. */
#ifndef VKEDGE_REPORT_PLAIN_H
#define VKEDGE_REPORT_PLAIN_H

#include "base/document.h"

/* printf in which each control character of the result, line breaks included, becomes a space;
 * then ends the line. */
void plain_line(FILE *out, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* "    LABEL TEXT" with the lines of `text` aligned; nothing when `text` is empty. */
void plain_detail(FILE *out, const char *label, const char *text);
/* The strings of an array, with `separator` between them. */
const char *plain_join(Arena *arena, const json_t *strings, const char *separator);
/* Prints the `most` greatest counts of an object with their keys, and the sum of the others. */
void plain_histogram(FILE *out, const json_t *counts, size_t most);
/* The "s" of a plural. */
const char *plural(size_t count);

#endif
