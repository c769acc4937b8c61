/* Predicates, and the clauses that they make with a subject. */
#include "model/grammar/parser.h"

static void add_denied(Parser *p, Reading **out, const Reading *readings, unsigned marks) {
    EACH_READING (r, readings)
        if (!(r->marks & DOUBT_NEGATED))
            reading_add(
                p, out,
                (Reading){.end = r->end,
                          .meaning = meaning_leaf(&p->b, logic_not(&p->b, r->meaning->leaf)),
                          .penalty = r->penalty,
                          .marks = marks});
}

static const Reading *joined(Parser *p, Category item, Site site) {
    Reading *out = collapse_all(p, series(p, item, site, COMMAS_ALLOWED), AS_OBJECT);
    for (Reading *r = out; r; r = r->next)
        r->marks &= DOUBTS;
    return out;
}

/* Words that add nothing before a predicate. */
static unsigned skip_adverbs(const Parser *p, unsigned at) {
    static const char *const adverbs[] = {"also", "currently", "already"};
    for (size_t i = 0; i < COUNT_OF(adverbs); i++)
        at = skip(p, at, adverbs[i]);
    return at;
}

static const Reading *affirmed_complement(Parser *p, Site site) {
    Reading *out = NULL;
    /* Nothing is "A and B". */
    EACH_READING (r, match_phrases(p, CATEGORY_IS, site, AS_OBJECT))
        if (!(r->marks & DOUBT_NEGATED) || is(p, site.at, "a"))
            reading_add(p, &out,
                        (Reading){.end = r->end,
                                  .meaning = r->meaning,
                                  .penalty = r->penalty,
                                  .marks = r->marks | MARK_BARE});
    readings_add(p, &out, match_phrases(p, CATEGORY_BE, site, AS_OBJECT));
    return out;
}

/* complement = ["not"] (BE-PHRASE | IS-PHRASE) */
const Reading *rule_complement(Parser *p, Site site) {
    site.at = skip_adverbs(p, site.at);
    if (!is(p, site.at, "not"))
        return affirmed_complement(p, site);
    Reading *out = NULL;
    add_denied(p, &out, affirmed_complement(p, site_at(site, skip_adverbs(p, site.at + 1))),
               MARK_NEGATED);
    return out;
}

/* complements = ["either"] list of complement | "neither" complement "nor" complement */
const Reading *rule_complements(Parser *p, Site site) {
    Reading *out = NULL;
    readings_add(p, &out,
                 joined(p, CATEGORY_ONE_COMPLEMENT, site_at(site, skip(p, site.at, "either"))));
    if (!is(p, site.at, "neither"))
        return out;
    EACH_READING (x, parse(p, CATEGORY_ONE_COMPLEMENT, site_at(site, site.at + 1)))
        EACH_READING (y, is(p, x->end, "nor")
                             ? parse(p, CATEGORY_ONE_COMPLEMENT, site_at(site, x->end + 1))
                             : NULL)
            reading_add_expr(
                p, &out, x, y,
                logic_not(&p->b, logic_join(&p->b, EXPR_OR, x->meaning->leaf, y->meaning->leaf)));
    return out;
}

/* reduced = ["not"] BE-PHRASE: what is left of "that is ..." without its first two words */
const Reading *rule_reduced(Parser *p, Site site) {
    if (!is(p, site.at, "not"))
        return match_phrases(p, CATEGORY_BE, site, AS_OBJECT);
    Reading *out = NULL;
    add_denied(p, &out, match_phrases(p, CATEGORY_BE, site_at(site, site.at + 1), AS_OBJECT), 0);
    return out;
}

