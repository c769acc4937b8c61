#include "parse/reader.h"

#include "base/files.h"

#include <ctype.h>
#include <inttypes.h>

size_t space_length(const char *at) {
    if (*at == ' ' || (*at >= '\t' && *at <= '\r'))
        return 1;
    if (at[0] == '\xC2')
        return at[1] == '\xA0' ? 2 : 0;
    if (at[0] != '\xE2' || at[1] != '\x80')
        return 0;
    unsigned char last = (unsigned char)at[2];
    return (last >= 0x80 && last <= 0x8A) || last == 0xAF ? 3 : 0; /* U+2000..200A, U+202F */
}

size_t name_length(const char *at) {
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_')
        length++;
    return length;
}

const char *vuid_digits(const char *id) {
    const char *dash = strrchr(id, '-');
    return dash && isdigit((unsigned char)dash[1]) ? dash + 1 : "";
}

RuleKind vuid_kind(const char *id) {
    return *vuid_digits(id) || !str_starts(id, "VUID-") ? RULE_EXPLICIT : RULE_IMPLICIT;
}

/* The ASCII for a character that a word processor puts in its place, else 0. */
static char plain_form(const char *at) {
    if (at[0] != '\xE2' || at[1] != '\x80')
        return 0;
    switch (at[2]) {
    case '\x98':
    case '\x99':
        return '\'';
    case '\x9C':
    case '\x9D':
        return '"';
    case '\x90':
    case '\x91':
        return '-';
    default:
        return 0;
    }
}

static const char *clean_text(Arena *arena, const char *text, size_t length, bool keep_lines) {
    char *start = arena_alloc(arena, length + 1);
    char *out = start;
    char gap = 0;
    for (const char *at = text; *at;) {
        bool ordinary = (unsigned char)(*at - '!') <= '~' - '!';
        size_t space = ordinary ? 0 : space_length(at);
        if (space) {
            gap = gap == '\n' || (keep_lines && *at == '\n') ? '\n' : ' ';
            at += space;
            continue;
        }
        if (gap && out > start)
            *out++ = gap;
        gap = 0;
        if (!ordinary && plain_form(at)) {
            *out++ = plain_form(at);
            at += 3;
        } else {
            *out++ = *at++;
        }
        while ((unsigned char)(*at - '!') <= '~' - '!')
            *out++ = *at++;
    }
    return start;
}

bool reader_add(Reader *reader, RuleText rule) {
    size_t length = strlen(rule.text);
    reader->bytes += length;
    if (length > INPUT_RULE_LENGTH)
        return diag_error(rule.place, "the rule is longer than the limit of %d KiB",
                          INPUT_RULE_LENGTH >> 10);
    if (reader->rules.count == INPUT_RULE_LIMIT || reader->bytes > FILE_SIZE_LIMIT)
        return diag_error(rule.place, "more than the limit of %d rules or %d MiB of them",
                          INPUT_RULE_LIMIT, FILE_SIZE_LIMIT >> 20);
    rule.text = clean_text(reader->arena, rule.text, length, rule.markup == MARKUP_ASCIIDOC);
    VEC_PUSH(reader->arena, &reader->rules, rule);
    return true;
}

/* Shaped like a VUID, with a hash of the words for the number: "vkCmdDraw-offset-1f0c93ab". */
static const char *stable_id(Arena *arena, const RuleText *rule) {
    Text words = {0};
    for (const char *at = rule->text; *at; at++)
        if (*at != ' ' && *at != '\n')
            text_add_char(&words, *at);
    uint64_t hash = str_hash(text_string(&words));
    text_free(&words);
    const char *subject = strstr(rule->text, "pname:");
    subject = subject && name_length(subject + 6) ? subject + 6 : "None";
    return arena_printf(arena, "%s-%.*s-%08" PRIx32, rule->entity, (int)name_length(subject),
                        subject, (uint32_t)(hash ^ hash >> 32));
}

void reader_name_rules(Reader *reader) {
    Arena scratch = {0};
    Map uses = {0};
    for (size_t i = 0; i < reader->rules.count; i++) {
        RuleText *rule = &reader->rules.items[i];
        if (rule->id)
            continue;
        rule->id = stable_id(reader->arena, rule);
        unsigned *count = map_get(&uses, rule->id);
        if (!count) {
            count = ARENA_NEW(&scratch, unsigned);
            map_put(&scratch, &uses, rule->id, count);
        }
        if (++*count > 1)
            rule->id = arena_printf(reader->arena, "%s-%u", rule->id, *count);
    }
    arena_free(&scratch);
}
