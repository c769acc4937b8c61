/* The one source of filler bytes. `vkedge repro` recognises its output, and writes a line where it
 * would otherwise have to list the bytes. So this depends on nothing. */
#ifndef VKEDGE_NOISE_H
#define VKEDGE_NOISE_H

#include <stdint.h>

#define VE_NOISE_FIRST UINT64_C(0xd6e8feb86659fd93)
#define VE_NOISE_SECOND UINT64_C(0x9fb21c651e98df25)

/* Maps 64 bits one to one. Filler is the words for a counter that goes up by one. */
static inline uint64_t ve_noise(uint64_t x) {
    x = (x ^ x >> 31) * VE_NOISE_FIRST;
    x = (x ^ x >> 29) * VE_NOISE_SECOND;
    return x ^ x >> 32;
}

#endif
