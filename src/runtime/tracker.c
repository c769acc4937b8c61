/* A record for each object that a case creates, and the clean-up after the case. */
#include "tracking.h"

#include <stdlib.h>
#include <string.h>

typedef struct VeBlock {
    struct VeBlock *next;
    max_align_t data[];
} VeBlock;

enum { BUCKET_BITS = 12, COUNTED_TYPES = VK_OBJECT_TYPE_COMMAND_POOL + 1 };

/* Wrappers have Vulkan's signatures, so this cannot be passed to them. Kept objects are many and
 * mostly pipelines: those without contents go on a list that no case has to walk. */
static struct {
    VeObject *newest, *resting;
    VeObject *buckets[1 << BUCKET_BITS];
    uint32_t serials[COUNTED_TYPES];
} tracker;

static VeObject **bucket_of(uint64_t handle) {
    return &tracker.buckets[(handle * UINT64_C(0x9e3779b97f4a7c15)) >> (64 - BUCKET_BITS)];
}

static void *zeroed(size_t size) {
    void *memory = calloc(1, size);
    if (!memory)
        ve_skip("out of host memory");
    return memory;
}

void *ve_object_alloc(VeObject *object, size_t size) {
    VeBlock *block = zeroed(sizeof *block + size);
    block->next = object->blocks;
    object->blocks = block;
    return block->data;
}

void *ve_object_copy(VeObject *object, const void *data, size_t size) {
    void *copy = ve_object_alloc(object, size);
    return size ? memcpy(copy, data, size) : copy;
}

void *ve_case_copy(const void *data, size_t size) {
    void *copy = ve_case_alloc(size);
    return size ? memcpy(copy, data, size) : copy;
}

const void *ve_chained(const void *next, VkStructureType type) {
    const VkBaseInStructure *link = next;
    while (link && link->sType != type)
        link = link->pNext;
    return link;
}

void *ve_track(VkObjectType type, uint64_t handle, VkDevice device, size_t size,
               const VkAllocationCallbacks *allocator) {
    VeObject *object = zeroed(size);
    VeObject **bucket = bucket_of(handle);
    *object = (VeObject){
        .type = type,
        .handle = handle,
        .device = device,
        .serial = ++tracker.serials[(uint32_t)type < COUNTED_TYPES ? type : 0],
        .older = tracker.newest,
        .same_bucket = *bucket,
    };
    tracker.newest = *bucket = object;
    if (allocator)
        object->allocator = ve_object_copy(object, allocator, sizeof *allocator);
    return object;
}

void *ve_find(VkObjectType type, uint64_t handle) {
    for (VeObject *object = *bucket_of(handle); object; object = object->same_bucket)
        if (object->handle == handle && object->type == type && !object->destroyed)
            return object;
    return NULL;
}

void *ve_next(VkObjectType type, const void *previous) {
    VeObject *object = previous ? ((const VeObject *)previous)->older : tracker.newest;
    while (object && (object->type != type || object->destroyed || object->device != ve_device()))
        object = object->older;
    return object;
}

VeObject *ve_newest(void) {
    return tracker.newest;
}

void ve_destroy_later(const char *command, VkDevice device, uint64_t handle) {
    if (!handle)
        return;
    VeObject *object = ve_track(VK_OBJECT_TYPE_UNKNOWN, handle, device, sizeof *object, NULL);
    object->destroy = vkGetDeviceProcAddr(device, command);
}

static bool has_contents(const VeObject *object) {
    switch (object->type) {
    case VK_OBJECT_TYPE_BUFFER:
    case VK_OBJECT_TYPE_IMAGE:
    case VK_OBJECT_TYPE_DEVICE_MEMORY:
    case VK_OBJECT_TYPE_QUERY_POOL:
    case VK_OBJECT_TYPE_EVENT:
    case VK_OBJECT_TYPE_COMMAND_BUFFER:
        return true;
    default:
        return false;
    }
}

void ve_retire_children(const VeObject *pool) {
    VeObject *const lists[] = {tracker.newest, tracker.resting};
    for (size_t i = 0; i < 2; i++)
        for (VeObject *child = lists[i]; child; child = child->older)
            if (child->owner == pool && !child->destroyed)
                ve_retire(child);
}

void ve_retire(VeObject *object) {
    if (!object)
        return;
    if (has_contents(object) || object->type == VK_OBJECT_TYPE_FENCE ||
        object->type == VK_OBJECT_TYPE_SEMAPHORE)
        ve_settle();
    if (object->type == VK_OBJECT_TYPE_COMMAND_POOL ||
        object->type == VK_OBJECT_TYPE_DESCRIPTOR_POOL)
        ve_retire_children(object);
    ve_spoil_users(object);
    object->destroyed = true;
}

