/* Lines of a text stream, in constant memory, whatever its encoding and line ends. */
#ifndef RSQRT_TEXT_LINES_H
#define RSQRT_TEXT_LINES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { LINE_LIMIT = 4096 };

typedef enum { LINE_READ, LINE_END, LINE_TOO_LONG, LINE_NOT_TEXT, LINE_UNREADABLE } line_status;

typedef struct {
    FILE *file;
    enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } encoding;
    int ahead[2], ahead_count; /* the bytes that were read to tell the encoding */
    bool after_return;
    bool is_ended;             /* the line has a line end */
    uint64_t number;           /* of the line in text, from 1 */
    char text[LINE_LIMIT + 1]; /* UTF-8, without its line end */
} line_reader;

/* Start from a reader that is zero but for its file. */
line_status read_line(line_reader *reader);

#endif
