/* The references of the commands that copy to and from images. */
#include "transfer.h"

#include "contents.h"

#include <string.h>

VeTransfer *ve_defer_transfer(VeCommands *commands, VeAction *action, VeTransfer transfer,
                              const void *regions, size_t size, size_t stride) {
    transfer.regions = ve_case_alloc(transfer.count * size);
    for (size_t i = 0; i < transfer.count; i++)
        memcpy((char *)transfer.regions + i * size, (const char *)regions + i * stride, size);
    VeTransfer *deferred = ve_defer(commands, action, sizeof transfer);
    *deferred = transfer;
    ve_access(commands, transfer.from, VE_READ);
    ve_access(commands, transfer.to, VE_WRITE);
    ve_order_command(commands);
    ve_may_count(commands);
    return deferred;
}

VeWrites ve_writes(VeImage *image, uint32_t region_count) {
    ve_image_touch(image);
    if (region_count < 2 || !image || !image->contents)
        return (VeWrites){0};
    return (VeWrites){image->contents->bytes, ve_case_alloc(image->contents->size)};
}

/* Without `bytes` the texel becomes undefined. */
void ve_write_texel(const VeWrites *writes, VeTexel to, const uint8_t *bytes,
                    const uint8_t *loose) {
    if (!to.bytes)
        return;
    uint8_t *written = writes->written ? &writes->written[to.bytes - writes->base] : NULL;
    if (!bytes ||
        (written && *written &&
         (memcmp(to.bytes, bytes, to.size) != 0 || memcmp(to.loose, loose, to.size) != 0))) {
        memset(to.loose, 0xff, to.size);
    } else {
        memmove(to.bytes, bytes, to.size);
        memmove(to.loose, loose, to.size);
    }
    if (written)
        *written = 1;
}

static uint32_t blocks_in(uint32_t texels, uint32_t block) {
    return texels / block + (texels % block != 0);
}

/* One aspect of a region of an image, in blocks. Slices are layers or depth. */
typedef struct Box {
    VeImage *image;
    const VeAspect *aspect; /* NULL if the runtime does not know the format */
    VkImageSubresourceLayers in;
    VkOffset3D corner;
    uint32_t width, height, slices;
} Box;

static Box box_of(VeImage *image, VkImageSubresourceLayers in, VkOffset3D offset,
                  VkExtent3D extent) {
    Box box = {.image = image, .in = in};
    box.aspect = image ? ve_aspect(image->format, in.aspectMask) : NULL;
    if (!box.aspect)
        return box;
    box.corner = (VkOffset3D){offset.x / (int32_t)box.aspect->block_width,
                              offset.y / (int32_t)box.aspect->block_height, offset.z};
    box.width = blocks_in(extent.width, box.aspect->block_width);
    box.height = blocks_in(extent.height, box.aspect->block_height);
    box.slices =
        image->info.imageType == VK_IMAGE_TYPE_3D ? extent.depth : ve_layer_count(image, in);
    return box;
}

static VeTexel texel_in(const Box *box, uint32_t x, uint32_t y, uint32_t slice) {
    return ve_texel(
        box->image, box->in.aspectMask, box->in.mipLevel, box->in.baseArrayLayer + slice,
        (VkOffset3D){box->corner.x + (int32_t)x, box->corner.y + (int32_t)y, box->corner.z});
}

/* A format that the runtime does not know leaves the extent of a write unknown too. */
static void forget_image(VeImage *image) {
    ve_image_clear(
        image,
        (VkImageSubresourceRange){~0U, 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS},
        NULL);
}

static void copy_box(const VeWrites *writes, const Box *from, const Box *to) {
    if (!from->aspect || !to->aspect || from->aspect->size != to->aspect->size) {
        forget_image(to->image);
        return;
    }
    for (uint32_t slice = 0; slice < from->slices; slice++) {
        for (uint32_t y = 0; y < from->height; y++) {
            for (uint32_t x = 0; x < from->width; x++) {
                VeTexel source = texel_in(from, x, y, slice), target = texel_in(to, x, y, slice);
                ve_write_texel(writes, target, source.bytes, source.loose);
                if (target.bytes)
                    ve_loosen_padding(to->aspect, target.loose);
            }
        }
    }
}

static void replay_image_copy(VeReplay *replay, void *data) {
    (void)replay;
    const VeTransfer *copy = data;
    VeWrites writes = ve_writes(copy->to, copy->count);
    for (uint32_t i = 0; i < copy->count; i++) {
        VkImageCopy region = ((const VkImageCopy *)copy->regions)[i];
        /* Depth and stencil may go in one region. */
        VkImageAspectFlags aspects = region.srcSubresource.aspectMask;
        bool several = aspects & (aspects - 1);
        for (; aspects; aspects &= aspects - 1) {
            if (several)
                region.srcSubresource.aspectMask = region.dstSubresource.aspectMask =
                    aspects & ~(aspects - 1);
            Box from = box_of(copy->from, region.srcSubresource, region.srcOffset, region.extent);
            Box to = box_of(copy->to, region.dstSubresource, region.dstOffset, region.extent);
            copy_box(&writes, &from, &to);
        }
    }
}

