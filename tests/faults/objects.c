/* Faults in the creation of objects, and what other faults need to know of them. */
#include "faulty.h"

enum { REMEMBERED = 64 };

static _Thread_local struct {
    VkBuffer handle;
    VkDeviceSize size;
} buffers[REMEMBERED];
static _Thread_local struct {
    VkImage handle;
    VkImageCreateInfo info;
} images[REMEMBERED];
static _Thread_local size_t buffer_count, image_count;

VkDeviceSize size_of(VkBuffer buffer) {
    for (size_t i = 1; i <= REMEMBERED && i <= buffer_count; i++)
        if (buffers[(buffer_count - i) % REMEMBERED].handle == buffer)
            return buffers[(buffer_count - i) % REMEMBERED].size;
    return 0;
}

VkImageCreateInfo image_info(VkImage image) {
    for (size_t i = 1; i <= REMEMBERED && i <= image_count; i++)
        if (images[(image_count - i) % REMEMBERED].handle == image)
            return images[(image_count - i) % REMEMBERED].info;
    return (VkImageCreateInfo){0};
}

/* Lavapipe has only the BC formats, whose blocks are 4 by 4. */
bool is_compressed(VkImage image) {
    VkFormat format = image_info(image).format;
    return format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK && format <= VK_FORMAT_BC7_SRGB_BLOCK;
}

VkResult faulty_CreateBuffer(VkDevice device, const VkBufferCreateInfo *info,
                             const VkAllocationCallbacks *allocator, VkBuffer *buffer) {
    VkResult result = real.CreateBuffer(device, info, allocator, buffer);
    buffers[buffer_count % REMEMBERED].handle = *buffer;
    buffers[buffer_count++ % REMEMBERED].size = info->size;
    return result;
}

VkResult faulty_CreateImage(VkDevice device, const VkImageCreateInfo *info,
                            const VkAllocationCallbacks *allocator, VkImage *image) {
    if (WHEN("image-width-below-limit", info->extent.width >= limits.maxImageDimension2D) ||
        WHEN("image-layers-below-limit", info->arrayLayers >= limits.maxImageArrayLayers))
        return VK_ERROR_INITIALIZATION_FAILED;
    VkImageCreateInfo own = *info;
    own.extent.height -=
        WHEN("image-height-at-limit-short", own.extent.height == limits.maxImageDimension2D);
    own.extent.depth -=
        WHEN("image-depth-at-limit-short", own.extent.depth == limits.maxImageDimension3D);
    VkResult result = real.CreateImage(device, &own, allocator, image);
    images[image_count % REMEMBERED].handle = *image;
    images[image_count++ % REMEMBERED].info = *info;
    return result;
}

VkResult faulty_CreateImageView(VkDevice device, const VkImageViewCreateInfo *info,
                                const VkAllocationCallbacks *allocator, VkImageView *view) {
    VkImageViewCreateInfo own = *info;
    VkImageSubresourceRange *range = &own.subresourceRange;
    SET_IF("view-layer-ignored-past-level-0", range->baseMipLevel, range->baseArrayLayer, 0);
    return real.CreateImageView(device, &own, allocator, view);
}

VkResult faulty_CreateBufferView(VkDevice device, const VkBufferViewCreateInfo *info,
                                 const VkAllocationCallbacks *allocator, VkBufferView *view) {
    VkBufferViewCreateInfo own = *info;
    SET_IF("buffer-view-whole-size-from-start", own.range == VK_WHOLE_SIZE, own.offset, 0);
    return real.CreateBufferView(device, &own, allocator, view);
}

VkResult faulty_CreateSampler(VkDevice device, const VkSamplerCreateInfo *info,
                              const VkAllocationCallbacks *allocator, VkSampler *sampler) {
    if (WHEN("sampler-bias-below-limit", info->mipLodBias >= limits.maxSamplerLodBias ||
                                             -info->mipLodBias >= limits.maxSamplerLodBias))
        return VK_ERROR_INITIALIZATION_FAILED;
    VkSamplerCreateInfo own = *info;
    IGNORE("sampler-unnormalized-ignored", own.unnormalizedCoordinates);
    return real.CreateSampler(device, &own, allocator, sampler);
}

VkResult faulty_CreateFramebuffer(VkDevice device, const VkFramebufferCreateInfo *info,
                                  const VkAllocationCallbacks *allocator, VkFramebuffer *made) {
    VkFramebufferCreateInfo own = *info;
    own.layers -=
        WHEN("framebuffer-layers-at-limit-short", own.layers == limits.maxFramebufferLayers);
    return real.CreateFramebuffer(device, &own, allocator, made);
}

VkResult faulty_CreateGraphicsPipelines(VkDevice device, VkPipelineCache cache, uint32_t count,
                                        const VkGraphicsPipelineCreateInfo *infos,
                                        const VkAllocationCallbacks *allocator, VkPipeline *made) {
    VkGraphicsPipelineCreateInfo *own = COPY(infos, count);
    VkPipelineVertexInputStateCreateInfo input;
    if (own->pVertexInputState) {
        input = *own->pVertexInputState;
        VkVertexInputAttributeDescription *attributes =
            COPY(input.pVertexAttributeDescriptions, input.vertexAttributeDescriptionCount);
        VkVertexInputBindingDescription *bindings =
            COPY(input.pVertexBindingDescriptions, input.vertexBindingDescriptionCount);
        for (uint32_t i = 0; i < input.vertexAttributeDescriptionCount; i++)
            TRUNCATE("attribute-offset-8-bits", attributes[i].offset, 8);
        for (uint32_t i = 0; i < input.vertexBindingDescriptionCount; i++)
            TRUNCATE("binding-stride-11-bits", bindings[i].stride, 11);
        input.pVertexAttributeDescriptions = attributes;
        input.pVertexBindingDescriptions = bindings;
        own->pVertexInputState = &input;
    }
    return real.CreateGraphicsPipelines(device, cache, count, own, allocator, made);
}
