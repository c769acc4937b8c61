#include "use_descriptors.h"

#include <stdio.h>
#include <string.h>

#define IMAGE_FORMAT VK_FORMAT_R8G8B8A8_UNORM
#define TEXEL_FORMAT VK_FORMAT_R32_UINT

enum { WORD = 4, RANGE = 16 };

bool ve_is_inline(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
}

static bool holds_texels(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER ||
           type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
}

static bool holds_image(VkDescriptorType type) {
    return type <= VK_DESCRIPTOR_TYPE_STORAGE_IMAGE || type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
}

size_t ve_held_size(VkDescriptorType type) {
    return ve_is_inline(type)   ? 1
           : holds_texels(type) ? sizeof(VkBufferView)
           : holds_image(type)  ? sizeof(VkDescriptorImageInfo)
                                : sizeof(VkDescriptorBufferInfo);
}

uint32_t ve_read_width(VkDescriptorType type) {
    return ve_is_inline(type) ? WORD : 1;
}

static const VeImageView *filler_view(void) {
    VkImageCreateInfo image =
        ve_plain_image_info(IMAGE_FORMAT, 2, 2,
                            VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT |
                                VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);
    return ve_plain_view(&image, VK_IMAGE_LAYOUT_GENERAL);
}

VeHeld ve_filler(VkDescriptorType type, uint32_t nth) {
    VeHeld held = {0};
    if (ve_is_inline(type)) {
        memset(held.bytes, (uint8_t)(nth + 1), sizeof held.bytes);
        return held;
    }
    if (holds_image(type)) {
        held.image.sampler = ve_plain_sampler(nth % 2 ? VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE
                                                      : VK_SAMPLER_ADDRESS_MODE_REPEAT);
        held.image.imageView = VE_HANDLE_OF(VkImageView, &filler_view()->object);
        held.image.imageLayout = VK_IMAGE_LAYOUT_GENERAL;
        return held;
    }
    VkBufferViewCreateInfo view = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO, .format = TEXEL_FORMAT, .range = RANGE};
    view.buffer =
        ve_plain_buffer(RANGE + VE_FILLER_SPARE, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT |
                                                     VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
                                                     VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT |
                                                     VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT)
            ->handle;
    if (holds_texels(type))
        VE_OK(ve_vkCreateBufferView(ve_device(), &view, NULL, &held.texels));
    else
        held.buffer = (VkDescriptorBufferInfo){view.buffer, 0, RANGE};
    return held;
}

void ve_write_held(VkDescriptorSet set, const VkDescriptorSetLayoutBinding *binding, uint32_t first,
                   uint32_t count, const VeHeld *each) {
    VkDescriptorType type = binding->descriptorType;
    if (!count || (type == VK_DESCRIPTOR_TYPE_SAMPLER && binding->pImmutableSamplers))
        return;
    const void *all = ve_array(count, ve_held_size(type), each, 1);
    VkWriteDescriptorSetInlineUniformBlock block = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK, NULL, count, all};
    VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  .dstSet = set,
                                  .dstBinding = binding->binding,
                                  .dstArrayElement = first,
                                  .descriptorCount = count,
                                  .descriptorType = type};
    if (ve_is_inline(type))
        write.pNext = &block;
    else if (holds_texels(type))
        write.pTexelBufferView = all;
    else if (holds_image(type))
        write.pImageInfo = all;
    else
        write.pBufferInfo = all;
    vkUpdateDescriptorSets(ve_device(), 1, &write, 0, NULL);
}

bool ve_layout_is_plain(const VeSetLayout *layout) {
    bool plain = layout && !(layout->flags &
                             ~(VkFlags)VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT);
    for (uint32_t i = 0; plain && i < layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &layout->bindings[i];
        plain = binding->descriptorType <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ||
                ve_is_inline(binding->descriptorType);
        for (uint32_t j = 0; plain && binding->pImmutableSamplers && j < binding->descriptorCount;
             j++) {
            const VeSampler *sampler = VE_FIND(SAMPLER, binding->pImmutableSamplers[j]);
            plain = sampler && sampler->plain;
        }
    }
    return plain;
}

