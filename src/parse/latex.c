#include "parse/markup.h"

#include <ctype.h>

enum { NESTING_LIMIT = 64 };

static const struct {
    const char *command, *plain;
} commands[] = {
    {"lceil", "⌈"},  {"rceil", "⌉"}, {"lfloor", "⌊"}, {"rfloor", "⌋"}, {"times", " × "},
    {"cdot", " × "}, {"leq", " ≤ "}, {"le", " ≤ "},   {"geq", " ≥ "},  {"ge", " ≥ "},
    {"neq", " ≠ "},  {"lt", " < "},  {"gt", " > "},   {"left", ""},    {"right", ""},
    {"max", "max"},  {"min", "min"}, {"log", "log"},  {"bmod", " % "},
};

static const char *const fonts[] = {"mathit", "mathtt", "mathrm", "mathbin",     "textrm",
                                    "textit", "texttt", "text",   "operatorname"};

static void convert(Text *out, const char *at, const char *end, unsigned depth);

/* The brace that closes the one at `at`, or `end`. */
static const char *closing(const char *at, const char *end) {
    for (int open = 0; at < end; at++) {
        open += (*at == '{') - (*at == '}');
        if (open == 0)
            break;
    }
    return at;
}

static bool is_command(const char *at, const char *end, const char *name) {
    size_t length = strlen(name);
    return (size_t)(end - at) > length && *at == '\\' && !strncmp(at + 1, name, length) &&
           (at + 1 + length == end || !isalpha((unsigned char)at[1 + length]));
}

/* Converts a part, in parentheses if it holds an operator. */
static void operand(Text *out, const char *at, const char *end, unsigned depth) {
    Text part = {0};
    convert(&part, at, end, depth + 1);
    bool compound = strpbrk(text_string(&part), "+-/%\xc3") != NULL;
    text_printf(out, compound ? "(%s)" : "%s", text_string(&part));
    text_free(&part);
}

static const char *group(Text *out, const char *at, const char *end, unsigned depth) {
    if (at >= end || *at != '{')
        return at;
    const char *close = closing(at, end);
    operand(out, at + 1, close, depth);
    return close < end ? close + 1 : end;
}

static const char *command(Text *out, const char *at, const char *end, unsigned depth) {
    if (is_command(at, end, "frac")) {
        text_add(out, "(");
        at = group(out, at + strlen("\\frac"), end, depth);
        text_add(out, " / ");
        at = group(out, at, end, depth);
        text_add(out, ")");
        return at;
    }
    for (size_t i = 0; i < COUNT_OF(fonts); i++)
        if (is_command(at, end, fonts[i]))
            return at + 1 + strlen(fonts[i]);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (is_command(at, end, commands[i].command)) {
            text_add(out, commands[i].plain);
            return at + 1 + strlen(commands[i].command);
        }
    bool escape = at + 1 < end && strchr("_]", at[1]);
    text_add_char(out, at[escape]);
    return at + 1 + escape;
}

static void convert(Text *out, const char *at, const char *end, unsigned depth) {
    if (depth > NESTING_LIMIT) {
        text_add(out, "\\");
        return;
    }
    for (const char *p = at; p < end; p++) {
        if (*p == '{' && (p = closing(p, end)) == end)
            break;
        if (is_command(p, end, "over")) {
            operand(out, at, p, depth);
            text_add(out, " / ");
            operand(out, p + strlen("\\over"), end, depth);
            return;
        }
    }
    while (at < end) {
        if (*at == '\\') {
            at = command(out, at, end, depth);
        } else if (*at == '{') {
            at = group(out, at, end, depth);
        } else if (*at == '_' && at + 1 < end && at[1] == '{') {
            /* A subscript selects a member. */
            text_add_char(out, '.');
            at++;
        } else if (*at == '$' || (*at == '_' && at + 1 < end && at[1] == '2')) {
            at++;
        } else {
            text_add_char(out, *at++);
        }
    }
}

void latex_to_plain(Text *out, const char *latex, const char *end) {
    convert(out, latex, end, 0);
}
