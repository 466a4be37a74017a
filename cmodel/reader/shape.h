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

line_shape shape_of_line(const token_line *line, int bits, bool has_b);
/* From a token's label, as `label=text` or as a known word in front. */
field_role role_at(const token_line *line, int place);

#endif
