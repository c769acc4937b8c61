/* What the checks of one revision share. Internal to `vkedge check`. */
#ifndef VKEDGE_CHECK_CHECKER_H
#define VKEDGE_CHECK_CHECKER_H

#include "check/findings.h"
#include "model/solver.h"
#include "parse/tokens.h"

typedef VEC(const Member *) Members;

/* A misspelt name, and the one that was meant. */
typedef struct Repair {
    const char *typed, *meant;
} Repair;

/* An explicit rule as words. The checks of words see every rule, whether or not it is understood.
 */
typedef struct Wording {
    const Rule *rule;
    Tokens tokens;
    VEC(Repair) repairs;
} Wording;

typedef VEC(Wording *) Wordings;

typedef struct Checker {
    Arena *arena;
    const Model *model;
    const Registry *registry;
    Solver *solver;
    Findings findings;
    Map members_by_name; /* Members, of all types and commands */
    Map holders;         /* by a structure's name, the Types that have a member of it */
    Map shared;          /* the numbers of VUIDs that several entities have */
    Map overlaps;        /* by two conditions, the answer to a question about them */
    Map quiet;           /* the digests of questions that led to no finding */
    Map clauses;         /* the Clauses of a structure, by its name */
    size_t reports;      /* counts what inquiries have found, whether or not it was new */
} Checker;

/* checker.c */

/* Adds a finding, or gives the one that says the same of the same rule. */
Finding *check_report(Checker *c, CheckId check, Severity severity, const Rule *rule,
                      const char *format, ...) __attribute__((format(printf, 5, 6)));
void finding_involve(Checker *c, Finding *finding, const Rule *rule);
/* Whether some versions and extensions make both rules apply. */
bool rules_overlap(Checker *c, const Rule *x, const Rule *y);

/* Whether `y` applies wherever `x` does. */
bool rule_within(Checker *c, const Rule *x, const Rule *y);

/* Whether other entities have the same sentence, under the same number. */
bool rule_is_shared(const Checker *c, const Rule *rule);

/* names.c, enumerants.c: one sentence against vk.xml */

void check_names(Checker *c, Wording *wording);
void check_enumerants(Checker *c, const Wording *wording);

/* repeats.c, siblings.c: the sentences of one entity against each other */

void check_repeats(Checker *c, const Wordings *wordings);
void check_identifiers(Checker *c, const Strings *only);
void check_siblings(Checker *c, const Wordings *wordings);

/* logic.c: the formulas of one entity, with those of its structures */

void check_logic(Checker *c, const Wordings *wordings);

#endif
