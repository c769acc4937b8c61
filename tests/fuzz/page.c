/* A loose file, as --text takes it. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_load("input.txt", (SourceOptions){.spec = "headers", .text = "input.txt"}, data,
                     size);
}