uint64_t ve_descriptor_total(const VeSetLayout *layout, uint32_t types) {
    uint64_t sum = 0;
    for (uint32_t i = 0; i < layout->binding_count; i++)
        if (!ve_is_inline(layout->bindings[i].descriptorType) &&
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
        if (ve_descriptor_total(layout, bounds[i].types) > bounds[i].most)
            return false;
    return true;
}

VeTrial ve_trial_of(const VeSetLayout *layout) {
    if (!ve_layout_is_plain(layout))
        ve_skip("of such a set layout is not followed");
    VeTrial trial = {.layout = layout};
    uint32_t images = ve_descriptor_total(layout, OF(SAMPLER)) > 0;
    if (!fits_one_stage(layout, images))
        ve_skip("needs more descriptors than a stage may have");
    VkDescriptorSetLayout layouts[2] = {VE_HANDLE_OF(VkDescriptorSetLayout, &layout->object)};
    if (images) {
        layouts[1] = ve_layout_of_one(VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 1);
        const VeSetLayout *second = VE_FIND(DESCRIPTOR_SET_LAYOUT, layouts[1]);
        VeHeld image = ve_filler(VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 0);
        trial.reader.image_set = ve_set_of(second);
        trial.beside_lone = VE_FIND(IMAGE_VIEW, image.image.imageView);
        ve_write_held(trial.reader.image_set, second->bindings, 0, 1, &image);
    }
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                       .setLayoutCount = 1 + images,
                                       .pSetLayouts = layouts};
    VE_OK(ve_vkCreatePipelineLayout(ve_device(), &info, NULL, &trial.reader.layout));
    return trial;
}

/* Only the descriptor that is read has a dynamic offset. */
static void give_dynamic_offsets(const VeTrial *trial, VeReader *reader) {
    uint32_t before = reader->place.element;
    for (uint32_t i = 0; i < trial->layout->binding_count; i++) {
        const VkDescriptorSetLayoutBinding *binding = &trial->layout->bindings[i];
        uint32_t count =
            ve_has_dynamic_offset(binding->descriptorType) ? binding->descriptorCount : 0;
        reader->dynamic_count += count;
        before += binding->binding < reader->place.binding ? count : 0;
    }
    uint32_t *offsets = ve_case_alloc(reader->dynamic_count * sizeof *offsets);
    if (ve_has_dynamic_offset(reader->type))
        offsets[before] = trial->dynamic_offset;
    reader->dynamic_offsets = reader->dynamic_count ? offsets : NULL;
}

bool ve_held_fits(const VkDescriptorSetLayoutBinding *binding, const VeHeld *held) {
    VkDescriptorType type = binding->descriptorType;
    if (type == VK_DESCRIPTOR_TYPE_SAMPLER)
        return binding->pImmutableSamplers || held->image.sampler;
    if (holds_texels(type)) {
        const VeBufferView *texels = VE_FIND(BUFFER_VIEW, held->texels);
        return texels && texels->format == TEXEL_FORMAT;
    }
    if (!holds_image(type))
        return ve_is_inline(type) || held->buffer.buffer;
    const VeImageView *view = VE_FIND(IMAGE_VIEW, held->image.imageView);
    const VeAspect *aspect =
        view ? ve_aspect(ve_format_of(view->format), view->range.aspectMask) : NULL;
    if (!aspect || ve_scalar_of(aspect) != VE_AS_FLOAT ||
        view->view_type != VK_IMAGE_VIEW_TYPE_2D ||
        (type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE && view->format != IMAGE_FORMAT))
        return false;
    VeImage *image = view->image;
    /* One that the device has not seen yet can still start in that layout. */
    if (image && !image->contents && !image->object.seasoned)
        image->home = held->image.imageLayout;
    return image && image->memory && image->home == held->image.imageLayout;
}

/* Just past the far corner, a sampler that repeats takes the first texel and one that clamps the
 * last. */
