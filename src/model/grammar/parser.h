/* The sentence parser, for the files of this folder. It works from the top down and finds every
 * reading: a rule takes a position and gives each place where it could end, with the meaning so
 * far. Meanings are typed as they are built, so an ill-typed reading dies where it arises. */
#ifndef VKEDGE_MODEL_GRAMMAR_PARSER_H
#define VKEDGE_MODEL_GRAMMAR_PARSER_H

#include "model/grammar/meaning.h"
#include "model/grammar/sentence.h"

typedef enum Role {
    ROLE_PART,    /* named on the way */
    ROLE_SUBJECT, /* what "it" may mean */
    ROLE_FOCUS,   /* of a "for each": its members go by their bare names */
    ROLE_SOURCE,  /* the same, but never "it" */
    ROLE_PRESENT, /* a chained structure that a guard has shown to be there */
    ROLE_LABEL,   /* "where N is ..." */
    ROLE_OBSCURE  /* words that are not understood: no pronoun reaches past them */
} Role;

/* What the sentence has spoken of so far, the latest first. NULL is empty. */
typedef struct Context Context;
struct Context {
    Role role;
    const Expr *expr;
    const char *label;
    const Context *earlier;
};

/* Marks of a reading, beside the DOUBT bits. */
enum { MARK_NEGATED = 4, MARK_BARE = 8, MARK_COMPOUND = 16 };

typedef struct Reading Reading;
struct Reading {
    unsigned end;
    const Meaning *meaning;
    const Context *context; /* after a clause; NULL for a smaller part */
    unsigned penalty;       /* the number of `else` phrases used */
    unsigned marks;
    Reading *next;
};

/* The place where a rule is applied. */
typedef struct Site {
    unsigned at;
    const Context *context;
    const Expr *subject; /* of a predicate, modifier or suffix; else NULL */
    const Expr *other;   /* the second subject, of a mutual predicate or a field */
} Site;

typedef struct Memo Memo;
struct Memo {
    Category category;
    Site site;
    const Reading *readings;
    Memo *next;
};

typedef struct Candidates {
    VEC(const Phrase *) phrases;
    Opening opening;
} Candidates;

typedef struct Parser {
    Builder b; /* with an arena that lasts for one sentence */
    const Phrases *phrases;
    const Expr *self; /* NULL where the entity is no command or structure */
    Tokens tokens;
    Word **words;           /* by position */
    Opening *openings;      /* by position */
    Candidates *candidates; /* by category */
    Memo **memos;           /* by position */
    unsigned long effort;
    unsigned depth;
    bool exhausted;           /* some reading may have been missed */
    Explanation *explanation; /* or NULL */
} Parser;

#define EACH_READING(r, list)                                                                      \
    for (const Reading *r = (list); r; (r) = (r)->next) /* NOLINT(bugprone-macro-parentheses) */

/* parser.c */
/* Finds the phrases that the tokens could hold. The result serves every entity. */
void parser_start(Parser *p);
const Reading *parse(Parser *p, Category category, Site site);
/* Adds a copy, unless its meaning is NULL or the list has it already. */
void reading_add(Parser *p, Reading **list, Reading reading);
void readings_add(Parser *p, Reading **list, const Reading *more);
/* Adds `e`, read up to the end of `last`, with the penalties and doubts of both. */
void reading_add_expr(Parser *p, Reading **list, const Reading *first, const Reading *last,
                      const Expr *e);
/* The reading with the least penalty of those that end at `end`; NULL for none or a tie. */
const Reading *only_reading(const Reading *readings, unsigned end);
typedef const Reading *LeafRule(Parser *p, const Expr *leaf, const void *user);
/* Reads on once for each leaf of `m`, and gives `m` with the results in place of its leaves. */
const Reading *spread(Parser *p, const Meaning *m, LeafRule *rule, const void *user);
typedef enum Commas { COMMAS_ALLOWED, COMMAS_NEVER, COMMAS_ALWAYS } Commas;
/* item | item {"," item} [","] ("and" | "or") item ..., with one conjunction throughout. */
const Reading *series(Parser *p, Category item, Site site, Commas commas);
Reading *collapse_all(Parser *p, const Reading *readings, Position position);
/* The position after the words in `text` (separated by spaces) if they stand at `at`, else 0. */
unsigned after(const Parser *p, unsigned at, const char *text);
/* The same, but `at` itself where they do not. */
unsigned skip(const Parser *p, unsigned at, const char *text);

