/* From the seed to the last y: a function for each of those modules in rtl, under its name,
 * with its signals under theirs. Not a public header. */
#ifndef RSQRT_STEPS_H
#define RSQRT_STEPS_H

#include "plan.h"

/* n and m are in [1, 2), with man_w fraction bits. */
typedef struct {
    unsigned op;
    uint64_t n, m;
    bool doubled;
} core_operands;

typedef struct {
    uint64_t product;
    int64_t residual, correction;
    uint64_t y_next;
} step_signals;

static inline bool is_quotient(unsigned op) {
    return QUOTIENTS >> op & 1;
}

static inline uint64_t rsqrt_seed(uint64_t magic, uint64_t x) {
    return magic - (x >> 1);
}

/* Bits lsb to lsb + width - 1 of a * b + c. */
static inline wide rsqrt_multiply_add(wide a, int64_t b, wide c, int lsb, int width) {
    const wide sum = wide_add(wide_multiply(a, wide_signed(b)), c);
    return wide_low_bits(wide_right(sum, lsb), width);
}

/* The top `frac` of m's man_w fraction bits, under its hidden bit. */
static inline uint64_t top_of(uint64_t m, int man_w, int frac) {
    return frac <= man_w ? m >> (man_w - frac) : m << (frac - man_w);
}

/* The subtraction works on a small float: the top of m under a 3-bit exponent of bias 3. Returns y
 * with one fraction bit more than the plan's, which holds it exactly. */
static inline uint64_t rsqrt_newton_seed(const seed_plan *plan, int man_w, const core_operands *x) {
    const int frac = plan->y_w - 1;
    const uint64_t fraction = low_bits(top_of(x->m, man_w, frac), frac);
    const uint64_t field = x->doubled ? 4 : 3;
    const uint64_t seed =
        is_quotient(x->op) ? (RECIP_MAGIC >> (52 - frac)) - fraction
                           : rsqrt_seed(magic_of(3, frac, plan->magic), field << frac | fraction);

    /* The seed spans two binades, and the exponent's last bit tells which it is in. */
    const bool upper = (seed >> frac & 1) == (plan->y_w != plan->y_frac);
    const uint64_t significand = bit(frac) | low_bits(seed, frac);
    if (upper) {
        return 2 * significand;
    }
    return plan->raises ? bit(plan->y_w) : significand;
}

static inline int64_t rsqrt_small_polynomial(int64_t u, int64_t scale, int64_t slope,
                                             int64_t offset) {
    return scale * u * u + slope * u + offset;
}

/* 1 + offset - 2^doubled * a * b, one unit low at most. */
static inline int64_t rsqrt_newton_residual(const step_plan *s, uint64_t a, uint64_t b,
                                            bool doubled) {
    const int64_t target = (int64_t)bit(s->offset_frac) + s->offset;
    const wide c = wide_left(wide_signed(-target), s->exact_frac - s->offset_frac - doubled);
    const int lsb = s->exact_frac - s->residual_frac - doubled;
    const uint64_t excess = rsqrt_multiply_add(wide_of(a), (int64_t)b, c, lsb, s->residual_w).low;
    return to_signed(~excess, s->residual_w);
}

/* residual + 3/4 * residual^2 - tilt, or with 1/2 for a quotient. u + 1/2 stands for the magnitude
 * of the top bits, and its square is taken as u * (u + 1). */
static inline int64_t rsqrt_core_curve(const step_plan *s, int64_t residual, bool quotient) {
    const int lsb = s->residual_w - 1 - s->curve_w;
    const int shift = s->residual_frac + 2 - 2 * lsb;
    const int64_t u = (residual < 0 ? -residual - 1 : residual) >> lsb;
    const int64_t scale = quotient ? 2 : 3;
    const int64_t term = (rsqrt_small_polynomial(u, scale, scale, 0) >> shift) - s->tilt;
    return to_signed((uint64_t)(residual + term), s->residual_w);
}

/* y + y * correction / 2^gain, with one rounding. */
static inline uint64_t rsqrt_newton_update(const step_plan *s, uint64_t y, int64_t correction) {
    const int correction_frac = s->residual_frac + s->gain;
    const int lsb = s->y_frac + correction_frac - s->next_frac;
    const wide half = wide_left(wide_of((uint64_t)s->rounds), lsb - 1);
    const wide addend = wide_add(wide_left(wide_of(y), correction_frac), half);
    return rsqrt_multiply_add(wide_of(y), correction, addend, lsb, s->next_frac + s->rounds).low;
}

static inline step_signals rsqrt_core_series(const step_plan *s, uint64_t m, bool doubled,
                                             bool quotient, uint64_t y) {
    step_signals step;
    step.product = low_bits(quotient ? y << s->y_frac : y * y, s->product_w);
    step.residual = rsqrt_newton_residual(s, m, step.product, doubled || quotient);
    step.correction = s->curve_w ? rsqrt_core_curve(s, step.residual, quotient) : step.residual;
    step.y_next = rsqrt_newton_update(s, y, step.correction);
    return step;
}

#endif
