/* Brings decoys into an image and its texels back, as far as its usage and the queue allow. */
#include "contents.h"

#include <string.h>

enum { SAMPLED_DECOYS = 7, SAMPLED_SIDE = 32, SAMPLED_LAYERS = 4 };

static const VkImageAspectFlags depth_stencil =
    VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;

static VkImageAspectFlags barrier_aspects(const VeImage *image) {
    return image->format && image->format->aspect_mask & depth_stencil ? image->format->aspect_mask
                                                                       : VK_IMAGE_ASPECT_COLOR_BIT;
}

VkImageSubresourceRange ve_whole_image(const VeImage *image) {
    return (VkImageSubresourceRange){barrier_aspects(image), 0, image->info.mipLevels, 0,
                                     image->info.arrayLayers};
}

static void transition(VkImage image, VkImageSubresourceRange range, VkImageLayout from,
                       VkImageLayout to) {
    VkImageMemoryBarrier barrier = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
        .oldLayout = from,
        .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = image,
        .subresourceRange = range,
    };
    vkCmdPipelineBarrier(ve_service_commands(), VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
}

static bool is_multisampled(const VeImage *image) {
    return image->info.samples != VK_SAMPLE_COUNT_1_BIT;
}

static bool is_usable(const VeImage *image) {
    return !image->memory->object.destroyed && image->families >> ve_service_family() % 64 & 1 &&
           !(image->info.flags & VK_IMAGE_CREATE_PROTECTED_BIT);
}

static bool can_transfer(const VeImage *image, VkImageUsageFlags usage) {
    if (!is_usable(image) || !image->format || image->shares_memory || !(image->info.usage & usage))
        return false;
    if (is_multisampled(image) || image->format->aspect_mask & depth_stencil)
        return ve_family_properties(ve_service_family())->queueFlags & VK_QUEUE_GRAPHICS_BIT;
    return true;
}

/* A plain colour image of the same format in VK_IMAGE_LAYOUT_GENERAL, or NULL if the device has
 * none. It has no reference. */
static VkImage make_scratch(const VeImage *image, VkExtent3D extent, uint32_t layers,
                            VkSampleCountFlagBits samples) {
    VkImageCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = image->info.format,
        .extent = extent,
        .mipLevels = 1,
        .arrayLayers = layers,
        .samples = samples,
        .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
                 VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
    };
    VkImageFormatProperties allowed;
    if (barrier_aspects(image) != VK_IMAGE_ASPECT_COLOR_BIT ||
        vkGetPhysicalDeviceImageFormatProperties(ve_physical_device(), info.format, info.imageType,
                                                 info.tiling, info.usage, 0,
                                                 &allowed) != VK_SUCCESS ||
        !(allowed.sampleCounts & samples) || allowed.maxArrayLayers < layers ||
        extent.width > ve_limits()->maxFramebufferWidth ||
        extent.height > ve_limits()->maxFramebufferHeight)
        return VK_NULL_HANDLE;
    VkImage scratch = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &info, NULL, &scratch));
    VE_DESTROY_LATER(vkDestroyImage, ve_device(), scratch);
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(ve_device(), scratch, &needs);
    VkMemoryAllocateInfo allocation = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, NULL, needs.size,
                                       ve_choose_memory_type(needs.memoryTypeBits, 0, 0)};
    VkDeviceMemory memory = VK_NULL_HANDLE;
    VE_OK(vkAllocateMemory(ve_device(), &allocation, NULL, &memory));
    VE_DESTROY_LATER(vkFreeMemory, ve_device(), memory);
    VE_OK(vkBindImageMemory(ve_device(), scratch, memory, 0));
    transition(scratch, (VkImageSubresourceRange){VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, layers},
               VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_GENERAL);
    return scratch;
}

/* The nth value that a clear can put into a multisampled image. */
static VkClearValue sampled_decoy(const VeImage *image, const VeAspect *aspect, uint32_t nth) {
    uint8_t bytes[VE_MAX_TEXEL];
    ve_decoys(&image->object, (VkDeviceSize)nth * VE_MAX_TEXEL, aspect->size, bytes);
    ve_tame(aspect, bytes);
    VkClearValue value;
    ve_decode(aspect, bytes, &value);
    return value;
}

static void clear_layer(VkImage image, VkImageLayout layout, VkImageSubresourceRange range,
                        const VkClearValue *value) {
    if (range.aspectMask & depth_stencil)
        vkCmdClearDepthStencilImage(ve_service_commands(), image, layout, &value->depthStencil, 1,
                                    &range);
    else
        vkCmdClearColorImage(ve_service_commands(), image, layout, &value->color, 1, &range);
}

/* No copy leads from a buffer to a multisampled image. It is cleared as a whole, and its far
 * corner, which is all of a small one, then gets its texels one by one from a palette of cleared
 * layers. */
