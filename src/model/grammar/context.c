/* What a sentence has spoken of, and the words that refer back to it. */
#include "model/eval.h"
#include "model/grammar/parser.h"
#include "model/terms.h"

static bool may_be_absent(const Expr *e) {
    if (e->kind == EXPR_MEMBER)
        return e->member->pointers && e->member->optional;
    if (!expr_is_builtin(e, BUILTIN_ENCLOSING))
        return expr_is_builtin(e, BUILTIN_CHAINED);
    const Types *bases = &e->args[0]->type->extends;
    return bases->count != 1 || bases->items[0] != e->type;
}

static bool has(const Context *context, Role role, const Expr *e) {
    for (; context && context->role != ROLE_OBSCURE; context = context->earlier)
        if (context->role == role && expr_equal(context->expr, e))
            return true;
    return false;
}

const Context *context_add(Parser *p, const Context *context, Role role, const Expr *e) {
    if (e && has(context, role, e))
        return context;
    return arena_copy(p->b.arena, &(Context){role, e, NULL, context}, sizeof(Context));
}

/* A variable of a phrase's own formula is nothing that the sentence could refer to. */
static bool is_private(const Expr *e) {
    if (e->kind == EXPR_VARIABLE)
        return *e->name != '#' && *e->name != '@';
    for (unsigned i = 0; i < e->count; i++)
        if (is_private(e->args[i]))
            return true;
    return false;
}

const Context *context_mention(Parser *p, const Context *context, const Expr *e) {
    if (e->kind == EXPR_RANGE)
        return context;
    for (unsigned i = 0; i < e->count; i++)
        context = context_mention(p, context, e->args[i]);
    bool object = e->kind == EXPR_APPLY && e->type->kind == TYPE_HANDLE;
    if ((e->kind == EXPR_MEMBER || e->kind == EXPR_INDEX || may_be_absent(e) || object) &&
        !is_private(e))
        return context_add(p, context, ROLE_PART, e);
    return context;
}

const Context *context_subjects(Parser *p, const Context *context, const Meaning *m) {
    if (m->leaf)
        return context_add(p, context, ROLE_SUBJECT, m->leaf);
    for (unsigned i = 0; i < m->count; i++)
        context = context_subjects(p, context, m->parts[i]);
    return context;
}

static bool tests_presence(const Expr *e) {
    return (e->kind == EXPR_NE || e->kind == EXPR_EQ) && may_be_absent(e->args[0]) &&
           e->args[1]->kind == EXPR_NULL;
}

const Context *context_assume(Parser *p, const Context *context, const Expr *guard) {
    if (guard->kind == EXPR_NE && tests_presence(guard))
        return context_add(p, context, ROLE_PRESENT, guard->args[0]);
    if (guard->kind == EXPR_ANY)
        return context_assume(p, context, guard->args[2]);
    for (unsigned i = 0; guard->kind == EXPR_AND && i < guard->count; i++)
        context = context_assume(p, context, guard->args[i]);
    return context;
}

static bool is_tested(const Expr *e, const Expr *structure) {
    if (tests_presence(e))
        return expr_equal(e->args[0], structure);
    for (unsigned i = 0; i < e->count; i++)
        if (is_tested(e->args[i], structure))
            return true;
    return false;
}

/* Adds the optional structures whose members `e` reads, but for those that depend on its binders.
 */
static void find_optional(Parser *p, const Expr *e, Exprs *found) {
    size_t before = found->count;
    /* A branch of a choice may never be read. */
    for (unsigned i = 0; i < (e->kind == EXPR_IF ? 1 : e->count); i++)
        find_optional(p, e->args[i], found);
    if (e->kind == EXPR_MEMBER && may_be_absent(e->args[0]))
        VEC_PUSH(p->b.arena, found, e->args[0]);
    if (!expr_is_binder(e))
        return;
    size_t kept = before;
    for (size_t i = before; i < found->count; i++)
        if (!expr_mentions(found->items[i], e->args[0]))
            found->items[kept++] = found->items[i];
    found->count = kept;
}

const Expr *path_presence(Parser *p, const Context *context, const Expr *e) {
    const Builder *b = &p->b;
    bool selected = e->kind == EXPR_MEMBER || e->kind == EXPR_INDEX;
    const Expr *present = selected ? path_presence(p, context, e->args[0]) : expr_bool(b, true);
    if (!may_be_absent(e) || has(context, ROLE_PRESENT, e))
        return present;
    return logic_join(b, EXPR_AND, present, expr_binary(b, EXPR_NE, e, expr_null(b)));
}

