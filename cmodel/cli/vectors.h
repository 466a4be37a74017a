/* Vector files, for a program: it opens one, judges its cases, or writes them. */
#ifndef RSQRT_VECTORS_H
#define RSQRT_VECTORS_H

#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "reader.h"

/* An error ends the program. "-" is standard input. */
void open_vectors(vector_reader *reader, const char *name, const vector_format *format);
/* As next_case(), but it checks the count, and an error's message says which option would help. */
vector_status read_vector(vector_reader *reader, vector_case *found);

/* Whether a case's result and flags, as far as it gives them, are these. */
bool vector_agrees(const vector_case *given, rsqrt_result expected);

/* `operand mode result flags`, which $readmemh loads as four words; a division has a b too. */
void print_vector(int bits, const rsqrt_operation *operation, rsqrt_result result);

#ifdef __cplusplus
}
#endif

#endif
