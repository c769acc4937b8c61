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

/* The case has shown what its name says, and goes on to a use of what it made. What would skip it
 * from here on, apart from a lack of memory, ends it as passed and with the reason. */
void ve_begin_use(void);
/* Fails the case unless a call has returned just this. */
#define VE_EXPECT(expected, call) ve_expect_result((expected), (call), #call)
void ve_expect_result(VkResult expected, VkResult actual, const char *call);

/* Create an instance or a device for the case alone. They add the extensions of the case to those
 * of `info`, and to an instance the validation layer. Where `info` asks for what is not there, they
 * expect the error that is due, and end the case. */
VkResult ve_own_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                         VkInstance *instance);
VkResult ve_own_device(VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
                       const VkAllocationCallbacks *allocator, VkDevice *device);
void ve_destroy_own_instance(VkInstance instance, const VkAllocationCallbacks *allocator);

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

/* The structure with this sType in a pNext chain, or NULL. */
const void *ve_chained(const void *next, VkStructureType type);

void ve_objects_begin_case(void);  /* the device exists, and the case has not begun */
void ve_objects_finish_case(void); /* a valid case has returned: submit, wait and compare */
void ve_objects_clean_case(void);  /* after every case that began, however it ended */
/* The object whose handle is stored at `handle` lasts as long as its device. */
void ve_objects_keep(const void *handle, size_t size);
void ve_objects_drop_device(VkDevice device); /* it is idle, and about to be destroyed */

#endif
