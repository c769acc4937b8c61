/* The references of flushing and invalidating. Before a flush the host changes both ends of each
 * range, and the comparison at the end of the case reads them through the device. Before an
 * invalidation the device changes them, and the host must then see that. */
#include "tracking.h"

#include <string.h>

enum { END_SIZE = 96 };

typedef void Visit(VeMemory *memory, VkDeviceSize offset, size_t size);

static void visit_ends(uint32_t count, const VkMappedMemoryRange *ranges, Visit *visit) {
    for (uint32_t i = 0; i < count; i++) {
        VeMemory *memory = VE_FIND(DEVICE_MEMORY, ranges[i].memory);
        VkDeviceSize start = ranges[i].offset;
        if (!memory || !memory->mapped_by_case || memory->opaque || memory->holes ||
            start >= memory->case_mapping.end)
            continue;
        VkDeviceSize end = start + VE_MIN(ranges[i].size, memory->case_mapping.end - start);
        size_t head = (size_t)VE_MIN(end - start, END_SIZE);
        size_t tail = (size_t)VE_MIN(end - start - head, END_SIZE);
        if (head)
            visit(memory, start, head);
        if (tail)
            visit(memory, end - tail, tail);
    }
}

static uint8_t *host_address(const VeMemory *memory, VkDeviceSize offset) {
    return memory->case_mapping.bytes + (offset - memory->case_mapping.start);
}

/* Adding 1 leaves a trace even where ranges overlap. */
static void next_bytes(VeMemory *memory, VkDeviceSize offset, size_t size, uint8_t *bytes) {
    uint8_t loose[END_SIZE];
    ve_memory_get(memory, offset, size, bytes, loose);
    for (size_t i = 0; i < size; i++)
        bytes[i]++;
}

static void change_on_device(VeMemory *memory, VkDeviceSize offset, size_t size) {
    uint8_t bytes[END_SIZE];
    next_bytes(memory, offset, size, bytes);
    ve_memory_store(memory, offset, size, bytes);
    ve_memory_upload(memory);
}

static void change_on_host(VeMemory *memory, VkDeviceSize offset, size_t size) {
    uint8_t bytes[END_SIZE];
    next_bytes(memory, offset, size, bytes);
    ve_memory_put(memory, offset, size, bytes, NULL);
    memcpy(host_address(memory, offset), bytes, size);
}

static void compare_on_host(VeMemory *memory, VkDeviceSize offset, size_t size) {
    uint8_t bytes[END_SIZE], loose[END_SIZE];
    ve_memory_get(memory, offset, size, bytes, loose);
    ve_compare(&(VeComparison){.object = &memory->object,
                               .offset = offset,
                               .size = size,
                               .expected = bytes,
                               .actual = host_address(memory, offset),
                               .loose = loose});
}

VkResult ve_vkInvalidateMappedMemoryRanges(VkDevice device, uint32_t count,
                                           const VkMappedMemoryRange *ranges) {
    if (ve_case_is_invalid() || device != ve_device())
        return vkInvalidateMappedMemoryRanges(device, count, ranges);
    ve_settle();
    visit_ends(count, ranges, change_on_device);
    ve_service_wait();
    VkResult result = vkInvalidateMappedMemoryRanges(device, count, ranges);
    if (result == VK_SUCCESS)
        visit_ends(count, ranges, compare_on_host);
    return result;
}

VkResult ve_vkFlushMappedMemoryRanges(VkDevice device, uint32_t count,
                                      const VkMappedMemoryRange *ranges) {
    if (!ve_case_is_invalid() && device == ve_device()) {
        /* A flush may write back whole lines of a cache, so these must be up to date first. */
        VE_OK(ve_vkInvalidateMappedMemoryRanges(device, count, ranges));
        visit_ends(count, ranges, change_on_host);
    }
    return vkFlushMappedMemoryRanges(device, count, ranges);
}
