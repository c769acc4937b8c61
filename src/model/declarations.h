/* The declarations of a .terms file, before their names are looked up. Internal to src/model/. */
#ifndef VKEDGE_MODEL_DECLARATIONS_H
#define VKEDGE_MODEL_DECLARATIONS_H

#include "model/formula.h"
#include "model/terms.h"

typedef struct TypedName {
    const char *name, *type;
    bool is_array, is_pointer;
    const char *at;
} TypedName;

typedef struct Declaration {
    TermKind kind;
    TypedName result; /* with the name of the term */
    VEC(TypedName) parameters;
    const Syntax *body, *plain;
    const char *code, *doc;
    const char *text, *at; /* the whole file, and where the declaration starts */
    Place place;
    bool visited;
} Declaration;

typedef VEC(Declaration *) Declarations;

/* Adds those of one file. Reports and returns false on a syntax error. */
bool declarations_parse(Arena *arena, const char *path, const char *text, Declarations *list);
/* Reports a mistake at `at` in a declaration, and returns false. */
bool declaration_error(const Declaration *declaration, const char *at, const char *message);

#endif
