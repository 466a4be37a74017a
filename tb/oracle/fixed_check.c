#include "fixed_check.h"

#include "operands.h"
#include "options.h"

#include <math.h>
#include <stdlib.h>

__extension__ typedef unsigned __int128 wide;

enum { SHIFT_LSB = 48 }; /* above the widest out_data */

static uint64_t ones(int bits) {
    return UINT64_MAX >> (64 - bits);
}

/* The sign of value - truth, for a true result in units of 2^-shift. It compares value^2 * x, or
 * value * x, with a power of two. That product has up to 161 bits. */
static int against_truth(const rsqrt_fixed_config *shape, uint64_t x, uint64_t value, int shift) {
    const int power = shape->in_frac + (shape->recip ? shift : 2 * shift);
    const wide factor = (wide)value * (shape->recip ? 1 : value);
    const wide low = (wide)(uint64_t)factor * x;
    const wide high = (factor >> 64) * x + (low >> 64);
    if (power < 0 || power > 190) {
        return power < 0 && value > 0 ? 1 : -1;
    }
    const wide power_high = power >= 64 ? (wide)1 << (power - 64) : 0;
    const uint64_t power_low = power >= 64 ? 0 : UINT64_C(1) << power;
    if (high != power_high) {
        return high > power_high ? 1 : -1;
    }
    return ((uint64_t)low > power_low) - ((uint64_t)low < power_low);
}

bool fixed_is_right(const rsqrt_fixed_config *shape, uint64_t x, rsqrt_fixed_result result) {
    const uint64_t most = ones(shape->out_w);
    if (x == 0 || result.overflow) {
        const bool may_overflow =
            x == 0 || (!shape->normalize && against_truth(shape, x, most, shape->out_frac) < 0);
        return may_overflow && result.overflow && result.data == most;
    }
    const bool has_its_form = shape->normalize
                                  ? result.data >> (shape->out_w - 1) == 1
                                  : result.data <= most && result.shift == shape->out_frac;
    return has_its_form && against_truth(shape, x, result.data + 1, result.shift) > 0 &&
           (result.data == 0 || against_truth(shape, x, result.data - 1, result.shift) < 0);
}

static bool has_one_bit_at_most(uint64_t x) {
    return (x & (x - 1)) == 0;
}

bool is_fixed_corner(uint64_t x) {
    return has_one_bit_at_most(x - 1) || has_one_bit_at_most(x) || has_one_bit_at_most(x + 1);
}

uint64_t fixed_corner(const rsqrt_fixed_config *shape, uint64_t choice) {
    const uint64_t place = choice / 3 % (uint64_t)(shape->in_w + 1);
    const uint64_t power = place == 0 ? 0 : UINT64_C(1) << (place - 1);
    return (power + choice % 3 - 1) & ones(shape->in_w);
}

uint64_t fixed_operand(const rsqrt_fixed_config *shape, uint64_t *state) {
    const uint64_t choice = next_random(state);
    const int length = shape->in_w - (int)(choice / 256 % (uint64_t)shape->in_w);
    const uint64_t x = (next_random(state) | UINT64_C(1) << 63) >> (64 - length);
    if (choice % 2) {
        return x;
    }
    /* Round x's result to a whole number, and go back from that. */
    const long double real = ldexpl((long double)x, -shape->in_frac);
    const long double truth = 1 / (shape->recip ? real : sqrtl(real));
    const int shift = shape->normalize ? shape->out_w - 1 - ilogbl(truth) : shape->out_frac;
    const long double most = (long double)ones(shape->out_w);
    const long double whole = choice / 2 % 32 ? ceill(ldexpl(truth, shift)) : most;
    const long double y = ldexpl(whole, -shift);
    const long double back = ldexpl(1 / (shape->recip ? y : y * y), shape->in_frac);
    const bool fits = back < (long double)ones(shape->in_w);
    return fits ? (uint64_t)back + choice / 64 % 2 : x;
}

rsqrt_fixed_config fixed_shape_of(const char *text) {
    enum { FIELDS = 7 };
    int values[FIELDS];
    for (int i = 0; i < FIELDS; i++) {
        char *end = NULL;
        values[i] = (int)strtol(text, &end, 10);
        if (end == text || *end != (i == FIELDS - 1 ? '\0' : ',')) {
            refuse("a shape is IN_W,IN_FRAC,OUT_W,OUT_FRAC,RECIP,NORMALIZE,FOLDED");
        }
        text = end + 1;
    }
    const rsqrt_fixed_config shape = {values[0],      values[1],      values[2],     values[3],
                                      values[4] != 0, values[5] != 0, values[6] != 0};
    require(rsqrt_fixed_check_config(&shape));
    return shape;
}

uint64_t fixed_packed(const rsqrt_fixed_config *shape, rsqrt_fixed_result result) {
    const uint64_t shift = (uint8_t)(result.shift - shape->out_frac);
    return result.data | (result.overflow ? 0 : shift << SHIFT_LSB);
}

rsqrt_fixed_result fixed_unpacked(const rsqrt_fixed_config *shape, uint64_t word, bool overflow) {
    const int shift = (int)(((word >> SHIFT_LSB) + (uint64_t)shape->out_frac + 128) % 256) - 128;
    return (rsqrt_fixed_result){word & ones(SHIFT_LSB), overflow ? 0 : shift, overflow};
}
