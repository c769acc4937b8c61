/* A hash map from byte strings to pointers. It cannot be iterated, so that no output depends on
 * hash order: keep a VEC beside it where order is needed. */
#ifndef VKEDGE_BASE_MAP_H
#define VKEDGE_BASE_MAP_H

#include "base/arena.h"

typedef struct MapSlot MapSlot;

/* A zeroed Map is empty. */
typedef struct Map {
    MapSlot *slots;
    size_t count, capacity;
} Map;

/* NULL when the key is absent. */
void *map_get(const Map *map, const char *key);
void *map_get_bytes(const Map *map, const void *key, size_t length);
/* Adds or replaces. The key is copied into `arena`. */
void map_put(Arena *arena, Map *map, const char *key, const void *value);
void map_put_bytes(Arena *arena, Map *map, const void *key, size_t length, const void *value);

#endif
