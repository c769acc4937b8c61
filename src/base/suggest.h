/* The likely intended name for one that is not known. */
#ifndef VKEDGE_BASE_SUGGEST_H
#define VKEDGE_BASE_SUGGEST_H

#include "base/arena.h"

/* Set `typed`, zero the rest, and offer each known name. */
typedef struct Suggestion {
    const char *typed;
    const char *best; /* NULL while no name is near enough */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);
/* "; did you mean 'PREFIXNAME'?", or "", to end a message with. */
const char *suggestion_text(Arena *arena, const Suggestion *suggestion, const char *prefix);

#endif
