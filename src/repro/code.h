/* C text as a tree of lists, so that it can be changed after it is made and broken into lines. */
#ifndef VKEDGE_REPRO_CODE_H
#define VKEDGE_REPRO_CODE_H

#include "base/text.h"

typedef struct Code Code;
typedef VEC(Code *) Codes;

/* `head`, the items with commas between them, `tail`. */
struct Code {
    const char *head, *tail;
    Codes items;
    size_t columns;       /* if not 0, the number of items on each line */
    const char *declares; /* the variable, of a statement "TYPE NAME = ..." */
    bool dense;           /* no space follows a comma */
    bool hidden;          /* a statement that is left out */
};

Code *code_new(Arena *arena, const char *tail, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define code_leaf(arena, ...) code_new((arena), "", __VA_ARGS__)
void code_add(Arena *arena, Code *list, Code *item);
/* Puts text around `code`, and gives it back. */
Code *code_wrap(Arena *arena, const char *before, Code *code, const char *after);
/* Adds whole lines to `out`. */
void code_print(Text *out, const Code *code, size_t indent);

/* A string literal, and text that is safe in a comment. */
const char *code_string(Arena *arena, const char *text);
const char *code_comment(Arena *arena, const char *text);
const char *code_number(Arena *arena, uint64_t value);

#endif
