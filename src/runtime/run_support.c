#include "run_support.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

__attribute__((format(printf, 2, 0))) static void say(const char *kind, const char *format,
                                                      va_list args) {
    fflush(stdout);
    /* A progress bar may be on this line. */
    fprintf(stderr, "%svkedge: %s: ", isatty(STDERR_FILENO) ? "\r" : "", kind);
    vfprintf(stderr, format, args);
    fputc('\n', stderr);
}

void ve_die(const char *format, ...) {
    va_list args;
    va_start(args, format);
    say("error", format, args);
    va_end(args);
    _exit(VE_EXIT_ERROR);
}

void ve_warn(const char *format, ...) {
    va_list args;
    va_start(args, format);
    say("warning", format, args);
    va_end(args);
}

void *ve_zalloc(size_t count, size_t size) {
    void *memory = calloc(count ? count : 1, size ? size : 1);
    if (!memory)
        ve_die("out of memory");
    return memory;
}

void *ve_resize(void *memory, size_t count, size_t size) {
    size_t bytes = count * size;
    memory = realloc(memory, bytes ? bytes : 1);
    if (!memory)
        ve_die("out of memory");
    return memory;
}

char *ve_format(const char *format, ...) {
    va_list args;
    va_start(args, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, args) + 1;
    va_end(args);
    char *text = ve_zalloc(size, 1);
    va_start(args, format);
    vsnprintf(text, size, format, args);
    va_end(args);
    return text;
}

void ve_append(char *buffer, size_t size, const char *format, ...) {
    size_t used = strnlen(buffer, size - 1);
    va_list args;
    va_start(args, format);
    vsnprintf(buffer + used, size - used, format, args);
    va_end(args);
}

bool ve_next_word(const char **list, char word[VE_WORD_SIZE]) {
    if (!*list)
        return false;
    const char *start = *list + strspn(*list, " ");
    size_t length = strcspn(start, " ");
    *list = start + length;
    if (length >= VE_WORD_SIZE)
        length = VE_WORD_SIZE - 1;
    memcpy(word, start, length);
    word[length] = '\0';
    return length > 0;
}

bool ve_has_word(const char *list, const char *word) {
    char item[VE_WORD_SIZE];
    while (ve_next_word(&list, item))
        if (strcmp(item, word) == 0)
            return true;
    return false;
}

int ve_order(const char *a, const char *b) {
    return a == b ? 0 : strcmp(a ? a : "", b ? b : "");
}

uint64_t ve_digest(const char *text) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325); /* FNV-1a */
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
    return hash;
}

size_t ve_utf8_length(const char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return 0;
    size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code < least[length] || code > 0x10ffff || surrogate ? 0 : length;
}

void ve_print_text(FILE *stream, const char *text, size_t length) {
    for (size_t i = 0; i < length;) {
        unsigned char c = (unsigned char)text[i];
        size_t step = ve_utf8_length(text + i);
        if (step == 0 || c < ' ' || c == 0x7f) {
            fputc(c == '\t' || c == '\n' ? ' ' : '?', stream);
            i++;
        } else {
            fwrite(text + i, 1, step, stream);
            i += step;
        }
    }
}

double ve_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
