/* One operation through all of the datapath, as rtl/rsqrt_top_engine.v joins it. All of that is in
 * headers, so that one_value.c can compile it for a constant plan. Not a public header. */
#ifndef RSQRT_ENGINE_H
#define RSQRT_ENGINE_H

#include "core.h"
#include "fp.h"

typedef struct {
    fp_format format; /* the full width */
    unsigned formats;
    core_plan core;
} engine_plan;

/* Each checks its configuration first. */
rsqrt_status rsqrt_plan_unit(const rsqrt_config *config, engine_plan *plan);
rsqrt_status rsqrt_plan_divsqrt(const rsqrt_divsqrt_config *config, engine_plan *plan);

/* `format` is the full width. */
static inline rsqrt_status rsqrt_check_operation(const fp_format *format,
                                                 const rsqrt_operation *operation) {
    if (operation->op > RSQRT_OP_DIV || operation->fmt > RSQRT_FMT_BFLOAT16) {
        return RSQRT_ERROR_OPERATION;
    }
    const uint64_t read = operation->a | (operation->op == RSQRT_OP_DIV ? operation->b : 0);
    if (read >> 1 >= sign_bit(format)) {
        return RSQRT_ERROR_OPERAND;
    }
    return operation->mode > RSQRT_MODE_MAX ? RSQRT_ERROR_MODE : RSQRT_OK;
}

/* Format `number` of in_fmt. */
fp_format rsqrt_numbered_format(unsigned number, bool subnormals);

typedef struct {
    bool special; /* the other members are then 0 */
    unpacked operands;
    core_signals core;
} engine_signals;

static inline rsqrt_result run_in_format(const core_plan *core, const fp_format *format,
                                         const rsqrt_operation *operation,
                                         engine_signals *signals) {
    const uint64_t mask = 2 * sign_bit(format) - 1;
    const uint64_t a = operation->a & mask;
    const uint64_t b = operation->b & mask;
    rsqrt_result result = {nan_of(format), RSQRT_NV};
    if (!(core->ops >> operation->op & 1) ||
        rsqrt_fp_classify(format, operation->op, a, b, &result)) {
        return result;
    }

    /* rsqrt_fp_widen: a narrower significand is spread over the core's. */
    unpacked x = rsqrt_fp_unpack(format, operation->op, a, b);
    x.core.n <<= core->man_w - format->man_w;
    x.core.m <<= core->man_w - format->man_w;
    *signals = (engine_signals){.operands = x, .core = rsqrt_step_core(core, &x.core)};

    const core_signals *y = &signals->core;
    if (core->level == 4) {
        return rsqrt_fp_round(format, &x, operation->mode, y->result, core->grid, y->exact);
    }
    return (rsqrt_result){rsqrt_fp_align(format, x.exponent, y->result, core->result_frac),
                          y->exact ? 0 : RSQRT_NX};
}

static inline rsqrt_result rsqrt_top_engine(const engine_plan *plan,
                                            const rsqrt_operation *operation,
                                            engine_signals *signals) {
    *signals = (engine_signals){.special = true};
    if (plan->formats == 0) {
        return run_in_format(&plan->core, &plan->format, operation, signals);
    }
    if (!(plan->formats >> operation->fmt & 1)) {
        return (rsqrt_result){nan_of(&plan->format), RSQRT_NV};
    }
    const fp_format format = rsqrt_numbered_format(operation->fmt, plan->format.subnormals);
    rsqrt_result result = run_in_format(&plan->core, &format, operation, signals);
    result.bits |= 2 * (sign_bit(&plan->format) - sign_bit(&format)); /* the ones above it */
    return result;
}

#endif
