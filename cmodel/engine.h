/* One operation through all of the datapath, as rtl/rsqrt_top_engine.v joins it. Not a public
 * header. */
#ifndef RSQRT_ENGINE_H
#define RSQRT_ENGINE_H

#include "fp.h"

typedef struct {
    fp_format format; /* the full width */
    unsigned formats;
    core_plan core;
} engine_plan;

/* Each checks its configuration first. */
rsqrt_status rsqrt_plan_unit(const rsqrt_config *config, engine_plan *plan);
rsqrt_status rsqrt_plan_divsqrt(const rsqrt_divsqrt_config *config, engine_plan *plan);
rsqrt_status rsqrt_check_operation(const engine_plan *plan, const rsqrt_operation *operation);

/* Format `number` of in_fmt. */
fp_format rsqrt_numbered_format(unsigned number, bool subnormals);

typedef struct {
    bool special; /* the other members are then 0 */
    unpacked operands;
    core_signals core;
} engine_signals;

rsqrt_result rsqrt_top_engine(const engine_plan *plan, const rsqrt_operation *operation,
                              engine_signals *signals);

#endif
