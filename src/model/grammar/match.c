/* Matching the pattern of a phrase, and building its formula. */
#include "model/grammar/parser.h"
#include "model/terms.h"

/* The longest run of names and punctuation that a deferred slot may cover. */
enum { DEFERRED_LIMIT = 40 };

typedef struct Span Span;
struct Span {
    const Slot *slot;
    unsigned from, to;
    const Span *earlier;
};

typedef struct Match {
    Parser *p;
    const Phrase *phrase;
    Site site;
    Position position;
    const Expr *values[PHRASE_NAME_LIMIT];
} Match;

/* What is left to match. */
typedef struct Rest {
    Match *m;
    const Step *step;
    unsigned at;
    const Span *deferred;
    const Slot *slot; /* the one being bound */
} Rest;

static const Expr *named_value(const Match *m, const char *name, size_t length) {
    if (length == 2 && !strncmp(name, "it", 2))
        return m->site.subject;
    for (size_t i = 0; i < m->phrase->names.count; i++) {
        const char *own = m->phrase->names.items[i];
        if (*own == *name && !strncmp(own, name, length) && !own[length])
            return m->values[i] ? m->values[i] : expr_bool(&m->p->b, true);
    }
    return NULL;
}

static const Expr *with_presence(const Match *m, const Expr *e) {
    const Context *context = m->site.context;
    if (!expr_is_bool(e))
        return path_presence(m->p, context, e);
    /* Whether the subject itself is there is for its clause to say. */
    if (m->site.subject)
        context = context_assume(m->p, context, path_presence(m->p, context, m->site.subject));
    return presuppose(m->p, context, e, AS_SUBJECT);
}

static const Expr *aspect(const Match *m, const Expr *e, const char *which) {
    const Builder *b = &m->p->b;
    if (str_equal(which, "owner"))
        return e->count ? e->args[0] : NULL;
    if (str_equal(which, "argument"))
        return e->kind == EXPR_APPLY && e->count ? e->args[e->count - 1] : NULL;
    if (str_equal(which, "index"))
        return e->kind == EXPR_INDEX ? e->args[1] : NULL;
    if (str_equal(which, "length"))
        return e->depth ? expr_length(b, e) : NULL;
    if (str_equal(which, "type"))
        return e->type ? expr_name(b, e->type->name) : NULL;
    if (str_equal(which, "stype"))
        return e->type && e->type->stype ? expr_constant(b, e->type->stype) : NULL;
    if (str_equal(which, "present"))
        return with_presence(m, e);
    if (str_equal(which, "own"))
        return e->type ? context_only(m->p, m->site.context, e->type) : NULL;
    return NULL;
}

static const Expr *look_up(void *user, const char *name) {
    const Match *m = user;
    if (name[0] == 'V' && (name[1] == 'K' || name[1] == 'k'))
        return NULL;
    size_t length = strcspn(name, "_");
    const Expr *e = named_value(m, name, length);
    if (!name[length])
        return !e && str_equal(name, "other") ? m->site.other : e;
    if (str_starts(name, "the_"))
        return context_only(m->p, m->site.context, registry_type(m->p->b.registry, name + 4));
    return e ? aspect(m, e, name + length + 1) : NULL;
}

static const Expr *resolve(Match *m, const Syntax *syntax, FormulaError *error) {
    Scope scope = {.self = m->p->self, .lookup = look_up, .user = m};
    return formula_resolve(&m->p->b, syntax, &scope, error);
}

static bool proviso_holds(Match *m, const Proviso *given) {
    const Expr *subject = resolve(m, given->subject, NULL);
    if (!subject)
        return given->negated;
    if (!given->same)
        return filter_accepts(m->p->b.registry, given->filter, subject) != given->negated;
    const Expr *same = resolve(m, given->same, NULL);
    if (same && same->kind == EXPR_NAME && registry_type(m->p->b.registry, same->name))
        return (subject->type == same->type || subject->type->bits == same->type) != given->negated;
    return (same && expr_equal(subject, same)) != given->negated;
}

/* Binds the name of a quantifier and gives its domain. */
static const Expr *bind_quantifier(Match *m, const Quantifier *q, const char *name,
                                   const Expr **variable, FormulaError *error) {
    const Builder *b = &m->p->b;
    const Expr *first = resolve(m, q->domain, error);
    if (!first || !first->type)
        return NULL;
    const Expr *domain = q->bits ? expr_unary(b, EXPR_BITS, first)
                         : q->end
                             ? expr_binary(b, EXPR_RANGE, first, resolve(m, q->end, error))
                             : expr_binary(b, EXPR_RANGE, expr_int(b, 0), expr_length(b, first));
    if (!domain)
        return NULL;
    *variable = expr_variable(b, name, domain->type);
    m->values[q->name] =
        q->bits || q->end ? *variable : expr_binary(b, EXPR_INDEX, first, *variable);
    return m->values[q->name] ? domain : NULL;
}

static bool has_variable(const Expr *e, const char *name) {
    bool found = e->kind == EXPR_VARIABLE && str_equal(e->name, name);
    for (unsigned i = 0; i < e->count && !found; i++)
        found = has_variable(e->args[i], name);
    return found;
}

