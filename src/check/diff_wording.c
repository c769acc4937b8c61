/* Sentences and ids, compared without the model. */
#include "check/coverage.h"
#include "check/diff_parts.h"
#include "parse/tokens.h"

#include <stdlib.h>

/* What a sentence is about shows in its names, much more than in its words. */
enum { NAME_WEIGHT = 4, WORD_WEIGHT = 1 };

const char *current_name(const Differ *differ, const char *name) {
    const Registry *new = differ->b.registry, *old = differ->revisions[ERA_OLD]->builder->registry;
    const Constant *constant = registry_constant(new, name), *was = registry_constant(old, name);
    for (size_t i = 0; was && !constant && i < was->aliases.count; i++)
        constant = registry_constant(new, was->aliases.items[i]);
    return constant ? constant->name : current_entity_name(differ, name);
}

static const char *current_word(const Differ *differ, const Entry *entry, const Token *token) {
    if (token->kind != TOKEN_NAME)
        return token->text;
    const Type *entity = entry->era == ERA_OLD ? entry->rule->entity : NULL;
    const Member *member = entity ? type_member(entity, token->text) : NULL;
    member = member ? current_member(differ, member) : NULL;
    return member ? member->name : current_name(differ, token->text);
}

const Wording *wording_of(Differ *differ, Entry *entry) {
    if (entry->wording)
        return entry->wording;
    Arena scratch = {0};
    const RuleText *source = entry->rule->source;
    Tokens tokens = tokens_read(&scratch, differ->revisions[entry->era]->builder->registry,
                                source->markup, source->text);
    Wording *wording = entry->wording = ARENA_NEW(&differ->arena, Wording);
    wording->words.items = ARENA_ARRAY(&differ->arena, Mark, tokens.count);
    Text key = {0};
    for (unsigned i = 0; i < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        const char *word = current_word(differ, entry, token);
        if (i + 1 == tokens.count && str_equal(word, ";"))
            break;
        text_add(&key, word);
        text_add_char(&key, ' ');
        wording->words.items[wording->words.count++] =
            (Mark){str_hash(word), token->kind == TOKEN_NAME ? NAME_WEIGHT : WORD_WEIGHT};
    }
    wording->key = text_finish(&key, &differ->arena);
    marks_sort(&wording->words);
    arena_free(&scratch);
    return wording;
}

bool texts_equal(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, " \n");
        b += strspn(b, " \n");
        if (*a != *b || !*a)
            return !a[*a == '.'] && !b[*b == '.'];
    }
}

const char *id_tail(const char *id) {
    const char *number = vuid_number(id);
    const char *after_entity = str_starts(id, "VUID-") ? strchr(id + strlen("VUID-"), '-') : NULL;
    return number ? number : after_entity ? after_entity : id;
}

static int compare_marks(const void *left, const void *right) {
    const Mark *a = left, *b = right;
    return (a->hash > b->hash) - (a->hash < b->hash);
}

void marks_sort(Marks *marks) {
    if (marks->count)
        qsort(marks->items, marks->count, sizeof(Mark), compare_marks);
}

static unsigned total_weight(const Marks *marks) {
    unsigned weight = 0;
    for (size_t i = 0; i < marks->count; i++)
        weight += marks->items[i].weight;
    return weight;
}

/* Summed over both sets. */
static unsigned shared_weight(const Marks *a, const Marks *b) {
    unsigned weight = 0;
    for (size_t i = 0, j = 0; i < a->count && j < b->count;) {
        int order = compare_marks(&a->items[i], &b->items[j]);
        if (order == 0)
            weight += a->items[i].weight + b->items[j].weight;
        i += order <= 0;
        j += order >= 0;
    }
    return weight;
}

double marks_similarity(const Marks *a, const Marks *b) {
    unsigned total = total_weight(a) + total_weight(b);
    return total ? (double)shared_weight(a, b) / total : 0;
}

bool marks_include(const Marks *whole, const Marks *part) {
    return part->count > 0 && shared_weight(whole, part) == 2 * total_weight(part);
}
