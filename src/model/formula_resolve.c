/* Syntax to Expr: looks up names and checks types. */
#include "model/syntax.h"
#include "model/terms.h"
#include "model/typing.h"

enum { INLINE_ARGS = 8 };

/* What a name that the revision lacks resolves to, until the formula around it is decided. */
static const Expr ABSENT = {.kind = EXPR_UNKNOWN, .type = &TYPE_OF_NULL, .name = "absent"};

typedef struct Bound {
    const char *name;
    const Expr *value;
    const struct Bound *outer;
} Bound;

typedef struct Resolver {
    const Builder *b;
    const Scope *scope;
    FormulaError *error;
    const Bound *bound;
} Resolver;

static const Expr *resolve(Resolver *r, const Syntax *s);

static const Expr *lacking(Resolver *r, const Syntax *s, const char *name) {
    formula_fail(r->error, s->at, "this revision has no `%s`", name);
    if (r->error)
        r->error->absent = true;
    if (!r->scope->absent)
        return NULL;
    VEC_PUSH(r->b->arena, r->scope->absent, name);
    return &ABSENT;
}

static const Expr *ill_typed(Resolver *r, const Syntax *s, const char *what, unsigned count,
                             const Expr *const *args) {
    if (!r->error)
        return NULL;
    Text types = {0};
    for (unsigned i = 0; i < count; i++)
        text_printf(&types, "%s%s%s%s", i ? ", " : "",
                    args[i]->kind == EXPR_NAME ? "the name " : "",
                    args[i]->kind == EXPR_NAME ? args[i]->name : args[i]->type->name,
                    expr_is_array(args[i]) ? "[]" : (args[i]->depth ? "*" : ""));
    formula_fail(r->error, s->at, "`%s` does not apply to (%s)", what, text_string(&types));
    text_free(&types);
    return NULL;
}

static bool is_vulkan_name(const char *name) {
    return str_starts(name, "Vk") || str_starts(name, "vk") || str_starts(name, "VK_") ||
           str_starts(name, "Ve") || str_starts(name, "VE_") ||
           (str_starts(name, "ve") && name[2] >= 'A' && name[2] <= 'Z');
}

const Expr *formula_truth(const Builder *b, const Expr *e) {
    if (!e || !is_of(e, TYPE_INT) || !str_equal(e->type->name, "VkBool32"))
        return e;
    return expr_binary(b, EXPR_EQ, e, expr_constant(b, registry_constant(b->registry, "VK_TRUE")));
}

static const Expr *given_name(Resolver *r, const char *name) {
    for (const Bound *bound = r->bound; bound; bound = bound->outer)
        if (str_equal(bound->name, name))
            return bound->value;
    for (size_t i = 0; i < r->scope->binding_count; i++)
        if (str_equal(r->scope->bindings[i].name, name))
            return r->scope->bindings[i].value;
    return r->scope->lookup ? r->scope->lookup(r->scope->user, name) : NULL;
}

static const Expr *resolve_name(Resolver *r, const Syntax *s) {
    const Builder *b = r->b;
    const Expr *e = given_name(r, s->name);
    if (e || (e = expr_member(b, r->scope->self, s->name)) ||
        (e = expr_constant(b, registry_constant(b->registry, s->name))) ||
        (e = expr_apply(b, s->name, 0, NULL)))
        return e;
    if (registry_type(b->registry, s->name) || registry_extension(b->registry, s->name) ||
        registry_feature(b->registry, s->name) || registry_property(b->registry, s->name))
        return expr_name(b, s->name);
    Syntax earlier = *s;
    earlier.name = is_vulkan_name(s->name) ? name_before_promotion(b->registry, s->name) : s->name;
    if (earlier.name != s->name)
        return resolve_name(r, &earlier);
    const TermList *overloads = b->terms ? terms_named(b->terms, s->name) : NULL;
    if (is_vulkan_name(s->name) || (overloads && overloads->count == 0))
        return lacking(r, s, s->name);
    formula_fail(r->error, s->at, "unknown name `%s`", s->name);
    return NULL;
}

static const Expr *resolve_member(Resolver *r, const Syntax *s) {
    const Expr *base = resolve(r, s->args.items[0]);
    if (!base || base == &ABSENT)
        return base;
    const Expr *e = expr_member(r->b, base, s->name);
    if (e || (!r->error && !r->scope->absent))
        return e;
    if (!is_record(base) || type_is_family(base->type))
        return ill_typed(r, s, arena_printf(r->b->arena, ".%s", s->name), 1, &base);
    return lacking(r, s, arena_printf(r->b->arena, "%s::%s", base->type->name, s->name));
}

