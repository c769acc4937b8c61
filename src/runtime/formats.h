/* How formats lay out their texels, and the bytes that a value must become. */
#ifndef VKEDGE_FORMATS_H
#define VKEDGE_FORMATS_H

#include "entry.h"

#include <stdbool.h>
#include <stdint.h>

enum { VE_MAX_TEXEL = 32, VE_MAX_ASPECTS = 3 };

typedef enum VeNumeric {
    VE_UNORM,
    VE_SNORM,
    VE_USCALED,
    VE_SSCALED,
    VE_UINT,
    VE_SINT,
    VE_UFLOAT,
    VE_SFLOAT,
    VE_SRGB
} VeNumeric;

typedef struct VeChannel {
    char name;            /* R, G, B, A, D or S; E for a shared exponent, X for padding */
    uint32_t first, bits; /* counted from the least significant bit of the first byte */
    VeNumeric numeric;
} VeChannel;

/* Colour, depth, stencil or a plane, as a copy to a buffer lays it out. */
typedef struct VeAspect {
    VkImageAspectFlags bit;
    uint32_t size; /* of a texel or block, in bytes */
    uint32_t block_width, block_height;
    uint32_t width_divisor, height_divisor; /* of a subsampled plane */
    uint32_t channel_count;                 /* 0 for a compressed format */
    VeChannel channels[8];
} VeAspect;

typedef struct VeFormat {
    VkFormat format;
    const char *name;
    VkImageAspectFlags aspect_mask;
    uint32_t aspect_count;
    VeAspect aspects[VE_MAX_ASPECTS];
} VeFormat;

/* Both return NULL for what they do not know. */
const VeFormat *ve_format_of(VkFormat format);
const VeAspect *ve_aspect(const VeFormat *format, VkImageAspectFlags bit);

/* The texel that a clear to `value` gives. Bits in which correct devices may differ, through
 * rounding or padding, are set in `loose`. */
void ve_encode(const VeAspect *aspect, const VkClearValue *value, uint8_t *bytes, uint8_t *loose);
/* The same for a value that is known only to lie between two others. */
void ve_encode_between(const VeAspect *aspect, const VkClearValue *least, const VkClearValue *most,
                       uint8_t *bytes, uint8_t *loose);
/* The value that a texel is read as. Returns false if devices may differ in more than rounding. */
bool ve_decode(const VeAspect *aspect, const uint8_t *bytes, VkClearValue *value);
/* Turns arbitrary bytes into a texel that every operation must preserve: no NaN, no denormal, no
 * -1 (which has two encodings), depth within [0, 1]. */
void ve_tame(const VeAspect *aspect, uint8_t *bytes);
/* Sets in `loose` the bits that change when each inexact channel moves by one step. */
void ve_loosen_rounding(const VeAspect *aspect, const uint8_t *bytes, uint8_t *loose);
/* Sets in `loose` the bits that hold no channel. */
void ve_loosen_padding(const VeAspect *aspect, uint8_t *loose);

#endif
