/* The machinery under the rules: remembered readings, lists, and reading once for each leaf. */
#include "model/grammar/parser.h"

/* The longest published sentence needs a small fraction of each. */
enum { EFFORT_LIMIT = 400000, DEPTH_LIMIT = 800 };

static GrammarRule *const rules[] = {
#define CATEGORY(id, name, rule, open) rule,
#include "model/grammar/categories.def"
#undef CATEGORY
};

static void consider(Parser *p, const Phrase *phrase, const bool *present, bool *seen) {
    if (seen[phrase->number])
        return;
    seen[phrase->number] = true;
    if (!phrase_may_match(phrase, present))
        return;
    VEC_PUSH(p->b.arena, &p->candidates[phrase->category].phrases, phrase);
    p->candidates[phrase->category].opening |= phrase->pattern->opening;
}

void parser_start(Parser *p) {
    Arena *arena = p->b.arena;
    const Phrases *phrases = p->phrases;
    unsigned count = p->tokens.count;
    p->words = ARENA_ARRAY(arena, Word *, count + 1);
    p->openings = ARENA_ARRAY(arena, Opening, count + 1);
    p->openings[count] = OPENS_OTHER;
    p->candidates = ARENA_ARRAY(arena, Candidates, phrases->categories.count);
    bool *present = ARENA_ARRAY(arena, bool, phrases->word_count);
    bool *seen = ARENA_ARRAY(arena, bool, phrases->all.count);
    VEC(const Word *) distinct = {0};
    for (unsigned i = 0; i < count; i++) {
        Word *word = p->words[i] = phrases_word(phrases, &p->tokens.items[i]);
        p->openings[i] = token_opening(&p->tokens.items[i], word);
        if (word && !present[word->number]) {
            present[word->number] = true;
            VEC_PUSH(arena, &distinct, word);
        }
    }
    for (size_t i = 0; i < phrases->wordless.count; i++)
        consider(p, phrases->wordless.items[i], present, seen);
    for (size_t i = 0; i < distinct.count; i++)
        for (size_t k = 0; k < distinct.items[i]->phrases.count; k++)
            consider(p, distinct.items[i]->phrases.items[k], present, seen);
}

static bool spend(Parser *p) {
    p->exhausted |= ++p->effort > EFFORT_LIMIT || p->depth > DEPTH_LIMIT;
    return !p->exhausted;
}

const Reading *parse(Parser *p, Category category, Site site) {
    GrammarRule *rule = category < BUILTIN_CATEGORIES ? rules[category] : NULL;
    if (!((rule ? p->phrases->openings[category] : p->candidates[category].opening) &
          p->openings[site.at]))
        return NULL;
    if (p->phrases->silent[category] && site.at) {
        Reading *moved = NULL;
        readings_add(p, &moved, parse(p, category, site_at(site, 0)));
        for (Reading *r = moved; r; r = r->next)
            r->end = site.at;
        return moved;
    }
    for (const Memo *memo = p->memos[site.at]; memo; memo = memo->next)
        if (memo->category == category && memo->site.context == site.context &&
            memo->site.subject == site.subject && memo->site.other == site.other)
            return memo->readings;
    if (!spend(p))
        return NULL;
    Memo *memo = ARENA_NEW(p->b.arena, Memo);
    *memo = (Memo){category, site, NULL, p->memos[site.at]};
    p->memos[site.at] = memo;
    p->depth++;
    memo->readings = rule ? rule(p, site) : match_phrases(p, category, site, AS_OBJECT);
    p->depth--;
    return memo->readings;
}

void reading_add(Parser *p, Reading **list, Reading reading) {
    if (!reading.meaning || !spend(p))
        return;
    for (; *list; list = &(*list)->next) {
        Reading *old = *list;
        if (old->end != reading.end || !meaning_equal(old->meaning, reading.meaning))
            continue;
        if (reading.penalty < old->penalty) {
            reading.next = old->next;
            *old = reading;
        } else if (reading.penalty == old->penalty) {
            old->marks |= reading.marks;
        }
        return;
    }
    reading.next = NULL;
    *list = arena_copy(p->b.arena, &reading, sizeof reading);
}

