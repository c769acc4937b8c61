/* Sentences and ids, compared without the model. */
#include "check/coverage.h"
#include "check/diff_parts.h"
#include "parse/tokens.h"

#include <stdlib.h>

/* What a sentence is about shows in its names, much more than in its words. */
enum { NAME_WEIGHT = 4, WORD_WEIGHT = 1 };

const char *current_name(const Differ *differ, const char *name) {
    const Registry *new = differ->b.registry, *old = differ->revisions[ERA_OLD]->model->registry;
    const Constant *constant = registry_constant(new, name), *was = registry_constant(old, name);
    for (size_t i = 0; was && !constant && i < was->aliases.count; i++)
        constant = registry_constant(new, was->aliases.items[i]);
    return constant ? constant->name : current_entity_name(differ, name);
}

static const char *intern(Differ *differ, const char *text) {
    const char *known = map_get(&differ->spellings, text);
    if (!known)
        map_put(&differ->arena, &differ->spellings, text,
                known = arena_strdup(&differ->arena, text));
    return known;
}

/* `renamed` is the old entity whose members may have other names now, or NULL. */
static Word read_word(Differ *differ, const Type *renamed, const Token *token) {
    const char *text = token->text;
    if (token->kind == TOKEN_NAME) {
        const Member *member = renamed ? type_member(renamed, text) : NULL;
        member = member ? current_member(differ, member) : NULL;
        text = member ? member->name : current_name(differ, text);
    }
    return (Word){token->kind, intern(differ, text),
                  token->link ? intern(differ, token->link) : NULL, (unsigned)token->start,
                  (unsigned)token->end};
}

static bool is_gap(const Word *word) {
    return str_equal(word->text, "<>") || word->text[0] == '{';
}

/* Words that editors add and drop freely, and the remains of broken markup. */
static bool is_filler(const Word *word) {
    return str_has_word("the then ` #", word->text);
}

static Wording read_wording(Differ *differ, Arena *arena, const Type *renamed,
                            const Tokens *tokens) {
    Word *words = ARENA_ARRAY(arena, Word, tokens->count);
    Wording wording = {
        .plain = arena_strdup(arena, tokens->plain), .items = words, .count = tokens->count};
    wording.words.items = ARENA_ARRAY(arena, Mark, tokens->count);
    Text key = {0};
    for (unsigned i = 0; i < tokens->count; i++) {
        words[i] = read_word(differ, renamed, &tokens->items[i]);
        if (is_filler(&words[i]))
            continue;
        wording.has_gap = wording.has_gap || is_gap(&words[i]);
        text_add(&key, words[i].text);
        text_add_char(&key, ' ');
        unsigned weight = tokens->items[i].kind == TOKEN_NAME ? NAME_WEIGHT : WORD_WEIGHT;
        wording.words.items[wording.words.count++] = (Mark){str_hash(words[i].text), weight};
    }
    wording.key = text_finish(&key, arena);
    marks_sort(&wording.words);
    return wording;
}

const Wording *wording_of(Differ *differ, Entry *entry) {
    if (!entry->wording) {
        const RuleText *source = entry->rule->source;
        Arena scratch = {0};
        Tokens tokens = tokens_read(&scratch, differ->revisions[entry->era]->model->registry,
                                    source->markup, source->text);
        const Type *renamed = entry->era == ERA_OLD ? entry->rule->entity : NULL;
        entry->wording = ARENA_NEW(&differ->arena, Wording);
        *entry->wording = read_wording(differ, &differ->arena, renamed, &tokens);
        arena_free(&scratch);
    }
    return entry->wording;
}

/* How many words of `other`, from `at` on, fill the gap: a link to the same place, or one name. */
static size_t gap_length(const Word *gap, const Wording *other, size_t at) {
    size_t end = at;
    while (gap->link && end < other->count && other->items[end].link &&
           str_equal(other->items[end].link, gap->link))
        end++;
    return gap->text[0] == '{' ? other->items[at].kind == TOKEN_NAME : end - at;
}

bool wordings_agree(const Wording *a, const Wording *b) {
    if (!a->has_gap && !b->has_gap)
        return str_equal(a->key, b->key);
    for (size_t i = 0, j = 0;;) {
        while (i < a->count && is_filler(&a->items[i]))
            i++;
        while (j < b->count && is_filler(&b->items[j]))
            j++;
        if (i == a->count || j == b->count)
            return i == a->count && j == b->count;
        const Word *x = &a->items[i], *y = &b->items[j];
        size_t in_a = is_gap(y) && !is_gap(x) ? gap_length(y, a, i) : 1;
        size_t in_b = is_gap(x) && !is_gap(y) ? gap_length(x, b, j) : 1;
        if (is_gap(x) == is_gap(y) ? !str_equal(x->text, y->text) : !in_a || !in_b)
            return false;
        i += in_a;
        j += in_b;
    }
}

static const Expr *share_clause(Differ *differ, const Expr *e) {
    Arena scratch = {0};
    Tokens tokens = tokens_read(&scratch, NULL, MARKUP_ASCIIDOC, e->name);
    const char *key = read_wording(differ, &scratch, NULL, &tokens).key;
    const char *words = map_get(&differ->clauses, key);
    if (!words)
        map_put(&differ->arena, &differ->clauses, key, e->name);
    arena_free(&scratch);
    return words ? expr_unknown(&differ->b, words, e->type) : e;
}

const Expr *with_shared_unknowns(Differ *differ, const Expr *e) {
    if (e->kind == EXPR_UNKNOWN)
        return share_clause(differ, e);
    if (!expr_contains(e, EXPR_UNKNOWN))
        return e;
    const Expr **args = ARENA_ARRAY(&differ->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        args[i] = with_shared_unknowns(differ, e->args[i]);
    return expr_with_args(&differ->b, e, args);
}

bool texts_equal(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, " \n`#");
        b += strspn(b, " \n`#");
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
