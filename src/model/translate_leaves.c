/* Leaves as uninterpreted functions. A leaf's symbol is its text with a hole for each index and
 * scalar argument, so `created(buffer).size` is `|created(_:VkBuffer).size|` applied to `buffer`.
 */
#include "model/formula.h"
#include "model/lower.h"
#include "model/translate.h"
#include "model/typing.h"

#include <float.h>

enum { HALF_WIDTH = 32 };

typedef VEC(Smt) Smts;

Sort smt_sort_of(const Expr *e) {
    if (e->depth > 0)
        return SORT_INT;
    if (type_is_mask(e->type))
        return SORT_BITS;
    if (e->type->kind == TYPE_FLOAT)
        return SORT_REAL;
    return e->type->kind == TYPE_BOOL ? SORT_BOOL : SORT_INT;
}

/* SMT-LIB forbids `|` and `\` in a symbol, and one name for functions of different sorts. */
static Z3_ast apply_symbol(Translator *t, const char *name, unsigned count, const Smt *args,
                           Z3_sort range, char range_letter) {
    Z3_sort *domain = ARENA_ARRAY(t->b.arena, Z3_sort, count);
    Z3_ast *asts = ARENA_ARRAY(t->b.arena, Z3_ast, count);
    char *signature = arena_alloc(t->b.arena, count + 1);
    for (unsigned i = 0; i < count; i++) {
        domain[i] = t->sorts[args[i].sort];
        asts[i] = args[i].ast;
        signature[i] = "birv"[args[i].sort];
    }
    char *symbol = arena_printf(t->b.arena, "%s %s%c", name, signature, range_letter);
    for (char *c = symbol; (c = strpbrk(c, "|\\\n"));)
        *c = *c == '|' ? '^' : '/';
    Z3_symbol named = Z3_mk_string_symbol(t->z3, symbol);
    return Z3_mk_app(t->z3, Z3_mk_func_decl(t->z3, named, count, domain, range), count, asts);
}

Smt smt_function(Translator *t, const char *name, unsigned count, const Smt *args, Sort sort) {
    return (Smt){apply_symbol(t, name, count, args, t->sorts[sort], "birv"[sort]), sort, false};
}

/* The values that an integer leaf may take. False where it has no bounds. */
static bool leaf_range(const Expr *e, Wide *least, Wide *most) {
    *least = 0;
    *most = UINT64_MAX;
    if (!expr_is_scalar(e) || e->type->kind == TYPE_HANDLE || e->type->kind == TYPE_FUNCTION)
        return true;
    if (expr_is_builtin(e, BUILTIN_ORDER) || expr_is_builtin(e, BUILTIN_COUNT)) {
        *least = -(Wide)expr_is_builtin(e, BUILTIN_ORDER);
        return true;
    }
    if (!type_range(e->type, least, most))
        return false;
    if (e->member && e->member->bit_width && *least == 0)
        *most = ((Wide)1 << e->member->bit_width) - 1;
    return true;
}

/* No axiom can speak of a quantified variable, so there a value out of bounds is read as 0. */
static Smt bounded_symbol(Translator *t, const Expr *e, const char *name, const Smts *args,
                          bool open) {
    unsigned count = (unsigned)args->count;
    Sort sort = smt_sort_of(e);
    if (sort == SORT_BITS && e->type->size == sizeof(uint32_t)) {
        Z3_ast half =
            apply_symbol(t, name, count, args->items, Z3_mk_bv_sort(t->z3, HALF_WIDTH), 'h');
        return (Smt){Z3_mk_zero_ext(t->z3, HALF_WIDTH, half), sort, true};
    }
    Smt x = smt_function(t, name, count, args->items, sort);
    Wide least = 0;
    Wide most = 0;
    Z3_ast within = NULL;
    if (sort == SORT_REAL && e->type->size == sizeof(float))
        within = smt_and(t, smt_compare(t, EXPR_GE, x, smt_real(t, -FLT_MAX)),
                         smt_compare(t, EXPR_LE, x, smt_real(t, FLT_MAX)));
    if (sort == SORT_INT && leaf_range(e, &least, &most)) {
        within = smt_between(t, x, least, most);
        x.narrow = least >= 0 && most <= UINT32_MAX;
    }
    if (within && (open || t->reading))
        return smt_choice(t, within, x, smt_int(t, 0));
    if (within)
        smt_axiom(t, within);
    return x;
}

/* A name as the solver's revision spells it. */
static const char *canonical(const Translator *t, const char *name) {
    const Registry *registry = t->b.registry;
    const Type *type = registry_type(registry, name);
    if (type)
        return type->name;
    const Capability *capability = registry_feature(registry, name);
    capability = capability ? capability : registry_property(registry, name);
    return capability ? capability->name : name;
}

static void add_variables(Translator *t, Smts *args) {
    for (const SmtBinding *bound = t->bound; bound; bound = bound->outer) {
        t->open_uses += bound->quantified;
        VEC_PUSH(t->b.arena, args, bound->value);
    }
}

static void write_shape(Translator *t, const Expr *e, Text *out, Smts *args);

static void write_hole(Translator *t, const Expr *e, Sort sort, Text *out, Smts *args) {
    Smt value = smt_as(t, translate(t, e), sort);
    VEC_PUSH(t->b.arena, args, value);
    text_add_char(out, '_');
}

/* Values of different types may be the same number, so a hole names the type of what fills it,
 * unless the term has a say in that. */
