/* Device memory. The program chooses its type and size anew on each device, and repeats what the
 * host wrote into it: the bytes of a mapping that changed while no queue was working. */
#include "repro/trace.h"

enum {
    SMALLEST_GAP = 32, /* between two writes that stay apart */
    CHUNK = 1 << 16,
    ALLOCATE_DEVICE_ADDRESS = 2 /* of VkMemoryAllocateFlagBits */
};

Region *region_add(Repro *repro, Address start, size_t size, const char *name) {
    Region *region = ARENA_NEW(repro->arena, Region);
    *region = (Region){.start = start, .size = size, .name = name};
    VEC_PUSH(repro->arena, &repro->regions, region);
    return region;
}

Region *region_find(const Repro *repro, Address address) {
    for (size_t i = repro->regions.count; i-- > 0;)
        if (address - repro->regions.items[i]->start < repro->regions.items[i]->size)
            return repro->regions.items[i];
    return NULL;
}

static void write_changes(Repro *repro, Region *region, const uint8_t *now) {
    for (size_t at = 0; at < region->size;) {
        if (region->size - at >= CHUNK && memcmp(now + at, region->seen + at, CHUNK) == 0) {
            at += CHUNK;
        } else if (now[at] == region->seen[at]) {
            at++;
        } else {
            /* Whole words, so that an address or a number is not cut where a byte is unchanged. */
            size_t start = at - at % sizeof(uint64_t), end = at + 1;
            for (; at < region->size && at < end + SMALLEST_GAP; at++)
                end = now[at] != region->seen[at] ? at + 1 : end;
            end += -end % sizeof(uint64_t);
            end = end < region->size ? end : region->size;
            write_bytes(repro, (Target){region->name, start, false, 0}, now + start, end - start);
        }
    }
}

static void look_at_mappings(Repro *repro, bool by_host) {
    for (size_t i = 0; i < repro->regions.count; i++) {
        Region *region = repro->regions.items[i];
        if (!region->seen)
            continue;
        Arena scratch = {0};
        uint8_t *now = arena_alloc(&scratch, region->size);
        peer_read_into(repro, region->start, region->size, now);
        if (by_host)
            write_changes(repro, region, now);
        memcpy(region->seen, now, region->size);
        arena_free(&scratch);
    }
}

static bool is(const Repro *repro, const char *command) {
    return str_equal(repro->call.frame.type->name, command);
}

static bool submits(const Repro *repro) {
    return str_starts(repro->call.name, "vkQueueSubmit");
}

void memory_before_check(Repro *repro, const Region *region, size_t offset, const uint8_t *actual,
                         size_t size) {
    if (region->seen && size <= region->size - offset &&
        memcmp(region->seen + offset, actual, size) != 0) {
        check_flush(repro);
        look_at_mappings(repro, true);
    }
}

void memory_before_call(Repro *repro) {
    bool unmaps = is(repro, "vkUnmapMemory") || is(repro, "vkFreeMemory");
    if (repro->phase != PHASE_CLEAN_UP &&
        (submits(repro) || unmaps || is(repro, "vkFlushMappedMemoryRanges") ||
         (!repro->finishing && is(repro, "vkInvalidateMappedMemoryRanges") &&
          is(repro, repro->subject))))
        look_at_mappings(repro, true);
    for (size_t i = 0; unmaps && i < repro->regions.count; i++)
        if (repro->regions.items[i]->memory == frame_number(&repro->call.frame, "memory"))
            repro->regions.items[i]->seen = NULL;
}

static Allocation *find_allocation(const Repro *repro) {
    uint64_t handle = frame_number(&repro->call.frame, "memory");
    for (size_t i = repro->allocations.count; i-- > 0;)
        if (repro->allocations.items[i]->handle == handle)
            return repro->allocations.items[i];
    return NULL;
}

