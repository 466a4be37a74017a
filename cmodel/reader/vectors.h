/* Vector files and logs: the one reader, for `rsqrt check` and VECTORS=, and the writer.
 * docs/vectors.md gives the format. A line goes through text_lines, tokens, table or layout, and
 * cases or capture. One that is no case is judged by passing. */
#ifndef RSQRT_VECTORS_H
#define RSQRT_VECTORS_H

#ifdef __cplusplus
extern "C" {
#endif

#include "capture.h"
#include "table.h"

typedef struct {
    int operand_bits, result_bits;
    unsigned op, mode;   /* the mode is for lines that give none */
    const char *columns; /* as --columns takes it, or NULL */
    uint64_t count;      /* of the cases that it must have. 0: then no line may be in doubt */
    bool is_stimulus;    /* a case needs no result, and a comment hides none */
} vector_format;

typedef enum { VECTOR_CASE, VECTOR_END, VECTOR_ERROR } vector_status;

typedef struct {
    vector_format format;
    case_widths widths;
    line_reader file;
    /* A file whose cases all stand behind "# " is a transcript. Until that is known, its lines wait
     * in a temporary file. */
    line_reader held;
    bool has_looked_ahead, is_transcript;
    table_columns columns;
    token_line tokens;
    case_history history;
    capture streams;
    bool is_among_cases; /* past the first, and before $finish */
    uint64_t cases, skipped;
    char message[400]; /* on an error, the line and the cause. Before that, the first doubt */
} vector_reader;

/* Returns NULL, or why the columns are refused. */
const char *start_vectors(vector_reader *reader, FILE *file, const vector_format *format);
vector_status read_vector(vector_reader *reader, vector_case *found);
/* Closes the file too. */
void stop_vectors(vector_reader *reader);
/* For a program, which it ends on an error. "-" is standard input. */
void open_vectors(vector_reader *reader, const char *name, const vector_format *format);

/* Whether a case's result and flags, as far as it gives them, are these. */
bool vector_agrees(const vector_case *given, rsqrt_result expected);

/* `operand mode result flags`, which $readmemh loads as four words; a division has a b too. */
void print_vector(int bits, const rsqrt_operation *operation, rsqrt_result result);

#ifdef __cplusplus
}
#endif

#endif
