#include "oracle.h"

#include "specials.h"

#include <math.h>
#include <stdint.h> /* before MPFR, which then declares its intmax_t functions */

#include <mpfr.h>

/* A binary64 ulp is then measured to 2^-75 of itself. */
enum { REFERENCE_PRECISION = 128, WORD_PRECISION = 64 };

/* Returns the exponent field. An infinity or a NaN comes out as a huge finite number. */
static long decode(mpfr_t value, int exp_w, int man_w, uint64_t bits) {
    const long bias = (1L << (exp_w - 1)) - 1;
    const long field = (long)(bits >> man_w) & (2 * bias + 1);
    const uint64_t significand = (bits & ((UINT64_C(1) << man_w) - 1)) | (uint64_t)(field > 0)
                                                                             << man_w;
    mpfr_set_uj_2exp(value, significand, (field > 0 ? field : 1) - bias - man_w, MPFR_RNDN);
    mpfr_setsign(value, value, (int)(bits >> (exp_w + man_w)), MPFR_RNDN);
    return field;
}

double oracle_bound(const oracle_promise *promise) {
    static const double PLAIN[] = {3.4213e-2, 1.7514e-3, 4.74e-6};
    static const double TUNED[] = {3.4213e-2, 6.8e-4, 4.5e-7};
    static const double ANY_CONSTANT[] = {8.87e-2, 1.22e-2, 2.22e-4}; /* at t = 4 */
    const double *bounds = promise->any_constant ? ANY_CONSTANT : promise->tuned ? TUNED : PLAIN;
    return bounds[promise->level] + (promise->man_w < 23 ? ldexp(1, -promise->man_w) : 0);
}

typedef struct {
    unsigned op;
    mpfr_ptr a, b;
} operation;

/* Returns MPFR's sign of the rounding error. */
static int compute(mpfr_t y, const operation *given, mpfr_rnd_t way) {
    switch (given->op) {
    case ORACLE_RSQRT:
        return mpfr_rec_sqrt(y, given->a, way);
    case ORACLE_SQRT:
        return mpfr_sqrt(y, given->a, way);
    case ORACLE_RECIP:
        return mpfr_ui_div(y, 1, given->a, way);
    default:
        return mpfr_div(y, given->a, given->b, way);
    }
}

/* The exact result as a multiple of the least subnormal, rounded. Returns whether it is inexact.
 * A result that is not exact in 128 bits is further than that from any tie. */
static bool round_subnormal(mpfr_t y, const operation *given, long least_exponent, mpfr_rnd_t way) {
    MPFR_DECL_INIT(units, REFERENCE_PRECISION);
    const bool is_cut = compute(units, given, MPFR_RNDZ) != 0;
    mpfr_mul_2si(units, units, -least_exponent, MPFR_RNDN);
    const bool is_moved = mpfr_rint(y, units, way) != 0;
    mpfr_mul_2si(y, y, least_exponent, MPFR_RNDN);
    return is_cut || is_moved;
}

/* Whether y is the result rounded this way, with the right flags. y is beyond the largest finite
 * value if it stands for an infinity. */
static bool is_rounded(const oracle_promise *promise, const operation *given, const mpfr_t y,
                       unsigned flags, mpfr_rnd_t way) {
    const long bias = (1L << (promise->exp_w - 1)) - 1;
    MPFR_DECL_INIT(rounded, promise->man_w + 1);
    compute(rounded, given, MPFR_RNDZ);
    const bool is_below_normal = mpfr_get_exp(rounded) < 2 - bias;
    const int sign = mpfr_sgn(rounded);
    /* With an unbounded exponent no result is a tie, so nearest-away is nearest-even. */
    bool inexact = compute(rounded, given, way == MPFR_RNDNA ? MPFR_RNDN : way) != 0;
    unsigned range = mpfr_get_exp(rounded) < 2 - bias ? ORACLE_UNDERFLOW : 0;

    if (mpfr_get_exp(rounded) > bias + 1) {
        mpfr_set_ui_2exp(rounded, 1, bias + 1, MPFR_RNDN);
        if (way == MPFR_RNDZ || way == (sign > 0 ? MPFR_RNDD : MPFR_RNDU)) {
            mpfr_nextbelow(rounded);
        }
        mpfr_setsign(rounded, rounded, sign < 0, MPFR_RNDN);
        inexact = true;
        range = ORACLE_OVERFLOW;
    } else if (is_below_normal && !promise->subnormals) {
        mpfr_set_zero(rounded, sign);
        inexact = true;
        range = ORACLE_UNDERFLOW;
    } else if (is_below_normal) {
        inexact = round_subnormal(rounded, given, 1 - bias - promise->man_w, way);
    }
    return mpfr_equal_p(rounded, y) && mpfr_signbit(rounded) == mpfr_signbit(y) &&
           flags == (inexact ? ORACLE_INEXACT | range : 0);
}

