/* A chapter of AsciiDoc. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_load("docs/chapters/flying.adoc", (SourceOptions){.spec = "docs"}, data, size);
}
