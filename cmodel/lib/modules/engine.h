/* One operation through all of the datapath, as rtl/core/rsqrt_float_engine.v joins it. All of that
 * is in headers, so that one_value.c can compile it for a constant plan. Not a public header. */
#ifndef RSQRT_ENGINE_H
#define RSQRT_ENGINE_H

#include "config.h"
#include "lib/datapath/core.h"

/* The ones above a narrower result. */
static inline uint64_t box_of(const fp_format *full, const fp_format *format) {
    return 2 * (sign_bit(full) - sign_bit(format));
}

/* True if the operation needs no arithmetic, and `result` is set. Otherwise `x` is, and as in
 * rsqrt_float_widen its significands are spread over man_w fraction bits. */
static inline bool is_settled(const fp_format *format, unsigned ops, int man_w,
                              const rsqrt_operation *operation, rsqrt_result *result, unpacked *x) {
    const uint64_t mask = 2 * sign_bit(format) - 1;
    const uint64_t a = operation->a & mask;
    const uint64_t b = operation->b & mask;
    *result = (rsqrt_result){nan_of(format), RSQRT_NV};
    if (!(ops >> operation->op & 1) || rsqrt_float_classify(format, operation->op, a, b, result)) {
        return true;
    }
    *x = rsqrt_float_unpack(format, operation->op, a, b);
    x->core.n <<= man_w - format->man_w;
    x->core.m <<= man_w - format->man_w;
    return false;
}

typedef struct {
    bool special; /* the other members are then 0 */
    unpacked operands;
    core_signals core;
} engine_signals;

static inline core_signals run_core(const core_plan *plan, const core_operands *x) {
    if (plan->level == 3) {
        return plan->is_cut ? rsqrt_lean_cut(plan, x) : rsqrt_lean_whole(plan, x);
    }
    return plan->level == 4 ? rsqrt_core(plan, x) : rsqrt_paper(plan, x);
}

static inline rsqrt_result run_in_format(const core_plan *core, const fp_format *format,
                                         const rsqrt_operation *operation,
                                         engine_signals *signals) {
    rsqrt_result result;
    unpacked x;
    if (is_settled(format, core->ops, core->man_w, operation, &result, &x)) {
        return result;
    }
    *signals = (engine_signals){.operands = x, .core = run_core(core, &x.core)};

    const core_signals *y = &signals->core;
    if (core->level == 4) {
        return rsqrt_float_round(format, &x, operation->mode, y->significand, core->grid, y->exact);
    }
    return (rsqrt_result){
        rsqrt_float_align(format, x.exponent, y->significand, core->significand_frac),
        y->exact ? 0 : RSQRT_NX};
}

static inline rsqrt_result rsqrt_float_engine(const engine_plan *plan,
                                              const rsqrt_operation *operation,
                                              engine_signals *signals) {
    *signals = (engine_signals){.special = true};
    if (!is_built(plan->formats, operation->fmt)) {
        return (rsqrt_result){nan_of(&plan->format), RSQRT_NV};
    }
    const fp_format format = rsqrt_format_taken(&plan->format, plan->formats, operation->fmt);
    rsqrt_result result = run_in_format(&plan->core, &format, operation, signals);
    result.bits |= box_of(&plan->format, &format);
    return result;
}

#endif
