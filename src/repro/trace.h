/* The state of a recording. Internal to src/repro/. */
#ifndef VKEDGE_REPRO_TRACE_H
#define VKEDGE_REPRO_TRACE_H

#include "repro/code.h"
#include "repro/repro.h"
#include "runtime/recording.h"

typedef uint64_t Address; /* in the worker */

/* A call or a structure: the bytes of each member. */
typedef struct Frame {
    const Type *type;
    const uint8_t **values;
} Frame;

/* Some statements of the body. */
typedef struct Span {
    size_t first, end;
} Span;

/* Memory of the worker that the program has under a name: a mapping, or what a call filled. */
typedef struct Region {
    Address start;
    size_t size;
    const char *name;
    uint8_t *seen; /* of a live mapping: its bytes when the host last had them to itself */
    uint64_t memory;
    const Span *query; /* that filled it, or NULL */
} Region;

typedef struct Allocation {
    uint64_t handle, size;
    const char *name;
    bool plain, addressed; /* nothing in pNext but the flag for device addresses; that flag */
    bool host_visible;
    size_t submissions; /* how many came before it */
    Code *declaration, *call, *info;
    Code *host; /* once a helper has taken the place of those: its argument for the properties */
} Allocation;

typedef struct DeviceAddress {
    uint64_t value;
    const char *name;
} DeviceAddress;

typedef struct Shader {
    const char *declaration;
    Code *definition;
} Shader;

/* Handles that the running call will write. */
typedef struct Output {
    const Type *type;
    Address address;
    size_t count;
    const char *name;
} Output;

typedef struct Call {
    const char *name; /* which may be an alias */
    Frame frame;
    Code *statement; /* NULL when the call is left out */
    size_t first;    /* of its statements in the body, declarations included */
    VEC(Output) outputs;
    Span *query; /* of a call that only asks: it is hidden unless a check needs the answer */
    const char *mapping, *address; /* the variables for what it gives, or NULL */
    int64_t result;
} Call;

/* Bytes that are to be compared, gathered while they follow one another. */
typedef struct Expectation {
    Region *region;
    size_t offset;
    Text bytes, mask;
    bool masked, wrong;
    const char *what;
} Expectation;

typedef enum Phase { PHASE_SET_UP, PHASE_CASE, PHASE_INVALID_CALL, PHASE_CLEAN_UP } Phase;

struct Repro {
    Arena *arena;
    const Registry *registry;
    int socket;
    const char *name, *subject; /* of the case, and of its command */
    const char *rules, *also, *formula, *values;
    uint32_t api_version;
    Strings instance_extensions;
    const uint32_t *family_flags;
    size_t family_count;

    Phase phase;
    bool invalid, finishing, closed; /* the events that have come */
    bool objected_before_clean_up;
    bool failed_call; /* the last one returned an error */
    unsigned chain_depth;
    Codes body;
    VEC(Shader) shaders;
    size_t clean_up, limits_before_clean_up; /* where that starts in `body` and in `limits` */
    Call call;
    const char *device; /* the first */
    size_t submissions;
    Map names, counters, structures;
    VEC(Region *) regions;
    VEC(Allocation *) allocations;
    VEC(DeviceAddress) addresses;
    Expectation expectation;
    VEC(Span) passed; /* the comparisons of bytes that were right in this run */
    bool shown;       /* a check or a result that the program has was wrong in this run */
    Strings limits;   /* where the program falls short of the case */
};

/* peer.c. Memory that the worker lacks reads as zeros. */
bool peer_event(Repro *repro, VeRecordingEvent *event); /* false at the end */
void peer_go_on(Repro *repro);
void peer_read_into(Repro *repro, Address address, size_t size, uint8_t *bytes);
uint8_t *peer_read(Repro *repro, Address address, size_t size);
uint64_t peer_number(Repro *repro, Address address, size_t size);
const char *peer_string(Repro *repro, Address address); /* "" for NULL */
void peer_zero(Repro *repro, Address address, size_t size);

/* frame.c */
uint64_t bytes_number(const uint8_t *bytes, size_t size);
size_t member_size(const Member *member, bool is_parameter);
Frame frame_of(Repro *repro, const Type *type, const uint8_t *bytes);
uint64_t frame_number(const Frame *frame, const char *member); /* 0 when there is none */
/* The structure that a member points to. Its `type` is NULL for a null pointer. */
Frame frame_follow(Repro *repro, const Frame *frame, const char *member);
uint64_t frame_length(Repro *repro, const Frame *frame, const Member *member);

/* names.c */
Code *trace_say(Repro *repro, Code *statement);             /* adds it to the body */
void span_show(Repro *repro, const Span *span, bool shown); /* `span` may be NULL */
void trace_limit(Repro *repro, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *fresh_name(Repro *repro, const char *stem);
const char *fresh_handle_name(Repro *repro, const Type *type);
void name_handle(Repro *repro, const Type *type, uint64_t handle, const char *name);
/* NULL when it has none. With `type` NULL, of any type. */
const char *handle_name(Repro *repro, const Type *type, uint64_t handle);
const char *address_name(const Repro *repro, uint64_t value); /* NULL when it is no address */
const char *offset_text(Repro *repro, const char *base, uint64_t offset);

/* scalars.c and values.c: each gives a C expression. */
const char *scalar_text(Repro *repro, const Type *type, const uint8_t *bytes);
const char *enum_text(Repro *repro, const char *type, int64_t value);
Code *member_code(Repro *repro, const Frame *frame, size_t index);
Code *list_member(const Code *list, const char *member); /* in an initializer, or NULL */

/* bytes.c: adds the statements that make `size` bytes at `base + offset` as given. `zeroed` says
 * that they are 0 before. `columns` is the length of a record in words, or 0. */
typedef struct Target {
    const char *base;
    size_t offset;
    bool zeroed;
    size_t columns;
} Target;
void write_bytes(Repro *repro, Target target, const uint8_t *bytes, size_t size);
/* The same for a new array on the heap. Gives its name. */
const char *write_array(Repro *repro, const char *stem, const uint8_t *bytes, size_t size,
                        size_t columns);

/* memory.c: before and after each call that is not part of the set-up. */
void memory_before_call(Repro *repro);
void memory_after_call(Repro *repro);
/* `actual` is what the region holds now at `offset`. */
void memory_before_check(Repro *repro, const Region *region, size_t offset, const uint8_t *actual,
                         size_t size);
Region *region_add(Repro *repro, Address start, size_t size, const char *name);
Region *region_find(const Repro *repro, Address address);

/* calls.c */
void call_begin(Repro *repro, const VeRecordingEvent *event);
void call_end(Repro *repro, uint64_t result);
void call_expect(Repro *repro, int64_t result);

/* checks.c */
void check_event(Repro *repro, const VeRecordingEvent *event);
void check_flush(Repro *repro);

#endif
