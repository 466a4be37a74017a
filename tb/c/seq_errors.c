/* The worst error of rsqrt_fma_seq's model in one format: lines of steps, relative, ulps.
 * It takes every operand in [1, 4), but 2^20 random ones in binary64. */
#include "accuracy.h"
#include "number.h"
#include "operands.h"
#include "options.h"

#include <math.h>
#include <stdio.h>

static double worst_ulps(const rsqrt_config *format, int steps, bool unfused, double *relative) {
    const rsqrt_seq_config config = {format->exp_w, format->man_w, steps, unfused, true, 0};
    const bool samples = format->man_w > 23;
    const uint64_t count = samples ? UINT64_C(1) << 20 : UINT64_C(2) << format->man_w;
    uint64_t state = 1;
    double ulps = 0;
    *relative = 0;
    for (uint64_t i = 0; i < count; i++) {
        const uint64_t operand =
            format_one(format) + (samples ? next_random(&state) >> (63 - format->man_w) : i);
        rsqrt_result result;
        require(rsqrt_seq_eval(&config, operand, &result));
        const errors found =
            errors_of(format->man_w, value_of(format, operand), value_of(format, result.bits));
        *relative = fmax(*relative, fabs(found.by[RELATIVE]));
        ulps = fmax(ulps, fabs(found.by[ULPS]));
    }
    return ulps;
}

int main(int argc, char **argv) {
    cli_option own[] = {{"--unfused", false, NULL}, {0}};
    const cli_arguments arguments =
        parse_arguments(argc, argv, own, "Usage: seq_errors [--format NAME] [--unfused]\n");
    for (int steps = 1; steps <= RSQRT_SEQ_MAX_STEPS; steps++) {
        double relative = 0;
        const double ulps = worst_ulps(&arguments.config, steps, own[0].value != NULL, &relative);
        printf("%d %.6e %.6e\n", steps, relative, ulps);
    }
    return 0;
}
