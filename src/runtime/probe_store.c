/* Writes what draws and dispatches read from memory. The reference reads it back from the buffer's
 * contents, as the device does, so nothing here says what is expected. */
#include "probe_state.h"

#include <string.h>

enum {
    DECOY_WORD = 5, /* as a record, a draw or dispatch that shows and soon ends */
    DECOY_REACH =
        1 << 16,     /* how much of a large buffer gets it: at its start, and around records */
    FULL_RECORDS = 4 /* later ones draw a single vertex, to keep long lists cheap */
};

typedef struct Stored {
    struct Stored *earlier;
    VkBuffer buffer;
} Stored;

static Stored *stored;
static char *descriptors;

void ve_stores_forget(void) {
    stored = NULL;
    descriptors = NULL;
}

uint32_t ve_index_size(VkIndexType type) {
    if (type == VK_INDEX_TYPE_UINT16)
        return 2;
    return type == VK_INDEX_TYPE_UINT32 ? 4 : 1;
}

/* NULL where there is nothing to do: an invalid case is never submitted. */
static VeBuffer *target(VkBuffer handle) {
    VeBuffer *buffer = ve_case_is_invalid() ? NULL : VE_FIND(BUFFER, handle);
    return buffer && buffer->memory ? buffer : NULL;
}

/* How many of `size` bytes at `offset` lie inside the buffer. */
static size_t inside(const VeBuffer *buffer, VeInt offset, VeInt size) {
    VeInt rest = (VeInt)buffer->size - offset;
    return rest <= 0 ? 0 : (size_t)(size < rest ? size : rest);
}

static void store(const VeBuffer *buffer, VkDeviceSize offset, size_t size, const void *bytes) {
    size = inside(buffer, offset, size);
    if (size > 0)
        veStore(buffer->object.device, buffer->handle, offset, size, bytes);
}

static void *decoys(size_t size) {
    uint32_t *words = ve_case_alloc(size + sizeof *words);
    for (size_t i = 0; i <= size / sizeof *words; i++)
        words[i] = DECOY_WORD;
    return words;
}

/* A buffer's usual decoys, read as a record, are billions of vertices: a device that reads the
 * wrong place would seem to hang. */
static void surround(const VeBuffer *buffer, VkDeviceSize offset, size_t size) {
    for (const Stored *other = stored; other; other = other->earlier)
        if (other->buffer == buffer->handle)
            return;
    Stored *first = ve_case_alloc(sizeof *first);
    *first = (Stored){stored, buffer->handle};
    stored = first;

    size_t reach = inside(buffer, 0, DECOY_REACH);
    const void *words = decoys(reach);
    store(buffer, 0, reach, words);
    if (offset > reach)
        store(buffer, (offset - reach) & ~(VkDeviceSize)3, reach, words);
    if (offset < buffer->size)
        store(buffer, (offset + size) & ~(VkDeviceSize)3, reach, words);
}

/* Both kinds of draw record begin with these. */
typedef struct Range {
    uint32_t count, instances, first;
} Range;

/* Record `index` draws a part of the first record's range, so that it keeps to the same rules. */
static void narrow(Range *range, uint32_t index) {
    if (index == 0 || range->count == 0)
        return;
    uint32_t dropped = index % range->count;
    range->first += dropped;
    range->count = index < FULL_RECORDS ? range->count - dropped : 1;
    if (range->count > FULL_RECORDS)
        range->count = FULL_RECORDS;
    if (range->instances > 1)
        range->instances = index < FULL_RECORDS && index % 2 == 0 ? 2 : 1;
}

/* Moves a first vertex, or a vertex offset, by `index` towards the middle of its range. */
static void spread_out(uint8_t *field, uint32_t index, bool is_signed) {
    uint32_t value;
    memcpy(&value, field, sizeof value);
    bool high = (value ^ (is_signed ? 0x80000000U : 0)) > 0xC0000000U;
    value = high ? value - index : value + index;
    memcpy(field, &value, sizeof value);
}

typedef struct Records {
    VkDeviceSize offset;
    uint32_t count, stride;
    const void *first;
    size_t size, spread_at; /* 0 for no spread */
} Records;

