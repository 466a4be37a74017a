#include "number.h"

#include "field.h"
#include "formats.h"

#include <ctype.h>
#include <math.h>
#include <mpfr.h>
#include <string.h>

static int bias_of(const rsqrt_config *config) {
    return (1 << (config->exp_w - 1)) - 1;
}

/* The magnitude is exactly a value of the format. */
static uint64_t magnitude_bits(const rsqrt_config *config, double magnitude) {
    const uint64_t infinity = (uint64_t)(2 * bias_of(config) + 1) << config->man_w;
    if (!isfinite(magnitude)) {
        return infinity | (uint64_t)(isnan(magnitude) != 0) << (config->man_w - 1);
    }
    const int least = 1 - bias_of(config);
    const int exponent = magnitude == 0 || ilogb(magnitude) < least ? least : ilogb(magnitude);
    return ((uint64_t)(exponent - least) << config->man_w) +
           (uint64_t)ldexp(magnitude, config->man_w - exponent);
}

/* MPFR rounds straight to the format. Going through a double would round twice. */
static const char *parse_number(const rsqrt_config *config, const char *text, uint64_t *bits) {
    const mpfr_exp_t least = mpfr_get_emin();
    const mpfr_exp_t most = mpfr_get_emax();
    mpfr_set_emin(2 - bias_of(config) - config->man_w);
    mpfr_set_emax(bias_of(config) + 1);
    mpfr_t number;
    mpfr_init2(number, config->man_w + 1);
    char *end = NULL;
    const int inexact =
        mpfr_subnormalize(number, mpfr_strtofr(number, text, &end, 0, MPFR_RNDN), MPFR_RNDN);
    const double magnitude = fabs(mpfr_get_d(number, MPFR_RNDN));
    mpfr_clear(number);
    mpfr_set_emin(least);
    mpfr_set_emax(most);

    if (end == text || *end || isspace((unsigned char)text[0])) {
        return "is neither a number (2, 1e-3, -0, inf, 0x1.8p1) nor a bit pattern (0x40000000)";
    }
    if (inexact && (magnitude == 0 || isinf(magnitude))) {
        return "is outside the range of the format";
    }
    const uint64_t sign = (uint64_t)(text[0] == '-') << (format_bits(config) - 1);
    *bits = sign | magnitude_bits(config, magnitude);
    return NULL;
}

const char *parse_operand(const rsqrt_config *config, const char *text, uint64_t *bits) {
    if (has_c_prefix(text + (text[0] == '-' || text[0] == '+')) && !strpbrk(text, ".pP")) {
        const field_kind kind = parse_field(text, HEX, format_bits(config), bits);
        return kind == FIELD_VALUE      ? NULL
               : kind == FIELD_TOO_WIDE ? "is too wide for the format"
                                        : "is not a bit pattern: 0x and hex digits, with no sign";
    }
    return parse_number(config, text, bits);
}

double value_of(const rsqrt_config *config, uint64_t bits) {
    const uint64_t hidden = UINT64_C(1) << config->man_w;
    const uint64_t fraction = bits & (hidden - 1);
    const int field = (int)(bits >> config->man_w) & (2 * bias_of(config) + 1);
    double magnitude = 0;
    if (field == 0) {
        magnitude = ldexp((double)fraction, 1 - bias_of(config) - config->man_w);
    } else if (field > 2 * bias_of(config)) {
        magnitude = fraction ? NAN : INFINITY;
    } else {
        /* Sweeps come here 2^25 times, and ldexp would be half of their time. */
        const uint64_t widened =
            (uint64_t)(field - bias_of(config) + 1023) << 52 | fraction << (52 - config->man_w);
        memcpy(&magnitude, &widened, sizeof magnitude);
    }
    return bits >> (format_bits(config) - 1) ? -magnitude : magnitude;
}
