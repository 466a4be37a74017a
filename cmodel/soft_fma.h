/* IEEE 754 fused multiply-add in integers, for the model of rsqrt_fma_seq. Not a public header. */
#ifndef RSQRT_SOFT_FMA_H
#define RSQRT_SOFT_FMA_H

#include "rsqrt.h"

/* a * b + c, rounded to nearest even. Operands and result must be normal or zero, which the
 * sequence's scaling ensures. */
uint64_t rsqrt_soft_fma(const rsqrt_config *format, uint64_t a, uint64_t b, uint64_t c);

#endif
