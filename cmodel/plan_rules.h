/* Chooses every width and coefficient. docs/algorithm.md explains the steps; the exhaustive sweeps
 * and the Gappa proofs check the choices. Any change here changes result bits.
 * It is a header so that array.c can have a plan worked out at compile time. */
#ifndef RSQRT_PLAN_RULES_H
#define RSQRT_PLAN_RULES_H

#include "plan.h"

#include "wide.h"

enum {
    /* An FPGA multiplier takes 17 by 24 unsigned bits. Y_BITS and M_BITS fill one. */
    Y_BITS = 17,
    M_BITS = 24,
    /* Offsets are worked out in units of 2^-62, finer than any residual. */
    UNIT_FRAC = 62
};

static inline int min(int a, int b) {
    return a < b ? a : b;
}

/* 2^-exponent */
static inline int64_t weight(int exponent) {
    return (int64_t)bit(UNIT_FRAC - exponent);
}

/* Starts a step on the output of the one before. The residual lies within +-2^-range. */
static inline rsqrt_step_plan *add_step(rsqrt_plan *plan, int m_frac, int residual_frac,
                                        int range) {
    rsqrt_step_plan *step = &plan->step[plan->steps];
    step->y_w = plan->steps ? step[-1].next_w : plan->seed_w;
    step->y_frac = plan->steps ? step[-1].next_frac : plan->seed_frac;
    step->m_frac = min(m_frac, plan->config.man_w);
    step->residual_frac = residual_frac;
    step->residual_w = residual_frac - range + 1;
    step->gain = 1;
    plan->steps++;
    return step;
}

/* m * y is below 2. */
static inline void multiply_first(rsqrt_step_plan *step, int product_frac) {
    step->product_frac = product_frac;
    step->product_w = product_frac + 1;
}

/* y * y is kept whole. y is below sqrt(2), so one integer bit is enough if y has one. */
static inline void square_first(rsqrt_step_plan *step) {
    step->square_first = 1;
    step->product_frac = 2 * step->y_frac;
    step->product_w = step->y_w + step->y_frac;
}

/* A rounded y can reach 1 and gets an integer bit. A cut one is kept below 1. */
static inline void end_step(rsqrt_step_plan *step, int next_frac, bool rounds, int64_t offset) {
    step->rounds = rounds;
    step->next_frac = next_frac;
    step->next_w = next_frac + rounds;
    /* Two bits below the residual; one bit above the exact product, as doubled halves it. */
    step->offset_frac = min(step->residual_frac + 2, exact_frac(step) - 1);
    step->offset = (int)(offset / weight(step->offset_frac));
}

/* The offset that centres a step's cuts. Cutting the residual or its square lowers the
 * correction by half a unit on average; cutting m or the product raises it. */
static inline int64_t centring(const rsqrt_plan *plan, const rsqrt_step_plan *step) {
    int64_t offset = weight(step->residual_frac + (step->curve_w ? 0 : 1));
    if (step->m_frac < plan->config.man_w) {
        offset -= weight(step->m_frac + 1);
    }
    if (!step->square_first) {
        offset -= weight(step->product_frac + 1);
    }
    return offset;
}

/* Levels 1 and 2 promise binary32's accuracy at most, so binary64 takes binary32's widths. */
static inline int result_frac(const rsqrt_plan *plan) {
    return min(plan->config.man_w + 1, M_BITS);
}

static inline void plan_first_newton_step(rsqrt_plan *plan) {
    const bool tuned = plan->config.tuned;
    const bool last = plan->config.level == 1;
    /* Level 1 may stray 2^-14 from the real iteration: its four cuts fit in that at 16 bits.
     * Level 2 may stray 2^-20, and its second step passes on up to 1/28 of an error: 17 bits. */
    const int bits = min(result_frac(plan), last ? Y_BITS - 1 : Y_BITS);
    /* The second step takes 17 bits of y. Untuned they can all be fraction bits. */
    const bool below_one = !last && !tuned;
    const int next_frac = min(result_frac(plan), Y_BITS - (!last && tuned));
    plan->seed_w = bits;
    plan->seed_frac = bits - tuned; /* the tuned seed is 1.26 / sqrt(x) */
    /* Any legal constant leaves the seed within 9%, so the residual is within 1/4. The tuned
     * residual, 4 * (k1 - 1) - z, lies in (-1, 0) and is divided by 4. */
    rsqrt_step_plan *step = add_step(plan, bits, bits - tuned, tuned ? 0 : 2);
    multiply_first(step, bits);
    int64_t offset = centring(plan, step);
    if (tuned) {
        step->gain = 2;
        offset += 4 * (TUNED_K1 * weight(24) - weight(0)) - weight(0);
    } else if (last) {
        offset += weight(14); /* Newton errs low: aim 2^-15 high, half of what is allowed */
    } else {
        offset = -2 * weight(bits); /* outweighs the cuts of m and m * y: y_next stays below 1 */
    }
    end_step(step, next_frac, !below_one, offset);
}