static void allocated(Repro *repro) {
    const Call *call = &repro->call;
    Frame info = frame_follow(repro, &call->frame, "pAllocateInfo");
    const Type *flags = registry_type(repro->registry, "VkMemoryAllocateFlagsInfo");
    Address next = frame_number(&info, "pNext");
    Allocation *allocation = ARENA_NEW(repro->arena, Allocation);
    if (next && flags) {
        Frame first = frame_of(repro, flags, peer_read(repro, next, flags->size));
        allocation->addressed = (Wide)frame_number(&first, "sType") == flags->stype->value &&
                                !frame_number(&first, "pNext") &&
                                frame_number(&first, "flags") == ALLOCATE_DEVICE_ADDRESS;
    }
    allocation->plain = !next || allocation->addressed;
    allocation->handle =
        peer_number(repro, frame_number(&call->frame, "pMemory"), sizeof(uint64_t));
    allocation->size = frame_number(&info, "allocationSize");
    allocation->name = call->outputs.items[0].name;
    allocation->submissions = repro->submissions;
    allocation->declaration = repro->body.items[call->first];
    allocation->call = call->statement;
    allocation->info = call->statement->items.items[1];
    VEC_PUSH(repro->arena, &repro->allocations, allocation);
}

/* Memory that is allocated and bound at once is of no interest in itself, unless the case is. */
static void bound(Repro *repro, bool buffer) {
    Arena *arena = repro->arena;
    Allocation *allocation = find_allocation(repro);
    Code *bind = repro->call.statement;
    size_t before = repro->call.first;
    while (before > 0 && repro->body.items[before - 1]->hidden)
        before--;
    if (!allocation || !allocation->plain || !before ||
        repro->body.items[before - 1] != allocation->call || strstr(repro->subject, "Memory"))
        return;
    allocation->declaration->hidden = allocation->call->hidden = true;
    allocation->host = code_leaf(arena, "0");
    bind->head = arena_printf(arena, "VkDeviceMemory %s = back_%s(", allocation->name,
                              buffer ? "buffer" : "image");
    bind->tail = ");";
    bind->declares = allocation->name;
    bind->items.items[2] = bind->items.items[3]; /* the offset */
    bind->items.items[3] = code_leaf(arena, "%s", code_number(arena, allocation->size));
    code_add(arena, bind, allocation->host);
    if (buffer)
        code_add(arena, bind,
                 code_leaf(arena,
                           allocation->addressed ? "VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT" : "0"));
}

static void make_host_visible(Repro *repro, Allocation *allocation) {
    if (allocation->host) {
        allocation->host->head = "HOST";
        return;
    }
    Code *type = list_member(allocation->info, "memoryTypeIndex");
    if (!type) {
        type = code_leaf(repro->arena, " ");
        code_add(repro->arena, allocation->info, type);
    }
    type->head = ".memoryTypeIndex = memory_type(~0u, HOST)";
}

static void mapped(Repro *repro) {
    const Frame *frame = &repro->call.frame;
    Allocation *allocation = find_allocation(repro);
    if (!allocation)
        return;
    uint64_t size = frame_number(frame, "size");
    if (size == UINT64_MAX)
        size = allocation->size - frame_number(frame, "offset");
    Address start = peer_number(repro, frame_number(frame, "ppData"), sizeof start);
    Region *region = region_add(repro, start, size, repro->call.mapping);
    region->memory = allocation->handle;
    /* A write shows only as a change, so new memory must be the same here and in the program. */
    if (!allocation->host_visible && allocation->submissions == repro->submissions) {
        peer_zero(repro, start, size);
        trace_say(repro,
                  code_leaf(repro->arena, "memset(%s, 0, %zu);", region->name, region->size));
    }
    region->seen = peer_read(repro, start, size);
    if (!allocation->host_visible)
        make_host_visible(repro, allocation);
    allocation->host_visible = true;
}

void memory_after_call(Repro *repro) {
    if (repro->call.result != 0 || repro->phase != PHASE_CASE)
        return;
    if (is(repro, "vkAllocateMemory")) {
        allocated(repro);
    } else if (is(repro, "vkBindBufferMemory") || is(repro, "vkBindImageMemory")) {
        bound(repro, is(repro, "vkBindBufferMemory"));
    } else if (is(repro, "vkMapMemory")) {
        mapped(repro);
    } else if (submits(repro) || is(repro, "vkInvalidateMappedMemoryRanges")) {
        repro->submissions += submits(repro);
        look_at_mappings(repro, false);
    }
}
