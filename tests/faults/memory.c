/* Faults in binding, mapping and flushing. Lavapipe has one memory type, which is coherent. This
 * driver lists a type without coherence before it: the host sees a copy of such memory, and only a
 * flush or an invalidation carries bytes across. */
#include "faulty.h"

#include <pthread.h>

enum { NOT_COHERENT, COHERENT, TYPE_COUNT, BOTH_TYPES = (1 << TYPE_COUNT) - 1 };

typedef struct Cached {
    struct Cached *next;
    VkDeviceMemory memory;
    VkDeviceSize size, mapped_end;
    char *host, *device;
} Cached;

static Cached *all_cached;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

/* NULL for coherent memory. */
static Cached *find_cached(VkDeviceMemory memory, bool remove) {
    pthread_mutex_lock(&lock);
    Cached **link = &all_cached;
    while (*link && (*link)->memory != memory)
        link = &(*link)->next;
    Cached *found = *link;
    if (found && remove)
        *link = found->next;
    pthread_mutex_unlock(&lock);
    return found;
}

static void add_type(VkPhysicalDeviceMemoryProperties *properties) {
    properties->memoryTypeCount = TYPE_COUNT;
    properties->memoryTypes[COHERENT] = properties->memoryTypes[0];
    properties->memoryTypes[NOT_COHERENT].propertyFlags &=
        ~(VkFlags)VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
}

void faulty_GetPhysicalDeviceMemoryProperties(VkPhysicalDevice device,
                                              VkPhysicalDeviceMemoryProperties *out) {
    real.GetPhysicalDeviceMemoryProperties(device, out);
    add_type(out);
}

void faulty_GetPhysicalDeviceMemoryProperties2(VkPhysicalDevice device,
                                               VkPhysicalDeviceMemoryProperties2 *out) {
    real.GetPhysicalDeviceMemoryProperties2(device, out);
    add_type(&out->memoryProperties);
}

void faulty_GetBufferMemoryRequirements(VkDevice device, VkBuffer buffer,
                                        VkMemoryRequirements *out) {
    real.GetBufferMemoryRequirements(device, buffer, out);
    out->memoryTypeBits = BOTH_TYPES;
}

void faulty_GetBufferMemoryRequirements2(VkDevice device,
                                         const VkBufferMemoryRequirementsInfo2 *info,
                                         VkMemoryRequirements2 *out) {
    real.GetBufferMemoryRequirements2(device, info, out);
    out->memoryRequirements.memoryTypeBits = BOTH_TYPES;
}

void faulty_GetImageMemoryRequirements(VkDevice device, VkImage image, VkMemoryRequirements *out) {
    real.GetImageMemoryRequirements(device, image, out);
    out->memoryTypeBits = BOTH_TYPES;
}

void faulty_GetImageMemoryRequirements2(VkDevice device, const VkImageMemoryRequirementsInfo2 *info,
                                        VkMemoryRequirements2 *out) {
    real.GetImageMemoryRequirements2(device, info, out);
    out->memoryRequirements.memoryTypeBits = BOTH_TYPES;
}

VkResult faulty_AllocateMemory(VkDevice device, const VkMemoryAllocateInfo *info,
                               const VkAllocationCallbacks *allocator, VkDeviceMemory *memory) {
    VkMemoryAllocateInfo own = *info;
    own.memoryTypeIndex = 0;
    VkResult result = real.AllocateMemory(device, &own, allocator, memory);
    if (result != VK_SUCCESS || info->memoryTypeIndex != NOT_COHERENT)
        return result;
    Cached *cached = malloc(sizeof *cached);
    if (!cached)
        abort();
    pthread_mutex_lock(&lock);
    *cached = (Cached){.next = all_cached, .memory = *memory, .size = info->allocationSize};
    all_cached = cached;
    pthread_mutex_unlock(&lock);
    return result;
}

void faulty_FreeMemory(VkDevice device, VkDeviceMemory memory,
                       const VkAllocationCallbacks *allocator) {
    Cached *cached = find_cached(memory, true);
    if (cached)
        free(cached->host);
    free(cached);
    real.FreeMemory(device, memory, allocator);
}

VkResult faulty_MapMemory(VkDevice device, VkDeviceMemory memory, VkDeviceSize offset,
                          VkDeviceSize size, VkMemoryMapFlags flags, void **data) {
    IGNORE("map-offset-ignored", offset);
    ALIGN("map-offset-aligned-64", offset, 64);
    SET_IF("map-whole-size-from-start", size == VK_WHOLE_SIZE, offset, 0);
    TRUNCATE("map-offset-24-bits", offset, 24);
    VkResult result = real.MapMemory(device, memory, offset, size, flags, data);
    Cached *cached = find_cached(memory, false);
    if (result != VK_SUCCESS || !cached)
        return result;
    size_t alignment = limits.minMemoryMapAlignment;
    if (!cached->host)
        cached->host = aligned_alloc(alignment, (cached->size / alignment + 1) * alignment);
    if (!cached->host)
        return VK_ERROR_MEMORY_MAP_FAILED;
    cached->device = (char *)*data - offset;
    cached->mapped_end = size == VK_WHOLE_SIZE ? cached->size : offset + size;
    *data = cached->host + offset;
    return result;
}

static void carry(VkMappedMemoryRange range, bool to_device) {
    const Cached *cached = find_cached(range.memory, false);
    if (!cached || range.offset >= cached->mapped_end)
        return;
    if (range.size > cached->mapped_end - range.offset)
        range.size = cached->mapped_end - range.offset;
    if (to_device)
        ALIGN("flush-last-partial-atom-dropped", range.size, limits.nonCoherentAtomSize);
    memcpy((to_device ? cached->device : cached->host) + range.offset,
           (to_device ? cached->host : cached->device) + range.offset, range.size);
}

VkResult faulty_FlushMappedMemoryRanges(VkDevice device, uint32_t count,
                                        const VkMappedMemoryRange *ranges) {
    AT_MOST("flush-first-range-only", count, 1);
    for (uint32_t i = 0; i < count; i++)
        carry(ranges[i], true);
    return real.FlushMappedMemoryRanges(device, count, ranges);
}

VkResult faulty_InvalidateMappedMemoryRanges(VkDevice device, uint32_t count,
                                             const VkMappedMemoryRange *ranges) {
    for (uint32_t i = 0; i < count; i++) {
        VkMappedMemoryRange own = ranges[i];
        SET_IF("invalidate-offset-ignored", own.size != VK_WHOLE_SIZE, own.offset, 0);
        carry(own, false);
    }
    return real.InvalidateMappedMemoryRanges(device, count, ranges);
}

VkResult faulty_BindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory,
                                 VkDeviceSize offset) {
    IGNORE("bind-memory-offset-ignored", offset);
    TRUNCATE("bind-memory-offset-16-bits", offset, 16);
    return real.BindBufferMemory(device, buffer, memory, offset);
}

VkResult faulty_BindBufferMemory2(VkDevice device, uint32_t count,
                                  const VkBindBufferMemoryInfo *infos) {
    VkBindBufferMemoryInfo *own = COPY(infos, count);
    for (uint32_t i = 1; i < count; i++)
        SET("bind2-first-offset-for-all", own[i].memoryOffset, own->memoryOffset);
    TRUNCATE("bind2-offset-24-bits", own->memoryOffset, 24);
    return real.BindBufferMemory2(device, count, own);
}

VkResult faulty_BindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory,
                                VkDeviceSize offset) {
    ALIGN("bind-image-offset-aligned-to-page", offset, 4096);
    return real.BindImageMemory(device, image, memory, offset);
}
