/* Cases for tb/icarus/replay.v, each judged first by MPFR or by the exact check. However few they
 * are, they mix corners with ordinary operands, and the last words on stderr count each.
 *   rsqrt_unit     operand mode result flags
 *   --ops N        rsqrt_divsqrt: op fmt a b mode result flags
 *   --fixed SHAPE  rsqrt_fixed: operand 0 result overflow */
#include "fixed_check.h"
#include "mixed.h"
#include "operands.h"
#include "options.h"
#include "promise_of.h"

#include <inttypes.h>
#include <stdio.h>

enum { NO_CORNER = -1 };

/* Each of these prints one case, and returns whether it is a corner. */

static bool print_unit(const rsqrt_config *config, int corner, uint64_t *state) {
    const oracle_case x = {
        ORACLE_RSQRT, (unsigned)(next_random(state) % (RSQRT_MODE_MAX + 1)),
        corner == NO_CORNER ? random_operand(config, state) : corner_operand(config, corner), 0};
    rsqrt_result y;
    require(rsqrt_eval(config, x.a, x.mode, &y));
    printf("%" PRIX64 " %u %" PRIX64 " %02X\n", x.a, x.mode, y.bits, y.flags);
    const oracle_promise promise = promise_of(config);
    if (!oracle_judge(&promise, &x, y.bits, y.flags).keeps_promise) {
        refuse("MPFR rejects the model's last case");
    }
    return is_corner(config, x.a);
}

static bool print_divsqrt(const rsqrt_divsqrt_config *config, int corner, uint64_t *state) {
    rsqrt_operation x = mixed_operation(config, state);
    const rsqrt_config format = selected_format(config, x.fmt);
    x.a = corner == NO_CORNER ? x.a : corner_operand(&format, corner);
    rsqrt_result y;
    require(rsqrt_divsqrt_eval(config, &x, &y));
    printf("%u %u %" PRIX64 " %" PRIX64 " %u %" PRIX64 " %02X\n", x.op, x.fmt, x.a, x.b, x.mode,
           y.bits, y.flags);
    if (!judge_mixed(config, &x, y).keeps_promise) {
        refuse("MPFR rejects the model's last case");
    }
    return has_corner(&format, &x);
}

static bool print_fixed(const rsqrt_fixed_config *shape, int corner, uint64_t *state) {
    const uint64_t x = corner == NO_CORNER ? fixed_operand(shape, state)
                                           : fixed_corner(shape, corner < 3 ? (uint64_t)corner
                                                                            : next_random(state));
    rsqrt_fixed_result y;
    require(rsqrt_fixed_eval(shape, x, &y));
    printf("%" PRIX64 " 0 %" PRIX64 " %d\n", x, fixed_packed(shape, y), y.overflow);
    if (!fixed_is_right(shape, x, y)) {
        refuse("the exact check rejects the model's last case");
    }
    return is_fixed_corner(x);
}

int main(int argc, char **argv) {
    enum { OPS, FORMATS, FIXED, SEED, COUNT };
    cli_option own[] = {{"--ops", true, NULL},  {"--formats", true, NULL}, {"--fixed", true, NULL},
                        {"--seed", true, NULL}, {"--count", true, NULL},   {0}};
    const cli_arguments arguments = parse_arguments(
        argc, argv, own,
        "Usage: mixed_cases [--ops N [--formats N] | --fixed SHAPE] [--seed N] [--count N]\n");
    rsqrt_divsqrt_config divsqrt = divsqrt_config_of(&arguments.config);
    divsqrt.ops = (unsigned)option_number(&own[OPS], 1, 15, 15);
    divsqrt.formats = (unsigned)option_number(&own[FORMATS], 0, 15, 0);
    require(rsqrt_divsqrt_check_config(&divsqrt));
    const rsqrt_fixed_config shape =
        own[FIXED].value ? fixed_shape_of(own[FIXED].value) : rsqrt_fixed_default_config();
    uint64_t state = (uint64_t)option_number(&own[SEED], 0, INT64_MAX, 1);
    const int64_t count = option_number(&own[COUNT], 1, INT64_MAX, 1000);

    int64_t corners = 0;
    for (int64_t i = 0; i < count; i++) {
        /* Every third case until each corner has come, and then one in thirty. A stride of 5 shares
         * no factor with CORNER_COUNT, so that a short run meets kinds from all over the list. */
        const int64_t every = i < INT64_C(3) * CORNER_COUNT ? 3 : 30;
        const int turn = (int)(i / every % CORNER_COUNT);
        const int corner = i % every != 1 ? NO_CORNER : turn;
        const int spread = corner == NO_CORNER ? NO_CORNER : corner * 5 % CORNER_COUNT;
        corners += own[FIXED].value ? print_fixed(&shape, corner, &state)
                   : own[OPS].value ? print_divsqrt(&divsqrt, spread, &state)
                                    : print_unit(&arguments.config, spread, &state);
    }
    fflush(stdout);
    fprintf(stderr, "%" PRId64 " ordinary cases, %" PRId64 " corners\n", count - corners, corners);
    return after_output(0);
}
