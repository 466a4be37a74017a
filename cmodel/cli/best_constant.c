/* As t grows, the seed rises: its worst error on the low side shrinks, and that on the high side
 * grows. The best t makes the two equal. The paper finds where each lies (sections 4 and 5):
 *
 *              low side    high side
 *   relative   x = t       x = (4 + t) / 3, the peak of the second piece
 *   absolute   x = 1       the peak of the first piece, which moves with the number of steps */
#include "best_constant.h"

#define REAL(name) MPFR_DECL_INIT(name, ANALYSIS_PRECISION)

/* Each halving of the range gives a bit of t. A peak's height is flat in x, so cutting its range
 * by a third this many times (75 bits) gives 150 bits of the height. */
enum { BISECTIONS = 140, TRISECTIONS = 128 };

/* The size of the error after the steps, for x in [1, t]. */
static void error_at(mpfr_t error, const mpfr_t x, const mpfr_t t, error_measure measure,
                     int steps) {
    REAL(root);
    REAL(factor);
    /* The seed is (6 + t - 2x) / 8 below 2, and (4 + t - x) / 8 from there. */
    const bool is_first_piece = mpfr_cmp_ui(x, 2) < 0;
    mpfr_mul_ui(error, x, is_first_piece ? 2 : 1, MPFR_RNDN);
    mpfr_sub(error, t, error, MPFR_RNDN);
    mpfr_add_ui(error, error, is_first_piece ? 6 : 4, MPFR_RNDN);
    mpfr_div_ui(error, error, 8, MPFR_RNDN);
    mpfr_sqrt(root, x, MPFR_RNDN);
    mpfr_mul(error, error, root, MPFR_RNDN);
    mpfr_sub_ui(error, error, 1, MPFR_RNDN);
    /* A Newton step takes the relative error d to -d^2 * (3 + d) / 2. */
    for (int step = 0; step < steps; step++) {
        mpfr_add_ui(factor, error, 3, MPFR_RNDN);
        mpfr_sqr(error, error, MPFR_RNDN);
        mpfr_mul(error, error, factor, MPFR_RNDN);
        mpfr_div_si(error, error, -2, MPFR_RNDN);
    }
    if (measure == ABSOLUTE) {
        mpfr_div(error, error, root, MPFR_RNDN);
    }
    mpfr_abs(error, error, MPFR_RNDN);
}

/* For t in [3.7, 3.8] the seed is high all over [1.3, 1.9], with one peak. */
static void first_piece_peak(mpfr_t peak, const mpfr_t t, int steps) {
    REAL(start);
    REAL(third);
    REAL(left);
    REAL(right);
    REAL(other);
    mpfr_set_d(start, 1.3, MPFR_RNDN);
    mpfr_set_d(third, 0.2, MPFR_RNDN);
    for (int i = 0; i < TRISECTIONS; i++) {
        mpfr_add(left, start, third, MPFR_RNDN);
        mpfr_add(right, left, third, MPFR_RNDN);
        error_at(peak, left, t, ABSOLUTE, steps);
        error_at(other, right, t, ABSOLUTE, steps);
        if (mpfr_less_p(peak, other)) {
            mpfr_set(start, left, MPFR_RNDN);
        }
        mpfr_div_d(third, third, 1.5, MPFR_RNDN);
    }
}

static void worst_errors(mpfr_t low, mpfr_t high, const mpfr_t t, error_measure measure,
                         int steps) {
    REAL(x);
    if (measure == RELATIVE) {
        error_at(low, t, t, RELATIVE, steps);
        mpfr_add_ui(x, t, 4, MPFR_RNDN);
        mpfr_div_ui(x, x, 3, MPFR_RNDN);
        error_at(high, x, t, RELATIVE, steps);
    } else {
        mpfr_set_ui(x, 1, MPFR_RNDN);
        error_at(low, x, t, ABSOLUTE, steps);
        first_piece_peak(high, t, steps);
    }
}

void solve_for_t(mpfr_t t, mpfr_t bound, error_measure measure, int steps) {
    REAL(high);
    REAL(stride);
    /* Above 3.695 the second piece has the higher relative peak (equation 4.8). */
    mpfr_set_d(t, 3.75, MPFR_RNDN);
    mpfr_set_d(stride, 0.05, MPFR_RNDN);
    for (int i = 0; i < BISECTIONS; i++) {
        worst_errors(bound, high, t, measure, steps);
        mpfr_div_ui(stride, stride, 2, MPFR_RNDN);
        if (mpfr_greater_p(bound, high)) {
            mpfr_add(t, t, stride, MPFR_RNDN);
        } else {
            mpfr_sub(t, t, stride, MPFR_RNDN);
        }
    }
}

void magic_from_t(mpz_t magic, const mpfr_t t, int exp_w, int man_w) {
    REAL(value);
    const unsigned long bias = (1UL << (exp_w - 1)) - 1;
    mpfr_sub_ui(value, t, 2, MPFR_RNDN);
    mpfr_div_ui(value, value, 4, MPFR_RNDN);
    mpfr_add_ui(value, value, bias + (bias - 1) / 2, MPFR_RNDN);
    mpfr_mul_2si(value, value, man_w, MPFR_RNDN);
    mpfr_get_z(magic, value, MPFR_RNDD); /* round(v - 1/2) */
}

/* Over [1, 2), R - i is (1 + t - x) / 2 up to x = t, where R's fraction is t - 1, and
 * (2 + t - x) / 4 beyond. Its relative error is lowest at t, by 1 - t / 2, and highest at
 * (1 + t) / 2, by (1 + t)^2 / 8 - 1. Those are equal where t^2 + 6t - 15 = 0. A Newton step takes
 * an error d to -d^2 on both sides, so that t stays the best. */
void solve_for_reciprocal(mpfr_t t, mpfr_t bound, int steps) {
    mpfr_sqrt_ui(t, 24, MPFR_RNDN);
    mpfr_sub_ui(t, t, 3, MPFR_RNDN);
    mpfr_div_ui(bound, t, 2, MPFR_RNDN);
    mpfr_ui_sub(bound, 1, bound, MPFR_RNDN);
    mpfr_pow_ui(bound, bound, 1UL << steps, MPFR_RNDN);
}

/* Its exponent field is 2 * bias - 1. */
void reciprocal_magic_from_t(mpz_t magic, const mpfr_t t, int exp_w, int man_w) {
    REAL(value);
    mpfr_add_ui(value, t, (1UL << exp_w) - 4, MPFR_RNDN);
    mpfr_mul_2si(value, value, man_w, MPFR_RNDN);
    mpfr_get_z(magic, value, MPFR_RNDD);
}
