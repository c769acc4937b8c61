/* The reference contents of one image, shared by images.c and images_check.c.
 *
 * Texels lie as copies to a buffer would put them: by aspect, then level, then layer, tightly
 * packed. A multisampled texel has one value, and is undefined unless its samples agree. */
#ifndef VKEDGE_CONTENTS_H
#define VKEDGE_CONTENTS_H

#include "tracking.h"

/* One level of one aspect, with all its layers. */
typedef struct VeLevel {
    const VeAspect *aspect;
    uint32_t number;
    VkExtent3D blocks;
    size_t offset, layer_size;
    VkImageLayout *layouts; /* by layer */
    const uint8_t **actual; /* by layer: where it was last read back to, or NULL */
} VeLevel;

typedef struct VeContents {
    VeLevel *levels;
    uint32_t level_count;
    size_t size;
    uint8_t *bytes, *loose;
    bool checked;
} VeContents;

/* Records what puts the decoys on the device and the image into its home layout. Marks the decoys
 * that it cannot deliver as undefined. */
void ve_image_upload(VeImage *image);

#endif
