#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for fileno */
#include "commands.h"
#include "diagnosis.h"
#include "fixed_point.h"
#include "operands.h"
#include "options.h"
#include "vectors.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static const char HELP[] =
    "Usage: rsqrt gen [--count N] [--seed N] [--all] [--all-modes] [OPTION...]\n"
    "       rsqrt gen --from FILE [--count N] [--columns LIST] [OPTION...]\n"
    "Writes `operand mode result flags` lines, which $readmemh loads as four words a case.\n"
    "A division has `a b` for its operand, and five words. Fixed point has\n"
    "`operand result overflow`.\n"
    "Special values and range ends come first, then random operands.\n"
    "  --count N        lines to write (default 1000)\n"
    "  --seed N         of the random operands (default 1)\n"
    "  --all            every bit pattern in order, in a format of up to 32 bits, or 16 for pairs\n"
    "  --all-modes      modes 0 to 4 for each operand, in place of --round\n"
    "  --from FILE      the operands and modes of FILE, with today's results. --count and\n"
    "                   --columns are then those of `rsqrt check`. Write to another file\n";

static void print_case(const cli_arguments *arguments, const rsqrt_operation *operation) {
    const rsqrt_result result = expected_of(arguments, operation);
    if (arguments->is_fixed) {
        print_fixed_vector(&arguments->fixed, operation->a, result);
    } else {
        print_vector(operand_bits(arguments), operation, result);
    }
}

static void refuse_to_write_to(FILE *input, const char *name) {
    struct stat in, out;
    if (fstat(fileno(input), &in) == 0 && fstat(fileno(stdout), &out) == 0 && S_ISREG(in.st_mode) &&
        in.st_dev == out.st_dev && in.st_ino == out.st_ino) {
        refuse("%s is also the output; write to another file%s", name,
               in.st_size ? "" : ". It is empty: a shell's > does that before the command starts");
    }
}

/* Nothing is written until the whole file has been read, so that half of one never replaces it. */
static void write_again(const cli_arguments *arguments, const char *name, const char *columns,
                        uint64_t count) {
    static vector_reader reader;
    const vector_format format = {.operand_bits = operand_bits(arguments),
                                  .result_bits = result_bits(arguments),
                                  .op = arguments->op,
                                  .mode = arguments->mode,
                                  .columns = columns,
                                  .count = count,
                                  .is_stimulus = true};
    open_vectors(&reader, name, &format);
    reader.is_in_make = false;
    refuse_to_write_to(reader.file.file, name);
    FILE *held = tmpfile();
    vector_case found;
    vector_status status = VECTOR_CASE;
    while (held && (status = read_vector(&reader, &found)) == VECTOR_CASE) {
        fwrite(&found.operation, sizeof found.operation, 1, held);
    }
    if (status == VECTOR_ERROR) {
        refuse("%s: %s", name, reader.message);
    }
    if (!held || ferror(held) || fseek(held, 0, SEEK_SET) != 0) {
        refuse("cannot write a temporary file: %s", strerror(errno));
    }
    for (uint64_t line = 0; line < reader.cases; line++) {
        if (fread(&found.operation, sizeof found.operation, 1, held) != 1) {
            refuse("cannot read a temporary file: %s", strerror(errno));
        }
        print_case(arguments, &found.operation);
    }
    fclose(held);
    stop_vectors(&reader);
}

int command_gen(int argc, char **argv) {
    enum { COUNT, SEED, ALL, ALL_MODES, FROM, COLUMNS };
    cli_option own[] = {{"--count", true, NULL},      {"--seed", true, NULL},
                        {"--all", false, NULL},       {"--all-modes", false, NULL},
                        {"--from", true, NULL},       {"--columns", true, NULL},
                        {"--out-format", true, NULL}, {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const rsqrt_config *config = &arguments.config;
    refuse_words(&arguments);
    if (own[FROM].value) {
        if (own[SEED].value || own[ALL].value || own[ALL_MODES].value) {
            refuse(
                "--from takes the file's operands and modes, so no --seed, --all or --all-modes");
        }
        write_again(&arguments, own[FROM].value, own[COLUMNS].value,
                    (uint64_t)option_number(&own[COUNT], 1, INT64_MAX, 0));
        return 0;
    }
    if (own[COLUMNS].value) {
        refuse("--columns names the columns of --from FILE");
    }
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
            operation.a = own[ALL].value ? line : sample_fixed(&arguments.fixed, line, &state);
        } else if (line % modes == 0) {
            operation = own[ALL].value
                            ? numbered_operation(config, arguments.op, line / modes)
                            : sample_operation(config, arguments.op, line / modes, &state);
        }
        operation.mode = modes > 1 ? (unsigned)(line % modes) : arguments.mode;
        print_case(&arguments, &operation);
    }
    return 0;
}
