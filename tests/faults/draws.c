/* Faults in draws, dispatches and command buffers. With $FAULTY_DRAW_LOG, each drawCount of
 * vkCmdDrawIndirect is appended to that file. */
#include "faulty.h"

#include <stdio.h>

VkResult faulty_BeginCommandBuffer(VkCommandBuffer commands, const VkCommandBufferBeginInfo *info) {
    history = (History){0};
    return real.BeginCommandBuffer(commands, info);
}

void faulty_CmdExecuteCommands(VkCommandBuffer commands, uint32_t count,
                               const VkCommandBuffer *secondaries) {
    VkCommandBuffer *own = COPY(secondaries, count);
    AT_MOST("execute-first-8-only", count, 8);
    if (WHEN("execute-in-reverse", count > 1))
        for (uint32_t i = 0; i < count; i++)
            own[i] = secondaries[count - 1 - i];
    count -= WHEN("execute-repeat-dropped", count > 1 && own[count - 1] == own[count - 2]);
    real.CmdExecuteCommands(commands, count, own);
}

void faulty_CmdDraw(VkCommandBuffer commands, uint32_t vertices, uint32_t instances,
                    uint32_t first_vertex, uint32_t first_instance) {
    VkDrawIndirectCommand draw = {vertices, instances, first_vertex, first_instance};
    if (WHEN("draw-repeat-dropped", vertices && !memcmp(&draw, &history.draw, sizeof draw)))
        return;
    history.draw = draw;
    IGNORE("draw-first-vertex-ignored", first_vertex);
    IGNORE("draw-first-instance-ignored", first_instance);
    SET_IF("draw-one-instance-from-0", instances == 1, first_instance, 0);
    TRUNCATE("draw-vertex-count-16-bits", vertices, 16);
    TRUNCATE("draw-instance-count-8-bits", instances, 8);
    TRUNCATE("draw-first-vertex-24-bits", first_vertex, 24);
    TRUNCATE("draw-first-instance-31-bits", first_instance, 31);
    ZERO_AS_ONE("draw-no-vertices-as-one", vertices);
    ZERO_AS_ONE("draw-no-instances-as-one", instances);
    history.first_instance = first_instance;
    real.CmdDraw(commands, vertices, instances, first_vertex, first_instance);
}

void faulty_CmdDrawIndexed(VkCommandBuffer commands, uint32_t count, uint32_t instances,
                           uint32_t first, int32_t offset, uint32_t first_instance) {
    VkDeviceSize width = history.index_type == VK_INDEX_TYPE_UINT16 ? 2 : 4;
    bool fits_exactly = history.index_offset + width * ((VkDeviceSize)first + count) ==
                        size_of(history.index_buffer);
    count -= WHEN("indexed-exact-fit-short", fits_exactly && count);
    SET_IF("indexed-negative-offset-as-zero", offset < 0, offset, 0);
    SET("indexed-vertex-offset-16-bits", offset, (int16_t)offset);
    SET_IF("indexed-negative-offset-lost-on-32-bit-indices", offset < 0 && width == 4, offset, 0);
    SET_IF("indexed-offset-lost-from-index-0", first == 0, offset, 0);
    TRUNCATE("indexed-first-index-16-bits", first, 16);
    ZERO_AS_ONE("indexed-no-instances-as-one", instances);
    ZERO_AS_ONE("indexed-no-indices-as-one", count);
    SET_IF("indexed-stale-first-instance", history.first_instance, first_instance,
           history.first_instance);
    TRUNCATE("indexed-first-instance-16-bits", first_instance, 16);
    TRUNCATE("indexed-index-count-16-bits", count, 16);
    SET_IF("indexed-16-bit-indices-in-pairs", width == 2, count, count - count % 2);
    real.CmdDrawIndexed(commands, count, instances, first, offset, first_instance);
}

static void log_draws(uint32_t count) {
    const char *path = getenv("FAULTY_DRAW_LOG");
    FILE *log = path ? fopen(path, "a") : NULL;
    if (log) {
        fprintf(log, "%u\n", count);
        fclose(log);
    }
}

void faulty_CmdDrawIndirect(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                            uint32_t count, uint32_t stride) {
    const uint32_t record = sizeof(VkDrawIndirectCommand);
    log_draws(count);
    bool fits_exactly =
        count > 1 && offset + (VkDeviceSize)stride * (count - 1) + record == size_of(buffer);
    count -= WHEN("indirect-exact-fit-short", fits_exactly);
    count -= WHEN("indirect-limit-short", count == limits.maxDrawIndirectCount);
    count -= WHEN("indirect-one-draw-needs-a-stride", count == 1 && stride == 0);
    SET("indirect-stride-ignored", stride, record);
    TRUNCATE("indirect-stride-16-bits", stride, 16);
    ALIGN("indirect-stride-aligned-8", stride, 8);
    ALIGN("indirect-offset-aligned-8", offset, 8);
    TRUNCATE("indirect-offset-24-bits", offset, 24);
    TRUNCATE("indirect-count-16-bits", count, 16);
    if (offset + record <= size_of(buffer))
        ZERO_AS_ONE("indirect-no-draws-as-one", count);
    SET_IF("indirect-stale-stride", history.stride, stride, history.stride);
    history.stride = stride;
    real.CmdDrawIndirect(commands, buffer, offset, count, stride);
}

