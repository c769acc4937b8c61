/* Document attributes, and the tests that conditionals make on them. */
#include "parse/condition.h"
#include "parse/preprocess.h"
#include "parse/registry_build.h"

#include <ctype.h>
#include <stdlib.h>

enum { NAME_LIMIT = 128 };

static size_t attribute_name_length(const char *at) {
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_' || at[length] == '-')
        length++;
    return length < NAME_LIMIT ? length : 0;
}

/* The names of attributes ignore case. */
static void fold(const char *name, size_t length, char key[NAME_LIMIT]) {
    size_t i = 0;
    for (; i < length && i + 1 < NAME_LIMIT; i++)
        key[i] = (char)tolower((unsigned char)name[i]);
    key[i] = '\0';
}

/* AsciiDoc's own, and the operators, which loose text uses without defining them. */
static const char *standard_attribute(const char *name) {
    static const char *const table[][2] = {
        {"empty", ""},     {"blank", ""},    {"sp", " "},    {"nbsp", " "},  {"zwsp", ""},
        {"wj", ""},        {"apos", "'"},    {"quot", "\""}, {"lsquo", "'"}, {"rsquo", "'"},
        {"ldquo", "\""},   {"rdquo", "\""},  {"plus", "+"},  {"amp", "&"},   {"lt", "<"},
        {"gt", ">"},       {"startsb", "["}, {"endsb", "]"}, {"vbar", "|"},  {"caret", "^"},
        {"asterisk", "*"}, {"tilde", "~"},   {"deg", "°"},   {"minus", "-"}, {"times", "×"},
        {"leq", "≤"},      {"geq", "≥"},     {"neq", "≠"},   {"lceil", "⌈"}, {"rceil", "⌉"},
        {"lfloor", "⌊"},   {"rfloor", "⌋"},  {"vert", "|"}};
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (str_equal(table[i][0], name))
            return table[i][1];
    return NULL;
}

const char *attribute_get(const Preprocessor *pre, const char *name, size_t length) {
    char key[NAME_LIMIT];
    fold(name, length, key);
    const char *value = map_get(&pre->attributes, key);
    return value ? value : standard_attribute(key);
}

void attribute_set(Preprocessor *pre, const char *name, const char *value) {
    char key[NAME_LIMIT];
    fold(name, strlen(name), key);
    map_put(&pre->scratch, &pre->attributes, key, value);
}

void attributes_begin(Preprocessor *pre) {
    /* The specification's Makefile sets these. */
    static const char *const folders[] = {"chapters", "appendices", "config", "style"};
    for (size_t i = 0; pre->root && i < COUNT_OF(folders); i++)
        attribute_set(pre, folders[i], arena_printf(&pre->scratch, ROOT_MARK "/%s", folders[i]));
    XML_EACH(list, pre->reader->registry->document, "extensions") {
        XML_EACH(node, list, "extension") {
            const char *name = xml_attribute(node, "name");
            if (name && !registry_extension(pre->reader->registry, name))
                map_put(&pre->scratch, &pre->foreign, name, node);
        }
    }
}

/* Whether the end of `text` is inside latexmath:[...], whose braces are TeX's. */
static bool ends_in_latex(const Text *text) {
    for (size_t i = text->length; i--;) {
        const char *at = text->data + i;
        if (*at == ']' && (!i || at[-1] != '\\'))
            return false;
        if (*at == '[' && i >= 10 && str_starts(at - 10, "latexmath:"))
            return true;
    }
    return false;
}

void attributes_expand(const Preprocessor *pre, const char *text, Text *out) {
    for (const char *at = text; *at && out->length <= INPUT_RULE_LENGTH;) {
        size_t plain = strcspn(at, "{");
        text_add_bytes(out, at, plain);
        at += plain;
        if (!*at)
            break;
        size_t length = attribute_name_length(at + 1);
        bool escaped = at > text && at[-1] == '\\';
        const char *value =
            length && at[length + 1] == '}' && !escaped ? attribute_get(pre, at + 1, length) : NULL;
        if (value && ends_in_latex(out))
            value = NULL;
        text_add(out, value ? value : "{");
        at += value ? length + 2 : 1;
    }
}

/* pass:[...] only keeps AsciiDoc from reading its content as markup. */
static const char *unwrap(char *value) {
    char *open = str_starts(value, "pass:") ? strchr(value, '[') : NULL;
    if (!open || !str_ends(value, "]"))
        return value;
    value[strlen(value) - 1] = '\0';
    return str_equal(open + 1, "<wbr>") ? "" : open + 1;
}

