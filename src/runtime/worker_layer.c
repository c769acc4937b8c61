/* The validation layer: switching it on, and listening to it. */
#include "worker.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

typedef struct Messenger {
    VkInstance instance;
    VkDebugUtilsMessengerEXT handle;
} Messenger;

static struct {
    Messenger shared, own; /* on the instance of the worker, and on that of a case */
    VeOutcome *outcome;
    bool verbose;
    atomic_flag busy; /* a layer may report from a thread of its own */
} listener = {.busy = ATOMIC_FLAG_INIT};

static void lock(void) {
    while (atomic_flag_test_and_set(&listener.busy))
        continue;
}

static void unlock(void) {
    atomic_flag_clear(&listener.busy);
}

static void record(VeReports *reports, const char *id, const char *text) {
    if (!reports->ids[0])
        snprintf(reports->first, sizeof reports->first, "%s", text);
    char word[VE_WORD_SIZE];
    snprintf(word, sizeof word, "%s", id);
    for (char *space = strchr(word, ' '); space; space = strchr(space, ' '))
        *space = '-';
    bool fits = strlen(reports->ids) + strlen(word) + 2 <= sizeof reports->ids;
    if (fits && !ve_has_word(reports->ids, word))
        ve_append(reports->ids, sizeof reports->ids, "%s%s", reports->ids[0] ? " " : "", word);
}

/* Only the invalid call is kept from the driver. Any other call goes through whatever the layer
 * thinks of it: were it dropped, a mistake of the layer would show as a wrong result. */
static VKAPI_ATTR VkBool32 VKAPI_CALL on_report(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                                                VkDebugUtilsMessageTypeFlagsEXT types,
                                                const VkDebugUtilsMessengerCallbackDataEXT *data,
                                                void *unused) {
    (void)types, (void)unused;
    const char *id =
        data->pMessageIdName && *data->pMessageIdName ? data->pMessageIdName : "unnamed";
    const char *text = data->pMessage ? data->pMessage : "";
    bool error = severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
    bool stop = false;
    if (listener.verbose)
        fprintf(stderr, "%s\n", text);
    lock();
    VeOutcome *outcome = listener.outcome;
    if (outcome && outcome->stage == VE_IN_INVALID_CALL) {
        /* Layers name a few rules in warnings. */
        stop = error || strncmp(id, "VUID-", strlen("VUID-")) == 0;
        if (stop) {
            record(&outcome->invalid, id, text);
            outcome->stopped = true;
        }
    } else if (outcome && outcome->stage == VE_BEFORE_INVALID_CALL && error) {
        record(&outcome->valid, id, text);
    }
    unlock();
    return stop ? VK_TRUE : VK_FALSE;
}

VeOutcome *ve_layer_report_to(VeOutcome *outcome) {
    lock();
    VeOutcome *previous = listener.outcome;
    listener.outcome = outcome;
    unlock();
    return previous;
}

bool ve_layer_find(uint32_t *version) {
    uint32_t count = 0;
    if (vkEnumerateInstanceLayerProperties(&count, NULL) < 0)
        return false;
    VkLayerProperties *layers = ve_zalloc(count, sizeof *layers);
    bool found = false;
    if (vkEnumerateInstanceLayerProperties(&count, layers) < 0)
        count = 0;
    for (uint32_t i = 0; i < count && !found; i++) {
        found = strcmp(layers[i].layerName, VE_LAYER_NAME) == 0;
        *version = layers[i].specVersion;
    }
    free(layers);
    return found;
}

static const VkDebugUtilsMessengerCreateInfoEXT messenger_info = {
    .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
    .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT |
                       VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
    .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
    .pfnUserCallback = on_report,
};

static VkResult attach(VkInstance instance, Messenger *messenger) {
    *messenger = (Messenger){instance, VK_NULL_HANDLE};
    PFN_vkCreateDebugUtilsMessengerEXT create =
        (PFN_vkCreateDebugUtilsMessengerEXT)vkGetInstanceProcAddr(instance,
                                                                  "vkCreateDebugUtilsMessengerEXT");
    return create ? create(instance, &messenger_info, NULL, &messenger->handle)
                  : VK_ERROR_EXTENSION_NOT_PRESENT;
}

