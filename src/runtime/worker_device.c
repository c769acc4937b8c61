/* Logical devices: one for each set of features and extensions, kept for the cases that follow. */
#include "worker.h"

#include <stdlib.h>
#include <string.h>

#define PORTABILITY_SUBSET "VK_KHR_portability_subset"

/* Cases run sorted by what they enable, so few are needed. */
enum { CACHED_DEVICES = 2, MOST_EXTENSIONS = 64, MOST_FEATURES = 64 };

typedef struct Request {
    const VeCapability *features[MOST_FEATURES];
    char extensions[MOST_EXTENSIONS][VE_WORD_SIZE];
    uint32_t feature_count, extension_count;
} Request;

typedef struct Device {
    const VeCase *first; /* the case that it was made for; NULL in a free slot */
    Request request;
    VkDevice handle, other;
    VeMemos memos;
    unsigned long used;
} Device;

static struct {
    Device slots[CACHED_DEVICES];
    Device *selected;
    unsigned long clock;
} cache;

static bool requests_extension(const Request *request, const char *name) {
    for (uint32_t i = 0; i < request->extension_count; i++)
        if (strcmp(request->extensions[i], name) == 0)
            return true;
    return false;
}

static void request_if_present(Request *request, const char *name) {
    if (!ve_has_device_extension(name) || requests_extension(request, name))
        return;
    if (request->extension_count == MOST_EXTENSIONS)
        ve_skip("needs more than %d extensions", MOST_EXTENSIONS);
    snprintf(request->extensions[request->extension_count++], VE_WORD_SIZE, "%s", name);
}

static void request_extension(Request *request, const char *name) {
    if (!ve_has_device_extension(name) && !ve_has_instance_extension(name))
        ve_skip("needs %s", name);
    request_if_present(request, name);
    /* What it depends on and the device does not list is part of the device's core version. */
    const VeExtension *entry = ve_extension_entry(name);
    const char *depends = entry ? entry->depends : NULL;
    for (char needed[VE_WORD_SIZE]; ve_next_word(&depends, needed);)
        request_if_present(request, needed);
}

/* The smallest structure that has the feature, from the core if possible. */
static const VeCapability *narrowest_entry(const char *name) {
    const VeCapability *best = NULL;
    for (const VeCapability *entry = NULL; (entry = ve_next_feature(name, entry));) {
        if (!ve_has_feature(entry))
            continue;
        if (!best ||
            (ve_in_core(entry) != ve_in_core(best) ? ve_in_core(entry)
                                                   : entry->struct_size < best->struct_size))
            best = entry;
    }
    return best;
}

/* VkPhysicalDeviceVulkan12Features and its like may not be chained beside the structures that they
 * gather. Where one feature needs such a structure, the others move into it. */
static void gather_features(Request *request) {
    for (uint32_t i = 0; i < request->feature_count; i++)
        for (const VeCapability *entry = NULL;
             (entry = ve_next_feature(request->features[i]->name, entry));) {
            if (entry->struct_size <= request->features[i]->struct_size)
                continue;
            for (uint32_t j = 0; j < request->feature_count; j++)
                if (request->features[j]->stype == entry->stype)
                    request->features[i] = entry;
        }
}

static void request_features(Request *request, const char *names) {
    for (char name[VE_WORD_SIZE]; ve_next_word(&names, name);) {
        if (strcmp(name, VE_PROBES) == 0) {
            request_features(request, VE_PROBE_FEATURES);
            continue;
        }
        const VeCapability *entry = narrowest_entry(name);
        if (!entry)
            ve_skip("needs the feature %s", name);
        if (request->feature_count == MOST_FEATURES)
            ve_skip("needs more than %d features", MOST_FEATURES);
        request->features[request->feature_count++] = entry;
        if (!ve_in_core(entry))
            request_extension(request, entry->extension);
    }
}

static void make_request(Request *request, const VeCase *test) {
    request->feature_count = request->extension_count = 0;
    request_if_present(request, PORTABILITY_SUBSET); /* a device that has it demands it */
    const char *names = test->extensions;
    for (char name[VE_WORD_SIZE]; ve_next_word(&names, name);)
        request_extension(request, name);
    request_features(request, test->features);
    gather_features(request);
}

const char **ve_device_extensions(const char *names, uint32_t *count) {
    Request *request = ve_case_alloc(sizeof *request);
    make_request(request, &(VeCase){.extensions = names});
    const char **list = ve_case_alloc(request->extension_count * sizeof *list);
    for (*count = 0; *count < request->extension_count; ++*count)
        list[*count] = request->extensions[*count];
    return list;
}

static void *chained(VkBaseOutStructure **chain, const VeCapability *entry) {
    while (*chain && (*chain)->sType != entry->stype)
        chain = &(*chain)->pNext;
    if (!*chain) {
        *chain = ve_case_alloc(entry->struct_size);
        (*chain)->sType = entry->stype;
    }
    return *chain;
}