oracle_verdict oracle_judge(const oracle_promise *promise, const oracle_case *given,
                            uint64_t result, unsigned flags) {
    static const mpfr_rnd_t WAYS[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDD, MPFR_RNDU, MPFR_RNDNA};
    uint64_t special = 0;
    unsigned special_flags = 0;
    if (oracle_special(promise, given, &special, &special_flags)) {
        return (oracle_verdict){result == special && flags == special_flags, 0, 0};
    }
    MPFR_DECL_INIT(a, WORD_PRECISION);
    MPFR_DECL_INIT(b, WORD_PRECISION);
    MPFR_DECL_INIT(y, WORD_PRECISION);
    MPFR_DECL_INIT(truth, REFERENCE_PRECISION);
    MPFR_DECL_INIT(error, REFERENCE_PRECISION);
    const operation exact = {given->op, a, b};
    decode(a, promise->exp_w, promise->man_w, given->a);
    decode(b, promise->exp_w, promise->man_w, given->op == ORACLE_DIV ? given->b : 0);
    decode(y, promise->exp_w, promise->man_w, result);
    compute(truth, &exact, MPFR_RNDN);
    mpfr_sub(error, y, truth, MPFR_RNDN);

    oracle_verdict verdict = {false, 0, 0};
    const long bias = (1L << (promise->exp_w - 1)) - 1;
    if (mpfr_get_exp(truth) >= 2 - bias && mpfr_get_exp(truth) <= bias + 1) {
        const double distance = fabs(mpfr_get_d(error, MPFR_RNDN));
        /* At a power of two, an ulp is that of the binade below. */
        mpfr_abs(truth, truth, MPFR_RNDN);
        mpfr_nextbelow(truth);
        verdict.relative_error = distance / mpfr_get_d(truth, MPFR_RNDN);
        verdict.ulp_error = ldexp(distance, promise->man_w + 1 - (int)mpfr_get_exp(truth));
    }

    if (promise->level <= 2) {
        verdict.keeps_promise =
            verdict.relative_error <= oracle_bound(promise) && flags == ORACLE_INEXACT;
    } else {
        const mpfr_rnd_t side = mpfr_sgn(error) > 0 ? MPFR_RNDU : MPFR_RNDD;
        const mpfr_rnd_t way = given->mode <= ORACLE_NEAREST_AWAY ? WAYS[given->mode] : MPFR_RNDN;
        verdict.keeps_promise =
            is_rounded(promise, &exact, y, flags, promise->level == 3 ? side : way);
    }
    return verdict;
}

static bool decode_normal_or_zero(mpfr_t value, int exp_w, int man_w, uint64_t bits) {
    const long field = decode(value, exp_w, man_w, bits);
    return mpfr_zero_p(value) || (field > 0 && field < (1L << exp_w) - 1);
}

bool oracle_fma(int exp_w, int man_w, uint64_t a, uint64_t b, uint64_t c, uint64_t *result) {
    MPFR_DECL_INIT(left, WORD_PRECISION);
    MPFR_DECL_INIT(right, WORD_PRECISION);
    MPFR_DECL_INIT(addend, WORD_PRECISION);
    MPFR_DECL_INIT(sum, man_w + 1);
    if (!decode_normal_or_zero(left, exp_w, man_w, a) ||
        !decode_normal_or_zero(right, exp_w, man_w, b) ||
        !decode_normal_or_zero(addend, exp_w, man_w, c)) {
        return false;
    }
    mpfr_fma(sum, left, right, addend, MPFR_RNDN);
    *result = (uint64_t)(mpfr_signbit(sum) != 0) << (exp_w + man_w);
    if (mpfr_zero_p(sum)) {
        return true;
    }
    const long field = mpfr_get_exp(sum) - 2 + (1L << (exp_w - 1));
    if (field <= 0) {
        return false;
    }
    mpfr_abs(sum, sum, MPFR_RNDN);
    mpfr_set_exp(sum, man_w + 1);
    *result |= ((uint64_t)(field - 1) << man_w) + mpfr_get_uj(sum, MPFR_RNDN);
    return field < (1L << exp_w) - 1;
}
