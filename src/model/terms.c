/* Gives declarations their meaning in one revision. */
#include "model/terms.h"

#include "base/files.h"
#include "model/declarations.h"
#include "model/syntax.h"
#include "model/typing.h"

typedef struct Overloads {
    TermList terms;
    Declarations declarations;
} Overloads;

struct Terms {
    TermList all;
    Map overloads;
    Strings absent;
};

typedef struct Loader {
    Builder b;
    Terms *terms;
} Loader;

typedef enum Outcome { OUTCOME_DONE, OUTCOME_ABSENT, OUTCOME_FAILED } Outcome;

const TermList *terms_all(const Terms *terms) {
    return &terms->all;
}

const TermList *terms_named(const Terms *terms, const char *name) {
    const Overloads *overloads = map_get(&terms->overloads, name);
    return overloads ? &overloads->terms : NULL;
}

const Strings *terms_absent(const Terms *terms) {
    return &terms->absent;
}

static Outcome mistake(const Declaration *d, const char *at, const char *message) {
    declaration_error(d, at, message);
    return OUTCOME_FAILED;
}

static void note_absent(Loader *l, const Declaration *d, const char *name) {
    VEC_PUSH(l->b.arena, &l->terms->absent,
             arena_printf(l->b.arena, "%s:%u: %s", d->place.file, d->place.line, name));
}

static Outcome find_type(Loader *l, const Declaration *d, const TypedName *typed,
                         const Type **type) {
    *type = type_named(l->b.registry, typed->type);
    if (*type)
        return OUTCOME_DONE;
    if (typed->type[0] != 'V' && typed->type[0] != 'v')
        return mistake(d, typed->at, arena_printf(l->b.arena, "unknown type `%s`", typed->type));
    note_absent(l, d, typed->type);
    return OUTCOME_ABSENT;
}

static Outcome make_signature(Loader *l, const Declaration *d, Term *term) {
    for (size_t i = 0; i < d->parameters.count; i++) {
        const TypedName *typed = &d->parameters.items[i];
        const Type *type = NULL;
        Outcome outcome = find_type(l, d, typed, &type);
        if (outcome != OUTCOME_DONE)
            return outcome;
        Expr *parameter = expr_node(&l->b, EXPR_VARIABLE, type, 0, NULL);
        parameter->name = typed->name;
        parameter->depth = typed->is_array || (typed->is_pointer && !type_is_record(type));
        VEC_PUSH(l->b.arena, &term->parameters, parameter);
    }
    term->is_array = d->result.is_array;
    term->depth = d->result.is_array || d->result.is_pointer;
    return find_type(l, d, &d->result, &term->type);
}

static bool has_result_type(const Term *term, const Expr *e) {
    Expr result = {.kind = EXPR_APPLY, .term = term, .type = term->type, .depth = term->depth};
    if (is_record(&result) && is_record(e))
        return e->type == term->type || type_is_family(term->type);
    return expr_comparable(&result, e) && !(is_integer(&result) && is_of(e, TYPE_FLOAT));
}

static Outcome make_formula(Loader *l, const Declaration *d, const Term *term, const Syntax *syntax,
                            const Expr **result) {
    if (!syntax)
        return OUTCOME_DONE;
    Binding *bindings = ARENA_ARRAY(l->b.arena, Binding, term->parameters.count);
    for (size_t i = 0; i < term->parameters.count; i++)
        bindings[i] = (Binding){term->parameters.items[i]->name, term->parameters.items[i]};
    Strings absent = {0};
    Scope scope = {
        .bindings = bindings, .binding_count = term->parameters.count, .absent = &absent};
    FormulaError error = {0};
    const Expr *e = formula_resolve(&l->b, syntax, &scope, &error);
    for (size_t i = 0; i < absent.count; i++)
        note_absent(l, d, absent.items[i]);
    bool is_truth = term->type->kind == TYPE_BOOL && term->depth == 0;
    if (!e && !error.absent)
        return mistake(d, error.at, error.message);
    if (!e && !is_truth)
        return OUTCOME_ABSENT;
    if (is_truth)
        e = e ? formula_truth(&l->b, e) : expr_bool(&l->b, false);
    if (!e || !has_result_type(term, e))
        return mistake(d, d->result.at,
                       arena_printf(l->b.arena, "the formula of `%s` is of type %s%s", term->name,
                                    e ? e->type->name : "VkBool32", e && e->depth ? "*" : ""));
    *result = e;
    return OUTCOME_DONE;
}

