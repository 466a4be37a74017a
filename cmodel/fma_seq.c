/* The model of rsqrt_fma_seq: Newton steps as IEEE operations on the operand reduced to [1, 4). */
#include "datapath.h"
#include "soft_fma.h"

/* y * (3/2 - x/2 * y * y), each operation rounded, as in the paper's listing. */
static uint64_t unfused_step(const rsqrt_config *format, uint64_t minus_half_x, uint64_t y) {
    const uint64_t one = exponent_bias(format) << format->man_w;
    uint64_t t = rsqrt_soft_fma(format, minus_half_x, y, 0);
    t = rsqrt_soft_fma(format, t, y, 0);
    t = rsqrt_soft_fma(format, t, one, one | bit(format->man_w - 1));
    return rsqrt_soft_fma(format, t, y, 0);
}

/* y + y * (1/2 - x/2 * y * y). The bracket can be as small as 2^-24 in binary16, a subnormal, so
 * there it is carried 2^10 times too large. */
static uint64_t fused_step(const rsqrt_config *format, uint64_t minus_half_x, uint64_t y) {
    const uint64_t scale = (uint64_t)(format->exp_w == 5 ? 10 : 0) << format->man_w;
    const uint64_t half = (exponent_bias(format) - 1) << format->man_w;
    uint64_t t = rsqrt_soft_fma(format, minus_half_x + scale, y, 0);
    t = rsqrt_soft_fma(format, t, y, half + scale);
    return rsqrt_soft_fma(format, t, y - scale, y);
}

rsqrt_status rsqrt_seq_eval(const rsqrt_seq_config *config, uint64_t operand,
                            rsqrt_result *result) {
    if (!config || !result) {
        return RSQRT_ERROR_NULL;
    }
    /* Level 1 has the same legal constants, and the same default. */
    const rsqrt_config format = {.exp_w = config->exp_w,
                                 .man_w = config->man_w,
                                 .level = 1,
                                 .subnormals = config->subnormals,
                                 .magic = config->magic};
    uint64_t magic = 0;
    const rsqrt_status status = rsqrt_magic(&format, &magic);
    if (status != RSQRT_OK) {
        return status;
    }
    if (config->steps < 1 || config->steps > RSQRT_SEQ_MAX_STEPS) {
        return RSQRT_ERROR_STEPS;
    }
    if (!fits_format(&format, operand)) {
        return RSQRT_ERROR_OPERAND;
    }
    if (rsqrt_classify(&format, operand, result)) {
        return RSQRT_OK;
    }

    const reduced_operand x = rsqrt_unpack(&format, operand);
    const uint64_t half = (exponent_bias(&format) - 1) << format.man_w;
    const uint64_t reduced = half + (x.doubled << format.man_w) + x.m;
    const uint64_t minus_half_x = (reduced - bit(format.man_w)) | bit(format.exp_w + format.man_w);
    uint64_t y = rsqrt_seed(magic, reduced);
    for (int step = 0; step < config->steps; step++) {
        y = (config->unfused ? unfused_step : fused_step)(&format, minus_half_x, y);
    }
    *result = (rsqrt_result){y - half + (x.exponent << format.man_w), RSQRT_NX};
    return RSQRT_OK;
}
