/* The model's clocks, one number for each in_fmt, for the flows. */
#include "fixed_check.h"
#include "options.h"

#include <stdio.h>

static const char HELP[] = "Usage: print_clocks [--ops N [--formats N] [--iterative] | "
                           "--fixed SHAPE] [--mul-w N]\n";

int main(int argc, char **argv) {
    enum { OPS, FORMATS, FIXED, ITERATIVE, MUL_W };
    cli_option own[] = {{"--ops", true, NULL},   {"--formats", true, NULL},
                        {"--fixed", true, NULL}, {"--iterative", false, NULL},
                        {"--mul-w", true, NULL}, {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    rsqrt_divsqrt_config config = divsqrt_config_of(&arguments.config);
    config.ops = (unsigned)option_number(&own[OPS], 1, 15, 15);
    config.formats = (unsigned)option_number(&own[FORMATS], 0, 15, 0);
    const rsqrt_timing timing = {.latency = -1,
                                 .mul_w = (int)option_number(&own[MUL_W], 16, 64, 25)};
    for (unsigned fmt = 0; fmt <= RSQRT_FMT_BFLOAT16; fmt++) {
        int clocks = 0;
        if (own[FIXED].value) {
            const rsqrt_fixed_config shape = fixed_shape_of(own[FIXED].value);
            require(rsqrt_fixed_clocks(&shape, &timing, &clocks));
        } else if (own[ITERATIVE].value) {
            require(rsqrt_iterative_clocks(&config, arguments.op, fmt, &clocks));
        } else if (own[OPS].value) {
            require(rsqrt_divsqrt_clocks(&config, &timing, &clocks));
        } else {
            require(rsqrt_unit_clocks(&arguments.config, &timing, &clocks));
        }
        printf("%d\n", clocks);
    }
    return 0;
}
