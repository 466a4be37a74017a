/* The paper's analysis, solved in high precision. */
#ifndef RSQRT_BEST_CONSTANT_H
#define RSQRT_BEST_CONSTANT_H

#include "accuracy.h"

#include <stdio.h> /* before MPFR, which then declares its printing */

#include <mpfr.h>

/* binary128 needs 112 bits of t. Twice that is kept, and a margin. */
enum { ANALYSIS_PRECISION = 256 };

/* The t with the least worst RELATIVE or ABSOLUTE error after 0 to 2 steps, and that error. */
void solve_for_t(mpfr_t t, mpfr_t bound, error_measure measure, int steps);

/* R = 2^man_w * (bias + (bias - 1) / 2) + round(2^man_w * (t - 2) / 4 - 1/2) */
void magic_from_t(mpz_t magic, const mpfr_t t, int exp_w, int man_w);

/* The same for 1/x, whose seed is R - i: the t of least relative error, and the constant. */
void solve_for_reciprocal(mpfr_t t, mpfr_t bound, int steps);
void reciprocal_magic_from_t(mpz_t magic, const mpfr_t t, int exp_w, int man_w);

#endif
