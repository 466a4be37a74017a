#include "accuracy.h"
#include "commands.h"
#include "fixed_point.h"
#include "number.h"
#include "options.h"
#include "true_error.h"
#include "vectors.h"

#include <inttypes.h>
#include <math.h>

static const char HELP[] =
    "Usage: rsqrt eval [--trace] [OPTION...] X...\n"
    "X is a number (2, 1e-3, -0, inf, 0x1.8p1) or a bit pattern (0x40000000). A division takes "
    "two.\n"
    "Prints `operand mode result flags`, then the value and its error as a comment.\n"
    "Fixed point has `operand result overflow`.\n"
    "  --trace          also prints each step's signals, named as in the RTL\n";

static void print_fixed(const char *name, rsqrt_fixed value) {
    const uint64_t magnitude = (uint64_t)(value.raw < 0 ? -value.raw : value.raw);
    printf("#   %-11s %s0x%" PRIX64 " / 2^%d = %.12g\n", name, value.raw < 0 ? "-" : "", magnitude,
           value.frac, ldexp((double)value.raw, -value.frac));
}

static void print_steps(const rsqrt_trace *trace) {
    print_fixed("m", trace->significand);
    printf("#   %-11s %d\n", "doubled", trace->doubled);
    print_fixed("seed", trace->seed);
    for (int i = 0; i < trace->steps; i++) {
        printf("# step %d\n", i + 1);
        print_fixed("product", trace->step[i].product);
        if (trace->step[i].residual.frac) {
            print_fixed("residual", trace->step[i].residual);
            print_fixed("correction", trace->step[i].correction);
        }
        print_fixed("y_next", trace->step[i].y_next);
    }
}

static void print_level_4(const rsqrt_divsqrt_trace *trace) {
    const bool has_tail = trace->d.frac != 0;
    puts(has_tail ? "# head and tail" : "# head");
    print_fixed("z", trace->z);
    if (has_tail) {
        print_fixed("correction", trace->correction);
        print_fixed("d", trace->d);
    }
    print_fixed("floor", trace->floor);
    printf("#   %-11s %d\n", "exact", trace->exact);
}

static void explain_rsqrt(const rsqrt_config *config, const rsqrt_operation *operation,
                          bool traces) {
    rsqrt_result result;
    rsqrt_trace trace;
    require(rsqrt_eval_trace(config, operation->a, operation->mode, &result, &trace));
    if (trace.special) {
        puts(", a special case");
        return;
    }
    const errors error =
        errors_of(config->man_w, value_of(config, operation->a), value_of(config, result.bits));
    printf(", relative error %.3e, %.3f ulp\n", error.by[RELATIVE], error.by[ULPS]);
    if (traces) {
        print_steps(&trace);
    }
    if (traces && config->level == 4) {
        rsqrt_divsqrt_config alone = divsqrt_config_of(config);
        alone.ops = 1 << RSQRT_OP_RSQRT;
        rsqrt_divsqrt_trace whole;
        require(rsqrt_divsqrt_eval_trace(&alone, operation, &result, &whole));
        print_level_4(&whole);
    }
}

static void explain_other(const rsqrt_config *config, const rsqrt_operation *operation,
                          bool traces) {
    const rsqrt_divsqrt_config divsqrt = divsqrt_config_of(config);
    rsqrt_result result;
    rsqrt_divsqrt_trace trace;
    require(rsqrt_divsqrt_eval_trace(&divsqrt, operation, &result, &trace));
    if (trace.estimate.special) {
        puts(", a special case");
        return;
    }
    if (result.flags & (RSQRT_OF | RSQRT_UF)) {
        puts(result.flags & RSQRT_OF ? ", an overflow" : ", an underflow");
    } else {
        printf(", %.3f ulp\n", true_error(config, operation, result.bits));
    }
    if (traces) {
        print_fixed("n", trace.n);
        print_steps(&trace.estimate);
        print_level_4(&trace);
    }
}

static void explain_fixed(const rsqrt_fixed_config *shape, uint64_t operand) {
    const rsqrt_result result = evaluate_fixed(shape, operand);
    print_fixed_vector(shape, operand, result);
    printf("# 1/%s(%.12g) = %.12g", shape->recip ? "" : "sqrt",
           ldexp((double)operand, -shape->in_frac), ldexp((double)result.bits, -shape->out_frac));
    if (result.flags) {
        puts(", an overflow");
    } else {
        printf(", %.3f ulp\n", fixed_error(shape, operand, result.bits));
    }
}

static uint64_t operand_from(const cli_arguments *arguments, int place) {
    const char *text = arguments->words[place];
    uint64_t operand = 0;
    const char *refusal = arguments->is_fixed ? parse_fixed(&arguments->fixed, text, &operand)
                                              : parse_operand(&arguments->config, text, &operand);
    if (refusal) {
        refuse("'%s' %s", text, refusal);
    }
    return operand;
}

int command_eval(int argc, char **argv) {
    static const char *const OPENINGS[] = {"1/sqrt(", "sqrt(", "1/(", "("};
    cli_option own[] = {{"--trace", false, NULL}, {"--out-format", true, NULL}, {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const rsqrt_config *config = &arguments.config;
    const bool divides = arguments.op == RSQRT_OP_DIV;
    if (arguments.word_count == 0 || (divides && arguments.word_count % 2 != 0)) {
        refuse("eval needs at least one operand, and pairs of them for --op div; see --help");
    }
    if (arguments.is_fixed && own[0].value) {
        refuse("fixed point takes no --trace");
    }
    /* A bad operand is refused before anything is printed. */
    for (int i = 0; i < arguments.word_count; i++) {
        operand_from(&arguments, i);
    }
    /* Enough decimal digits to tell any two values of the format apart. */
    const int digits = (int)ceil((config->man_w + 1) * log10(2)) + 1;
    for (int i = 0; i < arguments.word_count; i += 1 + divides) {
        if (arguments.is_fixed) {
            explain_fixed(&arguments.fixed, operand_from(&arguments, i));
            continue;
        }
        const rsqrt_operation operation = {arguments.op, 0, arguments.mode,
                                           operand_from(&arguments, i),
                                           divides ? operand_from(&arguments, i + 1) : 0};
        rsqrt_result result;
        require(evaluate(config, &operation, &result));
        print_vector(format_bits(config), &operation, result);
        printf("# %s%.*g", OPENINGS[operation.op], digits, value_of(config, operation.a));
        if (divides) {
            printf(")/(%.*g", digits, value_of(config, operation.b));
        }
        printf(") = %.*g", digits, value_of(config, result.bits));
        (operation.op == RSQRT_OP_RSQRT ? explain_rsqrt : explain_other)(config, &operation,
                                                                         own[0].value != NULL);
    }
    return 0;
}
