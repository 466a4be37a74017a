#include "diagnosis.h"

#include "fixed_point.h"
#include "number.h"
#include "true_error.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* The constant that most code in the wild has. */
#define CLASSIC_MAGIC UINT64_C(0x5F3759DF)

/* ---- Other options that could have written the log ---- */

static int changes_between(const cli_arguments *a, const cli_arguments *b) {
    return (a->config.exp_w != b->config.exp_w || a->config.man_w != b->config.man_w) +
           (a->op != b->op ? 1 : a->config.level != b->config.level) +
           (a->config.tuned != b->config.tuned) + (a->config.lean != b->config.lean) +
           (a->config.magic != b->config.magic) + (a->config.subnormals != b->config.subnormals) +
           (a->mode != b->mode) + (a->fixed.folded != b->fixed.folded);
}

static void add(diagnosis *state, cli_arguments other) {
    const cli_arguments *given = state->given;
    const int changes = changes_between(given, &other);
    if (changes == 0 || rsqrt_check_config(&other.config) != RSQRT_OK ||
        (other.op == RSQRT_OP_DIV) != (given->op == RSQRT_OP_DIV)) {
        return;
    }
    int place = state->count++;
    for (; place > 0 && changes_between(given, &state->suspects[place - 1]) > changes; place--) {
        state->suspects[place] = state->suspects[place - 1];
    }
    state->suspects[place] = other;
}

static void add_format(diagnosis *state, rsqrt_config config) {
    for (config.level = 0; config.level <= 3; config.level++) {
        cli_arguments other = {.config = config};
        add(state, other);
        if (config.level == 1 || config.level == 2) {
            other.config.tuned = true;
            add(state, other);
            other.config.tuned = false;
            other.config.magic = CLASSIC_MAGIC;
            add(state, other);
        } else if (config.level == 3) {
            other.config.lean = true;
            add(state, other);
        }
    }
    for (unsigned op = 0; op <= RSQRT_OP_DIV; op++) {
        for (unsigned mode = 0; mode <= RSQRT_RMM; mode++) {
            add(state, (cli_arguments){.config = config, .op = op, .mode = mode});
        }
    }
}

static void add_formats(diagnosis *state, const rsqrt_config *given) {
    static const char *const OTHERS[] = {"binary16", "bfloat16", "tf32", "binary32"};
    for (int subnormals = 0; subnormals < 2; subnormals++) {
        const rsqrt_config own = {
            .exp_w = given->exp_w, .man_w = given->man_w, .subnormals = subnormals};
        add_format(state, own);
        for (size_t i = 0; i < sizeof OTHERS / sizeof OTHERS[0]; i++) {
            rsqrt_config other = own;
            require(rsqrt_set_format(&other, OTHERS[i]));
            if (other.exp_w != own.exp_w || other.man_w != own.man_w) {
                add_format(state, other);
            }
        }
    }
}

void start_diagnosis(diagnosis *state, const cli_arguments *given, bool takes_any_nan) {
    *state = (diagnosis){.given = given,
                         .takes_any_nan = takes_any_nan,
                         .is_more_than_last_bits = !given->is_fixed && given->config.level < 3};
    if (!given->is_fixed) {
        add_formats(state, &given->config);
    }
    for (int shape = 0; given->is_fixed && shape < 4; shape++) {
        cli_arguments other = *given;
        other.fixed.folded = shape % 2;
        other.fixed.recip = shape / 2;
        other.op = other.fixed.recip ? RSQRT_OP_RECIP : RSQRT_OP_RSQRT;
        add(state, other);
    }
}

/* ---- One case ---- */

rsqrt_result expected_of(const cli_arguments *given, const rsqrt_operation *operation) {
    if (given->is_fixed) {
        return evaluate_fixed(&given->fixed, operation->a);
    }
    rsqrt_result expected;
    require(evaluate(&given->config, operation, &expected));
    return expected;
}

static double error_in(const cli_arguments *given, const rsqrt_operation *operation, uint64_t y) {
    return fabs(given->is_fixed ? fixed_error(&given->fixed, operation->a, y)
                                : true_error(&given->config, operation, y));
}

double error_of(const cli_arguments *given, const vector_case *got) {
    return got->unknown_result
               ? INFINITY
               : fmax(error_in(given, &got->operation, got->result.bits),
                      got->has_reference ? error_in(given, &got->operation, got->reference) : 0);
}

bool is_nan(const cli_arguments *given, uint64_t bits) {
    return !given->is_fixed && bits >> 1 >> (result_bits(given) - 1) == 0 &&
           isnan(value_of(&given->config, bits));
}

static bool agrees(const cli_arguments *given, vector_case got, rsqrt_result expected,
                   bool takes_any_nan) {
    if (takes_any_nan && is_nan(given, expected.bits)) {
        got.result.bits = is_nan(given, got.result.bits) ? expected.bits : got.result.bits;
        got.reference = is_nan(given, got.reference) ? expected.bits : got.reference;
    }
    return vector_agrees(&got, expected);
}