/* The argument of enabled, supported, limit and api is a name even where a member shares it. */
static const Expr *resolve_capability(Resolver *r, const Syntax *s, Builtin builtin) {
    const Registry *registry = r->b->registry;
    const Expr *given = given_name(r, s->name);
    if (given && (given->kind == EXPR_NAME || given->type == &FAMILY_NAME || s->name[0] == '$'))
        return given;
    bool exists = builtin == BUILTIN_LIMIT
                      ? registry_property(registry, s->name) != NULL
                      : builtin == BUILTIN_API || registry_feature(registry, s->name) ||
                            registry_extension(registry, s->name);
    if (exists)
        return expr_name(r->b, s->name);
    return given ? given : lacking(r, s, s->name);
}

static const Expr *absent_application(Resolver *r, const Syntax *s, const Term *builtin) {
    if (builtin && builtin->builtin == BUILTIN_ORDER)
        return expr_int(r->b, -1);
    if (builtin && builtin->builtin == BUILTIN_COUNT)
        return expr_int(r->b, 0);
    if (builtin || (r->b->terms && terms_named(r->b->terms, s->name)))
        return &ABSENT;
    formula_fail(r->error, s->at, "unknown term `%s`", s->name);
    return NULL;
}

static const Expr *failed_application(Resolver *r, const Syntax *s, unsigned count,
                                      const Expr *const *args) {
    const Terms *terms = r->b->terms;
    const TermList *overloads = terms ? terms_named(terms, s->name) : NULL;
    if (!overloads && !term_builtin(s->name)) {
        formula_fail(r->error, s->at, "unknown term `%s`", s->name);
        return NULL;
    }
    if (overloads && overloads->count == 0 && !term_builtin(s->name))
        return lacking(r, s, s->name);
    return ill_typed(r, s, s->name, count, args);
}

static const Expr *resolve_apply(Resolver *r, const Syntax *s, const Expr **args) {
    const Term *term = term_builtin(s->name);
    Builtin builtin = term ? term->builtin : BUILTIN_NONE;
    bool takes_name = builtin >= BUILTIN_ENABLED && builtin <= BUILTIN_API;
    unsigned count = 0;
    bool absent = false;
    if (builtin_implies_this(builtin) && s->args.count == 1 && r->scope->self)
        args[count++] = r->scope->self;
    for (size_t i = 0; i < s->args.count; i++) {
        const Syntax *arg = s->args.items[i];
        const Expr *e = takes_name && arg->kind == EXPR_NAME ? resolve_capability(r, arg, builtin)
                                                             : resolve(r, arg);
        if (!e)
            return NULL;
        if (e == &ABSENT && builtin == BUILTIN_MAX)
            continue;
        absent = absent || e == &ABSENT;
        args[count++] = e;
    }
    if (absent || (count == 0 && s->args.count > 0))
        return absent_application(r, s, term);
    if (count == 1 && s->args.count > 1)
        return args[0];
    const Expr *e = expr_apply(r->b, s->name, count, args);
    return e ? e : failed_application(r, s, count, args);
}

/* The variable of a binder over an array stands for an element, and the binder ranges over the
 * indices. */
static const Expr *resolve_binder(Resolver *r, const Syntax *s) {
    const Builder *b = r->b;
    const Expr *given = resolve(r, s->args.items[0]);
    if (given == &ABSENT && s->kind == EXPR_SUM)
        return expr_int(b, 0);
    if (given == &ABSENT && s->kind == EXPR_ALL)
        return expr_bool(b, true);
    if (!given || given == &ABSENT)
        return given;
    bool over_array = given->kind < EXPR_RANGE;
    const Expr *domain =
        over_array ? expr_binary(b, EXPR_RANGE, expr_int(b, 0), expr_length(b, given)) : given;
    const Expr *variable =
        domain ? expr_fresh_variable(b, over_array ? "i" : s->name, domain->type) : NULL;
    Bound bound = {s->name, over_array ? expr_binary(b, EXPR_INDEX, given, variable) : variable,
                   r->bound};
    if (!bound.value)
        return ill_typed(r, s, "in", 1, &given);
    r->bound = &bound;
    const Expr *body = resolve(r, s->args.items[1]);
    r->bound = bound.outer;
    if (body == &ABSENT && s->kind != EXPR_ALL)
        return s->kind == EXPR_SUM ? expr_int(b, 0) : body;
    if (!body)
        return NULL;
    if (s->kind != EXPR_SUM)
        body = body == &ABSENT ? expr_bool(b, false) : formula_truth(b, body);
    const Expr *e = expr_ternary(b, s->kind, variable, domain, body);
    if (!e)
        return body ? ill_typed(r, s, syntax_operator(s->kind)->text, 1, &body) : NULL;
    return over_array && s->kind == EXPR_LATEST ? expr_binary(b, EXPR_INDEX, given, e) : e;
}

