/* The reference contents and layouts of images. */
#include "contents.h"

#include <string.h>

static uint32_t shrink(uint32_t size, uint32_t level, uint32_t unit) {
    size = VE_MAX(level < 32 ? size >> level : 0, 1);
    return size / unit + (size % unit != 0);
}

VkExtent3D ve_level_blocks(const VeImage *image, const VeAspect *aspect, uint32_t level) {
    VkExtent3D extent = image->info.extent;
    return (VkExtent3D){shrink(extent.width, level, aspect->block_width * aspect->width_divisor),
                        shrink(extent.height, level, aspect->block_height * aspect->height_divisor),
                        shrink(extent.depth, level, 1)};
}

VkImageSubresourceRange ve_resolve_range(const VeImage *image, VkImageSubresourceRange range) {
    if (range.levelCount == VK_REMAINING_MIP_LEVELS)
        range.levelCount = image->info.mipLevels - range.baseMipLevel;
    if (range.layerCount == VK_REMAINING_ARRAY_LAYERS)
        range.layerCount = image->info.arrayLayers - range.baseArrayLayer;
    return range;
}

uint32_t ve_layer_count(const VeImage *image, VkImageSubresourceLayers layers) {
    return layers.layerCount == VK_REMAINING_ARRAY_LAYERS
               ? image->info.arrayLayers - layers.baseArrayLayer
               : layers.layerCount;
}

static VkDeviceSize layer_bytes(const VeImage *image, const VeAspect *aspect, uint32_t level) {
    VkExtent3D blocks = ve_level_blocks(image, aspect, level);
    return (VkDeviceSize)blocks.width * blocks.height * blocks.depth * aspect->size;
}

VkDeviceSize ve_image_bytes(const VeImage *image) {
    VkDeviceSize size = 0;
    for (uint32_t i = 0; image->format && i < image->format->aspect_count; i++)
        for (uint32_t level = 0; level < image->info.mipLevels; level++)
            size += ve_round_up(layer_bytes(image, &image->format->aspects[i], level) *
                                    image->info.arrayLayers,
                                VE_COPY_ALIGNMENT);
    return size;
}

static void fill_level(const VeImage *image, const VeLevel *level) {
    VeContents *contents = image->contents;
    size_t size = level->layer_size * image->info.arrayLayers;
    ve_decoys(&image->object, level->offset, size, contents->bytes + level->offset);
    for (size_t at = level->offset; at < level->offset + size; at += level->aspect->size) {
        ve_tame(level->aspect, contents->bytes + at);
        ve_loosen_padding(level->aspect, contents->loose + at);
    }
    for (uint32_t layer = 0; layer < image->info.arrayLayers; layer++)
        level->layouts[layer] = image->home;
}

void ve_image_touch(VeImage *image) {
    if (!image || image->contents || !image->memory)
        return;
    VeContents *contents = image->contents = ve_case_alloc(sizeof *contents);
    contents->level_count = image->format ? image->format->aspect_count * image->info.mipLevels : 0;
    contents->levels = ve_case_alloc(contents->level_count * sizeof *contents->levels);
    contents->size = (size_t)ve_image_bytes(image);
    contents->bytes = ve_case_alloc(contents->size);
    contents->loose = ve_case_alloc(contents->size);
    size_t offset = 0;
    for (uint32_t i = 0; i < contents->level_count; i++) {
        VeLevel *level = &contents->levels[i];
        level->aspect = &image->format->aspects[i / image->info.mipLevels];
        level->number = i % image->info.mipLevels;
        level->blocks = ve_level_blocks(image, level->aspect, level->number);
        level->offset = offset;
        level->layer_size = (size_t)layer_bytes(image, level->aspect, level->number);
        level->layouts = ve_case_alloc(image->info.arrayLayers * sizeof *level->layouts);
        offset +=
            (size_t)ve_round_up(level->layer_size * image->info.arrayLayers, VE_COPY_ALIGNMENT);
        fill_level(image, level);
    }
    ve_image_upload(image);
    image->at_home = true;
}

static const VeLevel *level_of(VeImage *image, VkImageAspectFlags aspect, uint32_t level) {
    ve_image_touch(image);
    if (!image || !image->contents || level >= image->info.mipLevels)
        return NULL;
    for (uint32_t i = level; i < image->contents->level_count; i += image->info.mipLevels)
        if (image->contents->levels[i].aspect->bit == aspect)
            return &image->contents->levels[i];
    return NULL;
}

VeTexel ve_texel(VeImage *image, VkImageAspectFlags aspect, uint32_t level, uint32_t layer,
                 VkOffset3D at) {
    const VeLevel *in = level_of(image, aspect, level);
    if (!in || image->shares_memory || at.x < 0 || at.y < 0 || at.z < 0)
        return (VeTexel){0};
    size_t slice = (size_t)layer + (size_t)at.z;
    if ((uint32_t)at.x >= in->blocks.width || (uint32_t)at.y >= in->blocks.height ||
        slice >= (size_t)in->blocks.depth * image->info.arrayLayers)
        return (VeTexel){0};
    size_t offset = in->offset +
                    ((slice * in->blocks.height + (size_t)at.y) * in->blocks.width + (size_t)at.x) *
                        in->aspect->size;
    return (VeTexel){image->contents->bytes + offset, image->contents->loose + offset,
                     in->aspect->size};
}

