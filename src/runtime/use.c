/* The use that follows a creation; and that of buffers, images and memory. */
#include "use.h"

#include <inttypes.h>
#include <string.h>

enum { WORD = 4, FAR_END = 64, MARK = 0x0badcafe };

static const VkBufferUsageFlags buffer_transfers =
    VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;

static VeBuffer *bare_buffer(VkDeviceSize size, VkBufferUsageFlags usage) {
    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size, .usage = usage};
    VkBuffer handle = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateBuffer(ve_device(), &info, NULL, &handle));
    return VE_FIND(BUFFER, handle);
}

VeBuffer *ve_plain_buffer(VkDeviceSize size, VkBufferUsageFlags usage) {
    VeBuffer *buffer = bare_buffer(size, usage);
    veBackBuffer(ve_device(), buffer->handle, 0);
    return buffer;
}

VkImageCreateInfo ve_plain_image_info(VkFormat format, uint32_t width, uint32_t height,
                                      VkImageUsageFlags usage) {
    return (VkImageCreateInfo){.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                               .imageType = VK_IMAGE_TYPE_2D,
                               .format = format,
                               .extent = {width, height, 1},
                               .mipLevels = 1,
                               .arrayLayers = 1,
                               .samples = VK_SAMPLE_COUNT_1_BIT,
                               .usage = usage};
}

static VeImageView *view_of_all(const VeImage *image) {
    static const VkImageViewType types[][2] = {
        [VK_IMAGE_TYPE_1D] = {VK_IMAGE_VIEW_TYPE_1D, VK_IMAGE_VIEW_TYPE_1D_ARRAY},
        [VK_IMAGE_TYPE_2D] = {VK_IMAGE_VIEW_TYPE_2D, VK_IMAGE_VIEW_TYPE_2D_ARRAY},
        [VK_IMAGE_TYPE_3D] = {VK_IMAGE_VIEW_TYPE_3D, VK_IMAGE_VIEW_TYPE_3D}};
    VkImageViewCreateInfo info = {.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                                  .image = image->handle,
                                  .viewType =
                                      types[image->info.imageType][image->info.arrayLayers > 1],
                                  .format = image->info.format,
                                  .subresourceRange = ve_whole_image(image)};
    VkImageView handle = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateImageView(ve_device(), &info, NULL, &handle));
    return VE_FIND(IMAGE_VIEW, handle);
}

VeImageView *ve_plain_view(const VkImageCreateInfo *info, VkImageLayout layout) {
    VkImageFormatProperties limits;
    if (vkGetPhysicalDeviceImageFormatProperties(ve_physical_device(), info->format,
                                                 info->imageType, info->tiling, info->usage, 0,
                                                 &limits) != VK_SUCCESS ||
        !(limits.sampleCounts & info->samples) || limits.maxArrayLayers < info->arrayLayers)
        ve_skip("needs an image of %s with %u samples and %u layers",
                ve_format_of(info->format)->name, info->samples, info->arrayLayers);
    VkImage image = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateImage(ve_device(), info, NULL, &image));
    veBackImageIn(ve_device(), image, layout);
    return view_of_all(VE_FIND(IMAGE, image));
}

VkSampler ve_plain_sampler(VkSamplerAddressMode mode) {
    VkSamplerCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
                                .addressModeU = mode,
                                .addressModeV = mode,
                                .addressModeW = mode,
                                .maxAnisotropy = 1,
                                .maxLod = VK_LOD_CLAMP_NONE};
    VkSampler sampler = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateSampler(ve_device(), &info, NULL, &sampler));
    return sampler;
}

VkCommandBuffer ve_plain_commands(void) {
    VkCommandPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                    .queueFamilyIndex = ve_queue_family(VK_QUEUE_GRAPHICS_BIT, 0)};
    VkCommandBufferAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                        .commandBufferCount = 1};
    VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
    VkCommandBuffer commands = VK_NULL_HANDLE;
    VE_OK(ve_vkCreateCommandPool(ve_device(), &pool, NULL, &info.commandPool));
    VE_OK(ve_vkAllocateCommandBuffers(ve_device(), &info, &commands));
    VE_OK(ve_vkBeginCommandBuffer(commands, &begin));
    return commands;
}

void ve_expect_number(const char *what, const void *actual, size_t size, uint64_t expected) {
    uint64_t value = 0;
    memcpy(&value, actual, size);
    if (ve_capturing())
        ve_announce_range(what, actual, size, expected, expected);
    if (value != expected)
        ve_fail("%s: expected %#" PRIx64 ", actual %#" PRIx64, what, expected, value);
}

