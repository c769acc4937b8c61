#include "tracking.h"

enum { FIRST_EXTENSION_VALUE = 1000000000, END_OF_EXTENSION_VALUES = 1001000000 };

static bool could_be_format(VkFormat format) {
    return (uint32_t)format <= VK_FORMAT_ASTC_12x12_SRGB_BLOCK ||
           ((uint32_t)format >= FIRST_EXTENSION_VALUE &&
            (uint32_t)format < END_OF_EXTENSION_VALUES);
}

/* A value that is no format breaks a rule of its own, and should not seem to break others. */
static VkFormat askable(VkFormat format) {
    return could_be_format(format) ? format : VK_FORMAT_R8G8B8A8_UNORM;
}

static VkFormatProperties3 format_properties(VkFormat format) {
    VkFormatProperties3 wide = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3};
    VkFormatProperties2 narrow = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2, .pNext = &wide};
    if (format == VK_FORMAT_UNDEFINED)
        return wide;
    if (ve_api_version() >= VK_API_VERSION_1_3)
        vkGetPhysicalDeviceFormatProperties2(ve_physical_device(), askable(format), &narrow);
    else
        vkGetPhysicalDeviceFormatProperties(ve_physical_device(), askable(format),
                                            &narrow.formatProperties);
    wide.linearTilingFeatures |= narrow.formatProperties.linearTilingFeatures;
    wide.optimalTilingFeatures |= narrow.formatProperties.optimalTilingFeatures;
    wide.bufferFeatures |= narrow.formatProperties.bufferFeatures;
    return wide;
}

uint64_t ve_format_features(VkFormat format, VkImageTiling tiling) {
    VkFormatProperties3 properties = format_properties(format);
    uint64_t features = tiling == VK_IMAGE_TILING_LINEAR ? properties.linearTilingFeatures
                                                         : properties.optimalTilingFeatures;
    /* Before these two bits existed, every supported format could be transferred. */
    if (features && ve_api_version() < VK_API_VERSION_1_1 && !ve_supported("VK_KHR_maintenance1"))
        features |= VK_FORMAT_FEATURE_TRANSFER_SRC_BIT | VK_FORMAT_FEATURE_TRANSFER_DST_BIT;
    return features;
}

uint64_t ve_buffer_features(VkFormat format) {
    return format_properties(format).bufferFeatures;
}

/* Bits of extensions are left out: the device may not know them. */
static bool ask_image(VkFormat format, VkImageType type, VkImageTiling tiling,
                      VkImageUsageFlags usage, VkImageCreateFlags flags,
                      VkImageFormatProperties *limits) {
    usage &= 2 * VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT - 1;
    flags &= 2 * VK_IMAGE_CREATE_PROTECTED_BIT - 1;
    return format != VK_FORMAT_UNDEFINED &&
           vkGetPhysicalDeviceImageFormatProperties(
               ve_physical_device(), askable(format),
               (uint32_t)type <= VK_IMAGE_TYPE_3D ? type : VK_IMAGE_TYPE_2D,
               tiling == VK_IMAGE_TILING_LINEAR ? tiling : VK_IMAGE_TILING_OPTIMAL,
               usage ? usage : VK_IMAGE_USAGE_TRANSFER_DST_BIT, flags, limits) == VK_SUCCESS;
}

bool ve_image_supported(VkFormat format, VkImageType type, VkImageTiling tiling,
                        VkImageUsageFlags usage, VkImageCreateFlags flags) {
    VkImageFormatProperties limits;
    return ask_image(format, type, tiling, usage, flags, &limits);
}

VkImageFormatProperties ve_image_limits(VkFormat format, VkImageType type, VkImageTiling tiling,
                                        VkImageUsageFlags usage, VkImageCreateFlags flags) {
    VkImageFormatProperties limits;
    if (ask_image(format, type, tiling, usage, flags, &limits))
        return limits;
    return (VkImageFormatProperties){
        {UINT32_MAX, UINT32_MAX, UINT32_MAX}, UINT32_MAX, UINT32_MAX, UINT32_MAX, UINT64_MAX};
}

uint32_t ve_queue_count(uint32_t family) {
    return family < ve_queue_family_count() ? ve_family_properties(family)->queueCount : UINT32_MAX;
}

uint32_t ve_transfer_granularity(uint32_t family, uint32_t axis) {
    VkExtent3D unit = ve_family_properties(family)->minImageTransferGranularity;
    return axis == 0 ? unit.width : axis == 1 ? unit.height : unit.depth;
}

