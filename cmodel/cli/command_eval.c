#include "accuracy.h"
#include "commands.h"
#include "number.h"
#include "options.h"
#include "vectors.h"

#include <inttypes.h>
#include <math.h>

static const char HELP[] =
    "Usage: rsqrt eval [--trace] [OPTION...] X...\n"
    "X is a number (2, 1e-3, -0, inf, 0x1.8p1) or a bit pattern (0x40000000).\n"
    "Prints `operand mode result flags`, then the value and its error as a comment.\n"
    "  --trace          also prints each step's signals, named as in the RTL\n";

static void print_fixed(const char *name, rsqrt_fixed value) {
    const uint64_t magnitude = (uint64_t)(value.raw < 0 ? -value.raw : value.raw);
    printf("#   %-11s %s0x%" PRIX64 " / 2^%d = %.12g\n", name, value.raw < 0 ? "-" : "", magnitude,
           value.frac, ldexp((double)value.raw, -value.frac));
}

static void print_trace(const rsqrt_config *config, const rsqrt_trace *trace) {
    print_fixed("m", trace->significand);
    printf("#   %-11s %d\n", "doubled", trace->doubled);
    print_fixed("seed", trace->seed);
    for (int i = 0; i < trace->steps; i++) {
        printf("# step %d\n", i + 1);
        print_fixed("product", trace->step[i].product);
        print_fixed("residual", trace->step[i].residual);
        print_fixed("correction", trace->step[i].correction);
        print_fixed("y_next", trace->step[i].y_next);
    }
    if (config->level == 4) {
        printf("# rounding\n#   %-11s %d\n", "below", trace->below);
    }
}

static uint64_t operand_from(const rsqrt_config *config, const char *text) {
    uint64_t operand = 0;
    const char *refusal = parse_operand(config, text, &operand);
    if (refusal) {
        refuse("'%s' %s", text, refusal);
    }
    return operand;
}

int command_eval(int argc, char **argv) {
    cli_option own[] = {{"--trace", false, NULL}, {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const rsqrt_config *config = &arguments.config;
    if (arguments.word_count == 0) {
        refuse("eval needs at least one operand; see --help");
    }
    /* A bad operand is refused before anything is printed. */
    for (int i = 0; i < arguments.word_count; i++) {
        operand_from(config, arguments.words[i]);
    }
    /* Enough decimal digits to tell any two values of the format apart. */
    const int digits = (int)ceil((config->man_w + 1) * log10(2)) + 1;
    for (int i = 0; i < arguments.word_count; i++) {
        const uint64_t operand = operand_from(config, arguments.words[i]);
        rsqrt_result result;
        rsqrt_trace trace;
        require(rsqrt_eval_trace(config, operand, arguments.mode, &result, &trace));
        print_vector(format_bits(config), operand, arguments.mode, result);
        const double x = value_of(config, operand);
        const double y = value_of(config, result.bits);
        printf("# 1/sqrt(%.*g) = %.*g", digits, x, digits, y);
        if (trace.special) {
            puts(", a special case");
            continue;
        }
        const errors error = errors_of(config->man_w, x, y);
        printf(", relative error %.3e, %.3f ulp\n", error.by[RELATIVE], error.by[ULPS]);
        if (own[0].value) {
            print_trace(config, &trace);
        }
    }
    return 0;
}
