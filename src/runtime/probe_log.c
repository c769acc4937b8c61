/* The log that probe shaders append to: a header for each device, whose address is in the shaders,
 * and records that grow to what a submission needs. Both are reached by address, so they take no
 * place in any layout. */
#include "probe_state.h"

#include <stdlib.h>
#include <string.h>

enum {
    SURPLUS = 256,        /* room for records that should not be there, to show them */
    LEAST_CAPACITY = 4096 /* a log of this size is kept from one case to the next */
};

typedef struct Block {
    VkBuffer buffer;
    VkDeviceMemory memory;
    VkDeviceAddress address;
    void *mapped;
} Block;

typedef struct Log {
    struct Log *next;
    VkDevice device;
    Block header, records;
    size_t capacity;
    VeExpected expected;
    size_t exact_room, loose_room;
    bool open; /* a submission that has not been checked may write to it */
} Log;

static Log *logs;

static void free_block(VkDevice device, Block *block) {
    vkDestroyBuffer(device, block->buffer, NULL);
    vkFreeMemory(device, block->memory, NULL);
    *block = (Block){0};
}

/* Every device has a coherent type for a buffer that is not sparse. */
static uint32_t coherent_type(uint32_t allowed) {
    const VkMemoryPropertyFlags wanted =
        VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
    VkPhysicalDeviceMemoryProperties memory;
    vkGetPhysicalDeviceMemoryProperties(ve_physical_device(), &memory);
    for (uint32_t i = 0; i < memory.memoryTypeCount; i++)
        if ((allowed >> i & 1) && (memory.memoryTypes[i].propertyFlags & wanted) == wanted)
            return i;
    ve_fail("no host-coherent memory type suits a storage buffer");
}

static void make_block(VkDevice device, Block *block, VkDeviceSize size) {
    free_block(device, block);
    VkBufferCreateInfo buffer = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                 .size = size,
                                 .usage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
                                          VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT};
    VE_OK(vkCreateBuffer(device, &buffer, NULL, &block->buffer));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, block->buffer, &needs);
    VkMemoryAllocateFlagsInfo flags = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
                                       .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    VkMemoryAllocateInfo memory = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &flags, needs.size,
                                   coherent_type(needs.memoryTypeBits)};
    VE_OK(vkAllocateMemory(device, &memory, NULL, &block->memory));
    VE_OK(vkBindBufferMemory(device, block->buffer, block->memory, 0));
    VkBufferDeviceAddressInfo query = {VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO, NULL,
                                       block->buffer};
    block->address = VE_PROC(vkGetBufferDeviceAddress)(device, &query);
    VE_OK(vkMapMemory(device, block->memory, 0, VK_WHOLE_SIZE, 0, &block->mapped));
}

static void *grown(void *items, size_t size) {
    void *larger = realloc(items, size);
    if (!larger)
        ve_skip("the host has no memory for the reference");
    return larger;
}

static Log *find_log(VkDevice device) {
    Log *log = logs;
    while (log && log->device != device)
        log = log->next;
    return log;
}

VkDeviceAddress ve_log_address(VkDevice device) {
    if (!ve_feature_enabled("bufferDeviceAddress"))
        ve_skip("probe shaders need bufferDeviceAddress");
    Log *log = find_log(device);
    if (!log) {
        log = grown(NULL, sizeof *log);
        *log = (Log){.next = logs, .device = device};
        logs = log;
    }
    if (!log->header.mapped)
        make_block(device, &log->header, sizeof(VeLogHeader));
    return log->header.address;
}

static bool is_exact(const VeRecord *record) {
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        if (record->values[i].latitude != VE_EXACTLY)
            return false;
    return !record->optional;
}

/* Doubles an array that is full. */
static void *with_room(void *items, size_t count, size_t *room, size_t size) {
    if (count < *room)
        return items;
    size_t more = count > 0 ? count : 64;
    ve_spend_bytes((VeInt)more * size);
    items = grown(items, (count + more) * size);
    *room = count + more;
    return items;
}

void ve_log_expect(VkDevice device, const VeRecord *record) {
    Log *log = find_log(device);
    VeExpected *expected = &log->expected;
    if (!is_exact(record)) {
        expected->loose =
            with_room(expected->loose, expected->loose_count, &log->loose_room, sizeof(VeRecord));
        expected->loose[expected->loose_count++] = *record;
        return;
    }
    expected->exact =
        with_room(expected->exact, expected->exact_count, &log->exact_room, sizeof(VeWords));
    VeWords *words = &expected->exact[expected->exact_count++];
    for (int i = 0; i < VE_RECORD_WORDS; i++)
        words->at[i] = record->values[i].word;
}

void ve_log_tolerate(VkDevice device) {
    Log *log = find_log(device);
    if (log)
        log->expected.tolerant = true;
}

