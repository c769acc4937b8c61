/* Formulas as text. What formula_print writes, formula_read reads back as an equal tree. */
#ifndef VKEDGE_MODEL_FORMULA_H
#define VKEDGE_MODEL_FORMULA_H

#include "base/text.h"
#include "model/expr.h"

/* A parsed formula whose names are not yet looked up. It is independent of any revision. */
typedef struct Syntax Syntax;

typedef struct Binding {
    const char *name;
    const Expr *value;
} Binding;

/* A name means, in this order: a bound variable, one of `bindings`, what `lookup` gives, a member
 * of `self`, a constant, a term without parameters, a type, feature, limit or extension. Names may
 * hold `$`, as in `$1`. */
typedef struct Scope {
    const Expr *self; /* or NULL */
    const Binding *bindings;
    size_t binding_count;
    const Expr *(*lookup)(void *user, const char *name); /* or NULL */
    void *user;
    /* If not NULL, a Vulkan name that the revision lacks is added here, and the alternatives that
     * need it are dropped (docs/formulas.md). If NULL, such a name fails the whole formula. */
    Strings *absent;
} Scope;

typedef struct FormulaError {
    const char *at; /* in the parsed text */
    bool absent;    /* the cause is a Vulkan name that this revision lacks */
    char message[200];
} FormulaError;

/* Parses the longest formula at `*text` and moves `*text` to the next token. White space includes
 * line breaks and `#` comments. `error` may be NULL in all of these. */
const Syntax *formula_parse(Arena *arena, const char **text, FormulaError *error);
const Expr *formula_resolve(const Builder *b, const Syntax *syntax, const Scope *scope,
                            FormulaError *error);
/* Both steps, for a string that is one whole formula. */
const Expr *formula_read(const Builder *b, const char *text, const Scope *scope,
                         FormulaError *error);

void formula_print(Text *out, const Expr *e);
const char *formula_string(Arena *arena, const Expr *e);

#endif
