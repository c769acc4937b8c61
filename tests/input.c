/* Untidy input gives the same rules as clean input; bad input gives one message. */
#include "parse/input.h"

#include "toy_source.h"

#include <iconv.h>
#include <unistd.h>

#define CHAPTER "chapters/flying.adoc"
#define COMMON "chapters/commonvalidity/even.adoc"
#define JSON "validusage.json"

typedef struct Edit {
    ToyForm form;
    const char *file, *from, *to;
    const char *expected; /* the name of a harmless edit, or the message for a bad one */
} Edit;

static const char *clean_rules(Arena *arena, ToyForm form) {
    Toy toy = toy_new(arena, form);
    if (!toy_load(&toy))
        tap_bail(toy.messages);
    return toy_rules(&toy, "");
}

static void check_same(Toy *toy, ToyForm form, const char *file, const char *change) {
    toy_load(toy);
    tap_string(toy_rules(toy, ""), clean_rules(toy->arena, form), "%s: %s", file, change);
}

static void recode(const Toy *toy, const char *name, const char *mark, const char *encoding) {
    char *in =
        arena_printf(toy->arena, "%s%s", mark, file_read(toy->arena, toy_path(toy, name), NULL));
    size_t left = strlen(in);
    size_t room = 4 * left;
    char *start = arena_alloc(toy->arena, room);
    char *out = start;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    if (iconv(converter, &in, &left, &out, &room) == (size_t)-1 ||
        !file_write(toy_path(toy, name), start, (size_t)(out - start)))
        tap_bail("cannot recode a file");
    iconv_close(converter);
}

static void test_encodings(Arena *arena) {
    static const Edit files[] = {{.form = TOY_JSON, .file = "vk.xml"},
                                 {.form = TOY_JSON, .file = JSON},
                                 {.form = TOY_DOCS, .file = CHAPTER},
                                 {.form = TOY_PAGE, .file = "page.txt"}};
    static const char *const encodings[][2] = {{"\uFEFF", "UTF-8"},    {"\uFEFF", "UTF-16LE"},
                                               {"\uFEFF", "UTF-16BE"}, {"\uFEFF", "UTF-32LE"},
                                               {"", "UTF-16LE"},       {"", "ISO-8859-1"}};
    for (size_t f = 0; f < COUNT_OF(files); f++) {
        for (size_t e = 0; e < COUNT_OF(encodings); e++) {
            Toy toy = toy_new(arena, files[f].form);
            toy_edit(&toy, files[f].file, "\n", e % 2 ? "\r\n" : "\r");
            recode(&toy, files[f].file, encodings[e][0], encodings[e][1]);
            check_same(&toy, files[f].form, files[f].file, encodings[e][1]);
        }
    }
}

static void test_harmless_edits(Arena *arena) {
    static const Edit edits[] = {
        {TOY_JSON, "vk.xml", "UTF-8\"?>", "Shift_JIS\"?><!-- \x81\x41 -->", "a declared code page"},
        {TOY_JSON, JSON, "\n", "", "on one line"},
        {TOY_JSON, JSON, " be a ", "\\n\\tbe\u00A0a\\u00a0", "other spaces"},
        {TOY_JSON, JSON, "'", "\u2019", "curly quotes"},
        {TOY_DOCS, CHAPTER, "\n    ", "\n\t", "tabs"},
        {TOY_DOCS, CHAPTER, "\n", " \t\n", "white space at the ends of lines"},
        {TOY_DOCS, CHAPTER, " must: ", "\nmust:\u00A0", "re-wrapped"},
        {TOY_DOCS, CHAPTER, "]]\n    ", "]] ", "sentences on the line of their VUID"},
        {TOY_DOCS, CHAPTER, "'", "\u2019", "curly quotes"},
        {TOY_PAGE, "page.txt", "\n", " ", "on one line"},
        {TOY_PAGE, "page.txt", " * ", "\n* ", "wrapped before each product"},
        {TOY_PAGE, "page.txt", " must", "\n\tmust", "re-wrapped"},
        {TOY_PAGE, "page.txt", " ", "\u00A0", "no-break spaces"},
        {TOY_PAGE, "page.txt", "*   ", "* ", "without the indent of list items"},
        {TOY_PAGE, "page.txt", "'", "\u2019", "curly quotes"}};
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        Toy toy = toy_new(arena, edits[i].form);
        toy_edit(&toy, edits[i].file, edits[i].from, edits[i].to);
        check_same(&toy, edits[i].form, edits[i].file, edits[i].expected);
    }

    Toy toy = toy_new(arena, TOY_JSON);
    toy_write(&toy, JSON,
              "{\"validation\":{\"b\":{\"A\":[{\"vuid\":\"VUID-b-x-2\",\"text\":\"2\"}],"
              "\"core\":[{\"vuid\":\"VUID-b-y-1\",\"text\":\"1\"}]},\"a\":{\"core\":[{\"vuid\":"
              "\"VUID-a-3\",\"text\":\"3\"}]}}}");
    toy_load(&toy);
    const char *before = toy_rules(&toy, "VUID");
    toy_write(&toy, JSON,
              "{\"validation\":{\"a\":{\"core\":[{\"text\":\"3\",\"vuid\":\"VUID-a-3\"}]},\"b\":{"
              "\"core\":[{\"text\":\"1\",\"vuid\":\"VUID-b-y-1\"}],\"A\":[{\"text\":\"2\",\"vuid\":"
              "\"VUID-b-x-2\"}]}}}");
    tap_ok(toy_load(&toy) && str_equal(toy_rules(&toy, "VUID"), before), "re-ordered JSON");
}