/* `e` with zero for each member of the structure. */
static const Expr *zeroed(const Builder *b, const Expr *e, const Expr *structure) {
    if (e->kind == EXPR_MEMBER && !e->depth && !e->type->members.count &&
        expr_equal(e->args[0], structure))
        return expr_typed_int(b, e->type, 0);
    const Expr **args = ARENA_ARRAY(b->arena, const Expr *, e->count);
    for (unsigned i = 0; i < e->count; i++)
        if (!(args[i] = zeroed(b, e->args[i], structure)))
            return NULL;
    return e->count ? expr_with_args(b, e, args) : e;
}

static bool is_in_chain(const Expr *structure) {
    return expr_is_builtin(structure, BUILTIN_CHAINED) ||
           (expr_is_builtin(structure, BUILTIN_ENCLOSING) && structure->type->extends.count);
}

/* Whether `e` holds when the structure is absent. A chained structure then counts as all zero.
 * Behind a null pointer there is no handle, but nothing else can be said. */
static bool holds_if_absent(const Builder *b, const Expr *e, const Expr *structure) {
    bool tests_bits = e->kind == EXPR_EQ && e->args[0]->kind == EXPR_BIT_AND;
    if (!expr_is_builtin(structure, BUILTIN_CHAINED) && !(tests_bits && is_in_chain(structure)))
        return structure->kind == EXPR_MEMBER && e->kind == EXPR_EQ &&
               e->args[1]->kind == EXPR_NULL;
    const Expr *absent = zeroed(b, e, structure);
    return absent && value_is_true(eval(b, absent, &(Valuation){0}));
}

/* A member of a chained structure, or zero where there is none. Anything else stays as it is. */
static const Expr *or_zero(const Builder *b, const Context *context, const Expr *member,
                           Position position) {
    if (member->depth || member->type->members.count || member->type->kind == TYPE_HANDLE)
        return member;
    const Expr *structure = member->args[0];
    if (!expr_is_builtin(structure, BUILTIN_CHAINED) || has(context, ROLE_PRESENT, structure) ||
        (position == AS_DEMAND && !expr_is_builtin(structure->args[0], BUILTIN_CREATED)))
        return member;
    return expr_ternary(b, EXPR_IF, expr_binary(b, EXPR_NE, structure, expr_null(b)), member,
                        expr_typed_int(b, member->type, 0));
}

/* "Made with a T::member equal to x" compares x with zero if there was no T in the chain. */
static const Expr *member_or_zero(const Builder *b, const Context *context, const Expr *e,
                                  Position position) {
    if (e->kind != EXPR_EQ || e->args[0]->kind != EXPR_MEMBER || e->args[1]->kind != EXPR_MEMBER)
        return e;
    const Expr *left = or_zero(b, context, e->args[0], position), *right = e->args[1];
    if (left == e->args[0])
        return e;
    if (right->member == e->args[0]->member)
        right = or_zero(b, context, right, position);
    const Expr *total = expr_binary(b, EXPR_EQ, left, right);
    return total ? total : e;
}

static bool is_member_of(const Expr *e, const Expr *structure) {
    return e->kind == EXPR_MEMBER && expr_equal(e->args[0], structure);
}

/* Whether `e` asks for a bit in a member of the structure, which an absent one cannot have. */
static bool needs_bit(const Expr *e, const Expr *structure) {
    if (e->kind == EXPR_AND || e->kind == EXPR_OR) {
        unsigned count = 0;
        for (unsigned i = 0; i < e->count; i++)
            count += needs_bit(e->args[i], structure);
        return e->kind == EXPR_AND ? count > 0 : count == e->count;
    }
    /* `member & bits == bits` asks for all of them. */
    if (e->kind == EXPR_EQ && e->args[0]->kind == EXPR_BIT_AND)
        return is_member_of(e->args[0]->args[0], structure) &&
               expr_equal(e->args[0]->args[1], e->args[1]);
    /* What an object was created without counts as zero. */
    if (e->kind == EXPR_NE && is_member_of(e->args[0], structure) && structure->count == 2 &&
        expr_is_builtin(structure->args[0], BUILTIN_CREATED))
        return e->args[1]->kind == EXPR_CONSTANT && e->args[1]->constant->value == 0;
    if (e->kind != EXPR_NE || e->args[0]->kind != EXPR_BIT_AND || e->args[1]->kind != EXPR_INT ||
        e->args[1]->value != 0)
        return false;
    const Expr *const *masks = e->args[0]->args;
    return is_member_of(masks[0], structure) || is_member_of(masks[1], structure);
}

/* Joins to `so_far` what the `presumed` phrases ask of each object or call that `e` reads,
 * unless the whole clause is about that. */
