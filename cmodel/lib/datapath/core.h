/* The significand core of level 4, as rtl/core/rsqrt_core.v joins it. Not a public header.
 */
#ifndef RSQRT_CORE_H
#define RSQRT_CORE_H

#include "floor.h"

typedef struct {
    uint64_t seed;
    step_signals step[RSQRT_MAX_STEPS];
    head_signals head;
    tail_signals tail;
    bool exact;
    uint64_t significand; /* with the plan's significand_frac fraction bits */
} core_signals;

/* Step k, if there is one. */
static inline uint64_t take_step(const core_plan *plan, int k, const core_operands *x, uint64_t y,
                                 core_signals *signals) {
    if (k >= plan->steps) {
        return y;
    }
    const step_plan *s = &plan->step[k];
    const uint64_t m = top_of(x->m, plan->man_w, s->m_frac);
    signals->step[k] = rsqrt_core_series(s, m, x->doubled, is_quotient(x->op), y);
    return signals->step[k].y_next;
}

static inline core_signals rsqrt_core(const core_plan *plan, const core_operands *x) {
    core_signals signals = {0};
    uint64_t y = signals.seed = rsqrt_newton_seed(&plan->seed, plan->man_w, x) >> 1;
    /* Written out, so that each step of a constant plan is compiled with its own shifts. */
    y = take_step(plan, 0, x, y, &signals);
    y = take_step(plan, 1, x, y, &signals);
    signals.head = rsqrt_core_head(plan, x, y);
    signals.tail = rsqrt_core_tail(plan, x, y, &signals.head);
    const floor_signals floor = rsqrt_core_floor(plan, x, signals.head.z, &signals.tail);
    signals.significand = floor.floor;
    signals.exact = floor.exact;
    return signals;
}

#endif
