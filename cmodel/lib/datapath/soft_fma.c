#include "soft_fma.h"

/* Terms are aligned with their leading one here: one bit below a carry, one more below the sign.
 * A binary64 product then ends in 20 zeros, so only far-shifted bits can be lost. */
enum { LEAD = 125 };

/* magnitude * 2^scale */
typedef struct {
    bool negative;
    wide magnitude;
    int scale;
} term;

static bool is_zero(wide value) {
    return (value.high | value.low) == 0;
}

static term decode(const fp_format *format, uint64_t bits) {
    const uint64_t field = low_bits(bits >> format->man_w, format->exp_w);
    const uint64_t significand = field ? low_bits(bits, format->man_w) | bit(format->man_w) : 0;
    return (term){bits >> (format->exp_w + format->man_w) != 0,
                  {0, significand},
                  (int)field - bias_of(format) - format->man_w};
}

static term move_lead_to(term t, int position) {
    for (int shift = 64; shift > 0; shift /= 2) {
        if (is_zero(wide_right(t.magnitude, position + 1 - shift))) {
            t.magnitude = wide_left(t.magnitude, shift);
            t.scale -= shift;
        }
    }
    return t;
}

/* Bits that are shifted out leave a one in the last place. */
static wide shift_sticky(wide value, int count) {
    if (count >= 128) {
        return (wide){0, !is_zero(value)};
    }
    wide kept = wide_right(value, count);
    kept.low |= count > 0 && !is_zero(wide_left(value, 128 - count));
    return kept;
}

static term add(term a, term b) {
    if (is_zero(a.magnitude) || is_zero(b.magnitude)) {
        return is_zero(a.magnitude) ? b : a;
    }
    const term big = a.scale >= b.scale ? a : b;
    const term small = a.scale >= b.scale ? b : a;
    const wide aligned = shift_sticky(small.magnitude, big.scale - small.scale);
    const wide sum =
        wide_add(big.magnitude, big.negative == small.negative ? aligned : wide_negate(aligned));
    const bool flipped = sum.high >> 63;
    return (term){big.negative != flipped, flipped ? wide_negate(sum) : sum, big.scale};
}

uint64_t rsqrt_soft_fma(const fp_format *format, uint64_t a, uint64_t b, uint64_t c) {
    const term left = decode(format, a);
    const term right = decode(format, b);
    const term product = {left.negative != right.negative,
                          wide_multiply(left.magnitude, right.magnitude), left.scale + right.scale};
    const term sum = move_lead_to(
        add(move_lead_to(product, LEAD), move_lead_to(decode(format, c), LEAD)), LEAD + 1);
    if (is_zero(sum.magnitude)) {
        return 0;
    }
    /* The significand, a round bit and a sticky bit. A carry out of rounding enters the field. */
    const uint64_t kept = shift_sticky(sum.magnitude, LEAD + 1 - format->man_w - 2).low;
    const uint64_t significand = (kept + 1 + (kept >> 2 & 1)) >> 2;
    const int field_less_one = sum.scale + LEAD + bias_of(format);
    if (field_less_one < 0) {
        return 0;
    }
    return (uint64_t)sum.negative << (format->exp_w + format->man_w) |
           (((uint64_t)field_less_one << format->man_w) + significand);
}
