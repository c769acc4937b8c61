/* A suite that tests the reference for draws and dispatches; see cases/probe.c. */
#include "vkedge.h"

extern const VeGroup probe_group;
static const VeGroup *const groups[] = {&probe_group, NULL};

#define FEATURE(member)                                                                            \
    {                                                                                              \
#member, 0, sizeof(VkPhysicalDeviceFeatures), offsetof(VkPhysicalDeviceFeatures, member),  \
            0, NULL                                                                                \
    }

static const VeCapability features[] = {
    FEATURE(multiDrawIndirect), FEATURE(robustBufferAccess), {0}};
static const VeCapability properties[] = {{0}};
static const VeExtension extensions[] = {{0}};

const VeSuite ve_suite = {"1.3.239", "probe", groups, features, properties, extensions};
