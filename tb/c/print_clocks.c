/* The model's clocks at full depth, one number for each in_fmt, for the flows. */
#include "options.h"

#include <stdio.h>

int main(int argc, char **argv) {
    enum { OPS, FORMATS, FOLDED, MUL_W };
    cli_option own[] = {{"--ops", true, NULL},
                        {"--formats", true, NULL},
                        {"--folded", true, NULL},
                        {"--mul-w", true, NULL},
                        {0}};
    const cli_arguments arguments = parse_arguments(
        argc, argv, own, "Usage: print_clocks [--ops N [--formats N] [--folded N] [--mul-w N]]\n");
    rsqrt_divsqrt_config config = divsqrt_config_of(&arguments.config);
    config.ops = (unsigned)option_number(&own[OPS], 1, 15, 15);
    config.formats = (unsigned)option_number(&own[FORMATS], 0, 15, 0);
    const rsqrt_timing timing = {.latency = RSQRT_FULL_DEPTH,
                                 .folded = option_number(&own[FOLDED], 0, 1, 0),
                                 .mul_w = (int)option_number(&own[MUL_W], 16, 64, 25)};
    for (unsigned fmt = 0; fmt <= RSQRT_FMT_BFLOAT16; fmt++) {
        int clocks = 0;
        require(own[OPS].value ? rsqrt_divsqrt_clocks(&config, &timing, fmt, &clocks)
                               : rsqrt_full_depth(&arguments.config, &clocks));
        printf("%d\n", clocks);
    }
    return 0;
}
