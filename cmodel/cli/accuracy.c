#include "accuracy.h"

#include "number.h"
#include "options.h"

#include <math.h>

enum { BATCH = 256, SWEPT_BITS = 23 };

/* x is in [1, 4). The two fused operations get 1 - x * y * y right where it nearly cancels. */
static errors reduced_errors(double ulp, double x, double y) {
    const double square = y * y;
    const double residual = fma(-x, square, 1) - x * fma(y, y, -square);
    const double relative = (0 - residual) / (1 + sqrt(1 - residual));
    const double absolute = y * relative / (1 + relative);
    return (errors){{relative, absolute, absolute / ulp}};
}

errors errors_of(int man_w, double x, double y) {
    const int n = (int)floor(ilogb(x) / 2.0);
    return reduced_errors(ldexp(1, -man_w - 1), ldexp(x, -2 * n), ldexp(y, n));
}

sweep_result sweep_model(const rsqrt_config *config, unsigned mode) {
    const int skipped = config->man_w > SWEPT_BITS ? config->man_w - SWEPT_BITS : 0;
    const int ends = skipped > 0;
    const double ulp = ldexp(1, -config->man_w - 1);
    sweep_result result = {.operands = UINT64_C(2) << (config->man_w - skipped + ends)};
    const uint64_t used = result.operands < BATCH ? result.operands : BATCH;
    for (uint64_t first = 0; first < result.operands; first += BATCH) {
        uint64_t operands[BATCH];
        uint64_t results[BATCH];
        for (uint64_t i = 0; i < used; i++) {
            const uint64_t last = i & (uint64_t)ends;
            operands[i] = format_one(config) + ((((first + i) >> ends) + last) << skipped) - last;
        }
        require(rsqrt_eval_array(config, operands, used, mode, results, NULL));
        for (uint64_t i = 0; i < used; i++) {
            const errors found =
                reduced_errors(ulp, value_of(config, operands[i]), value_of(config, results[i]));
            for (int measure = 0; measure < MEASURE_COUNT; measure++) {
                if (fabs(found.by[measure]) > fabs(result.worst.by[measure])) {
                    result.worst.by[measure] = found.by[measure];
                    result.where[measure] = operands[i];
                }
            }
        }
    }
    return result;
}