/* predicate = ["not"] PREDICATE-PHRASE | "be" ["both" | "all"] complements */
const Reading *rule_predicate(Parser *p, Site site) {
    site.at = skip(p, skip_adverbs(p, site.at), "do");
    Reading *out = match_phrases(p, CATEGORY_PREDICATE, site, AS_OBJECT);
    if (is(p, site.at, "be")) {
        readings_add(p, &out, parse(p, CATEGORY_IS, site_at(site, site.at + 1)));
        if (is(p, site.at + 1, "both") || is(p, site.at + 1, "all"))
            readings_add(p, &out, parse(p, CATEGORY_IS, site_at(site, site.at + 2)));
    } else if (is(p, site.at, "not")) {
        add_denied(p, &out, parse(p, CATEGORY_ONE_PREDICATE, site_at(site, site.at + 1)), 0);
    }
    return out;
}

/* predicates = ["either" | "both"] list of predicate */
const Reading *rule_predicates(Parser *p, Site site) {
    /* After "must not", "both" is about the subjects together: see add_demands. */
    if (site.at && !is(p, site.at - 1, "not"))
        site.at = skip(p, site.at, "both");
    return joined(p, CATEGORY_ONE_PREDICATE, site_at(site, skip(p, site.at, "either")));
}

/* modifier = MODIFIER-PHRASE | reduced | ("that" | "which") predicates */
const Reading *rule_modifier(Parser *p, Site site) {
    Reading *out = match_phrases(p, CATEGORY_MODIFIER, site, AS_OBJECT);
    readings_add(p, &out, parse(p, CATEGORY_BE, site));
    if (is(p, site.at, "that") || is(p, site.at, "which"))
        readings_add(p, &out, parse(p, CATEGORY_PREDICATE, site_at(site, site.at + 1)));
    return out;
}

/* modifiers = list of modifier */
const Reading *rule_modifiers(Parser *p, Site site) {
    return joined(p, CATEGORY_ONE_MODIFIER, site);
}

/* obligation = ["must" ["not"] ["both" | "each" | "all"] predicates] */
const Reading *rule_obligation(Parser *p, Site site) {
    if (!is(p, site.at, "must"))
        return NULL;
    unsigned at = skip(p, skip(p, site.at + 1, "also"), "always");
    Reading *out = NULL;
    if (is(p, at, "not")) {
        add_denied(p, &out, parse(p, CATEGORY_PREDICATE, site_at(site, at + 1)), MARK_NEGATED);
        return out;
    }
    /* "Must both be either A or B" may well mean both A or both B. */
    if (after(p, at, "both be either"))
        return NULL;
    at += is(p, at, "both") || is(p, at, "each") || is(p, at, "all");
    EACH_READING (r, parse(p, CATEGORY_PREDICATE, site_at(site, at)))
        if (!(r->marks & DOUBT_AFFIRMED))
            reading_add(p, &out, *r);
    /* Several rules have lost the "be" of "must be enabled" or "must be less than". */
    EACH_READING (r, out ? NULL : parse(p, CATEGORY_BE, site_at(site, at)))
        if (!(r->marks & DOUBT_AFFIRMED))
            reading_add_expr(p, &out, &(Reading){.penalty = 1}, r, r->meaning->leaf);
    return out;
}

typedef struct Predication {
    Category category;
    Site site;
} Predication;

static const Reading *predicate_leaf(Parser *p, const Expr *leaf, const void *user) {
    const Predication *predication = user;
    Site site = {predication->site.at, context_mention(p, predication->site.context, leaf), leaf,
                 NULL};
    if (predication->category != CATEGORY_OBLIGATION)
        return parse(p, predication->category, site);
    /* Each "must" makes its scope plain, so what follows a denial needs no care. */
    Reading *out = NULL;
    EACH_READING (first, parse(p, CATEGORY_OBLIGATION, site)) {
        reading_add(p, &out, *first);
        unsigned at = skip(p, first->end, ",");
        bool both = is(p, at, "and") || is(p, at, "but");
        if ((!both && !is(p, at, "or")) || !is(p, at + 1, "must"))
            continue;
        Predication rest = {CATEGORY_OBLIGATION, site_at(site, at + 1)};
        EACH_READING (r, predicate_leaf(p, leaf, &rest))
            if (!(r->marks & MARK_COMPOUND) || (r->meaning->leaf->kind == EXPR_AND) == both) {
                Reading last = *r;
                last.marks |= MARK_COMPOUND;
                reading_add_expr(p, &out, first, &last,
                                 logic_join(&p->b, both ? EXPR_AND : EXPR_OR, first->meaning->leaf,
                                            r->meaning->leaf));
            }
    }
    return out;
}

