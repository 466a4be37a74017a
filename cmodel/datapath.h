/* The fixed-point arithmetic, one function for each RTL module. It has no branch on data, so that
 * loops over it vectorise. `is_wide` is true where a product can exceed 64 bits: binary64 at levels
 * 3 and 4. It gives the same bits everywhere, more slowly. */
#ifndef RSQRT_DATAPATH_H
#define RSQRT_DATAPATH_H

#include "operand.h"
#include "plan.h"

static inline bool needs_wide(const rsqrt_config *config) {
    return config->man_w > 23 && config->level > 2;
}

/* Bits from lsb up of a * b + c * 2^c_shift. b and c are signed. */
static inline uint64_t rsqrt_fma(bool is_wide, uint64_t a, uint64_t b, uint64_t c, int c_shift,
                                 int lsb) {
    if (!is_wide) {
        return (a * b + (c << c_shift)) >> lsb;
    }
    const wide product = wide_multiply((wide){0, a}, wide_signed(b));
    return wide_right(wide_add(product, wide_left(wide_signed(c), c_shift)), lsb).low;
}

static inline uint64_t rsqrt_seed(uint64_t magic, uint64_t operand) {
    return magic - (operand >> 1);
}

/* The seed of x in [1, 4), made from the top bits of the constant and of x. Returns it with one
 * fraction bit more than the plan's, which holds it exactly. */
static inline uint64_t exact_seed(const rsqrt_plan *plan, uint64_t m, uint64_t doubled) {
    const int frac = plan->seed_w - 1;
    const int dropped = plan->config.man_w - frac;
    const uint64_t bias = exponent_bias(&plan->config);
    const uint64_t x = ((bias - 1 + doubled) << frac) + (m >> dropped);
    const uint64_t seed = rsqrt_seed(plan->magic >> dropped, x);
    /* The seed spans two binades, and the exponent's last bit tells which it is in. */
    const uint64_t upper = (seed >> frac ^ (uint64_t)(plan->seed_w - plan->seed_frac) ^ 1) & 1;
    const uint64_t significand = low_bits(seed, frac) | bit(frac);
    return significand + (significand & (0 - upper));
}

/* Levels 3 and 4 raise a seed below 1/2 to 1/2, which is nearer the true value. */
static inline uint64_t rsqrt_start(const rsqrt_plan *plan, uint64_t m, uint64_t doubled) {
    const uint64_t y = exact_seed(plan, m, doubled) >> 1;
    const int64_t least = plan->config.level > 2 ? (int64_t)bit(plan->seed_w - 1) : 0;
    return (uint64_t)((int64_t)y < least ? least : (int64_t)y);
}

/* residual + 3/4 * residual^2 - tilt. u + 1/2 stands for the magnitude of the top bits, and its
 * square is taken as u * (u + 1). */
static inline uint64_t rsqrt_curve(const rsqrt_step_plan *s, uint64_t residual) {
    const uint64_t u = (residual ^ (0 - (residual >> 63))) >> curve_lsb(s);
    const int shift = s->residual_frac + 2 - 2 * curve_lsb(s);
    return sign_extend(residual + (3 * u * (u + 1) >> shift) - (uint64_t)s->tilt, s->residual_w);
}

typedef struct {
    uint64_t product, residual, correction, y_next;
} newton_signals;

/* m has the step's m_frac fraction bits. */
static inline newton_signals rsqrt_newton(const rsqrt_step_plan *s, bool is_wide, uint64_t m,
                                          uint64_t doubled, uint64_t y) {
    const uint64_t first = s->square_first ? y : m;
    const uint64_t second = s->square_first ? m : y;
    const int first_frac = s->square_first ? s->y_frac : s->m_frac;
    newton_signals n;
    n.product = low_bits(
        rsqrt_fma(is_wide, first, y, 0, 0, first_frac + s->y_frac - s->product_frac), s->product_w);

    /* x * y * y - target is 2^doubled * (m * y * y - target / 2^doubled). Complementing it
     * negates it, less one unit. */
    const uint64_t target = bit(s->offset_frac) + (uint64_t)(int64_t)s->offset;
    const uint64_t excess =
        rsqrt_fma(is_wide, n.product, second, (target & (0 - doubled)) - 2 * target,
                  exact_frac(s) - s->offset_frac - 1, exact_frac(s) - s->residual_frac - 1);
    n.residual = sign_extend(~(excess + (excess & (0 - doubled))) >> 1, s->residual_w);
    n.correction = s->curve_w ? rsqrt_curve(s, n.residual) : n.residual;

    /* The addend is y and half a unit of y_next, both at the finer of their scales. */
    const int sum_frac = s->y_frac + s->residual_frac + s->gain;
    const int addend_frac = s->y_frac > s->next_frac ? s->y_frac : s->next_frac + 1;
    const uint64_t addend = (y << (addend_frac - s->y_frac)) +
                            ((uint64_t)s->rounds << (addend_frac - s->next_frac - 1));
    n.y_next = low_bits(rsqrt_fma(is_wide, y, n.correction, addend, sum_frac - addend_frac,
                                  sum_frac - s->next_frac),
                        s->next_w);
    return n;
}

/* 1 when y, on the half-ulp grid, is below 1/sqrt(x). x * y * y - 1 is smaller than 2^-man_w, so
 * the product's bit of that weight is its sign. */
static inline uint64_t is_below(int man_w, bool is_wide, uint64_t m, uint64_t doubled, uint64_t y) {
    const int sign_position = 2 * (man_w + 2);
    const uint64_t x = m + (m & (0 - doubled));
    if (!is_wide) {
        return x * (y * y) >> sign_position & 1;
    }
    const wide square = wide_multiply((wide){0, y}, (wide){0, y});
    return wide_right(wide_multiply((wide){0, x}, square), sign_position).low & 1;
}

/* y - 1 + below is the true value cut to half ulps. It is never on the grid, so there are no ties,
 * except that y = 1 is exact. Returns whole ulps. */
static inline uint64_t rsqrt_round(int man_w, unsigned mode, uint64_t y, uint64_t below) {
    const uint64_t increment = mode == RSQRT_RUP ? 2 : mode != RSQRT_RTZ && mode != RSQRT_RDN;
    const uint64_t exact = y >> (man_w + 2);
    return (y + ((below + increment - 1) & (exact - 1))) >> 1;
}

/* Fraction bits of y after the Newton steps. */
static inline int refined_frac(const rsqrt_plan *plan) {
    return plan->steps ? plan->step[plan->steps - 1].next_frac : plan->seed_frac + 1;
}

/* At levels 3 and 4, y is 1 only for a power of four: the next operand up is a whole ulp away. */
static inline uint8_t finite_flags(const rsqrt_plan *plan, uint64_t y) {
    return (uint8_t)(RSQRT_NX & ~((uint64_t)(plan->config.level > 2) & y >> refined_frac(plan)));
}

#endif
