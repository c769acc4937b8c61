/* Noun phrases: determiners, lists and arithmetic around the nouns of the vocabulary. */
#include "model/grammar/parser.h"

typedef struct Determiner {
    const char *words;
    Force force;
    bool partitive; /* may be followed by a list: "each of A and B" */
} Determiner;

static const Determiner determiners[] = {
    {"each", FORCE_AND, true},
    {"every", FORCE_AND, false},
    {"all", FORCE_BOTH, true},
    {"both", FORCE_BOTH, true},
    {"any", FORCE_ANY, true},
    {"any given", FORCE_ANY, false},
    {"any one", FORCE_OR, true},
    {"either", FORCE_ANY, true},
    {"a", FORCE_INDEFINITE, false},
    {"a given", FORCE_INDEFINITE, false},
    {"one", FORCE_OR, true},
    {"at least one", FORCE_OR, true},
    {"one or more", FORCE_OR, true},
    {"no", FORCE_NONE, false},
    {"none", FORCE_NONE, true},
    {"neither", FORCE_NONE, true},
    {"exactly one", FORCE_EXACTLY_ONE, true},
    {"only one", FORCE_EXACTLY_ONE, true},
    {"one and only one", FORCE_EXACTLY_ONE, true},
    {"at most one", FORCE_AT_MOST_ONE, true},
    {"no more than one", FORCE_AT_MOST_ONE, true},
    {"more than one", FORCE_SEVERAL, true},
};

static void add_as(Parser *p, Reading **out, const Reading *r, const Meaning *meaning) {
    reading_add(p, out, (Reading){.end = r->end, .meaning = meaning, .penalty = r->penalty});
}

typedef struct Restriction {
    Category category;
    Site site;
} Restriction;

static const Reading *restrict_leaf(Parser *p, const Expr *leaf, const void *user) {
    const Restriction *restriction = user;
    Site site = restriction->site;
    site.subject = leaf;
    const Meaning *same = meaning_leaf(&p->b, leaf);
    Reading *out = NULL;
    EACH_READING (r, parse(p, restriction->category, site))
        if (r->meaning->leaf)
            add_as(p, &out, r, meaning_bind(&p->b, FORCE_OPEN, NULL, NULL, r->meaning->leaf, same));
    return out;
}

/* Adds `head`, and `head` narrowed by the modifiers after it. */
static void add_restricted(Parser *p, Reading **out, const Reading *head, Category category,
                           Site site) {
    reading_add(p, out, *head);
    if (p->tokens.items[head->end].kind != TOKEN_WORD)
        return;
    Restriction restriction = {category, site_at(site, head->end)};
    EACH_READING (r, spread(p, head->meaning, restrict_leaf, &restriction)) {
        Reading narrowed = {r->end, r->meaning, NULL, head->penalty + r->penalty, 0, NULL};
        add_restricted(p, out, &narrowed, category, site);
    }
}

/* kind = KIND-PHRASE {modifiers} */
const Reading *rule_kind(Parser *p, Site site) {
    Reading *out = NULL;
    EACH_READING (r, match_phrases(p, CATEGORY_KIND, site, AS_OBJECT))
        add_restricted(p, &out, r, CATEGORY_MODIFIER, site);
    return out;
}

static const Reading *true_leaf(Parser *p, const Expr *leaf, const void *user) {
    (void)leaf;
    Reading *out = NULL;
    reading_add_expr(p, &out, NULL, user, expr_bool(&p->b, true));
    return out;
}

static void add_truth(Parser *p, Reading **out, const Reading *r, const Meaning *meaning) {
    readings_add(p, out, collapse_all(p, spread(p, meaning, true_leaf, r), AS_SUBJECT));
}

/* count = kind, as the number of such things */
const Reading *rule_count(Parser *p, Site site) {
    Reading *out = NULL;
    EACH_READING (r, parse(p, CATEGORY_KIND, (Site){.at = site.at, .context = site.context}))
        if (!r->meaning->leaf && (r->meaning->force == FORCE_OPEN || r->meaning->count > 1))
            add_truth(p, &out, r, meaning_determine(&p->b, r->meaning, FORCE_COUNT));
    return out;
}

