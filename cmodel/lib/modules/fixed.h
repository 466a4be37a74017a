/* One operand through rsqrt_fixed. Not a public header. */
#ifndef RSQRT_FIXED_H
#define RSQRT_FIXED_H

#include "lib/datapath/core.h"

typedef struct {
    rsqrt_fixed_config shape;
    core_plan core;
} fixed_plan;

/* It checks the configuration first. */
rsqrt_status rsqrt_plan_fixed(const rsqrt_fixed_config *config, fixed_plan *plan);

static inline bool fixed_takes(const fixed_plan *plan, uint64_t operand) {
    return operand >> 1 >> (plan->shape.in_w - 1) == 0;
}

rsqrt_fixed_result rsqrt_fixed_engine(const fixed_plan *plan, uint64_t x);

#endif
