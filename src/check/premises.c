/* Chooses the rules that bear on a clause: those that read what it reads, and little else. A whole
 * command at once would cost the solver far more, and a minimal core is small anyway. */
#include "check/inquiry.h"
#include "model/lower.h"
#include "model/terms.h"
#include "parse/condition.h"

#include <stdlib.h>

/* A premise may read this many leaves that the clause does not. */
enum { STRANGER_LIMIT = 2, PREMISE_LIMIT = 24, STRUCTURE_LIMIT = 8 };
/* What the premises of one clause may weigh together: a node of a formula weighs 1, and one that
 * stands for a table, or for a case for each bit, weighs TABLE_WEIGHT. */
enum { WEIGHT_LIMIT = 500, TABLE_WEIGHT = 50 };

typedef struct Candidate {
    Premise premise;
    Keys demanded; /* those of its keys that come after "must" */
    size_t strangers, position;
} Candidate;

typedef VEC(Candidate) Candidates;

static void add_guards(Inquiry *q, const Expr *e) {
    if (e->kind != EXPR_AND)
        VEC_PUSH(q->b.arena, &q->guards, e);
    for (unsigned i = 0; e->kind == EXPR_AND && i < e->count; i++)
        add_guards(q, e->args[i]);
}

static void take_apart(Inquiry *q) {
    const Builder *b = &q->b;
    const Expr *e = q->clause->formula;
    for (;;) {
        if (e->kind == EXPR_IMPLIES) {
            add_guards(q, e->args[0]);
            e = e->args[1];
        } else if (e->kind == EXPR_ALL && e->args[1]->kind == EXPR_RANGE) {
            const Expr *index = index_add(b, &q->indices);
            VEC_PUSH(b->arena, &q->scope, index_within(b, index, e->args[1]));
            e = expr_substitute(b, e->args[2], e->args[0], index);
        } else {
            break;
        }
    }
    q->claim = e;
    const Expr *guard = expr_make(b, EXPR_AND, (unsigned)q->guards.count, q->guards.items);
    q->guard = formula_ground(b, guard, false, &q->indices);
    q->broken = formula_ground(b, e, true, &q->indices);
    q->kept = formula_ground(b, e, false, &q->indices);
}

/* That the structure at the end of a path is there and in force; NULL where its rules need not
 * hold, as for one that an earlier call was given. `*is_past` is set for a create info. */
static const Expr *presence(const Builder *b, const Expr *path, bool *is_past) {
    if (path->kind == EXPR_THIS || expr_is_builtin(path, BUILTIN_STORED))
        return expr_bool(b, true);
    if (expr_is_builtin(path, BUILTIN_CREATED)) {
        *is_past = true;
        bool has_one_form = path->args[0]->type->creators.count == 1 ||
                            str_equal(path->args[0]->type->name, "VkImage");
        return has_one_form ? expr_binary(b, EXPR_NE, path->args[0], expr_null(b)) : NULL;
    }
    if (path->kind != EXPR_MEMBER && path->kind != EXPR_INDEX &&
        !expr_is_builtin(path, BUILTIN_CHAINED))
        return NULL;
    const Expr *holder = path->args[0];
    const Expr *outer = presence(b, holder, is_past);
    if (path->kind == EXPR_INDEX) {
        const Expr *range = expr_binary(b, EXPR_RANGE, expr_int(b, 0), expr_length(b, holder));
        return range ? expr_binary(b, EXPR_AND, outer, index_within(b, path->args[1], range))
                     : NULL;
    }
    const Member *member = path->member;
    if (member && (holder->type->kind == TYPE_UNION || (member->pointers && !member->is_const)))
        return NULL;
    if (member && member->no_auto_validity)
        return expr_binary(b, EXPR_AND, outer, expr_apply(b, "valid", 1, &path));
    if (member && (!member->pointers || !member->optional))
        return outer;
    return expr_binary(b, EXPR_AND, outer, expr_binary(b, EXPR_NE, path, expr_null(b)));
}

