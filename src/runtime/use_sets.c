/* Uses of set layouts, pipeline layouts, descriptor pools and sets. The last descriptor of a
 * binding gets resources of its own, all the others of the set get a decoy, and a shader reads that
 * one. */
#include "use_descriptors.h"

#include <stdio.h>

enum { WORD = 4, MARK = 0x0badcafe, SAFE_SET_SIZE = 1024 /* the least maxPerSetDescriptors */ };

static uint32_t length_of(const VeTrial *trial, const VkDescriptorSetLayoutBinding *binding) {
    return binding == trial->layout->variable ? trial->variable_count : binding->descriptorCount;
}

static bool read_last(const VeTrial *trial, const VkDescriptorSetLayoutBinding *chosen) {
    uint32_t width = ve_read_width(chosen->descriptorType), last = length_of(trial, chosen) - width;
    if (length_of(trial, chosen) < width)
        return false;
    VeHeld wanted = ve_filler(chosen->descriptorType, 1);
    ve_write_held(trial->reader.set, chosen, last, width, &wanted);
    /* The decoys come second, so that one which lands in the wanted place shows. */
    for (uint32_t i = 0; i < trial->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &trial->layout->bindings[i];
        VeHeld decoy = ve_filler(binding->descriptorType, 0);
        ve_spend_draws(binding->descriptorCount);
        ve_write_held(trial->reader.set, binding, 0,
                      binding == chosen ? last : length_of(trial, binding), &decoy);
    }
    return ve_read_held(trial, chosen, last, &wanted);
}

static bool read_each_binding(VeTrial trial, VkDescriptorSet set) {
    bool any = false;
    trial.reader.set = set;
    trial.dynamic_offset = VE_FILLER_SPARE;
    for (uint32_t i = 0; i < trial.layout->binding_count; i++)
        any |= read_last(&trial, &trial.layout->bindings[i]);
    return any;
}

static bool read_new_set(VeTrial trial) {
    if (trial.layout->variable)
        trial.variable_count = trial.layout->variable->descriptorCount;
    return read_each_binding(trial, ve_set_of(trial.layout));
}

void ve_use_set_layout(const VeSetLayout *layout) {
    if (!read_new_set(ve_trial_of(layout)))
        ve_skip_unread();
}

/* `set` is the last of those that were allocated. */
void ve_use_descriptor_set(VkDescriptorSet set, const VkDescriptorSetAllocateInfo *info) {
    uint32_t last = info->descriptorSetCount - 1;
    const VkDescriptorSetVariableDescriptorCountAllocateInfo *lengths = ve_chained(
        info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO);
    VeTrial trial = ve_trial_of(VE_FIND(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[last]));
    if (lengths && lengths->descriptorSetCount)
        trial.variable_count = lengths->pDescriptorCounts[last];
    if (!read_each_binding(trial, set))
        ve_skip_unread();
}

static bool read_push_constants(VkPipelineLayout layout, const VkPipelineLayoutCreateInfo *info) {
    bool any = false;
    for (uint32_t i = 0; i < info->pushConstantRangeCount; i++) {
        const VkPushConstantRange *range = &info->pPushConstantRanges[i];
        if (!(range->stageFlags & VE_READING_STAGES))
            continue;
        VeReader reader = {.stage = ve_reading_stage(range->stageFlags),
                           .type = VE_PUSH_CONSTANT,
                           .offset = range->offset + range->size - WORD,
                           .scalar = VE_AS_UNSIGNED,
                           .layout = layout,
                           .pushed = MARK + i};
        for (uint32_t j = 0; j < info->pushConstantRangeCount; j++)
            if (reader.offset - info->pPushConstantRanges[j].offset <
                info->pPushConstantRanges[j].size)
                reader.push_stages |= info->pPushConstantRanges[j].stageFlags;
        VeRead read = {.expected.uint32 = {reader.pushed}, .channels = 1};
        snprintf(read.what, sizeof read.what, "the push constant at %u", reader.offset);
        ve_read(&reader, &read, 1);
        any = true;
    }
    return any;
}

/* Reads the last word of each range, and through the first and the last set. */
void ve_use_pipeline_layout(VkPipelineLayout layout, const VkPipelineLayoutCreateInfo *info) {
    uint64_t resources = 1; /* the reader's attachment */
    for (uint32_t i = 0; i < info->setLayoutCount; i++) {
        const VeSetLayout *set = VE_FIND(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[i]);
        resources += set ? ve_descriptor_total(set, ~(1U << VK_DESCRIPTOR_TYPE_SAMPLER)) : 0;
        if (!ve_layout_is_plain(set))
            ve_skip("of such a set layout is not followed");
    }
    if (resources > ve_limits()->maxPerStageResources)
        ve_skip("needs more resources than a stage may have");
    bool any = read_push_constants(layout, info);
    for (uint32_t i = 0; i < info->setLayoutCount; i = VE_MAX(i + 1, info->setLayoutCount - 1))
        any |=
            read_new_set((VeTrial){.layout = VE_FIND(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[i]),
                                   .reader = {.layout = layout, .place.set = i}});
    if (!any)
        ve_skip_unread();
}

/* Gives the last of `count` sets. */
static VkDescriptorSet allocate_sets(VkDescriptorPool pool, VkDescriptorSetLayout layout,
                                     uint32_t count) {
    if (!count)
        return VK_NULL_HANDLE;
    VkDescriptorSet *sets = ve_case_alloc(count * sizeof(VkDescriptorSet));
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool,
                                        count,
                                        ve_array(count, sizeof(VkDescriptorSetLayout), &layout, 1)};
    VE_OK(vkAllocateDescriptorSets(ve_device(), &info, sets));
    return sets[count - 1];
}

/* A fresh pool has room for all that it was created for. This takes all its sets and, as far as
 * they can hold them, all its descriptors of the last type, and reads through the last one. */
void ve_use_descriptor_pool(VkDescriptorPool pool, const VkDescriptorPoolCreateInfo *info) {
    const VkFlags plain = VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT |
                          VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT;
    if (!info->poolSizeCount || !info->maxSets)
        ve_skip_unread();
    VkDescriptorType type = info->pPoolSizes[info->poolSizeCount - 1].type;
    if (info->flags & ~plain || type > VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
        ve_skip("of such a pool is not followed");
    ve_spend_draws(info->maxSets);
    uint64_t descriptors = 0;
    for (uint32_t i = 0; i < info->poolSizeCount; i++)
        descriptors += info->pPoolSizes[i].type == type ? info->pPoolSizes[i].descriptorCount : 0;
    uint32_t sets = info->maxSets - 1;
    for (descriptors--; sets && descriptors;) {
        uint32_t size = (uint32_t)VE_MIN(descriptors, SAFE_SET_SIZE);
        uint32_t count = (uint32_t)VE_MIN(descriptors / size, sets);
        allocate_sets(pool, ve_layout_of_one(type, size), count);
        descriptors -= (uint64_t)size * count;
        sets -= count;
    }
    allocate_sets(pool, ve_layout_of_one(type, 0), sets);
    VkDescriptorSetLayout last = ve_layout_of_one(type, 1);
    VkDescriptorSet set = allocate_sets(pool, last, 1);
    if (!read_each_binding(ve_trial_of(VE_FIND(DESCRIPTOR_SET_LAYOUT, last)), set))
        ve_skip_unread();
}
