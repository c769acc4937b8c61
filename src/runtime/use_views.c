/* Uses of buffer views and image views: a shader reads the texels at their corners. */
#include "use.h"

#include <stdio.h>

enum { CUBE_FACES = 6 };

bool ve_reads_as_storage(VkFormat format) {
    return format == VK_FORMAT_R32_UINT || format == VK_FORMAT_R8G8B8A8_UNORM;
}

bool ve_foretell_texel(const VeBufferView *view, VkDeviceSize index, VeReader *reader,
                       VeRead *read) {
    const VeFormat *format = view ? ve_format_of(view->format) : NULL;
    if (!format || !view->buffer || !view->buffer->memory || view->buffer->memory->opaque ||
        (reader->type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER &&
         !ve_reads_as_storage(view->format)))
        return false;
    const VeAspect *aspect = format->aspects;
    VkDeviceSize texels = view->range / aspect->size;
    index = VE_MIN(index, texels - 1);
    if (!texels || index > INT32_MAX)
        return false;
    uint8_t bytes[VE_MAX_TEXEL];
    VkDeviceSize offset = view->offset + index * aspect->size;
    /* The decoys of a buffer may be no numbers in this format. */
    ve_buffer_read(view->buffer, offset, aspect->size, bytes);
    ve_tame(aspect, bytes);
    veStore(ve_device(), view->buffer->handle, offset, aspect->size, bytes);
    reader->scalar = ve_scalar_of(aspect);
    *read = (VeRead){.at.uint32 = {(uint32_t)index}};
    snprintf(read->what, sizeof read->what, "texel %u of the buffer view", (uint32_t)index);
    return ve_expect_texel(aspect, bytes, NULL, read);
}

void ve_use_buffer_view(const VeBufferView *view) {
    bool uniform = view->buffer && view->buffer->usage & VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
    VeReader reader = {.type = uniform ? VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER
                                       : VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER};
    VeRead reads[2];
    uint32_t count = ve_foretell_texel(view, 0, &reader, reads);
    count += ve_foretell_texel(view, UINT64_MAX, &reader, &reads[count]);
    VkBufferView handle = VE_HANDLE_OF(VkBufferView, &view->object);
    ve_read_alone(reader, (VkWriteDescriptorSet){.pTexelBufferView = &handle}, reads, count);
}

static bool is_cube(const VeImageView *view) {
    return view->view_type == VK_IMAGE_VIEW_TYPE_CUBE ||
           view->view_type == VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
}

/* False where a channel would come from one that is not defined. */
static bool swizzle(VkComponentMapping mapping, VeScalar scalar, VeRead *read) {
    const VkComponentSwizzle from[] = {mapping.r, mapping.g, mapping.b, mapping.a};
    const VkClearColorValue before = read->expected;
    for (uint32_t i = 0; i < read->channels && i < 4; i++) {
        if (read->channels == 1 && from[i] != VK_COMPONENT_SWIZZLE_IDENTITY &&
            from[i] != VK_COMPONENT_SWIZZLE_R)
            return false;
        if (from[i] >= VK_COMPONENT_SWIZZLE_R)
            read->expected.uint32[i] = before.uint32[(from[i] - VK_COMPONENT_SWIZZLE_R) % 4];
        else if (from[i] != VK_COMPONENT_SWIZZLE_IDENTITY && scalar == VE_AS_FLOAT)
            read->expected.float32[i] = from[i] == VK_COMPONENT_SWIZZLE_ONE ? 1 : 0;
        else if (from[i] != VK_COMPONENT_SWIZZLE_IDENTITY)
            read->expected.uint32[i] = from[i] == VK_COMPONENT_SWIZZLE_ONE;
    }
    return true;
}

/* A cube can only be sampled. Its first face is +X, and its last -Z. */
static void aim_at_cube(VeRead *read, VkOffset3D at, uint32_t size, uint32_t level,
                        uint32_t layer) {
    float s = (float)(2 * at.x + 1) / (float)size - 1, t = (float)(2 * at.y + 1) / (float)size - 1;
    uint32_t cube = layer / CUBE_FACES;
    read->at = layer % CUBE_FACES ? (VkClearColorValue){.float32 = {-s, -t, -1, (float)cube}}
                                  : (VkClearColorValue){.float32 = {1, -t, -s, (float)cube}};
    read->how.float32[0] = (float)level;
}

