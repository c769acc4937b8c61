/* What a case holds on the host: its budget, its memory and the objects that it can recall. */
#include "worker.h"

#include "noise.h"

#include <stdlib.h>
#include <string.h>

enum { BUDGET_MEBIBYTES = 256, BUDGET_DRAWS = 1 << 17, MEBIBYTE = 1 << 20 };

typedef struct Block {
    struct Block *next;
    max_align_t data[];
} Block;

struct VeMemo {
    VeMemo *next;
    size_t size;
    char bytes[]; /* the handle, then the key */
};

static struct {
    Block *blocks;
    VeMemos memos;
    VeInt bytes, draws;
    bool heavy;
} held;

void ve_memory_begin_case(bool heavy) {
    held.bytes = held.draws = 0;
    held.heavy = heavy;
}

void ve_memory_end_case(void) {
    while (held.blocks) {
        Block *next = held.blocks->next;
        free(held.blocks);
        held.blocks = next;
    }
    ve_memos_clear(&held.memos);
}

/* False when `cost` would pass the budget. */
static bool spend(VeInt *spent, VeInt cost, VeInt budget) {
    if (held.heavy || cost <= 0)
        return true;
    if (cost > budget - *spent)
        return false;
    *spent += cost;
    return true;
}

void ve_spend_bytes(VeInt bytes) {
    if (!spend(&held.bytes, bytes, (VeInt)BUDGET_MEBIBYTES * MEBIBYTE))
        ve_skip("needs %.0f MiB, over the budget of %d MiB (--heavy lifts it)",
                ((double)held.bytes + (double)bytes) / MEBIBYTE, BUDGET_MEBIBYTES);
}

void ve_spend_draws(VeInt draws) {
    if (!spend(&held.draws, draws, BUDGET_DRAWS))
        ve_skip("needs %.0f draws, over the budget of %d (--heavy lifts it)",
                (double)held.draws + (double)draws, BUDGET_DRAWS);
}

void ve_afford_draws(VeInt draws) {
    VeInt before = held.draws;
    ve_spend_draws(draws);
    held.draws = before;
}

void *ve_case_alloc(size_t size) {
    Block *block = size <= PTRDIFF_MAX - sizeof *block ? calloc(1, sizeof *block + size) : NULL;
    if (!block)
        ve_skip("needs %zu bytes of host memory", size);
    block->next = held.blocks;
    held.blocks = block;
    return block->data;
}

/* The bytes of an array, paid for. */
static size_t array_size(VeInt count, size_t size) {
    if (count <= 0 || size == 0)
        return 0;
    if (count > (VeInt)(PTRDIFF_MAX / size))
        ve_skip("needs an array of %.0f elements, more than the host can hold", (double)count);
    ve_spend_bytes(count * (VeInt)size);
    return (size_t)count * size;
}

void *ve_array(VeInt count, size_t size, const void *items, size_t given) {
    size_t total = array_size(count, size);
    char *array = ve_case_alloc(total);
    size_t filled = given * size < total ? given * size : total;
    if (filled == 0)
        return array;
    memcpy(array, items, filled);
    for (; filled < total; filled += size)
        memcpy(array + filled, array + filled - size, size);
    return array;
}

void *ve_strided(VeInt count, size_t size, size_t stride, const void *items) {
    size_t words =
        array_size(count > 0 ? (count - 1) * stride + size : 0, 1) / sizeof(uint32_t) + 1;
    uint32_t *array = ve_case_alloc(words * sizeof *array);
    for (size_t i = 0; i < words; i++)
        array[i] = 1;
    for (size_t i = count > 0 ? (size_t)count : 0; i-- > 0;)
        memcpy((char *)array + i * stride, (const char *)items + i * size, size);
    return array;
}

void *ve_bytes(VeInt size, uint32_t seed) {
    size_t words = (array_size(size, 1) + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    uint64_t *data = ve_case_alloc(words * sizeof *data);
    for (size_t i = 0; i < words; i++)
        data[i] = ve_noise((((uint64_t)seed + 1) << 32) + i + 1);
    return data;
}

void ve_memos_clear(VeMemos *memos) {
    for (size_t i = 0; i < VE_MEMO_CHAINS; i++)
        while (memos->chains[i]) {
            VeMemo *next = memos->chains[i]->next;
            free(memos->chains[i]);
            memos->chains[i] = next;
        }
}

static const VeMemo *find_memo(const VeMemo *memo, const char *key, size_t size) {
    while (memo && (memo->size != size || strcmp(memo->bytes + size, key) != 0))
        memo = memo->next;
    return memo;
}

bool ve_recall(const char *key, void *handle, size_t size) {
    size_t chain = (size_t)(ve_digest(key) % VE_MEMO_CHAINS);
    const VeMemo *memo = find_memo(held.memos.chains[chain], key, size);
    if (!memo)
        memo = find_memo(ve_device_memos()->chains[chain], key, size);
    if (memo)
        memcpy(handle, memo->bytes, size);
    return memo != NULL;
}

void ve_remember(const char *key, const void *handle, size_t size, VeLifetime lifetime) {
    VeMemos *memos = lifetime == VE_FOR_DEVICE ? ve_device_memos() : &held.memos;
    VeMemo **chain = &memos->chains[ve_digest(key) % VE_MEMO_CHAINS];
    size_t key_size = strlen(key) + 1;
    VeMemo *memo = ve_zalloc(1, sizeof *memo + size + key_size);
    memcpy(memo->bytes, handle, size);
    memcpy(memo->bytes + size, key, key_size);
    memo->size = size;
    memo->next = *chain;
    *chain = memo;
    if (lifetime == VE_FOR_DEVICE)
        ve_objects_keep(handle, size);
}
