/* The state of writing one C function. Internal to emit_*.c. */
#ifndef VKEDGE_GEN_WRITER_H
#define VKEDGE_GEN_WRITER_H

#include "gen/emit.h"

/* What a helper function needs from its caller: an object, or a value that the device picked. */
typedef struct Need {
    const Object *object;
    const Pick *pick;
} Need;

typedef VEC(Need) Needs;

typedef struct Helper {
    Definition *definition; /* NULL for an object that the case varies, and so spells out */
    Needs needs;
    bool lasting, in_progress;
} Helper;

/* What all functions of one case share. */
typedef struct Emitter {
    Unit *unit;
    const Case *c;
    World *world;
    Arena *arena;
    Listing *listing;
    Helper **helpers;   /* by object */
    const char **names; /* by object */
} Emitter;

typedef struct Writer {
    Emitter *e;
    const Object *makes; /* NULL in the case's own function */
    Strings lines;
    Strings checked;
    Needs declared, needs;
    Definitions uses;
    Strings conditions;
    bool in_invalid_call; /* whose arguments must make no calls of their own */
    bool lasting;         /* all that it uses lasts as long as the device */
    size_t references;    /* counts uses of what no constant can hold */
} Writer;

/* emit_steps.c */

/* The variable that holds an object or a picked value, declared first if need be. */
const char *writer_object(Writer *w, const Object *object);
const char *writer_pick(Writer *w, const Pick *pick);
/* The headers' name for a type or command. */
const char *writer_type(Writer *w, const Type *type);
void writer_use(Writer *w, Definition *definition);
void writer_fail(Writer *w, const char *why);

/* emit_values.c */

const char *emit_literal(Writer *w, const Type *type, Value value);
/* A ground formula, with the case's values put in, as a value of the type. */
const char *emit_value(Writer *w, const Type *type, const Expr *e);
/* A formula over the device's cells. */
const char *emit_formula(Writer *w, const Expr *e);

/* emit_nodes.c */

/* An argument of a call, for a line that is indented by `indent`. */
const char *emit_argument(Writer *w, Node *node, unsigned indent);
bool node_is_varied(const Case *c, Node *node);
/* The length that the first line will have once its names have lost their digests. */
size_t shown_length(const char *line);
/* `open`, the items and `close`: on one line where that fits, else an item to a line. */
const char *emit_list(Arena *arena, const char *open, const Strings *items, const char *close,
                      unsigned indent);

#endif
