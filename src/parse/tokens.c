#include "parse/tokens.h"

#include "parse/markup.h"

#include <ctype.h>

typedef struct Lexer {
    Arena *arena;
    const Registry *registry;
    Styled styled;
    VEC(Token) tokens;
} Lexer;

static const struct {
    const char *form, *base;
} irregular[] = {{"is", "be"},    {"are", "be"},    {"was", "be"},        {"were", "be"},
                 {"has", "have"}, {"had", "have"},  {"does", "do"},       {"did", "do"},
                 {"an", "a"},     {"its", "its"},   {"indices", "index"}, {"plus", "plus"},
                 {"as", "as"},    {"never", "not"}, {"always", "always"}, {"this", "this"}};

static const char *const long_symbols[] = {"::", "->", "<=", ">=", "==", "!=", "<>"};

static bool is_letter(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* Lowers the case and takes off the -s of plurals and verbs, so that one phrase fits them all. */
static const char *base_form(char *word) {
    size_t length = 0;
    for (; word[length]; length++)
        word[length] = (char)tolower((unsigned char)word[length]);
    for (size_t i = 0; i < COUNT_OF(irregular); i++)
        if (*word == *irregular[i].form && str_equal(word, irregular[i].form))
            return irregular[i].base;
    if (length < 3 || word[length - 1] != 's' || strchr("su", word[length - 2]))
        return word;
    if (length > 4 && str_ends(word, "ies"))
        memcpy(word + length - 3, "y", 2);
    else if (str_ends(word, "sses") || str_ends(word, "xes") || str_ends(word, "tches"))
        word[length - 2] = '\0';
    else
        word[length - 1] = '\0';
    return word;
}

static bool spelt_like_name(const char *text) {
    if (!text[1])
        return *text != 'a' && *text != 'A';
    if (strchr(text, '-'))
        return false;
    for (const char *c = text + 1; *c; c++)
        if (*c == '_' || (isupper((unsigned char)*c) && islower((unsigned char)c[-1])))
            return true;
    return str_equal(text, "NULL") || str_equal(text, "sizeof");
}

static size_t scan_number(const char *text, size_t at) {
    if (text[at] == '0' && text[at + 1] == 'x')
        return at + 2 + strspn(text + at + 2, "0123456789abcdefABCDEF");
    at += strspn(text + at, "0123456789");
    if (text[at] == '.' && isdigit((unsigned char)text[at + 1])) {
        at += 1 + strspn(text + at + 1, "0123456789");
        at += text[at] == 'f';
    }
    return at;
}

static size_t scan_word(const Styled *styled, size_t at) {
    const char *text = styled->text;
    bool prose = !styled->styles[at].code && !styled->styles[at].math;
    for (;; at++) {
        bool hyphen = prose && text[at] == '-' && isalnum((unsigned char)text[at + 1]) &&
                      !styled->styles[at + 1].code;
        if (!is_letter(text[at]) && !hyphen && !(text[at] == '*' && styled->styles[at].code))
            return at;
    }
}

static bool is_unit(const char *text) {
    return str_starts(text, "-bit") || str_starts(text, "-byte");
}

static void scan_letters(Lexer *lexer, Token *token) {
    const Styled *styled = &lexer->styled;
    Style style = styled->styles[token->start];
    size_t number_end = isdigit((unsigned char)styled->text[token->start])
                            ? scan_number(styled->text, token->start)
                            : 0;
    token->end = scan_word(styled, token->start);
    /* "32-bit" is a number and a word. */
    if (number_end >= token->end || (number_end && is_unit(styled->text + number_end)))
        token->end = number_end;
    char *text =
        arena_strndup(lexer->arena, styled->text + token->start, token->end - token->start);
    bool selected = token->start && styled->text[token->start - 1] == '.';
    selected |= token->start > 1 && (str_starts(styled->text + token->start - 2, "->") ||
                                     str_starts(styled->text + token->start - 2, "::"));
    if (token->end == number_end)
        token->kind = TOKEN_NUMBER;
    else if (style.code || style.math || selected || spelt_like_name(text))
        token->kind = TOKEN_NAME;
    else
        token->kind = TOKEN_WORD;
    token->text = token->kind == TOKEN_WORD ? base_form(text) : text;
}

/* The length of `open`, an identifier and `close` at `text`, or 0. */
static size_t enclosed_name(const char *text, char open, char close) {
    size_t length = 1;
    while (*text == open && is_letter(text[length]))
        length++;
    return length > 1 && text[length] == close ? length + 1 : 0;
}

static void scan_symbol(Lexer *lexer, Token *token) {
    const char *text = lexer->styled.text + token->start;
    size_t length = enclosed_name(text, '"', '"');
    if (length && str_starts(text, "\"VK_")) {
        token->kind = TOKEN_STRING;
        token->text = arena_strndup(lexer->arena, text + 1, length - 2);
        token->end = token->start + length;
        return;
    }
    /* An attribute that was never expanded stands where a name should. */
    length = enclosed_name(text, '{', '}');
    token->kind = length ? TOKEN_NAME : TOKEN_SYMBOL;
    if (str_starts(text, "'s") && !is_letter(text[2]))
        length = 2;
    for (size_t i = 0; !length && i < COUNT_OF(long_symbols); i++)
        length = str_starts(text, long_symbols[i]) ? 2 : 0;
    if (!length)
        for (length = 1; (text[length] & 0xc0) == 0x80;)
            length++;
    token->end = token->start + length;
    bool full_stop = *text == '.' && !is_letter(text[1]);
    token->text = full_stop ? ";" : arena_strndup(lexer->arena, text, length);
}

static bool is_word(const Token *token, const char *text) {
    return token->kind == TOKEN_WORD && str_equal(token->text, text);
}

/* Folds the auxiliaries: "have been" is "be", "have not been" is "be not", "do not" and "not yet"
 * are "not". */
static bool fold_verb(Lexer *lexer, const Token *token) {
    size_t count = lexer->tokens.count;
    if (!count || token->kind != TOKEN_WORD)
        return false;
    Token *last = &lexer->tokens.items[count - 1];
    if (is_word(token, "not") && is_word(last, "do"))
        last->text = "not";
    else if (is_word(token, "been") && is_word(last, "have"))
        last->text = "be";
    else if (is_word(token, "been") && count > 1 && is_word(last - 1, "have") &&
             last->kind == TOKEN_WORD)
        last[-1].text = "be";
    else if (!is_word(token, "yet") || !is_word(last, "not"))
        return false;
    last->end = token->end;
    return true;
}

/* The feature or limit that an anchor such as features-features-multiDrawIndirect is named for. */
static const char *linked_capability(const Registry *registry, const char *link) {
    const char *name = strrchr(link, '-');
    if (!registry || !name)
        return NULL;
    name++;
    if (str_starts(link, "features-") && registry_feature(registry, name))
        return name;
    bool limit = str_starts(link, "limits-") || str_starts(link, "features-limits-");
    return limit && registry_property(registry, name) ? name : NULL;
}

/* Replaces the prose of each link to a feature or limit by the name that its anchor gives. */
static void name_links(Lexer *lexer) {
    Token *tokens = lexer->tokens.items;
    size_t kept = 0;
    for (size_t from = 0, to; from < lexer->tokens.count; from = to) {
        const char *link = tokens[from].link;
        bool prose = tokens[from].kind != TOKEN_NAME;
        for (to = from + 1; link && to < lexer->tokens.count && tokens[to].link == link; to++)
            prose &= tokens[to].kind != TOKEN_NAME;
        const char *name = link && prose ? linked_capability(lexer->registry, link) : NULL;
        if (name) {
            tokens[kept++] =
                (Token){TOKEN_NAME, name, link, tokens[from].start, tokens[to - 1].end};
        } else {
            memmove(tokens + kept, tokens + from, (to - from) * sizeof *tokens);
            kept += to - from;
        }
    }
    lexer->tokens.count = kept;
}

Tokens tokens_read(Arena *arena, const Registry *registry, Markup markup, const char *text) {
    Lexer lexer = {arena, registry, markup_strip(arena, markup, text), {0}};
    const Styled *styled = &lexer.styled;
    lexer.tokens.capacity = styled->length / 4 + 2;
    lexer.tokens.items = ARENA_ARRAY(arena, Token, lexer.tokens.capacity);
    for (size_t at = 0; at < styled->length;) {
        if (styled->text[at] == ' ') {
            at++;
            continue;
        }
        unsigned link = styled->styles[at].link;
        Token token = {.start = at, .link = link ? styled->links.items[link - 1] : NULL};
        if (is_letter(styled->text[at]))
            scan_letters(&lexer, &token);
        else
            scan_symbol(&lexer, &token);
        if (!fold_verb(&lexer, &token))
            VEC_PUSH(arena, &lexer.tokens, token);
        at = token.end + (token.kind == TOKEN_NUMBER && is_unit(styled->text + token.end));
    }
    if (styled->links.count)
        name_links(&lexer);
    size_t count = lexer.tokens.count;
    if (count > 1 && strchr(";,", *lexer.tokens.items[count - 1].text))
        lexer.tokens.count = --count;
    VEC_PUSH(arena, &lexer.tokens, (Token){TOKEN_END, "", NULL, styled->length, styled->length});
    return (Tokens){styled->text, lexer.tokens.items, (unsigned)count};
}

const char *tokens_text(Arena *arena, const Tokens *tokens, unsigned from, unsigned to) {
    if (from >= to)
        return "";
    size_t start = tokens->items[from].start;
    return arena_strndup(arena, tokens->plain + start, tokens->items[to - 1].end - start);
}
