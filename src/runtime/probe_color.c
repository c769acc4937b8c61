/* What a fragment leaves in the colour attachments: blending, logic operations and write masks. */
#include "probe_state.h"

#include <string.h>

/* Blending need be no more precise than the attachment, so each operand and product may be rounded
 * to it. This many steps hold the sum of those errors. */
enum { BLEND_ERROR = 4, ALPHA = 3 };

typedef struct Color {
    uint8_t bytes[VE_MAX_TEXEL], loose[VE_MAX_TEXEL];
} Color;

typedef struct Operands {
    float source[4], target[4], constant[4];
} Operands;

static float saturate(float value) {
    return value > 1 ? 1 : value > 0 ? value : 0;
}

/* Negative for a factor that needs a second source. */
static float factor_of(VkBlendFactor factor, const Operands *with, int i) {
    switch (factor) {
    case VK_BLEND_FACTOR_ZERO:
        return 0;
    case VK_BLEND_FACTOR_SRC_COLOR:
        return with->source[i];
    case VK_BLEND_FACTOR_DST_COLOR:
        return with->target[i];
    case VK_BLEND_FACTOR_SRC_ALPHA:
        return with->source[ALPHA];
    case VK_BLEND_FACTOR_DST_ALPHA:
        return with->target[ALPHA];
    case VK_BLEND_FACTOR_CONSTANT_COLOR:
        return with->constant[i];
    case VK_BLEND_FACTOR_CONSTANT_ALPHA:
        return with->constant[ALPHA];
    case VK_BLEND_FACTOR_SRC_ALPHA_SATURATE: {
        float room = 1 - with->target[ALPHA];
        return i == ALPHA ? 1 : with->source[ALPHA] < room ? with->source[ALPHA] : room;
    }
    default: /* Each of the others is one minus the factor before it. */
        return factor < VK_BLEND_FACTOR_SRC_ALPHA_SATURATE
                   ? 1 - factor_of((VkBlendFactor)(factor - 1), with, i)
                   : -1;
    }
}

static bool blend_component(const VkPipelineColorBlendAttachmentState *how, const Operands *with,
                            int i, float *result) {
    float source = with->source[i], target = with->target[i];
    float s = factor_of(i == ALPHA ? how->srcAlphaBlendFactor : how->srcColorBlendFactor, with, i);
    float d = factor_of(i == ALPHA ? how->dstAlphaBlendFactor : how->dstColorBlendFactor, with, i);
    const float results[] = {[VK_BLEND_OP_ADD] = source * s + target * d,
                             [VK_BLEND_OP_SUBTRACT] = source * s - target * d,
                             [VK_BLEND_OP_REVERSE_SUBTRACT] = target * d - source * s,
                             [VK_BLEND_OP_MIN] = source < target ? source : target,
                             [VK_BLEND_OP_MAX] = source > target ? source : target};
    VkBlendOp op = i == ALPHA ? how->alphaBlendOp : how->colorBlendOp;
    if (op > VK_BLEND_OP_MAX || s < 0 || d < 0)
        return false;
    *result = results[op];
    return true;
}

/* Leaves `color` as it is unless the attachment is UNORM and the texel is defined. */
static void blend(const VeDraw *draw, const VkPipelineColorBlendAttachmentState *how,
                  const VeAspect *aspect, VeTexel texel, Color *color) {
    uint32_t bits = aspect->channels[0].bits;
    for (uint32_t i = 0; i < aspect->channel_count; i++)
        if (aspect->channels[i].bits < bits)
            bits = aspect->channels[i].bits;
    for (uint32_t i = 0; i < texel.size; i++)
        if (texel.loose[i])
            return;
    VkClearValue target, least, most;
    if (aspect->channels[0].numeric != VE_UNORM || !ve_decode(aspect, texel.bytes, &target))
        return;
    Operands with = {.source = {VE_FLOAT_COLOR}};
    for (int i = 0; i < 4; i++) {
        with.target[i] = target.color.float32[i];
        with.constant[i] = saturate(draw->raster.blend_constants[i]);
    }
    float error = BLEND_ERROR / (float)((UINT64_C(1) << bits) - 1);
    for (int i = 0; i < 4; i++) {
        float result;
        if (!blend_component(how, &with, i, &result))
            return;
        least.color.float32[i] = result - error;
        most.color.float32[i] = result + error;
    }
    ve_encode_between(aspect, &least, &most, color->bytes, color->loose);
}

