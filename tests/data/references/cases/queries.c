#include "common.h"

static VkQueryPool new_pool(VkQueryType type) {
    VkQueryPoolCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, .queryType = type, .queryCount = 6};
    VkQueryPool pool = VK_NULL_HANDLE;
    VE_OK(vkCreateQueryPool(ve_device(), &info, NULL, &pool));
    return pool;
}

static VkEvent new_event(void) {
    VkEventCreateInfo info = {.sType = VK_STRUCTURE_TYPE_EVENT_CREATE_INFO};
    VkEvent event = VK_NULL_HANDLE;
    VE_OK(vkCreateEvent(ve_device(), &info, NULL, &event));
    return event;
}

static void occlusion(void) {
    VkCommandBuffer commands = recording();
    VkQueryPool pool = new_pool(VK_QUERY_TYPE_OCCLUSION);
    vkCmdResetQueryPool(commands, pool, 1, 3);
    for (uint32_t i = 1; i < 3; i++) {
        vkCmdBeginQuery(commands, pool, i, 0);
        vkCmdEndQuery(commands, pool, i);
    }
    vkCmdCopyQueryPoolResults(commands, pool, 1, 2, new_buffer(128), 8, 24,
                              VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT |
                                  VK_QUERY_RESULT_WITH_AVAILABILITY_BIT);
    vkCmdBeginQuery(commands, pool, 3, 0);
}

static void timestamps(void) {
    VkCommandBuffer commands = recording();
    VkQueryPool pool = new_pool(VK_QUERY_TYPE_TIMESTAMP);
    vkResetQueryPool(ve_device(), pool, 2, 2);
    vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, pool, 2);
    VE_OK(vkGetQueryPoolResults(ve_device(), pool, 2, 2, 64, ve_bytes(64, 1), 12,
                                VK_QUERY_RESULT_WITH_AVAILABILITY_BIT));
}

static void events(void) {
    VkCommandBuffer commands = recording();
    VkEvent set = new_event(), reset = new_event();
    VE_OK(vkSetEvent(ve_device(), reset));
    vkCmdSetEvent(commands, set, VK_PIPELINE_STAGE_TRANSFER_BIT);
    vkCmdWaitEvents(commands, 1, &set, VK_PIPELINE_STAGE_TRANSFER_BIT,
                    VK_PIPELINE_STAGE_TRANSFER_BIT, 0, NULL, 0, NULL, 0, NULL);
    vkCmdResetEvent(commands, reset, VK_PIPELINE_STAGE_TRANSFER_BIT);
}

static void endless(void) {
    VkEvent event = new_event();
    vkCmdWaitEvents(recording(), 1, &event, VK_PIPELINE_STAGE_HOST_BIT,
                    VK_PIPELINE_STAGE_TRANSFER_BIT, 0, NULL, 0, NULL, 0, NULL);
}

static void one_reset_more(void) {
    VkCommandBuffer commands = recording();
    VkQueryPool pool = new_pool(VK_QUERY_TYPE_OCCLUSION);
    vkCmdResetQueryPool(commands, pool, 1, 2);
    VE_PROC(vkCmdResetQueryPool)(commands, pool, 3, 1);
}

static void stray_event(void) {
    VE_PROC(vkCmdSetEvent)(recording(), new_event(), VK_PIPELINE_STAGE_TRANSFER_BIT);
}

static const VeCase cases[] = {
    CASE("query.valid.occlusion", occlusion),
    {.name = "query.valid.timestamps",
     .run = timestamps,
     .features = "hostQueryReset",
     .version = VK_API_VERSION_1_2},
    CASE("event.valid.signals", events),
    CASE("event.valid.endless", endless),
    CASE("query.wrong.one_reset_more", one_reset_more),
    CASE("event.wrong.stray", stray_event),
};
GROUP(queries_group, cases);
