/* The instance, the physical device, and what it reports of itself. */
#include "worker.h"

#include <stdlib.h>
#include <string.h>

#define PORTABILITY_ENUMERATION "VK_KHR_portability_enumeration"
enum { ENUMERATE_PORTABILITY = 1 }; /* older headers lack its name */

/* A structure of features or properties, as the device filled it. */
typedef struct Answer {
    struct Answer *next;
    VkStructureType stype;
    max_align_t data[];
} Answer;

typedef struct Extensions {
    VkExtensionProperties *items;
    uint32_t count;
} Extensions;

static struct {
    VkInstance instance;
    VkPhysicalDevice physical;
    uint32_t instance_version, version;
    Extensions offered, device_extensions;
    const char **enabled; /* instance extensions */
    uint32_t enabled_count, family_count;
    VkQueueFamilyProperties *families;
    VkPhysicalDeviceProperties properties;
    VkPhysicalDeviceFeatures features;
    Answer *answers;
    bool surveyed; /* the instance is still there, and saves the first case from making one */
} host;

static uint32_t without_patch(uint32_t version) {
    return version & ~UINT32_C(0xfff);
}

static uint32_t lesser(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static const char *find_extension(const Extensions *extensions, const char *name) {
    for (uint32_t i = 0; i < extensions->count; i++)
        if (strcmp(extensions->items[i].extensionName, name) == 0)
            return extensions->items[i].extensionName;
    return NULL;
}

const VeExtension *ve_extension_entry(const char *name) {
    for (const VeExtension *entry = ve_suite.extensions; entry && entry->name; entry++)
        if (strcmp(entry->name, name) == 0)
            return entry;
    return NULL;
}

bool ve_has_device_extension(const char *name) {
    return find_extension(&host.device_extensions, name) != NULL;
}

bool ve_has_instance_extension(const char *name) {
    for (uint32_t i = 0; i < host.enabled_count; i++)
        if (strcmp(host.enabled[i], name) == 0)
            return true;
    return false;
}

static void enable_offered(const char *names) {
    char name[VE_WORD_SIZE];
    while (ve_next_word(&names, name)) {
        const char *offered = find_extension(&host.offered, name);
        if (offered && !ve_has_instance_extension(name))
            host.enabled[host.enabled_count++] = offered;
    }
}

/* Those that any case of the suite needs, so that the choice of cases does not change a result. */
static void choose_instance_extensions(void) {
    Extensions *offered = &host.offered;
    if (vkEnumerateInstanceExtensionProperties(NULL, &offered->count, NULL) < 0)
        offered->count = 0;
    offered->items = ve_zalloc(offered->count, sizeof *offered->items);
    if (vkEnumerateInstanceExtensionProperties(NULL, &offered->count, offered->items) < 0)
        offered->count = 0;
    host.enabled = ve_zalloc(offered->count, sizeof *host.enabled);
    enable_offered(PORTABILITY_ENUMERATION);
    if (host.instance_version < VK_API_VERSION_1_1)
        enable_offered(VK_KHR_GET_PHYSICAL_DEVICE_PROPERTIES_2_EXTENSION_NAME);
    const char *previous = NULL;
    for (const VeGroup *const *group = ve_suite.groups; *group; group++) {
        for (size_t i = 0; i < (*group)->count; i++) {
            const char *names = (*group)->cases[i].extensions;
            if (!names || ve_order(names, previous) == 0)
                continue;
            previous = names;
            enable_offered(names);
            for (char name[VE_WORD_SIZE]; ve_next_word(&names, name);) {
                const VeExtension *entry = ve_extension_entry(name);
                enable_offered(entry ? entry->depends : NULL);
            }
        }
    }
}

static VkResult create_instance(const VeSettings *settings) {
    PFN_vkEnumerateInstanceVersion ask =
        (PFN_vkEnumerateInstanceVersion)vkGetInstanceProcAddr(NULL, "vkEnumerateInstanceVersion");
    uint32_t version = VK_API_VERSION_1_0;
    if (ask && ask(&version) < 0)
        version = VK_API_VERSION_1_0;
    version = without_patch(lesser(version, VK_HEADER_VERSION_COMPLETE));
    host.instance_version =
        settings->most_version ? lesser(version, settings->most_version) : version;
    choose_instance_extensions();
    const VkApplicationInfo application = {
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
        .pApplicationName = "vkedge",
        .apiVersion = host.instance_version,
    };
    const VkInstanceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .flags = ve_has_instance_extension(PORTABILITY_ENUMERATION) ? ENUMERATE_PORTABILITY : 0,
        .pApplicationInfo = &application,
        .enabledExtensionCount = host.enabled_count,
        .ppEnabledExtensionNames = host.enabled,
    };
    return settings->layer ? ve_layer_create_instance(settings, info, &host.instance)
                           : vkCreateInstance(&info, NULL, &host.instance);
}

