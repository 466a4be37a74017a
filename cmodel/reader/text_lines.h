/* Lines of a text stream, in constant memory, whatever its line ends. It is UTF-8, unless a
 * byte-order mark says UTF-16. */
#ifndef RSQRT_TEXT_LINES_H
#define RSQRT_TEXT_LINES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { LINE_LIMIT = 4096, BLOCK_BYTES = 4096 };

typedef struct {
    FILE *file;
    const char *encoding; /* as iconv names it, or NULL for bytes that need no change */
    char raw[BLOCK_BYTES], block[2 * BLOCK_BYTES]; /* two bytes of UTF-16 give at most three */
    size_t raw_count, filled, used;
    int line_end;              /* of the line in text: \n, \r or EOF */
    bool is_over;              /* no line is left, */
    const char *problem;       /* and why, or NULL at the file's end */
    uint64_t number;           /* of the line in text, from 1 */
    char text[LINE_LIMIT + 1]; /* UTF-8, without its line end */
} line_reader;

/* False if no line is left. Start from a reader that is zero but for its file. */
bool read_line(line_reader *reader);

#endif
