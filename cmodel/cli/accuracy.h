/* How far the model's results are from 1/sqrt(x). */
#ifndef RSQRT_ACCURACY_H
#define RSQRT_ACCURACY_H

#include "rsqrt.h"

typedef enum { RELATIVE, ABSOLUTE, ULPS, MEASURE_COUNT } error_measure;

/* Signed. The absolute error is that of the operand reduced to [1, 4), as in the paper. */
typedef struct {
    double by[MEASURE_COUNT];
} errors;

/* x is positive and finite. */
errors errors_of(int man_w, double x, double y);

typedef struct {
    uint64_t operands;
    errors worst;
    uint64_t where[MEASURE_COUNT];
} sweep_result;

/* Every operand in [1, 4); any other positive operand repeats one of them, scaled. Above 23
 * fraction bits, the first and last operand of each of binary32's 2^24 intervals. */
sweep_result sweep_model(const rsqrt_config *config, unsigned mode);

#endif
