/* Faults in queries. */
#include "faulty.h"

void faulty_CmdCopyQueryPoolResults(VkCommandBuffer commands, VkQueryPool pool, uint32_t first,
                                    uint32_t count, VkBuffer buffer, VkDeviceSize offset,
                                    VkDeviceSize stride, VkQueryResultFlags flags) {
    const VkQueryResultFlags without = flags & ~(VkFlags)VK_QUERY_RESULT_WITH_AVAILABILITY_BIT;
    IGNORE("query-copy-first-ignored", first);
    TRUNCATE("query-copy-stride-8-bits", stride, 8);
    ALIGN("query-copy-offset-aligned-8", offset, 8);
    ZERO_AS_ONE("query-copy-none-as-one", count);
    SET("query-copy-availability-dropped", flags, without);
    SET_IF("query-copy-wide-availability-dropped", flags & VK_QUERY_RESULT_64_BIT, flags, without);
    TRUNCATE("query-copy-first-16-bits", first, 16);
    TRUNCATE("query-copy-count-8-bits", count, 8);
    real.CmdCopyQueryPoolResults(commands, pool, first, count, buffer, offset, stride, flags);
}

VkResult faulty_GetQueryPoolResults(VkDevice device, VkQueryPool pool, uint32_t first,
                                    uint32_t count, size_t size, void *data, VkDeviceSize stride,
                                    VkQueryResultFlags flags) {
    count -= WHEN("query-get-last-dropped", count > 1);
    SET("query-get-32-bits-only", flags, flags & ~(VkFlags)VK_QUERY_RESULT_64_BIT);
    SET_IF("query-get-stride-from-size", count > 1, stride, size / count / 4 * 4);
    TRUNCATE("query-get-first-8-bits", first, 8);
    TRUNCATE("query-get-stride-16-bits", stride, 16);
    return real.GetQueryPoolResults(device, pool, first, count, size, data, stride, flags);
}

void faulty_CmdResetQueryPool(VkCommandBuffer commands, VkQueryPool pool, uint32_t first,
                              uint32_t count) {
    count -= WHEN("query-reset-short", count > 1);
    AT_MOST("query-reset-first-64-only", count, 64);
    TRUNCATE("query-reset-first-16-bits", first, 16);
    real.CmdResetQueryPool(commands, pool, first, count);
}

void faulty_ResetQueryPool(VkDevice device, VkQueryPool pool, uint32_t first, uint32_t count) {
    if (WHEN("query-host-reset-from-0", first)) {
        count += first;
        first = 0;
    }
    real.ResetQueryPool(device, pool, first, count);
}

void faulty_CmdWriteTimestamp2(VkCommandBuffer commands, VkPipelineStageFlags2 stage,
                               VkQueryPool pool, uint32_t query) {
    TRUNCATE("timestamp2-query-8-bits", query, 8);
    real.CmdWriteTimestamp2(commands, stage, pool, query);
}
