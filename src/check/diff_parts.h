/* What the parts of the comparison share. Internal to src/check/diff*.c. */
#ifndef VKEDGE_CHECK_DIFF_PARTS_H
#define VKEDGE_CHECK_DIFF_PARTS_H

#include "check/diff.h"
#include "model/solver.h"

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

/* A sentence without what cannot matter: markup, inflection, aliases, the text of links. */
typedef struct Wording {
    const char *key;
    Marks words;
} Wording;

/* A rule's body in the names of the new revision. */
typedef struct Meaning {
    const Expr *formula; /* NULL where the rule is opaque, or needs a name that is gone */
    Marks leaves;        /* the names of the members, features and facts that it reads */
    bool revalued;       /* a constant or size in it has another value in the new revision */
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
    Builder b; /* the new revision's, in `arena` */
    Solver *solver;
    VEC(Bucket *) buckets;
    Map bucket_names;
} Differ;

/* diff.c */

/* Matches and classifies every selected rule. `differ` is zeroed, and needs differ_free. */
void differ_run(Differ *differ, const Revision *old, const Revision *new, const Strings *only);
void differ_free(Differ *differ);
/* A command or structure as the new revision calls it. */
const char *current_entity_name(const Differ *differ, const char *name);

/* diff_wording.c */

const Wording *wording_of(Differ *differ, Entry *entry);
/* Whether two sentences read the same, apart from spacing and a final full stop. */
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
/* The member that took the place of an old one, which may have been renamed; or NULL. */
const Member *current_member(const Differ *differ, const Member *member);
/* A formula about a structure, as one about each such structure that `outer` takes; or NULL. */
const Expr *lift_formula(Differ *differ, const Expr *formula, const Type *inner, const Type *outer);
const Member *member_of_type(const Type *outer, const Type *inner);

/* diff_condition.c */

bool condition_is_in_force(const Expr *condition);
/* Whether two rules apply alike, when an extension and what it was promoted to count as one. */
bool conditions_agree(Differ *differ, const Entry *old, const Entry *new);
/* Whether `e` speaks of versions and extensions alone. */
bool expr_is_condition(const Expr *e);

/* diff_prove.c */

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