static VkResult choose_physical(VkPhysicalDevice physical) {
    host.physical = physical;
    vkGetPhysicalDeviceProperties(physical, &host.properties);
    host.version = lesser(host.instance_version, without_patch(host.properties.apiVersion));
    Extensions *extensions = &host.device_extensions;
    VkResult result =
        vkEnumerateDeviceExtensionProperties(physical, NULL, &extensions->count, NULL);
    if (result < 0)
        return result;
    extensions->items = ve_resize(extensions->items, extensions->count, sizeof *extensions->items);
    return vkEnumerateDeviceExtensionProperties(physical, NULL, &extensions->count,
                                                extensions->items);
}

/* Fills `structure`. False when a Vulkan 1.0 device has no way to. */
static bool query(void *structure, bool feature) {
    bool core = host.version >= VK_API_VERSION_1_1;
    const char *name =
        feature ? core ? "vkGetPhysicalDeviceFeatures2" : "vkGetPhysicalDeviceFeatures2KHR"
        : core  ? "vkGetPhysicalDeviceProperties2"
                : "vkGetPhysicalDeviceProperties2KHR";
    PFN_vkVoidFunction function = vkGetInstanceProcAddr(host.instance, name);
    VkPhysicalDeviceFeatures2 features = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
                                          .pNext = structure};
    VkPhysicalDeviceProperties2 properties = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, .pNext = structure};
    if (function && feature)
        ((PFN_vkGetPhysicalDeviceFeatures2)function)(host.physical, &features);
    else if (function)
        ((PFN_vkGetPhysicalDeviceProperties2)function)(host.physical, &properties);
    return function != NULL;
}

static void describe(VeDeviceFacts *facts) {
    const VkPhysicalDeviceProperties *properties = &host.properties;
    *facts = (VeDeviceFacts){.type = properties->deviceType,
                             .api = properties->apiVersion,
                             .vendor = properties->vendorID,
                             .id = properties->deviceID,
                             .driver_version = properties->driverVersion};
    memcpy(facts->name, properties->deviceName, sizeof facts->name - 1);
    VkPhysicalDeviceDriverProperties driver = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES};
    if ((host.version >= VK_API_VERSION_1_2 ||
         ve_has_device_extension(VK_KHR_DRIVER_PROPERTIES_EXTENSION_NAME)) &&
        query(&driver, false)) {
        memcpy(facts->driver, driver.driverName, sizeof facts->driver - 1);
        memcpy(facts->info, driver.driverInfo, sizeof facts->info - 1);
    }
}

void ve_worker_survey(const VeSettings *settings, VeMachine *machine) {
    VeSettings possible = *settings;
    machine->has_layer = ve_layer_find(&machine->layer_version);
    possible.layer = settings->layer && machine->has_layer;
    VkPhysicalDevice devices[VE_MOST_DEVICES];
    uint32_t count = VE_MOST_DEVICES;
    VkResult result = create_instance(&possible);
    if (result >= 0)
        result = vkEnumeratePhysicalDevices(host.instance, &count, devices);
    for (uint32_t i = 0; result >= 0 && i < count; i++) {
        result = choose_physical(devices[i]);
        if (result >= 0)
            describe(&machine->devices[machine->device_count++]);
    }
    machine->result = result;
    host.surveyed = result >= 0;
}

void ve_instance_open(const VeSettings *settings) {
    if (host.families)
        return;
    if (!host.surveyed || ve_capturing()) { /* a recording needs every call */
        ve_instance_close();
        ve_check_result(create_instance(settings), "vkCreateInstance");
    }
    VkPhysicalDevice devices[VE_MOST_DEVICES];
    uint32_t count = VE_MOST_DEVICES;
    VE_OK(vkEnumeratePhysicalDevices(host.instance, &count, devices));
    if (settings->device >= count)
        ve_fail("device %u is gone", settings->device);
    ve_check_result(choose_physical(devices[settings->device]),
                    "vkEnumerateDeviceExtensionProperties");
    vkGetPhysicalDeviceFeatures(host.physical, &host.features);
    vkGetPhysicalDeviceQueueFamilyProperties(host.physical, &host.family_count, NULL);
    host.families = ve_zalloc(host.family_count, sizeof *host.families);
    vkGetPhysicalDeviceQueueFamilyProperties(host.physical, &host.family_count, host.families);
}

