/* Faults in fills, copies, clears and queries. */
#include "faulty.h"

void faulty_CmdFillBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                          VkDeviceSize size, uint32_t data) {
    if (size != VK_WHOLE_SIZE) {
        size += planted("fill-past-the-end") && offset + size == size_of(buffer) ? 4 : 0;
        TRUNCATE("fill-size-16-bits", size, 16);
    } else if (planted("fill-whole-size-rounded-up")) {
        size = (size_of(buffer) - offset + 3) / 4 * 4;
    }
    ALIGN("fill-offset-aligned-8", offset, 8);
    TRUNCATE("fill-data-31-bits", data, 31);
    real.CmdFillBuffer(commands, buffer, offset, size, data);
}

void faulty_CmdUpdateBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                            VkDeviceSize size, const void *data) {
    TRUNCATE("update-size-16-bits", size, 16);
    TRUNCATE("update-offset-24-bits", offset, 24);
    real.CmdUpdateBuffer(commands, buffer, offset, size, data);
}

void faulty_CmdCopyBuffer(VkCommandBuffer commands, VkBuffer from, VkBuffer to, uint32_t count,
                          const VkBufferCopy *regions) {
    VkBufferCopy *own = copy_of(regions, count * sizeof *regions);
    own->size -= planted("copy-exact-fit-short") && own->srcOffset + own->size == size_of(from);
    own->size = WITH("copy-size-rounded-up", (own->size + 3) / 4 * 4, own->size);
    ALIGN("copy-source-aligned-4", own->srcOffset, 4);
    TRUNCATE("copy-size-24-bits", own->size, 24);
    real.CmdCopyBuffer(commands, from, to, WITH("copy-first-region-only", 1, count), own);
}

void faulty_CmdCopyBufferToImage(VkCommandBuffer commands, VkBuffer buffer, VkImage image,
                                 VkImageLayout layout, uint32_t count,
                                 const VkBufferImageCopy *regions) {
    VkBufferImageCopy *own = copy_of(regions, count * sizeof *regions);
    IGNORE("upload-row-length-ignored", own->bufferRowLength);
    IGNORE("upload-image-height-ignored", own->bufferImageHeight);
    IGNORE("upload-z-ignored", own->imageOffset.z);
    ALIGN("upload-offset-aligned-16", own->bufferOffset, 16);
    TRUNCATE("upload-row-length-16-bits", own->bufferRowLength, 16);
    real.CmdCopyBufferToImage(commands, buffer, image, layout, count, own);
}

void faulty_CmdCopyImageToBuffer(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                                 VkBuffer buffer, uint32_t count,
                                 const VkBufferImageCopy *regions) {
    VkBufferImageCopy *own = copy_of(regions, count * sizeof *regions);
    IGNORE("download-x-ignored", own->imageOffset.x);
    if (own->bufferRowLength)
        IGNORE("download-layer-ignored", own->imageSubresource.baseArrayLayer);
    real.CmdCopyImageToBuffer(commands, image, layout, buffer, count, own);
}

void faulty_CmdCopyImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout,
                         VkImage to, VkImageLayout to_layout, uint32_t count,
                         const VkImageCopy *regions) {
    VkImageCopy *own = copy_of(regions, count * sizeof *regions);
    IGNORE("image-copy-source-level-ignored", own->srcSubresource.mipLevel);
    if (planted("image-copy-one-layer"))
        own->srcSubresource.layerCount = own->dstSubresource.layerCount = 1;
    own->extent.depth = WITH("image-copy-one-slice", 1, own->extent.depth);
    real.CmdCopyImage(commands, from, from_layout, to, to_layout, count, own);
}

void faulty_CmdBlitImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout,
                         VkImage to, VkImageLayout to_layout, uint32_t count,
                         const VkImageBlit *regions, VkFilter filter) {
    VkImageBlit *own = copy_of(regions, count * sizeof *regions);
    IGNORE("blit-target-layer-ignored", own->dstSubresource.baseArrayLayer);
    if (planted("blit-one-column-short")) {
        own->srcOffsets[1].x--;
        own->dstOffsets[1].x--;
    }
    real.CmdBlitImage(commands, from, from_layout, to, to_layout, count, own, filter);
}

void faulty_CmdClearColorImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                               const VkClearColorValue *color, uint32_t count,
                               const VkImageSubresourceRange *ranges) {
    VkImageSubresourceRange *own = copy_of(ranges, count * sizeof *ranges);
    if (planted("clear-remaining-levels-as-one") && own->levelCount == VK_REMAINING_MIP_LEVELS)
        own->levelCount = 1;
    IGNORE("clear-base-layer-ignored", own->baseArrayLayer);
    real.CmdClearColorImage(commands, image, layout, color,
                            WITH("clear-first-range-only", 1, count), own);
}

void faulty_CmdClearDepthStencilImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                                      const VkClearDepthStencilValue *value, uint32_t count,
                                      const VkImageSubresourceRange *ranges) {
    VkClearDepthStencilValue own = *value;
    IGNORE("clear-stencil-ignored", own.stencil);
    real.CmdClearDepthStencilImage(commands, image, layout, &own, count, ranges);
}

void faulty_CmdClearAttachments(VkCommandBuffer commands, uint32_t count,
                                const VkClearAttachment *attachments, uint32_t rect_count,
                                const VkClearRect *rects) {
    VkClearRect *own = copy_of(rects, rect_count * sizeof *rects);
    IGNORE("clear-rectangle-y-ignored", own->rect.offset.y);
    real.CmdClearAttachments(commands, count, attachments, rect_count, own);
}

void faulty_CmdCopyQueryPoolResults(VkCommandBuffer commands, VkQueryPool pool, uint32_t first,
                                    uint32_t count, VkBuffer buffer, VkDeviceSize offset,
                                    VkDeviceSize stride, VkQueryResultFlags flags) {
    IGNORE("query-copy-first-ignored", first);
    TRUNCATE("query-copy-stride-8-bits", stride, 8);
    ALIGN("query-copy-offset-aligned-8", offset, 8);
    flags &= WITH("query-copy-availability-dropped",
                  ~(VkFlags)VK_QUERY_RESULT_WITH_AVAILABILITY_BIT, ~0U);
    real.CmdCopyQueryPoolResults(commands, pool, first, count, buffer, offset, stride, flags);
}

VkResult faulty_GetQueryPoolResults(VkDevice device, VkQueryPool pool, uint32_t first,
                                    uint32_t count, size_t size, void *data, VkDeviceSize stride,
                                    VkQueryResultFlags flags) {
    count -= planted("query-get-last-dropped") && count > 1;
    flags &= WITH("query-get-32-bits-only", ~(VkFlags)VK_QUERY_RESULT_64_BIT, ~0U);
    return real.GetQueryPoolResults(device, pool, first, count, size, data, stride, flags);
}

void faulty_CmdResetQueryPool(VkCommandBuffer commands, VkQueryPool pool, uint32_t first,
                              uint32_t count) {
    count -= planted("query-reset-short") && count > 1;
    real.CmdResetQueryPool(commands, pool, first, count);
}
