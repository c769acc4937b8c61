#include "report/rules.h"

#include "base/document.h"
#include "base/text.h"

#include <stdlib.h>

enum { STATUSES = RULE_OPAQUE + 1, VUID_DIGITS = 5, PHRASE_WORDS = 14 };

/* A sentence that many commands share has one number. It counts as its least understood use. */
typedef struct Distinct {
    const Rule *worst;
} Distinct;

typedef struct Tally {
    const char *phrase, *example;
    size_t count;
} Tally;

typedef struct Tallies {
    Arena *arena;
    VEC(Tally *) all;
    Map by_phrase;
} Tallies;

static const char *distinct_key(const Rule *rule) {
    const char *number = strrchr(rule->id, '-');
    bool numbered =
        number && strspn(number + 1, "0123456789") == VUID_DIGITS && !number[VUID_DIGITS + 1];
    return numbered ? number : rule->text;
}

/* The words from "must" on, with `_` for each name or list of names. */
static const char *generalise(Arena *arena, const char *words) {
    Arena scratch = {0};
    Tokens tokens = tokens_read(&scratch, NULL, MARKUP_HTML, words);
    unsigned at = 0;
    while (at < tokens.count && !str_equal(tokens.items[at].text, "must"))
        at++;
    Text out = {0};
    if (at == tokens.count)
        at = 0;
    else
        text_add(&out, "...");
    bool in_names = false;
    for (unsigned count = 0; at < tokens.count && count < PHRASE_WORDS; at++) {
        const Token *token = &tokens.items[at];
        bool name = token->kind == TOKEN_NAME || token->kind == TOKEN_NUMBER;
        bool joins = token->kind == TOKEN_SYMBOL || str_equal(token->text, "or");
        if (in_names &&
            (name || (joins && (token[1].kind == TOKEN_NAME || str_equal(token[1].text, "or")))))
            continue;
        text_printf(&out, "%s%s", out.length ? " " : "",
                    name ? "_" : tokens_text(&scratch, &tokens, at, at + 1));
        in_names = name;
        count++;
    }
    if (at < tokens.count)
        text_add(&out, " ...");
    arena_free(&scratch);
    return text_finish(&out, arena);
}

static void count_unknowns(Tallies *tallies, const Rule *rule, const Expr *e) {
    for (unsigned i = 0; i < e->count; i++)
        count_unknowns(tallies, rule, e->args[i]);
    if (e->kind != EXPR_UNKNOWN)
        return;
    const char *phrase = generalise(tallies->arena, e->name);
    Tally *tally = map_get(&tallies->by_phrase, phrase);
    if (!tally) {
        tally = arena_copy(tallies->arena, &(Tally){phrase, rule->id, 0}, sizeof(Tally));
        map_put(tallies->arena, &tallies->by_phrase, phrase, tally);
        VEC_PUSH(tallies->arena, &tallies->all, tally);
    }
    tally->count++;
}

static int compare_tallies(const void *x, const void *y) {
    const Tally *a = *(Tally *const *)x, *b = *(Tally *const *)y;
    return a->count != b->count ? (a->count < b->count) - (a->count > b->count)
                                : strcmp(a->phrase, b->phrase);
}

static void count_status(json_t *stats, const char *group, RuleStatus status) {
    json_t *counts = field_object(field_object(stats, "counts"), group);
    if (!json_object_size(counts)) {
        field_set_count(counts, "total", 0);
        for (int each = 0; each < STATUSES; each++)
            field_set_count(counts, rule_status_name((RuleStatus)each), 0);
    }
    field_add_count(counts, "total", 1);
    field_add_count(counts, rule_status_name(status), 1);
}

static void add_phrases(json_t *stats, Tallies *tallies, unsigned limit) {
    if (tallies->all.count)
        qsort(tallies->all.items, tallies->all.count, sizeof(Tally *), compare_tallies);
    json_t *phrases = field_array(stats, "not_understood");
    for (size_t i = 0; i < tallies->all.count && i < limit; i++) {
        json_t *object = json_object();
        field_set_text(object, "phrase", tallies->all.items[i]->phrase);
        field_set_count(object, "count", tallies->all.items[i]->count);
        field_set_text(object, "example", tallies->all.items[i]->example);
        json_array_append_new(phrases, object);
    }
}

json_t *rules_stats(Arena *arena, const Model *model, const Rules *rules, unsigned phrase_count) {
    json_t *stats = document_new();
    field_set_text(stats, "revision", model->registry->revision);
    Map by_key = {0};
    VEC(Distinct *) distinct = {0};
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = rules->items[i];
        count_status(stats, rule_kind_name(rule->kind), rule->status);
        if (rule->kind != RULE_EXPLICIT)
            continue;
        Distinct *seen = map_get(&by_key, distinct_key(rule));
        if (!seen) {
            seen = ARENA_NEW(arena, Distinct);
            map_put(arena, &by_key, distinct_key(rule), seen);
            VEC_PUSH(arena, &distinct, seen);
        }
        if (!seen->worst || rule->status > seen->worst->status)
            seen->worst = rule;
    }
    Tallies tallies = {.arena = arena};
    for (size_t i = 0; i < distinct.count; i++) {
        const Rule *rule = distinct.items[i]->worst;
        count_status(stats, "distinct", rule->status);
        count_unknowns(&tallies, rule, rule->body);
    }
    add_phrases(stats, &tallies, phrase_count);
    return stats;
}

void rules_print_stats(FILE *out, const json_t *stats) {
    static const char *const groups[][2] = {{"explicit", "explicit"},
                                            {"distinct", "explicit, distinct"},
                                            {"implicit", "implicit"},
                                            {"hostsync", "host synchronization"}};
    fprintf(out, "Vulkan %-14s %6s %15s %15s %15s\n", field_text(stats, "revision"), "rules",
            "formal", "partial", "opaque");
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const json_t *counts = json_object_get(json_object_get(stats, "counts"), groups[i][0]);
        size_t total = field_count(counts, "total");
        if (!total)
            continue;
        fprintf(out, "%-21s %6zu", groups[i][1], total);
        for (int status = 0; status < STATUSES; status++) {
            size_t count = field_count(counts, rule_status_name((RuleStatus)status));
            fprintf(out, " %8zu %5.1f%%", count, 100.0 * (double)count / (double)total);
        }
        fputc('\n', out);
    }
    const json_t *phrases = json_object_get(stats, "not_understood");
    if (json_array_size(phrases))
        fputs("\nMost frequent phrases not understood, in distinct explicit rules:\n", out);
    FOR_EACH_JSON (phrase, phrases)
        fprintf(out, "%6zu  %s\n        as in %s\n", field_count(phrase, "count"),
                field_text(phrase, "phrase"), field_text(phrase, "example"));
}
