#include "rsqrt_listing.h"

#include <string.h>

static uint32_t to_bits(float value) {
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static float from_bits(uint32_t bits) {
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* A trip through an integer, mixed with a zero that the compiler cannot see, pins a value to
 * binary32. No flag can then fuse or reorder the operations, as some do in spite of pragmas, and
 * the loop still vectorises. */
static float pinned(float value, uint32_t zero) {
    return from_bits(to_bits(value) ^ zero);
}

static inline float inv_sqrt(float x, uint32_t magic, int steps, uint32_t zero) {
    const float half = pinned(0.5F * x, zero);
    /* The listing shifts a signed int, which keeps the sign bit. */
    float y = from_bits(magic - (to_bits(x) >> 1 | (to_bits(x) & UINT32_C(0x80000000))));
    for (int step = 0; step < steps; step++) {
        const float square = pinned(pinned(half * y, zero) * y, zero);
        y = pinned(y * pinned(1.5F - square, zero), zero);
    }
    return y;
}

static inline void run(const float *x, size_t count, uint32_t magic, int steps, float *y) {
    const volatile uint32_t hidden_zero = 0;
    const uint32_t zero = hidden_zero;
    for (size_t i = 0; i < count; i++) {
        y[i] = inv_sqrt(x[i], magic, steps, zero);
    }
}

bool rsqrt_listing_array(const float *x, size_t count, uint32_t magic, int steps, float *y) {
    /* A constant step count lets each loop unroll. */
    switch (steps) {
    case 0:
        run(x, count, magic, 0, y);
        return true;
    case 1:
        run(x, count, magic, 1, y);
        return true;
    case 2:
        run(x, count, magic, 2, y);
        return true;
    default:
        return false;
    }
}

bool rsqrt_listing(float x, uint32_t magic, int steps, float *y) {
    return rsqrt_listing_array(&x, 1, magic, steps, y);
}
