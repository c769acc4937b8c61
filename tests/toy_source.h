/* Loading the toy specification of tests/data/readers, whole or edited, for the readers' tests. */
#ifndef VKEDGE_TESTS_TOY_SOURCE_H
#define VKEDGE_TESTS_TOY_SOURCE_H

#include "base/files.h"
#include "base/text.h"
#include "parse/source.h"
#include "tap.h"

#include <sys/stat.h>

typedef enum ToyForm { TOY_JSON, TOY_DOCS, TOY_PAGE } ToyForm;

typedef struct Toy {
    Arena *arena;
    const char *folder;
    SourceOptions options;
    Source source;
    bool loaded;
    const char *messages;
} Toy;

static inline const char *toy_fixture(Arena *arena, const char *name) {
    const char *text = file_read(
        arena, tap_source_path(arena, arena_printf(arena, "tests/data/readers/%s", name)), NULL);
    if (!text)
        tap_bail("a fixture is missing");
    return text;
}

static inline const char *toy_path(const Toy *toy, const char *name) {
    return arena_printf(toy->arena, "%s/%s", toy->folder, name);
}

static inline void toy_write(const Toy *toy, const char *name, const char *text) {
    char *path = arena_strdup(toy->arena, toy_path(toy, name));
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
    if (!file_write(path, text, strlen(text)))
        tap_bail("cannot write a scratch file");
}

/* A fresh copy, in a folder whose name has a space and could pass for markup. */
static inline Toy toy_new(Arena *arena, ToyForm form) {
    static const char *const documents[] = {
        "vkspec.adoc", "config/attribs.adoc", "chapters/flying.adoc",
        "chapters/commonvalidity/even.adoc", "appendices/VK_EXT_dive.adoc"};
    static unsigned count;
    Toy toy = {.arena = arena,
               .folder = tap_scratch_file(arena, arena_printf(arena, "{plus} %u", ++count), NULL)};
    toy.options.spec = toy.folder;
    toy_write(&toy, "vk.xml", toy_fixture(arena, "headers/vk.xml"));
    if (form != TOY_DOCS)
        toy_write(&toy, "validusage.json", toy_fixture(arena, "headers/validusage.json"));
    for (size_t i = 0; form == TOY_DOCS && i < COUNT_OF(documents); i++)
        toy_write(&toy, documents[i],
                  toy_fixture(arena, arena_printf(arena, "docs/%s", documents[i])));
    if (form == TOY_PAGE) {
        toy_write(&toy, "page.txt", toy_fixture(arena, "page.txt"));
        toy.options.text = toy_path(&toy, "page.txt");
    }
    return toy;
}

/* Replaces each `from` in one of the files. There has to be one. */
static inline void toy_edit(const Toy *toy, const char *name, const char *from, const char *to) {
    const char *rest = file_read(toy->arena, toy_path(toy, name), NULL);
    if (!rest || !strstr(rest, from))
        tap_bail(arena_printf(toy->arena, "%s lacks \"%s\"", name, from));
    Text edited = {0};
    for (const char *at; (at = strstr(rest, from)); rest = at + strlen(from))
        text_printf(&edited, "%.*s%s", (int)(at - rest), rest, to);
    text_add(&edited, rest);
    toy_write(toy, name, text_finish(&edited, toy->arena));
}

static inline bool toy_load(Toy *toy) {
    tap_capture_begin();
    toy->loaded = source_load(toy->arena, &toy->options, &toy->source);
    toy->messages = tap_capture_end(toy->arena);
    return toy->loaded;
}

/* "ID [CONDITION] TEXT" for each rule whose id starts with `prefix`, a line each. */
static inline const char *toy_rules(const Toy *toy, const char *prefix) {
    Text out = {0};
    for (size_t i = 0; i < toy->source.rules.count; i++) {
        const RuleText *rule = &toy->source.rules.items[i];
        if (str_starts(rule->id, prefix))
            text_printf(&out, "%s%s [%s] %s", out.length ? "\n" : "", rule->id,
                        rule->condition ? rule->condition : "", rule->text);
    }
    return toy->loaded ? text_finish(&out, toy->arena) : toy->messages;
}

#endif
