/* Tokens that mean the same wherever they stand: numbers, enumerants, types and links. */
#include "model/grammar/parser.h"

#include <ctype.h>
#include <stdlib.h>

static const Expr *number(const Parser *p, const char *text) {
    if (strchr(text, '.'))
        return expr_real(&p->b, strtod(text, NULL));
    Wide value;
    return wide_scan(&text, &value) && !*text ? expr_int(&p->b, value) : NULL;
}

const Reading *one_token(Parser *p, Site site, const Expr *e) {
    Reading *out = NULL;
    reading_add(p, &out, (Reading){.end = site.at + 1, .meaning = meaning_leaf(&p->b, e)});
    return out;
}

/* constant = NUMBER | ENUMERANT | "NULL" | "VK_NULL_HANDLE" */
const Reading *rule_constant(Parser *p, Site site) {
    const Token *token = &p->tokens.items[site.at];
    if (token->kind == TOKEN_NUMBER)
        return one_token(p, site, number(p, token->text));
    if (is(p, site.at, "-") && token[1].kind == TOKEN_NUMBER)
        return one_token(p, site_at(site, site.at + 1),
                         number(p, arena_printf(p->b.arena, "-%s", token[1].text)));
    if (token->kind != TOKEN_NAME || *token->text > 'Z')
        return NULL;
    if (str_equal(token->text, "NULL") || str_equal(token->text, "VK_NULL_HANDLE"))
        return one_token(p, site, expr_null(&p->b));
    const Constant *constant = registry_constant(p->b.registry, token->text);
    return constant ? one_token(p, site, expr_constant(&p->b, constant)) : NULL;
}

const Type *type_at(const Parser *p, unsigned at) {
    return p->tokens.items[at].kind == TOKEN_NAME
               ? registry_type(p->b.registry, p->tokens.items[at].text)
               : NULL;
}

/* "The protected memory feature": words that spell the name of a feature. */
const Reading *read_spelt_feature(Parser *p, Site site) {
    enum { WORD_LIMIT = 6 };
    unsigned end = site.at;
    while (end < site.at + WORD_LIMIT && p->tokens.items[end].kind == TOKEN_WORD &&
           !is(p, end, "feature"))
        end++;
    if (end < site.at + 2 || !is(p, end, "feature"))
        return NULL;
    char *name = arena_strdup(p->b.arena, tokens_text(p->b.arena, &p->tokens, site.at, end));
    char *to = name;
    for (const char *from = name; *from; from++)
        *to++ = (char)(*from == ' ' ? toupper((unsigned char)*++from) : *from);
    *to = '\0';
    const Capability *found = registry_feature(p->b.registry, name);
    return found ? one_token(p, site_at(site, end - 1), expr_name(&p->b, found->name)) : NULL;
}

/* enumerant = NAME, which completes the name of an enum type to that of one of its values */
const Reading *rule_enumerant(Parser *p, Site site) {
    if (!site.subject || site.subject->kind != EXPR_NAME || site.at == p->tokens.count)
        return NULL;
    const char *word = tokens_text(p->b.arena, &p->tokens, site.at, site.at + 1);
    const Constant *constant = registry_constant(
        p->b.registry, arena_printf(p->b.arena, "%s%s", site.subject->name, word));
    bool fits = constant && constant->type == site.subject->type;
    return fits ? one_token(p, site, expr_constant(&p->b, constant)) : NULL;
}

static const Reading *type_name(Parser *p, Site site, bool command) {
    const Type *type = type_at(p, site.at);
    if (!type || (type->kind == TYPE_COMMAND) != command)
        return NULL;
    return one_token(p, site, expr_name(&p->b, type->name));
}

const Reading *rule_type(Parser *p, Site site) {
    return type_name(p, site, false);
}

const Reading *rule_command(Parser *p, Site site) {
    return type_name(p, site, true);
}

/* link = the whole text of one cross-reference */
const Reading *rule_link(Parser *p, Site site) {
    const Token *tokens = p->tokens.items;
    const char *link = tokens[site.at].link;
    if (link ? site.at && tokens[site.at - 1].link == link : !is(p, site.at, "<>"))
        return NULL;
    while (link && tokens[site.at + 1].link == link)
        site.at++;
    return one_token(p, site, expr_bool(&p->b, true));
}