static const Expr *add_presumed(Parser *p, const Expr *whole, const Expr *e, const Expr *so_far) {
    bool reads =
        e->kind == EXPR_MEMBER || (e->kind == EXPR_APPLY && !expr_is_builtin(e, BUILTIN_VALID));
    for (unsigned i = 0; i < (e->kind == EXPR_IF ? 1 : e->count); i++) {
        const Expr *object = e->args[i];
        so_far = add_presumed(p, whole, object, so_far);
        if (!reads || object->kind != EXPR_APPLY ||
            (object->type->kind != TYPE_HANDLE && object->type->kind != TYPE_COMMAND))
            continue;
        EACH_READING (r, parse(p, CATEGORY_PRESUMED, (Site){.subject = object}))
            if (!expr_mentions(whole, r->meaning->leaf))
                so_far = logic_join(&p->b, EXPR_AND, so_far, r->meaning->leaf);
    }
    return so_far;
}

const Expr *presume(Parser *p, const Expr *e, Position position) {
    const Expr *presumed = e ? add_presumed(p, e, e, expr_bool(&p->b, true)) : NULL;
    if (!presumed || presumed->kind == EXPR_BOOL)
        return e;
    return position == AS_DEMAND ? logic_implies(&p->b, presumed, e)
                                 : logic_join(&p->b, EXPR_AND, presumed, e);
}

/* Whether `e` has parts that stand alone, as the demands on the items of a list do, and one of them
 * does not read the structure. Its absence must then leave that part in force. */
static bool reads_in_part(const Expr *e, const Expr *structure, Position position) {
    if (e->kind != (position == AS_DEMAND ? EXPR_AND : EXPR_OR))
        return false;
    for (unsigned i = 0; i < e->count; i++)
        if (!expr_mentions(e->args[i], structure))
            return true;
    return false;
}

static const Expr *presuppose_parts(Parser *p, const Context *context, const Expr *e,
                                    Position position) {
    const Expr *joined = presuppose(p, context, e->args[0], position);
    for (unsigned i = 1; i < e->count; i++)
        joined = logic_join(&p->b, e->kind, joined, presuppose(p, context, e->args[i], position));
    return joined;
}

const Expr *presuppose(Parser *p, const Context *context, const Expr *e, Position position) {
    const Builder *b = &p->b;
    if (!e)
        return NULL;
    e = member_or_zero(b, context, e, position);
    Exprs found = {0};
    find_optional(p, e, &found);
    const Expr *present = NULL;
    bool apart = false;
    for (size_t i = 0; i < found.count; i++) {
        const Expr *structure = found.items[i];
        if (has(context, ROLE_PRESENT, structure))
            continue;
        if (is_tested(e, structure)) {
            context = context_add(p, context, ROLE_PRESENT, structure);
            continue;
        }
        if (reads_in_part(e, structure, position)) {
            apart = true;
            continue;
        }
        const Expr *test = expr_binary(b, EXPR_NE, structure, expr_null(b));
        if (position == AS_DEMAND && is_in_chain(structure) && needs_bit(e, structure))
            e = logic_join(b, EXPR_AND, test, e);
        else
            present = present ? logic_join(b, EXPR_AND, present, test) : test;
        context = context_add(p, context, ROLE_PRESENT, structure);
    }
    if (apart)
        e = presuppose_parts(p, context, e, position);
    else if (e->kind == EXPR_ALL || e->kind == EXPR_ANY)
        e = expr_ternary(
            b, e->kind, e->args[0], e->args[1],
            presuppose(p, context, e->args[2], e->kind == EXPR_ALL ? position : AS_SUBJECT));
    if (!present)
        return e;
    if (position != AS_DEMAND && present->kind == EXPR_NE &&
        holds_if_absent(b, e, present->args[0]))
        return logic_join(b, EXPR_OR, logic_not(b, present), e);
    return position == AS_DEMAND ? logic_implies(b, present, e)
                                 : logic_join(b, EXPR_AND, present, e);
}

static const Expr *only_member(const Parser *p, const Expr *base, const Type *type, bool *several) {
    const Expr *found = NULL;
    for (size_t i = 0; base && i < base->type->members.count; i++) {
        const Member *member = &base->type->members.items[i];
        if (member->type != type || member->len || member->extent[0] ||
            (member->pointers && type->kind != TYPE_STRUCT))
            continue;
        *several |= found != NULL;
        found = expr_member(&p->b, base, member->name);
    }
    return found;
}

