/* The contents of descriptor sets: writes, copies, templates and pushes. */
#include "probe_state.h"

#include <stdlib.h>
#include <string.h>

static int by_number(const void *left, const void *right) {
    const VeBinding *a = left, *b = right;
    return (a->number > b->number) - (a->number < b->number);
}

static bool takes_sampler(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_SAMPLER || type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
}

void ve_set_layout_created(VeObject *object, const VkDescriptorSetLayoutCreateInfo *info) {
    VeSet *layout = object->probe = ve_object_alloc(object, sizeof *layout);
    layout->bindings = ve_object_alloc(object, info->bindingCount * sizeof(VeBinding));
    layout->for_pushing = info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR;
    layout->digest = layout->for_pushing;
    for (uint32_t i = 0; i < info->bindingCount; i++) {
        const VkDescriptorSetLayoutBinding *given = &info->pBindings[i];
        if (given->descriptorCount == 0)
            continue;
        VeBinding *binding = &layout->bindings[layout->binding_count++];
        *binding = (VeBinding){.number = given->binding,
                               .count = given->descriptorCount,
                               .type = given->descriptorType};
        if (takes_sampler(binding->type) && given->pImmutableSamplers)
            binding->immutable = ve_object_copy(object, given->pImmutableSamplers,
                                                binding->count * sizeof(VkSampler));
        layout->digest +=
            ve_probe_digest(ve_probe_digest(ve_probe_digest(binding->number, 0), binding->count),
                            (uint64_t)binding->type << 32 | given->stageFlags);
    }
    if (layout->binding_count > 1)
        qsort(layout->bindings, layout->binding_count, sizeof(VeBinding), by_number);
}

VeSet *ve_set_like(VeObject *owner, const VeSet *layout) {
    VeSet *set = ve_object_copy(owner, layout, sizeof *set);
    set->object = owner;
    set->bindings = ve_object_copy(owner, layout->bindings, set->binding_count * sizeof(VeBinding));
    for (VeBinding *binding = set->bindings; binding < set->bindings + set->binding_count;
         binding++)
        if (binding->immutable)
            binding->immutable =
                ve_object_copy(owner, binding->immutable, binding->count * sizeof(VkSampler));
    return set;
}

void ve_set_created(VeObject *object, const VkDescriptorSetAllocateInfo *info) {
    const VeSet *layout = VE_PROBE(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[0]);
    if (layout)
        object->probe = ve_set_like(object, layout);
}

/* An element past the end of a binding is one of the next binding. */
typedef struct Slot {
    VeSet *set;
    VeBinding *binding; /* NULL past the end of the set */
    uint32_t element;
} Slot;

static Slot find_slot(VeSet *set, uint32_t number, uint64_t element) {
    for (uint32_t i = 0; set && i < set->binding_count; i++) {
        VeBinding *binding = &set->bindings[i];
        if (binding->number < number)
            continue;
        if (element < binding->count)
            return (Slot){set, binding, (uint32_t)element};
        element -= binding->count;
    }
    return (Slot){0};
}

static VeDescriptor *descriptor_at(Slot slot) {
    VeBinding *binding = slot.binding;
    if (!binding->descriptors)
        binding->descriptors =
            ve_object_alloc(slot.set->object, binding->count * sizeof(VeDescriptor));
    VeDescriptor *descriptor = &binding->descriptors[slot.element];
    if (binding->immutable) {
        descriptor->sampler = VE_PROBE(SAMPLER, binding->immutable[slot.element]);
        descriptor->written |= binding->type == VK_DESCRIPTOR_TYPE_SAMPLER;
    }
    return descriptor;
}

typedef enum Source { FROM_IMAGE_INFO, FROM_TEXEL_VIEW, FROM_BUFFER_INFO, FROM_ELSEWHERE } Source;

static Source source_of(VkDescriptorType type) {
    if (type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT || type <= VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)
        return FROM_IMAGE_INFO;
    if (type <= VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER)
        return FROM_TEXEL_VIEW;
    return type <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC ? FROM_BUFFER_INFO : FROM_ELSEWHERE;
}

