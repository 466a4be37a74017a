/* How far a result is from the true value, by MPFR. */
#ifndef RSQRT_TRUE_ERROR_H
#define RSQRT_TRUE_ERROR_H

#include "rsqrt.h"

/* Signed, in ulps of the true value's binade. It is 0 for the right special value, with any NaN as
 * good as another, and for an overflow or a flush to zero as the mode rounds it. It is infinite for
 * a wrong one. */
double true_error(const rsqrt_config *config, const rsqrt_operation *operation, uint64_t result);

#endif
