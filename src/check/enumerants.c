/* Type errors. An ill-typed sentence has no formula, so this works on the words: it finds what an
 * enumerant is tested against, and asks whether anything of that name could hold it. */
#include "check/mentions.h"
#include "model/terms.h"

/* What may stand between a name and the enumerants that it is tested against. */
static const char LINKING[] = "must be not include contain equal to either neither nor one of the "
                              "any both all only or and , have set bit flag also a at least : • "
                              "value member parameter";
static const char VERBS[] = "be include contain equal have";

typedef struct Test {
    Checker *c;
    Arena *arena;
    const Wording *wording;
    const Token *tokens;
    const Constant *constant;
} Test;

static const Constant *constant_at(const Test *t, unsigned at) {
    const Token *token = &t->tokens[at];
    return token->kind == TOKEN_NAME ? registry_constant(t->c->registry, token->text) : NULL;
}

static bool is_enumerated(const Type *type) {
    return type->kind == TYPE_ENUM || type->kind == TYPE_BITS || type->kind == TYPE_FLAGS;
}

static bool can_hold(const Type *type, const Constant *constant) {
    Expr place = {.kind = EXPR_VARIABLE, .type = type};
    Expr value = {.kind = EXPR_CONSTANT, .type = constant->type};
    return expr_comparable(&place, &value);
}

static bool set_can_hold(const TypeSet *set, const Constant *constant) {
    for (size_t i = 0; i < set->types.count; i++)
        if (is_enumerated(set->types.items[i]) && can_hold(set->types.items[i], constant))
            return true;
    return false;
}

/* The first token of the mention that ends at `last`. */
static unsigned mention_start(const Token *tokens, unsigned last) {
    while (last > 1 && token_is_selector(&tokens[last - 1])) {
        unsigned at = last - 2;
        while (at > 0 && token_among(&tokens[at], "]"))
            while (at > 0 && !token_among(&tokens[at--], "["))
                ;
        last = at;
    }
    return last;
}

/* The enumerant of `type` that ends most alike, or else a member that could hold the one given. */
static const char *likely_enumerant(const Test *t, const Type *type) {
    const Type *values = type->bits ? type->bits : type;
    const char *typed = t->constant->name;
    const char *best = NULL;
    size_t best_length = strlen("_BIT_KHR");
    for (size_t i = 0; i < values->values.count; i++) {
        const char *name = values->values.items[i]->name;
        size_t common = 0;
        while (common < strlen(name) && common < strlen(typed) &&
               name[strlen(name) - 1 - common] == typed[strlen(typed) - 1 - common])
            common++;
        if (common > best_length + 3) {
            best = name;
            best_length = common - 3;
        }
    }
    const Type *entity = t->wording->rule->entity;
    for (size_t i = 0; !best && i < entity->members.count; i++)
        if (can_hold(entity->members.items[i].type, t->constant))
            best = entity->members.items[i].name;
    return best ? arena_printf(t->arena, "; did you mean `%s`?", best) : "";
}

/* A bare name is the entity's own member unless the sentence offers another that fits. */
static bool sentence_offers(const Test *t, const char *name) {
    const Type *entity = t->wording->rule->entity;
    TypeSet set = {0};
    for (const Token *token = t->tokens; token->kind != TOKEN_END; token++) {
        if (token->kind != TOKEN_NAME)
            continue;
        const Type *type = registry_type(t->c->registry, token->text);
        const Member *member = type ? NULL : type_member(entity, token->text);
        if (member || type)
            reach_add(t->arena, &set, member ? member->type : type, REACH_CREATED);
    }
    for (size_t i = 0; i < set.types.count; i++) {
        const Member *member = type_member(set.types.items[i], name);
        if (member && can_hold(member->type, t->constant))
            return true;
    }
    return false;
}

/* Narrows "the X member of Y" down to the members of Y. */
static void apply_owner(const Test *t, Mention *m) {
    unsigned position = mention_owner(t->wording, m->end);
    if (!position)
        return;
    Mention owner = mention_at(t->c, t->arena, t->wording, position);
    Members kept = {0};
    for (size_t i = 0; i < m->members.count; i++) {
        bool owned = m->members.items[i]->owner == owner.type;
        for (size_t j = 0; j < owner.members.count; j++)
            owned = owned || m->members.items[i]->owner == owner.members.items[j]->type;
        if (owned)
            VEC_PUSH(t->arena, &kept, m->members.items[i]);
    }
    if (kept.count > 0)
        m->members = kept;
}