/* exists = ("a" | "no" | "at least one" | ...) kind, as whether there is such a thing */
const Reading *rule_exists(Parser *p, Site site) {
    Reading *out = NULL;
    for (size_t i = 0; i < COUNT_OF(determiners); i++) {
        Force force = determiners[i].force;
        unsigned at = force > FORCE_BOTH ? after(p, site.at, determiners[i].words) : 0;
        EACH_READING (r, at ? parse(p, CATEGORY_KIND, (Site){.at = at, .context = site.context})
                            : NULL)
            add_truth(p, &out, r, meaning_determine(&p->b, r->meaning, force));
    }
    return out;
}

/* The list with its conjunction left to a determiner. */
static const Meaning *open_list(Parser *p, const Meaning *m) {
    Meaning open = *m;
    if (m->count > 1 && (m->force == FORCE_AND || m->force == FORCE_OR))
        open.force = FORCE_OPEN;
    return open.force == FORCE_OPEN && m->count ? meaning_with(&p->b, &open, m->parts) : NULL;
}

/* bullets = {"•" sum [","]} */
static void add_bullets(Parser *p, Reading **out, Site site, const Meaning *list) {
    EACH_READING (r, is(p, site.at, "•") ? parse(p, CATEGORY_SINGLE, site_at(site, site.at + 1))
                                         : NULL) {
        const Meaning **parts = ARENA_ARRAY(p->b.arena, const Meaning *, list->count + 1);
        for (unsigned i = 0; i < list->count; i++)
            parts[i] = list->parts[i];
        parts[list->count] = r->meaning;
        const Meaning *longer = meaning_list(&p->b, FORCE_OPEN, list->count + 1, parts);
        unsigned next = skip(p, skip(p, r->end, ","), "or");
        if (is(p, next, "•"))
            add_bullets(p, out, site_at(site, next), longer);
        else
            add_as(p, out, r, longer);
    }
}

static unsigned skip_sort(const Parser *p, unsigned at) {
    static const char *const sorts[] = {"bit",   "flag",   "value",  "feature",   "structure",
                                        "stage", "format", "layout", "extension", "type"};
    for (size_t i = 0; i < COUNT_OF(sorts); i++)
        at = skip(p, at, sorts[i]);
    return at;
}

const Reading *read_postponed(Parser *p, Site site, unsigned *verb, unsigned *verb_end) {
    Reading *open = NULL, *out = NULL;
    for (size_t i = 0; p->tokens.items[site.at].kind == TOKEN_WORD && i < COUNT_OF(determiners);
         i++) {
        unsigned at = after(p, site.at, determiners[i].words);
        if (!at || !(at = after(p, at, "of the following")))
            continue;
        for (*verb = at = skip_sort(p, at); at < p->tokens.count && !is(p, at, "•");)
            at++;
        *verb_end = at - is(p, at - 1, ":");
        add_bullets(p, &open, site_at(site, at), &(Meaning){0});
        EACH_READING (r, open)
            add_as(p, &out, r, meaning_determine(&p->b, r->meaning, determiners[i].force));
    }
    return out;
}

/* partitive = "the following" [WORD [WORD]] [":"] (bullets | list) | ["the" ["bit"]] list */
static const Reading *partitive(Parser *p, Site site) {
    Reading *out = NULL;
    unsigned at = after(p, site.at, "the following");
    if (at) {
        site.at = skip(p, skip_sort(p, at), ":");
        add_bullets(p, &out, site, &(Meaning){0});
    }
    site.at = skip(p, site.at, "the bit");
    EACH_READING (r, series(p, CATEGORY_SINGLE, site, COMMAS_ALLOWED))
        add_as(p, &out, r, open_list(p, r->meaning));
    return out;
}

