/* Faults in draws, dispatches and the state that they consume. With $FAULTY_DRAW_LOG, each
 * drawCount of vkCmdDrawIndirect is appended to that file. */
#include "faulty.h"

#include <stdio.h>

void faulty_CmdDraw(VkCommandBuffer commands, uint32_t vertices, uint32_t instances,
                    uint32_t first_vertex, uint32_t first_instance) {
    IGNORE("draw-first-vertex-ignored", first_vertex);
    IGNORE("draw-first-instance-ignored", first_instance);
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
    count -= planted("indexed-exact-fit-short") && fits_exactly && count;
    offset = planted("indexed-negative-offset-as-zero") && offset < 0 ? 0 : offset;
    offset = WITH("indexed-vertex-offset-16-bits", (int16_t)offset, offset);
    TRUNCATE("indexed-first-index-16-bits", first, 16);
    ZERO_AS_ONE("indexed-no-instances-as-one", instances);
    if (planted("indexed-stale-first-instance") && history.first_instance)
        first_instance = history.first_instance;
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
    count -= planted("indirect-exact-fit-short") && fits_exactly;
    count -= planted("indirect-limit-short") && count == limits.maxDrawIndirectCount;
    stride = WITH("indirect-stride-ignored", record, stride);
    TRUNCATE("indirect-stride-16-bits", stride, 16);
    ALIGN("indirect-stride-aligned-8", stride, 8);
    ALIGN("indirect-offset-aligned-8", offset, 8);
    TRUNCATE("indirect-offset-24-bits", offset, 24);
    TRUNCATE("indirect-count-16-bits", count, 16);
    if (offset + record <= size_of(buffer))
        ZERO_AS_ONE("indirect-no-draws-as-one", count);
    if (planted("indirect-stale-stride") && history.stride)
        stride = history.stride;
    history.stride = stride;
    real.CmdDrawIndirect(commands, buffer, offset, count, stride);
}

void faulty_CmdDrawIndexedIndirect(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                                   uint32_t count, uint32_t stride) {
    TRUNCATE("indexed-indirect-offset-8-bits", offset, 8);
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
    most += planted("count-maximum-plus-one");
    real.CmdDrawIndirectCount(commands, buffer, offset, counts, count_offset, most, stride);
}

void faulty_CmdDispatch(VkCommandBuffer commands, uint32_t x, uint32_t y, uint32_t z) {
    TRUNCATE("dispatch-y-8-bits", y, 8);
    ZERO_AS_ONE("dispatch-no-z-as-one", z);
    x -= planted("dispatch-limit-short") && x == limits.maxComputeWorkGroupCount[0];
    if (planted("dispatch-stale-base"))
        real.CmdDispatchBase(commands, history.base[0], history.base[1], history.base[2], x, y, z);
    else
        real.CmdDispatch(commands, x, y, z);
}

void faulty_CmdDispatchBase(VkCommandBuffer commands, uint32_t base_x, uint32_t base_y,
                            uint32_t base_z, uint32_t x, uint32_t y, uint32_t z) {
    IGNORE("base-z-ignored", base_z);
    TRUNCATE("base-x-8-bits", base_x, 8);
    memcpy(history.base, (uint32_t[]){base_x, base_y, base_z}, sizeof history.base);
    real.CmdDispatchBase(commands, base_x, base_y, base_z, x, y, z);
}

void faulty_CmdDispatchIndirect(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset) {
    TRUNCATE("dispatch-indirect-offset-16-bits", offset, 16);
    if (!planted("dispatch-indirect-exact-fit-dropped") ||
        offset + sizeof(VkDispatchIndirectCommand) != size_of(buffer))
        real.CmdDispatchIndirect(commands, buffer, offset);
}

void faulty_CmdBindPipeline(VkCommandBuffer commands, VkPipelineBindPoint point,
                            VkPipeline pipeline) {
    if (point != VK_PIPELINE_BIND_POINT_GRAPHICS || !history.graphics_binds++ ||
        !planted("pipeline-second-bind-ignored"))
        real.CmdBindPipeline(commands, point, pipeline);
}

void faulty_CmdBindIndexBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                               VkIndexType type) {
    ALIGN("index-offset-aligned-4", offset, 4);
    TRUNCATE("index-offset-16-bits", offset, 16);
    if (history.index_buffer) {
        offset = WITH("index-stale-offset", history.index_offset, offset);
        type = WITH("index-stale-type", history.index_type, type);
    }
    if (planted("index-same-buffer-not-rebound") && buffer == history.index_buffer)
        return;
    history.index_buffer = buffer;
    history.index_offset = offset;
    history.index_type = type;
    real.CmdBindIndexBuffer(commands, buffer, offset, type);
}

