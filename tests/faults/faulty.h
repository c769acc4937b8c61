/* A driver that passes everything to the one in $FAULTY_LIBRARY, with the one fault that $FAULT
 * names. faults.tsv lists the faults. */
#ifndef VKEDGE_TESTS_FAULTY_H
#define VKEDGE_TESTS_FAULTY_H

#include "wrapped.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_icd.h>

typedef struct Driver {
#define X(name) PFN_vk##name name;
    WRAPPED_COMMANDS(X)
#undef X
} Driver;

extern Driver real;
extern VkPhysicalDeviceLimits limits;

/* Each wrapper has the type of its command. */
#define X(name) __typeof__(vk##name) faulty_##name;
WRAPPED_COMMANDS(X)
#undef X

/* What the command buffer in hand has recorded. */
typedef struct History {
    VkBuffer index_buffer, vertex_buffer;
    VkDeviceSize index_offset, dispatch_offset;
    VkIndexType index_type;
    VkDescriptorSet set;
    uint32_t first_instance, stride, graphics_binds, scissors, pushes;
    uint32_t base[3];
    VkDrawIndirectCommand draw;
    struct {
        VkPipelineLayout layout;
        VkShaderStageFlags stages;
        uint32_t offset, size;
    } push;
    struct {
        VkBuffer buffer;
        VkDeviceSize offset, size;
        const void *data;
        uint32_t first_word;
    } update;
} History;

extern _Thread_local History history;

/* Ask only where the fault would change something: a survey takes the question to mean that the
 * running case reaches the fault. */
bool planted(const char *fault);

VkDeviceSize size_of(VkBuffer buffer);
/* All zero for an image that is forgotten. */
VkImageCreateInfo image_info(VkImage image);
bool is_compressed(VkImage image);
/* A copy that a wrapper may change. It lasts for the next few calls. */
void *copy_of(const void *items, size_t size);

static inline bool differ(long double a, long double b) {
    return a != b;
}

#define COPY(items, count) copy_of(items, (count) * sizeof *(items))
#define WHEN(fault, condition) ((condition) && planted(fault))
#define SET_IF(fault, condition, x, wrong)                                                         \
    ((x) = WHEN(fault, (condition) && differ(x, (__typeof__(x))(wrong))) ? (__typeof__(x))(wrong)  \
                                                                         : (x))
#define SET(fault, x, wrong) SET_IF(fault, true, x, wrong)
#define IGNORE(fault, x) SET(fault, x, 0)
#define TRUNCATE(fault, x, bits) SET(fault, x, (x) & ((UINT64_C(1) << (bits)) - 1))
#define ALIGN(fault, x, unit) SET(fault, x, (x) - (x) % (unit))
#define ZERO_AS_ONE(fault, x) SET_IF(fault, !(x), x, 1)
#define AT_MOST(fault, x, most) SET_IF(fault, (x) > (most), x, most)

#endif
