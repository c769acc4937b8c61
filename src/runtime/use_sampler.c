/* The use of a sampler: a shader samples an image of decoys inside it, past each of its edges and
 * at several levels of detail, and the host works out the same from the create info. */
#include "use.h"

#include <stdio.h>

enum { SIZE = 8, LEVELS = 3, LOD_STEPS = 16 /* the least precision that a device may have */ };

typedef struct Sampling {
    const VkSamplerCreateInfo *info;
    VkSamplerReductionMode reduction;
    VeImage *image;
    const VeAspect *aspect;
    float reference; /* the depth to compare with */
    /* The texels so far. */
    double sum[4];
    bool any, blended;
} Sampling;

static int32_t floor_of(double value) {
    int32_t whole = (int32_t)value;
    return whole - (whole > value);
}

/* The index of a texel after wrapping, or -1 for the border. */
static int32_t wrapped(int32_t index, int32_t size, VkSamplerAddressMode mode) {
    int32_t turn = (index % (2 * size) + 2 * size) % (2 * size);
    switch (mode) {
    case VK_SAMPLER_ADDRESS_MODE_REPEAT:
        return turn % size;
    case VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT:
        return turn < size ? turn : 2 * size - 1 - turn;
    case VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE:
        return VE_MAX(VE_MIN(index, size - 1), 0);
    case VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER:
        return index >= 0 && index < size ? index : -1;
    default:
        return VE_MIN(index < 0 ? -1 - index : index, size - 1);
    }
}

/* The built-in colours come in pairs of a float and an integer one. */
static bool has_integer_border(const VkSamplerCreateInfo *info) {
    return info->borderColor <= VK_BORDER_COLOR_INT_OPAQUE_WHITE && info->borderColor % 2;
}

static bool texel_at(const Sampling *s, uint32_t level, const int32_t at[3], double texel[4]) {
    bool integer = ve_scalar_of(s->aspect) != VE_AS_FLOAT;
    VkBorderColor border = s->info->borderColor;
    if (at[0] < 0 || at[1] < 0 || at[2] < 0) {
        texel[0] = texel[1] = texel[2] = border >= VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE;
        texel[3] = border >= VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK;
        return border <= VK_BORDER_COLOR_INT_OPAQUE_WHITE && has_integer_border(s->info) == integer;
    }
    VeTexel found = ve_texel(s->image, s->aspect->bit, level, 0, (VkOffset3D){at[0], at[1], at[2]});
    VeRead read;
    if (!ve_expect_texel(s->aspect, found.bytes, found.loose, &read))
        return false;
    for (int i = 0; i < 4; i++)
        texel[i] = integer ? (double)read.expected.uint32[i] : read.expected.float32[i];
    return true;
}

static bool add_texel(Sampling *s, uint32_t level, const int32_t at[3], double weight) {
    double texel[4];
    if (!texel_at(s, level, at, texel))
        return false;
    if (s->info->compareEnable) {
        /* VkCompareOp is a set of the outcomes less, equal and greater. */
        double gap = s->reference - texel[0];
        if (gap < 0.001 && gap > -0.001)
            return false;
        texel[0] =
            (s->info->compareOp & (gap < 0 ? VK_COMPARE_OP_LESS : VK_COMPARE_OP_GREATER)) != 0;
    }
    for (int i = 0; i < 4; i++) {
        if (s->reduction == VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE)
            s->sum[i] += weight * texel[i];
        else if (!s->any ||
                 (texel[i] < s->sum[i]) == (s->reduction == VK_SAMPLER_REDUCTION_MODE_MIN))
            s->sum[i] = texel[i];
    }
    s->any = true;
    s->blended |= weight < 1;
    return true;
}

static bool add_level(Sampling *s, const float at[3], uint32_t level, bool linear, double weight) {
    const VkSamplerAddressMode modes[] = {s->info->addressModeU, s->info->addressModeV,
                                          s->info->addressModeW};
    int axes = s->image->info.imageType == VK_IMAGE_TYPE_3D ? 3 : 2;
    int32_t size = SIZE >> level;
    for (unsigned corner = 0; weight > 0 && corner < (linear ? 1U << axes : 1U); corner++) {
        int32_t index[3] = {0};
        double share = weight;
        for (int i = 0; i < axes; i++) {
            double place = (double)at[i] * size - (linear ? 0.5 : 0);
            int32_t first = floor_of(place), side = (int32_t)(corner >> i & 1);
            index[i] = wrapped(first + side, size, modes[i]);
            if (linear)
                share *= side ? place - first : 1 - (place - first);
        }
        if (!add_texel(s, level, index, share))
            return false;
    }
    return true;
}

