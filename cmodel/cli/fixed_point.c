#include "fixed_point.h"

#include "exits.h"
#include "field.h"
#include "formats.h"
#include "operands.h"
#include "operation.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <mpfr.h>

/* It holds a 64-bit operand, and measures a unit of a 48-bit result to 2^-80. */
enum { PRECISION = 128 };

/* The integer bits are negative where the word holds only low fraction bits, as in q-4.12. */
static void take_format(const char *option, const char *name, int *width, int *fraction) {
    char *point = NULL;
    char *end = NULL;
    const long whole = name[0] == 'q' || name[0] == 'Q' ? strtol(name + 1, &point, 10) : 0;
    const long part = point && point > name + 1 && *point == '.' ? strtol(point + 1, &end, 10) : 0;
    if (!end || end == point + 1 || *end || whole < -64 || whole > 64 || part < 0 || part > 64) {
        refuse("%s must give integer and fraction bits, as in q16.16, not '%s'", option, name);
    }
    *width = (int)(whole + part);
    *fraction = (int)part;
}

rsqrt_fixed_config fixed_config_of(const char *in, const char *out, unsigned op) {
    if (op != RSQRT_OP_RSQRT && op != RSQRT_OP_RECIP) {
        refuse("fixed point has --op rsqrt and recip, and no %s", OP_NAMES[op]);
    }
    rsqrt_fixed_config shape = {.recip = op == RSQRT_OP_RECIP};
    take_format("--format", in, &shape.in_w, &shape.in_frac);
    take_format("--out-format", out ? out : in, &shape.out_w, &shape.out_frac);
    if (rsqrt_fixed_check_config(&shape) != RSQRT_OK) {
        refuse("%s; --out-format is the result's", rsqrt_message(RSQRT_ERROR_SHAPE));
    }
    return shape;
}

void print_fixed_config(const rsqrt_fixed_config *shape) {
    printf("--format q%d.%d --out-format q%d.%d --op %s%s", shape->in_w - shape->in_frac,
           shape->in_frac, shape->out_w - shape->out_frac, shape->out_frac,
           shape->recip ? "recip" : "rsqrt", shape->folded ? " --folded" : "");
}

const char *parse_fixed(const rsqrt_fixed_config *shape, const char *text, uint64_t *bits) {
    const field_kind kind =
        has_c_prefix(text) ? parse_field(text, HEX, shape->in_w, bits) : FIELD_DECIMAL;
    if (kind == FIELD_VALUE || kind == FIELD_TOO_WIDE) {
        return kind == FIELD_VALUE ? NULL : "is too wide for the format";
    }
    MPFR_DECL_INIT(number, PRECISION);
    char *end = NULL;
    /* Rounded to odd, it can be rounded again as if it were exact. */
    if (mpfr_strtofr(number, text, &end, 0, MPFR_RNDZ) != 0 && mpfr_min_prec(number) < PRECISION) {
        mpfr_nextabove(number);
    }
    if (end == text || *end || !mpfr_number_p(number) || mpfr_signbit(number)) {
        return "is neither a number from 0 (2, 1e-3, 0x1.8p1) nor a bit pattern (0x20000)";
    }
    const bool is_zero = mpfr_zero_p(number);
    mpfr_mul_2si(number, number, shape->in_frac, MPFR_RNDN);
    mpfr_rint(number, number, MPFR_RNDN);
    if (mpfr_cmp_ui_2exp(number, 1, shape->in_w) >= 0 || (mpfr_zero_p(number) && !is_zero)) {
        return "is outside the range of the format";
    }
    *bits = mpfr_get_uj(number, MPFR_RNDN);
    return NULL;
}

uint64_t sample_fixed(const rsqrt_fixed_config *shape, uint64_t index, uint64_t *state) {
    const uint64_t width = (uint64_t)shape->in_w;
    if (index < width + 2) {
        return index == 0   ? 0
               : index == 1 ? UINT64_MAX >> (64 - width)
                            : UINT64_C(1) << (index - 2);
    }
    const uint64_t length = 1 + next_random(state) % width;
    return next_random(state) >> (64 - length);
}

rsqrt_result evaluate_fixed(const rsqrt_fixed_config *shape, uint64_t operand) {
    rsqrt_fixed_result result;
    require(rsqrt_fixed_eval(shape, operand, &result));
    return (rsqrt_result){result.data, result.overflow};
}

/* In units of the result. */
static void true_value(mpfr_t y, const rsqrt_fixed_config *shape, uint64_t operand) {
    mpfr_set_uj_2exp(y, operand, -shape->in_frac, MPFR_RNDN);
    if (shape->recip) {
        mpfr_ui_div(y, 1, y, MPFR_RNDN);
    } else {
        mpfr_rec_sqrt(y, y, MPFR_RNDN);
    }
    mpfr_mul_2si(y, y, shape->out_frac, MPFR_RNDN);
}

/* 48 bits fit a double. */
static double all_ones(const rsqrt_fixed_config *shape) {
    return (double)(UINT64_MAX >> (64 - shape->out_w));
}

double fixed_error(const rsqrt_fixed_config *shape, uint64_t operand, uint64_t result) {
    MPFR_DECL_INIT(y, PRECISION);
    true_value(y, shape, operand);
    if (mpfr_cmp_d(y, all_ones(shape)) > 0) {
        return (double)result - all_ones(shape);
    }
    mpfr_d_sub(y, (double)result, y, MPFR_RNDN);
    return mpfr_get_d(y, MPFR_RNDA);
}

bool is_overflow_optional(const rsqrt_fixed_config *shape, uint64_t operand) {
    MPFR_DECL_INIT(y, PRECISION);
    true_value(y, shape, operand);
    return mpfr_cmp_d(y, all_ones(shape)) > 0 && mpfr_cmp_d(y, all_ones(shape) + 1) < 0;
}

void print_fixed_vector(const rsqrt_fixed_config *shape, uint64_t operand, rsqrt_result result) {
    printf("%0*" PRIX64 " %0*" PRIX64 " %u\n", hex_digits(shape->in_w), operand,
           hex_digits(shape->out_w), result.bits, result.flags);
}
