#include "check/givens.h"

#include "check/guess.h"
#include "model/formula.h"
#include "model/lower.h"
#include "model/terms.h"

#include <float.h>
#include <math.h>

/* A term's text depends on the values of its indices, which may be terms themselves. */
enum { NAMING_ROUNDS = 3 };

static Value integer(Wide value) {
    return (Value){.kind = VALUE_INT, .integer = value};
}

static Value truth(bool value) {
    return (Value){.kind = VALUE_BOOL, .integer = value};
}

Given *givens_find(const Givens *givens, const Expr *leaf) {
    return map_get(&givens->by_term, formula_string(givens->b->arena, leaf));
}

bool givens_describe(const Givens *givens, const Expr *path) {
    return path->kind == EXPR_THIS ||
           map_get(&givens->described_by_text, formula_string(givens->b->arena, path));
}

static bool is_own(const Expr *path) {
    while (path->kind == EXPR_MEMBER || path->kind == EXPR_INDEX ||
           expr_is_builtin(path, BUILTIN_CHAINED))
        path = path->args[0];
    return path->kind == EXPR_THIS;
}

/* A chain holds the structures that are described, and no others, unless pNext is given. */
static bool chain_is_closed(const Givens *givens, const Expr *holder) {
    const Expr *next = expr_member(givens->b, holder, "pNext");
    const Given *given = next ? givens_find(givens, next) : NULL;
    if (given)
        return given->value.integer == 0;
    return is_own(holder) || givens_describe(givens, holder);
}

/* The structure at `position` in the chain of `holder`, or NULL; and the length of the chain. */
static const Type *chain_member(const Givens *givens, const Expr *holder, Wide position,
                                Wide *length) {
    const Type *found = NULL;
    *length = 0;
    for (size_t i = 0; i < givens->described.count; i++) {
        const Expr *e = givens->described.items[i];
        if (expr_is_builtin(e, BUILTIN_CHAINED) && expr_equal(e->args[0], holder) &&
            (*length)++ == position)
            found = e->type;
    }
    return found;
}

static Value chain_value(const Givens *givens, const Expr *leaf) {
    bool through_chain = leaf->count > 0 && expr_is_builtin(leaf->args[0], BUILTIN_CHAIN);
    bool is_next = leaf->kind == EXPR_MEMBER && str_equal(leaf->name, "pNext");
    if (!through_chain && !is_next && !expr_is_builtin(leaf, BUILTIN_CHAINED))
        return (Value){0};
    const Expr *holder = through_chain ? leaf->args[0]->args[0] : leaf->args[0];
    if (!chain_is_closed(givens, holder))
        return (Value){0};
    Wide length = 0;
    const Type *type =
        chain_member(givens, holder, leaf->kind == EXPR_INDEX ? leaf->args[1]->value : -1, &length);
    if (leaf->kind == EXPR_INDEX)
        return type && type->stype ? integer(type->stype->value) : (Value){0};
    return integer(through_chain || is_next ? length : 0);
}

/* A description gives no addresses: any that differs from NULL and from the others will do. */
static Value address_of(const Givens *givens, const Expr *pointer) {
    return integer(str_hash(formula_string(givens->b->arena, pointer)) | 1);
}

Value givens_value(const Givens *givens, const Expr *leaf) {
    const Builder *b = givens->b;
    const Given *given = givens_find(givens, leaf);
    if (given)
        return given->value;
    if (expr_is_builtin(leaf, BUILTIN_API))
        return truth(registry_extension(b->registry, leaf->args[0]->name) != NULL);
    if (!expr_is_scalar(leaf) && givens_describe(givens, leaf))
        return address_of(givens, leaf);
    if (expr_is_builtin(leaf, BUILTIN_CALLED) &&
        givens_describe(givens, expr_apply(b, "last", 1, leaf->args)))
        return truth(true);
    if (expr_is_builtin(leaf, BUILTIN_VALID)) {
        Value object = givens_value(givens, leaf->args[0]);
        if (object.kind == VALUE_INT && object.integer == 0)
            return truth(false);
        return givens_describe(givens, leaf->args[0]) ? truth(true) : (Value){0};
    }
    if (leaf->kind == EXPR_MEMBER && str_equal(leaf->name, "sType") && leaf->args[0]->type->stype)
        return integer(leaf->args[0]->type->stype->value);
    return chain_value(givens, leaf);
}

