/* What a worker tells `vkedge repro` while it runs a case. After each event the worker serves
 * requests for its memory until it is told to go on; the meaning of the bytes is left to vkedge,
 * which has vk.xml. Both sides include this, so it depends on nothing. */
#ifndef VKEDGE_RECORDING_H
#define VKEDGE_RECORDING_H

#include <stdint.h>

#define VE_RECORDING_SOCKET "VKEDGE_RECORDING_SOCKET" /* in the environment: a file descriptor */
enum { VE_RECORDING_VERSION = 1, VE_EVENT_WORDS = 9 };

/* The comments list the words, of which most are addresses in the worker. */
typedef enum VeEventKind {
    VE_EVENT_OPEN,     /* VE_RECORDING_VERSION; the case's rules, also, formula and values */
    VE_EVENT_BEGIN,    /* the device exists: the flags of its queue families, their number */
    VE_EVENT_CALL,     /* the command's name, the addresses of its arguments, their number */
    VE_EVENT_RETURN,   /* the result; after a submission, the queue is idle */
    VE_EVENT_INVALID,  /* the invalid call comes next */
    VE_EVENT_FINISH,   /* the function of a valid case has returned */
    VE_EVENT_CLEAN_UP, /* whether the layer has objected so far */
    VE_EVENT_CLOSE,    /* the same, and whether another thread made calls */
    VE_EVENT_BYTES,    /* this and the rest: the arguments of ve_announce_bytes, and so on */
    VE_EVENT_RECORDS,
    VE_EVENT_RANGE,
    VE_EVENT_RESULT,
    VE_EVENT_OMISSION
} VeEventKind;

typedef struct VeRecordingEvent {
    uint64_t kind, words[VE_EVENT_WORDS];
} VeRecordingEvent;

/* A read is answered with `size` bytes, which are zero where the worker has no memory. */
typedef enum VeRequestKind { VE_REQUEST_GO_ON, VE_REQUEST_READ, VE_REQUEST_ZERO } VeRequestKind;

typedef struct VeRecordingRequest {
    uint64_t kind, address, size;
} VeRecordingRequest;

#endif
