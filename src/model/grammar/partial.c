/* The structure of a sentence that is not understood as a whole. A part is split off only where no
 * reading of the rest could change its place: an "or", an "unless" or a second sentence in the
 * unknown words keeps them together with their neighbours. */
#include "model/grammar/parser.h"

typedef struct Splitter {
    Parser *p;
    unsigned end;
} Splitter;

static const Expr *unknown(Parser *p, unsigned from, unsigned to) {
    return expr_unknown(&p->b, tokens_text(p->b.arena, &p->tokens, from, to),
                        p->b.registry->boolean);
}

/* The first `word` outside parentheses from `from` on, or `to`. */
static unsigned find(const Parser *p, unsigned from, unsigned to, const char *word) {
    for (int open = 0; from < to; from++) {
        if (!open && is(p, from, word))
            break;
        open += is(p, from, "(") - is(p, from, ")");
    }
    return from;
}

static bool holds(const Parser *p, unsigned from, unsigned to, const char *word) {
    return find(p, from, to, word) < to;
}

static bool is_constant(const Parser *p, unsigned at) {
    const Token *token = &p->tokens.items[at];
    return token->kind == TOKEN_NUMBER || (token->kind == TOKEN_NAME && *token->text <= 'Z');
}

/* Whether the "or" at `at` could join clauses, rather than two constants or "less than or equal".
 */
static bool may_join_clauses(const Parser *p, unsigned at) {
    if (is(p, at + 1, "equal") || is(p, at + 1, "more"))
        return false;
    return !is_constant(p, at - 1 - is(p, at - 1, ",")) || !is_constant(p, at + 1) ||
           is(p, at + 2, "be") || is(p, at + 2, "::");
}

/* Whether the words may be one conjunct among others. `fenced` is whether ", and" sets them off. */
static bool is_conjunct(const Parser *p, unsigned from, unsigned to, bool fenced) {
    for (unsigned at = from; (at = find(p, at, to, "or")) < to; at++)
        if (at == from || (may_join_clauses(p, at) && (!fenced || is(p, at - 1, ","))))
            return false;
    return !holds(p, from, to, "•") && !holds(p, from, to, "unless");
}

/* Marks the unknown words in the context, with the names that they may have given a meaning. */
static const Context *obscure(Parser *p, const Context *context, unsigned from, unsigned to) {
    Text names = {0};
    text_add(&names, " ");
    for (unsigned at = from; at < to; at++) {
        const Token *token = &p->tokens.items[at];
        if (token->kind != TOKEN_NAME)
            continue;
        const Type *type = registry_type(p->b.registry, token->text);
        if (type || is(p, at + 1, "member") || is(p, at + 1, "of") || is(p, at - 1, "its"))
            text_printf(&names, "%s ", token->text);
        for (size_t i = 0; type && type->kind == TYPE_STRUCT && i < type->members.count; i++)
            text_printf(&names, "%s ", type->members.items[i].name);
    }
    Context mark = {ROLE_OBSCURE, NULL, text_finish(&names, p->b.arena), context};
    return arena_copy(p->b.arena, &mark, sizeof mark);
}

static const Expr *split_statement(const Splitter *s, Site site);

/* The position after "and", ", and" or ", and if" at `at`, or 0. */
static unsigned after_and(const Parser *p, unsigned at) {
    at = after(p, skip(p, at, ","), "and");
    return at ? skip(p, at, "if") : 0;
}

/* The longest clauses from `site` that end at `to`, or before an "and" or a comma. */
static const Reading *known_conjunct(Parser *p, Site site, unsigned to) {
    const Reading *readings = parse(p, CATEGORY_RUN, site);
    for (unsigned end = to; readings && end > site.at; end--) {
        const Reading *r =
            end == to || after_and(p, end) || is(p, end, ",") ? only_reading(readings, end) : NULL;
        bool fenced =
            (end == to || is(p, end, ",")) &&
            (is(p, site.at - 1, "if") || is(p, site.at - 1, ",") || is(p, site.at - 2, ","));
        if (r &&
            (fenced || r->meaning->leaf->kind != EXPR_OR || is_conjunct(p, site.at, end, false)))
            return r;
    }
    return NULL;
}

