/* What the sources behind reference.h offer each other. */
#ifndef VKEDGE_TRACKING_H
#define VKEDGE_TRACKING_H

#include "reference.h"

#define VE_MIN(a, b) ((a) < (b) ? (a) : (b))
#define VE_MAX(a, b) ((a) > (b) ? (a) : (b))

/* A command of Vulkan 1.`minor`, or before that version its twin from an extension. */
#define VE_PROMOTED(command, minor, suffix)                                                        \
    (ve_api_version() >= VK_MAKE_API_VERSION(0, 1, minor, 0) ? (command) : VE_PROC(command##suffix))

static inline VkDeviceSize ve_round_up(VkDeviceSize value, VkDeviceSize multiple) {
    return (value + multiple - 1) / multiple * multiple;
}

/* tracker.c: the records. */

void *ve_track(VkObjectType type, uint64_t handle, VkDevice device, size_t size,
               const VkAllocationCallbacks *allocator);
/* The case is about to destroy this object, and with it those that it owns as a pool. */
void ve_retire(VeObject *object);
void ve_retire_children(const VeObject *pool);
VeObject *ve_newest(void);
/* A record holds its handle as a number; the handle's own type may be a pointer. */
/* NOLINTBEGIN(performance-no-int-to-ptr) */
#define VE_HANDLE_OF(Type, object) ((Type)(object)->handle)
#define VE_DISPATCHABLE(Type, object) ((Type)(uintptr_t)(object)->handle)
/* NOLINTEND(performance-no-int-to-ptr) */
/* The live objects of a type on the case's device, newest first: the one after `previous`. */
void *ve_next(VkObjectType type, const void *previous);
/* NOLINTBEGIN(bugprone-macro-parentheses): a declaration */
#define VE_EACH(Record, name, TYPE)                                                                \
    for (Record *name = ve_next(VK_OBJECT_TYPE_##TYPE, NULL); (name);                              \
         (name) = ve_next(VK_OBJECT_TYPE_##TYPE, name))
/* NOLINTEND(bugprone-macro-parentheses) */
void *ve_case_copy(const void *data, size_t size);

/* create.c */

typedef struct VePool { /* of command buffers or descriptor sets */
    VeObject object;
    VkCommandPool commands;
    uint32_t family;
    VkFlags flags;
} VePool;

typedef struct VeSemaphore {
    VeObject object;
    bool timeline;
} VeSemaphore;

void ve_expect_counter(VkSemaphore semaphore, uint64_t expected); /* in use_signals.c */

typedef struct VeSampler {
    VeObject object;
    bool plain; /* it takes the nearest texel, and in U and V alike repeats or clamps to the edge */
    bool repeats; /* which of the two */
} VeSampler;

typedef struct VeSetLayout {
    VeObject object;
    VkDescriptorSetLayoutCreateFlags flags;
    uint32_t binding_count;
    VkDescriptorSetLayoutBinding *bindings;       /* those that have descriptors */
    const VkDescriptorSetLayoutBinding *variable; /* the one whose length a set chooses, or NULL */
} VeSetLayout;

typedef union VeHeld VeHeld;
typedef struct VeDescriptorSet {
    VeObject object;
    const VeSetLayout *layout;
    VeHeld *held; /* since veFillSet: its elements, by binding number */
} VeDescriptorSet;

void ve_destroy_object(VeObject *object);

/* service.c: the runtime's own submissions, for uploads and for reading back. */

typedef struct VeStage {
    VkBuffer buffer;
    VkDeviceSize offset;
    uint8_t *bytes; /* mapped and coherent */
} VeStage;

enum { VE_COPY_ALIGNMENT = 96 }; /* a multiple of 4 and of every texel size */

const VkPhysicalDeviceMemoryProperties *ve_memory_properties(void);
const VkQueueFamilyProperties *ve_family_properties(uint32_t family);
/* The first of `types` with all of `needed`, if possible with `wanted` too; or UINT32_MAX. */
uint32_t ve_choose_memory_type(uint32_t types, VkMemoryPropertyFlags needed,
                               VkMemoryPropertyFlags wanted);
VeStage ve_stage(VkDeviceSize size); /* lasts until the case ends */
uint32_t ve_service_family(void);
void ve_service_move(uint32_t family);
VkCommandBuffer ve_service_commands(void);
void ve_service_submit(void);
void ve_service_note_submission(void);
void ve_service_wait(void);
void ve_service_reset(void);
void ve_service_drop(VkDevice device);
void ve_full_barrier(VkCommandBuffer commands);

/* memory.c: the reference contents of device memory. */

typedef struct VeSpan {
    VkDeviceSize start, end;
    struct VeSpan *next;
} VeSpan;

struct VeMemory {
    VeObject object;
    VkDeviceMemory handle;
    VkDeviceSize size;
    uint32_t type;
    VkMemoryPropertyFlags properties;
    bool opaque;         /* the runtime cannot reach its bytes */
    bool dedicated;      /* to one resource */
    bool mapped_by_case; /* so that the runtime cannot map it */
    uint8_t *mapped;     /* the runtime's own mapping of all of it */
    VeSpan *holes;       /* the parts that images occupy */
    struct VeShadow *shadow;
    struct {
        uint8_t *bytes;
        VkDeviceSize start, end;
    } case_mapping;
};

/* An integer in memory or in a query that is known only to lie within bounds. */
typedef struct VeBounds {
    uint64_t least, most;
    uint64_t decoy; /* what lay there before, and so shows that nothing was written; or 0 */
} VeBounds;

void ve_decoys(const VeObject *object, VkDeviceSize offset, size_t size, uint8_t *bytes);
/* As ve_buffer_read and ve_buffer_write, with the undefined bits. */
void ve_buffer_get(VeBuffer *buffer, VkDeviceSize offset, size_t size, uint8_t *bytes,
                   uint8_t *loose);
void ve_buffer_put(VeBuffer *buffer, VkDeviceSize offset, size_t size, const uint8_t *bytes,
                   const uint8_t *loose);
void ve_buffer_put_bounds(VeBuffer *buffer, VkDeviceSize offset, size_t width, VeBounds bounds);
void ve_memory_get(VeMemory *memory, VkDeviceSize offset, size_t size, uint8_t *bytes,
                   uint8_t *loose);
void ve_memory_put(VeMemory *memory, VkDeviceSize offset, size_t size, const uint8_t *bytes,
                   const uint8_t *loose);
/* Changes the reference now, and the device at the next upload. */
void ve_memory_store(VeMemory *memory, VkDeviceSize offset, size_t size, const void *bytes);
void ve_memory_watch(VeMemory *memory, VkDeviceSize offset, VkDeviceSize size);

/* memory_check.c: bringing memory to the device and back. */

void ve_memory_upload(VeMemory *memory);
void ve_memory_read_back(VeMemory *memory);
void ve_memory_check(VeMemory *memory);

/* images.c and images_check.c: the reference contents and layouts of images. */

VkExtent3D ve_level_blocks(const VeImage *image, const VeAspect *aspect, uint32_t level);
VkImageSubresourceRange ve_resolve_range(const VeImage *image, VkImageSubresourceRange range);
VkImageSubresourceRange ve_whole_image(const VeImage *image); /* as a barrier names it */
uint32_t ve_layer_count(const VeImage *image, VkImageSubresourceLayers layers);
VkDeviceSize ve_image_bytes(const VeImage *image);
/* Gives the image its decoys, in the reference and on the device, unless it has them. */
void ve_image_touch(VeImage *image);
void ve_image_transition(VeImage *image, VkImageSubresourceRange range, VkImageLayout from,
                         VkImageLayout to);
/* Without a `value` the texels become undefined. */
void ve_image_clear(VeImage *image, VkImageSubresourceRange range, const VkClearValue *value);
void ve_image_read_back(VeImage *image);
void ve_image_check(VeImage *image);
void ve_image_forget_case(VeImage *image);
/* The texel `to` becomes the resolve of a multisampled texel whose samples are all `from`. */
void ve_resolve_texel(const VeAspect *aspect, VeTexel from, VeTexel to);

/* commands.c and submit.c */

typedef struct VeOpenQuery {
    VkQueryPool pool;
    uint32_t index;
    bool in_pass;
    struct VeOpenQuery *next;
} VeOpenQuery;

typedef struct VeRecording {
    VeCommands *commands;
    bool ended;
    bool consumed; /* submitted, or executed by a primary command buffer */
    bool spoiled;  /* something that it uses is gone */
    bool continues_pass;
    bool awaits_suspended; /* resumes rendering that another command buffer must suspend */
    struct VeStep *first, *last;
    struct VeUse *uses;
    bool unordered; /* anything may have been written since the last barrier */
    VeOpenQuery *queries;
    struct VePass *pass;      /* the one that this command buffer began and has not ended */
    struct VePass *suspended; /* dynamic rendering that nothing has resumed */
} VeRecording;

/* Records a barrier if anything at all was accessed since the last one. */
void ve_order_all(VeCommands *commands);
void ve_spoil_users(const VeObject *object);
void ve_close(VeCommands *commands);
void ve_replay(VeReplay *replay, const VeRecording *recording);
void ve_finish(void); /* submits what is recorded, then settles */
void ve_settle(void); /* waits for what was submitted, and compares */
void ve_forget_submissions(void);

/* passes.c */

typedef struct VeRenderPass {
    VeObject object;
    uint32_t attachment_count, subpass_count;
    struct VeAttachment *attachments;
    struct VeSubpassPlan *subpasses;
} VeRenderPass;

typedef struct VeFramebuffer {
    VeObject object;
    uint32_t layers, view_count;
    VeImageView **views; /* NULL when it is imageless */
} VeFramebuffer;

void ve_describe_render_pass(VeRenderPass *pass, const VkRenderPassCreateInfo *info);
void ve_describe_render_pass2(VeRenderPass *pass, const VkRenderPassCreateInfo2 *info);
void ve_close_pass(VeCommands *commands);

/* barriers.c */

typedef struct VeEvent {
    VeObject object;
    VkEvent handle;
    bool device_only, set;
} VeEvent;

void ve_event_check(const VeEvent *event);

/* queries.c */

typedef struct VeQueryPool {
    VeObject object;
    VkQueryPool handle;
    VkQueryType type;
    uint32_t count;
    VkQueryPipelineStatisticFlags statistics;
    struct VeQuery *queries; /* NULL until the case uses the pool */
} VeQueryPool;

void ve_query_pool_check(VeQueryPool *pool);

/* compare.c */

/* Compares the little-endian integer of `comparison->size` bytes at `comparison->actual`. */
void ve_compare_bounds(const VeComparison *comparison, VeBounds bounds);

#endif
