/* Cases that check what vkedge.h promises. */
#include "vkedge.h"

#include <string.h>

#define EXPECT(condition) ((condition) ? (void)0 : ve_fail("not true: %s", #condition))

static void nothing(void) {
}

static void facts(void) {
    EXPECT(VE_PROPERTY(uint32_t, maxPushConstantsSize) == ve_limits()->maxPushConstantsSize);
    EXPECT(VE_PROPERTY(uint32_t, maxPerSetDescriptors) >= 1024);
    EXPECT(ve_supported("multiDrawIndirect") && ve_supported("VK_EXT_host_query_reset"));
    EXPECT(!ve_supported("sparseResidency16Samples") && !ve_supported("VK_NONE_such"));
    uint32_t family = ve_queue_family(VK_QUEUE_GRAPHICS_BIT, 0);
    EXPECT(family < ve_queue_family_count() && (ve_queue_flags(family) & VK_QUEUE_TRANSFER_BIT));
    EXPECT(ve_queue(family) && ve_other_device() && ve_other_device() != ve_device());
}

static void memory(void) {
    const uint16_t given[] = {1, 2}, expected[] = {1, 2, 2, 2};
    EXPECT(memcmp(ve_array(4, sizeof *given, given, 2), expected, sizeof expected) == 0);
    const void *bytes = ve_bytes(16, 1), *same = ve_bytes(16, 1), *other = ve_bytes(16, 2);
    EXPECT(memcmp(bytes, same, 16) == 0 && memcmp(bytes, other, 16) != 0);
    uint64_t handle = 7, recalled = 0;
    EXPECT(!ve_recall("key", &recalled, sizeof recalled));
    ve_remember("key", &handle, sizeof handle, VE_FOR_CASE);
    EXPECT(ve_recall("key", &recalled, sizeof recalled) && recalled == handle);
}

/* The layer objects unless both the feature and the extension are on. */
static void reset_on_host(void) {
    const VkQueryPoolCreateInfo info = {.sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
                                        .queryType = VK_QUERY_TYPE_OCCLUSION,
                                        .queryCount = 1};
    VkQueryPool pool;
    VE_OK(vkCreateQueryPool(ve_device(), &info, NULL, &pool));
    VE_PROC(vkResetQueryPoolEXT)(ve_device(), pool, 0, 1);
}

static void over_budget(void) {
    ve_spend_draws(1 << 17);
    ve_spend_draws(1);
}

static void out_of_memory(void) {
    VE_OK(VK_ERROR_OUT_OF_DEVICE_MEMORY);
}

static void no_family(void) {
    ve_queue_family(VK_QUEUE_VIDEO_DECODE_BIT_KHR, 0);
}

static const VeCase cases[] = {
    {"harness.valid.facts", facts, VE_VALID, .version = VK_API_VERSION_1_1},
    {"harness.valid.memory", memory, VE_VALID, .features = NULL},
    {"harness.valid.memory_again", memory, VE_VALID, .features = NULL},
    {"harness.valid.features", reset_on_host, VE_VALID,
     .features = "hostQueryReset multiDrawIndirect probes samplerMirrorClampToEdge",
     .extensions = "VK_EXT_host_query_reset"},
    {"harness.valid.lacks_command", reset_on_host, VE_VALID, .features = NULL},
    {"harness.valid.lacks_feature", nothing, VE_VALID, .features = "sparseResidency16Samples"},
    {"harness.valid.lacks_extension", nothing, VE_VALID, .extensions = "VK_NONE_such"},
    {"harness.valid.lacks_version", nothing, VE_VALID, .version = VK_MAKE_API_VERSION(0, 1, 99, 0)},
    {"harness.valid.lacks_headers", NULL, VE_VALID, .missing = "VkNoSuchInfo"},
    {"harness.valid.lacks_family", no_family, VE_VALID, .features = NULL},
    {"harness.valid.lacks_memory", out_of_memory, VE_VALID, .features = NULL},
    {"harness.valid.lacks_budget", over_budget, VE_VALID, .features = NULL},
};
const VeGroup harness_group = {cases, sizeof cases / sizeof *cases};
