/* Depth bias, and the depth bounds, stencil and depth tests.
 *
 * A fragment's depth is a range, and what an attachment holds may have undefined bits. So a test
 * has a set of outcomes, and a write keeps only the bits on which all of them agree. */
#include "probe_state.h"

#include <string.h>

static bool is_known(VeRange depth) {
    return depth.least >= 0 && depth.most <= 1;
}

static const VeAspect *depth_aspect(const VeSubpass *subpass) {
    return subpass->depth
               ? ve_aspect(ve_format_of(subpass->depth->format), VK_IMAGE_ASPECT_DEPTH_BIT)
               : NULL;
}

/* The distance between two values of a normalized format; 0 for floats. */
static double depth_step(const VeAspect *aspect) {
    const VeChannel *channel = &aspect->channels[0];
    return channel->numeric == VE_UNORM ? 1 / (double)((UINT64_C(1) << channel->bits) - 1) : 0;
}

/* The distance between floats near `depth`, which is at most 1. */
static double float_step(double depth) {
    double power = 1;
    for (int i = 0; i < 126 && power > depth; i++)
        power /= 2;
    return power / (1 << 23);
}

static double clamp_bias(double bias, double clamp) {
    return (clamp > 0 && bias > clamp) || (clamp < 0 && bias < clamp) ? clamp : bias;
}

VeRange ve_bias_depth(const VeSubpass *subpass, const VeRaster *state, VeRange depth, VeRange span,
                      double slope) {
    const VeAspect *aspect = depth_aspect(subpass);
    if (!aspect || !is_known(span))
        return VE_ANY_DEPTH;
    /* A normalized format leaves the unit to the device, up to two steps. */
    double step = depth_step(aspect), constant = state->bias.constant;
    VeRange unit = step > 0 ? (VeRange){0, 2 * step}
                            : (VeRange){float_step(span.least), float_step(span.most)};
    double sloped = slope * state->bias.slope;
    double error = (sloped < 0 ? -sloped : sloped) / 1024; /* of a slope from rounded depths */
    double low = sloped - error + constant * (constant < 0 ? unit.most : unit.least);
    double high = sloped + error + constant * (constant < 0 ? unit.least : unit.most);
    return (VeRange){depth.least + clamp_bias(low, state->bias.clamp),
                     depth.most + clamp_bias(high, state->bias.clamp)};
}

static VeTexel attachment_texel(const VeImageView *view, VkImageAspectFlags aspect,
                                VkOffset3D pixel) {
    return ve_texel(view->image, aspect, view->range.baseMipLevel, view->range.baseArrayLayer,
                    pixel);
}

/* Codes of depth grow with their values, so the undefined bits give the two ends. */
static VeRange stored_depth(const VeAspect *aspect, VeTexel texel) {
    if (!texel.bytes)
        return VE_ANY_DEPTH;
    uint8_t low[VE_MAX_TEXEL], high[VE_MAX_TEXEL];
    for (uint32_t i = 0; i < texel.size; i++) {
        low[i] = texel.bytes[i] & (uint8_t)~texel.loose[i];
        high[i] = texel.bytes[i] | texel.loose[i];
    }
    VkClearValue least, most;
    if (!ve_decode(aspect, low, &least) || !ve_decode(aspect, high, &most) ||
        most.depthStencil.depth < least.depthStencil.depth)
        return VE_ANY_DEPTH;
    return (VeRange){least.depthStencil.depth, most.depthStencil.depth};
}

/* A value may be rounded to the format before it is compared. Every format holds 0 and 1. */
static VeRange rounded(const VeAspect *aspect, VeRange value) {
    double step = value.most == 0 || value.least == 1 ? 0 : 2 * depth_step(aspect);
    return (VeRange){value.least - step, value.most + step};
}

/* The bits of a VkCompareOp are the orders that it accepts: less, equal and greater. */
static VeChance compare(VkCompareOp op, VeRange left, VeRange right) {
    unsigned orders =
        (left.least < right.most ? VK_COMPARE_OP_LESS : 0U) |
        (left.least <= right.most && right.least <= left.most ? VK_COMPARE_OP_EQUAL : 0U) |
        (left.most > right.least ? VK_COMPARE_OP_GREATER : 0U);
    return !(orders & op) ? VE_NEVER : orders & ~(unsigned)op ? VE_MAYBE : VE_SURELY;
}

static VeChance both(VeChance a, VeChance b) {
    return a < b ? a : b;
}

static VeChance test_bounds(const VeAspect *aspect, const VeRaster *state, VeRange stored) {
    VeRange low = rounded(aspect, (VeRange){state->bounds[0], state->bounds[0]});
    VeRange high = rounded(aspect, (VeRange){state->bounds[1], state->bounds[1]});
    return both(compare(VK_COMPARE_OP_LESS_OR_EQUAL, low, stored),
                compare(VK_COMPARE_OP_LESS_OR_EQUAL, stored, high));
}