static void store_records(VkBuffer handle, Records list) {
    const VeBuffer *buffer = target(handle);
    if (!buffer)
        return;
    /* With a count of 0 the record is a decoy. Records that overlap cannot differ freely: only the
     * first is written, and zeros follow it. */
    uint32_t count = list.count > 0 ? list.count : 1;
    size_t span = inside(buffer, list.offset, (VeInt)(count - 1) * list.stride + list.size);
    surround(buffer, list.offset, span);
    bool overlap = list.stride < list.size;
    uint8_t *bytes = overlap ? ve_case_alloc(span + list.size) : decoys(span + list.size);
    for (uint32_t i = 0; i < (overlap ? 1 : count) && (size_t)i * list.stride < span; i++) {
        uint8_t *record = memcpy(bytes + (size_t)i * list.stride, list.first, list.size);
        Range range;
        memcpy(&range, record, sizeof range);
        narrow(&range, i);
        memcpy(record, &range, sizeof range);
        if (list.spread_at)
            spread_out(record + list.spread_at, i, list.spread_at >= sizeof range);
    }
    store(buffer, list.offset, span, bytes);
}

void veStoreDraws(VkBuffer buffer, VkDeviceSize offset, uint32_t count, uint32_t stride,
                  VkBool32 spread, const VkDrawIndirectCommand *pValue) {
    store_records(buffer, (Records){offset, count, stride, pValue, sizeof *pValue,
                                    spread ? offsetof(VkDrawIndirectCommand, firstVertex) : 0});
}

void veStoreIndexedDraws(VkBuffer buffer, VkDeviceSize offset, uint32_t count, uint32_t stride,
                         VkBool32 spread, const VkDrawIndexedIndirectCommand *pValue) {
    store_records(buffer,
                  (Records){offset, count, stride, pValue, sizeof *pValue,
                            spread ? offsetof(VkDrawIndexedIndirectCommand, vertexOffset) : 0});
}

static void store_value(VkBuffer handle, VkDeviceSize offset, size_t size, const void *value) {
    const VeBuffer *buffer = target(handle);
    if (!buffer)
        return;
    surround(buffer, offset, size);
    store(buffer, offset, size, value);
}

void veStoreDispatch(VkBuffer buffer, VkDeviceSize offset,
                     const VkDispatchIndirectCommand *pValue) {
    store_value(buffer, offset, sizeof *pValue, pValue);
}

void veStoreCount(VkBuffer buffer, VkDeviceSize offset, const uint32_t *pValue) {
    store_value(buffer, offset, sizeof *pValue, pValue);
}

void veStoreIndices(VkBuffer buffer, VkDeviceSize offset, VkIndexType indexType,
                    uint32_t firstIndex, uint32_t indexCount, const uint32_t *pValue) {
    const VeBuffer *record = target(buffer);
    size_t width = ve_index_size(indexType);
    VeInt start = (VeInt)offset + (VeInt)firstIndex * width;
    size_t size = record ? inside(record, start, (VeInt)indexCount * width) : 0;
    if (size == 0)
        return;
    ve_afford_draws(size / width / VE_INVOCATIONS_PER_DRAW);
    uint8_t *bytes = ve_case_alloc(size + width);
    uint32_t index = *pValue;
    for (size_t at = 0; at < size; at += width) {
        uint16_t half = (uint16_t)index;
        if (width == sizeof index)
            memcpy(bytes + at, &index, width);
        else if (width == sizeof half)
            memcpy(bytes + at, &half, width);
        else
            bytes[at] = (uint8_t)index;
        index = index > 0 ? index - 1 : *pValue;
    }
    store(record, (VkDeviceSize)start, size, bytes);
}

void veStoreDescriptors(size_t offset, size_t stride, uint32_t count,
                        const VkDescriptorBufferInfo *pInfos) {
    descriptors = ve_case_alloc(offset + count * stride + sizeof *pInfos);
    for (uint32_t i = 0; i < count; i++)
        memcpy(descriptors + offset + i * stride, &pInfos[i], sizeof *pInfos);
}

const void *ve_stored_descriptors(void) {
    return descriptors;
}
