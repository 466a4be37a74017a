/* Operands worth testing, for `rsqrt gen` and the benches. The same on every machine. */
#ifndef RSQRT_OPERANDS_H
#define RSQRT_OPERANDS_H

#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Zeros, infinities, NaNs, the ends of each range, and a few plain numbers, with both signs. */
enum { CORNER_COUNT = 28 };
uint64_t corner_operand(const rsqrt_config *config, int index);

/* SplitMix64. */
uint64_t next_random(uint64_t *state);

/* Mostly positive normal numbers; also subnormals of every length, and any bits at all. */
uint64_t random_operand(const rsqrt_config *config, uint64_t *state);

/* The same for any operation, in mode 0. A quotient's operands are as often negative. */
rsqrt_operation random_operation(const rsqrt_config *config, unsigned op, uint64_t *state);
/* Case `index` of a sample: the corners, or every pair of them, and then random ones. */
rsqrt_operation sample_operation(const rsqrt_config *config, unsigned op, uint64_t index,
                                 uint64_t *state);
/* The operand is the number. A division's are a and b side by side in it. */
rsqrt_operation numbered_operation(const rsqrt_config *config, unsigned op, uint64_t number);

#ifdef __cplusplus
}
#endif

#endif