/* An earlier submission may still be running, so what it has logged is carried over. */
static void enlarge(Log *log, size_t capacity) {
    if (capacity > UINT32_MAX / sizeof(VeWords))
        ve_skip("the log of a probe holds at most 4 GiB");
    VeLogHeader *header = log->header.mapped;
    size_t size = 0;
    if (log->open) {
        VE_OK(vkDeviceWaitIdle(log->device));
        size = (header->count < log->capacity ? header->count : log->capacity) * sizeof(VeWords);
    }
    void *kept = size ? memcpy(ve_case_alloc(size), log->records.mapped, size) : NULL;
    log->capacity = 0;
    make_block(log->device, &log->records, capacity * sizeof(VeWords));
    log->capacity = capacity;
    if (kept)
        memcpy(log->records.mapped, kept, size);
    header->capacity = (uint32_t)capacity;
    header->records = log->records.address;
}

void ve_log_open(void) {
    for (Log *log = logs; log; log = log->next) {
        if (!log->header.mapped)
            continue;
        size_t needed = log->expected.exact_count + log->expected.loose_count + SURPLUS;
        if (needed > log->capacity || (!log->open && log->capacity > 2 * needed + LEAST_CAPACITY))
            enlarge(log, needed > LEAST_CAPACITY ? needed : LEAST_CAPACITY);
        if (!log->open)
            ((VeLogHeader *)log->header.mapped)->count = 0;
        log->open = true;
    }
}

/* The narrowest range of numbers that holds all that a value allows. */
static void bound_value(VeValue value, uint32_t *least, uint32_t *most) {
    uint32_t slack = value.latitude == VE_EXACTLY      ? 0
                     : value.latitude == VE_WITHIN_ONE ? 1
                     : value.latitude == VE_FILTERED   ? VE_FILTER_ERROR * 0x01010101U
                                                       : UINT32_MAX;
    *least = value.word > slack ? value.word - slack : 0;
    *most = value.word < UINT32_MAX - slack ? value.word + slack : UINT32_MAX;
}

static void bound_records(const VeExpected *expected, VeLogCheck *check) {
    check->count += expected->loose_count;
    VeWords *least = ve_case_alloc(2 * check->count * sizeof *least), *most = least + check->count;
    for (size_t i = 0; i < expected->exact_count; i++)
        least[i] = most[i] = expected->exact[i];
    for (size_t i = 0, last = check->count; i < expected->loose_count; i++) {
        const VeRecord *record = &expected->loose[i];
        size_t to = record->optional ? --last : check->required++;
        for (int word = 0; word < VE_RECORD_WORDS; word++)
            bound_value(record->values[word], &least[to].at[word], &most[to].at[word]);
    }
    check->expected = (const uint32_t *)least;
    check->most = (const uint32_t *)most;
}

static void announce(const Log *log, const VeExpected *expected) {
    const VeLogHeader *header = log->header.mapped;
    VeLogCheck check = {.actual = log->records.mapped,
                        .written = &header->count,
                        .expected = (const uint32_t *)expected->exact,
                        .capacity = log->capacity,
                        .count = expected->exact_count,
                        .required = expected->exact_count,
                        .words = VE_RECORD_WORDS};
    if (expected->loose_count > 0)
        bound_records(expected, &check);
    if (expected->tolerant)
        ve_announce_omission("the shaders' log, which holds work that the reference cannot list");
    else
        ve_announce_records(
            "the shaders' log (shader, push constants, 2 reads, vertex and instance "
            "or group x and y, 2 attributes or group z; fragment shader, push "
            "constants, 2 reads, x, y and depth or the group counts)",
            &check);
}

static void check_log(Log *log) {
    const VeLogHeader *header = log->header.mapped;
    VeExpected expected = log->expected;
    log->expected.exact_count = log->expected.loose_count = 0;
    log->expected.tolerant = log->open = false;
    if (ve_capturing())
        announce(log, &expected);
    size_t count = header->count;
    if (count > log->capacity && expected.tolerant)
        ve_skip("work that the reference does not follow has filled the log");
    if (count > log->capacity)
        ve_fail("the shaders logged %zu records; expected at most %zu", count,
                expected.exact_count + expected.loose_count);
    /* Mapped memory may be slow to read, and must stay as the device left it. */
    VeWords *actual = ve_case_alloc(count * sizeof *actual);
    memcpy(actual, log->records.mapped, count * sizeof *actual);
    char report[1536];
    if (!ve_records_match(&expected, actual, count, report, sizeof report))
        ve_fail("%s", report);
}

void ve_log_check(void) {
    for (Log *log = logs; log; log = log->next)
        if (log->open)
            check_log(log);
}

void ve_log_forget(void) {
    for (Log *log = logs; log; log = log->next) {
        free(log->expected.exact);
        free(log->expected.loose);
        log->expected = (VeExpected){0};
        log->exact_room = log->loose_room = 0;
        log->open = false;
    }
}

void ve_log_drop(VkDevice device) {
    for (Log **link = &logs; *link; link = &(*link)->next) {
        Log *log = *link;
        if (log->device != device)
            continue;
        *link = log->next;
        free_block(device, &log->header);
        free_block(device, &log->records);
        free(log->expected.exact);
        free(log->expected.loose);
        free(log);
        return;
    }
}
