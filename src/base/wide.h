/* Integers wide enough for sums and products of Vulkan's 64-bit and 32-bit values. */
#ifndef VKEDGE_BASE_WIDE_H
#define VKEDGE_BASE_WIDE_H

#include <stdbool.h>

__extension__ typedef __int128 Wide;

typedef struct WideText {
    char digits[42];
} WideText;

/* In decimal: `printf("%s", wide_text(n).digits)`. */
WideText wide_text(Wide value);

/* Reads a decimal or 0x number with an optional minus sign, and moves `*text` past it. False, with
 * `*text` unchanged, when there is no number or it does not fit. */
bool wide_scan(const char **text, Wide *value);

#endif
