/* Conditions, and the statements that put demands under them. */
#include "model/grammar/parser.h"

static Site site_after(const Reading *r, Site site, unsigned at) {
    return (Site){.at = at, .context = r->context ? r->context : site.context};
}

static const struct {
    const char *words;
    Force force;
} followings[] = {
    {"all of the following", FORCE_BOTH},        {"both of the following", FORCE_BOTH},
    {"each of the following", FORCE_BOTH},       {"any of the following", FORCE_OR},
    {"either of the following", FORCE_OR},       {"one of the following", FORCE_OR},
    {"at least one of the following", FORCE_OR}, {"none of the following", FORCE_NONE}};

/* bulleted = {"•" item [","] ["and" | "or"]} */
static void add_bulleted(Parser *p, Reading **out, Category item, ExprKind kind,
                         const Reading *so_far, Site site) {
    if (!is(p, site.at, "•"))
        return;
    EACH_READING (r, parse(p, item, site_at(site, site.at + 1))) {
        Reading longer = *r;
        if (so_far) {
            longer.meaning = meaning_leaf(
                &p->b, logic_join(&p->b, kind, so_far->meaning->leaf, r->meaning->leaf));
            longer.penalty += so_far->penalty;
        }
        unsigned next = skip(p, skip(p, r->end, ","), ";");
        next = skip(p, next, kind == EXPR_AND ? "and" : "or");
        if (!is(p, next, "•"))
            reading_add(p, out, longer);
        else if (longer.meaning)
            add_bulleted(p, out, item, kind, &longer, site_after(r, site, next));
    }
}

/* following = ("all" | "any" | ...) "of the following" ["condition"] ["must"] "be true" [":"]
 * bulleted */
static const Reading *following(Parser *p, Site site, bool demand) {
    Reading *out = NULL;
    for (size_t i = 0; i < COUNT_OF(followings); i++) {
        unsigned at = after(p, site.at, followings[i].words);
        if (!at || is(p, at = skip(p, at, "condition"), "must") != demand)
            continue;
        at += demand;
        unsigned end = after(p, at, "be true") + after(p, at, "be met") + after(p, at, "hold");
        Reading *lists = NULL;
        Force force = followings[i].force;
        if (end)
            add_bulleted(p, &lists, CATEGORY_CONDITION, force == FORCE_BOTH ? EXPR_AND : EXPR_OR,
                         NULL, site_at(site, skip(p, end, ":")));
        EACH_READING (r, lists)
            reading_add_expr(p, &out, NULL, r,
                             force == FORCE_NONE ? logic_not(&p->b, r->meaning->leaf)
                                                 : r->meaning->leaf);
    }
    return out;
}

/* run = following | clause {"or" clause} | clause {"and" clause} */
const Reading *rule_run(Parser *p, Site site) {
    Reading *out = collapse_all(p, series(p, CATEGORY_CLAUSE, site, COMMAS_NEVER), AS_SUBJECT);
    readings_add(p, &out, following(p, site, false));
    return out;
}

/* condition = list of clause | run {"," run} "," ("and" | "or") run
 * Only commas may group a mixture of "and" and "or". */
const Reading *rule_condition(Parser *p, Site site) {
    site.subject = NULL;
    Reading *out = collapse_all(p, series(p, CATEGORY_CLAUSE, site, COMMAS_ALLOWED), AS_SUBJECT);
    readings_add(p, &out,
                 collapse_all(p, series(p, CATEGORY_RUN, site, COMMAS_ALWAYS), AS_SUBJECT));
    return out;
}

/* conditional = ("if" | "when" | "unless") condition [","] ["then"] statement
 *               [(";" | ",") "otherwise" [","] statement]
 * After "for each ...", "where" is like "if". */
