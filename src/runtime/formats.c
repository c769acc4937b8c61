/* The layout of each core format, read from its name. */
#include "formats.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define ONE(name)                                                                                  \
    { VK_FORMAT_##name, #name }
#define FIXED(channels, packing)                                                                   \
    ONE(channels##_UNORM##packing), ONE(channels##_SNORM##packing),                                \
        ONE(channels##_USCALED##packing), ONE(channels##_SSCALED##packing),                        \
        ONE(channels##_UINT##packing), ONE(channels##_SINT##packing)
#define WIDE(channels) ONE(channels##_UINT), ONE(channels##_SINT), ONE(channels##_SFLOAT)
#define ASTC(block)                                                                                \
    ONE(ASTC_##block##_UNORM_BLOCK), ONE(ASTC_##block##_SRGB_BLOCK),                               \
        ONE(ASTC_##block##_SFLOAT_BLOCK)

static const struct {
    VkFormat format;
    const char *name;
} names[] = {
    /* clang-format off */
    ONE(R4G4_UNORM_PACK8), ONE(R4G4B4A4_UNORM_PACK16), ONE(B4G4R4A4_UNORM_PACK16),
    ONE(R5G6B5_UNORM_PACK16), ONE(B5G6R5_UNORM_PACK16), ONE(R5G5B5A1_UNORM_PACK16),
    ONE(B5G5R5A1_UNORM_PACK16), ONE(A1R5G5B5_UNORM_PACK16), FIXED(R8, ), ONE(R8_SRGB),
    FIXED(R8G8, ), ONE(R8G8_SRGB), FIXED(R8G8B8, ), ONE(R8G8B8_SRGB), FIXED(B8G8R8, ),
    ONE(B8G8R8_SRGB), FIXED(R8G8B8A8, ), ONE(R8G8B8A8_SRGB), FIXED(B8G8R8A8, ),
    ONE(B8G8R8A8_SRGB), FIXED(A8B8G8R8, _PACK32), ONE(A8B8G8R8_SRGB_PACK32),
    FIXED(A2R10G10B10, _PACK32), FIXED(A2B10G10R10, _PACK32), FIXED(R16, ), ONE(R16_SFLOAT),
    FIXED(R16G16, ), ONE(R16G16_SFLOAT), FIXED(R16G16B16, ), ONE(R16G16B16_SFLOAT),
    FIXED(R16G16B16A16, ), ONE(R16G16B16A16_SFLOAT), WIDE(R32), WIDE(R32G32), WIDE(R32G32B32),
    WIDE(R32G32B32A32), WIDE(R64), WIDE(R64G64), WIDE(R64G64B64), WIDE(R64G64B64A64),
    ONE(B10G11R11_UFLOAT_PACK32), ONE(E5B9G9R9_UFLOAT_PACK32), ONE(D16_UNORM),
    ONE(X8_D24_UNORM_PACK32), ONE(D32_SFLOAT), ONE(S8_UINT), ONE(D16_UNORM_S8_UINT),
    ONE(D24_UNORM_S8_UINT), ONE(D32_SFLOAT_S8_UINT), ONE(BC1_RGB_UNORM_BLOCK),
    ONE(BC1_RGB_SRGB_BLOCK), ONE(BC1_RGBA_UNORM_BLOCK), ONE(BC1_RGBA_SRGB_BLOCK),
    ONE(BC2_UNORM_BLOCK), ONE(BC2_SRGB_BLOCK), ONE(BC3_UNORM_BLOCK), ONE(BC3_SRGB_BLOCK),
    ONE(BC4_UNORM_BLOCK), ONE(BC4_SNORM_BLOCK), ONE(BC5_UNORM_BLOCK), ONE(BC5_SNORM_BLOCK),
    ONE(BC6H_UFLOAT_BLOCK), ONE(BC6H_SFLOAT_BLOCK), ONE(BC7_UNORM_BLOCK), ONE(BC7_SRGB_BLOCK),
    ONE(ETC2_R8G8B8_UNORM_BLOCK), ONE(ETC2_R8G8B8_SRGB_BLOCK), ONE(ETC2_R8G8B8A1_UNORM_BLOCK),
    ONE(ETC2_R8G8B8A1_SRGB_BLOCK), ONE(ETC2_R8G8B8A8_UNORM_BLOCK),
    ONE(ETC2_R8G8B8A8_SRGB_BLOCK), ONE(EAC_R11_UNORM_BLOCK), ONE(EAC_R11_SNORM_BLOCK),
    ONE(EAC_R11G11_UNORM_BLOCK), ONE(EAC_R11G11_SNORM_BLOCK), ASTC(4x4), ASTC(5x4), ASTC(5x5),
    ASTC(6x5), ASTC(6x6), ASTC(8x5), ASTC(8x6), ASTC(8x8), ASTC(10x5), ASTC(10x6), ASTC(10x8),
    ASTC(10x10), ASTC(12x10), ASTC(12x12), ONE(G8B8G8R8_422_UNORM), ONE(B8G8R8G8_422_UNORM),
    ONE(G8_B8_R8_3PLANE_420_UNORM), ONE(G8_B8R8_2PLANE_420_UNORM),
    ONE(G8_B8_R8_3PLANE_422_UNORM), ONE(G8_B8R8_2PLANE_422_UNORM),
    ONE(G8_B8_R8_3PLANE_444_UNORM), ONE(R10X6_UNORM_PACK16), ONE(R10X6G10X6_UNORM_2PACK16),
    ONE(R10X6G10X6B10X6A10X6_UNORM_4PACK16), ONE(G10X6B10X6G10X6R10X6_422_UNORM_4PACK16),
    ONE(B10X6G10X6R10X6G10X6_422_UNORM_4PACK16),
    ONE(G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16),
    ONE(G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16),
    ONE(G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16),
    ONE(G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16),
    ONE(G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16), ONE(R12X4_UNORM_PACK16),
    ONE(R12X4G12X4_UNORM_2PACK16), ONE(R12X4G12X4B12X4A12X4_UNORM_4PACK16),
    ONE(G12X4B12X4G12X4R12X4_422_UNORM_4PACK16), ONE(B12X4G12X4R12X4G12X4_422_UNORM_4PACK16),
    ONE(G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16),
    ONE(G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16),
    ONE(G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16),
    ONE(G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16),
    ONE(G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16), ONE(G16B16G16R16_422_UNORM),
    ONE(B16G16R16G16_422_UNORM), ONE(G16_B16_R16_3PLANE_420_UNORM),
    ONE(G16_B16R16_2PLANE_420_UNORM), ONE(G16_B16_R16_3PLANE_422_UNORM),
    ONE(G16_B16R16_2PLANE_422_UNORM), ONE(G16_B16_R16_3PLANE_444_UNORM),
    ONE(G8_B8R8_2PLANE_444_UNORM), ONE(G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16),
    ONE(G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16), ONE(G16_B16R16_2PLANE_444_UNORM),
    ONE(A4R4G4B4_UNORM_PACK16), ONE(A4B4G4R4_UNORM_PACK16),
    /* clang-format on */
};

enum { FORMAT_COUNT = sizeof names / sizeof *names };

static bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static uint32_t read_number(const char **text) {
    char *end = NULL;
    uint32_t number = (uint32_t)strtoul(*text, &end, 10);
    *text = end;
    return number;
}

/* The first numeric format that is named in `text`. */
static VeNumeric numeric_in(const char *text) {
    static const char *const words[] = {"_UNORM", "_SNORM",  "_USCALED", "_SSCALED", "_UINT",
                                        "_SINT",  "_UFLOAT", "_SFLOAT",  "_SRGB"};
    for (; *text; text++)
        for (size_t i = 0; i < sizeof words / sizeof *words; i++)
            if (starts_with(text, words[i]))
                return (VeNumeric)i;
    return VE_UNORM;
}

static VeAspect *add_aspect(VeFormat *format, VkImageAspectFlags bit) {
    VeAspect *aspect = &format->aspects[format->aspect_count++];
    *aspect = (VeAspect){
        .bit = bit, .block_width = 1, .block_height = 1, .width_divisor = 1, .height_divisor = 1};
    format->aspect_mask |= bit;
    return aspect;
}

/* Reads a run such as "R5G6B5", and returns its end. A name lists the channels of a packed word
 * from the most significant down, and otherwise by rising address. */
static const char *read_channels(VeAspect *aspect, const char *text, uint32_t packed_bits) {
    uint32_t bits = 0;
    while (isupper((unsigned char)text[0]) && isdigit((unsigned char)text[1])) {
        VeChannel *channel = &aspect->channels[aspect->channel_count++];
        channel->name = *text++;
        channel->bits = read_number(&text);
        channel->numeric = numeric_in(text);
        if (channel->name == 'A' && channel->numeric == VE_SRGB)
            channel->numeric = VE_UNORM;
        channel->first = bits;
        if (packed_bits)
            channel->first =
                (bits / packed_bits + 1) * packed_bits - bits % packed_bits - channel->bits;
        bits += channel->bits;
    }
    aspect->size = bits / 8;
    return text;
}

static void describe_compressed(VeFormat *format) {
    static const char *const small[] = {"BC1", "BC4", "ETC2_R8G8B8_", "ETC2_R8G8B8A1", "EAC_R11_"};
    VeAspect *aspect = add_aspect(format, VK_IMAGE_ASPECT_COLOR_BIT);
    aspect->size = 16;
    for (size_t i = 0; i < sizeof small / sizeof *small; i++)
        if (starts_with(format->name, small[i]))
            aspect->size = 8;
    aspect->block_width = aspect->block_height = 4;
    if (starts_with(format->name, "ASTC_")) {
        const char *text = format->name + strlen("ASTC_");
        aspect->block_width = read_number(&text);
        text++;
        aspect->block_height = read_number(&text);
    }
}

static void describe_depth_stencil(VeFormat *format) {
    const char *depth = strchr(format->name, 'D'), *stencil = strstr(format->name, "S8");
    if (depth) {
        VeAspect *aspect = add_aspect(format, VK_IMAGE_ASPECT_DEPTH_BIT);
        read_channels(aspect, depth, 0);
        if (aspect->size == 3) {
            aspect->channels[aspect->channel_count++] = (VeChannel){'X', 24, 8, VE_UINT};
            aspect->size = 4;
        }
    }
    if (stencil)
        read_channels(add_aspect(format, VK_IMAGE_ASPECT_STENCIL_BIT), stencil, 0);
}

static void describe_planes(VeFormat *format, uint32_t packed_bits) {
    for (const char *text = format->name; isupper((unsigned char)*text); text++) {
        VeAspect *plane =
            add_aspect(format, (VkFlags)VK_IMAGE_ASPECT_PLANE_0_BIT << format->aspect_count);
        text = read_channels(plane, text, packed_bits);
        if (format->aspect_count > 1) {
            plane->width_divisor = strstr(format->name, "_444_") ? 1 : 2;
            plane->height_divisor = strstr(format->name, "_420_") ? 2 : 1;
        }
    }
}

static void describe(VeFormat *format) {
    const char *name = format->name, *packing = strstr(name, "PACK");
    uint32_t packed_bits = packing ? (uint32_t)strtoul(packing + strlen("PACK"), NULL, 10) : 0;
    if (strstr(name, "_BLOCK")) {
        describe_compressed(format);
    } else if (strchr("DSX", name[0])) {
        describe_depth_stencil(format);
    } else if (strstr(name, "PLANE")) {
        describe_planes(format, packed_bits);
    } else {
        VeAspect *aspect = add_aspect(format, VK_IMAGE_ASPECT_COLOR_BIT);
        read_channels(aspect, name, packed_bits);
        if (strstr(name, "_422_"))
            aspect->block_width = 2;
    }
}

const VeFormat *ve_format_of(VkFormat format) {
    static VeFormat formats[FORMAT_COUNT];
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (names[i].format != format)
            continue;
        if (!formats[i].name) {
            formats[i] = (VeFormat){.format = format, .name = names[i].name};
            describe(&formats[i]);
        }
        return &formats[i];
    }
    return NULL;
}

const VeAspect *ve_aspect(const VeFormat *format, VkImageAspectFlags bit) {
    for (uint32_t i = 0; format && i < format->aspect_count; i++)
        if (format->aspects[i].bit == bit)
            return &format->aspects[i];
    return NULL;
}
