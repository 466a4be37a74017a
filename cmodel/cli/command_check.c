#include "commands.h"
#include "diagnosis.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static const char HELP[] =
    "Usage: rsqrt check [--count N] [--columns LIST] [--ulp N] [--any-nan] [OPTION...] FILE\n"
    "Compares a simulator's log, or a logic analyser's capture, with the model. FILE may be -.\n"
    "A line is `operand result`, `operand result flags` or `operand mode result flags`, in hex\n"
    "or binary, or it has labels, or stands under a header. A division has `a b` for its\n"
    "operand. --round gives the mode of lines that have none. Any other word on a case's line\n"
    "is an error. So is any other line after the first case, and a value in a title or comment.\n"
    "  --count N        the log has exactly N cases, and other lines may stand anywhere\n"
    "  --columns LIST   names each word, as in -,operand,result: operand (or a), b, mode,\n"
    "                   result, flags, op, or a port such as in_valid. - skips one word, and\n"
    "                   ... at the start skips all that stands before the rest\n"
    "  --ulp N          a result within N ulp of the true value passes; flags are not judged\n"
    "  --any-nan        any NaN passes for the expected one; flags are still judged\n"
    "  --show N         mismatches to list (default 20)\n";

typedef struct {
    cli_arguments given;
    bool by_ulps;
    double allowed, worst; /* in ulps */
    diagnosis findings;
} judge;

/* How many values of the format lie from one to the other. Both zeros are one value. */
static uint64_t ulp_distance(const cli_arguments *given, uint64_t a, uint64_t b) {
    const uint64_t sign = given->is_fixed ? 0 : UINT64_C(1) << (result_bits(given) - 1);
    if ((a ^ b) & sign) {
        return (a & ~sign) + (b & ~sign);
    }
    return a > b ? a - b : b - a;
}

static void print_mismatch(const judge *bench, const vector_case *got) {
    const cli_arguments *given = &bench->given;
    const int digits = hex_digits(result_bits(given));
    const rsqrt_result expected = expected_of(given, &got->operation);
    printf("line %" PRIu64 ": operand %0*" PRIX64, got->line, hex_digits(operand_bits(given)),
           got->operation.a);
    if (got->operation.op == RSQRT_OP_DIV) {
        printf(" / %0*" PRIX64, digits, got->operation.b);
    }
    if (!given->is_fixed) {
        printf(", mode %u", got->operation.mode);
    }
    printf(": expected %0*" PRIX64 " %02X, got ", digits, expected.bits, expected.flags);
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
    if (got->has_reference && got->reference != expected.bits) {
        printf(", and the log itself expects %0*" PRIX64, digits, got->reference);
    }
    if (is_nan(given, expected.bits) || is_nan(given, got->result.bits)) {
        puts(" (a NaN has no ulp distance)");
    } else if (bench->by_ulps) {
        printf(" (%.4g ulp from the true value)\n", error_of(given, got));
    } else {
        printf(" (%" PRIu64 " ulp)\n", ulp_distance(given, expected.bits, got->result.bits));
    }
}

static double parse_ulps(const char *text, const cli_arguments *arguments) {
    char *end = NULL;
    const double ulps = strtod(text, &end);
    if (end == text || *end || !isfinite(ulps) || ulps < 0) {
        refuse("--ulp must be a number from 0, such as 0.5 or 2, not '%s'", text);
    }
    /* Level 3 is defined by its distance from the true value, so it may stay on the command. */
    const rsqrt_config *config = &arguments->config;
    if ((arguments->has_level && config->level != 3) || config->tuned || config->magic) {
        refuse("--ulp judges against the true value: it takes no --level but 3, no --tuned and no "
               "--magic");
    }
    return ulps;
}

static bool passes(judge *bench, const vector_case *got) {
    if (bench->by_ulps) {
        const double error = error_of(&bench->given, got);
        bench->worst = fmax(bench->worst, error);
        return !got->unknown_flags && error <= bench->allowed;
    }
    return examine(&bench->findings, got);
}

static void print_configuration(const judge *bench) {
    printf(bench->by_ulps ? "checked against the true value, with " : "checked with ");
    print_options(&bench->given, !bench->by_ulps);
    if (bench->by_ulps) {
        printf(", to %g ulp, without flags: the worst is %.4g", bench->allowed, bench->worst);
    }
    puts(bench->findings.takes_any_nan ? " --any-nan" : "");
}

int command_check(int argc, char **argv) {
    enum { COLUMNS, ULP, SHOW, COUNT, ANY_NAN };
    cli_option own[] = {{"--columns", true, NULL},
                        {"--ulp", true, NULL},
                        {"--show", true, NULL},
                        {"--count", true, NULL},
                        {"--any-nan", false, NULL},
                        {"--out-format", true, NULL},
                        {0}};
    static judge bench;
    bench.given = parse_arguments(argc, argv, own, HELP);
    const cli_arguments *given = &bench.given;
    if (given->word_count != 1) {
        refuse("check needs one file, or - for standard input; see --help");
    }
    const uint64_t shown = (uint64_t)option_number(&own[SHOW], 0, INT64_MAX, 20);
    if (own[ANY_NAN].value && given->is_fixed) {
        refuse("fixed point has no NaN, and takes no --any-nan");
    }
    bench.by_ulps = own[ULP].value != NULL;
    if (bench.by_ulps) {
        bench.allowed = parse_ulps(own[ULP].value, given);
    } else {
        start_diagnosis(&bench.findings, given, own[ANY_NAN].value != NULL);
    }

    static vector_reader reader;
    const vector_format format = {.operand_bits = operand_bits(given),
                                  .result_bits = result_bits(given),
                                  .op = given->op,
                                  .mode = given->mode,
                                  .columns = own[COLUMNS].value,
                                  .count = (uint64_t)option_number(&own[COUNT], 1, INT64_MAX, 0)};
    open_vectors(&reader, given->words[0], &format);
    uint64_t mismatches = 0;
    vector_case got;
    vector_status status = read_vector(&reader, &got);
    for (; status == VECTOR_CASE; status = read_vector(&reader, &got)) {
        if (!passes(&bench, &got) && mismatches++ < shown) {
            print_mismatch(&bench, &got);
        }
    }
    stop_vectors(&reader);

    if (mismatches > shown) {
        printf("and %" PRIu64 " more, which --show N lists\n", mismatches - shown);
    }
    if (status == VECTOR_END || mismatches > 0) {
        print_configuration(&bench);
        if (mismatches > 0 && !bench.by_ulps && status == VECTOR_END) {
            print_diagnosis(&bench.findings, given->words[0], &format);
        }
        printf("%" PRIu64 " cases, %" PRIu64 " mismatches", reader.cases, mismatches);
        if (reader.skipped > 0) {
            printf(", %" PRIu64 " other lines skipped", reader.skipped);
        }
        putchar('\n');
    }
    if (status == VECTOR_ERROR) {
        fflush(stdout);
        fprintf(stderr, "rsqrt: %s: %s\n", given->words[0], reader.message);
    }
    return mismatches ? EXIT_MISMATCH : status == VECTOR_ERROR ? EXIT_BAD_INPUT : 0;
}