static bool fits(const cli_arguments *suspect, const vector_case *got, bool takes_any_nan) {
    rsqrt_operation operation = got->operation;
    operation.op = suspect->op;
    operation.mode = got->has_mode ? operation.mode : suspect->mode;
    const bool is_too_wide = (operation.a | operation.b) >> 1 >> (operand_bits(suspect) - 1);
    return !is_too_wide && agrees(suspect, *got, expected_of(suspect, &operation), takes_any_nan);
}

/* The result is one of the true value's two neighbours, and the flags are right. */
static bool is_faithful(const cli_arguments *given, const vector_case *got, rsqrt_result expected) {
    const bool has_right_flags = !got->has_flags || got->result.flags == expected.flags ||
                                 (given->is_fixed && got->result.flags <= 1 &&
                                  is_overflow_optional(&given->fixed, got->operation.a));
    return has_right_flags && !got->unknown_flags && !is_nan(given, expected.bits) &&
           error_of(given, got) < 1;
}

bool examine(diagnosis *state, const vector_case *got) {
    const cli_arguments *given = state->given;
    int kept = 0;
    for (int i = 0; i < state->count; i++) {
        if (fits(&state->suspects[i], got, state->takes_any_nan)) {
            state->suspects[kept++] = state->suspects[i];
        }
    }
    state->count = kept;
    const rsqrt_result expected = expected_of(given, &got->operation);
    if (agrees(given, *got, expected, state->takes_any_nan)) {
        return true;
    }
    state->is_more_than_nans |= !agrees(given, *got, expected, true);
    state->is_more_than_last_bits =
        state->is_more_than_last_bits || !is_faithful(given, got, expected);
    return false;
}

/* ---- The whole log ---- */

void print_options(const cli_arguments *given, bool with_level) {
    const rsqrt_config *config = &given->config;
    if (given->is_fixed) {
        print_fixed_config(&given->fixed);
        return;
    }
    printf("--format %s", format_name(config));
    if (given->op == RSQRT_OP_RSQRT && with_level) {
        printf(" --level %d%s", config->level,
               config->tuned  ? " --tuned"
               : config->lean ? " --lean"
                              : "");
    } else {
        printf(" --op %s", OP_NAMES[given->op]);
    }
    if (config->magic) {
        printf(" --magic %" PRIX64, config->magic);
    }
    printf("%s", config->subnormals ? "" : " --no-subnormals");
    if (given->mode != RSQRT_RNE) {
        printf(" --round %s", MODE_NAMES[given->mode]);
    }
}

/* As one word of a shell's command. */
static void print_quoted(const char *text, const char *ending) {
    const bool is_plain = !text[strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                             "0123456789_-+,./")];
    printf("%s", is_plain ? "" : "'");
    for (; *text; text++) {
        printf("%s%c", *text == '\'' ? "'\\'" : "", *text);
    }
    printf("%s%s", is_plain ? "" : "'", ending);
}

/* Only level 3 without LEAN, and the pipelined fixed-point 1/sqrt, have had other last bits. */
static void print_ways_on(cli_arguments writer, const char *file, const vector_format *reading) {
    writer.config.level = writer.has_level ? writer.config.level : 3;
    if (writer.op != RSQRT_OP_RSQRT || writer.mode != RSQRT_RNE || writer.fixed.folded ||
        writer.config.level != 3 || writer.config.lean) {
        puts("--ulp 1 would pass it, but no release has had other bits with these options");
        return;
    }
    printf("if %s an earlier release, its last bits may differ. Check it with --ulp 1, or write it "
           "again:\n  rsqrt gen --from ",
           writer.is_fixed ? "it is from" : "it is from level 3 of");
    const bool is_piped = strcmp(file, "-") == 0;
    print_quoted(is_piped ? "FILE" : file, " ");
    print_options(&writer, true);
    if (reading->columns) {
        printf(" --columns ");
        print_quoted(reading->columns, "");
    }
    if (reading->count) {
        printf(" --count %" PRIu64, reading->count);
    }
    printf(" > ");
    print_quoted(is_piped ? "FILE" : file, ".new\n");
}

void print_diagnosis(const diagnosis *state, const char *file, const vector_format *reading) {
    if (!state->is_more_than_nans) {
        puts("only the NaNs differ: every case would pass with --any-nan");
        return;
    }
    if (state->count > 0) {
        printf("every case would pass with ");
        print_options(&state->suspects[0], true);
        puts(state->takes_any_nan ? " --any-nan" : "");
    }
    if (!state->is_more_than_last_bits) {
        puts("all of it is within 1 ulp of the true value, and no flag is wrong");
        print_ways_on(*state->given, file, reading);
    }
}
