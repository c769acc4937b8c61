/* The worker's side of recording.h. It is silent unless `vkedge repro` started the program. */
#include "worker.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define ADDRESS(pointer) ((uint64_t)(uintptr_t)(pointer))
#define TELL(kind, ...) tell(&(VeRecordingEvent){(kind), {__VA_ARGS__}})

static int channel = -1;
static bool recording, other_threads;
static _Thread_local bool case_thread, waiting;
static pthread_mutex_t one_call = PTHREAD_MUTEX_INITIALIZER; /* held from a call to its return */

static void send_memory(const char *memory, size_t size) {
    static const char zeros[4096];
    for (bool readable = true; size > 0;) {
        size_t part = size < sizeof zeros ? size : sizeof zeros;
        /* Never across a page, so that all that can be read is. */
        size_t to_page = sizeof zeros - ADDRESS(memory) % sizeof zeros;
        ssize_t sent = send(channel, readable ? memory : zeros, part < to_page ? part : to_page, 0);
        if (sent < 0 && errno == EFAULT)
            readable = false;
        else if (sent < 0 && errno != EINTR)
            _exit(VE_EXIT_ERROR);
        if (sent > 0) {
            memory += sent;
            size -= (size_t)sent;
        }
    }
}

static void tell(const VeRecordingEvent *event) {
    if (!recording)
        return;
    send_memory((const char *)event, sizeof *event);
    for (;;) {
        VeRecordingRequest request;
        if (recv(channel, &request, sizeof request, MSG_WAITALL) != (ssize_t)sizeof request)
            _exit(VE_EXIT_ERROR);
        char *memory = (char *)(uintptr_t)request.address;
        if (request.kind == VE_REQUEST_READ)
            send_memory(memory, (size_t)request.size);
        else if (request.kind == VE_REQUEST_ZERO)
            memset(memory, 0, (size_t)request.size);
        else
            return;
    }
}

void ve_recording_open(const VeCase *test) {
    const char *number = getenv(VE_RECORDING_SOCKET);
    if (!number)
        return;
    channel = (int)strtol(number, NULL, 10);
    recording = case_thread = true;
    TELL(VE_EVENT_OPEN, VE_RECORDING_VERSION, ADDRESS(test->rules), ADDRESS(test->also),
         ADDRESS(test->formula), ADDRESS(test->values));
}

void ve_recording_mark(VeEventKind kind, const VeOutcome *outcome) {
    if (!recording)
        return;
    if (kind == VE_EVENT_BEGIN) {
        VkQueueFlags *flags = ve_case_alloc(ve_queue_family_count() * sizeof *flags);
        for (uint32_t i = 0; i < ve_queue_family_count(); i++)
            flags[i] = ve_queue_flags(i);
        TELL(kind, ADDRESS(flags), ve_queue_family_count());
    } else {
        TELL(kind, outcome->valid.ids[0] != '\0', other_threads);
    }
    recording = kind != VE_EVENT_CLOSE;
}

void ve_recording_call(const char *command, void *const *arguments, size_t count) {
    if (!recording || waiting)
        return;
    pthread_mutex_lock(&one_call);
    other_threads |= !case_thread;
    TELL(VE_EVENT_CALL, ADDRESS(command), ADDRESS(arguments), count);
}

void ve_recording_return(const char *command, void *const *arguments, uint64_t result) {
    if (!recording || waiting)
        return;
    /* What changes in mapped memory while no queue works is then the host's doing. */
    if ((uint32_t)result == VK_SUCCESS && strstr(command, "vkQueueSubmit")) {
        waiting = true;
        vkQueueWaitIdle(*(const VkQueue *)arguments[0]);
        waiting = false;
    }
    TELL(VE_EVENT_RETURN, result);
    pthread_mutex_unlock(&one_call);
}

bool ve_capturing(void) {
    return recording;
}

void ve_announce_bytes(const char *what, const void *actual, const void *expected, const void *mask,
                       size_t size) {
    TELL(VE_EVENT_BYTES, ADDRESS(what), ADDRESS(actual), ADDRESS(expected), ADDRESS(mask), size);
}

void ve_announce_records(const char *what, const VeLogCheck *check) {
    TELL(VE_EVENT_RECORDS, ADDRESS(what), ADDRESS(check->actual), ADDRESS(check->written),
         ADDRESS(check->expected), ADDRESS(check->most), check->capacity, check->count,
         check->required, check->words);
}

void ve_announce_range(const char *what, const void *actual, size_t size, uint64_t least,
                       uint64_t most) {
    TELL(VE_EVENT_RANGE, ADDRESS(what), ADDRESS(actual), size, least, most);
}

void ve_announce_result(VkResult expected) {
    TELL(VE_EVENT_RESULT, (uint64_t)(int64_t)expected);
}

void ve_announce_omission(const char *what) {
    TELL(VE_EVENT_OMISSION, ADDRESS(what));
}