static void check_against(const Test *t, unsigned start) {
    Mention m = mention_at(t->c, t->arena, t->wording, start);
    apply_owner(t, &m);
    if (m.members.count == 0 || !is_enumerated(m.members.items[0]->type))
        return;
    const Member *first = m.members.items[0];
    bool is_own = m.last == start && first->owner == t->wording->rule->entity &&
                  !token_among(&t->tokens[m.end], "member parameter");
    if (can_hold(first->type, t->constant) || (is_own && sentence_offers(t, first->name)))
        return;
    for (size_t i = 1; !is_own && i < m.members.count; i++)
        if (can_hold(m.members.items[i]->type, t->constant))
            return;
    bool is_ambiguous = !is_own && m.last == start && m.members.count > 1;
    check_report(t->c, CHECK_WRONG_TYPE, SEVERITY_ERROR, t->wording->rule,
                 "`%s` is a %s, but %s`%s` is %s%s%s", t->constant->name, t->constant->type->name,
                 is_ambiguous ? "nothing called " : "",
                 tokens_text(t->arena, &t->wording->tokens, start, m.end),
                 is_ambiguous ? "of that type" : "a ", is_ambiguous ? "" : first->type->name,
                 likely_enumerant(t, first->type));
}

/* The X of "the X member of each element of Y", given Y; or Y itself. */
static unsigned head_of(const Test *t, unsigned start) {
    for (unsigned at = start; at-- > 0;)
        if (t->tokens[at].kind == TOKEN_NAME)
            return mention_owner(t->wording, at + 1) == start ? mention_start(t->tokens, at)
                                                              : start;
    return start;
}

/* "X must not be A or B". */
static void check_subject(const Test *t, unsigned at) {
    bool has_verb = false;
    while (at > 0 &&
           (token_among(&t->tokens[at - 1], LINKING) || (!has_verb && constant_at(t, at - 1)))) {
        at--;
        /* "X is A, and B is set": a comma or conjunction before the verb starts a new clause. */
        if (has_verb && token_among(&t->tokens[at], ", and or of the a"))
            return;
        has_verb = has_verb || token_among(&t->tokens[at], VERBS);
    }
    while (at > 0 && token_among(&t->tokens[at - 1], "]"))
        while (at > 0 && !token_among(&t->tokens[--at], "["))
            ;
    if (at == 0 || !has_verb || t->tokens[at - 1].kind != TOKEN_NAME)
        return;
    unsigned start = head_of(t, mention_start(t->tokens, at - 1));
    const Token *before = start > 0 ? &t->tokens[start - 1] : NULL;
    if (before && token_among(before, "of in by for from to") &&
        !(start > 1 && token_among(before - 1, "element value")))
        return;
    check_against(t, start);
}

/* "X must have been created with A": something in how X is made must be able to hold A. */
static void check_creation(const Test *t, unsigned at) {
    while (at > 0 &&
           (token_among(&t->tokens[at - 1], "the either or and , both") || constant_at(t, at - 1)))
        at--;
    if (at < 4 || !token_among(&t->tokens[at - 1], "with") ||
        !token_among(&t->tokens[at - 2], "created"))
        return;
    for (at -= 2; at > 0 && token_among(&t->tokens[at - 1], "must be not have");)
        at--;
    if (at == 0 || t->tokens[at - 1].kind != TOKEN_NAME ||
        (at > 1 && !token_among(&t->tokens[at - 2], "if , then and")))
        return;
    const Member *member = type_member(t->wording->rule->entity, t->tokens[at - 1].text);
    if (!member || member->type->kind != TYPE_HANDLE || member->type->creators.count == 0)
        return;
    TypeSet set = {0};
    reach_add(t->arena, &set, member->type, REACH_CREATED);
    if (!set_can_hold(&set, t->constant))
        check_report(t->c, CHECK_WRONG_TYPE, SEVERITY_ERROR, t->wording->rule,
                     "`%s` is a %s, and no %s is created with one", t->constant->name,
                     t->constant->type->name, member->type->name);
}

/* "A is set in X", "with A set in its X member". False where the sentence does not go on so. */
static bool check_container(const Test *t, unsigned at) {
    unsigned next = at + 1;
    while (token_among(&t->tokens[next], "bit flag must be not set included specified present"))
        next++;
    if (next == at + 1 || !token_among(&t->tokens[next], "in"))
        return false;
    for (next++; token_among(&t->tokens[next], "the its");)
        next++;
    if (t->tokens[next].kind == TOKEN_NAME)
        check_against(t, next);
    return true;
}

void check_enumerants(Checker *c, const Wording *wording) {
    Arena arena = {0};
    Test t = {c, &arena, wording, wording->tokens.items, NULL};
    for (unsigned at = 0; wording->rule->entity && at < wording->tokens.count; at++) {
        t.constant = constant_at(&t, at);
        if (!t.constant || !is_enumerated(t.constant->type))
            continue;
        bool starts_clause = token_among(&t.tokens[at + 1], "must be dynamic");
        if (!check_container(&t, at) && !starts_clause)
            check_subject(&t, at);
        check_creation(&t, at);
    }
    arena_free(&arena);
}
