/* The references of the commands that compute texels: clears, blits and resolves. */
#include "transfer.h"

#include <string.h>

typedef struct Clear {
    VeImage *image;
    VkClearValue value;
    VkImageSubresourceRange range;
} Clear;

static void replay_clear(VeReplay *replay, void *data) {
    (void)replay;
    const Clear *clear = data;
    ve_image_clear(clear->image, clear->range, &clear->value);
}

static void record_clear(VeCommands *commands, VkImage handle, VkClearValue value, uint32_t count,
                         const VkImageSubresourceRange *ranges) {
    VeImage *image = VE_FIND(IMAGE, handle);
    for (uint32_t i = 0; i < count; i++)
        *(Clear *)ve_defer(commands, replay_clear, sizeof(Clear)) =
            (Clear){image, value, ranges[i]};
    ve_access(commands, (VeObject *)image, VE_WRITE);
    ve_order_command(commands);
    ve_may_count(commands);
}

void ve_vkCmdClearColorImage(VkCommandBuffer handle, VkImage image, VkImageLayout imageLayout,
                             const VkClearColorValue *pColor, uint32_t rangeCount,
                             const VkImageSubresourceRange *pRanges) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        record_clear(commands, image, (VkClearValue){.color = *pColor}, rangeCount, pRanges);
    vkCmdClearColorImage(handle, image, imageLayout, pColor, rangeCount, pRanges);
}

void ve_vkCmdClearDepthStencilImage(VkCommandBuffer handle, VkImage image,
                                    VkImageLayout imageLayout,
                                    const VkClearDepthStencilValue *pDepthStencil,
                                    uint32_t rangeCount, const VkImageSubresourceRange *pRanges) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        record_clear(commands, image, (VkClearValue){.depthStencil = *pDepthStencil}, rangeCount,
                     pRanges);
    vkCmdClearDepthStencilImage(handle, image, imageLayout, pDepthStencil, rangeCount, pRanges);
}

/* One axis of a blit. Either pair of bounds may be reversed. */
typedef struct Axis {
    int64_t from[2], to[2];
} Axis;

/* The source texel under the centre of target texel `at`, or -1 if that is too close to the border
 * between two for every device to agree. */
static int32_t source_of(const Axis *axis, int32_t at) {
    int64_t span = 2 * (axis->to[1] - axis->to[0]);
    int64_t place =
        (2 * (at - axis->to[0]) + 1) * (axis->from[1] - axis->from[0]) + axis->from[0] * span;
    if (span < 0) {
        span = -span;
        place = -place;
    }
    int64_t sixteenths = place % span * 16 / span;
    return sixteenths == 0 || sixteenths == 15 ? -1 : (int32_t)(place / span);
}

static bool is_unscaled(const Axis *axis) {
    int64_t from = axis->from[1] - axis->from[0], to = axis->to[1] - axis->to[0];
    return from == to || from == -to;
}

typedef struct Blit {
    const VeTransfer *command;
    const VkImageBlit *region;
    const VeAspect *from, *to;
    Axis axes[3];
    bool known; /* whether each target texel comes from one source texel */
} Blit;

static bool has_spare_bits(const VeAspect *aspect) {
    bool narrow = true;
    for (uint32_t i = 0; i < aspect->channel_count; i++)
        narrow = narrow && aspect->channels[i].bits <= 8;
    return narrow;
}

static bool is_defined(const VeAspect *aspect, const uint8_t *loose) {
    uint8_t padding[VE_MAX_TEXEL] = {0};
    ve_loosen_padding(aspect, padding);
    return memcmp(padding, loose, aspect->size) == 0;
}

/* A blit converts each texel to a value and back. That is exact for integers, and for unfiltered
 * normalized texels that keep their format and are narrower than a float's mantissa. */
