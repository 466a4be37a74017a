#include "commands.h"
#include "number.h"
#include "suspects.h"
#include "true_error.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static const char HELP[] =
    "Usage: rsqrt check [--count N] [--columns LIST] [--ulp N] [--show N] [OPTION...] FILE\n"
    "Holds a simulator's log against the model. - is standard input.\n"
    "A line is `operand result`, `operand result flags` or `operand mode result flags`, in hex or\n"
    "binary, with or without labels. A division has `a b` for its operand. --round gives the mode\n"
    "of lines that have none. Titles and messages are skipped, and counted.\n"
    "  --count N        fails unless it checked exactly N cases: give what your bench ran\n"
    "  --columns LIST   names each field, as in -,operand,result: operand (or a), b, mode, "
    "result,\n"
    "                   flags, or - for one to skip\n"
    "  --ulp N          for another core's log: a result within N ulp of the true value passes, "
    "and\n"
    "                   flags are not judged\n"
    "  --show N         mismatches to list (default 20)\n";

/* How many values of the format lie from one to the other. Both zeros are one value. */
static uint64_t ulp_distance(int bits, uint64_t a, uint64_t b) {
    const uint64_t sign = UINT64_C(1) << (bits - 1);
    if ((a ^ b) & sign) {
        return (a & ~sign) + (b & ~sign);
    }
    return a > b ? a - b : b - a;
}

static void print_mismatch(const rsqrt_config *config, const vector_case *got, bool by_ulps) {
    const int bits = format_bits(config);
    const int digits = hex_digits(bits);
    rsqrt_result expected;
    require(evaluate(config, &got->operation, &expected));
    printf("line %" PRIu64 ": operand %0*" PRIX64, got->line, digits, got->operation.a);
    if (got->operation.op == RSQRT_OP_DIV) {
        printf(" / %0*" PRIX64, digits, got->operation.b);
    }
    printf(", mode %u: expected %0*" PRIX64 " %02X, got ", got->operation.mode, digits,
           expected.bits, expected.flags);
    if (got->unknown_result) {
        puts("x or z");
        return;
    }
    printf("%0*" PRIX64, digits, got->result.bits);
    if (got->unknown_flags) {
        printf(" with x or z in the flags");
    } else if (got->has_flags) {
        printf(" %02X", got->result.flags);
    }
    if (isnan(value_of(config, expected.bits)) || isnan(value_of(config, got->result.bits))) {
        puts(" (a NaN has no ulp distance)");
    } else if (by_ulps) {
        printf(" (%.4g ulp from the true value)\n",
               fabs(true_error(config, &got->operation, got->result.bits)));
    } else {
        printf(" (%" PRIu64 " ulp)\n", ulp_distance(bits, expected.bits, got->result.bits));
    }
}

static double parse_ulps(const char *text, const cli_arguments *arguments) {
    char *end = NULL;
    const double ulps = strtod(text, &end);
    if (end == text || *end || !isfinite(ulps) || ulps < 0) {
        refuse("--ulp must be a number from 0, such as 0.5 or 2, not '%s'", text);
    }
    if (arguments->has_level || arguments->config.tuned || arguments->config.magic) {
        refuse("--ulp judges against the true value: it takes no --level, --tuned or --magic");
    }
    return ulps;
}

typedef struct {
    setup given;
    bool by_ulps;
    double allowed, worst; /* in ulps */
    suspects others;
} judge;

static bool passes(judge *bench, const vector_case *got) {
    if (bench->by_ulps) {
        const double error =
            fabs(true_error(&bench->given.config, &got->operation, got->result.bits));
        bench->worst = fmax(bench->worst, got->unknown_result ? INFINITY : error);
        return !got->unknown_result && !got->unknown_flags && error <= bench->allowed;
    }
    rsqrt_result expected;
    require(evaluate(&bench->given.config, &got->operation, &expected));
    question_suspects(&bench->others, got);
    return vector_agrees(got, expected);
}

static void print_configuration(const judge *bench, uint64_t mismatches) {
    if (bench->by_ulps) {
        printf("checked against the true %s in %s%s, to %g ulp, without flags: the worst is %.4g\n",
               OP_NAMES[bench->given.op], format_name(&bench->given.config),
               bench->given.config.subnormals ? "" : " with --no-subnormals", bench->allowed,
               bench->worst);
        return;
    }
    printf("checked with ");
    print_setup(&bench->given);
    if (mismatches > 0 && bench->others.count > 0) {
        printf("\nevery case would pass with ");
        print_setup(&bench->others.at[0]);
    }
    putchar('\n');
}

int command_check(int argc, char **argv) {
    enum { COLUMNS, ULP, SHOW, COUNT };
    cli_option own[] = {{"--columns", true, NULL},
                        {"--ulp", true, NULL},
                        {"--show", true, NULL},
                        {"--count", true, NULL},
                        {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    if (arguments.word_count != 1) {
        refuse("check needs one file, or - for standard input; see --help");
    }
    const uint64_t shown = (uint64_t)option_number(&own[SHOW], 0, INT64_MAX, 20);
    const uint64_t count = (uint64_t)option_number(&own[COUNT], 1, INT64_MAX, 0);
    static judge bench;
    bench.given = (setup){arguments.config, arguments.op, arguments.mode};
    bench.by_ulps = own[ULP].value != NULL;
    if (bench.by_ulps) {
        bench.allowed = parse_ulps(own[ULP].value, &arguments);
    }
    list_suspects(&bench.others, &bench.given);

    const char *name = arguments.words[0];
    static vector_reader reader;
    open_vectors(&reader, name, format_bits(&arguments.config), arguments.op, arguments.mode,
                 own[COLUMNS].value);
    uint64_t mismatches = 0;
    vector_case got;
    while (next_vector(&reader, name, &got)) {
        if (!got.has_result) {
            refuse("%s: line %" PRIu64 ": an operand with no result to check", name, got.line);
        }
        if (!passes(&bench, &got) && mismatches++ < shown) {
            print_mismatch(&bench.given.config, &got, bench.by_ulps);
        }
    }

    if (mismatches > shown) {
        printf("and %" PRIu64 " more, which --show N lists\n", mismatches - shown);
    }
    print_configuration(&bench, mismatches);
    printf("%" PRIu64 " cases, %" PRIu64 " mismatches", reader.cases, mismatches);
    if (reader.skipped > 0) {
        printf(", %" PRIu64 " other lines skipped", reader.skipped);
    }
    putchar('\n');
    if (count && reader.cases != count) {
        fflush(stdout);
        fprintf(stderr, "rsqrt: %s: it checked %" PRIu64 " cases, and --count is %" PRIu64 "\n",
                name, reader.cases, count);
        return mismatches ? EXIT_MISMATCH : EXIT_BAD_INPUT;
    }
    return mismatches ? EXIT_MISMATCH : 0;
}
