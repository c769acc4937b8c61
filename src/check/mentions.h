/* The names in a sentence, looked up without understanding the sentence. */
#ifndef VKEDGE_CHECK_MENTIONS_H
#define VKEDGE_CHECK_MENTIONS_H

#include "check/checker.h"

/* A name with its selectors, as in VkRenderingInfo::pDepthAttachment->imageView. */
typedef struct Mention {
    unsigned last, end; /* the last name that was looked up, and the token after the whole */
    const Type *type;   /* where the whole is the name of a type or command */
    Members members;    /* what the last name may be */
    Types owners;       /* where the last name is missing: the types that should have it */
} Mention;

void mentions_index(Checker *c);
/* Never NULL. */
const Members *members_named(const Checker *c, const char *name);
/* What starts at token `at`. A bare name may be any member of that name. */
Mention mention_at(Checker *c, Arena *arena, const Wording *wording, unsigned at);
/* For the X of "the X member of Y", the position of Y; otherwise 0. */
unsigned mention_owner(const Wording *wording, unsigned end);

typedef enum Reach {
    REACH_MEMBERS, /* structures within structures */
    REACH_CHAINED, /* and pNext chains */
    REACH_CREATED  /* and how their handles were made */
} Reach;

/* A set of types, in the order in which they were added. */
typedef struct TypeSet {
    Types types;
    Map seen;
} TypeSet;

void reach_add(Arena *arena, TypeSet *set, const Type *type, Reach reach);
/* The same for the type and for whatever holds it. */
void reach_around(const Checker *c, Arena *arena, TypeSet *set, const Type *type, Reach reach);
/* What the commands take that set the state of a command buffer. */
void reach_state(const Checker *c, Arena *arena, TypeSet *set);
/* The member of that name in the first type that has one, or NULL. */
const Member *reach_member(const TypeSet *set, const char *name);

/* Whether the token is one of `words`, which are separated by spaces. */
bool token_among(const Token *token, const char *words);
bool token_is_selector(const Token *token);

#endif
