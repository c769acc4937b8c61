/* Conversions between values and texels, with the freedom that the specification gives a device.
 * The runtime does without libm. */
#include "formats.h"

#include <string.h>

/* The codes of one channel that a correct device may produce. */
typedef struct Codes {
    int64_t least, most;
    bool any;
} Codes;

static const Codes any_code = {.any = true};

static uint64_t ones(uint32_t bits) {
    return bits >= 64 ? UINT64_MAX : (UINT64_C(1) << bits) - 1;
}

/* No channel spans more than eight bytes. */
static uint64_t get_channel(const VeChannel *channel, const uint8_t *bytes) {
    uint64_t word = 0;
    memcpy(&word, bytes + channel->first / 8, (channel->first % 8 + channel->bits + 7) / 8);
    return word >> channel->first % 8 & ones(channel->bits);
}

static void set_channel(const VeChannel *channel, uint8_t *bytes, uint64_t code) {
    uint64_t word = 0, mask = ones(channel->bits) << channel->first % 8;
    size_t size = (channel->first % 8 + channel->bits + 7) / 8;
    memcpy(&word, bytes + channel->first / 8, size);
    word = (word & ~mask) | (code << channel->first % 8 & mask);
    memcpy(bytes + channel->first / 8, &word, size);
}

static int64_t sign_extend(uint64_t code, uint32_t bits) {
    return (int64_t)(code >> (bits - 1) & 1 ? code | ~ones(bits) : code);
}

/* The bits in which any two codes from `least` to `most` differ. */
static uint64_t differing_bits(int64_t least, int64_t most) {
    uint64_t bits = (uint64_t)least ^ (uint64_t)most;
    for (unsigned shift = 1; shift < 64; shift *= 2)
        bits |= bits >> shift;
    return bits;
}

static int64_t round_down(double x) {
    int64_t whole = (int64_t)x;
    return (double)whole > x ? whole - 1 : whole;
}

static double srgb_to_linear(double x) {
    if (x <= 0.04045)
        return x / 12.92;
    double base = (x + 0.055) / 1.055, square = base * base, root = 1;
    for (int i = 0; i < 16; i++) /* the fifth root of the square, by Newton's method */
        root = (4 * root + square / (root * root * root * root)) / 5;
    return square * root;
}

/* Either neighbour of the exact product is allowed. */
static Codes normalized_codes(float value, int64_t least, int64_t most) {
    double exact = (double)value * (double)most;
    if (exact <= (double)least)
        return (Codes){least < 0 ? least - 1 : 0, least, false};
    if (exact >= (double)most)
        return (Codes){most, most, false};
    double noise = (double)most / (1 << 23); /* of the float that holds k / most */
    if (noise > 0.25 && exact > 0)
        return (Codes){round_down(exact) - 1, round_down(exact) + 2, false};
    if (noise > 0.25)
        noise = 0;
    return (Codes){round_down(exact + noise), -round_down(noise - exact), false};
}

static Codes srgb_codes(float value) {
    if (value <= 0 || value >= 1)
        return normalized_codes(value, 0, 255);
    int64_t below = 0;
    for (int64_t step = 128; step; step /= 2)
        if (srgb_to_linear((double)(below + step) / 255) <= value)
            below += step;
    return (Codes){below ? below - 1 : 0, below < 254 ? below + 2 : 255, false};
}

static uint32_t mantissa_bits(const VeChannel *channel) {
    if (channel->bits >= 32)
        return channel->bits == 32 ? 23 : 52;
    return channel->bits - 5 - (channel->numeric == VE_SFLOAT);
}

static uint32_t exponent_bits(const VeChannel *channel) {
    return channel->bits - mantissa_bits(channel) - (channel->numeric == VE_SFLOAT);
}

