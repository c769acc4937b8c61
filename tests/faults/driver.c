/* The loader's side of the faulty driver. Apart from faults, $FAULTY_DRAW_LIMIT is the
 * maxDrawIndirectCount to report, and $FAULTY_SURVEY a file that gets a line "FAULT CASE" for each
 * fault that a case reaches. */
#include "faulty.h"

#include <dlfcn.h>
#include <stdio.h>

Driver real;
VkPhysicalDeviceLimits limits;
_Thread_local History history;

static PFN_vkGetDeviceProcAddr real_device_function;

static void survey(const char *path, const char *fault) {
    enum { MOST_NOTED = 256, LONGEST_NAME = 512 };
    static _Thread_local char last_case[LONGEST_NAME];
    static _Thread_local const char *noted[MOST_NOTED];
    static _Thread_local size_t count;
    const char *name = getenv("VKEDGE_CASE");
    if (!name)
        return;
    if (strcmp(name, last_case) != 0)
        count = 0;
    snprintf(last_case, sizeof last_case, "%s", name);
    for (size_t i = 0; i < count; i++)
        if (noted[i] == fault)
            return;
    if (count < MOST_NOTED)
        noted[count++] = fault;
    FILE *file = fopen(path, "a");
    if (!file)
        abort();
    fprintf(file, "%s %s\n", fault, name);
    fclose(file);
}

bool planted(const char *fault) {
    const char *chosen = getenv("FAULT"), *path = getenv("FAULTY_SURVEY");
    if (path)
        survey(path, fault);
    return chosen && strcmp(chosen, fault) == 0;
}

void *copy_of(const void *items, size_t size) {
    enum { SLACK = 16, KEPT = 4 };
    static _Thread_local char *copies[KEPT];
    static _Thread_local size_t made;
    char **copy = &copies[made++ % KEPT];
    free(*copy);
    *copy = calloc(size + SLACK, 1);
    if (!*copy)
        abort();
    return size ? memcpy(*copy, items, size) : *copy;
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

static PFN_vkVoidFunction device_function(VkDevice device, const char *name);

static bool is_name_of(const char *name, const char *command) {
    size_t length = strlen(command);
    return strncmp(name, command, length) == 0 &&
           (!name[length] || !strcmp(name + length, "KHR") || !strcmp(name + length, "EXT"));
}

static PFN_vkVoidFunction replace(const char *name, PFN_vkVoidFunction function) {
    if (!function)
        return NULL;
    if (strcmp(name, "vkGetDeviceProcAddr") == 0) {
        real_device_function = (PFN_vkGetDeviceProcAddr)function;
        return (PFN_vkVoidFunction)device_function;
    }
#define X(command)                                                                                 \
    if (is_name_of(name, "vk" #command)) {                                                         \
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
