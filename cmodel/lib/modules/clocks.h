/* How many clocks an operation takes. Not a public header. */
#ifndef RSQRT_CLOCKS_H
#define RSQRT_CLOCKS_H

#include "lib/datapath/plan.h"

rsqrt_status rsqrt_check_timing(const rsqrt_timing *timing);
/* Also refuses `folded`, which only rsqrt_fixed has. */
rsqrt_status rsqrt_check_float_timing(const rsqrt_timing *timing);

/* Of a pipeline's core at level 3 or 4: from the seed to the end of the last product. */
int rsqrt_core_clocks(const core_plan *core, const rsqrt_timing *timing);

static inline bool is_on_cells(const rsqrt_timing *timing) {
    return timing->mul_w == 64;
}

#endif