void faulty_CmdDrawIndexedIndirect(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                                   uint32_t count, uint32_t stride) {
    TRUNCATE("indexed-indirect-offset-8-bits", offset, 8);
    SET_IF("indexed-indirect-packed-as-plain", stride == sizeof(VkDrawIndexedIndirectCommand),
           stride, sizeof(VkDrawIndirectCommand));
    TRUNCATE("indexed-indirect-count-8-bits", count, 8);
    count -= WHEN("indexed-indirect-exact-fit-short",
                  count > 1 && offset + (VkDeviceSize)stride * (count - 1) +
                                       sizeof(VkDrawIndexedIndirectCommand) ==
                                   size_of(buffer));
    real.CmdDrawIndexedIndirect(commands, buffer, offset, count, stride);
}

void faulty_CmdDrawIndirectCount(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                                 VkBuffer counts, VkDeviceSize count_offset, uint32_t most,
                                 uint32_t stride) {
    if (planted("count-buffer-ignored")) {
        real.CmdDrawIndirect(commands, buffer, offset, most, stride);
        return;
    }
    ALIGN("count-offset-aligned-8", count_offset, 8);
    SET_IF("count-in-same-buffer-read-at-start", counts == buffer, count_offset, 0);
    TRUNCATE("count-maximum-16-bits", most, 16);
    most += planted("count-maximum-plus-one");
    TRUNCATE("count-stride-8-bits", stride, 8);
    SET_IF("count-on-last-word-as-zero", count_offset + sizeof(uint32_t) == size_of(counts), most,
           0);
    real.CmdDrawIndirectCount(commands, buffer, offset, counts, count_offset, most, stride);
}

void faulty_CmdDrawIndexedIndirectCount(VkCommandBuffer commands, VkBuffer buffer,
                                        VkDeviceSize offset, VkBuffer counts,
                                        VkDeviceSize count_offset, uint32_t most, uint32_t stride) {
    TRUNCATE("indexed-count-offset-16-bits", count_offset, 16);
    ZERO_AS_ONE("indexed-count-no-maximum-as-one", most);
    AT_MOST("indexed-count-first-256-only", most, 256);
    real.CmdDrawIndexedIndirectCount(commands, buffer, offset, counts, count_offset, most, stride);
}

void faulty_CmdDispatch(VkCommandBuffer commands, uint32_t x, uint32_t y, uint32_t z) {
    TRUNCATE("dispatch-y-8-bits", y, 8);
    ZERO_AS_ONE("dispatch-no-z-as-one", z);
    SET_IF("dispatch-one-row-as-one-slice", y == 1 && z > 1, z, 1);
    x -= WHEN("dispatch-limit-short", x == limits.maxComputeWorkGroupCount[0]);
    z -= WHEN("dispatch-z-limit-short", z == limits.maxComputeWorkGroupCount[2]);
    const uint32_t *base = history.base;
    if (WHEN("dispatch-stale-base", base[0] || base[1] || base[2]))
        real.CmdDispatchBase(commands, base[0], base[1], base[2], x, y, z);
    else
        real.CmdDispatch(commands, x, y, z);
}

void faulty_CmdDispatchBase(VkCommandBuffer commands, uint32_t base_x, uint32_t base_y,
                            uint32_t base_z, uint32_t x, uint32_t y, uint32_t z) {
    IGNORE("base-z-ignored", base_z);
    TRUNCATE("base-x-8-bits", base_x, 8);
    SET_IF("base-z-lost-without-x-and-y", !base_x && !base_y, base_z, 0);
    y -= WHEN("base-y-to-limit-short",
              base_y && y && base_y + y == limits.maxComputeWorkGroupCount[1]);
    ZERO_AS_ONE("base-no-rows-as-one", y);
    memcpy(history.base, (uint32_t[]){base_x, base_y, base_z}, sizeof history.base);
    real.CmdDispatchBase(commands, base_x, base_y, base_z, x, y, z);
}

void faulty_CmdDispatchIndirect(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset) {
    TRUNCATE("dispatch-indirect-offset-16-bits", offset, 16);
    ALIGN("dispatch-indirect-offset-aligned-16", offset, 16);
    SET_IF("dispatch-indirect-stale-offset", history.dispatch_offset, offset,
           history.dispatch_offset);
    history.dispatch_offset = offset;
    if (!WHEN("dispatch-indirect-exact-fit-dropped",
              offset + sizeof(VkDispatchIndirectCommand) == size_of(buffer)))
        real.CmdDispatchIndirect(commands, buffer, offset);
}
