/* What the references of the commands that write images share. */
#ifndef VKEDGE_TRANSFER_H
#define VKEDGE_TRANSFER_H

#include "tracking.h"

/* One command with its regions, in the form without sType and pNext. */
typedef struct VeTransfer {
    void *from, *to; /* a VeBuffer or a VeImage */
    uint32_t count;
    void *regions;
    VkFilter filter;
} VeTransfer;

/* Defers `action` on a VeTransfer and orders the command. The regions have `size` bytes each and
 * are `stride` bytes apart: a *2 structure holds the plain one's members after its pNext. */
VeTransfer *ve_defer_transfer(VeCommands *commands, VeAction *action, VeTransfer transfer,
                              const void *regions, size_t size, size_t stride);

/* The regions of a command happen in no particular order, so a texel that two of them write
 * differently is undefined. A VeWrites remembers what one command has written. */
typedef struct VeWrites {
    const uint8_t *base;
    uint8_t *written; /* NULL when there is one region */
} VeWrites;

VeWrites ve_writes(VeImage *image, uint32_t region_count);
void ve_write_texel(const VeWrites *writes, VeTexel to, const uint8_t *bytes, const uint8_t *loose);

#endif
