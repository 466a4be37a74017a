/* Which of a line's tokens is which field. */
#ifndef RSQRT_LAYOUT_H
#define RSQRT_LAYOUT_H

#include "shape.h"
#include "table.h"

typedef struct {
    int bits;
    bool has_b;
    table_columns given, header; /* from --columns, and from the file */
    int last_tail, last_leading; /* see first_field() */
} line_layout;

typedef enum {
    LINE_IS_DAMAGED = false, /* it looks like a case, and cannot be read as one */
    LINE_IS_BLANK,
    LINE_IS_MESSAGE, /* a title, or a simulator's own words */
    LINE_IS_HEADER,
    LINE_IS_CASE
} line_verdict;

typedef struct {
    const token *at[ROLE_COUNT]; /* NULL for a field that the line does not have */
    char complaint[200];         /* for a damaged line */
} line_fields;

__attribute__((format(printf, 2, 3))) line_verdict damaged(line_fields *fields, const char *why,
                                                           ...);
/* The fields point into `line`. */
line_verdict find_fields(line_layout *layout, const char *text, token_line *line,
                         line_fields *fields);

#endif
