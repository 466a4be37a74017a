#include "hard_cases.h"

#include <math.h>
#include <stdint.h> /* before MPFR, which then declares its intmax_t functions */

#include <mpfr.h>

enum { PRECISION = 192 };

/* The operand nearest 1/m^2 for a random m of the half-ulp grid in [1/2, 1). Returns how far it
 * is from 1/m^2, in its own ulps. */
static double nearest_operand(gmp_randstate_t random, int exp_w, int man_w, uint64_t *operand) {
    MPFR_DECL_INIT(x, PRECISION);
    MPFR_DECL_INIT(nearest, PRECISION);
    mpfr_set_ui_2exp(x, gmp_urandomb_ui(random, (unsigned long)man_w + 1), -man_w - 2, MPFR_RNDN);
    mpfr_add_d(x, x, 0.5, MPFR_RNDN);
    mpfr_pow_si(x, x, -2, MPFR_RNDN);
    const uint64_t field_less_one = (UINT64_C(1) << (exp_w - 1)) - 3 + (uint64_t)mpfr_get_exp(x);
    mpfr_set_exp(x, man_w + 1);
    mpfr_round(nearest, x);
    *operand = (field_less_one << man_w) + mpfr_get_uj(nearest, MPFR_RNDN);
    mpfr_sub(x, x, nearest, MPFR_RNDN);
    return fabs(mpfr_get_d(x, MPFR_RNDN));
}

void make_hard_cases(int exp_w, int man_w, unsigned long seed, int tries, uint64_t *operands,
                     size_t count) {
    gmp_randstate_t random;
    gmp_randinit_mt(random);
    gmp_randseed_ui(random, seed);
    for (size_t i = 0; i < count; i++) {
        double least = INFINITY;
        for (int attempt = 0; attempt < tries; attempt++) {
            uint64_t candidate = 0;
            const double distance = nearest_operand(random, exp_w, man_w, &candidate);
            if (distance < least) {
                least = distance;
                operands[i] = candidate;
            }
        }
    }
    gmp_randclear(random);
}
