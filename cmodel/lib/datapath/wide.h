/* Arithmetic modulo 2^128 in portable C. Two's complement makes it signed too. */
#ifndef RSQRT_WIDE_H
#define RSQRT_WIDE_H

#include "bits.h"

typedef struct {
    uint64_t high;
    uint64_t low;
} wide;

static inline wide wide_of(uint64_t value) {
    return (wide){0, value};
}

static inline wide wide_signed(int64_t value) {
    return (wide){value < 0 ? UINT64_MAX : 0, (uint64_t)value};
}

/* width is 0 to 127. */
static inline wide wide_low_bits(wide a, int width) {
    return width < 64 ? (wide){0, low_bits(a.low, width)}
                      : (wide){low_bits(a.high, width - 64), a.low};
}

static inline wide wide_add(wide a, wide b) {
    const uint64_t low = a.low + b.low;
    return (wide){a.high + b.high + (low < a.low), low};
}

static inline wide wide_negate(wide a) {
    return wide_add((wide){~a.high, ~a.low}, (wide){0, 1});
}

/* count is 0 to 127 in both shifts. The two-part shift avoids a shift by 64. */
static inline wide wide_left(wide a, int count) {
    if (count >= 64) {
        return (wide){a.low << (count & 63), 0};
    }
    return (wide){a.high << (count & 63) | a.low >> 1 >> (~count & 63), a.low << (count & 63)};
}

static inline wide wide_right(wide a, int count) {
    if (count >= 64) {
        return (wide){0, a.high >> (count & 63)};
    }
    return (wide){a.high >> (count & 63), a.low >> (count & 63) | a.high << 1 << (~count & 63)};
}

static inline wide wide_multiply(wide a, wide b) {
    const uint64_t a0 = low_bits(a.low, 32);
    const uint64_t a1 = a.low >> 32;
    const uint64_t b0 = low_bits(b.low, 32);
    const uint64_t b1 = b.low >> 32;
    const uint64_t middle = a1 * b0 + (a0 * b0 >> 32);
    const uint64_t carry = (a0 * b1 + low_bits(middle, 32)) >> 32;
    return (wide){a1 * b1 + (middle >> 32) + carry + a.high * b.low + a.low * b.high,
                  a.low * b.low};
}

#endif
