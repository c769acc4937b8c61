/* Faults in what is bound: pipelines, indices, vertices, descriptors and push constants. */
#include "faulty.h"

static void wipe_last_push(VkCommandBuffer commands) {
    void *zeros = calloc(history.push.size, 1);
    if (!zeros)
        abort();
    real.CmdPushConstants(commands, history.push.layout, history.push.stages, history.push.offset,
                          history.push.size, zeros);
    free(zeros);
}

void faulty_CmdBindPipeline(VkCommandBuffer commands, VkPipelineBindPoint point,
                            VkPipeline pipeline) {
    if (!WHEN("pipeline-second-bind-ignored",
              point == VK_PIPELINE_BIND_POINT_GRAPHICS && history.graphics_binds++))
        real.CmdBindPipeline(commands, point, pipeline);
    if (WHEN("pipeline-wipes-push-constants", history.push.size))
        wipe_last_push(commands);
}

void faulty_CmdBindIndexBuffer(VkCommandBuffer commands, VkBuffer buffer, VkDeviceSize offset,
                               VkIndexType type) {
    ALIGN("index-offset-aligned-4", offset, 4);
    TRUNCATE("index-offset-16-bits", offset, 16);
    if (type == VK_INDEX_TYPE_UINT16)
        TRUNCATE("index-offset-24-bits-for-16-bit-indices", offset, 24);
    if (history.index_buffer) {
        SET("index-stale-offset", offset, history.index_offset);
        SET("index-stale-type", type, history.index_type);
    }
    if (WHEN("index-same-buffer-not-rebound", buffer == history.index_buffer))
        return;
    history.index_buffer = buffer;
    history.index_offset = offset;
    history.index_type = type;
    real.CmdBindIndexBuffer(commands, buffer, offset, type);
}

void faulty_CmdBindVertexBuffers(VkCommandBuffer commands, uint32_t first, uint32_t count,
                                 const VkBuffer *buffers, const VkDeviceSize *offsets) {
    VkDeviceSize *own = COPY(offsets, count);
    for (uint32_t i = 0; i < count; i++) {
        TRUNCATE("vertex-offset-16-bits", own[i], 16);
        ALIGN("vertex-offset-aligned-16", own[i], 16);
        SET("vertex-first-offset-for-all", own[i], own[0]);
    }
    AT_MOST("vertex-first-16-only", count, 16);
    TRUNCATE("vertex-first-binding-4-bits", first, 4);
    if (WHEN("vertex-same-buffer-not-rebound", buffers[0] && buffers[0] == history.vertex_buffer))
        return;
    history.vertex_buffer = buffers[0];
    real.CmdBindVertexBuffers(commands, first, count, buffers, own);
}

void faulty_CmdBindVertexBuffers2(VkCommandBuffer commands, uint32_t first, uint32_t count,
                                  const VkBuffer *buffers, const VkDeviceSize *offsets,
                                  const VkDeviceSize *sizes, const VkDeviceSize *strides) {
    VkDeviceSize *own = strides ? COPY(strides, count) : NULL;
    for (uint32_t i = 0; own && i < count; i++) {
        SET("vertex2-first-stride-for-all", own[i], own[0]);
        SET_IF("vertex2-no-stride-as-packed", !own[i], own[i], sizeof(uint32_t));
    }
    VkDeviceSize *own_offsets = COPY(offsets, count);
    if (count > 1)
        TRUNCATE("vertex2-second-offset-16-bits", own_offsets[1], 16);
    if (own)
        TRUNCATE("vertex2-stride-8-bits", own[0], 8);
    real.CmdBindVertexBuffers2(commands, first, count, buffers, own_offsets, sizes, own);
}

