/* Each revision has a registry of its own. An old formula is carried over to the new one by its
 * names and their aliases, so that both can be put to one solver and one evaluator. */
#include "check/diff_parts.h"
#include "model/formula.h"
#include "model/lower.h"
#include "model/terms.h"

typedef struct Bound {
    const Expr *old, *new;
    const struct Bound *outer;
} Bound;

typedef struct Carrier {
    Differ *differ;
    const Builder *b;
    const Bound *bound;
    const char *revalued;
} Carrier;

static const Type *current_type(const Differ *differ, const Type *type) {
    const Registry *old = differ->revisions[ERA_OLD]->model->registry, *new = differ->b.registry;
    if (type == old->boolean)
        return new->boolean;
    if (type == old->integer)
        return new->integer;
    if (type == old->real)
        return new->real;
    return registry_type(new, current_entity_name(differ, type->name));
}

const Member *current_member(const Differ *differ, const Member *member) {
    const Type *old = member->owner, *new = current_type(differ, old);
    const Member *named = new ? type_member(new, member->name) : NULL;
    if (named || !new || new->members.count != old->members.count)
        return named;
    const Member *placed = &new->members.items[member - old->members.items];
    bool renamed = !type_member(old, placed->name) && placed->pointers == member->pointers &&
                   member->type && placed->type == current_type(differ, member->type);
    return renamed ? placed : NULL;
}

/* The old rule meant the old value, should the name have lost it. */
static const Expr *carry_constant(Carrier *c, const Expr *e) {
    const Constant *now = registry_constant(c->b->registry, current_name(c->differ, e->name));
    if (now && now->value == e->constant->value && now->real == e->constant->real)
        return expr_constant(c->b, now);
    if (!now)
        return NULL;
    c->revalued = arena_printf(c->b->arena, "%s has another value", e->name);
    return e->type->kind == TYPE_FLOAT ? expr_real(c->b, e->real)
                                       : expr_typed_int(c->b, now->type, e->value);
}

static const Capability *capability_named(const Registry *registry, const char *name) {
    const Capability *feature = registry_feature(registry, name);
    return feature ? feature : registry_property(registry, name);
}

/* A feature or limit goes by its structure, since a later one may have taken over its bare name. */
static const Expr *carry_name(Carrier *c, const Expr *e) {
    const Registry *old = c->differ->revisions[ERA_OLD]->model->registry;
    const Capability *was = capability_named(old, e->name), *now = NULL;
    for (size_t i = 0; was && !now && i < was->members.count; i++) {
        const Member *member = was->members.items[i];
        const char *owner = current_entity_name(c->differ, member->owner->name);
        now = capability_named(c->b->registry,
                               arena_printf(c->b->arena, "%s::%s", owner, member->name));
    }
    return expr_name(c->b, now ? now->name : current_name(c->differ, e->name));
}

static const Expr *carry(Carrier *c, const Expr *e);

static const Expr *carry_binder(Carrier *c, const Expr *e) {
    const Expr *domain = carry(c, e->args[1]);
    if (!domain)
        return NULL;
    Bound bound = {e->args[0], expr_fresh_variable(c->b, e->args[0]->name, domain->type), c->bound};
    c->bound = &bound;
    const Expr *body = carry(c, e->args[2]);
    c->bound = bound.outer;
    return expr_ternary(c->b, e->kind, bound.new, domain, body);
}

static const Expr *carry_compound(Carrier *c, const Expr *e) {
    const Expr **args = ARENA_ARRAY(c->b->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++) {
        args[i] = carry(c, e->args[i]);
        if (!args[i])
            return NULL;
    }
    if (e->kind == EXPR_MEMBER) {
        const Member *member = current_member(c->differ, e->member);
        return expr_member(c->b, args[0], member ? member->name : e->member->name);
    }
    if (expr_is_builtin(e, BUILTIN_SIZEOF) && e->args[0]->type->size != args[0]->type->size) {
        c->revalued = arena_printf(c->b->arena, "%s has another size", e->args[0]->name);
        return expr_int(c->b, (Wide)e->args[0]->type->size);
    }
    return e->kind == EXPR_APPLY ? expr_apply(c->b, e->term->name, e->count, args)
                                 : expr_make(c->b, e->kind, e->count, args);
}

static const Expr *carry(Carrier *c, const Expr *e) {
    switch (e->kind) {
    case EXPR_BOOL:
    case EXPR_INT:
        return expr_typed_int(c->b, current_type(c->differ, e->type), e->value);
    case EXPR_REAL:
        return expr_real(c->b, e->real);
    case EXPR_NULL:
        return expr_null(c->b);
    case EXPR_CONSTANT:
        return carry_constant(c, e);
    case EXPR_NAME:
        return carry_name(c, e);
    case EXPR_THIS:
        return expr_this(c->b, current_type(c->differ, e->type));
    case EXPR_UNKNOWN:
        return expr_unknown(c->b, e->name, current_type(c->differ, e->type));
    case EXPR_VARIABLE:
        for (const Bound *bound = c->bound; bound; bound = bound->outer)
            if (expr_equal(bound->old, e))
                return bound->new;
        return NULL;
    default:
        return expr_is_binder(e) ? carry_binder(c, e) : carry_compound(c, e);
    }
}

