/* The vocabulary of spec/phrases/, compiled. docs/phrases.md describes the files. */
#ifndef VKEDGE_MODEL_GRAMMAR_PHRASES_H
#define VKEDGE_MODEL_GRAMMAR_PHRASES_H

#include "model/formula.h"
#include "parse/tokens.h"

/* The categories that the grammar knows. Those that a phrase file invents are numbered after. */
enum {
#define CATEGORY(id, name, rule, open) CATEGORY_##id,
#include "model/grammar/categories.def"
#undef CATEGORY
    BUILTIN_CATEGORIES
};
typedef unsigned Category;

enum { PHRASE_NAME_LIMIT = 12 };

typedef enum Family {
    FAMILY_ANY,
    FAMILY_NAMED, /* the type that Filter.type gives */
    FAMILY_INT,
    FAMILY_REAL,
    FAMILY_NUMBER,
    FAMILY_ENUM,
    FAMILY_FLAGS,
    FAMILY_BIT,
    FAMILY_HANDLE,
    FAMILY_STRUCT,
    FAMILY_ARRAY,
    FAMILY_POINTER,
    FAMILY_ELEMENT,
    FAMILY_FEATURE,
    FAMILY_EXTENSION,
    FAMILY_LIMIT,
    FAMILY_CHAIN,
    FAMILY_CHAINED,
    FAMILY_LITERAL,
    FAMILY_VARYING,
    FAMILY_OPTIONAL,
    FAMILY_THIS
} Family;

typedef struct Filter {
    Family family;
    const Type *type; /* NULL where the revision lacks it, so that nothing passes */
} Filter;

typedef struct Phrase Phrase;

typedef struct Word {
    unsigned number, uses;
    VEC(const Phrase *) phrases; /* those that are tried only in a sentence with this word */
} Word;

typedef struct Slot {
    unsigned name; /* an index into Phrase.names */
    const char *category_name;
    Category category;
    Filter filter;
    bool series;
    const Syntax *subject; /* or NULL for the subject of the phrase */
    const Syntax *other;   /* a second subject, or NULL */
    const char *subject_text;
    bool deferred; /* its subject needs a slot further right */
} Slot;

/* The tokens that a match could start with, as a set that may hold too many: a bit for each sort
 * of name, and the other bits shared among the words. */
typedef uint64_t Opening;
enum {
    OPENS_MEMBER = 1,
    OPENS_TYPE = 2,
    OPENS_COMMAND = 4,
    OPENS_CONSTANT = 8,
    OPENS_OTHER = 16,
    OPENING_SORTS = 5
};

typedef enum StepKind { STEP_WORD, STEP_SLOT, STEP_CHOICE, STEP_JOIN, STEP_VERB } StepKind;

/* A pattern is a chain of steps. Each option of a choice leads to the join that is its `next`. */
typedef struct Step Step;
struct Step {
    StepKind kind;
    Word *word;
    Slot *slot;
    VEC(Step *) options;
    Step *next;
    Opening opening; /* of the pattern from here on */
};

/* How the parts of a coordinated or quantified noun phrase combine. */
typedef enum Force {
    FORCE_OPEN,       /* left to a determiner */
    FORCE_AND,        /* "and", "each": unclear under a negation */
    FORCE_BOTH,       /* "both", "all of" */
    FORCE_OR,         /* "or", "at least one" */
    FORCE_ANY,        /* universal as the subject of "must", elsewhere existential */
    FORCE_INDEFINITE, /* "a": the same, but never in doubt as an object */
    FORCE_NONE,
    FORCE_EXACTLY_ONE,
    FORCE_AT_MOST_ONE,
    FORCE_SEVERAL,
    FORCE_COUNT /* the number of parts that hold */
} Force;

/* `each e in array where P:` at the head of a template. */
typedef struct Quantifier {
    Force force;
    unsigned name;
    const Syntax *domain; /* NULL for a bare `where` */
    const Syntax *end;    /* of a range */
    bool bits;
    const Syntax *guard;
} Quantifier;

/* `given X is Y` at the end of a template. */
typedef struct Proviso {
    const Syntax *subject;
    const Syntax *same; /* or NULL to apply `filter` */
    Filter filter;
    bool negated;
} Proviso;

struct Phrase {
    Category category;
    Filter subject;
    bool fallback;
    Step *pattern;
    VEC(Slot *) slots;
    Strings names; /* of its slots and quantifiers */
    VEC(Quantifier) quantifiers;
    const Syntax *formula;
    VEC(Proviso) provisos;
    unsigned number;
    Place place;
};

typedef struct Phrases {
    Strings categories;
    VEC(Phrase *) all;
    VEC(const Phrase *) wordless;
    Opening *openings; /* by category */
    bool *silent;      /* by category: whether its readings are the same at every position */
    Map words, names;
    unsigned word_count;
} Phrases;

/* Reads spec/phrases/. Reports and returns NULL for a line that is malformed. */
const Phrases *phrases_load(Arena *arena, const Registry *registry);
/* NULL for a token that no phrase holds. */
Word *phrases_word(const Phrases *phrases, const Token *token);
/* The sorts that a token belongs to. `word` is its entry, or NULL. */
Opening token_opening(const Token *token, const Word *word);
/* Gives each phrase to the words that it cannot match without. */
void phrases_index(Arena *arena, Phrases *phrases);
/* Whether a sentence that has the words marked in `present` could hold the phrase. */
bool phrase_may_match(const Phrase *phrase, const bool *present);

/* False for a word that is neither a family nor spelt like a type. */
bool filter_from_name(const Registry *registry, const char *name, Filter *filter);
bool filter_accepts(const Registry *registry, Filter filter, const Expr *e);

#endif
