#include "common.h"

#include "formats.h"

static bool has(VkFormat format, VkFormatFeatureFlags features) {
    VkFormatProperties properties;
    vkGetPhysicalDeviceFormatProperties(ve_physical_device(), format, &properties);
    features |= VK_FORMAT_FEATURE_TRANSFER_SRC_BIT | VK_FORMAT_FEATURE_TRANSFER_DST_BIT;
    return (properties.optimalTilingFeatures & features) == features;
}

/* Checks each format on its own, so that a failure names it. */
static void for_each_format(VkFormatFeatureFlags features,
                            void (*test)(VkCommandBuffer, const VeFormat *)) {
    for (VkFormat format = 1; format <= VK_FORMAT_ASTC_12x12_SRGB_BLOCK; format++) {
        if (has(format, features)) {
            test(recording(), ve_format_of(format));
            veFinish(ve_device());
        }
    }
}

static void copy_format(VkCommandBuffer commands, const VeFormat *format) {
    VkImage a = new_image(image_info(format->format)), b = new_image(image_info(format->format));
    VkBuffer buffer = new_buffer(1 << 16);
    for (uint32_t i = 0; i < format->aspect_count; i++) {
        const VeAspect *aspect = &format->aspects[i];
        uint32_t w = aspect->block_width, h = aspect->block_height;
        VkBufferImageCopy region = {
            4 * aspect->size,   30 * w, 25 * h, {aspect->bit, 0, 1, 2}, {(int32_t)w, (int32_t)h, 0},
            {26 - w, 22 - h, 1}};
        vkCmdCopyBufferToImage(commands, buffer, a, GENERAL, 1, &region);
        VkImageCopy copy = {{aspect->bit, 0, 1, 2},
                            {(int32_t)w, 0, 0},
                            {aspect->bit, 0, 0, 2},
                            {0, (int32_t)(2 * h < 22 ? h : 0), 0},
                            {w, h, 1}};
        vkCmdCopyImage(commands, a, GENERAL, b, GENERAL, 1, &copy);
        region = (VkBufferImageCopy){0, 14 * w, 0, {aspect->bit, 1, 0, 3}, {0}, {13, 11, 1}};
        vkCmdCopyImageToBuffer(commands, b, GENERAL, buffer, 1, &region);
    }
}

static void clear_format(VkCommandBuffer commands, const VeFormat *format) {
    VkImageSubresourceRange range = {format->aspect_mask, 1, VK_REMAINING_MIP_LEVELS, 1, 1};
    VeNumeric numeric = format->aspects->channels->numeric;
    VkClearColorValue color = {.float32 = {0.3F, 1, 0.75F, 0}};
    if (numeric == VE_UINT || numeric == VE_SINT)
        color = (VkClearColorValue){.uint32 = {7, 100, 33, 1}};
    if (!format->aspects->channel_count)
        return;
    VkImage image = new_image(image_info(format->format));
    if (format->aspect_mask == COLOR)
        vkCmdClearColorImage(commands, image, GENERAL, &color, 1, &range);
    else
        vkCmdClearDepthStencilImage(commands, image, GENERAL,
                                    &(VkClearDepthStencilValue){0.3F, 0x1a5}, 1, &range);
}

static void blit_format(VkCommandBuffer commands, const VeFormat *format) {
    VkImage a = new_image(image_info(format->format)), b = new_image(image_info(format->format));
    VkImageAspectFlags aspect = format->aspects->bit;
    VkImageBlit regions[] = {
        {{aspect, 0, 1, 2}, {{3, 2, 0}, {10, 7, 1}}, {aspect, 1, 0, 2}, {{8, 1, 0}, {1, 6, 1}}},
        {{aspect, 1, 0, 1}, {{1, 1, 0}, {5, 4, 1}}, {aspect, 0, 2, 1}, {{2, 2, 0}, {10, 11, 1}}}};
    vkCmdBlitImage(commands, a, GENERAL, b, GENERAL, 2, regions, VK_FILTER_NEAREST);
}

static VkImageCreateInfo sampled_info(VkFormat format) {
    VkImageCreateInfo info = image_info(format);
    info.extent = (VkExtent3D){6, 5, 1};
    info.mipLevels = 1;
    info.samples = VK_SAMPLE_COUNT_4_BIT;
    return info;
}

