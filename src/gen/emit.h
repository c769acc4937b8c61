/* Writes cases as C. One Unit is the source file of one command. */
#ifndef VKEDGE_GEN_EMIT_H
#define VKEDGE_GEN_EMIT_H

#include "gen/case.h"

enum { LINE_WIDTH = 100, INDENT = 4 };

typedef struct Definition Definition;
typedef VEC(Definition *) Definitions;

/* Until the suite is put together, a definition's name ends in this mark and a digest of its text,
 * so that workers give one name to one thing. */
#define DIGEST_MARK "$"
enum { DIGEST_DIGITS = 10 };

/* A piece of C that others refer to: a helper function, a constant or the code of a shader. */
struct Definition {
    const char *name, *text;
    Strings conditions; /* for #if: what the Vulkan headers must have */
    Definitions uses;

    bool is_shader;
    bool used, always_used;
};

typedef struct Unit {
    Arena *arena;
    const Registry *registry;
    const Registry *headers; /* the vk.xml of the headers that suites are compiled with */
    Definitions definitions; /* each after those that it uses */
    Map by_text, shaders;
} Unit;

/* The body of a case's function, and what goes with it. It lives in the case's arena. */
typedef struct Listing {
    const char *body;
    Strings conditions;
    Definitions uses;
    Strings features, extensions;
    Strings asked_features, asked_properties;
    const char *error; /* why the case cannot be written */
} Listing;

/* emit_steps.c */
Listing emit_case(Unit *unit, const Case *c);

/* emit_values.c: a formula over the device's cells, in words for a message. */
const char *describe_formula(const Case *c, const Expr *e);

/* emit_unit.c */

/* The definition that has this text, in which `@` stands for its name and `@@` for its digest. */
Definition *unit_define(Unit *unit, const char *name, const char *text, const Definitions *uses,
                        const Strings *conditions);
void unit_use(const Listing *listing);

/* "#if A && B\n", or nothing for no conditions. */
void emit_conditions(Text *out, const Strings *conditions);
/* Code, with its long lines broken. */
void emit_wrapped(Text *out, const char *code);
/* Any text as a C string literal, or as the inside of a comment. */
void emit_string(Text *out, const char *string);
void emit_comment_text(Text *out, const char *string);
/* The name that the headers have for a type or command; adds a condition where they lack it. */
const char *header_type_name(const Unit *unit, const Type *type, Arena *arena, Strings *conditions);

const char *header_member_name(const Unit *unit, const Member *member, Arena *arena,
                               Strings *conditions);
/* The same for a constant, which is written as its number where they lack it. */
const char *header_constant_name(const Unit *unit, const Constant *constant, Arena *arena);
void strings_add_new(Arena *arena, Strings *strings, const char *string);

#endif
