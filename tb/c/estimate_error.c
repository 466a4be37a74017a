/* The least and the greatest error of the core's estimate y, over every significand: y * m - 1 for
 * a division, and y * y * x - 1 for a root. A line has those two, and the two of y before its
 * rounding, in units of 2^-60 and less than one unit low. A root has a line for x in [1, 2), and
 * one for [2, 4). `make prove` goes on from there. */
#include "options.h"

#include <inttypes.h>
#include <stdio.h>

enum { ERROR_FRAC = 60 };

/* y has at most 32 fraction bits and m 23, so the product is below 2^90. */
static int64_t error_of(rsqrt_fixed y, rsqrt_fixed m, bool is_root, int doubled) {
    __extension__ typedef __int128 wide;
    const wide product = (wide)y.raw * m.raw * (is_root ? y.raw << doubled : 1);
    const int frac = (is_root ? 2 : 1) * y.frac + m.frac;
    const wide scaled =
        frac > ERROR_FRAC ? product >> (frac - ERROR_FRAC) : product << (ERROR_FRAC - frac);
    return (int64_t)scaled - (INT64_C(1) << ERROR_FRAC);
}

static void widen(int64_t ends[2], int64_t error) {
    ends[0] = error < ends[0] ? error : ends[0];
    ends[1] = error > ends[1] ? error : ends[1];
}

/* Up to 23 fraction bits, one step comes before the head. */
static void print_ends(const rsqrt_divsqrt_config *config, unsigned op, uint64_t one, int doubled) {
    const bool is_root = op != RSQRT_OP_DIV;
    int64_t rounded[] = {INT64_MAX, INT64_MIN};
    int64_t unrounded[] = {INT64_MAX, INT64_MIN};
    for (uint64_t fraction = 0; fraction >> config->man_w == 0; fraction++) {
        const uint64_t x = one + ((uint64_t)doubled << config->man_w) + fraction;
        const rsqrt_operation operation = {.op = op, .a = is_root ? x : one, .b = x};
        rsqrt_result result;
        rsqrt_divsqrt_trace trace;
        require(rsqrt_divsqrt_eval_trace(config, &operation, &result, &trace));
        const rsqrt_trace *t = &trace.estimate;
        const rsqrt_fixed correction = t->step[0].correction;
        const rsqrt_fixed sum = {t->seed.raw * ((INT64_C(2) << correction.frac) + correction.raw),
                                 t->seed.frac + correction.frac + 1};
        widen(rounded, error_of(t->step[0].y_next, t->significand, is_root, doubled));
        widen(unrounded, error_of(sum, t->significand, is_root, doubled));
    }
    printf("%" PRId64 " %" PRId64 " %" PRId64 " %" PRId64 "\n", rounded[0], rounded[1],
           unrounded[0], unrounded[1]);
}

int main(int argc, char **argv) {
    cli_option own[] = {{"--ops", true, NULL}, {0}};
    const cli_arguments arguments = parse_arguments(
        argc, argv, own, "Usage: estimate_error [--ops N] [--op NAME] [--format NAME]\n");
    rsqrt_divsqrt_config config = divsqrt_config_of(&arguments.config);
    config.ops = (unsigned)option_number(&own[0], 1, 15, 15);
    if (config.man_w > 23 || arguments.op == RSQRT_OP_RECIP || !(config.ops >> arguments.op & 1)) {
        refuse("it takes up to 23 fraction bits, and a root or a division that --ops builds");
    }
    for (int doubled = 0; doubled <= (arguments.op != RSQRT_OP_DIV); doubled++) {
        print_ends(&config, arguments.op, format_one(&arguments.config), doubled);
    }
    return 0;
}
