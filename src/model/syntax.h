/* The tree that formula_parse builds, and its lexical rules. Internal to src/model/. */
#ifndef VKEDGE_MODEL_SYNTAX_H
#define VKEDGE_MODEL_SYNTAX_H

#include "model/formula.h"

/* An identifier is an EXPR_NAME. A binder has its variable in `name`, then a domain and a body. */
struct Syntax {
    ExprKind kind;
    const char *at;
    const char *name;
    const char *type_name; /* of an EXPR_UNKNOWN, or NULL */
    Wide value;
    double real;
    unsigned height;
    VEC(const Syntax *) args;
};

typedef enum Precedence {
    PRECEDENCE_BINDER,
    PRECEDENCE_CHOICE,
    PRECEDENCE_IMPLIES,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_COMPARE,
    PRECEDENCE_BIT_OR,
    PRECEDENCE_BIT_AND,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT,
    PRECEDENCE_PREFIX,
    PRECEDENCE_POSTFIX
} Precedence;

typedef struct Operator {
    const char *text;
    ExprKind kind;
    Precedence precedence;
} Operator;

/* The spelling of an operator or binder; NULL for other kinds. */
const Operator *syntax_operator(ExprKind kind);
/* Past white space and comments. */
const char *syntax_skip(const char *at);
/* Reads an identifier and moves to the next token; NULL where there is none. */
const char *syntax_identifier(Arena *arena, const char **at);
/* The same for a string in double quotes, in which a backslash protects the next character. */
const char *syntax_string(Arena *arena, const char **at);
/* Takes `token` if it is next. */
bool syntax_takes(const char **at, const char *token);
/* Fills in `error`, which may be NULL. */
void formula_fail(FormulaError *error, const char *at, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* A VkBool32 as a truth value; anything else unchanged. */
const Expr *formula_truth(const Builder *b, const Expr *e);

#endif
