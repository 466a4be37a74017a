/* Command-line options, shared by the command and the benches. Bad usage ends the program. */
#ifndef RSQRT_OPTIONS_H
#define RSQRT_OPTIONS_H

#include "exits.h"
#include "formats.h"
#include "operation.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    const char *name; /* with its dashes; NULL ends a list */
    bool takes_value;
    const char *value; /* NULL until it is given */
} cli_option;

typedef struct {
    rsqrt_config config;
    rsqrt_fixed_config fixed; /* in its place, if is_fixed */
    bool is_fixed;
    unsigned op, mode;
    int word_count; /* the arguments that are not options */
    char **words;
    const char *datapath_option; /* the last shared option given, but for --format and --op */
    bool has_format, has_level, has_mode;
} cli_arguments;

/* Reads the shared options and `own`, from argv[1] on. --help prints `help` and exits. */
cli_arguments parse_arguments(int argc, char **argv, cli_option *own, const char *help);
void refuse_words(const cli_arguments *arguments);

/* The option's decimal value, or `absent`. */
int64_t option_number(const cli_option *option, int64_t least, int64_t most, int64_t absent);

static inline int operand_bits(const cli_arguments *arguments) {
    return arguments->is_fixed ? arguments->fixed.in_w : format_bits(&arguments->config);
}

static inline int result_bits(const cli_arguments *arguments) {
    return arguments->is_fixed ? arguments->fixed.out_w : format_bits(&arguments->config);
}

extern const char SHARED_OPTIONS_HELP[];

#ifdef __cplusplus
}
#endif

#endif
