/* The wrappers that create and destroy objects. */
#include "tracking.h"

/* The objects with a vkCreate and a vkDestroy of the usual form: name, type, record, and the
 * function that fills the record from the create info. */
#define OBJECTS_1_0(X)                                                                             \
    X(Buffer, BUFFER, VeBuffer, describe_buffer)                                                   \
    X(BufferView, BUFFER_VIEW, VeBufferView, describe_buffer_view)                                 \
    X(Image, IMAGE, VeImage, describe_image)                                                       \
    X(ImageView, IMAGE_VIEW, VeImageView, describe_image_view)                                     \
    X(Sampler, SAMPLER, VeSampler, describe_sampler)                                               \
    X(ShaderModule, SHADER_MODULE, VeObject, describe_nothing)                                     \
    X(PipelineCache, PIPELINE_CACHE, VeObject, describe_nothing)                                   \
    X(PipelineLayout, PIPELINE_LAYOUT, VeObject, describe_nothing)                                 \
    X(DescriptorSetLayout, DESCRIPTOR_SET_LAYOUT, VeSetLayout, describe_set_layout)                \
    X(DescriptorPool, DESCRIPTOR_POOL, VePool, describe_descriptor_pool)                           \
    X(RenderPass, RENDER_PASS, VeRenderPass, ve_describe_render_pass)                              \
    X(Framebuffer, FRAMEBUFFER, VeFramebuffer, describe_framebuffer)                               \
    X(CommandPool, COMMAND_POOL, VePool, describe_command_pool)                                    \
    X(Fence, FENCE, VeObject, describe_nothing)                                                    \
    X(Semaphore, SEMAPHORE, VeSemaphore, describe_semaphore)                                       \
    X(Event, EVENT, VeEvent, describe_event)                                                       \
    X(QueryPool, QUERY_POOL, VeQueryPool, describe_query_pool)

/* Those that came later: name, type, minor version and the suffix of the extension. */
#define OBJECTS_PROMOTED(X)                                                                        \
    X(SamplerYcbcrConversion, SAMPLER_YCBCR_CONVERSION, 1, KHR)                                    \
    X(DescriptorUpdateTemplate, DESCRIPTOR_UPDATE_TEMPLATE, 1, KHR)                                \
    X(PrivateDataSlot, PRIVATE_DATA_SLOT, 3, EXT)

static void describe_nothing(VeObject *object, const void *info) {
    (void)object;
    (void)info;
}

static void describe_buffer(VeBuffer *buffer, const VkBufferCreateInfo *info) {
    buffer->handle = VE_HANDLE_OF(VkBuffer, &buffer->object);
    buffer->size = info->size;
    buffer->usage = info->usage;
    buffer->flags = info->flags;
}

static void describe_buffer_view(VeBufferView *view, const VkBufferViewCreateInfo *info) {
    view->buffer = VE_FIND(BUFFER, info->buffer);
    view->format = info->format;
    view->offset = info->offset;
    view->range = info->range;
    if (view->buffer && info->range == VK_WHOLE_SIZE)
        view->range = view->buffer->size - info->offset;
}

static void describe_image(VeImage *image, const VkImageCreateInfo *info) {
    image->handle = VE_HANDLE_OF(VkImage, &image->object);
    image->info = *info;
    image->info.pNext = NULL;
    image->info.pQueueFamilyIndices = NULL;
    image->format = ve_format_of(info->format);
    image->families = UINT64_MAX;
    if (info->sharingMode == VK_SHARING_MODE_CONCURRENT) {
        image->families = 0;
        for (uint32_t i = 0; i < info->queueFamilyIndexCount; i++)
            image->families |= UINT64_C(1) << (info->pQueueFamilyIndices[i] % 64);
    }
    const VkImageStencilUsageCreateInfo *stencil =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO);
    image->stencil_usage = stencil ? stencil->stencilUsage : info->usage;
    /* The runtime's own copies take all aspects together. */
    if (stencil)
        image->info.usage &= stencil->stencilUsage | ~(VkFlags)(VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                                                                VK_IMAGE_USAGE_TRANSFER_DST_BIT);
}

