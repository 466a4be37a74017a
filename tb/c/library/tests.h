/* The cmocka tests of the C library. Each file gives one group. */
#ifndef LIBRARY_TESTS_H
#define LIBRARY_TESTS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "operands.h"
#include "options.h"
#include "rsqrt.h"

int run_value_tests(void);
int run_property_tests(void);
int run_error_tests(void);
int run_cycle_tests(void);
int run_seq_tests(void);
int run_divsqrt_tests(void);
int run_fixed_tests(void);
void print_digests(void);

/* Every format, level and tuning, with subnormals on and off. */
enum { CONFIG_COUNT = 4 * 7 * 2 };
rsqrt_config nth_config(int index);
rsqrt_config config_of(const char *format, int level);

/* rsqrt_eval, which must succeed. */
rsqrt_result evaluated(const rsqrt_config *config, uint64_t operand, unsigned mode);

#endif