static void find_structures(Inquiry *q, const Expr *e, Exprs *paths) {
    for (unsigned i = 0; i < e->count && !expr_is_binder(e); i++)
        find_structures(q, e->args[i], paths);
    if (e->kind != EXPR_MEMBER || e->args[0]->type->kind != TYPE_STRUCT ||
        e->args[0]->kind == EXPR_THIS || expr_contains(e, EXPR_UNKNOWN))
        return;
    for (size_t i = 0; i < paths->count; i++)
        if (expr_equal(paths->items[i], e->args[0]))
            return;
    if (paths->count < STRUCTURE_LIMIT)
        VEC_PUSH(q->b.arena, paths, e->args[0]);
}

static const Clauses *clauses_of(Checker *c, const Type *type) {
    Clauses *clauses = map_get(&c->clauses, type->name);
    if (clauses)
        return clauses;
    clauses = ARENA_NEW(c->arena, Clauses);
    const Builder b = {c->arena, c->registry, c->model->builder.terms};
    const Rules *rules = model_rules_of(c->model, type);
    for (size_t i = 0; i < rules->count; i++)
        clauses_add(&b, rules->items[i], clauses);
    map_put(c->arena, &c->clauses, type->name, clauses);
    return clauses;
}

/* The keys that the rules of a structure have for what `e` reads of it. */
static Keys keys_from_within(const Builder *b, const Expr *e, const Expr *path) {
    Keys keys = {0};
    keys_add(b->arena, expr_substitute(b, e, path, expr_this(b, path->type)), &keys);
    return keys;
}

static void add_structure(Inquiry *q, const Expr *whole, const Expr *path, Candidates *candidates) {
    const Builder *b = &q->b;
    bool is_past = false;
    const Expr *present = presence(b, path, &is_past);
    const Clauses *clauses = present ? clauses_of(q->c, path->type) : NULL;
    if (!clauses || clauses->count == 0)
        return;
    Keys keys = keys_from_within(b, whole, path);
    for (size_t i = 0; i < clauses->count; i++) {
        const Clause *clause = clauses->items[i];
        size_t shared = keys_shared(&clause->keys, &keys);
        if (!clause->is_formal || (is_past && !clause->is_timeless) || shared == 0 ||
            clause->keys.count - shared > (is_past ? 0 : STRANGER_LIMIT))
            continue;
        const Expr *taken = expr_substitute(b, clause->formula, expr_this(b, path->type), path);
        Candidate candidate = {.premise = {.rule = clause->rule, .path = path}};
        candidate.premise.formula = expr_binary(b, EXPR_IMPLIES, present, taken);
        keys_add(b->arena, taken, &candidate.premise.keys);
        VEC_PUSH(b->arena, candidates, candidate);
    }
}

static bool is_declared(const void *registry, const char *name, size_t length) {
    return map_get_bytes(&((const Registry *)registry)->extension_names, name, length) != NULL;
}

static bool in_full_specification(const Checker *c, const Rule *rule) {
    const char *condition = rule->source->condition;
    return !condition || condition_holds(condition, is_declared, c->registry);
}

static size_t weight_of(const Expr *e) {
    bool is_table = expr_is_builtin(e, BUILTIN_FORMAT) || expr_is_builtin(e, BUILTIN_POW2) ||
                    expr_is_builtin(e, BUILTIN_LOG2) || expr_is_builtin(e, BUILTIN_POPCOUNT) ||
                    e->kind == EXPR_BITS;
    size_t weight = is_table ? TABLE_WEIGHT : 1;
    for (unsigned i = 0; i < e->count && !expr_is_leaf(e); i++)
        weight += weight_of(e->args[i]);
    return weight;
}

static bool has_key(const Keys *keys, Key key) {
    return keys_shared(&(Keys){.items = &key, .count = 1}, keys) > 0;
}

static void admit(Inquiry *q, Premise premise, Keys *keys) {
    const Rule *rule = q->clause->rule;
    size_t weight = weight_of(premise.formula);
    if (q->weight + weight > WEIGHT_LIMIT)
        return;
    premise.always = rule_within(q->c, rule, premise.rule);
    if (!premise.always &&
        !(in_full_specification(q->c, rule) && in_full_specification(q->c, premise.rule)))
        return;
    premise.formula = formula_ground(&q->b, premise.formula, false, &q->indices);
    q->weight += weight;
    VEC_PUSH(q->b.arena, &q->premises, premise);
    for (size_t i = 0; keys && i < premise.keys.count; i++)
        if (!has_key(keys, premise.keys.items[i]))
            VEC_PUSH(q->b.arena, keys, premise.keys.items[i]);
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *x = left;
    const Candidate *y = right;
    if (x->strangers != y->strangers)
        return x->strangers < y->strangers ? -1 : 1;
    return (x->position > y->position) - (x->position < y->position);
}

