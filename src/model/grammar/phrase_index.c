/* Finding the few phrases that a sentence could hold, among thousands. */
#include "model/grammar/phrases.h"

#include <limits.h>

/* Words of which a match must hold at least one, and how common they are in all. */
typedef struct Keys {
    VEC(Word *) words;
    unsigned cost;
} Keys;

Word *phrases_word(const Phrases *phrases, const Token *token) {
    return map_get(token->kind == TOKEN_NAME ? &phrases->names : &phrases->words, token->text);
}

static Keys rarest_keys(Arena *arena, const Step *step, const Step *end) {
    Keys best = {.cost = UINT_MAX};
    for (; step != end; step = step->next) {
        Keys keys = {0};
        if (step->kind == STEP_WORD) {
            VEC_PUSH(arena, &keys.words, step->word);
            keys.cost = step->word->uses;
        }
        for (size_t i = 0; i < step->options.count && keys.cost != UINT_MAX; i++) {
            Keys option = rarest_keys(arena, step->options.items[i], step->next);
            keys.cost = option.cost == UINT_MAX ? UINT_MAX : keys.cost + option.cost;
            for (size_t k = 0; k < option.words.count; k++)
                VEC_PUSH(arena, &keys.words, option.words.items[k]);
        }
        if (keys.words.count && keys.cost < best.cost)
            best = keys;
    }
    return best;
}

void phrases_index(Arena *arena, Phrases *phrases) {
    Arena scratch = {0};
    for (size_t i = 0; i < phrases->all.count; i++) {
        const Phrase *phrase = phrases->all.items[i];
        Keys keys = rarest_keys(&scratch, phrase->pattern, NULL);
        if (!keys.words.count)
            VEC_PUSH(arena, &phrases->wordless, phrase);
        for (size_t k = 0; k < keys.words.count; k++)
            VEC_PUSH(arena, &keys.words.items[k]->phrases, phrase);
    }
    arena_free(&scratch);
}

static bool may_match(const Step *step, const Step *end, const bool *present) {
    for (; step != end; step = step->next) {
        bool possible =
            step->kind == STEP_WORD ? present[step->word->number] : step->kind != STEP_CHOICE;
        for (size_t i = 0; !possible && i < step->options.count; i++)
            possible = may_match(step->options.items[i], step->next, present);
        if (!possible)
            return false;
    }
    return true;
}

bool phrase_may_match(const Phrase *phrase, const bool *present) {
    return may_match(phrase->pattern, NULL, present);
}
