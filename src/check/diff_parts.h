/* What the parts of the comparison share. Internal to src/check/diff*.c. */
#ifndef VKEDGE_CHECK_DIFF_PARTS_H
#define VKEDGE_CHECK_DIFF_PARTS_H

#include "check/diff.h"
#include "model/solver.h"
#include "parse/tokens.h"

typedef enum Era { ERA_OLD, ERA_NEW, ERA_COUNT } Era;

static inline Era other_era(Era era) {
    return era == ERA_OLD ? ERA_NEW : ERA_OLD;
}

typedef struct Mark {
    uint64_t hash;
    unsigned weight;
} Mark;

/* Names or words, sorted by hash. */
typedef VEC(Mark) Marks;

typedef struct Word {
    TokenKind kind;
    const char *text; /* uninflected; a name as the new revision spells it */
    const char *link;
    unsigned start, end; /* in Wording.plain */
} Word;

/* A sentence without what cannot matter: markup, inflection, aliases, the text of some links. */
typedef struct Wording {
    const char *plain;
    const Word *items;
    size_t count;
    const char *key; /* equal for sentences that say the same in the same words */
    Marks words;
    bool has_gap; /* its source left a link without text, or an attribute without its value */
} Wording;

/* A rule's body in the names of the new revision. */
typedef struct Meaning {
    const Expr *formula;  /* NULL where it needs a name that is gone */
    Marks leaves;         /* the names of the members, features and facts that it reads */
    unsigned nesting;     /* of its quantifiers, with definitions written out */
    const char *revalued; /* tells of a constant or size in it whose value has changed; or NULL */
} Meaning;

typedef struct Match Match;

typedef struct Entry {
    const Rule *rule;
    Era era;
    bool in_force; /* with every version and extension, as in the published specification */
    Match *match;
    /* The rule with this id on the other side, where that one is not in force and this one is. */
    struct Entry *shadow;
    bool is_shadow;
    Wording *wording; /* see wording_of */
    Meaning *meaning; /* see meaning_of */
} Entry;

typedef VEC(Entry *) Entries;

/* The rules of one command or structure, under all its names. */
typedef struct Bucket {
    const char *name;
    const Type *type; /* in the new revision, or NULL */
    bool selected;
    Entries entries[ERA_COUNT];
    VEC(Match *) matches;
} Bucket;

typedef enum ChangeClass {
    CHANGE_NONE,
    CHANGE_TIGHTENED,
    CHANGE_RELAXED,
    CHANGE_CHANGED,
    CHANGE_ADDED,
    CHANGE_REMOVED,
    CHANGE_UNKNOWN,
    CHANGE_SPLIT,
    CHANGE_MERGED,
    CHANGE_RENUMBERED,
    CHANGE_REWORDED,
    CHANGE_CLASS_COUNT
} ChangeClass;

/* Values that one revision's rule allows and the other's forbids. */
typedef struct Example {
    Witness values;
    size_t rules_kept; /* how many other rules of the allowing revision it was solved to keep */
    Strings breaks;    /* other rules of that revision, of which every such call breaks one */
} Example;

/* Rules of the two revisions that correspond. One side may be empty. */
struct Match {
    Entries entries[ERA_COUNT];
    bool equivalent; /* known when they were matched */
    ChangeClass change;
    const char *note;
    const Example *valid_in[ERA_COUNT];
};

typedef struct Differ {
    Arena arena;
    const Revision *revisions[ERA_COUNT];
    Builder b;             /* the new revision's, in `arena` */
    bool equivalence_only; /* leaves each other change of meaning unknown, and seeks no witness */
    VEC(Bucket *) buckets;
    Map bucket_names; /* of every entity, though `buckets` has only the selected ones */
    Map spellings;    /* one copy of each word */
    Map clauses;      /* by key: the words that stand for all clauses with that key */
    /* For diff_question.c. */
    Solver *solver;
    size_t questions;
    Map first_by_address, first_by_text, refutations, witnesses;
} Differ;