/* quantified = determiner ["of"] ["the"] kind | determiner ["of"] partitive {qualifier} */
static void add_quantified(Parser *p, Reading **out, Site site, const Determiner *determiner) {
    unsigned at = after(p, site.at, determiner->words);
    if (!at)
        return;
    Reading *open = NULL;
    bool of = is(p, at, "of");
    bool bare_list = determiner->force == FORCE_BOTH || is(p, site.at, "either");
    if (determiner->partitive && (of || bare_list))
        EACH_READING (r, partitive(p, site_at(site, at + of)))
            add_restricted(p, &open, r, CATEGORY_QUALIFIER, site);
    readings_add(p, &open, parse(p, CATEGORY_KIND, site_at(site, skip(p, at + of, "the"))));
    /* "Either A or B" offers a choice even to "must"; "either of A or B" is like "any". */
    Force force = !of && is(p, site.at, "either") ? FORCE_OR : determiner->force;
    EACH_READING (r, open)
        add_as(p, out, r, meaning_determine(&p->b, r->meaning, force));
}

/* neither = "neither" sum {[","] ("nor" | "or") sum | "," sum} */
static void add_neither(Parser *p, Reading **out, Site site, const Meaning *so_far) {
    EACH_READING (r, parse(p, CATEGORY_SINGLE, site)) {
        const Meaning *list = r->meaning;
        if (so_far) {
            list = meaning_list(&p->b, FORCE_OR, 2, (const Meaning *[]){so_far, r->meaning});
            if (!is(p, site.at - 1, ","))
                add_as(p, out, r, meaning_list(&p->b, FORCE_NONE, 1, &list));
        }
        unsigned next = skip(p, r->end, ",");
        next += is(p, next, "nor") || is(p, next, "or");
        if (next > r->end)
            add_neither(p, out, site_at(site, next), list);
    }
}

static const Reading *suffix_leaf(Parser *p, const Expr *leaf, const void *user) {
    Site site = *(const Site *)user;
    site.subject = leaf;
    return parse(p, CATEGORY_SUFFIX, site);
}

/* The force of the innermost quantifier, or FORCE_OPEN. */
static Force inner_force(const Meaning *m) {
    Force inner = m->leaf ? FORCE_OPEN : inner_force(m->parts[0]);
    return inner == FORCE_OPEN && (m->variable || m->guard) ? m->force : inner;
}

/* "The view member of each element that is not NULL", where the words do not fit the element. */
static void add_narrowed(Parser *p, Reading **out, const Reading *head, Site site) {
    Force force = inner_force(head->meaning);
    if (force == FORCE_OPEN || !is(p, site.at, "that") ||
        meaning_first_leaf(head->meaning)->kind != EXPR_MEMBER)
        return;
    EACH_READING (r,
                  spread(p, head->meaning, restrict_leaf, &(Restriction){CATEGORY_MODIFIER, site}))
        reading_add(p, out,
                    (Reading){.end = r->end,
                              .meaning = meaning_fill(&p->b, r->meaning, force),
                              .penalty = head->penalty + r->penalty + 1});
}

static void add_suffixed(Parser *p, Reading **out, const Reading *head, Site site) {
    reading_add(p, out, *head);
    site.at = head->end;
    add_narrowed(p, out, head, site);
    EACH_READING (r, spread(p, head->meaning, suffix_leaf, &site))
        if (r->end > head->end)
            add_suffixed(p, out,
                         &(Reading){r->end, r->meaning, NULL, head->penalty + r->penalty, 0, NULL},
                         site);
}

/* noun = (["the"] (name | NOUN-PHRASE | kind) | quantified | neither) {SUFFIX-PHRASE} */
const Reading *rule_noun(Parser *p, Site site) {
    Reading *heads = match_phrases(p, CATEGORY_NOUN, site, AS_OBJECT);
    Site bare = site_at(site, skip(p, site.at, "the"));
    if (bare.at > site.at)
        readings_add(p, &heads, match_phrases(p, CATEGORY_NOUN, bare, AS_OBJECT));
    readings_add(p, &heads, read_name(p, bare));
    const Token *first = &p->tokens.items[bare.at];
    if (first->kind == TOKEN_WORD && p->tokens.plain[first->end - 1] == 's')
        EACH_READING (r, parse(p, CATEGORY_KIND, bare))
            add_as(p, &heads, r, meaning_determine(&p->b, r->meaning, FORCE_AND));
    for (size_t i = 0; first->kind == TOKEN_WORD && i < COUNT_OF(determiners); i++)
        if (*first->text == *determiners[i].words)
            add_quantified(p, &heads, site, &determiners[i]);
    if (is(p, site.at, "neither"))
        add_neither(p, &heads, site_at(site, site.at + 1), NULL);
    Reading *out = NULL;
    EACH_READING (r, heads)
        add_suffixed(p, &out, r, site);
    return out;
}

