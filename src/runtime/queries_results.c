/* The results of queries: as vkCmdCopyQueryPoolResults and vkGetQueryPoolResults must write them,
 * and as the pool must hold them when a case ends. */
#include "queries.h"

#include <string.h>

typedef struct Request {
    VeQueryPool *pool;
    uint32_t first, count;
    VkDeviceSize stride;
    VkQueryResultFlags flags;
    VeBuffer *buffer;
    VkDeviceSize offset;
} Request;

/* One integer of the results. */
typedef struct Slot {
    VkDeviceSize offset;
    size_t width;
    bool written, is_availability;
    VeBounds bounds;
} Slot;

static uint32_t slots_per_query(const Request *request) {
    return ve_query_values(request->pool) +
           (request->flags & VK_QUERY_RESULT_WITH_AVAILABILITY_BIT ? 1 : 0);
}

static Slot slot_of(const Request *request, uint32_t index, uint32_t nth) {
    const VeQuery *query = &ve_queries(request->pool)[request->first + index];
    bool wide = request->flags & VK_QUERY_RESULT_64_BIT;
    uint64_t largest = wide ? UINT64_MAX : UINT32_MAX;
    Slot slot = {.width = wide ? sizeof(uint64_t) : sizeof(uint32_t), .written = true};
    slot.offset = index * request->stride + nth * slot.width;
    slot.bounds = (VeBounds){.most = largest};

    bool available = query->state == VE_QUERY_AVAILABLE ||
                     (query->state == VE_QUERY_ENDED && request->flags & VK_QUERY_RESULT_WAIT_BIT);
    bool unavailable = query->state == VE_QUERY_RESET;
    /* With a stride too small for a query, results overwrite each other in no given order. */
    if (request->count > 1 && request->stride < slots_per_query(request) * slot.width)
        return slot;
    if (nth == ve_query_values(request->pool)) {
        slot.is_availability = true;
        if (available)
            slot.bounds.least = 1;
        else if (unavailable)
            slot.bounds.most = 0;
    } else if (unavailable) {
        slot.written = request->flags & VK_QUERY_RESULT_PARTIAL_BIT;
    } else if (available && query->values && query->values[nth].least <= largest) {
        /* A value that does not fit may wrap or saturate. */
        slot.bounds = (VeBounds){.least = query->values[nth].least,
                                 .most = VE_MIN(query->values[nth].most, largest)};
    }
    return slot;
}

/* Any value but 0 means available, and so would the decoy of a word that was never written. */
static VeBounds unlike_decoy(Slot slot, const void *before) {
    uint64_t old = 0;
    memcpy(&old, before, slot.width);
    bool is_decoy = old > UINT16_MAX && old < slot.bounds.most && old != UINT32_MAX;
    slot.bounds.decoy = slot.is_availability && slot.bounds.least && is_decoy ? old : 0;
    return slot.bounds;
}

static void refuse_endless_wait(const Request *request) {
    for (uint32_t i = 0; request->flags & VK_QUERY_RESULT_WAIT_BIT && i < request->count; i++)
        if (ve_queries(request->pool)[request->first + i].state < VE_QUERY_ENDED)
            ve_skip("the device would wait for a query that nothing ends");
}

static bool is_in_pool(const Request *request) {
    return request->pool && request->first <= request->pool->count &&
           request->count <= request->pool->count - request->first;
}

static void replay_copy(VeReplay *replay, void *data) {
    (void)replay;
    const Request *request = data;
    refuse_endless_wait(request);
    if (!ve_query_values(request->pool)) {
        ve_buffer_forget(request->buffer, request->offset, VK_WHOLE_SIZE);
        return;
    }
    for (uint32_t i = 0; i < request->count; i++) {
        for (uint32_t nth = 0; nth < slots_per_query(request); nth++) {
            Slot slot = slot_of(request, i, nth);
            VkDeviceSize at = request->offset + slot.offset;
            uint64_t before = 0;
            if (!ve_buffer_read(request->buffer, at, slot.width, &before))
                before = 0;
            if (slot.written)
                ve_buffer_put_bounds(request->buffer, at, slot.width, unlike_decoy(slot, &before));
        }
    }
}

