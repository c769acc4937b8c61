/* The one place where input files become text. */
#ifndef VKEDGE_PARSE_INPUT_H
#define VKEDGE_PARSE_INPUT_H

#include "base/arena.h"

#include <stdbool.h>

/* Limits on input, each far above what a published revision needs. */
enum {
    INPUT_XML_SIZE = 64 << 20, /* bytes in a file; for JSON, FILE_SIZE_LIMIT */
    INPUT_ASCIIDOC_SIZE = 16 << 20,
    INPUT_ELEMENT_LIMIT = 2000000, /* XML elements */
    INPUT_MEMBER_LIMIT = 1024,     /* of a structure or command */
    INPUT_CONDITION_LENGTH = 4096,
    INPUT_NESTING_LIMIT = 64,     /* of elements, JSON values, includes and conditionals */
    INPUT_RULE_LIMIT = 1000000,   /* rules in a revision */
    INPUT_RULE_LENGTH = 64 * 1024 /* bytes in the text of a rule */
};

typedef struct Input {
    const char *path;
    const char *text; /* terminated UTF-8 with no byte-order mark and no NUL; lines end in \n */
    size_t length;
} Input;

/* Decodes UTF-8, UTF-16, UTF-32 or Windows-1252 (and so Latin-1), or what an XML declaration names.
 * Reports and returns false for a file that cannot be read or is not text. */
bool input_read(Arena *arena, const char *path, Input *input);
/* The same, but refuses a file of more than `limit` bytes, where it can without reading it. */
bool input_read_within(Arena *arena, const char *path, size_t limit, Input *input);
/* The line, from 1, that holds the byte at `offset`. */
unsigned input_line(const Input *input, size_t offset);

#endif
