/* The model of rsqrt_fma_seq: Newton steps as IEEE operations on the operand reduced to [1, 4). */
#include "config.h"
#include "lib/datapath/soft_fma.h"

/* y * (3/2 - x/2 * y * y), each operation rounded, as in the paper's listing. */
static uint64_t unfused_step(const fp_format *format, uint64_t minus_half_x, uint64_t y) {
    const uint64_t one = one_of(format);
    uint64_t term = rsqrt_soft_fma(format, minus_half_x, y, 0);
    term = rsqrt_soft_fma(format, term, y, 0);
    term = rsqrt_soft_fma(format, term, one, one | bit(format->man_w - 1));
    return rsqrt_soft_fma(format, term, y, 0);
}

/* y + y * (1/2 - x/2 * y * y). The bracket is carried too large where it could be subnormal: see
 * rtl/fma_seq/rsqrt_fma_seq_datapath.v. */
static uint64_t fused_step(const fp_format *format, uint64_t minus_half_x, uint64_t y) {
    const int binades = min(max(2 * format->man_w + 5 - bias_of(format), 0), bias_of(format) - 3);
    const uint64_t scale = (uint64_t)binades << format->man_w;
    const uint64_t half = one_of(format) - bit(format->man_w);
    uint64_t term = rsqrt_soft_fma(format, minus_half_x + scale, y, 0);
    term = rsqrt_soft_fma(format, term, y, half + scale);
    return rsqrt_soft_fma(format, term, y - scale, y);
}

rsqrt_status rsqrt_seq_steps(const rsqrt_seq_config *config, int *steps) {
    if (!config || !steps) {
        return RSQRT_ERROR_NULL;
    }
    if (config->steps < 0 || config->steps > RSQRT_SEQ_MAX_STEPS) {
        return RSQRT_ERROR_STEPS;
    }
    /* One to three steps leave 9.1, 17.7 and 34.8 right bits. */
    const int needed = 1 + (config->man_w > 8) + (config->man_w > 16) + (config->man_w > 33);
    *steps = config->steps ? config->steps : needed;
    return RSQRT_OK;
}

rsqrt_status rsqrt_seq_eval(const rsqrt_seq_config *config, uint64_t operand,
                            rsqrt_result *result) {
    if (!config || !result) {
        return RSQRT_ERROR_NULL;
    }
    /* Level 1 has the same legal constants, and the same default. */
    const rsqrt_config level_1 = {config->exp_w,      config->man_w, 1,    false,
                                  config->subnormals, config->magic, false};
    engine_plan plan;
    rsqrt_status status = rsqrt_plan_unit(&level_1, &plan);
    int steps = 0;
    if (status == RSQRT_OK) {
        status = rsqrt_seq_steps(config, &steps);
    }
    if (status == RSQRT_OK) {
        status = rsqrt_check_operation(&plan.format, &(rsqrt_operation){.a = operand});
    }
    const fp_format *format = &plan.format;
    if (status != RSQRT_OK || rsqrt_float_classify(format, RSQRT_OP_RSQRT, operand, 0, result)) {
        return status;
    }

    const unpacked x = rsqrt_float_unpack(format, RSQRT_OP_RSQRT, operand, 0);
    const uint64_t reduced =
        rsqrt_float_pack(format, false, bias_of(format) + x.core.doubled, x.core.m);
    const uint64_t minus_half_x = (reduced - bit(format->man_w)) | sign_bit(format);
    uint64_t y = rsqrt_seed(magic_of(format->exp_w, format->man_w, plan.core.seed.magic), reduced);
    for (int step = 0; step < steps; step++) {
        y = (config->unfused ? unfused_step : fused_step)(format, minus_half_x, y);
    }
    *result = (rsqrt_result){y - one_of(format) + ((uint64_t)(x.exponent + 1) << format->man_w),
                             RSQRT_NX};
    return RSQRT_OK;
}
