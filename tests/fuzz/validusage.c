/* validusage.json. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_load("headers/validusage.json", (SourceOptions){.spec = "headers"}, data, size);
}
