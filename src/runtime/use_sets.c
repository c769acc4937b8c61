/* Uses of set layouts, pipeline layouts, descriptor pools, sets and update templates. One
 * descriptor gets a resource of its own, all the others of its set get a decoy, and a shader reads
 * that one. */
#include "use.h"

#include <stdio.h>
#include <string.h>

#define TEXEL_FORMAT VK_FORMAT_R8G8B8A8_UNORM

enum {
    WORD = 4,
    RANGE = 16,
    DYNAMIC_OFFSET = 256, /* a multiple of every device's alignment */
    MARK = 0x0badcafe,
    SAFE_SET_SIZE = 1024 /* the least maxPerSetDescriptors */
};

static const VkShaderStageFlags reading_stages =
    VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT;

/* Something for each type of descriptor to hold. The image is two texels wide. */
typedef struct Resources {
    VeBuffer *buffer;
    VkBufferView texels;
    const VeImageView *view;
    VkSampler sampler;
} Resources;

/* A set that is being used. */
typedef struct Trial {
    Resources wanted, decoy;
    const VeSetLayout *layout;
    uint32_t variable_count; /* the length of the layout's variable binding */
    VeReader reader;         /* with its layout, set and number of the set */
} Trial;

typedef union Descriptor {
    VkDescriptorImageInfo image;
    VkDescriptorBufferInfo buffer;
    VkBufferView texels;
    uint8_t byte; /* of an inline block */
} Descriptor;

static Resources make_resources(VkSamplerAddressMode mode) {
    VkImageCreateInfo image =
        ve_plain_image_info(TEXEL_FORMAT, 2, 1,
                            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT |
                                VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);
    Resources made = {.buffer = ve_plain_buffer(DYNAMIC_OFFSET + RANGE,
                                                VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT |
                                                    VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
                                                    VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT |
                                                    VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT)};
    made.view = ve_plain_view(&image, VK_IMAGE_LAYOUT_GENERAL);
    made.sampler = ve_plain_sampler(mode);
    VkBufferViewCreateInfo view = {.sType = VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO,
                                   .buffer = made.buffer->handle,
                                   .format = TEXEL_FORMAT,
                                   .range = RANGE};
    VE_OK(ve_vkCreateBufferView(ve_device(), &view, NULL, &made.texels));
    return made;
}

static Trial new_trial(void) {
    Trial trial = {.wanted = make_resources(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)};
    trial.decoy = make_resources(VK_SAMPLER_ADDRESS_MODE_REPEAT);
    return trial;
}

static bool is_inline(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
}

static bool is_dynamic(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC ||
           type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
}

static bool holds_texels(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER ||
           type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
}

static bool holds_image(VkDescriptorType type) {
    return type <= VK_DESCRIPTOR_TYPE_STORAGE_IMAGE || type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
}

/* Gives the size of what it has put into `descriptor`. */
static size_t describe(const Resources *from, VkDescriptorType type, Descriptor *descriptor) {
    if (is_inline(type)) {
        descriptor->byte = (uint8_t)from->buffer->object.serial;
        return sizeof descriptor->byte;
    }
    if (holds_texels(type)) {
        descriptor->texels = from->texels;
        return sizeof(VkBufferView);
    }
    if (holds_image(type)) {
        descriptor->image = (VkDescriptorImageInfo){
            from->sampler, VE_HANDLE_OF(VkImageView, &from->view->object), VK_IMAGE_LAYOUT_GENERAL};
        return sizeof descriptor->image;
    }
    descriptor->buffer = (VkDescriptorBufferInfo){from->buffer->handle, 0, RANGE};
    return sizeof descriptor->buffer;
}

