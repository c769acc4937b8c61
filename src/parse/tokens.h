/* A sentence as tokens. The HTML and the AsciiDoc form of one sentence give the same tokens. */
#ifndef VKEDGE_PARSE_TOKENS_H
#define VKEDGE_PARSE_TOKENS_H

#include "parse/source.h"

typedef enum TokenKind {
    TOKEN_WORD,
    TOKEN_NAME, /* marked up as code or mathematics, or spelt like an identifier */
    TOKEN_NUMBER,
    TOKEN_STRING, /* a quoted identifier, such as the name of an extension */
    TOKEN_SYMBOL, /* `;` stands for a full stop too, `•` starts a sub-bullet, `<>` is a bare link */
    TOKEN_END
} TokenKind;

typedef struct Token {
    TokenKind kind;
    const char *text;  /* a word is in lower case and uninflected: "are" is "be" */
    const char *link;  /* the target of the cross-reference that it is part of, or NULL */
    size_t start, end; /* in Tokens.plain */
} Token;

typedef struct Tokens {
    const char *plain;  /* the sentence without markup */
    const Token *items; /* followed by a TOKEN_END */
    unsigned count;
} Tokens;

/* A link to a feature or limit of `registry` (which may be NULL) becomes its name. */
Tokens tokens_read(Arena *arena, const Registry *registry, Markup markup, const char *text);

/* The plain text of the tokens from `from` up to but excluding `to`. */
const char *tokens_text(Arena *arena, const Tokens *tokens, unsigned from, unsigned to);

#endif