static bool convert(const Blit *blit, VeTexel source, uint8_t *bytes, uint8_t *loose) {
    VkClearValue value;
    if (!source.bytes || !is_defined(blit->from, source.loose) ||
        !ve_decode(blit->from, source.bytes, &value))
        return false;
    const VeChannel *channel = blit->from->channels;
    bool same = blit->from == blit->to, linear = blit->command->filter != VK_FILTER_NEAREST;
    /* Decoding sRGB is only as precise as encoding it again needs. */
    if (!has_spare_bits(blit->to) && (linear || channel->numeric == VE_SRGB))
        return false;
    if (!same && channel->numeric == VE_SRGB)
        return false;
    /* A device may carry narrow normalized values as half floats or in 16 bits. */
    bool integer = channel->numeric == VE_UINT || channel->numeric == VE_SINT;
    bool floating = channel->numeric == VE_SFLOAT || channel->numeric == VE_UFLOAT;
    if (!same && !integer && !floating && !has_spare_bits(blit->to))
        return false;
    ve_encode(blit->to, &value, bytes, loose);
    if (linear || !same)
        ve_loosen_rounding(blit->to, bytes, loose);
    return true;
}

static void blit_texel(const Blit *blit, const VeWrites *writes, uint32_t layer, VkOffset3D at) {
    const VkImageSubresourceLayers *from = &blit->region->srcSubresource;
    const VkImageSubresourceLayers *to = &blit->region->dstSubresource;
    uint8_t bytes[VE_MAX_TEXEL], loose[VE_MAX_TEXEL];
    VkOffset3D source = {source_of(&blit->axes[0], at.x), source_of(&blit->axes[1], at.y),
                         source_of(&blit->axes[2], at.z)};
    bool known =
        blit->known && convert(blit,
                               ve_texel(blit->command->from, blit->from->bit, from->mipLevel,
                                        from->baseArrayLayer + layer, source),
                               bytes, loose);
    ve_write_texel(
        writes,
        ve_texel(blit->command->to, blit->to->bit, to->mipLevel, to->baseArrayLayer + layer, at),
        known ? bytes : NULL, loose);
}

static void blit_aspect(const VeTransfer *command, const VeWrites *writes,
                        const VkImageBlit *region, const VeAspect *aspect) {
    const VkOffset3D *from = region->srcOffsets, *to = region->dstOffsets;
    const VeImage *source = command->from;
    Blit blit = {
        .command = command,
        .region = region,
        .from = source ? ve_aspect(source->format, aspect->bit) : NULL,
        .to = aspect,
        .axes = {{{from[0].x, from[1].x}, {to[0].x, to[1].x}},
                 {{from[0].y, from[1].y}, {to[0].y, to[1].y}},
                 {{from[0].z, from[1].z}, {to[0].z, to[1].z}}},
    };
    blit.known = blit.from && (command->filter == VK_FILTER_NEAREST ||
                               (command->filter == VK_FILTER_LINEAR && is_unscaled(&blit.axes[0]) &&
                                is_unscaled(&blit.axes[1]) && is_unscaled(&blit.axes[2])));
    uint32_t layers = ve_layer_count(command->to, region->dstSubresource);
    VkOffset3D at;
    for (uint32_t layer = 0; layer < layers; layer++)
        for (at.z = VE_MIN(to[0].z, to[1].z); at.z < VE_MAX(to[0].z, to[1].z); at.z++)
            for (at.y = VE_MIN(to[0].y, to[1].y); at.y < VE_MAX(to[0].y, to[1].y); at.y++)
                for (at.x = VE_MIN(to[0].x, to[1].x); at.x < VE_MAX(to[0].x, to[1].x); at.x++)
                    blit_texel(&blit, writes, layer, at);
}

static void replay_blit(VeReplay *replay, void *data) {
    (void)replay;
    const VeTransfer *command = data;
    const VeImage *target = command->to;
    VeWrites writes = ve_writes(command->to, command->count);
    for (uint32_t i = 0; target && target->format && i < command->count; i++) {
        const VkImageBlit *region = (const VkImageBlit *)command->regions + i;
        for (uint32_t j = 0; j < target->format->aspect_count; j++)
            if (region->dstSubresource.aspectMask & target->format->aspects[j].bit)
                blit_aspect(command, &writes, region, &target->format->aspects[j]);
    }
}

