/* What a name in a sentence stands for. */
#include "model/grammar/parser.h"

static bool is_name(const Parser *p, unsigned at) {
    return p->tokens.items[at].kind == TOKEN_NAME;
}

static const char *text_at(const Parser *p, unsigned at) {
    return p->tokens.items[at].text;
}

static bool selects(const Parser *p, unsigned at) {
    const Token *token = &p->tokens.items[at];
    if (token->kind != TOKEN_SYMBOL || !is_name(p, at + 1))
        return false;
    /* Several rules have one colon for two. */
    return is(p, at, ".") || is(p, at, "->") || is(p, at, "::") ||
           (is(p, at, ":") && token->end == token[1].start);
}

static bool is_record(const Expr *e) {
    return e && e->type && e->kind != EXPR_NAME && e->type->members.count;
}

static const Expr *apply(const Parser *p, const char *term, const Expr *x, const Expr *y) {
    return x ? expr_apply(&p->b, term, y ? 2 : 1, (const Expr *[]){x, y}) : NULL;
}

static bool extends(const Type *structure, const Type *base) {
    for (size_t i = 0; i < structure->extends.count; i++)
        if (structure->extends.items[i] == base)
            return true;
    return false;
}

static const Expr *member_of(const Parser *p, const Expr *base, const char *name) {
    return base && is_record(base) && type_member(base->type, name) ? expr_member(&p->b, base, name)
                                                                    : NULL;
}

/* The structure of a type that `base` is, has in its chain, or was created from. */
static const Expr *structure_at(const Parser *p, const Expr *base, const Type *type) {
    if (!base || !base->type || base->kind == EXPR_NAME)
        return NULL;
    if (base->type == type)
        return base;
    if (extends(type, base->type))
        return apply(p, "chained", base, expr_name(&p->b, type->name));
    if (base->type->kind != TYPE_HANDLE || base->depth)
        return NULL;
    const Expr *name = expr_name(&p->b, type->name);
    for (size_t i = 0; i < base->type->creators.count; i++) {
        const Type *creator = base->type->creators.items[i];
        for (size_t k = 0; k < creator->members.count; k++) {
            const Member *info = &creator->members.items[k];
            if (!info->is_const || !info->type->stype)
                continue;
            if (info->type == type)
                return apply(p, "created", base, name);
            if (extends(type, info->type))
                return apply(p, "chained",
                             apply(p, "created", base, expr_name(&p->b, info->type->name)), name);
        }
    }
    return NULL;
}

static void add_path(Parser *p, Reading **out, Site site, const Expr *e);

static void add_element(Parser *p, Reading **out, Site site, const Expr *array) {
    const Builder *b = &p->b;
    unsigned at = site.at + 1;
    const Reading *indices = parse(p, CATEGORY_SINGLE, (Site){.at = at, .context = site.context});
    EACH_READING (r, indices)
        if (is(p, r->end, "]") && r->meaning->leaf)
            add_path(p, out, site_at(site, r->end + 1),
                     expr_binary(b, EXPR_INDEX, array, r->meaning->leaf));
    bool lettered = !indices && is_name(p, at) && !text_at(p, at)[1];
    if (is(p, at + lettered, "]")) {
        /* An index that nothing introduced stands for every element: see scope_close. */
        const char *name = arena_printf(b->arena, "@%s", text_at(p, at));
        add_path(p, out, site_at(site, at + lettered + 1),
                 expr_binary(b, EXPR_INDEX, array, expr_variable(b, name, b->registry->integer)));
    }
}

/* path = {("." | "->" | "::") NAME | "[" sum "]"} */
static void add_path(Parser *p, Reading **out, Site site, const Expr *e) {
    for (; e && selects(p, site.at); site.at += 2)
        e = member_of(p, e, text_at(p, site.at + 1));
    if (e && e->depth && is(p, site.at, "["))
        add_element(p, out, site, e);
    else
        reading_add(p, out, (Reading){.end = site.at, .meaning = meaning_leaf(&p->b, e)});
}

static const Expr *feature(const Parser *p, const char *name) {
    const Capability *found = registry_feature(p->b.registry, name);
    return found ? expr_name(&p->b, found->name) : NULL;
}

static const Expr *capability(const Parser *p, const char *name) {
    const Capability *found = registry_property(p->b.registry, name);
    return found ? apply(p, "limit", expr_name(&p->b, found->name), NULL) : feature(p, name);
}

/* The places where the structure in `Type::member` may be, the nearest first. */
typedef enum Reach {
    REACH_SELF,
    REACH_MENTIONED,
    REACH_FOCUS,
    REACH_CHAIN,
    REACH_MEMBER,
    REACH_DEVICE,
    REACH_PHRASE,
    REACH_ENCLOSING,
    REACH_MENTIONED_OWNER,
    REACH_MEMBER_OWNER,
    REACHES
} Reach;

