/* Texel fetches and sampling, from the first level of a view. */
#include "probe_state.h"

#include <string.h>

int64_t ve_floor(double value) {
    int64_t whole = (int64_t)value;
    return (double)whole > value ? whole - 1 : whole;
}

static void swizzle(VkComponentMapping mapping, bool integer, VkClearColorValue *color) {
    const VkComponentSwizzle from[] = {mapping.r, mapping.g, mapping.b, mapping.a};
    VkClearColorValue before = *color;
    for (int i = 0; i < 4; i++) {
        if (from[i] >= VK_COMPONENT_SWIZZLE_R)
            color->uint32[i] = before.uint32[(from[i] - VK_COMPONENT_SWIZZLE_R) % 4];
        else if (from[i] != VK_COMPONENT_SWIZZLE_IDENTITY && integer)
            color->uint32[i] = from[i] == VK_COMPONENT_SWIZZLE_ONE;
        else if (from[i] != VK_COMPONENT_SWIZZLE_IDENTITY)
            color->float32[i] = from[i] == VK_COMPONENT_SWIZZLE_ONE ? 1 : 0;
    }
}

/* `at.z` is the slice of a 3D view, or the layer of another. */
static bool read_texel(const VeImageView *view, VkOffset3D at, bool integer, VkClearValue *texel) {
    const VeFormat *format = ve_format_of(view->format);
    VkImageAspectFlags aspect = view->range.aspectMask;
    bool solid = view->view_type == VK_IMAGE_VIEW_TYPE_3D;
    if (!format || !view->image || at.x < 0 || (!solid && (uint32_t)at.z >= view->range.layerCount))
        return false;
    VeTexel found = ve_texel(view->image, aspect, view->range.baseMipLevel,
                             view->range.baseArrayLayer + (solid ? 0 : (uint32_t)at.z),
                             (VkOffset3D){at.x, at.y, solid ? at.z : 0});
    if (!found.bytes || !found.loose)
        return false;
    for (uint32_t i = 0; i < found.size; i++)
        if (found.loose[i])
            return false;
    return ve_decode_as(ve_aspect(format, aspect), found.bytes, integer, texel);
}

VeValue ve_fetch(const VeImageView *view, VkOffset3D at, bool integer) {
    VkClearValue texel;
    if (!view || view->range.aspectMask != VK_IMAGE_ASPECT_COLOR_BIT ||
        !read_texel(view, at, integer, &texel))
        return VE_UNDEFINED;
    swizzle(view->components, integer, &texel.color);
    return ve_texel_word(&texel, integer);
}

/* A texel's index after wrapping, or -1 for the border. */
static int32_t wrap(int64_t index, int64_t size, VkSamplerAddressMode mode) {
    int64_t turn = (index % (2 * size) + 2 * size) % (2 * size);
    if (mode == VK_SAMPLER_ADDRESS_MODE_REPEAT)
        return (int32_t)(turn % size);
    if (mode == VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT)
        return (int32_t)(turn < size ? turn : 2 * size - 1 - turn);
    if (mode == VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER)
        return index >= 0 && index < size ? (int32_t)index : -1;
    if (mode != VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE && index < 0)
        index = -1 - index;
    return (int32_t)(index < 0 ? 0 : index < size ? index : size - 1);
}

/* The two texels along one axis that a filter takes, and the weight of the second. */
typedef struct Axis {
    int32_t index[2];
    double weight;
} Axis;

/* False where correct devices may choose different texels. */
static bool locate(Axis *axis, double at, int64_t size, VkSamplerAddressMode mode, bool linear) {
    double start = linear ? at - 0.5 : at;
    int64_t first = ve_floor(start);
    double fraction = start - (double)first;
    *axis = (Axis){{wrap(first, size, mode), wrap(first + 1, size, mode)}, linear ? fraction : 0};
    return linear || fraction > 0;
}

