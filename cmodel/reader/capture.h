/* A logic analyser's capture has one row a clock. This pairs its two streams in order. */
#ifndef RSQRT_CAPTURE_H
#define RSQRT_CAPTURE_H

#include "cases.h"

/* The deepest pipeline holds 64. The rest is for FIFOs between the probes. */
enum { MOST_IN_FLIGHT = 4096 };

typedef struct {
    uint64_t taken, left;
    vector_case waiting[MOST_IN_FLIGHT]; /* a ring */
} capture;

/* False if the row is damaged. If a result leaves in it, that and its operand are put in `found`.
 * Otherwise `found` has no result. */
bool take_clock(capture *streams, case_history *history, const case_widths *widths,
                line_fields *fields, vector_case *found);

#endif
