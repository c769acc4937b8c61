#include "parse/markup.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>

typedef struct Stripper {
    Arena *arena;
    Markup markup;
    Styled out;
    size_t capacity;
    Style style;
    bool raised, lowered;
    unsigned lists; /* open HTML lists */
} Stripper;

typedef struct Replacement {
    const char *from, *to;
} Replacement;

/* Entities, typography, and the attributes that validusage.json leaves unexpanded. */
static const Replacement replacements[] = {
    {"&gt;", ">"},     {"&lt;", "<"},     {"&amp;", "&"},   {"&quot;", "\""},
    {"&nbsp;", " "},   {"&apos;", "'"},   {"&times;", "×"}, {"&le;", "≤"},
    {"&ge;", "≥"},     {"’", "'"},        {"‘", "'"},       {"“", "\""},
    {"”", "\""},       {"\xc2\xa0", " "}, {"\u200b", ""},   {"\u2060", ""},
    {"\u202f", " "},   {"\u2009", " "},   {"−", "-"},       {"\u2011", "-"},
    {"→", "->"},       {"⋅", "×"},        {"…", "..."},     {"{times}", "×"},
    {"{cdot}", "×"},   {"{plus}", "+"},   {"{minus}", "-"}, {"{leq}", "≤"},
    {"{geq}", "≥"},    {"{neq}", "≠"},    {"{lceil}", "⌈"}, {"{rceil}", "⌉"},
    {"{lfloor}", "⌊"}, {"{rfloor}", "⌋"}, {"{empty}", ""},  {"{nbsp}", " "},
    {"{elem}", "∈"},   {"{land}", "∧"},   {"{lor}", "∨"},   {"{YCbCr}", "Y′C_BC_R"},
    {"\\->", "->"},    {"\\<=", "<="},    {"\"`", "\""},    {"`\"", "\""},
};

static const Replacement code_attributes[] = {{"{ExecutionModel}", "Execution Model"},
                                              {"{ExecutionMode}", "Execution Mode"},
                                              {"{StorageClass}", "Storage Class"}};

static const char *const code_macros[] = {
    "pname", "ename", "sname", "fname", "dname", "tname", "slink",  "flink",    "elink",  "dlink",
    "tlink", "ptext", "etext", "stext", "ftext", "code",  "apiext", "basetype", "reflink"};

static const Replacement normative_words[] = {{"must", "must"},
                                              {"mustnot", "must not"},
                                              {"may", "may"},
                                              {"maynot", "may not"},
                                              {"can", "can"},
                                              {"cannot", "cannot"},
                                              {"should", "should"},
                                              {"shouldnot", "should not"},
                                              {"optional", "optional"},
                                              {"required", "required"},
                                              {"undefined", "undefined"},
                                              {"optionally", "optionally"}};