static void upload_sampled(VeImage *image) {
    const VeLevel *level = image->contents->levels;
    VkExtent3D whole = {level->blocks.width, level->blocks.height, image->info.arrayLayers};
    VkExtent3D corner = {VE_MIN(whole.width, SAMPLED_SIDE), VE_MIN(whole.height, SAMPLED_SIDE),
                         VE_MIN(whole.depth, SAMPLED_LAYERS)};
    uint32_t texels = corner.width * corner.height * corner.depth;
    VkImage palette =
        make_scratch(image, (VkExtent3D){1, 1, 1}, SAMPLED_DECOYS, image->info.samples);
    if (!palette || memcmp(&corner, &whole, sizeof whole) != 0) {
        VkClearValue value = sampled_decoy(image, level->aspect, 0);
        clear_layer(image->handle, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, ve_whole_image(image),
                    &value);
        ve_image_clear(image, ve_whole_image(image), &value);
    }
    if (!palette)
        return;
    VkClearValue values[SAMPLED_DECOYS];
    for (uint32_t i = 0; i < SAMPLED_DECOYS; i++) {
        values[i] = sampled_decoy(image, level->aspect, i);
        clear_layer(palette, VK_IMAGE_LAYOUT_GENERAL,
                    (VkImageSubresourceRange){VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, i, 1}, &values[i]);
    }
    ve_full_barrier(ve_service_commands());
    VkImageCopy *regions = ve_case_alloc(texels * sizeof *regions);
    for (uint32_t i = 0; i < texels; i++) {
        uint32_t x = whole.width - 1 - i % corner.width;
        uint32_t y = whole.height - 1 - i / corner.width % corner.height;
        uint32_t layer = whole.depth - 1 - i / corner.width / corner.height;
        size_t at = (((size_t)layer * whole.height + y) * whole.width + x) * level->aspect->size;
        uint32_t nth = (x + 3 * y + 2 * layer + x / SAMPLED_DECOYS) % SAMPLED_DECOYS;
        regions[i] = (VkImageCopy){{VK_IMAGE_ASPECT_COLOR_BIT, 0, nth, 1},
                                   {0, 0, 0},
                                   {VK_IMAGE_ASPECT_COLOR_BIT, 0, layer, 1},
                                   {(int32_t)x, (int32_t)y, 0},
                                   {1, 1, 1}};
        ve_encode(level->aspect, &values[nth], image->contents->bytes + at,
                  image->contents->loose + at);
    }
    vkCmdCopyImage(ve_service_commands(), palette, VK_IMAGE_LAYOUT_GENERAL, image->handle,
                   VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, texels, regions);
}

static VkBufferImageCopy region_of(const VeImage *image, const VeLevel *level, VeStage stage) {
    const VeAspect *aspect = level->aspect;
    VeAspect texels = *aspect;
    texels.block_width = texels.block_height = 1;
    return (VkBufferImageCopy){
        .bufferOffset = stage.offset + level->offset,
        .imageSubresource = {aspect->bit, level->number, 0, image->info.arrayLayers},
        .imageExtent = ve_level_blocks(image, &texels, level->number),
    };
}

static void upload_texels(const VeImage *image) {
    const VeContents *contents = image->contents;
    VeStage stage = ve_stage(contents->size);
    memcpy(stage.bytes, contents->bytes, contents->size);
    for (uint32_t i = 0; i < contents->level_count; i++) {
        /* Depth and stencil may share their memory. */
        if (i && !contents->levels[i].number)
            ve_full_barrier(ve_service_commands());
        VkBufferImageCopy region = region_of(image, &contents->levels[i], stage);
        vkCmdCopyBufferToImage(ve_service_commands(), stage.buffer, image->handle,
                               VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &region);
    }
}

void ve_image_upload(VeImage *image) {
    bool movable = is_usable(image) && image->home != VK_IMAGE_LAYOUT_PREINITIALIZED;
    VkImageLayout layout = VK_IMAGE_LAYOUT_UNDEFINED;
    if (movable && can_transfer(image, VK_IMAGE_USAGE_TRANSFER_DST_BIT)) {
        layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
        transition(image->handle, ve_whole_image(image), VK_IMAGE_LAYOUT_UNDEFINED, layout);
        if (is_multisampled(image))
            upload_sampled(image);
        else
            upload_texels(image);
    } else {
        memset(image->contents->loose, 0xff, image->contents->size);
    }
    if (movable)
        transition(image->handle, ve_whole_image(image), layout, image->home);
}

static bool can_copy_from(VkImageLayout layout) {
    return layout == VK_IMAGE_LAYOUT_GENERAL || layout == VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
}

static bool is_initial(VkImageLayout layout) {
    return layout == VK_IMAGE_LAYOUT_UNDEFINED || layout == VK_IMAGE_LAYOUT_PREINITIALIZED;
}