/* Writes the last bytes of a bound buffer and reads them back. In this order it also works for
 * dedicated memory that the host cannot map, which gets no decoys. */
static void transfer_far_end(const VeBuffer *buffer) {
    if (!(buffer->usage &
          (buffer->memory->dedicated ? VK_BUFFER_USAGE_TRANSFER_DST_BIT : buffer_transfers)))
        ve_skip("needs a usage for transfers");
    VkDeviceSize size = VE_MIN(buffer->size, FAR_END), start = buffer->size - size;
    const VeBuffer *other = ve_plain_buffer((VkDeviceSize)2 * FAR_END, buffer_transfers);
    VkCommandBuffer commands = ve_plain_commands();
    if (buffer->usage & VK_BUFFER_USAGE_TRANSFER_DST_BIT)
        ve_vkCmdCopyBuffer(commands, other->handle, buffer->handle, 1,
                           &(VkBufferCopy){FAR_END, start, size});
    if (buffer->usage & VK_BUFFER_USAGE_TRANSFER_SRC_BIT)
        ve_vkCmdCopyBuffer(commands, buffer->handle, other->handle, 1,
                           &(VkBufferCopy){start, 0, size});
    /* Only the buffer's own size tells where this one ends. */
    if (buffer->usage & VK_BUFFER_USAGE_TRANSFER_DST_BIT && buffer->size >= WORD)
        ve_vkCmdFillBuffer(commands, buffer->handle, (buffer->size / WORD - 1) * WORD,
                           VK_WHOLE_SIZE, MARK);
}

static bool is_shared_with_graphics(VkSharingMode mode, uint32_t count, const uint32_t *families) {
    bool shared = mode == VK_SHARING_MODE_EXCLUSIVE;
    for (uint32_t i = 0; !shared && i < count; i++)
        shared = families[i] == ve_queue_family(VK_QUEUE_GRAPHICS_BIT, 0);
    return shared;
}

static void use_buffer(VeBuffer *buffer, const VkBufferCreateInfo *info) {
    veBackBuffer(ve_device(), buffer->handle, 0);
    if (!buffer->memory || buffer->memory->opaque)
        ve_skip("of a sparse or protected buffer is not followed");
    if (!is_shared_with_graphics(info->sharingMode, info->queueFamilyIndexCount,
                                 info->pQueueFamilyIndices))
        ve_skip("needs a graphics queue among the buffer's families");
    transfer_far_end(buffer);
}

/* The reference brings its own decoys to each texel of each level and layer, and reads all back. */
static void use_image(const VeImage *image) {
    const VkImageUsageFlags both =
        VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
    veBackImage(ve_device(), image->handle);
    if (!image->memory || !image->format || image->info.flags & VK_IMAGE_CREATE_PROTECTED_BIT ||
        image->home != VK_IMAGE_LAYOUT_GENERAL ||
        (image->info.samples != VK_SAMPLE_COUNT_1_BIT &&
         image->format->aspect_mask != VK_IMAGE_ASPECT_COLOR_BIT))
        ve_skip("of such an image is not followed");
    if ((image->info.usage & both) != both)
        ve_skip("needs a usage for transfers both ways");
    /* Copies may get by on the padding of an image that is too small. A shader does not. */
    if (image->info.usage == (both | VK_IMAGE_USAGE_SAMPLED_BIT) && !image->info.flags &&
        image->info.format < VK_FORMAT_D16_UNORM)
        ve_read_corners(view_of_all(image));
}

static void use_dedicated_memory(const VeMemory *memory,
                                 const VkMemoryDedicatedAllocateInfo *dedicated) {
    VkMemoryRequirements needs =
        dedicated->buffer ? ve_buffer_needs(dedicated->buffer) : ve_image_needs(dedicated->image);
    if (!ve_type_allowed(needs.memoryTypeBits, memory->type) || needs.size > memory->size)
        ve_skip("needs memory that suits its dedicated resource");
    if (dedicated->image) {
        VE_OK(ve_vkBindImageMemory(ve_device(), dedicated->image, memory->handle, 0));
        return;
    }
    VE_OK(ve_vkBindBufferMemory(ve_device(), dedicated->buffer, memory->handle, 0));
    transfer_far_end(VE_FIND(BUFFER, dedicated->buffer));
}

