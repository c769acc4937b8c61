/* What a generated case sees of the runtime.
 *
 * A case is a function that makes Vulkan calls under their usual names. The runtime stands between
 * those names and the driver: it destroys what the case created, and keeps a reference of what each
 * call must do. When a valid case returns, the runtime ends and submits each primary command buffer
 * that the case has not submitted, waits, and compares everything that the device could have
 * written with the reference. */
#ifndef VKEDGE_H
#define VKEDGE_H

#include "entry.h" /* the Vulkan headers, and VE_PROC */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Holds any value of a formula: arithmetic in requirements does not wrap. */
#ifdef __SIZEOF_INT128__
__extension__ typedef __int128 VeInt;
#else
typedef int64_t VeInt;
#endif

typedef enum VeExpect { VE_VALID, VE_INVALID } VeExpect;

/* Lists are separated by spaces, and NULL when empty. */
typedef struct VeCase {
    const char *name;
    void (*run)(void); /* NULL when the Vulkan headers lack what the case needs */
    VeExpect expect;
    const char *rules;      /* the ids whose edge it tests */
    const char *also;       /* other ids that an invalid case cannot avoid breaking */
    const char *formula;    /* of the first of `rules` */
    const char *values;     /* "offset=4 drawCount=2", shown on failure */
    const char *features;   /* to enable, by name; all others are off */
    const char *extensions; /* to enable, with those that they depend on */
    uint32_t version;       /* the least API version, or 0 for 1.0 */
    const char *missing;    /* what the headers lack, when `run` is NULL */
} VeCase;

/* The cases of one command. */
typedef struct VeGroup {
    const VeCase *cases;
    size_t count;
} VeGroup;

/* A feature, or with ve_properties a property, that some case names, and where the device reports
 * it. A name has an entry for each structure that declares it. Members of VkPhysicalDeviceFeatures
 * and VkPhysicalDeviceLimits have the sType 0. */
typedef struct VeCapability {
    const char *name;
    VkStructureType stype;
    size_t struct_size, offset;
    uint32_t version;      /* the API version that has the structure, or 0 */
    const char *extension; /* an extension that has it, or NULL */
} VeCapability;

typedef struct VeExtension {
    const char *name;
    bool instance;
    const char *depends; /* every extension that it needs, directly or not */
} VeExtension;

/* Defined by the generated suite.c. Each table ends with a zeroed entry. */
typedef struct VeSuite {
    const char *revision; /* of the specification */
    const char *id;       /* a digest of the cases */
    const VeGroup *const *groups;
    const VeCapability *features, *properties;
    const VeExtension *extensions;
} VeSuite;
extern const VeSuite ve_suite;

/* The objects that cases share. */
VkInstance ve_instance(void);
VkPhysicalDevice ve_physical_device(void);
VkDevice ve_device(void);
VkDevice ve_other_device(void); /* a second logical device, set up like the first */
/* A queue family with all of `with` and none of `without`. Skips the case when there is none. */
uint32_t ve_queue_family(VkQueueFlags with, VkQueueFlags without);
VkQueue ve_queue(uint32_t family); /* the first queue of that family, on ve_device() */
uint32_t ve_queue_family_count(void);
VkQueueFlags ve_queue_flags(uint32_t family);

/* The device's own facts. */
const VkPhysicalDeviceLimits *ve_limits(void);
const void *ve_property(const char *name); /* skips the case when the device does not report it */
#define VE_PROPERTY(type, name) (*(const type *)ve_property(#name))
bool ve_supported(const char *feature_or_extension);
uint32_t ve_api_version(void);

/* These three end the case at once. */
_Noreturn void ve_skip(const char *format, ...) __attribute__((format(printf, 1, 2)));
_Noreturn void ve_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* The case does not fit this device unless `condition` holds. */
#define VE_REQUIRE(condition, cause) ((condition) ? (void)0 : ve_skip("needs %s", cause))
/* Skips the case when it would pass the budget and --heavy is not given. Costs add up. */
void ve_spend_bytes(VeInt bytes);
void ve_spend_draws(VeInt draws);

/* Fails on an error code; running out of memory is a Skip. */
#define VE_OK(call) ve_check_result((call), #call)
void ve_check_result(VkResult result, const char *call);

/* Makes the call that breaks the rules of an invalid case, judges what the validation layer said
 * of it, and ends the case. A report on any earlier call is a fault of the case. */
#define VE_INVALID_CALL(...) (ve_invalid_begin(), (void)(__VA_ARGS__), ve_invalid_end())
void ve_invalid_begin(void);
_Noreturn void ve_invalid_end(void);

/* Objects that several calls or cases share, by a key that names their content. ve_recall fills
 * `handle` if the object exists. One that lasts VE_FOR_DEVICE outlives the case that created it. */
typedef enum VeLifetime { VE_FOR_CASE, VE_FOR_DEVICE } VeLifetime;
bool ve_recall(const char *key, void *handle, size_t size);
void ve_remember(const char *key, const void *handle, size_t size, VeLifetime lifetime);

/* `count` elements of `size` bytes that last until the case ends: the `given` ones at `items`, then
 * copies of the last. For arrays whose length is large or depends on the device. */
void *ve_array(VeInt count, size_t size, const void *items, size_t given);
/* A copy of `count` elements in which they start `stride` bytes apart, with ones in the gaps. */
void *ve_strided(VeInt count, size_t size, size_t stride, const void *items);
/* `size` bytes that last until the case ends, different for each `seed` and at each offset. */
void *ve_bytes(VeInt size, uint32_t seed);

#include "objects.h" /* the helper commands of spec/registry/ */
#include "probe.h"

#endif