/* Where the member's name stands in `Type::member`, or in `member of Type`, at the type. */
static unsigned member_position(const Parser *p, unsigned type_position) {
    if (selects(p, type_position + 1))
        return type_position + 2;
    while (!is_name(p, --type_position))
        continue;
    return type_position;
}

static void add_selected(Parser *p, Reading **out, Site site, const Expr *e) {
    add_path(p, out, site_at(site, site.at + (selects(p, site.at + 1) ? 3 : 1)), e);
}

static void add_member(Parser *p, Reading **out, Site site, const Expr *structure) {
    add_selected(p, out, site, member_of(p, structure, text_at(p, member_position(p, site.at))));
}

static void reach_context(Parser *p, Reading **out, Site site, const Type *type, Reach reach) {
    for (const Context *c = site.context; c && c->role != ROLE_OBSCURE; c = c->earlier) {
        bool focus = c->role == ROLE_FOCUS || c->role == ROLE_SOURCE;
        if (reach == REACH_MENTIONED ? c->expr->type == type : reach != REACH_FOCUS || focus)
            add_member(p, out, site, structure_at(p, c->expr, type));
    }
}

static void reach_members(Parser *p, Reading **out, Site site, const Type *type, Reach reach) {
    for (size_t i = 0; p->self && i < p->self->type->members.count; i++) {
        const Member *member = &p->self->type->members.items[i];
        if (member->len || (reach != REACH_MEMBER_OWNER && member->type != type))
            continue;
        const Expr *e = expr_member(&p->b, p->self, member->name);
        /* A base pipeline or an old swapchain is not the object that the sentence is about. */
        if (member->type->kind != TYPE_HANDLE || !structure_at(p, e, p->self->type))
            add_member(p, out, site, structure_at(p, e, type));
    }
}

/* The structure that `this` extends, or a neighbour in the same chain. */
static const Expr *enclosing(const Parser *p, const Type *type) {
    const Type *own = p->self ? p->self->type : NULL;
    bool related = own && extends(own, type);
    for (size_t i = 0; own && !related && i < own->extends.count; i++)
        related = extends(type, own->extends.items[i]);
    for (size_t i = 0; own && !related && i < type->members.count; i++)
        related = type->members.items[i].type == own;
    return related ? apply(p, "enclosing", p->self, expr_name(&p->b, type->name)) : NULL;
}

static void reach_structure(Parser *p, Reading **out, Site site, const Type *type, Reach reach) {
    switch (reach) {
    case REACH_SELF:
        add_member(p, out, site, p->self && p->self->type == type ? p->self : NULL);
        break;
    case REACH_CHAIN:
        add_member(p, out, site, structure_at(p, p->self, type));
        break;
    case REACH_MEMBER:
    case REACH_MEMBER_OWNER:
        reach_members(p, out, site, type, reach);
        break;
    case REACH_DEVICE:
        add_selected(p, out, site,
                     capability(p, arena_printf(p->b.arena, "%s::%s", type->name,
                                                text_at(p, member_position(p, site.at)))));
        break;
    case REACH_PHRASE: {
        const Reading *r = only_reading(parse(p, CATEGORY_STRUCTURE, site), site.at + 1);
        add_member(p, out, site, r ? r->meaning->leaf : NULL);
    } break;
    case REACH_ENCLOSING:
        add_member(p, out, site, enclosing(p, type));
        break;
    default:
        reach_context(p, out, site, type, reach);
    }
}

/* Whether words that are not understood hold the name, and so may have given it a meaning. */
static bool is_obscured(const Context *context, const char *name) {
    size_t length = strlen(name);
    for (; context; context = context->earlier)
        for (const char *at = context->role == ROLE_OBSCURE ? context->label : NULL;
             at && (at = strstr(at, name)); at++)
            if (at[-1] == ' ' && at[length] == ' ')
                return true;
    return false;
}

static const Reading *qualified_name(Parser *p, Site site, const Type *type) {
    Reading *out = NULL;
    bool obscured = is_obscured(site.context, type->name);
    for (Reach reach = 0; !out && reach < REACHES; reach++)
        if (!obscured || reach == REACH_DEVICE)
            reach_structure(p, &out, site, type, reach);
    return out;
}

/* Adds the name as a member of each structure in the context that has one of `roles`. */
static void add_context_members(Parser *p, Reading **out, Site site, unsigned roles) {
    for (const Context *c = site.context; c && c->role != ROLE_OBSCURE; c = c->earlier)
        if (roles & 1u << c->role && (c->role == ROLE_SOURCE || c->expr->kind != EXPR_THIS))
            add_path(p, out, site_at(site, site.at + 1),
                     member_of(p, c->expr, text_at(p, site.at)));
}

