/* Inline markup, removed: plain text, and what the markup said about each byte of it. */
#ifndef VKEDGE_PARSE_MARKUP_H
#define VKEDGE_PARSE_MARKUP_H

#include "base/text.h"
#include "parse/source.h"

typedef struct Style {
    bool code, math;
    unsigned short link; /* 1 + an index into Styled.links, or 0 */
} Style;

typedef struct Styled {
    char *text; /* with single spaces */
    Style *styles;
    size_t length;
    Strings links;
} Styled;

Styled markup_strip(Arena *arena, Markup markup, const char *text);

/* Writes LaTeX as plain arithmetic. What it does not know keeps its backslash. */
void latex_to_plain(Text *out, const char *latex, const char *end);

#endif
