/* The list that --columns takes: reads one, and proposes one for a line that was refused. */
#ifndef RSQRT_COLUMN_LIST_H
#define RSQRT_COLUMN_LIST_H

#include "reader.h"

/* Returns NULL, or why the list is refused. */
const char *columns_from_list(table_columns *columns, const char *list, bool has_b);
/* Writes a list that has been tried on the reader's last line. False if it finds none. It is only
 * advice: no verdict depends on it. */
bool propose_columns(vector_reader *reader, char list[LIST_LIMIT]);

#endif
