/* Instances and devices that a case creates for itself, and the errors that are due when it asks
 * for a layer, an extension or a feature that is not there. */
#include "worker.h"

#include <string.h>

typedef struct Names {
    const char **items;
    uint32_t count;
} Names;

/* The errors that a call may return. With more than one lack, the choice is the implementation's.
 */
typedef struct Lacks {
    bool layer, extension, feature;
} Lacks;

static Names copy_names(const char *const *given, uint32_t count, size_t more) {
    Names names = {ve_case_alloc((count + more) * sizeof *given), count};
    for (uint32_t i = 0; i < count; i++)
        names.items[i] = given[i];
    return names;
}

static bool lists(const Names *names, const char *name) {
    for (uint32_t i = 0; i < names->count; i++)
        if (strcmp(names->items[i], name) == 0)
            return true;
    return false;
}

static VkResult judge(VkResult result, Lacks lacks, const char *command) {
    if (ve_in_invalid_call()) {
        if (result != VK_ERROR_VALIDATION_FAILED_EXT)
            ve_invalid_call_went_through();
        return result;
    }
    VkResult due = lacks.layer       ? VK_ERROR_LAYER_NOT_PRESENT
                   : lacks.extension ? VK_ERROR_EXTENSION_NOT_PRESENT
                   : lacks.feature   ? VK_ERROR_FEATURE_NOT_PRESENT
                                     : VK_SUCCESS;
    if ((lacks.extension && result == VK_ERROR_EXTENSION_NOT_PRESENT) ||
        (lacks.feature && result == VK_ERROR_FEATURE_NOT_PRESENT))
        due = result;
    if (due == VK_SUCCESS)
        return result;
    ve_expect_result(due, result, command);
    ve_conclude("only the result is checked: the call asks for %s that is not there",
                due == VK_ERROR_LAYER_NOT_PRESENT       ? "a layer"
                : due == VK_ERROR_EXTENSION_NOT_PRESENT ? "an extension"
                                                        : "a feature");
}

static bool has_layer(const char *name) {
    uint32_t count = 0;
    VE_OK(vkEnumerateInstanceLayerProperties(&count, NULL));
    VkLayerProperties *layers = ve_case_alloc(count * sizeof *layers);
    VE_OK(vkEnumerateInstanceLayerProperties(&count, layers));
    while (count--)
        if (strcmp(layers[count].layerName, name) == 0)
            return true;
    return false;
}

/* With `layer` NULL, the loader and the drivers are asked. */
static const char *offered_by(const char *layer, const char *name) {
    uint32_t count = 0;
    VE_OK(vkEnumerateInstanceExtensionProperties(layer, &count, NULL));
    VkExtensionProperties *extensions = ve_case_alloc(count * sizeof *extensions);
    VE_OK(vkEnumerateInstanceExtensionProperties(layer, &count, extensions));
    while (count--)
        if (strcmp(extensions[count].extensionName, name) == 0)
            return extensions[count].extensionName;
    return NULL;
}

static const char *offered(const char *name, bool layered) {
    const char *found = offered_by(NULL, name);
    return found || !layered ? found : offered_by(VE_LAYER_NAME, name);
}

static Names instance_extensions(const VkInstanceCreateInfo *info, bool layered) {
    char wanted[VE_TEXT_SIZE] = "", name[VE_WORD_SIZE];
    for (const char *own = ve_running_case()->extensions; ve_next_word(&own, name);) {
        const VeExtension *entry = ve_extension_entry(name);
        ve_append(wanted, sizeof wanted, "%s %s ", name,
                  entry && entry->depends ? entry->depends : "");
    }
    Names names =
        copy_names(info->ppEnabledExtensionNames, info->enabledExtensionCount, strlen(wanted));
    for (const char *rest = wanted; ve_next_word(&rest, name);) {
        const char *found = offered(name, layered);
        if (!found)
            ve_skip("needs %s", name);
        if (!lists(&names, found))
            names.items[names.count++] = found;
    }
    return names;
}

