/* A suite that tests the reference for draws and dispatches; see cases/probe.c. */
#include "vkedge.h"

extern const VeGroup probe_group;
static const VeGroup *const groups[] = {&probe_group, NULL};

#define FEATURE(member)                                                                            \
    {                                                                                              \
#member, 0, sizeof(VkPhysicalDeviceFeatures), offsetof(VkPhysicalDeviceFeatures, member),  \
            0, NULL                                                                                \
    }

#define EXTENDED(member, Type, TYPE, extension)                                                    \
    {                                                                                              \
#member, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##TYPE##_FEATURES_EXT,                          \
            sizeof(VkPhysicalDevice##Type##FeaturesEXT),                                           \
            offsetof(VkPhysicalDevice##Type##FeaturesEXT, member), 0, extension                    \
    }

static const VeCapability features[] = {
    FEATURE(multiDrawIndirect),
    FEATURE(multiViewport),
    FEATURE(robustBufferAccess),
    FEATURE(wideLines),
    EXTENDED(transformFeedback, TransformFeedback, TRANSFORM_FEEDBACK, "VK_EXT_transform_feedback"),
    EXTENDED(extendedDynamicState, ExtendedDynamicState, EXTENDED_DYNAMIC_STATE,
             "VK_EXT_extended_dynamic_state"),
    {0}};
static const VeCapability properties[] = {{0}};
static const VeExtension extensions[] = {{0}};

const VeSuite ve_suite = {"1.3.239", "probe", groups, features, properties, extensions};
