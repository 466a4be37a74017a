/* From a line's fields to the values of a case. */
#ifndef RSQRT_CASES_H
#define RSQRT_CASES_H

#include "layout.h"
#include "rsqrt.h"

typedef struct {
    uint64_t line;
    rsqrt_operation operation;
    bool has_mode, has_result, has_flags, has_reference;
    bool unknown_result, unknown_flags; /* the field holds x or z */
    rsqrt_result result;
    uint64_t reference; /* the result that the user's testbench expected */
    uint64_t tag, last; /* what travels with it */
} vector_case;

/* How the cases so far were written. */
typedef struct {
    int count, digits[FIELD_COUNT]; /* of the last one's fields, in their order */
    bool is_binary, has_mode;
    bool is_uniform; /* there are several, all alike */
} case_history;

/* A line that has lost a field, or its end, could read as a case of another layout. */
bool is_intact(case_history *history, const word_line *line, bool is_ended, line_fields *fields);
/* What goes into the unit, and what comes out. Each sets those parts of `found`, or complains. */
void take_input(line_fields *fields, vector_case *found);
void take_output(line_fields *fields, vector_case *found);
/* Whether the line is from %b. A lone value that fits either way follows the case before. */
bool is_binary(const line_fields *fields, bool was_binary);

#endif
