/* The definitions that the cases of a file share, and the names that the headers know. */
#include "gen/emit.h"

#include <stdlib.h>

void strings_add_new(Arena *arena, Strings *strings, const char *string) {
    if (!strings_contain(strings, string))
        VEC_PUSH(arena, strings, string);
}

Definition *unit_define(Unit *unit, const char *name, const char *text, const Definitions *uses,
                        const Strings *conditions) {
    Text key = {0};
    text_printf(&key, "%s %s", name, text);
    Definition *d = map_get(&unit->by_text, key.data);
    if (!d) {
        d = ARENA_NEW(unit->arena, Definition);
        map_put(unit->arena, &unit->by_text, key.data, d);
        unsigned long long digest = str_hash(key.data);
        d->name = arena_printf(unit->arena, "%s" DIGEST_MARK "%0*llx", name, DIGEST_DIGITS,
                               digest >> (64 - 4 * DIGEST_DIGITS));
        for (size_t i = 0; uses && i < uses->count; i++)
            VEC_PUSH(unit->arena, &d->uses, uses->items[i]);
        for (size_t i = 0; conditions && i < conditions->count; i++)
            VEC_PUSH(unit->arena, &d->conditions, arena_strdup(unit->arena, conditions->items[i]));
        Text own = {0};
        for (const char *at = text; *at; at++) {
            if (*at != '@')
                text_add_char(&own, *at);
            else if (at[1] == '@' && at++)
                text_printf(&own, "%016llx", digest);
            else
                text_add(&own, d->name);
        }
        d->text = text_finish(&own, unit->arena);

        VEC_PUSH(unit->arena, &unit->definitions, d);
    }
    text_free(&key);
    return d;
}

static void mark_used(const Definitions *uses, bool always) {
    for (size_t i = 0; i < uses->count; i++) {
        Definition *d = uses->items[i];
        if (d->used && (d->always_used || !always))
            continue;
        d->used = true;
        d->always_used |= always;
        mark_used(&d->uses, always);
    }
}

void unit_use(const Listing *listing) {
    mark_used(&listing->uses, !listing->conditions.count);
}

void emit_conditions(Text *out, const Strings *conditions) {
    for (size_t i = 0; i < conditions->count; i++)
        text_printf(out, "%s%s", i ? " && " : "#if ", conditions->items[i]);
    if (conditions->count)
        text_add_char(out, '\n');
}

/* Where to break a line that is too long: after the last operator or comma that fits and lies
 * outside strings. 0 where there is none. */
static size_t break_of(const char *line, size_t room) {
    size_t best = 0;
    bool in_string = false;
    for (size_t i = 1; i < room; i++) {
        in_string ^= line[i] == '"' && line[i - 1] != '\\';
        if (!in_string && line[i] == ' ' && strchr(",|&", line[i - 1]))
            best = i;
    }
    return best;
}

void emit_wrapped(Text *out, const char *code) {
    while (*code) {
        size_t length = strcspn(code, "\n");
        int indent = (int)strspn(code, " ") + INDENT;
        bool is_code = *code != '#' && *code != '/';
        for (size_t room = LINE_WIDTH, at;
             is_code && length > room && (at = break_of(code, room));) {
            text_printf(out, "%.*s\n%*s", (int)at, code, indent, "");
            code += at + 1;
            length -= at + 1;
            room = indent < LINE_WIDTH / 2 ? LINE_WIDTH - (size_t)indent : LINE_WIDTH / 2;
        }
        length += code[length] == '\n';
        text_add_bytes(out, code, length);
        code += length;
    }
}

void emit_string(Text *out, const char *string) {
    text_add_char(out, '"');
    for (const char *at = string; *at; at++) {
        unsigned char c = (unsigned char)*at;
        bool ends_trigraph_start = c == '?' && at > string && at[-1] == '?';
        if (c == '"' || c == '\\' || ends_trigraph_start)
            text_printf(out, "\\%c", c);
        else if (c < ' ' || c > '~' || c == *DIGEST_MARK || c == '@')
            text_printf(out, "\\%03o", c);
        else
            text_add_char(out, *at);
    }
    text_add_char(out, '"');
}

void emit_comment_text(Text *out, const char *string) {
    for (const char *at = string; *at; at++) {
        unsigned char c = (unsigned char)*at;
        bool is_plain = c >= ' ' && c <= '~' && c != '\\' && c != *DIGEST_MARK;
        text_add_char(out, (char)(is_plain ? *at : '_'));
        if ((c == '*' && at[1] == '/') || (c == '/' && at[1] == '*') || (c == '?' && at[1] == '?'))
            text_add_char(out, ' ');
    }
}

/* The last number of a revision rises from one to the next, whatever the version. */
static long header_version(const Registry *registry) {
    const char *dot = strrchr(registry->revision, '.');
    return dot ? strtol(dot + 1, NULL, 10) : 0;
}

static void add_lack(const Unit *unit, Arena *arena, Strings *conditions) {
    long own = header_version(unit->registry);
    const char *relation = own > header_version(unit->headers) ? ">=" : "==";
    if (own == header_version(unit->headers)) /* an edited copy of the installed revision */
        strings_add_new(arena, conditions, "defined(VE_EDITED_HEADERS)");
    else
        strings_add_new(arena, conditions,
                        arena_printf(arena, "VK_HEADER_VERSION %s %ld", relation, own));
}

static void add_protection(const char *macro, Arena *arena, Strings *conditions) {
    if (macro)
        strings_add_new(arena, conditions, arena_printf(arena, "defined(%s)", macro));
}

const char *header_type_name(const Unit *unit, const Type *type, Arena *arena,
                             Strings *conditions) {
    for (size_t i = 0; !type->supplement && i <= type->aliases.count; i++) {
        const char *name = i ? type->aliases.items[i - 1] : type->name;
        const Type *known = registry_type(unit->headers, name);
        if (known) {
            add_protection(known->protect, arena, conditions);
            return name;
        }
    }
    if (!type->supplement) {
        add_lack(unit, arena, conditions);
        add_protection(type->protect, arena, conditions);
    }
    return type->name;
}

const char *header_constant_name(const Unit *unit, const Constant *constant, Arena *arena) {
    for (size_t i = 0; i <= constant->aliases.count; i++) {
        const char *name = i ? constant->aliases.items[i - 1] : constant->name;
        const Constant *known = registry_constant(unit->headers, name);
        if (known && known->value == constant->value && !known->protect)
            return name;
    }
    return arena_printf(arena, "%s%s/*%s*/", wide_text(constant->value).digits,
                        constant->value > INT32_MAX ? "u" : "", constant->name);
}

const char *header_member_name(const Unit *unit, const Member *member, Arena *arena,
                               Strings *conditions) {
    const Type *own = member->owner;
    const Type *known =
        own->supplement
            ? own
            : registry_type(unit->headers, header_type_name(unit, own, arena, conditions));
    const Member *same = known ? type_member(known, member->name) : member;
    size_t position = (size_t)(member - own->members.items);
    if (!same && known->members.count == own->members.count) /* it was renamed */
        same = &known->members.items[position];
    if (!same || same->pointers != member->pointers || same->type->kind != member->type->kind) {
        bool alike = same && same->pointers == member->pointers && same->type->kind <= TYPE_FLAGS &&
                     member->type->kind <= TYPE_FLAGS;
        if (!alike)
            add_lack(unit, arena, conditions);
    }
    return same ? same->name : member->name;
}
