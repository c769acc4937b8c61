/* Small helpers of the supervisor and its workers. */
#ifndef VKEDGE_RUN_SUPPORT_H
#define VKEDGE_RUN_SUPPORT_H

#include "harness.h"

#include <stdio.h>

enum { VE_EXIT_FAILURES = 1, VE_EXIT_ERROR = 2 };

/* Prints one error and exits with VE_EXIT_ERROR. */
_Noreturn void ve_die(const char *format, ...) __attribute__((format(printf, 1, 2)));
void ve_warn(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* These end the program when memory runs out. */
void *ve_zalloc(size_t count, size_t size) __attribute__((returns_nonnull));
void *ve_resize(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));
char *ve_format(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* Adds to the string in `buffer` as much as fits. */
void ve_append(char *buffer, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Takes the next word of a list that is separated by spaces. False at its end, and for NULL. */
enum { VE_WORD_SIZE = 256 };
bool ve_next_word(const char **list, char word[VE_WORD_SIZE]);
bool ve_has_word(const char *list, const char *word);
/* Orders two strings, where NULL is the empty one. */
int ve_order(const char *a, const char *b);
uint64_t ve_digest(const char *text);

/* The length of the UTF-8 sequence at `text`, or 0 when it is not one. */
size_t ve_utf8_length(const char *text);
/* Prints `length` bytes with no control character, so that they stay one line of text. */
void ve_print_text(FILE *stream, const char *text, size_t length);

double ve_now(void); /* in seconds, on a clock that never goes back */

#endif
