/* Slips of copy and paste. Rules come in families that differ along one axis: source and
 * destination, or x, y and z. Where one rule of a family keeps to a single member of the axis and
 * another, worded alike, mixes two, the second was probably copied and not fully edited. */
#include "check/mentions.h"

#include <ctype.h>

enum { AXIS_SIZE = 3, NO_SIDE = -1 };

/* The words for each side of an axis, as they occur within names. */
typedef struct Axis {
    const char *sides[AXIS_SIZE];
} Axis;

static const Axis AXES[] = {
    {{"src source", "dst destination"}},
    {{"x width [0]", "y height [1]", "z depth [2]"}},
    {{"depth", "stencil"}},
    {{"uniform", "storage"}},
    {{"task", "mesh"}},
    {{"min", "max"}},
    {{"front", "back"}},
    {{"read", "write"}},
    {{"wait", "signal"}},
    {{"acquire", "release"}},

};

/* Words in which sentences that are worded alike may differ. */
static const char FILLERS[] =
    ", ; ( ) + the a then of any each all every element member value else either both";

/* Where a sentence names a side of an axis. */
typedef struct Mark {
    int side;
    unsigned token;
} Mark;

typedef struct Pattern {
    const Wording *wording;
    VEC(Mark) marks;
} Pattern;

typedef VEC(const Pattern *) Patterns;

static int side_of(const Axis *axis, const char *word) {
    Token token = {.kind = TOKEN_WORD, .text = word};
    for (int side = 0; side < AXIS_SIZE && axis->sides[side]; side++)
        if (token_among(&token, axis->sides[side]))
            return side;
    return NO_SIDE;
}

/* The length of the first word of a name in camelCase or UPPER_CASE. */
static size_t word_length(const char *name) {
    size_t length = 1;
    if (isupper((unsigned char)name[0]) && isupper((unsigned char)name[1]))
        while (isupper((unsigned char)name[length]))
            length++;
    else if (isalpha((unsigned char)name[0]))
        while (islower((unsigned char)name[length]))
            length++;
    return length;
}

/* Whether vk.xml has the name with another side in place of `length` bytes at `start`. If not, the
 * word is no choice: dualSrcBlend has no dualDstBlend. */
static bool has_counterpart(const Checker *c, Arena *arena, const Axis *axis, const char *name,
                            size_t start, size_t length) {
    for (int side = 0; side < AXIS_SIZE && axis->sides[side]; side++)
        for (const char *word = axis->sides[side]; *word; word += strspn(word, " ")) {
            size_t word_size = strcspn(word, " ");
            char *other = arena_printf(arena, "%.*s%.*s%s", (int)start, name, (int)word_size, word,
                                       name + start + length);
            for (size_t i = 0; i < word_size; i++)
                if (isupper((unsigned char)name[start + (i < length ? i : length - 1)]) &&
                    (i == 0 || str_starts(name, "VK_")))
                    other[start + i] = (char)toupper((unsigned char)word[i]);
            if (!str_equal(other, name) &&
                (members_named(c, other)->count > 0 || registry_constant(c->registry, other)))
                return true;
            word += word_size;
        }
    return false;
}

/* An index names a side in an array of three, not in a range of two. */
static bool is_axis_index(const Checker *c, const Token *tokens, unsigned at) {
    if (at < 2 || tokens[at].kind != TOKEN_NUMBER || !token_among(&tokens[at - 1], "["))
        return false;
    const Members *arrays = members_named(c, tokens[at - 2].text);
    return arrays->count > 0 && arrays->items[0]->extent[0] == AXIS_SIZE;
}

