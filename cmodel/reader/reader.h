/* The one reader of vector files and logs, whose format docs/vectors.md gives. A line goes through
 * text_lines, words, table, layout, capture and cases. If it cannot be read, passing judges it. */
#ifndef RSQRT_READER_H
#define RSQRT_READER_H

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
    /* A file whose cases all stand behind "# " is a transcript. Until that is known, its lines are
     * held in a temporary file. */
    line_reader file, held;
    bool is_transcript;
    table_columns columns;
    radix_row radixes;
    word_line words; /* these two are of the last line */
    line_fields fields;
    case_history history;
    capture streams;
    bool is_among_cases; /* past the first, and before $finish */
    bool is_in_make;     /* so that advice names its settings, in place of options */
    uint64_t cases, skipped;
    char message[600 + LIST_LIMIT]; /* the line and the cause of an error, or of the first doubt */
} vector_reader;

/* The caller then sets `columns`, if the format has a list. */
void start_vectors(vector_reader *reader, FILE *file, const vector_format *format);
vector_status next_case(vector_reader *reader, vector_case *found);
/* Closes the file too. */
void stop_vectors(vector_reader *reader);
/* Sets the message. Always VECTOR_ERROR. */
__attribute__((format(printf, 3, 4))) vector_status
report_line(vector_reader *reader, uint64_t line, const char *format, ...);

#endif
