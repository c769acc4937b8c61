/* What veUseCreated does with each kind of object. Internal to use*.c.
 *
 * A use is made of the object's create info and of the device's limits at run time, so it follows
 * whatever values a case has. It reaches for the far end of the object, where a value that the
 * driver accepted and then cut short must show. Each reason given to ve_skip continues "a use". */
#ifndef VKEDGE_USE_H
#define VKEDGE_USE_H

#include "tracking.h"

/* use.c: plain objects for a use to work with. The reference follows them. */

VeBuffer *ve_plain_buffer(VkDeviceSize size, VkBufferUsageFlags usage);
/* One layer of a 2D image, to which a caller adds what it needs. */
VkImageCreateInfo ve_plain_image_info(VkFormat format, uint32_t width, uint32_t height,
                                      VkImageUsageFlags usage);
/* A view of all of a new image, which starts in `layout`. */
VeImageView *ve_plain_view(const VkImageCreateInfo *info, VkImageLayout layout);
VkSampler ve_plain_sampler(VkSamplerAddressMode mode);
/* Fails the case unless the little-endian number that the device has given is as expected. */
void ve_expect_number(const char *what, const void *actual, size_t size, uint64_t expected);
VkCommandBuffer ve_plain_commands(void); /* being recorded, for a graphics queue */

/* The use of each further kind of object. */

void ve_use_instance(VkInstance instance);
void ve_use_device(VkDevice device, const VkDeviceCreateInfo *info);
void ve_use_command_pool(const VePool *pool);
void ve_use_command_buffers(const VePool *pool);
void ve_use_fence(VkFence fence, const VkFenceCreateInfo *info);
void ve_use_semaphore(VkSemaphore semaphore, const VkSemaphoreCreateInfo *info);
void ve_use_event(const VeEvent *event);
void ve_use_query_pool(const VeQueryPool *pool);
void ve_use_private_data(VkPrivateDataSlot slot);
void ve_use_buffer_view(const VeBufferView *view);
void ve_use_image_view(const VeImageView *view, const VkImageViewCreateInfo *info);
void ve_use_sampler(VkSampler sampler, const VkSamplerCreateInfo *info);
void ve_use_set_layout(const VeSetLayout *layout);
void ve_use_pipeline_layout(VkPipelineLayout layout, const VkPipelineLayoutCreateInfo *info);
void ve_use_descriptor_pool(VkDescriptorPool pool, const VkDescriptorPoolCreateInfo *info);
void ve_use_descriptor_set(VkDescriptorSet set, const VkDescriptorSetAllocateInfo *info);
void ve_use_template(VkDescriptorUpdateTemplate handle,
                     const VkDescriptorUpdateTemplateCreateInfo *info);
void ve_use_render_pass(const VeRenderPass *pass, const void *info);

/* use_reader.c and use_shader.c: a pipeline that reads through one descriptor.
 *
 * The code of a probe shader is fixed when the suite is written, and needs a device address. A
 * reader's code is put together for the object in hand, and it answers in a colour attachment, so
 * that it fits any layout and any device. */

typedef enum VeScalar { VE_AS_FLOAT, VE_AS_UNSIGNED, VE_AS_SIGNED } VeScalar;

typedef struct VePlace {
    uint32_t set, binding, element;
} VePlace;

#define VE_PUSH_CONSTANT VK_DESCRIPTOR_TYPE_MAX_ENUM

typedef struct VeReader {
    VkShaderStageFlagBits stage; /* that reads: the vertex or the fragment stage */
    VkDescriptorType type;       /* or VE_PUSH_CONSTANT */
    VePlace place;
    uint32_t offset; /* of the word in a buffer, an inline block or the push constants */
    VkImageViewType view_type;
    VeScalar scalar; /* storage is read as R8G8B8A8_UNORM or as R32_UINT */
    bool multisampled, compares;

    VkPipelineLayout layout;
    VkDescriptorSet set;
    VkDescriptorSet image_set; /* for a lone sampler: the next set, with an image at binding 0 */
    uint32_t dynamic_count;
    const uint32_t *dynamic_offsets;
    VkShaderStageFlags push_stages;
    uint32_t pushed;
} VeReader;

enum { VE_MOST_READS = 32, VE_WHAT_SIZE = 128 };

/* One texel or word. A sampler takes floats, and all else integers. */
typedef struct VeRead {
    VkClearColorValue at;
    VkClearColorValue how; /* the level of detail, or the sample; then the depth to compare with */
    VkClearColorValue expected;
    uint32_t channels; /* how many of them are defined */
    float tolerance;
    char what[VE_WHAT_SIZE];
} VeRead;

VkShaderModule ve_reader_shader(const VeReader *reader, VkShaderStageFlagBits stage);
/* Gives all resources their contents, makes the reads, and fails the case at a wrong one. */
void ve_read(const VeReader *reader, const VeRead *reads, uint32_t count);
/* The same in the fragment stage, with a layout and a set that hold just this descriptor. */
void ve_read_alone(VeReader reader, VkWriteDescriptorSet write, const VeRead *reads,
                   uint32_t count);
VkDescriptorSetLayout ve_layout_of_one(VkDescriptorType type, uint32_t count);
/* A set from a pool of its own. A binding of variable length is as long as it can be. */
VkDescriptorSet ve_set_of(const VeSetLayout *layout);
/* What a shader gets from a texel of this aspect. False where the reference does not know. */
bool ve_expect_texel(const VeAspect *aspect, const uint8_t *bytes, const uint8_t *loose,
                     VeRead *read);
VeScalar ve_scalar_of(const VeAspect *aspect);

/* use_views.c */

enum { VE_LAST_TEXEL = 1, VE_LAST_LEVEL = 2, VE_LAST_LAYER = 4, VE_CORNERS = 8 };
/* Reads a view that may be sampled at its corners. False where the reference knows none of them. */
bool ve_read_corners(const VeImageView *view);
bool ve_reads_as_storage(VkFormat format);
/* These fill `read`, and fit `reader` to the view. They give false where the reference does not
 * know the texel. An index past the end stands for the last. */
bool ve_foretell_texel(const VeBufferView *view, VkDeviceSize index, VeReader *reader,
                       VeRead *read);
bool ve_foretell_corner(const VeImageView *view, unsigned corner, VeReader *reader, VeRead *read);

#endif
