/* The references of the commands that fill, update and copy buffers. */
#include "tracking.h"

#include <string.h>

enum { PIECE = 1 << 16 };

typedef struct Fill {
    VeBuffer *buffer;
    VkDeviceSize offset, size;
    uint32_t word;
} Fill;

typedef struct Update {
    VeBuffer *buffer;
    VkDeviceSize offset;
    size_t size;
    const void *bytes;
} Update;

typedef struct Copy {
    VeBuffer *from, *to;
    VkBufferCopy region;
} Copy;

static void replay_fill(VeReplay *replay, void *data) {
    (void)replay;
    const Fill *fill = data;
    uint32_t words[PIECE / sizeof(uint32_t)];
    for (size_t i = 0; i < VE_MIN(fill->size, PIECE) / sizeof *words; i++)
        words[i] = fill->word;
    for (VkDeviceSize done = 0; done < fill->size; done += PIECE)
        ve_buffer_write(fill->buffer, fill->offset + done, (size_t)VE_MIN(fill->size - done, PIECE),
                        words);
}

void ve_vkCmdFillBuffer(VkCommandBuffer handle, VkBuffer dstBuffer, VkDeviceSize dstOffset,
                        VkDeviceSize size, uint32_t data) {
    VeCommands *commands = ve_recording(handle);
    VeBuffer *buffer = VE_FIND(BUFFER, dstBuffer);
    if (commands && buffer) {
        VkDeviceSize filled = size == VK_WHOLE_SIZE ? (buffer->size - dstOffset) / 4 * 4 : size;
        *(Fill *)ve_defer(commands, replay_fill, sizeof(Fill)) =
            (Fill){buffer, dstOffset, filled, data};
        ve_access(commands, &buffer->object, VE_WRITE);
        ve_order_command(commands);
        ve_may_count(commands);
    }
    vkCmdFillBuffer(handle, dstBuffer, dstOffset, size, data);
}

static void replay_update(VeReplay *replay, void *data) {
    (void)replay;
    const Update *update = data;
    ve_buffer_write(update->buffer, update->offset, update->size, update->bytes);
}

void ve_vkCmdUpdateBuffer(VkCommandBuffer handle, VkBuffer dstBuffer, VkDeviceSize dstOffset,
                          VkDeviceSize dataSize, const void *pData) {
    VeCommands *commands = ve_recording(handle);
    VeBuffer *buffer = VE_FIND(BUFFER, dstBuffer);
    if (!commands || !buffer) {
        vkCmdUpdateBuffer(handle, dstBuffer, dstOffset, dataSize, pData);
        return;
    }
    size_t size = (size_t)dataSize;
    *(Update *)ve_defer(commands, replay_update, sizeof(Update)) =
        (Update){buffer, dstOffset, size, ve_case_copy(pData, size)};
    ve_access(commands, &buffer->object, VE_WRITE);
    ve_order_command(commands);
    ve_may_count(commands);
    /* The driver must have copied the bytes by the time the call returns, so they are then spoilt.
     */
    uint8_t *lent = ve_case_copy(pData, size);
    vkCmdUpdateBuffer(handle, dstBuffer, dstOffset, dataSize, lent);
    for (size_t i = 0; i < size; i++)
        lent[i] = (uint8_t)~lent[i];
}

static void replay_copy(VeReplay *replay, void *data) {
    (void)replay;
    const Copy *copy = data;
    uint8_t bytes[PIECE], loose[PIECE];
    for (VkDeviceSize done = 0; done < copy->region.size; done += PIECE) {
        size_t size = (size_t)VE_MIN(copy->region.size - done, PIECE);
        ve_buffer_get(copy->from, copy->region.srcOffset + done, size, bytes, loose);
        ve_buffer_put(copy->to, copy->region.dstOffset + done, size, bytes, loose);
    }
}

static void replay_forget(VeReplay *replay, void *data) {
    (void)replay;
    const Copy *overlap = data;
    ve_buffer_forget(overlap->to, overlap->region.dstOffset, overlap->region.size);
}

/* The regions of a copy happen in no particular order, so bytes that two of them write are
 * undefined. */
static void forget_overlaps(VeCommands *commands, const Copy *copies, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t j = 0; j < i; j++) {
            VkBufferCopy a = copies[i].region, b = copies[j].region;
            VkDeviceSize start = VE_MAX(a.dstOffset, b.dstOffset);
            VkDeviceSize end = VE_MIN(a.dstOffset + a.size, b.dstOffset + b.size);
            if (start >= end || a.srcOffset - a.dstOffset == b.srcOffset - b.dstOffset)
                continue;
            *(Copy *)ve_defer(commands, replay_forget, sizeof(Copy)) =
                (Copy){.to = copies[i].to, .region = {0, start, end - start}};
        }
    }
}

/* `regions` are `stride` bytes apart, as the members of VkBufferCopy2 are. */
static void record_copy(VeCommands *commands, VkBuffer from, VkBuffer to, uint32_t count,
                        const void *regions, size_t stride) {
    Copy *copies = ve_case_alloc(count * sizeof *copies);
    for (uint32_t i = 0; i < count; i++) {
        copies[i] = (Copy){.from = VE_FIND(BUFFER, from), .to = VE_FIND(BUFFER, to)};
        memcpy(&copies[i].region, (const char *)regions + i * stride, sizeof(VkBufferCopy));
        *(Copy *)ve_defer(commands, replay_copy, sizeof(Copy)) = copies[i];
    }
    forget_overlaps(commands, copies, count);
    ve_access(commands, VE_FIND(BUFFER, from), VE_READ);
    ve_access(commands, VE_FIND(BUFFER, to), VE_WRITE);
    ve_order_command(commands);
    ve_may_count(commands);
}

void ve_vkCmdCopyBuffer(VkCommandBuffer handle, VkBuffer srcBuffer, VkBuffer dstBuffer,
                        uint32_t regionCount, const VkBufferCopy *pRegions) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        record_copy(commands, srcBuffer, dstBuffer, regionCount, pRegions, sizeof *pRegions);
    vkCmdCopyBuffer(handle, srcBuffer, dstBuffer, regionCount, pRegions);
}

void ve_vkCmdCopyBuffer2(VkCommandBuffer handle, const VkCopyBufferInfo2 *info) {
    VeCommands *commands = ve_recording(handle);
    if (commands)
        record_copy(commands, info->srcBuffer, info->dstBuffer, info->regionCount,
                    &info->pRegions->srcOffset, sizeof *info->pRegions);
    VE_PROMOTED(vkCmdCopyBuffer2, 3, KHR)(handle, info);
}