void ve_vkCmdCopyQueryPoolResults(VkCommandBuffer handle, VkQueryPool pool, uint32_t first,
                                  uint32_t count, VkBuffer buffer, VkDeviceSize offset,
                                  VkDeviceSize stride, VkQueryResultFlags flags) {
    VeCommands *commands = ve_recording(handle);
    Request request = {VE_FIND(QUERY_POOL, pool), first, count, stride, flags,
                       VE_FIND(BUFFER, buffer),   offset};
    if (commands && is_in_pool(&request)) {
        *(Request *)ve_defer(commands, replay_copy, sizeof request) = request;
        ve_uses(commands, &request.pool->object);
        ve_access(commands, (VeObject *)request.buffer, VE_WRITE);
        ve_order_command(commands);
    }
    vkCmdCopyQueryPoolResults(handle, pool, first, count, buffer, offset, stride, flags);
}

static void check_status(const Request *request, VkResult result) {
    bool ready = true;
    for (uint32_t i = 0; i < request->count; i++) {
        VeQueryState state = request->pool->queries[request->first + i].state;
        if (state == VE_QUERY_UNKNOWN)
            return;
        ready = ready && state == VE_QUERY_AVAILABLE;
    }
    /* With partial results, revisions differ on whether an unavailable query is reported. */
    if (!ready && request->flags & VK_QUERY_RESULT_PARTIAL_BIT)
        return;
    if (ve_capturing())
        ve_announce_result(ready ? VK_SUCCESS : VK_NOT_READY);
    if (ready != (result == VK_SUCCESS))
        ve_fail("query pool %u: expected %s from vkGetQueryPoolResults, actual %d",
                request->pool->object.serial, ready ? "VK_SUCCESS" : "VK_NOT_READY", result);
}

/* Makes the call, and checks its status and all `size` bytes at `data`. */
static VkResult get_and_check(const Request *request, size_t size, void *data) {
    VeQueryPool *pool = request->pool;
    uint8_t *expected = ve_case_copy(data, size), *loose = ve_case_alloc(size);
    VkResult result =
        vkGetQueryPoolResults(pool->object.device, pool->handle, request->first, request->count,
                              size, data, request->stride, request->flags);
    if (result < 0 || !ve_query_values(pool))
        return result;
    VeComparison all = {.object = &pool->object,
                        .subresource.arrayLayer = request->first,
                        .size = size,
                        .expected = expected,
                        .actual = data,
                        .loose = loose};
    for (uint32_t i = 0; i < request->count; i++) {
        for (uint32_t nth = 0; nth < slots_per_query(request); nth++) {
            Slot slot = slot_of(request, i, nth);
            if (!slot.written || slot.offset + slot.width > size)
                continue;
            memset(loose + slot.offset, 0xff, slot.width);
            VeComparison one = all;
            one.offset = slot.offset;
            one.size = slot.width;
            one.actual += slot.offset;
            ve_compare_bounds(&one, unlike_decoy(slot, expected + slot.offset));
        }
    }
    ve_compare(&all);
    check_status(request, result);
    return result;
}

VkResult ve_vkGetQueryPoolResults(VkDevice device, VkQueryPool pool, uint32_t first, uint32_t count,
                                  size_t size, void *data, VkDeviceSize stride,
                                  VkQueryResultFlags flags) {
    Request request = {VE_FIND(QUERY_POOL, pool), first, count, stride, flags, NULL, 0};
    if (ve_case_is_invalid() || device != ve_device() || !is_in_pool(&request))
        return vkGetQueryPoolResults(device, pool, first, count, size, data, stride, flags);
    ve_queries(request.pool);
    ve_finish();
    refuse_endless_wait(&request);
    return get_and_check(&request, size, data);
}

void ve_query_pool_check(VeQueryPool *pool) {
    if (!pool->queries)
        return;
    for (uint32_t i = 0; i < pool->count; i++)
        if (pool->queries[i].state == VE_QUERY_ENDED)
            pool->queries[i].state = VE_QUERY_AVAILABLE;
    /* One call for each run of queries in the same state. */
    for (uint32_t first = 0, end = 0; ve_query_values(pool) && first < pool->count; first = end) {
        VeQueryState state = pool->queries[first].state;
        while (end < pool->count && pool->queries[end].state == state)
            end++;
        if (state != VE_QUERY_RESET && state != VE_QUERY_AVAILABLE)
            continue;
        Request request = {.pool = pool,
                           .first = first,
                           .count = end - first,
                           .flags = VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WITH_AVAILABILITY_BIT};
        request.stride = slots_per_query(&request) * sizeof(uint64_t);
        size_t size = (size_t)request.stride * request.count;
        uint8_t *data = ve_case_alloc(size);
        ve_decoys(&pool->object, 0, size, data);
        ve_check_result(get_and_check(&request, size, data), "vkGetQueryPoolResults");
    }
}
