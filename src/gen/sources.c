/* Puts the C files of the cases together. A helper that several commands use goes into shared.c,
 * and the code of shaders into shaders.c. */
#include "base/document.h"
#include "gen/plan.h"

#include <ctype.h>

typedef struct Sources {
    Arena *arena;
    Map users;  /* by the name with its digest: how many commands use a definition */
    Map names;  /* the same: its final name */
    Map taken;  /* by stem: how many definitions have it */
    Map placed; /* the shared definitions that are written already */
    Text header, objects, shaders;
} Sources;

static size_t count_up(Arena *arena, Map *counts, const char *key) {
    size_t count = (size_t)map_get(counts, key) + 1;
    map_put(arena, counts, key, (const void *)count);
    return count;
}

static void name_definitions(Sources *s, const json_t *pieces) {
    FOR_EACH_JSON (piece, pieces) {
        FOR_EACH_JSON (definition, json_object_get(piece, "definitions")) {
            const char *name = field_text(definition, "name");
            if (count_up(s->arena, &s->users, name) > 1)
                continue;
            const char *stem = arena_strndup(s->arena, name, strcspn(name, DIGEST_MARK));
            size_t number = count_up(s->arena, &s->taken, stem);
            map_put(s->arena, &s->names, name,
                    number > 1 ? arena_printf(s->arena, "%s_v%zu", stem, number) : stem);
        }
    }
}

/* Adds code under its final names. */
static void add_code(const Sources *s, Text *out, const char *code) {
    Text named = {0};
    for (const char *mark; (mark = strchr(code, *DIGEST_MARK)); code = mark + 1 + DIGEST_DIGITS) {
        const char *start = mark;
        while (start > code && (isalnum((unsigned char)start[-1]) || start[-1] == '_'))
            start--;
        text_add_bytes(&named, code, (size_t)(start - code));
        text_add(&named,
                 map_get_bytes(&s->names, start, (size_t)(mark - start) + 1 + DIGEST_DIGITS));
    }
    text_add(&named, code);
    emit_wrapped(out, named.data);
    text_free(&named);
}

static void add_guarded(const Sources *s, Text *out, const json_t *definition, const char *code) {
    const char *condition = field_text(definition, "if");
    text_add(out, condition);
    add_code(s, out, code);
    text_add(out, *condition ? "#endif\n" : "");
}

static void add_definition(Sources *s, Text *own, const json_t *definition) {
    const char *name = field_text(definition, "name");
    const char *text = field_text(definition, "text");
    bool is_shader = json_is_true(json_object_get(definition, "shader"));
    if (!is_shader && (size_t)map_get(&s->users, name) == 1) {
        bool always = json_is_true(json_object_get(definition, "always_used"));
        add_guarded(s, own, definition,
                    always ? text : arena_printf(s->arena, "VE_MAYBE_UNUSED %s", text));
        text_add_char(own, '\n');
    } else if (count_up(s->arena, &s->placed, name) == 1) {
        text += strlen("static ");
        bool is_data = str_starts(text, "const ");
        int head = (int)(strstr(text, is_data ? " = " : " {\n") - text);
        add_guarded(s, &s->header, definition,
                    arena_printf(s->arena, "%s%.*s;\n", is_data ? "extern " : "", head, text));
        Text *out = is_shader ? &s->shaders : &s->objects;
        text_add_char(out, '\n');
        add_guarded(s, out, definition, text);
    }
}

static void start_file(Text *out, const char *about, const char *include) {
    text_printf(out, "/* %s. Written by vkedge gen. */\n#include \"%s\"\n", about, include);
}

static void add_file(json_t *files, const char *path, Text *text) {
    field_set_text(files, path, text->data);
    text_free(text);
}

void sources_add(Arena *arena, const json_t *pieces, json_t *files) {
    Sources s = {.arena = arena};
    name_definitions(&s, pieces);
    start_file(&s.header, "What the cases of several commands share", "cases.h");
    text_add_char(&s.header, '\n');
    start_file(&s.objects, "Plain objects and calls that the cases of several commands share",
               "shared.h");
    start_file(&s.shaders, "The probe shaders, assembled and validated by SPIRV-Tools", "shared.h");
    FOR_EACH_JSON (piece, pieces) {
        const char *command = field_text(piece, "command");
        if (!json_object_get(piece, "source"))
            continue;
        Text own = {0};
        start_file(&own, arena_printf(arena, "The boundary cases of %s", command), "shared.h");
        text_add_char(&own, '\n');
        FOR_EACH_JSON (definition, json_object_get(piece, "definitions")) {
            add_definition(&s, &own, definition);
        }
        add_code(&s, &own, field_text(piece, "source"));
        add_file(files, arena_printf(arena, "cases/%s.c", command), &own);
    }
    add_file(files, "cases/shared.h", &s.header);
    add_file(files, "cases/shared.c", &s.objects);
    add_file(files, "cases/shaders.c", &s.shaders);
}
