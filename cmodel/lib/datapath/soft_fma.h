/* IEEE 754 fused multiply-add in integers, for the model of rsqrt_fma_seq. Not a public header. */
#ifndef RSQRT_SOFT_FMA_H
#define RSQRT_SOFT_FMA_H

#include "fp.h"

/* a * b + c, rounded to nearest even. Operands must be normal or zero, and the result must not
 * overflow, which the sequence's scaling ensures. One that underflows is zero. */
uint64_t rsqrt_soft_fma(const fp_format *format, uint64_t a, uint64_t b, uint64_t c);

#endif
