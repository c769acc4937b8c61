#include "base/wide.h"

#include <ctype.h>
#include <stddef.h>

WideText wide_text(Wide value) {
    WideText text = {{0}};
    char reversed[sizeof text.digits];
    size_t count = 0;
    size_t length = 0;
    if (value < 0)
        text.digits[length++] = '-';
    do {
        int digit = (int)(value % 10);
        reversed[count++] = (char)('0' + (digit < 0 ? -digit : digit));
        value /= 10;
    } while (value);
    while (count)
        text.digits[length++] = reversed[--count];
    return text;
}

static int digit_value(char c, int base) {
    if (isdigit((unsigned char)c))
        return c - '0';
    return base == 16 && isxdigit((unsigned char)c) ? tolower((unsigned char)c) - 'a' + 10 : -1;
}

bool wide_scan(const char **text, Wide *value) {
    const char *p = *text;
    bool negative = *p == '-';
    p += negative;
    int base = 10;
    if (p[0] == '0' && (p[1] == 'x' || p[1] == 'X') && digit_value(p[2], 16) >= 0) {
        base = 16;
        p += 2;
    }
    if (digit_value(*p, base) < 0)
        return false;
    Wide result = 0;
    for (; digit_value(*p, base) >= 0; p++)
        if (__builtin_mul_overflow(result, base, &result) ||
            __builtin_add_overflow(result, digit_value(*p, base), &result))
            return false;
    *value = negative ? -result : result;
    *text = p;
    return true;
}