static inline void plan_second_newton_step(rsqrt_plan *plan) {
    const bool tuned = plan->config.tuned;
    const int bits = result_frac(plan);
    /* The residual is twice the error of y: 1.3% with the worst legal constant, 0.07% tuned, and
     * in a 16-bit format up to three units of y more. */
    const int range = min(tuned ? 9 : 5, bits - 4);
    /* The residual fills at most the multiplier's 18 signed bits. */
    rsqrt_step_plan *step = add_step(plan, M_BITS - 1, min(bits + 1, Y_BITS + range), range);
    multiply_first(step, min(bits, M_BITS - 1));
    /* Untuned, aim 2^-21 high, half of what is allowed. */
    const int64_t lift = tuned ? 2 * TUNED_K2 * weight(32) : weight(20);
    /* In binary64, two more bits of the result pay for reading only 24 of m. */
    end_step(step, min(plan->config.man_w + 1, M_BITS + 2), true, centring(plan, step) + lift);
}

/* The series y * (1 + e/2 + 3e^2/8) takes a 7-bit seed, 4% off, to 13 bits. The residual e is
 * within 0.08. `bits` is the accuracy wanted. */
static inline void plan_first_series_step(rsqrt_plan *plan, int bits, int next_frac) {
    /* The coarsest seed that keeps e within 1/8 and the next step's residual within 2^-11. */
    plan->seed_w = plan->seed_frac = 7;
    rsqrt_step_plan *step = add_step(plan, bits + 3, bits + 3, 3);
    square_first(step);
    if (bits <= 8) {
        /* A plain step, aimed high by half of its error 3/8 * 0.08^2, gives 8 bits. */
        end_step(step, next_frac, true, centring(plan, step) + weight(9) + weight(11));
        return;
    }
    /* Half a unit of the squarer's input, 2^-(curve_w + 4), moves y by 0.06 of that. With six
     * bits at most, each bit of the square is one LUT. */
    step->curve_w = min(bits - 6, 6);
    /* Squaring e + 2^-9 adds 3/4 * 2^-9 * e to y: the best straight line for the missing
     * 5e^3/16, whose slope is 3/4 * 5/16 * 0.08^2. It cuts that error to a quarter. */
    step->tilt = (int)bit(step->residual_frac - 9);
    end_step(step, next_frac, true, centring(plan, step) + weight(9));
}

/* binary64 only: from 13 bits to 28. Three guard bits cover the five cuts. */
static inline void plan_second_series_step(rsqrt_plan *plan) {
    rsqrt_step_plan *step = add_step(plan, 31, 31, 11);
    square_first(step);
    step->curve_w = 6; /* 3e^2/8 is below 2^-24, and is wanted to 2^-29 */
    end_step(step, 30, true, centring(plan, step));
}

/* A Newton step errs low by 3/8 * e^2, less than a unit of y_next here. Aiming a quarter of a
 * unit high keeps the error within half a unit, with room for a residual two bits finer. */
static inline void plan_last_step(rsqrt_plan *plan, int next_frac, int range) {
    rsqrt_step_plan *step = add_step(plan, plan->config.man_w, next_frac + 2, range);
    square_first(step);
    end_step(step, next_frac, true, centring(plan, step) + weight(next_frac + 1));
}

/* Before its last rounding, y must be within half a unit of the true value. A unit is an ulp at
 * level 3, and half an ulp at level 4, whose exact test picks among half-ulp intervals. */
static inline void plan_full_precision(rsqrt_plan *plan) {
    const int finer = plan->config.level - 3;
    const int frac = plan->config.man_w + 1 + finer;
    if (plan->config.man_w <= 10) {
        plan_first_series_step(plan, frac, frac);
    } else if (plan->config.man_w <= 23) {
        plan_first_series_step(plan, 12 + finer, 15 + finer);
        plan_last_step(plan, frac, 11);
    } else {
        plan_first_series_step(plan, 12, 15);
        plan_second_series_step(plan);
        plan_last_step(plan, frac, 26);
    }
}

/* The configuration is legal. */
static inline void derive_plan(const rsqrt_config *config, rsqrt_plan *plan) {
    *plan = (rsqrt_plan){.config = *config};
    uint64_t fraction = SEED_MAGIC;
    if (config->level == 0) {
        plan->seed_w = plan->seed_frac = config->man_w + 1;
    } else if (config->level <= 2) {
        fraction = config->tuned ? TUNED_MAGIC : NEWTON_MAGIC;
        plan_first_newton_step(plan);
        if (config->level == 2) {
            plan_second_newton_step(plan);
        }
    } else {
        plan_full_precision(plan);
    }
    plan->magic = config->magic ? config->magic
                                : rsqrt_magic_from_fraction(config->exp_w, config->man_w, fraction);
}

#endif
