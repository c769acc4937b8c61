/* Formulas from the attributes of vk.xml: the lengths of arrays, and conditions. */
#include "model/formula.h"
#include "model/terms.h"
#include "model/typing.h"

#include <ctype.h>

enum { CONDITION_NESTING_LIMIT = 200 };

/* How many indices lie between the member and `e`. */
static unsigned index_level(const Expr *e) {
    unsigned level = 0;
    for (; e->kind == EXPR_INDEX; e = e->args[0])
        level++;
    return level;
}

/* The part of `len` for one level, or NULL. It ends at a comma. */
static const char *length_text(const Member *member, unsigned level) {
    const char *text = member->len;
    for (; text && level > 0; level--) {
        text = strchr(text, ',');
        text = text ? text + 1 : NULL;
    }
    return text;
}

static bool length_is_one(const char *text) {
    return text[0] == '1' && (text[1] == '\0' || text[1] == ',');
}

bool expr_is_array(const Expr *e) {
    if (e->depth == 0)
        return false;
    if (e->kind == EXPR_IF)
        return expr_is_array(e->args[1]) || expr_is_array(e->args[2]);
    if (e->member) {
        unsigned level = index_level(e);
        const char *text = length_text(e->member, level);
        if (text)
            return !length_is_one(text);
        return e->depth > 1 || (level < 2 && e->member->extent[level] > 0);
    }
    return e->kind == EXPR_APPLY ? e->term->is_array : e->kind == EXPR_VARIABLE;
}

/* C's division rounds down, and a count may be given through a pointer. */
static const Expr *as_count(const Builder *b, const Expr *e) {
    if (e && e->depth == 1)
        e = expr_binary(b, EXPR_INDEX, e, expr_int(b, 0));
    if (e && e->kind == EXPR_DIV)
        e = expr_apply(b, "floor", 1, &e);
    return e && is_integer(e) ? e : NULL;
}

static const Expr *declared_length(const Builder *b, const Expr *owner, const char *text) {
    const Expr *sibling = expr_member(b, owner, text);
    if (sibling)
        return as_count(b, sibling);
    char *formula = arena_strndup(b->arena, text, strcspn(text, ","));
    for (char *c = formula; *c; c++)
        if (str_starts(c, "->") || str_starts(c, "::")) {
            c[0] = ' ';
            c[1] = '.';
        }
    return as_count(b, formula_read(b, formula, &(Scope){.self = owner}, NULL));
}

const Expr *expr_length(const Builder *b, const Expr *array) {
    if (!array || array->depth == 0)
        return NULL;
    if (array->member) {
        unsigned level = index_level(array);
        const char *text = length_text(array->member, level);
        const Expr *whole = array;
        while (whole->kind == EXPR_INDEX)
            whole = whole->args[0];
        const Expr *length =
            text && whole->kind == EXPR_MEMBER ? declared_length(b, whole->args[0], text) : NULL;
        if (length)
            return length;
        if (level < 2 && array->member->extent[level] > 0)
            return expr_int(b, array->member->extent[level]);
    }
    Expr *count = expr_node(b, EXPR_APPLY, b->registry->integer, 1, &array);
    count->term = term_builtin("count");
    count->name = count->term->name;
    return count;
}

static const Expr *condition_list(const Builder *b, const char **at, ExprKind kind, unsigned depth);

static bool condition_takes(const char **at, char c) {
    *at += strspn(*at, " ");
    if (**at != c)
        return false;
    ++*at;
    return true;
}

/* factor = "!" factor | "(" list ")" | NAME | Struct::feature */
static const Expr *condition_factor(const Builder *b, const char **at, unsigned depth) {
    if (depth > CONDITION_NESTING_LIMIT)
        return NULL;
    if (condition_takes(at, '!'))
        return expr_unary(b, EXPR_NOT, condition_factor(b, at, depth + 1));
    if (condition_takes(at, '(')) {
        const Expr *inner = condition_list(b, at, EXPR_OR, depth + 1);
        return condition_takes(at, ')') ? inner : NULL;
    }
    const char *start = *at;
    while (isalnum((unsigned char)**at) || **at == '_' || **at == ':')
        ++*at;
    if (*at == start)
        return NULL;
    const Expr *name = expr_name(b, arena_strndup(b->arena, start, (size_t)(*at - start)));
    return expr_apply(b, "api", 1, &name);
}

/* list = product {"," product};  product = factor {"+" factor} */
static const Expr *condition_list(const Builder *b, const char **at, ExprKind kind,
                                  unsigned depth) {
    Exprs parts = {0};
    do {
        const Expr *part = kind == EXPR_OR ? condition_list(b, at, EXPR_AND, depth)
                                           : condition_factor(b, at, depth);
        if (!part)
            return NULL;
        VEC_PUSH(b->arena, &parts, part);
    } while (condition_takes(at, kind == EXPR_OR ? ',' : '+'));
    return expr_make(b, kind, (unsigned)parts.count, parts.items);
}

const Expr *expr_condition(const Builder *b, const char *condition) {
    if (!condition || !*condition)
        return expr_bool(b, true);
    const char *at = condition;
    const Expr *e = condition_list(b, &at, EXPR_OR, 0);
    return e && !*at ? e : expr_unknown(b, condition, b->registry->boolean);
}