/* The reference watches both ends of an allocation in any case. Here the device gets to the far
 * one through a buffer. */
static void use_memory(const VeMemory *memory, const VkMemoryAllocateInfo *info) {
    const VkExportMemoryAllocateInfo *exported =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_EXPORT_MEMORY_ALLOCATE_INFO);
    if ((exported && exported->handleTypes) ||
        memory->properties &
            (VK_MEMORY_PROPERTY_PROTECTED_BIT | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT))
        ve_skip("of exported, protected or lazily allocated memory is not followed");
    if (memory->dedicated) {
        use_dedicated_memory(
            memory, ve_chained(info->pNext, VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO));
        return;
    }
    VkDeviceSize alignment = ve_buffer_needs(bare_buffer(1, buffer_transfers)->handle).alignment;
    VkDeviceSize start = (memory->size - 1) / alignment * alignment;
    /* A buffer may need more than its size, and then fits only a step further in. */
    for (int tries = 0; tries < 2 && start < memory->size; tries++, start -= alignment) {
        VeBuffer *buffer = bare_buffer(tries ? alignment : memory->size - start, buffer_transfers);
        VkMemoryRequirements needs = ve_buffer_needs(buffer->handle);
        if (needs.size <= memory->size - start &&
            ve_type_allowed(needs.memoryTypeBits, memory->type)) {
            VE_OK(ve_vkBindBufferMemory(ve_device(), buffer->handle, memory->handle, start));
            transfer_far_end(buffer);
            return;
        }
    }
}

void veUseCreated(void) {
    VeObject *object = ve_newest();
    if (!object || ve_case_is_invalid())
        return;
    const void *record = object, *info = object->info;
    ve_begin_use();
    switch (object->type) {
    case VK_OBJECT_TYPE_INSTANCE:
        ve_use_instance(VE_DISPATCHABLE(VkInstance, object));
        break;
    case VK_OBJECT_TYPE_DEVICE:
        ve_use_device(object->device, info);
        break;
    case VK_OBJECT_TYPE_BUFFER:
        use_buffer((VeBuffer *)object, info);
        break;
    case VK_OBJECT_TYPE_IMAGE:
        use_image(record);
        break;
    case VK_OBJECT_TYPE_DEVICE_MEMORY:
        use_memory(record, info);
        break;
    case VK_OBJECT_TYPE_BUFFER_VIEW:
        ve_use_buffer_view(record);
        break;
    case VK_OBJECT_TYPE_IMAGE_VIEW:
        ve_use_image_view(record, info);
        break;
    case VK_OBJECT_TYPE_SAMPLER:
        ve_use_sampler(VE_HANDLE_OF(VkSampler, object), info);
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT:
        ve_use_set_layout(record);
        break;
    case VK_OBJECT_TYPE_PIPELINE_LAYOUT:
        ve_use_pipeline_layout(VE_HANDLE_OF(VkPipelineLayout, object), info);
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_POOL:
        ve_use_descriptor_pool(VE_HANDLE_OF(VkDescriptorPool, object), info);
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_SET:
        ve_use_descriptor_set(VE_HANDLE_OF(VkDescriptorSet, object), info);
        break;
    case VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE:
        ve_use_template(VE_HANDLE_OF(VkDescriptorUpdateTemplate, object), info);
        break;
    case VK_OBJECT_TYPE_RENDER_PASS:
        ve_use_render_pass(record, info);
        break;
    case VK_OBJECT_TYPE_COMMAND_POOL:
        ve_use_command_pool(record);
        break;
    case VK_OBJECT_TYPE_COMMAND_BUFFER:
        ve_use_command_buffers((const VePool *)object->owner);
        break;
    case VK_OBJECT_TYPE_FENCE:
        ve_use_fence(VE_HANDLE_OF(VkFence, object), info);
        break;
    case VK_OBJECT_TYPE_SEMAPHORE:
        ve_use_semaphore(VE_HANDLE_OF(VkSemaphore, object), info);
        break;
    case VK_OBJECT_TYPE_EVENT:
        ve_use_event(record);
        break;
    case VK_OBJECT_TYPE_QUERY_POOL:
        ve_use_query_pool(record);
        break;
    case VK_OBJECT_TYPE_PRIVATE_DATA_SLOT:
        ve_use_private_data(VE_HANDLE_OF(VkPrivateDataSlot, object));
        break;
    default:
        ve_skip("of this kind of object is not followed");
    }
}