const Reading *predicate_of(Parser *p, const Reading *subject, Category category, Site site) {
    Predication predication = {category, site_at(site, subject->end)};
    return spread(p, subject->meaning, predicate_leaf, &predication);
}

typedef struct Pairing {
    Site site;
    const Meaning *second;
} Pairing;

static const Reading *pair_second(Parser *p, const Expr *leaf, const void *user) {
    Site site = ((const Pairing *)user)->site;
    site.other = leaf;
    return match_phrases(p, CATEGORY_MUTUAL, site, AS_OBJECT);
}

static const Reading *pair_first(Parser *p, const Expr *leaf, const void *user) {
    Pairing pairing = *(const Pairing *)user;
    pairing.site.subject = leaf;
    return spread(p, pairing.second, pair_second, &pairing);
}

static const Reading *pair_at(Parser *p, const Expr *index, const void *user) {
    const Pairing *pairings = user;
    const Pairing *pair = &pairings[2 * (size_t)index->value];
    return spread(p, pair[1].second, pair_first, &pair[0]);
}

/* A copy of a quantified part that ranges over the same things under another variable. */
static const Meaning *twin(Parser *p, const Meaning *m) {
    const Expr *variable =
        expr_variable(&p->b, arena_printf(p->b.arena, "%s'", m->variable->name), m->variable->type);
    return meaning_substitute(&p->b, m, m->variable, variable);
}

/* The relation between each two parts of a list. It is an equivalence, so where one part is a
 * plain value it is enough to compare the others with that. */
static const Reading *pairwise(Parser *p, const Meaning *list, Site site) {
    VEC(Pairing) pairs = {0};
    VEC(const Meaning *) indices = {0};
    unsigned pivot = 0;
    while (pivot < list->count && !list->parts[pivot]->leaf)
        pivot++;
    for (unsigned i = 0; i < list->count; i++)
        for (unsigned k = i; k < list->count; k++) {
            const Meaning *second = list->parts[k];
            if (pivot < list->count ? i == k || (i != pivot && k != pivot)
                                    : i == k && !second->variable)
                continue;
            VEC_PUSH(p->b.arena, &indices, meaning_leaf(&p->b, expr_int(&p->b, pairs.count / 2)));
            VEC_PUSH(p->b.arena, &pairs, (Pairing){site, i == k ? twin(p, second) : second});
            VEC_PUSH(p->b.arena, &pairs, (Pairing){site, list->parts[i]});
        }
    if (!indices.count)
        return NULL;
    return spread(p, meaning_list(&p->b, FORCE_BOTH, (unsigned)indices.count, indices.items),
                  pair_at, pairs.items);
}

/* mutual = ["must"] ["not"] MUTUAL-PHRASE, of a subject such as "A and B" */
static const Reading *mutual(Parser *p, const Meaning *subject, Site site) {
    if (subject->leaf || !p->candidates[CATEGORY_MUTUAL].phrases.count)
        return NULL;
    Reading *out = NULL;
    if (subject->count == 1) {
        EACH_READING (r, mutual(p, subject->parts[0], site))
            reading_add(p, &out,
                        (Reading){.end = r->end,
                                  .penalty = r->penalty,
                                  .meaning = meaning_with(&p->b, subject, &r->meaning)});
        return out;
    }
    if (subject->force != FORCE_AND && subject->force != FORCE_BOTH)
        return NULL;
    site.at = skip(p, site.at, "must");
    bool negated = is(p, site.at, "not");
    site.at = skip(p, site.at + negated, "all");
    if (after(p, site.at, "be not equal") && subject->count == 2 && !negated) {
        const Meaning *differ =
            meaning_combine(&p->b, EXPR_NE, subject->parts[0], subject->parts[1]);
        reading_add(p, &out, (Reading){.end = site.at + 3, .meaning = differ});
        return out;
    }
    const Reading *readings = collapse_all(p, pairwise(p, subject, site), AS_DEMAND);
    if (!negated)
        return readings;
    add_denied(p, &out, subject->count == 2 ? readings : NULL, 0);
    return out;
}