bool ve_foretell_corner(const VeImageView *view, unsigned corner, VeReader *reader, VeRead *read) {
    const VkImageSubresourceRange *range = &view->range;
    VkImageAspectFlags bit = range->aspectMask;
    const VeAspect *own = ve_aspect(view->image->format, bit);
    const VeAspect *as =
        ve_aspect(ve_format_of(view->format),
                  bit >= VK_IMAGE_ASPECT_PLANE_0_BIT ? VK_IMAGE_ASPECT_COLOR_BIT : bit);
    if (!own || !as)
        return false;
    reader->view_type = view->view_type;
    reader->scalar = ve_scalar_of(as);
    reader->multisampled = view->image->info.samples != VK_SAMPLE_COUNT_1_BIT;
    uint32_t level = corner & VE_LAST_LEVEL ? range->levelCount - 1 : 0;
    uint32_t layer = corner & VE_LAST_LAYER ? range->layerCount - 1 : 0;
    VkExtent3D size = ve_level_blocks(view->image, own, range->baseMipLevel + level);
    VkOffset3D at = {0};
    if (corner & VE_LAST_TEXEL)
        at = (VkOffset3D){(int32_t)size.width - 1, (int32_t)size.height - 1,
                          (int32_t)size.depth - 1};
    *read = (VeRead){.at.int32 = {at.x, at.y, at.z}, .how.uint32 = {level}};
    if (is_cube(view))
        aim_at_cube(read, at, size.width, level, layer);
    else if (view->view_type != VK_IMAGE_VIEW_TYPE_3D)
        read->at.uint32[view->view_type == VK_IMAGE_VIEW_TYPE_1D_ARRAY ? 1 : 2] = layer;
    if (reader->multisampled && corner & VE_LAST_TEXEL)
        read->how.uint32[0] = view->image->info.samples - 1U;
    snprintf(read->what, sizeof read->what, "level %u, layer %u, texel (%d, %d, %d) of the view",
             level, layer, at.x, at.y, at.z);
    VeTexel texel = ve_texel(view->image, own->bit, range->baseMipLevel + level,
                             range->baseArrayLayer + layer, at);
    return texel.size == as->size && ve_expect_texel(as, texel.bytes, texel.loose, read) &&
           swizzle(view->components, ve_scalar_of(as), read);
}

static void check_readable(const VeImageView *view, const VkImageViewCreateInfo *info) {
    const VeImage *image = view->image;
    const VkImageViewUsageCreateInfo *usage =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO);
    if (!image || !image->memory || !image->format || info->flags ||
        (info->pNext && (info->pNext != usage || usage->pNext)) ||
        image->info.flags & VK_IMAGE_CREATE_PROTECTED_BIT || image->home != VK_IMAGE_LAYOUT_GENERAL)
        ve_skip("of such a view or image is not followed");
    VkImageUsageFlags allowed = usage ? usage->usage
                                : view->range.aspectMask & VK_IMAGE_ASPECT_STENCIL_BIT
                                    ? image->stencil_usage
                                    : image->info.usage;
    if (!(allowed & VK_IMAGE_USAGE_SAMPLED_BIT) ||
        __builtin_popcount(view->range.aspectMask) != 1 ||
        !(ve_format_features(view->format, image->info.tiling) &
          VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT) ||
        (image->info.imageType == VK_IMAGE_TYPE_3D && view->view_type != VK_IMAGE_VIEW_TYPE_3D))
        ve_skip("needs a view of one aspect that may be sampled");
}

bool ve_read_corners(const VeImageView *view) {
    VeReader reader = {.type = is_cube(view) ? VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER
                                             : VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE};
    VeRead reads[VE_CORNERS];
    uint32_t count = 0;
    for (unsigned corner = 0; corner < VE_CORNERS; corner++)
        count += ve_foretell_corner(view, corner, &reader, &reads[count]);
    if (!count)
        return false;
    VkDescriptorImageInfo image = {
        is_cube(view) ? ve_plain_sampler(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE) : VK_NULL_HANDLE,
        VE_HANDLE_OF(VkImageView, &view->object), VK_IMAGE_LAYOUT_GENERAL};
    ve_read_alone(reader, (VkWriteDescriptorSet){.pImageInfo = &image}, reads, count);
    return true;
}

void ve_use_image_view(const VeImageView *view, const VkImageViewCreateInfo *info) {
    check_readable(view, info);
    if (!ve_read_corners(view))
        ve_skip("gives nothing that the reference can foretell");
}
