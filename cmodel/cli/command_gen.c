#include "commands.h"
#include "fixed_point.h"
#include "operands.h"
#include "options.h"
#include "vectors.h"

static const char HELP[] =
    "Usage: rsqrt gen [--count N] [--seed N] [--all] [--all-modes] [OPTION...]\n"
    "Writes `operand mode result flags` lines, which $readmemh loads as four words a case.\n"
    "A division has `a b` for its operand, and five words. Fixed point has\n"
    "`operand result overflow`.\n"
    "Special values and range ends come first, then random operands.\n"
    "  --count N        lines to write (default 1000)\n"
    "  --seed N         of the random operands (default 1)\n"
    "  --all            every bit pattern in order, in a format of up to 32 bits, or 16 for pairs\n"
    "  --all-modes      modes 0 to 4 for each operand, in place of --round\n";

int command_gen(int argc, char **argv) {
    enum { COUNT, SEED, ALL, ALL_MODES };
    cli_option own[] = {{"--count", true, NULL},      {"--seed", true, NULL},
                        {"--all", false, NULL},       {"--all-modes", false, NULL},
                        {"--out-format", true, NULL}, {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const rsqrt_config *config = &arguments.config;
    refuse_words(&arguments);
    const uint64_t modes = own[ALL_MODES].value ? RSQRT_RMM + 1 : 1;
    uint64_t count = (uint64_t)option_number(&own[COUNT], 1, INT64_MAX, 1000);
    uint64_t state = (uint64_t)option_number(&own[SEED], 0, INT64_MAX, 1);
    const int bits = operand_bits(&arguments) * (arguments.op == RSQRT_OP_DIV ? 2 : 1);
    if (own[ALL].value) {
        if (own[COUNT].value || bits > 32) {
            refuse(
                "--all needs at most 32 bits of operands, as in a 16-bit format or binary32, and "
                "no --count");
        }
        count = modes << bits;
    }
    if (own[ALL_MODES].value && arguments.is_fixed) {
        refuse("fixed point takes no --all-modes");
    }
    if (own[ALL_MODES].value && config->level < 4) {
        refuse("--level %d would ignore --all-modes: only level 4 rounds by a mode", config->level);
    }
    if ((own[ALL].value && own[SEED].value) || (own[ALL_MODES].value && arguments.has_mode)) {
        fputs("rsqrt: warning: --all ignores --seed, and --all-modes ignores --round\n", stderr);
    }

    rsqrt_operation operation = {0};
    for (uint64_t line = 0; line < count && !ferror(stdout); line++) {
        if (arguments.is_fixed) {
            const uint64_t x = own[ALL].value ? line : sample_fixed(&arguments.fixed, line, &state);
            print_fixed_vector(&arguments.fixed, x, evaluate_fixed(&arguments.fixed, x));
            continue;
        }
        if (line % modes == 0) {
            operation = own[ALL].value
                            ? numbered_operation(config, arguments.op, line / modes)
                            : sample_operation(config, arguments.op, line / modes, &state);
        }
        operation.mode = modes > 1 ? (unsigned)(line % modes) : arguments.mode;
        rsqrt_result result;
        require(evaluate(config, &operation, &result));
        print_vector(format_bits(config), &operation, result);
    }
    return 0;
}
