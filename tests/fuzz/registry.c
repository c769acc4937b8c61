/* vk.xml, with its <usage> elements and the rules derived from it. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_load("input.xml", (SourceOptions){.spec = "input.xml"}, data, size);
}
