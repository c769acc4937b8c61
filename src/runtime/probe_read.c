/* What a probe shader reads through its descriptors. */
#include "probe_state.h"

void ve_fold(VeValue *pair, uint32_t index, VeValue value) {
    VeValue *word = &pair[index % 2];
    if (index < 2)
        *word = value;
    else if (word->latitude == VE_EXACTLY && value.latitude == VE_EXACTLY)
        word->word = word->word * VE_FOLD + value.word;
    else
        *word = VE_UNDEFINED;
}

VeValue ve_texel_word(const VkClearValue *texel, bool integer) {
    const VkClearColorValue *color = &texel->color;
    if (integer) {
        uint32_t word = color->uint32[3] - 1;
        for (int i = 2; i >= 0; i--)
            word = word * VE_FOLD + color->uint32[i];
        return VE_EXACT(word);
    }
    VeValue value = VE_EXACT(0);
    for (int i = 3; i >= 0; i--) {
        double part = color->float32[i];
        double scaled = 255 * (part > 1 ? 1 : part > 0 ? part : 0);
        uint32_t byte = (uint32_t)(scaled + 0.5);
        if (scaled - byte > 0.01 || byte - scaled > 0.01)
            value.latitude = VE_FILTERED;
        value.word = value.word << 8 | byte;
    }
    return value;
}

bool ve_decode_as(const VeAspect *aspect, const uint8_t *bytes, bool integer, VkClearValue *texel) {
    if (!aspect || aspect->channel_count == 0)
        return false;
    VeNumeric numeric = aspect->channels[0].numeric;
    return numeric != VE_SINT && (numeric == VE_UINT) == integer && ve_decode(aspect, bytes, texel);
}

VeValue ve_read_element(VeBuffer *buffer, VkDeviceSize offset, VkFormat format, bool integer) {
    const VeFormat *layout = ve_format_of(format);
    uint8_t bytes[VE_MAX_TEXEL];
    VkClearValue texel;
    if (!layout || !ve_buffer_read(buffer, offset, layout->aspects[0].size, bytes) ||
        !ve_decode_as(&layout->aspects[0], bytes, integer, &texel))
        return VE_UNDEFINED;
    return ve_texel_word(&texel, integer);
}

VeValue ve_read_outside(VeBuffer *buffer) {
    if (!ve_feature_enabled("robustBufferAccess"))
        ve_undefined("a shader reads outside a buffer's range");
    return (VeValue){0, VE_FROM_BUFFER, buffer};
}

/* A read near one that is out of bounds may be treated as out of bounds itself. */
static bool any_read_outside(const VeStage *stage, const VeDescriptor *descriptor) {
    for (uint32_t i = 0; i < stage->shader->info.resourceCount; i++)
        if (stage->descriptors[i] == descriptor &&
            (VkDeviceSize)stage->shader->resources[i].offset + 4 > descriptor->range)
            return true;
    return false;
}

static VeValue read_buffer(const VeStage *stage, uint32_t index) {
    const VeDescriptor *descriptor = stage->descriptors[index];
    if (!descriptor->buffer)
        return VE_EXACT(0); /* a null descriptor */
    if (any_read_outside(stage, descriptor))
        return ve_read_outside(descriptor->buffer);
    VkDeviceSize offset =
        descriptor->offset + stage->dynamic_offsets[index] + stage->shader->resources[index].offset;
    uint32_t word;
    return ve_buffer_read(descriptor->buffer, offset, sizeof word, &word) ? VE_EXACT(word)
                                                                          : VE_UNDEFINED;
}

static VeValue read_texel_buffer(const VeBufferView *view, const VeShaderResource *resource) {
    const VeFormat *format = view ? ve_format_of(view->format) : NULL;
    if (!format)
        return VE_UNDEFINED;
    VkDeviceSize size = format->aspects[0].size, offset = resource->offset * size;
    if (offset + size > view->range) {
        ve_read_outside(view->buffer);
        return VE_UNDEFINED;
    }
    return ve_read_element(view->buffer, view->offset + offset, view->format, resource->integer);
}

/* A lone sampler is used with the latest sampled image before it. */
static VeValue read_sampler(const VeStage *stage, uint32_t index) {
    const VeShaderResource *resources = stage->shader->resources;
    for (uint32_t i = index; i-- > 0;)
        if (resources[i].descriptorType == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE)
            return ve_sample(stage->descriptors[i]->view, stage->descriptors[index]->sampler,
                             &resources[index], resources[i].integer);
    return VE_UNDEFINED;
}

static VeValue read_resource(const VeStage *stage, uint32_t index, VkOffset3D pixel) {
    const VeShaderResource *resource = &stage->shader->resources[index];
    const VeDescriptor *descriptor = stage->descriptors[index];
    if (!descriptor->written)
        ve_undefined("a shader uses a descriptor that was never written");
    bool flat = resource->viewType == VK_IMAGE_VIEW_TYPE_1D ||
                resource->viewType == VK_IMAGE_VIEW_TYPE_1D_ARRAY;
    switch (resource->descriptorType) {
    case VK_DESCRIPTOR_TYPE_SAMPLER:
        return read_sampler(stage, index);
    case VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER:
        return ve_sample(descriptor->view, descriptor->sampler, resource, resource->integer);
    case VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE:
    case VK_DESCRIPTOR_TYPE_STORAGE_IMAGE:
        return ve_fetch(descriptor->view, (VkOffset3D){VE_FETCH_X, flat ? 0 : VE_FETCH_Y, 0},
                        resource->integer);
    case VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT:
        return ve_fetch(descriptor->view, pixel, resource->integer);
    case VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER:
    case VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER:
        return read_texel_buffer(descriptor->texels, resource);
    default:
        return read_buffer(stage, index);
    }
}

void ve_stage_read(const VeStage *stage, VkOffset3D pixel, VeValue *values) {
    values[VE_WORD_TAG] = VE_EXACT(stage->shader->info.tag);
    values[VE_WORD_PUSH] = stage->push;
    for (uint32_t i = 0; i < stage->shader->info.resourceCount; i++)
        ve_fold(&values[VE_WORD_READ], i, read_resource(stage, i, pixel));
}