/* entry = ":" "!"? NAME "!"? ":" (" " VALUE)? */
bool attribute_entry(Preprocessor *pre, const Line *line, bool *is_entry) {
    const char *at = line->text + 1;
    bool unset = *at == '!';
    const char *name = at + unset;
    size_t length = attribute_name_length(name);
    at = name + length;
    unset |= *at == '!';
    at += *at == '!';
    *is_entry = length && *at == ':' && (!at[1] || space_length(at + 1));
    if (!*is_entry)
        return true;
    for (at++; space_length(at);)
        at += space_length(at);
    Text value = {0};
    attributes_expand(pre, at, &value);
    if (value.length > INPUT_RULE_LENGTH) {
        text_free(&value);
        return diag_error(line->place, "the attribute is longer than the limit of %d KiB",
                          INPUT_RULE_LENGTH >> 10);
    }
    pre->bytes += value.length;
    name = arena_strndup(&pre->scratch, name, length);
    if (pre->open[pre->depth].unpublished)
        VEC_PUSH(&pre->scratch, &pre->undo,
                 (AttributeUndo){name, attribute_get(pre, name, length)});
    const char *text = unwrap(text_finish(&value, &pre->scratch));
    attribute_set(pre, name, unset ? NULL : text);
    return true;
}

/* A version or extension stays a name. Anything else is defined or not. */
static const char *test_name(Preprocessor *pre, const char *name, size_t length, bool *value) {
    const char *copy = arena_strndup(&pre->scratch, name, length);
    const char *version = strstr(copy, "_VERSION_");
    if (!str_starts(copy, "VK_") || name_length(copy) != length || map_get(&pre->foreign, copy)) {
        *value = attribute_get(pre, name, length) != NULL;
        return NULL;
    }
    /* VK_GRAPHICS_VERSION_1_3 is a part of VK_VERSION_1_3. */
    if (version && isdigit((unsigned char)version[strlen("_VERSION_")]))
        copy = arena_printf(&pre->scratch, "VK%s", version);
    *value = true;
    return str_equal(copy, "VK_VERSION_1_0") ? NULL : copy;
}

/* names = NAME ("+" NAME)* ("," NAME ("+" NAME)*)* */
const char *attributes_test(Preprocessor *pre, const char *names, bool *value) {
    const char *any = NULL;
    const char *all = NULL;
    bool possible = true;
    for (const char *at = names;; at++) {
        size_t length = strcspn(at, ",+");
        bool defined;
        all = condition_and(&pre->scratch, all, test_name(pre, at, length, &defined));
        possible &= defined;
        at += length;
        if (*at == '+')
            continue;
        if (possible && !all) {
            *value = true;
            return NULL;
        }
        if (possible)
            any = any ? condition_or(&pre->scratch, any, all) : all;
        if (!*at)
            break;
        all = NULL;
        possible = true;
    }
    *value = any != NULL;
    return any;
}

typedef struct Operand {
    const char *text;
    double number;
    bool is_number;
} Operand;

static Operand read_operand(Preprocessor *pre, const char *start, const char *end) {
    start += strspn(start, " \t");
    while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    bool quoted = end - start >= 2 && strchr("\"'", *start) && end[-1] == *start;
    Text text = {0};
    attributes_expand(
        pre, arena_strndup(&pre->scratch, start + quoted, (size_t)(end - start) - (quoted ? 2 : 0)),
        &text);
    pre->bytes += text.length;
    Operand operand = {.text = text_finish(&text, &pre->scratch)};
    if (operand.text[0] == '{' && str_ends(operand.text, "}"))
        operand.text = ""; /* an attribute that is not set */
    char *rest;
    operand.number = strtod(operand.text, &rest);
    operand.is_number = !quoted && rest != operand.text && !*rest;
    return operand;
}

bool attributes_compare(Preprocessor *pre, const char *expression, Place place, bool *value) {
    const char *sign = expression;
    for (char quote = 0; *sign && (quote || !strchr("=!<>", *sign)); sign++)
        if (*sign == quote || (!quote && strchr("\"'", *sign)))
            quote = (char)(quote ? '\0' : *sign);
    bool or_equal = *sign && sign[1] == '=';
    if (!*sign || (strchr("=!", *sign) && !or_equal))
        return diag_error(place, "ifeval needs a comparison: ==, !=, <, <=, > or >=");
    Operand a = read_operand(pre, expression, sign);
    Operand b = read_operand(pre, sign + 1 + or_equal, sign + strlen(sign));
    int order = a.is_number && b.is_number ? (a.number > b.number) - (a.number < b.number)
                                           : strcmp(a.text, b.text);
    *value = *sign == '!' ? order != 0
                          : (or_equal && order == 0) || (*sign == '<' && order < 0) ||
                                (*sign == '>' && order > 0);
    return true;
}
