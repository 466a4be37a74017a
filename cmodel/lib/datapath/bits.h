/* Bit fields of a 64-bit word. Not a public header. */
#ifndef RSQRT_BITS_H
#define RSQRT_BITS_H

#include <stdint.h>

/* position is 0 to 63, and so is width. */
static inline uint64_t bit(int position) {
    return UINT64_C(1) << (position & 63);
}

static inline uint64_t low_bits(uint64_t value, int width) {
    return value & (bit(width) - 1);
}

/* The low `width` bits as a two's complement number. */
static inline int64_t to_signed(uint64_t value, int width) {
    return (int64_t)(low_bits(value, width) ^ bit(width - 1)) - (int64_t)bit(width - 1);
}

#endif
