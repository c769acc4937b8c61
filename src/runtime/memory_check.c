/* Brings the watched pages of an allocation to the device, and compares them afterwards. Memory
 * that the host cannot map is reached by copies through a buffer that covers all of it. */
#include "shadow.h"

#include <stdlib.h>
#include <string.h>

/* VKEDGE_STAGING=1 treats all memory as a discrete GPU's, so that this path runs on any device. */
static bool mappable(const VeMemory *memory) {
    static int staging = -1;
    if (staging < 0) {
        const char *value = getenv("VKEDGE_STAGING");
        staging = value && strcmp(value, "1") == 0;
    }
    return !staging && !memory->mapped_by_case &&
           memory->properties & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
}

static uint8_t *mapping_of(VeMemory *memory) {
    if (!memory->mapped) {
        void *bytes = NULL;
        VE_OK(vkMapMemory(memory->object.device, memory->handle, 0, VK_WHOLE_SIZE, 0, &bytes));
        memory->mapped = bytes;
    }
    return memory->mapped;
}

/* `sync` flushes or invalidates. */
static void make_coherent(const VeMemory *memory, PFN_vkFlushMappedMemoryRanges sync) {
    VkMappedMemoryRange all = {
        .sType = VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE,
        .memory = memory->handle,
        .size = VK_WHOLE_SIZE,
    };
    if (!(memory->properties & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT))
        VE_OK(sync(memory->object.device, 1, &all));
}

/* Marks the memory as opaque if no plain buffer can cover it. */
static VkBuffer alias_of(VeMemory *memory) {
    VeShadow *shadow = memory->shadow;
    if (shadow->alias || memory->opaque)
        return shadow->alias;
    VkDevice device = memory->object.device;
    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = memory->size,
        .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
    };
    VkBuffer alias = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(device, &info, NULL, &alias));
    VE_DESTROY_LATER(vkDestroyBuffer, device, alias);
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, alias, &needs);
    if (memory->dedicated || needs.size > memory->size ||
        !(needs.memoryTypeBits >> memory->type & 1)) {
        memory->opaque = true;
        return VK_NULL_HANDLE;
    }
    VE_OK(vkBindBufferMemory(device, alias, memory->handle, 0));
    shadow->alias = alias;
    return alias;
}

/* Narrows `span` to its first stretch that no image occupies, and says whether there is one. */
static bool next_free_span(const VeMemory *memory, VkDeviceSize end, VeSpan *span) {
    span->start = span->end;
    for (const VeSpan *hole = memory->holes; hole;) {
        if (hole->start <= span->start && span->start < hole->end) {
            span->start = hole->end;
            hole = memory->holes;
        } else {
            hole = hole->next;
        }
    }
    span->end = end;
    for (const VeSpan *hole = memory->holes; hole; hole = hole->next)
        if (hole->start > span->start)
            span->end = VE_MIN(span->end, hole->start);
    return span->start < span->end;
}

static void upload_span(VeMemory *memory, const VeUpload *upload, VeSpan span) {
    size_t size = (size_t)(span.end - span.start);
    uint8_t *target = NULL;
    if (mappable(memory)) {
        target = mapping_of(memory) + span.start;
    } else {
        VeStage stage = ve_stage(size);
        target = stage.bytes;
        /* Stored bytes replace decoys that an earlier copy brings. */
        if (upload->bytes)
            ve_full_barrier(ve_service_commands());
        VkBufferCopy region = {stage.offset, span.start, size};
        vkCmdCopyBuffer(ve_service_commands(), stage.buffer, alias_of(memory), 1, &region);
    }
    if (upload->bytes)
        memcpy(target, upload->bytes + (span.start - upload->offset), size);
    else
        ve_decoys(&memory->object, span.start, size, target);
}

static bool reachable(VeMemory *memory) {
    return memory->shadow && !memory->opaque && (mappable(memory) || alias_of(memory));
}