static void write_application(Translator *t, const Expr *e, Text *out, Smts *args) {
    text_printf(out, "%s(", e->term->name);
    for (unsigned i = 0; i < e->count; i++) {
        const Expr *arg = e->args[i];
        const Expr *typed = e->term->kind == TERM_BUILTIN ? arg : e->term->parameters.items[i];
        typed = type_is_family(typed->type) ? arg : typed;
        text_add(out, i ? ", " : "");
        if (!expr_is_scalar(arg) && arg->kind != EXPR_NULL) {
            write_shape(t, arg, out, args);
            continue;
        }
        bool is_integer_hole = typed->type->kind == TYPE_INT;
        write_hole(t, arg, smt_sort_of(typed), out, args);
        if (!is_integer_hole)
            text_printf(out, ":%s", canonical(t, typed->type->name));
    }
    text_add_char(out, ')');
}

static void write_shape(Translator *t, const Expr *e, Text *out, Smts *args) {
    switch (e->kind) {
    case EXPR_MEMBER:
        if (e->args[0]->kind != EXPR_THIS) {
            write_shape(t, e->args[0], out, args);
            text_add_char(out, '.');
        }
        text_add(out, e->member->name);
        break;
    case EXPR_INDEX:
        write_shape(t, e->args[0], out, args);
        text_add_char(out, '[');
        write_hole(t, e->args[1], SORT_INT, out, args);
        text_add_char(out, ']');
        break;
    case EXPR_APPLY:
        write_application(t, e, out, args);
        break;
    case EXPR_NAME:
        text_add(out, canonical(t, e->name));
        break;
    case EXPR_CELL:
        text_printf(out, "#%zu", (size_t)e->value);
        break;
    case EXPR_THIS:
        text_add(out, "this");
        break;
    case EXPR_VARIABLE:
        text_printf(out, "$%s", e->name);
        break;
    default: /* words that are not understood may speak of any variable in scope */
        if (t->share_unknowns && e->kind == EXPR_UNKNOWN)
            text_printf(out, "?%s", e->name);
        else
            text_printf(out, "?%u", t->serial++);
        t->unknowns++;
        add_variables(t, args);
    }
}

static const Expr *earlier_version(const Builder *b, const char *name) {
    const Extension *version = registry_extension(b->registry, name);
    if (!version || !version->is_version || !str_starts(name, "VK_VERSION_") ||
        version->number % 10 == 0)
        return NULL;
    const Expr *earlier =
        expr_name(b, arena_printf(b->arena, "VK_VERSION_%u_%u", version->number / 10,
                                  version->number % 10 - 1));
    return expr_apply(b, "api", 1, &earlier);
}

/* What follows from the meaning of a built-in term, or NULL. */
static const Expr *consequence(const Builder *b, const Expr *e) {
    if (e->kind != EXPR_APPLY || expr_contains(e, EXPR_UNKNOWN))
        return NULL;
    switch (e->term->builtin) {
    case BUILTIN_ENABLED:
        return expr_apply(b, "supported", 1, e->args);
    case BUILTIN_API:
        return e->args[0]->kind == EXPR_NAME ? earlier_version(b, e->args[0]->name) : NULL;
    case BUILTIN_VALID:
        return e->args[0]->depth > 0 || e->args[0]->type->kind == TYPE_HANDLE
                   ? expr_binary(b, EXPR_NE, e->args[0], expr_null(b))
                   : NULL;
    default:
        return NULL;
    }
}

Smt translate_leaf(Translator *t, const Expr *e) {
    if (expr_is_builtin(e, BUILTIN_API) && str_equal(e->args[0]->name, "VK_VERSION_1_0"))
        return (Smt){Z3_mk_true(t->z3), SORT_BOOL, false};
    unsigned open_uses = t->open_uses;
    Text shape = {0};
    Smts args = {0};
    write_shape(t, e, &shape, &args);
    Smt x = bounded_symbol(t, e, text_string(&shape), &args, t->open_uses != open_uses);
    text_free(&shape);
    if (expr_is_builtin(e, BUILTIN_ORDER) && expr_is_builtin(e->args[0], BUILTIN_LAST)) {
        Smt called = translate(t, expr_apply(&t->b, "called", 1, e->args[0]->args));
        smt_axiom(t, Z3_mk_eq(t->z3, called.ast, smt_compare(t, EXPR_GE, x, smt_int(t, 0))));
    }
    const Expr *implied = consequence(&t->b, e);
    if (implied)
        x.ast = smt_and(t, x.ast, translate(t, expr_lower(&t->b, implied)).ast);
    return x;
}

Smt translate_opaque(Translator *t, const Expr *e) {
    Smts args = {0};
    if (expr_contains(e, EXPR_UNKNOWN) && !t->share_unknowns)
        return translate_leaf(t, expr_unknown(&t->b, "", e->type));
    for (const SmtBinding *bound = t->bound; bound; bound = bound->outer) {
        if (!expr_mentions(e, bound->variable) && !expr_contains(e, EXPR_UNKNOWN))
            continue;
        const char *name = arena_printf(t->b.arena, "_%zu", args.count);
        e = expr_substitute(&t->b, e, bound->variable,
                            expr_variable(&t->b, name, bound->variable->type));
        t->open_uses += bound->quantified;
        VEC_PUSH(t->b.arena, &args, bound->value);
    }
    /* Cells print their names, which need not differ. */
    const char *name = expr_contains(e, EXPR_CELL) ? arena_printf(t->b.arena, "?%u", t->serial++)
                                                   : formula_string(t->b.arena, e);
    return smt_function(t, name, (unsigned)args.count, args.items, smt_sort_of(e));
}
