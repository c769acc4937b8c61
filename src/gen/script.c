#include "gen/script.h"

#include "base/files.h"

#include <ctype.h>
#include <setjmp.h>

enum { PATH_LIMIT = 24 };

typedef struct Parser {
    Arena *arena;
    const char *text, *at;
    Place place;
    unsigned test_mentions;
    const char *counted; /* `place.line` is the line of this position */
    jmp_buf on_error;
} Parser;

typedef struct Path {
    Segment segments[PATH_LIMIT];
    size_t length;
} Path;

static Place here(Parser *p) {
    for (; p->counted < p->at; p->counted++)
        p->place.line += *p->counted == '\n';
    return p->place;
}

static _Noreturn void fail(Parser *p, const char *message, const char *subject) {
    diag_error(here(p), "%s%s", message, subject);
    diag_caret(p->text, p->at);
    longjmp(p->on_error, 1);
}

static void advance(Parser *p, size_t length) {
    for (p->at += length; isspace((unsigned char)*p->at) || *p->at == '#';)
        p->at += *p->at == '#' ? strcspn(p->at, "\n") : 1;
}

static bool is_name_char(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

static bool accept(Parser *p, const char *token) {
    size_t length = strlen(token);
    if (!str_starts(p->at, token) || (is_name_char(*token) && is_name_char(p->at[length])))
        return false;
    advance(p, length);
    return true;
}

static void expect(Parser *p, const char *token) {
    if (!accept(p, token))
        fail(p, "expected ", token);
}

static const char *word(Parser *p, const char *other_chars) {
    size_t length = 0;
    while (is_name_char(p->at[length]) || (p->at[length] && strchr(other_chars, p->at[length])))
        length++;
    if (!length)
        fail(p, "expected a name", "");
    const char *result = arena_strndup(p->arena, p->at, length);
    advance(p, length);
    return result;
}

static const char *name(Parser *p) {
    return word(p, "");
}

static size_t number(Parser *p) {
    Wide value = 0;
    if (!wide_scan(&p->at, &value) || value < 0 || value > UINT16_MAX)
        fail(p, "expected a small number", "");
    advance(p, 0);
    return (size_t)value;
}

static const char *string(Parser *p) {
    size_t length = *p->at == '"' ? strcspn(p->at + 1, "\"\n") : 0;
    if (*p->at != '"' || p->at[length + 1] != '"')
        fail(p, "expected a string", "");
    const char *result = arena_strndup(p->arena, p->at + 1, length);
    advance(p, length + 2);
    return result;
}

static Snippet snippet(Parser *p) {
    Snippet result = {.place = here(p)};
    const char *start = p->at;
    FormulaError error = {0};
    result.syntax = formula_parse(p->arena, &p->at, &error);
    if (!result.syntax) {
        p->at = error.at ? error.at : start;
        fail(p, error.message, "");
    }
    Text text = {0};
    for (const char *c = start; c < p->at; c++) {
        if (*c == '#')
            c += strcspn(c, "\n") - 1;
        else if (!isspace((unsigned char)*c))
            text_add_char(&text, *c);
    }
    result.text = text_finish(&text, p->arena);
    p->test_mentions += strstr(result.text, "test.") != NULL;
    advance(p, 0);
    return result;
}

static Path extended(Parser *p, Path path, Segment segment) {
    if (path.length == PATH_LIMIT)
        fail(p, "nested too deeply", "");
    path.segments[path.length++] = segment;
    return path;
}

static void block(Parser *p, Path path, Inits *inits);
static bool value(Parser *p, Path path, Inits *inits);

/* choice = "new" name [block] | formula */
static Choice choice(Parser *p) {
    Choice result = {.formula.place = here(p)};
    if (!accept(p, "new")) {
        result.formula = snippet(p);
        return result;
    }
    result.object = name(p);
    if (*p->at == '{')
        block(p, (Path){0}, &result.inits);
    return result;
}

/* Reads one value as the elements from `first` on, each with its own number for the word `index`.
 */
static void repeated(Parser *p, Path path, size_t first, size_t count, Inits *inits) {
    static const char index[] = "index";
    const char *start = p->at;
    Place place = here(p);
    value(p, path, &(Inits){0});
    for (size_t i = first; i < first + count; i++) {
        Text text = {0};
        for (const char *c = start; c < p->at; c++) {
            if (str_starts(c, index) && !is_name_char(c[-1]) && !is_name_char(c[strlen(index)])) {
                text_printf(&text, "%zu", i);
                c += strlen(index) - 1;
            } else {
                text_add_char(&text, *c);
            }
        }
        const char *source = p->text;
        const char *end = p->at;
        p->text = p->at = p->counted = text_finish(&text, p->arena);
        value(p, extended(p, path, (Segment){NULL, i}), inits);
        p->text = source;
        p->at = end;
        p->counted = start;
        p->place = place;
    }
}

/* elements = {["repeat" number] value ","} "]" */
static void elements(Parser *p, Path path, Setting *array, Inits *inits) {
    for (size_t i = 0; !accept(p, "]"); i++) {
        if (accept(p, "repeat")) {
            size_t count = number(p);
            repeated(p, path, i, count, inits);
            array->number = i + count;
            i = array->number - 1;
        } else if (!value(p, extended(p, path, (Segment){NULL, i}), inits)) {
            array->number = i + 1;
        }
        if (*p->at != ']')
            expect(p, ",");
    }
}

/* value = ["spare"] ["fixed"] (block | "[" elements | ["code"] string | "choose" number
 *                              | choice {"or" choice})
 * Returns whether it is spare. */
static bool value(Parser *p, Path path, Inits *inits) {
    Setting *setting = ARENA_NEW(p->arena, Setting);
    setting->place = here(p);
    setting->spare = accept(p, "spare");
    setting->fixed = accept(p, "fixed");
    const Segment *segments = arena_copy(p->arena, path.segments, path.length * sizeof(Segment));
    VEC_PUSH(p->arena, inits, (Init){segments, path.length, setting});
    if (*p->at == '{') {
        setting->kind = SETTING_BLOCK;
        block(p, path, inits);
    } else if (accept(p, "[")) {
        setting->kind = SETTING_ARRAY;
        elements(p, path, setting, inits);
    } else if (*p->at == '"') {
        setting->kind = SETTING_CODE;
        setting->text = arena_printf(p->arena, "\"%s\"", string(p));
    } else if (accept(p, "code")) {
        setting->kind = SETTING_CODE;
        setting->text = string(p);
    } else if (accept(p, "choose")) {
        setting->kind = SETTING_CHOOSE;
        setting->number = number(p);
    } else {
        do
            VEC_PUSH(p->arena, &setting->choices, choice(p));
        while (accept(p, "or"));
    }
    return setting->spare;
}

/* init = name {"." name | "[" number "]"} "=" value */
static void init(Parser *p, Path path, Inits *inits) {
    path = extended(p, path, (Segment){name(p), 0});
    while (!accept(p, "=")) {
        if (accept(p, "[")) {
            path = extended(p, path, (Segment){NULL, number(p)});
            expect(p, "]");
        } else if (accept(p, ".")) {
            path = extended(p, path, (Segment){name(p), 0});
        } else {
            fail(p, "expected =", "");
        }
    }
    value(p, path, inits);
}

/* block = "{" {init ","} "}" */
static void block(Parser *p, Path path, Inits *inits) {
    expect(p, "{");
    while (!accept(p, "}")) {
        init(p, path, inits);
        if (*p->at != '}')
            expect(p, ",");
    }
}

/* call = {flag} [name ":"] {flag} name block | name "=" "new" name [block] */
static void call(Parser *p, Statement *s) {
    static const char *const flags[] = {"test", "maybe", "spare", "keep", "cross", "finally"};
    for (bool more = true; more;) {
        more = false;
        for (unsigned i = 0; i < COUNT_OF(flags); i++)
            if (accept(p, flags[i])) {
                s->flags |= 1U << i;
                more = true;
            }
    }
    p->test_mentions += s->flags & CALL_TEST;
    s->name = name(p);
    if (!s->label && accept(p, ":")) {
        s->label = s->name;
        call(p, s);
    } else if (accept(p, "=")) {
        Choice made = choice(p);
        if (!made.object)
            fail(p, "expected `new` before this", "");
        *s = (Statement){STATEMENT_NEW, 0, s->name, made.object, made.inits, .place = s->place};
    } else {
        block(p, (Path){0}, &s->inits);
    }
}

static Statement statement(Parser *p) {
    static const char *const keywords[] = {
        [STATEMENT_USE] = "use",      [STATEMENT_SET] = "set",       [STATEMENT_FIX] = "fix",
        [STATEMENT_VARY] = "vary",    [STATEMENT_ASSUME] = "assume", [STATEMENT_AIM] = "aim",
        [STATEMENT_KNOW] = "know",    [STATEMENT_TRUST] = "trust",   [STATEMENT_SHOWS] = "shows",
        [STATEMENT_EFFECT] = "effect"};
    Statement s = {.kind = STATEMENT_CALL, .place = here(p)};
    for (unsigned i = 0; i < COUNT_OF(keywords) && s.kind == STATEMENT_CALL; i++)
        if (keywords[i] && accept(p, keywords[i]))
            s.kind = (StatementKind)i;
    if (s.kind == STATEMENT_ASSUME && !str_starts(p->at, "valid(") && accept(p, "valid"))
        s.kind = STATEMENT_ASSUME_VALID;
    if (s.kind == STATEMENT_AIM) {
        s.label = name(p);
        expect(p, ":");
    }
    if (s.kind == STATEMENT_CALL)
        call(p, &s);
    else if (s.kind == STATEMENT_USE || s.kind == STATEMENT_SHOWS)
        s.name = name(p);
    else if (s.kind == STATEMENT_SET)
        init(p, (Path){0}, &s.inits);
    else if (s.kind == STATEMENT_TRUST)
        s.name = string(p);
    else if (s.kind != STATEMENT_EFFECT || accept(p, "where"))
        s.formula = snippet(p);
    if (s.kind == STATEMENT_KNOW) {
        expect(p, "=");
        s.answer = snippet(p);
    }
    return s;
}

static const Declaration *declaration(Parser *p);

/* body = "{" {statement | declaration} "}" */
static void body(Parser *p, Declaration *d) {
    unsigned mentions = p->test_mentions;
    expect(p, "{");
    while (!accept(p, "}")) {
        const Declaration *override = d->kind == DECLARE_VARIANT ? declaration(p) : NULL;
        if (override)
            VEC_PUSH(p->arena, &d->overrides, override);
        else
            VEC_PUSH(p->arena, &d->statements, statement(p));
    }
    d->about_test = p->test_mentions != mentions;
}

/* object = name ["lasting"] ("=" | "like") name block {"then" statement} */
static void object(Parser *p, Declaration *d) {
    d->lasting = accept(p, "lasting");
    if (accept(p, "like")) {
        d->base = name(p);
    } else {
        expect(p, "=");
        d->subject = name(p);
    }
    block(p, (Path){0}, &d->inits);
    while (accept(p, "then"))
        VEC_PUSH(p->arena, &d->statements, statement(p));
}

/* Scene patterns begin with `vk`, `ve` or `*`, which tells them from the next keyword. */
static void patterns(Parser *p, Declaration *d) {
    while (str_starts(p->at, "vk") || str_starts(p->at, "ve") || *p->at == '*')
        VEC_PUSH(p->arena, &d->patterns, word(p, ".*"));
    if (!d->patterns.count)
        fail(p, "expected the name of a scene", "");
}

/* scene = name [["."] name] ["fully" | "briefly" | "narrowly"] body */
static void scene(Parser *p, Declaration *d) {
    d->subject = d->name;
    d->fully = accept(p, "fully");
    d->briefly = accept(p, "briefly");
    d->narrowly = accept(p, "narrowly");
    if (accept(p, ".") || *p->at != '{') {
        d->name = arena_printf(p->arena, "%s.%s", d->subject, name(p));
        d->fully = accept(p, "fully");
        d->briefly = accept(p, "briefly");
        d->narrowly = accept(p, "narrowly");
    }
    body(p, d);
}

/* variable = name ":" name "=" (value | string ["in" name]) */
static void variable(Parser *p, Declaration *d) {
    expect(p, ":");
    d->subject = name(p);
    expect(p, "=");
    if (d->kind == DECLARE_LET) {
        value(p, (Path){0}, &d->inits);
        return;
    }
    d->text = string(p);
    d->base = accept(p, "in") ? name(p) : NULL;
}

/* NULL, with nothing consumed, when no declaration starts here. */
static const Declaration *declaration(Parser *p) {
    static const char *const keywords[] = {"default",  "object", "given",  "plain",
                                           "let",      "part",   "scene",  "variant",
                                           "siblings", "limit",  "sealed", "unseen"};
    Declaration *d = ARENA_NEW(p->arena, Declaration);
    d->place = here(p);
    d->on_device = accept(p, "device");
    unsigned kind = 0;
    while (kind < COUNT_OF(keywords) && !accept(p, keywords[kind]))
        kind++;
    if (kind == COUNT_OF(keywords))
        return NULL;
    d->kind = (DeclarationKind)kind;
    if (d->kind != DECLARE_SIBLINGS)
        d->name = word(p, d->kind == DECLARE_LIMIT ? "[].:" : "");
    switch (d->kind) {
    case DECLARE_DEFAULT:
        block(p, (Path){0}, &d->inits);
        break;
    case DECLARE_OBJECT:
        object(p, d);
        break;
    case DECLARE_GIVEN:
    case DECLARE_LET:
        variable(p, d);
        break;
    case DECLARE_PLAIN:
        expect(p, "=");
        value(p, (Path){0}, &d->inits);
        break;
    case DECLARE_PART:
        body(p, d);
        break;
    case DECLARE_SCENE:
        scene(p, d);
        break;
    case DECLARE_VARIANT:
        d->fully = accept(p, "fully");
        d->briefly = accept(p, "briefly");
        expect(p, "of");
        patterns(p, d);
        body(p, d);
        break;
    case DECLARE_SIBLINGS:
        patterns(p, d);
        break;
    case DECLARE_LIMIT:
        d->text = accept(p, ">=") ? ">=" : accept(p, "<=") ? "<=" : (expect(p, "~"), "~");
        d->formula = snippet(p);
        break;
    case DECLARE_SEALED:
        break;
    case DECLARE_UNSEEN:
        d->text = string(p);
        break;
    }
    return d;
}

static bool add_declaration(Arena *arena, Script *script, const Declaration *d) {
    VEC_PUSH(arena, &script->declarations, d);
    if (d->kind == DECLARE_SIBLINGS || d->kind == DECLARE_VARIANT)
        return true;
    const Declaration *earlier = script_find(script, d->kind, d->name);
    if (earlier && d->kind != DECLARE_LIMIT)
        return diag_error(d->place, "%s is already declared at %s:%u", d->name, earlier->place.file,
                          earlier->place.line);
    map_put(arena, &script->by_name[d->kind], d->name, d);
    return true;
}

static bool parse_file(Parser *p, Script *script) {
    if (setjmp(p->on_error))
        return false;
    for (advance(p, 0); *p->at;) {
        const Declaration *d = declaration(p);
        if (!d)
            fail(p, "expected a declaration", "");
        if (!add_declaration(p->arena, script, d))
            return false;
    }
    return true;
}

const Script *script_load(Arena *arena, const char *folder) {
    Script *script = ARENA_NEW(arena, Script);
    Strings paths = {0};
    if (!folder_list(arena, folder, ".scene", &paths))
        return NULL;
    for (size_t i = 0; i < paths.count; i++) {
        const char *text = file_read(arena, paths.items[i], NULL);
        Parser parser = {arena, text, text, {paths.items[i], 1}, 0, .counted = text};
        if (!text || !parse_file(&parser, script))
            return NULL;
    }
    return script;
}

const Declaration *script_find(const Script *script, DeclarationKind kind, const char *name) {
    return map_get(&script->by_name[kind], name);
}
