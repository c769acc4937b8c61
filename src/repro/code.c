#include "repro/code.h"

#include <inttypes.h>

enum { WIDTH = 100, STEP = 4 };

Code *code_new(Arena *arena, const char *tail, const char *format, ...) {
    Code *code = ARENA_NEW(arena, Code);
    va_list args;
    va_start(args, format);
    code->head = arena_vprintf(arena, format, args);
    va_end(args);
    code->tail = tail;
    return code;
}

void code_add(Arena *arena, Code *list, Code *item) {
    VEC_PUSH(arena, &list->items, item);
}

Code *code_wrap(Arena *arena, const char *before, Code *code, const char *after) {
    code->head = arena_printf(arena, "%s%s", before, code->head);
    code->tail = arena_printf(arena, "%s%s", code->tail, after);
    return code;
}

/* On one line. Counting stops once it is past WIDTH. */
static size_t flat_width(const Code *code) {
    size_t width = strlen(code->head) + strlen(code->tail);
    for (size_t i = 0; i < code->items.count && width <= WIDTH; i++)
        width += flat_width(code->items.items[i]) + (i ? strlen(", ") : 0);
    return code->columns ? WIDTH + 1 : width;
}

static size_t column_of(const Text *out) {
    size_t column = 0;
    while (column < out->length && out->data[out->length - 1 - column] != '\n')
        column++;
    return column;
}

/* Whether `item` starts a line. A last item that fits on no line keeps its head on this one. */
static bool breaks_before(const Code *list, size_t index, size_t column, size_t indent) {
    const Code *item = list->items.items[index];
    if (list->columns)
        return index % list->columns == 0;
    size_t width = flat_width(item) + strlen(",");
    if (column + 1 + width <= WIDTH)
        return false;
    return indent + width <= WIDTH || item->items.count == 0 ||
           column + 1 + strlen(item->head) > WIDTH;
}

/* `margin` is the indentation of the line on which `code` starts. */
static void print_from(Text *out, const Code *code, size_t margin) {
    size_t indent = margin + STEP;
    text_add(out, code->head);
    for (size_t i = 0; i < code->items.count; i++) {
        if (i > 0)
            text_add_char(out, ',');
        if (breaks_before(code, i, column_of(out), indent)) {
            text_printf(out, "\n%*s", (int)indent, "");
            margin = indent;
        } else if (i > 0 && !code->dense) {
            text_add_char(out, ' ');
        }
        print_from(out, code->items.items[i], margin);
    }
    text_add(out, code->tail);
}

void code_print(Text *out, const Code *code, size_t indent) {
    if (code->hidden)
        return;
    if (*code->head)
        text_printf(out, "%*s", (int)indent, "");
    print_from(out, code, indent);
    text_add_char(out, '\n');
}

const char *code_string(Arena *arena, const char *text) {
    Text out = {0};
    text_add_char(&out, '"');
    for (; *text; text++) {
        unsigned char c = (unsigned char)*text;
        if (c == '"' || c == '\\' || c == '?') /* two question marks start a trigraph */
            text_printf(&out, "\\%c", c);
        else if (c < ' ' || c > '~')
            text_printf(&out, "\\%03o", c);
        else
            text_add_char(&out, *text);
    }
    text_add_char(&out, '"');
    return text_finish(&out, arena);
}

const char *code_comment(Arena *arena, const char *text) {
    Text out = {0};
    for (; *text; text++) {
        unsigned char c = (unsigned char)*text;
        text_add_char(&out, (char)(c < ' ' ? ' ' : c > '~' ? '.' : c));
        if (str_starts(text, "*/") || str_starts(text, "/*") || str_starts(text, "??"))
            text_add_char(&out, ' ');
    }
    return text_finish(&out, arena);
}

const char *code_number(Arena *arena, uint64_t value) {
    enum { MOST_IN_DECIMAL = 1 << 20 };
    return value <= MOST_IN_DECIMAL ? arena_printf(arena, "%" PRIu64, value)
                                    : arena_printf(arena, "0x%" PRIx64, value);
}