/* Whether a candidate other than `self` reads a leaf, or with `demands` makes a demand of it. */
static bool others_bind(const Candidates *near, const Candidate *self, Key key, bool demands) {
    for (size_t i = 0; i < near->count; i++) {
        const Candidate *other = &near->items[i];
        if (other != self && has_key(demands ? &other->demanded : &other->premise.keys, key))
            return true;
    }
    return false;
}

/* A rule proves nothing if a leaf that nothing else binds can make its guard false, or if its
 * demand is of such leaves alone. */
static bool has_way_out(const Candidates *near, const Candidate *self, const Keys *asked) {
    bool demand_is_free = self->demanded.count > 0;
    for (size_t i = 0; i < self->premise.keys.count; i++) {
        Key key = self->premise.keys.items[i];
        bool is_demanded = has_key(&self->demanded, key);
        bool is_bound = has_key(asked, key) || others_bind(near, self, key, !is_demanded);
        if (!is_bound && !is_demanded)
            return true;
        demand_is_free = demand_is_free && !(is_demanded && is_bound);
    }
    return demand_is_free;
}

static const Expr *demand_of(const Expr *e) {
    while (e->kind == EXPR_IMPLIES || e->kind == EXPR_ALL)
        e = e->args[e->count - 1];
    return e;
}

/* First the rules that share a leaf with the clause, then those that tie their leaves together. */
static void choose(Inquiry *q, const Candidates *candidates) {
    Arena *arena = q->b.arena;
    const Keys *asked = &q->clause->keys;
    Candidates near = {0};
    for (size_t i = 0; i < candidates->count; i++) {
        Candidate candidate = candidates->items[i];
        size_t shared = keys_shared(&candidate.premise.keys, asked);
        candidate.position = i;
        candidate.strangers = candidate.premise.keys.count - shared;
        if (candidate.premise.keys.count == 0 ||
            candidate.strangers > (shared ? STRANGER_LIMIT : 1))
            continue;
        candidate.strangers += shared ? 0 : STRANGER_LIMIT;
        keys_add(arena, demand_of(candidate.premise.formula), &candidate.demanded);
        VEC_PUSH(arena, &near, candidate);
    }
    if (near.count > 0)
        qsort(near.items, near.count, sizeof(Candidate), compare_candidates);
    Keys reached = {0};
    for (size_t i = 0; i < near.count && q->premises.count < PREMISE_LIMIT; i++) {
        const Candidate *candidate = &near.items[i];
        bool is_second = candidate->strangers > STRANGER_LIMIT;
        if (is_second ? keys_shared(&candidate->premise.keys, &reached) > 0
                      : !has_way_out(&near, candidate, asked))
            admit(q, candidate->premise, is_second ? NULL : &reached);
    }
}

void inquiry_prepare(Inquiry *q, const Clauses *others) {
    take_apart(q);
    Candidates candidates = {0};
    for (size_t i = 0; i < others->count; i++) {
        const Clause *other = others->items[i];
        if (other->is_formal && !str_equal(other->rule->id, q->clause->rule->id))
            VEC_PUSH(q->b.arena, &candidates,
                     (Candidate){.premise = {other->rule, other->formula, other->keys}});
    }
    const Expr *whole = inquiry_and(q, q->guard, q->broken);
    Exprs paths = {0};
    find_structures(q, whole, &paths);
    for (size_t i = 0; i < paths.count; i++)
        add_structure(q, whole, paths.items[i], &candidates);
    choose(q, &candidates);
}

uint64_t inquiry_digest(const Inquiry *q) {
    uint64_t parts[PREMISE_LIMIT + 1] = {formula_digest(q->clause->formula)};
    for (size_t i = 0; i < q->premises.count; i++) {
        const Premise *premise = &q->premises.items[i];
        parts[i + 1] =
            formula_digest(premise->formula) + premise->always + 2 * (uint64_t)premise->rule->kind;
    }
    return hash_bytes(parts, sizeof parts);
}