/* The bits of a VkLogicOp are its truth table, from two set bits down to two clear ones. */
static uint8_t combine(VkLogicOp op, unsigned source, unsigned target) {
    return (uint8_t)((op & 1 ? source & target : 0) | (op & 2 ? source & ~target : 0) |
                     (op & 4 ? ~source & target : 0) | (op & 8 ? ~source & ~target : 0));
}

/* What the shader's output becomes, before the write mask. */
static void produce(const VeDraw *draw, const VkPipelineColorBlendAttachmentState *how,
                    const VeAspect *aspect, VeTexel texel, Color *color) {
    const VePipeline *pipeline = draw->pipeline;
    const VeShaderInfo *shader = &pipeline->fragment.info;
    VeNumeric numeric = aspect->channels[0].numeric;
    if (numeric == VE_SINT || (numeric == VE_UINT) == (shader->floatColor != VK_FALSE))
        return;
    if (how->blendEnable && !pipeline->has_logic_op && shader->floatColor) {
        blend(draw, how, aspect, texel, color);
        return;
    }
    uint32_t tag = shader->tag;
    ve_encode(aspect,
              shader->floatColor ? &(VkClearValue){.color.float32 = {VE_FLOAT_COLOR}}
                                 : &(VkClearValue){.color.uint32 = {tag, tag, tag, tag}},
              color->bytes, color->loose);
    bool is_logical = numeric == VE_UINT || numeric == VE_UNORM || numeric == VE_SNORM;
    for (uint32_t i = 0; pipeline->has_logic_op && is_logical && i < texel.size; i++) {
        color->bytes[i] = combine(pipeline->logic_op, color->bytes[i], texel.bytes[i]);
        color->loose[i] |= texel.loose[i];
    }
}

static void store(const VeAspect *aspect, VkColorComponentFlags mask, const Color *color,
                  VeTexel texel) {
    static const char components[] = "RGBA";
    for (uint32_t i = 0; i < aspect->channel_count; i++) {
        const VeChannel *channel = &aspect->channels[i];
        const char *component = strchr(components, channel->name);
        if (component && !(mask >> (component - components) & 1))
            continue;
        for (uint32_t at = channel->first; at < channel->first + channel->bits; at++) {
            uint8_t bit = (uint8_t)(1U << at % 8);
            texel.bytes[at / 8] ^= (texel.bytes[at / 8] ^ color->bytes[at / 8]) & bit;
            texel.loose[at / 8] ^= (texel.loose[at / 8] ^ color->loose[at / 8]) & bit;
        }
    }
}

void ve_write_colors(const VeSubpass *subpass, const VeDraw *draw, VkOffset3D pixel,
                     VeChance passes) {
    const VePipeline *pipeline = draw->pipeline;
    const VeShaderInfo *shader = &pipeline->fragment.info;
    for (uint32_t i = 0; passes != VE_NEVER && i < subpass->color_count; i++) {
        const VeImageView *view = subpass->colors[i];
        if (!view)
            continue;
        const VeAspect *aspect = ve_aspect(ve_format_of(view->format), VK_IMAGE_ASPECT_COLOR_BIT);
        VeTexel texel = ve_texel(view->image, VK_IMAGE_ASPECT_COLOR_BIT, view->range.baseMipLevel,
                                 view->range.baseArrayLayer, pixel);
        if (i >= pipeline->blend_count || !aspect || !texel.bytes || aspect->size != texel.size) {
            ve_view_clear(view, VK_IMAGE_ASPECT_COLOR_BIT,
                          (VkClearRect){{{pixel.x, pixel.y}, {1, 1}}, (uint32_t)pixel.z, 1}, NULL);
            continue;
        }
        /* An attachment that the shader has no output for gets undefined values. */
        Color color = {0};
        memset(color.loose, 0xff, sizeof color.loose);
        if (passes == VE_SURELY && shader->writesColor && shader->colorLocation == i)
            produce(draw, &pipeline->blends[i], aspect, texel, &color);
        store(aspect, pipeline->blends[i].colorWriteMask, &color, texel);
    }
}
