#include "report/page.h"

#include "base/files.h"
#include "base/map.h"
#include "base/text.h"

/* In JSON a `<` occurs only inside a string, where an escape may stand for it. Without one there is
 * no "</script" and no "<!--". */
static int write_json(const char *bytes, size_t length, void *out) {
    for (const char *end = bytes + length; bytes < end;) {
        const char *angle = memchr(bytes, '<', (size_t)(end - bytes));
        fwrite(bytes, 1, (size_t)((angle ? angle : end) - bytes), out);
        if (angle)
            fputs("\\u003c", out);
        bytes = angle ? angle + 1 : end;
    }
    return 0;
}

/* A browser's time goes with the size of the page, most of which would be repeated keys, ids and
 * common rules. So the data is packed, and main.js unpacks it:
 *
 *     a string    its index in "strings"
 *     a number    {"n": the number}
 *     an array    [null, elements...]
 *     an object   [the index of a string with a key on each line, values...] */
typedef struct Packer {
    Arena arena;
    Map indices;
    json_t *strings;
} Packer;

static json_t *pack_string(Packer *packer, const char *text) {
    json_t *index = map_get(&packer->indices, text);
    if (index)
        return json_incref(index);
    index = json_integer((json_int_t)json_array_size(packer->strings));
    json_array_append_new(packer->strings, json_string(text));
    map_put(&packer->arena, &packer->indices, text, index);
    return index;
}

static json_t *pack(Packer *packer, json_t *value) {
    if (json_is_string(value))
        return pack_string(packer, json_string_value(value));
    if (json_is_number(value))
        return json_pack("{sO}", "n", value);
    if (!json_is_array(value) && !json_is_object(value))
        return json_incref(value);
    json_t *packed = json_pack("[n]"), *field = NULL;
    FOR_EACH_JSON (item, value)
        json_array_append_new(packed, pack(packer, item));
    if (json_is_array(value))
        return packed;
    Text keys = {0};
    const char *key = NULL;
    json_object_foreach(value, key, field) {
        /* The page works these out for itself. */
        if (str_has_word("valid_cases invalid_cases", key))
            continue;
        text_add_bytes(&keys, key, strcspn(key, "\n"));
        text_add_char(&keys, '\n');
        json_array_append_new(packed, pack(packer, field));
    }
    json_array_set_new(packed, 0, pack_string(packer, text_string(&keys)));
    text_free(&keys);
    return packed;
}

static void print_data(FILE *out, const Page *page) {
    json_t *data = json_pack("{sssO*sO*sO*}", "generator", PACKAGE_STRING, "runs", page->runs,
                             "coverage", page->coverage, "diff", page->diff);
    field_copy(data, page->manifest, "cases");
    Packer packer = {.strings = json_array()};
    json_t *packed = pack(&packer, data);
    json_t *whole = json_pack("{soso}", "strings", packer.strings, "data", packed);
    json_dump_callback(whole, write_json, out, JSON_COMPACT | JSON_REAL_PRECISION(15));
    json_decref(whole);
    json_decref(data);
    arena_free(&packer.arena);
}

static const char *read_part(Arena *arena, const char *name) {
    return file_read(arena, data_path(arena, arena_printf(arena, "src/report/page/%s", name)),
                     NULL);
}

bool page_print(FILE *out, const Page *page) {
    static const char *const scripts[] = {"widgets.js", "suite.js", "diff.js", "main.js"};
    Arena arena = {0};
    Text script = {0};
    const char *style = read_part(&arena, "style.css");
    bool ok = style != NULL;
    for (size_t i = 0; ok && i < COUNT_OF(scripts); i++) {
        const char *part = read_part(&arena, scripts[i]);
        ok = part != NULL;
        text_add(&script, ok ? part : "");
    }
    if (ok) {
        fprintf(out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                "script-src 'unsafe-inline'; style-src 'unsafe-inline'\">\n"
                "<title>vkedge</title>\n<style>\n%s</style>\n</head>\n<body>\n"
                "<noscript>This page needs JavaScript. vkedge writes the same report with "
                "--format text.</noscript>\n<script type=\"application/json\" id=\"data\">",
                style);
        print_data(out, page);
        fprintf(out, "</script>\n<script>\n%s</script>\n</body>\n</html>\n", text_string(&script));
    }
    text_free(&script);
    arena_free(&arena);
    return ok;
}
