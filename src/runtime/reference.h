/* The host's record of objects and of what the device must do with them. Internal to the runtime.
 *
 * A wrapper forwards its call and, if ve_recording gives it a command buffer, defers an action.
 * Just before a submission the actions are replayed in order, and change the reference contents of
 * buffers, images and queries. After the wait, the device is compared with the reference. */
#ifndef VKEDGE_REFERENCE_H
#define VKEDGE_REFERENCE_H

#include "harness.h"

#include "formats.h"

/* Objects. Each record below starts with a VeObject, and stays readable until the case ends even if
 * the case destroys the object. A kept buffer or image starts each case with decoys again. */
typedef struct VeObject VeObject;
struct VeObject {
    VkObjectType type;
    uint64_t handle;
    VkDevice device;
    uint32_t serial; /* counts the objects of this type in the case, from 1 */
    bool kept;       /* lasts as long as its device */
    bool seasoned;   /* was made by an earlier case */
    bool destroyed;
    const void *info; /* what it was created from, for as long as the caller has that; or NULL */
    void *probe;      /* for probe.h; allocate it with ve_object_alloc */

    VeObject *owner; /* the pool that frees it, or the resource that its memory was made for */
    PFN_vkVoidFunction destroy; /* for an object of unknown type */
    const VkAllocationCallbacks *allocator;
    VeObject *older, *same_bucket;
    struct VeBlock *blocks;
};

/* The live object with this handle, or NULL. */
void *ve_find(VkObjectType type, uint64_t handle);
#define VE_FIND(TYPE, handle) ve_find(VK_OBJECT_TYPE_##TYPE, VE_HANDLE(handle))
/* Zeroed memory, or a copy, that lasts as long as the record. */
void *ve_object_alloc(VeObject *object, size_t size);
void *ve_object_copy(VeObject *object, const void *data, size_t size);

typedef struct VeMemory VeMemory;

typedef struct VeBuffer {
    VeObject object;
    VkBuffer handle;
    VkDeviceSize size;
    VkBufferUsageFlags usage;
    VkBufferCreateFlags flags;
    VeMemory *memory; /* NULL until it is bound */
    VkDeviceSize memory_offset;
} VeBuffer;

typedef struct VeBufferView {
    VeObject object;
    VeBuffer *buffer;
    VkFormat format;
    VkDeviceSize offset, range; /* VK_WHOLE_SIZE is resolved */
} VeBufferView;

typedef struct VeImage {
    VeObject object;
    VkImage handle;
    VkImageCreateInfo info; /* without its pointers */
    VkImageUsageFlags stencil_usage;
    const VeFormat
        *format;      /* NULL if the runtime does not know it: contents are then not checked */
    VeMemory *memory; /* NULL until it is bound */
    struct VeContents *contents;
    VkDeviceSize memory_offset, memory_size;
    uint64_t families;  /* a bit for each queue family that may use it */
    VkImageLayout home; /* its layout when a case's first command sees it */
    bool at_home;       /* whether the device has it in that layout */
    bool left_home;     /* in this case */
    bool shares_memory; /* with another resource, so that its contents are undefined */
} VeImage;

typedef struct VeImageView {
    VeObject object;
    VeImage *image;
    VkImageViewType view_type;
    VkFormat format;
    VkComponentMapping components;
    VkImageSubresourceRange range; /* the VK_REMAINING_* counts are resolved */
} VeImageView;

/* The contents of buffers, for actions. Bytes outside the buffer are undefined and are not written.
 * ve_buffer_read returns whether every byte is defined. */
bool ve_buffer_read(VeBuffer *buffer, VkDeviceSize offset, size_t size, void *bytes);
void ve_buffer_write(VeBuffer *buffer, VkDeviceSize offset, size_t size, const void *bytes);
void ve_buffer_forget(VeBuffer *buffer, VkDeviceSize offset, VkDeviceSize size); /* now undefined */
/* Whether a robust read of the memory range that is bound to the buffer could give `word`. */
bool ve_buffer_could_hold(VeBuffer *buffer, uint32_t word);
/* What the device really holds, for the `completed` hook. Forget the range in an action if the
 * usual comparison should leave it out. */
void ve_buffer_fetch(VeBuffer *buffer, VkDeviceSize offset, size_t size, void *bytes);
const void *ve_buffer_actual(VeBuffer *buffer, VkDeviceSize offset, size_t size); /* mapped */

/* The contents of images, for actions. A texel or block is laid out as a copy to a buffer gives it.
 * Bits that are set in `loose` are undefined and are not compared. */
typedef struct VeTexel {
    uint8_t *bytes,
        *loose; /* NULL if the place is outside the image, or the image is not checked */
    uint32_t size;
} VeTexel;
/* `at` counts blocks. For a 3D image, `layer` and `at.z` add up to the slice. */
VeTexel ve_texel(VeImage *image, VkImageAspectFlags aspect, uint32_t level, uint32_t layer,
                 VkOffset3D at);
