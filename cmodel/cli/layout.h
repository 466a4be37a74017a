/* Whether a line is a case, and which of its tokens is which field. */
#ifndef RSQRT_LAYOUT_H
#define RSQRT_LAYOUT_H

#include "tokens.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { ROLE_A, ROLE_B, ROLE_MODE, ROLE_RESULT, ROLE_FLAGS, ROLE_NONE } field_role;
enum { ROLE_COUNT = ROLE_NONE, MAX_COLUMNS = 64 };

typedef struct {
    int bits;
    bool has_b;
    int column_count; /* 0: found from each line */
    field_role columns[MAX_COLUMNS];
} line_layout;

/* Sets the columns from a list as --columns takes it. Returns NULL, or why it is refused. */
const char *set_columns(line_layout *layout, const char *list);

typedef enum {
    LINE_IS_BLANK,
    LINE_IS_MESSAGE, /* a title, a header row, or a simulator's own words */
    LINE_IS_CASE,
    LINE_IS_DAMAGED /* it looks like a case, and cannot be read as one */
} line_verdict;

typedef struct {
    const token *at[ROLE_COUNT]; /* NULL for a field that the line does not have */
    char complaint[200];         /* for a damaged line */
} line_fields;

line_verdict find_fields(const line_layout *layout, const token_line *line, line_fields *fields);

/* The number of a mode's name such as rne, or -1. */
int mode_named(const char *text);

#ifdef __cplusplus
}
#endif

#endif
