/* rsqrt_fixed's promise in exact integers, and operands that test it. It uses no model code. */
#ifndef RSQRT_FIXED_CHECK_H
#define RSQRT_FIXED_CHECK_H

#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

bool fixed_is_right(const rsqrt_fixed_config *shape, uint64_t x, rsqrt_fixed_result result);

/* Zero, all ones, and each power of two with its neighbours. */
bool is_fixed_corner(uint64_t x);
uint64_t fixed_corner(const rsqrt_fixed_config *shape, uint64_t choice);
/* Of any length. Half are hard: their true result is next to a whole number, or to overflow. */
uint64_t fixed_operand(const rsqrt_fixed_config *shape, uint64_t *state);

/* From IN_W,IN_FRAC,OUT_W,OUT_FRAC,RECIP,NORMALIZE. Bad text ends the program. */
rsqrt_fixed_config fixed_shape_of(const char *text);

/* As tb/unit_harness.v carries a result in one word. */
uint64_t fixed_packed(const rsqrt_fixed_config *shape, rsqrt_fixed_result result);
rsqrt_fixed_result fixed_unpacked(const rsqrt_fixed_config *shape, uint64_t word, bool overflow);

#ifdef __cplusplus
}
#endif

#endif
