/* Faults in copies, blits and resolves of images. */
#include "faulty.h"

enum { BLOCK = 4 };

void faulty_CmdCopyBufferToImage(VkCommandBuffer commands, VkBuffer buffer, VkImage image,
                                 VkImageLayout layout, uint32_t count,
                                 const VkBufferImageCopy *regions) {
    VkBufferImageCopy *own = COPY(regions, count);
    IGNORE("upload-row-length-ignored", own->bufferRowLength);
    IGNORE("upload-image-height-ignored", own->bufferImageHeight);
    IGNORE("upload-z-ignored", own->imageOffset.z);
    ALIGN("upload-offset-aligned-16", own->bufferOffset, 16);
    TRUNCATE("upload-row-length-16-bits", own->bufferRowLength, 16);
    SET_IF("upload-layers-tightly-packed", own->imageSubresource.layerCount > 1,
           own->bufferImageHeight, 0);
    if (is_compressed(image) && own->imageExtent.width > BLOCK)
        ALIGN("upload-partial-block-dropped", own->imageExtent.width, BLOCK);
    TRUNCATE("upload-level-3-bits", own->imageSubresource.mipLevel, 3);
    TRUNCATE("upload-x-12-bits", own->imageOffset.x, 12);
    SET_IF("upload-compressed-slices-tightly-packed", is_compressed(image), own->bufferImageHeight,
           0);
    real.CmdCopyBufferToImage(commands, buffer, image, layout, count, own);
}

void faulty_CmdCopyBufferToImage2(VkCommandBuffer commands, const VkCopyBufferToImageInfo2 *info) {
    VkCopyBufferToImageInfo2 own = *info;
    VkBufferImageCopy2 *regions = COPY(own.pRegions, own.regionCount);
    own.pRegions = regions;
    SET_IF("upload2-compressed-row-length-ignored", is_compressed(own.dstImage),
           regions->bufferRowLength, 0);
    TRUNCATE("upload2-layer-8-bits", regions->imageSubresource.baseArrayLayer, 8);
    real.CmdCopyBufferToImage2(commands, &own);
}

void faulty_CmdCopyImageToBuffer(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                                 VkBuffer buffer, uint32_t count,
                                 const VkBufferImageCopy *regions) {
    VkBufferImageCopy *own = COPY(regions, count);
    IGNORE("download-x-ignored", own->imageOffset.x);
    if (own->bufferRowLength) {
        IGNORE("download-layer-ignored", own->imageSubresource.baseArrayLayer);
        for (uint32_t i = 1; i < count; i++)
            SET("download-first-row-length-for-all", own[i].bufferRowLength, own->bufferRowLength);
    }
    SET_IF("download-z-lost-past-level-0", own->imageSubresource.mipLevel, own->imageOffset.z, 0);
    TRUNCATE("download-image-height-16-bits", own->bufferImageHeight, 16);
    if (is_compressed(image))
        TRUNCATE("download-compressed-y-8-bits", own->imageOffset.y, 8);
    real.CmdCopyImageToBuffer(commands, image, layout, buffer, count, own);
}

void faulty_CmdCopyImageToBuffer2(VkCommandBuffer commands, const VkCopyImageToBufferInfo2 *info) {
    VkCopyImageToBufferInfo2 own = *info;
    VkBufferImageCopy2 *regions = COPY(own.pRegions, own.regionCount);
    own.pRegions = regions;
    SET_IF("download2-height-needs-row-length", !regions->bufferRowLength,
           regions->bufferImageHeight, 0);
    if (regions->imageSubresource.aspectMask == VK_IMAGE_ASPECT_STENCIL_BIT)
        IGNORE("download2-stencil-offset-ignored", regions->bufferOffset);
    TRUNCATE("download2-offset-24-bits", regions->bufferOffset, 24);
    if (is_compressed(own.srcImage) && regions->imageExtent.height > BLOCK)
        ALIGN("download2-partial-row-dropped", regions->imageExtent.height, BLOCK);
    real.CmdCopyImageToBuffer2(commands, &own);
}

static bool is_whole_width_and_height(VkImage image, uint32_t level, VkExtent3D extent) {
    VkExtent3D whole = image_info(image).extent;
    return extent.width == whole.width >> level && extent.height == whole.height >> level;
}

