/* The validity pages that the specification's build generated in 2016. Copies of them circulate
 * re-wrapped, cut and even joined into one line, so they are read word by word. */
#include "parse/reader.h"
#include "parse/registry_build.h"

#include <ctype.h>

typedef struct Word {
    const char *text;
    unsigned line;
    bool starts_line;
    bool indented; /* more than one space is before it */
} Word;

typedef enum Block { BLOCK_USAGE, BLOCK_HOST_SYNC, BLOCK_PROPERTIES, BLOCK_CODES } Block;

/* The first pages wrote a list as a bullet that ends in a colon, and then bullets with a wider
 * space. Where the spaces are lost, the list runs until a sentence starts with a capital. */
typedef enum ItemMark { ITEMS_NONE, ITEMS_INDENTED, ITEMS_LOWER_CASE } ItemMark;

typedef struct Page {
    Reader *reader;
    const Input *input;
    Arena scratch;
    VEC(Word) words;
    bool joined; /* line breaks say nothing about where a bullet starts */
    Block block;
    bool titled, open; /* a title awaits its sidebar; the sidebar awaits its end */
    Text rule;
    unsigned rule_line; /* 0 between rules */
    int parentheses;
    bool rule_has_verb;
    ItemMark items;
} Page;

static const struct {
    const char *first, *second;
    Block block;
} titles[] = {{"Valid", "Usage", BLOCK_USAGE},
              {"Host", "Synchronization", BLOCK_HOST_SYNC},
              {"Command", "Properties", BLOCK_PROPERTIES},
              {"Return", "Codes", BLOCK_CODES}};

static const char *word_at(const Page *page, size_t index) {
    return index < page->words.count ? page->words.items[index].text : "";
}

static Place place_of(const Page *page, size_t index) {
    index = index < page->words.count ? index : page->words.count - 1;
    return (Place){page->input->path, page->words.items[index].line};
}

static bool is_run(const char *word, const char *of, size_t least) {
    size_t length = strspn(word, of);
    return length >= least && !word[length];
}

static bool is_directive(const char *word) {
    return str_starts(word, "ifdef::") || str_starts(word, "ifndef::") ||
           str_starts(word, "endif::");
}

static bool is_verb(const char *word) {
    return str_starts(word, "must");
}

static void split_words(Page *page) {
    unsigned line = 1;
    bool starts_line = true;
    size_t spaces = 0;
    for (const char *at = page->input->text; *at;) {
        size_t space = space_length(at);
        if (space) {
            line += *at == '\n';
            starts_line |= *at == '\n';
            spaces++;
            at += space;
            continue;
        }
        const char *start = at;
        while (*at && !space_length(at))
            at++;
        const char *text = arena_strndup(&page->scratch, start, (size_t)(at - start));
        VEC_PUSH(&page->scratch, &page->words, (Word){text, line, starts_line, spaces > 1});
        page->joined |= !starts_line && is_directive(text);
        starts_line = false;
        spaces = 0;
    }
    page->joined |= page->words.count && place_of(page, 0).line == place_of(page, SIZE_MAX).line;
}

static int parenthesis_balance(const char *word) {
    int balance = 0;
    for (; *word; word++)
        balance += (*word == '(') - (*word == ')');
    return balance;
}

static bool is_operand(const char *word) {
    return *word &&
           (strchr("(`", *word) || isdigit((unsigned char)*word) || str_starts(word, "sizeof") ||
            (strchr(word, ':') && !str_ends(word, ":")) || str_ends(word, ")"));
}

/* Whether a lone `*` multiplies. A bullet stands between two sentences, each with its "must". */
static bool is_product(const Page *page, size_t index) {
    if (!page->rule_line)
        return false;
    if (!page->joined && !page->words.items[index].starts_line)
        return true;
    if (!is_operand(word_at(page, index + 1)))
        return false;
    bool verb_follows = false;
    int balance = 0;
    for (size_t i = index + 1; i < page->words.count && !verb_follows; i++) {
        const char *word = word_at(page, i);
        if ((str_equal(word, "*") && !balance) || is_directive(word) || i > index + 1000)
            break;
        balance += parenthesis_balance(word);
        if (balance < 0 && page->parentheses > 0)
            return true;
        verb_follows = is_verb(word);
    }
    return is_operand(word_at(page, index - 1)) && page->rule_has_verb != verb_follows;
}

static bool end_rule(Page *page) {
    RuleText rule = {.kind = page->block == BLOCK_HOST_SYNC ? RULE_HOSTSYNC : RULE_EXPLICIT,
                     .markup = MARKUP_ASCIIDOC,
                     .text = text_string(&page->rule),
                     .place = {page->input->path, page->rule_line}};
    if (str_starts(rule.text, " Host access to "))
        rule.kind = RULE_HOSTSYNC;
    bool ok = !page->rule.length || reader_add(page->reader, rule);
    text_truncate(&page->rule, 0);
    page->rule_line = 0;
    page->parentheses = 0;
    page->rule_has_verb = false;
    page->items = ITEMS_NONE;
    return ok;
}

static void add_word(Page *page, const char *word) {
    text_add_char(&page->rule, is_run(word, "*", 2) ? '\n' : ' ');
    text_add(&page->rule, word);
    page->parentheses += parenthesis_balance(word);
    page->rule_has_verb |= is_verb(word);
}

/* Whether the bullet at `index` is an item of the rule before it. */
static bool is_item(Page *page, size_t index) {
    if (!page->rule_line || index + 1 == page->words.count)
        return false;
    const Word *first = &page->words.items[index + 1];
    if (str_ends(word_at(page, index - 1), ":") && !page->rule_has_verb)
        page->items = first->indented ? ITEMS_INDENTED : ITEMS_LOWER_CASE;
    if (page->items == ITEMS_INDENTED && !first->starts_line)
        return first->indented;
    return page->items != ITEMS_NONE && !isupper((unsigned char)*first->text);
}

