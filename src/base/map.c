#include "base/map.h"

#include "base/text.h"

struct MapSlot {
    const void *key;
    void *value;
    uint32_t length, hash;
};

/* Eight bytes at a time: Vulkan's names are long, and looking them up is the parser's main cost. */
/* A word at a time: the generator hashes millions of keys that are made of pointers. */
static uint32_t key_hash(const void *key, size_t length) {
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    const unsigned char *bytes = key;
    uint64_t hash = length;
    for (; length >= sizeof hash; length -= sizeof hash, bytes += sizeof hash) {
        uint64_t word = 0;
        memcpy(&word, bytes, sizeof word);
        hash = (hash ^ word) * odd;
        hash ^= hash >> 29;
    }
    return (uint32_t)(((hash ^ hash_bytes(bytes, length)) * odd) >> 32);
}

static MapSlot *find_slot(const Map *map, const void *key, size_t length, uint32_t hash) {
    for (size_t i = hash;; i++) {
        MapSlot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->key ||
            (slot->hash == hash && slot->length == length && !memcmp(slot->key, key, length)))
            return slot;
    }
}

static void grow(Arena *arena, Map *map) {
    Map old = *map;
    map->capacity = old.capacity ? 2 * old.capacity : 16;
    map->slots = ARENA_ARRAY(arena, MapSlot, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        const MapSlot *slot = &old.slots[i];
        if (slot->key)
            *find_slot(map, slot->key, slot->length, slot->hash) = *slot;
    }
}

void *map_get_bytes(const Map *map, const void *key, size_t length) {
    return map->count ? find_slot(map, key, length, key_hash(key, length))->value : NULL;
}

void *map_get(const Map *map, const char *key) {
    return map_get_bytes(map, key, strlen(key));
}

void map_put_bytes(Arena *arena, Map *map, const void *key, size_t length, const void *value) {
    if (2 * map->count >= map->capacity)
        grow(arena, map);
    uint32_t hash = key_hash(key, length);
    MapSlot *slot = find_slot(map, key, length, hash);
    if (!slot->key) {
        *slot = (MapSlot){arena_copy(arena, key, length), NULL, (uint32_t)length, hash};
        map->count++;
    }
    slot->value = (void *)value;
}

void map_put(Arena *arena, Map *map, const char *key, const void *value) {
    map_put_bytes(arena, map, key, strlen(key), value);
}