static const struct {
    const char *words;
    ExprKind kind;
    bool tight;
} operators[] = {
    {"+", EXPR_ADD, false},
    {"plus", EXPR_ADD, false},
    {"-", EXPR_SUB, false},
    {"minus", EXPR_SUB, false},
    {"×", EXPR_MUL, true},
    {"*", EXPR_MUL, true},
    {"time", EXPR_MUL, true},
    {"multiplied by", EXPR_MUL, true},
    {"/", EXPR_DIV, true},
    {"divided by", EXPR_DIV, true},
    {"%", EXPR_MOD, true},
    {"modulo", EXPR_MOD, true},
    {"and then multiplied by", EXPR_MUL, true},
};

static const Reading *operand(Parser *p, Site site, bool tight);

static bool is_quantity(const Meaning *m) {
    const Expr *e = meaning_first_leaf(m);
    return e->kind != EXPR_NAME && e->kind != EXPR_NULL && !e->depth && e->type &&
           (e->type->kind == TYPE_INT || e->type->kind == TYPE_FLOAT || e->type->kind == TYPE_BITS);
}

static void add_chain(Parser *p, Reading **out, const Reading *left, Site site, bool tight) {
    reading_add(p, out, *left);
    const Token *next = &p->tokens.items[left->end];
    if (next->kind == TOKEN_END || !is_quantity(left->meaning))
        return;
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        unsigned at = operators[i].tight == tight ? after(p, left->end, operators[i].words) : 0;
        /* The oldest pages write a product with the letter x. */
        if (tight && str_equal(operators[i].words, "×") && str_equal(next->text, "x"))
            at = left->end + 1;
        p->depth++;
        EACH_READING (r, at ? operand(p, site_at(site, at), tight) : NULL) {
            Reading both = {.end = r->end, .penalty = left->penalty + r->penalty};
            both.meaning = meaning_combine(&p->b, operators[i].kind, left->meaning, r->meaning);
            if (both.meaning)
                add_chain(p, out, &both, site, tight);
        }
        p->depth--;
    }
}

static const Reading *chain(Parser *p, Site site, bool tight) {
    const Reading *firsts = operand(p, site, tight);
    Reading *out = NULL;
    EACH_READING (r, firsts)
        add_chain(p, &out, r, site, tight);
    return out;
}

/* product = noun {("×" | "/" | "%") noun} */
static const Reading *operand(Parser *p, Site site, bool tight) {
    return tight ? parse(p, CATEGORY_NOUN, site) : chain(p, site, true);
}

/* sum = product {("+" | "-") product} */
const Reading *rule_sum(Parser *p, Site site) {
    return chain(p, site, false);
}

/* value = sum | list of sum */
const Reading *rule_value(Parser *p, Site site) {
    return series(p, CATEGORY_SINGLE, site, COMMAS_ALLOWED);
}

/* peer = nothing: the subject, which is part of an element, as it is in each other element */
const Reading *rule_peer(Parser *p, Site site) {
    const Builder *b = &p->b;
    const Expr *element = site.subject;
    while (element && (element->kind != EXPR_INDEX || element->args[1]->kind != EXPR_VARIABLE))
        element = element->count ? element->args[0] : NULL;
    if (!element)
        return NULL;
    const Expr *index = element->args[1];
    const Expr *other =
        expr_variable(b, arena_printf(b->arena, "#%u" PEER_MARK, site.at), index->type);
    const Expr *range =
        expr_binary(b, EXPR_RANGE, expr_int(b, 0), expr_length(b, element->args[0]));
    const Meaning *peer = meaning_leaf(b, expr_substitute(b, site.subject, index, other));
    Reading *out = NULL;
    if (range)
        add_as(
            p, &out, &(Reading){.end = site.at},
            meaning_bind(b, FORCE_BOTH, other, range, expr_binary(b, EXPR_NE, other, index), peer));
    return out;
}