static void add_conditionals(Parser *p, Reading **out, Site site, bool after_for) {
    const Builder *b = &p->b;
    bool unless = is(p, site.at, "unless");
    /* In "for each element i where ...", the index is bound by its use: see scope_close. */
    unsigned index = after(p, site.at, "for each") ? skip(p, site.at + 2, "element") : 0;
    if (index && p->tokens.items[index].kind == TOKEN_NAME && !p->tokens.items[index].text[1] &&
        is(p, index + 1, "where"))
        site.at = index + 1;
    else if (!after_for && !unless && !is(p, site.at, "if") && !is(p, site.at, "when"))
        return;
    EACH_READING (condition, parse(p, CATEGORY_CONDITION, site_at(site, site.at + 1))) {
        const Expr *guard = condition->meaning->leaf;
        guard = unless ? logic_not(b, guard) : guard;
        Site rest = site_after(condition, site, skip(p, skip(p, condition->end, ","), "then"));
        rest.at = skip(p, skip(p, rest.at, ","), ":");
        rest.context = guard ? context_assume(p, rest.context, guard) : NULL;
        EACH_READING (r, guard ? parse(p, CATEGORY_STATEMENT, rest) : NULL) {
            Reading whole = *r;
            whole.meaning = meaning_leaf(b, logic_implies(b, guard, r->meaning->leaf));
            whole.penalty += condition->penalty;
            reading_add(p, out, whole);
            unsigned at = after(p, r->end, "; otherwise") + after(p, r->end, ", otherwise");
            if (!at || !whole.meaning)
                continue;
            /* "X must be 0, otherwise it must ..." */
            Site after_both = site_after(r, site_after(condition, site, 0), skip(p, at, ","));
            EACH_READING (other, parse(p, CATEGORY_STATEMENT, after_both))
                reading_add_expr(
                    p, out, &whole, other,
                    logic_join(b, EXPR_AND, whole.meaning->leaf,
                               logic_implies(b, logic_not(b, guard), other->meaning->leaf)));
        }
    }
}

const Reading *read_for(Parser *p, Site site) {
    if (!is(p, site.at, "for"))
        return NULL;
    Reading *out = NULL;
    readings_add(p, &out, parse(p, CATEGORY_SINGLE, site_at(site, site.at + 1)));
    /* "For each pInfos[i]" */
    if (is(p, site.at + 1, "each"))
        EACH_READING (r, read_name(p, site_at(site, site.at + 2)))
            if (r->meaning->leaf->kind == EXPR_INDEX)
                reading_add(p, &out, *r);
    return out;
}

static const Reading *statement_of_leaf(Parser *p, const Expr *leaf, const void *user) {
    Site site = *(const Site *)user;
    site.context = context_add(p, context_mention(p, site.context, leaf), ROLE_FOCUS, leaf);
    Reading *all = NULL, *out = NULL;
    if (is(p, site.at, "where"))
        add_conditionals(p, &all, site, true);
    else
        readings_add(p, &all, parse(p, CATEGORY_STATEMENT, site));
    /* A statement that says nothing of the element has taken its names from somewhere else. */
    const Expr *index = leaf->kind == EXPR_INDEX ? leaf->args[1] : NULL;
    EACH_READING (r, all)
        if (!index || index->kind != EXPR_VARIABLE || expr_mentions(r->meaning->leaf, index))
            reading_add(p, &out, *r);
    return out;
}

/* universal = "for" noun [","] ["and" when another "for" follows] statement */
static void add_universals(Parser *p, Reading **out, Site site) {
    EACH_READING (range, read_for(p, site)) {
        Site rest = site_at(site, skip(p, skip(p, range->end, ","), ":"));
        rest.at += after(p, rest.at, "and for") != 0;
        /* "For A or B" ranges over both. */
        Meaning each = *range->meaning;
        if (each.count > 1 && each.force == FORCE_OR)
            each.force = FORCE_AND;
        EACH_READING (r, collapse_all(p, spread(p, &each, statement_of_leaf, &rest), AS_DEMAND))
            reading_add_expr(p, out, range, r,
                             presuppose(p, site.context, r->meaning->leaf, AS_DEMAND));
    }
}

