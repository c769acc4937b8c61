/* Text to Syntax, by recursive descent. */
#include "model/syntax.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { NESTING_LIMIT = 400 };

/* Where one spelling begins another, the longer comes first. */
static const Operator OPERATORS[] = {
    {"->", EXPR_IMPLIES, PRECEDENCE_IMPLIES}, {"||", EXPR_OR, PRECEDENCE_OR},
    {"&&", EXPR_AND, PRECEDENCE_AND},         {"==", EXPR_EQ, PRECEDENCE_COMPARE},
    {"!=", EXPR_NE, PRECEDENCE_COMPARE},      {"<=", EXPR_LE, PRECEDENCE_COMPARE},
    {">=", EXPR_GE, PRECEDENCE_COMPARE},      {"<", EXPR_LT, PRECEDENCE_COMPARE},
    {">", EXPR_GT, PRECEDENCE_COMPARE},       {"|", EXPR_BIT_OR, PRECEDENCE_BIT_OR},
    {"&", EXPR_BIT_AND, PRECEDENCE_BIT_AND},  {"+", EXPR_ADD, PRECEDENCE_SUM},
    {"-", EXPR_SUB, PRECEDENCE_SUM},          {"*", EXPR_MUL, PRECEDENCE_PRODUCT},
    {"/", EXPR_DIV, PRECEDENCE_PRODUCT},      {"%", EXPR_MOD, PRECEDENCE_PRODUCT},
    {"?", EXPR_IF, PRECEDENCE_CHOICE},        {"!", EXPR_NOT, PRECEDENCE_PREFIX},
    {"-", EXPR_NEGATE, PRECEDENCE_PREFIX},    {"~", EXPR_BIT_NOT, PRECEDENCE_PREFIX},
    {"all", EXPR_ALL, PRECEDENCE_BINDER},     {"any", EXPR_ANY, PRECEDENCE_BINDER},
    {"sum", EXPR_SUM, PRECEDENCE_BINDER},     {"latest", EXPR_LATEST, PRECEDENCE_BINDER},
};

const Operator *syntax_operator(ExprKind kind) {
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++)
        if (OPERATORS[i].kind == kind)
            return &OPERATORS[i];
    return NULL;
}

void formula_fail(FormulaError *error, const char *at, const char *format, ...) {
    if (!error)
        return;
    va_list args;
    va_start(args, format);
    vsnprintf(error->message, sizeof error->message, format, args);
    va_end(args);
    error->at = at;
    error->absent = false;
}

const char *syntax_skip(const char *at) {
    for (;;) {
        at += strspn(at, " \t\r\n");
        if (*at != '#')
            return at;
        at += strcspn(at, "\n");
    }
}

