#include "options.h"

#include "field.h"
#include "fixed_point.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char SHARED_OPTIONS_HELP[] =
    "Shared options:\n"
    "  --op NAME        rsqrt (default), or sqrt, recip or div, which are correctly rounded\n"
    "  --format NAME    binary16, bfloat16, tf32, binary32 (default), binary64, or as e8m15\n"
    "                   In eval, gen and check, also unsigned fixed point, as q16.16\n"
    "  --out-format Q   the fixed-point result's, if it is not the operand's\n"
    "  --folded         in fixed point, the bits of FOLDED=1\n"
    "  --level N        0 seed, 1 or 2 Newton steps, 3 faithful, 4 (default) correctly rounded\n"
    "  --tuned          minimax coefficients at levels 1 and 2\n"
    "  --lean           at level 3, the bits of LEAN=1\n"
    "  --magic HEX      your own constant, at levels 0 to 2 untuned\n"
    "  --no-subnormals  a subnormal operand counts as zero\n"
    "  --round MODE     rne (default), rtz, rdn, rup or rmm; the others need level 4\n"
    "Exit status: 0 fine, 1 a mismatch or a broken bound, 2 bad usage or input.\n";

void refuse_words(const cli_arguments *arguments) {
    if (arguments->word_count > 0) {
        refuse("unexpected argument '%s'; see --help", arguments->words[0]);
    }
}

int64_t option_number(const cli_option *option, int64_t least, int64_t most, int64_t absent) {
    if (!option->value) {
        return absent;
    }
    char *end = NULL;
    errno = 0;
    const int64_t number = strtoll(option->value, &end, 10);
    if (errno || end == option->value || *end || number < least || number > most) {
        refuse("%s must be a whole number from %" PRId64 " to %" PRId64 ", not '%s'", option->name,
               least, most, option->value);
    }
    return number;
}

static uint64_t parse_magic(const char *text) {
    uint64_t magic = 0;
    if (parse_field(text, HEX, 64, &magic) != FIELD_VALUE) {
        refuse("--magic must be a hex number of at most 64 bits, such as 5F3759DF, not '%s'", text);
    }
    return magic;
}

/* The place of the option's value in `names`, or 0 if it is not given. */
static unsigned choice_of(const cli_option *option, const char *const *names, unsigned last,
                          const char *legal) {
    for (unsigned place = 0; place <= last; place++) {
        if (!option->value || strcmp(option->value, names[place]) == 0) {
            return place;
        }
    }
    refuse("%s must be %s, not '%s'", option->name, legal, option->value);
}

static cli_option *find_option(cli_option *list, const char *argument) {
    const size_t length = strcspn(argument, "=");
    for (; list && list->name; list++) {
        if (strlen(list->name) == length && strncmp(list->name, argument, length) == 0) {
            return list;
        }
    }
    return NULL;
}

/* Takes `--name`, `--name=value` or `--name value`. Returns how many more arguments it used. */
static int set_option(cli_option *option, const char *argument, const char *next) {
    const char *equals = strchr(argument, '=');
    if (equals && !option->takes_value) {
        refuse("%s takes no value", option->name);
    }
    if (!equals && option->takes_value && !next) {
        refuse("%s needs a value", option->name);
    }
    option->value = equals ? equals + 1 : option->takes_value ? next : "";
    return option->takes_value && !equals;
}

enum { OP, FORMAT, FOLDED, LEVEL, TUNED, LEAN, MAGIC, NO_SUBNORMALS, ROUND, SHARED_COUNT };

static void apply_fixed(const cli_option *shared, const cli_option *out_format,
                        cli_arguments *arguments) {
    if (!out_format) {
        refuse("only eval, gen and check take a fixed-point --format");
    }
    for (int i = LEVEL; i < SHARED_COUNT; i++) {
        if (shared[i].value) {
            refuse("fixed point takes no %s", shared[i].name);
        }
    }
    arguments->fixed = fixed_config_of(shared[FORMAT].value, out_format->value, arguments->op);
    arguments->fixed.folded = shared[FOLDED].value != NULL;
}

