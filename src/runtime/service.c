/* The runtime's own work on the device: a command buffer and staging memory for uploads and for
 * reading back. It runs on the queue that the case uses, so that no ownership has to move. */
#include "tracking.h"

#include <stdlib.h>

enum { MAX_FAMILIES = 64, CHUNK_SIZE = 1 << 18 };

typedef struct Chunk {
    VkBuffer buffer;
    VkDeviceMemory memory;
    uint8_t *bytes;
    VkDeviceSize size, used;
    struct Chunk *next;
} Chunk;

/* What is worth keeping from one case to the next, for each device. */
typedef struct Store {
    VkDevice device;
    VkCommandPool pools[MAX_FAMILIES];
    Chunk *chunks;
    struct Store *next;
} Store;

typedef struct Batch {
    VkCommandPool pool;
    VkCommandBuffer commands;
    struct Batch *next;
} Batch;

static struct {
    Store *stores;
    VkPhysicalDevice described;
    VkPhysicalDeviceMemoryProperties memory;
    VkQueueFamilyProperties families[MAX_FAMILIES];
    uint32_t family_count;

    /* The rest belongs to the case. */
    Store *store;
    bool has_family, recording, in_flight;
    uint32_t family;
    Batch *batches;
} service;

static void describe_device(void) {
    if (service.described == ve_physical_device())
        return;
    service.described = ve_physical_device();
    vkGetPhysicalDeviceMemoryProperties(service.described, &service.memory);
    vkGetPhysicalDeviceQueueFamilyProperties(service.described, &service.family_count, NULL);
    service.family_count = VE_MIN(service.family_count, MAX_FAMILIES);
    vkGetPhysicalDeviceQueueFamilyProperties(service.described, &service.family_count,
                                             service.families);
}

const VkPhysicalDeviceMemoryProperties *ve_memory_properties(void) {
    describe_device();
    return &service.memory;
}

const VkQueueFamilyProperties *ve_family_properties(uint32_t family) {
    describe_device();
    return &service.families[family % MAX_FAMILIES];
}

uint32_t ve_choose_memory_type(uint32_t types, VkMemoryPropertyFlags needed,
                               VkMemoryPropertyFlags wanted) {
    /* These need a feature, or a resource that was made for them. */
    const VkMemoryPropertyFlags special =
        (VK_MEMORY_PROPERTY_PROTECTED_BIT | VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD |
         VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT) &
        ~needed;
    const VkPhysicalDeviceMemoryProperties *memory = ve_memory_properties();
    uint32_t chosen = UINT32_MAX;
    for (uint32_t i = 0; i < memory->memoryTypeCount; i++) {
        VkMemoryPropertyFlags flags = memory->memoryTypes[i].propertyFlags;
        if (!(types >> i & 1) || (flags & needed) != needed || flags & special)
            continue;
        if ((flags & wanted) == wanted)
            return i;
        chosen = VE_MIN(chosen, i);
    }
    return chosen;
}

static Store *store(void) {
    for (Store *known = service.stores; known && !service.store; known = known->next)
        if (known->device == ve_device())
            service.store = known;
    if (!service.store) {
        service.store = calloc(1, sizeof *service.store);
        if (!service.store)
            ve_skip("out of host memory");
        *service.store = (Store){.device = ve_device(), .next = service.stores};
        service.stores = service.store;
    }
    return service.store;
}

static Chunk *add_chunk(VkDeviceSize size) {
    Store *owner = store();
    Chunk *chunk = calloc(1, sizeof *chunk);
    if (!chunk)
        ve_skip("out of host memory");
    chunk->next = owner->chunks;
    owner->chunks = chunk;

    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
        .size = size,
        .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
    };
    VE_OK(vkCreateBuffer(owner->device, &info, NULL, &chunk->buffer));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(owner->device, chunk->buffer, &needs);
    VkMemoryAllocateInfo allocation = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = needs.size,
        .memoryTypeIndex = ve_choose_memory_type(needs.memoryTypeBits,
                                                 VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
                                                     VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
                                                 VK_MEMORY_PROPERTY_HOST_CACHED_BIT),
    };
    if (allocation.memoryTypeIndex == UINT32_MAX)
        ve_fail("the device offers no coherent host-visible memory for a plain buffer");
    VE_OK(vkAllocateMemory(owner->device, &allocation, NULL, &chunk->memory));
    VE_OK(vkBindBufferMemory(owner->device, chunk->buffer, chunk->memory, 0));
    void *bytes = NULL;
    VE_OK(vkMapMemory(owner->device, chunk->memory, 0, VK_WHOLE_SIZE, 0, &bytes));
    chunk->bytes = bytes;
    chunk->size = size;
    return chunk;
}

