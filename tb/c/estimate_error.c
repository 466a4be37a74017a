/* The least and the greatest y * m - 1 over every divisor m, as two whole numbers and the power of
 * two that they are to be divided by. `make prove` goes on from there, for every dividend. */
#include "options.h"

#include <inttypes.h>
#include <stdio.h>

int main(int argc, char **argv) {
    cli_option own[] = {{"--ops", true, NULL}, {0}};
    const cli_arguments arguments =
        parse_arguments(argc, argv, own, "Usage: divisor_error [--ops N] [--format NAME]\n");
    rsqrt_divsqrt_config config = divsqrt_config_of(&arguments.config);
    config.ops = (unsigned)option_number(&own[0], 8, 15, 15);
    if (config.man_w > 23) {
        refuse("more than 23 fraction bits cannot be swept");
    }
    const uint64_t one = format_one(&arguments.config);
    int64_t least = INT64_MAX;
    int64_t greatest = INT64_MIN;
    int frac = 0;
    for (uint64_t fraction = 0; fraction >> config.man_w == 0; fraction++) {
        const rsqrt_operation operation = {.op = RSQRT_OP_DIV, .a = one, .b = one + fraction};
        rsqrt_result result;
        rsqrt_divsqrt_trace trace;
        require(rsqrt_divsqrt_eval_trace(&config, &operation, &result, &trace));
        const rsqrt_fixed y = trace.estimate.step[trace.estimate.steps - 1].y_next;
        frac = y.frac + config.man_w;
        const int64_t error = y.raw * trace.estimate.significand.raw - (INT64_C(1) << frac);
        least = error < least ? error : least;
        greatest = error > greatest ? error : greatest;
    }
    printf("%" PRId64 " %" PRId64 " %d\n", least, greatest, frac);
    return 0;
}