static void write_range(VkDescriptorSet set, const VkDescriptorSetLayoutBinding *binding,
                        uint32_t first, uint32_t count, const Resources *from) {
    VkDescriptorType type = binding->descriptorType;
    if (!count || (type == VK_DESCRIPTOR_TYPE_SAMPLER && binding->pImmutableSamplers))
        return;
    Descriptor one;
    size_t size = describe(from, type, &one);
    const void *all = ve_array(count, size, &one, 1);
    VkWriteDescriptorSetInlineUniformBlock block = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK, NULL, count, all};
    VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  .dstSet = set,
                                  .dstBinding = binding->binding,
                                  .dstArrayElement = first,
                                  .descriptorCount = count,
                                  .descriptorType = type};
    if (is_inline(type))
        write.pNext = &block;
    else if (holds_texels(type))
        write.pTexelBufferView = all;
    else if (holds_image(type))
        write.pImageInfo = all;
    else
        write.pBufferInfo = all;
    vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
}

static uint32_t length_of(const Trial *trial, const VkDescriptorSetLayoutBinding *binding) {
    return binding == trial->layout->variable ? trial->variable_count : binding->descriptorCount;
}

/* How many elements a shader reads at once. */
static uint32_t width_of(const VkDescriptorSetLayoutBinding *binding) {
    return is_inline(binding->descriptorType) ? WORD : 1;
}

/* Leaves out the first `spared` elements from the end of `chosen`. */
static void write_decoys(const Trial *trial, const VkDescriptorSetLayoutBinding *chosen,
                         uint32_t spared) {
    for (uint32_t i = 0; i < trial->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &trial->layout->bindings[i];
        write_range(trial->reader.set, binding, 0,
                    length_of(trial, binding) - (binding == chosen ? spared : 0), &trial->decoy);
    }
}

static bool is_readable(const Trial *trial, const VkDescriptorSetLayoutBinding *binding) {
    VkDescriptorType type = binding->descriptorType;
    return binding->stageFlags & reading_stages && length_of(trial, binding) >= width_of(binding) &&
           type != VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT &&
           (type != VK_DESCRIPTOR_TYPE_SAMPLER || trial->reader.image_set);
}

/* Only the descriptor that is read has a dynamic offset. */
static void give_dynamic_offsets(const Trial *trial, VeReader *reader) {
    uint32_t before = reader->place.element;
    for (uint32_t i = 0; i < trial->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &trial->layout->bindings[i];
        uint32_t count = is_dynamic(binding->descriptorType) ? binding->descriptorCount : 0;
        reader->dynamic_count += count;
        before += binding->binding < reader->place.binding ? count : 0;
    }
    uint32_t *offsets = ve_case_alloc(reader->dynamic_count * sizeof *offsets);
    if (is_dynamic(reader->type))
        offsets[before] = DYNAMIC_OFFSET;
    reader->dynamic_offsets = reader->dynamic_count ? offsets : NULL;
}

static bool foretell(const Trial *trial, const VkDescriptorSetLayoutBinding *binding,
                     VeRead *read) {
    const Resources *wanted = &trial->wanted;
    const VeAspect *aspect = ve_format_of(TEXEL_FORMAT)->aspects;
    VkDescriptorType type = binding->descriptorType;
    uint8_t bytes[WORD];
    if (holds_image(type)) {
        /* Past the edge, the wanted sampler takes the second texel and the decoy the first. */
        if (type <= VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)
            read->at =
                (VkClearColorValue){.float32 = {binding->pImmutableSamplers ? 0.75F : 1.25F, 0.5F}};
        else
            read->at.uint32[0] = 1;
        VeTexel texel = ve_texel(wanted->view->image, aspect->bit, 0, 0, (VkOffset3D){1, 0, 0});
        return ve_expect_texel(aspect, texel.bytes, texel.loose, read);
    }
    if (is_inline(type))
        memset(bytes, (uint8_t)wanted->buffer->object.serial, WORD);
    else if (!ve_buffer_read(wanted->buffer, is_dynamic(type) ? DYNAMIC_OFFSET : 0, WORD, bytes))
        return false;
    if (holds_texels(type))
        return ve_expect_texel(aspect, bytes, NULL, read);
    memcpy(read->expected.uint32, bytes, WORD);
    read->channels = 1;
    return true;
}

