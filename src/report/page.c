#include "report/page.h"

#include "base/files.h"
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

/* Common rules repeat their long sentences under dozens of commands. Replaces each of these texts
 * in copies of the rows by its index in `texts`. */
static json_t *share_texts(const json_t *rows, json_t *texts) {
    static const char *const keys[] = {"text", "formula", "no_valid", "no_invalid"};
    json_t *indices = json_object(), *copies = json_array();
    FOR_EACH_JSON (row, rows) {
        json_t *copy = json_copy(row);
        json_object_del(copy, "reason");
        for (size_t i = 0; i < COUNT_OF(keys); i++) {
            const char *text = field_text(row, keys[i]);
            if (!json_object_get(indices, text)) {
                field_set_count(indices, text, json_array_size(texts));
                json_array_append_new(texts, json_string(text));
            }
            json_object_set(copy, keys[i], json_object_get(indices, text));
        }
        json_array_append_new(copies, copy);
    }
    json_decref(indices);
    return copies;
}

static void print_data(FILE *out, const Page *page) {
    json_t *data = json_pack("{sssO*sO*}", "generator", PACKAGE_STRING, "runs", page->runs, "diff",
                             page->diff);
    field_copy(data, page->manifest, "cases");
    if (page->coverage) {
        json_t *coverage = json_copy((json_t *)page->coverage);
        json_t *rules = share_texts(json_object_get(coverage, "rules"), field_array(data, "texts"));
        json_object_set_new(coverage, "rules", rules);
        json_object_set_new(data, "coverage", coverage);
    }
    json_dump_callback(data, write_json, out, JSON_COMPACT | JSON_REAL_PRECISION(15));
    json_decref(data);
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
