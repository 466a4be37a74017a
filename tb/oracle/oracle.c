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

/* Whether y is 1/sqrt(x) rounded this way, with the right flags. No result is a tie, so
 * nearest-away is nearest-even. */
static bool is_rounded(const mpfr_t x, const mpfr_t y, unsigned flags, int man_w, mpfr_rnd_t way) {
    MPFR_DECL_INIT(rounded, man_w + 1);
    const bool inexact = mpfr_rec_sqrt(rounded, x, way) != 0;
    return mpfr_equal_p(rounded, y) && flags == (inexact ? ORACLE_INEXACT : 0);
}

oracle_verdict oracle_judge(const oracle_promise *promise, uint64_t operand, unsigned mode,
                            uint64_t result, unsigned flags) {
    uint64_t special = 0;
    unsigned special_flags = 0;
    if (oracle_special(promise, operand, &special, &special_flags)) {
        return (oracle_verdict){result == special && flags == special_flags, 0, 0};
    }
    MPFR_DECL_INIT(x, WORD_PRECISION);
    MPFR_DECL_INIT(y, WORD_PRECISION);
    MPFR_DECL_INIT(truth, REFERENCE_PRECISION);
    MPFR_DECL_INIT(error, REFERENCE_PRECISION);
    decode(x, promise->exp_w, promise->man_w, operand);
    decode(y, promise->exp_w, promise->man_w, result);
    mpfr_rec_sqrt(truth, x, MPFR_RNDN);
    mpfr_sub(error, y, truth, MPFR_RNDN);
    const double distance = fabs(mpfr_get_d(error, MPFR_RNDN));
    /* At a power of two, an ulp is that of the binade below. */
    mpfr_nextbelow(truth);
    oracle_verdict verdict = {false, distance / mpfr_get_d(truth, MPFR_RNDN),
                              ldexp(distance, promise->man_w + 1 - (int)mpfr_get_exp(truth))};

    if (promise->level <= 2) {
        verdict.keeps_promise =
            verdict.relative_error <= oracle_bound(promise) && flags == ORACLE_INEXACT;
    } else if (promise->level == 3) {
        const mpfr_rnd_t side = mpfr_sgn(error) > 0 ? MPFR_RNDU : MPFR_RNDD;
        verdict.keeps_promise = is_rounded(x, y, flags, promise->man_w, side);
    } else {
        const mpfr_rnd_t way = mode == ORACLE_UP                                   ? MPFR_RNDU
                               : mode == ORACLE_DOWN || mode == ORACLE_TOWARD_ZERO ? MPFR_RNDD
                                                                                   : MPFR_RNDN;
        verdict.keeps_promise = is_rounded(x, y, flags, promise->man_w, way);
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
    mpfr_abs(sum, sum, MPFR_RNDN);
    mpfr_set_exp(sum, man_w + 1);
    *result |= ((uint64_t)(field - 1) << man_w) + mpfr_get_uj(sum, MPFR_RNDN);
    return field > 0 && field < (1L << exp_w) - 1;
}