static bool same_parameters(const Term *x, const Term *y) {
    if (x->parameters.count != y->parameters.count)
        return false;
    for (size_t i = 0; i < x->parameters.count; i++)
        if (x->parameters.items[i]->type != y->parameters.items[i]->type ||
            x->parameters.items[i]->depth != y->parameters.items[i]->depth)
            return false;
    return true;
}

static bool add_term(Loader *l, const Declaration *d, const Term *term) {
    Overloads *overloads = map_get(&l->terms->overloads, term->name);
    for (size_t i = 0; i < overloads->terms.count; i++) {
        const Term *other = overloads->terms.items[i];
        if (same_parameters(term, other))
            return declaration_error(d, d->at,
                                     arena_printf(l->b.arena, "`%s` is also declared at %s:%u",
                                                  term->name, other->place.file,
                                                  other->place.line));
    }
    VEC_PUSH(l->b.arena, &overloads->terms, term);
    VEC_PUSH(l->b.arena, &l->terms->all, term);
    return true;
}

static bool declare(Loader *l, Declaration *d);

/* Declares the terms that a formula may use, so that the order of the files does not matter. */
static bool declare_used(Loader *l, const Declaration *user, const Syntax *s) {
    if (!s)
        return true;
    const Overloads *overloads = s->kind == EXPR_APPLY || s->kind == EXPR_NAME
                                     ? map_get(&l->terms->overloads, s->name)
                                     : NULL;
    for (size_t i = 0; overloads && i < overloads->declarations.count; i++) {
        Declaration *d = overloads->declarations.items[i];
        if (d->parameters.count != s->args.count)
            continue;
        if (d == user && overloads->declarations.count == 1 && s->kind == EXPR_APPLY &&
            !term_builtin(s->name))
            return declaration_error(user, s->at, "a term cannot use itself");
        if (!declare(l, d))
            return false;
    }
    for (size_t i = 0; i < s->args.count; i++)
        if (!declare_used(l, user, s->args.items[i]))
            return false;
    return true;
}

static bool declare(Loader *l, Declaration *d) {
    if (d->visited)
        return true;
    d->visited = true;
    Term *term = ARENA_NEW(l->b.arena, Term);
    *term = (Term){
        .name = d->result.name, .kind = d->kind, .code = d->code, .doc = d->doc, .place = d->place};
    Outcome outcome = make_signature(l, d, term);
    if (outcome != OUTCOME_DONE)
        return outcome == OUTCOME_ABSENT;
    if (!declare_used(l, d, d->body) || !declare_used(l, d, d->plain))
        return false;
    outcome = make_formula(l, d, term, d->body, &term->body);
    if (outcome == OUTCOME_FAILED ||
        make_formula(l, d, term, d->plain, &term->plain) == OUTCOME_FAILED)
        return false;
    return (outcome == OUTCOME_ABSENT && d->kind == TERM_DEFINE) || add_term(l, d, term);
}

static const Terms *declare_all(Arena *arena, const Registry *registry, const Declarations *list) {
    Terms *terms = ARENA_NEW(arena, Terms);
    Loader loader = {{arena, registry, terms}, terms};
    for (size_t i = 0; i < list->count; i++) {
        const char *name = list->items[i]->result.name;
        Overloads *overloads = map_get(&terms->overloads, name);
        if (!overloads) {
            overloads = ARENA_NEW(arena, Overloads);
            map_put(arena, &terms->overloads, name, overloads);
        }
        VEC_PUSH(arena, &overloads->declarations, list->items[i]);
    }
    for (size_t i = 0; i < list->count; i++)
        if (!declare(&loader, list->items[i]))
            return NULL;
    return terms;
}

const Terms *terms_read(Arena *arena, const Registry *registry, const char *path,
                        const char *text) {
    Declarations list = {0};
    return declarations_parse(arena, path, text, &list) ? declare_all(arena, registry, &list)
                                                        : NULL;
}

const Terms *terms_load(Arena *arena, const Registry *registry) {
    Strings paths = {0};
    Declarations list = {0};
    if (!folder_list(arena, data_path(arena, "spec/terms"), ".terms", &paths))
        return NULL;
    for (size_t i = 0; i < paths.count; i++) {
        const char *text = file_read(arena, paths.items[i], NULL);
        if (!text || !declarations_parse(arena, paths.items[i], text, &list))
            return NULL;
    }
    return declare_all(arena, registry, &list);
}