static const Meaning *build(Match *m, size_t index, unsigned end, FormulaError *error) {
    const Builder *b = &m->p->b;
    if (index == m->phrase->quantifiers.count)
        return meaning_leaf(b, logic_tidy(b, resolve(m, m->phrase->formula, error)));
    const Quantifier *q = &m->phrase->quantifiers.items[index];
    const Expr *variable = NULL, *domain = NULL, *guard = NULL;
    if (q->domain) {
        /* Named by its place, so that no other quantifier of the sentence can capture it. */
        const char *name = arena_printf(b->arena, "#%u.%u.%zu", m->site.at, end, index);
        /* "Any element of a member of any element": both end in a phrase without words. */
        while (m->site.subject && has_variable(m->site.subject, name))
            name = arena_printf(b->arena, "%s+", name);
        if (!(domain = bind_quantifier(m, q, name, &variable, error)))
            return NULL;
    }
    if (q->guard && !(guard = resolve(m, q->guard, error)))
        return NULL;
    if (guard && guard->kind == EXPR_BOOL && guard->value && !variable &&
        (index + 1 < m->phrase->quantifiers.count || q->force != FORCE_OPEN))
        return build(m, index + 1, end, error);
    return meaning_bind(b, q->force, variable, domain, guard, build(m, index + 1, end, error));
}

static void note_mismatch(const Match *m, unsigned end, const char *message) {
    Arena *arena = m->p->b.arena;
    Note note = {.from = m->site.at,
                 .to = end,
                 .label = m->p->phrases->categories.items[m->phrase->category],
                 .text = arena_strdup(arena, message),
                 .place = m->phrase->place,
                 .subject = m->site.subject};
    for (size_t i = 0; i < m->phrase->names.count; i++)
        if (m->values[i])
            VEC_PUSH(arena, &note.operands, m->values[i]);
    VEC_PUSH(arena, &m->p->explanation->mismatches, note);
}

static const Reading *finish(Match *m, unsigned end) {
    for (size_t i = 0; i < m->phrase->provisos.count; i++)
        if (!proviso_holds(m, &m->phrase->provisos.items[i]))
            return NULL;
    FormulaError error;
    error.message[0] = '\0';
    const Meaning *meaning = build(m, 0, end, m->p->explanation ? &error : NULL);
    if (!meaning && m->p->explanation)
        note_mismatch(m, end, error.message);
    Reading *out = NULL;
    reading_add(m->p, &out,
                (Reading){.end = end, .meaning = meaning, .penalty = m->phrase->fallback});
    return out;
}

static const Reading *match(Rest rest);

static bool may_go_on(const Rest *rest) {
    return !rest->step || rest->step->opening & rest->m->p->openings[rest->at];
}

static const Reading *bind_leaf(Parser *p, const Expr *leaf, const void *user) {
    const Rest *rest = user;
    if (!filter_accepts(p->b.registry, rest->slot->filter, leaf))
        return NULL;
    const Expr **value = &rest->m->values[rest->slot->name];
    const Expr *before = *value;
    *value = leaf;
    const Reading *readings = match(*rest);
    *value = before;
    return readings;
}

/* Reads a slot at `from`. A deferred one must end at `to`, and does not move the position. */
static const Reading *fill_slot(Rest rest, unsigned from, unsigned to) {
    Match *m = rest.m;
    const Slot *slot = rest.slot;
    Site site = site_at(m->site, from);
    if (slot->category <= CATEGORY_KIND)
        site.subject = site.other = NULL;
    if (slot->other && !(site.other = resolve(m, slot->other, NULL)))
        return NULL;
    if (slot->subject) {
        const Expr *subject = resolve(m, slot->subject, NULL);
        if (!subject)
            return NULL;
        /* A noun or clause has no subject: the formula is the structure whose members it may name.
         */
        if (slot->category <= CATEGORY_KIND || slot->category == CATEGORY_CLAUSE)
            site.context = context_add(m->p, site.context, ROLE_SOURCE, subject);
        else
            site.subject = subject;
    }
    Reading *out = NULL;
    EACH_READING (r, slot->series ? series(m->p, slot->category, site, COMMAS_ALLOWED)
                                  : parse(m->p, slot->category, site)) {
        if (slot->deferred && r->end != to)
            continue;
        rest.at = slot->deferred ? rest.at : r->end;
        if (!may_go_on(&rest))
            continue;
        EACH_READING (whole, spread(m->p, r->meaning, bind_leaf, &rest)) {
            Reading reading = *whole;
            reading.penalty += r->penalty;
            reading.marks |= r->marks & DOUBTS;
            reading_add(m->p, &out, reading);
        }
    }
    return out;
}

