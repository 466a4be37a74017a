/* Cases for rsqrt_divsqrt whose operation and format change on every line, as seven words for
 * $readmemh: op fmt a b mode result flags. MPFR judges each first. */
#include "mixed.h"
#include "options.h"

#include <inttypes.h>
#include <stdio.h>

int main(int argc, char **argv) {
    enum { OPS, FORMATS, SEED, COUNT };
    cli_option own[] = {{"--ops", true, NULL},
                        {"--formats", true, NULL},
                        {"--seed", true, NULL},
                        {"--count", true, NULL},
                        {0}};
    const cli_arguments arguments = parse_arguments(
        argc, argv, own, "Usage: mixed_cases [--ops N] [--formats N] [--seed N] [--count N]\n");
    rsqrt_divsqrt_config config = divsqrt_config_of(&arguments.config);
    config.ops = (unsigned)option_number(&own[OPS], 1, 15, 15);
    config.formats = (unsigned)option_number(&own[FORMATS], 0, 15, 0);
    require(rsqrt_divsqrt_check_config(&config));
    uint64_t state = (uint64_t)option_number(&own[SEED], 0, INT64_MAX, 1);
    for (int64_t left = option_number(&own[COUNT], 1, INT64_MAX, 1000); left > 0; left--) {
        const rsqrt_operation x = mixed_operation(&config, &state);
        rsqrt_result y;
        require(rsqrt_divsqrt_eval(&config, &x, &y));
        printf("%u %u %" PRIX64 " %" PRIX64 " %u %" PRIX64 " %02X\n", x.op, x.fmt, x.a, x.b, x.mode,
               y.bits, y.flags);
        if (!judge_mixed(&config, &x, y).keeps_promise) {
            refuse("MPFR rejects the model's last case");
        }
    }
    return 0;
}
