/* Allocating, binding and mapping memory: the wrappers, and the helper commands that do it for a
 * case. */
#include "tracking.h"

#include <string.h>

enum { GUARD = 256, MAPPING_PROBE = 64 };

VkResult ve_vkAllocateMemory(VkDevice device, const VkMemoryAllocateInfo *info,
                             const VkAllocationCallbacks *allocator, VkDeviceMemory *handle) {
    bool invalid = ve_in_invalid_call();
    if (!invalid)
        ve_spend_bytes(info->allocationSize);
    VkResult result = vkAllocateMemory(device, info, allocator, handle);
    if (result != VK_SUCCESS)
        return result;
    VeMemory *memory = ve_track(VK_OBJECT_TYPE_DEVICE_MEMORY, VE_HANDLE(*handle), device,
                                sizeof *memory, invalid ? NULL : allocator);
    if (invalid)
        return result;
    memory->object.info = info;
    memory->handle = *handle;
    memory->size = info->allocationSize;
    memory->type = info->memoryTypeIndex;
    memory->properties = ve_memory_properties()->memoryTypes[memory->type].propertyFlags;
    const VkMemoryDedicatedAllocateInfo *dedicated =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO);
    memory->dedicated = dedicated && (dedicated->buffer || dedicated->image);
    memory->opaque = (dedicated && dedicated->image) ||
                     memory->properties & (VK_MEMORY_PROPERTY_PROTECTED_BIT |
                                           VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT);
    if (ve_probe_hooks.created)
        ve_probe_hooks.created(&memory->object, info);
    return result;
}

void ve_vkFreeMemory(VkDevice device, VkDeviceMemory handle,
                     const VkAllocationCallbacks *allocator) {
    if (!ve_in_invalid_call())
        ve_retire(VE_FIND(DEVICE_MEMORY, handle));
    vkFreeMemory(device, handle, allocator);
}

static bool overlaps_image(const VeImage *image, const VeMemory *memory, VkDeviceSize start,
                           VkDeviceSize size) {
    /* Linear and non-linear resources alias when they share a page of this size. */
    VkDeviceSize page = VE_MAX(ve_limits()->bufferImageGranularity, 1);
    return image->memory == memory &&
           image->memory_offset / page * page < ve_round_up(start + size, page) &&
           start / page * page < ve_round_up(image->memory_offset + image->memory_size, page);
}

static void bound_buffer(VkBuffer handle, VkDeviceMemory memory, VkDeviceSize offset) {
    VeBuffer *buffer = VE_FIND(BUFFER, handle);
    if (!buffer)
        return;
    buffer->memory = VE_FIND(DEVICE_MEMORY, memory);
    buffer->memory_offset = offset;
    VE_EACH (VeImage, image, IMAGE)
        if (overlaps_image(image, buffer->memory, offset, buffer->size))
            image->shares_memory = true;
}

static void bound_image(VkImage handle, VkDeviceMemory memory_handle, VkDeviceSize offset) {
    VeImage *image = VE_FIND(IMAGE, handle);
    VeMemory *memory = VE_FIND(DEVICE_MEMORY, memory_handle);
    if (!image || !memory)
        return;
    if (!image->memory)
        ve_spend_bytes(ve_image_bytes(image));
    VkMemoryRequirements needs = {.size = memory->size - offset};
    if (!(image->info.flags & VK_IMAGE_CREATE_DISJOINT_BIT))
        vkGetImageMemoryRequirements(image->object.device, handle, &needs);
    VE_EACH (VeImage, other, IMAGE)
        if (other != image && overlaps_image(other, memory, offset, needs.size))
            other->shares_memory = image->shares_memory = true;
    image->memory = memory;
    image->memory_offset = offset;
    image->memory_size = needs.size;
    image->home = image->info.initialLayout == VK_IMAGE_LAYOUT_PREINITIALIZED
                      ? VK_IMAGE_LAYOUT_PREINITIALIZED
                      : VK_IMAGE_LAYOUT_GENERAL;
    VE_EACH (VeBuffer, buffer, BUFFER)
        if (overlaps_image(image, buffer->memory, buffer->memory_offset, buffer->size))
            image->shares_memory = true;

    VkDeviceSize page = VE_MAX(ve_limits()->bufferImageGranularity, 1);
    VeSpan *hole = ve_object_alloc(&memory->object, sizeof *hole);
    *hole = (VeSpan){offset / page * page, ve_round_up(offset + needs.size, page), memory->holes};
    memory->holes = hole;
}

VkResult ve_vkBindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory,
                               VkDeviceSize offset) {
    VkResult result = vkBindBufferMemory(device, buffer, memory, offset);
    if (result == VK_SUCCESS && !ve_in_invalid_call())
        bound_buffer(buffer, memory, offset);
    return result;
}

VkResult ve_vkBindBufferMemory2(VkDevice device, uint32_t count,
                                const VkBindBufferMemoryInfo *infos) {
    VkResult result = VE_PROMOTED(vkBindBufferMemory2, 1, KHR)(device, count, infos);
    for (uint32_t i = 0; result == VK_SUCCESS && !ve_in_invalid_call() && i < count; i++)
        bound_buffer(infos[i].buffer, infos[i].memory, infos[i].memoryOffset);
    return result;
}

