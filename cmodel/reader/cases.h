/* From a line's fields to the values of a case. */
#ifndef RSQRT_CASES_H
#define RSQRT_CASES_H

#include "layout.h"
#include "rsqrt.h"

typedef struct {
    uint64_t line;
    rsqrt_operation operation;
    bool has_mode, has_result, has_flags;
    bool unknown_result, unknown_flags; /* the field holds x or z */
    rsqrt_result result;
} vector_case;

/* How the cases so far were written. */
typedef struct {
    int count, digits[FIELD_COUNT]; /* of the last one's fields, in their order */
    int operand_cell, last_cell;
    bool is_binary, has_mode;
    bool is_uniform; /* there are several, all alike */
} case_history;

/* Each is false, with the complaint in `fields`, if it finds a fault. */

/* A line that has lost a field, or its end, could read as a case of another layout. */
bool is_intact(case_history *history, const token_line *line, bool is_ended, line_fields *fields);
/* Sets those parts of `found` that `fields` has. */
bool take_values(case_history *history, const case_widths *widths, line_fields *fields,
                 vector_case *found);

#endif
