/* What holds of the things that a formula mentions, though no rule in hand says so. Without it the
 * solver would tell rules apart by calls that cannot be made. */
#include "check/diff_parts.h"
#include "model/terms.h"

/* The binders around a part of a formula, innermost first. */
typedef struct Enclosing {
    const Expr *binder;
    const struct Enclosing *outer;
} Enclosing;

typedef struct Walk {
    Differ *differ;
    void (*step)(const struct Walk *walk, const Enclosing *enclosing, const Expr *e);
    Era era;
    Exprs *found;
} Walk;

static void add(const Walk *walk, const Enclosing *enclosing, const Expr *fact) {
    for (; fact && enclosing; enclosing = enclosing->outer) {
        const Expr *const *args = enclosing->binder->args;
        if (expr_mentions(fact, args[0]))
            fact = expr_ternary(&walk->differ->b, EXPR_ALL, args[0], args[1], fact);
    }
    for (size_t i = 0; fact && i < walk->found->count; i++)
        if (expr_equal(walk->found->items[i], fact))
            return;
    if (fact)
        VEC_PUSH(&walk->differ->arena, walk->found, fact);
}

static const Expr *is_null(const Builder *b, const Expr *e) {
    return expr_binary(b, EXPR_EQ, e, expr_null(b));
}

static const Expr *parent_of(const Builder *b, const Expr *handle, const Type *type) {
    return expr_apply(b, "parent", 2, (const Expr *[]){handle, expr_name(b, type->name)});
}

/* An ancestor is reached through each of the nearer ones. */
static void add_ancestry(const Walk *walk, const Enclosing *enclosing, const Expr *e) {
    const Builder *b = &walk->differ->b;
    const Expr *handle = e->args[0];
    for (const Type *near = handle->type->parent; near && near != e->type; near = near->parent)
        add(walk, enclosing,
            expr_binary(b, EXPR_EQ, e, parent_of(b, parent_of(b, handle, near), e->type)));
}

/* A feature that a single extension brings is enabled only with that extension. */
static const Expr *feature_fact(const Builder *b, const Expr *e) {
    const Capability *feature =
        e->args[0]->kind == EXPR_NAME ? registry_feature(b->registry, e->args[0]->name) : NULL;
    const char *provider = feature && feature->members.count == 1
                               ? feature->members.items[0]->owner->provided_by
                               : NULL;
    const Extension *extension = provider ? registry_extension(b->registry, provider) : NULL;
    if (!extension || extension->is_version)
        return NULL;
    const Expr *name = expr_name(b, extension->name);
    return expr_binary(b, EXPR_IMPLIES, e, expr_apply(b, e->term->name, 1, &name));
}

static void add_facts_of(const Walk *walk, const Enclosing *enclosing, const Expr *e) {
    const Builder *b = &walk->differ->b;
    if (expr_is_builtin(e, BUILTIN_CHAIN)) {
        const Expr *empty = expr_binary(b, EXPR_EQ, expr_length(b, e), expr_int(b, 0));
        add(walk, enclosing,
            expr_binary(b, EXPR_EQ, is_null(b, expr_member(b, e->args[0], "pNext")), empty));
    } else if (expr_is_builtin(e, BUILTIN_CHAINED)) {
        add(walk, enclosing,
            expr_binary(b, EXPR_IMPLIES, is_null(b, expr_member(b, e->args[0], "pNext")),
                        is_null(b, e)));
    } else if (expr_is_builtin(e, BUILTIN_PARENT)) {
        add_ancestry(walk, enclosing, e);
    } else if (expr_is_builtin(e, BUILTIN_ENABLED) || expr_is_builtin(e, BUILTIN_SUPPORTED)) {
        add(walk, enclosing, feature_fact(b, e));
    } else if (e->count && !e->depth && str_equal(e->type->name, "VkBool32")) {
        add(walk, enclosing, expr_binary(b, EXPR_LE, e, expr_int(b, 1)));
    }
}

/* Only rules that can be judged from the structure itself: others speak of another time. */
static bool reads_history(const Expr *e) {
    for (unsigned i = 0; i < e->count; i++)
        if (reads_history(e->args[i]))
            return true;
    return e->kind == EXPR_APPLY &&
           (e->term->kind == TERM_STATE || e->term->builtin == BUILTIN_LAST ||
            e->term->builtin == BUILTIN_CALLS || e->term->builtin == BUILTIN_CALLED);
}

static void add_rules_of(const Walk *walk, const Enclosing *enclosing, const Expr *e) {
    if (e->kind != EXPR_MEMBER || e->args[0]->kind == EXPR_THIS)
        return;
    Differ *differ = walk->differ;
    const Expr *owner = e->args[0];
    const Bucket *bucket = map_get(&differ->bucket_names, owner->type->name);
    const Marks member = {&(Mark){str_hash(e->name), 1}, 1, 1};
    for (size_t i = 0; bucket && i < bucket->entries[walk->era].count; i++) {
        Entry *entry = bucket->entries[walk->era].items[i];
        const Meaning *meaning = meaning_of(differ, entry);
        if (entry->in_force && is_plain_rule(differ, entry) &&
            marks_include(&meaning->leaves, &member) && !reads_history(meaning->formula))
            add(walk, enclosing,
                expr_substitute(&differ->b, meaning->formula, expr_this(&differ->b, owner->type),
                                owner));
    }
}

static void visit(const Walk *walk, const Enclosing *enclosing, const Expr *e) {
    walk->step(walk, enclosing, e);
    Enclosing inner = {e, enclosing};
    for (unsigned i = 0; i < e->count; i++)
        visit(walk, expr_is_binder(e) && i == 2 ? &inner : enclosing, e->args[i]);
}

void add_facts(Differ *differ, const Expr *formula, Exprs *facts) {
    visit(&(Walk){.differ = differ, .step = add_facts_of, .found = facts}, NULL, formula);
}

void add_neighbour_rules(Differ *differ, const Expr *formula, Era era, Exprs *rules) {
    visit(&(Walk){differ, add_rules_of, era, rules}, NULL, formula);
}
