/* The files of spec/scenes/ as parsed, before any name is looked up. docs/scenes.md describes the
 * language. */
#ifndef VKEDGE_GEN_SCRIPT_H
#define VKEDGE_GEN_SCRIPT_H

#include "model/formula.h"

typedef struct Init Init;
typedef struct Statement Statement;
typedef struct Declaration Declaration;
typedef VEC(Init) Inits;
typedef VEC(Statement) Statements;
typedef VEC(const Declaration *) Declarations;

typedef struct Snippet {
    const Syntax *syntax;
    const char *text;
    Place place;
} Snippet;

/* One of `a or b or c`: a formula, or `new object { inits }`. */
typedef struct Choice {
    Snippet formula;
    const char *object;
    Inits inits;
} Choice;

typedef enum SettingKind {
    SETTING_CHOICES,
    SETTING_BLOCK, /* its members follow as further inits */
    SETTING_ARRAY, /* and so do its elements */
    SETTING_CODE,  /* C text, which a string is too */
    SETTING_CHOOSE
} SettingKind;

typedef struct Setting {
    SettingKind kind;
    bool spare, fixed;
    VEC(Choice) choices;
    const char *text;
    size_t number; /* the elements of an array that are not spare; the N of `choose` */
    Place place;
} Setting;

/* A member's name, or with `name` NULL an index. */
typedef struct Segment {
    const char *name;
    size_t index;
} Segment;

/* Blocks and arrays are flattened into `path = setting`. */
struct Init {
    const Segment *path;
    size_t length;
    const Setting *setting;
};

typedef enum StatementKind {
    STATEMENT_CALL,
    STATEMENT_NEW,
    STATEMENT_USE,
    STATEMENT_SET,
    STATEMENT_FIX,
    STATEMENT_VARY,
    STATEMENT_ASSUME,
    STATEMENT_ASSUME_VALID,
    STATEMENT_AIM,
    STATEMENT_KNOW,
    STATEMENT_TRUST,
    STATEMENT_SHOWS,
    STATEMENT_EFFECT
} StatementKind;

typedef enum CallFlag {
    CALL_TEST = 1,
    CALL_MAYBE = 2,
    CALL_SPARE = 4,
    CALL_KEEP = 8,
    CALL_CROSS = 16,
    CALL_FINALLY = 32
} CallFlag;

struct Statement {
    StatementKind kind;
    unsigned flags;    /* CallFlags */
    const char *label; /* of a call or an aim; the name that `new` binds */
    const char *name;  /* the command, object, part or term; the words of `trust` */
    Inits inits;
    Snippet formula, answer;
    Place place;
};

typedef enum DeclarationKind {
    DECLARE_DEFAULT,
    DECLARE_OBJECT,
    DECLARE_GIVEN,
    DECLARE_PLAIN,
    DECLARE_LET,
    DECLARE_PART,
    DECLARE_SCENE,
    DECLARE_VARIANT,
    DECLARE_SIBLINGS,
    DECLARE_LIMIT,
    DECLARE_SEALED,
    DECLARE_UNSEEN
} DeclarationKind;

struct Declaration {
    DeclarationKind kind;
    const char *name;    /* a scene's is COMMAND or COMMAND.NAME */
    const char *subject; /* the command of an object or scene; the type of a given or let */
    const char *base;    /* what an object is like, or a given is in */
    const char *text;    /* a given's C; an unseen's reason; a limit's relation */
    bool lasting, fully, briefly, narrowly, on_device;
    bool about_test; /* a part that makes or reads the call under test */
    Inits inits;     /* for a plain or a let, with empty paths */
    Statements statements;
    Strings patterns;       /* of a variant or siblings */
    Declarations overrides; /* of a variant */
    Snippet formula;        /* a limit's number */
    Place place;
};

typedef struct Script {
    Declarations declarations;
    Map by_name[DECLARE_UNSEEN + 1];
} Script;

/* Reads every *.scene of `folder`. Reports and returns NULL on an error. */
const Script *script_load(Arena *arena, const char *folder);
const Declaration *script_find(const Script *script, DeclarationKind kind, const char *name);

#endif
