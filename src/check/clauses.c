#include "check/clauses.h"

#include "base/text.h"
#include "model/lower.h"
#include "model/terms.h"

/* "For all" is taken at no more indices than this. */
enum { INSTANCE_LIMIT = 3 };

static uint64_t mix(uint64_t digest, uint64_t more) {
    digest = (digest ^ more) * 0x9e3779b97f4a7c15;
    return digest ^ digest >> 29;
}

static uint64_t digest_of(const Expr *e, bool with_indices) {
    uint64_t digest = mix(e->kind, e->name ? str_hash(e->name) : 0);
    if (e->kind != EXPR_VARIABLE)
        digest = mix(mix(digest, (uint64_t)e->value), hash_bytes(&e->real, sizeof e->real));
    if (e->kind == EXPR_MEMBER)
        digest = mix(digest, str_hash(e->type->name));
    for (unsigned i = 0; i < e->count; i++) {
        bool is_index = (e->kind == EXPR_INDEX || expr_is_builtin(e, BUILTIN_STORED)) && i == 1;
        if (with_indices || !is_index)
            digest = mix(digest, digest_of(e->args[i], with_indices));
    }
    return digest;
}

uint64_t formula_digest(const Expr *e) {
    return digest_of(e, true);
}

static void add_key(Arena *arena, const Expr *leaf, uint64_t bits, Keys *keys) {
    uint64_t digest = digest_of(leaf, false);
    for (size_t i = 0; i < keys->count; i++)
        if (keys->items[i].leaf == digest) {
            keys->items[i].bits |= bits;
            return;
        }
    VEC_PUSH(arena, keys, (Key){digest, bits});
}

/* Effective flags go by their member, or the test of the chain would tie all their bits together.
 */
static const Expr *key_of(const Expr *e) {
    return e->kind == EXPR_IF && e->args[2]->as_written ? e->args[2] : e;
}

/* The bounds of a range are left out: they would tie together all rules about one array. */
void keys_add(Arena *arena, const Expr *e, Keys *keys) {
    if (e->kind == EXPR_RANGE || expr_is_builtin(e, BUILTIN_API))
        return;
    e = key_of(e);
    if (e->kind == EXPR_BIT_AND && e->args[1]->kind == EXPR_CONSTANT &&
        expr_is_leaf(key_of(e->args[0]))) {
        add_key(arena, key_of(e->args[0]), (uint64_t)e->args[1]->value, keys);
    } else if (expr_is_leaf(e) && !expr_is_builtin(e, BUILTIN_VALID)) {
        add_key(arena, e, UINT64_MAX, keys);
    } else {
        for (unsigned i = 0; i < e->count; i++)
            keys_add(arena, e->args[i], keys);
    }
}

size_t keys_shared(const Keys *keys, const Keys *among) {
    size_t shared = 0;
    for (size_t i = 0; i < keys->count; i++)
        for (size_t j = 0; j < among->count; j++)
            shared += keys->items[i].leaf == among->items[j].leaf &&
                      (keys->items[i].bits & among->items[j].bits);
    return shared;
}

static bool is_timeless(const Expr *e) {
    if (e->kind == EXPR_APPLY) {
        Builtin builtin = e->term->builtin;
        if (e->term->kind == TERM_STATE || e->term->kind == TERM_FACT || builtin == BUILTIN_VALID ||
            (builtin >= BUILTIN_CALLS && builtin <= BUILTIN_ORDER) || builtin == BUILTIN_STORED)
            return false;
    }
    for (unsigned i = 0; i < e->count; i++)
        if (!is_timeless(e->args[i]))
            return false;
    return true;
}

/* A 64-bit flag in a 32-bit member means flags that the formula does not name. */
static bool tests_missing_bit(const Expr *e) {
    for (unsigned i = 0; i < e->count; i++)
        if (tests_missing_bit(e->args[i]))
            return true;
    return e->kind == EXPR_BIT_AND && e->args[1]->kind == EXPR_CONSTANT &&
           e->args[1]->value > UINT32_MAX && e->args[0]->type->size == sizeof(uint32_t);
}

