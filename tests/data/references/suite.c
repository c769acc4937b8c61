/* The tables of a suite that exercises the references of objects, transfers and queries. */
#include "vkedge.h"

extern const VeGroup buffers_group, images_group, passes_group, queries_group, uses_group;
static const VeGroup *const groups[] = {&buffers_group, &images_group, &passes_group,
                                        &queries_group, &uses_group,   NULL};

#define ENTRY(member, type, stype, version)                                                        \
    { #member, stype, sizeof(type), offsetof(type, member), version, NULL }

static const VeCapability features[] = {
    ENTRY(robustBufferAccess, VkPhysicalDeviceFeatures, 0, 0),
    ENTRY(sparseResidency16Samples, VkPhysicalDeviceFeatures, 0, 0),
    ENTRY(hostQueryReset, VkPhysicalDeviceVulkan12Features,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, VK_API_VERSION_1_2),
    ENTRY(dynamicRendering, VkPhysicalDeviceVulkan13Features,
          VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, VK_API_VERSION_1_3),
    {0}};
static const VeCapability properties[] = {{0}};
static const VeExtension extensions[] = {{0}};

const VeSuite ve_suite = {"1.3.239", "references", groups, features, properties, extensions};
