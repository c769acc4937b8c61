/* What the reference expects, as statements that compare. */
#include "repro/trace.h"
#include "runtime/noise.h"

/* Where the program has these bytes, or NULL. */
static Region *checked_region(Repro *repro, const char *what, Address address) {
    Region *region = region_find(repro, address);
    if (region)
        span_show(repro, region->query, true);
    else
        trace_limit(repro, "it does not check %s", what);
    return region;
}

static const char *place_text(Repro *repro, const Region *region, Address address) {
    return offset_text(repro, region->name, address - region->start);
}

static Code *say_call(Repro *repro, const char *function, const char *const *arguments) {
    Code *call = code_new(repro->arena, ");", "%s(", function);
    for (; *arguments; arguments++)
        code_add(repro->arena, call, code_leaf(repro->arena, "%s", *arguments));
    return trace_say(repro, call);
}

void check_flush(Repro *repro) {
    Expectation *due = &repro->expectation;
    size_t size = due->bytes.length;
    if (size > 0) {
        size_t first = repro->body.count;
        const char *expected =
            write_array(repro, "expected", (const uint8_t *)due->bytes.data, size, 0);
        const char *mask =
            due->masked ? write_array(repro, "mask", (const uint8_t *)due->mask.data, size, 0)
                        : "NULL";
        say_call(repro, "compare",
                 (const char *const[]){code_string(repro->arena, due->what),
                                       offset_text(repro, due->region->name, due->offset), expected,
                                       mask, code_number(repro->arena, size), NULL});
        if (!due->wrong)
            VEC_PUSH(repro->arena, &repro->passed, (Span){first, repro->body.count});
    }
    text_free(&due->bytes);
    text_free(&due->mask);
    *due = (Expectation){0};
}

/* Pieces of one thing are named alike up to their position: "buffer 1, byte 4096". */
static bool same_thing(const char *a, const char *b) {
    const char *comma = strrchr(a, ',');
    return comma && strncmp(a, b, (size_t)(comma - a) + 1) == 0;
}

static void check_bytes(Repro *repro, const char *what, const uint64_t *words) {
    Address address = words[1];
    size_t size = words[4];
    Region *region = size ? checked_region(repro, what, address) : NULL;
    if (!region)
        return;
    Arena scratch = {0};
    uint8_t *actual = arena_alloc(&scratch, 3 * size), *expected = actual + size,
            *mask = expected + size;
    peer_read_into(repro, address, size, actual);
    peer_read_into(repro, words[2], size, expected);
    memset(mask, UINT8_MAX, size);
    if (words[3])
        peer_read_into(repro, words[3], size, mask);
    size_t offset = address - region->start;
    memory_before_check(repro, region, offset, actual, size);
    bool any = false, all = true, wrong = false;
    for (size_t i = 0; i < size; i++) {
        any |= mask[i] != 0;
        all &= mask[i] == UINT8_MAX;
        wrong |= ((actual[i] ^ expected[i]) & mask[i]) != 0;
    }
    Expectation *due = &repro->expectation;
    if (any) {
        if (due->region != region || due->offset + due->bytes.length != offset ||
            !same_thing(due->what, what)) {
            check_flush(repro);
            *due = (Expectation){.region = region, .offset = offset, .what = what};
        }
        text_add_bytes(&due->bytes, (const char *)expected, size);
        text_add_bytes(&due->mask, (const char *)mask, size);
        due->masked |= !all;
        due->wrong |= wrong;
        repro->shown |= wrong;
    }
    arena_free(&scratch);
}

/* The same for the same records in any order. */
static uint64_t records_digest(const uint8_t *records, size_t count, size_t size) {
    uint64_t digest = 0;
    for (size_t i = 0; i < count; i++)
        digest += ve_noise(hash_bytes(records + i * size, size));
    return digest;
}

/* The words of VE_EVENT_RECORDS after the first. */
typedef struct LogCheck {
    Address actual, written, expected, most;
    uint64_t capacity, count, required, words;
} LogCheck;

static void check_records(Repro *repro, const char *what, const uint64_t *words) {
    Arena *arena = repro->arena;
    LogCheck check;
    memcpy(&check, words + 1, sizeof check);
    Region *log = checked_region(repro, what, check.actual);
    Region *counter = log ? checked_region(repro, what, check.written) : NULL;
    if (!counter)
        return;
    size_t record = check.words * sizeof(uint32_t), size = check.count * record;
    const uint8_t *expected = peer_read(repro, check.expected, size);
    const char *arguments[] = {code_string(arena, what),
                               place_text(repro, log, check.actual),
                               place_text(repro, counter, check.written),
                               code_number(arena, check.capacity),
                               write_array(repro, "expected", expected, size, check.words),
                               code_number(arena, check.count),
                               code_number(arena, check.words),
                               NULL,
                               code_number(arena, check.required),
                               NULL};
    if (check.most) {
        arguments[7] =
            write_array(repro, "most", peer_read(repro, check.most, size), size, check.words);
        trace_limit(repro, "it checks only bounds where the shaders' log has latitude");
    } else {
        repro->shown |= peer_number(repro, check.written, sizeof(uint32_t)) != check.count ||
                        records_digest(peer_read(repro, check.actual, size), check.count, record) !=
                            records_digest(expected, check.count, record);
    }
    say_call(repro, check.most ? "compare_loose_log" : "compare_log", arguments);
}

static void check_range(Repro *repro, const char *what, const uint64_t *words) {
    Arena *arena = repro->arena;
    Region *region = checked_region(repro, what, words[1]);
    if (!region)
        return;
    uint64_t value = peer_number(repro, words[1], words[2]);
    repro->shown |= value < words[3] || value > words[4];
    say_call(repro, "compare_range",
             (const char *const[]){code_string(arena, what), place_text(repro, region, words[1]),
                                   code_number(arena, words[2]), code_number(arena, words[3]),
                                   code_number(arena, words[4]), NULL});
}

void check_event(Repro *repro, const VeRecordingEvent *event) {
    if (event->kind == VE_EVENT_RESULT) {
        call_expect(repro, (int64_t)event->words[0]);
        return;
    }
    const char *what = peer_string(repro, event->words[0]);
    if (event->kind == VE_EVENT_BYTES)
        check_bytes(repro, what, event->words);
    else if (event->kind == VE_EVENT_RECORDS)
        check_records(repro, what, event->words);
    else if (event->kind == VE_EVENT_RANGE)
        check_range(repro, what, event->words);
    else
        trace_limit(repro, "it does not check %s", what);
}
