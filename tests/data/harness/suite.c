/* The tables of a small suite that exercises the harness, in the form that `vkedge gen` writes. */
#include "vkedge.h"

extern const VeGroup fill_group, harness_group;
static const VeGroup *const groups[] = {&fill_group, &harness_group, NULL};

#define ENTRY(member, type, stype, version, extension)                                             \
    { #member, stype, sizeof(type), offsetof(type, member), version, extension }

static const VeCapability features[] = {
    ENTRY(multiDrawIndirect, VkPhysicalDeviceFeatures, 0, 0, NULL),
    ENTRY(sparseResidency16Samples, VkPhysicalDeviceFeatures, 0, 0, NULL),
    ENTRY(hostQueryReset, VkPhysicalDeviceHostQueryResetFeatures,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES, VK_API_VERSION_1_2,
          "VK_EXT_host_query_reset"),
    ENTRY(hostQueryReset, VkPhysicalDeviceVulkan12Features,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, VK_API_VERSION_1_2, NULL),
    ENTRY(samplerMirrorClampToEdge, VkPhysicalDeviceVulkan12Features,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, VK_API_VERSION_1_2, NULL),
    {0}};

static const VeCapability properties[] = {
    ENTRY(maxPushConstantsSize, VkPhysicalDeviceLimits, 0, 0, NULL),
    ENTRY(maxPerSetDescriptors, VkPhysicalDeviceMaintenance3Properties,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES, VK_API_VERSION_1_1,
          "VK_KHR_maintenance3"),
    {0}};

static const VeExtension extensions[] = {
    {"VK_KHR_get_physical_device_properties2", true, NULL},
    {"VK_EXT_host_query_reset", false, "VK_KHR_get_physical_device_properties2"},
    {0}};

const VeSuite ve_suite = {"1.3.239", "fixture", groups, features, properties, extensions};