static void describe_image_view(VeImageView *view, const VkImageViewCreateInfo *info) {
    view->image = VE_FIND(IMAGE, info->image);
    view->view_type = info->viewType;
    view->format = info->format;
    view->components = info->components;
    view->range = info->subresourceRange;
    if (!view->image)
        return;
    view->range = ve_resolve_range(view->image, view->range);
    /* The layers of a 2D view of a 3D image are its slices. */
    if (view->image->info.imageType == VK_IMAGE_TYPE_3D &&
        info->viewType != VK_IMAGE_VIEW_TYPE_3D &&
        info->subresourceRange.layerCount == VK_REMAINING_ARRAY_LAYERS)
        view->range.layerCount =
            VE_MAX(view->image->info.extent.depth >> view->range.baseMipLevel, 1) -
            view->range.baseArrayLayer;
}

static void describe_sampler(VeSampler *sampler, const VkSamplerCreateInfo *info) {
    sampler->repeats = info->addressModeU == VK_SAMPLER_ADDRESS_MODE_REPEAT;
    sampler->plain =
        !info->flags && !info->anisotropyEnable && !info->compareEnable &&
        !info->unnormalizedCoordinates && info->magFilter == VK_FILTER_NEAREST &&
        info->minFilter == VK_FILTER_NEAREST &&
        info->mipmapMode == VK_SAMPLER_MIPMAP_MODE_NEAREST &&
        info->addressModeU == info->addressModeV &&
        (sampler->repeats || info->addressModeU == VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE) &&
        !ve_chained(info->pNext, VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO);
}

static void describe_set_layout(VeSetLayout *layout, const VkDescriptorSetLayoutCreateInfo *info) {
    const VkDescriptorSetLayoutBindingFlagsCreateInfo *flags =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO);
    layout->flags = info->flags;
    layout->bindings =
        ve_object_alloc(&layout->object, info->bindingCount * sizeof *layout->bindings);
    for (uint32_t i = 0; i < info->bindingCount; i++) {
        const VkDescriptorSetLayoutBinding *given = &info->pBindings[i];
        if (!given->descriptorCount)
            continue;
        VkDescriptorSetLayoutBinding *own = &layout->bindings[layout->binding_count++];
        *own = *given;
        own->pImmutableSamplers =
            given->descriptorType <= VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER &&
                    given->pImmutableSamplers
                ? ve_object_copy(&layout->object, given->pImmutableSamplers,
                                 given->descriptorCount * sizeof(VkSampler))
                : NULL;
        if (flags && i < flags->bindingCount &&
            flags->pBindingFlags[i] & VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT)
            layout->variable = own;
    }
}

static void describe_descriptor_pool(VePool *pool, const VkDescriptorPoolCreateInfo *info) {
    pool->flags = info->flags;
}

static void describe_command_pool(VePool *pool, const VkCommandPoolCreateInfo *info) {
    pool->flags = info->flags;
    pool->family = info->queueFamilyIndex;
    pool->commands = VE_HANDLE_OF(VkCommandPool, &pool->object);
}

static void describe_framebuffer(VeFramebuffer *framebuffer, const VkFramebufferCreateInfo *info) {
    framebuffer->layers = info->layers;
    framebuffer->view_count = info->attachmentCount;
    if (info->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT)
        return;
    framebuffer->views =
        ve_object_alloc(&framebuffer->object, info->attachmentCount * sizeof(VeImageView *));
    for (uint32_t i = 0; i < info->attachmentCount; i++)
        framebuffer->views[i] = VE_FIND(IMAGE_VIEW, info->pAttachments[i]);
}

static void describe_semaphore(VeSemaphore *semaphore, const VkSemaphoreCreateInfo *info) {
    const VkSemaphoreTypeCreateInfo *type =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
    semaphore->timeline = type && type->semaphoreType == VK_SEMAPHORE_TYPE_TIMELINE;
}

static void describe_event(VeEvent *event, const VkEventCreateInfo *info) {
    event->handle = VE_HANDLE_OF(VkEvent, &event->object);
    event->device_only = info->flags & VK_EVENT_CREATE_DEVICE_ONLY_BIT;
}

static void describe_query_pool(VeQueryPool *pool, const VkQueryPoolCreateInfo *info) {
    pool->handle = VE_HANDLE_OF(VkQueryPool, &pool->object);
    pool->type = info->queryType;
    pool->count = info->queryCount;
    if (info->queryType == VK_QUERY_TYPE_PIPELINE_STATISTICS)
        pool->statistics = info->pipelineStatistics;
}

static void announce(void *record, const void *info) {
    ((VeObject *)record)->info = info;
    if (ve_probe_hooks.created)
        ve_probe_hooks.created(record, info);
}

