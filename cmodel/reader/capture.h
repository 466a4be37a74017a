/* Pairs operands with results. A capture has one line a clock, and pairs them in order. Any other
 * line is a clock in which an operand enters and its result leaves. */
#ifndef RSQRT_CAPTURE_H
#define RSQRT_CAPTURE_H

#include "cases.h"

/* The deepest pipeline holds 64. The rest is for FIFOs between the probes. */
enum { MOST_IN_FLIGHT = 4096 };

typedef struct {
    uint64_t taken, left;
    vector_case waiting[MOST_IN_FLIGHT]; /* a ring */
    vector_case stalled;                 /* the result that waits for out_ready, if it has one */
} capture;

static inline bool is_capture(const line_fields *fields) {
    return fields->at[ROLE_IN_VALID] && fields->at[ROLE_OUT_VALID];
}

/* True if a case is complete in this line. `found` comes with its line, op and default mode. */
bool take_clock(capture *streams, line_fields *fields, vector_case *found);

#endif