void ve_vkCmdCopyImage(VkCommandBuffer handle, VkImage srcImage, VkImageLayout srcImageLayout,
                       VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount,
                       const VkImageCopy *pRegions) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_image_copy,
                          (VeTransfer){.from = VE_FIND(IMAGE, srcImage),
                                       .to = VE_FIND(IMAGE, dstImage),
                                       .count = regionCount},
                          pRegions, sizeof *pRegions, sizeof *pRegions);
    vkCmdCopyImage(handle, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount,
                   pRegions);
}

void ve_vkCmdCopyImage2(VkCommandBuffer handle, const VkCopyImageInfo2 *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_image_copy,
                          (VeTransfer){.from = VE_FIND(IMAGE, info->srcImage),
                                       .to = VE_FIND(IMAGE, info->dstImage),
                                       .count = info->regionCount},
                          &info->pRegions->srcSubresource, sizeof(VkImageCopy),
                          sizeof *info->pRegions);
    VE_PROMOTED(vkCmdCopyImage2, 3, KHR)(handle, info);
}

/* The rows of a region of a copy between a buffer and an image. */
typedef struct Rows {
    Box box;
    size_t count, size; /* `size` bytes each */
    VkDeviceSize start, row_pitch, slice_pitch;
    uint8_t *bytes, *loose; /* room for one row */
} Rows;

static Rows rows_of(VeImage *image, const VeTransfer *copy, uint32_t index) {
    const VkBufferImageCopy *region = (const VkBufferImageCopy *)copy->regions + index;
    Rows rows = {
        .box = box_of(image, region->imageSubresource, region->imageOffset, region->imageExtent)};
    const VeAspect *aspect = rows.box.aspect;
    if (!aspect)
        return rows;
    uint32_t width = blocks_in(region->bufferRowLength, aspect->block_width);
    uint32_t height = blocks_in(region->bufferImageHeight, aspect->block_height);
    rows.count = (size_t)rows.box.height * rows.box.slices;
    rows.size = (size_t)rows.box.width * aspect->size;
    rows.start = region->bufferOffset;
    rows.row_pitch = (VkDeviceSize)(width ? width : rows.box.width) * aspect->size;
    rows.slice_pitch = rows.row_pitch * (height ? height : rows.box.height);
    rows.bytes = ve_case_alloc(rows.size);
    rows.loose = ve_case_alloc(rows.size);
    return rows;
}

static VkDeviceSize row_offset(const Rows *rows, size_t row) {
    return rows->start + row / rows->box.height * rows->slice_pitch +
           row % rows->box.height * rows->row_pitch;
}

static VeTexel row_texel(const Rows *rows, size_t row, size_t at) {
    return texel_in(&rows->box, (uint32_t)(at / rows->box.aspect->size),
                    (uint32_t)(row % rows->box.height), (uint32_t)(row / rows->box.height));
}

static bool is_float_depth(const VeAspect *aspect) {
    return aspect && aspect->bit == VK_IMAGE_ASPECT_DEPTH_BIT &&
           aspect->channels[0].numeric == VE_SFLOAT;
}

static bool is_tame(const VeAspect *aspect, const uint8_t *bytes) {
    uint8_t tamed[VE_MAX_TEXEL];
    memcpy(tamed, bytes, aspect->size);
    ve_tame(aspect, tamed);
    return memcmp(tamed, bytes, aspect->size) == 0;
}

static void replay_to_image(VeReplay *replay, void *data) {
    (void)replay;
    const VeTransfer *copy = data;
    VeWrites writes = ve_writes(copy->to, copy->count);
    for (uint32_t i = 0; i < copy->count; i++) {
        Rows rows = rows_of(copy->to, copy, i);
        const VeAspect *aspect = rows.box.aspect;
        for (size_t row = 0; row < rows.count; row++) {
            ve_buffer_get(copy->from, row_offset(&rows, row), rows.size, rows.bytes, rows.loose);
            for (size_t at = 0; at < rows.size; at += aspect->size) {
                ve_loosen_padding(aspect, rows.loose + at);
                bool wild = is_float_depth(aspect) && !is_tame(aspect, rows.bytes + at);
                ve_write_texel(&writes, row_texel(&rows, row, at), wild ? NULL : rows.bytes + at,
                               rows.loose + at);
            }
        }
    }
}