/* What a handle that names nothing needs: as little as possible. */
static const VkMemoryRequirements no_needs = {1, 1, UINT32_MAX};

static VkMemoryRequirements buffer_needs(VkBuffer handle,
                                         VkMemoryDedicatedRequirements *dedicated) {
    const VeBuffer *buffer = VE_FIND(BUFFER, handle);
    VkBufferMemoryRequirementsInfo2 info = {VK_STRUCTURE_TYPE_BUFFER_MEMORY_REQUIREMENTS_INFO_2,
                                            NULL, handle};
    VkMemoryRequirements2 needs = {VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2, dedicated, no_needs};
    if (buffer && dedicated && ve_api_version() >= VK_API_VERSION_1_1)
        vkGetBufferMemoryRequirements2(buffer->object.device, &info, &needs);
    else if (buffer)
        vkGetBufferMemoryRequirements(buffer->object.device, handle, &needs.memoryRequirements);
    return needs.memoryRequirements;
}

static VkMemoryRequirements image_needs(VkImage handle, VkImageAspectFlags plane,
                                        VkMemoryDedicatedRequirements *dedicated) {
    const VeImage *image = VE_FIND(IMAGE, handle);
    if (!image)
        return no_needs;
    bool is_plane = plane >= VK_IMAGE_ASPECT_PLANE_0_BIT && ve_aspect(image->format, plane);
    VkImagePlaneMemoryRequirementsInfo which = {
        VK_STRUCTURE_TYPE_IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO, NULL,
        is_plane ? (VkImageAspectFlagBits)plane : VK_IMAGE_ASPECT_PLANE_0_BIT};
    bool disjoint = image->info.flags & VK_IMAGE_CREATE_DISJOINT_BIT;
    VkImageMemoryRequirementsInfo2 info = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_REQUIREMENTS_INFO_2,
                                           disjoint ? &which : NULL, handle};
    VkMemoryRequirements2 needs = {VK_STRUCTURE_TYPE_MEMORY_REQUIREMENTS_2, dedicated, no_needs};
    if (disjoint && !ve_aspect(image->format, VK_IMAGE_ASPECT_PLANE_0_BIT))
        return no_needs;
    if (disjoint || (dedicated && ve_api_version() >= VK_API_VERSION_1_1))
        VE_PROMOTED(vkGetImageMemoryRequirements2, 1, KHR)(image->object.device, &info, &needs);
    else
        vkGetImageMemoryRequirements(image->object.device, handle, &needs.memoryRequirements);
    return needs.memoryRequirements;
}

VkMemoryRequirements ve_buffer_needs(VkBuffer buffer) {
    return buffer_needs(buffer, NULL);
}

VkMemoryRequirements ve_image_needs(VkImage image) {
    return image_needs(image, 0, NULL);
}

VkMemoryRequirements ve_plane_needs(VkImage image, VkImageAspectFlags plane) {
    return image_needs(image, plane, NULL);
}

bool ve_buffer_dedicated(VkBuffer buffer) {
    VkMemoryDedicatedRequirements answer = {.sType =
                                                VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS};
    buffer_needs(buffer, &answer);
    return answer.requiresDedicatedAllocation;
}

bool ve_image_dedicated(VkImage image) {
    VkMemoryDedicatedRequirements answer = {.sType =
                                                VK_STRUCTURE_TYPE_MEMORY_DEDICATED_REQUIREMENTS};
    image_needs(image, 0, &answer);
    return answer.requiresDedicatedAllocation;
}

uint32_t ve_memory_type_count(void) {
    return ve_memory_properties()->memoryTypeCount;
}

VkMemoryPropertyFlags ve_memory_type_flags(uint32_t type) {
    const VkPhysicalDeviceMemoryProperties *memory = ve_memory_properties();
    return type < memory->memoryTypeCount ? memory->memoryTypes[type].propertyFlags : 0;
}

VkDeviceSize ve_memory_heap_size(uint32_t type) {
    const VkPhysicalDeviceMemoryProperties *memory = ve_memory_properties();
    return type < memory->memoryTypeCount
               ? memory->memoryHeaps[memory->memoryTypes[type].heapIndex].size
               : UINT64_MAX;
}

bool ve_type_allowed(uint32_t types, uint32_t type) {
    return type < VK_MAX_MEMORY_TYPES && types >> type & 1;
}
