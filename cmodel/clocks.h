/* How many clocks an operation takes. Not a public header. */
#ifndef RSQRT_CLOCKS_H
#define RSQRT_CLOCKS_H

#include "engine.h"

/* The RTL's default MUL_W, and that of standard cells. */
enum { DEFAULT_MUL_W = 25, ASIC_MUL_W = 64 };

rsqrt_status rsqrt_check_timing(const rsqrt_timing *timing);
/* From the edge that takes an operation of format `fmt` to the first that can hand it over. */
int rsqrt_clocks_of(const engine_plan *plan, const rsqrt_timing *timing, unsigned fmt);
int rsqrt_clocks_of_fixed(const core_plan *core, const rsqrt_timing *timing);

#endif
