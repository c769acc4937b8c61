/* Formulas: immutable typed trees. docs/formulas.md describes the language. */
#ifndef VKEDGE_MODEL_EXPR_H
#define VKEDGE_MODEL_EXPR_H

#include "parse/registry.h"

typedef struct Expr Expr;
typedef struct Term Term;
typedef struct Terms Terms;
typedef VEC(const Expr *) Exprs;

typedef enum ExprKind {
    EXPR_BOOL,     /* value */
    EXPR_INT,      /* value; `type` may be an enum, flags or handle type */
    EXPR_REAL,     /* real */
    EXPR_CONSTANT, /* constant */
    EXPR_NULL,     /* NULL and VK_NULL_HANDLE; its value is 0 */
    EXPR_NAME,     /* name: of a type, command, feature, limit or extension, as a term's argument */
    EXPR_THIS,     /* the call or structure that the rule is about */
    EXPR_VARIABLE, /* name, value: bound by a quantifier, or a term's parameter */
    EXPR_CELL,     /* value: the number of a scalar in a generated case; name: for messages */
    EXPR_UNKNOWN,  /* name: the words of a clause or noun phrase that is not understood */
    EXPR_MEMBER,   /* args[0].member, through one pointer if need be */
    EXPR_INDEX,    /* args[0][args[1]] */
    EXPR_APPLY,    /* term(args...) */

    EXPR_NOT,
    EXPR_AND, /* two or more arguments */
    EXPR_OR,  /* two or more arguments */
    EXPR_IMPLIES,
    EXPR_IF, /* args[0] ? args[1] : args[2] */

    EXPR_EQ, /* of truth values too */
    EXPR_NE,
    EXPR_LT,
    EXPR_LE,
    EXPR_GT,
    EXPR_GE,

    EXPR_NEGATE,
    EXPR_ADD,
    EXPR_SUB,
    EXPR_MUL,
    EXPR_DIV,     /* exact, so a real: floor() and ceil() give integers */
    EXPR_MOD,     /* never negative */
    EXPR_BIT_NOT, /* the three bit operators work modulo 2^64 */
    EXPR_BIT_AND,
    EXPR_BIT_OR,

    /* Binders: args[0] is the EXPR_VARIABLE, args[1] the domain, args[2] the body. */
    EXPR_ALL,
    EXPR_ANY,
    EXPR_SUM,    /* the body is a number */
    EXPR_LATEST, /* the greatest value for which the body holds, or -1 */
    EXPR_RANGE,  /* a domain: args[0] up to but excluding args[1] */
    EXPR_BITS    /* a domain: each bit that is set in args[0] */
} ExprKind;

struct Expr {
    ExprKind kind;
    unsigned count;
    const Expr *const *args;
    const Type *type; /* without pointers; for an EXPR_NAME of a type or command, that type */
    unsigned depth;   /* pointer and array levels around `type` */
    bool as_written;  /* of an EXPR_MEMBER: its own value, even where it has a replacement */
    const char *name;
    const Member *member; /* of an EXPR_MEMBER, and of an EXPR_INDEX into one */
    const Constant *constant;
    const Term *term;
    Wide value;
    double real;
};

/* What building a formula needs. A copy with another arena builds short-lived formulas. */
typedef struct Builder {
    Arena *arena;
    const Registry *registry;
    const Terms *terms;
} Builder;

/* Constructors check types. They give NULL for an ill-typed formula or a NULL operand, report
 * nothing, and do not simplify, so a formula keeps the shape of its sentence. */
const Expr *expr_bool(const Builder *b, bool value);
const Expr *expr_int(const Builder *b, Wide value);
const Expr *expr_typed_int(const Builder *b, const Type *type, Wide value);
const Expr *expr_real(const Builder *b, double value);
const Expr *expr_constant(const Builder *b, const Constant *constant);
const Expr *expr_null(const Builder *b);
const Expr *expr_name(const Builder *b, const char *name);
const Expr *expr_this(const Builder *b, const Type *entity);
const Expr *expr_variable(const Builder *b, const char *name, const Type *type);
/* A variable that differs from every other, whatever its name. Those that expr_variable makes are
 * the same when their names are. */
const Expr *expr_fresh_variable(const Builder *b, const char *name, const Type *type);
const Expr *expr_cell(const Builder *b, size_t number, const char *name, const Type *type);
const Expr *expr_unknown(const Builder *b, const char *words, const Type *type);
const Expr *expr_member(const Builder *b, const Expr *base, const char *name);
const Expr *expr_apply(const Builder *b, const char *term, unsigned count, const Expr *const *args);
/* EXPR_INDEX and every kind from EXPR_NOT on. */
const Expr *expr_make(const Builder *b, ExprKind kind, unsigned count, const Expr *const *args);
const Expr *expr_unary(const Builder *b, ExprKind kind, const Expr *a);
const Expr *expr_binary(const Builder *b, ExprKind kind, const Expr *left, const Expr *right);
const Expr *expr_ternary(const Builder *b, ExprKind kind, const Expr *x, const Expr *y,
                         const Expr *z);
/* `e` with other arguments, which must have the same types. Unchecked. */
const Expr *expr_with_args(const Builder *b, const Expr *e, const Expr *const *args);

/* Whether `e` has elements, as opposed to being a scalar or a pointer to one thing. */
bool expr_is_array(const Expr *e);
/* Whether `e` is a truth value. */
bool expr_is_bool(const Expr *e);
/* Whether `x == y` is well typed. */
bool expr_comparable(const Expr *x, const Expr *y);
/* What created(h) is for a type of handle: the info structure of its first creator, or else that
 * command. NULL where nothing creates it. */
const Type *handle_create_info(const Type *handle);

/* The number of elements of an array, from vk.xml's `len` or its fixed bound, else count(array). */
const Expr *expr_length(const Builder *b, const Expr *array);
/* A `provided_by` or `condition` string as a formula over api(NAME); true for NULL. */
const Expr *expr_condition(const Builder *b, const char *condition);

/* Equality of trees, up to the names of bound variables. */
bool expr_equal(const Expr *x, const Expr *y);
bool expr_contains(const Expr *e, ExprKind kind);
static inline bool expr_is_binder(const Expr *e) {
    return e->kind >= EXPR_ALL && e->kind <= EXPR_LATEST;
}
/* Whether `part` occurs in `e`, outside any binder of it. */
bool expr_mentions(const Expr *e, const Expr *part);
/* Replaces `this` or a free variable, without capture. */
const Expr *expr_substitute(const Builder *b, const Expr *e, const Expr *from, const Expr *to);
/* The same for several at once. */
const Expr *expr_substitute_all(const Builder *b, const Expr *e, size_t count,
                                const Expr *const *from, const Expr *const *to);

#endif
