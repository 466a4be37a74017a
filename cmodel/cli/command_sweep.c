#include "accuracy.h"
#include "commands.h"
#include "number.h"
#include "options.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

static const char HELP[] =
    "Usage: rsqrt sweep [OPTION...]\n"
    "Prints the model's worst relative, absolute and ulp error, and where, and holds it against\n"
    "the level's bound. It takes every operand in [1, 4), which all others repeat scaled by 4^n.\n"
    "Above 23 fraction bits it takes both ends of each of 2^24 intervals: the worst cases at "
    "levels\n"
    "1 and 2, and a sample at the other levels.\n";

static bool report_bound(const cli_arguments *arguments, const errors *worst) {
    const rsqrt_config *config = &arguments->config;
    uint64_t bound = 0;
    require(rsqrt_error_bound(config, &bound));
    bool holds = true;
    if (config->level > 2) {
        const bool is_nearest =
            config->level == 4 && (arguments->mode == RSQRT_RNE || arguments->mode == RSQRT_RMM);
        const double ulps = is_nearest ? 0.5 : 1;
        /* The error is itself measured in doubles, to about 2^-50 of an ulp. */
        holds = fabs(worst->by[ULPS]) < ulps + 0x1p-48;
        printf("bound %g ulp: ", ulps);
    } else if (bound > 0) {
        holds = fabs(worst->by[RELATIVE]) <= (double)bound * 1e-12;
        printf("bound %.5e relative: ", (double)bound * 1e-12);
    } else {
        puts("no bound is promised for this constant");
        return true;
    }
    puts(holds ? "holds" : "BROKEN");
    return holds;
}

int command_sweep(int argc, char **argv) {
    static const char *const NAMES[MEASURE_COUNT] = {"relative", "absolute", "ulp"};
    const cli_arguments arguments = parse_arguments(argc, argv, NULL, HELP);
    const rsqrt_config *config = &arguments.config;
    refuse_words(&arguments);
    if (arguments.op != RSQRT_OP_RSQRT) {
        refuse("sweep measures only 1/sqrt: --op %s is correctly rounded", OP_NAMES[arguments.op]);
    }
    const sweep_result swept = sweep_model(config, arguments.mode);
    printf("%" PRIu64 " operands in [1, 4)\n", swept.operands);
    for (int measure = 0; measure < MEASURE_COUNT; measure++) {
        printf("worst %s error %.6e at 0x%0*" PRIX64 " (%.9g, too %s)\n", NAMES[measure],
               fabs(swept.worst.by[measure]), hex_digits(format_bits(config)), swept.where[measure],
               value_of(config, swept.where[measure]),
               swept.worst.by[measure] < 0 ? "low" : "high");
    }
    return report_bound(&arguments, &swept.worst) ? 0 : EXIT_MISMATCH;
}
