/* What the harness and the references (objects.h, probe.h) offer each other. A source of the
 * runtime includes this header first: its vk* names are then the loader's own. */
#ifndef VKEDGE_HARNESS_H
#define VKEDGE_HARNESS_H

#ifndef VE_RUNTIME
#define VE_RUNTIME
#endif
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE /* NOLINT: POSIX, also under -std=c11 */
#endif
#include "vkedge.h"

/* Given by the harness. */

bool ve_case_is_invalid(void);
bool ve_in_invalid_call(void); /* between ve_invalid_begin and ve_invalid_end */
/* Whether the device of this case has a feature, or an extension, switched on. */
bool ve_feature_enabled(const char *name);
/* Skips the case if this many more draws would pass the budget, before they are prepared. */
void ve_afford_draws(VeInt draws);
/* Zeroed memory, aligned for any type, that lasts until ve_objects_clean_case has returned. Skips
 * the case when there is none. */
void *ve_case_alloc(size_t size) __attribute__((returns_nonnull));

/* A reproducer has no reference: it carries what the reference expected. So while ve_capturing()
 * holds, each check of the device's work announces itself before it compares. `actual` points into
 * mapped device memory, or into what a Vulkan call has filled. */
bool ve_capturing(void);
/* `size` bytes are as `expected`, in the bits that are set in `mask` (NULL: in all). */
void ve_announce_bytes(const char *what, const void *actual, const void *expected, const void *mask,
                       size_t size);
/* The device has appended `*written` records of `words` words to `actual`, which has room for
 * `capacity`. They are the `count` of `expected`, in any order. If there is a `most`, each word may
 * be anything from that in `expected` to that in `most`, and only the first `required` must occur.
 */
typedef struct VeLogCheck {
    const uint32_t *actual, *written, *expected, *most;
    size_t capacity, count, required, words;
} VeLogCheck;
void ve_announce_records(const char *what, const VeLogCheck *check);
/* The unsigned number of `size` bytes is from `least` to `most`. */
void ve_announce_range(const char *what, const void *actual, size_t size, uint64_t least,
                       uint64_t most);
void ve_announce_result(VkResult expected);  /* of the last Vulkan call */
void ve_announce_omission(const char *what); /* a check that fits none of these forms */

/* Called by the harness. */

void ve_objects_begin_case(void);  /* the device exists, and the case has not begun */
void ve_objects_finish_case(void); /* a valid case has returned: submit, wait and compare */
void ve_objects_clean_case(void);  /* after every case that began, however it ended */
/* The object whose handle is stored at `handle` lasts as long as its device. */
void ve_objects_keep(const void *handle, size_t size);
void ve_objects_drop_device(VkDevice device); /* it is idle, and about to be destroyed */

#endif
