/* The reader of the files in spec/phrases/. */
#include "model/grammar/phrases.h"

#include "base/files.h"
#include "parse/input.h"

#include <ctype.h>

enum { GROUP_NESTING_LIMIT = 16 };

static const struct {
    const char *name;
    bool open;
} builtin_categories[] = {
#define CATEGORY(id, name, rule, open) {name, open},
#include "model/grammar/categories.def"
#undef CATEGORY
};

typedef struct Reader {
    Arena *arena;
    const Registry *registry;
    Phrases *phrases;
    Phrase *phrase;
    const char *text, *at; /* of one entry */
    unsigned depth;
} Reader;

/* A part of a pattern, whose last step has no successor yet. */
typedef struct Chain {
    Step *first, *last;
} Chain;

static bool fail(const Reader *r, const char *message) {
    diag_error(r->phrase->place, "%s", message);
    diag_caret(r->text, r->at);
    return false;
}

static void skip_space(Reader *r) {
    r->at += strspn(r->at, " \t\n");
    while (*r->at == '#') {
        r->at += strcspn(r->at, "\n");
        r->at += strspn(r->at, " \t\n");
    }
}

static bool is_letter(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

static bool accept(Reader *r, const char *text) {
    skip_space(r);
    size_t length = strlen(text);
    if (strncmp(r->at, text, length) != 0 || (is_letter(*text) && is_letter(r->at[length])))
        return false;
    r->at += length;
    return true;
}

static const char *identifier(Reader *r) {
    skip_space(r);
    const char *start = r->at;
    while (is_letter(*r->at))
        r->at++;
    if (r->at > start)
        return arena_strndup(r->arena, start, (size_t)(r->at - start));
    fail(r, "expected a name");
    return NULL;
}

static const Syntax *formula(Reader *r) {
    FormulaError error = {0};
    const Syntax *syntax = formula_parse(r->arena, &r->at, &error);
    if (!syntax) {
        r->at = error.at ? error.at : r->at;
        fail(r, error.message);
    }
    return syntax;
}

static bool find_string(const Strings *strings, const char *name, unsigned *index) {
    for (*index = 0; *index < strings->count; ++*index)
        if (str_equal(strings->items[*index], name))
            return true;
    return false;
}

static bool declare_name(Reader *r, unsigned *index) {
    const char *name = identifier(r);
    if (!name)
        return false;
    if (!find_string(&r->phrase->names, name, index))
        VEC_PUSH(r->arena, &r->phrase->names, name);
    return *index < PHRASE_NAME_LIMIT || fail(r, "too many slots in one phrase");
}

static Step *append(Reader *r, Chain *chain, StepKind kind) {
    Step *step = ARENA_NEW(r->arena, Step);
    step->kind = kind;
    *(chain->last ? &chain->last->next : &chain->first) = step;
    return chain->last = step;
}

/* slot = "{" name [":" category ["(" formula ["," formula] ")"] ["+"]] "}" */
static bool slot(Reader *r, Chain *chain) {
    Slot *s = ARENA_NEW(r->arena, Slot);
    append(r, chain, STEP_SLOT)->slot = s;
    VEC_PUSH(r->arena, &r->phrase->slots, s);
    if (!declare_name(r, &s->name))
        return false;
    if (accept(r, ":") && !(s->category_name = identifier(r)))
        return false;
    if (accept(r, "(")) {
        const char *start = r->at;
        if (!(s->subject = formula(r)) || (accept(r, ",") && !(s->other = formula(r))))
            return false;
        s->subject_text = arena_strndup(r->arena, start, (size_t)(r->at - start));
        if (!accept(r, ")"))
            return fail(r, "expected `)`");
    }
    s->series = accept(r, "+");
    return accept(r, "}") || fail(r, "expected `}`");
}

static void add_word(Reader *r, Chain *chain, const Token *token) {
    Word *word = phrases_word(r->phrases, token);
    if (!word) {
        word = ARENA_NEW(r->arena, Word);
        word->number = r->phrases->word_count++;
        map_put(r->arena, token->kind == TOKEN_NAME ? &r->phrases->names : &r->phrases->words,
                token->text, word);
    }
    word->uses++;
    append(r, chain, STEP_WORD)->word = word;
}

static bool words(Reader *r, Chain *chain) {
    char chunk[128];
    size_t length = 0;
    while (*r->at && !strchr(" \t\n[](){}|^", *r->at) && length + 1 < sizeof chunk) {
        r->at += r->at[0] == '\\' && r->at[1];
        chunk[length++] = *r->at++;
    }
    chunk[length] = '\0';
    if (!length)
        return fail(r, "expected a word, a slot, a group or `=`");
    if (str_equal(chunk, "been") || str_equal(chunk, "does") || str_equal(chunk, "do"))
        return fail(r, "\"has been\" is read as `be`, and \"does not\" as `not`");
    Tokens tokens = tokens_read(r->arena, NULL, MARKUP_ASCIIDOC, chunk);
    for (unsigned i = 0; i < tokens.count; i++)
        add_word(r, chain, &tokens.items[i]);
    return true;
}

static bool sequence(Reader *r, Chain *chain);

static void add_option(Reader *r, Step *choice, Chain option) {
    if (option.last)
        option.last->next = choice->next;
    VEC_PUSH(r->arena, &choice->options, option.first ? option.first : choice->next);
}

/* group = sequence {"|" sequence} closer */
static bool group(Reader *r, Chain *chain, const char *closer) {
    Step *choice = append(r, chain, STEP_CHOICE);
    append(r, chain, STEP_JOIN);
    if (++r->depth > GROUP_NESTING_LIMIT)
        return fail(r, "groups are nested too deeply");
    do {
        Chain option = {0};
        if (!sequence(r, &option))
            return false;
        add_option(r, choice, option);
    } while (accept(r, "|"));
    r->depth--;
    if (*closer == ']')
        add_option(r, choice, (Chain){0});
    return accept(r, closer) || fail(r, "this group is not closed");
}

/* Outside a group, "|" joins single words. */
static bool word_choice(Reader *r, Chain *chain) {
    if (r->depth || r->at[strcspn(r->at, " \t\n[](){}|")] != '|')
        return words(r, chain);
    Step *choice = append(r, chain, STEP_CHOICE);
    append(r, chain, STEP_JOIN);
    do {
        Chain option = {0};
        if (!words(r, &option))
            return false;
        add_option(r, choice, option);
    } while (*r->at == '|' && r->at++);
    return true;
}

/* sequence = {words | slot | "(" group | "[" group | "^"} */
static bool sequence(Reader *r, Chain *chain) {
    for (bool ok = true; ok;) {
        skip_space(r);
        if (!*r->at || strchr("=|])", *r->at))
            return true;
        if (accept(r, "^"))
            append(r, chain, STEP_VERB);
        else if (accept(r, "{"))
            ok = slot(r, chain);
        else if (accept(r, "("))
            ok = group(r, chain, ")");
        else if (accept(r, "["))
            ok = group(r, chain, "]");
        else
            ok = word_choice(r, chain);
    }
    return false;
}

/* quantifier = [("for" | "each" | "some") name "in" domain] ["where" formula] ":" */
static bool quantifier(Reader *r, Force force, bool has_variable) {
    Quantifier q = {.force = force};
    if (has_variable) {
        if (!declare_name(r, &q.name))
            return false;
        if (!accept(r, "in"))
            return fail(r, "expected `in`");
        q.bits = accept(r, "bits");
        if (!(q.domain = formula(r)) || (accept(r, "..") && !(q.end = formula(r))))
            return false;
    }
    if ((!has_variable || accept(r, "where")) && !(q.guard = formula(r)))
        return false;
    /* A bare guard goes with the quantifier after it. */
    size_t count = r->phrase->quantifiers.count;
    if (count && !r->phrase->quantifiers.items[count - 1].domain)
        r->phrase->quantifiers.items[count - 1].force = force;
    VEC_PUSH(r->arena, &r->phrase->quantifiers, q);
    return accept(r, ":") || fail(r, "expected `:`");
}

/* proviso = formula "is" ["not"] (family | type | formula) */
static bool proviso(Reader *r) {
    Proviso given = {.subject = formula(r)};
    if (!given.subject)
        return false;
    if (!accept(r, "is"))
        return fail(r, "expected `is`");
    given.negated = accept(r, "not");
    const char *start = r->at;
    const char *name = identifier(r);
    if (!name)
        return false;
    if (*r->at == '(' || !filter_from_name(r->registry, name, &given.filter)) {
        r->at = start;
        if (!(given.same = formula(r)))
            return false;
    }
    VEC_PUSH(r->arena, &r->phrase->provisos, given);
    return true;
}

/* meaning = {quantifier} formula ["given" proviso {"," proviso}] */
static bool meaning(Reader *r) {
    for (bool ok = true;;) {
        if (accept(r, "for"))
            ok = quantifier(r, FORCE_OPEN, true);
        else if (accept(r, "each"))
            ok = quantifier(r, FORCE_AND, true);
        else if (accept(r, "some"))
            ok = quantifier(r, FORCE_OR, true);
        else if (accept(r, "where"))
            ok = quantifier(r, r->phrase->category == CATEGORY_KIND ? FORCE_OPEN : FORCE_INDEFINITE,
                            false);
        else
            break;
        if (!ok)
            return false;
    }
    if (!(r->phrase->formula = formula(r)))
        return false;
    for (bool more = accept(r, "given"); more; more = accept(r, ","))
        if (!proviso(r))
            return false;
    skip_space(r);
    return !*r->at || fail(r, "expected the end of the phrase");
}

/* entry = ["else"] category ["(" filter ")"] sequence "=" meaning */
static bool entry(Reader *r) {
    Phrase *phrase = r->phrase;
    phrase->fallback = accept(r, "else");
    const char *name = identifier(r);
    if (!name)
        return false;
    if (!find_string(&r->phrases->categories, name, &phrase->category))
        VEC_PUSH(r->arena, &r->phrases->categories, name);
    if (phrase->category < BUILTIN_CATEGORIES && !builtin_categories[phrase->category].open)
        return fail(r, "the grammar alone defines this category");
    if (*r->at == '(') {
        r->at++;
        if (!(name = identifier(r)))
            return false;
        if (!filter_from_name(r->registry, name, &phrase->subject) || !accept(r, ")"))
            return fail(r, "expected a type or a family in parentheses");
    }
    Chain pattern = {0};
    if (!sequence(r, &pattern))
        return false;
    phrase->pattern = pattern.first;
    if (!pattern.first || !accept(r, "="))
        return fail(r, "expected a pattern and `=`");
    phrase->number = (unsigned)r->phrases->all.count;
    VEC_PUSH(r->arena, &r->phrases->all, phrase);
    return meaning(r);
}

/* An entry starts in the first column and goes on over the indented lines after it. */
static bool read_file(Reader *r, const char *path) {
    Input input;
    if (!input_read(r->arena, path, &input))
        return false;
    unsigned line = 1;
    for (const char *at = input.text; *at;) {
        Place place = {input.path, line};
        const char *start = at;
        do {
            at += strcspn(at, "\n");
            at += *at == '\n';
            line++;
        } while (*at == ' ' || *at == '\t');
        r->text = r->at = arena_strndup(r->arena, start, (size_t)(at - start));
        skip_space(r);
        if (!*r->at)
            continue;
        r->phrase = ARENA_NEW(r->arena, Phrase);
        r->phrase->place = place;
        if (!entry(r))
            return false;
    }
    return true;
}

static bool uses_name(const char *text, const char *name) {
    size_t length = strlen(name);
    for (const char *at = text; (at = strstr(at, name)); at++)
        if ((at == text || !(is_letter(at[-1]) || at[-1] == '.')) &&
            !isalnum((unsigned char)at[length]))
            return true;
    return false;
}

static bool link_slot(const Reader *r, Phrase *phrase, size_t index) {
    Slot *s = phrase->slots.items[index];
    const char *name = s->category_name;
    if (name && !find_string(&r->phrases->categories, name, &s->category)) {
        s->category = CATEGORY_VALUE;
        if (!filter_from_name(r->registry, name, &s->filter))
            return diag_error(phrase->place, "`%s` is no category, family or type", name);
    }
    return true;
}

static void defer_slots(Phrase *phrase) {
    bool bound[PHRASE_NAME_LIMIT] = {0};
    for (size_t i = 0; i < phrase->slots.count; i++) {
        Slot *s = phrase->slots.items[i];
        for (size_t k = 0; s->subject && k < phrase->names.count; k++)
            s->deferred |= !bound[k] && uses_name(s->subject_text, phrase->names.items[k]);
        bound[s->name] = !s->deferred;
    }
}

/* Whether a match of the pattern could ask for a noun before it has read a token. */
static bool starts_with_noun(const Step *step) {
    if (!step || step->kind == STEP_WORD)
        return false;
    if (step->kind == STEP_SLOT)
        return step->slot->category <= CATEGORY_KIND && !step->slot->deferred;
    for (size_t i = 0; i < step->options.count; i++)
        if (starts_with_noun(step->options.items[i]))
            return true;
    return step->kind != STEP_CHOICE && starts_with_noun(step->next);
}

static bool link_phrase(const Reader *r, Phrase *phrase) {
    for (size_t i = 0; i < phrase->slots.count; i++)
        if (!link_slot(r, phrase, i))
            return false;
    defer_slots(phrase);
    bool nominal = phrase->category == CATEGORY_NOUN || phrase->category == CATEGORY_KIND;
    if (nominal && starts_with_noun(phrase->pattern))
        return diag_error(phrase->place, "a noun cannot start with a noun: write it as a `suffix`");
    return true;
}

const Phrases *phrases_load(Arena *arena, const Registry *registry) {
    Reader r = {.arena = arena, .registry = registry, .phrases = ARENA_NEW(arena, Phrases)};
    for (size_t i = 0; i < COUNT_OF(builtin_categories); i++)
        VEC_PUSH(arena, &r.phrases->categories, builtin_categories[i].name);
    Strings paths = {0};
    if (!folder_list(arena, data_path(arena, "spec/phrases"), ".phrases", &paths))
        return NULL;
    for (size_t i = 0; i < paths.count; i++)
        if (!read_file(&r, paths.items[i]))
            return NULL;
    for (size_t i = 0; i < r.phrases->all.count; i++)
        if (!link_phrase(&r, r.phrases->all.items[i]))
            return NULL;
    phrases_index(arena, r.phrases);
    return r.phrases;
}
