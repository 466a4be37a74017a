/* Derives the coefficients of TUNED=1, and prints them as cmodel/lib/datapath/paper.h defines them.
 *
 * With r = y * sqrt(x), a step y * (k - z / 4) leaves r * (k - r^2 / 4). The seed's constant sets
 * the range of r, and k centres the error over that range. The best constant puts the curve's flat
 * top in the middle of the range, at r = 2^(1/3). */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum {
    MAGIC_BITS = 16, /* no datapath reads more of the constant */
    HALVINGS = 60
};

typedef struct {
    double low, high;
} range;

/* The seed for x in [1, 4], in real arithmetic. `fraction` is the constant's fraction field. */
static double seed(double fraction, double x) {
    const double logarithm = fraction - (x < 2 ? x / 2 : x / 4 + 0.5);
    return ldexp(1 + logarithm - floor(logarithm), (int)floor(logarithm));
}

/* For a fraction above 1/2 the seed has joints at x = 2 * fraction and x = 2. On each straight
 * piece, r is least at an end and greatest a third of the way from 0 to the line's root. */
static range seed_range(double fraction) {
    const double joints[] = {1, 2 * fraction, 2, 4};
    range r = {INFINITY, 0};
    for (int i = 0; i < 3; i++) {
        const double from = joints[i];
        const double to = joints[i + 1];
        const double slope = (seed(fraction, from) - seed(fraction, to)) / (to - from);
        const double peak = fmin(fmax((from + seed(fraction, from) / slope) / 3, from), to);
        r.low = fmin(r.low, seed(fraction, from) * sqrt(from));
        r.high = fmax(r.high, seed(fraction, peak) * sqrt(peak));
    }
    return r;
}

static range step_errors(range r, double k) {
    const double top = fmin(fmax(sqrt(4 * k / 3), r.low), r.high);
    return (range){fmin(r.low * (k - r.low * r.low / 4), r.high * (k - r.high * r.high / 4)) - 1,
                   top * (k - top * top / 4) - 1};
}

static double centring_k(range r) {
    double k = 1.25;
    for (int i = 0; i < HALVINGS; i++) {
        const range error = step_errors(r, k);
        k += ldexp(error.low + error.high < 0 ? 1 : -1, -3 - i);
    }
    return k;
}

int main(void) {
    uint64_t best_magic = 0;
    double best_k = 0;
    double best_error = INFINITY;
    for (uint64_t magic = (1U << (MAGIC_BITS - 1)) + 1; magic < 1U << MAGIC_BITS; magic++) {
        const range r = seed_range(ldexp((double)magic, -MAGIC_BITS));
        const double k = centring_k(r);
        const double error = step_errors(r, k).high;
        if (error < best_error) {
            best_magic = magic;
            best_k = k;
            best_error = error;
        }
    }
    /* A plain second step errs low by up to 3/2 * d^2, so k2 lifts it by half of that. d is the
     * first step's error and its rounding to 16 bits, which is 2^-16 of y = 1/2. */
    const double d = best_error + 0x1p-16;
    printf("/* In real arithmetic one step leaves %.4e, and two leave %.4e. */\n", best_error,
           0.75 * best_error * best_error);
    printf("#define TUNED_MAGIC UINT64_C(0x%" PRIX64 ")\n", best_magic << (52 - MAGIC_BITS));
    printf("#define TUNED_K1 INT64_C(%.0f)\n", ldexp(best_k, 24));
    printf("#define TUNED_K2 INT64_C(%.0f)\n", ldexp(0.75 * d * d, 32));
    return 0;
}