/* `as` is the aspect of the format through which the texels are written. */
static void clear_level(VeImage *image, const VeLevel *level, const VeAspect *as, VkClearRect rect,
                        const VkClearValue *value) {
    uint8_t bytes[VE_MAX_TEXEL] = {0}, loose[VE_MAX_TEXEL];
    size_t size = level->aspect->size;
    memset(loose, 0xff, sizeof loose);
    if (value && as && as->size == size)
        ve_encode(as, value, bytes, loose);
    VkOffset2D corner = rect.rect.offset;
    if (corner.x < 0 || corner.y < 0 || (uint32_t)corner.x >= level->blocks.width)
        return;
    uint32_t width = VE_MIN(rect.rect.extent.width, level->blocks.width - (uint32_t)corner.x);
    for (uint32_t layer = 0; layer < rect.layerCount; layer++) {
        for (uint32_t y = 0; y < rect.rect.extent.height; y++) {
            VeTexel row =
                ve_texel(image, level->aspect->bit, level->number, rect.baseArrayLayer + layer,
                         (VkOffset3D){corner.x, corner.y + (int32_t)y, 0});
            if (!row.bytes)
                break;
            for (size_t x = 0; x < width; x++) {
                memcpy(row.bytes + x * size, bytes, size);
                memcpy(row.loose + x * size, loose, size);
            }
        }
    }
}

/* The colour aspect of a multi-planar image stands for all its planes. */
static bool covers(VkImageSubresourceRange range, const VeLevel *level) {
    bool aspect = range.aspectMask & level->aspect->bit ||
                  (range.aspectMask & VK_IMAGE_ASPECT_COLOR_BIT &&
                   level->aspect->bit >= VK_IMAGE_ASPECT_PLANE_0_BIT);
    return aspect && level->number >= range.baseMipLevel &&
           level->number - range.baseMipLevel < range.levelCount;
}

void ve_image_clear(VeImage *image, VkImageSubresourceRange range, const VkClearValue *value) {
    ve_image_touch(image);
    if (!image || !image->contents)
        return;
    range = ve_resolve_range(image, range);
    for (uint32_t i = 0; i < image->contents->level_count; i++) {
        const VeLevel *level = &image->contents->levels[i];
        VkClearRect all = {{{0, 0}, {level->blocks.width, level->blocks.height}},
                           range.baseArrayLayer,
                           range.layerCount * level->blocks.depth};
        if (covers(range, level))
            clear_level(image, level, level->aspect, all, value);
    }
}

void ve_view_clear(const VeImageView *view, VkImageAspectFlags aspects, VkClearRect rect,
                   const VkClearValue *value) {
    if (!view || !view->image)
        return;
    rect.baseArrayLayer += view->range.baseArrayLayer;
    for (VkImageAspectFlags bit = 1; bit <= VK_IMAGE_ASPECT_STENCIL_BIT; bit *= 2) {
        VkImageAspectFlags own = bit;
        if (bit == VK_IMAGE_ASPECT_COLOR_BIT &&
            view->range.aspectMask >= VK_IMAGE_ASPECT_PLANE_0_BIT)
            own = view->range.aspectMask;
        const VeLevel *level = level_of(view->image, own, view->range.baseMipLevel);
        if (level && aspects & bit)
            clear_level(view->image, level, ve_aspect(ve_format_of(view->format), bit), rect,
                        value);
    }
}

void ve_image_transition(VeImage *image, VkImageSubresourceRange range, VkImageLayout from,
                         VkImageLayout to) {
    ve_image_touch(image);
    if (!image || !image->contents)
        return;
    range = ve_resolve_range(image, range);
    if (image->info.imageType == VK_IMAGE_TYPE_3D) {
        range.baseArrayLayer = 0;
        range.layerCount = 1;
    }
    if (from == VK_IMAGE_LAYOUT_UNDEFINED)
        ve_image_clear(image, range, NULL);
    for (uint32_t i = 0; i < image->contents->level_count; i++) {
        const VeLevel *level = &image->contents->levels[i];
        for (uint32_t layer = range.baseArrayLayer;
             covers(range, level) && layer < image->info.arrayLayers &&
             layer - range.baseArrayLayer < range.layerCount;
             layer++)
            level->layouts[layer] = to;
    }
    image->left_home = image->left_home || to != image->home;
}

void ve_resolve_texel(const VeAspect *aspect, VeTexel from, VeTexel to) {
    if (!to.bytes)
        return;
    if (!from.bytes || from.size != to.size || !aspect || aspect->size != to.size) {
        memset(to.loose, 0xff, to.size);
        return;
    }
    memmove(to.bytes, from.bytes, to.size);
    memmove(to.loose, from.loose, to.size);
    /* The mean of equal samples is exact only while the arithmetic has bits to spare. */
    if (aspect->channels[0].numeric != VE_UNORM || aspect->channels[0].bits > 8)
        ve_loosen_rounding(aspect, to.bytes, to.loose);
}

void ve_image_forget_case(VeImage *image) {
    /* A case that ended early may have left any layout, so only a full comparison vouches for it.
     */
    if (image->contents)
        image->at_home = image->contents->checked && !image->left_home;
    image->left_home = false;
    image->contents = NULL;
}
