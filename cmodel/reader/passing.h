/* What decides whether a line that is no case may be passed over. */
#ifndef RSQRT_PASSING_H
#define RSQRT_PASSING_H

#include "layout.h"

/* Whether it is what a simulator says at $finish. */
bool is_finish(const char *text);
/* Copies the line's first word that is as wide as a value, or as a whole case. False if it has
 * none. `word` has room for LINE_LIMIT bytes and a zero. */
bool find_value(const case_widths *widths, const char *text, char *word);

#endif
