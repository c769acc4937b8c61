/* Expr to text, with the fewest parentheses that keep the tree. */
#include "model/syntax.h"
#include "model/terms.h"

#include <stdio.h>
#include <stdlib.h>

/* The name under which a bound variable is shown. */
typedef struct Shown {
    const Expr *variable;
    char name[32];
    const struct Shown *outer;
} Shown;

static void print(Text *out, const Expr *e, Precedence least, const Shown *shown);

static const char *variable_name(const Expr *variable, const Shown *shown) {
    for (; shown; shown = shown->outer)
        if (expr_equal(shown->variable, variable))
            return shown->name;
    return variable->name;
}

/* Whether something that is free in `e` is printed as `name`. */
static bool uses_name(const Expr *whole, const Expr *e, const char *name, const Shown *shown) {
    if (e->kind == EXPR_VARIABLE)
        return str_equal(variable_name(e, shown), name) && expr_mentions(whole, e);
    if (e->kind == EXPR_MEMBER && e->args[0]->kind == EXPR_THIS)
        return str_equal(e->member->name, name);
    for (unsigned i = 0; i < e->count; i++)
        if (uses_name(whole, e->args[i], name, shown))
            return true;
    return false;
}

static bool name_is_taken(const Expr *binder, const char *name, const Shown *shown) {
    for (const Shown *outer = shown; outer; outer = outer->outer)
        if (str_equal(outer->name, name))
            return true;
    return uses_name(binder, binder, name, shown);
}

static void print_binder(Text *out, const Expr *e, const Shown *shown) {
    static const char LETTERS[] = "ijkmn";
    Shown inner = {.variable = e->args[0], .outer = shown};
    snprintf(inner.name, sizeof inner.name, "%s", e->args[0]->name);
    for (unsigned n = 0; name_is_taken(e, inner.name, shown); n++) {
        if (n < strlen(LETTERS))
            snprintf(inner.name, sizeof inner.name, "%c", LETTERS[n]);
        else
            snprintf(inner.name, sizeof inner.name, "i%u", n);
    }
    text_printf(out, "%s %s in ", syntax_operator(e->kind)->text, inner.name);
    print(out, e->args[1], PRECEDENCE_BINDER, shown);
    text_add(out, ": ");
    print(out, e->args[2], PRECEDENCE_BINDER, &inner);
}

/* The shortest decimal that reads back as the same double. */
static void print_real(Text *out, double value) {
    char digits[40];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value)
            break;
    }
    text_add(out, digits);
    if (!strpbrk(digits, ".e"))
        text_add(out, ".0");
}

static void print_unknown(Text *out, const Expr *e) {
    text_printf(out, "?%s\"", e->type->kind == TYPE_BOOL ? "" : e->type->name);
    for (const char *c = e->name; *c; c++) {
        if (*c == '"' || *c == '\\')
            text_add_char(out, '\\');
        text_add_char(out, *c);
    }
    text_add_char(out, '"');
}

static void print_call(Text *out, const char *name, const Expr *e, const Shown *shown) {
    unsigned first = e->kind == EXPR_APPLY && builtin_implies_this(e->term->builtin) &&
                     e->args[0]->kind == EXPR_THIS;
    text_add(out, name);
    text_add_char(out, '(');
    for (unsigned i = first; i < e->count; i++) {
        if (i > first)
            text_add(out, ", ");
        print(out, e->args[i], PRECEDENCE_BINDER, shown);
    }
    text_add_char(out, ')');
}

static void print_prefix(Text *out, const Expr *e, const Shown *shown) {
    const Expr *operand = e->args[0];
    /* -(1) is not the literal -1. */
    bool guard =
        e->kind == EXPR_NEGATE && (operand->kind == EXPR_INT || operand->kind == EXPR_REAL);
    text_add(out, syntax_operator(e->kind)->text);
    text_add(out, guard ? "(" : "");
    print(out, operand, PRECEDENCE_PREFIX, shown);
    text_add(out, guard ? ")" : "");
}

static void print_infix(Text *out, const Expr *e, const Shown *shown) {
    const Operator *op = syntax_operator(e->kind);
    for (unsigned i = 0; i < e->count; i++) {
        bool groups_here = i == 0 ? op->precedence > PRECEDENCE_COMPARE : e->kind == EXPR_IMPLIES;
        if (i > 0)
            text_printf(out, " %s ", op->text);
        print(out, e->args[i], op->precedence + !groups_here, shown);
    }
}

static void print_bare(Text *out, const Expr *e, const Shown *shown) {
    switch (e->kind) {
    case EXPR_BOOL:
        text_add(out, e->value ? "true" : "false");
        break;
    case EXPR_INT:
        text_add(out, wide_text(e->value).digits);
        break;
    case EXPR_REAL:
        print_real(out, e->real);
        break;
    case EXPR_NULL:
        text_add(out, "NULL");
        break;
    case EXPR_THIS:
        text_add(out, "this");
        break;
    case EXPR_CONSTANT:
    case EXPR_NAME:
    case EXPR_CELL:
        text_add(out, e->name ? e->name : "cell");
        break;
    case EXPR_VARIABLE:
        text_add(out, variable_name(e, shown));
        break;
    case EXPR_UNKNOWN:
        print_unknown(out, e);
        break;
    case EXPR_MEMBER:
        if (e->args[0]->kind != EXPR_THIS) {
            print(out, e->args[0], PRECEDENCE_POSTFIX, shown);
            text_add_char(out, '.');
        }
        text_add(out, e->member->name);
        break;
    case EXPR_INDEX:
        print(out, e->args[0], PRECEDENCE_POSTFIX, shown);
        text_add_char(out, '[');
        print(out, e->args[1], PRECEDENCE_BINDER, shown);
        text_add_char(out, ']');
        break;
    case EXPR_APPLY:
        print_call(out, e->term->name, e, shown);
        break;
    case EXPR_BITS:
        print_call(out, "bits", e, shown);
        break;
    case EXPR_RANGE:
        print(out, e->args[0], PRECEDENCE_SUM, shown);
        text_add(out, "..");
        print(out, e->args[1], PRECEDENCE_SUM, shown);
        break;
    case EXPR_IF:
        print(out, e->args[0], PRECEDENCE_IMPLIES, shown);
        text_add(out, " ? ");
        print(out, e->args[1], PRECEDENCE_IMPLIES, shown);
        text_add(out, " : ");
        print(out, e->args[2], PRECEDENCE_CHOICE, shown);
        break;
    default:
        if (expr_is_binder(e))
            print_binder(out, e, shown);
        else if (e->count == 1)
            print_prefix(out, e, shown);
        else
            print_infix(out, e, shown);
    }
}

static void print(Text *out, const Expr *e, Precedence least, const Shown *shown) {
    const Operator *op = e->kind >= EXPR_NOT ? syntax_operator(e->kind) : NULL;
    bool enclosed = op && op->precedence < least;
    if (enclosed)
        text_add_char(out, '(');
    print_bare(out, e, shown);
    if (enclosed)
        text_add_char(out, ')');
}

void formula_print(Text *out, const Expr *e) {
    print(out, e, PRECEDENCE_BINDER, NULL);
}

const char *formula_string(Arena *arena, const Expr *e) {
    Text text = {0};
    formula_print(&text, e);
    return text_finish(&text, arena);
}