/* diff.c */

/* Matches and classifies every selected rule. `differ` needs differ_free. */
void differ_run(Differ *differ, const Revision *old, const Revision *new, const Strings *only);
void differ_free(Differ *differ);
/* A command or structure as the new revision calls it. */
const char *current_entity_name(const Differ *differ, const char *name);

/* diff_wording.c */

const Wording *wording_of(Differ *differ, Entry *entry);
bool wordings_agree(const Wording *a, const Wording *b);
/* `e` with one spelling for clauses that are not understood and that have the same key. */
const Expr *with_shared_unknowns(Differ *differ, const Expr *e);
/* Whether two sentences read the same, apart from spacing, stray markup and a full stop. */
bool texts_equal(const char *a, const char *b);
/* What an id keeps when its command or structure is renamed. */
const char *id_tail(const char *id);
/* The name that the new revision has for an old type, enumerant, feature or limit. */
const char *current_name(const Differ *differ, const char *name);
/* The share of their weight, from 0 to 1, that two sets have in common. */
double marks_similarity(const Marks *a, const Marks *b);
bool marks_include(const Marks *whole, const Marks *part);
void marks_sort(Marks *marks);

/* diff_meaning.c */

const Meaning *meaning_of(Differ *differ, Entry *entry);
/* Whether the rule is formal, and simple enough to be asserted beside dozens of others. */
bool is_plain_rule(Differ *differ, Entry *entry);
const Expr *current_condition(Differ *differ, const Entry *entry);
/* The member that took the place of an old one, which may have been renamed; or NULL. */
const Member *current_member(const Differ *differ, const Member *member);
/* A formula about a structure, as one about each such structure that `outer` takes; or NULL. */
const Expr *lift_formula(Differ *differ, const Expr *formula, const Type *inner, const Type *outer);
const Member *member_of_type(const Type *outer, const Type *inner);

/* diff_condition.c */

bool condition_is_in_force(const Expr *condition);
/* Whether two rules apply alike, when an extension and what it was promoted to count as one. */
bool conditions_agree(Differ *differ, const Entry *old, const Entry *new);
/* "always", or "if" and the condition. */
const char *condition_text(Differ *differ, const Entry *entry);
/* Whether `e` speaks of versions and extensions alone. */
bool expr_is_condition(const Expr *e);

/* diff_facts.c */

/* Adds what is true of the leaves of `formula` by their nature. */
void add_facts(Differ *differ, const Expr *formula, Exprs *facts);
/* Adds what one era's rules demand of the structures and earlier calls that `formula` reads. */
void add_neighbour_rules(Differ *differ, const Expr *formula, Era era, Exprs *rules);

/* diff_reread.c */

/* Gives formulas with the same unknowns for two sentences that differ only where they can be
 * understood. False where they do not. */
bool reread_pair(Differ *differ, const Bucket *bucket, Entry *old, Entry *new,
                 const Expr *formulas[ERA_COUNT]);

/* diff_prove.c */

bool have_same_unknowns(const Expr *const formulas[ERA_COUNT]);

/* Whether it is proved that each call that keeps `premise` keeps `conclusion`. */
bool proves(Differ *differ, const Expr *premise, const Expr *conclusion);
/* Sets the class of a match, and its examples, from a formula for each side. */
void compare_formulas(Differ *differ, const Bucket *bucket, Match *match,
                      const Expr *const formulas[ERA_COUNT]);

/* diff_match.c */

/* Matches the rules that correspond within one entity. */
void match_bucket(Differ *differ, Bucket *bucket);
/* Matches rules that moved to this entity from another, once every bucket is matched. */
void match_moved(Differ *differ, Bucket *bucket);
/* Gives each rule that is still alone a match of its own. */
void match_rest(Differ *differ, Bucket *bucket);

/* diff_classify.c */

void classify(Differ *differ, const Bucket *bucket, Match *match);

/* diff_coverage.c */

/* The "coverage" object of the document. */
json_t *coverage_difference(Differ *differ);

#endif