void readings_add(Parser *p, Reading **list, const Reading *more) {
    EACH_READING (r, more)
        reading_add(p, list, *r);
}

void reading_add_expr(Parser *p, Reading **list, const Reading *first, const Reading *last,
                      const Expr *e) {
    Reading reading = *last;
    reading.meaning = meaning_leaf(&p->b, e);
    reading.penalty += first ? first->penalty : 0;
    reading.marks |= first ? first->marks & DOUBTS : 0;
    reading_add(p, list, reading);
}

/* The reading number `index` of those that end at `end` with the least penalty, or the last. */
static const Reading *pick(const Reading *readings, unsigned end, unsigned index, bool *more) {
    unsigned least = ~0u, seen = 0;
    EACH_READING (r, readings)
        if (r->end == end && r->penalty < least)
            least = r->penalty;
    const Reading *found = NULL;
    EACH_READING (r, readings)
        if (r->end == end && r->penalty == least && seen++ <= index)
            found = r;
    *more |= seen > index + 1;
    return found;
}

/* Joins one reading of each part, for those that end at `end`. Where a part has several, so has the
 * whole, which is enough to make the sentence ambiguous. */
static void zip(Parser *p, const Meaning *m, const Reading **results, unsigned end, Reading **out) {
    const Meaning **parts = ARENA_ARRAY(p->b.arena, const Meaning *, m->count);
    bool more = true;
    for (unsigned index = 0; more; index++) {
        Reading whole = {.end = end};
        more = false;
        for (unsigned i = 0; i < m->count; i++) {
            const Reading *r = pick(results[i], end, index, &more);
            if (!r)
                return;
            parts[i] = r->meaning;
            whole.penalty = r->penalty > whole.penalty ? r->penalty : whole.penalty;
            whole.marks |= r->marks;
        }
        whole.meaning = meaning_with(&p->b, m, parts);
        reading_add(p, out, whole);
    }
}

const Reading *spread(Parser *p, const Meaning *m, LeafRule *rule, const void *user) {
    if (m->leaf)
        return spend(p) ? rule(p, m->leaf, user) : NULL;
    const Reading **results = ARENA_ARRAY(p->b.arena, const Reading *, m->count);
    for (unsigned i = 0; i < m->count; i++)
        if (!(results[i] = spread(p, m->parts[i], rule, user)))
            return NULL;
    Reading *out = NULL;
    EACH_READING (r, results[0])
        zip(p, m, results, r->end, &out);
    return out;
}

typedef struct Series Series;
struct Series {
    const Series *earlier;
    const Reading *item;
    unsigned count, penalty, doubts;
    Force force; /* FORCE_OPEN until a conjunction has been seen */
};

typedef struct SeriesGoal {
    Category item;
    Commas commas;
    Reading *out;
} SeriesGoal;

static void finish_series(Parser *p, SeriesGoal *goal, const Series *s) {
    const Meaning **parts = ARENA_ARRAY(p->b.arena, const Meaning *, s->count);
    for (const Series *each = s; each; each = each->earlier)
        parts[each->count - 1] = each->item->meaning;
    unsigned end = s->item->end;
    if (s->force == FORCE_OR && after(p, end, "or both must"))
        end += 2;
    reading_add(p, &goal->out,
                (Reading){end, meaning_list(&p->b, s->force, s->count, parts), s->item->context,
                          s->penalty, s->doubts | MARK_COMPOUND, NULL});
}

/* "Is not A or B" denies both, so B is no complement of its own; nor is it in "less than A and B".
 */
static bool may_follow(const Reading *before, const Reading *item, Force force) {
    if (item->marks & MARK_NEGATED)
        return true;
    if (before->marks & MARK_NEGATED)
        return force == FORCE_AND && !(item->marks & MARK_BARE);
    return force != FORCE_AND || !(item->marks & MARK_BARE);
}

