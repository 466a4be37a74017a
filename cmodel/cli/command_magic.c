#include "best_constant.h"
#include "commands.h"
#include "options.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const char HELP[] =
    "Usage: rsqrt magic [--error relative|absolute] [--steps K] [--search]\n"
    "                   [--op rsqrt|recip] [--format NAME | --exp-bits N --man-bits N]\n"
    "Solves the paper's equations for t, and prints the constant, t and the error bound.\n"
    "  --error KIND     the error to minimise over [1, 4): relative (default) or absolute\n"
    "  --steps K        Newton steps, 0 to 2 (default 2)\n"
    "  --exp-bits N     3 to 15\n"
    "  --man-bits N     stored fraction bits, 1 to 112\n"
    "  --search         also finds the best constant nearby for the rounded datapath\n"
    "Of the shared options, it takes only --format, and --op recip for the R of R - i.\n";

/* The search widens on both sides until this many steps have brought nothing better. */
enum { SEARCH_REACH = 8 };

static double datapath_error(rsqrt_config config, uint64_t magic, error_measure measure) {
    config.magic = magic;
    if (rsqrt_check_config(&config) != RSQRT_OK) {
        return INFINITY;
    }
    return fabs(sweep_model(&config, RSQRT_RNE).worst.by[measure]);
}

/* Levels 1 and 2 read only the top of the constant, and a sweep resolves only 23 bits of it. */
static uint64_t search_stride(const rsqrt_config *config) {
    rsqrt_result result;
    rsqrt_trace trace;
    require(rsqrt_eval_trace(config, format_one(config), RSQRT_RNE, &result, &trace));
    const int bits_read = config->level ? trace.seed.frac - 1 : 23;
    return UINT64_C(1) << (config->man_w > bits_read ? config->man_w - bits_read : 0);
}

static void search(const rsqrt_config *config, uint64_t analytic, error_measure measure) {
    const uint64_t stride = search_stride(config);
    const double analytic_error = datapath_error(*config, analytic, measure);
    uint64_t best = analytic;
    double best_error = analytic_error;
    uint64_t last = SEARCH_REACH;
    for (uint64_t step = 1; step <= last; step++) {
        const uint64_t candidates[] = {analytic - step * stride, analytic + step * stride};
        for (int side = 0; side < 2; side++) {
            const double error = datapath_error(*config, candidates[side], measure);
            if (error < best_error) {
                best = candidates[side];
                best_error = error;
                last = step + SEARCH_REACH;
            }
        }
    }
    printf("level %d datapath, searched %" PRIu64 " steps of 0x%" PRIX64 " each way:\n",
           config->level, last, stride);
    printf("  analytic 0x%" PRIX64 "  worst error %.6e\n", analytic, analytic_error);
    printf("  best     0x%" PRIX64 "  worst error %.6e\n", best, best_error);
}

static error_measure parse_measure(const char *text) {
    if (text && strcmp(text, "relative") != 0 && strcmp(text, "absolute") != 0) {
        refuse("--error must be relative or absolute, not '%s'", text);
    }
    return text && strcmp(text, "absolute") == 0 ? ABSOLUTE : RELATIVE;
}

int command_magic(int argc, char **argv) {
    enum { MEASURE, STEPS, EXP_BITS, MAN_BITS, SEARCH };
    cli_option own[] = {{"--error", true, NULL},    {"--steps", true, NULL},
                        {"--exp-bits", true, NULL}, {"--man-bits", true, NULL},
                        {"--search", false, NULL},  {0}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    refuse_words(&arguments);
    if (arguments.datapath_option) {
        refuse("magic does not take %s; give --steps and --error", arguments.datapath_option);
    }
    rsqrt_config config = arguments.config;
    const error_measure measure = parse_measure(own[MEASURE].value);
    config.level = (int)option_number(&own[STEPS], 0, 2, 2);
    /* With fewer than 3 exponent bits, the seeds of [1, 4) are not normal numbers. */
    config.exp_w = (int)option_number(&own[EXP_BITS], 3, 15, config.exp_w);
    config.man_w = (int)option_number(&own[MAN_BITS], 1, 112, config.man_w);
    if (!own[EXP_BITS].value != !own[MAN_BITS].value ||
        (own[EXP_BITS].value && arguments.has_format)) {
        refuse("give either --format, or both --exp-bits (3 to 15) and --man-bits (1 to 112)");
    }
    if (own[SEARCH].value && rsqrt_check_config(&config) != RSQRT_OK) {
        refuse("--search needs a datapath: %s", rsqrt_message(RSQRT_ERROR_FORMAT));
    }
    const bool is_recip = arguments.op >= RSQRT_OP_RECIP; /* sqrt and div use these two seeds */
    if (is_recip && (own[SEARCH].value || measure != RELATIVE)) {
        refuse("the reciprocal's constant is only for the relative error, and has no --search");
    }

    MPFR_DECL_INIT(t, ANALYSIS_PRECISION);
    MPFR_DECL_INIT(bound, ANALYSIS_PRECISION);
    mpz_t magic;
    mpz_init(magic);
    if (is_recip) {
        solve_for_reciprocal(t, bound, config.level);
    } else {
        solve_for_t(t, bound, measure, config.level);
    }
    (is_recip ? reciprocal_magic_from_t : magic_from_t)(magic, t, config.exp_w, config.man_w);
    gmp_printf("R = 0x%0*ZX\n", hex_digits(format_bits(&config)), magic);
    mpfr_printf("t = %.36Rf\n%s error bound = %.9Re, in real arithmetic with --steps %d\n", t,
                measure == RELATIVE ? "relative" : "absolute", bound, config.level);
    if (own[SEARCH].value) {
        uint64_t analytic = 0;
        mpz_export(&analytic, NULL, 1, sizeof analytic, 0, 0, magic);
        search(&config, analytic, measure);
    }
    mpz_clear(magic);
    return 0;
}
