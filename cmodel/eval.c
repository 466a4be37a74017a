/* The value layer for one operand, in the order of rsqrt_datapath. */
#include "eval.h"

#include "datapath.h"

static rsqrt_fixed fixed(uint64_t raw, int frac) {
    return (rsqrt_fixed){raw >> 63 ? -(int64_t)~raw - 1 : (int64_t)raw, frac};
}

rsqrt_status rsqrt_check_operand(const rsqrt_config *config, uint64_t operand, unsigned mode) {
    if (!fits_format(config, operand)) {
        return RSQRT_ERROR_OPERAND;
    }
    return mode > RSQRT_MODE_MAX ? RSQRT_ERROR_MODE : RSQRT_OK;
}

rsqrt_result rsqrt_run_plan(const rsqrt_plan *plan, uint64_t operand, unsigned mode,
                            rsqrt_trace *trace) {
    const rsqrt_config *config = &plan->config;
    const bool is_wide = needs_wide(config);
    rsqrt_result result;
    *trace = (rsqrt_trace){.special = rsqrt_classify(config, operand, &result)};
    if (trace->special) {
        return result;
    }

    const reduced_operand x = rsqrt_unpack(config, operand);
    uint64_t y = plan->steps ? rsqrt_start(plan, x.m, x.doubled) : exact_seed(plan, x.m, x.doubled);
    trace->significand = fixed(x.m, config->man_w);
    trace->doubled = x.doubled;
    trace->seed = fixed(y, plan->seed_frac + !plan->steps);
    trace->steps = plan->steps;
    for (int i = 0; i < plan->steps; i++) {
        const rsqrt_step_plan *s = &plan->step[i];
        const newton_signals n =
            rsqrt_newton(s, is_wide, x.m >> (config->man_w - s->m_frac), x.doubled, y);
        y = n.y_next;
        trace->step[i] = (rsqrt_step_trace){
            fixed(n.product, s->product_frac), fixed(n.residual, s->residual_frac),
            fixed(n.correction, s->residual_frac), fixed(y, s->next_frac)};
    }

    int frac = refined_frac(plan);
    result.flags = finite_flags(plan, y);
    if (config->level == 4) {
        trace->below = is_below(config->man_w, is_wide, x.m, x.doubled, y);
        y = rsqrt_round(config->man_w, mode, y, trace->below);
        frac--;
    }
    result.bits = rsqrt_pack(config, x.exponent, y, frac);
    return result;
}

rsqrt_status rsqrt_eval_trace(const rsqrt_config *config, uint64_t operand, unsigned mode,
                              rsqrt_result *result, rsqrt_trace *trace) {
    rsqrt_plan plan;
    rsqrt_status status = result && trace ? rsqrt_make_plan(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_operand(config, operand, mode);
    }
    if (status == RSQRT_OK) {
        *result = rsqrt_run_plan(&plan, operand, mode, trace);
    }
    return status;
}

rsqrt_status rsqrt_eval(const rsqrt_config *config, uint64_t operand, unsigned mode,
                        rsqrt_result *result) {
    rsqrt_trace trace;
    return rsqrt_eval_trace(config, operand, mode, result, &trace);
}
