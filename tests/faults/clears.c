/* Faults in clears. */
#include "faulty.h"

void faulty_CmdClearColorImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                               const VkClearColorValue *color, uint32_t count,
                               const VkImageSubresourceRange *ranges) {
    enum { FLOAT_BITS = 24 };
    VkImageSubresourceRange *own = COPY(ranges, count);
    VkClearColorValue value = *color;
    VkImageCreateInfo info = image_info(image);
    SET_IF("clear-remaining-levels-as-one", own->levelCount == VK_REMAINING_MIP_LEVELS,
           own->levelCount, 1);
    SET_IF("clear-remaining-layers-short",
           own->layerCount == VK_REMAINING_ARRAY_LAYERS && own->baseArrayLayer, own->layerCount,
           info.arrayLayers - own->baseArrayLayer - 1);
    IGNORE("clear-base-layer-ignored", own->baseArrayLayer);
    AT_MOST("clear-first-range-only", count, 1);
    if (info.format == VK_FORMAT_R32_UINT || info.format == VK_FORMAT_R32G32B32A32_UINT)
        SET_IF("clear-integer-through-float", value.uint32[0] >> FLOAT_BITS, value.uint32[0],
               value.uint32[0] & ~1U);
    if (info.format == VK_FORMAT_R32_SFLOAT || info.format == VK_FORMAT_R16G16B16A16_SFLOAT ||
        info.format == VK_FORMAT_R32G32B32A32_SFLOAT)
        SET_IF("clear-negative-float-as-zero", value.float32[0] < 0, value.float32[0], 0);
    if (own->layerCount != VK_REMAINING_ARRAY_LAYERS)
        TRUNCATE("clear-layer-count-8-bits", own->layerCount, 8);
    SET_IF("clear-volume-one-level", info.imageType == VK_IMAGE_TYPE_3D, own->levelCount, 1);
    real.CmdClearColorImage(commands, image, layout, &value, count, own);
}

void faulty_CmdClearDepthStencilImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                                      const VkClearDepthStencilValue *value, uint32_t count,
                                      const VkImageSubresourceRange *ranges) {
    VkClearDepthStencilValue own = *value;
    VkImageSubresourceRange *own_ranges = COPY(ranges, count);
    IGNORE("clear-stencil-ignored", own.stencil);
    for (uint32_t i = 1; i < count; i++)
        SET("clear-first-aspects-for-all", own_ranges[i].aspectMask, ranges->aspectMask);
    TRUNCATE("clear-stencil-7-bits", own.stencil, 7);
    SET_IF("clear-both-aspects-as-depth", ranges->aspectMask & VK_IMAGE_ASPECT_DEPTH_BIT,
           own_ranges->aspectMask, VK_IMAGE_ASPECT_DEPTH_BIT);
    real.CmdClearDepthStencilImage(commands, image, layout, &own, count, own_ranges);
}

void faulty_CmdClearAttachments(VkCommandBuffer commands, uint32_t count,
                                const VkClearAttachment *attachments, uint32_t rect_count,
                                const VkClearRect *rects) {
    VkClearRect *own = COPY(rects, rect_count);
    VkClearAttachment *own_attachments = COPY(attachments, count);
    IGNORE("clear-rectangle-y-ignored", own->rect.offset.y);
    IGNORE("clear-rectangle-layer-ignored", own->baseArrayLayer);
    SET_IF("clear-several-attachments-first-rectangle-only", count > 1, rect_count, 1);
    if (attachments->aspectMask == VK_IMAGE_ASPECT_COLOR_BIT)
        IGNORE("clear-attachment-index-ignored", own_attachments->colorAttachment);
    TRUNCATE("clear-rectangle-height-8-bits", own->rect.extent.height, 8);
    real.CmdClearAttachments(commands, count, own_attachments, rect_count, own);
}

void faulty_CmdBeginRenderPass(VkCommandBuffer commands, const VkRenderPassBeginInfo *info,
                               VkSubpassContents contents) {
    VkRenderPassBeginInfo own = *info;
    VkClearValue *values = own.pClearValues ? COPY(own.pClearValues, own.clearValueCount) : NULL;
    if (WHEN("pass-first-clear-value-for-all", values && own.clearValueCount > 1))
        values[1] = values[0];
    own.pClearValues = values;
    ALIGN("pass-area-aligned-2", own.renderArea.offset.x, 2);
    real.CmdBeginRenderPass(commands, &own, contents);
}
