/* Judges a log's cases, and finds what would explain all of its mismatches: a forgotten option,
 * other NaNs, or other last bits. */
#ifndef RSQRT_DIAGNOSIS_H
#define RSQRT_DIAGNOSIS_H

#include "options.h"
#include "vectors.h"

/* Five formats, with and without subnormals: nine levels and constants, and four operations in
 * five modes. */
enum { MAX_SUSPECTS = 5 * 2 * (9 + 4 * 5) };

typedef struct {
    const cli_arguments *given;
    bool takes_any_nan;
    bool is_more_than_nans, is_more_than_last_bits; /* what is wrong with the log so far */
    int count;
    cli_arguments suspects[MAX_SUSPECTS]; /* options that still fit it, the fewest changes first */
} diagnosis;

void start_diagnosis(diagnosis *state, const cli_arguments *given, bool takes_any_nan);
/* Whether the case agrees with the model. */
bool examine(diagnosis *state, const vector_case *got);
/* For a log that was read to its end, and has mismatches. */
void print_diagnosis(const diagnosis *state, const char *file, const vector_format *reading);

rsqrt_result expected_of(const cli_arguments *given, const rsqrt_operation *operation);
/* How many ulps the result, or the log's own expected one, is from the true value. */
double error_of(const cli_arguments *given, const vector_case *got);
bool is_nan(const cli_arguments *given, uint64_t bits);
/* As the command's options, without a line end. */
void print_options(const cli_arguments *given, bool with_level);

#endif