static inline bool is(const Parser *p, unsigned at, const char *text) {
    const Token *token = &p->tokens.items[at];
    return *token->text == *text && token->kind != TOKEN_NAME && str_equal(token->text, text);
}

static inline Site site_at(Site site, unsigned at) {
    site.at = at;
    return site;
}

/* match.c: the phrases of a category alone. `position` is that of a slot before any `^`. */
Reading *match_phrases(Parser *p, Category category, Site site, Position position);

/* context.c */
const Context *context_add(Parser *p, const Context *context, Role role, const Expr *e);
/* Adds the members, elements and structures that `e` speaks of. */
const Context *context_mention(Parser *p, const Context *context, const Expr *e);
const Context *context_subjects(Parser *p, const Context *context, const Meaning *m);
/* Notes the chained structures that must be there for `guard` to hold. */
const Context *context_assume(Parser *p, const Context *context, const Expr *guard);
/* A clause about a member of a chained structure speaks of the case that it is there. */
const Expr *presuppose(Parser *p, const Context *context, const Expr *e, Position position);
/* The same, for objects that `presumed` phrases name. */
const Expr *presume(Parser *p, const Expr *e, Position position);
/* That each optional pointer on the way to `e`, and `e` itself, is there. */
const Expr *path_presence(Parser *p, const Context *context, const Expr *e);
/* The one thing of a type that the sentence or the entity has: "the image". */
const Expr *context_only(const Parser *p, const Context *context, const Type *type);

/* literals.c */
/* The one reading that ends after the token at `site`. NULL if `e` is. */
const Reading *one_token(Parser *p, Site site, const Expr *e);
const Type *type_at(const Parser *p, unsigned at);
const Reading *read_spelt_feature(Parser *p, Site site);

/* names.c */
const Reading *read_name(Parser *p, Site site);
bool name_resolves(Parser *p, unsigned at);

/* nouns.c: the subject of "any of the following VERB: bullets", and the place of its verb. */
const Reading *read_postponed(Parser *p, Site site, unsigned *verb, unsigned *verb_end);

/* clauses.c: `category`, once for each leaf of the subject. */
const Reading *predicate_of(Parser *p, const Reading *subject, Category category, Site site);
/* The ends of the asides at `at`, and `at` itself. */
const Reading *asides(Parser *p, Site site);

/* statements.c */
/* What a trailing "where" or "with" defines, in `*context`. Gives the end of the main part. */
unsigned read_definitions(Parser *p, const Context **context);
const Reading *read_sentence(Parser *p, Site site);
/* The readings of "for each ...", without what follows. */
const Reading *read_for(Parser *p, Site site);

/* partial.c: the structure of a sentence that has no reading as a whole. */
const Expr *read_partial(Parser *p, Site site, unsigned end);

/* scope.c */
/* Widens each quantifier over the pronouns that refer to it. NULL if a variable stays free. */
const Expr *scope_close(const Builder *b, const Expr *e);
/* A copy in `arena`, with short names for its variables. */
const Expr *scope_export(Arena *arena, const Expr *e, const Type *entity);

typedef const Reading *GrammarRule(Parser *p, Site site);
GrammarRule rule_value, rule_sum, rule_noun, rule_kind, rule_count, rule_exists;
GrammarRule rule_peer, rule_enumerant, rule_member, rule_holder, rule_field, rule_type,
    rule_command, rule_constant, rule_link;
GrammarRule rule_topic, rule_mention, rule_namesake, rule_both, rule_either, rule_listed_bits,
    rule_next_member;
GrammarRule rule_predicates, rule_predicate, rule_complements, rule_complement, rule_reduced;
GrammarRule rule_modifiers, rule_modifier, rule_obligation, rule_clause, rule_demand;
GrammarRule rule_run, rule_condition, rule_statement;

#endif
