/* The instances and devices that a case creates, and a small piece of work on each of their queues.
 * The reference follows only ve_device(), so this file compares for itself. */
#include "use.h"

#include <stdio.h>
#include <string.h>

enum { MARK = 0x0badcafe };

const char *const ve_absent_layer[] = {"VK_LAYER_VKEDGE_absent"};
const char *const ve_absent_extension[] = {"VK_VKEDGE_absent"};

VkResult ve_vkCreateInstance(const VkInstanceCreateInfo *info,
                             const VkAllocationCallbacks *allocator, VkInstance *instance) {
    VkResult result = ve_own_instance(info, allocator, instance);
    if (result == VK_SUCCESS)
        ve_track(VK_OBJECT_TYPE_INSTANCE, (uintptr_t)*instance, VK_NULL_HANDLE, sizeof(VeObject),
                 allocator);
    return result;
}

static VeObject *track_device(VkDevice device, const VkAllocationCallbacks *allocator) {
    return ve_track(VK_OBJECT_TYPE_DEVICE, (uintptr_t)device, device, sizeof(VeObject), allocator);
}

VkResult ve_vkCreateDevice(VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
                           const VkAllocationCallbacks *allocator, VkDevice *device) {
    VkResult result = ve_own_device(physical, info, allocator, device);
    if (result == VK_SUCCESS)
        track_device(*device, allocator)->info = info;
    return result;
}

/* A word that the host has cleared. */
static uint32_t *mapped_word(VkDevice device, VkBuffer *buffer) {
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                               .size = sizeof(uint32_t),
                               .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    VE_OK(ve_vkCreateBuffer(device, &info, NULL, buffer));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, *buffer, &needs);
    VkMemoryAllocateInfo allocation = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
        .allocationSize = needs.size,
        .memoryTypeIndex = ve_choose_memory_type(
            needs.memoryTypeBits,
            VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT, 0)};
    if (allocation.memoryTypeIndex == UINT32_MAX)
        ve_fail("the device offers no coherent host-visible memory for a plain buffer");
    VkDeviceMemory memory = VK_NULL_HANDLE;
    void *word = NULL;
    VE_OK(ve_vkAllocateMemory(device, &allocation, NULL, &memory));
    VE_OK(vkBindBufferMemory(device, *buffer, memory, 0));
    VE_OK(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &word));
    return memset(word, 0, sizeof(uint32_t));
}

static void work_on(VkDevice device, VkQueue queue, uint32_t family, uint32_t index) {
    VkSubmitInfo submit = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO};
    VkCommandBuffer commands = VK_NULL_HANDLE;
    const uint32_t mark = MARK + index, *word = NULL;
    if (ve_queue_flags(family) & VK_QUEUE_TRANSFER_BIT) {
        VkBuffer buffer = VK_NULL_HANDLE;
        word = mapped_word(device, &buffer);
        VkCommandPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                        .queueFamilyIndex = family};
        VkCommandBufferAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                            .commandBufferCount = 1};
        VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
        VE_OK(ve_vkCreateCommandPool(device, &pool, NULL, &info.commandPool));
        VE_OK(vkAllocateCommandBuffers(device, &info, &commands));
        VE_OK(vkBeginCommandBuffer(commands, &begin));
        vkCmdUpdateBuffer(commands, buffer, 0, sizeof mark, &mark);
        ve_full_barrier(commands);
        VE_OK(vkEndCommandBuffer(commands));
        submit.commandBufferCount = 1;
        submit.pCommandBuffers = &commands;
    }
    VE_OK(vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE));
    VE_OK(vkQueueWaitIdle(queue));
    char what[VE_WHAT_SIZE];
    snprintf(what, sizeof what, "the word that queue %u of family %u wrote", index, family);
    if (word)
        ve_expect_number(what, word, sizeof *word, mark);
}

static VkQueue get_queue(VkDevice device, const VkDeviceQueueCreateInfo *made, uint32_t index) {
    VkDeviceQueueInfo2 info = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2, NULL, made->flags,
                               made->queueFamilyIndex, index};
    VkQueue queue = VK_NULL_HANDLE;
    if (made->flags)
        vkGetDeviceQueue2(device, &info, &queue);
    else
        vkGetDeviceQueue(device, made->queueFamilyIndex, index, &queue);
    if (!queue)
        ve_fail("queue %u of family %u: expected a handle, actual NULL", index,
                made->queueFamilyIndex);
    return queue;
}

void ve_use_device(VkDevice device, const VkDeviceCreateInfo *info) {
    size_t total = 0, seen = 0;
    for (uint32_t i = 0; i < info->queueCreateInfoCount; i++)
        total += info->pQueueCreateInfos[i].queueCount;
    VkQueue *queues = ve_case_alloc(total * sizeof(VkQueue));
    for (uint32_t i = 0; i < info->queueCreateInfoCount; i++) {
        const VkDeviceQueueCreateInfo *made = &info->pQueueCreateInfos[i];
        for (uint32_t index = 0; index < made->queueCount; index++, seen++) {
            queues[seen] = get_queue(device, made, index);
            for (size_t other = 0; other < seen; other++)
                if (queues[other] == queues[seen])
                    ve_fail("queue %u of family %u has the handle of another", index,
                            made->queueFamilyIndex);
            work_on(device, queues[seen], made->queueFamilyIndex, index);
        }
    }
}

/* The physical device of the run, as another instance knows it. */
static VkPhysicalDevice find_again(VkInstance instance) {
    VkPhysicalDeviceProperties wanted, found;
    vkGetPhysicalDeviceProperties(ve_physical_device(), &wanted);
    uint32_t count = 0;
    VE_OK(vkEnumeratePhysicalDevices(instance, &count, NULL));
    VkPhysicalDevice *devices = ve_case_alloc(count * sizeof(VkPhysicalDevice));
    VE_OK(vkEnumeratePhysicalDevices(instance, &count, devices));
    for (uint32_t i = 0; i < count; i++) {
        vkGetPhysicalDeviceProperties(devices[i], &found);
        if (found.vendorID == wanted.vendorID && found.deviceID == wanted.deviceID &&
            strcmp(found.deviceName, wanted.deviceName) == 0)
            return devices[i];
    }
    ve_fail("expected the instance to have %s, actual %u other physical devices", wanted.deviceName,
            count);
}

void ve_use_instance(VkInstance instance) {
    if (ve_supported("VK_KHR_portability_subset"))
        ve_skip("needs a conformant driver");
    VkPhysicalDevice physical = find_again(instance);
    /* A layer wants to have seen the families before a queue is asked for. */
    uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(physical, &count, NULL);
    vkGetPhysicalDeviceQueueFamilyProperties(
        physical, &count, ve_case_alloc(count * sizeof(VkQueueFamilyProperties)));
    static const float priority = 1;
    VkDeviceQueueCreateInfo queue = {.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                     .queueFamilyIndex = ve_queue_family(VK_QUEUE_TRANSFER_BIT, 0),
                                     .queueCount = 1,
                                     .pQueuePriorities = &priority};
    VkDeviceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                               .queueCreateInfoCount = 1,
                               .pQueueCreateInfos = &queue};
    VkDevice device = VK_NULL_HANDLE;
    VE_OK(vkCreateDevice(physical, &info, NULL, &device));
    track_device(device, NULL);
    ve_use_device(device, &info);
}
