/* A driver that passes everything to the one in $MOODY_LIBRARY, and misbehaves on request.
 *
 * MOODY_CRASH, _EXIT, _HANG, _LOSE, _WRONG, _ONCE, _POISON, _VICTIM and _NOISE each hold the value
 * of `data` for which vkCmdFillBuffer does so. _ONCE is wrong until the file $MOODY_MARK exists;
 * _VICTIM is wrong in a process that has seen _POISON. _LAYERED crashes only under the layer.
 * MOODY_GPU makes the device a GPU, and MOODY_NAME names it. */
#include <dlfcn.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vulkan/vk_icd.h>

static PFN_vkGetDeviceProcAddr real_vkGetDeviceProcAddr;
static PFN_vkCmdFillBuffer real_vkCmdFillBuffer;
static PFN_vkQueueSubmit real_vkQueueSubmit;
static PFN_vkGetPhysicalDeviceProperties real_vkGetPhysicalDeviceProperties;
static bool lost, poisoned;

static bool asked(const char *mood, uint32_t data) {
    const char *value = getenv(mood);
    return value && strtoul(value, NULL, 0) == data;
}

static bool first_time(void) {
    const char *mark = getenv("MOODY_MARK");
    int file = mark ? open(mark, O_CREAT | O_EXCL | O_WRONLY, 0600) : -1;
    return file >= 0 && close(file) == 0;
}

static VKAPI_ATTR void VKAPI_CALL fill(VkCommandBuffer commands, VkBuffer buffer,
                                       VkDeviceSize offset, VkDeviceSize size, uint32_t data) {
    if (asked("MOODY_NOISE", data))
        puts("not ok 1 - noise of the driver");
    if (asked("MOODY_CRASH", data) ||
        (asked("MOODY_LAYERED", data) &&
         dlopen("libVkLayer_khronos_validation.so", RTLD_LAZY | RTLD_NOLOAD))) {
        fputs("last words\nBail out! \xff\n", stderr);
        raise(SIGKILL); /* leaves no core, and no sanitizer takes it for its own */
    }
    if (asked("MOODY_EXIT", data))
        _exit(0);
    while (asked("MOODY_HANG", data))
        pause();
    lost |= asked("MOODY_LOSE", data);
    poisoned |= asked("MOODY_POISON", data);
    if (asked("MOODY_WRONG", data) || (asked("MOODY_ONCE", data) && first_time()) ||
        (asked("MOODY_VICTIM", data) && poisoned))
        data ^= 0xff;
    real_vkCmdFillBuffer(commands, buffer, offset, size, data);
}

static VKAPI_ATTR VkResult VKAPI_CALL submit(VkQueue queue, uint32_t count,
                                             const VkSubmitInfo *submits, VkFence fence) {
    return lost ? VK_ERROR_DEVICE_LOST : real_vkQueueSubmit(queue, count, submits, fence);
}

static VKAPI_ATTR void VKAPI_CALL describe(VkPhysicalDevice device,
                                           VkPhysicalDeviceProperties *properties) {
    const char *name = getenv("MOODY_NAME");
    real_vkGetPhysicalDeviceProperties(device, properties);
    if (getenv("MOODY_GPU"))
        properties->deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
    if (name)
        snprintf(properties->deviceName, sizeof properties->deviceName, "%s", name);
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL device_function(VkDevice device, const char *name);

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction function) {
#define REPLACE(command, own)                                                                      \
    if (function && strcmp(name, #command) == 0) {                                                 \
        real_##command = (PFN_##command)function;                                                  \
        return (PFN_vkVoidFunction)(own);                                                          \
    }
    REPLACE(vkGetDeviceProcAddr, device_function)
    REPLACE(vkCmdFillBuffer, fill)
    REPLACE(vkQueueSubmit, submit)
    REPLACE(vkGetPhysicalDeviceProperties, describe)
#undef REPLACE
    return function;
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL device_function(VkDevice device, const char *name) {
    return replace(name, real_vkGetDeviceProcAddr(device, name));
}

static PFN_vkVoidFunction real_function(const char *name) {
    const char *path = getenv("MOODY_LIBRARY");
    void *library = path ? dlopen(path, RTLD_NOW) : NULL;
    void *symbol = library ? dlsym(library, name) : NULL;
    PFN_vkVoidFunction function = NULL;
    if (!symbol)
        abort();
    memcpy((void *)&function, (const void *)&symbol, sizeof function);
    return function;
}

VKAPI_ATTR VkResult VKAPI_CALL vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *pVersion) {
    return ((PFN_vk_icdNegotiateLoaderICDInterfaceVersion)real_function(__func__))(pVersion);
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL vk_icdGetInstanceProcAddr(VkInstance instance,
                                                                   const char *pName) {
    return replace(pName,
                   ((PFN_vk_icdGetInstanceProcAddr)real_function(__func__))(instance, pName));
}