static bool starts_word(char c) {
    return isalpha((unsigned char)c) || c == '_' || c == '$';
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool syntax_takes(const char **at, const char *token) {
    size_t length = strlen(token);
    if (strncmp(*at, token, length) != 0)
        return false;
    if (starts_word(token[0]) && (starts_word((*at)[length]) || is_digit((*at)[length])))
        return false;
    *at = syntax_skip(*at + length);
    return true;
}

const char *syntax_identifier(Arena *arena, const char **at) {
    const char *end = *at;
    if (!starts_word(*end))
        return NULL;
    while (starts_word(*end) || is_digit(*end) || (str_starts(end, "::") && starts_word(end[2])))
        end += *end == ':' ? 2 : 1;
    const char *name = arena_strndup(arena, *at, (size_t)(end - *at));
    *at = syntax_skip(end);
    return name;
}

const char *syntax_string(Arena *arena, const char **at) {
    if (**at != '"')
        return NULL;
    Text text = {0};
    const char *c = *at + 1;
    for (; *c && *c != '"'; c++) {
        if (*c == '\\' && c[1])
            c++;
        text_add_char(&text, *c);
    }
    const char *string = text_finish(&text, arena);
    if (!*c)
        return NULL;
    *at = syntax_skip(c + 1);
    return string;
}

typedef struct Parser {
    Arena *arena;
    const char *at;
    FormulaError *error;
    unsigned nesting;
} Parser;

static Syntax *parse_level(Parser *p, Precedence least);

static Syntax *expected(Parser *p, const char *what) {
    formula_fail(p->error, p->at, "expected %s", what);
    return NULL;
}

static Syntax *too_deep(Parser *p) {
    formula_fail(p->error, p->at, "the formula nests deeper than %d levels", NESTING_LIMIT);
    return NULL;
}

static Syntax *node(Parser *p, ExprKind kind, const char *at) {
    Syntax *s = ARENA_NEW(p->arena, Syntax);
    s->kind = kind;
    s->at = at;
    return s;
}

/* Gives `s`, or NULL if either part failed. */
static Syntax *with(Parser *p, Syntax *s, const Syntax *arg) {
    if (!s || !arg)
        return NULL;
    VEC_PUSH(p->arena, &s->args, arg);
    if (s->height <= arg->height)
        s->height = arg->height + 1;
    return s->height > NESTING_LIMIT ? too_deep(p) : s;
}

static Syntax *closed_by(Parser *p, Syntax *s, const char *token) {
    if (s && !syntax_takes(&p->at, token))
        return expected(p, arena_printf(p->arena, "`%s`", token));
    return s;
}

static Syntax *with_formula(Parser *p, Syntax *s) {
    return s ? with(p, s, parse_level(p, PRECEDENCE_BINDER)) : NULL;
}

/* number = ["-"] (DIGITS | "0x" HEX | DIGITS "." DIGITS [EXPONENT] | DIGITS EXPONENT) */
static Syntax *parse_number(Parser *p) {
    Syntax *s = node(p, EXPR_INT, p->at);
    const char *end = p->at + (*p->at == '-');
    end += strspn(end, "0123456789");
    if ((*end == '.' && is_digit(end[1])) ||
        (*end == 'e' && is_digit(end[1 + (end[1] == '+' || end[1] == '-')]))) {
        char *real_end = NULL;
        s->kind = EXPR_REAL;
        s->real = strtod(p->at, &real_end);
        if (!isfinite(s->real))
            return expected(p, "a smaller number");
        p->at = real_end;
    } else if (!wide_scan(&p->at, &s->value)) {
        return expected(p, "a smaller number");
    }
    p->at = syntax_skip(p->at);
    return s;
}

/* unknown = "?" [TYPE] STRING */
static Syntax *parse_unknown(Parser *p, const char *start) {
    Syntax *s = node(p, EXPR_UNKNOWN, start);
    s->type_name = syntax_identifier(p->arena, &p->at);
    s->name = syntax_string(p->arena, &p->at);
    return s->name ? s : expected(p, "words in double quotes");
}

/* domain = "bits" "(" formula ")" | sum [".." sum] */
static Syntax *parse_domain(Parser *p) {
    const char *start = p->at;
    if (syntax_takes(&p->at, "bits") && syntax_takes(&p->at, "("))
        return closed_by(p, with_formula(p, node(p, EXPR_BITS, start)), ")");
    p->at = start;
    Syntax *first = parse_level(p, PRECEDENCE_SUM);
    if (!first || !syntax_takes(&p->at, ".."))
        return first;
    Syntax *range = with(p, node(p, EXPR_RANGE, start), first);
    return with(p, range, parse_level(p, PRECEDENCE_SUM));
}

/* binder = ("all" | "any" | "sum" | "latest") NAME "in" domain ":" formula
 * False where the text is no binder: these words are not reserved. */
static bool parse_binder(Parser *p, Syntax **result) {
    for (ExprKind kind = EXPR_ALL; kind <= EXPR_LATEST; kind++) {
        const char *at = p->at;
        if (!syntax_takes(&at, syntax_operator(kind)->text))
            continue;
        const char *variable = syntax_identifier(p->arena, &at);
        if (!variable || !syntax_takes(&at, "in"))
            return false;
        Syntax *s = node(p, kind, p->at);
        s->name = variable;
        p->at = at;
        *result = with_formula(p, closed_by(p, with(p, s, parse_domain(p)), ":"));
        return true;
    }
    return false;
}

/* name = NAME ["(" [formula {"," formula}] ")"] */
static Syntax *parse_name(Parser *p) {
    Syntax *s = node(p, EXPR_NAME, p->at);
    s->name = syntax_identifier(p->arena, &p->at);
    if (!s->name)
        return expected(p, "a formula");
    if (syntax_takes(&p->at, "(")) {
        s->kind = EXPR_APPLY;
        if (syntax_takes(&p->at, ")"))
            return s;
        do
            s = with_formula(p, s);
        while (s && syntax_takes(&p->at, ","));
        return closed_by(p, s, ")");
    }
    if (str_equal(s->name, "true") || str_equal(s->name, "false")) {
        s->kind = EXPR_BOOL;
        s->value = s->name[0] == 't';
    } else if (str_equal(s->name, "NULL") || str_equal(s->name, "VK_NULL_HANDLE")) {
        s->kind = EXPR_NULL;
    } else if (str_equal(s->name, "this")) {
        s->kind = EXPR_THIS;
    }
    return s;
}

/* postfix = ("(" formula ")" | unknown | name) {"." NAME | "[" formula "]"} */
static Syntax *parse_postfix(Parser *p) {
    const char *start = p->at;
    Syntax *s = NULL;
    if (syntax_takes(&p->at, "("))
        s = closed_by(p, parse_level(p, PRECEDENCE_BINDER), ")");
    else
        s = syntax_takes(&p->at, "?") ? parse_unknown(p, start) : parse_name(p);
    while (s) {
        start = p->at;
        if (syntax_takes(&p->at, "[")) {
            s = closed_by(p, with_formula(p, with(p, node(p, EXPR_INDEX, start), s)), "]");
        } else if (!str_starts(p->at, "..") && syntax_takes(&p->at, ".")) {
            Syntax *member = node(p, EXPR_MEMBER, p->at);
            member->name = syntax_identifier(p->arena, &p->at);
            s = member->name ? with(p, member, s) : expected(p, "the name of a member");
        } else {
            break;
        }
    }
    return s;
}

/* prefix = number | ("!" | "-" | "~") prefix | binder | postfix */
static Syntax *parse_prefix(Parser *p) {
    const char *start = p->at;
    if (is_digit(start[*start == '-']))
        return parse_number(p);
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++)
        if (OPERATORS[i].precedence == PRECEDENCE_PREFIX && syntax_takes(&p->at, OPERATORS[i].text))
            return with(p, node(p, OPERATORS[i].kind, start), parse_level(p, PRECEDENCE_PREFIX));
    Syntax *binder = NULL;
    return parse_binder(p, &binder) ? binder : parse_postfix(p);
}

