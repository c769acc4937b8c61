/* The runtime's formats against vk.xml's table, and its conversions against worked examples. */
#include "parse/registry.h"
#include "runtime/formats.h"
#include "tap.h"

#include <string.h>

static size_t count_channels(const VeFormat *format) {
    size_t count = 0;
    for (uint32_t i = 0; i < format->aspect_count; i++)
        for (uint32_t j = 0; j < format->aspects[i].channel_count; j++)
            count += !strchr("XE", format->aspects[i].channels[j].name);
    return count;
}

static bool agrees(const VeFormat *ours, const Format *theirs) {
    const VeAspect *first = ours->aspects;
    if (!theirs->compressed && count_channels(ours) != theirs->components.count)
        return false;
    for (size_t i = 0; i < theirs->planes.count; i++) {
        const FormatPlane *plane = &theirs->planes.items[i];
        if (ours->aspect_count != theirs->planes.count ||
            ours->aspects[i].width_divisor != plane->width_divisor ||
            ours->aspects[i].height_divisor != plane->height_divisor ||
            ours->aspects[i].size !=
                ve_format_of((VkFormat)plane->compatible->value)->aspects->size)
            return false;
    }
    /* The table gives the size of all aspects together, not what a copy sees of each. */
    return ours->aspect_count > 1 ||
           (first->size == theirs->block_size && first->block_width == theirs->block_extent[0] &&
            first->block_height == theirs->block_extent[1]);
}

static void test_table(Arena *arena) {
    const Registry *registry = registry_load(arena, REGISTRYDIR "/vk.xml");
    if (!registry)
        tap_bail("no registry");
    size_t known = 0, wrong = 0;
    for (size_t i = 0; i < registry->formats.count; i++) {
        const Format *theirs = registry->formats.items[i];
        const VeFormat *ours = ve_format_of((VkFormat)theirs->constant->value);
        known += ours != NULL;
        if (ours && !agrees(ours, theirs)) {
            tap_note("%s", theirs->constant->name);
            wrong++;
        }
    }
    tap_int(known, 238, "every format of Vulkan 1.3 is known");
    tap_int(wrong, 0, "sizes, blocks, channels and planes are those of vk.xml");
}

static void test_clear(VkFormat format, VkClearValue value, uint64_t want, uint64_t want_loose) {
    const VeFormat *layout = ve_format_of(format);
    uint64_t bytes[VE_MAX_TEXEL / 8] = {0}, loose[VE_MAX_TEXEL / 8] = {0};
    ve_encode(layout->aspects, &value, (uint8_t *)bytes, (uint8_t *)loose);
    tap_int(loose[0], want_loose, "%s: the bits that a clear leaves open", layout->name);
    tap_int(bytes[0] & ~loose[0], want, "%s: the bits that it decides", layout->name);
}

static void test_round_trips(void) {
    size_t wrong = 0, tried = 0;
    uint32_t state = 1;
    for (VkFormat format = 1; format < VK_FORMAT_D16_UNORM; format++) {
        const VeAspect *aspect = ve_format_of(format)->aspects;
        for (int round = 0; round < 50; round++) {
            uint8_t texel[VE_MAX_TEXEL], again[VE_MAX_TEXEL], loose[VE_MAX_TEXEL];
            for (size_t i = 0; i < sizeof texel; i++)
                texel[i] = (uint8_t)((state = state * 1664525 + 1013904223) >> 24);
            ve_tame(aspect, texel);
            VkClearValue value;
            if (!ve_decode(aspect, texel, &value))
                continue;
            tried++;
            ve_encode(aspect, &value, again, loose);
            for (size_t i = 0; i < aspect->size; i++)
                wrong += ((texel[i] ^ again[i]) & ~loose[i]) != 0;
        }
    }
    tap_int(tried, (VK_FORMAT_D16_UNORM - 1 - 13) * 50,
            "tame texels decode, but for 64-bit channels and the shared exponent");
    tap_int(wrong, 0, "and encode to what they were");
}

#define REAL(...) ((VkClearValue){.color.float32 = {__VA_ARGS__}})

int main(void) {
    Arena arena = {0};
    test_table(&arena);
    test_clear(VK_FORMAT_B8G8R8A8_UNORM, REAL(1, 0.2F, 0, 2), 0xffff3300, 0);
    test_clear(VK_FORMAT_R8_UNORM, REAL(0.3F), 0x4c, 1); /* 76.5 */
    test_clear(VK_FORMAT_R8_SNORM, REAL(-1), 0x80, 1);
    test_clear(VK_FORMAT_R8_SRGB, REAL(0.5F), 0xb8, 7); /* 187.5, give or take one */
    test_clear(VK_FORMAT_R5G6B5_UNORM_PACK16, REAL(1, 0, 0), 0xf800, 0);
    test_clear(VK_FORMAT_A2B10G10R10_UINT_PACK32, (VkClearValue){.color.uint32 = {5, 0, 1, 4}},
               0x00100005, 0xc0000000);
    test_clear(VK_FORMAT_R16G16_SFLOAT, REAL(-1.5F, 1e-6F), 0xbe00, 0xffff0000);
    test_clear(VK_FORMAT_B10G11R11_UFLOAT_PACK32, REAL(1, 0, 1), 0x780003c0, 0);
    test_clear(VK_FORMAT_D24_UNORM_S8_UINT, (VkClearValue){.depthStencil = {1, 0}}, 0xffffff,
               0xff000000);
    test_clear(VK_FORMAT_S8_UINT, (VkClearValue){.depthStencil = {0, 0x1a5}}, 0xa5, 0);
    test_round_trips();
    arena_free(&arena);
    return tap_done();
}
