/* Names that do not resolve. A sentence may also use names that the prose, SPIR-V, a platform or a
 * video standard defines, so an unknown name is a fault only where there is evidence: its spelling
 * is Vulkan's own, the sentence says whose member it is, or a name in reach is very like it. */
#include "check/guess.h"
#include "check/mentions.h"

#include <ctype.h>

typedef struct Reading {
    Checker *c;
    Arena *arena; /* for this sentence */
    Wording *wording;
    const Token *tokens;
    const Rule *rule;
    TypeSet near;   /* what the sentence mentions */
    TypeSet family; /* the structures within the entity and around it */
    TypeSet far;    /* those, and how their handles are made */
    bool has_reach, speaks_of_state, speaks_of_foreign_types;
} Reading;

static void find_reach(Reading *r) {
    if (r->has_reach)
        return;
    r->has_reach = true;
    const Type *entity = r->rule->entity;
    if (entity) {
        reach_around(r->c, r->arena, &r->family, entity, REACH_CHAINED);
        reach_around(r->c, r->arena, &r->far, entity, REACH_CREATED);
    }
    for (const Token *token = r->tokens; token->kind != TOKEN_END; token++) {
        if (token_among(token, "current bound active last") && !r->speaks_of_state) {
            r->speaks_of_state = true;
            reach_state(r->c, r->arena, &r->far);
        }
        if (token->kind != TOKEN_NAME)
            continue;
        const Type *type = registry_type(r->c->registry, token->text);
        const Member *member = entity && !type ? type_member(entity, token->text) : NULL;
        member = member || type ? member : reach_member(&r->near, token->text);
        type = member ? member->type : type;
        if (type) {
            reach_add(r->arena, &r->near, type, REACH_CREATED);
            reach_add(r->arena, &r->far, type, REACH_CREATED);
        }
        if ((type && type->kind == TYPE_EXTERNAL) || str_starts(token->text, "StdVideo"))
            r->speaks_of_foreign_types = true;
    }
}

/* The end of a message. A likely name is kept, so that the other checks can read the sentence as
 * it was meant. */
static const char *meant(Reading *r, const char *typed, const char *name) {
    if (!name)
        return "";
    VEC_PUSH(r->c->arena, &r->wording->repairs, (Repair){typed, name});
    return arena_printf(r->arena, "; did you mean `%s`?", name);
}

static bool holds_capabilities(const Type *type) {
    return str_starts(type->name, "VkPhysicalDevice") &&
           (strstr(type->name, "Features") || strstr(type->name, "Properties") ||
            strstr(type->name, "Limits"));
}

static bool is_capability(const Checker *c, const char *name) {
    const Members *named = members_named(c, name);
    for (size_t i = 0; i < named->count; i++)
        if (holds_capabilities(named->items[i]->owner))
            return true;
    return false;
}

static const char *part_name(const Type *type) {
    return type->kind == TYPE_COMMAND ? "parameter" : "member";
}

/* `name` is said to be a member of one of `owners`, and is not. */
static void report_member(Reading *r, const Types *owners, const char *name) {
    const Type *owner = owners->items[0];
    if (str_equal(owner->name, "VkDeviceAddress"))
        return; /* vk.xml does not say what it points to */
    TypeSet within = {0};
    for (size_t i = 0; i < owners->count; i++)
        reach_add(r->arena, &within, owners->items[i],
                  owners->items[i]->kind == TYPE_HANDLE ? REACH_CREATED : REACH_MEMBERS);
    CheckId check = holds_capabilities(owner) ? CHECK_NO_CAPABILITY : CHECK_NO_MEMBER;
    const Member *nested = reach_member(&within, name);
    if (nested) {
        if (owner->kind != TYPE_HANDLE)
            check_report(r->c, check, SEVERITY_NOTE, r->rule,
                         "`%s` is no %s of %s itself, but of the %s within it", name,
                         part_name(owner), owner->name, nested->owner->name);
        return;
    }
    Guess guess = {.typed = name};
    guess_members(&guess, owners);
    const Members *elsewhere = members_named(r->c, name);
    const char *hint = "";
    if (!guess.name && elsewhere->count > 0 && elsewhere->count <= 3) {
        const char *home = elsewhere->items[0]->owner->name;
        hint = arena_printf(r->arena, "; it is in %s", home);
        if (check == CHECK_NO_CAPABILITY)
            meant(r, owner->name, home);
    } else if (!guess.name) {
        guess_members(&guess, &within.types);
    }
    check_report(r->c, check, SEVERITY_ERROR, r->rule, "%s has no %s `%s`%s%s", owner->name,
                 part_name(owner), name, hint, meant(r, name, guess.name));
}

