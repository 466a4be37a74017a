/* A table: its words take their roles from a header, or from --columns. */
#ifndef RSQRT_TABLE_H
#define RSQRT_TABLE_H

#include "layout.h"

/* A list takes two bytes for each column that it skips, and a name for each role. */
enum { MOST_COLUMNS = LINE_LIMIT + 1, LIST_LIMIT = 2 * MOST_COLUMNS + 16 * ROLE_COUNT };

typedef struct {
    int count;        /* 0: there is no table */
    bool is_given;    /* by --columns, so no header replaces it */
    bool skips_start; /* its list starts with ... */
    bool is_plain;    /* a header in the order of a bare line, so layouts may be mixed below it */
    bool is_unsure;   /* it may be a title, so it heads only rows of its width and separator */
    char separator;
    word_role roles[MOST_COLUMNS];
    int uses[ROLE_UNKNOWN + 1];                   /* the columns that have each role */
    int heading_at[MOST_COLUMNS];                 /* in `headings`, whose first is empty */
    char headings[LINE_LIMIT + MOST_COLUMNS + 2]; /* each with a zero behind it */
} table_columns;

typedef struct {
    bool is_given;
    number_base of[MOST_COLUMNS]; /* NO_BASE for one that cannot be read */
} radix_row;

/* False unless the line is a header. One in a comment must be beyond doubt. */
bool columns_from_header(table_columns *columns, const case_widths *widths, const word_line *line,
                         bool is_comment);
/* False, and no change, unless the line is a logic analyser's `Radix - HEX,UNSIGNED,...`. */
bool take_radixes(radix_row *radixes, const word_line *line, bool is_in_table);
/* Names the words, under `columns` if they apply, and collects the fields. */
void find_fields(const table_columns *columns, const radix_row *radixes, const case_widths *widths,
                 word_line *line, line_fields *fields);

#endif
