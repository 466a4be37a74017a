/* rsqrt_fixed in the command: its formats, its numbers, and its lines. */
#ifndef RSQRT_FIXED_POINT_H
#define RSQRT_FIXED_POINT_H

#include "rsqrt.h"

/* From two names such as q16.16. A bad one ends the program. */
rsqrt_fixed_config fixed_config_of(const char *in, const char *out, unsigned op);
/* As the command's options, without a line end. */
void print_fixed_config(const rsqrt_fixed_config *shape);

/* As parse_operand(). */
const char *parse_fixed(const rsqrt_fixed_config *shape, const char *text, uint64_t *bits);
/* Case `index` of a sample: zero, all ones, each power of two, and then any length at random. */
uint64_t sample_fixed(const rsqrt_fixed_config *shape, uint64_t index, uint64_t *state);

/* The flags are out_overflow. */
rsqrt_result evaluate_fixed(const rsqrt_fixed_config *shape, uint64_t operand);
/* Signed, in units of the result. A true value that does not fit counts as all ones. */
double fixed_error(const rsqrt_fixed_config *shape, uint64_t operand, uint64_t result);
/* Between all ones and the next unit up, out_overflow may be either. */
bool is_overflow_optional(const rsqrt_fixed_config *shape, uint64_t operand);
/* `operand result overflow`, which $readmemh loads as three words. */
void print_fixed_vector(const rsqrt_fixed_config *shape, uint64_t operand, rsqrt_result result);

#endif