static void extend_series(Parser *p, SeriesGoal *goal, const Series *s, Site site) {
    unsigned at = s->item->end;
    bool comma = is(p, at, ",") || after(p, at, "; and") || after(p, at, "; or");
    at += comma;
    /* An edit may take the comma from between two enumerants. */
    comma |= goal->item == CATEGORY_SINGLE && str_starts(p->tokens.items[at].text, "VK_") &&
             str_starts(p->tokens.items[at - 1].text, "VK_");
    bool contrast = is(p, at, "but") && goal->item > CATEGORY_KIND && goal->item != CATEGORY_MEMBER;
    /* "Nor" stands only after a "not", which denies the whole list. */
    bool choice = is(p, at, "or") || (is(p, at, "nor") && goal->item == CATEGORY_SINGLE);
    Force force = is(p, at, "and") || contrast ? FORCE_AND : choice ? FORCE_OR : FORCE_OPEN;
    if (after(p, at, "and / or")) {
        force = FORCE_OR;
        at += 2;
    }
    at += force != FORCE_OPEN;
    /* A repeated "if" may group as a comma does, but a real comma groups more strongly. */
    if (force && (goal->item == CATEGORY_CLAUSE || goal->item == CATEGORY_RUN) && is(p, at, "if")) {
        comma = comma || goal->commas != COMMAS_NEVER;
        at++;
    }
    if ((!comma && !force) || (force && s->force && force != s->force) || (!force && s->force) ||
        goal->commas == (comma ? COMMAS_NEVER : COMMAS_ALWAYS))
        return;
    site.at = at;
    site.context = s->item->context ? s->item->context : site.context;
    p->depth++;
    EACH_READING (r, parse(p, goal->item, site)) {
        if (!may_follow(s->item, r, force) || !spend(p))
            continue;
        Series longer = {
            s, r, s->count + 1, s->penalty + r->penalty, s->doubts | (r->marks & DOUBTS), force};
        /* "A, and B" is far more often the end of one clause and the start of the next. */
        Series whole = longer;
        whole.penalty += comma && longer.count == 2 && goal->item == CATEGORY_SINGLE;
        /* Conditions often lose their last "and" to an edit, so "A, B or C" is in doubt. */
        bool run_on = !force && goal->item == CATEGORY_RUN;
        whole.penalty += run_on || (force == FORCE_OR && !comma && !s->force && s->count > 1 &&
                                    goal->item == CATEGORY_CLAUSE);
        whole.force = run_on ? FORCE_AND : force;
        if (whole.force)
            finish_series(p, goal, &whole);
        extend_series(p, goal, &longer, site);
    }
    p->depth--;
}

const Reading *series(Parser *p, Category item, Site site, Commas commas) {
    SeriesGoal goal = {item, commas, NULL};
    const Reading *firsts = parse(p, item, site);
    EACH_READING (r, firsts)
        extend_series(p, &goal, &(Series){NULL, r, 1, r->penalty, r->marks & DOUBTS, FORCE_OPEN},
                      site);
    if (!goal.out)
        return firsts;
    readings_add(p, &goal.out, firsts);
    return goal.out;
}

Reading *collapse_all(Parser *p, const Reading *readings, Position position) {
    Reading *out = NULL;
    EACH_READING (r, readings) {
        Reading whole = *r;
        const Expr *e = meaning_collapse(&p->b, r->meaning, position, &whole.marks);
        whole.meaning = e == r->meaning->leaf && e ? r->meaning : meaning_leaf(&p->b, e);
        reading_add(p, &out, whole);
    }
    return out;
}

unsigned after(const Parser *p, unsigned at, const char *text) {
    for (;; at++) {
        const Token *token = &p->tokens.items[at];
        const char *word = token->text;
        if (token->kind == TOKEN_NAME || !*word)
            return 0;
        while (*word && *word == *text) {
            word++;
            text++;
        }
        if (*word || (*text && *text != ' '))
            return 0;
        if (!*text++)
            return at + 1;
    }
}

unsigned skip(const Parser *p, unsigned at, const char *text) {
    unsigned end = after(p, at, text);
    return end ? end : at;
}

const Reading *only_reading(const Reading *readings, unsigned end) {
    const Reading *best = NULL;
    bool tied = false;
    EACH_READING (r, readings)
        if (r->end == end && (!best || r->penalty <= best->penalty)) {
            tied = best && r->penalty == best->penalty;
            best = r;
        }
    return tied ? NULL : best;
}