static Codes float_codes(const VeChannel *channel, float value) {
    uint32_t word = 0, width = exponent_bits(channel), dropped = 23 - mantissa_bits(channel);
    memcpy(&word, &value, sizeof word);
    if (!word)
        return (Codes){0, 0, false};
    int64_t exponent = (int64_t)(word >> 23 & 0xff) - 127 + (int64_t)ones(width - 1);
    bool negative = word >> 31;
    /* Denormals may be flushed; what is too large may be clamped or become infinite. */
    if (exponent < 1 || exponent >= (int64_t)ones(width) ||
        (negative && channel->numeric == VE_UFLOAT))
        return any_code;
    int64_t sign = negative ? (int64_t)(ones(channel->bits) ^ ones(channel->bits) >> 1) : 0;
    int64_t code = sign | exponent << mantissa_bits(channel) | (word & 0x7fffff) >> dropped;
    return (Codes){code, code + ((word & ones(dropped)) != 0), false};
}

static Codes integer_codes(const VeChannel *channel, double value) {
    bool is_signed = channel->numeric == VE_SINT || channel->numeric == VE_SSCALED;
    double most = (double)ones(channel->bits - is_signed);
    if (value > most || value < (is_signed ? -most - 1 : 0))
        return any_code;
    return (Codes){round_down(value), -round_down(-value), false};
}

static size_t component_of(const VeChannel *channel) {
    return channel->name == 'G' ? 1 : channel->name == 'B' ? 2 : channel->name == 'A' ? 3 : 0;
}

static Codes codes_of(const VeChannel *channel, const VkClearValue *value) {
    if (channel->name == 'S')
        return (Codes){value->depthStencil.stencil, value->depthStencil.stencil, false};
    if (channel->name == 'X' || channel->bits > 32)
        return any_code;
    size_t component = component_of(channel);
    if (channel->numeric == VE_UINT)
        return integer_codes(channel, value->color.uint32[component]);
    if (channel->numeric == VE_SINT)
        return integer_codes(channel, value->color.int32[component]);
    float real = channel->name == 'D' ? value->depthStencil.depth : value->color.float32[component];
    if (__builtin_isnan(real))
        return any_code;
    int64_t half = (int64_t)ones(channel->bits - 1);
    switch (channel->numeric) {
    case VE_UNORM:
        return normalized_codes(real, 0, (int64_t)ones(channel->bits));
    case VE_SNORM:
        return normalized_codes(real, -half, half);
    case VE_SRGB:
        return srgb_codes(real);
    case VE_UFLOAT:
    case VE_SFLOAT:
        return float_codes(channel, real);
    default:
        return integer_codes(channel, real);
    }
}

/* Whether each channel stands for a value of its own. */
static bool is_plain(const VeAspect *aspect) {
    return aspect->channel_count && aspect->block_width == 1 && aspect->channels[0].name != 'E';
}

void ve_encode_between(const VeAspect *aspect, const VkClearValue *least, const VkClearValue *most,
                       uint8_t *bytes, uint8_t *loose) {
    memset(bytes, 0, aspect->size);
    memset(loose, 0xff, aspect->size);
    for (uint32_t i = 0; is_plain(aspect) && i < aspect->channel_count; i++) {
        const VeChannel *channel = &aspect->channels[i];
        Codes low = codes_of(channel, least), high = most == least ? low : codes_of(channel, most);
        if (low.any || high.any)
            continue;
        set_channel(channel, bytes, (uint64_t)high.most);
        /* The codes of negative floats run the other way. */
        set_channel(channel, loose,
                    differing_bits(low.least, high.most) | differing_bits(low.most, high.least));
    }
}

void ve_encode(const VeAspect *aspect, const VkClearValue *value, uint8_t *bytes, uint8_t *loose) {
    ve_encode_between(aspect, value, value, bytes, loose);
}

static bool decode_float(const VeChannel *channel, uint64_t code, float *value) {
    uint32_t width = exponent_bits(channel), fraction = mantissa_bits(channel);
    uint64_t exponent = code >> fraction & ones(width);
    if (code && (!exponent || exponent == ones(width)))
        return false;
    uint64_t word = (code >> (fraction + width)) << 31 | (exponent + 127 - ones(width - 1)) << 23 |
                    (code & ones(fraction)) << (23 - fraction);
    uint32_t narrow = code ? (uint32_t)word : 0;
    memcpy(value, &narrow, sizeof *value);
    return true;
}