static VkShaderStageFlagBits reading_stage(VkShaderStageFlags stages) {
    return stages & VK_SHADER_STAGE_FRAGMENT_BIT ? VK_SHADER_STAGE_FRAGMENT_BIT
                                                 : VK_SHADER_STAGE_VERTEX_BIT;
}

/* Expects the wanted resource in the elements just before `end`. */
static void read_before(const Trial *trial, const VkDescriptorSetLayoutBinding *binding,
                        uint32_t end) {
    VeReader reader = trial->reader;
    uint32_t element = end - width_of(binding);
    reader.type = binding->descriptorType;
    reader.stage = reading_stage(binding->stageFlags);
    reader.place.binding = binding->binding;
    *(is_inline(reader.type) ? &reader.offset : &reader.place.element) = element;
    reader.view_type = VK_IMAGE_VIEW_TYPE_2D;
    reader.scalar =
        holds_image(reader.type) || holds_texels(reader.type) ? VE_AS_FLOAT : VE_AS_UNSIGNED;
    give_dynamic_offsets(trial, &reader);
    VeRead read = {0};
    snprintf(read.what, sizeof read.what,
             "what a shader read through set %u, binding %u, element %u", reader.place.set,
             binding->binding, element);
    ve_read(&reader, &read, foretell(trial, binding, &read));
}

/* The decoys come second, so that one which lands in the wanted place shows. */
static bool read_each_binding(const Trial *trial) {
    bool any = false;
    for (uint32_t i = 0; i < trial->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &trial->layout->bindings[i];
        uint32_t end = length_of(trial, binding), width = width_of(binding);
        if (!is_readable(trial, binding))
            continue;
        write_range(trial->reader.set, binding, end - width, width, &trial->wanted);
        write_decoys(trial, binding, width);
        read_before(trial, binding, end);
        any = true;
    }
    return any;
}

static _Noreturn void skip_unread(void) {
    ve_skip("needs a descriptor or a push constant that a vertex or fragment shader can read");
}

/* Whether its sets come from a plain pool, and take the resources here. */
static bool is_plain(const VeSetLayout *layout) {
    bool plain = layout && !(layout->flags &
                             ~(VkFlags)VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT);
    for (uint32_t i = 0; plain && i < layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &layout->bindings[i];
        plain = binding->descriptorType <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ||
                is_inline(binding->descriptorType);
        for (uint32_t j = 0; plain && binding->pImmutableSamplers && j < binding->descriptorCount;
             j++) {
            const VeSampler *sampler = VE_FIND(SAMPLER, binding->pImmutableSamplers[j]);
            plain = sampler && sampler->plain;
        }
    }
    return plain;
}

static void take_layout(Trial *trial, const VeSetLayout *layout) {
    if (!is_plain(layout))
        ve_skip("of such a set layout is not followed");
    trial->layout = layout;
    trial->variable_count = layout->variable ? layout->variable->descriptorCount : 0;
    for (uint32_t i = 0; i < layout->binding_count; i++)
        ve_spend_draws(layout->bindings[i].descriptorCount);
}

/* The descriptors whose types are among the bits of `types`. */
static uint64_t total(const VeSetLayout *layout, uint32_t types) {
    uint64_t sum = 0;
    for (uint32_t i = 0; i < layout->binding_count; i++)
        if (!is_inline(layout->bindings[i].descriptorType) &&
            types >> layout->bindings[i].descriptorType & 1)
            sum += layout->bindings[i].descriptorCount;
    return sum;
}

#define OF(TYPE) (1U << VK_DESCRIPTOR_TYPE_##TYPE)

/* Whether one stage could have all of a set, with `images` more sampled images and an attachment.
 * The limits of a whole pipeline layout are no less than those of a stage. */
