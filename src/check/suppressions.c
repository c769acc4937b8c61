#include "check/suppressions.h"

#include "base/suggest.h"
#include "base/text.h"
#include "parse/input.h"

#include <fnmatch.h>

static const char BLANKS[] = " \t";

static const char *next_word(Arena *arena, const char **at) {
    *at += strspn(*at, BLANKS);
    size_t length = strcspn(*at, " \t\n#");
    *at += length;
    return length ? arena_strndup(arena, *at - length, length) : NULL;
}

static bool check_exists(Arena *arena, const Suppression *line) {
    Suggestion suggestion = {.typed = line->check};
    for (size_t i = 0; i < CHECK_COUNT; i++) {
        if (fnmatch(line->check, check_table[i].name, 0) == 0)
            return true;
        suggestion_offer(&suggestion, check_table[i].name);
    }
    return diag_error(line->place, "there is no check '%.60s'%s", line->check,
                      suggestion_text(arena, &suggestion, ""));
}

bool suppressions_read(Arena *arena, const char *path, Suppressions *suppressions) {
    Input input;
    if (!input_read(arena, path, &input))
        return false;
    const char *at = input.text;
    for (unsigned number = 1; *at; number++) {
        Suppression line = {.check = next_word(arena, &at), .place = {path, number}};
        line.rule = next_word(arena, &at);
        if (line.check && (!line.rule || next_word(arena, &at)))
            return diag_error(line.place, "expected a check and a rule, as in 'duplicate VUID-*'");
        if (line.check && !check_exists(arena, &line))
            return false;
        if (line.check)
            VEC_PUSH(arena, suppressions, line);
        at += strcspn(at, "\n");
        at += *at == '\n';
    }
    return true;
}

void suppressions_apply(Suppressions *suppressions, const Findings *findings) {
    for (size_t i = 0; i < findings->count; i++) {
        Finding *finding = findings->items[i];
        for (size_t j = 0; j < suppressions->count; j++) {
            Suppression *line = &suppressions->items[j];
            if (fnmatch(line->check, check_table[finding->check].name, 0) == 0 &&
                fnmatch(line->rule, finding->rules.items[0]->id, 0) == 0)
                finding->suppressed = line->used = true;
        }
    }
}

void suppressions_warn_unused(const Suppressions *suppressions) {
    for (size_t i = 0; i < suppressions->count; i++)
        if (!suppressions->items[i].used)
            diag_warning(suppressions->items[i].place, "no finding matches '%s %s'",
                         suppressions->items[i].check, suppressions->items[i].rule);
}