/* `own` and then those of `given` that are not among them. The caller frees the list. */
static const char **joined_names(const char *const *own, uint32_t own_count,
                                 const char *const *given, uint32_t *count) {
    const char **names = ve_zalloc(own_count + *count, sizeof *names);
    uint32_t total = 0;
    for (; total < own_count; total++)
        names[total] = own[total];
    for (uint32_t i = 0; i < *count; i++) {
        bool known = false;
        for (uint32_t j = 0; j < own_count; j++)
            known = known || strcmp(given[i], own[j]) == 0;
        if (!known)
            names[total++] = given[i];
    }
    *count = total;
    return names;
}

static VkResult create_layered(const VeSettings *settings, VkInstanceCreateInfo info,
                               const VkAllocationCallbacks *allocator, VkInstance *instance) {
    /* The cache is a file in the user's home, through which one run could affect the next. */
    const VkValidationFeatureDisableEXT off =
        VK_VALIDATION_FEATURE_DISABLE_SHADER_VALIDATION_CACHE_EXT;
    const VkValidationFeatureEnableEXT on =
        VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
    const VkValidationFeaturesEXT features = {
        .sType = VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,
        .pNext = info.pNext,
        .enabledValidationFeatureCount = settings->synchronization ? 1 : 0,
        .pEnabledValidationFeatures = &on,
        .disabledValidationFeatureCount = 1,
        .pDisabledValidationFeatures = &off,
    };
    if (!ve_chained(info.pNext, features.sType))
        info.pNext = &features;
    static const char *const layer = VE_LAYER_NAME;
    static const char *const needed[] = {VK_EXT_DEBUG_UTILS_EXTENSION_NAME,
                                         VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME};
    const char **layers =
        joined_names(&layer, 1, info.ppEnabledLayerNames, &info.enabledLayerCount);
    const char **extensions =
        joined_names(needed, 2, info.ppEnabledExtensionNames, &info.enabledExtensionCount);
    info.ppEnabledLayerNames = layers;
    info.ppEnabledExtensionNames = extensions;
    VkResult result = vkCreateInstance(&info, allocator, instance);
    free((void *)layers);
    free((void *)extensions);
    return result;
}

VkResult ve_layer_create_instance(const VeSettings *settings, VkInstanceCreateInfo info,
                                  VkInstance *instance) {
    /* By default a newer layer falls silent, and lets calls through, after ten like reports. */
    setenv("VK_LAYER_DUPLICATE_MESSAGE_LIMIT", "0", 1);
    setenv("VK_KHRONOS_VALIDATION_DUPLICATE_MESSAGE_LIMIT", "0", 1);
    listener.verbose = settings->verbose;
    VkResult result = create_layered(settings, info, NULL, instance);
    return result < 0 ? result : attach(*instance, &listener.shared);
}

VkResult ve_layer_create_own(const VeSettings *settings, VkInstanceCreateInfo info,
                             const VkAllocationCallbacks *allocator, VkInstance *instance) {
    VkDebugUtilsMessengerCreateInfoEXT messenger = messenger_info;
    messenger.pNext = info.pNext;
    info.pNext = &messenger;
    VkResult result = create_layered(settings, info, allocator, instance);
    return result < 0 || ve_in_invalid_call() ? result : attach(*instance, &listener.own);
}

void ve_layer_detach(VkInstance instance) {
    Messenger *messenger = instance == listener.own.instance ? &listener.own : &listener.shared;
    if (messenger->instance != instance)
        return;
    if (messenger->handle)
        ((PFN_vkDestroyDebugUtilsMessengerEXT)vkGetInstanceProcAddr(
            instance, "vkDestroyDebugUtilsMessengerEXT"))(instance, messenger->handle, NULL);
    *messenger = (Messenger){0};
}