static const Reading *defer_slot(Rest rest) {
    Parser *p = rest.m->p;
    Span span = {rest.slot, rest.at, rest.at, rest.deferred};
    Reading *out = NULL;
    if (p->tokens.items[rest.at].kind != TOKEN_NAME && !is(p, rest.at, "("))
        return NULL;
    for (rest.deferred = &span; span.to - span.from < DEFERRED_LIMIT;) {
        const Token *token = &p->tokens.items[span.to];
        if (token->kind == TOKEN_END ||
            (token->kind == TOKEN_WORD && !is(p, span.to, "and") && !is(p, span.to, "or") &&
             !is(p, span.to, "plus") && !is(p, span.to, "the")))
            break;
        rest.at = ++span.to;
        bool in_path = token[1].kind == TOKEN_SYMBOL &&
                       (strchr(".:[", *token[1].text) || is(p, span.to, "->"));
        if (in_path || (token->kind != TOKEN_NAME && *token->text != ']' && *token->text != ')'))
            continue;
        if (may_go_on(&rest))
            readings_add(p, &out, match(rest));
        bool one_name =
            rest.slot->category == CATEGORY_MEMBER || rest.slot->category == CATEGORY_HOLDER;
        if (one_name && !rest.slot->series && !is(p, span.to, "]") && !is(p, span.from + 1, "["))
            break;
    }
    return out;
}

/* verb = "must" ["not"] ["also"] in a demand, else ["not"]; "be not" denies too */
static const Reading *match_verb(Rest rest) {
    Parser *p = rest.m->p;
    bool demand = rest.m->position == AS_DEMAND;
    if (is(p, rest.at, "must") != demand)
        return NULL;
    rest.at = skip(p, rest.at + demand, "also");
    bool negated = is(p, rest.at, "not");
    rest.at = skip(p, skip(p, rest.at + negated, "also"), "already");
    if (!demand && !negated && after(p, rest.at, "be not") && rest.step &&
        rest.step->kind == STEP_WORD && rest.step->word == p->words[rest.at]) {
        negated = true;
        rest.at += 2;
        rest.step = rest.step->next;
    }
    Reading *out = NULL;
    EACH_READING (r, collapse_all(p, match(rest), AS_OBJECT))
        if (!(r->marks & (negated ? DOUBT_NEGATED : demand ? DOUBT_AFFIRMED : 0)))
            reading_add_expr(p, &out, NULL, r,
                             negated ? logic_not(&p->b, r->meaning->leaf) : r->meaning->leaf);
    return out;
}

static const Reading *match_choice(Rest rest, const Step *choice) {
    const Reading *only = NULL;
    Reading *out = NULL;
    for (size_t i = 0; i < choice->options.count; i++) {
        rest.step = choice->options.items[i];
        if (!may_go_on(&rest))
            continue;
        const Reading *readings = match(rest);
        if (only && readings) {
            readings_add(rest.m->p, &out, out ? NULL : only);
            readings_add(rest.m->p, &out, readings);
        } else if (readings) {
            only = readings;
        }
    }
    return out ? out : only;
}

static const Reading *match(Rest rest) {
    const Step *step = rest.step;
    for (; step && (step->kind == STEP_WORD || step->kind == STEP_JOIN); step = step->next)
        if (step->kind == STEP_WORD && rest.m->p->words[rest.at++] != step->word)
            return NULL;
    rest.step = step ? step->next : NULL;
    if (!step && !rest.deferred)
        return finish(rest.m, rest.at);
    if (!step) {
        const Span *span = rest.deferred;
        rest.slot = span->slot;
        rest.deferred = span->earlier;
        return fill_slot(rest, span->from, span->to);
    }
    if (step->kind == STEP_CHOICE)
        return match_choice(rest, step);
    if (step->kind == STEP_VERB)
        return match_verb(rest);
    if (!(step->opening & rest.m->p->openings[rest.at]))
        return NULL;
    rest.slot = step->slot;
    return step->slot->deferred ? defer_slot(rest) : fill_slot(rest, rest.at, 0);
}

/* A pattern that spells out "must" is a demand too, and one that cannot be denied. */
static bool has_verb_mark(const Parser *p, const Step *step) {
    const Word *must = map_get(&p->phrases->words, "must");
    for (; step; step = step->next)
        if (step->kind == STEP_VERB || (step->kind == STEP_WORD && step->word == must))
            return true;
    return false;
}

Reading *match_phrases(Parser *p, Category category, Site site, Position position) {
    Reading *out = NULL;
    const Candidates *candidates = &p->candidates[category];
    Opening here = p->openings[site.at];
    for (size_t i = 0; candidates->opening & here && i < candidates->phrases.count; i++) {
        const Phrase *phrase = candidates->phrases.items[i];
        if (!(phrase->pattern->opening & here))
            continue;
        if (!filter_accepts(p->b.registry, phrase->subject, site.subject) ||
            (position == AS_DEMAND && !has_verb_mark(p, phrase->pattern)))
            continue;
        Match m = {p, phrase, site, position, {0}};
        const Reading *readings = match((Rest){.m = &m, .step = phrase->pattern, .at = site.at});
        if (readings && category > CATEGORY_SUFFIX &&
            meaning_first_leaf(readings->meaning)->type == p->b.registry->boolean)
            readings = collapse_all(p, readings, position);
        readings_add(p, &out, readings);
    }
    return out;
}