VkResult ve_vkBindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory,
                              VkDeviceSize offset) {
    VkResult result = vkBindImageMemory(device, image, memory, offset);
    if (result == VK_SUCCESS && !ve_in_invalid_call())
        bound_image(image, memory, offset);
    return result;
}

VkResult ve_vkBindImageMemory2(VkDevice device, uint32_t count,
                               const VkBindImageMemoryInfo *infos) {
    VkResult result = VE_PROMOTED(vkBindImageMemory2, 1, KHR)(device, count, infos);
    for (uint32_t i = 0; result == VK_SUCCESS && !ve_in_invalid_call() && i < count; i++)
        bound_image(infos[i].image, infos[i].memory, infos[i].memoryOffset);
    return result;
}

static VeMemory *allocate_for(VeObject *resource, const void *next, VkMemoryRequirements needs,
                              bool is_protected) {
    VkMemoryAllocateInfo info = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .pNext = next,
        .allocationSize = needs.size,
        .memoryTypeIndex = ve_choose_memory_type(
            needs.memoryTypeBits, is_protected ? VK_MEMORY_PROPERTY_PROTECTED_BIT : 0,
            VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT),
    };
    if (info.memoryTypeIndex == UINT32_MAX)
        ve_skip("needs a plain memory type that suits the resource");
    const VkPhysicalDeviceMemoryProperties *device = ve_memory_properties();
    if (needs.size > device->memoryHeaps[device->memoryTypes[info.memoryTypeIndex].heapIndex].size)
        ve_skip("needs a heap that holds the resource");
    VkDeviceMemory handle = VK_NULL_HANDLE;
    VE_OK(ve_vkAllocateMemory(resource->device, &info, NULL, &handle));
    VeMemory *memory = VE_FIND(DEVICE_MEMORY, handle);
    memory->object.owner = resource;
    return memory;
}

void veBackBuffer(VkDevice device, VkBuffer handle, VkDeviceSize offset) {
    VeBuffer *buffer = VE_FIND(BUFFER, handle);
    if (!buffer || buffer->flags & VK_BUFFER_CREATE_SPARSE_BINDING_BIT)
        return;
    device = buffer->object.device; /* an invalid case may have made it on the other one */
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, handle, &needs);
    if (needs.size < buffer->size)
        ve_fail("a buffer of %llu bytes is said to need only %llu",
                (unsigned long long)buffer->size, (unsigned long long)needs.size);
    if (needs.size > UINT64_MAX / 4 || offset > UINT64_MAX / 4)
        ve_skip("needs a heap that holds the resource");
    offset = ve_round_up(offset + GUARD, VE_MAX(needs.alignment, 1));
    needs.size = ve_round_up(offset + needs.size + GUARD, VE_MAX(needs.alignment, GUARD));

    VkMemoryAllocateFlagsInfo flags = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
        .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT,
    };
    if (buffer->flags & VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)
        flags.flags |= VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
    bool addressed = buffer->usage & VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT &&
                     ve_feature_enabled("bufferDeviceAddress");
    const VeMemory *memory = allocate_for(&buffer->object, addressed ? &flags : NULL, needs,
                                          buffer->flags & VK_BUFFER_CREATE_PROTECTED_BIT);
    VE_OK(ve_vkBindBufferMemory(device, handle, memory->handle, offset));
}

static VkDeviceMemory allocate_for_image(VeImage *image, VkMemoryRequirements needs) {
    VeMemory *memory = allocate_for(&image->object, NULL, needs,
                                    image->info.flags & VK_IMAGE_CREATE_PROTECTED_BIT);
    memory->opaque = true;
    return memory->handle;
}

static void back_planes(VeImage *image) {
    VkBindImagePlaneMemoryInfo planes[VE_MAX_ASPECTS];
    VkBindImageMemoryInfo binds[VE_MAX_ASPECTS];
    for (uint32_t i = 0; i < image->format->aspect_count; i++) {
        VkImageAspectFlagBits aspect = (VkImageAspectFlagBits)image->format->aspects[i].bit;
        VkImagePlaneMemoryRequirementsInfo plane = {
            VK_STRUCTURE_TYPE_IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO, NULL, aspect};
        VkImageMemoryRequirementsInfo2 info = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_REQUIREMENTS_INFO_2,
                                               &plane, image->handle};
        VkMemoryRequirements2 needs = {.sType = VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2};
        VE_PROMOTED(vkGetImageMemoryRequirements2, 1, KHR)(image->object.device, &info, &needs);
        planes[i] = (VkBindImagePlaneMemoryInfo){VK_STRUCTURE_TYPE_BIND_IMAGE_PLANE_MEMORY_INFO,
                                                 NULL, aspect};
        binds[i] = (VkBindImageMemoryInfo){VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO, &planes[i],
                                           image->handle,
                                           allocate_for_image(image, needs.memoryRequirements), 0};
    }
    VE_OK(ve_vkBindImageMemory2(image->object.device, image->format->aspect_count, binds));
}