void faulty_CmdBindDescriptorSets(VkCommandBuffer commands, VkPipelineBindPoint point,
                                  VkPipelineLayout layout, uint32_t first, uint32_t count,
                                  const VkDescriptorSet *sets, uint32_t offset_count,
                                  const uint32_t *offsets) {
    uint32_t *own = COPY(offsets, offset_count);
    for (uint32_t i = 0; i < offset_count; i++) {
        IGNORE("dynamic-offset-ignored", own[i]);
        TRUNCATE("dynamic-offset-16-bits", own[i], 16);
        ALIGN("dynamic-offset-aligned-twice", own[i], 2 * limits.minUniformBufferOffsetAlignment);
        if (point == VK_PIPELINE_BIND_POINT_COMPUTE)
            TRUNCATE("dynamic-offset-24-bits-in-compute", own[i], 24);
        SET_IF("dynamic-offsets-first-4-only", i >= 4, own[i], 0);
        SET_IF("dynamic-offsets-restart-in-each-set", count > 1 && offset_count >= count, own[i],
               offsets[i % (offset_count / count)]);
    }
    if (WHEN("sets-same-set-not-rebound", offset_count && sets[0] == history.set))
        return;
    history.set = sets[0];
    if (!WHEN("sets-last-dropped", first + count >= limits.maxBoundDescriptorSets))
        real.CmdBindDescriptorSets(commands, point, layout, first, count, sets, offset_count, own);
}

static void write_descriptors(VkDevice device, VkWriteDescriptorSet own) {
    if (own.descriptorType >= VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER &&
        own.descriptorType <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC) {
        VkDescriptorBufferInfo *ranges = COPY(own.pBufferInfo, own.descriptorCount);
        IGNORE("descriptor-offset-ignored", ranges->offset);
        SET_IF("descriptor-range-short", ranges->range > 4 && ranges->range != VK_WHOLE_SIZE,
               ranges->range, ranges->range - 4);
        SET_IF("descriptor-whole-size-from-start", ranges->range == VK_WHOLE_SIZE, ranges->offset,
               0);
        own.pBufferInfo = ranges;
    }
    if (own.descriptorType != VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) {
        IGNORE("descriptor-element-ignored", own.dstArrayElement);
        AT_MOST("descriptor-first-8-only", own.descriptorCount, 8);
    }
    real.UpdateDescriptorSets(device, 1, &own, 0, NULL);
}

void faulty_UpdateDescriptorSets(VkDevice device, uint32_t count,
                                 const VkWriteDescriptorSet *writes, uint32_t copy_count,
                                 const VkCopyDescriptorSet *copies) {
    if (WHEN("descriptor-copies-before-writes", count && copy_count)) {
        real.UpdateDescriptorSets(device, 0, NULL, copy_count, copies);
        copy_count = 0;
    }
    for (uint32_t i = 0; i < count; i++)
        write_descriptors(device, writes[i]);
    for (uint32_t i = 0; i < copy_count; i++) {
        VkCopyDescriptorSet own = copies[i];
        SET("descriptor-copy-from-target-element", own.srcArrayElement, own.dstArrayElement);
        real.UpdateDescriptorSets(device, 0, NULL, 1, &own);
    }
}

VkResult faulty_CreateDescriptorUpdateTemplate(VkDevice device,
                                               const VkDescriptorUpdateTemplateCreateInfo *info,
                                               const VkAllocationCallbacks *allocator,
                                               VkDescriptorUpdateTemplate *made) {
    VkDescriptorUpdateTemplateCreateInfo own = *info;
    VkDescriptorUpdateTemplateEntry *entries =
        COPY(own.pDescriptorUpdateEntries, own.descriptorUpdateEntryCount);
    SET_IF("template-stride-ignored", entries->descriptorCount > 1, entries->stride,
           sizeof(VkDescriptorBufferInfo));
    own.pDescriptorUpdateEntries = entries;
    return real.CreateDescriptorUpdateTemplate(device, &own, allocator, made);
}

void faulty_CmdPushConstants(VkCommandBuffer commands, VkPipelineLayout layout,
                             VkShaderStageFlags stages, uint32_t offset, uint32_t size,
                             const void *values) {
    const void *own = copy_of(values, size);
    bool at_limit = offset + size == limits.maxPushConstantsSize;
    ALIGN("push-offset-aligned-8", offset, 8);
    SET_IF("push-limit-short", at_limit, size, size - 4);
    SET_IF("push-past-the-end", !at_limit, size, size + 4);
    SET_IF("push-one-word-at-0-dropped", size == 4 && !offset, size, 0);
    if (WHEN("push-wipes-earlier-push", history.push.size))
        wipe_last_push(commands);
    if (!WHEN("push-second-ignored", history.pushes++))
        real.CmdPushConstants(commands, layout, stages, offset, size, own);
    history.push = (__typeof__(history.push)){layout, stages, offset, size};
}
