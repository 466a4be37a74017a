/* The float handling around the core: a function for each rtl/rsqrt_fp_*.v, under its name. It is a
 * header so that the array calls can inline it. Not a public header. */
#ifndef RSQRT_FP_H
#define RSQRT_FP_H

#include "steps.h"

typedef struct {
    int exp_w, man_w;
    bool subnormals;
} fp_format;

static inline int bias_of(const fp_format *format) {
    return (1 << (format->exp_w - 1)) - 1;
}

static inline uint64_t sign_bit(const fp_format *format) {
    return bit(format->exp_w + format->man_w);
}

static inline uint64_t infinity_of(const fp_format *format) {
    return sign_bit(format) - bit(format->man_w);
}

static inline uint64_t nan_of(const fp_format *format) {
    return infinity_of(format) | bit(format->man_w - 1);
}

static inline uint64_t one_of(const fp_format *format) {
    return (uint64_t)bias_of(format) << format->man_w;
}

/* True when the operation needs no arithmetic; its result is then set. Each is a quotient n / m
 * here: 1/sqrt has an n of 1, and sqrt an m of 1. */
static inline bool rsqrt_float_classify(const fp_format *format, unsigned op, uint64_t a,
                                        uint64_t b, rsqrt_result *result) {
    const uint64_t n = op == RSQRT_OP_SQRT || op == RSQRT_OP_DIV ? a : one_of(format);
    const uint64_t m = op == RSQRT_OP_SQRT ? one_of(format) : op == RSQRT_OP_DIV ? b : a;
    const uint64_t sign = (n ^ m) & sign_bit(format);
    const uint64_t n_size = n & ~sign_bit(format);
    const uint64_t m_size = m & ~sign_bit(format);
    const uint64_t infinity = infinity_of(format);
    const uint64_t least = format->subnormals ? 1 : bit(format->man_w);
    const bool has_zero = n_size < least || m_size < least;

    if (n_size > infinity || m_size > infinity) {
        const bool signals = (n_size > infinity && n_size < nan_of(format)) ||
                             (m_size > infinity && m_size < nan_of(format));
        *result = (rsqrt_result){nan_of(format), signals ? RSQRT_NV : 0};
    } else if ((!is_quotient(op) && sign && !has_zero) || (n_size < least && m_size < least) ||
               (n_size == infinity && m_size == infinity)) {
        *result = (rsqrt_result){nan_of(format), RSQRT_NV};
    } else if (n_size == infinity || m_size < least) {
        *result = (rsqrt_result){sign | infinity, n_size == infinity ? 0 : RSQRT_DZ};
    } else if (has_zero || m_size == infinity) {
        *result = (rsqrt_result){sign, 0};
    } else {
        return false;
    }
    return true;
}

/* The significand of a finite float that is not zero, and its exponent field, which is below 1 for
 * a subnormal. */
static inline uint64_t rsqrt_float_normalize(const fp_format *format, uint64_t x, int *field) {
    uint64_t significand = low_bits(x, format->man_w);
    *field = (int)low_bits(x >> format->man_w, format->exp_w);
    if (*field > 0) {
        return significand | bit(format->man_w);
    }
    for (*field = 1; significand < bit(format->man_w); --*field) {
        significand *= 2;
    }
    return significand;
}

typedef struct {
    core_operands core;
    bool negative;
    int exponent; /* biased: the result's, for a significand in [1, 2) */
} unpacked;

/* The operation is not special. */
static inline unpacked rsqrt_float_unpack(const fp_format *format, unsigned op, uint64_t a,
                                          uint64_t b) {
    const uint64_t n = op == RSQRT_OP_RECIP ? one_of(format) : a;
    const uint64_t m = op == RSQRT_OP_DIV ? b : a;
    int n_field = 0;
    int m_field = 0;
    unpacked x = {.core = {.op = op}, .negative = (n ^ m) & sign_bit(format)};
    x.core.n = rsqrt_float_normalize(format, n, &n_field);
    x.core.m = rsqrt_float_normalize(format, m, &m_field);
    if (is_quotient(op)) {
        x.core.doubled = x.core.n < x.core.m;
        x.exponent = bias_of(format) + n_field - m_field - x.core.doubled;
    } else {
        /* The bias is odd, so the true exponent is odd when the field is even. */
        const int sum =
            op == RSQRT_OP_RSQRT ? 3 * bias_of(format) - 1 - m_field : bias_of(format) + n_field;
        x.core.doubled = m_field % 2 == 0;
        x.exponent = (sum - (sum % 2 != 0)) / 2;
    }
    return x;
}

/* The significand has its hidden bit. One that has reached 2 carries into the exponent, and a
 * subnormal one borrows from it. */
static inline uint64_t rsqrt_float_pack(const fp_format *format, bool negative, int field,
                                        uint64_t significand) {
    return (negative ? sign_bit(format) : 0) + ((uint64_t)(field - 1) << format->man_w) +
           significand;
}

/* Below level 4. y is in [1/4, 2) with `frac` fraction bits, and `exponent` is the result's for a y
 * in [1/2, 1). From 1 up it counts as 1, which no true value exceeds. */
static inline uint64_t rsqrt_float_align(const fp_format *format, int exponent, uint64_t y,
                                         int frac) {
    const int wanted = format->man_w + 2;
    const uint64_t aligned = frac <= wanted ? y << (wanted - frac) : y >> (frac - wanted);
    if (aligned >= bit(wanted)) {
        return rsqrt_float_pack(format, false, exponent + 1, bit(format->man_w));
    }
    return aligned >= bit(wanted - 1) ? rsqrt_float_pack(format, false, exponent, aligned >> 1)
                                      : rsqrt_float_pack(format, false, exponent - 1, aligned);
}

/* Level 4. `floor` is the exact significand in [1, 2], cut to `grid` fraction bits. */
static inline rsqrt_result rsqrt_float_round(const fp_format *format, const unpacked *x,
                                             unsigned mode, uint64_t floor, int grid, bool exact) {
    const uint64_t sign = x->negative ? sign_bit(format) : 0;
    const bool is_directed = mode == RSQRT_RTZ || mode == RSQRT_RDN || mode == RSQRT_RUP;
    const bool goes_away = mode == RSQRT_RMM || mode == (x->negative ? RSQRT_RDN : RSQRT_RUP);

    /* Rounding carries no quotient and no root across either end of the range. */
    const bool is_tiny = x->exponent < 1;
    if (x->exponent > 2 * bias_of(format)) {
        const bool saturates = is_directed && !goes_away;
        return (rsqrt_result){sign | (infinity_of(format) - saturates), RSQRT_OF | RSQRT_NX};
    }
    if (is_tiny && !format->subnormals) {
        return (rsqrt_result){sign, RSQRT_UF | RSQRT_NX};
    }

    const int shift = min(grid - 1 - format->man_w + (is_tiny ? 1 - x->exponent : 0), grid + 1);
    const uint64_t kept = floor >> shift >> 1;
    const bool half = floor >> shift & 1;
    const bool sticky = !exact || low_bits(floor, shift);
    const bool is_inexact = half || sticky;
    const bool rounds_up =
        is_directed ? goes_away && is_inexact : half && (sticky || kept & 1 || goes_away);
    return (rsqrt_result){
        rsqrt_float_pack(format, x->negative, max(x->exponent, 1), kept + rounds_up),
        (uint8_t)(is_inexact ? RSQRT_NX | (is_tiny ? RSQRT_UF : 0) : 0)};
}

#endif