static const Reading *demand_of_leaf(Parser *p, const Expr *leaf, const void *user) {
    Site site = *(const Site *)user;
    site.context = context_add(p, context_mention(p, site.context, leaf), ROLE_FOCUS, leaf);
    return parse(p, CATEGORY_DEMAND, site);
}

/* ranged = demand "for" ("each" | "any") "element" ... */
static void add_ranged(Parser *p, Reading **out, Site site) {
    for (unsigned at = p->tokens.count; at-- > site.at + 1;) {
        if (!after(p, at, "for each element") && !after(p, at, "for any element"))
            continue;
        EACH_READING (range, read_for(p, site_at(site, at)))
            EACH_READING (
                r, collapse_all(p, spread(p, range->meaning, demand_of_leaf, &site), AS_DEMAND))
                if (r->end == at)
                    reading_add_expr(p, out, r, range, r->meaning->leaf);
        return;
    }
}

static const struct {
    const char *words;
    bool backward, negated;
} provisos[] = {{"if", false, false},         {"when", false, false},
                {"unless", false, true},      {"if and only if", true, false},
                {"except when", false, true}, {"except if", false, true}};

/* qualified = demand [","] ("if" | "when" | "unless" | "if and only if") condition */
static void add_qualified(Parser *p, Reading **out, const Reading *demand, Site site) {
    const Builder *b = &p->b;
    /* In "must be A, or B if C", the condition belongs to B alone. */
    for (unsigned at = site.at; at < demand->end && !is(p, demand->end, ","); at++)
        if (after(p, at, ", or") && !is(p, demand->end, "unless"))
            return;
    for (size_t i = 0; i < COUNT_OF(provisos); i++) {
        unsigned at = after(p, skip(p, demand->end, ","), provisos[i].words);
        EACH_READING (r, at ? parse(p, CATEGORY_CONDITION, site_after(demand, site, at)) : NULL) {
            const Expr *guard =
                provisos[i].negated ? logic_not(b, r->meaning->leaf) : r->meaning->leaf;
            reading_add_expr(p, out, demand, r,
                             provisos[i].backward
                                 ? expr_binary(b, EXPR_EQ, guard, demand->meaning->leaf)
                                 : logic_implies(b, guard, demand->meaning->leaf));
        }
    }
}

/* statement = conditional | universal | qualified | ["either"] list of demand | following |
 * bulleted */
const Reading *rule_statement(Parser *p, Site site) {
    site.subject = NULL;
    Reading *out = NULL;
    add_conditionals(p, &out, site, false);
    add_universals(p, &out, site);
    add_ranged(p, &out, site);
    EACH_READING (setting, parse(p, CATEGORY_SETTING, site))
        EACH_READING (r, setting->end > site.at
                             ? parse(p, CATEGORY_STATEMENT, site_at(site, setting->end))
                             : NULL)
            reading_add_expr(p, &out, setting, r,
                             logic_implies(&p->b, setting->meaning->leaf, r->meaning->leaf));
    add_bulleted(p, &out, CATEGORY_STATEMENT, EXPR_AND, NULL, site);
    readings_add(p, &out, following(p, site, true));
    unsigned index = after(p, site.at, "for each");
    if (index && p->tokens.items[index].kind == TOKEN_NAME && !p->tokens.items[index].text[1] &&
        is(p, index + 1, ","))
        readings_add(p, &out, parse(p, CATEGORY_STATEMENT, site_at(site, index + 2)));
    readings_add(p, &out,
                 collapse_all(p, series(p, CATEGORY_DEMAND, site, COMMAS_ALLOWED), AS_SUBJECT));
    if (is(p, site.at, "either"))
        EACH_READING (r, series(p, CATEGORY_DEMAND, site_at(site, site.at + 1), COMMAS_ALLOWED))
            if (r->meaning->force == FORCE_OR)
                reading_add_expr(p, &out, NULL, r,
                                 meaning_collapse(&p->b, r->meaning, AS_SUBJECT, &(unsigned){0}));
    /* After several demands, it is unclear how many a condition governs. */
    EACH_READING (r, parse(p, CATEGORY_DEMAND, site))
        if (!(r->marks & MARK_COMPOUND))
            add_qualified(p, &out, r, site);
    return out;
}