const Reading *asides(Parser *p, Site site) {
    Reading *out = NULL;
    reading_add(p, &out,
                (Reading){.end = site.at, .meaning = meaning_leaf(&p->b, expr_bool(&p->b, true))});
    readings_add(p, &out, parse(p, CATEGORY_ASIDE, (Site){.at = site.at, .context = site.context}));
    return out;
}

/* Adds whole clauses, with what they leave for later words to refer to. */
static void add_clauses(Parser *p, Reading **out, const Reading *readings, const Reading *subject,
                        Site site, Position position) {
    EACH_READING (r, collapse_all(p, readings, position)) {
        const Expr *e = presuppose(p, site.context, r->meaning->leaf, position);
        e = subject ? presume(p, e, position) : e;
        if (!e)
            continue;
        Reading clause = {.meaning = meaning_leaf(&p->b, e),
                          .context = site.context,
                          .penalty = r->penalty + (subject ? subject->penalty : 0),
                          .marks = r->marks & MARK_COMPOUND};
        if (r->end < p->tokens.count) {
            clause.context = context_mention(p, clause.context, e);
            if (subject)
                clause.context = context_subjects(p, clause.context, subject->meaning);
        }
        EACH_READING (aside, asides(p, (Site){.at = r->end, .context = clause.context})) {
            clause.end = aside->end;
            reading_add(p, out, clause);
        }
    }
}

static bool has_choice(const Meaning *m) {
    return !m->leaf && ((m->force == FORCE_OR && m->count > 1) || has_choice(m->parts[0]));
}

static bool is_conjunction(const Meaning *m) {
    return m->count > 1 && m->force <= FORCE_BOTH;
}

/* The demand that parts `index` and later of a list equal the values from `site` on. */
static void add_respective(Parser *p, Reading **out, const Meaning *list, unsigned index,
                           const Reading *so_far, Site site) {
    EACH_READING (r, parse(p, CATEGORY_SINGLE, site)) {
        const Expr *equal =
            list->parts[index]->leaf && r->meaning->leaf
                ? expr_binary(&p->b, EXPR_EQ, list->parts[index]->leaf, r->meaning->leaf)
                : NULL;
        Reading longer = {.end = after(p, skip(p, r->end, ","), "respectively"),
                          .meaning = meaning_leaf(
                              &p->b, logic_join(&p->b, EXPR_AND, so_far->meaning->leaf, equal)),
                          .penalty = so_far->penalty + r->penalty};
        unsigned next = skip(p, skip(p, r->end, ","), "and");
        if (index + 1 == list->count && longer.end)
            reading_add(p, out, longer);
        else if (index + 1 < list->count && longer.meaning && next > r->end)
            add_respective(p, out, list, index + 1, &longer, site_at(site, next));
    }
}

/* respective = "must" ("be" ["equal to"] | "equal" | "match") list of sum [","] "respectively" */
static const Reading *respective(Parser *p, const Reading *subject, Site site) {
    unsigned at = after(p, subject->end, "must be") + after(p, subject->end, "must equal") +
                  after(p, subject->end, "must match");
    Reading *out = NULL;
    if (at && is_conjunction(subject->meaning))
        add_respective(p, &out, subject->meaning, 0,
                       &(Reading){.meaning = meaning_leaf(&p->b, expr_bool(&p->b, true))},
                       site_at(site, skip(p, at, "equal to")));
    return out;
}