static void add_leaves(Arena *arena, const Expr *e, Marks *leaves) {
    bool named = e->kind == EXPR_MEMBER || e->kind == EXPR_NAME || e->kind == EXPR_UNKNOWN ||
                 (e->kind == EXPR_APPLY && e->term->kind != TERM_BUILTIN);
    if (named) {
        Mark mark = {str_hash(e->name), 1};
        size_t i = 0;
        while (i < leaves->count && leaves->items[i].hash != mark.hash)
            i++;
        if (i == leaves->count)
            VEC_PUSH(arena, leaves, mark);
    }
    for (unsigned i = 0; i < e->count; i++)
        add_leaves(arena, e->args[i], leaves);
}

static unsigned nesting_of(const Expr *e) {
    unsigned deepest = 0;
    for (unsigned i = 0; i < e->count; i++) {
        unsigned nesting = nesting_of(e->args[i]);
        deepest = nesting > deepest ? nesting : deepest;
    }
    return deepest + expr_is_binder(e);
}

/* Promotion may declare a feature or limit anew, in a structure that is no alias of the old one. */
static const Expr *promoted_capability(const Builder *b, const Expr *e) {
    const char *bare = strstr(e->name, "::");
    const Capability *capability = bare ? capability_named(b->registry, e->name) : NULL;
    const char *provider = capability ? capability->members.items[0]->owner->provided_by : NULL;
    const Extension *extension = provider ? registry_extension(b->registry, provider) : NULL;
    return extension && extension->promoted_to ? expr_name(b, bare + strlen("::")) : e;
}

/* Puts in what the command alone decides, such as its bind point: a common rule then reads like
 * the one that it replaced, and unlike itself under a command of another kind. */
static const Expr *fold(const Builder *b, const Expr *e) {
    if (e->kind == EXPR_NAME)
        return promoted_capability(b, e);
    if (e->kind == EXPR_APPLY && e->count == 1 && e->args[0]->kind == EXPR_THIS &&
        expr_is_scalar(e)) {
        const Expr *value = value_expr(b, e->type, 0, eval(b, e, &(Valuation){0}));
        return value ? value : e;
    }
    const Expr **args = NULL;
    for (unsigned i = 0; i < e->count; i++) {
        const Expr *arg = fold(b, e->args[i]);
        if (arg != e->args[i] && !args)
            args = arena_copy(b->arena, e->args, e->count * sizeof(const Expr *));
        if (args)
            args[i] = arg;
    }
    return args ? expr_with_args(b, e, args) : e;
}

const Meaning *meaning_of(Differ *differ, Entry *entry) {
    if (entry->meaning)
        return entry->meaning;
    Meaning *meaning = entry->meaning = ARENA_NEW(&differ->arena, Meaning);

    Carrier carrier = {.differ = differ, .b = &differ->b};
    const Expr *body = entry->rule->body;
    meaning->formula = entry->era == ERA_OLD ? carry(&carrier, body) : body;
    meaning->revalued = carrier.revalued;
    if (meaning->formula) {
        meaning->formula = fold(&differ->b, with_shared_unknowns(differ, meaning->formula));
        Arena scratch = {0};
        Builder b = {&scratch, differ->b.registry, differ->b.terms};
        const Expr *lowered = expr_lower(&b, meaning->formula);
        meaning->nesting = nesting_of(lowered);
        add_leaves(&differ->arena, lowered, &meaning->leaves);
        marks_sort(&meaning->leaves);
        arena_free(&scratch);
    }
    return meaning;
}

bool is_plain_rule(Differ *differ, Entry *entry) {
    return entry->rule->status == RULE_FORMAL && meaning_of(differ, entry)->formula &&
           meaning_of(differ, entry)->nesting <= 1;
}

const Expr *current_condition(Differ *differ, const Entry *entry) {
    const Expr *condition = entry->rule->condition;
    return entry->era == ERA_OLD ? carry(&(Carrier){.differ = differ, .b = &differ->b}, condition)
                                 : condition;
}

const Member *member_of_type(const Type *outer, const Type *inner) {
    const Member *found = NULL;
    for (size_t i = 0; outer && inner && i < outer->members.count; i++) {
        if (outer->members.items[i].type != inner)
            continue;
        if (found)
            return NULL;
        found = &outer->members.items[i];
    }
    return found;
}

const Expr *lift_formula(Differ *differ, const Expr *formula, const Type *inner,
                         const Type *outer) {
    const Builder *b = &differ->b;
    const Member *member = member_of_type(outer, inner);
    const Expr *path = member ? expr_member(b, expr_this(b, outer), member->name) : NULL;
    if (!path || !formula)
        return NULL;
    const Expr *lifted = NULL, *self = expr_this(b, inner);
    if (expr_is_array(path)) {
        const Expr *range = expr_binary(b, EXPR_RANGE, expr_int(b, 0), expr_length(b, path));
        const Expr *i = range ? expr_fresh_variable(b, "i", range->type) : NULL;
        lifted = expr_substitute(b, formula, self, expr_binary(b, EXPR_INDEX, path, i));
        lifted = expr_ternary(b, EXPR_ALL, i, range, lifted);
    } else {
        lifted = expr_substitute(b, formula, self, path);
    }
    if (!member->optional || !member->pointers)
        return lifted;
    return expr_binary(b, EXPR_IMPLIES, expr_binary(b, EXPR_NE, path, expr_null(b)), lifted);
}