static void free_chunk(VkDevice device, Chunk *chunk) {
    vkDestroyBuffer(device, chunk->buffer, NULL);
    vkFreeMemory(device, chunk->memory, NULL);
    free(chunk);
}

VeStage ve_stage(VkDeviceSize size) {
    size = ve_round_up(size, VE_COPY_ALIGNMENT);
    Chunk *chunk = store()->chunks;
    if (!chunk || chunk->size - chunk->used < size)
        chunk = add_chunk(VE_MAX(size, CHUNK_SIZE));
    VeStage stage = {chunk->buffer, chunk->used, chunk->bytes + chunk->used};
    chunk->used += size;
    return stage;
}

uint32_t ve_service_family(void) {
    if (!service.has_family) {
        describe_device();
        service.family = 0;
        for (uint32_t i = service.family_count; i-- > 0;)
            if (service.families[i].queueFlags & VK_QUEUE_GRAPHICS_BIT)
                service.family = i;
        service.has_family = true;
    }
    return service.family;
}

void ve_service_move(uint32_t family) {
    if (service.has_family && service.family != family)
        ve_service_wait();
    service.family = family;
    service.has_family = true;
}

void ve_full_barrier(VkCommandBuffer commands) {
    static const VkMemoryBarrier everything = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask =
            VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT | VK_ACCESS_HOST_READ_BIT,
    };
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
                         &everything, 0, NULL, 0, NULL);
}

VkCommandBuffer ve_service_commands(void) {
    if (service.recording)
        return service.batches->commands;
    VkCommandPool *pool = &store()->pools[ve_service_family() % MAX_FAMILIES];
    VkCommandPoolCreateInfo pool_info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
        .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT,
        .queueFamilyIndex = service.family,
    };
    if (!*pool)
        VE_OK(vkCreateCommandPool(ve_device(), &pool_info, NULL, pool));

    Batch *batch = ve_case_alloc(sizeof *batch);
    *batch = (Batch){.pool = *pool, .next = service.batches};
    VkCommandBufferAllocateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
        .commandPool = *pool,
        .commandBufferCount = 1,
    };
    VE_OK(vkAllocateCommandBuffers(ve_device(), &info, &batch->commands));
    service.batches = batch;
    VkCommandBufferBeginInfo begin = {
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
        .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
    };
    VE_OK(vkBeginCommandBuffer(batch->commands, &begin));
    service.recording = true;
    if (service.in_flight)
        ve_full_barrier(batch->commands);
    return batch->commands;
}

void ve_service_submit(void) {
    if (!service.recording)
        return;
    service.recording = false;
    ve_full_barrier(service.batches->commands);
    VE_OK(vkEndCommandBuffer(service.batches->commands));
    VkSubmitInfo info = {
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .commandBufferCount = 1,
        .pCommandBuffers = &service.batches->commands,
    };
    ve_service_note_submission();
    VE_OK(vkQueueSubmit(ve_queue(service.family), 1, &info, VK_NULL_HANDLE));
}

void ve_service_note_submission(void) {
    store();
    service.in_flight = true;
}

void ve_service_wait(void) {
    ve_service_submit();
    if (!service.in_flight)
        return;
    service.in_flight = false;
    VE_OK(vkDeviceWaitIdle(ve_device()));
}

void ve_service_reset(void) {
    Store *used = service.store;
    if (used) {
        if (service.in_flight)
            vkDeviceWaitIdle(used->device);
        for (const Batch *batch = service.batches; batch; batch = batch->next)
            vkFreeCommandBuffers(used->device, batch->pool, 1, &batch->commands);
        /* One chunk of the usual size stays for the next case. */
        while (used->chunks && (used->chunks->next || used->chunks->size != CHUNK_SIZE)) {
            Chunk *chunk = used->chunks;
            used->chunks = chunk->next;
            free_chunk(used->device, chunk);
        }
        if (used->chunks)
            used->chunks->used = 0;
    }
    service.store = NULL;
    service.batches = NULL;
    service.has_family = service.recording = service.in_flight = false;
    ve_forget_submissions();
}

void ve_service_drop(VkDevice device) {
    Store **link = &service.stores;
    while (*link && (*link)->device != device)
        link = &(*link)->next;
    Store *dropped = *link;
    if (!dropped)
        return;
    if (dropped == service.store)
        ve_service_reset();
    *link = dropped->next;
    for (uint32_t i = 0; i < MAX_FAMILIES; i++)
        if (dropped->pools[i])
            vkDestroyCommandPool(device, dropped->pools[i], NULL);
    if (dropped->chunks)
        free_chunk(device, dropped->chunks);
    free(dropped);
}
