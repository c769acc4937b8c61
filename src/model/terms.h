/* The functions that formulas may apply: the built-in ones and those declared in spec/terms/. */
#ifndef VKEDGE_MODEL_TERMS_H
#define VKEDGE_MODEL_TERMS_H

#include "model/expr.h"

typedef enum TermKind {
    TERM_BUILTIN,
    TERM_DEFINE, /* an abbreviation: it means its body everywhere */
    TERM_STATE,  /* a leaf for one call alone; its body computes it from the earlier calls */
    TERM_FACT,   /* a leaf that no modelled call decides */
    TERM_DEVICE  /* a leaf that a running test asks the device for */
} TermKind;

typedef enum Builtin {
    BUILTIN_NONE,
    /* Leaves. */
    BUILTIN_CREATED,   /* created(handle), created(handle, Struct) */
    BUILTIN_MADE_BY,   /* made_by(handle, command) */
    BUILTIN_PARENT,    /* parent(handle, HandleType) */
    BUILTIN_VALID,     /* valid(handle), valid(pointer) */
    BUILTIN_CHAINED,   /* chained(structure, Struct); `this` is not printed */
    BUILTIN_ENCLOSING, /* enclosing(structure, Struct); `this` is not printed */
    BUILTIN_CHAIN,     /* chain(structure): the sType of each structure in its pNext chain */
    BUILTIN_CALLS,     /* calls(command), calls(command, commandBuffer) */
    BUILTIN_CALLED,    /* called(command) */
    BUILTIN_LAST,      /* last(command) */
    BUILTIN_ORDER,     /* order(call) */
    BUILTIN_COUNT,     /* count(array), where vk.xml gives no length */
    BUILTIN_STORED,    /* stored(buffer, offset, Type) */
    BUILTIN_ENABLED,   /* enabled(feature), enabled(extension) */
    BUILTIN_SUPPORTED, /* supported(feature), supported(extension) */
    BUILTIN_LIMIT,     /* limit(property) */
    BUILTIN_API,       /* api(version), api(extension) */
    /* Computed from their arguments and vk.xml. */
    BUILTIN_FORMAT, /* format(value): a VeFormatInfo, whose members are read from the table */
    BUILTIN_KNOWN,  /* known(value): an enumerant, or bits, that vk.xml defines for its type */
    BUILTIN_SIZEOF,
    BUILTIN_BYTES, /* bytes(enum value): the width in its name, as in VK_INDEX_TYPE_UINT16 */
    BUILTIN_MIN,
    BUILTIN_MAX,
    BUILTIN_ABS,
    BUILTIN_FLOOR,
    BUILTIN_CEIL,
    BUILTIN_LOG2, /* rounded down */
    BUILTIN_POW2, /* 2 to the power of its argument */
    BUILTIN_POPCOUNT
} Builtin;

struct Term {
    const char *name;
    TermKind kind;
    Builtin builtin;
    Exprs parameters; /* EXPR_VARIABLEs */
    const Type *type; /* of the result */
    unsigned depth;   /* 1 for a result that is an array or a pointer */
    bool is_array;
    const Expr *body; /* TERM_DEFINE and TERM_STATE; NULL for a state this revision cannot define */
    const Expr *plain; /* TERM_FACT and TERM_DEVICE: the value in an ordinary case, or NULL */
    const char *code;  /* TERM_DEVICE: a C expression, with $1, $2... for the arguments */
    const char *doc;
    Place place;
};

/* Reads spec/terms/. A declaration that needs a name which the revision lacks is left out. Terms
 * may be overloaded by their parameters' types, and used in any file or order. */
const Terms *terms_load(Arena *arena, const Registry *registry);

typedef VEC(const Term *) TermList;

/* The same for one text, which `path` names in messages. */
const Terms *terms_read(Arena *arena, const Registry *registry, const char *path, const char *text);
/* The declared terms that this revision has. */
const TermList *terms_all(const Terms *terms);
/* The overloads of a declared term: empty if all are left out, NULL if none is declared. */
const TermList *terms_named(const Terms *terms, const char *name);
/* "FILE:LINE: NAME" for each use of a Vulkan name that the revision lacks. */
const Strings *terms_absent(const Terms *terms);
/* NULL where `name` is no built-in term. */
const Term *term_builtin(const char *name);

static inline bool expr_is_builtin(const Expr *e, Builtin builtin) {
    return e->kind == EXPR_APPLY && e->term->builtin == builtin;
}

/* Whether a first argument `this` is left out of the text. */
static inline bool builtin_implies_this(Builtin builtin) {
    return builtin == BUILTIN_CHAINED || builtin == BUILTIN_ENCLOSING;
}

/* The body of an EXPR_APPLY of a term that has one, with the arguments put in. */
const Expr *term_expand(const Builder *b, const Expr *application);

#endif