static VeDescriptor describe(VkDescriptorType type, const void *info) {
    VeDescriptor descriptor = {.written = true};
    if (source_of(type) == FROM_IMAGE_INFO) {
        const VkDescriptorImageInfo *image = info;
        if (type != VK_DESCRIPTOR_TYPE_SAMPLER)
            descriptor.view = VE_FIND(IMAGE_VIEW, image->imageView);
        if (takes_sampler(type))
            descriptor.sampler = VE_PROBE(SAMPLER, image->sampler);
    } else if (source_of(type) == FROM_TEXEL_VIEW) {
        descriptor.texels = VE_FIND(BUFFER_VIEW, *(const VkBufferView *)info);
    } else {
        const VkDescriptorBufferInfo *range = info;
        descriptor.buffer = VE_FIND(BUFFER, range->buffer);
        descriptor.offset = range->offset;
        descriptor.range = range->range == VK_WHOLE_SIZE && descriptor.buffer
                               ? descriptor.buffer->size - range->offset
                               : range->range;
    }
    return descriptor;
}

/* A write is a template entry whose data is one of its arrays. */
static void write_entry(VeSet *set, const VkDescriptorUpdateTemplateEntry *entry,
                        const void *data) {
    if (source_of(entry->descriptorType) == FROM_ELSEWHERE || !data)
        return;
    for (uint32_t i = 0; i < entry->descriptorCount; i++) {
        Slot slot = find_slot(set, entry->dstBinding, (uint64_t)entry->dstArrayElement + i);
        if (slot.binding)
            *descriptor_at(slot) = describe(entry->descriptorType,
                                            (const char *)data + entry->offset + i * entry->stride);
    }
}

static void write_descriptors(VeSet *set, const VkWriteDescriptorSet *write) {
    VkDescriptorUpdateTemplateEntry entry = {.dstBinding = write->dstBinding,
                                             .dstArrayElement = write->dstArrayElement,
                                             .descriptorCount = write->descriptorCount,
                                             .descriptorType = write->descriptorType,
                                             .stride = sizeof *write->pBufferInfo};
    const void *data = write->pBufferInfo;
    if (source_of(write->descriptorType) == FROM_IMAGE_INFO) {
        data = write->pImageInfo;
        entry.stride = sizeof *write->pImageInfo;
    } else if (source_of(write->descriptorType) == FROM_TEXEL_VIEW) {
        data = write->pTexelBufferView;
        entry.stride = sizeof(VkBufferView);
    }
    write_entry(set, &entry, data);
}

static void copy_descriptors(const VkCopyDescriptorSet *copy) {
    VeSet *source = VE_PROBE(DESCRIPTOR_SET, copy->srcSet);
    VeSet *target = VE_PROBE(DESCRIPTOR_SET, copy->dstSet);
    for (uint32_t i = 0; i < copy->descriptorCount; i++) {
        Slot from = find_slot(source, copy->srcBinding, (uint64_t)copy->srcArrayElement + i);
        Slot to = find_slot(target, copy->dstBinding, (uint64_t)copy->dstArrayElement + i);
        if (from.binding && to.binding) {
            VeDescriptor copied = *descriptor_at(from);
            *descriptor_at(to) = copied;
        }
    }
}

void ve_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount,
                               const VkWriteDescriptorSet *pDescriptorWrites,
                               uint32_t descriptorCopyCount,
                               const VkCopyDescriptorSet *pDescriptorCopies) {
    vkUpdateDescriptorSets(device, descriptorWriteCount, pDescriptorWrites, descriptorCopyCount,
                           pDescriptorCopies);
    if (ve_in_invalid_call())
        return;
    for (uint32_t i = 0; i < descriptorWriteCount; i++)
        write_descriptors(VE_PROBE(DESCRIPTOR_SET, pDescriptorWrites[i].dstSet),
                          &pDescriptorWrites[i]);
    for (uint32_t i = 0; i < descriptorCopyCount; i++)
        copy_descriptors(&pDescriptorCopies[i]);
    ve_follow_updates(descriptorWriteCount, pDescriptorWrites, descriptorCopyCount,
                      pDescriptorCopies);
}

void ve_template_created(VeObject *object, const VkDescriptorUpdateTemplateCreateInfo *info) {
    VkDescriptorUpdateTemplateCreateInfo *copy = ve_object_copy(object, info, sizeof *info);
    copy->pDescriptorUpdateEntries =
        ve_object_copy(object, info->pDescriptorUpdateEntries,
                       info->descriptorUpdateEntryCount * sizeof(VkDescriptorUpdateTemplateEntry));
    object->probe = copy;
}