static uint8_t operate(VkStencilOp op, uint8_t stored, uint8_t reference) {
    switch (op) {
    case VK_STENCIL_OP_ZERO:
        return 0;
    case VK_STENCIL_OP_REPLACE:
        return reference;
    case VK_STENCIL_OP_INCREMENT_AND_CLAMP:
        return (uint8_t)(stored + (stored < UINT8_MAX));
    case VK_STENCIL_OP_DECREMENT_AND_CLAMP:
        return (uint8_t)(stored - (stored > 0));
    case VK_STENCIL_OP_INVERT:
        return (uint8_t)~stored;
    case VK_STENCIL_OP_INCREMENT_AND_WRAP:
        return (uint8_t)(stored + 1);
    case VK_STENCIL_OP_DECREMENT_AND_WRAP:
        return (uint8_t)(stored - 1);
    default:
        return stored;
    }
}

/* The values that a stencil texel may be left with. */
typedef struct Outcomes {
    uint8_t in_all, in_some; /* the bits that are set */
    uint8_t reference, write_mask;
} Outcomes;

static void add_outcome(Outcomes *outcomes, VkStencilOp op, uint8_t stored) {
    uint8_t changed = operate(op, stored, outcomes->reference) ^ stored;
    uint8_t value = stored ^ (changed & outcomes->write_mask);
    outcomes->in_all &= value;
    outcomes->in_some |= value;
}

/* `depth` is whether the depth test would pass. Returns whether the stencil test does. */
static VeChance test_stencil(VeTexel texel, const VeRaster *state, bool back, VeChance arrives,
                             VeChance depth) {
    if (!texel.bytes)
        return VE_MAYBE;
    const VeStencilOps *ops = &state->stencil_ops[back];
    Outcomes outcomes = {UINT8_MAX, 0, (uint8_t)state->reference[back],
                         (uint8_t)state->write_mask[back]};
    uint32_t mask = state->compare_mask[back], loose = *texel.loose, bits = 0;
    double reference = outcomes.reference & mask;
    bool may_pass = false, may_fail = false;
    do { /* for each value of the undefined bits */
        uint8_t stored = (uint8_t)((*texel.bytes & ~loose) | bits);
        bool passes = compare(ops->compare, (VeRange){reference, reference},
                              (VeRange){stored & mask, stored & mask}) == VE_SURELY;
        may_pass |= passes;
        may_fail |= !passes;
        if (arrives == VE_MAYBE)
            add_outcome(&outcomes, VK_STENCIL_OP_KEEP, stored);
        if (!passes)
            add_outcome(&outcomes, ops->fail, stored);
        if (passes && depth != VE_NEVER)
            add_outcome(&outcomes, ops->pass, stored);
        if (passes && depth != VE_SURELY)
            add_outcome(&outcomes, ops->depth_fail, stored);
        bits = (bits - loose) & loose;
    } while (bits != 0);
    *texel.bytes = outcomes.in_some;
    *texel.loose = outcomes.in_some ^ outcomes.in_all;
    return !may_pass ? VE_NEVER : may_fail ? VE_MAYBE : VE_SURELY;
}

static void write_depth(const VeAspect *aspect, VeTexel texel, VeRange depth, VeChance passes) {
    uint8_t bytes[VE_MAX_TEXEL] = {0}, loose[VE_MAX_TEXEL];
    memset(loose, 0xff, sizeof loose);
    if (is_known(depth))
        ve_encode_between(aspect, &(VkClearValue){.depthStencil.depth = (float)depth.least},
                          &(VkClearValue){.depthStencil.depth = (float)depth.most}, bytes, loose);
    for (uint32_t i = 0; i < texel.size; i++) {
        if (passes == VE_MAYBE)
            loose[i] |= texel.loose[i] | (texel.bytes[i] ^ bytes[i]);
        texel.bytes[i] = bytes[i];
        texel.loose[i] = loose[i];
    }
}

VeChance ve_test_fragment(const VeSubpass *subpass, const VeRaster *state,
                          const VeFragment *fragment) {
    const VeAspect *aspect = depth_aspect(subpass);
    VeChance passes = fragment->exists, depth = VE_SURELY;
    VeTexel texel = {0};
    if (aspect && (state->bounds_test || state->depth_test)) {
        texel = attachment_texel(subpass->depth, VK_IMAGE_ASPECT_DEPTH_BIT, fragment->pixel);
        VeRange stored = stored_depth(aspect, texel);
        if (state->bounds_test)
            passes = both(passes, test_bounds(aspect, state, stored));
        if (state->depth_test)
            depth = compare(state->depth_compare, rounded(aspect, fragment->depth), stored);
    }
    if (passes != VE_NEVER && subpass->stencil && state->stencil_test) {
        VeTexel stencil =
            attachment_texel(subpass->stencil, VK_IMAGE_ASPECT_STENCIL_BIT, fragment->pixel);
        passes = both(passes, test_stencil(stencil, state, fragment->back, passes, depth));
    }
    passes = both(passes, depth);
    if (passes != VE_NEVER && texel.bytes && state->depth_test && state->depth_write)
        write_depth(aspect, texel, fragment->depth, passes);
    return passes;
}