/* Writes a token in lower case with `@` for each side of the axis that it names. */
static void mask_token(const Checker *c, Arena *arena, const Axis *axis, Pattern *pattern,
                       unsigned at, Text *out) {
    const Token *token = &pattern->wording->tokens.items[at];
    bool is_index = is_axis_index(c, pattern->wording->tokens.items, at);
    const char *text = is_index ? arena_printf(arena, "[%s]", token->text) : token->text;
    while (*text) {
        size_t start = out->length;
        size_t length = is_index ? strlen(text) : word_length(text);
        for (size_t i = 0; i < length; i++)
            text_add_char(out, (char)tolower((unsigned char)*text++));
        int side = side_of(axis, text_string(out) + start);
        if (side != NO_SIDE && (token->kind != TOKEN_NAME ||
                                has_counterpart(c, arena, axis, token->text,
                                                (size_t)(text - token->text) - length, length))) {
            text_truncate(out, start);
            text_add_char(out, '@');
            VEC_PUSH(arena, &pattern->marks, (Mark){side, at});
        }
    }
}

/* The position of the one mark that leaves the side which all others keep to, or NO_SIDE. With two
 * marks, that is the second. */
static int odd_mark(const Pattern *odd, const Pattern *model) {
    int found = NO_SIDE;
    int from = NO_SIDE;
    for (size_t i = 0; i < odd->marks.count; i++)
        if (odd->marks.items[i].side != model->marks.items[i].side)
            from = (int)i;
    if (from == NO_SIDE)
        return NO_SIDE;
    for (size_t i = 0; i < model->marks.count; i++)
        if (model->marks.items[i].side != model->marks.items[0].side)
            return NO_SIDE;
    size_t counts[AXIS_SIZE] = {0};
    for (size_t i = 0; i < odd->marks.count; i++)
        counts[odd->marks.items[i].side]++;
    for (size_t i = 0; i < odd->marks.count; i++)
        if (counts[odd->marks.items[i].side] == 1 &&
            (odd->marks.count == 2 ||
             counts[odd->marks.items[i ? 0 : 1].side] == odd->marks.count - 1))
            found = (int)i;
    return found;
}

static const char *mark_text(Arena *arena, const Pattern *pattern, size_t position) {
    const Tokens *tokens = &pattern->wording->tokens;
    unsigned at = pattern->marks.items[position].token;
    bool is_index = tokens->items[at].kind == TOKEN_NUMBER && at > 1;
    return is_index ? tokens_text(arena, tokens, at - 2, at + 2)
                    : tokens_text(arena, tokens, at, at + 1);
}

static bool is_pure(const Pattern *pattern) {
    for (size_t i = 1; i < pattern->marks.count; i++)
        if (pattern->marks.items[i].side != pattern->marks.items[0].side)
            return false;
    return true;
}

/* A mixed rule is deliberate where every side that it names also has its pure rule. */
static bool fills_a_gap(const Patterns *family, const Pattern *odd) {
    bool covered[AXIS_SIZE] = {false};
    for (size_t i = 0; i < family->count; i++)
        if (is_pure(family->items[i]))
            covered[family->items[i]->marks.items[0].side] = true;
    for (size_t i = 0; i < odd->marks.count; i++)
        if (!covered[odd->marks.items[i].side])
            return true;
    return false;
}

/* "The X of one element must not be the Y of any other" pairs the sides on purpose. */
static bool relates_two(const Wording *wording) {
    for (const Token *token = wording->tokens.items; token->kind != TOKEN_END; token++)
        if (token_among(token, "other another overlap"))
            return true;
    return false;
}

static void check_family(Checker *c, Arena *arena, const Patterns *family) {
    for (size_t i = 0; i < family->count; i++)
        for (size_t j = 0; j < family->count; j++) {
            const Pattern *odd = family->items[i];
            const Pattern *model = family->items[j];
            int position = odd_mark(odd, model);
            if (position == NO_SIDE || !fills_a_gap(family, odd) || relates_two(odd->wording))
                continue;
            size_t other = position ? 0 : 1;
            Finding *finding =
                check_report(c, CHECK_ODD_SIBLING, SEVERITY_WARNING, odd->wording->rule,
                             "`%s` goes with `%s` here, but `%s` with `%s` in %s, which is "
                             "otherwise worded alike",
                             mark_text(arena, odd, (size_t)position), mark_text(arena, odd, other),
                             mark_text(arena, model, (size_t)position),
                             mark_text(arena, model, other), model->wording->rule->id);
            finding_involve(c, finding, model->wording->rule);
            break;
        }
}