const Expr *context_only(const Parser *p, const Context *context, const Type *type) {
    if (!type)
        return NULL;
    if (p->self && p->self->type == type)
        return p->self;
    bool several = false;
    const Expr *found = NULL;
    Filter filter = {FAMILY_NAMED, type};
    for (; context; context = context->earlier) {
        if (context->role == ROLE_OBSCURE) {
            /* The words not understood may have brought in another. */
            if (context->label && strstr(context->label, type->name))
                return NULL;
        } else if (filter_accepts(p->b.registry, filter, context->expr)) {
            several |= found && !expr_equal(found, context->expr);
            found = context->expr;
        }
    }
    if (!found)
        found = only_member(p, p->self, type, &several);
    return several ? NULL : found;
}

static const Reading *referents(Parser *p, Site site, bool topics_only) {
    Reading *out = NULL;
    for (const Context *c = site.context; c && c->role != ROLE_OBSCURE; c = c->earlier) {
        bool topic = c->role == ROLE_SUBJECT || c->role == ROLE_FOCUS;
        if (topic || (!topics_only && c->role == ROLE_PART))
            reading_add(p, &out,
                        (Reading){.end = site.at, .meaning = meaning_leaf(&p->b, c->expr)});
    }
    return out;
}

/* topic = nothing: each subject or focus so far */
const Reading *rule_topic(Parser *p, Site site) {
    return referents(p, site, true);
}

/* mention = nothing: everything named so far */
const Reading *rule_mention(Parser *p, Site site) {
    return referents(p, site, false);
}

/* namesake = NAME, for a member of that name that was named before: "that imageView" */
const Reading *rule_namesake(Parser *p, Site site) {
    const Token *token = &p->tokens.items[site.at];
    Reading *out = NULL;
    EACH_READING (r, token->kind == TOKEN_NAME ? referents(p, site, false) : NULL) {
        const Expr *e = r->meaning->leaf;
        if (e->kind == EXPR_MEMBER && str_equal(e->member->name, token->text))
            reading_add(p, &out, (Reading){.end = site.at + 1, .meaning = r->meaning});
    }
    return out;
}

/* The subjects so far, or those of the type that `site` names, if there are just two. */
static const Reading *two_subjects(Parser *p, Site site, Force force) {
    Filter filter = {FAMILY_ANY, NULL};
    if (site.subject && site.subject->kind == EXPR_NAME)
        filter = (Filter){FAMILY_NAMED, site.subject->type};
    const Meaning *parts[2];
    unsigned count = 0;
    EACH_READING (r, referents(p, site, true)) {
        if (!filter_accepts(p->b.registry, filter, r->meaning->leaf))
            continue;
        if (count == 2)
            return NULL;
        parts[1 - count++] = r->meaning;
    }
    Reading *out = NULL;
    if (count == 2)
        reading_add(p, &out,
                    (Reading){.end = site.at, .meaning = meaning_list(&p->b, force, 2, parts)});
    return out;
}

/* both = nothing: "A and B", for the two subjects so far */
const Reading *rule_both(Parser *p, Site site) {
    return two_subjects(p, site, FORCE_BOTH);
}

/* either = nothing: "any of A and B" */
const Reading *rule_either(Parser *p, Site site) {
    return two_subjects(p, site, FORCE_ANY);
}

static const Expr *bit_at(Parser *p, unsigned at) {
    const Reading *r = rule_constant(p, (Site){.at = at});
    bool bit = r && filter_accepts(p->b.registry, (Filter){FAMILY_BIT, NULL}, r->meaning->leaf);
    return bit ? r->meaning->leaf : NULL;
}

/* listed_bits = nothing: the union of the latest list of bits, from which "the other flag" comes */
const Reading *rule_listed_bits(Parser *p, Site site) {
    unsigned at = site.at;
    while (at && !bit_at(p, at - 1))
        at--;
    const Expr *mask = NULL;
    for (; at; at--) {
        const Expr *bit = bit_at(p, at - 1);
        if (bit && !(mask = mask ? expr_binary(&p->b, EXPR_BIT_OR, bit, mask) : bit))
            return NULL;
        if (!bit && !is(p, at - 1, ",") && !is(p, at - 1, "or") && !is(p, at - 1, "and"))
            break;
    }
    Reading *out = NULL;
    reading_add(p, &out, (Reading){.end = site.at, .meaning = meaning_leaf(&p->b, mask)});
    return out;
}

/* next_member = nothing: the member of the entity that is the subject of the next "must" */
const Reading *rule_next_member(Parser *p, Site site) {
    unsigned at = site.at;
    while (at < p->tokens.count && !is(p, at + 1, "must"))
        at++;
    const Token *name = &p->tokens.items[at];
    if (name->kind != TOKEN_NAME || !p->self || !type_member(p->self->type, name->text))
        return NULL;
    Reading *out = NULL;
    reading_add(p, &out,
                (Reading){.end = site.at,
                          .meaning = meaning_leaf(&p->b, expr_member(&p->b, p->self, name->text))});
    return out;
}
