/* The helper commands of spec/registry/objects.xml, and the Vulkan calls that the runtime follows.
 * docs/references.md says what is checked. */
#ifndef VKEDGE_OBJECTS_H
#define VKEDGE_OBJECTS_H

#include "entry.h"
#include "facts.h"

#include <stdint.h>

/* Gives a buffer memory of its own, with guard bytes on both sides and at least `offset` more
 * before it. All of it holds decoys when the device first sees it. */
void veBackBuffer(VkDevice device, VkBuffer handle, VkDeviceSize offset);
/* Gives an image memory of its own. It holds decoys, and is in VK_IMAGE_LAYOUT_GENERAL or in
 * `layout`, when the device first sees it. */
void veBackImage(VkDevice device, VkImage image);
void veBackImageIn(VkDevice device, VkImage handle, VkImageLayout layout);
/* Records a barrier that moves all of an image from the layout that it started in to `layout`, so
 * that a validation layer knows the layout too. Does nothing where that would itself be invalid. */
void veMoveImage(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout layout);
/* Puts bytes into a bound buffer from the host, whatever its usage and its type of memory. */
void veStore(VkDevice device, VkBuffer handle, VkDeviceSize offset, VkDeviceSize dataSize,
             const void *pData);
/* Uses what the call before it has created or allocated, as far out as the object reaches, and
 * checks the effect. That call's create info must still exist. Where the object allows no use, or
 * the use would pass the budget, the case ends there and passes with a message that says so. */
void veUseCreated(void);
/* The first gives each descriptor of a set resources of its own. The second has a shader read each,
 * and expects what the updates between them have left there. It ends a case as veUseCreated does.
 */
void veFillSet(VkDescriptorSet descriptorSet);
void veReadSet(VkDescriptorSet descriptorSet);
/* Closes and submits what has been recorded, waits, and compares the device with the reference. */
void veFinish(VkDevice device);

/* Lists of one name, which no loader or driver has. */
extern const char *const ve_absent_layer[1], *const ve_absent_extension[1];

/* A non-dispatchable handle as a number. */
#define VE_HANDLE(handle) ((uint64_t)(handle))

/* Destroys an object that the runtime does not follow, when the case ends. */
#define VE_DESTROY_LATER(destroy, device, handle)                                                  \
    ve_destroy_later(#destroy, (device), VE_HANDLE(handle))
void ve_destroy_later(const char *command, VkDevice device, uint64_t handle);

#include "intercept.h"

#endif
