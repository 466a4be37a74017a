#include "operation.h"

const char *const OP_NAMES[] = {"rsqrt", "sqrt", "recip", "div"};
const char *const MODE_NAMES[] = {"rne", "rtz", "rdn", "rup", "rmm"};

rsqrt_divsqrt_config divsqrt_config_of(const rsqrt_config *config) {
    rsqrt_divsqrt_config divsqrt = rsqrt_divsqrt_default_config();
    divsqrt.exp_w = config->exp_w;
    divsqrt.man_w = config->man_w;
    divsqrt.subnormals = config->subnormals;
    return divsqrt;
}

rsqrt_status evaluate(const rsqrt_config *config, const rsqrt_operation *operation,
                      rsqrt_result *result) {
    const rsqrt_divsqrt_config divsqrt = divsqrt_config_of(config);
    return operation->op == RSQRT_OP_RSQRT
               ? rsqrt_eval(config, operation->a, operation->mode, result)
               : rsqrt_divsqrt_eval(&divsqrt, operation, result);
}

rsqrt_status evaluate_array(const rsqrt_config *config, unsigned op, const uint64_t *a,
                            const uint64_t *b, size_t count, unsigned mode, uint64_t *results,
                            uint8_t *flags) {
    const rsqrt_divsqrt_config divsqrt = divsqrt_config_of(config);
    return op == RSQRT_OP_RSQRT
               ? rsqrt_eval_array(config, a, count, mode, results, flags)
               : rsqrt_divsqrt_eval_array(&divsqrt, op, 0, a, b, count, mode, results, flags);
}