static void check_refused(Toy *toy, const char *message) {
    bool loaded = toy_load(toy);
    const char *line_end = strchr(toy->messages, '\n');
    if (!tap_ok(!loaded && strstr(toy->messages, message) && line_end && !line_end[1], "%s",
                message))
        tap_note("got: %s", toy->messages);
}

static void test_bad_edits(Arena *arena) {
    static const Edit edits[] = {
        {TOY_JSON, "vk.xml", "</platforms>", "</platform>", "vk.xml:4: error: malformed XML"},
        {TOY_JSON, "vk.xml", "registry>", "html>", "vk.xml:2: error: this is not a vk.xml"},
        {TOY_JSON, "vk.xml", "<registry>",
         "<!DOCTYPE registry [<!ENTITY e SYSTEM 'validusage.json'>]><registry>&e;",
         "vk.xml:2: error: entity declarations are not accepted"},
        {TOY_JSON, "vk.xml", "bitpos=\"4\"", "bitpos=\"64\"", "has the bad value \"64\""},
        {TOY_JSON, "vk.xml", "<name>loops</name>", "", "a <param> of vkCmdFly has no <name>"},
        {TOY_JSON, "vk.xml", "<type>uint8_t", "<type>VkKnot", "VkKnot contains itself"},
        {TOY_JSON, JSON, "flying\"", "flying\",", "json:14: error: malformed JSON"},
        {TOY_JSON, JSON, "validation", "profiles", "this is not a validusage.json"},
        {TOY_JSON, JSON, "\"text\"", "\"words\"", "json:9: error: the rule has no \"text\""},
        {TOY_JSON, JSON, "\"core\": [", "\"core\": [7,", "json:5: error: a rule must be an object"},
        {TOY_JSON, JSON, "+!(", "&!(", "is neither \"core\" nor a condition"},
        {TOY_JSON, JSON, "reach",
         "re\xE4"
         "ch",
         "json:12: error: byte 0xE4 is not UTF-8"},
        {TOY_DOCS, CHAPTER, "include::commonvalidity/even", "include::odd",
         "flying.adoc:16: error: cannot include"},
        {TOY_DOCS, COMMON, "`2`", "`2`\ninclude::../flying.adoc[]",
         "even.adoc:4: error: include cycle"},
        {TOY_DOCS, CHAPTER, "endif::VK_EXT_secret[]", "", "before the endif of this conditional"},
        {TOY_DOCS, CHAPTER, "ifdef::VK_EXT_dive[far]", "ifdef::VK_EXT_dive",
         "flying.adoc:23: error: malformed directive"},
        {TOY_DOCS, "vkspec.adoc", "\"!=\"", "\" is \"",
         "vkspec.adoc:8: error: ifeval needs a comparison"},
        {TOY_PAGE, "page.txt", "A page", "\xFF", "page.txt:1: error: byte 0xFF is not UTF-8"},
        {TOY_PAGE, "page.txt", "|Inside|", "|Within|", "page.txt:31: error: the render pass scope"},
        {TOY_PAGE, "page.txt", "* pname:commandBuffer must: be a", "must: be a",
         "page.txt:10: error: this sentence is cut off"}};
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        Toy toy = toy_new(arena, edits[i].form);
        toy_edit(&toy, edits[i].file, edits[i].from, edits[i].to);
        check_refused(&toy, edits[i].expected);
    }
}

static void test_truncation(Arena *arena) {
    static const Edit cuts[] = {
        {TOY_JSON, "vk.xml", "<commands>", NULL, "malformed XML"},
        {TOY_JSON, "vk.xml", "<?xml", NULL, "vk.xml:1: error: the file is empty"},
        {TOY_JSON, JSON, "be less", NULL, "json:12: error: malformed JSON: the file ends too soon"},
        {TOY_DOCS, CHAPTER, "The wind", NULL, "ends inside the Valid Usage block of line 66"},
        {TOY_DOCS, CHAPTER, ".Valid Usage", NULL, "ends inside the reference page of line 3"},
        {TOY_PAGE, "page.txt", "`900`", NULL, "page.txt:13: error: the file ends inside the Valid"},
        {TOY_PAGE, "page.txt", "COMPUTE", NULL, "ends inside this table"},
        {TOY_PAGE, "page.txt", "ifndef", NULL, "no valid-usage rules"}};
    for (size_t i = 0; i < COUNT_OF(cuts); i++) {
        Toy toy = toy_new(arena, cuts[i].form);
        char *text = file_read(arena, toy_path(&toy, cuts[i].file), NULL);
        *strstr(text, cuts[i].from) = '\0';
        toy_write(&toy, cuts[i].file, text);
        check_refused(&toy, cuts[i].expected);
    }
}

