/* The references of the commands that reset, begin and end queries. */
#include "queries.h"

enum { PRIMED_END = 512 };

typedef struct VeActiveQuery {
    VeQueryPool *pool;
    uint32_t index;
    bool precise;
    struct VeActiveQuery *next;
} VeActiveQuery;

typedef struct Range {
    VeQueryPool *pool;
    uint32_t first, count;
    VkQueryControlFlags flags;
} Range;

uint32_t ve_query_values(const VeQueryPool *pool) {
    if (pool->type == VK_QUERY_TYPE_PIPELINE_STATISTICS)
        return (uint32_t)__builtin_popcount(pool->statistics);
    return pool->type == VK_QUERY_TYPE_OCCLUSION || pool->type == VK_QUERY_TYPE_TIMESTAMP;
}

static void set_values(const VeQueryPool *pool, VeQuery *query, VeBounds bounds) {
    uint32_t count = ve_query_values(pool);
    query->values = ve_case_alloc(count * sizeof *query->values);
    for (uint32_t i = 0; i < count; i++)
        query->values[i] = bounds;
}

static VeBounds timestamp_bounds(void) {
    uint32_t bits = ve_family_properties(ve_service_family())->timestampValidBits;
    return (VeBounds){.most = bits >= 64 ? UINT64_MAX : (UINT64_C(1) << bits) - 1};
}

/* The decoy of a query is to be available: a reset that does too little, or too much, then shows.
 * A large pool has decoys at its two ends. */
static void prime(VeQueryPool *pool) {
    const VkQueueFamilyProperties *family = ve_family_properties(ve_service_family());
    bool timestamps = pool->type == VK_QUERY_TYPE_TIMESTAMP;
    if (!ve_query_values(pool) || pool->object.device != ve_device() ||
        !(family->queueFlags & VK_QUEUE_GRAPHICS_BIT) ||
        (timestamps && !family->timestampValidBits))
        return;
    VkCommandBuffer commands = ve_service_commands();
    uint32_t head = VE_MIN(pool->count, PRIMED_END), tail = VE_MIN(pool->count - head, PRIMED_END);
    vkCmdResetQueryPool(commands, pool->handle, 0, head);
    if (tail)
        vkCmdResetQueryPool(commands, pool->handle, pool->count - tail, tail);
    for (uint32_t n = 0; n < head + tail; n++) {
        uint32_t i = n < head ? n : pool->count - (head + tail - n);
        if (timestamps) {
            vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, pool->handle, i);
        } else {
            vkCmdBeginQuery(commands, pool->handle, i, 0);
            vkCmdEndQuery(commands, pool->handle, i);
        }
        pool->queries[i].state = VE_QUERY_ENDED;
        set_values(pool, &pool->queries[i], timestamps ? timestamp_bounds() : (VeBounds){0});
    }
}

VeQuery *ve_queries(VeQueryPool *pool) {
    if (!pool->queries) {
        ve_spend_bytes((VeInt)pool->count * (VeInt)sizeof *pool->queries);
        pool->queries = ve_case_alloc(pool->count * sizeof *pool->queries);
        prime(pool);
    }
    return pool->queries;
}

static void reset(const Range *range) {
    VeQuery *queries = ve_queries(range->pool);
    for (uint32_t i = range->first; i < range->pool->count && i - range->first < range->count; i++)
        queries[i] = (VeQuery){VE_QUERY_RESET, NULL};
}

static void replay_reset(VeReplay *replay, void *data) {
    (void)replay;
    reset(data);
}

/* Query commands on one query execute in the order of their submission, with no barrier. */
static void record(VeCommands *commands, VeAction *action, VkQueryPool handle, Range range) {
    range.pool = commands ? VE_FIND(QUERY_POOL, handle) : NULL;
    if (!range.pool || range.first >= range.pool->count)
        return;
    *(Range *)ve_defer(commands, action, sizeof range) = range;
    ve_uses(commands, &range.pool->object);
}

void ve_vkCmdResetQueryPool(VkCommandBuffer handle, VkQueryPool pool, uint32_t first,
                            uint32_t count) {
    record(ve_recording(handle), replay_reset, pool, (Range){.first = first, .count = count});
    vkCmdResetQueryPool(handle, pool, first, count);
}

void ve_vkResetQueryPool(VkDevice device, VkQueryPool handle, uint32_t first, uint32_t count) {
    VeQueryPool *pool = VE_FIND(QUERY_POOL, handle);
    if (pool && !ve_case_is_invalid()) {
        ve_settle();
        reset(&(Range){pool, first, count, 0});
        ve_service_wait();
    }
    VE_PROMOTED(vkResetQueryPool, 2, EXT)(device, handle, first, count);
}