static bool foretell_image(const VeTrial *trial, VkDescriptorImageInfo held, VeReader *reader,
                           VeRead *read) {
    bool lone = reader->type == VK_DESCRIPTOR_TYPE_SAMPLER;
    bool samples = lone || reader->type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    const VeImageView *view = lone ? trial->beside_lone : VE_FIND(IMAGE_VIEW, held.imageView);
    const VeSampler *sampler = samples ? VE_FIND(SAMPLER, held.sampler) : NULL;
    if (!view || !view->image || view->view_type != VK_IMAGE_VIEW_TYPE_2D ||
        view->range.levelCount != 1 || view->image->info.samples != VK_SAMPLE_COUNT_1_BIT ||
        reader->type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ||
        (samples && !(sampler && sampler->plain)) ||
        (reader->type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE && !ve_reads_as_storage(view->format)))
        return false;
    if (!ve_foretell_corner(view, samples && sampler->repeats ? 0 : VE_LAST_TEXEL, reader, read))
        return false;
    VkExtent3D size =
        ve_level_blocks(view->image, view->image->format->aspects, view->range.baseMipLevel);
    if (samples)
        read->at = (VkClearColorValue){
            .float32 = {1 + 0.5F / (float)size.width, 1 + 0.5F / (float)size.height}};
    return true;
}

/* The last word of the range. */
static bool foretell_word(const VeTrial *trial, VkDescriptorBufferInfo held, VeReader *reader,
                          VeRead *read) {
    VeBuffer *buffer = VE_FIND(BUFFER, held.buffer);
    VkDeviceSize range =
        held.range == VK_WHOLE_SIZE && buffer ? buffer->size - held.offset : held.range;
    if (!buffer || range < WORD)
        return false;
    reader->offset = (uint32_t)(range / WORD - 1) * WORD;
    held.offset += ve_has_dynamic_offset(reader->type) ? trial->dynamic_offset : 0;
    return ve_buffer_read(buffer, held.offset + reader->offset, WORD, read->expected.uint32);
}

static bool foretell(const VeTrial *trial, const VkDescriptorSetLayoutBinding *binding, VeHeld held,
                     VeReader *reader, VeRead *read) {
    if (binding->pImmutableSamplers)
        held.image.sampler = binding->pImmutableSamplers[reader->place.element];
    if (holds_image(reader->type))
        return foretell_image(trial, held.image, reader, read);
    if (holds_texels(reader->type))
        return ve_foretell_texel(VE_FIND(BUFFER_VIEW, held.texels), UINT64_MAX, reader, read);
    reader->scalar = VE_AS_UNSIGNED;
    read->channels = 1;
    if (!ve_is_inline(reader->type))
        return foretell_word(trial, held.buffer, reader, read);
    reader->offset = reader->place.element;
    reader->place.element = 0;
    memcpy(read->expected.uint32, held.bytes, WORD);
    return true;
}

VkShaderStageFlagBits ve_reading_stage(VkShaderStageFlags stages) {
    return stages & VK_SHADER_STAGE_FRAGMENT_BIT ? VK_SHADER_STAGE_FRAGMENT_BIT
                                                 : VK_SHADER_STAGE_VERTEX_BIT;
}

bool ve_read_held(const VeTrial *trial, const VkDescriptorSetLayoutBinding *binding,
                  uint32_t element, const VeHeld *held) {
    VeReader reader = trial->reader;
    VeRead read = {0};
    reader.type = binding->descriptorType;
    reader.stage = ve_reading_stage(binding->stageFlags);
    reader.place = (VePlace){reader.place.set, binding->binding, element};
    if (!(binding->stageFlags & VE_READING_STAGES) ||
        !foretell(trial, binding, *held, &reader, &read))
        return false;
    give_dynamic_offsets(trial, &reader);
    snprintf(read.what, sizeof read.what,
             "what a shader read through set %u, binding %u, element %u", reader.place.set,
             binding->binding, element);
    ve_read(&reader, &read, 1);
    return true;
}

void ve_skip_unread(void) {
    ve_skip("needs a descriptor or a push constant that a vertex or fragment shader can read");
}
