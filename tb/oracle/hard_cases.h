/* Operands whose 1/sqrt lies very close to a value of the format, or to a midpoint of two. */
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

#ifdef __cplusplus
}
#endif

#endif
