/* The socket to the worker. */
#include "repro/trace.h"

#include <errno.h>
#include <sys/socket.h>

enum { LONGEST_STRING = 1 << 16, STRING_STEP = 128 };

static bool receive(const Repro *repro, void *data, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t got = recv(repro->socket, (char *)data + done, size - done, MSG_WAITALL);
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        done += got > 0 ? (size_t)got : 0;
    }
    return true;
}

/* A worker that has died shows at the next event. */
static void request(const Repro *repro, VeRequestKind kind, Address address, size_t size) {
    const VeRecordingRequest message = {kind, address, size};
    while (send(repro->socket, &message, sizeof message, MSG_NOSIGNAL) < 0 && errno == EINTR)
        continue;
}

bool peer_event(Repro *repro, VeRecordingEvent *event) {
    return receive(repro, event, sizeof *event);
}

void peer_go_on(Repro *repro) {
    request(repro, VE_REQUEST_GO_ON, 0, 0);
}

void peer_zero(Repro *repro, Address address, size_t size) {
    request(repro, VE_REQUEST_ZERO, address, size);
}

void peer_read_into(Repro *repro, Address address, size_t size, uint8_t *bytes) {
    request(repro, VE_REQUEST_READ, address, size);
    if (!receive(repro, bytes, size))
        memset(bytes, 0, size);
}

uint8_t *peer_read(Repro *repro, Address address, size_t size) {
    uint8_t *bytes = arena_alloc(repro->arena, size + 1);
    peer_read_into(repro, address, size, bytes);
    return bytes;
}

uint64_t peer_number(Repro *repro, Address address, size_t size) {
    return bytes_number(peer_read(repro, address, size), size);
}

const char *peer_string(Repro *repro, Address address) {
    Text text = {0};
    while (address && text.length < LONGEST_STRING) {
        uint8_t part[STRING_STEP];
        peer_read_into(repro, address + text.length, sizeof part, part);
        size_t length = strnlen((const char *)part, sizeof part);
        text_add_bytes(&text, (const char *)part, length);
        if (length < sizeof part)
            break;
    }
    return text_finish(&text, repro->arena);
}