void faulty_CmdBindVertexBuffers(VkCommandBuffer commands, uint32_t first, uint32_t count,
                                 const VkBuffer *buffers, const VkDeviceSize *offsets) {
    VkDeviceSize *own = copy_of(offsets, count * sizeof *offsets);
    for (uint32_t i = 0; i < count; i++) {
        TRUNCATE("vertex-offset-16-bits", own[i], 16);
        ALIGN("vertex-offset-aligned-16", own[i], 16);
        own[i] = WITH("vertex-first-offset-for-all", own[0], own[i]);
    }
    real.CmdBindVertexBuffers(commands, first, count, buffers, own);
}

void faulty_CmdBindDescriptorSets(VkCommandBuffer commands, VkPipelineBindPoint point,
                                  VkPipelineLayout layout, uint32_t first, uint32_t count,
                                  const VkDescriptorSet *sets, uint32_t offset_count,
                                  const uint32_t *offsets) {
    uint32_t *own = copy_of(offsets, offset_count * sizeof *offsets);
    for (uint32_t i = 0; i < offset_count; i++) {
        IGNORE("dynamic-offset-ignored", own[i]);
        TRUNCATE("dynamic-offset-16-bits", own[i], 16);
        ALIGN("dynamic-offset-aligned-twice", own[i], 2 * limits.minUniformBufferOffsetAlignment);
    }
    if (!planted("sets-last-dropped") || first + count < limits.maxBoundDescriptorSets)
        real.CmdBindDescriptorSets(commands, point, layout, first, count, sets, offset_count, own);
}

void faulty_UpdateDescriptorSets(VkDevice device, uint32_t count,
                                 const VkWriteDescriptorSet *writes, uint32_t copy_count,
                                 const VkCopyDescriptorSet *copies) {
    for (uint32_t i = 0; i < count; i++) {
        VkWriteDescriptorSet own = writes[i];
        if (own.descriptorType >= VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER &&
            own.descriptorType <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC) {
            VkDescriptorBufferInfo *ranges =
                copy_of(own.pBufferInfo, own.descriptorCount * sizeof *ranges);
            IGNORE("descriptor-offset-ignored", ranges->offset);
            ranges->range -= planted("descriptor-range-short") && ranges->range > 4 &&
                                     ranges->range != VK_WHOLE_SIZE
                                 ? 4
                                 : 0;
            own.pBufferInfo = ranges;
        }
        real.UpdateDescriptorSets(device, 1, &own, 0, NULL);
    }
    real.UpdateDescriptorSets(device, 0, NULL, copy_count, copies);
}

void faulty_CmdPushConstants(VkCommandBuffer commands, VkPipelineLayout layout,
                             VkShaderStageFlags stages, uint32_t offset, uint32_t size,
                             const void *values) {
    const void *own = copy_of(values, size);
    bool at_limit = offset + size == limits.maxPushConstantsSize;
    ALIGN("push-offset-aligned-8", offset, 8);
    size -= planted("push-limit-short") && at_limit ? 4 : 0;
    size += planted("push-past-the-end") && !at_limit ? 4 : 0;
    if (!history.pushes++ || !planted("push-second-ignored"))
        real.CmdPushConstants(commands, layout, stages, offset, size, own);
}

void faulty_CmdSetViewport(VkCommandBuffer commands, uint32_t first, uint32_t count,
                           const VkViewport *viewports) {
    VkViewport *own = copy_of(viewports, count * sizeof *viewports);
    IGNORE("viewport-x-ignored", own->x);
    if (planted("viewport-flip-ignored") && own->height < 0) {
        own->y += own->height;
        own->height = -own->height;
    }
    real.CmdSetViewport(commands, first, count, own);
}

void faulty_CmdSetScissor(VkCommandBuffer commands, uint32_t first, uint32_t count,
                          const VkRect2D *scissors) {
    VkRect2D *own = copy_of(scissors, count * sizeof *scissors);
    own->extent.width += planted("scissor-one-wider");
    ZERO_AS_ONE("scissor-no-height-as-one", own->extent.height);
    TRUNCATE("scissor-width-16-bits", own->extent.width, 16);
    if (!history.scissors++ || !planted("scissor-second-ignored"))
        real.CmdSetScissor(commands, first, count, own);
}
