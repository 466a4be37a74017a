/* Level 3 with LEAN=1: a function for each module that rtl/lean/rsqrt_lean.v is made of, under its
 * name. The RTL gives the reason for each number. Not a public header. */
#ifndef RSQRT_LEAN_H
#define RSQRT_LEAN_H

#include "core.h"

enum { LEAN_MAN_W = 23, Y0_FRAC = 7, NEWTON_GUARD = 4 };

static inline core_plan plan_lean(int man_w) {
    const int p = man_w + 1;
    const bool has_newton = p <= 8 || p > 12;
    const bool has_series = p > 8;
    const int y1_frac = !has_newton ? Y0_FRAC : has_series ? 9 : p;
    core_plan plan = {.man_w = man_w,
                      .level = 3,
                      .ops = ONLY_RSQRT,
                      .is_lean = true,
                      .seed = {Y0_FRAC, Y0_FRAC, SEED_MAGIC, true},
                      .significand_frac = p};
    if (has_newton) {
        plan.step[plan.steps++] =
            (step_plan){.product_frac = (y1_frac + NEWTON_GUARD) / 2 * 2, .next_frac = y1_frac};
    }
    if (has_series) {
        plan.step[plan.steps++] = (step_plan){.y_frac = y1_frac,
                                              .product_frac = 2 * y1_frac,
                                              .residual_range = has_newton ? 7 : 3,
                                              .residual_frac = p + (has_newton ? 4 : 2),
                                              .next_frac = p};
    }
    return plan;
}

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
static inline step_signals rsqrt_lean_newton(const step_plan *s, int man_w, uint64_t x,
                                             uint64_t y) {
    const int sum_frac = s->next_frac + NEWTON_GUARD;
    const int dropped = 3 * Y0_FRAC + 1 - s->product_frac;
    const uint64_t product = (y * y * y + bit(dropped - 1)) >> dropped;
    const uint64_t bias = 2;
    const uint64_t sum = (3 * y << (sum_frac - Y0_FRAC - 1)) + bit(NEWTON_GUARD - 1) + bias -
                         rsqrt_cut_product((int64_t)x, man_w + 3, product, s->product_frac,
                                           man_w + s->product_frac - sum_frac);
    return (step_signals){.product = product, .y_next = low_bits(sum, sum_frac) >> NEWTON_GUARD};
}

/* 1 - x * product + lift, where the product is y * y. */
static inline int64_t rsqrt_lean_residual(const step_plan *s, int man_w, uint64_t x,
                                          uint64_t product, uint64_t lift) {
    const int cut = man_w + s->product_frac - s->residual_frac;
    const uint64_t excess =
        rsqrt_cut_product((int64_t)x, man_w + 3, product >> 3, s->product_frac - 2, cut - 3) +
        shifted(x * low_bits(product, 3), -cut);
    return to_signed(lift - excess, s->residual_frac - s->residual_range + 1);
}

/* y + y * (residual + 3/4 * residual^2) / 2 */
static inline step_signals rsqrt_lean_series(const step_plan *s, int man_w, uint64_t x,
                                             uint64_t y) {
    const bool is_seed = s->y_frac == Y0_FRAC;
    const int frac = s->residual_frac;
    const int range = s->residual_range;
    const int residual_w = frac - range + 1;
    const uint64_t lift = bit(frac - 2 * range) / (is_seed ? 16 : 8);
    step_signals step = {.product = y * y};
    step.residual = rsqrt_lean_residual(s, man_w, x, step.product, lift);

    const int curve_frac = is_seed ? frac : frac - 1;
    const int curve_w = curve_frac - 2 * range;
    const uint64_t top =
        (uint64_t)(step.residual < 0 ? ~step.residual : step.residual) >> (residual_w - curve_w);
    const uint64_t term = rsqrt_cut_square(2 * top + 1, curve_w, curve_w) << (frac - curve_frac);
    step.correction = to_signed((uint64_t)step.residual + term / 2 + term / 4 - lift, residual_w);

    const int guard = frac - s->next_frac;
    const uint64_t bias = (uint64_t)guard / 2;
    const int64_t halved = to_signed((uint64_t)step.correction >> 1, residual_w - 1);
    const uint64_t sum = (y << (frac - s->y_frac)) + bit(guard - 1) + bias +
                         rsqrt_cut_product(halved, residual_w - 1, y, s->y_frac + 1, s->y_frac);
    step.y_next = low_bits(sum, frac) >> guard;
    return step;
}

static inline core_signals rsqrt_lean(const core_plan *plan, const core_operands *operands) {
    const uint64_t x = operands->m << operands->doubled;
    const int last = plan->steps - 1;
    core_signals signals = {.seed = rsqrt_newton_seed(&plan->seed, plan->man_w, operands) >> 1};
    uint64_t y = signals.seed;
    /* Only a series step has a residual. */
    if (!plan->step[0].residual_frac) {
        signals.step[0] = rsqrt_lean_newton(&plan->step[0], plan->man_w, x, y);
        y = signals.step[0].y_next;
    }
    if (plan->step[last].residual_frac) {
        signals.step[last] = rsqrt_lean_series(&plan->step[last], plan->man_w, x, y);
        y = signals.step[last].y_next;
    }
    signals.exact = x == bit(plan->man_w);
    signals.significand = signals.exact ? bit(plan->significand_frac) : y;
    return signals;
}

#endif