/* Whether a list of values could go on after `at`, as in "is A and B" or "is A, B, and C". */
static bool continues_list(const Parser *p, unsigned at) {
    unsigned next = after_and(p, at) ? after_and(p, at) : at + 1;
    return is_constant(p, at - 1) && is_constant(p, next) && !is(p, next + 1, "::") &&
           !is(p, next + 1, "be");
}

/* The conjunction of what lies between `site->at` and `to`. Moves the context past it. */
static const Expr *split_guard(Parser *p, Site *site, unsigned to) {
    const Reading *whole = only_reading(parse(p, CATEGORY_CONDITION, *site), to);
    if (whole) {
        site->context = whole->context;
        return whole->meaning->leaf;
    }
    Site next = *site;
    const Expr *guard = expr_bool(&p->b, true);
    bool safe = holds(p, site->at, to, "and") && !is(p, site->at, "either");
    while (safe && next.at < to) {
        const Reading *known = known_conjunct(p, next, to);
        unsigned end = known ? known->end : next.at + 1;
        if (known && (end == to || !continues_list(p, end))) {
            guard = logic_join(&p->b, EXPR_AND, guard, known->meaning->leaf);
            next.context = known->context;
        } else {
            /* Unknown words run on to the next ", and", which no relative clause crosses. */
            while ((end = find(p, end, to, "and")) < to && !is(p, end - 1, ",") &&
                   !(after(p, end, "and the") && known_conjunct(p, site_at(next, end + 1), to) &&
                     !holds(p, next.at, end, "that") && !holds(p, next.at, end, "which")))
                end++;
            end -= end < to && is(p, end - 1, ",");
            bool fenced =
                (end == to || is(p, end, ",")) && (next.at == site->at || is(p, next.at - 2, ","));
            safe = end > next.at && is_conjunct(p, next.at, end, fenced);
            guard = logic_join(&p->b, EXPR_AND, guard, unknown(p, next.at, end));
            next.context = obscure(p, next.context, next.at, end);
        }
        next.at = end == to ? to : after_and(p, end) ? after_and(p, end) : end + 1;
    }
    if (safe) {
        site->context = next.context;
        return guard;
    }
    site->context = obscure(p, site->context, site->at, to);
    return unknown(p, site->at, to);
}

static const Expr *guarded(const Splitter *s, Site site, unsigned guard_end, unsigned rest) {
    const Expr *guard = split_guard(s->p, &site, guard_end);
    if (!guard)
        return NULL;
    site.context = context_assume(s->p, site.context, guard);
    return logic_implies(&s->p->b, guard, split_statement(s, site_at(site, rest)));
}

/* Whether the words up to "must" could still belong to the condition before them. */
static bool may_continue_guard(const Parser *p, unsigned from, unsigned must) {
    if (is(p, from, "and") || is(p, from, "or") || is(p, from, "but") || is(p, from, "which") ||
        is(p, from, "as") || is(p, from, "with"))
        return true;
    return !is(p, from, "if") && !is(p, from, "for") && holds(p, from, must, ",");
}

