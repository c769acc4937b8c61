/* The reference contents of device memory, and of the buffers in it. */
#include "shadow.h"

#include "noise.h"

#include <string.h>

enum { WATCHED_WHOLE = 16 * VE_PAGE };

void ve_decoys(const VeObject *object, VkDeviceSize offset, size_t size, uint8_t *bytes) {
    uint64_t seed = ve_noise((uint64_t)object->type << 40 | (uint64_t)object->serial << 1 |
                             (object->seasoned ? 1 : 0));
    while (size) {
        uint64_t word = ve_noise(seed + offset / 8);
        size_t skip = (size_t)(offset % 8), count = VE_MIN(8 - skip, size);
        if (count == 8)
            memcpy(bytes, &word, 8);
        else
            memcpy(bytes, (const uint8_t *)&word + skip, count);
        bytes += count;
        offset += count;
        size -= count;
    }
}

static void queue_upload(VeShadow *shadow, VkDeviceSize offset, size_t size, const uint8_t *bytes) {
    VeUpload *upload = ve_case_alloc(sizeof *upload);
    *upload = (VeUpload){offset, size, bytes, NULL};
    *shadow->uploads_end = upload;
    shadow->uploads_end = &upload->next;
}

static uint8_t *loose_of(VePage *page) {
    if (!page->loose)
        page->loose = ve_case_alloc(page->size);
    return page->loose;
}

static void watch_page(VeMemory *memory, size_t number) {
    VeShadow *shadow = memory->shadow;
    if (shadow->table[number])
        return;
    VePage *page = ve_case_alloc(sizeof *page);
    page->start = (VkDeviceSize)number * VE_PAGE;
    page->size = (size_t)VE_MIN(memory->size - page->start, VE_PAGE);
    page->bytes = ve_case_alloc(page->size);
    ve_decoys(&memory->object, page->start, page->size, page->bytes);
    if (memory->opaque)
        memset(loose_of(page), 0xff, page->size);
    shadow->table[number] = *shadow->pages_end = page;
    shadow->pages_end = &page->next;
    queue_upload(shadow, page->start, page->size, NULL);
}

void ve_memory_watch(VeMemory *memory, VkDeviceSize offset, VkDeviceSize size) {
    size_t page_count = (size_t)(ve_round_up(memory->size, VE_PAGE) / VE_PAGE);
    if (!memory->shadow) {
        VeShadow *shadow = ve_case_alloc(sizeof *shadow);
        shadow->table = ve_case_alloc(page_count * sizeof(VePage *));
        shadow->pages_end = &shadow->pages;
        shadow->uploads_end = &shadow->uploads;
        memory->shadow = shadow;
        for (size_t i = 0; memory->size <= WATCHED_WHOLE && i < page_count; i++)
            watch_page(memory, i);
    }
    size_t first = (size_t)(offset / VE_PAGE), last = (size_t)((offset + size) / VE_PAGE);
    for (size_t i = first ? first - 1 : 0; i <= last + 1 && i < page_count; i++)
        watch_page(memory, i);
}

/* The page that holds `offset`, with the place in it and how much of `size` fits there. */
static VePage *locate(const VeMemory *memory, VkDeviceSize offset, size_t size, size_t *at,
                      size_t *count) {
    *at = (size_t)(offset % VE_PAGE);
    *count = VE_MIN(size, VE_PAGE - *at);
    return memory->shadow->table[offset / VE_PAGE];
}

void ve_memory_get(VeMemory *memory, VkDeviceSize offset, size_t size, uint8_t *bytes,
                   uint8_t *loose) {
    ve_memory_watch(memory, offset, size);
    for (size_t done = 0, at = 0, count = 0; done < size; done += count) {
        const VePage *page = locate(memory, offset + done, size - done, &at, &count);
        memcpy(bytes + done, page->bytes + at, count);
        if (page->loose)
            memcpy(loose + done, page->loose + at, count);
        else
            memset(loose + done, 0, count);
    }
    for (const VeSpan *hole = memory->holes; hole; hole = hole->next) {
        VkDeviceSize start = VE_MAX(hole->start, offset), end = VE_MIN(hole->end, offset + size);
        if (start < end)
            memset(loose + (start - offset), 0xff, (size_t)(end - start));
    }
}

static bool all_zero(const uint8_t *bytes, size_t size) {
    return !size || (!bytes[0] && memcmp(bytes, bytes + 1, size - 1) == 0);
}

