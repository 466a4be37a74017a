/* Operands whose result lies on a value of the format, or very close to one or to a midpoint. */
#ifndef HARD_CASES_H
#define HARD_CASES_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Fills `operands` with count patterns in [1, 4]. Each is the best of `tries` candidates, so its
 * true value lies about 1/tries of an ulp from a rounding boundary. */
void make_hard_cases(int exp_w, int man_w, unsigned long seed, int tries, uint64_t *operands,
                     size_t count);

/* Case `number` of a division by the significand `divisor`, hidden bit included. The cases run
 * through the dividends that come nearest to a rounding boundary from each side, and an exact one.
 * `random` sets the signs and the exponents, which put half of the quotients at an end of the
 * range: there an exact one can be a subnormal tie. */
enum { HARD_DIVIDENDS = 8 };
void make_hard_quotient(int exp_w, int man_w, uint64_t divisor, unsigned number, uint64_t random,
                        uint64_t *a, uint64_t *b);

/* A radicand whose root is exact, or within a few last bits of its square from a boundary. */
uint64_t make_hard_root(int exp_w, int man_w, uint64_t random);

#ifdef __cplusplus
}
#endif

#endif