static void test_wrong_files(Arena *arena) {
    Toy toy = toy_new(arena, TOY_JSON);
    toy.options.spec = toy_path(&toy, JSON);
    check_refused(&toy, "this is not XML; expected a vk.xml");
    toy.options = (SourceOptions){toy.folder, toy_path(&toy, JSON), NULL};
    check_refused(&toy, "--text takes AsciiDoc");
    toy.options.text = toy_path(&toy, "image");
    CHECK(file_write(toy.options.text, "\x89PNG\0\0\0\r", 8));
    check_refused(&toy, "this is not a text file");
    CHECK(truncate(toy.options.text, INPUT_ASCIIDOC_SIZE + 1) == 0);
    check_refused(&toy, "larger than the limit of 16 MiB");

    toy = toy_new(arena, TOY_DOCS);
    toy.options.spec = toy_path(&toy, "chapters");
    check_refused(&toy, "no vk.xml here");
}

static void test_confinement(Arena *arena) {
    const char *outside = tap_scratch_file(arena, "outside.adoc", "  * It must: not be read\n");
    const char *targets[] = {"../../outside.adoc", outside, "link.adoc"};
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        Toy toy = toy_new(arena, TOY_DOCS);
        if (symlink(outside, toy_path(&toy, "chapters/link.adoc")) != 0)
            tap_bail("cannot make a link");
        toy_edit(&toy, CHAPTER, "::commonvalidity/even.adoc",
                 arena_printf(arena, "::%s", targets[i]));
        check_refused(&toy, "it is outside");
    }
}

static const char *repeat(Arena *arena, const char *piece, size_t count) {
    Text text = {0};
    for (size_t i = 0; i < count; i++)
        text_add(&text, piece);
    return text_finish(&text, arena);
}

static void test_limits(Arena *arena) {
    const size_t deep = INPUT_NESTING_LIMIT + 1;
    const Edit edits[] = {
        {TOY_JSON, "vk.xml", "<types>", repeat(arena, "<a>", deep), "elements nest deeper"},
        {TOY_JSON, JSON, "\"chapters/flying\"", repeat(arena, "[", deep), "values nest deeper"},
        {TOY_JSON, JSON, "reach", repeat(arena, "far ", INPUT_RULE_LENGTH / 4), "rule is longer"},
        {TOY_DOCS, COMMON, "`2`", repeat(arena, "\nifdef::VK_KHR_tail[]", deep),
         "conditionals nest deeper"},
        {TOY_DOCS, COMMON, "`2`", repeat(arena, "\n:a: {a}{a}{a}{a}", deep),
         "attribute is longer"}};
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        Toy toy = toy_new(arena, edits[i].form);
        toy_edit(&toy, edits[i].file, edits[i].from, edits[i].to);
        check_refused(&toy, edits[i].expected);
    }

    Toy toy = toy_new(arena, TOY_DOCS);
    toy_write(&toy, "0.adoc", "");
    for (int i = 1; i <= 30; i++)
        toy_write(&toy, arena_printf(arena, "%d.adoc", i),
                  repeat(arena, arena_printf(arena, "include::%d.adoc[]\n", i - 1), 2));
    toy_write(&toy, "vkspec.adoc", "include::30.adoc[]\n");
    check_refused(&toy, "the document expands beyond the limit");
}

static void test_warnings(Arena *arena) {
    static const Edit edits[] = {
        {TOY_DOCS, CHAPTER, "[[VUID-{refpage}-None-90007]]", "", "listing it under Weather"},
        {TOY_DOCS, CHAPTER, "****\n  * [[VUID-{refpage}", "  * [[VUID-{refpage}",
         "only rules with a VUID are read here"},
        {TOY_JSON, JSON, "1.1.7", "1.1.8", "json:2: warning: the rules are of revision 1.1.8"},
        {TOY_DOCS, CHAPTER, "api/protos/vkCmdFly", "api/protos/vkCmdSoar",
         "flying.adoc:7: warning: the text is not of revision 1.1.7"}};
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        Toy toy = toy_new(arena, edits[i].form);
        toy_edit(&toy, edits[i].file, edits[i].from, edits[i].to);
        tap_ok(toy_load(&toy) && strstr(toy.messages, edits[i].expected), "%s", edits[i].expected);
    }
}

int main(void) {
    Arena arena = {0};
    test_encodings(&arena);
    test_harmless_edits(&arena);
    test_bad_edits(&arena);
    test_truncation(&arena);
    test_wrong_files(&arena);
    test_confinement(&arena);
    test_limits(&arena);
    test_warnings(&arena);
    arena_free(&arena);
    return tap_done();
}