static void check_axis(Checker *c, Arena *arena, const Wordings *wordings, const Axis *axis) {
    Map by_skeleton = {0};
    VEC(const Patterns *) families = {0};
    Text skeleton = {0};
    for (size_t i = 0; i < wordings->count; i++) {
        Pattern *pattern = ARENA_NEW(arena, Pattern);
        pattern->wording = wordings->items[i];
        text_truncate(&skeleton, 0);
        for (unsigned at = 0; at < pattern->wording->tokens.count; at++)
            if (!token_among(&pattern->wording->tokens.items[at], FILLERS))
                mask_token(c, arena, axis, pattern, at, &skeleton);
        if (pattern->marks.count < 2)
            continue;
        text_printf(&skeleton, " %zu", pattern->marks.count);
        Patterns *family = map_get(&by_skeleton, text_string(&skeleton));
        if (!family) {
            family = ARENA_NEW(arena, Patterns);
            map_put(arena, &by_skeleton, text_string(&skeleton), family);
            VEC_PUSH(arena, &families, family);
        }
        VEC_PUSH(arena, family, pattern);
    }
    text_free(&skeleton);
    for (size_t i = 0; i < families.count; i++)
        check_family(c, arena, families.items[i]);
}

/* The structure T of "sizeof(T)" at a token, or NULL. */
static const Type *measured_structure(const Checker *c, const Token *token) {
    if (!str_equal(token->text, "sizeof") || !token_among(token + 1, "("))
        return NULL;
    const Type *type = registry_type(c->registry, token[2].text);
    return type && type->kind == TYPE_STRUCT ? type : NULL;
}

typedef struct Measure {
    const Rule *rule;
    const Type *type;
} Measure;

/* One rule that measures VkDrawIndirectCommand, among several that measure the similarly named
 * VkDrawIndexedIndirectCommand. */
static void check_sizes(Checker *c, Arena *arena, const Wordings *wordings) {
    VEC(Measure) measures = {0};
    for (size_t i = 0; i < wordings->count; i++)
        for (const Token *token = wordings->items[i]->tokens.items; token->kind != TOKEN_END;
             token++)
            if (measured_structure(c, token))
                VEC_PUSH(arena, &measures,
                         (Measure){wordings->items[i]->rule, measured_structure(c, token)});
    for (size_t i = 0; i < measures.count; i++) {
        const Measure *odd = &measures.items[i];
        const Measure *usual = NULL;
        size_t alike = 0;
        for (size_t j = 0; j < measures.count; j++) {
            alike += measures.items[j].type == odd->type;
            usual = measures.items[j].type != odd->type && !usual ? &measures.items[j] : usual;
        }
        if (!usual)
            continue;
        size_t usual_distance = str_distance(usual->type->name, odd->rule->entity_name);
        size_t odd_distance = str_distance(odd->type->name, odd->rule->entity_name);
        bool outvoted = 2 * alike < measures.count ||
                        (2 * alike == measures.count && odd_distance > usual_distance);
        if (!outvoted || usual->rule == odd->rule ||
            2 * str_distance(usual->type->name, odd->type->name) > strlen(usual->type->name))
            continue;
        Finding *finding = check_report(
            c, CHECK_ODD_SIBLING, SEVERITY_WARNING, odd->rule,
            "this rule measures %s (%zu bytes), but %s measures %s (%zu bytes)", odd->type->name,
            odd->type->size, usual->rule->id, usual->type->name, usual->type->size);
        finding_involve(c, finding, usual->rule);
    }
}

void check_siblings(Checker *c, const Wordings *wordings) {
    Arena arena = {0};
    for (size_t i = 0; wordings->count > 1 && i < COUNT_OF(AXES); i++)
        check_axis(c, &arena, wordings, &AXES[i]);
    check_sizes(c, &arena, wordings);
    arena_free(&arena);
}
