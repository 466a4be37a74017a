/* The floating-point ends of the datapath: rsqrt_classify, rsqrt_unpack, and rsqrt_pack
 * with rsqrt_align. */
#ifndef RSQRT_OPERAND_H
#define RSQRT_OPERAND_H

#include "rsqrt.h"
#include "wide.h"

/* x = m * 2^doubled * 4^n */
typedef struct {
    uint64_t m;        /* in [1, 2), with man_w fraction bits */
    uint64_t doubled;  /* 0 or 1 */
    uint64_t exponent; /* biased exponent of 2^-n / 2: the result's, when y is in [1/2, 1) */
} reduced_operand;

static inline uint64_t exponent_bias(const rsqrt_config *config) {
    return bit(config->exp_w - 1) - 1;
}

static inline uint64_t infinity_bits(const rsqrt_config *config) {
    return (bit(config->exp_w) - 1) << config->man_w;
}

static inline bool fits_format(const rsqrt_config *config, uint64_t operand) {
    return operand >> (config->exp_w + config->man_w) <= 1;
}

static inline bool is_positive_normal(const rsqrt_config *config, uint64_t operand) {
    return operand - bit(config->man_w) < infinity_bits(config) - bit(config->man_w);
}

/* True when the operand needs no arithmetic; its result is then set. */
static inline bool rsqrt_classify(const rsqrt_config *config, uint64_t operand,
                                  rsqrt_result *result) {
    const uint64_t infinity = infinity_bits(config);
    const uint64_t quiet = bit(config->man_w - 1);
    const uint64_t sign = operand & bit(config->exp_w + config->man_w);
    const uint64_t magnitude = operand ^ sign;
    if (magnitude > infinity) {
        *result = (rsqrt_result){infinity | quiet, magnitude & quiet ? 0 : RSQRT_NV};
    } else if (magnitude < (config->subnormals ? 1 : bit(config->man_w))) {
        *result = (rsqrt_result){sign | infinity, RSQRT_DZ};
    } else if (sign) {
        *result = (rsqrt_result){infinity | quiet, RSQRT_NV};
    } else if (magnitude == infinity) {
        *result = (rsqrt_result){0, 0};
    } else {
        return false;
    }
    return true;
}

/* shift is how far a subnormal was moved up to make it the normal number `operand`. */
static inline reduced_operand unpack_normal(const rsqrt_config *config, uint64_t operand,
                                            uint64_t shift) {
    /* The bias is odd, so the true exponent is odd when the field is even. */
    const uint64_t field = (operand >> config->man_w) - shift;
    return (reduced_operand){low_bits(operand, config->man_w) | bit(config->man_w), ~field & 1,
                             (3 * exponent_bias(config) - 1 - field) >> 1};
}

/* The operand is positive, finite and not zero. */
static inline reduced_operand rsqrt_unpack(const rsqrt_config *config, uint64_t operand) {
    uint64_t shift = 0;
    while (operand << shift < bit(config->man_w)) {
        shift++;
    }
    return unpack_normal(config, operand << shift, shift);
}

/* y is in [1/4, 2) with frac fraction bits, and has no more significant bits than the format.
 * From 1 up it counts as 1, which no true value exceeds. */
static inline uint64_t rsqrt_pack(const rsqrt_config *config, uint64_t exponent, uint64_t y,
                                  int frac) {
    const uint64_t aligned = y << (config->man_w + 2 - frac);
    const uint64_t one = aligned >> (config->man_w + 2);
    const uint64_t low = ((aligned >> (config->man_w + 1) | one) & 1) ^ 1;
    const uint64_t fraction = low_bits(aligned + (aligned & (0 - low)), config->man_w + 1) >> 1;
    return (exponent + one - low) << config->man_w | (fraction & (one - 1));
}

#endif
