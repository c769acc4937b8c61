#include "base/suggest.h"

#include "base/text.h"

void suggestion_offer(Suggestion *suggestion, const char *name) {
    size_t typed = strlen(suggestion->typed), known = strlen(name);
    /* Two edits cover a pair of swapped letters; longer names may be further off. */
    size_t allowed = typed < 3 ? 1 : 2 + typed / 8;
    size_t distance;
    if (typed >= 3 && typed < known && str_starts(name, suggestion->typed) && known <= 3 * typed)
        distance = known - typed < allowed ? known - typed : allowed;
    else if (typed > known + allowed || known > typed + allowed)
        return;
    else
        distance = str_distance(suggestion->typed, name);
    if (distance <= allowed && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = name;
        suggestion->distance = distance;
    }
}

const char *suggestion_text(Arena *arena, const Suggestion *suggestion, const char *prefix) {
    if (!suggestion->best)
        return "";
    return arena_printf(arena, "; did you mean '%s%s'?", prefix, suggestion->best);
}
