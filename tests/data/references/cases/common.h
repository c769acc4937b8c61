/* What the cases share. A case named "*.wrong.*" makes one call behind the runtime's back, with
 * VE_PROC, as a faulty driver would; it must fail. */
#ifndef COMMON_H
#define COMMON_H

#include "vkedge.h"

#define CASE(case_name, function)                                                                  \
    { .name = (case_name), .run = (function) }
#define GROUP(group, list) const VeGroup group = {list, sizeof(list) / sizeof *(list)}

#define COLOR VK_IMAGE_ASPECT_COLOR_BIT
#define GENERAL VK_IMAGE_LAYOUT_GENERAL
#define TRANSFERS (VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT)

static inline VkCommandBuffer recording_at(VkCommandBufferLevel level) {
    VkCommandPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                    .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT, 0)};
    VkCommandBufferAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                        .level = level,
                                        .commandBufferCount = 1};
    VkCommandBufferInheritanceInfo inherited = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO};
    VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                      .pInheritanceInfo = &inherited};
    VkCommandBuffer commands = VK_NULL_HANDLE;
    VE_OK(vkCreateCommandPool(ve_device(), &pool, NULL, &info.commandPool));
    VE_OK(vkAllocateCommandBuffers(ve_device(), &info, &commands));
    VE_OK(vkBeginCommandBuffer(commands, &begin));
    return commands;
}

static inline VkCommandBuffer recording(void) {
    return recording_at(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
}

static inline VkBuffer bare_buffer(VkDeviceSize size) {
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                               .size = size,
                               .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT |
                                        VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    VkBuffer buffer = VK_NULL_HANDLE;
    VE_OK(vkCreateBuffer(ve_device(), &info, NULL, &buffer));
    return buffer;
}

static inline VkBuffer new_buffer(VkDeviceSize size) {
    VkBuffer buffer = bare_buffer(size);
    veBackBuffer(ve_device(), buffer, 0);
    return buffer;
}

static inline VkImageCreateInfo image_info(VkFormat format) {
    return (VkImageCreateInfo){.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                               .imageType = VK_IMAGE_TYPE_2D,
                               .format = format,
                               .extent = {26, 22, 1},
                               .mipLevels = 2,
                               .arrayLayers = 3,
                               .samples = VK_SAMPLE_COUNT_1_BIT,
                               .usage = TRANSFERS};
}

static inline VkImage new_image(VkImageCreateInfo info) {
    VkImage image = VK_NULL_HANDLE;
    VE_OK(vkCreateImage(ve_device(), &info, NULL, &image));
    veBackImage(ve_device(), image);
    return image;
}

/* Keeps a call made with VE_PROC from racing with the one before it. */
static inline void order(VkCommandBuffer commands) {
    VkMemoryBarrier all = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_MEMORY_WRITE_BIT,
                           VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 1, &all, 0, NULL, 0, NULL);
}

#endif
