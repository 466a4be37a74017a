/* Vector files and logs: the one reader, for `rsqrt check` and VECTORS=, and the writer.
 * docs/vectors.md gives the format. A line goes through text_lines, tokens, shape or table, layout,
 * and cases. */
#ifndef RSQRT_VECTORS_H
#define RSQRT_VECTORS_H

#include "layout.h"
#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uint64_t line;
    rsqrt_operation operation;
    bool has_mode, has_result, has_flags;
    bool unknown_result, unknown_flags; /* the field holds x or z */
    rsqrt_result result;
} vector_case;

typedef enum {
    VECTOR_CASE,
    VECTOR_SKIPPED, /* a line that is no case; `message` says which */
    VECTOR_END,
    VECTOR_ERROR /* `message` names the line and the cause */
} vector_status;

/* How a case was written. */
typedef struct {
    int count, digits[ROLE_COUNT]; /* of its fields, in the order of their roles */
    int empty_first, empty_last;   /* cells */
    int operand_cell, last_cell;
    bool is_binary, has_mode;
} case_shape;

typedef struct {
    line_reader lines;
    line_layout layout;
    unsigned op, mode; /* the mode is for lines that give none */
    uint64_t cases, skipped;
    uint64_t commented; /* comments that read as cases */
    case_shape last;
    bool is_uniform; /* every case so far has that shape */
    /* Until a plain case comes, the file may be a transcript whose every line starts with "# ".
     * Such lines wait in a temporary file, and are read from there if none comes. */
    FILE *held;
    line_format formats[MOST_FORMATS];
    bool is_replaying;
    token_line tokens;
    char message[320];
} vector_reader;

/* `columns` is as --columns takes it, or NULL. Returns NULL, or why that is refused. */
const char *start_vectors(vector_reader *reader, FILE *file, int bits, unsigned op, unsigned mode,
                          const char *columns);
vector_status read_vector(vector_reader *reader, vector_case *found);
/* Leaves the file itself open. */
void stop_vectors(vector_reader *reader);

/* For programs, which these end on an error. "-" is standard input. */
void open_vectors(vector_reader *reader, const char *name, int bits, unsigned op, unsigned mode,
                  const char *columns);
/* Notes the first skipped lines on standard error. At the end it closes the file, and is false. */
bool next_vector(vector_reader *reader, const char *name, vector_case *found);

/* Whether a case's result and flags, as far as it gives them, are these. */
bool vector_agrees(const vector_case *given, rsqrt_result expected);

/* `operand mode result flags`, which $readmemh loads as four words; a division has a b too. */
void print_vector(int bits, const rsqrt_operation *operation, rsqrt_result result);

#ifdef __cplusplus
}
#endif

#endif
