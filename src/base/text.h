/* Growable text and small string helpers. */
#ifndef VKEDGE_BASE_TEXT_H
#define VKEDGE_BASE_TEXT_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* A zeroed Text is empty. It owns heap memory until text_finish or text_free. */
typedef struct Text {
    char *data;
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char c);
void text_printf(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
void text_truncate(Text *text, size_t length);
/* The content, terminated; valid until the next change. */
const char *text_string(const Text *text);
/* Moves the content into `arena` and leaves `text` empty. */
char *text_finish(Text *text, Arena *arena);
void text_free(Text *text);

static inline bool str_equal(const char *a, const char *b) {
    return a == b || strcmp(a, b) == 0;
}
bool str_starts(const char *string, const char *prefix);
bool str_ends(const char *string, const char *suffix);
/* Whether `word` is in `list`, whose words are separated by spaces. */
bool str_has_word(const char *list, const char *word);
/* FNV-1a. The same on every machine, so it may appear in output. */
uint64_t hash_bytes(const void *bytes, size_t length);
uint64_t str_hash(const char *string);
/* The Levenshtein distance, ignoring case. */
size_t str_distance(const char *a, const char *b);

bool strings_contain(const Strings *strings, const char *string);
/* Whether `name` matches one of the shell patterns in `globs`. */
bool strings_match(const Strings *globs, const char *name);
void strings_sort(Strings *strings);

#endif