static const Operator *infix_at(const char *at) {
    for (size_t i = 0; OPERATORS[i].precedence != PRECEDENCE_PREFIX; i++)
        if (*at == OPERATORS[i].text[0] && str_starts(at, OPERATORS[i].text))
            return &OPERATORS[i];
    return NULL;
}

/* The rest of an infix expression whose left operand is in `s`. */
static Syntax *parse_operands(Parser *p, Syntax *s, const Operator *op) {
    switch (op->kind) {
    case EXPR_IF:
        return with_formula(p, closed_by(p, with_formula(p, s), ":"));
    case EXPR_IMPLIES:
        return with(p, s, parse_level(p, op->precedence));
    case EXPR_AND:
    case EXPR_OR:
        do
            s = with(p, s, parse_level(p, op->precedence + 1));
        while (s && syntax_takes(&p->at, op->text));
        return s;
    default:
        return with(p, s, parse_level(p, op->precedence + 1));
    }
}

/* level = prefix {OPERATOR level}, for operators that bind at least as tightly as `least` */
static Syntax *parse_level(Parser *p, Precedence least) {
    if (p->nesting >= NESTING_LIMIT)
        return too_deep(p);
    p->nesting++;
    Syntax *s = parse_prefix(p);
    for (const Operator *op; s && (op = infix_at(p->at)) && op->precedence >= least;) {
        s = with(p, node(p, op->kind, p->at), s);
        syntax_takes(&p->at, op->text);
        s = s ? parse_operands(p, s, op) : NULL;
    }
    p->nesting--;
    return s;
}

const Syntax *formula_parse(Arena *arena, const char **text, FormulaError *error) {
    Parser p = {arena, syntax_skip(*text), error, 0};
    const Syntax *s = parse_level(&p, PRECEDENCE_BINDER);
    if (s)
        *text = p.at;
    return s;
}
