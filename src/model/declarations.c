#include "model/declarations.h"

#include "model/syntax.h"

static unsigned count_lines(const char *from, const char *to) {
    unsigned lines = 0;
    for (; from < to; from++)
        lines += *from == '\n';
    return lines;
}

bool declaration_error(const Declaration *declaration, const char *at, const char *message) {
    Place place = declaration->place;
    place.line += count_lines(declaration->at, at);
    diag_error(place, "%s", message);
    diag_caret(declaration->text, at);
    return false;
}

/* The comment lines that end just before `at`, joined. */
static const char *comment_above(Arena *arena, const char *text, const char *at) {
    const char *start = at;
    while (start > text && start[-1] == '\n') {
        const char *line = start - 1;
        while (line > text && line[-1] != '\n')
            line--;
        if (*line != '#')
            break;
        start = line;
    }
    Text doc = {0};
    while (start < at) {
        start += strspn(start, "# ");
        if (doc.length > 0)
            text_add_char(&doc, ' ');
        text_add_bytes(&doc, start, strcspn(start, "\r\n"));
        start += strcspn(start, "\n") + 1;
    }
    return text_finish(&doc, arena);
}

/* type = ":" NAME ["[]" | "*"] */
static bool parse_type(Arena *arena, Declaration *d, const char **at, TypedName *typed) {
    if (!syntax_takes(at, ":"))
        return declaration_error(d, *at, "expected `:` and a type");
    typed->at = *at;
    typed->type = syntax_identifier(arena, at);
    typed->is_array = syntax_takes(at, "[]");
    typed->is_pointer = !typed->is_array && syntax_takes(at, "*");
    return typed->type || declaration_error(d, typed->at, "expected a type");
}

/* parameters = ["(" [NAME type {"," NAME type}] ")"] */
static bool parse_parameters(Arena *arena, Declaration *d, const char **at) {
    if (!syntax_takes(at, "(") || syntax_takes(at, ")"))
        return true;
    do {
        TypedName parameter = {.name = syntax_identifier(arena, at)};
        if (!parameter.name)
            return declaration_error(d, *at, "expected the name of a parameter");
        if (!parse_type(arena, d, at, &parameter))
            return false;
        VEC_PUSH(arena, &d->parameters, parameter);
    } while (syntax_takes(at, ","));
    return syntax_takes(at, ")") || declaration_error(d, *at, "expected `,` or `)`");
}

static bool parse_formula(Arena *arena, Declaration *d, const char **at, const Syntax **syntax) {
    FormulaError error;
    *syntax = formula_parse(arena, at, &error);
    return *syntax || declaration_error(d, error.at, error.message);
}

/* meaning = ["=" formula] ["plain" formula] ["code" STRING] */
static bool parse_meaning(Arena *arena, Declaration *d, const char **at) {
    bool computed = d->kind == TERM_DEFINE || d->kind == TERM_STATE;
    if (computed && syntax_takes(at, "=") && !parse_formula(arena, d, at, &d->body))
        return false;
    if (d->kind == TERM_DEFINE)
        return d->body || declaration_error(d, *at, "expected `=` and a formula");
    if (syntax_takes(at, "plain") && !parse_formula(arena, d, at, &d->plain))
        return false;
    if (d->kind != TERM_DEVICE)
        return true;
    d->code = syntax_takes(at, "code") ? syntax_string(arena, at) : NULL;
    return d->code || declaration_error(d, *at, "expected `code` and C in double quotes");
}

/* declaration = ("define" | "state" | "fact" | "device") NAME parameters type meaning */
static bool parse_declaration(Arena *arena, Declaration *d, const char **at) {
    static const char *const KEYWORDS[] = {[TERM_DEFINE] = "define",
                                           [TERM_STATE] = "state",
                                           [TERM_FACT] = "fact",
                                           [TERM_DEVICE] = "device"};
    for (d->kind = TERM_DEFINE; !syntax_takes(at, KEYWORDS[d->kind]); d->kind++)
        if (d->kind == TERM_DEVICE)
            return declaration_error(d, *at, "expected `define`, `state`, `fact` or `device`");
    d->result.name = syntax_identifier(arena, at);
    if (!d->result.name)
        return declaration_error(d, *at, "expected the name of a term");
    return parse_parameters(arena, d, at) && parse_type(arena, d, at, &d->result) &&
           parse_meaning(arena, d, at);
}

bool declarations_parse(Arena *arena, const char *path, const char *text, Declarations *list) {
    Place place = {path, 1};
    const char *counted = text;
    for (const char *at = syntax_skip(text); *at;) {
        place.line += count_lines(counted, at);
        counted = at;
        Declaration *d = ARENA_NEW(arena, Declaration);
        *d = (Declaration){
            .text = text, .at = at, .place = place, .doc = comment_above(arena, text, at)};
        if (!parse_declaration(arena, d, &at))
            return false;
        VEC_PUSH(arena, list, d);
    }
    return true;
}