static const Reading *device_name(Parser *p, Site site) {
    const char *name = text_at(p, site.at);
    const Expr *e = capability(p, name);
    if (!e && registry_extension(p->b.registry, name))
        e = expr_name(&p->b, name);
    Reading *out = NULL;
    add_path(p, &out, site_at(site, site.at + 1), e);
    return out;
}

/* In "the a or b member of X", `a` is a member of X too, whatever else it could mean. */
static bool heads_member_list(const Parser *p, unsigned at) {
    if (!at || !is(p, at - 1, "the") || (!is(p, at + 1, "or") && !is(p, at + 1, "and")))
        return false;
    return is_name(p, at + 2) && after(p, at + 3, "member of");
}

/* A letter that was an index before, as in "if pNames[i] is ..., the count must exceed i". */
static const Expr *earlier_index(Site site, const char *letter) {
    for (const Context *c = site.context; !letter[1] && c && c->role != ROLE_OBSCURE;
         c = c->earlier) {
        const Expr *index = c->expr->kind == EXPR_INDEX ? c->expr->args[1] : NULL;
        if (index && index->kind == EXPR_VARIABLE && *index->name == '@' &&
            str_equal(index->name + 1, letter))
            return index;
    }
    return NULL;
}

/* In "if count is not 0, the offset of each element of X must ...", `count` is a member of the
 * element that is yet to come. scope_close moves the condition under its quantifier. */
static const Reading *member_of_later_element(Parser *p, Site site) {
    unsigned at = site.at;
    while (at < p->tokens.count && !is(p, at, ","))
        at++;
    while (at < p->tokens.count && !after(p, at, "of each element of"))
        at++;
    if (!is(p, site.at - 1, "if") || at == p->tokens.count)
        return NULL;
    const Reading *elements = only_reading(parse(p, CATEGORY_NOUN, (Site){.at = at + 1}), at + 5);
    Reading *out = NULL;
    if (elements)
        add_path(p, &out, site_at(site, site.at + 1),
                 member_of(p, meaning_first_leaf(elements->meaning), text_at(p, site.at)));
    for (Reading *r = out; r; r = r->next)
        r->penalty++;
    return out;
}

static const Reading *bare_name(Parser *p, Site site) {
    const Token *token = &p->tokens.items[site.at];
    Site rest = site_at(site, site.at + 1);
    Reading *out = NULL;
    for (const Context *c = site.context; c && !out; c = c->earlier)
        if (c->role == ROLE_LABEL && str_equal(c->label, token->text))
            add_path(p, &out, rest, c->expr);
    bool linked =
        token->link && (str_starts(token->link, "features-") || str_starts(token->link, "limits-"));
    if (!out && is(p, rest.at, "feature"))
        add_path(p, &out, rest, feature(p, token->text));
    if (!out && (linked || is(p, rest.at, "limit")))
        readings_add(p, &out, device_name(p, site));
    if (out || is_obscured(site.context, token->text) || heads_member_list(p, site.at))
        return out;

    add_context_members(p, &out, site, 1u << ROLE_SOURCE);
    if (out)
        return out;
    const unsigned mentioned = 1u << ROLE_PART | 1u << ROLE_SUBJECT;
    /* "The flags member" is rather that of a structure just named than the entity's own. */
    if (is(p, rest.at, "member"))
        add_context_members(p, &out, site, 1u << ROLE_FOCUS | mentioned);
    /* Nearly every structure has a pNext, so that the entity has one is no reason to mean it. */
    if (!out && str_equal(token->text, "pNext"))
        add_context_members(p, &out, site, 1u << ROLE_FOCUS);
    if (!out)
        add_path(p, &out, rest, member_of(p, p->self, token->text));
    if (!out)
        add_context_members(p, &out, site, 1u << ROLE_FOCUS);
    EACH_READING (r, out ? NULL : rule_namesake(p, site))
        add_path(p, &out, rest, r->meaning->leaf);
    if (!out)
        add_context_members(p, &out, site, mentioned);
    for (size_t i = 0; !out && p->self && i < p->self->type->members.count; i++) {
        const Member *member = &p->self->type->members.items[i];
        if (member->type->kind == TYPE_UNION)
            add_path(p, &out, rest,
                     member_of(p, expr_member(&p->b, p->self, member->name), token->text));
    }
    if (!out)
        readings_add(p, &out, device_name(p, site));
    if (!out)
        add_path(p, &out, rest, earlier_index(site, token->text));
    return out || site.at != 1 ? out : member_of_later_element(p, site);
}

/* name = constant | WORDS before "feature" | NAME-PHRASE | (TYPE "::" NAME | NAME) path | NAME
 * ["member"] "of" TYPE | STRING
 */
