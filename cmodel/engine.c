#include "engine.h"

static rsqrt_result run_in_format(const core_plan *core, const fp_format *format,
                                  const rsqrt_operation *operation, engine_signals *signals) {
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

rsqrt_result rsqrt_top_engine(const engine_plan *plan, const rsqrt_operation *operation,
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
