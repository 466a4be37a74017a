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

#ifdef __cplusplus
}
#endif

#endif
