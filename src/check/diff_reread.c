/* Two sentences that are not understood may still differ in a part that is. Here the words that
 * they share are taken as one unknown, and the grammar reads the rest. */
#include "check/diff_parts.h"
#include "model/grammar/sentence.h"

enum { OPERAND_COUNT = 2 };
static const char *const operand_names[OPERAND_COUNT] = {"veSharedSubject", "veSharedObject"};

/* Words from `from` up to but excluding `to`. */
typedef struct Span {
    size_t from, to;
} Span;

typedef struct Pair {
    Differ *differ;
    const Type *entity; /* may be NULL */
    const Wording *wordings[ERA_COUNT];
    size_t prefix, suffix; /* how many words the two share at their start and at their end */
} Pair;

static bool word_is(const Wording *wording, size_t at, const char *choices) {
    return at < wording->count && str_has_word(choices, wording->items[at].text);
}

/* The first of `choices` in the span, or its end. */
static size_t find_word(const Wording *wording, Span span, const char *choices) {
    while (span.from < span.to && !word_is(wording, span.from, choices))
        span.from++;
    return span.from;
}

static bool has_word(const Wording *wording, Span span, const char *choices) {
    return find_word(wording, span, choices) < span.to;
}

/* As AsciiDoc, which the grammar reads as the same words. */
static void write_words(Text *out, const Wording *wording, Span span) {
    for (size_t i = span.from; i < span.to; i++) {
        const Word *word = &wording->items[i];
        const char *quote = word->kind == TOKEN_NAME ? "`" : word->kind == TOKEN_STRING ? "\"" : "";
        text_printf(out, "%s%s%s ", quote, word->text, quote);
    }
}

static const Expr *read_text(const Pair *pair, const Type *entity, Text *text) {
    Differ *differ = pair->differ;
    Sentence sentence = {.entity = entity};
    sentences_read(&differ->b, differ->revisions[ERA_NEW]->model->phrases, MARKUP_ASCIIDOC,
                   text_string(text), 1, &sentence, NULL);
    text_free(text);
    return sentence.body;
}

/* The words as a condition, or NULL where they are not wholly understood as one. */
static const Expr *read_condition(const Pair *pair, const Wording *wording, Span span) {
    Text text = {0};
    text_add(&text, "If ");
    write_words(&text, wording, span);
    text_add(&text, ", then something unsaid must hold");
    const Expr *e = read_text(pair, pair->entity, &text);
    bool understood = e->kind == EXPR_IMPLIES && e->args[1]->kind == EXPR_UNKNOWN &&
                      !expr_contains(e->args[0], EXPR_UNKNOWN);
    return understood && span.from < span.to ? e->args[0] : NULL;
}

/* The condition under which `longer` makes the demand of the shorter sentence, if the words of
 * `added` do nothing but add one; else NULL. */
static const Expr *added_guard(const Pair *pair, const Wording *longer, Span added) {
    static const char joints[] = ", and if then";
    size_t must = find_word(longer, (Span){0, longer->count}, "must");
    Span clause = added;
    while (clause.from < clause.to && word_is(longer, clause.from, joints))
        clause.from++;
    while (clause.from < clause.to && word_is(longer, clause.to - 1, joints))
        clause.to--;
    Span joint_before = {added.from, clause.from}, joint_after = {clause.to, added.to};
    if (added.to == longer->count && word_is(longer, clause.from, "unless") &&
        !has_word(longer, (Span){must + 1, added.from}, "must ; •")) {
        clause.from++;
        return expr_unary(&pair->differ->b, EXPR_NOT, read_condition(pair, longer, clause));
    }
    /* A conjunct of the opening condition. Any alternative or negation there might govern it. */
    bool conjunct =
        word_is(longer, 0, "if") && added.to <= must &&
        (joint_before.from < joint_before.to || joint_after.from < joint_after.to) &&
        !has_word(longer, (Span){0, added.from}, "or either neither no none unless (") &&
        !word_is(longer, added.to, "or") &&
        !has_word(longer, (Span){0, longer->count}, "otherwise ; •");
    return conjunct ? read_condition(pair, longer, clause) : NULL;
}

static bool reread_with_guard(const Pair *pair, const Expr *formulas[ERA_COUNT]) {
    Era longer =
        pair->wordings[ERA_NEW]->count > pair->wordings[ERA_OLD]->count ? ERA_NEW : ERA_OLD;
    const Wording *long_one = pair->wordings[longer],
                  *short_one = pair->wordings[other_era(longer)];
    size_t extra = long_one->count - short_one->count;
    const Builder *b = &pair->differ->b;
    /* Where the added words begin or end like their neighbours, they fit in several places. */
    for (size_t from = short_one->count - pair->suffix; extra && from <= pair->prefix; from++) {
        const Expr *guard = added_guard(pair, long_one, (Span){from, from + extra});
        if (guard) {
            const Expr *demand = expr_unknown(b, short_one->plain, NULL);
            formulas[other_era(longer)] = demand;
            formulas[longer] = expr_binary(b, EXPR_IMPLIES, guard, demand);
            return true;
        }
    }
    return false;
}

