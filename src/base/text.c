#include "base/text.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>

static char *reserve(Text *text, size_t extra) {
    if (!text->data || text->length + extra >= text->capacity) {
        text->capacity = 2 * (text->length + extra) + 64;
        text->data = checked_realloc(text->data, text->capacity);
    }
    return text->data + text->length;
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    char *end = reserve(text, length);
    if (length)
        memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char c) {
    text_add_bytes(text, &c, 1);
}

void text_printf(Text *text, const char *format, ...) {
    va_list args;
    va_start(args, format);
    int length = vsnprintf(NULL, 0, format, args);
    va_end(args);
    if (length <= 0)
        return;
    va_start(args, format);
    vsnprintf(reserve(text, (size_t)length), (size_t)length + 1, format, args);
    va_end(args);
    text->length += (size_t)length;
}

void text_truncate(Text *text, size_t length) {
    if (length < text->length) {
        text->length = length;
        text->data[length] = '\0';
    }
}

const char *text_string(const Text *text) {
    return text->data ? text->data : "";
}

char *text_finish(Text *text, Arena *arena) {
    char *result = arena_strndup(arena, text_string(text), text->length);
    text_free(text);
    return result;
}

void text_free(Text *text) {
    free(text->data);
    *text = (Text){0};
}

bool str_starts(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool str_ends(const char *string, const char *suffix) {
    size_t length = strlen(string);
    size_t tail = strlen(suffix);
    return length >= tail && strcmp(string + length - tail, suffix) == 0;
}

bool str_has_word(const char *list, const char *word) {
    while (*list) {
        size_t length = strcspn(list, " ");
        if (length == strlen(word) && strncmp(list, word, length) == 0)
            return true;
        list += length + strspn(list + length, " ");
    }
    return false;
}

uint64_t hash_bytes(const void *bytes, size_t length) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001b3);
    return hash;
}

uint64_t str_hash(const char *string) {
    return hash_bytes(string, strlen(string));
}

size_t str_distance(const char *a, const char *b) {
    size_t width = strlen(b);
    size_t *row = checked_realloc(NULL, (width + 1) * sizeof(size_t));
    for (size_t j = 0; j <= width; j++)
        row[j] = j;
    for (; *a; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= width; j++) {
            size_t replace =
                diagonal + (tolower((unsigned char)*a) != tolower((unsigned char)b[j - 1]));
            size_t gap = (row[j] < row[j - 1] ? row[j] : row[j - 1]) + 1;
            diagonal = row[j];
            row[j] = replace < gap ? replace : gap;
        }
    }
    size_t distance = row[width];
    free(row);
    return distance;
}

bool strings_contain(const Strings *strings, const char *string) {
    for (size_t i = 0; i < strings->count; i++)
        if (str_equal(strings->items[i], string))
            return true;
    return false;
}

bool strings_match(const Strings *globs, const char *name) {
    for (size_t i = 0; i < globs->count; i++)
        if (fnmatch(globs->items[i], name, 0) == 0)
            return true;
    return false;
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void strings_sort(Strings *strings) {
    if (strings->count)
        qsort(strings->items, strings->count, sizeof(const char *), compare_strings);
}
