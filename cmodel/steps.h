/* The significand core: a function for each rtl/rsqrt_step_*.v, under its name, with its signals
 * under theirs. Not a public header. */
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

typedef struct {
    uint64_t z;
    wide p, minus_e;
} head_signals;

typedef struct {
    int64_t correction, d, minus_r;
} tail_signals;

typedef struct {
    uint64_t seed;
    step_signals step[RSQRT_MAX_STEPS];
    head_signals head;
    tail_signals tail;
    bool is_above, exact;
    uint64_t result; /* with the plan's result_frac fraction bits */
} core_signals;

static inline bool is_quotient(unsigned op) {
    return QUOTIENTS >> op & 1;
}

static inline uint64_t rsqrt_seed(uint64_t magic, uint64_t x) {
    return magic - (x >> 1);
}

/* Bits lsb to lsb + width - 1 of a * b + c. */
static inline wide rsqrt_lib_fma(wide a, int64_t b, wide c, int lsb, int width) {
    const wide sum = wide_add(wide_multiply(a, wide_signed(b)), c);
    return wide_low_bits(wide_right(sum, lsb), width);
}

core_signals rsqrt_step_core(const core_plan *plan, const core_operands *x);
/* Level 4, from the last step's y. It fills in all from `head` on. */
void rsqrt_step_floor(const core_plan *plan, const core_operands *x, uint64_t y,
                      core_signals *signals);

#endif