void veBackImageIn(VkDevice device, VkImage handle, VkImageLayout layout) {
    VeImage *image = VE_FIND(IMAGE, handle);
    if (!image || image->info.flags & VK_IMAGE_CREATE_SPARSE_BINDING_BIT)
        return;
    device = image->object.device;
    if (!(image->info.flags & VK_IMAGE_CREATE_DISJOINT_BIT)) {
        VkMemoryRequirements needs;
        vkGetImageMemoryRequirements(device, handle, &needs);
        VE_OK(ve_vkBindImageMemory(device, handle, allocate_for_image(image, needs), 0));
    } else if (ve_aspect(image->format, VK_IMAGE_ASPECT_PLANE_0_BIT)) {
        back_planes(image);
    } else {
        return; /* no command may bind a disjoint image that has one plane */
    }
    /* No transition leads to these two: the image stays as it was created. */
    bool initial = layout == VK_IMAGE_LAYOUT_UNDEFINED || layout == VK_IMAGE_LAYOUT_PREINITIALIZED;
    if (!initial)
        image->home = layout;
}

void veBackImage(VkDevice device, VkImage image) {
    veBackImageIn(device, image, VK_IMAGE_LAYOUT_GENERAL);
}

void veStore(VkDevice device, VkBuffer handle, VkDeviceSize offset, VkDeviceSize dataSize,
             const void *pData) {
    const VeBuffer *buffer = VE_FIND(BUFFER, handle);
    if (ve_case_is_invalid() || device != ve_device() || !buffer || !buffer->memory ||
        offset >= buffer->size)
        return;
    ve_settle();
    ve_memory_store(buffer->memory, buffer->memory_offset + offset,
                    (size_t)VE_MIN(dataSize, buffer->size - offset), pData);
}

/* Reads and then changes some bytes through a new mapping. The comparison at the end of the case
 * reaches them another way, and so shows whether the mapping was of the right place. */
static void probe_mapping(VeMemory *memory, VkDeviceSize offset, size_t size, uint8_t *mapped) {
    uint8_t bytes[MAPPING_PROBE], loose[MAPPING_PROBE];
    ve_memory_get(memory, offset, size, bytes, loose);
    ve_compare(&(VeComparison){.object = &memory->object,
                               .offset = offset,
                               .size = size,
                               .expected = bytes,
                               .actual = mapped,
                               .loose = loose});
    /* Only bytes that are still decoys may change: others could be a later command's input. */
    uint8_t decoys[MAPPING_PROBE];
    ve_decoys(&memory->object, offset, size, decoys);
    if (!(memory->properties & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) || memory->holes ||
        memcmp(bytes, decoys, size) != 0)
        return;
    for (size_t i = 0; i < size; i++)
        mapped[i] = bytes[i] = (uint8_t)~bytes[i];
    ve_memory_put(memory, offset, size, bytes, NULL);
}

VkResult ve_vkMapMemory(VkDevice device, VkDeviceMemory handle, VkDeviceSize offset,
                        VkDeviceSize size, VkMemoryMapFlags flags, void **data) {
    VeMemory *memory = VE_FIND(DEVICE_MEMORY, handle);
    if (!memory || ve_case_is_invalid() || device != ve_device())
        return vkMapMemory(device, handle, offset, size, flags, data);

    VkDeviceSize length = size == VK_WHOLE_SIZE ? memory->size - offset : size;
    size_t probe = (size_t)VE_MIN(length, MAPPING_PROBE);
    ve_settle();
    ve_memory_watch(memory, offset, probe);
    ve_memory_watch(memory, offset + length - probe, probe);
    ve_memory_upload(memory);
    ve_service_wait();
    if (memory->mapped)
        vkUnmapMemory(device, handle);
    memory->mapped = NULL;

    VkResult result = vkMapMemory(device, handle, offset, size, flags, data);
    if (result == VK_ERROR_MEMORY_MAP_FAILED)
        ve_skip("no address space for the mapping");
    if (result != VK_SUCCESS)
        return result;
    memory->mapped_by_case = true;
    memory->case_mapping.bytes = *data;
    memory->case_mapping.start = offset;
    memory->case_mapping.end = offset + length;
    if (((uintptr_t)*data - offset) % ve_limits()->minMemoryMapAlignment)
        ve_fail("the mapping less its offset is not a multiple of minMemoryMapAlignment");
    if (!memory->opaque) {
        probe_mapping(memory, offset, probe, *data);
        probe_mapping(memory, offset + length - probe, probe, (uint8_t *)*data + (length - probe));
    }
    return result;
}

void ve_vkUnmapMemory(VkDevice device, VkDeviceMemory handle) {
    VeMemory *memory = VE_FIND(DEVICE_MEMORY, handle);
    if (memory && !ve_in_invalid_call())
        memory->mapped_by_case = false;
    vkUnmapMemory(device, handle);
}
