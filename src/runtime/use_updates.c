/* The reference of descriptor updates. Each element of a filled set starts with resources of its
 * own, the writes and copies that follow are made here too, and then a shader reads every element.
 */
#include "use_descriptors.h"

#include <string.h>

enum { MOST_FILLED = 64 };

/* An element past the end of a binding is one of the next. NULL past the end of the set. */
static VeHeld *held_at(const VeDescriptorSet *set, uint32_t number, uint64_t element) {
    const VkDescriptorSetLayoutBinding *next = NULL;
    size_t before = 0, total = 0;
    for (uint32_t i = 0; set && set->held && i < set->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &set->layout->bindings[i];
        total += binding->descriptorCount;
        before += binding->binding < number ? binding->descriptorCount : 0;
        next = binding->binding >= number ? binding : next;
    }
    return next && element < total - before ? &set->held[before + element] : NULL;
}

static void fill(VeDescriptorSet *set) {
    const VeSetLayout *layout = set->layout;
    uint64_t total = 0;
    for (uint32_t i = 0; layout && i < layout->binding_count; i++)
        total += layout->bindings[i].descriptorCount;
    if (!layout || !ve_layout_is_plain(layout) || layout->variable || total > MOST_FILLED)
        return;
    set->held = ve_object_alloc(&set->object, (size_t)total * sizeof *set->held);
    for (uint32_t i = 0; i < layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &layout->bindings[i];
        uint32_t width = ve_read_width(binding->descriptorType);
        for (uint32_t element = 0; element < binding->descriptorCount; element += width) {
            /* Samplers of one set differ from their neighbours, and from those of the next set. */
            uint32_t nth = element / width + set->object.serial * (MOST_FILLED / 4 + 1);
            VeHeld filler = ve_filler(binding->descriptorType, nth);
            ve_write_held(VE_HANDLE_OF(VkDescriptorSet, &set->object), binding, element, width,
                          &filler);
            for (uint32_t j = 0; j < width; j++)
                *held_at(set, binding->binding, element + j) = filler;
        }
    }
}

void veFillSet(VkDescriptorSet descriptorSet) {
    VeDescriptorSet *set = VE_FIND(DESCRIPTOR_SET, descriptorSet);
    if (set && !ve_case_is_invalid())
        fill(set);
}

static void follow_entry(const VeDescriptorSet *set, const VkDescriptorUpdateTemplateEntry *entry,
                         const void *data) {
    size_t size = ve_held_size(entry->descriptorType);
    size_t stride = ve_is_inline(entry->descriptorType) ? 1 : entry->stride;
    for (uint32_t i = 0; data && i < entry->descriptorCount; i++) {
        VeHeld *held = held_at(set, entry->dstBinding, (uint64_t)entry->dstArrayElement + i);
        if (!held)
            return;
        memcpy(held, (const char *)data + entry->offset + i * stride, size);
    }
}

static const void *source_of(const VkWriteDescriptorSet *write) {
    const VkWriteDescriptorSetInlineUniformBlock *block =
        ve_chained(write->pNext, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK);
    switch (write->descriptorType) {
    case VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK:
        return block ? block->pData : NULL;
    case VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER:
    case VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER:
        return write->pTexelBufferView;
    case VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER:
    case VK_DESCRIPTOR_TYPE_STORAGE_BUFFER:
    case VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC:
    case VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC:
        return write->pBufferInfo;
    default:
        return write->pImageInfo;
    }
}

void ve_follow_updates(uint32_t write_count, const VkWriteDescriptorSet *writes,
                       uint32_t copy_count, const VkCopyDescriptorSet *copies) {
    for (uint32_t i = 0; i < write_count; i++) {
        const VkWriteDescriptorSet *write = &writes[i];
        VkDescriptorUpdateTemplateEntry entry = {write->dstBinding,
                                                 write->dstArrayElement,
                                                 write->descriptorCount,
                                                 write->descriptorType,
                                                 0,
                                                 ve_held_size(write->descriptorType)};
        follow_entry(VE_FIND(DESCRIPTOR_SET, write->dstSet), &entry, source_of(write));
    }
    for (uint32_t i = 0; i < copy_count; i++) {
        const VkCopyDescriptorSet *copy = &copies[i];
        for (uint64_t j = 0; j < copy->descriptorCount; j++) {
            const VeHeld *from = held_at(VE_FIND(DESCRIPTOR_SET, copy->srcSet), copy->srcBinding,
                                         copy->srcArrayElement + j);
            VeHeld *to = held_at(VE_FIND(DESCRIPTOR_SET, copy->dstSet), copy->dstBinding,
                                 copy->dstArrayElement + j);
            if (to)
                *to = from ? *from : (VeHeld){0};
        }
    }
}

