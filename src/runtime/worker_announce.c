/* Passes what a reference expects to the recorder that `vkedge repro` links in. */
#include "worker.h"

const VeRecorder *ve_recorder;

bool ve_capturing(void) {
    return ve_recorder != NULL;
}

void ve_announce_bytes(const char *what, const void *actual, const void *expected, const void *mask,
                       size_t size) {
    if (ve_recorder)
        ve_recorder->bytes(what, actual, expected, mask, size);
}

void ve_announce_records(const char *what, const uint32_t *actual, const uint32_t *written,
                         size_t capacity, const uint32_t *expected, size_t count, size_t words,
                         bool repeats) {
    if (ve_recorder)
        ve_recorder->records(what, actual, written, capacity, expected, count, words, repeats);
}