void ve_vkUpdateDescriptorSetWithTemplate(VkDevice device, VkDescriptorSet descriptorSet,
                                          VkDescriptorUpdateTemplate descriptorUpdateTemplate,
                                          const void *pData) {
    VE_PROC(vkUpdateDescriptorSetWithTemplate)
    (device, descriptorSet, descriptorUpdateTemplate, pData);
    const VkDescriptorUpdateTemplateCreateInfo *info =
        VE_PROBE(DESCRIPTOR_UPDATE_TEMPLATE, descriptorUpdateTemplate);
    if (ve_in_invalid_call() || !info)
        return;
    for (uint32_t i = 0; i < info->descriptorUpdateEntryCount; i++)
        write_entry(VE_PROBE(DESCRIPTOR_SET, descriptorSet), &info->pDescriptorUpdateEntries[i],
                    pData);
}

/* The number of dynamic offsets that belong to the bindings below `number`. */
static uint32_t dynamic_before(const VeSet *set, uint64_t number) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < set->binding_count && set->bindings[i].number < number; i++)
        if (ve_has_dynamic_offset(set->bindings[i].type))
            count += set->bindings[i].count;
    return count;
}

/* Binding a set disturbs each lower one whose layout is not compatible for it, and all higher ones
 * if it replaces a set that was bound with a layout that is not. */
static void bind_set(VeBindPoint *point, const VeLayout *layout, uint32_t index, VeBoundSet bound) {
    VeBoundSet *sets = point->sets;
    for (uint32_t i = 0; i < index; i++)
        if (sets[i].digest != layout->set_digests[i])
            sets[i].set = NULL;
    if (sets[index].set && sets[index].digest != bound.digest)
        for (uint32_t i = index + 1; i < point->set_count; i++)
            sets[i].set = NULL;
    sets[index] = bound;
}

static void reserve_sets(VeBindPoint *point, uint32_t count) {
    if (count <= point->set_count)
        return;
    VeBoundSet *sets = ve_case_alloc(count * sizeof *sets);
    for (uint32_t i = 0; i < point->set_count; i++)
        sets[i] = point->sets[i];
    point->sets = sets;
    point->set_count = count;
}