/* Clears `rect` of a view's first level, as vkCmdClearAttachments does. Without a `value` the
 * texels become undefined. */
void ve_view_clear(const VeImageView *view, VkImageAspectFlags aspects, VkClearRect rect,
                   const VkClearValue *value);

/* The subpass in progress, of a render pass or of dynamic rendering. Load, store and resolve
 * operations and layouts are applied to the reference by passes.c. */
typedef struct VeSubpass {
    VkRect2D area;
    uint32_t layers, view_mask, index;
    uint32_t color_count;
    VeImageView **colors; /* NULL where unused, as are the next two */
    VeImageView *depth, *stencil;
} VeSubpass;

/* Command buffers. */
typedef struct VeCommands {
    VeObject object;
    VkCommandBuffer handle;
    bool secondary;
    uint32_t family;
    bool in_pass; /* at this point of the recording, a continued one included */
    struct VeRecording *recording;
} VeCommands;

/* The state of one primary command buffer while its actions are replayed. */
typedef struct VeReplay {
    VeCommands *commands;     /* the one that recorded the action */
    const VeSubpass *subpass; /* NULL outside a render pass */
    void *probe;              /* for probe.h; NULL at the start of each command buffer */
    struct VeActiveQuery *queries;
} VeReplay;

/* The record of a command buffer, or NULL if the reference has no use for the call: in an invalid
 * case nothing is submitted, so a wrapper only forwards. */
VeCommands *ve_recording(VkCommandBuffer handle);
/* Appends an action, and returns `size` zeroed bytes that it will get as `data`. */
typedef void VeAction(VeReplay *replay, void *data);
void *ve_defer(VeCommands *commands, VeAction *action, size_t size);

/* Call ve_access for each buffer, image or query pool of a command, then ve_order_command, then
 * forward the command. ve_order_command records a barrier if, and only if, the command conflicts
 * with an earlier one. In a render pass it cannot; the pass as a whole is ordered against what is
 * before and after it.
 */
typedef enum VeAccess { VE_READ = 1, VE_WRITE = 2 } VeAccess;
void ve_access(VeCommands *commands, VeObject *object, VeAccess access);
void ve_order_command(VeCommands *commands);
/* The command buffer is not submitted if the case destroys `object`. ve_access implies this. */
void ve_uses(VeCommands *commands, VeObject *object);

/* Adds between `least` and `most` to the active queries. Every draw and dispatch must call these;
 * `most` is UINT64_MAX where the specification sets no bound. */
void ve_count_samples(VeReplay *replay, uint64_t least, uint64_t most);
void ve_count_statistic(VeReplay *replay, VkQueryPipelineStatisticFlags statistics, uint64_t least,
                        uint64_t most);

/* The command being recorded may add anything to the active queries: a device is free to draw or
 * dispatch for a clear, a copy or an attachment operation. */
void ve_may_count(VeCommands *commands);

/* Every comparison of what the device wrote goes through ve_compare. */
typedef struct VeComparison {
    const VeObject *object; /* the buffer, memory, image or query pool */
    VkDeviceSize offset; /* of these bytes in it; for an image, in `subresource` tightly packed */
    VkImageSubresource subresource;
    size_t size;
    const uint8_t *expected, *actual;
    const uint8_t *loose; /* bits to leave out, or NULL */
} VeComparison;
/* Fails the case at the first difference, with its place and expected against actual. */
void ve_compare(const VeComparison *comparison);

/* Tells the sets that veFillSet has filled of a call of vkUpdateDescriptorSets. */
void ve_follow_updates(uint32_t write_count, const VkWriteDescriptorSet *writes,
                       uint32_t copy_count, const VkCopyDescriptorSet *copies);

/* What probe.h wants to be told. Any member may be NULL. */
typedef struct VeHooks {
    /* `info` is the create or allocate info. For a descriptor set it has that one set's layout. */
    void (*created)(VeObject *object, const void *info);
    /* After vkBeginCommandBuffer, with `probe` set to NULL. */
    void (*begun)(VeCommands *commands, const VkCommandBufferBeginInfo *info);
    void (*executed)(VeCommands *primary); /* after vkCmdExecuteCommands */
    void (*submitting)(void); /* after the replay, before the submission: veStore still works */
    void (*completed)(void);  /* after the wait, before the comparison */
    void (*cleaned)(void);    /* after each case, however it ended */
    void (*dropping)(VkDevice device); /* before its kept objects are destroyed */
} VeHooks;
extern const VeHooks ve_probe_hooks;

static inline bool ve_has_dynamic_offset(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC ||
           type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
}

#endif