/* P -> (Q && R) is P -> Q and P -> R, and likewise under "for all". */
static void split(const Builder *b, const Expr *e, Exprs *parts) {
    if (e->kind == EXPR_AND) {
        for (unsigned i = 0; i < e->count; i++)
            split(b, e->args[i], parts);
        return;
    }
    if (e->kind != EXPR_IMPLIES && e->kind != EXPR_ALL) {
        VEC_PUSH(b->arena, parts, e);
        return;
    }
    size_t first = parts->count;
    const Expr *args[] = {e->args[0], e->args[1], NULL};
    split(b, e->args[e->count - 1], parts);
    for (size_t i = first; i < parts->count; i++) {
        args[e->count - 1] = parts->items[i];
        parts->items[i] = expr_with_args(b, e, args);
    }
}

void clauses_add(const Builder *b, const Rule *rule, Clauses *clauses) {
    Exprs parts = {0};
    const Expr *body = expr_lower(b, rule->body);
    if (rule->status != RULE_OPAQUE && rule->kind != RULE_HOSTSYNC && !tests_missing_bit(body))
        split(b, body, &parts);
    for (size_t i = 0; i < parts.count; i++) {
        Clause *clause = ARENA_NEW(b->arena, Clause);
        *clause = (Clause){.rule = rule,
                           .formula = parts.items[i],
                           .is_formal = !expr_contains(parts.items[i], EXPR_UNKNOWN),
                           .is_timeless = is_timeless(parts.items[i])};
        keys_add(b->arena, clause->formula, &clause->keys);
        VEC_PUSH(b->arena, clauses, clause);
    }
}

const Expr *index_add(const Builder *b, Exprs *indices) {
    static const char LETTERS[] = "ijkmn";
    const char *name = indices->count < strlen(LETTERS)
                           ? arena_strndup(b->arena, &LETTERS[indices->count], 1)
                           : arena_printf(b->arena, "i%zu", indices->count);
    VEC_PUSH(b->arena, indices, expr_variable(b, name, b->registry->integer));
    return indices->items[indices->count - 1];
}

const Expr *index_within(const Builder *b, const Expr *index, const Expr *range) {
    return expr_binary(b, EXPR_AND, expr_binary(b, EXPR_LE, range->args[0], index),
                       expr_binary(b, EXPR_LT, index, range->args[1]));
}

static const Expr *ground_quantifier(const Builder *b, const Expr *e, bool negated,
                                     Exprs *indices) {
    if ((e->kind == EXPR_ANY) != negated) {
        const Expr *index = index_add(b, indices);
        const Expr *body = expr_substitute(b, e->args[2], e->args[0], index);
        return expr_binary(b, EXPR_AND, index_within(b, index, e->args[1]),
                           formula_ground(b, body, negated, indices));
    }
    const Expr *instances[INSTANCE_LIMIT];
    unsigned count = indices->count < INSTANCE_LIMIT ? (unsigned)indices->count : INSTANCE_LIMIT;
    for (unsigned i = 0; i < (count ? count : 1); i++) {
        const Expr *index = count ? indices->items[i] : e->args[1]->args[0];
        const Expr *body = expr_substitute(b, e->args[2], e->args[0], index);
        instances[i] = expr_binary(b, EXPR_IMPLIES, index_within(b, index, e->args[1]),
                                   formula_ground(b, body, negated, indices));
    }
    return expr_make(b, EXPR_AND, count ? count : 1, instances);
}

const Expr *formula_ground(const Builder *b, const Expr *e, bool negated, Exprs *indices) {
    bool is_quantifier = e->kind == EXPR_ALL || e->kind == EXPR_ANY;
    if (is_quantifier && e->args[1]->kind == EXPR_RANGE)
        return ground_quantifier(b, e, negated, indices);
    if (is_quantifier && expr_contains(e, EXPR_RANGE))
        return expr_bool(b, true); /* a quantifier for each bit is more than the solver can do */
    if (e->kind < EXPR_NOT || e->kind > EXPR_IMPLIES || !expr_contains(e, EXPR_RANGE))
        return negated ? expr_unary(b, EXPR_NOT, e) : e;
    if (e->kind == EXPR_NOT)
        return formula_ground(b, e->args[0], !negated, indices);
    const Expr **parts = ARENA_ARRAY(b->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        parts[i] =
            formula_ground(b, e->args[i], negated != (e->kind == EXPR_IMPLIES && i == 0), indices);
    return expr_make(b, (e->kind == EXPR_AND) != negated ? EXPR_AND : EXPR_OR, e->count, parts);
}