static void add_demands(Parser *p, Reading **out, const Reading *subject, Site site) {
    unsigned at = after(p, subject->end, "must not both");
    Reading *readings = NULL;
    if (at && is_conjunction(subject->meaning)) {
        Reading moved = {.end = at, .meaning = subject->meaning};
        add_denied(p, &readings,
                   collapse_all(p, predicate_of(p, &moved, CATEGORY_PREDICATE, site), AS_DEMAND),
                   0);
    }
    /* "A or B must not" may well mean that neither may. */
    if (!after(p, subject->end, "must not") || !has_choice(subject->meaning))
        readings_add(p, &readings, predicate_of(p, subject, CATEGORY_OBLIGATION, site));
    readings_add(p, &readings, respective(p, subject, site));
    add_clauses(p, out, readings, subject, site, AS_DEMAND);
}

static void add_postponed(Parser *p, Reading **out, Site site, Position position) {
    unsigned verb = 0, verb_end = 0;
    Category category = position == AS_DEMAND ? CATEGORY_OBLIGATION : CATEGORY_PREDICATE;
    EACH_READING (subject, read_postponed(p, site, &verb, &verb_end))
        EACH_READING (r, predicate_of(p, &(Reading){.end = verb, .meaning = subject->meaning},
                                      category, site))
            if (r->end == verb_end)
                add_clauses(
                    p, out,
                    &(Reading){.end = subject->end, .meaning = r->meaning, .penalty = r->penalty},
                    subject, site, position);
}

static const Reading *subject_and_verb(Parser *p, Site site, Position position) {
    Reading *out = NULL;
    add_postponed(p, &out, site, position);
    add_clauses(p, &out, match_phrases(p, CATEGORY_CLAUSE, site, position), NULL, site, position);
    EACH_READING (r, parse(p, CATEGORY_VALUE, site)) {
        Reading subject = *r;
        subject.end += after(p, r->end, ", must") && !r->meaning->count;
        if (is(p, subject.end, "must") != (position == AS_DEMAND))
            continue;
        if (position == AS_DEMAND)
            add_demands(p, &out, &subject, site);
        else
            add_clauses(p, &out, predicate_of(p, r, CATEGORY_PREDICATE, site), r, site, position);
        add_clauses(p, &out, mutual(p, r->meaning, site_at(site, subject.end)), r, site, position);
    }
    return out;
}

/* demand = CLAUSE-PHRASE | value obligation {("and" | "or") obligation} | value mutual */
const Reading *rule_demand(Parser *p, Site site) {
    site.subject = NULL;
    return subject_and_verb(p, site, AS_DEMAND);
}

/* clause = CLAUSE-PHRASE | value predicates | value mutual | "(" condition ")"
 *        | "either" list of clause */
const Reading *rule_clause(Parser *p, Site site) {
    site.subject = NULL;
    Reading *out = NULL;
    readings_add(p, &out, subject_and_verb(p, site, AS_SUBJECT));
    if (is(p, site.at, "either"))
        EACH_READING (r, series(p, CATEGORY_CLAUSE, site_at(site, site.at + 1), COMMAS_ALLOWED))
            if (r->meaning->force == FORCE_OR)
                reading_add_expr(p, &out, NULL, r,
                                 meaning_collapse(&p->b, r->meaning, AS_SUBJECT, &(unsigned){0}));
    EACH_READING (r, is(p, site.at, "(") ? parse(p, CATEGORY_CONDITION, site_at(site, site.at + 1))
                                         : NULL)
        if (is(p, r->end, ")"))
            reading_add(p, &out,
                        (Reading){r->end + 1, r->meaning, r->context, r->penalty, 0, NULL});
    return out;
}