static const Expr *split_conditional(const Splitter *s, Site site) {
    Parser *p = s->p;
    site.at++;
    unsigned must = find(p, site.at, s->end, "must");
    if (must == s->end || holds(p, must, s->end, "otherwise") || holds(p, must, s->end, ";"))
        return NULL;
    unsigned then = find(p, site.at, must, "then");
    const Reading *conditions = parse(p, CATEGORY_CONDITION, site);
    for (unsigned end = then; end > site.at; end--)
        if (is(p, end, ",") && (is(p, end + 1, "if") || is(p, end + 1, "for")) &&
            only_reading(conditions, end))
            return guarded(s, site, end, end + 1);
    if (then < must)
        return guarded(s, site, then - is(p, then - 1, ","), then + 1);
    for (unsigned end = must; end > site.at; end--)
        if (is(p, end, ",") && only_reading(conditions, end) &&
            !may_continue_guard(p, end + 1, must))
            return guarded(s, site, end, end + 1);
    /* The last comma ends the condition if it is the only one, or if a demand follows it. */
    unsigned comma = must, commas = 0;
    for (unsigned at = site.at; (at = find(p, at, must, ",")) < must; at++) {
        comma = at;
        commas += !is(p, at + 1, "and") && !is(p, at + 1, "or");
    }
    if (comma + 1 >= must || may_continue_guard(p, comma + 1, must))
        return NULL;
    if (commas == 1 || only_reading(parse(p, CATEGORY_STATEMENT, site_at(site, comma + 1)), s->end))
        return guarded(s, site, comma, comma + 1);
    return NULL;
}

typedef struct Body {
    const Splitter *s;
    Site site;
} Body;

static const Reading *split_body(Parser *p, const Expr *leaf, const void *user) {
    const Body *body = user;
    Site site = body->site;
    site.context = context_add(p, context_mention(p, site.context, leaf), ROLE_FOCUS, leaf);
    Reading *out = NULL;
    reading_add_expr(p, &out, NULL, &(Reading){.end = body->s->end},
                     split_statement(body->s, site));
    return out;
}

static const Expr *split_universal(const Splitter *s, Site site) {
    Parser *p = s->p;
    const Reading *ranges = read_for(p, site);
    unsigned must = find(p, site.at, s->end, "must");
    for (unsigned end = must; ranges && end > site.at; end--) {
        const Reading *range = is(p, end, ",") ? only_reading(ranges, end) : NULL;
        if (!range || range->meaning->leaf || range->meaning->force == FORCE_OR ||
            may_continue_guard(p, end + 1, must))
            continue;
        Body body = {s, site_at(site, end + 1)};
        const Reading *r = collapse_all(p, spread(p, range->meaning, split_body, &body), AS_DEMAND);
        return r ? presuppose(p, site.context, r->meaning->leaf, AS_DEMAND) : NULL;
    }
    return NULL;
}

/* "X must P and must ...", where nothing in the rest could weaken the first demand. */
static const Expr *split_demands(const Splitter *s, Site site) {
    Parser *p = s->p;
    const Reading *demands = parse(p, CATEGORY_DEMAND, site);
    static const char *const hedges[] = {"if",    "unless", "when",     "except",
                                         "where", "or",     "otherwise"};
    for (unsigned end = s->end; demands && end-- > site.at;) {
        for (size_t i = 0; i < COUNT_OF(hedges); i++)
            if (is(p, end, hedges[i]) && !is(p, end + 1, "equal"))
                return NULL;
        unsigned rest = after_and(p, end);
        const Reading *known =
            rest && holds(p, rest, s->end, "must") && (is(p, rest, "must") || is(p, end, ","))
                ? only_reading(demands, end)
                : NULL;
        if (known)
            return logic_join(&p->b, EXPR_AND, known->meaning->leaf, unknown(p, rest, s->end));
    }
    return NULL;
}

static const Expr *split_statement(const Splitter *s, Site site) {
    Parser *p = s->p;
    const Reading *whole = only_reading(parse(p, CATEGORY_STATEMENT, site), s->end);
    const Expr *e = whole && site.at ? whole->meaning->leaf : NULL;
    if (!e && !p->exhausted) {
        p->depth++;
        if (is(p, site.at, "if") || is(p, site.at, "when"))
            e = split_conditional(s, site);
        else if (is(p, site.at, "for"))
            e = split_universal(s, site);
        else
            e = split_demands(s, site);
        p->depth--;
    }
    return e ? e : unknown(p, site.at, s->end);
}

const Expr *read_partial(Parser *p, Site site, unsigned end) {
    return split_statement(&(Splitter){p, end}, site);
}