static bool refuse(const char *word, const char *reason) {
    return diag_error(NOWHERE, "'%.200s': %s", word, reason);
}

/* A name that does not resolve, with the one that was probably meant. */
static bool refuse_formula(const Givens *givens, const char *word, const FormulaError *error) {
    Arena *arena = givens->b->arena;
    const Registry *registry = givens->b->registry;
    size_t length =
        strspn(error->at, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    Guess guess = {.typed = arena_strndup(arena, error->at, length)};
    guess_member(&guess, givens->self->type);
    for (size_t i = 0; error->absent && i < registry->types.count; i++)
        if (strstr(error->message, arena_printf(arena, "`%s::", registry->types.items[i]->name)))
            guess_member(&guess, registry->types.items[i]);
    guess_capability(&guess, registry);
    guess_api_name(&guess, registry);
    if (!guess.name || str_equal(guess.name, guess.typed))
        return refuse(word, error->message);
    return refuse(word, arena_printf(arena, "%s; did you mean `%s`?", error->message, guess.name));
}

/* A bare feature or limit stands for enabled() or limit() of it. */
static const Expr *capability_term(void *user, const char *name) {
    const Givens *givens = user;
    if (type_member(givens->self->type, name))
        return NULL;
    const Expr *named = expr_name(givens->b, name);
    if (registry_feature(givens->b->registry, name))
        return expr_apply(givens->b, "enabled", 1, &named);
    return expr_apply(givens->b, "limit", 1, &named);
}

static bool read_term(Givens *givens, Given *given, const char **at) {
    const Builder *b = givens->b;
    FormulaError error;
    Scope scope = {.self = givens->self, .lookup = capability_term, .user = givens};
    const Syntax *syntax = formula_parse(b->arena, at, &error);
    if (!syntax || **at != '=')
        return refuse(given->word, "expected TERM=VALUE");
    const Expr *term = formula_resolve(b, syntax, &scope, &error);
    if (!term)
        return refuse_formula(givens, given->word, &error);
    given->term = expr_lower(b, expr_as_written(b, term));
    if (!expr_is_leaf(given->term))
        return refuse(given->word,
                      arena_printf(b->arena, "this is computed, as `%.300s`: give what it reads",
                                   formula_string(b->arena, given->term)));
    if (!expr_is_scalar(given->term) && given->term->depth == 0)
        return refuse(given->word, "this is a structure: give its members");
    if (given->term->depth > 0 && given->term->member && given->term->member->pointers == 0)
        return refuse(given->word, "this is an array: give its elements");
    return true;
}

/* NULL where the term can have the value, which is converted to the term's kind. */
static const char *misfit(const Builder *b, const Expr *term, const Expr *given, Value *value) {
    const Type *type = term->type;
    bool is_switch =
        term->depth == 0 && (type->kind == TYPE_BOOL || str_equal(type->name, "VkBool32"));
    if (is_switch && value->kind != VALUE_REAL && (value->integer == 0 || value->integer == 1)) {
        value->kind = type->kind == TYPE_BOOL ? VALUE_BOOL : VALUE_INT;
        return NULL;
    }
    bool is_address = (term->depth > 0 || type->kind == TYPE_HANDLE) && given->kind == EXPR_INT;
    bool is_real = term->depth == 0 && type->kind == TYPE_FLOAT;
    if ((!is_address && !expr_comparable(term, given)) || (value->kind == VALUE_REAL && !is_real))
        return arena_printf(b->arena, "the term is a %s%s, and the value a %s", type->name,
                            term->depth ? " pointer" : "", given->type->name);
    Wide least = 0;
    Wide most = UINT64_MAX;
    bool fits = true;
    if (is_real) {
        double real = value->kind == VALUE_REAL ? value->real : (double)value->integer;
        *value = (Value){.kind = VALUE_REAL, .real = real};
        fits = type->size != sizeof(float) || fabs(real) <= FLT_MAX;
    } else if (is_address || type_range(type, &least, &most)) {
        fits = value->integer >= least && value->integer <= most;
    }
    return fits ? NULL : arena_printf(b->arena, "the value does not fit a %s", type->name);
}

static bool read_word(Givens *givens, const char *word) {
    const Builder *b = givens->b;
    Given *given = ARENA_NEW(b->arena, Given);
    given->word = word;
    /* A term holds no implication, so `->` is C's. */
    char *text = arena_strdup(b->arena, word);
    for (char *arrow = text; (arrow = strstr(arrow, "->"));) {
        arrow[0] = ' ';
        arrow[1] = '.';
    }
    const char *at = text;
    if (!read_term(givens, given, &at))
        return false;
    FormulaError error;
    const Expr *value = formula_read(b, at + 1, NULL, &error);
    if (!value)
        return refuse_formula(givens, word, &error);
    given->value = eval(b, value, NULL);
    const char *reason = given->value.kind == VALUE_UNKNOWN
                             ? "the value is no constant"
                             : misfit(b, given->term, value, &given->value);
    VEC_PUSH(b->arena, &givens->list, given);
    return !reason || refuse(word, reason);
}

static Value given_only(void *user, const Expr *leaf) {
    const Given *given = givens_find(user, leaf);
    return given ? given->value : (Value){0};
}

static bool name_terms(Givens *givens) {
    const Builder *b = givens->b;
    for (unsigned round = 0; round < NAMING_ROUNDS; round++) {
        Map named = {0};
        for (size_t i = 0; i < givens->list.count; i++) {
            Given *given = givens->list.items[i];
            const Expr *term =
                eval_leaf(b, given->term, &(Valuation){.leaf = given_only, .user = givens});
            if (!term && round + 1 == NAMING_ROUNDS)
                return refuse(given->word, "an index in it has no value");
            given->term = term ? term : given->term;
            const char *text = formula_string(b->arena, given->term);
            if (map_get(&named, text))
                return refuse(given->word, "this term is given twice");
            map_put(b->arena, &named, text, given);
        }
        givens->by_term = named;
    }
    return true;
}

static void describe(Givens *givens, const Expr *path) {
    if (givens_describe(givens, path))
        return;
    map_put(givens->b->arena, &givens->described_by_text, formula_string(givens->b->arena, path),
            path);
    VEC_PUSH(givens->b->arena, &givens->described, path);
}

/* An array whose count is not given ends with the last element that is described. */
static void extend_array(Givens *givens, const Expr *element) {
    const Builder *b = givens->b;
    const Expr *length = expr_is_array(element->args[0]) ? expr_length(b, element->args[0]) : NULL;
    if (!length || !expr_is_leaf(length) || !is_own(element))
        return;
    Given *count = givens_find(givens, length);
    if (!count) {
        count = ARENA_NEW(b->arena, Given);
        *count = (Given){.term = length, .value = integer(0)};
        VEC_PUSH(b->arena, &givens->list, count);
        map_put(b->arena, &givens->by_term, formula_string(b->arena, length), count);
    }
    if (!count->word && count->value.integer <= element->args[1]->value)
        count->value.integer = element->args[1]->value + 1;
}

static bool index_fits(const Expr *element) {
    const Member *member = element->member;
    unsigned extent = member ? member->extent[element->args[0]->kind == EXPR_INDEX] : 0;
    return element->args[1]->value >= 0 && element->args[1]->value < (extent ? extent : UINT32_MAX);
}

static bool describe_path(Givens *givens, const Given *given) {
    const Expr *e = given->term;
    if (e->depth > 0 && given->value.integer != 0)
        describe(givens, e);
    while (e->kind == EXPR_MEMBER || e->kind == EXPR_INDEX || expr_is_builtin(e, BUILTIN_CHAINED) ||
           expr_is_builtin(e, BUILTIN_CREATED) ||
           (expr_is_builtin(e, BUILTIN_VALID) && given->value.integer != 0)) {
        if (e->kind == EXPR_INDEX && !index_fits(e))
            return refuse(given->word, "an index is out of range");
        if (e->kind == EXPR_INDEX)
            extend_array(givens, e);
        e = e->args[0];
        const Given *holder = givens_find(givens, e);
        if (holder && holder->value.integer == 0)
            return refuse(given->word,
                          arena_printf(givens->b->arena, "it is read through '%s'", holder->word));
        describe(givens, e);
    }
    return true;
}

bool givens_read(Givens *givens, const Builder *b, const Type *entity, size_t count,
                 const char *const *words) {
    *givens = (Givens){.b = b, .self = expr_this(b, entity)};
    for (size_t i = 0; i < count; i++)
        if (!read_word(givens, words[i]))
            return false;
    if (!name_terms(givens))
        return false;
    for (size_t i = 0; i < count; i++)
        if (!describe_path(givens, givens->list.items[i]))
            return false;
    return true;
}
