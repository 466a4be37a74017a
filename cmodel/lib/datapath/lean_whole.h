/* Level 3 with whole products: a function for each module that rtl/lean/rsqrt_lean_whole.v is made
 * of, under its name. The RTL gives the reason for each number. Not a public header. */
#ifndef RSQRT_LEAN_WHOLE_H
#define RSQRT_LEAN_WHOLE_H

#include "core.h"
#include "lean_plan.h"

/* The top `kept` bits of a signed value of `width` bits. */
static inline int64_t top_bits(int64_t value, int width, int kept) {
    return to_signed((uint64_t)value >> (width - kept), kept);
}

/* The top `kept` bits of its magnitude, for which the complement stands. */
static inline int64_t top_of_magnitude(int64_t value, int width, int kept) {
    return (value < 0 ? ~value : value) >> (width - 1 - kept);
}

/* 3/2 * y - m * product, where the product is 2^doubled * y^3 / 2. */
static inline step_signals whole_newton(const step_plan *s, uint64_t m, bool doubled, uint64_t y) {
    const uint64_t product = ((y * y * y << doubled) + 1024) / 2048;
    const uint64_t three_halves = 3 * y * 8 + 3 * bit(9 - s->next_frac);
    const uint64_t sum = (three_halves << s->m_frac) - m * product;
    return (step_signals){.product = product,
                          .y_next = sum >> (WHOLE_CUBE_FRAC + s->m_frac - s->next_frac)};
}

/* m * product - 1 - lift */
static inline int64_t rsqrt_lean_whole_excess(const step_plan *s, uint64_t m, uint64_t product) {
    enum { TOP_W = 12 };
    const int end_w = max(s->m_frac - TILED_M_FRAC, 0);
    const int exact_frac = s->m_frac - end_w + s->product_frac;
    const uint64_t end = low_bits(m, end_w) * (product >> (s->product_frac - TOP_W));
    const wide addend = end_w ? wide_of(end << (s->product_frac - TOP_W - end_w))
                              : wide_left(wide_signed(-s->lift), exact_frac - s->residual_frac);
    const wide excess = rsqrt_multiply_add(wide_of(m >> end_w), (int64_t)product, addend,
                                           exact_frac - s->residual_frac, s->residual_w);
    return to_signed(excess.low, s->residual_w);
}

/* excess - 3/4 * excess^2, with the aim, and the lift given back. */
static inline int64_t rsqrt_lean_whole_small_curve(const step_plan *s, int64_t excess) {
    const int shift = s->residual_frac + 2 - 2 * (s->residual_w - 1 - s->curve_w);
    const int64_t u = top_of_magnitude(excess, s->residual_w, s->curve_w);
    return to_signed((uint64_t)(excess + s->lift + s->aim - (3 * u * (u + 1) >> shift)),
                     s->residual_w);
}

/* excess + minus_thrice * slope / 4 */
static inline int64_t rsqrt_lean_whole_curve(const step_plan *s, int64_t excess) {
    const int w = s->residual_w;
    const int range = s->residual_range;
    const int slope_w = s->curve == CURVE_WITH_CUBE ? 25 : 16;
    const int64_t top = top_bits(excess, w, s->curve_w);
    const int64_t minus_thrice = -3 * top - 2;
    int64_t slope = top_bits(excess, w, 16) - (5 << 15 >> (range + 4));
    if (s->curve == CURVE_WITH_CUBE) {
        const int64_t u = top_of_magnitude(excess, w, 7);
        const int64_t bend = -341 - (1707 * u * (u + 1) >> 16);
        slope = top * 512 + (int64_t)low_bits((uint64_t)excess >> (w - 26), 10) + bend;
    }
    const int shift = 2 * range + slope_w + s->curve_w - s->residual_frac;
    const uint64_t term = (uint64_t)(minus_thrice * to_signed((uint64_t)slope, slope_w)) >> shift;
    return to_signed((uint64_t)excess + term, w);
}

/* y - y * minus_correction / 2, with the bias. */
static inline uint64_t rsqrt_lean_whole_update(const step_plan *s, uint64_t y,
                                               int64_t minus_correction) {
    const int lsb = s->y_frac + s->residual_frac + 1 - s->next_frac;
    const uint64_t change = ((uint64_t)s->bias << (lsb - 4)) - y * (uint64_t)minus_correction;
    return (y << (s->next_frac - s->y_frac)) + (uint64_t)top_bits((int64_t)change, 64, 64 - lsb);
}

static inline step_signals rsqrt_lean_whole_series(const step_plan *s, uint64_t m, bool doubled,
                                                   uint64_t y) {
    const uint64_t product = y * y << doubled;
    const int64_t excess = rsqrt_lean_whole_excess(s, m, product);
    const int64_t minus_correction = s->curve == NO_CURVE ? excess
                                     : s->curve == CURVE_BY_LOGIC
                                         ? rsqrt_lean_whole_small_curve(s, excess)
                                         : rsqrt_lean_whole_curve(s, excess);
    return (step_signals){product, -excess, -minus_correction,
                          rsqrt_lean_whole_update(s, y, minus_correction)};
}

/* Step k, if there is one. */
static inline uint64_t take_whole_step(const core_plan *plan, int k, const core_operands *x,
                                       uint64_t y, core_signals *signals) {
    if (k >= plan->steps) {
        return y;
    }
    const step_plan *s = &plan->step[k];
    const uint64_t m = top_of(x->m, plan->man_w, s->m_frac);
    signals->step[k] = is_newton_step(s) ? whole_newton(s, m, x->doubled, y)
                                         : rsqrt_lean_whole_series(s, m, x->doubled, y);
    return signals->step[k].y_next;
}

static inline core_signals rsqrt_lean_whole(const core_plan *plan, const core_operands *x) {
    core_signals signals = {.seed = rsqrt_newton_seed(&plan->seed, plan->man_w, x) >> 1};
    /* Written out, so that each step of a constant plan is compiled with its own shifts. */
    uint64_t y = take_whole_step(plan, 0, x, signals.seed, &signals);
    y = take_whole_step(plan, 1, x, y, &signals);
    signals.significand = take_whole_step(plan, 2, x, y, &signals);
    signals.exact = signals.significand >> plan->significand_frac;
    return signals;
}

#endif
