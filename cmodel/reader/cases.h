/* From a line's fields to the values of a case. */
#ifndef RSQRT_CASES_H
#define RSQRT_CASES_H

#include "vectors.h"

/* False, with the complaint in `fields`, if they cannot be read. */
bool take_case(vector_reader *reader, line_fields *fields, vector_case *found);

#endif
