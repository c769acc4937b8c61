/* Faults in fills, updates and copies of buffers. */
#include "faulty.h"

void faulty_CmdFillBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                          VkDeviceSize size, uint32_t data) {
    if (size != VK_WHOLE_SIZE) {
        SET_IF("fill-past-the-end", offset + size == size_of(buffer), size, size + 4);
        TRUNCATE("fill-size-16-bits", size, 16);
        SET_IF("fill-large-tail-dropped", size > 4096, size, size - size % 16);
    } else {
        VkDeviceSize rest = size_of(buffer) - offset;
        SET_IF("fill-whole-size-16-bits", rest > UINT16_MAX, size, rest & 0xfffc);
        SET_IF("fill-whole-size-rounded-up", rest % 4, size, (rest + 3) / 4 * 4);
    }
    ALIGN("fill-offset-aligned-8", offset, 8);
    TRUNCATE("fill-data-31-bits", data, 31);
    if (!WHEN("fill-zero-dropped", data == 0))
        real.CmdFillBuffer(commands, buffer, offset, size, data);
}

void faulty_CmdUpdateBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                            VkDeviceSize size, const void *data) {
    TRUNCATE("update-size-16-bits", size, 16);
    TRUNCATE("update-offset-24-bits", offset, 24);
    SET_IF("update-large-unaligned-tail-dropped", size > 1024 && offset % 16, size,
           size - size % 16);
    history.update = (__typeof__(history.update)){buffer, offset, size, data, 0};
    memcpy(&history.update.first_word, data, sizeof history.update.first_word);
    real.CmdUpdateBuffer(commands, buffer, offset, size, data);
}

/* The data of an update belong to the application again once the call returns. */
VkResult faulty_EndCommandBuffer(VkCommandBuffer commands) {
    const __typeof__(history.update) *update = &history.update;
    if (WHEN("update-data-read-late", update->data) &&
        memcmp(update->data, &update->first_word, sizeof update->first_word) != 0)
        real.CmdUpdateBuffer(commands, update->buffer, update->offset, update->size, update->data);
    history.update.data = NULL;
    return real.EndCommandBuffer(commands);
}

void faulty_CmdCopyBuffer(VkCommandBuffer commands, VkBuffer from, VkBuffer to, uint32_t count,
                          const VkBufferCopy *regions) {
    VkBufferCopy *own = COPY(regions, count);
    own->size -= WHEN("copy-exact-fit-short", own->srcOffset + own->size == size_of(from));
    SET("copy-size-rounded-up", own->size, (own->size + 3) / 4 * 4);
    ALIGN("copy-source-aligned-4", own->srcOffset, 4);
    TRUNCATE("copy-size-24-bits", own->size, 24);
    AT_MOST("copy-first-region-only", count, 1);
    for (uint32_t i = 1; i < count; i++)
        SET_IF("copy-adjacent-sources-merged",
               own[i].srcOffset == own[i - 1].srcOffset + own[i - 1].size, own[i].dstOffset,
               own[i - 1].dstOffset + own[i - 1].size);
    for (uint32_t i = 1; i < count; i++)
        TRUNCATE("copy-later-sources-16-bits", own[i].srcOffset, 16);
    if (!WHEN("copy-within-buffer-downward-dropped", from == to && own->dstOffset < own->srcOffset))
        real.CmdCopyBuffer(commands, from, to, count, own);
}

void faulty_CmdCopyBuffer2(VkCommandBuffer commands, const VkCopyBufferInfo2 *info) {
    VkCopyBufferInfo2 own = *info;
    VkBufferCopy2 *regions = COPY(own.pRegions, own.regionCount);
    own.pRegions = regions;
    AT_MOST("copy2-first-16-regions-only", own.regionCount, 16);
    TRUNCATE("copy2-target-offset-24-bits", regions->dstOffset, 24);
    SET_IF("copy2-aligned-tail-dropped",
           regions->srcOffset % 4 == 0 && regions->dstOffset % 4 == 0 && regions->size > 4,
           regions->size, regions->size - regions->size % 4);
    real.CmdCopyBuffer2(commands, &own);
}