static bool is_identifier(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

static void put_bytes(Stripper *s, const char *bytes, size_t count) {
    Styled *out = &s->out;
    if (out->length + count >= s->capacity) {
        s->capacity = 2 * (out->length + count) + 1;
        char *text = arena_alloc(s->arena, s->capacity);
        Style *styles = ARENA_ARRAY(s->arena, Style, s->capacity);
        memcpy(text, out->text, out->length);
        memcpy(styles, out->styles, out->length * sizeof *styles);
        out->text = text;
        out->styles = styles;
    }
    for (size_t i = 0; i < count; i++) {
        bool space = (unsigned char)bytes[i] <= ' ';
        if (space && (!out->length || out->text[out->length - 1] == ' '))
            continue;
        out->styles[out->length] = s->style;
        out->text[out->length++] = (char)(space ? ' ' : bytes[i]);
    }
}

static void put(Stripper *s, const char *text) {
    put_bytes(s, text, strlen(text));
}

static void put_code(Stripper *s, const char *bytes, size_t count) {
    bool was = s->style.code;
    s->style.code = true;
    put_bytes(s, bytes, count);
    s->style.code = was;
}

static void put_bullet(Stripper *s, size_t level) {
    put(s, level > 1 ? " ◦ " : " • ");
}

static void put_latex(Stripper *s, const char *latex, const char *end) {
    Text plain = {0};
    latex_to_plain(&plain, latex, end);
    Style was = s->style;
    s->style.math = true;
    put(s, text_string(&plain));
    s->style = was;
    text_free(&plain);
}

static void open_link(Stripper *s, const char *target, size_t length) {
    if (s->out.links.count == USHRT_MAX)
        return;
    VEC_PUSH(s->arena, &s->out.links, arena_strndup(s->arena, target, length));
    s->style.link = (unsigned short)s->out.links.count;
}

/* Each reader below gives the place after what it read, or NULL for text that is not its own. */

static const char *replacement(Stripper *s, const char *at) {
    for (size_t i = 0; i < COUNT_OF(replacements); i++)
        if (*at == *replacements[i].from && str_starts(at, replacements[i].from)) {
            put(s, replacements[i].to);
            return at + strlen(replacements[i].from);
        }
    for (size_t i = 0; *at == '{' && i < COUNT_OF(code_attributes); i++)
        if (str_starts(at, code_attributes[i].from)) {
            put_code(s, code_attributes[i].to, strlen(code_attributes[i].to));
            return at + strlen(code_attributes[i].from);
        }
    return NULL;
}

static const char *character_reference(Stripper *s, const char *at) {
    if (!str_starts(at, "&#"))
        return NULL;
    char *end;
    unsigned long c = at[2] == 'x' ? strtoul(at + 3, &end, 16) : strtoul(at + 2, &end, 10);
    if (*end != ';' || c == 0 || c > 0xffff || (c >= 0xd800 && c < 0xe000))
        return NULL;
    char utf8[4] = {(char)c};
    if (c >= 0x800) {
        utf8[0] = (char)(0xe0 | c >> 12);
        utf8[1] = (char)(0x80 | (c >> 6 & 0x3f));
        utf8[2] = (char)(0x80 | (c & 0x3f));
    } else if (c >= 0x80) {
        utf8[0] = (char)(0xc0 | c >> 6);
        utf8[1] = (char)(0x80 | (c & 0x3f));
    }
    if (!replacement(s, utf8))
        put(s, utf8);
    return end + 1;
}

static bool is_tag(const char *name, const char *wanted) {
    return *name == *wanted && str_starts(name, wanted) && !is_identifier(name[strlen(wanted)]);
}

static const char *html_tag(Stripper *s, const char *at) {
    if (*at != '<')
        return NULL;
    bool opens = at[1] != '/';
    const char *name = at + (opens ? 1 : 2);
    const char *end = strpbrk(name, "<>");
    if (!isalpha((unsigned char)*name) || !end || *end != '>')
        return NULL;
    if (is_tag(name, "code")) {
        s->style.code = opens;
    } else if (is_tag(name, "a")) {
        const char *target = memchr(name, '#', (size_t)(end - name));
        s->style.link = 0;
        /* A link to an API name is how pname: and its kin are rendered, not a cross-reference. */
        if (target && !str_starts(target, "#Vk") && !str_starts(target, "#vk") &&
            !str_starts(target, "#VK_") && !str_starts(target, "#PFN_"))
            open_link(s, target + 1, strcspn(target + 1, "\"'>"));
    } else if (is_tag(name, "span")) {
        s->style.math = opens && memmem(name, (size_t)(end - name), "\"eq\"", 4);
    } else if (is_tag(name, "sup")) {
        put(s, opens ? "^(" : ")");
    } else if (is_tag(name, "sub")) {
        put(s, opens ? "_" : "");
    } else if (is_tag(name, "ul") || is_tag(name, "ol")) {
        s->lists = opens ? s->lists + 1 : s->lists - (s->lists > 0);
    } else if (is_tag(name, "li") && opens) {
        put_bullet(s, s->lists);
    } else if (is_tag(name, "p") || is_tag(name, "div") || is_tag(name, "br")) {
        put(s, " ");
    }
    return end + 1;
}

static const char *html_math(Stripper *s, const char *at) {
    const char *end = str_starts(at, "\\(") ? strstr(at + 2, "\\)") : NULL;
    if (!end)
        return NULL;
    put_latex(s, at + 2, end);
    return end + 2;
}

static const char *asciidoc_math(Stripper *s, const char *at) {
    const char *end = at;
    for (int open = 1; *end; end++) {
        if (*end == '\\' && end[1])
            end++;
        else if (*end == '[' && !str_starts(at, "$"))
            open++;
        else if (*end == ']' && --open == 0)
            break;
    }
    put_latex(s, at, end);
    return *end ? end + 1 : end;
}

/* The name after a macro such as pname:, with the members that it selects. */
static const char *macro_argument(Stripper *s, const char *at) {
    const char *end = at;
    while (is_identifier(*end) || (*end == '*' && end > at && !str_starts(end, "*pname:")))
        end++;
    put_code(s, at, (size_t)(end - at));
    return end;
}

/* A word, which may be a macro. validusage.json has some that were never rendered. */
static const char *word(Stripper *s, const char *at) {
    const char *end = at;
    while (isalnum((unsigned char)*end) || (*end == '_' && end > at && is_identifier(end[1])))
        end++;
    size_t length = (size_t)(end - at);
    if (!length)
        return NULL;
    if (*end == ':' && end[1] != ':') {
        if (str_starts(at, "latexmath:["))
            return asciidoc_math(s, end + 2);
        for (size_t i = 0; i < COUNT_OF(code_macros); i++)
            if (!strncmp(at, code_macros[i], length) && !code_macros[i][length] && end[1] > ' ')
                return macro_argument(s, end + 1);
        for (size_t i = 0; i < COUNT_OF(normative_words); i++)
            if (!strncmp(at, normative_words[i].from, length) && !normative_words[i].from[length]) {
                put(s, normative_words[i].to);
                put(s, is_identifier(end[1]) ? " " : "");
                return end + 1;
            }
    }
    put_bytes(s, at, length);
    return end;
}

static const char *asciidoc_link(Stripper *s, const char *at) {
    if (s->style.link && str_starts(at, ">>")) {
        s->style.link = 0;
        return at + 2;
    }
    if (!str_starts(at, "<<") || !(is_identifier(at[2]) || at[2] == '{'))
        return NULL;
    const char *end = at + 2 + strcspn(at + 2, ",<>");
    if (*end != ',' && !str_starts(end, ">>"))
        return NULL;
    size_t length = (size_t)(end - at - 2);
    if (*end != ',' && (str_starts(at, "<<VK_") || str_starts(at, "<<Vk"))) {
        put_code(s, at + 2, length);
        return end + 2;
    }
    open_link(s, at + 2, length);
    if (*end == ',')
        return end + 1 + strspn(end + 1, " ");
    put(s, "<>");
    return end;
}

/* Whether `mark` comes again before white space does: the form of ^raised^ and ~lowered~ text. */
static bool closes_soon(const char *at, char mark) {
    const char stops[] = {mark, ' ', '\0'};
    return at[1 + strcspn(at + 1, stops)] == mark;
}

static const char *asciidoc_mark(Stripper *s, const char *at) {
    char before = (char)(s->out.length ? s->out.text[s->out.length - 1] : ' ');
    if (*at == '\n' && at[1 + strspn(at + 1, " ")] == '*') {
        at += 1 + strspn(at + 1, " ");
        put_bullet(s, strspn(at, "*") - 1);
        return at + strspn(at, "*");
    }
    if (str_starts(at, "[eq]#")) {
        s->style.math = true;
        return at + strlen("[eq]#");
    }
    if (*at == '#' && s->style.math) {
        s->style.math = false;
    } else if (*at == '`') {
        s->style.code = !s->style.code;
    } else if (*at == '^' && (s->raised || closes_soon(at, '^') || str_starts(at, "^<<"))) {
        s->raised = !s->raised;
        put(s, s->raised ? "^(" : ")");
    } else if (*at == '~' && (s->lowered || closes_soon(at, '~'))) {
        s->lowered = !s->lowered;
        put(s, s->lowered ? "_" : "");
    } else if (*at == '_' || *at == '*') {
        /* Emphasis touches a word on one side only. */
        if (s->style.code || s->style.math || is_identifier(before) == is_identifier(at[1]))
            return NULL;
    } else {
        return NULL;
    }
    return at + 1;
}

static const char *read_piece(Stripper *s, const char *at) {
    const char *next = word(s, at);
    if (next || *at == ' ' || *at == ',')
        return next;
    /* A backquote typed for an apostrophe. */
    if (str_starts(at, "`s ") && !s->style.code && s->out.length &&
        is_identifier(s->out.text[s->out.length - 1])) {
        put(s, "'");
        return at + 1;
    }
    if (s->markup == MARKUP_HTML) {
        if ((next = html_tag(s, at)) || (next = html_math(s, at)))
            return next;
    } else if ((next = asciidoc_link(s, at))) {
        return next;
    }
    /* In `"name"` the backquotes mark code; in "`name`" they make the quotes curly. */
    bool quoted_code =
        s->markup == MARKUP_ASCIIDOC && ((str_starts(at, "`\"") && is_identifier(at[2])) ||
                                         (str_starts(at, "\"`") && s->style.code));
    if (!quoted_code && ((next = replacement(s, at)) || (next = character_reference(s, at))))
        return next;
    return s->markup == MARKUP_ASCIIDOC ? asciidoc_mark(s, at) : NULL;
}

Styled markup_strip(Arena *arena, Markup markup, const char *text) {
    Stripper s = {.arena = arena, .markup = markup, .capacity = strlen(text) + 1};
    s.out.text = arena_alloc(arena, s.capacity);
    s.out.styles = ARENA_ARRAY(arena, Style, s.capacity);
    while (*text) {
        const char *next = read_piece(&s, text);
        if (!next)
            put_bytes(&s, text, 1);
        text = next ? next : text + 1;
    }
    if (s.out.length && s.out.text[s.out.length - 1] == ' ')
        s.out.text[--s.out.length] = '\0';
    return s.out;
}
