/* Level 3 with cut products: a function for each module that rtl/lean/rsqrt_lean_cut.v is made of,
 * under its name. The RTL gives the reason for each number. Not a public header. */
#ifndef RSQRT_LEAN_CUT_H
#define RSQRT_LEAN_CUT_H

#include "core.h"
#include "lean_plan.h"

/* value * 2^shift, cut. Sums are modulo 2^64 until their sign is read. */
static inline uint64_t shifted(uint64_t value, int shift) {
    return shift >= 0 ? value << shift : value >> -shift;
}

/* b is not yet recoded. */
static inline uint64_t rsqrt_cut_product(int64_t a, int a_w, uint64_t b, int b_w, int cut) {
    const uint64_t recoded = b + low_bits(UINT64_C(0x5555555555555555), b_w - 2);
    uint64_t sum = 0;
    for (int i = 0; i < b_w; i += 2) {
        const int64_t digit = (int64_t)(recoded >> i & 3) - (i < b_w - 2);
        const uint64_t is_negated = digit < 0;
        const uint64_t row = (uint64_t)(a * digit) - is_negated + bit(a_w);
        sum += shifted(row, i - cut) + shifted(is_negated, i - cut) - shifted(bit(a_w), i - cut);
    }
    return sum;
}

static inline uint64_t rsqrt_cut_square(uint64_t a, int a_w, int cut) {
    uint64_t sum = 0;
    for (int i = 0; i < a_w; i++) {
        sum += (a >> i & 1) * shifted(4 * (a >> (i + 1)) + 1, 2 * i - cut);
    }
    return sum;
}

/* 3/2 * y - x * y^3 / 2 */
static inline step_signals rsqrt_lean_cut_newton(const step_plan *s, uint64_t x, uint64_t y) {
    const int sum_frac = s->next_frac + CUT_NEWTON_GUARD;
    const int dropped = 3 * Y0_FRAC + 1 - s->product_frac;
    const uint64_t product = (y * y * y + bit(dropped - 1)) >> dropped;
    const uint64_t bias = 2;
    const uint64_t sum = (3 * y << (sum_frac - Y0_FRAC - 1)) + bit(CUT_NEWTON_GUARD - 1) + bias -
                         rsqrt_cut_product((int64_t)x, s->m_frac + 3, product, s->product_frac,
                                           s->m_frac + s->product_frac - sum_frac);
    return (step_signals){.product = product,
                          .y_next = low_bits(sum, sum_frac) >> CUT_NEWTON_GUARD};
}

/* 1 - x * product + lift, where the product is y * y. */
static inline int64_t rsqrt_lean_cut_residual(const step_plan *s, uint64_t x, uint64_t product,
                                              uint64_t lift) {
    const int cut = s->m_frac + s->product_frac - s->residual_frac;
    const uint64_t excess =
        rsqrt_cut_product((int64_t)x, s->m_frac + 3, product >> 3, s->product_frac - 2, cut - 3) +
        shifted(x * low_bits(product, 3), -cut);
    return to_signed(lift - excess, s->residual_w);
}

/* y + y * (residual + 3/4 * residual^2) / 2 */
static inline step_signals rsqrt_lean_cut_series(const step_plan *s, uint64_t x, uint64_t y) {
    const bool follows_newton = s->y_frac == 9;
    const int frac = s->residual_frac;
    const int range = s->residual_range;
    const int residual_w = s->residual_w;
    const uint64_t lift = bit(frac - 2 * range) / (follows_newton ? 8 : 16);
    step_signals step = {.product = y * y};
    step.residual = rsqrt_lean_cut_residual(s, x, step.product, lift);

    const int curve_frac = follows_newton ? frac - 1 : frac;
    const int curve_w = curve_frac - 2 * range;
    const uint64_t top =
        (uint64_t)(step.residual < 0 ? ~step.residual : step.residual) >> (residual_w - curve_w);
    const uint64_t term = rsqrt_cut_square(2 * top + 1, curve_w, curve_w) << (frac - curve_frac);
    step.correction = to_signed((uint64_t)step.residual + term / 2 + term / 4 - lift, residual_w);

    const int guard = frac - s->next_frac;
    const uint64_t bias = (uint64_t)s->bias;
    const int64_t halved = to_signed((uint64_t)step.correction >> 1, residual_w - 1);
    const uint64_t sum = (y << (frac - s->y_frac)) + bit(guard - 1) + bias +
                         rsqrt_cut_product(halved, residual_w - 1, y, s->y_frac + 1, s->y_frac);
    step.y_next = low_bits(sum, frac) >> guard;
    return step;
}

/* Step k, if there is one. x has the plan's man_w fraction bits, and a step reads its m_frac. */
static inline uint64_t take_cut_step(const core_plan *plan, int k, uint64_t x, uint64_t y,
                                     core_signals *signals) {
    if (k >= plan->steps) {
        return y;
    }
    const step_plan *s = &plan->step[k];
    const uint64_t top = top_of(x, plan->man_w, s->m_frac);
    step_signals *step = &signals->step[k];
    *step = is_newton_step(s) ? rsqrt_lean_cut_newton(s, top, y) : rsqrt_lean_cut_series(s, top, y);
    /* A middle y that has reached 1 has lost its top bit, and becomes all ones. */
    if (k < plan->steps - 1 && !is_newton_step(s) && step->y_next < bit(s->next_frac - 1)) {
        step->y_next = bit(s->next_frac) - 1;
    }
    return step->y_next;
}

static inline core_signals rsqrt_lean_cut(const core_plan *plan, const core_operands *operands) {
    const uint64_t x = operands->m << operands->doubled;
    core_signals signals = {.seed = rsqrt_newton_seed(&plan->seed, plan->man_w, operands) >> 1};
    /* Written out, so that each step of a constant plan is compiled with its own shifts. */
    uint64_t y = take_cut_step(plan, 0, x, signals.seed, &signals);
    y = take_cut_step(plan, 1, x, y, &signals);
    y = take_cut_step(plan, 2, x, y, &signals);
    signals.exact = x == bit(plan->man_w);
    signals.significand = signals.exact ? bit(plan->significand_frac) : y;
    return signals;
}

#endif
