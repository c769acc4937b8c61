/* What the `device` terms of spec/terms/ ask the device about formats, images and memory.
 *
 * A case asks before the call that it tests, and may ask about the very arguments that make that
 * call invalid. These functions never pass such arguments on. */
#ifndef VKEDGE_FACTS_H
#define VKEDGE_FACTS_H

#include "entry.h"

#include <stdbool.h>
#include <stdint.h>

/* With the bits of VkFormatFeatureFlags2, where the device reports them. */
uint64_t ve_format_features(VkFormat format, VkImageTiling tiling);
uint64_t ve_buffer_features(VkFormat format);

/* Where there is no such image there are no limits either: all are as large as they can be. */
bool ve_image_supported(VkFormat format, VkImageType type, VkImageTiling tiling,
                        VkImageUsageFlags usage, VkImageCreateFlags flags);
VkImageFormatProperties ve_image_limits(VkFormat format, VkImageType type, VkImageTiling tiling,
                                        VkImageUsageFlags usage, VkImageCreateFlags flags);
uint32_t ve_queue_count(uint32_t family); /* of a family that does not exist: any number */
uint32_t ve_transfer_granularity(uint32_t family, uint32_t axis);

VkMemoryRequirements ve_buffer_needs(VkBuffer buffer);
VkMemoryRequirements ve_image_needs(VkImage image); /* of the first plane, if they are disjoint */
VkMemoryRequirements ve_plane_needs(VkImage image, VkImageAspectFlags plane);
bool ve_buffer_dedicated(VkBuffer buffer); /* whether it requires an allocation of its own */
bool ve_image_dedicated(VkImage image);

uint32_t ve_memory_type_count(void);
VkMemoryPropertyFlags ve_memory_type_flags(uint32_t type);
VkDeviceSize ve_memory_heap_size(uint32_t type); /* of the heap that the type comes from */
bool ve_type_allowed(uint32_t types, uint32_t type);

#endif