/* "The X member of Y". False where the sentence does not say whose member it is. */
static bool check_stated_owner(Reading *r, unsigned at, const Mention *m) {
    unsigned position = mention_owner(r->wording, m->end);
    if (!position)
        return false;
    Mention owner = mention_at(r->c, r->arena, r->wording, position);
    Types owners = {0};
    if (owner.type)
        VEC_PUSH(r->arena, &owners, owner.type);
    for (size_t i = 0; i < owner.members.count; i++)
        VEC_PUSH(r->arena, &owners, owner.members.items[i]->type);
    for (size_t i = 0; i < owners.count; i++)
        if (owners.items[i]->kind == TYPE_EXTERNAL ||
            type_member(owners.items[i], r->tokens[at].text))
            return true;
    if (owners.count == 0 || owners.items[0]->members.count == 0)
        return false;
    /* In "the X and Y members of Z" the first name may belong to an earlier clause. */
    bool is_last = token_among(&r->tokens[m->end], "member parameter field");
    if (!is_last && members_named(r->c, r->tokens[at].text)->count > 0)
        return false;
    report_member(r, &owners, r->tokens[at].text);
    return true;
}

/* Whether the name stands alone as the subject of a clause, or as an operand. Only a parameter or
 * member of the entity itself is named like that. */
static bool stands_alone(const Reading *r, unsigned at, unsigned end) {
    const Token *before = at > 0 ? &r->tokens[at - 1] : NULL;
    const Token *after = &r->tokens[end];
    if (token_among(after, "+ - × *") || (before && token_among(before, "+ ×")))
        return true;
    if (token_among(after, "plus") ||
        (at > 1 && token_among(before, "of") && token_among(before - 1, "element sum")))
        return true;
    return (!before || token_among(before, "if when then , and")) &&
           token_among(after, "must be not include contain");
}

static void check_feature(Reading *r, const char *name) {
    const Registry *registry = r->c->registry;
    if (registry_feature(registry, name))
        return;
    const Members *named = members_named(r->c, name);
    for (size_t i = 0; i < named->count; i++)
        if (strstr(named->items[i]->owner->name, "Features"))
            return;
    if (registry_property(registry, name)) {
        check_report(r->c, CHECK_NO_CAPABILITY, SEVERITY_WARNING, r->rule,
                     "`%s` is called a feature, but is a property of %s", name,
                     named->items[0]->owner->name);
        return;
    }
    Guess guess = {.typed = name};
    guess_capability(&guess, registry);
    check_report(r->c, CHECK_NO_CAPABILITY, SEVERITY_ERROR, r->rule, "there is no feature `%s`%s",
                 name, meant(r, name, guess.name));
}

static const char *entity_lacks(const Reading *r, const char *name) {
    const Type *entity = r->rule->entity;
    return entity
               ? arena_printf(r->arena, "%s has no %s `%s`", entity->name, part_name(entity), name)
               : arena_printf(r->arena, "nothing is called `%s`", name);
}

