/* One operation, with the trace of its steps. */
#include "engine.h"

static rsqrt_fixed fixed(uint64_t raw, int frac) {
    return (rsqrt_fixed){(int64_t)raw, frac};
}

/* Up to the last y, which is all of it below level 4. */
static rsqrt_trace trace_steps(const core_plan *plan, const engine_signals *signals) {
    if (signals->special) {
        return (rsqrt_trace){.special = true};
    }
    rsqrt_trace trace = {.significand = fixed(signals->operands.core.m, plan->man_w),
                         .doubled = signals->operands.core.doubled,
                         .seed = fixed(signals->core.seed, plan->seed.y_frac + (plan->steps == 0)),
                         .steps = plan->steps};
    for (int k = 0; k < plan->steps; k++) {
        const step_plan *s = &plan->step[k];
        const step_signals *step = &signals->core.step[k];
        trace.step[k] = (rsqrt_step_trace){fixed(step->product, s->product_frac),
                                           {step->residual, s->residual_frac},
                                           {step->correction, s->residual_frac},
                                           fixed(step->y_next, s->next_frac)};
    }
    return trace;
}

static rsqrt_status run_checked(const engine_plan *plan, const rsqrt_operation *operation,
                                rsqrt_result *result, engine_signals *signals) {
    const rsqrt_status status =
        result ? rsqrt_check_operation(&plan->format, operation) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        *result = rsqrt_float_engine(plan, operation, signals);
    }
    return status;
}

rsqrt_status rsqrt_eval_trace(const rsqrt_config *config, uint64_t operand, unsigned mode,
                              rsqrt_result *result, rsqrt_trace *trace) {
    engine_plan plan;
    engine_signals signals;
    rsqrt_status status = result && trace ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status =
            run_checked(&plan, &(rsqrt_operation){.a = operand, .mode = mode}, result, &signals);
    }
    if (status == RSQRT_OK) {
        *trace = trace_steps(&plan.core, &signals);
    }
    return status;
}

rsqrt_status rsqrt_divsqrt_eval_trace(const rsqrt_divsqrt_config *config,
                                      const rsqrt_operation *operation, rsqrt_result *result,
                                      rsqrt_divsqrt_trace *trace) {
    engine_plan plan;
    engine_signals signals;
    rsqrt_status status = operation && trace ? rsqrt_plan_divsqrt(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = run_checked(&plan, operation, result, &signals);
    }
    if (status != RSQRT_OK) {
        return status;
    }
    const core_plan *core = &plan.core;
    *trace = (rsqrt_divsqrt_trace){.estimate = trace_steps(core, &signals)};
    if (!signals.special) {
        trace->n = fixed(signals.operands.core.n, core->man_w);
        trace->z = fixed(signals.core.head.z, core->floor.z_frac);
        trace->floor = fixed(signals.core.significand, core->grid);
        trace->exact = signals.core.exact;
    }
    if (!signals.special && core->has_tail) {
        trace->correction =
            (rsqrt_fixed){signals.core.tail.correction, core->floor.correction_frac};
        trace->d = (rsqrt_fixed){signals.core.tail.d, core->grid};
    }
    return RSQRT_OK;
}
