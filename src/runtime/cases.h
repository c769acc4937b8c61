/* Shorthand and arithmetic for generated cases. */
#ifndef VKEDGE_CASES_H
#define VKEDGE_CASES_H

#include "vkedge.h"

#define VE_MAYBE_UNUSED __attribute__((unused))
#define VE_HAS_VERSION(major, minor) (ve_api_version() >= VK_MAKE_VERSION(major, minor, 0))
/* A handle that is not null and names no object. */
#define VE_BAD_HANDLE(type) ((type)(uintptr_t)0xbadc0de0)

/* The start and the end of a function that makes an object only once. */
#define VE_ONCE(type, handle, digest)                                                              \
    const char *const key = digest;                                                                \
    type handle = VK_NULL_HANDLE;                                                                  \
    if (ve_recall(key, &(handle), sizeof(type)))                                                   \
    return handle
#define VE_KEEP(handle, lifetime) (ve_remember(key, &(handle), sizeof(handle), lifetime), handle)

/* The start of a VeCase, in a file that has defined VE_COMMAND as a string. */
#define VE_VALID_CASE(what) .name = VE_COMMAND ".valid." #what, .run = valid_##what
#define VE_INVALID_CASE(what)                                                                      \
    .name = VE_COMMAND ".invalid." #what, .run = invalid_##what, .expect = VE_INVALID

/* Declares `name` as the first of the candidates for which `condition` holds on this device, and
 * skips the case when there is none. */
#define VE_PICK(type, name, condition, cause, ...)                                                 \
    static const type name##_candidates[] = {__VA_ARGS__};                                         \
    type name = name##_candidates[0];                                                              \
    for (size_t next = 1; !(condition); (name) = name##_candidates[next++])                        \
    VE_REQUIRE(next < sizeof name##_candidates / sizeof(type), cause)

/* Zeroed room for the results of a call. */
static inline void *ve_room(VeInt count, size_t size) {
    return ve_array((count > 0 ? count : 1) * (VeInt)size, 1, "", 1);
}

/* The arithmetic of formulas. x % 0 is x, as it is for the solver. */

static inline VeInt ve_remainder(VeInt a, VeInt b) {
    VeInt rest = b ? a % b : a;
    return b && rest < 0 ? rest + (b < 0 ? -b : b) : rest;
}

static inline VeInt ve_divide_floor(VeInt a, VeInt b) {
    VE_REQUIRE(b != 0, "a divisor other than 0");
    return a / b - (a % b != 0 && (a < 0) != (b < 0));
}

static inline VeInt ve_divide_ceil(VeInt a, VeInt b) {
    return -ve_divide_floor(-a, b);
}

static inline VeInt ve_min_of(VeInt a, VeInt b) {
    return a < b ? a : b;
}

static inline VeInt ve_max_of(VeInt a, VeInt b) {
    return a > b ? a : b;
}

static inline VeInt ve_abs_of(VeInt a) {
    return a < 0 ? -a : a;
}

static inline double ve_min_of_real(double a, double b) {
    return a < b ? a : b;
}

static inline double ve_max_of_real(double a, double b) {
    return a > b ? a : b;
}

static inline double ve_abs_of_real(double a) {
    return a < 0 ? -a : a;
}

static inline VeInt ve_floor_of(double a) {
    VeInt whole = (VeInt)a;
    return whole - ((double)whole > a);
}

static inline VeInt ve_ceil_of(double a) {
    return -ve_floor_of(-a);
}

static inline VeInt ve_log2_of(VeInt a) {
    VeInt exponent = 0;
    for (; a > 1; a /= 2)
        exponent++;
    return exponent;
}

static inline VeInt ve_pow2_of(VeInt exponent) {
    VE_REQUIRE(exponent >= 0 && exponent < (VeInt)sizeof(VeInt) * 8 - 2, "a smaller power of two");
    return (VeInt)1 << exponent;
}

static inline VeInt ve_popcount_of(VeInt a) {
    return __builtin_popcountll((unsigned long long)a);
}

#endif