/* The entity with two more members, which stand for numbers that are not understood. */
static const Type *with_operands(const Pair *pair) {
    Arena *arena = &pair->differ->arena;
    Type *type = ARENA_NEW(arena, Type);
    *type = pair->entity ? *pair->entity : (Type){.name = "", .kind = TYPE_STRUCT};
    type->members.capacity = type->members.count; /* so that a push copies them */
    for (size_t i = 0; i < OPERAND_COUNT; i++)
        VEC_PUSH(arena, &type->members,
                 (Member){.name = operand_names[i],
                          .owner = type,
                          .type = registry_type(pair->differ->b.registry, "int64_t")});
    return type;
}

/* Reads a sentence with an unknown number in place of each span that is not empty. */
static const Expr *read_with_operands(const Pair *pair, const Type *host, const Wording *wording,
                                      const Span operands[OPERAND_COUNT]) {
    const Builder *b = &pair->differ->b;
    const Expr *self = expr_this(b, host), *from[OPERAND_COUNT], *to[OPERAND_COUNT];
    Text text = {0};
    size_t at = 0;
    for (size_t i = 0; i < OPERAND_COUNT; i++) {
        const Span *span = &operands[i];
        from[i] = to[i] = expr_member(b, self, operand_names[i]);
        if (!from[i] || span->from == span->to)
            continue;
        write_words(&text, wording, (Span){at, span->from});
        text_printf(&text, "`%s` ", operand_names[i]);
        at = span->to;
        size_t start = wording->items[span->from].start, end = wording->items[at - 1].end;
        to[i] = expr_unknown(b, arena_strndup(b->arena, wording->plain + start, end - start),
                             b->registry->integer);
    }
    write_words(&text, wording, (Span){at, wording->count});
    const Expr *e = read_text(pair, host, &text);
    if (!from[0])
        return NULL;
    e = expr_substitute_all(b, e, OPERAND_COUNT, from, to);
    return pair->entity ? expr_substitute(b, e, self, expr_this(b, pair->entity)) : e;
}

/* A number's words hold no logic of their own. */
static bool may_be_operand(const Wording *wording, Span span) {
    return !has_word(wording, span, "must if unless or no not neither none either otherwise , ; •");
}

static Span shared_subject(const Pair *pair) {
    const Wording *wording = pair->wordings[ERA_OLD];
    Span span = {0, find_word(wording, (Span){0, pair->prefix}, "must")};
    for (size_t at = 0; at < span.to; at++)
        if (word_is(wording, at, ", then"))
            span.from = at + 1;
    return span.to < pair->prefix && may_be_operand(wording, span) ? span : (Span){0};
}

/* Takes as few words as it can, first from the end and then as the subject too. */
static bool reread_with_operands(const Pair *pair, const Expr *formulas[ERA_COUNT]) {
    const Wording *old = pair->wordings[ERA_OLD];
    const Span subjects[] = {{0}, shared_subject(pair)};
    const Type *host = with_operands(pair);
    for (size_t s = 0; s < COUNT_OF(subjects) && (s == 0 || subjects[s].to); s++)
        for (size_t tail = s ? 0 : 1; tail <= pair->suffix; tail++) {
            Span object = {old->count - tail, old->count};
            if (!may_be_operand(old, object) || object.from < subjects[s].to)
                break;
            if (tail && !word_is(old, object.from - 1, "than to of least most exceed"))
                continue;
            for (Era era = ERA_OLD; era < ERA_COUNT; era++) {
                size_t count = pair->wordings[era]->count;
                const Expr *e = read_with_operands(pair, host, pair->wordings[era],
                                                   (Span[]){subjects[s], {count - tail, count}});
                formulas[era] = e ? with_shared_unknowns(pair->differ, e) : NULL;
            }
            if (formulas[ERA_OLD] && formulas[ERA_NEW] && have_same_unknowns(formulas))
                return true;
        }
    return false;
}

bool reread_pair(Differ *differ, const Bucket *bucket, Entry *old, Entry *new,
                 const Expr *formulas[ERA_COUNT]) {
    const Wording *a = wording_of(differ, old), *b = wording_of(differ, new);
    Pair pair = {.differ = differ, .entity = bucket->type, .wordings = {a, b}};
    size_t shortest = a->count < b->count ? a->count : b->count;
    while (pair.prefix < shortest &&
           str_equal(a->items[pair.prefix].text, b->items[pair.prefix].text))
        pair.prefix++;
    while (pair.suffix < shortest && str_equal(a->items[a->count - 1 - pair.suffix].text,
                                               b->items[b->count - 1 - pair.suffix].text))
        pair.suffix++;
    return reread_with_guard(&pair, formulas) || reread_with_operands(&pair, formulas);
}