static void retire(VkObjectType type, uint64_t handle) {
    if (!ve_in_invalid_call())
        ve_retire(ve_find(type, handle));
}

/* An invalid call that gets through still makes an object, which is recorded only to be destroyed.
 */
#define DEFINE_CREATE(command, call, Info, Name, TYPE, Record, describe)                           \
    VkResult ve_##command(VkDevice device, const Info *info,                                       \
                          const VkAllocationCallbacks *allocator, Vk##Name *handle) {              \
        VkResult result = (call)(device, info, allocator, handle);                                 \
        if (result != VK_SUCCESS)                                                                  \
            return result;                                                                         \
        void *record = ve_track(VK_OBJECT_TYPE_##TYPE, VE_HANDLE(*handle), device, sizeof(Record), \
                                ve_in_invalid_call() ? NULL : allocator);                          \
        if (!ve_in_invalid_call()) {                                                               \
            describe(record, info);                                                                \
            announce(record, info);                                                                \
        }                                                                                          \
        return result;                                                                             \
    }

#define DEFINE_DESTROY(call, Name, TYPE)                                                           \
    void ve_vkDestroy##Name(VkDevice device, Vk##Name handle,                                      \
                            const VkAllocationCallbacks *allocator) {                              \
        retire(VK_OBJECT_TYPE_##TYPE, VE_HANDLE(handle));                                          \
        (call)(device, handle, allocator);                                                         \
    }

#define DEFINE_1_0(Name, TYPE, Record, describe)                                                   \
    DEFINE_CREATE(vkCreate##Name, vkCreate##Name, Vk##Name##CreateInfo, Name, TYPE, Record,        \
                  describe)                                                                        \
    DEFINE_DESTROY(vkDestroy##Name, Name, TYPE)

#define DEFINE_PROMOTED(Name, TYPE, minor, suffix)                                                 \
    DEFINE_CREATE(vkCreate##Name, VE_PROMOTED(vkCreate##Name, minor, suffix),                      \
                  Vk##Name##CreateInfo, Name, TYPE, VeObject, describe_nothing)                    \
    DEFINE_DESTROY(VE_PROMOTED(vkDestroy##Name, minor, suffix), Name, TYPE)

OBJECTS_1_0(DEFINE_1_0)
OBJECTS_PROMOTED(DEFINE_PROMOTED)
DEFINE_CREATE(vkCreateRenderPass2, VE_PROMOTED(vkCreateRenderPass2, 2, KHR),
              VkRenderPassCreateInfo2, RenderPass, RENDER_PASS, VeRenderPass,
              ve_describe_render_pass2)
DEFINE_DESTROY(vkDestroyPipeline, Pipeline, PIPELINE)

/* Some pipelines may exist although the call as a whole has failed. */
static void track_pipelines(VkDevice device, VkResult result, uint32_t count, const void *infos,
                            size_t info_size, const VkAllocationCallbacks *allocator,
                            const VkPipeline *pipelines) {
    bool invalid = ve_in_invalid_call();
    if (result == VK_ERROR_VALIDATION_FAILED_EXT || (invalid && result != VK_SUCCESS))
        return;
    for (uint32_t i = 0; i < count; i++) {
        if (!pipelines[i])
            continue;
        VeObject *object = ve_track(VK_OBJECT_TYPE_PIPELINE, VE_HANDLE(pipelines[i]), device,
                                    sizeof *object, invalid ? NULL : allocator);
        if (!invalid)
            announce(object, (const char *)infos + i * info_size);
    }
}

VkResult ve_vkCreateGraphicsPipelines(VkDevice device, VkPipelineCache cache, uint32_t count,
                                      const VkGraphicsPipelineCreateInfo *infos,
                                      const VkAllocationCallbacks *allocator,
                                      VkPipeline *pipelines) {
    VkResult result = vkCreateGraphicsPipelines(device, cache, count, infos, allocator, pipelines);
    track_pipelines(device, result, count, infos, sizeof *infos, allocator, pipelines);
    return result;
}

VkResult ve_vkCreateComputePipelines(VkDevice device, VkPipelineCache cache, uint32_t count,
                                     const VkComputePipelineCreateInfo *infos,
                                     const VkAllocationCallbacks *allocator,
                                     VkPipeline *pipelines) {
    VkResult result = vkCreateComputePipelines(device, cache, count, infos, allocator, pipelines);
    track_pipelines(device, result, count, infos, sizeof *infos, allocator, pipelines);
    return result;
}

VkResult ve_vkAllocateDescriptorSets(VkDevice device, const VkDescriptorSetAllocateInfo *info,
                                     VkDescriptorSet *sets) {
    VkResult result = vkAllocateDescriptorSets(device, info, sets);
    if (result != VK_SUCCESS || ve_in_invalid_call())
        return result;
    for (uint32_t i = 0; i < info->descriptorSetCount; i++) {
        VeDescriptorSet *set =
            ve_track(VK_OBJECT_TYPE_DESCRIPTOR_SET, VE_HANDLE(sets[i]), device, sizeof *set, NULL);
        set->object.owner = VE_FIND(DESCRIPTOR_POOL, info->descriptorPool);
        set->layout = VE_FIND(DESCRIPTOR_SET_LAYOUT, info->pSetLayouts[i]);
        VkDescriptorSetAllocateInfo one = *info;
        one.descriptorSetCount = 1;
        one.pSetLayouts += i;
        announce(set, &one);
        set->object.info = info;
    }
    return result;
}

VkResult ve_vkFreeDescriptorSets(VkDevice device, VkDescriptorPool pool, uint32_t count,
                                 const VkDescriptorSet *sets) {
    for (uint32_t i = 0; !ve_in_invalid_call() && i < count; i++)
        ve_retire(VE_FIND(DESCRIPTOR_SET, sets[i]));
    return vkFreeDescriptorSets(device, pool, count, sets);
}

VkResult ve_vkResetDescriptorPool(VkDevice device, VkDescriptorPool handle,
                                  VkDescriptorPoolResetFlags flags) {
    const VeObject *pool = VE_FIND(DESCRIPTOR_POOL, handle);
    if (pool && !ve_in_invalid_call())
        ve_retire_children(pool);
    return vkResetDescriptorPool(device, handle, flags);
}

/* What came from a pool goes with the pool, unless the pool stays. */
static void free_from_pool(const VeObject *object) {
    const VePool *pool = (const VePool *)object->owner;
    if (object->kept || !pool || !pool->object.kept)
        return;
    if (object->type == VK_OBJECT_TYPE_COMMAND_BUFFER) {
        vkFreeCommandBuffers(object->device, pool->commands, 1,
                             &((const VeCommands *)object)->handle);
    } else if (pool->flags & VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT) {
        VkDescriptorSet set = VE_HANDLE_OF(VkDescriptorSet, object);
        vkFreeDescriptorSets(object->device, VE_HANDLE_OF(VkDescriptorPool, &pool->object), 1,
                             &set);
    }
}

#define DESTROY(call, Name, TYPE)                                                                  \
    case VK_OBJECT_TYPE_##TYPE:                                                                    \
        (call)(object->device, VE_HANDLE_OF(Vk##Name, object), object->allocator);                 \
        break;
#define DESTROY_1_0(Name, TYPE, Record, describe) DESTROY(vkDestroy##Name, Name, TYPE)
#define DESTROY_PROMOTED(Name, TYPE, minor, suffix)                                                \
    DESTROY(VE_PROMOTED(vkDestroy##Name, minor, suffix), Name, TYPE)

void ve_destroy_object(VeObject *object) {
    switch (object->type) {
        OBJECTS_1_0(DESTROY_1_0)
        OBJECTS_PROMOTED(DESTROY_PROMOTED)
        DESTROY(vkDestroyPipeline, Pipeline, PIPELINE)
        DESTROY(vkFreeMemory, DeviceMemory, DEVICE_MEMORY)
    case VK_OBJECT_TYPE_DEVICE:
        vkDestroyDevice(object->device, object->allocator);
        break;
    case VK_OBJECT_TYPE_INSTANCE:
        ve_destroy_own_instance(VE_DISPATCHABLE(VkInstance, object), object->allocator);
        break;
    case VK_OBJECT_TYPE_COMMAND_BUFFER:
    case VK_OBJECT_TYPE_DESCRIPTOR_SET:
        free_from_pool(object);
        break;
    default:
        /* The commands that destroy a device's objects differ only in the handle's type. */
        if (object->destroy)
            ((PFN_vkDestroyFence)object->destroy)(object->device, VE_HANDLE_OF(VkFence, object),
                                                  NULL);
    }
    object->destroyed = true;
}