static void resolve_format(VkCommandBuffer commands, const VeFormat *format) {
    VkImageFormatProperties allowed;
    VE_OK(vkGetPhysicalDeviceImageFormatProperties(ve_physical_device(), format->format,
                                                   VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL,
                                                   TRANSFERS, 0, &allowed));
    if (!(allowed.sampleCounts & VK_SAMPLE_COUNT_4_BIT))
        return;
    VkImageResolve region = {{COLOR, 0, 0, 3}, {0, 0, 0}, {COLOR, 0, 0, 3}, {0, 0, 0}, {6, 5, 1}};
    vkCmdResolveImage(commands, new_image(sampled_info(format->format)), GENERAL,
                      new_image(image_info(format->format)), GENERAL, 1, &region);
}

static void copies(void) {
    for_each_format(0, copy_format);
}

static void clears(void) {
    for_each_format(0, clear_format);
}

static void blits(void) {
    for_each_format(VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT, blit_format);
}

static void resolves(void) {
    for_each_format(VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT, resolve_format);
}

static VkImage plain_image(void) {
    return new_image(image_info(VK_FORMAT_R8G8B8A8_UNORM));
}

static void slices_and_layers(void) {
    VkImageCreateInfo info = image_info(VK_FORMAT_R32_UINT);
    info.imageType = VK_IMAGE_TYPE_3D;
    info.extent.depth = 7;
    info.arrayLayers = 1;
    VkImage volume = new_image(info), flat = plain_image();
    VkCommandBuffer commands = recording();
    VkImageCopy copy = {{COLOR, 0, 0, 1}, {1, 2, 4}, {COLOR, 1, 1, 2}, {3, 4, 0}, {5, 6, 2}};
    vkCmdCopyImage(commands, volume, GENERAL, flat, GENERAL, 1, &copy);
    VkBufferImageCopy region = {8, 9, 7, {COLOR, 1, 0, 1}, {1, 1, 1}, {4, 3, 2}};
    vkCmdCopyBufferToImage(commands, new_buffer(1024), volume, GENERAL, 1, &region);
}

static void move(VkCommandBuffer commands, VkImage image, uint32_t layer, VkImageLayout from) {
    VkImageMemoryBarrier barrier = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                    .oldLayout = from,
                                    .newLayout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                                    .image = image,
                                    .subresourceRange = {COLOR, 0, 1, layer, 1}};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT,
                         0, 0, NULL, 0, NULL, 1, &barrier);
}

/* What is written behind the runtime's back into a discarded layer is no fault. */
static void layouts(void) {
    VkCommandBuffer commands = recording();
    VkImage image = plain_image();
    VkClearColorValue color = {.float32 = {1, 0, 1, 0}};
    move(commands, image, 1, GENERAL);
    move(commands, image, 2, VK_IMAGE_LAYOUT_UNDEFINED);
    vkCmdClearColorImage(commands, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, &color, 1,
                         &(VkImageSubresourceRange){COLOR, 0, 1, 1, 1});
    VE_PROC(vkCmdClearColorImage)
    (commands, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, &color, 1,
     &(VkImageSubresourceRange){COLOR, 0, 1, 2, 1});
}

static void one_texel_more(void) {
    VkImage a = plain_image(), b = plain_image();
    VkImageCopy copy = {{COLOR, 0, 0, 1}, {0, 0, 0}, {COLOR, 1, 2, 1}, {12, 10, 0}, {1, 1, 1}};
    VE_PROC(vkCmdCopyImage)(recording(), a, GENERAL, b, GENERAL, 1, &copy);
}

static void other_samples(void) {
    VkImage image = new_image(sampled_info(VK_FORMAT_R8G8B8A8_UNORM));
    VkImageCopy copy = {{COLOR, 0, 0, 1}, {0, 0, 0}, {COLOR, 0, 1, 1}, {2, 3, 0}, {1, 1, 1}};
    VE_PROC(vkCmdCopyImage)(recording(), image, GENERAL, image, GENERAL, 1, &copy);
}

static const VeCase cases[] = {
    CASE("image.valid.copies", copies),
    CASE("image.valid.clears", clears),
    CASE("image.valid.blits", blits),
    CASE("image.valid.resolves", resolves),
    CASE("image.valid.slices_and_layers", slices_and_layers),
    CASE("image.valid.layouts", layouts),
    CASE("image.wrong.one_texel_more", one_texel_more),
    CASE("image.wrong.other_samples", other_samples),
};
GROUP(images_group, cases);
