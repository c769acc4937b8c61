/* What a part of a formula stands for while it is grounded. Internal to ground*.c. */
#ifndef VKEDGE_GEN_SYMBOL_H
#define VKEDGE_GEN_SYMBOL_H

#include "gen/ground.h"

typedef struct NodeOption {
    const Expr *guard;
    Node *node;
} NodeOption;

typedef VEC(NodeOption) NodeOptions;

typedef enum SymbolKind {
    SYMBOL_VALUE,
    SYMBOL_NODES,    /* the one of `options` whose guard holds; NULL when none does */
    SYMBOL_LIST,     /* an array of those of `options` whose guards hold, indexed as `options` is */
    SYMBOL_NAME,     /* `value` is an EXPR_NAME */
    SYMBOL_QUESTION, /* a structure or array that the device reports */
} SymbolKind;

typedef struct Symbol {
    SymbolKind kind;
    const Expr *value;
    const Expr *defined; /* false where the value was read through NULL */
    NodeOptions options;
    const Question *question;
} Symbol;

typedef struct Variable {
    const Expr *name;
    Symbol symbol;
    const Expr *guard; /* whether the list elements that it has indexed exist */
    struct Variable *outer;
} Variable;

/* Learns how a quantifier's body uses its variable. */
typedef struct Probe {
    const Expr *cell;
    size_t capacity; /* of the largest array that it indexes */
    struct Probe *outer;
} Probe;

typedef struct Grounder {
    World *world;
    Folder *f;
    Node *self;
    const Step *step;
    Variable *variables;
    Probe *probes;
    Atoms *atoms;
    uintptr_t site;
    int polarity;
    bool in_state;
} Grounder;

/* ground.c */
Symbol ground(Grounder g, const Expr *e);
const Expr *ground_test(Grounder g, const Expr *e, int polarity);
/* Records a test, and makes it harmless where it is not defined. */
Symbol ground_atom(Grounder g, const Expr *source, const Expr *value, const Expr *defined);
Symbol symbol_value(Grounder g, const Expr *value);
Symbol symbol_unknown(Grounder g, const char *why, const Type *type);
/* The value of scalars and handles; any other nodes as they are. */
Symbol symbol_of(Grounder g, NodeOptions options, const Type *type);
void symbol_add(Grounder g, NodeOptions *options, const Expr *guard, Node *node);
/* The structures that a symbol is or points to. */
NodeOptions symbol_structs(Grounder g, Symbol symbol);
/* Whether a pointer or handle is not NULL. */
const Expr *symbol_exists(Grounder g, Symbol symbol);
bool symbol_is_unknown(Symbol symbol);

/* ground_terms.c */
Symbol ground_apply(Grounder g, const Expr *e);
/* `question` with `suffix` after it: a value once `e` is a scalar. */
Symbol ground_question(Grounder g, Question question, const char *suffix, const Expr *e);

/* ground_binders.c */
Symbol ground_binder(Grounder g, const Expr *e);

#endif