void ve_instance_close(void) {
    if (host.instance) {
        ve_layer_detach(host.instance);
        vkDestroyInstance(host.instance, NULL);
    }
    while (host.answers) {
        Answer *next = host.answers->next;
        free(host.answers);
        host.answers = next;
    }
    free(host.offered.items);
    free(host.device_extensions.items);
    free((void *)host.enabled);
    free(host.families);
    memset(&host, 0, sizeof host);
}

bool ve_in_core(const VeCapability *entry) {
    return entry->stype == 0 || (entry->version && entry->version <= host.version);
}

/* Where the device's value is, or NULL when the device does not know the structure. */
static const void *capability(const VeCapability *entry, bool feature) {
    if (entry->stype == 0)
        return (feature ? (const char *)&host.features : (const char *)ve_limits()) + entry->offset;
    if (!ve_in_core(entry) && !(entry->extension && ve_has_device_extension(entry->extension)))
        return NULL;
    Answer *answer = host.answers;
    while (answer && answer->stype != entry->stype)
        answer = answer->next;
    if (!answer) {
        answer = ve_zalloc(1, sizeof *answer + entry->struct_size);
        memcpy(answer->data, &entry->stype, sizeof entry->stype);
        if (!query(answer->data, feature)) {
            free(answer);
            return NULL;
        }
        answer->stype = entry->stype;
        answer->next = host.answers;
        host.answers = answer;
    }
    return (const char *)answer->data + entry->offset;
}

const VeCapability *ve_next_feature(const char *name, const VeCapability *previous) {
#define ENTRY(member, type, stype, version, extension)                                             \
    { #member, stype, sizeof(type), offsetof(type, member), version, extension }
    /* VE_PROBE_FEATURES, which a suite from an old revision does not list. */
    static const VeCapability own[] = {
        ENTRY(fragmentStoresAndAtomics, VkPhysicalDeviceFeatures, 0, 0, NULL),
        ENTRY(bufferDeviceAddress, VkPhysicalDeviceBufferDeviceAddressFeatures,
              VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES, VK_API_VERSION_1_2,
              VK_KHR_BUFFER_DEVICE_ADDRESS_EXTENSION_NAME),
        ENTRY(bufferDeviceAddress, VkPhysicalDeviceVulkan12Features,
              VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, VK_API_VERSION_1_2, NULL),
        {0}};
#undef ENTRY
    const VeCapability *entry = previous                               ? previous + 1
                                : ve_has_word(VE_PROBE_FEATURES, name) ? own
                                                                       : ve_suite.features;
    while (entry && entry->name && strcmp(entry->name, name) != 0)
        entry++;
    return entry && entry->name ? entry : NULL;
}

bool ve_has_feature(const VeCapability *entry) {
    const VkBool32 *value = capability(entry, true);
    return value && *value;
}

const void *ve_property(const char *name) {
    for (const VeCapability *entry = ve_suite.properties; entry && entry->name; entry++) {
        const void *value = strcmp(entry->name, name) == 0 ? capability(entry, false) : NULL;
        if (value)
            return value;
    }
    ve_skip("needs the property %s", name);
}

bool ve_supported(const char *feature_or_extension) {
    for (const VeCapability *entry = NULL; (entry = ve_next_feature(feature_or_extension, entry));)
        if (ve_has_feature(entry))
            return true;
    return ve_has_device_extension(feature_or_extension) ||
           find_extension(&host.offered, feature_or_extension);
}

VkInstance ve_instance(void) {
    return host.instance;
}

VkPhysicalDevice ve_physical_device(void) {
    return host.physical;
}

const VkPhysicalDeviceLimits *ve_limits(void) {
    return &host.properties.limits;
}

uint32_t ve_api_version(void) {
    return host.version;
}

uint32_t ve_queue_family_count(void) {
    return host.family_count;
}

VkQueueFlags ve_queue_flags(uint32_t family) {
    VkQueueFlags flags = family < host.family_count ? host.families[family].queueFlags : 0;
    /* These families can transfer, and need not say so. */
    if (flags & (VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT))
        flags |= VK_QUEUE_TRANSFER_BIT;
    return flags;
}

uint32_t ve_queue_family(VkQueueFlags with, VkQueueFlags without) {
    for (uint32_t family = 0; family < host.family_count; family++)
        if ((ve_queue_flags(family) & (with | without)) == with && !(with & without))
            return family;
    ve_skip("needs a queue family with the flags %#x and without %#x", with, without);
}
