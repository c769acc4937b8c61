/* The reference contents of one allocation, shared by memory.c and memory_check.c.
 *
 * Only watched pages exist: those that the reference reads or writes, their neighbours, and all the
 * pages of a small allocation. A page gets its decoys on the device before the next submission, so
 * a large buffer costs what the case touches of it. */
#ifndef VKEDGE_SHADOW_H
#define VKEDGE_SHADOW_H

#include "tracking.h"

enum { VE_PAGE = 4096 };

typedef struct VePage {
    VkDeviceSize start;
    size_t size;
    uint8_t *bytes;
    uint8_t *loose;        /* NULL while every bit is defined */
    const uint8_t *actual; /* where it was last read back to */
    struct VePage *next;
} VePage;

typedef struct VeUpload {
    VkDeviceSize offset;
    size_t size;
    const uint8_t *bytes; /* NULL for decoys */
    struct VeUpload *next;
} VeUpload;

typedef struct VeBounded {
    VkDeviceSize offset;
    size_t width;
    VeBounds bounds;
    struct VeBounded *next;
} VeBounded;

typedef struct VeShadow {
    VePage **table; /* by page number */
    VePage *pages, **pages_end;
    VeUpload *uploads, **uploads_end; /* what the device has yet to get, in order */
    VeBounded *bounded;
    VkBuffer alias; /* over all of the allocation, where it cannot be mapped */
} VeShadow;

#endif