static VkDevice create_device(const Request *request) {
    static const float priority = 1;
    static const VkBool32 on = VK_TRUE;
    VkPhysicalDeviceFeatures core = {0};
    VkBaseOutStructure *chain = NULL;
    for (uint32_t i = 0; i < request->feature_count; i++) {
        const VeCapability *entry = request->features[i];
        char *structure = entry->stype == 0 ? (char *)&core : chained(&chain, entry);
        memcpy(structure + entry->offset, &on, sizeof on);
    }
    const char *extensions[MOST_EXTENSIONS];
    for (uint32_t i = 0; i < request->extension_count; i++)
        extensions[i] = request->extensions[i];
    uint32_t families = ve_queue_family_count();
    VkDeviceQueueCreateInfo *queues = ve_case_alloc(families * sizeof *queues);
    for (uint32_t i = 0; i < families; i++)
        queues[i] = (VkDeviceQueueCreateInfo){.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                              .queueFamilyIndex = i,
                                              .queueCount = 1,
                                              .pQueuePriorities = &priority};
    const VkDeviceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = chain,
        .queueCreateInfoCount = families,
        .pQueueCreateInfos = queues,
        .enabledExtensionCount = request->extension_count,
        .ppEnabledExtensionNames = request->extension_count ? extensions : NULL,
        .pEnabledFeatures = &core,
    };
    VkDevice device = VK_NULL_HANDLE;
    VE_OK(vkCreateDevice(ve_physical_device(), &info, NULL, &device));
    return device;
}

static void destroy_device(VkDevice device) {
    if (!device)
        return;
    vkDeviceWaitIdle(device);
    ve_objects_drop_device(device);
    vkDestroyDevice(device, NULL);
}

static void discard(Device *device) {
    cache.selected = device;
    /* What earlier cases left on the device is no fault of the one that is running. */
    VeOutcome *running = ve_layer_report_to(NULL);
    destroy_device(device->other);
    destroy_device(device->handle);
    ve_layer_report_to(running);
    ve_memos_clear(&device->memos);
    device->first = NULL;
    device->handle = device->other = VK_NULL_HANDLE;
    device->used = 0;
    cache.selected = NULL;
}

void ve_device_select(const VeCase *test) {
    cache.selected = NULL;
    if (test->version > ve_api_version())
        ve_skip("needs Vulkan %u.%u", VK_API_VERSION_MAJOR(test->version),
                VK_API_VERSION_MINOR(test->version));
    Device *oldest = cache.slots;
    for (Device *device = cache.slots; device < cache.slots + CACHED_DEVICES; device++) {
        if (device->first && ve_order(device->first->features, test->features) == 0 &&
            ve_order(device->first->extensions, test->extensions) == 0)
            cache.selected = device;
        if (device->used < oldest->used)
            oldest = device;
    }
    if (!cache.selected) {
        Request request;
        make_request(&request, test);
        discard(oldest);
        oldest->request = request;
        oldest->handle = create_device(&request);
        oldest->first = test;
        cache.selected = oldest;
    }
    cache.selected->used = ++cache.clock;
}

void ve_device_discard(void) {
    if (cache.selected)
        discard(cache.selected);
}

void ve_device_discard_all(void) {
    for (size_t i = 0; i < CACHED_DEVICES; i++)
        discard(&cache.slots[i]);
}

VeMemos *ve_device_memos(void) {
    return &cache.selected->memos;
}

VkDevice ve_device(void) {
    return cache.selected->handle;
}

VkDevice ve_other_device(void) {
    if (!cache.selected->other)
        cache.selected->other = create_device(&cache.selected->request);
    return cache.selected->other;
}

VkQueue ve_queue(uint32_t family) {
    if (family >= ve_queue_family_count())
        ve_skip("needs the queue family %u", family);
    VkQueue queue = VK_NULL_HANDLE;
    vkGetDeviceQueue(ve_device(), family, 0, &queue);
    return queue;
}

bool ve_feature_enabled(const char *name) {
    const Request *request = &cache.selected->request;
    for (uint32_t i = 0; i < request->feature_count; i++)
        if (strcmp(request->features[i]->name, name) == 0)
            return true;
    return ve_has_word(cache.selected->first->features, name) ||
           requests_extension(request, name) || ve_has_instance_extension(name);
}

/* The instance also answers for commands of device extensions that are off, with a function that
 * would crash. So it is asked only for commands that are about the instance's own objects. */
static bool is_instance_command(const char *command) {
    static const char *const subjects[] = {"PhysicalDevice",   "Surface",      "Display",
                                           "Messenger",        "DebugMessage", "DebugReport",
                                           "DebugUtilsMessage"};
    for (size_t i = 0; i < sizeof subjects / sizeof *subjects; i++)
        if (strstr(command, subjects[i]))
            return true;
    return false;
}

PFN_vkVoidFunction ve_proc(const char *command) {
    PFN_vkVoidFunction function = vkGetDeviceProcAddr(ve_device(), command);
    if (!function && is_instance_command(command))
        function = vkGetInstanceProcAddr(ve_instance(), command);
    if (!function)
        ve_skip("needs %s", command);
    return function;
}