static void read_set(const VeDescriptorSet *set) {
    if (!set || !set->held)
        ve_skip("of such a set layout is not followed");
    VeTrial trial = ve_trial_of(set->layout);
    trial.reader.set = VE_HANDLE_OF(VkDescriptorSet, &set->object);
    bool all = set->layout->binding_count;
    for (uint32_t i = 0; i < set->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &set->layout->bindings[i];
        const VeHeld *elements = held_at(set, binding->binding, 0);
        uint32_t width = ve_read_width(binding->descriptorType);
        bool known = true; /* a shader that reads one element uses the whole array */
        for (uint32_t element = 0; element < binding->descriptorCount; element++)
            known = known && ve_held_fits(binding, &elements[element]);
        all &= known;
        for (uint32_t element = 0; known && element < binding->descriptorCount; element += width) {
            VeHeld held = elements[element];
            for (uint32_t j = 1; j < width; j++)
                held.bytes[j] = elements[element + j].bytes[0];
            all &= ve_read_held(&trial, binding, element, &held);
        }
    }
    if (!all)
        ve_skip("cannot read every descriptor of the set");
}

void veReadSet(VkDescriptorSet descriptorSet) {
    if (ve_case_is_invalid())
        return;
    ve_begin_use();
    read_set(VE_FIND(DESCRIPTOR_SET, descriptorSet));
}

/* A filler for each element of the entries, which must all lie alike. */
static const void *template_data(const VkDescriptorUpdateTemplateCreateInfo *info) {
    const VkDescriptorUpdateTemplateEntry *entries = info->pDescriptorUpdateEntries;
    VeInt end = 0;
    for (const VkDescriptorUpdateTemplateEntry *entry = entries;
         entry < entries + info->descriptorUpdateEntryCount; entry++) {
        size_t size = ve_held_size(entry->descriptorType), stride = size == 1 ? 1 : entry->stride;
        size_t alignment = VE_MIN(size, _Alignof(VeHeld));
        if (entry->offset % alignment || entry->offset != entries->offset ||
            entry->stride != entries->stride || entry->descriptorType != entries->descriptorType ||
            (entry->descriptorCount > 1 && (stride % alignment || (stride && stride < size))))
            ve_skip("needs descriptors that are aligned and do not overlap");
        end =
            VE_MAX(end, entry->offset + (VeInt)stride * (entry->descriptorCount - 1) + (VeInt)size);
    }
    uint8_t *data = ve_array(end, 1, "", 0);
    for (const VkDescriptorUpdateTemplateEntry *entry = entries;
         entry < entries + info->descriptorUpdateEntryCount; entry++) {
        size_t size = ve_held_size(entry->descriptorType), stride = size == 1 ? 1 : entry->stride;
        for (uint32_t i = 0; i < VE_MIN(entry->descriptorCount, MOST_FILLED); i++) {
            VeHeld filler = ve_filler(entry->descriptorType, 2 * MOST_FILLED + i);
            memcpy(data + entry->offset + i * stride, &filler, size);
        }
    }
    return data;
}

void ve_use_template(VkDescriptorUpdateTemplate handle,
                     const VkDescriptorUpdateTemplateCreateInfo *info) {
    const VeSetLayout *layout = VE_FIND(DESCRIPTOR_SET_LAYOUT, info->descriptorSetLayout);
    if (info->templateType != VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET ||
        !ve_layout_is_plain(layout))
        ve_skip("of push descriptors, or of such a set layout, is not followed");
    VkDescriptorSet made = ve_set_of(layout);
    VeDescriptorSet *set = VE_FIND(DESCRIPTOR_SET, made);
    fill(set);
    if (set->held) {
        const void *data = template_data(info);
        VE_PROMOTED(vkUpdateDescriptorSetWithTemplate, 1, KHR)(ve_device(), made, handle, data);
        for (uint32_t i = 0; i < info->descriptorUpdateEntryCount; i++)
            follow_entry(set, &info->pDescriptorUpdateEntries[i], data);
    }
    read_set(set);
}
