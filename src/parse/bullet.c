/* A conditional inside a sentence mostly adds a clause for an extension. The published text has all
 * such clauses and holds for every device, so that is the rule. Only where an ifndef offers other
 * terms in their place is there a second rule with the same VUID, under the opposite condition. */
#include "parse/bullet.h"

#include "parse/condition.h"

enum { VARIANT_LIMIT = 8 };

void bullet_add(Preprocessor *pre, Bullet *bullet, const Line *line, char separator,
                const char *text) {
    if (!bullet->pieces.count)
        bullet->place = line->place;
    if (bullet->text.length > INPUT_RULE_LENGTH)
        return;
    if (!bullet->pieces.count ||
        bullet->pieces.items[bullet->pieces.count - 1].guard != line->guard)
        VEC_PUSH(&pre->scratch, &bullet->pieces, (Piece){line->guard, bullet->text.length});
    text_add_char(&bullet->text, separator);
    attributes_expand(pre, text, &bullet->text);
}

/* A build with every extension but those that its guards rule out. */
typedef struct Edition {
    const Guard *rule, *variant;
} Edition;

static bool names(const char *condition, const char *name, size_t length) {
    for (const char *at = condition; *at; at += name_length(at) ? name_length(at) : 1)
        if (name_length(at) == length && memcmp(at, name, length) == 0)
            return true;
    return false;
}

static bool rules_out(const Guard *guard, const char *name, size_t length) {
    bool denied = false;
    for (; guard; guard = guard->outer) {
        if (guard->own[0] == '!')
            denied |= names(guard->own, name, length);
        else if (!strchr(guard->own, ',') && names(guard->own, name, length))
            return false;
    }
    return denied;
}

static bool edition_has(const void *context, const char *name, size_t length) {
    const Edition *edition = context;
    return !rules_out(edition->rule, name, length) && !rules_out(edition->variant, name, length);
}

static bool encloses(const Guard *outer, const Guard *guard) {
    while (guard && guard != outer)
        guard = guard->outer;
    return guard == outer;
}

static bool in_edition(const Edition *edition, const Guard *guard) {
    for (; !encloses(guard, edition->rule); guard = guard->outer)
        if (!condition_holds(guard->own, edition_has, edition))
            return false;
    return true;
}

static size_t piece_length(const Bullet *bullet, size_t index) {
    size_t end = index + 1 < bullet->pieces.count ? bullet->pieces.items[index + 1].start
                                                  : bullet->text.length;
    return end - bullet->pieces.items[index].start;
}

/* Takes the [[VUID-...]] anchor off the front of a sentence. */
static const char *take_id(Arena *arena, const char **text) {
    const char *at = *text;
    while (space_length(at))
        at += space_length(at);
    const char *end = str_starts(at, "[[VUID-") ? strstr(at, "]]") : NULL;
    if (!end)
        return NULL;
    *text = end + 2;
    return arena_strndup(arena, at + 2, (size_t)(end - at - 2));
}

static bool add_edition(Preprocessor *pre, const Bullet *bullet, const Edition *edition,
                        const char *condition) {
    Arena *arena = pre->reader->arena;
    Text text = {0};
    for (size_t i = 0; i < bullet->pieces.count; i++)
        if (in_edition(edition, bullet->pieces.items[i].guard))
            text_add_bytes(&text, bullet->text.data + bullet->pieces.items[i].start,
                           piece_length(bullet, i));
    RuleText rule = {.markup = MARKUP_ASCIIDOC,
                     .text = text_string(&text),
                     .condition = condition ? arena_strdup(arena, condition) : NULL,
                     .place = bullet->place};
    rule.id = take_id(arena, &rule.text);
    pre->reader->bytes += condition ? strlen(condition) : 0;
    bool ok = reader_add(pre->reader, rule);
    text_free(&text);
    return ok;
}

/* Whether a piece says something of its own. "The" or "or" only mends the grammar around a gap. */
static bool has_substance(const Bullet *bullet, size_t index) {
    const char *text = bullet->text.data + bullet->pieces.items[index].start;
    for (size_t i = 0; i < piece_length(bullet, index); i++)
        if (strchr(":`<0123456789", text[i]))
            return true;
    return false;
}

/* The innermost ifndef of a piece's own. */
static const Guard *denial(const Guard *rule, const Guard *guard) {
    for (; !encloses(guard, rule); guard = guard->outer)
        if (guard->own[0] == '!')
            return guard;
    return NULL;
}

static size_t find_variants(const Bullet *bullet, const Guard *variants[VARIANT_LIMIT]) {
    const Guard *rule = bullet->pieces.items[0].guard;
    size_t count = 0;
    for (size_t i = 1; i < bullet->pieces.count && count < VARIANT_LIMIT; i++) {
        const Guard *guard = bullet->pieces.items[i].guard;
        const Guard *variant = denial(rule, guard);
        bool covered = !variant || in_edition(&(Edition){rule, NULL}, guard);
        for (size_t v = 0; v < count && !covered; v++)
            covered = in_edition(&(Edition){rule, variants[v]}, guard);
        if (!covered && has_substance(bullet, i) && in_edition(&(Edition){rule, variant}, guard))
            variants[count++] = variant;
    }
    return count;
}

bool bullet_finish(Preprocessor *pre, Bullet *bullet) {
    if (!bullet->pieces.count)
        return true;
    if (bullet->text.length > INPUT_RULE_LENGTH)
        return diag_error(bullet->place, "the rule is longer than the limit of %d KiB",
                          INPUT_RULE_LENGTH >> 10);
    Arena *scratch = &pre->scratch;
    const Guard *rule = bullet->pieces.items[0].guard;
    const Guard *variants[VARIANT_LIMIT];
    size_t count = find_variants(bullet, variants);
    const char *conditions[VARIANT_LIMIT];
    const char *rest = rule ? rule->condition : NULL;
    for (size_t v = 0; v < count; v++) {
        conditions[v] = condition_and(scratch, rest, variants[v]->own);
        rest = condition_and(scratch, rest, condition_not(scratch, variants[v]->own));
    }
    bool ok = add_edition(pre, bullet, &(Edition){rule, NULL}, rest);
    for (size_t v = 0; ok && v < count; v++)
        ok = add_edition(pre, bullet, &(Edition){rule, variants[v]}, conditions[v]);
    bullet->pieces.count = 0;
    text_truncate(&bullet->text, 0);
    return ok;
}