static bool fits_one_stage(const VeSetLayout *layout, uint32_t images) {
    const VkPhysicalDeviceLimits *limits = ve_limits();
    const struct {
        uint32_t types, most;
    } bounds[] = {
        {OF(SAMPLER) | OF(COMBINED_IMAGE_SAMPLER),
         VE_MIN(limits->maxPerStageDescriptorSamplers, limits->maxDescriptorSetSamplers)},
        {OF(COMBINED_IMAGE_SAMPLER) | OF(SAMPLED_IMAGE) | OF(UNIFORM_TEXEL_BUFFER),
         VE_MIN(limits->maxPerStageDescriptorSampledImages, limits->maxDescriptorSetSampledImages) -
             images},
        {OF(STORAGE_IMAGE) | OF(STORAGE_TEXEL_BUFFER),
         VE_MIN(limits->maxPerStageDescriptorStorageImages, limits->maxDescriptorSetStorageImages)},
        {OF(UNIFORM_BUFFER) | OF(UNIFORM_BUFFER_DYNAMIC),
         VE_MIN(limits->maxPerStageDescriptorUniformBuffers,
                limits->maxDescriptorSetUniformBuffers)},
        {OF(STORAGE_BUFFER) | OF(STORAGE_BUFFER_DYNAMIC),
         VE_MIN(limits->maxPerStageDescriptorStorageBuffers,
                limits->maxDescriptorSetStorageBuffers)},
        {OF(UNIFORM_BUFFER_DYNAMIC), limits->maxDescriptorSetUniformBuffersDynamic},
        {OF(STORAGE_BUFFER_DYNAMIC), limits->maxDescriptorSetStorageBuffersDynamic},
        {OF(INPUT_ATTACHMENT), VE_MIN(limits->maxPerStageDescriptorInputAttachments,
                                      limits->maxDescriptorSetInputAttachments)},
        {~OF(SAMPLER), limits->maxPerStageResources - images - 1},
    };
    for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++)
        if (total(layout, bounds[i].types) > bounds[i].most)
            return false;
    return true;
}

/* A trial of a set with a pipeline layout that is made for it. */
static Trial trial_of(const VeSetLayout *layout) {
    Trial trial = new_trial();
    take_layout(&trial, layout);
    uint32_t images = total(layout, OF(SAMPLER)) > 0;
    if (!fits_one_stage(layout, images))
        ve_skip("needs more descriptors than a stage may have");
    VkDescriptorSetLayout layouts[2] = {VE_HANDLE_OF(VkDescriptorSetLayout, &layout->object)};
    if (images) {
        layouts[1] = ve_layout_of_one(VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 1);
        const VeSetLayout *second = VE_FIND(DESCRIPTOR_SET_LAYOUT, layouts[1]);
        trial.reader.image_set = ve_set_of(second);
        write_range(trial.reader.image_set, second->bindings, 0, 1, &trial.wanted);
    }
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                       .setLayoutCount = 1 + images,
                                       .pSetLayouts = layouts};
    VE_OK(ve_vkCreatePipelineLayout(ve_device(), &info, NULL, &trial.reader.layout));
    return trial;
}

void ve_use_set_layout(const VeSetLayout *layout) {
    Trial trial = trial_of(layout);
    trial.reader.set = ve_set_of(layout);
    if (!read_each_binding(&trial))
        skip_unread();
}

/* `set` is the last of those that were allocated. */
void ve_use_descriptor_set(VkDescriptorSet set, const VkDescriptorSetAllocateInfo *info) {
    uint32_t last = info->descriptorSetCount - 1;
    const VkDescriptorSetVariableDescriptorCountAllocateInfo *lengths = ve_chained(
        info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO);
    Trial trial = trial_of(VE_FIND(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[last]));
    trial.variable_count =
        lengths && lengths->descriptorSetCount ? lengths->pDescriptorCounts[last] : 0;
    trial.reader.set = set;
    if (!read_each_binding(&trial))
        skip_unread();
}

