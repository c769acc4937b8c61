#include "parse/condition.h"

#include "base/text.h"
#include "parse/input.h"

#include <ctype.h>

/* The length of the first operand of `separator`, which counts only outside parentheses. */
static size_t operand_length(const char *condition, char separator) {
    size_t length = 0;
    for (int depth = 0; condition[length] && (depth || condition[length] != separator); length++)
        depth += (condition[length] == '(') - (condition[length] == ')');
    return length;
}

static bool has_operator(const char *condition, char separator) {
    return condition[operand_length(condition, separator)] != '\0';
}

static bool has_operand(const char *condition, char separator, const char *operand) {
    for (;;) {
        size_t length = operand_length(condition, separator);
        if (length == strlen(operand) && memcmp(condition, operand, length) == 0)
            return true;
        if (!condition[length])
            return false;
        condition += length + 1;
    }
}

static const char *as_factor(Arena *arena, const char *condition) {
    return has_operator(condition, ',') ? arena_printf(arena, "(%s)", condition) : condition;
}

/* Whether parentheses enclose the whole. */
static bool is_enclosed(const char *condition) {
    return condition[0] == '(' && operand_length(condition + 1, ')') + 2 == strlen(condition);
}

/* Adds the factors of `more` that `all` lacks, without needless parentheses. */
static const char *add_factors(Arena *arena, const char *all, const char *more) {
    if (is_enclosed(more))
        return add_factors(arena, all, arena_strndup(arena, more + 1, strlen(more) - 2));
    if (has_operator(more, ',') || !has_operator(more, '+')) {
        if (!all || str_equal(all, more))
            return more;
        const char *left = as_factor(arena, all);
        const char *right = as_factor(arena, more);
        return has_operand(left, '+', right) ? all : arena_printf(arena, "%s+%s", left, right);
    }
    for (const char *at = more; *at; at += *at == '+') {
        size_t length = operand_length(at, '+');
        all = add_factors(arena, all, arena_strndup(arena, at, length));
        at += length;
    }
    return all;
}

const char *condition_and(Arena *arena, const char *a, const char *b) {
    return b ? add_factors(arena, a, b) : a;
}

const char *condition_or(Arena *arena, const char *a, const char *b) {
    if (!a || !b)
        return NULL;
    return str_equal(a, b) || has_operand(a, ',', b) ? a : arena_printf(arena, "%s,%s", a, b);
}

const char *condition_not(Arena *arena, const char *a) {
    if (has_operator(a, ',') || has_operator(a, '+'))
        return arena_printf(arena, "!(%s)", a);
    return a[0] == '!' ? a + 1 : arena_printf(arena, "!%s", a);
}

typedef struct Evaluation {
    const char *at;
    ConditionTest *test;
    const void *context;
    unsigned depth;
    bool malformed;
} Evaluation;

static bool accept(Evaluation *e, char c) {
    if (*e->at != c)
        return false;
    e->at++;
    return true;
}

static bool alternatives(Evaluation *e);

/* factor = "!"* (name | "(" alternatives ")") */
static bool factor(Evaluation *e) {
    bool negated = false;
    while (accept(e, '!'))
        negated = !negated;
    if (e->depth < INPUT_NESTING_LIMIT && accept(e, '(')) {
        e->depth++;
        bool value = alternatives(e);
        e->depth--;
        e->malformed |= !accept(e, ')');
        return value != negated;
    }
    const char *name = e->at;
    while (isalnum((unsigned char)*e->at) || *e->at == '_')
        e->at++;
    e->malformed |= e->at == name;
    return (e->test && e->test(e->context, name, (size_t)(e->at - name))) != negated;
}

/* alternatives = factor ("+" factor)* ("," factor ("+" factor)*)* */
static bool alternatives(Evaluation *e) {
    bool any = false;
    do {
        bool all = true;
        do
            all &= factor(e);
        while (accept(e, '+'));
        any |= all;
    } while (accept(e, ','));
    return any;
}

bool condition_is_well_formed(const char *condition) {
    Evaluation e = {.at = condition};
    alternatives(&e);
    return !e.malformed && !*e.at && e.at - condition <= INPUT_CONDITION_LENGTH;
}

bool condition_holds(const char *condition, ConditionTest *test, const void *context) {
    return !condition || alternatives(&(Evaluation){condition, test, context, 0, false});
}
