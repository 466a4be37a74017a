/* A table is read by its cells, under its header or under --columns. */
#ifndef RSQRT_TABLE_H
#define RSQRT_TABLE_H

#include "names.h"
#include "text_lines.h"

enum { MAX_COLUMNS = 64 };

typedef struct {
    int count; /* 0: there is none */
    char separator;
    field_role roles[MAX_COLUMNS];
} table_columns;

/* From a list as --columns takes it. Returns NULL, or why it is refused. */
const char *columns_from_list(table_columns *columns, const char *list, bool has_b);
/* False, and no change, unless the line names each operand once. */
bool columns_from_header(table_columns *columns, const char *text, bool has_b);
/* Whether the fields stand as they do on a line with no header. */
bool is_in_plain_order(const table_columns *columns);

/* What label_row() writes for a field's cell that is empty. */
#define EMPTY_CELL "<empty>"

typedef enum {
    ROW_DOES_NOT_FIT,
    ROW_OF_WORDS, /* only blanks part its cells, or none of them is a value */
    ROW_OF_VALUES
} row_kind;

/* Writes a row as `a=... result=...`, without the cells that are no field. `labelled` has room for
 * LINE_LIMIT bytes and a zero. */
row_kind label_row(const table_columns *columns, const char *text, int bits, char *labelled);

#endif