/* Moves some layers of a level into a layout for copies, or back. Without
 * separateDepthStencilLayouts, depth and stencil have one layout and must move together. */
static void lend(const VeImage *image, VkImageSubresourceLayers layers, VkImageLayout from,
                 VkImageLayout to) {
    VkImageAspectFlags aspects = barrier_aspects(image);
    if (image->info.flags & VK_IMAGE_CREATE_DISJOINT_BIT ||
        (aspects == depth_stencil && ve_feature_enabled("separateDepthStencilLayouts")))
        aspects = layers.aspectMask;
    if (from != to)
        transition(image->handle,
                   (VkImageSubresourceRange){aspects, layers.mipLevel, 1, layers.baseArrayLayer,
                                             layers.layerCount},
                   from, to);
}

/* A multisampled image goes through `resolved`. */
static void read_layers(const VeImage *image, VkImageLayout layout, VkImage resolved,
                        VkBuffer buffer, VkBufferImageCopy region) {
    VkCommandBuffer commands = ve_service_commands();
    VkImageLayout readable = can_copy_from(layout) ? layout : VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
    lend(image, region.imageSubresource, layout, readable);
    if (resolved) {
        VkImageResolve all = {.srcSubresource = region.imageSubresource,
                              .dstSubresource = region.imageSubresource,
                              .extent = region.imageExtent};
        vkCmdResolveImage(commands, image->handle, readable, resolved, VK_IMAGE_LAYOUT_GENERAL, 1,
                          &all);
        ve_full_barrier(commands);
        vkCmdCopyImageToBuffer(commands, resolved, VK_IMAGE_LAYOUT_GENERAL, buffer, 1, &region);
    } else {
        vkCmdCopyImageToBuffer(commands, image->handle, readable, buffer, 1, &region);
    }
    lend(image, region.imageSubresource, readable, layout);
}

/* One copy for each run of layers that have the same layout. */
static void read_level(const VeImage *image, VeLevel *level, VkImage resolved) {
    uint32_t layers = image->info.arrayLayers;
    level->actual = ve_case_alloc(layers * sizeof *level->actual);
    for (uint32_t first = 0, end = 0; first < layers; first = end) {
        while (end < layers && level->layouts[end] == level->layouts[first])
            end++;
        if (is_initial(level->layouts[first]))
            continue;
        VeStage stage = ve_stage(level->layer_size * (end - first));
        VkBufferImageCopy region = region_of(image, level, stage);
        region.bufferOffset = stage.offset;
        region.imageSubresource.baseArrayLayer = first;
        region.imageSubresource.layerCount = end - first;
        read_layers(image, level->layouts[first], resolved, stage.buffer, region);
        for (uint32_t layer = first; layer < end; layer++)
            level->actual[layer] = stage.bytes + level->layer_size * (layer - first);
    }
}

void ve_image_read_back(VeImage *image) {
    VeContents *contents = image->contents;
    for (uint32_t i = 0; contents && i < contents->level_count; i++)
        contents->levels[i].actual = NULL;
    if (!contents || !can_transfer(image, VK_IMAGE_USAGE_TRANSFER_SRC_BIT))
        return;
    VkImage resolved = VK_NULL_HANDLE;
    if (is_multisampled(image)) {
        resolved =
            make_scratch(image, image->info.extent, image->info.arrayLayers, VK_SAMPLE_COUNT_1_BIT);
        if (!resolved)
            return;
    }
    for (uint32_t i = 0; i < contents->level_count; i++)
        read_level(image, &contents->levels[i], resolved);
}

static void check_layer(const VeImage *image, const VeLevel *level, uint32_t layer) {
    size_t offset = level->offset + level->layer_size * layer;
    uint32_t size = level->aspect->size;
    uint8_t *bytes = image->contents->bytes + offset, *loose = image->contents->loose + offset;
    if (is_multisampled(image)) {
        loose = ve_case_copy(loose, level->layer_size);
        for (size_t at = 0; at < level->layer_size; at += size) {
            VeTexel texel = {bytes + at, loose + at, size};
            ve_resolve_texel(level->aspect, texel, texel);
        }
    }
    ve_compare(&(VeComparison){.object = &image->object,
                               .subresource = {level->aspect->bit, level->number, layer},
                               .size = level->layer_size,
                               .expected = bytes,
                               .actual = level->actual[layer],
                               .loose = loose});
}

void ve_image_check(VeImage *image) {
    VeContents *contents = image->contents;
    if (!contents)
        return;
    for (uint32_t i = 0; i < contents->level_count; i++) {
        const VeLevel *level = &contents->levels[i];
        for (uint32_t layer = 0; level->actual && layer < image->info.arrayLayers; layer++)
            if (level->actual[layer])
                check_layer(image, level, layer);
    }
    contents->checked = true;
}
