/* A scene made concrete for one revision: its calls, the objects they make, and a cell for each
 * value that the solver may change. A case is an assignment of values to the cells. */
#ifndef VKEDGE_GEN_WORLD_H
#define VKEDGE_GEN_WORLD_H

#include "gen/fold.h"
#include "gen/script.h"
#include "model/model.h"

#include <setjmp.h>

typedef struct Node Node;
typedef struct Step Step;
typedef struct Object Object;
typedef VEC(Node *) Nodes;
typedef VEC(Step *) Steps;

/* The value of a handle is the number of its object, or one of these. */
enum { HANDLE_NULL = 0, HANDLE_BAD = -1 };

typedef enum CellRole {
    CELL_SCALAR,
    CELL_HANDLE,
    CELL_POINTER, /* whether a pointer is not NULL, or a structure is chained */
    CELL_STEP,    /* whether a call is made */
    CELL_FEATURE,
    CELL_EXTENSION,
    CELL_SPECIAL, /* a `device let` */
    CELL_DEVICE   /* asked of the device at run time */
} CellRole;

/* How a running case obtains a CELL_DEVICE. */
typedef struct Question {
    const Expr *term;             /* the EXPR_APPLY that first asked it */
    Exprs args;                   /* ground, for a `device` term */
    const char *subject, *suffix; /* the name asked about; "[1]" or ".member" after the term */
    const char *promise;          /* ">=" or "<=" when every device is that side of `usual` */
    Value usual;
} Question;

typedef struct Cell {
    const Expr *expr;
    size_t number;
    CellRole role;
    const char *name; /* for the names of cases; a feature's or extension's own */
    Node *node;
    Step *step;
    bool fixed;
    bool is_exponent; /* a formula raises 2 to its power */
    size_t choose;    /* the N of `choose`, or 0 */
    Exprs domain;     /* the only values that it may take; empty for any */
    Question question;
} Cell;

typedef VEC(Cell *) Cells;

typedef enum NodeKind {
    NODE_SCALAR,
    NODE_HANDLE,
    NODE_STRUCT,  /* a structure, a union or the arguments of a call */
    NODE_POINTER, /* to its children; a fixed array too */
    NODE_MEMORY,  /* a pointer to bytes, to room for results, or to what `code` gives */
    NODE_NEXT,    /* a pNext */
    NODE_NONE     /* left zero */
} NodeKind;

struct Node {
    NodeKind kind;
    const Type *type;
    const Member *member; /* that it is, or is an element of; NULL for a call or a chained one */
    Node *parent;
    Step *step;
    const char *path; /* as a formula over the parameters of its call */
    size_t index;     /* among its parent's elements */
    /* A scalar's or handle's value; whether a pointer or a chained structure is there. */
    const Expr *value;
    const Expr *formula; /* what a scalar or handle without a cell follows */
    Cell *cell;
    Nodes children; /* of a structure, one for each member */
    Nodes chain;
    const char *code;
    unsigned extent; /* of a fixed array */
    bool is_array;
    bool is_output;
    bool is_stranger;         /* chained only so that a rule about the chain can be broken */
    bool is_secondary;        /* inside an element that only repeats an earlier one */
    const Expr *live, *count; /* caches of node_live and node_count */
};

struct Step {
    const Type *command;
    const char *label;
    unsigned flags; /* CallFlags; only the call under test has CALL_TEST */
    Node *args;
    const Expr *present;
    size_t order;
    Object *owner; /* the object whose declaration holds the step */
    Object *made;
    const Step *echo_of; /* the later call that this one must differ from */
};

struct Object {
    Wide id;
    const char *name;
    const Type *type;
    Steps steps;      /* the first makes it; none for a given one */
    const char *code; /* of a given one */
    const Object *parent;
    bool lasting;
    bool wanted; /* made even when no call uses it */
    const Node *device;
};

/* What a name in a scene's formula stands for. Exactly one of the first three is set. */
typedef struct Referent {
    Step *step;
    Object *object;
    Node *variable;
    const Expr *symbol;
    bool shared; /* stays in force for the second of two sibling scenes */
} Referent;

/* A statement of a scene with its formulas resolved. */
typedef struct Directive {
    const Statement *statement;
    const Expr *formula, *answer;
    const Expr *ground; /* of an aim, once the problem is built */
    Step *owner;        /* the call that makes the object in whose declaration it stands */
    const Step *view;   /* the call under test of its scene, whose history it reads */
} Directive;

/* Which scene to build, and what history to give it. */
typedef struct Plot {
    const Type *command;
    const Declaration *scene; /* NULL for the one that vk.xml suggests */
    const Declaration *variant;
    const Declaration *sibling; /* runs just before */
    const Statement *twice;     /* is made once before, with other values */
    bool again;                 /* that earlier call is on the same objects */
    const char *name;           /* "" for the first scene of the command */
} Plot;

typedef struct Pending Pending;

typedef struct World {
    Arena *arena;
    const Model *model;
    const Registry *registry;
    const Script *script;
    const Plot *plot;
    Folder folder;
    Cells cells;
    Cells versions;   /* of the API after 1.0, in rising order */
    VEC(Value) plain; /* the starting value of each cell */
    Steps steps;
    VEC(Object *) objects; /* the object numbered n is at n - 1 */
    Nodes structs;         /* every NODE_STRUCT */
    Step *test;
    VEC(Directive) directives;
    VEC(const Statement *) crossed;
    VEC(Referent *) referents; /* by the number in the name of their symbol */
    Map questions;             /* the ground value of each feature, limit and device term */
    Map expansions;            /* of terms, by their ground arguments */
    const Expr *effect;        /* where it holds, the runtime checks what the case does */
    const char *error;

    /* Only while it is being built. */
    Map names, parts_used;
    Inits settings;
    Steps finals;
    VEC(Pending *) pending;
    Object *self;
    size_t insert_at; /* where new steps go; SIZE_MAX for the end */
    unsigned nesting;
    bool in_shared_part, in_sibling, in_echo;
    jmp_buf on_error;
} World;

/* world.c */

/* False, with `world->error` set, when the scene does not fit the revision. */
bool world_build(World *world, Arena *arena, const Model *model, const Script *script,
                 const Plot *plot);
Cell *world_add_cell(World *world, CellRole role, const char *name, const Type *type, Value plain);
Cell *world_cell(const World *world, const Expr *cell);
/* NULL for HANDLE_NULL and HANDLE_BAD. */
Object *world_object(const World *world, Wide id);
/* Whether the call under test makes an instance or a device. The features and extensions of a case
 * are then those that this call asks for. */
bool world_makes_own_device(const World *world);
/* The distinct cells of a ground formula. */
Cells world_cells_of(World *world, const Expr *e);

/* For nodes.c. */
_Noreturn void world_fail(World *world, Place place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
const Declaration *world_find(const World *world, DeclarationKind kind, const char *name);
/* The object that a choice names or makes; NULL when it is some other formula. */
Object *world_choose_object(World *world, const Choice *choice);
/* Sets `node->formula` once every name of the scene is known. */
void world_defer(World *world, Node *node, const Snippet *formula);

/* nodes.c */

Node *nodes_build_call(World *world, Step *step, const Inits *inits);
Node *nodes_build_variable(World *world, const Declaration *let);
/* The inits that start with `name`, without it. */
Inits inits_under(Arena *arena, const Inits *inits, const char *name);
Node *node_member(const Node *node, const char *name);
/* Calls `visit` for the node and everything in it, but not for the objects that it names. */
void node_walk(Node *node, void (*visit)(void *user, Node *node), void *user);

#endif