static void replay_begin(VeReplay *replay, void *data) {
    const Range *range = data;
    VeQuery *query = &ve_queries(range->pool)[range->first];
    query->state = VE_QUERY_ACTIVE;
    set_values(range->pool, query, (VeBounds){0});
    VeActiveQuery *active = ve_case_alloc(sizeof *active);
    *active = (VeActiveQuery){range->pool, range->first,
                              range->flags & VK_QUERY_CONTROL_PRECISE_BIT, replay->queries};
    replay->queries = active;
}

void ve_vkCmdBeginQuery(VkCommandBuffer handle, VkQueryPool pool, uint32_t query,
                        VkQueryControlFlags flags) {
    VeCommands *commands = ve_recording(handle);
    record(commands, replay_begin, pool, (Range){.first = query, .flags = flags});
    if (commands) {
        VeOpenQuery *open = ve_case_alloc(sizeof *open);
        *open = (VeOpenQuery){pool, query, commands->in_pass, commands->recording->queries};
        commands->recording->queries = open;
    }
    vkCmdBeginQuery(handle, pool, query, flags);
}

/* With multiview a query takes one slot for each view, and its total may be spread over them. */
static void end_in_each_view(const VeReplay *replay, const Range *range) {
    VeQuery *queries = ve_queries(range->pool) + range->first;
    uint32_t views = replay->subpass ? (uint32_t)__builtin_popcount(replay->subpass->view_mask) : 0;
    for (uint32_t i = 0; views > 1 && queries->values && i < ve_query_values(range->pool); i++)
        queries->values[i].least = 0;
    queries->state = VE_QUERY_ENDED;
    for (uint32_t i = 1; i < views && i < range->pool->count - range->first; i++)
        queries[i] = *queries;
}

static void replay_end(VeReplay *replay, void *data) {
    const Range *range = data;
    for (VeActiveQuery **link = &replay->queries; *link; link = &(*link)->next) {
        if ((*link)->pool == range->pool && (*link)->index == range->first) {
            *link = (*link)->next;
            break;
        }
    }
    end_in_each_view(replay, range);
}

void ve_vkCmdEndQuery(VkCommandBuffer handle, VkQueryPool pool, uint32_t query) {
    VeCommands *commands = ve_recording(handle);
    record(commands, replay_end, pool, (Range){.first = query});
    for (VeOpenQuery **link = commands ? &commands->recording->queries : NULL; link && *link;
         link = &(*link)->next) {
        if ((*link)->pool == pool && (*link)->index == query) {
            *link = (*link)->next;
            break;
        }
    }
    vkCmdEndQuery(handle, pool, query);
}

static void replay_timestamp(VeReplay *replay, void *data) {
    const Range *range = data;
    set_values(range->pool, &ve_queries(range->pool)[range->first], timestamp_bounds());
    end_in_each_view(replay, range);
}

void ve_vkCmdWriteTimestamp(VkCommandBuffer handle, VkPipelineStageFlagBits stage, VkQueryPool pool,
                            uint32_t query) {
    record(ve_recording(handle), replay_timestamp, pool, (Range){.first = query});
    vkCmdWriteTimestamp(handle, stage, pool, query);
}

void ve_vkCmdWriteTimestamp2(VkCommandBuffer handle, VkPipelineStageFlags2 stage, VkQueryPool pool,
                             uint32_t query) {
    record(ve_recording(handle), replay_timestamp, pool, (Range){.first = query});
    VE_PROMOTED(vkCmdWriteTimestamp2, 3, KHR)(handle, stage, pool, query);
}

static void add(VeBounds *sum, uint64_t least, uint64_t most) {
    sum->least += least;
    sum->most = most > UINT64_MAX - sum->most ? UINT64_MAX : sum->most + most;
}

void ve_count_samples(VeReplay *replay, uint64_t least, uint64_t most) {
    for (const VeActiveQuery *active = replay->queries; active; active = active->next) {
        if (active->pool->type != VK_QUERY_TYPE_OCCLUSION)
            continue;
        VeBounds *sum = active->pool->queries[active->index].values;
        /* An imprecise query tells only whether any sample passed. */
        if (active->precise)
            add(sum, least, most);
        else
            add(sum, least && !sum->least, most ? UINT64_MAX : 0);
    }
}

void ve_count_statistic(VeReplay *replay, VkQueryPipelineStatisticFlags statistics, uint64_t least,
                        uint64_t most) {
    for (const VeActiveQuery *active = replay->queries; active; active = active->next) {
        VeBounds *sum = active->pool->queries[active->index].values;
        for (VkFlags left = active->pool->statistics; left; left &= left - 1, sum++)
            if (statistics & left & ~(left - 1))
                add(sum, least, most);
    }
}

static void replay_unbounded(VeReplay *replay, void *data) {
    (void)data;
    ve_count_samples(replay, 0, UINT64_MAX);
    ve_count_statistic(replay, ~0U, 0, UINT64_MAX);
}

void ve_may_count(VeCommands *commands) {
    ve_defer(commands, replay_unbounded, 0);
}