void faulty_CmdCopyImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout,
                         VkImage to, VkImageLayout to_layout, uint32_t count,
                         const VkImageCopy *regions) {
    VkImageCopy *own = COPY(regions, count);
    IGNORE("image-copy-source-level-ignored", own->srcSubresource.mipLevel);
    if (WHEN("image-copy-one-layer", own->srcSubresource.layerCount > 1))
        own->srcSubresource.layerCount = own->dstSubresource.layerCount = 1;
    SET("image-copy-one-slice", own->extent.depth, 1);
    SET_IF("image-copy-whole-level-to-origin",
           is_whole_width_and_height(from, own->srcSubresource.mipLevel, own->extent),
           own->dstOffset.x, 0);
    SET_IF("image-copy-from-compressed-offset-in-blocks", is_compressed(from) && !is_compressed(to),
           own->dstOffset.x, own->dstOffset.x / BLOCK);
    TRUNCATE("image-copy-z-8-bits", own->srcOffset.z, 8);
    own->extent.width -= WHEN("image-copy-to-width-limit-short",
                              own->dstOffset.x + own->extent.width == limits.maxImageDimension2D);
    SET_IF("image-copy-within-image-one-level", from == to, own->srcSubresource.mipLevel,
           own->dstSubresource.mipLevel);
    real.CmdCopyImage(commands, from, from_layout, to, to_layout, count, own);
}

void faulty_CmdCopyImage2(VkCommandBuffer commands, const VkCopyImageInfo2 *info) {
    VkCopyImageInfo2 own = *info;
    VkImageCopy2 *regions = COPY(own.pRegions, own.regionCount);
    own.pRegions = regions;
    SET_IF("image-copy2-layers-to-slices-from-0",
           image_info(own.srcImage).imageType == VK_IMAGE_TYPE_2D, regions->dstOffset.z, 0);
    SET("image-copy2-source-level-for-both", regions->dstSubresource.mipLevel,
        regions->srcSubresource.mipLevel);
    AT_MOST("image-copy2-first-4-regions-only", own.regionCount, 4);
    real.CmdCopyImage2(commands, &own);
}

static void sort_pair(int32_t *low, int32_t *high) {
    int32_t first = *low;
    *low = first < *high ? first : *high;
    *high = first < *high ? *high : first;
}

void faulty_CmdBlitImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout,
                         VkImage to, VkImageLayout to_layout, uint32_t count,
                         const VkImageBlit *regions, VkFilter filter) {
    VkImageBlit *own = COPY(regions, count);
    VkOffset3D *source = own->srcOffsets, *target = own->dstOffsets;
    IGNORE("blit-target-layer-ignored", own->dstSubresource.baseArrayLayer);
    if (planted("blit-one-column-short")) {
        source[1].x--;
        target[1].x--;
    }
    if (WHEN("blit-mirror-in-y-ignored", source[0].y > source[1].y || target[0].y > target[1].y)) {
        sort_pair(&source[0].y, &source[1].y);
        sort_pair(&target[0].y, &target[1].y);
    }
    if (WHEN("blit-mirror-in-z-ignored", source[0].z > source[1].z + 1))
        sort_pair(&source[0].z, &source[1].z);
    if (WHEN("blit-linear-one-layer",
             filter == VK_FILTER_LINEAR && own->srcSubresource.layerCount > 1))
        own->srcSubresource.layerCount = own->dstSubresource.layerCount = 1;
    real.CmdBlitImage(commands, from, from_layout, to, to_layout, count, own, filter);
}

void faulty_CmdBlitImage2(VkCommandBuffer commands, const VkBlitImageInfo2 *info) {
    VkBlitImageInfo2 own = *info;
    VkImageBlit2 *regions = COPY(own.pRegions, own.regionCount);
    VkOffset3D *source = regions->srcOffsets;
    own.pRegions = regions;
    if (WHEN("blit2-source-z-ignored", source[0].z > 0 && source[1].z > source[0].z)) {
        source[1].z -= source[0].z;
        source[0].z = 0;
    }
    for (uint32_t i = 1; i < own.regionCount; i++)
        SET("blit2-first-level-for-all", regions[i].srcSubresource.mipLevel,
            regions->srcSubresource.mipLevel);
    real.CmdBlitImage2(commands, &own);
}

void faulty_CmdResolveImage(VkCommandBuffer commands, VkImage from, VkImageLayout from_layout,
                            VkImage to, VkImageLayout to_layout, uint32_t count,
                            const VkImageResolve *regions) {
    VkImageResolve *own = COPY(regions, count);
    SET("resolve-source-y-for-both", own->dstOffset.y, own->srcOffset.y);
    IGNORE("resolve-target-level-ignored", own->dstSubresource.mipLevel);
    real.CmdResolveImage(commands, from, from_layout, to, to_layout, count, own);
}

void faulty_CmdResolveImage2(VkCommandBuffer commands, const VkResolveImageInfo2 *info) {
    VkResolveImageInfo2 own = *info;
    VkImageResolve2 *regions = COPY(own.pRegions, own.regionCount);
    own.pRegions = regions;
    if (WHEN("resolve2-one-layer", regions->srcSubresource.layerCount > 1))
        regions->srcSubresource.layerCount = regions->dstSubresource.layerCount = 1;
    TRUNCATE("resolve2-source-x-8-bits", regions->srcOffset.x, 8);
    real.CmdResolveImage2(commands, &own);
}