/* sentence = statement {(";" | ", and" | ", i.e.") statement}, where no guard could reach over the
 * break */
const Reading *read_sentence(Parser *p, Site site) {
    Reading *out = NULL;
    bool guarded = is(p, site.at, "if") || is(p, site.at, "when") || is(p, site.at, "for") ||
                   is(p, site.at, "unless");
    EACH_READING (first, parse(p, CATEGORY_STATEMENT, site)) {
        reading_add(p, &out, *first);
        unsigned at = after(p, first->end, ";") + after(p, first->end, ", and");
        /* What follows "i.e." says the same in other words, so both hold. */
        if (is(p, first->end, ",") && first->end + 5 < p->tokens.count &&
            str_equal(tokens_text(p->b.arena, &p->tokens, first->end + 1, first->end + 5), "i.e."))
            at = first->end + 5;
        if (at && !guarded)
            EACH_READING (r, parse(p, CATEGORY_STATEMENT, site_after(first, site, at)))
                reading_add_expr(
                    p, &out, first, r,
                    logic_join(&p->b, EXPR_AND, first->meaning->leaf, r->meaning->leaf));
    }
    return out;
}

/* The one plain value that the tokens from `site` to `end` have, or NULL. */
static const Expr *only_value(Parser *p, Category category, Site site, unsigned end) {
    const Reading *r = only_reading(parse(p, category, site), end);
    return r ? r->meaning->leaf : NULL;
}

/* definition = SOURCE-PHRASE | NAME ("be" | "being" | "=") ["equal to"] sum */
static bool read_definition(Parser *p, unsigned at, unsigned end, const Context **context) {
    const Expr *e = only_value(p, CATEGORY_SOURCE, (Site){.at = at, .context = *context}, end);
    if (e) {
        *context = context_add(p, *context, ROLE_SOURCE, e);
        return true;
    }
    const Token *name = &p->tokens.items[at];
    if (name->kind != TOKEN_NAME ||
        !(is(p, at + 1, "be") || is(p, at + 1, "being") || is(p, at + 1, "=")))
        return false;
    /* "Where flags is 0" restricts; it does not define. */
    if (read_name(p, (Site){.at = at, .context = *context}))
        return false;
    e = only_value(p, CATEGORY_SINGLE,
                   (Site){.at = skip(p, at + 2, "equal to"), .context = *context}, end);
    if (e)
        *context = arena_copy(p->b.arena, &(Context){ROLE_LABEL, e, name->text, *context},
                              sizeof(Context));
    return e != NULL;
}

/* definitions = {[","] ("where" | "with") definition {[","] "and" definition}}, from the right */
unsigned read_definitions(Parser *p, const Context **context) {
    unsigned end = p->tokens.count, pending = end;
    const Context *defined = *context;
    for (unsigned at = end; at-- > 1;) {
        bool opens = is(p, at, "where") || (is(p, at, "with") && is(p, at - 1, ","));
        bool joins = is(p, at, "and") && at + 2 < end && is(p, at + 2, "be");
        for (unsigned before = at; joins && !is(p, before, "where");)
            joins = before-- > 0;
        if ((!opens && !joins) || !read_definition(p, at + 1, pending, &defined))
            continue;
        pending = at - is(p, at - 1, ",");
        if (opens) {
            end = pending;
            *context = defined;
        }
    }
    return end;
}
