/* Fills of a buffer. The driver in tests/moody_driver.c misbehaves on a fill with a chosen value.
 */
#include "vkedge.h"

static VkCommandBuffer recording(void) {
    const VkCommandPoolCreateInfo pool_info = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                               .queueFamilyIndex =
                                                   ve_queue_family(VK_QUEUE_COMPUTE_BIT, 0)};
    VkCommandPool pool;
    VE_OK(vkCreateCommandPool(ve_device(), &pool_info, NULL, &pool));
    const VkCommandBufferAllocateInfo info = {.sType =
                                                  VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                              .commandPool = pool,
                                              .commandBufferCount = 1};
    VkCommandBuffer commands;
    VE_OK(vkAllocateCommandBuffers(ve_device(), &info, &commands));
    const VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    VE_OK(vkBeginCommandBuffer(commands, &begin));
    return commands;
}

static VkBuffer target(VkBufferUsageFlags usage) {
    const VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = 64, .usage = usage};
    VkBuffer buffer;
    VE_OK(vkCreateBuffer(ve_device(), &info, NULL, &buffer));
    veBackBuffer(ve_device(), buffer, 0);
    return buffer;
}

#define FILL(data)                                                                                 \
    static void fill_##data(void) {                                                                \
        VkCommandBuffer commands = recording();                                                    \
        vkCmdFillBuffer(commands, target(VK_BUFFER_USAGE_TRANSFER_DST_BIT), 4, 8, data);           \
    }
FILL(1)
FILL(2)
FILL(3)
FILL(4)
FILL(5)
FILL(6)

/* The layer objects, though lavapipe does what the reference expects. */
static void without_usage(void) {
    VkCommandBuffer commands = recording();
    vkCmdFillBuffer(commands, target(VK_BUFFER_USAGE_TRANSFER_SRC_BIT), 4, 8, 7);
}

static void invalid_fill(VkDeviceSize offset, uint32_t data) {
    VkCommandBuffer commands = recording();
    VkBuffer buffer = target(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    VE_INVALID_CALL(vkCmdFillBuffer(commands, buffer, offset, 8, data));
}

static void misaligned(void) {
    invalid_fill(2, 8);
}

static void harmless(void) {
    invalid_fill(4, 9);
}

static void bad_set_up(void) {
    without_usage();
    misaligned();
}

#define ALIGNED "VUID-vkCmdFillBuffer-dstOffset-00025"
#define VALID(data)                                                                                \
    {                                                                                              \
        "vkCmdFillBuffer.valid.data_" #data, fill_##data, VE_VALID,                                \
            .rules = ALIGNED, .formula = "dstOffset % 4 == 0",                                     \
            .values = "dstOffset=4 size=8 data=" #data                                             \
    }

static const VeCase cases[] = {
    {"vkCmdFillBuffer.invalid.named", misaligned, VE_INVALID, .rules = ALIGNED},
    {"vkCmdFillBuffer.invalid.alias", misaligned, VE_INVALID,
     .rules = "VUID-vkCmdFillBufferKHR-offset-00025"},
    {"vkCmdFillBuffer.invalid.also", misaligned, VE_INVALID,
     .rules = "VUID-vkCmdFillBuffer-size-99999", .also = ALIGNED},
    {"vkCmdFillBuffer.invalid.no_vuid", misaligned, VE_INVALID, .rules = "vkCmdFillBuffer-1a2b3c"},
    {"vkCmdFillBuffer.invalid.other", misaligned, VE_INVALID,
     .rules = "VUID-vkCmdFillBuffer-size-99999"},
    {"vkCmdFillBuffer.invalid.set_up", bad_set_up, VE_INVALID, .rules = ALIGNED},
    {"vkCmdFillBuffer.invalid.silent", harmless, VE_INVALID, .rules = ALIGNED},
    VALID(1),
    VALID(2),
    VALID(3),
    VALID(4),
    VALID(5),
    VALID(6),
    {"vkCmdFillBuffer.valid.layer_objects", without_usage, VE_VALID, .rules = ALIGNED},
};
const VeGroup fill_group = {cases, sizeof cases / sizeof *cases};
