/* What is said twice: a sentence, an item of a list, a VUID. */
#include "check/mentions.h"

/* The sentence without its punctuation and markup, and with one name for each thing. */
static const char *essence(const Checker *c, Arena *arena, const Wording *wording) {
    Text text = {0};
    for (const Token *token = wording->tokens.items; token->kind != TOKEN_END; token++) {
        if (token_among(token, ", ; then the a"))
            continue;
        const Constant *constant = registry_constant(c->registry, token->text);
        const Type *type = registry_type(c->registry, token->text);
        text_add(&text, constant ? constant->name : (type ? type->name : token->text));
        text_add_char(&text, ' ');
    }
    return text_finish(&text, arena);
}

static void check_sentences(Checker *c, Arena *arena, const Wordings *wordings) {
    Map seen = {0};
    for (size_t i = 0; i < wordings->count; i++) {
        const Rule *rule = wordings->items[i]->rule;
        const char *key = essence(c, arena, wordings->items[i]);
        Rules *earlier = map_get(&seen, key);
        if (!earlier) {
            earlier = ARENA_NEW(arena, Rules);
            map_put(arena, &seen, key, earlier);
        }
        for (size_t j = 0; j < earlier->count; j++) {
            const Rule *other = earlier->items[j];
            if (str_equal(other->id, rule->id) || !rules_overlap(c, rule, other))
                continue;
            /* Two extensions may each need the rule. */
            bool is_needless = rule_within(c, rule, other) || rule_within(c, other, rule);
            Finding *finding =
                check_report(c, CHECK_DUPLICATE, is_needless ? SEVERITY_WARNING : SEVERITY_NOTE,
                             rule, "the sentence repeats that of %s%s", other->id,
                             is_needless ? "" : ", for other versions or extensions");
            finding_involve(c, finding, other);
            break;
        }
        VEC_PUSH(arena, earlier, rule);
    }
}

/* "A, B, or A". Two names of one enumerant do not count: lists give both on purpose. */
static void check_lists(Checker *c, const Wording *wording) {
    const Token *tokens = wording->tokens.items;
    for (unsigned at = 0; at < wording->tokens.count; at++) {
        if (tokens[at].kind != TOKEN_NAME || (at > 0 && token_is_selector(&tokens[at - 1])))
            continue;
        bool is_constant = registry_constant(c->registry, tokens[at].text) != NULL;
        for (unsigned next = at + 1; token_among(&tokens[next], ", or and nor •"); next++) {
            while (token_among(&tokens[next], ", or and nor •"))
                next++;
            if (tokens[next].kind != TOKEN_NAME)
                break;
            /* A name after a comma may start the next clause. */
            bool is_item =
                is_constant ? !token_among(&tokens[next + 1], "must be")
                            : next == at + 2 && token_among(&tokens[at + 1], "and or") && at == 0;
            if (is_item && str_equal(tokens[at].text, tokens[next].text) &&
                !token_is_selector(&tokens[next + 1]))
                check_report(c, CHECK_REPEATED_ITEM, SEVERITY_WARNING, wording->rule,
                             "the list names `%s` twice", tokens[at].text);
        }
    }
}

void check_repeats(Checker *c, const Wordings *wordings) {
    Arena arena = {0};
    check_sentences(c, &arena, wordings);
    for (size_t i = 0; i < wordings->count; i++)
        check_lists(c, wordings->items[i]);
    arena_free(&arena);
}

/* One VUID may have variants under conditions that exclude each other. */
void check_identifiers(Checker *c, const Strings *only) {
    Arena arena = {0};
    Map seen = {0};
    for (size_t i = 0; i < c->model->rules.count; i++) {
        const Rule *rule = c->model->rules.items[i];
        const char *key = rule->id;
        if (rule->kind != RULE_EXPLICIT || !str_starts(key, "VUID-") ||
            !model_selects(c->model, only, rule->entity_name))
            continue;
        Rules *earlier = map_get(&seen, key);
        if (!earlier) {
            earlier = ARENA_NEW(&arena, Rules);
            map_put(&arena, &seen, key, earlier);
        }
        for (size_t j = 0; j < earlier->count; j++) {
            const Rule *other = earlier->items[j];
            if (!rules_overlap(c, rule, other))
                continue;
            bool same = str_equal(rule->text, other->text);
            finding_involve(c,
                            check_report(c, CHECK_REUSED_ID,
                                         same ? SEVERITY_WARNING : SEVERITY_ERROR, rule,
                                         "this VUID is also given to %s sentence",
                                         same ? "a copy of this" : "another"),
                            other);
            break;
        }
        VEC_PUSH(&arena, earlier, rule);
    }
    arena_free(&arena);
}
