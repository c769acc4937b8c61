#include "check/mentions.h"

/* How many handles are followed to their create infos: a view, its image, and no further. */
enum { HANDLE_HOPS = 2 };

bool token_among(const Token *token, const char *words) {
    size_t length = strlen(token->text);
    if (token->kind == TOKEN_NAME || length == 0)
        return false;
    for (const char *at = words; (at = strstr(at, token->text)); at += length)
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

bool token_is_selector(const Token *token) {
    return token->kind == TOKEN_SYMBOL && token_among(token, ":: . ->");
}

static bool is_structure(const Type *type) {
    return type->kind == TYPE_STRUCT || type->kind == TYPE_UNION;
}

static void *entry(Arena *arena, Map *map, const char *key, size_t size) {
    void *value = map_get(map, key);
    if (!value) {
        value = arena_alloc(arena, size);
        map_put(arena, map, key, value);
    }
    return value;
}

void mentions_index(Checker *c) {
    for (size_t i = 0; i < c->registry->types.count; i++) {
        const Type *type = c->registry->types.items[i];
        for (size_t j = 0; !type->supplement && j < type->members.count; j++) {
            const Member *member = &type->members.items[j];
            Members *named = entry(c->arena, &c->members_by_name, member->name, sizeof(Members));
            VEC_PUSH(c->arena, named, member);
            if (!is_structure(member->type))
                continue;
            Types *holders = entry(c->arena, &c->holders, member->type->name, sizeof(Types));
            VEC_PUSH(c->arena, holders, type);
        }
    }
}

const Members *members_named(const Checker *c, const char *name) {
    static const Members NONE = {0};
    const Members *members = map_get(&c->members_by_name, name);
    return members ? members : &NONE;
}

/* False where the type was met before with at least as many hops left. */
static bool visit(Arena *arena, TypeSet *set, const Type *type, unsigned hops) {
    unsigned *seen = entry(arena, &set->seen, type->name, sizeof(unsigned));
    if (*seen > hops)
        return false;
    if (*seen == 0)
        VEC_PUSH(arena, &set->types, type);
    *seen = hops + 1;
    return true;
}

static void reach_down(Arena *arena, TypeSet *set, const Type *type, unsigned hops) {
    if (str_equal(type->name, "VkAllocationCallbacks") || !visit(arena, set, type, hops))
        return;
    for (size_t i = 0; i < type->members.count; i++)
        reach_down(arena, set, type->members.items[i].type, hops);
    for (size_t i = 0; hops > 0 && i < type->extended_by.count; i++)
        reach_down(arena, set, type->extended_by.items[i], hops);
    for (size_t i = 0; hops > 1 && !type->dispatchable && i < type->creators.count; i++)
        reach_down(arena, set, type->creators.items[i], hops - 1);
}

void reach_add(Arena *arena, TypeSet *set, const Type *type, Reach reach) {
    reach_down(arena, set, type, reach == REACH_CREATED ? HANDLE_HOPS + 1 : reach == REACH_CHAINED);
    for (size_t i = 0; reach == REACH_CREATED && i < type->creators.count; i++)
        reach_down(arena, set, type->creators.items[i], HANDLE_HOPS);
}

static void add_holders(const Checker *c, Arena *arena, TypeSet *above, const Type *type) {
    if (!visit(arena, above, type, 0))
        return;
    const Types *holders = map_get(&c->holders, type->name);
    for (size_t i = 0; holders && i < holders->count; i++)
        add_holders(c, arena, above, holders->items[i]);
    for (size_t i = 0; i < type->extends.count; i++)
        add_holders(c, arena, above, type->extends.items[i]);
}

void reach_around(const Checker *c, Arena *arena, TypeSet *set, const Type *type, Reach reach) {
    TypeSet above = {0};
    add_holders(c, arena, &above, type);
    for (size_t i = 0; i < above.types.count; i++)
        reach_add(arena, set, above.types.items[i], reach);
}

void reach_state(const Checker *c, Arena *arena, TypeSet *set) {
    for (size_t i = 0; i < c->registry->types.count; i++) {
        const Type *type = c->registry->types.items[i];
        if (type->kind == TYPE_COMMAND &&
            (str_starts(type->name, "vkCmdSet") || str_starts(type->name, "vkCmdBind") ||
             str_starts(type->name, "vkCmdBegin")))
            reach_add(arena, set, type, REACH_CREATED);
    }
}

const Member *reach_member(const TypeSet *set, const char *name) {
    for (size_t i = 0; i < set->types.count; i++) {
        const Member *member = type_member(set->types.items[i], name);
        if (member)
            return member;
    }
    return NULL;
}

static unsigned skip_indices(const Token *tokens, unsigned at) {
    for (unsigned depth = 0; tokens[at].kind != TOKEN_END; at++) {
        if (token_among(&tokens[at], "["))
            depth++;
        else if (depth == 0)
            break;
        else if (token_among(&tokens[at], "]"))
            depth--;
    }
    return at;
}

static bool has_unknown_layout(const Type *type) {
    return type->kind == TYPE_EXTERNAL || type->kind == TYPE_VOID;
}

/* Moves a mention on by one selector. False where nothing is left to select from. */
static bool select_member(Arena *arena, Mention *m, const char *name) {
    Types owners = {0};
    Members found = {0};
    bool opaque = false;
    if (m->type)
        VEC_PUSH(arena, &owners, m->type);
    for (size_t i = 0; i < m->members.count; i++)
        VEC_PUSH(arena, &owners, m->members.items[i]->type);
    for (size_t i = 0; i < owners.count; i++) {
        const Member *member = type_member(owners.items[i], name);
        opaque = opaque || has_unknown_layout(owners.items[i]);
        if (member)
            VEC_PUSH(arena, &found, member);
    }
    m->type = NULL;
    m->members = found;
    if (found.count == 0 && !opaque)
        m->owners = owners;
    return found.count > 0;
}

Mention mention_at(Checker *c, Arena *arena, const Wording *wording, unsigned at) {
    const Token *tokens = wording->tokens.items;
    Mention m = {.last = at, .type = registry_type(c->registry, tokens[at].text)};
    const Type *entity = wording->rule->entity;
    const Member *own = entity ? type_member(entity, tokens[at].text) : NULL;
    if (own)
        VEC_PUSH(arena, &m.members, own);
    const Members *named = members_named(c, tokens[at].text);
    for (size_t i = 0; i < named->count; i++)
        if (named->items[i] != own)
            VEC_PUSH(arena, &m.members, named->items[i]);
    bool alive = m.type || m.members.count > 0;
    for (m.end = skip_indices(tokens, at + 1);
         token_is_selector(&tokens[m.end]) && tokens[m.end + 1].kind == TOKEN_NAME;
         m.end = skip_indices(tokens, m.end + 2)) {
        if (!alive)
            continue;
        m.last = m.end + 1;
        alive = select_member(arena, &m, tokens[m.last].text);
    }
    return m;
}

unsigned mention_owner(const Wording *wording, unsigned end) {
    const Token *tokens = wording->tokens.items;
    unsigned at = end;
    while (token_among(&tokens[at], ", and or") || token_is_selector(&tokens[at]) ||
           (tokens[at].kind == TOKEN_NAME && at > end))
        at++;
    if (!token_among(&tokens[at], "member parameter field") ||
        !token_among(&tokens[at + 1], "of in"))
        return 0;
    for (at += 2; token_among(&tokens[at], "the a any each every all given element of that"); at++)
        ;
    return tokens[at].kind == TOKEN_NAME ? at : 0;
}