VkResult ve_own_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                         VkInstance *instance) {
    const VeSettings *settings = ve_running_settings();
    /* The reproducer of a valid case should need no layer. */
    bool layered = settings->layer && (ve_case_is_invalid() || !ve_capturing());
    Lacks lacks = {0};
    for (uint32_t i = 0; i < info->enabledLayerCount; i++)
        lacks.layer |= !has_layer(info->ppEnabledLayerNames[i]);
    for (uint32_t i = 0; i < info->enabledExtensionCount; i++)
        lacks.extension |= !offered(info->ppEnabledExtensionNames[i], layered);
    Names extensions = instance_extensions(info, layered);
    VkInstanceCreateInfo whole = *info;
    whole.enabledExtensionCount = extensions.count;
    whole.ppEnabledExtensionNames = extensions.count ? extensions.items : NULL;
    VkResult result = layered ? ve_layer_create_own(settings, whole, allocator, instance)
                              : vkCreateInstance(&whole, allocator, instance);
    /* A loader that finds only a driver of Vulkan 1.0, or of its portable subset, may refuse. */
    if (result == VK_ERROR_INCOMPATIBLE_DRIVER && !ve_in_invalid_call() &&
        (ve_api_version() < VK_API_VERSION_1_1 ||
         ve_has_device_extension("VK_KHR_portability_subset")))
        ve_skip("needs a conformant driver of Vulkan 1.1");
    return judge(result, lacks, "vkCreateInstance");
}

static bool asks_for(const VkDeviceCreateInfo *info, const VeCapability *feature) {
    const VkPhysicalDeviceFeatures2 *second =
        ve_chained(info->pNext, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2);
    const void *structure = feature->stype ? ve_chained(info->pNext, feature->stype)
                            : second       ? &second->features
                                           : info->pEnabledFeatures;
    VkBool32 value = VK_FALSE;
    if (structure)
        memcpy(&value, (const char *)structure + feature->offset, sizeof value);
    return value;
}

/* A structure has an entry for each version and extension that brings it. */
static bool is_supported(const VeCapability *feature) {
    for (const VeCapability *entry = ve_suite.features; entry->name; entry++)
        if (entry->stype == feature->stype && entry->offset == feature->offset &&
            ve_has_feature(entry))
            return true;
    return false;
}

/* A system may reserve the queue priorities above the usual one. */
static bool asks_for_privilege(const VkDeviceCreateInfo *info) {
    for (uint32_t i = 0; i < info->queueCreateInfoCount; i++) {
        const VkDeviceQueueGlobalPriorityCreateInfoEXT *priority =
            ve_chained(info->pQueueCreateInfos[i].pNext,
                       VK_STRUCTURE_TYPE_DEVICE_QUEUE_GLOBAL_PRIORITY_CREATE_INFO_EXT);
        if (priority && priority->globalPriority != VK_QUEUE_GLOBAL_PRIORITY_MEDIUM_EXT)
            return true;
    }
    return false;
}

VkResult ve_own_device(VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
                       const VkAllocationCallbacks *allocator, VkDevice *device) {
    Lacks lacks = {0};
    for (uint32_t i = 0; i < info->enabledExtensionCount; i++)
        lacks.extension |= !ve_has_device_extension(info->ppEnabledExtensionNames[i]);
    for (const VeCapability *entry = ve_suite.features; entry && entry->name; entry++)
        lacks.feature |= asks_for(info, entry) && !is_supported(entry);
    Names own = {0};
    own.items = ve_device_extensions(ve_running_case()->extensions, &own.count);
    Names all = copy_names(info->ppEnabledExtensionNames, info->enabledExtensionCount, own.count);
    for (uint32_t i = 0; i < own.count; i++)
        if (!lists(&all, own.items[i]))
            all.items[all.count++] = own.items[i];
    VkDeviceCreateInfo whole = *info;
    whole.enabledExtensionCount = all.count;
    whole.ppEnabledExtensionNames = all.count ? all.items : NULL;
    VkResult result = vkCreateDevice(physical, &whole, allocator, device);
    if ((result == VK_ERROR_NOT_PERMITTED_EXT || result == VK_ERROR_INITIALIZATION_FAILED) &&
        !ve_in_invalid_call() && asks_for_privilege(info))
        ve_skip("needs a global queue priority that the system grants");
    return judge(result, lacks, "vkCreateDevice");
}

void ve_destroy_own_instance(VkInstance instance, const VkAllocationCallbacks *allocator) {
    ve_layer_detach(instance);
    vkDestroyInstance(instance, allocator);
}