static bool decode_channel(const VeChannel *channel, uint64_t code, VkClearValue *value) {
    size_t component = component_of(channel);
    float *real = &value->color.float32[component];
    int64_t signed_code = sign_extend(code, channel->bits);
    switch (channel->numeric) {
    case VE_UINT:
        value->color.uint32[channel->name == 'S' ? 1 : component] = (uint32_t)code;
        return true;
    case VE_SINT:
        value->color.int32[component] = (int32_t)signed_code;
        return true;
    case VE_UNORM:
        *real = (float)((double)code / (double)ones(channel->bits));
        return true;
    case VE_SNORM:
        *real = (float)((double)signed_code / (double)ones(channel->bits - 1));
        *real = *real < -1 ? -1 : *real;
        return true;
    case VE_USCALED:
        *real = (float)code;
        return true;
    case VE_SSCALED:
        *real = (float)signed_code;
        return true;
    case VE_SRGB:
        *real = (float)srgb_to_linear((double)code / 255);
        return true;
    default:
        return decode_float(channel, code, real);
    }
}

bool ve_decode(const VeAspect *aspect, const uint8_t *bytes, VkClearValue *value) {
    *value = (VkClearValue){0};
    if (!is_plain(aspect))
        return false;
    if (aspect->channels[0].numeric == VE_UINT || aspect->channels[0].numeric == VE_SINT)
        value->color.uint32[3] = 1;
    else
        value->color.float32[3] = 1;
    for (uint32_t i = 0; i < aspect->channel_count; i++) {
        const VeChannel *channel = &aspect->channels[i];
        if (channel->name != 'X' &&
            (channel->bits > 32 || !decode_channel(channel, get_channel(channel, bytes), value)))
            return false;
    }
    return true;
}

/* Floats land between 2^-8 and 1 in size, where every float format has normal numbers. */
static uint64_t tame_float(const VeChannel *channel, uint64_t code) {
    uint32_t width = exponent_bits(channel), fraction = mantissa_bits(channel);
    uint64_t exponent = code >> fraction & ones(width), bias = ones(width - 1);
    uint64_t sign = channel->name == 'D' ? 0 : code & ~ones(fraction + width);
    if (channel->name == 'D' && (!code || (exponent && code <= bias << fraction)))
        return code;
    return sign | (bias - 8 + (exponent + 8 - bias % 8) % 8) << fraction | (code & ones(fraction));
}

void ve_tame(const VeAspect *aspect, uint8_t *bytes) {
    for (uint32_t i = 0; is_plain(aspect) && i < aspect->channel_count; i++) {
        const VeChannel *channel = &aspect->channels[i];
        if (channel->numeric == VE_SFLOAT || channel->numeric == VE_UFLOAT)
            set_channel(channel, bytes, tame_float(channel, get_channel(channel, bytes)));
        else if (channel->numeric == VE_SNORM &&
                 get_channel(channel, bytes) >> 1 == UINT64_C(1) << (channel->bits - 2))
            set_channel(channel, bytes, 0);
    }
}

void ve_loosen_rounding(const VeAspect *aspect, const uint8_t *bytes, uint8_t *loose) {
    if (!is_plain(aspect)) {
        memset(loose, 0xff, aspect->size);
        return;
    }
    for (uint32_t i = 0; i < aspect->channel_count; i++) {
        const VeChannel *channel = &aspect->channels[i];
        if (channel->numeric == VE_UINT || channel->numeric == VE_SINT)
            continue;
        uint64_t code = get_channel(channel, bytes), unsure = get_channel(channel, loose);
        set_channel(
            channel, loose,
            differing_bits((int64_t)((code & ~unsure) - 1), (int64_t)((code | unsure) + 1)));
    }
}

void ve_loosen_padding(const VeAspect *aspect, uint8_t *loose) {
    for (uint32_t i = 0; i < aspect->channel_count; i++)
        if (aspect->channels[i].name == 'X')
            set_channel(&aspect->channels[i], loose, UINT64_MAX);
}
