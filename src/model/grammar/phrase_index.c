/* Finding the few phrases that a sentence could hold, among thousands. */
#include "model/grammar/phrases.h"

#include <limits.h>
#include <stdio.h>

/* Words of which a match must hold at least one, and how common they are in all. */
typedef struct Keys {
    VEC(Word *) words;
    unsigned cost;
} Keys;

Word *phrases_word(const Phrases *phrases, const Token *token) {
    Word *word =
        map_get(token->kind == TOKEN_NAME ? &phrases->names : &phrases->words, token->text);
    if (word || token->kind != TOKEN_NAME || !str_starts(token->text, "vk") ||
        (!str_ends(token->text, "KHR") && !str_ends(token->text, "EXT")))
        return word;
    /* Patterns name a command as the core does, and older revisions as its extension did. */
    char core[128];
    snprintf(core, sizeof core, "%.*s", (int)(strlen(token->text) - strlen("KHR")), token->text);
    return map_get(&phrases->names, core);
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

#define OPENS_ANY (~(Opening)0)

static Opening word_opening(const Word *word) {
    return (Opening)1 << (OPENING_SORTS + word->number % (64 - OPENING_SORTS));
}

Opening token_opening(const Token *token, const Word *word) {
    Opening own = word ? word_opening(word) : 0;
    const char *text = token->text;
    if (token->kind == TOKEN_NUMBER || *text == '-')
        return own | OPENS_CONSTANT;
    if (token->kind != TOKEN_NAME)
        return own | OPENS_OTHER;
    if (text[0] == 'v' && text[1] == 'k')
        return own | OPENS_COMMAND | OPENS_MEMBER;
    if (text[0] == 'V' && text[1] == 'K')
        return own | OPENS_CONSTANT;
    /* A member may be written Type::member, and some types have names such as uint32_t. */
    if (text[0] == 'V' && text[1] == 'k')
        return own | OPENS_TYPE |
               (token[1].kind == TOKEN_SYMBOL && strchr(":.-", *token[1].text) ? OPENS_MEMBER : 0);
    return own | OPENS_MEMBER | (*text <= 'Z' ? OPENS_CONSTANT | OPENS_TYPE : 0) |
           (strchr(text, '_') || strlen(text) <= strlen("double") ? OPENS_TYPE : 0);
}

static Opening builtin_opening(Category category) {
    switch (category) {
    case CATEGORY_MEMBER:
    case CATEGORY_NAMESAKE:
        return OPENS_MEMBER;
    case CATEGORY_TYPE:
    case CATEGORY_HOLDER:
        return OPENS_TYPE;
    case CATEGORY_COMMAND:
        return OPENS_COMMAND;
    case CATEGORY_CONSTANT:
        return OPENS_CONSTANT;
    default:
        return OPENS_ANY;
    }
}

static bool reads_nothing(const Phrases *phrases, Category category) {
    return category == CATEGORY_TOPIC || category == CATEGORY_MENTION ||
           category == CATEGORY_BOTH || category == CATEGORY_EITHER ||
           category == CATEGORY_LISTED_BITS || category == CATEGORY_NEXT_MEMBER ||
           category == CATEGORY_FIELD || category == CATEGORY_PEER || phrases->silent[category];
}

/* Sets the openings of the steps from `step` up to `end`, whose own is `after`. */
static Opening set_openings(const Phrases *phrases, Step *step, const Step *end, Opening after) {
    if (step == end)
        return after;
    Opening rest = set_openings(phrases, step->next, end, after);
    if (step->kind == STEP_WORD)
        return step->opening = word_opening(step->word);
    if (step->kind == STEP_SLOT)
        return step->opening = reads_nothing(phrases, step->slot->category)
                                   ? rest
                                   : phrases->openings[step->slot->category];
    step->opening = step->kind == STEP_JOIN ? rest : step->kind == STEP_VERB ? OPENS_ANY : 0;
    for (size_t i = 0; i < step->options.count; i++)
        step->opening |= set_openings(phrases, step->options.items[i], step->next, rest);
    return step->opening;
}

static bool is_wordless(const Step *step, const Step *end) {
    for (; step != end; step = step->next) {
        if (step->kind != STEP_CHOICE && step->kind != STEP_JOIN)
            return false;
        for (size_t i = 0; i < step->options.count; i++)
            if (!is_wordless(step->options.items[i], step->next))
                return false;
    }
    return true;
}

static void find_openings(Arena *arena, Phrases *phrases) {
    size_t count = phrases->categories.count;
    phrases->openings = ARENA_ARRAY(arena, Opening, count);
    phrases->silent = ARENA_ARRAY(arena, bool, count);
    for (Category category = 0; category < count; category++) {
        phrases->openings[category] = category < BUILTIN_CATEGORIES ? builtin_opening(category) : 0;
        phrases->silent[category] = category >= BUILTIN_CATEGORIES;
    }
    for (size_t i = 0; i < phrases->all.count; i++) {
        const Phrase *phrase = phrases->all.items[i];
        phrases->silent[phrase->category] &=
            !phrase->quantifiers.count && is_wordless(phrase->pattern, NULL);
    }
    for (bool grown = true; grown;) {
        grown = false;
        for (size_t i = 0; i < phrases->all.count; i++) {
            const Phrase *phrase = phrases->all.items[i];
            Opening opening = set_openings(phrases, phrase->pattern, NULL, OPENS_ANY);
            grown |= (opening & ~phrases->openings[phrase->category]) != 0;
            phrases->openings[phrase->category] |= opening;
        }
    }
}

void phrases_index(Arena *arena, Phrases *phrases) {
    find_openings(arena, phrases);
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
