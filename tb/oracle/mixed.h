/* rsqrt_divsqrt's operations and formats together: cases that mix them, and their verdict. */
#ifndef ORACLE_MIXED_H
#define ORACLE_MIXED_H

#include "oracle.h"
#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The widths that `fmt` selects, at level 4. One that is not built has the full width. */
rsqrt_config selected_format(const rsqrt_divsqrt_config *config, unsigned fmt);

/* A corner, a hard case or random operands, for this operation and format. */
rsqrt_operation hard_or_random(const rsqrt_divsqrt_config *config, unsigned op, unsigned fmt,
                               uint64_t *state);
/* Any mode, and mostly an operation and a format that are built. Ignored bits are random. */
rsqrt_operation mixed_operation(const rsqrt_divsqrt_config *config, uint64_t *state);

oracle_verdict judge_mixed(const rsqrt_divsqrt_config *config, const rsqrt_operation *operation,
                           rsqrt_result result);

/* Whether the low bits of an operand that is read are among corner_operand()'s. */
bool is_corner(const rsqrt_config *format, uint64_t operand);
bool has_corner(const rsqrt_config *format, const rsqrt_operation *operation);

#ifdef __cplusplus
}
#endif

#endif