/* False where correct devices may differ. `read->at` is normalized. */
static bool foretell(Sampling s, VeRead *read) {
    const VkSamplerCreateInfo *info = s.info;
    double lod = (double)read->how.float32[0] + info->mipLodBias;
    lod = VE_MAX(VE_MIN(lod, info->maxLod), info->minLod);
    bool linear = (lod > 0 ? info->minFilter : info->magFilter) == VK_FILTER_LINEAR;
    lod = VE_MAX(VE_MIN(lod, s.image->info.mipLevels - 1), 0);
    uint32_t level = (uint32_t)lod;
    double next = lod - level;
    if (next * LOD_STEPS != floor_of(next * LOD_STEPS) ||
        (info->mipmapMode == VK_SAMPLER_MIPMAP_MODE_NEAREST && next == 0.5))
        return false;
    if (info->mipmapMode == VK_SAMPLER_MIPMAP_MODE_NEAREST)
        next = next > 0.5;
    s.reference = read->how.float32[1];
    if (!add_level(&s, read->at.float32, level, linear, 1 - next) ||
        !add_level(&s, read->at.float32, level + 1, linear, next))
        return false;
    for (int i = 0; i < 4; i++) {
        if (ve_scalar_of(s.aspect) == VE_AS_FLOAT)
            read->expected.float32[i] = (float)s.sum[i];
        else
            read->expected.uint32[i] = (uint32_t)s.sum[i];
    }
    read->channels = info->compareEnable ? 1 : 4;
    /* A device may round to eight bits after each of the four blends. */
    read->tolerance = s.blended ? 6.0F / 255 : 1.0F / 512;
    return true;
}

static VkSamplerReductionMode reduction_of(const VkSamplerCreateInfo *info) {
    VkSamplerReductionMode mode = VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE;
    for (const VkBaseInStructure *next = info->pNext; next; next = next->pNext) {
        if (next->sType == VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO)
            mode = ((const VkSamplerReductionModeCreateInfo *)next)->reductionMode;
        else
            ve_skip("of a sampler with this chain is not followed");
    }
    if (info->flags || info->anisotropyEnable || info->magFilter > VK_FILTER_LINEAR ||
        info->minFilter > VK_FILTER_LINEAR || mode > VK_SAMPLER_REDUCTION_MODE_MAX)
        ve_skip("of such a sampler has no one right result");
    return mode;
}

static const VeImageView *image_for(const Sampling *s) {
    const VkSamplerCreateInfo *info = s->info;
    bool blends = info->magFilter == VK_FILTER_LINEAR || info->minFilter == VK_FILTER_LINEAR ||
                  info->mipmapMode == VK_SAMPLER_MIPMAP_MODE_LINEAR;
    if (info->compareEnable && blends)
        ve_skip("of a filtered comparison has no one right result");
    VkFormat format = info->compareEnable                   ? VK_FORMAT_D16_UNORM
                      : has_integer_border(info) && !blends ? VK_FORMAT_R8G8B8A8_UINT
                                                            : VK_FORMAT_R8G8B8A8_UNORM;
    if (s->reduction != VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE &&
        !(ve_format_features(format, VK_IMAGE_TILING_OPTIMAL) &
          VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_MINMAX_BIT))
        ve_skip("needs a colour format with minimum and maximum filters");
    VkImageCreateInfo image = ve_plain_image_info(
        format, SIZE, SIZE, VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
    if (!info->unnormalizedCoordinates)
        image.mipLevels = LEVELS;
    if (!info->unnormalizedCoordinates && !info->compareEnable) {
        image.imageType = VK_IMAGE_TYPE_3D;
        image.extent.depth = SIZE;
    }
    return ve_plain_view(&image, VK_IMAGE_LAYOUT_GENERAL);
}

void ve_use_sampler(VkSampler sampler, const VkSamplerCreateInfo *info) {
    /* In texels of the first level. With a quarter added, no level has an edge or a centre there.
     */
    static const int places[][3] = {{2, 5, 3},  {10, 4, 1}, {-3, 2, 6}, {5, 13, 2},
                                    {1, -2, 4}, {6, 1, 9},  {3, 6, -6}, {7, 0, 7}};
    /* The last two lie within the image at the least and at the greatest bias. */
    const float lods[] = {0, 0.75F, 1.25F - info->mipLodBias, 0.25F - info->mipLodBias};
    Sampling sampling = {.info = info, .reduction = reduction_of(info)};
    const VeImageView *view = image_for(&sampling);
    sampling.image = view->image;
    sampling.aspect = &view->image->format->aspects[0];
    VeRead reads[VE_MOST_READS];
    uint32_t count = 0;
    for (size_t n = 0; n < (info->unnormalizedCoordinates ? 8 : VE_MOST_READS); n++) {
        VeRead *read = &reads[count];
        *read = (VeRead){.how.float32 = {lods[n / 8], 0.5F}};
        float *at = read->at.float32;
        for (int i = 0; i < 3; i++)
            at[i] = ((float)places[n % 8][i] + 0.25F) / SIZE;
        count += foretell(sampling, read);
        for (int i = 0; info->unnormalizedCoordinates && i < 3; i++)
            at[i] *= SIZE;
        snprintf(read->what, sizeof read->what, "the sample at (%g, %g, %g) and level %g",
                 (double)at[0], (double)at[1], (double)at[2], (double)lods[n / 8]);
    }
    VeReader reader = {.type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                       .view_type = view->view_type,
                       .scalar = ve_scalar_of(sampling.aspect),
                       .compares = info->compareEnable};
    VkDescriptorImageInfo image = {sampler, VE_HANDLE_OF(VkImageView, &view->object),
                                   VK_IMAGE_LAYOUT_GENERAL};
    ve_read_alone(reader, (VkWriteDescriptorSet){.pImageInfo = &image}, reads, count);
}
