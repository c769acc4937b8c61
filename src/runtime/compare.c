/* The one place where what the device wrote meets the reference. */
#include "tracking.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { SHOWN = 16, PLACE_SIZE = 200 };

static const char *aspect_name(VkImageAspectFlags aspect) {
    switch (aspect) {
    case VK_IMAGE_ASPECT_COLOR_BIT:
        return "colour";
    case VK_IMAGE_ASPECT_DEPTH_BIT:
        return "depth";
    case VK_IMAGE_ASPECT_STENCIL_BIT:
        return "stencil";
    case VK_IMAGE_ASPECT_PLANE_0_BIT:
        return "plane 0";
    case VK_IMAGE_ASPECT_PLANE_1_BIT:
        return "plane 1";
    default:
        return "plane 2";
    }
}

static const VeAspect *aspect_of(const VeComparison *comparison) {
    if (comparison->object->type != VK_OBJECT_TYPE_IMAGE)
        return NULL;
    return ve_aspect(((const VeImage *)comparison->object)->format,
                     comparison->subresource.aspectMask);
}

static void describe_texel(const VeComparison *comparison, uint64_t offset, char *text) {
    const VeImage *image = (const VeImage *)comparison->object;
    const VeAspect *aspect = aspect_of(comparison);
    VkImageSubresource in = comparison->subresource;
    VkExtent3D blocks = ve_level_blocks(image, aspect, in.mipLevel);
    uint64_t index = offset / aspect->size, row = index / blocks.width;
    snprintf(text, PLACE_SIZE,
             "image %u (%s), %s, level %u, layer %u, texel (%" PRIu64 ", %" PRIu64 ", %" PRIu64 ")",
             image->object.serial, image->format->name, aspect_name(in.aspectMask), in.mipLevel,
             in.arrayLayer, index % blocks.width * aspect->block_width,
             row % blocks.height * aspect->block_height, row / blocks.height);
}

/* Objects are numbered by type, in the order in which the case created them. */
static void describe(const VeComparison *comparison, size_t at, char *text) {
    const VeObject *object = comparison->object;
    uint64_t offset = comparison->offset + at;
    const VeObject *owner = object->owner;
    if (object->type == VK_OBJECT_TYPE_IMAGE)
        describe_texel(comparison, offset, text);
    else if (object->type == VK_OBJECT_TYPE_BUFFER)
        snprintf(text, PLACE_SIZE, "buffer %u, byte %" PRIu64, object->serial, offset);
    else if (object->type == VK_OBJECT_TYPE_QUERY_POOL)
        snprintf(text, PLACE_SIZE, "the results of query pool %u from query %u, byte %" PRIu64,
                 object->serial, comparison->subresource.arrayLayer, offset);
    else if (owner && owner->type == VK_OBJECT_TYPE_BUFFER)
        snprintf(text, PLACE_SIZE, "outside buffer %u of %" PRIu64 " bytes, byte %" PRId64,
                 owner->serial, ((const VeBuffer *)owner)->size,
                 (int64_t)(offset - ((const VeBuffer *)owner)->memory_offset));
    else
        snprintf(text, PLACE_SIZE, "memory %u, byte %" PRIu64, object->serial, offset);
}

static void announce(const VeComparison *comparison) {
    char place[PLACE_SIZE];
    describe(comparison, 0, place);
    uint8_t *mask = comparison->loose ? ve_case_alloc(comparison->size) : NULL;
    for (size_t i = 0; mask && i < comparison->size; i++)
        mask[i] = (uint8_t)~comparison->loose[i];
    ve_announce_bytes(place, comparison->actual, comparison->expected, mask, comparison->size);
}

static bool differs(const VeComparison *comparison, size_t at) {
    unsigned loose = comparison->loose ? comparison->loose[at] : 0;
    return (comparison->expected[at] ^ comparison->actual[at]) & ~loose;
}

/* A byte that is wholly undefined is shown as "..". */
static void show(const uint8_t *bytes, const uint8_t *loose, size_t count, char *text) {
    for (size_t i = 0; i < count; i++) {
        if (loose && loose[i] == 0xff)
            snprintf(text + 3 * i, 4, " ..");
        else
            snprintf(text + 3 * i, 4, " %02x", bytes[i]);
    }
}

void ve_compare(const VeComparison *comparison) {
    if (ve_capturing())
        announce(comparison);
    if (memcmp(comparison->expected, comparison->actual, comparison->size) == 0)
        return;
    size_t first = 0, wrong = 0;
    for (size_t at = comparison->size; at-- > 0;) {
        if (differs(comparison, at)) {
            first = at;
            wrong++;
        }
    }
    if (!wrong)
        return;
    const VeAspect *aspect = aspect_of(comparison);
    if (aspect)
        first -= first % aspect->size;
    size_t count = VE_MIN(comparison->size - first, aspect ? aspect->size : SHOWN);
    char place[PLACE_SIZE], expected[3 * VE_MAX_TEXEL + 1], actual[3 * VE_MAX_TEXEL + 1];
    describe(comparison, first, place);
    show(comparison->expected + first, comparison->loose ? comparison->loose + first : NULL, count,
         expected);
    show(comparison->actual + first, NULL, count, actual);
    ve_fail("%s: expected%s, actual%s (%zu of %zu bytes differ)", place, expected, actual, wrong,
            comparison->size);
}

void ve_compare_bounds(const VeComparison *comparison, VeBounds bounds) {
    uint64_t value = 0;
    memcpy(&value, comparison->actual, comparison->size);
    bool unwritten = bounds.decoy && value == bounds.decoy;
    bool within = value >= bounds.least && value <= bounds.most && !unwritten;
    if (within && !ve_capturing())
        return;
    char place[PLACE_SIZE];
    describe(comparison, 0, place);
    if (ve_capturing())
        ve_announce_range(place, comparison->actual, comparison->size, bounds.least, bounds.most);
    if (unwritten)
        ve_fail("%s: expected to be written, actual still %" PRIu64, place, value);
    if (!within)
        ve_fail("%s: expected %" PRIu64 " to %" PRIu64 ", actual %" PRIu64, place, bounds.least,
                bounds.most, value);
}