/* A record that outlives the case must not point to one that does not. */
static void keep(VeObject *object) {
    if (!object || object->kept)
        return;
    object->kept = true;
    keep(object->owner);
    if (object->type == VK_OBJECT_TYPE_BUFFER) {
        keep((VeObject *)((VeBuffer *)object)->memory);
    } else if (object->type == VK_OBJECT_TYPE_IMAGE) {
        keep((VeObject *)((VeImage *)object)->memory);
    } else if (object->type == VK_OBJECT_TYPE_BUFFER_VIEW) {
        keep((VeObject *)((VeBufferView *)object)->buffer);
    } else if (object->type == VK_OBJECT_TYPE_IMAGE_VIEW) {
        keep((VeObject *)((VeImageView *)object)->image);
    } else if (object->type == VK_OBJECT_TYPE_DESCRIPTOR_SET) {
        keep((VeObject *)((VeDescriptorSet *)object)->layout);
    } else if (object->type == VK_OBJECT_TYPE_FRAMEBUFFER) {
        const VeFramebuffer *framebuffer = (VeFramebuffer *)object;
        for (uint32_t i = 0; framebuffer->views && i < framebuffer->view_count; i++)
            keep((VeObject *)framebuffer->views[i]);
    }
}

void ve_objects_keep(const void *handle, size_t size) {
    uint64_t value = 0;
    if (size == sizeof(uint32_t))
        value = *(const uint32_t *)handle;
    else if (size == sizeof value)
        memcpy(&value, handle, size);
    VeObject *object = *bucket_of(value);
    while (object && (object->handle != value || object->destroyed))
        object = object->same_bucket;
    keep(object);
}

static void free_record(VeObject *object) {
    VeObject **link = bucket_of(object->handle);
    while (*link != object)
        link = &(*link)->same_bucket;
    *link = object->same_bucket;
    while (object->blocks) {
        VeBlock *block = object->blocks;
        object->blocks = block->next;
        free(block);
    }
    free(object);
}

/* With a device, all of its objects go; without, those that are not kept. */
static bool goes(const VeObject *object, VkDevice device) {
    return device ? object->device == device : !object->kept;
}

static void destroy_objects(VeObject *list, VkDevice device) {
    for (VeObject *object = list; object; object = object->older)
        if (goes(object, device) && !object->destroyed)
            ve_destroy_object(object);
}

static void free_records(VeObject **link, VkDevice device) {
    while (*link) {
        VeObject *object = *link;
        if (goes(object, device)) {
            *link = object->older;
            free_record(object);
        } else {
            link = &object->older;
        }
    }
}

/* Drops what a kept record holds of the case's memory. */
static void forget_case(VeObject *object) {
    object->seasoned = true;
    if (object->type == VK_OBJECT_TYPE_DEVICE_MEMORY)
        ((VeMemory *)object)->shadow = NULL;
    else if (object->type == VK_OBJECT_TYPE_IMAGE)
        ve_image_forget_case((VeImage *)object);
    else if (object->type == VK_OBJECT_TYPE_QUERY_POOL)
        ((VeQueryPool *)object)->queries = NULL;
    else if (object->type == VK_OBJECT_TYPE_COMMAND_BUFFER)
        ((VeCommands *)object)->recording = NULL;
}

static void put_to_rest(void) {
    VeObject *moved = NULL, **end = &moved;
    for (VeObject **link = &tracker.newest; *link;) {
        VeObject *object = *link;
        if (has_contents(object)) {
            forget_case(object);
            link = &object->older;
        } else {
            *link = object->older;
            *end = object;
            end = &object->older;
        }
    }
    *end = tracker.resting;
    tracker.resting = moved;
}

void ve_objects_begin_case(void) {
    memset(tracker.serials, 0, sizeof tracker.serials);
}

void ve_objects_clean_case(void) {
    ve_service_reset();
    if (ve_probe_hooks.cleaned)
        ve_probe_hooks.cleaned();
    /* A resource may have been bound after it was kept. */
    for (VeObject *object = tracker.newest; object; object = object->older) {
        if (object->kept || (object->type == VK_OBJECT_TYPE_DEVICE_MEMORY && object->owner &&
                             object->owner->kept)) {
            object->kept = false;
            keep(object);
        }
    }
    destroy_objects(tracker.newest, VK_NULL_HANDLE);
    free_records(&tracker.newest, VK_NULL_HANDLE);
    put_to_rest();
}

void ve_objects_drop_device(VkDevice device) {
    if (ve_probe_hooks.dropping)
        ve_probe_hooks.dropping(device);
    ve_service_drop(device);
    destroy_objects(tracker.newest, device);
    destroy_objects(tracker.resting, device);
    free_records(&tracker.newest, device);
    free_records(&tracker.resting, device);
}