static bool locate_all(Axis *axes, const VeImageView *view, const VkSamplerCreateInfo *sampler,
                       bool offset) {
    VkImageViewType type = view->view_type;
    bool cube = type == VK_IMAGE_VIEW_TYPE_CUBE || type == VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
    const VkExtent3D *extent = &view->image->info.extent;
    const uint32_t sizes[] = {extent->width, extent->height, extent->depth};
    const double at[] = {cube ? VE_SAMPLE_CUBE_S : VE_SAMPLE_U,
                         cube ? VE_SAMPLE_CUBE_T : VE_SAMPLE_V, VE_SAMPLE_W};
    const VkSamplerAddressMode modes[] = {sampler->addressModeU, sampler->addressModeV,
                                          sampler->addressModeW};
    int count = type == VK_IMAGE_VIEW_TYPE_3D ? 3 : 2;
    if (type == VK_IMAGE_VIEW_TYPE_1D || type == VK_IMAGE_VIEW_TYPE_1D_ARRAY)
        count = 1;
    for (int i = 0; i < count; i++) {
        uint32_t size = sizes[i] >> view->range.baseMipLevel;
        size += size == 0;
        double scale = sampler->unnormalizedCoordinates ? 1 : size;
        if (!locate(&axes[i], at[i] * scale + (offset ? VE_SAMPLE_OFFSET : 0), size,
                    cube ? VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER : modes[i],
                    sampler->magFilter == VK_FILTER_LINEAR))
            return false;
    }
    if (type >= VK_IMAGE_VIEW_TYPE_1D_ARRAY) {
        int32_t faces = cube ? 6 : 1;
        axes[2].index[0] =
            faces * wrap((int64_t)VE_SAMPLE_LAYER, view->range.layerCount / (uint32_t)faces,
                         VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
    }
    return true;
}

/* VkCompareOp is a set of the outcomes less, equal and greater. */
static bool compare_depth(VkCompareOp op, VkClearValue *texel) {
    double gap = VE_SAMPLE_DREF - texel->depthStencil.depth;
    float passed = op & (gap < 0 ? VK_COMPARE_OP_LESS : VK_COMPARE_OP_GREATER) ? 1 : 0;
    *texel = (VkClearValue){.color.float32 = {passed, passed, passed, passed}};
    return gap > 0.001 || gap < -0.001;
}

static bool is_identity(VkComponentMapping mapping) {
    return memcmp(&mapping, &(VkComponentMapping){0}, sizeof mapping) == 0;
}

/* Whether the result is the magnified first level, which is all that the reference follows. */
static bool is_followed(const VeImageView *view, const VkSamplerCreateInfo *sampler, bool dref) {
    if (!view || !view->image || !sampler || sampler->pNext || sampler->flags ||
        sampler->anisotropyEnable || sampler->magFilter > VK_FILTER_LINEAR || sampler->minLod > 0 ||
        sampler->mipLodBias > 0 || (bool)sampler->compareEnable != dref)
        return false;
    if (!dref)
        return view->range.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT;
    /* How comparisons are filtered is up to the device. */
    return view->range.aspectMask == VK_IMAGE_ASPECT_DEPTH_BIT &&
           sampler->magFilter == VK_FILTER_NEAREST && is_identity(view->components);
}

VeValue ve_sample(const VeImageView *view, const VkSamplerCreateInfo *sampler,
                  const VeShaderResource *how, bool integer) {
    Axis axes[3] = {0};
    if (!is_followed(view, sampler, how->dref) ||
        !locate_all(axes, view, sampler, how->constOffset))
        return VE_UNDEFINED;
    VkClearValue sum = {0};
    for (unsigned corner = 0; corner < 8; corner++) {
        double weight = 1;
        int32_t at[3];
        for (unsigned i = 0; i < 3; i++) {
            unsigned side = corner >> i & 1;
            weight *= side ? axes[i].weight : 1 - axes[i].weight;
            at[i] = axes[i].index[side];
        }
        VkClearValue texel;
        if (weight == 0)
            continue;
        if (at[1] < 0 || at[2] < 0 ||
            !read_texel(view, (VkOffset3D){at[0], at[1], at[2]}, integer, &texel) ||
            (how->dref && !compare_depth(sampler->compareOp, &texel)) || (integer && weight < 1))
            return VE_UNDEFINED;
        for (int i = 0; i < 4; i++)
            if (integer)
                sum.color.uint32[i] = texel.color.uint32[i];
            else
                sum.color.float32[i] += (float)weight * texel.color.float32[i];
    }
    swizzle(view->components, integer, &sum.color);
    VeValue value = ve_texel_word(&sum, integer);
    if (!integer && sampler->magFilter == VK_FILTER_LINEAR)
        value.latitude = VE_FILTERED;
    return value;
}
