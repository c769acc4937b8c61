/* The loader's side of the faulty driver, and its faults in objects and memory. Apart from faults,
 * $FAULTY_DRAW_LIMIT is the maxDrawIndirectCount to report. */
#include "faulty.h"

#include <dlfcn.h>

enum { REMEMBERED_BUFFERS = 64 };

Driver real;
VkPhysicalDeviceLimits limits;
History history;

static PFN_vkGetDeviceProcAddr real_device_function;
static struct {
    VkBuffer handle;
    VkDeviceSize size;
} buffers[REMEMBERED_BUFFERS];
static size_t buffer_count;

bool planted(const char *fault) {
    const char *chosen = getenv("FAULT");
    return chosen && strcmp(chosen, fault) == 0;
}

VkDeviceSize size_of(VkBuffer buffer) {
    for (size_t i = 1; i <= REMEMBERED_BUFFERS && i <= buffer_count; i++)
        if (buffers[(buffer_count - i) % REMEMBERED_BUFFERS].handle == buffer)
            return buffers[(buffer_count - i) % REMEMBERED_BUFFERS].size;
    return 0;
}

void *copy_of(const void *items, size_t size) {
    enum { SLACK = 16 };
    static _Thread_local char *copy;
    free(copy);
    copy = calloc(size + SLACK, 1);
    if (!copy)
        abort();
    return size ? memcpy(copy, items, size) : copy;
}

static void report(VkPhysicalDeviceLimits *reported) {
    const char *draws = getenv("FAULTY_DRAW_LIMIT");
    if (draws)
        reported->maxDrawIndirectCount = (uint32_t)strtoul(draws, NULL, 10);
    limits = *reported;
}

void faulty_GetPhysicalDeviceProperties(VkPhysicalDevice device, VkPhysicalDeviceProperties *out) {
    real.GetPhysicalDeviceProperties(device, out);
    report(&out->limits);
}

void faulty_GetPhysicalDeviceProperties2(VkPhysicalDevice device,
                                         VkPhysicalDeviceProperties2 *out) {
    real.GetPhysicalDeviceProperties2(device, out);
    report(&out->properties.limits);
}

VkResult faulty_CreateBuffer(VkDevice device, const VkBufferCreateInfo *info,
                             const VkAllocationCallbacks *allocator, VkBuffer *buffer) {
    VkResult result = real.CreateBuffer(device, info, allocator, buffer);
    buffers[buffer_count % REMEMBERED_BUFFERS].handle = *buffer;
    buffers[buffer_count++ % REMEMBERED_BUFFERS].size = info->size;
    return result;
}

VkResult faulty_CreateImage(VkDevice device, const VkImageCreateInfo *info,
                            const VkAllocationCallbacks *allocator, VkImage *image) {
    if ((planted("image-width-below-limit") && info->extent.width >= limits.maxImageDimension2D) ||
        (planted("image-layers-below-limit") && info->arrayLayers >= limits.maxImageArrayLayers))
        return VK_ERROR_INITIALIZATION_FAILED;
    return real.CreateImage(device, info, allocator, image);
}

VkResult faulty_CreateSampler(VkDevice device, const VkSamplerCreateInfo *info,
                              const VkAllocationCallbacks *allocator, VkSampler *sampler) {
    if (planted("sampler-bias-below-limit") && (info->mipLodBias >= limits.maxSamplerLodBias ||
                                                -info->mipLodBias >= limits.maxSamplerLodBias))
        return VK_ERROR_INITIALIZATION_FAILED;
    VkSamplerCreateInfo own = *info;
    IGNORE("sampler-unnormalized-ignored", own.unnormalizedCoordinates);
    return real.CreateSampler(device, &own, allocator, sampler);
}

VkResult faulty_BindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory,
                                 VkDeviceSize offset) {
    IGNORE("bind-memory-offset-ignored", offset);
    TRUNCATE("bind-memory-offset-16-bits", offset, 16);
    return real.BindBufferMemory(device, buffer, memory, offset);
}

VkResult faulty_MapMemory(VkDevice device, VkDeviceMemory memory, VkDeviceSize offset,
                          VkDeviceSize size, VkMemoryMapFlags flags, void **data) {
    IGNORE("map-offset-ignored", offset);
    ALIGN("map-offset-aligned-64", offset, 64);
    return real.MapMemory(device, memory, offset, size, flags, data);
}

VkResult faulty_BeginCommandBuffer(VkCommandBuffer commands, const VkCommandBufferBeginInfo *info) {
    history = (History){0};
    return real.BeginCommandBuffer(commands, info);
}

static PFN_vkVoidFunction device_function(VkDevice device, const char *name);

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction function) {
    if (function && strcmp(name, "vkGetDeviceProcAddr") == 0) {
        real_device_function = (PFN_vkGetDeviceProcAddr)function;
        return (PFN_vkVoidFunction)device_function;
    }
#define X(command)                                                                                 \
    if (function && strcmp(name, "vk" #command) == 0) {                                            \
        real.command = (PFN_vk##command)function;                                                  \
        return (PFN_vkVoidFunction)faulty_##command;                                               \
    }
    WRAPPED_COMMANDS(X)
#undef X
    return function;
}

static PFN_vkVoidFunction device_function(VkDevice device, const char *name) {
    return replace(name, real_device_function(device, name));
}

static void find(const char *name, void *function) {
    const char *path = getenv("FAULTY_LIBRARY");
    void *library = path ? dlopen(path, RTLD_NOW) : NULL;
    void *symbol = library ? dlsym(library, name) : NULL;
    if (!symbol)
        abort();
    memcpy(function, &symbol, sizeof symbol);
}

VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *pVersion) {
    PFN_vk_icdNegotiateLoaderICDInterfaceVersion negotiate = NULL;
    find(__func__, &negotiate);
    return negotiate(pVersion);
}

PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *pName) {
    PFN_vk_icdGetInstanceProcAddr look_up = NULL;
    find(__func__, &look_up);
    return replace(pName, look_up(instance, pName));
}
