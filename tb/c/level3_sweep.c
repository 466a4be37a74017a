/* Level 3 on every significand of the widths that are too wide for model_sweep's exact check, with
 * whole and with cut products. Each result must be faithful, exact only for x = 1, and no greater
 * than the one before. */
#include "lib/modules/engine.h"
#include "options.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

__extension__ typedef unsigned __int128 square;

static const char *const HELP = "Usage: level3_sweep [--least MAN_W] [--most MAN_W]\n";

/* x * y * y has 3 * man_w + 4 bits. */
enum { LEAST = 24, MOST = 27, MOST_THAT_FITS = 41 };

static void reject(const core_plan *plan, uint64_t x, const char *why) {
    printf("MAN_W=%d LEAN=%d: the result for x = %" PRIX64 " / 2^%d %s\n", plan->man_w,
           plan->is_cut, x, plan->man_w, why);
    exit(EXIT_MISMATCH);
}

INLINE_ALL static uint64_t sweep(int man_w, bool is_cut) {
    const core_plan plan = plan_lean(man_w, is_cut);
    const square one = (square)1 << (3 * man_w + 2);
    uint64_t last = bit(man_w + 1);
    for (uint64_t i = 0; i < bit(man_w + 1); i++) {
        const core_operands operands = {.m = bit(man_w) | low_bits(i, man_w),
                                        .doubled = i >> man_w};
        const core_signals signals = run_core(&plan, &operands);
        const uint64_t x = operands.m << operands.doubled;
        const uint64_t y = signals.significand;
        if ((square)x * (y - 1) * (y - 1) >= one || (square)x * (y + 1) * (y + 1) <= one) {
            reject(&plan, x, "is not faithful");
        }
        if (signals.exact != (i == 0) || y > last) {
            reject(&plan, x, y > last ? "rises" : "has the wrong inexact flag");
        }
        last = y;
    }
    return bit(man_w + 1);
}

int main(int argc, char **argv) {
    cli_option own[] = {{"--least", true, NULL}, {"--most", true, NULL}, {0}};
    parse_arguments(argc, argv, own, HELP);
    const int least = (int)option_number(&own[0], 4, MOST_THAT_FITS, LEAST);
    const int most = (int)option_number(&own[1], (uint64_t)least, MOST_THAT_FITS, MOST);
    uint64_t results = 0;
    for (int man_w = least; man_w <= most; man_w++) {
        results += sweep(man_w, false) + sweep(man_w, true);
    }
    printf("level 3, %d to %d fraction bits: %" PRIu64 " results, 0 mismatches\n", least, most,
           results);
    return 0;
}