static bool read_push_constants(VkPipelineLayout layout, const VkPipelineLayoutCreateInfo *info) {
    bool any = false;
    for (uint32_t i = 0; i < info->pushConstantRangeCount; i++) {
        const VkPushConstantRange *range = &info->pPushConstantRanges[i];
        if (!(range->stageFlags & reading_stages))
            continue;
        VeReader reader = {.stage = reading_stage(range->stageFlags),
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
        if (!is_plain(set))
            ve_skip("of such a set layout is not followed");
        resources += total(set, ~OF(SAMPLER));
    }
    if (resources > ve_limits()->maxPerStageResources)
        ve_skip("needs more resources than a stage may have");
    bool any = read_push_constants(layout, info);
    Trial trial = new_trial();
    trial.reader.layout = layout;
    for (uint32_t i = 0; i < info->setLayoutCount; i = VE_MAX(i + 1, info->setLayoutCount - 1)) {
        take_layout(&trial, VE_FIND(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[i]));
        trial.reader.place.set = i;
        trial.reader.set = ve_set_of(trial.layout);
        any |= read_each_binding(&trial);
    }
    if (!any)
        skip_unread();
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
        skip_unread();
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
    Trial trial = trial_of(VE_FIND(DESCRIPTOR_SET_LAYOUT, last));
    trial.reader.set = set;
    if (!read_each_binding(&trial))
        skip_unread();
}

/* The data of a template: decoys, but for the last `width` elements of the last entry. */
static const void *template_data(const Trial *trial,
                                 const VkDescriptorUpdateTemplateCreateInfo *info, uint32_t width) {
    const VkDescriptorUpdateTemplateEntry *entries = info->pDescriptorUpdateEntries;
    VeInt end = 0;
    for (uint32_t i = 0; i < info->descriptorUpdateEntryCount; i++)
        end = VE_MAX(end, entries[i].offset +
                              (VeInt)entries[i].stride * (entries[i].descriptorCount - 1) +
                              entries[i].descriptorCount);
    uint8_t *data = ve_array(end + (VeInt)sizeof(Descriptor), 1, "", 0);
    for (uint32_t i = 0; i < info->descriptorUpdateEntryCount; i++) {
        const VkDescriptorUpdateTemplateEntry *entry = &entries[i];
        size_t stride = is_inline(entry->descriptorType) ? 1 : entry->stride;
        for (uint32_t j = 0; j < entry->descriptorCount; j++) {
            bool wanted =
                i + 1 == info->descriptorUpdateEntryCount && j + width >= entry->descriptorCount;
            Descriptor one;
            size_t size =
                describe(wanted ? &trial->wanted : &trial->decoy, entry->descriptorType, &one);
            if (entry->offset != entries->offset || entry->stride != entries->stride ||
                (j && stride && stride < size) ||
                (entry->offset + j * stride) % VE_MIN(size, _Alignof(Descriptor)))
                ve_skip("needs descriptors that are aligned and do not overlap");
            memcpy(data + entry->offset + j * stride, &one, size);
        }
    }
    return data;
}

void ve_use_template(VkDescriptorUpdateTemplate handle,
                     const VkDescriptorUpdateTemplateCreateInfo *info) {
    if (info->templateType != VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET)
        ve_skip("of push descriptors is not followed");
    Trial trial = trial_of(VE_FIND(DESCRIPTOR_SET_LAYOUT, info->descriptorSetLayout));
    const VkDescriptorUpdateTemplateEntry *last =
        &info->pDescriptorUpdateEntries[info->descriptorUpdateEntryCount - 1];
    const VkDescriptorSetLayoutBinding *binding = NULL;
    for (uint32_t i = 0; i < trial.layout->binding_count; i++)
        if (trial.layout->bindings[i].binding == last->dstBinding)
            binding = &trial.layout->bindings[i];
    if (!binding || !is_readable(&trial, binding) || last->descriptorCount < width_of(binding) ||
        last->descriptorCount > binding->descriptorCount - last->dstArrayElement)
        skip_unread();
    const void *data = template_data(&trial, info, width_of(binding));
    trial.reader.set = ve_set_of(trial.layout);
    write_decoys(&trial, NULL, 0);
    VE_PROMOTED(vkUpdateDescriptorSetWithTemplate, 1, KHR)
    (ve_device(), trial.reader.set, handle, data);
    read_before(&trial, binding, last->dstArrayElement + last->descriptorCount);
}
