/* The name that a misspelt one was meant to be. Stricter than base/suggest.h, because here a guess
 * is also the evidence that there is a fault at all. */
#ifndef VKEDGE_CHECK_GUESS_H
#define VKEDGE_CHECK_GUESS_H

#include "parse/registry.h"

/* Set `typed` and zero the rest. */
typedef struct Guess {
    const char *typed, *name; /* `name` is NULL while nothing is near enough */
    size_t slip;              /* 0 for a difference of case or of a pointer's `p` */
} Guess;

void guess_name(Guess *guess, const char *name);
/* `type` may be NULL. */
void guess_member(Guess *guess, const Type *type);
void guess_members(Guess *guess, const Types *types);
void guess_capability(Guess *guess, const Registry *registry);
/* Among types, commands, enumerants and extensions. */
void guess_api_name(Guess *guess, const Registry *registry);
/* Whether the name starts with the `p` or `pp` of a pointer. */
bool name_marks_pointer(const char *name);

#endif