/* Only a command that has an --out-format of its own takes fixed point. */
static void apply_shared(const cli_option *shared, const cli_option *out_format,
                         cli_arguments *arguments) {
    rsqrt_config *config = &arguments->config;
    arguments->op = choice_of(&shared[OP], OP_NAMES, RSQRT_OP_DIV, "rsqrt, sqrt, recip or div");
    arguments->has_format = shared[FORMAT].value != NULL;
    arguments->is_fixed =
        arguments->has_format && tolower((unsigned char)shared[FORMAT].value[0]) == 'q';
    if (arguments->is_fixed) {
        apply_fixed(shared, out_format, arguments);
        return;
    }
    if ((out_format && out_format->value) || shared[FOLDED].value) {
        refuse("%s needs a fixed-point --format, such as q16.16",
               shared[FOLDED].value ? "--folded" : "--out-format");
    }
    if (arguments->has_format && rsqrt_set_format(config, shared[FORMAT].value) != RSQRT_OK) {
        refuse("unknown format '%s': %s", shared[FORMAT].value, rsqrt_message(RSQRT_ERROR_FORMAT));
    }
    config->level = (int)option_number(&shared[LEVEL], 0, 4, config->level);
    config->tuned = shared[TUNED].value != NULL;
    config->lean = shared[LEAN].value != NULL;
    config->magic = shared[MAGIC].value ? parse_magic(shared[MAGIC].value) : 0;
    config->subnormals = shared[NO_SUBNORMALS].value == NULL;
    arguments->has_level = shared[LEVEL].value != NULL;
    arguments->has_mode = shared[ROUND].value != NULL;
    arguments->mode = choice_of(&shared[ROUND], MODE_NAMES, RSQRT_RMM, "rne, rtz, rdn, rup or rmm");
    if (arguments->op != RSQRT_OP_RSQRT && (config->level != 4 || config->tuned || config->magic)) {
        refuse("--op %s is always correctly rounded: it takes no --tuned, no --magic, and no "
               "--level but 4",
               OP_NAMES[arguments->op]);
    }
    if (config->level < 4 && arguments->mode != RSQRT_RNE) {
        refuse("--level %d would ignore --round %s: only level 4 rounds by a mode", config->level,
               MODE_NAMES[arguments->mode]);
    }
    if (config->tuned && config->level != 1 && config->level != 2) {
        fprintf(stderr, "rsqrt: warning: level %d ignores --tuned, which is for --level 1 or 2\n",
                config->level);
    }
    require(rsqrt_check_config(config));
    for (int i = LEVEL; i < SHARED_COUNT; i++) {
        arguments->datapath_option = shared[i].value ? shared[i].name : arguments->datapath_option;
    }
}

cli_arguments parse_arguments(int argc, char **argv, cli_option *own, const char *help) {
    cli_option shared[SHARED_COUNT + 1] = {
        {"--op", true, NULL},    {"--format", true, NULL},         {"--folded", false, NULL},
        {"--level", true, NULL}, {"--tuned", false, NULL},         {"--lean", false, NULL},
        {"--magic", true, NULL}, {"--no-subnormals", false, NULL}, {"--round", true, NULL}};
    cli_arguments arguments = {.config = rsqrt_default_config(), .words = argv + 1};
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            printf("%s\n%s", help, SHARED_OPTIONS_HELP);
            exit(after_output(EXIT_SUCCESS));
        }
        /* One dash starts a negative number, which is why getopt is of no use here. */
        if (strncmp(argv[i], "--", 2) != 0) {
            arguments.words[arguments.word_count++] = argv[i];
        } else if (argv[i][2]) {
            cli_option *option = find_option(own, argv[i]);
            option = option ? option : find_option(shared, argv[i]);
            if (!option) {
                refuse("unknown option '%s'; see --help", argv[i]);
            }
            i += set_option(option, argv[i], argv[i + 1]);
        }
    }
    apply_shared(shared, find_option(own, "--out-format"), &arguments);
    return arguments;
}
