#include "true_error.h"

#include "exits.h"
#include "number.h"
#include "operation.h"

#include <math.h>
#include <mpfr.h>

/* A binary64 ulp is then measured to 2^-75 of itself. */
enum { PRECISION = 128 };

static void true_value(mpfr_t y, const rsqrt_config *config, const rsqrt_operation *operation) {
    mpfr_set_d(y, value_of(config, operation->a), MPFR_RNDN);
    switch (operation->op) {
    case RSQRT_OP_RSQRT:
        mpfr_rec_sqrt(y, y, MPFR_RNDN);
        break;
    case RSQRT_OP_SQRT:
        mpfr_sqrt(y, y, MPFR_RNDN);
        break;
    case RSQRT_OP_RECIP:
        mpfr_ui_div(y, 1, y, MPFR_RNDN);
        break;
    default:
        mpfr_div_d(y, y, value_of(config, operation->b), MPFR_RNDN);
    }
}

double true_error(const rsqrt_config *config, const rsqrt_operation *operation, uint64_t result) {
    const rsqrt_divsqrt_config exact = divsqrt_config_of(config);
    rsqrt_result rounded;
    rsqrt_divsqrt_trace trace;
    require(rsqrt_divsqrt_eval_trace(&exact, operation, &rounded, &trace));
    const double got = value_of(config, result);
    const bool is_out_of_range =
        rounded.flags & RSQRT_OF || (rounded.flags & RSQRT_UF && !config->subnormals);
    if ((trace.estimate.special || is_out_of_range) &&
        (result == rounded.bits || (isnan(got) && isnan(value_of(config, rounded.bits))))) {
        return 0;
    }
    if (trace.estimate.special || !isfinite(got)) {
        return INFINITY;
    }
    MPFR_DECL_INIT(y, PRECISION);
    true_value(y, config, operation);
    const long least = 3 - (1L << (config->exp_w - 1)); /* MPFR's exponent of the least normal */
    const long exponent = mpfr_get_exp(y) > least ? mpfr_get_exp(y) : least;
    mpfr_d_sub(y, got, y, MPFR_RNDN);
    mpfr_mul_2si(y, y, config->man_w + 1 - exponent, MPFR_RNDN);
    return mpfr_get_d(y, MPFR_RNDA);
}
