/* The value layer for one operation, as a scoreboard calls it. Working out a plan takes longer than
 * the arithmetic, and the library keeps no state. So the commonest plans are constants here, each
 * with its own compiled copy of the reference. */
#include "engine.h"

static inline rsqrt_result run_constant(fp_format format, int level, unsigned ops,
                                        const rsqrt_operation *operation) {
    const core_plan core = plan_level(format.man_w, level, false, ops, 0);
    engine_signals signals;
    return run_in_format(&core, &format, operation, &signals);
}

/* False if this format has no constant plan. */
static inline bool run_named(fp_format format, int level, unsigned ops,
                             const rsqrt_operation *operation, rsqrt_result *result) {
    const int exp_w = format.exp_w;
    const bool subnormals = format.subnormals;
    switch (format.man_w) {
    case 7:
        *result = run_constant((fp_format){exp_w, 7, subnormals}, level, ops, operation);
        return true;
    case 10:
        *result = run_constant((fp_format){exp_w, 10, subnormals}, level, ops, operation);
        return true;
    case 23:
        *result = run_constant((fp_format){exp_w, 23, subnormals}, level, ops, operation);
        return true;
    case 52:
        *result = run_constant((fp_format){exp_w, 52, subnormals}, level, ops, operation);
        return true;
    default:
        return false;
    }
}

INLINE_ALL static bool run_common_unit(const rsqrt_config *config, const rsqrt_operation *operation,
                                       rsqrt_result *result) {
    const fp_format format = {config->exp_w, config->man_w, config->subnormals};
    const rsqrt_operation root = {RSQRT_OP_RSQRT, 0, operation->mode, operation->a, 0};
    switch (config->level) {
    case 2:
        return !config->tuned && !config->magic && run_named(format, 2, ONLY_RSQRT, &root, result);
    case 3:
        return !config->lean && run_named(format, 3, ONLY_RSQRT, &root, result);
    case 4:
        return run_named(format, 4, ONLY_RSQRT, &root, result);
    default:
        return false;
    }
}

/* A correctly rounded result is the same whichever other operations are built. */
INLINE_ALL static bool run_common_divsqrt(const rsqrt_divsqrt_config *config,
                                          const rsqrt_operation *operation, rsqrt_result *result) {
    const fp_format format = {config->exp_w, config->man_w, config->subnormals};
    return config->formats == 0 && config->ops >> operation->op & 1 &&
           run_named(format, 4, ALL_OPS, operation, result);
}

rsqrt_status rsqrt_eval(const rsqrt_config *config, uint64_t operand, unsigned mode,
                        rsqrt_result *result) {
    const rsqrt_operation operation = {.a = operand, .mode = mode};
    rsqrt_status status = result ? rsqrt_check_config(config) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status =
            rsqrt_check_operation(&(fp_format){config->exp_w, config->man_w, false}, &operation);
    }
    if (status != RSQRT_OK || run_common_unit(config, &operation, result)) {
        return status;
    }
    rsqrt_trace trace;
    return rsqrt_eval_trace(config, operand, mode, result, &trace);
}

rsqrt_status rsqrt_divsqrt_eval(const rsqrt_divsqrt_config *config,
                                const rsqrt_operation *operation, rsqrt_result *result) {
    rsqrt_status status =
        operation && result ? rsqrt_divsqrt_check_config(config) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status =
            rsqrt_check_operation(&(fp_format){config->exp_w, config->man_w, false}, operation);
    }
    if (status != RSQRT_OK || run_common_divsqrt(config, operation, result)) {
        return status;
    }
    rsqrt_divsqrt_trace trace;
    return rsqrt_divsqrt_eval_trace(config, operation, result, &trace);
}
