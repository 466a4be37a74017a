/* A table is read by its cells, under its header or under --columns. */
#ifndef RSQRT_TABLE_H
#define RSQRT_TABLE_H

#include "layout.h"

enum { MAX_COLUMNS = 64 };

typedef struct {
    int count;        /* 0: there is no table */
    bool is_capture;  /* a row is a clock, with both streams side by side */
    bool is_optional; /* a header that only repeats the plain order, so rows may ignore it */
    field_role roles[MAX_COLUMNS];
} table_columns;

/* From a list as --columns takes it. Returns NULL, or why it is refused. */
const char *columns_from_list(table_columns *columns, const char *list, bool has_b);
/* False, and no change, unless the line is a header: it names the operands. */
bool columns_from_header(table_columns *columns, const case_widths *widths, const token_line *line);
/* As find_fields(). */
bool find_cells(const table_columns *columns, const case_widths *widths, const token_line *line,
                line_fields *fields);

#endif
