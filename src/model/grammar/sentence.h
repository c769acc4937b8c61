/* From the text of one rule to its formula. */
#ifndef VKEDGE_MODEL_GRAMMAR_SENTENCE_H
#define VKEDGE_MODEL_GRAMMAR_SENTENCE_H

#include "model/expr.h"
#include "parse/tokens.h"

typedef struct Phrases Phrases;

typedef struct Sentence {
    const Type *entity; /* may be NULL */
    const char *plain;
    const Expr *body; /* never NULL; what is not understood is an EXPR_UNKNOWN */
} Sentence;

/* Something said about the tokens from `from` up to but excluding `to`. */
typedef struct Note {
    unsigned from, to;
    const char *label; /* a category */
    const char *text;
    Place place;         /* of the phrase, in a mismatch */
    const Expr *subject; /* in a mismatch: what the phrase was said of, or NULL */
    Exprs operands;      /* in a mismatch: the values of its slots */
} Note;
typedef VEC(Note) Notes;

/* How far the parser came, for people who add phrases and for checks of the text. */
typedef struct Explanation {
    Tokens tokens;
    Notes readings;   /* of the whole sentence; more than one makes it ambiguous */
    Notes parts;      /* the longest noun, predicate or clause from each position */
    Notes unresolved; /* names that are no member, constant, type, feature or limit in reach */
    Notes mismatches; /* phrases whose words all matched, but whose formula is ill-typed */
} Explanation;

/* Reads one text as a rule of each of `count` entities, and sets the rest of each Sentence. An
 * explanation, which may be NULL, is of the last. The results are in b->arena. */
void sentences_read(const Builder *b, const Phrases *phrases, Markup markup, const char *text,
                    size_t count, Sentence *sentences, Explanation *explanation);

#endif