const Reading *read_name(Parser *p, Site site) {
    const Token *token = &p->tokens.items[site.at];
    if (token->kind == TOKEN_STRING && registry_extension(p->b.registry, token->text))
        return one_token(p, site, expr_name(&p->b, token->text));
    /* A subject that has lost its markup. */
    if (token->kind == TOKEN_WORD && is(p, site.at + 1, "must") &&
        (!site.at || is(p, site.at - 1, ",")))
        return one_token(
            p, site,
            member_of(p, p->self, tokens_text(p->b.arena, &p->tokens, site.at, site.at + 1)));
    if (token->kind == TOKEN_WORD)
        return read_spelt_feature(p, site);
    const Reading *constant = rule_constant(p, site);
    if (constant || token->kind != TOKEN_NAME)
        return constant;
    const Reading *defined =
        parse(p, CATEGORY_NAME, (Site){.at = site.at, .context = site.context});
    if (defined)
        return defined;
    const Type *type = selects(p, site.at + 1) ? type_at(p, site.at) : NULL;
    if (type)
        return qualified_name(p, site, type);
    unsigned owner = after(p, site.at + 1, "member of") + after(p, site.at + 1, "of") +
                     after(p, site.at + 1, "set in");
    owner = owner ? skip(p, owner, "the") : 0;
    type = owner && !selects(p, owner + 1) ? type_at(p, owner) : NULL;
    Reading *out = NULL;
    readings_add(p, &out, bare_name(p, site));
    EACH_READING (
        r, type && type->kind == TYPE_STRUCT ? qualified_name(p, site_at(site, owner), type) : NULL)
        reading_add(
            p, &out,
            (Reading){.end = skip(p, r->end, "structure"), .meaning = r->meaning, .penalty = 1});
    return out;
}

/* member = [TYPE "::"] NAME path, within the subject or the structure that created it */
const Reading *rule_member(Parser *p, Site site) {
    const Expr *base = site.subject;
    if (!base || !base->type || !is_name(p, site.at))
        return NULL;
    const Type *type = selects(p, site.at + 1) ? type_at(p, site.at) : NULL;
    Reading *out = NULL;
    if (type) {
        add_member(p, &out, site, structure_at(p, base, type));
        return out;
    }
    if (base->type->kind == TYPE_HANDLE)
        base = apply(p, "created", base, NULL);
    add_path(p, &out, site_at(site, site.at + 1), member_of(p, base, text_at(p, site.at)));
    return out;
}

/* holder = TYPE, as the structure that the subject is, has in its chain or was created from */
const Reading *rule_holder(Parser *p, Site site) {
    const Type *type = type_at(p, site.at);
    return type ? one_token(p, site, structure_at(p, site.subject, type)) : NULL;
}

static void add_fields(Parser *p, Reading **out, Site site, const Expr *base) {
    const Expr *wanted = site.other;
    for (size_t i = 0; base && i < base->type->members.count; i++) {
        const Member *member = &base->type->members.items[i];
        Expr probe = {.kind = EXPR_VARIABLE, .type = member->type};
        bool named = member->type->kind >= TYPE_ENUM && member->type->kind <= TYPE_HANDLE;
        bool fits = wanted->kind == EXPR_NAME
                        ? member->type == wanted->type || member->type->bits == wanted->type
                        : named && expr_comparable(&probe, wanted);
        if (fits && !member->pointers && !member->extent[0])
            reading_add(
                p, out,
                (Reading){.end = site.at,
                          .meaning = meaning_leaf(&p->b, expr_member(&p->b, base, member->name))});
    }
}

/* field = nothing: each member of the subject (or of what created it, or else of a structure in
 * that chain) which could hold the value, or has the type, that `other` gives */
const Reading *rule_field(Parser *p, Site site) {
    const Expr *owner = site.subject;
    if (!owner || !site.other || site.other->kind == EXPR_INT || site.other->kind == EXPR_NULL)
        return NULL;
    if (owner->type->kind == TYPE_HANDLE)
        owner = apply(p, "created", owner, NULL);
    if (!is_record(owner))
        return NULL;
    Reading *out = NULL;
    add_fields(p, &out, site, owner);
    bool direct = out != NULL;
    for (size_t i = 0; !direct && i < owner->type->extended_by.count; i++)
        add_fields(p, &out, site, structure_at(p, owner, owner->type->extended_by.items[i]));
    return out;
}

bool name_resolves(Parser *p, unsigned at) {
    if (type_at(p, at) || p->words[at])
        return true;
    for (unsigned from = 0; from <= at; from++)
        for (const Memo *memo = p->memos[from]; memo; memo = memo->next)
            EACH_READING (r, memo->readings)
                if (r->end > at)
                    return true;
    return read_name(p, (Site){.at = at}) != NULL;
}