/* Without `bytes` the range becomes undefined. */
void ve_memory_put(VeMemory *memory, VkDeviceSize offset, size_t size, const uint8_t *bytes,
                   const uint8_t *loose) {
    ve_memory_watch(memory, offset, size);
    for (size_t done = 0, at = 0, count = 0; done < size; done += count) {
        VePage *page = locate(memory, offset + done, size - done, &at, &count);
        if (!bytes) {
            memset(loose_of(page) + at, 0xff, count);
            continue;
        }
        memcpy(page->bytes + at, bytes + done, count);
        if (loose && !all_zero(loose + done, count))
            memcpy(loose_of(page) + at, loose + done, count);
        else if (page->loose)
            memset(page->loose + at, 0, count);
    }
    for (VeBounded **link = &memory->shadow->bounded; *link;) {
        if ((*link)->offset < offset + size && offset < (*link)->offset + (*link)->width)
            *link = (*link)->next;
        else
            link = &(*link)->next;
    }
}

void ve_memory_store(VeMemory *memory, VkDeviceSize offset, size_t size, const void *bytes) {
    ve_memory_put(memory, offset, size, bytes, NULL);
    queue_upload(memory->shadow, offset, size, ve_case_copy(bytes, size));
}

/* How much of a range lies in a buffer that has memory. */
static size_t clip(const VeBuffer *buffer, VkDeviceSize offset, VkDeviceSize size) {
    if (!buffer || !buffer->memory || offset >= buffer->size)
        return 0;
    return (size_t)VE_MIN(size, buffer->size - offset);
}

void ve_buffer_get(VeBuffer *buffer, VkDeviceSize offset, size_t size, uint8_t *bytes,
                   uint8_t *loose) {
    size_t inside = clip(buffer, offset, size);
    if (inside)
        ve_memory_get(buffer->memory, buffer->memory_offset + offset, inside, bytes, loose);
    memset(bytes + inside, 0, size - inside);
    memset(loose + inside, 0xff, size - inside);
}

void ve_buffer_put(VeBuffer *buffer, VkDeviceSize offset, size_t size, const uint8_t *bytes,
                   const uint8_t *loose) {
    size = clip(buffer, offset, size);
    if (size)
        ve_memory_put(buffer->memory, buffer->memory_offset + offset, size, bytes, loose);
}

bool ve_buffer_read(VeBuffer *buffer, VkDeviceSize offset, size_t size, void *bytes) {
    bool defined = true;
    uint8_t loose[VE_PAGE];
    for (size_t done = 0; done < size; done += VE_PAGE) {
        size_t count = VE_MIN(size - done, VE_PAGE);
        ve_buffer_get(buffer, offset + done, count, (uint8_t *)bytes + done, loose);
        defined = defined && all_zero(loose, count);
    }
    return defined;
}

void ve_buffer_write(VeBuffer *buffer, VkDeviceSize offset, size_t size, const void *bytes) {
    ve_buffer_put(buffer, offset, size, bytes, NULL);
}

void ve_buffer_forget(VeBuffer *buffer, VkDeviceSize offset, VkDeviceSize size) {
    ve_buffer_put(buffer, offset, clip(buffer, offset, size), NULL, NULL);
}

void ve_buffer_put_bounds(VeBuffer *buffer, VkDeviceSize offset, size_t width, VeBounds bounds) {
    if (bounds.least == bounds.most) {
        ve_buffer_write(buffer, offset, width, &bounds.least);
        return;
    }
    ve_buffer_forget(buffer, offset, width);
    if (clip(buffer, offset, width) != width)
        return;
    VeShadow *shadow = buffer->memory->shadow;
    VeBounded *bounded = ve_case_alloc(sizeof *bounded);
    *bounded = (VeBounded){buffer->memory_offset + offset, width, bounds, shadow->bounded};
    shadow->bounded = bounded;
}

bool ve_buffer_could_hold(VeBuffer *buffer, uint32_t word) {
    if (!buffer || !buffer->memory)
        return true;
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(buffer->object.device, buffer->handle, &needs);
    VkDeviceSize size = VE_MIN(needs.size, buffer->memory->size - buffer->memory_offset);
    /* Pages that are not watched hold whatever the allocation came with. */
    if (size > WATCHED_WHOLE)
        return true;
    uint8_t bytes[WATCHED_WHOLE], loose[WATCHED_WHOLE];
    ve_memory_get(buffer->memory, buffer->memory_offset, (size_t)size, bytes, loose);
    for (size_t at = 0; at + sizeof word <= size; at++)
        if (memcmp(bytes + at, &word, sizeof word) == 0)
            return true;
    return !all_zero(loose, (size_t)size);
}