void ve_vkCmdBlitImage(VkCommandBuffer handle, VkImage srcImage, VkImageLayout srcImageLayout,
                       VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount,
                       const VkImageBlit *pRegions, VkFilter filter) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_blit,
                          (VeTransfer){VE_FIND(IMAGE, srcImage), VE_FIND(IMAGE, dstImage),
                                       regionCount, NULL, filter},
                          pRegions, sizeof *pRegions, sizeof *pRegions);
    vkCmdBlitImage(handle, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount,
                   pRegions, filter);
}

void ve_vkCmdBlitImage2(VkCommandBuffer handle, const VkBlitImageInfo2 *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(
            commands, replay_blit,
            (VeTransfer){VE_FIND(IMAGE, info->srcImage), VE_FIND(IMAGE, info->dstImage),
                         info->regionCount, NULL, info->filter},
            &info->pRegions->srcSubresource, sizeof(VkImageBlit), sizeof *info->pRegions);
    VE_PROMOTED(vkCmdBlitImage2, 3, KHR)(handle, info);
}

static VkOffset3D moved(VkOffset3D offset, uint32_t x, uint32_t y) {
    return (VkOffset3D){offset.x + (int32_t)x, offset.y + (int32_t)y, offset.z};
}

static void resolve_region(const VeTransfer *command, const VeWrites *writes,
                           const VkImageResolve *region, const VeAspect *aspect) {
    const VkImageSubresourceLayers *from = &region->srcSubresource, *to = &region->dstSubresource;
    uint8_t bytes[VE_MAX_TEXEL] = {0}, loose[VE_MAX_TEXEL];
    for (uint32_t layer = 0; layer < ve_layer_count(command->to, *to); layer++) {
        for (uint32_t y = 0; y < region->extent.height; y++) {
            for (uint32_t x = 0; x < region->extent.width; x++) {
                ve_resolve_texel(aspect,
                                 ve_texel(command->from, aspect->bit, from->mipLevel,
                                          from->baseArrayLayer + layer,
                                          moved(region->srcOffset, x, y)),
                                 (VeTexel){bytes, loose, aspect->size});
                ve_write_texel(writes,
                               ve_texel(command->to, aspect->bit, to->mipLevel,
                                        to->baseArrayLayer + layer, moved(region->dstOffset, x, y)),
                               bytes, loose);
            }
        }
    }
}

static void replay_resolve(VeReplay *replay, void *data) {
    (void)replay;
    const VeTransfer *command = data;
    const VeImage *target = command->to;
    VeWrites writes = ve_writes(command->to, command->count);
    for (uint32_t i = 0; target && target->format && i < command->count; i++) {
        const VkImageResolve *region = (const VkImageResolve *)command->regions + i;
        for (uint32_t j = 0; j < target->format->aspect_count; j++)
            if (region->dstSubresource.aspectMask & target->format->aspects[j].bit)
                resolve_region(command, &writes, region, &target->format->aspects[j]);
    }
}

void ve_vkCmdResolveImage(VkCommandBuffer handle, VkImage srcImage, VkImageLayout srcImageLayout,
                          VkImage dstImage, VkImageLayout dstImageLayout, uint32_t regionCount,
                          const VkImageResolve *pRegions) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_resolve,
                          (VeTransfer){.from = VE_FIND(IMAGE, srcImage),
                                       .to = VE_FIND(IMAGE, dstImage),
                                       .count = regionCount},
                          pRegions, sizeof *pRegions, sizeof *pRegions);
    vkCmdResolveImage(handle, srcImage, srcImageLayout, dstImage, dstImageLayout, regionCount,
                      pRegions);
}

void ve_vkCmdResolveImage2(VkCommandBuffer handle, const VkResolveImageInfo2 *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        ve_defer_transfer(commands, replay_resolve,
                          (VeTransfer){.from = VE_FIND(IMAGE, info->srcImage),
                                       .to = VE_FIND(IMAGE, info->dstImage),
                                       .count = info->regionCount},
                          &info->pRegions->srcSubresource, sizeof(VkImageResolve),
                          sizeof *info->pRegions);
    VE_PROMOTED(vkCmdResolveImage2, 3, KHR)(handle, info);
}
