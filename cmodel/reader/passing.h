/* What decides whether a line that cannot be read may be passed over. */
#ifndef RSQRT_PASSING_H
#define RSQRT_PASSING_H

#include "layout.h"

/* Whether it is what a simulator says at $finish. */
bool is_finish(const char *text);
/* Complains if the line has a word as wide as a value, or as a whole case. */
void doubt_values(const char *line, const char *place, line_fields *fields);
/* Makes the fault one that --count passes over, unless a case may stand among the line's words. */
line_fault weigh_fault(const word_line *line, line_fields *fields);

#endif
