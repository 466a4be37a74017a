/* One operand through a plan that is already made. Not a public header. */
#ifndef RSQRT_EVAL_H
#define RSQRT_EVAL_H

#include "plan.h"

rsqrt_status rsqrt_check_operand(const rsqrt_config *config, uint64_t operand, unsigned mode);
rsqrt_result rsqrt_run_plan(const rsqrt_plan *plan, uint64_t operand, unsigned mode,
                            rsqrt_trace *trace);

#endif
