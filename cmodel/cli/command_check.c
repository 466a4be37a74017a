#include "commands.h"
#include "number.h"
#include "options.h"
#include "vectors.h"

#include <inttypes.h>
#include <math.h>

static const char HELP[] =
    "Usage: rsqrt check [OPTION...] FILE\n"
    "Holds a simulator's log against the model, and prints every mismatch. - is standard input.\n"
    "A line is `operand result`, `operand result flags` or `operand mode result flags`, in hex.\n"
    "--round gives the mode of lines that have none.\n";

/* How many values of the format lie from one to the other. Both zeros are one value. */
static uint64_t ulp_distance(int bits, uint64_t a, uint64_t b) {
    const uint64_t sign = UINT64_C(1) << (bits - 1);
    if ((a ^ b) & sign) {
        return (a & ~sign) + (b & ~sign);
    }
    return a > b ? a - b : b - a;
}

static void print_mismatch(const rsqrt_config *config, const vector_case *got,
                           rsqrt_result expected) {
    const int bits = format_bits(config);
    printf("line %" PRIu64 ": operand %0*" PRIX64 ", mode %u: expected %0*" PRIX64 " %02X, got ",
           got->line, bits / 4, got->operand, got->mode, bits / 4, expected.bits, expected.flags);
    if (got->unknown_result) {
        puts("x or z");
        return;
    }
    printf("%0*" PRIX64, bits / 4, got->result.bits);
    if (got->unknown_flags) {
        printf(" with x or z in the flags");
    } else if (got->has_flags) {
        printf(" %02X", got->result.flags);
    }
    if (isnan(value_of(config, expected.bits)) || isnan(value_of(config, got->result.bits))) {
        puts(" (a NaN has no ulp distance)");
    } else {
        printf(" (%" PRIu64 " ulp)\n", ulp_distance(bits, expected.bits, got->result.bits));
    }
}

int command_check(int argc, char **argv) {
    const cli_arguments arguments = parse_arguments(argc, argv, NULL, HELP);
    if (arguments.word_count != 1) {
        refuse("check needs one file, or - for standard input; see --help");
    }
    const char *name = arguments.words[0];
    FILE *file = open_vectors(name);
    vector_reader reader;
    start_vectors(&reader, file, format_bits(&arguments.config), arguments.mode);
    uint64_t mismatches = 0;
    vector_case got;
    while (next_vector(&reader, name, &got)) {
        if (!got.has_result) {
            refuse("%s: line %" PRIu64 ": an operand with no result to check", name, got.line);
        }
        rsqrt_result expected;
        require(rsqrt_eval(&arguments.config, got.operand, got.mode, &expected));
        if (!vector_agrees(&got, expected)) {
            print_mismatch(&arguments.config, &got, expected);
            mismatches++;
        }
    }
    fclose(file);
    printf("%" PRIu64 " cases, %" PRIu64 " mismatches\n", reader.cases, mismatches);
    return mismatches ? EXIT_MISMATCH : 0;
}
