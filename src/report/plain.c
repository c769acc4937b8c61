#include "report/plain.h"

#include "base/text.h"

void plain_line(FILE *out, const char *format, ...) {
    enum { DELETE = 0x7F, C1_LEAD = 0xC2, C1_LAST = 0x9F };
    Arena arena = {0};
    va_list args;
    va_start(args, format);
    const unsigned char *c = (const unsigned char *)arena_vprintf(&arena, format, args);
    va_end(args);
    for (; *c; c++) {
        bool c1_control = c[0] == C1_LEAD && c[1] > DELETE && c[1] <= C1_LAST;
        c += c1_control;
        fputc(c1_control || *c < ' ' || *c == DELETE ? ' ' : *c, out);
    }
    fputc('\n', out);
    arena_free(&arena);
}

void plain_detail(FILE *out, const char *label, const char *text) {
    for (; *text; label = "") {
        size_t length = strcspn(text, "\n");
        plain_line(out, "    %-10s %.*s", label, (int)length, text);
        text += length + strspn(text + length, "\n");
    }
}

const char *plain_join(Arena *arena, const json_t *strings, const char *separator) {
    Text text = {0};
    FOR_EACH_JSON (item, strings)
        text_printf(&text, "%s%s", item_index ? separator : "", json_string_value(item));
    return text_finish(&text, arena);
}

static int greater_first(const json_t *a, const json_t *b) {
    size_t x = field_count(a, "count"), y = field_count(b, "count");
    return (x < y) - (x > y);
}

void plain_histogram(FILE *out, const json_t *counts, size_t most) {
    json_t *rows = json_array(), *count = NULL;
    const char *key = NULL;
    json_object_foreach((json_t *)counts, key, count)
        json_array_append_new(rows, json_pack("{sssO}", "key", key, "count", count));
    array_sort(rows, greater_first);
    size_t others = 0;
    FOR_EACH_JSON (row, rows) {
        if (row_index < most)
            plain_line(out, "%8zu  %s", field_count(row, "count"), field_text(row, "key"));
        else
            others += field_count(row, "count");
    }
    if (others)
        fprintf(out, "%8zu  others\n", others);
    json_decref(rows);
}

const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}