static bool read_bullet(Page *page, size_t index) {
    if (is_item(page, index)) {
        add_word(page, "**");
        return true;
    }
    if (!end_rule(page))
        return false;
    page->rule_line = page->words.items[index].line;
    return true;
}

/* title = "." NAME NAME | NAME NAME "----". The second form is the manual page's. */
static bool read_title(const Page *page, size_t index, Block *block) {
    const char *word = word_at(page, index);
    for (size_t i = 0; i < COUNT_OF(titles); i++) {
        if (str_equal(word + (*word == '.'), titles[i].first) &&
            str_equal(word_at(page, index + 1), titles[i].second) &&
            (*word == '.' || is_run(word_at(page, index + 2), "-", 4))) {
            *block = titles[i].block;
            return true;
        }
    }
    return false;
}

static bool read_cells(Page *page, const Strings *cells, Place place, PageProperties *properties) {
    enum { LEVELS = 3, SCOPE, QUEUES, CELL_COUNT };
    if (cells->count != CELL_COUNT)
        return diag_error(place, "Command Properties must be a table of 3 columns and 2 rows");
    const char *scope = cells->items[SCOPE];
    *properties = (PageProperties){.present = true,
                                   .primary = list_has(cells->items[LEVELS], "Primary"),
                                   .secondary = list_has(cells->items[LEVELS], "Secondary"),
                                   .render_pass = list_has(scope, "Inside")    ? SCOPE_INSIDE
                                                  : list_has(scope, "Outside") ? SCOPE_OUTSIDE
                                                  : list_has(scope, "Both")    ? SCOPE_BOTH
                                                                               : SCOPE_UNSTATED};
    if (properties->render_pass == SCOPE_UNSTATED && !list_has(scope, "-"))
        return diag_error(place, "the render pass scope must be Inside, Outside, Both or -");
    Arena *arena = page->reader->arena;
    Strings queues = list_split(arena, cells->items[QUEUES]);
    for (size_t i = 0; i < queues.count; i++) {
        if (str_equal(queues.items[i], "+") || str_equal(queues.items[i], "Any"))
            continue;
        const char *name = registry_queue_name(page->reader->registry, queues.items[i]);
        if (!str_starts(name, "VK_QUEUE_"))
            return diag_error(place, "\"%.40s\" is not a type of queue", name);
        VEC_PUSH(arena, &properties->queues, name);
    }
    return true;
}

/* table = "|===" ("|" WORD*)* "|===". Each cell becomes a comma-separated list of its words. */
static bool read_table(Page *page, size_t *index, PageProperties *properties) {
    Place place = place_of(page, *index);
    Text all = {0};
    for (++*index; *index < page->words.count && !str_starts(word_at(page, *index), "|==");
         ++*index)
        text_printf(&all, "%s,", word_at(page, *index));
    const char *text = text_finish(&all, &page->scratch);
    if (*index == page->words.count)
        return diag_error(place, "the file ends inside this table");
    Strings cells = {0};
    for (const char *at = strchr(text, '|'); at; at = strchr(at + 1, '|'))
        VEC_PUSH(&page->scratch, &cells,
                 arena_strndup(&page->scratch, at + 1, strcspn(at + 1, "|")));
    return read_cells(page, &cells, place, properties);
}

/* Moves to the last word of a comment. Where lines are joined, it ends at the next markup. */
static void skip_comment(const Page *page, size_t *index) {
    for (; *index + 1 < page->words.count; ++*index) {
        const Word *next = &page->words.items[*index + 1];
        Block block;
        if (next->starts_line || (page->joined && (is_directive(next->text) || *next->text == '*' ||
                                                   read_title(page, *index + 1, &block))))
            return;
    }
}

static bool read_word(Page *page, size_t *index, PageProperties *properties) {
    const Word *word = &page->words.items[*index];
    bool in_list = page->block == BLOCK_USAGE || page->block == BLOCK_HOST_SYNC;
    Block block;
    if (str_starts(word->text, "//") && (word->starts_line || !page->rule_line)) {
        skip_comment(page, index);
    } else if (read_title(page, *index, &block)) {
        if (!end_rule(page))
            return false;
        page->block = block;
        page->titled |= *word->text == '.';
        ++*index;
    } else if (is_run(word->text, "*", 4)) {
        page->open = page->titled;
        page->titled = false;
        return end_rule(page);
    } else if (is_directive(word->text)) {
        return end_rule(page);
    } else if (page->block == BLOCK_PROPERTIES && str_starts(word->text, "|==")) {
        return read_table(page, index, properties);
    } else if (in_list && str_equal(word->text, "*") && !is_product(page, *index)) {
        return read_bullet(page, *index);
    } else if (page->rule_line) {
        add_word(page, word->text);
    } else if (in_list && is_verb(word->text) && strchr(word->text, ':')) {
        return diag_error(place_of(page, *index),
                          "this sentence is cut off or lacks its bullet (\"* \")");
    }
    return true;
}

bool read_page(Reader *reader, const Input *input, PageProperties *properties) {
    Page page = {.reader = reader, .input = input};
    split_words(&page);
    bool ok = true;
    for (size_t i = 0; ok && i < page.words.count; i++)
        ok = read_word(&page, &i, properties);
    if (ok && page.open)
        ok = diag_error(place_of(&page, SIZE_MAX), "the file ends inside the %s %s block",
                        titles[page.block].first, titles[page.block].second);
    ok = ok && end_rule(&page);
    text_free(&page.rule);
    arena_free(&page.scratch);
    return ok;
}
