/* The grammar, on sentences of our own wording and on the installed specification. */
#include "base/files.h"
#include "model/formula.h"
#include "model/model.h"
#include "tap.h"

#include <stdlib.h>

static const Rule *read_text(const Model *model, const char *entity, Markup markup,
                             const char *text, Explanation *explanation) {
    RuleText *source = ARENA_NEW(model->builder.arena, RuleText);
    *source = (RuleText){.id = "test", .entity = entity, .markup = markup, .text = text};
    return model_read_rule(model, source, explanation);
}

static void test_table(const Model *model) {
    Arena *arena = model->builder.arena;
    char *table = file_read(arena, tap_source_path(arena, "tests/data/sentences.txt"), NULL);
    const char *entity = "";
    const Rule *rule = NULL;
    for (char *line; table && (line = strsep(&table, "\n"));) {
        if (*line == '@') {
            entity = line + 2;
        } else if (str_starts(line, "    = ") && rule) {
            bool opaque = rule->status == RULE_OPAQUE;
            tap_string(opaque ? "?" : formula_string(arena, rule->body), line + 6, "%s",
                       rule->text);
        } else if (*line && *line != '#') {
            for (char *at = line; (at = strstr(at, "\\n"));) {
                at[0] = ' ';
                at[1] = '\n';
            }
            bool html = str_starts(line, "html: ");
            rule = read_text(model, entity, html ? MARKUP_HTML : MARKUP_ASCIIDOC,
                             html ? line + 6 : line, NULL);
        }
    }
    tap_ok(rule != NULL, "the table has sentences");
}

static const char *spell(Arena *arena, Markup markup, const char *text) {
    Tokens tokens = tokens_read(arena, NULL, markup, text);
    Text out = {0};
    for (unsigned i = 0; i < tokens.count; i++)
        text_printf(&out, tokens.items[i].kind == TOKEN_NAME ? "%s`%s`" : "%s%s", i ? " " : "",
                    tokens.items[i].text);
    return text_finish(&out, arena);
}

static void test_tokens(Arena *arena) {
    static const char *const cases[][3] = {
        {"pname:pInfo->size mustnot: have been `0`.",
         "<code>pInfo-&gt;size</code> <strong class=\"purple\">must</strong> not have been "
         "<code>0</code>",
         "`pInfo` -> `size` must not be 0"},
        {"An slink:VkImage's \"`levels`\" are\xc2\xa0_set_",
         "An <a href=\"#VkImage\">VkImage</a>&#8217;s &#8220;levels&#8221; are <em>set</em>",
         "a `VkImage` 's \" level \" be set"},
        {"[eq]#{lceil}pname:a*pname:b / 2^4^{rceil}#",
         "<span class=\"eq\">{lceil}<code>a</code>*<code>b</code> / 2<sup>4</sup>&#8969;</span>",
         "⌈ `a` * `b` / 2 ^ ( 4 ) ⌉"},
        {"latexmath:[\\frac{area_{x}+1}{4}]", "\\(\\frac{area_{x}+1}{4}\\)",
         "( ( `area` . `x` + 1 ) / 4 )"},
        {"it does not include `\"VK_KHR_surface\"`",
         "It does not include <code>\"VK_KHR_surface\"</code>", "it not include VK_KHR_surface"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        tap_string(spell(arena, MARKUP_ASCIIDOC, cases[i][0]), cases[i][2], "AsciiDoc %zu", i + 1);
        tap_string(spell(arena, MARKUP_HTML, cases[i][1]), cases[i][2], "HTML %zu", i + 1);
    }
}

/* The rule's markup with `word` put before the first "must". NULL where that has no markup. */
static const char *with_word(Arena *arena, const Rule *rule, const char *word, bool after) {
    static const char must[] = "<strong class=\"purple\">must</strong>";
    const char *text = rule->source->text, *at = strstr(text, must);
    if (!at)
        return NULL;
    at += after ? strlen(must) : 0;
    return arena_printf(arena, "%.*s %s %s", (int)(at - text), text, word, at);
}

/* No formal rule may overlook a word: least of all a "not". */
static void test_every_word_counts(const Model *model) {
    enum { STRIDE = 13 };
    size_t tried = 0, overlooked = 0;
    for (size_t i = 0; i < model->rules.count; i += STRIDE) {
        const Rule *rule = model->rules.items[i];
        Arena arena = {0};
        Model scratch = *model;
        scratch.builder.arena = &arena;
        const char *edits[] = {with_word(&arena, rule, "perchance", false),
                               arena_printf(&arena, "%s perchance", rule->source->text),
                               with_word(&arena, rule, "not", true)};
        for (size_t k = 0; rule->status == RULE_FORMAL && k < COUNT_OF(edits) && edits[k]; k++) {
            const Rule *edited =
                read_text(&scratch, rule->entity_name, MARKUP_HTML, edits[k], NULL);
            bool same =
                edited->status == RULE_FORMAL && (k < 2 || expr_equal(edited->body, rule->body));
            if (same)
                tap_note("%s: %s", rule->id, edited->text);
            overlooked += same;
            tried++;
        }
        arena_free(&arena);
    }
    tap_ok(tried > 1000 && !overlooked, "each of %zu added words changes the reading", tried);
}

static void test_explanation(const Model *model) {
    Explanation why;
    read_text(model, "vkCmdDraw", MARKUP_ASCIIDOC, "pname:vertexCont must: not be 0", &why);
    tap_ok(why.unresolved.count == 1 && str_equal(why.unresolved.items[0].text, "vertexCont"),
           "a name that does not resolve is noted");
    read_text(model, "VkBufferCreateInfo", MARKUP_ASCIIDOC,
              "pname:flags must: include ename:VK_BUFFER_USAGE_INDEX_BUFFER_BIT", &why);
    tap_ok(why.mismatches.count && !why.unresolved.count, "a phrase that fails on types is noted");
    read_text(model, "vkCmdDraw", MARKUP_ASCIIDOC,
              "If pname:firstVertex is not 0 and pname:vertexCount is not 0, it must: be 4", &why);
    tap_ok(why.readings.count == 2, "both readings of an ambiguous sentence are noted");
}

static void test_excess(const Model *model) {
    static const char *const pieces[] = {"(",
                                         "If pname:stride is 0, ",
                                         "pname:stride or ",
                                         "latexmath:[{",
                                         "the size of ",
                                         "<<a,",
                                         "\xff`"};
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        Text text = {0};
        while (text.length < 3500)
            text_add(&text, pieces[i]);
        const Rule *rule =
            read_text(model, "vkCmdDrawIndirect", MARKUP_ASCIIDOC, text_string(&text), NULL);
        tap_ok(rule->status != RULE_FORMAL, "endless repetition %zu is not understood", i + 1);
        text_free(&text);
    }
}

int main(void) {
    Arena arena = {0};
    test_tokens(&arena);
    const Model *model = model_load(&arena, &(SourceOptions){0});
    if (!model)
        tap_bail("the installed specification does not load");
    test_table(model);
    test_every_word_counts(model);
    test_explanation(model);
    test_excess(model);
    arena_free(&arena);
    return tap_done();
}
