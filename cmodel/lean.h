/* Level 3 with LEAN=1: a function for each module that rtl/rsqrt_lean.v is made of, under its name.
 * The RTL gives the reason for each number. Not a public header. */
#ifndef RSQRT_LEAN_H
#define RSQRT_LEAN_H

#include "core.h"

enum { LEAN_MAN_W = 23, Y0_FRAC = 7, Y0_RANGE = 3, Y1_RANGE = 7 };

static inline core_plan plan_lean(int man_w) {
    const int p = man_w + 1;
    const bool has_newton = p <= 8 || p > 12;
    const bool has_series = p > 8;
    core_plan plan = {.man_w = man_w,
                      .level = 3,
                      .ops = ONLY_RSQRT,
                      .is_lean = true,
                      .seed = {Y0_FRAC, Y0_FRAC, SEED_MAGIC, true},
                      .significand_frac = p};

    const int y1_frac = has_series ? 9 : p;
    if (has_newton) {
        plan.step[plan.steps++] = (step_plan){.y_frac = Y0_FRAC,
                                              .product_frac = 2 * Y0_FRAC,
                                              .residual_range = Y0_RANGE,
                                              .residual_frac = y1_frac + 2,
                                              .lift = 2,
                                              .sum_frac = y1_frac + 3,
                                              .next_frac = y1_frac};
    }
    if (has_series) {
        const int y_frac = has_newton ? y1_frac : Y0_FRAC;
        const int range = has_newton ? Y1_RANGE : Y0_RANGE;
        const int guard = has_newton ? 4 : 2;
        const int frac = p + guard;
        plan.step[plan.steps++] =
            (step_plan){.y_frac = y_frac,
                        .product_frac = 2 * y_frac,
                        .residual_range = range,
                        .residual_frac = frac,
                        .lift = (1 << (frac - 2 * range)) / (has_newton ? 8 : 16),
                        .curve_w = (has_newton ? frac - 1 : frac) - 2 * range,
                        .sum_frac = frac,
                        .bias = guard / 2,
                        .next_frac = p};
    }
    return plan;
}

/* value * 2^shift, cut. Sums are modulo 2^64 until their sign is read. */
static inline uint64_t shifted(uint64_t value, int shift) {
    return shift >= 0 ? value << shift : value >> -shift;
}

/* b is not yet recoded. */
static inline uint64_t rsqrt_lib_cut_product(int64_t a, int a_w, uint64_t b, int b_w, int cut) {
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

static inline uint64_t rsqrt_lib_cut_square(uint64_t a, int a_w, int cut) {
    uint64_t sum = 0;
    for (int i = 0; i < a_w; i++) {
        sum += (a >> i & 1) * shifted(4 * (a >> (i + 1)) + 1, 2 * i - cut);
    }
    return sum;
}

static inline int64_t rsqrt_lean_residual(const step_plan *s, int man_w, uint64_t x,
                                          uint64_t product) {
    const int cut = man_w + s->product_frac - s->residual_frac;
    const uint64_t excess =
        rsqrt_lib_cut_product((int64_t)x, man_w + 3, product >> 3, s->product_frac - 2, cut - 3) +
        shifted(x * low_bits(product, 3), -cut);
    return to_signed((uint64_t)s->lift - excess, s->residual_frac - s->residual_range + 1);
}

static inline step_signals rsqrt_lean_step(const step_plan *s, int man_w, uint64_t x, uint64_t y) {
    const int residual_w = s->residual_frac - s->residual_range + 1;
    step_signals step = {.product = y * y};
    step.residual = step.correction = rsqrt_lean_residual(s, man_w, x, step.product);
    if (s->curve_w) {
        const uint64_t magnitude = (uint64_t)(step.residual < 0 ? ~step.residual : step.residual) >>
                                   (residual_w - s->curve_w);
        const uint64_t curve = rsqrt_lib_cut_square(2 * magnitude + 1, s->curve_w, s->curve_w);
        const uint64_t term = curve << (s->residual_frac - 2 * s->residual_range - s->curve_w);
        step.correction =
            to_signed((uint64_t)(step.residual - s->lift) + term / 2 + term / 4, residual_w);
    }
    const int guard = s->sum_frac - s->next_frac;
    const uint64_t addend = (y << (s->sum_frac - s->y_frac)) + bit(guard - 1) + (uint64_t)s->bias;
    const uint64_t sum =
        addend + rsqrt_lib_cut_product(to_signed((uint64_t)step.correction >> 1, residual_w - 1),
                                       residual_w - 1, y, s->y_frac + 1,
                                       s->residual_frac + s->y_frac - s->sum_frac);
    step.y_next = low_bits(sum, s->sum_frac) >> guard;
    return step;
}

static inline core_signals rsqrt_lean(const core_plan *plan, const core_operands *operands) {
    const uint64_t x = operands->m << operands->doubled;
    core_signals signals = {.seed = rsqrt_step_start(&plan->seed, plan->man_w, operands) >> 1};
    /* Written out, so that each step of a constant plan is compiled with its own shifts. */
    signals.step[0] = rsqrt_lean_step(&plan->step[0], plan->man_w, x, signals.seed);
    if (plan->steps == 2) {
        signals.step[1] = rsqrt_lean_step(&plan->step[1], plan->man_w, x, signals.step[0].y_next);
    }
    signals.exact = x == bit(plan->man_w);
    signals.significand =
        signals.exact ? bit(plan->significand_frac) : signals.step[plan->steps - 1].y_next;
    return signals;
}

#endif