/* No type in vk.xml has a member of this name. */
static void check_undeclared(Reading *r, const char *name) {
    Guess guess = {.typed = name};
    guess_member(&guess, r->rule->entity);
    guess_members(&guess, &r->near.types);
    if (!guess.name)
        guess_members(&guess, &r->far.types);
    Guess capability = {.typed = name};
    guess_capability(&capability, r->c->registry);
    if (capability.name && (!guess.name || capability.slip < guess.slip))
        check_report(r->c, CHECK_NO_CAPABILITY, SEVERITY_ERROR, r->rule,
                     "there is no feature or limit `%s`%s", name, meant(r, name, capability.name));
    else if (guess.name || (name_marks_pointer(name) && !r->speaks_of_foreign_types))
        check_report(r->c, CHECK_NO_MEMBER, SEVERITY_ERROR, r->rule, "%s%s", entity_lacks(r, name),
                     meant(r, name, guess.name));
    else if (r->rule->status != RULE_FORMAL && !r->speaks_of_foreign_types)
        check_report(r->c, CHECK_NO_MEMBER, SEVERITY_NOTE, r->rule,
                     "vk.xml has no `%s`; the prose must define it", name);
}

static bool is_camel_case(const char *name) {
    return !strchr(name, '_') && strpbrk(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
}

static const char *without_prefix(const char *name) {
    return name + (str_starts(name, "vkCmd") ? strlen("vkCmd") : strlen("Vk"));
}

/* The member of that name in a structure that the entity reads from device memory. vk.xml does not
 * link the two, but they are named alike: vkCmdDrawIndirect, VkDrawIndirectCommand. */
static const Member *stored_member(const Reading *r, const char *name) {
    const Members *named = members_named(r->c, name);
    for (size_t i = 0; i < named->count; i++) {
        const Type *owner = named->items[i]->owner;
        if (owner->kind == TYPE_STRUCT && !owner->stype &&
            strncmp(without_prefix(owner->name), without_prefix(r->rule->entity->name),
                    strlen("DrawIndirect")) == 0)
            return named->items[i];
    }
    return NULL;
}

/* Some type has a member of this name, but neither the entity nor anything in the sentence. */
static void check_misplaced(Reading *r, unsigned at, unsigned end) {
    const char *name = r->tokens[at].text;
    const Type *entity = r->rule->entity;
    const Member *relative = reach_member(&r->family, name);
    relative = relative ? relative : stored_member(r, name);
    const Member *distant = relative ? relative : reach_member(&r->far, name);
    bool alone = stands_alone(r, at, end);
    bool opens = at == 0 && token_among(&r->tokens[end], "must");
    Guess guess = {.typed = name};
    if (!relative && (alone || !distant || name_marks_pointer(name) || is_camel_case(name)))
        guess_member(&guess, entity);
    /* A structure that only the device reads takes names from the command that reads it. */
    bool has_context = entity->kind == TYPE_COMMAND || map_get(&r->c->holders, entity->name) ||
                       entity->extends.count > 0;
    Severity severity = SEVERITY_NOTE;
    if (guess.name && guess.slip <= 1)
        severity = SEVERITY_ERROR;
    else if (!distant && has_context && (alone || name_marks_pointer(name)))
        severity = alone ? SEVERITY_ERROR : SEVERITY_WARNING;
    else if (opens && !relative)
        severity = SEVERITY_WARNING;
    else if (distant && !alone)
        return;
    check_report(r->c, CHECK_NO_MEMBER, severity, r->rule, "%s%s", entity_lacks(r, name),
                 relative ? arena_printf(r->arena, "; the %s of %s may be meant",
                                         part_name(relative->owner), relative->owner->name)
                          : meant(r, name, guess.name));
}

static void check_bare_name(Reading *r, unsigned at, const Mention *m) {
    const char *name = r->tokens[at].text;
    const Type *entity = r->rule->entity;
    if (token_among(&r->tokens[m->end], "feature") && m->end == at + 1 && is_camel_case(name) &&
        !token_among(&r->tokens[m->end + 1], "flag bit")) {
        check_feature(r, name);
        return;
    }
    if (check_stated_owner(r, at, m) || (entity && type_member(entity, name)) ||
        is_capability(r->c, name) || strlen(name) < 3 || strpbrk(name, "_*"))
        return;
    find_reach(r);
    if (members_named(r->c, name)->count == 0) {
        Guess own = {.typed = name};
        guess_member(&own, entity);
        if (is_camel_case(name) || (own.name && stands_alone(r, at, m->end)))
            check_undeclared(r, name);
        return;
    }
    if (entity && !reach_member(&r->near, name) && !r->speaks_of_foreign_types)
        check_misplaced(r, at, m->end);
}

/* vk.xml gives these as C text, from which the registry takes no names. */
static bool is_macro(const char *name) {
    return str_equal(name, "VK_NULL_HANDLE") || str_starts(name, "VK_API_VERSION") ||
           str_starts(name, "VK_MAKE_") || str_starts(name, "VK_HEADER_VERSION") ||
           str_starts(name, "VK_VERSION_") || str_ends(name, "_EXTENSION_NAME");
}

/* VK_PIPELINE_STAGE_*_BIT, vkCmd*, and VK_IMAGE_ASPECT_PLANE_i_BIT in its several spellings. */
static bool is_pattern(const Reading *r, unsigned at) {
    const Token *token = &r->tokens[at];
    bool runs_on = token[1].start == token->end && token[1].kind != TOKEN_END &&
                   (token[1].kind == TOKEN_NAME || token_among(&token[1], "* { [ <"));
    return runs_on || strchr(token->text, '*') || strstr(token->text, "_i_") ||
           str_ends(token->text, "_") || str_equal(token->text, "vkCmd");
}

static void check_api_name(Reading *r, unsigned at) {
    const Registry *registry = r->c->registry;
    const char *name = r->tokens[at].text;
    if (registry_type(registry, name) || registry_constant(registry, name) ||
        registry_extension(registry, name) || is_macro(name) || is_pattern(r, at))
        return;
    if (str_ends(name, "s") &&
        registry_type(registry, arena_strndup(r->arena, name, strlen(name) - 1)))
        return;
    Guess guess = {.typed = name};
    guess_api_name(&guess, registry);
    check_report(r->c, CHECK_NO_NAME, SEVERITY_ERROR, r->rule, "vk.xml declares no `%s`%s", name,
                 meant(r, name, guess.name));
}

/* The anchor of a feature or limit ends in its name. */
static void check_link(Reading *r, const Token *token) {
    const char *target = strrchr(token->link, '-');
    if (!target++ || !(str_starts(token->link, "features-") || str_starts(token->link, "limits-")))
        return;
    /* An anchor may add a vendor's suffix. */
    if (!str_starts(target, token->text) && is_capability(r->c, target) &&
        is_capability(r->c, token->text))
        check_report(r->c, CHECK_WRONG_LINK, SEVERITY_WARNING, r->rule,
                     "the text says `%s`, but the link leads to `%s`", token->text, target);
}

static void check_token(Reading *r, unsigned at) {
    const char *name = r->tokens[at].text;
    if (r->tokens[at].link)
        check_link(r, &r->tokens[at]);
    bool is_api_name =
        str_starts(name, "VK_") ||
        ((str_starts(name, "Vk") || str_starts(name, "vk")) && isupper((unsigned char)name[2]));
    if (is_api_name)
        check_api_name(r, at);
    if (name[0] == '{')
        check_report(r->c, CHECK_NO_NAME, SEVERITY_NOTE, r->rule,
                     "the attribute `%s` was not replaced by a name", name);
    if (at > 0 && token_is_selector(&r->tokens[at - 1]))
        return;
    Mention m = mention_at(r->c, r->arena, r->wording, at);
    if (m.owners.count > 0 && !is_pattern(r, m.last) &&
        islower((unsigned char)r->tokens[m.last].text[0]))
        report_member(r, &m.owners, r->tokens[m.last].text);
    if (!is_api_name && islower((unsigned char)name[0]) && !m.type)
        check_bare_name(r, at, &m);
}

void check_names(Checker *c, Wording *wording) {
    Arena arena = {0};
    Reading r = {.c = c,
                 .arena = &arena,
                 .wording = wording,
                 .tokens = wording->tokens.items,
                 .rule = wording->rule};
    for (unsigned at = 0; at < wording->tokens.count; at++)
        if (r.tokens[at].kind == TOKEN_NAME || r.tokens[at].kind == TOKEN_STRING)
            check_token(&r, at);
    arena_free(&arena);
}
