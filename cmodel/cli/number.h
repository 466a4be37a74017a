/* Between text, bit patterns and values. */
#ifndef RSQRT_NUMBER_H
#define RSQRT_NUMBER_H

#include "rsqrt.h"

/* Reads a bit pattern (0x and hex digits), or a number, which is rounded once to nearest even.
 * Returns NULL, or why the text is refused. */
const char *parse_operand(const rsqrt_config *config, const char *text, uint64_t *bits);

/* Exact: a double holds every value of every format. */
double value_of(const rsqrt_config *config, uint64_t bits);

#endif