/* Depth outside [0, 1] must not be copied to an image, so such decoys are replaced. */
static void tame_depth_source(const VeTransfer *copy) {
    const VeBuffer *buffer = copy->from;
    const VeImage *image = copy->to;
    if (!buffer || !image || !is_float_depth(ve_aspect(image->format, VK_IMAGE_ASPECT_DEPTH_BIT)))
        return;
    for (uint32_t i = 0; i < copy->count; i++) {
        Rows rows = rows_of(copy->to, copy, i);
        for (size_t row = 0; is_float_depth(rows.box.aspect) && row < rows.count; row++) {
            ve_buffer_get(copy->from, row_offset(&rows, row), rows.size, rows.bytes, rows.loose);
            for (size_t at = 0; at < rows.size; at += rows.box.aspect->size)
                ve_tame(rows.box.aspect, rows.bytes + at);
            veStore(buffer->object.device, buffer->handle, row_offset(&rows, row), rows.size,
                    rows.bytes);
        }
    }
}

void ve_vkCmdCopyBufferToImage(VkCommandBuffer handle, VkBuffer srcBuffer, VkImage dstImage,
                               VkImageLayout dstImageLayout, uint32_t regionCount,
                               const VkBufferImageCopy *pRegions) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        tame_depth_source(ve_defer_transfer(commands, replay_to_image,
                                            (VeTransfer){.from = VE_FIND(BUFFER, srcBuffer),
                                                         .to = VE_FIND(IMAGE, dstImage),
                                                         .count = regionCount},
                                            pRegions, sizeof *pRegions, sizeof *pRegions));
    vkCmdCopyBufferToImage(handle, srcBuffer, dstImage, dstImageLayout, regionCount, pRegions);
}

void ve_vkCmdCopyBufferToImage2(VkCommandBuffer handle, const VkCopyBufferToImageInfo2 *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        tame_depth_source(ve_defer_transfer(commands, replay_to_image,
                                            (VeTransfer){.from = VE_FIND(BUFFER, info->srcBuffer),
                                                         .to = VE_FIND(IMAGE, info->dstImage),
                                                         .count = info->regionCount},
                                            &info->pRegions->bufferOffset,
                                            sizeof(VkBufferImageCopy), sizeof *info->pRegions));
    VE_PROMOTED(vkCmdCopyBufferToImage2, 3, KHR)(handle, info);
}

/* Bytes that an earlier region of the same command has written too are undefined. */
static void loosen_overlaps(const Rows *regions, uint32_t index, size_t row) {
    const Rows *rows = &regions[index];
    VkDeviceSize start = row_offset(rows, row), end = start + rows->size;
    for (const Rows *earlier = regions; earlier < rows; earlier++) {
        if (!earlier->count || earlier->start >= end ||
            row_offset(earlier, earlier->count - 1) + earlier->size <= start)
            continue;
        for (size_t other = 0; other < earlier->count; other++) {
            VkDeviceSize from = VE_MAX(row_offset(earlier, other), start);
            VkDeviceSize to = VE_MIN(row_offset(earlier, other) + earlier->size, end);
            if (from < to)
                memset(rows->loose + (from - start), 0xff, (size_t)(to - from));
        }
    }
}

static void replay_to_buffer(VeReplay *replay, void *data) {
    (void)replay;
    const VeTransfer *copy = data;
    Rows *regions = ve_case_alloc(copy->count * sizeof *regions);
    for (uint32_t i = 0; i < copy->count; i++) {
        Rows *rows = &regions[i];
        *rows = rows_of(copy->from, copy, i);
        if (!rows->box.aspect)
            ve_buffer_forget(copy->to, 0, VK_WHOLE_SIZE);
        for (size_t row = 0; row < rows->count; row++) {
            VeTexel first = row_texel(rows, row, 0);
            if (!first.bytes) {
                ve_buffer_forget(copy->to, row_offset(rows, row), rows->size);
                continue;
            }
            memcpy(rows->loose, first.loose, rows->size);
            loosen_overlaps(regions, i, row);
            ve_buffer_put(copy->to, row_offset(rows, row), rows->size, first.bytes, rows->loose);
        }
    }
}

void ve_vkCmdCopyImageToBuffer(VkCommandBuffer handle, VkImage srcImage,
                               VkImageLayout srcImageLayout, VkBuffer dstBuffer,
                               uint32_t regionCount, const VkBufferImageCopy *pRegions) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_to_buffer,
                          (VeTransfer){.from = VE_FIND(IMAGE, srcImage),
                                       .to = VE_FIND(BUFFER, dstBuffer),
                                       .count = regionCount},
                          pRegions, sizeof *pRegions, sizeof *pRegions);
    vkCmdCopyImageToBuffer(handle, srcImage, srcImageLayout, dstBuffer, regionCount, pRegions);
}

void ve_vkCmdCopyImageToBuffer2(VkCommandBuffer handle, const VkCopyImageToBufferInfo2 *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_to_buffer,
                          (VeTransfer){.from = VE_FIND(IMAGE, info->srcImage),
                                       .to = VE_FIND(BUFFER, info->dstBuffer),
                                       .count = info->regionCount},
                          &info->pRegions->bufferOffset, sizeof(VkBufferImageCopy),
                          sizeof *info->pRegions);
    VE_PROMOTED(vkCmdCopyImageToBuffer2, 3, KHR)(handle, info);
}
