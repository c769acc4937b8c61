#include "model/grammar/parser.h"

/* Published sentences have up to some 700 tokens. */
enum { TOKEN_LIMIT = 4000 };

static void note(Parser *p, Notes *notes, unsigned from, unsigned to, const char *label,
                 const char *text) {
    VEC_PUSH(p->b.arena, notes, (Note){.from = from, .to = to, .label = label, .text = text});
}

/* The formula of the whole sentence, if the readings with the least penalty agree on one. */
static const Expr *choose(Parser *p, const Reading *readings, unsigned end) {
    Reading *closed = NULL;
    unsigned least = ~0u;
    EACH_READING (r, readings) {
        const Expr *e = r->end == end ? scope_close(&p->b, r->meaning->leaf) : NULL;
        reading_add_expr(p, &closed, NULL, r, e);
        least = e && r->penalty < least ? r->penalty : least;
    }
    const Expr *chosen = NULL;
    unsigned count = 0;
    EACH_READING (r, closed) {
        if (r->penalty != least)
            continue;
        chosen = r->meaning->leaf;
        count++;
        if (p->explanation)
            note(p, &p->explanation->readings, 0, end, "sentence",
                 formula_string(p->b.arena, scope_export(p->b.arena, chosen, NULL)));
    }
    return count == 1 ? chosen : NULL;
}

static void explain_position(Parser *p, unsigned at) {
    static const Category shown[] = {CATEGORY_SINGLE, CATEGORY_PREDICATE, CATEGORY_CLAUSE};
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        const Reading *longest = NULL;
        for (const Memo *memo = p->memos[at]; memo; memo = memo->next)
            EACH_READING (r, memo->category == shown[i] ? memo->readings : NULL)
                if (!longest || r->end > longest->end)
                    longest = r;
        if (longest)
            note(p, &p->explanation->parts, at, longest->end,
                 p->phrases->categories.items[shown[i]],
                 formula_string(p->b.arena, meaning_first_leaf(longest->meaning)));
    }
}

static void explain(Parser *p) {
    for (unsigned at = 0; at < p->tokens.count; at++) {
        explain_position(p, at);
        if (p->tokens.items[at].kind == TOKEN_NAME && !name_resolves(p, at))
            note(p, &p->explanation->unresolved, at, at + 1, "name", p->tokens.items[at].text);
    }
}

static bool is_all_unknown(const Expr *e) {
    if (e->kind == EXPR_UNKNOWN)
        return true;
    for (unsigned i = 0; i < e->count; i++)
        if (!is_all_unknown(e->args[i]))
            return false;
    return e->count > 0;
}

static const Expr *read_tokens(Parser *p) {
    p->memos = ARENA_ARRAY(p->b.arena, Memo *, p->tokens.count + 1);
    /* One rule begins with a bracket that nothing closes. */
    Site site = {.at = is(p, 0, "[") && !strchr(p->tokens.plain, ']')};
    unsigned end = read_definitions(p, &site.context);
    const Expr *e = choose(p, read_sentence(p, site), end);
    if (!e)
        e = scope_close(&p->b, read_partial(p, site, end));
    if (p->explanation)
        explain(p);
    return e && !p->exhausted && !is_all_unknown(e) ? e : NULL;
}

void sentences_read(const Builder *b, const Phrases *phrases, Markup markup, const char *text,
                    size_t count, Sentence *sentences, Explanation *explanation) {
    Arena shared = {0};
    Parser start = {.b = *b, .phrases = phrases, .explanation = explanation};
    start.b.arena = explanation ? b->arena : &shared;
    start.tokens = tokens_read(start.b.arena, b->registry, markup, text);
    bool readable = start.tokens.count && start.tokens.count <= TOKEN_LIMIT;
    if (readable)
        parser_start(&start);
    const char *plain = arena_strdup(b->arena, start.tokens.plain);
    for (Sentence *sentence = sentences; sentence < sentences + count; sentence++) {
        Arena scratch = {0};
        Parser p = start;
        if (explanation)
            *explanation = (Explanation){.tokens = p.tokens};
        else if (count > 1)
            p.b.arena = &scratch;
        p.self = sentence->entity ? expr_this(&p.b, sentence->entity) : NULL;
        const Expr *e = readable ? read_tokens(&p) : NULL;
        sentence->plain = plain;
        sentence->body = e ? scope_export(b->arena, e, sentence->entity)
                           : expr_unknown(b, plain, b->registry->boolean);
        arena_free(&scratch);
    }
    arena_free(&shared);
}
