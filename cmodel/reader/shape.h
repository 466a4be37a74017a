/* Whether a line is a case. Its shape decides that: what its digits are never lets one pass. */
#ifndef RSQRT_SHAPE_H
#define RSQRT_SHAPE_H

#include "names.h"
#include "tokens.h"

/* The numbers that end a line, past any times, arrows and known labels among them. */
typedef struct {
    int first, count; /* the place of the first, and how many there are */
    int values;       /* those that are as long as a value */
    bool has_prefix;  /* before them is a time, a label, a bracket or nothing: not a sentence */
} line_tail;

typedef struct {
    bool is_plain; /* bare numbers and nothing else */
    bool is_case;
    line_tail tail;
} line_shape;

line_shape shape_of_line(token_line *line, int bits, bool has_b);
/* From a token's label, as `label=text` or as a known word in front. */
field_role role_at(const token_line *line, int place);

/* A bench prints all its cases by one format, so lines of one fixed text are all cases, or none is.
 */
typedef struct {
    uint64_t hash, checked, skipped; /* of the fixed text, and the last line of each kind, or 0 */
} line_format;
enum { MOST_FORMATS = 1 << 14 };
/* The entry for this line's fixed text in a table of MOST_FORMATS, or NULL if that is full. */
line_format *format_of(line_format *table, const char *text);

#endif
