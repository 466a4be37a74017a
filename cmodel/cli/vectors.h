/* Vector files, version 1: the one reader, for `rsqrt check` and VECTORS=, and the writer.
 * docs/co-verification.md gives the format. */
#ifndef RSQRT_VECTORS_H
#define RSQRT_VECTORS_H

#include "rsqrt.h"
#include "text_lines.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uint64_t line;
    uint64_t operand;
    unsigned mode;
    bool has_result, has_flags;
    bool unknown_result, unknown_flags; /* the field holds x or z */
    rsqrt_result result;
} vector_case;

typedef enum {
    VECTOR_CASE,
    VECTOR_TITLE, /* a title or header row, before the first case; `message` says so */
    VECTOR_END,
    VECTOR_ERROR /* `message` names the line and the cause */
} vector_status;

typedef struct {
    line_reader lines;
    int bits;
    unsigned mode; /* for lines that give none */
    uint64_t cases;
    char message[256];
} vector_reader;

void start_vectors(vector_reader *reader, FILE *file, int bits, unsigned mode);
vector_status read_vector(vector_reader *reader, vector_case *found);

/* For programs: notes titles on standard error, and exits on an error. False at the end. */
bool next_vector(vector_reader *reader, const char *name, vector_case *found);
/* "-" is standard input. Exits if the file cannot be opened. */
FILE *open_vectors(const char *name);

/* Whether a case's result and flags, as far as it gives them, are these. */
bool vector_agrees(const vector_case *given, rsqrt_result expected);

/* `operand mode result flags`, which $readmemh loads as four words. */
void print_vector(int bits, uint64_t operand, unsigned mode, rsqrt_result result);

#ifdef __cplusplus
}
#endif

#endif