/* What a revision lacks is NULL, equals nothing else, has no bits and is never true. A choice that
 * would give it gives its other branch. */
static const Expr *without_absent(const Builder *b, ExprKind kind, unsigned count,
                                  const Expr **args) {
    const Expr *other = count == 2 && args[0] == &ABSENT ? args[1] : args[0];
    switch (kind) {
    case EXPR_NOT:
        return expr_bool(b, true);
    case EXPR_OR: {
        unsigned kept = 0;
        for (unsigned i = 0; i < count; i++)
            if (args[i] != &ABSENT)
                args[kept++] = args[i];
        return kept ? expr_make(b, kind, kept, args) : &ABSENT;
    }
    case EXPR_IMPLIES:
        return args[0] == &ABSENT ? expr_bool(b, true) : expr_unary(b, EXPR_NOT, args[0]);
    case EXPR_IF:
        return args[0] == &ABSENT || args[1] == &ABSENT ? args[2] : args[1];
    case EXPR_EQ:
    case EXPR_NE: {
        bool is_nothing = other->kind == EXPR_NULL || (other->kind == EXPR_INT && !other->value);
        return is_nothing == (kind == EXPR_EQ) ? expr_bool(b, true) : &ABSENT;
    }
    case EXPR_BIT_OR:
        return other;
    case EXPR_BIT_NOT:
        return expr_int(b, UINT64_MAX);
    default:
        return &ABSENT;
    }
}

static const Expr *resolve_operator(Resolver *r, const Syntax *s, const Expr **args) {
    unsigned count = (unsigned)s->args.count;
    bool absent = false;
    for (unsigned i = 0; i < count; i++) {
        const Syntax *arg = s->args.items[i];
        args[i] = resolve(r, arg);
        bool is_condition =
            (s->kind >= EXPR_NOT && s->kind <= EXPR_IMPLIES) || (s->kind == EXPR_IF && i == 0);
        if (is_condition && arg->kind != EXPR_NAME)
            args[i] = formula_truth(r->b, args[i]);
        if (!args[i])
            return NULL;
        absent = absent || args[i] == &ABSENT;
    }
    const Expr *e =
        absent ? without_absent(r->b, s->kind, count, args) : expr_make(r->b, s->kind, count, args);
    if (e)
        return e;
    const Operator *op = syntax_operator(s->kind);
    const char *other = s->kind == EXPR_INDEX ? "[]" : (s->kind == EXPR_BITS ? "bits" : "..");
    return ill_typed(r, s, op ? op->text : other, count, args);
}

static const Expr *resolve_compound(Resolver *r, const Syntax *s) {
    const Expr *few[INLINE_ARGS];
    const Expr **args = s->args.count < INLINE_ARGS
                            ? few
                            : ARENA_ARRAY(r->b->arena, const Expr *, s->args.count + 1);
    return s->kind == EXPR_APPLY ? resolve_apply(r, s, args) : resolve_operator(r, s, args);
}

static const Expr *resolve(Resolver *r, const Syntax *s) {
    const Builder *b = r->b;
    switch (s->kind) {
    case EXPR_BOOL:
        return expr_bool(b, s->value != 0);
    case EXPR_INT:
        return expr_int(b, s->value);
    case EXPR_REAL:
        return expr_real(b, s->real);
    case EXPR_NULL:
        return expr_null(b);
    case EXPR_THIS:
        if (!r->scope->self)
            formula_fail(r->error, s->at, "there is no `this` here");
        return r->scope->self;
    case EXPR_UNKNOWN: {
        const Type *type = type_named(b->registry, s->type_name ? s->type_name : "bool");
        return type ? expr_unknown(b, s->name, type) : lacking(r, s, s->type_name);
    }
    case EXPR_NAME:
        return resolve_name(r, s);
    case EXPR_MEMBER:
        return resolve_member(r, s);
    case EXPR_ALL:
    case EXPR_ANY:
    case EXPR_SUM:
    case EXPR_LATEST:
        return resolve_binder(r, s);
    default:
        return resolve_compound(r, s);
    }
}

const Expr *formula_resolve(const Builder *b, const Syntax *syntax, const Scope *scope,
                            FormulaError *error) {
    static const Scope EMPTY = {0};
    Resolver r = {b, scope ? scope : &EMPTY, error, NULL};
    const Expr *e = resolve(&r, syntax);
    return e == &ABSENT ? NULL : e;
}

const Expr *formula_read(const Builder *b, const char *text, const Scope *scope,
                         FormulaError *error) {
    const Syntax *syntax = formula_parse(b->arena, &text, error);
    if (syntax && *text) {
        formula_fail(error, text, "expected an operator or the end of the formula");
        return NULL;
    }
    return syntax ? formula_resolve(b, syntax, scope, error) : NULL;
}
