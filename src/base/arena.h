/* Region allocation: many small objects that are freed together. */
#ifndef VKEDGE_BASE_ARENA_H
#define VKEDGE_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

/* A zeroed Arena is empty and ready for use. */
typedef struct Arena {
    ArenaBlock *blocks;
    char *next;
    size_t left;
} Arena;

/* Zeroed memory, aligned for any type. Ends the program when memory runs out. */
void *arena_alloc(Arena *arena, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *data, size_t size) __attribute__((returns_nonnull));
char *arena_strdup(Arena *arena, const char *text);
char *arena_strndup(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vprintf(Arena *arena, const char *format, va_list args)
    __attribute__((format(printf, 2, 0)));
void arena_free(Arena *arena);
/* Makes `arena` the owner of all that `other` holds, and leaves `other` empty. */
void arena_adopt(Arena *arena, Arena *other);

/* realloc that ends the program when memory runs out. */
void *checked_realloc(void *memory, size_t size) __attribute__((returns_nonnull));

#define ARENA_NEW(arena, T) ((T *)arena_alloc((arena), sizeof(T)))
#define ARENA_ARRAY(arena, T, count) ((T *)arena_alloc((arena), sizeof(T) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* A growable array in an arena. A zeroed one is empty. Growth moves the items. */
#define VEC(T)                                                                                     \
    struct {                                                                                       \
        T *items; /* NOLINT(bugprone-macro-parentheses) */                                         \
        size_t count, capacity;                                                                    \
    }
#define VEC_PUSH(arena, vec, ...)                                                                  \
    do {                                                                                           \
        (vec)->items = arena_reserve((arena), (vec)->items, (vec)->count, &(vec)->capacity,        \
                                     sizeof(*(vec)->items));                                       \
        (vec)->items[(vec)->count] = (__VA_ARGS__);                                                \
        (vec)->count++;                                                                            \
    } while (0)

/* Returns `items`, or a larger copy, with room for one more item. */
void *arena_reserve(Arena *arena, void *items, size_t count, size_t *capacity, size_t item_size)
    __attribute__((returns_nonnull));

typedef VEC(const char *) Strings;

#endif