void ve_vkCmdBindDescriptorSets(VkCommandBuffer commandBuffer,
                                VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout,
                                uint32_t firstSet, uint32_t descriptorSetCount,
                                const VkDescriptorSet *pDescriptorSets, uint32_t dynamicOffsetCount,
                                const uint32_t *pDynamicOffsets) {
    vkCmdBindDescriptorSets(commandBuffer, pipelineBindPoint, layout, firstSet, descriptorSetCount,
                            pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
    VeCommands *commands = ve_recording(commandBuffer);
    VeBindPoint *point = commands ? ve_bind_point(commands, pipelineBindPoint) : NULL;
    const VeLayout *sets = VE_PROBE(PIPELINE_LAYOUT, layout);
    if (!point || !sets)
        return;
    if ((uint64_t)firstSet + descriptorSetCount > sets->set_count)
        ve_undefined("more sets are bound than the layout has");
    reserve_sets(point, sets->set_count);
    uint32_t used = 0;
    for (uint32_t i = 0; i < descriptorSetCount; i++) {
        VeBoundSet bound = {VE_PROBE(DESCRIPTOR_SET, pDescriptorSets[i]),
                            sets->set_digests[firstSet + i], NULL};
        if (bound.set) {
            ve_uses(commands, bound.set->object);
            uint32_t count = dynamic_before(bound.set, UINT64_MAX);
            if (count > dynamicOffsetCount - used)
                ve_undefined("a dynamic offset is missing");
            bound.dynamic_offsets = ve_case_alloc(count * sizeof(uint32_t));
            for (uint32_t k = 0; k < count; k++)
                bound.dynamic_offsets[k] = pDynamicOffsets[used++];
        }
        bind_set(point, sets, firstSet + i, bound);
    }
}

/* Binds the set that a push writes to, and returns it or NULL. It starts as a copy of what was
 * pushed with a compatible layout, since earlier draws go on seeing that. */
static VeSet *start_push(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint,
                         VkPipelineLayout layout, uint32_t index) {
    VeCommands *commands = ve_recording(commandBuffer);
    VeBindPoint *point = commands ? ve_bind_point(commands, pipelineBindPoint) : NULL;
    const VeLayout *sets = VE_PROBE(PIPELINE_LAYOUT, layout);
    if (!point || !sets)
        return NULL;
    if (index >= sets->set_count || !sets->pushed)
        ve_undefined("descriptors are pushed to a set that the layout lacks");
    reserve_sets(point, sets->set_count);
    const VeBoundSet *bound = &point->sets[index];
    const VeSet *before =
        bound->set && bound->digest == sets->set_digests[index] ? bound->set : sets->pushed;
    VeSet *set = ve_case_alloc(sizeof *set);
    *set = *before;
    set->object = NULL;
    set->bindings = ve_case_alloc(set->binding_count * sizeof(VeBinding));
    for (uint32_t i = 0; i < set->binding_count; i++) {
        size_t size = before->bindings[i].count * sizeof(VeDescriptor);
        set->bindings[i] = before->bindings[i];
        set->bindings[i].descriptors = ve_case_alloc(size);
        if (before->bindings[i].descriptors)
            memcpy(set->bindings[i].descriptors, before->bindings[i].descriptors, size);
    }
    bind_set(point, sets, index, (VeBoundSet){set, sets->set_digests[index], NULL});
    return set;
}

void ve_vkCmdPushDescriptorSetKHR(VkCommandBuffer commandBuffer,
                                  VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout,
                                  uint32_t set, uint32_t descriptorWriteCount,
                                  const VkWriteDescriptorSet *pDescriptorWrites) {
    PFN_vkCmdPushDescriptorSetKHR push = VE_ANY_PROC(vkCmdPushDescriptorSetKHR);
    push(commandBuffer, pipelineBindPoint, layout, set, descriptorWriteCount, pDescriptorWrites);
    VeSet *pushed = start_push(commandBuffer, pipelineBindPoint, layout, set);
    for (uint32_t i = 0; pushed && i < descriptorWriteCount; i++)
        write_descriptors(pushed, &pDescriptorWrites[i]);
}

void ve_vkCmdPushDescriptorSetWithTemplateKHR(VkCommandBuffer commandBuffer,
                                              VkDescriptorUpdateTemplate descriptorUpdateTemplate,
                                              VkPipelineLayout layout, uint32_t set,
                                              const void *pData) {
    PFN_vkCmdPushDescriptorSetWithTemplateKHR push =
        VE_ANY_PROC(vkCmdPushDescriptorSetWithTemplateKHR);
    push(commandBuffer, descriptorUpdateTemplate, layout, set, pData);
    const VkDescriptorUpdateTemplateCreateInfo *info =
        VE_PROBE(DESCRIPTOR_UPDATE_TEMPLATE, descriptorUpdateTemplate);
    VeSet *pushed = info ? start_push(commandBuffer, info->pipelineBindPoint, layout, set) : NULL;
    for (uint32_t i = 0; pushed && i < info->descriptorUpdateEntryCount; i++)
        write_entry(pushed, &info->pDescriptorUpdateEntries[i], pData);
}

static void note_access(VeCommands *commands, const VeDescriptor *descriptor) {
    if (descriptor->buffer)
        ve_access(commands, &descriptor->buffer->object, VE_READ);
    if (descriptor->texels && descriptor->texels->buffer)
        ve_access(commands, &descriptor->texels->buffer->object, VE_READ);
    if (descriptor->view && descriptor->view->image)
        ve_access(commands, &descriptor->view->image->object, VE_READ);
}

void ve_stage_find_descriptors(VeStage *stage, VeCommands *commands, const VeBindPoint *point) {
    const VeLayout *layout = &point->pipeline->layout;
    for (uint32_t i = 0; i < stage->shader->info.resourceCount; i++) {
        const VeShaderResource *resource = &stage->shader->resources[i];
        uint32_t index = resource->set;
        if (index >= point->set_count || index >= layout->set_count || !point->sets[index].set ||
            point->sets[index].digest != layout->set_digests[index])
            ve_undefined("a shader uses a set that is not bound with a compatible layout");
        const VeBoundSet *bound = &point->sets[index];
        Slot slot = find_slot(bound->set, resource->binding, resource->element);
        if (!slot.binding || slot.binding->number != resource->binding)
            ve_undefined("a shader uses a descriptor that its set lacks");
        stage->descriptors[i] = descriptor_at(slot);
        note_access(commands, stage->descriptors[i]);
        if (ve_has_dynamic_offset(slot.binding->type))
            stage->dynamic_offsets[i] =
                bound
                    ->dynamic_offsets[dynamic_before(bound->set, resource->binding) + slot.element];
    }
}
