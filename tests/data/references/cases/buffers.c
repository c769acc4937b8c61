#include "common.h"

static void history(void) {
    VkCommandBuffer commands = recording();
    VkBuffer a = new_buffer(250), b = new_buffer(9000);
    veStore(ve_device(), b, 4090, 20, ve_bytes(20, 1));
    vkCmdFillBuffer(commands, a, 200, VK_WHOLE_SIZE, 0x01020304);
    vkCmdUpdateBuffer(commands, a, 192, 16, ve_bytes(16, 2));
    vkCmdCopyBuffer(commands, a, b, 2, (VkBufferCopy[]){{181, 3, 69}, {0, 8999, 1}});
    vkCmdCopyBuffer(commands, b, a, 1, &(VkBufferCopy){4080, 1, 40});
    veFinish(ve_device());
    vkCmdCopyBuffer(recording(), a, a, 1, &(VkBufferCopy){0, 100, 100});
}

static void secondaries(void) {
    VkBuffer buffer = new_buffer(64);
    VkCommandBuffer primary = recording();
    VkCommandBuffer secondary = recording_at(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    vkCmdFillBuffer(secondary, buffer, 8, 16, 2);
    vkCmdFillBuffer(primary, buffer, 0, 32, 1);
    vkCmdExecuteCommands(primary, 1, &secondary);
    vkCmdFillBuffer(primary, buffer, 20, 4, 3);
    vkCmdFillBuffer(recording_at(VK_COMMAND_BUFFER_LEVEL_SECONDARY), buffer, 60, 4, 4);
}

static void large(void) {
    VkBuffer buffer = new_buffer(128 << 20);
    vkCmdCopyBuffer(recording(), buffer, buffer, 1, &(VkBufferCopy){(128 << 20) - 7, 1 << 24, 7});
}

static VkDeviceMemory shared_memory(VkBuffer first, VkBuffer second) {
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(ve_device(), first, &needs);
    VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, NULL, 4096,
                                 (uint32_t)__builtin_ctz(needs.memoryTypeBits)};
    VkDeviceMemory memory = VK_NULL_HANDLE;
    VE_OK(vkAllocateMemory(ve_device(), &info, NULL, &memory));
    VE_OK(vkBindBufferMemory(ve_device(), first, memory, 1024));
    VE_OK(vkBindBufferMemory(ve_device(), second, memory, 1536));
    return memory;
}

static void aliased_and_mapped(void) {
    VkBuffer a = bare_buffer(1024), b = bare_buffer(1024);
    VkDeviceMemory memory = shared_memory(a, b);
    void *bytes = NULL;
    VE_OK(vkMapMemory(ve_device(), memory, 1030, 200, 0, &bytes));
    VkCommandBuffer commands = recording();
    vkCmdCopyBuffer(commands, a, a, 1, &(VkBufferCopy){0, 512, 256});
    vkCmdCopyBuffer(commands, b, b, 1, &(VkBufferCopy){0, 900, 100});
}

static void destroyed(void) {
    VkBuffer buffer = new_buffer(64);
    vkCmdFillBuffer(recording(), buffer, 0, 64, 1);
    vkDestroyBuffer(ve_device(), buffer, NULL);
}

static void kept(void) {
    VkBuffer buffer = VK_NULL_HANDLE;
    if (!ve_recall("buffer", &buffer, sizeof buffer)) {
        buffer = new_buffer(64);
        ve_remember("buffer", &buffer, sizeof buffer, VE_FOR_DEVICE);
    }
    vkCmdCopyBuffer(recording(), buffer, buffer, 1, &(VkBufferCopy){0, 1, 1});
}

static void one_word_more(void) {
    VkCommandBuffer commands = recording();
    VkBuffer buffer = new_buffer(64);
    vkCmdFillBuffer(commands, buffer, 8, 16, 0x01020304);
    VE_PROC(vkCmdFillBuffer)(commands, buffer, 24, 4, 0x01020304);
}

static void last_word(void) {
    VkBuffer a = bare_buffer(1024), b = bare_buffer(1024);
    shared_memory(a, b);
    VE_PROC(vkCmdFillBuffer)(recording(), b, 1020, 4, 0);
}

static void undone_in_secondary(void) {
    VkBuffer buffer = new_buffer(64);
    VkCommandBuffer secondary = recording_at(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    vkCmdFillBuffer(secondary, buffer, 8, 16, 2);
    order(secondary);
    VE_PROC(vkCmdFillBuffer)(secondary, buffer, 12, 4, 3);
}

static const VeCase cases[] = {
    CASE("buffer.valid.history", history),
    CASE("buffer.valid.secondaries", secondaries),
    CASE("buffer.valid.large", large),
    CASE("buffer.valid.aliased_and_mapped", aliased_and_mapped),
    CASE("buffer.valid.destroyed", destroyed),
    CASE("buffer.valid.kept", kept),
    CASE("buffer.valid.kept_again", kept),
    CASE("buffer.wrong.one_word_more", one_word_more),
    CASE("buffer.wrong.last_word", last_word),
    CASE("buffer.wrong.secondary", undone_in_secondary),
};
GROUP(buffers_group, cases);