void ve_memory_upload(VeMemory *memory) {
    if (!reachable(memory) || !memory->shadow->uploads)
        return;
    VeShadow *shadow = memory->shadow;
    for (const VeUpload *upload = shadow->uploads; upload; upload = upload->next)
        for (VeSpan span = {.end = upload->offset};
             next_free_span(memory, upload->offset + upload->size, &span);)
            upload_span(memory, upload, span);
    shadow->uploads = NULL;
    shadow->uploads_end = &shadow->uploads;
    if (mappable(memory) && memory->mapped)
        make_coherent(memory, vkFlushMappedMemoryRanges);
}

/* Where the host finds these bytes once the service's work is done. */
static const uint8_t *bring_back(VeMemory *memory, VkDeviceSize offset, size_t size) {
    if (mappable(memory))
        return mapping_of(memory) + offset;
    VeStage stage = ve_stage(size);
    VkBufferCopy region = {offset, stage.offset, size};
    vkCmdCopyBuffer(ve_service_commands(), alias_of(memory), stage.buffer, 1, &region);
    return stage.bytes;
}

void ve_memory_read_back(VeMemory *memory) {
    if (!reachable(memory))
        return;
    for (VePage *page = memory->shadow->pages; page; page = page->next)
        page->actual = bring_back(memory, page->start, page->size);
}

/* Names a stretch of memory after the buffer that it starts in, and shortens it to one owner. */
static VeComparison place_of(const VeMemory *memory, VkDeviceSize start, VkDeviceSize end) {
    VeComparison place = {.object = &memory->object, .offset = start};
    VE_EACH (VeBuffer, buffer, BUFFER) {
        if (buffer->memory != memory)
            continue;
        if (buffer->memory_offset > start) {
            end = VE_MIN(end, buffer->memory_offset);
        } else if (start - buffer->memory_offset < buffer->size) {
            end = VE_MIN(end, buffer->memory_offset + buffer->size);
            place.object = &buffer->object;
            place.offset = start - buffer->memory_offset;
        }
    }
    place.size = (size_t)(end - start);
    return place;
}

static void check_span(const VeMemory *memory, const VePage *page, VeSpan span) {
    while (span.start < span.end) {
        size_t at = (size_t)(span.start - page->start);
        VeComparison comparison = place_of(memory, span.start, span.end);
        comparison.expected = page->bytes + at;
        comparison.actual = page->actual + at;
        comparison.loose = page->loose ? page->loose + at : NULL;
        ve_compare(&comparison);
        span.start += comparison.size;
    }
}

void ve_memory_check(VeMemory *memory) {
    if (!reachable(memory))
        return;
    if (mappable(memory) && memory->mapped)
        make_coherent(memory, vkInvalidateMappedMemoryRanges);
    for (const VePage *page = memory->shadow->pages; page; page = page->next)
        for (VeSpan span = {.end = page->start};
             page->actual && next_free_span(memory, page->start + page->size, &span);)
            check_span(memory, page, span);
    for (const VeBounded *bounded = memory->shadow->bounded; bounded; bounded = bounded->next) {
        const VePage *page = memory->shadow->table[bounded->offset / VE_PAGE];
        size_t at = (size_t)(bounded->offset % VE_PAGE);
        VeComparison place = place_of(memory, bounded->offset, bounded->offset + bounded->width);
        if (!page->actual || at + bounded->width > page->size)
            continue;
        place.actual = page->actual + at;
        ve_compare_bounds(&place, bounded->bounds);
    }
}

const void *ve_buffer_actual(VeBuffer *buffer, VkDeviceSize offset, size_t size) {
    VeMemory *memory = buffer->memory;
    if (memory)
        ve_memory_watch(memory, buffer->memory_offset, 0);
    if (!memory || !reachable(memory))
        ve_skip("the memory of a buffer cannot be read back");
    const uint8_t *bytes = bring_back(memory, buffer->memory_offset + offset, size);
    ve_service_wait();
    if (mappable(memory))
        make_coherent(memory, vkInvalidateMappedMemoryRanges);
    return bytes;
}

void ve_buffer_fetch(VeBuffer *buffer, VkDeviceSize offset, size_t size, void *bytes) {
    if (size)
        memcpy(bytes, ve_buffer_actual(buffer, offset, size), size);
}
