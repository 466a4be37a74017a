/* The words and numbers of one line of a log, with their labels and their cells. */
#ifndef RSQRT_TOKENS_H
#define RSQRT_TOKENS_H

#include "field.h"
#include "text_lines.h"

typedef enum {
    TOKEN_NUMBER, /* in any base, even a decimal fraction */
    TOKEN_WORD,
    TOKEN_TIME /* 10ns, 10 ns, @ 10, 10: or [10] */
} token_kind;

typedef struct {
    token_kind kind;
    const char *text;
    const char *label; /* of `label=text` or `label: text`, or NULL */
    int cell;          /* the line's separators before it */
} token;

typedef struct {
    int count, last_cell;
    char separator;               /* of its cells, or a space if it has none */
    token at[LINE_LIMIT / 2 + 1]; /* each takes at least a letter and a blank */
    char text[LINE_LIMIT + 1];
} token_line;

/* Removes a terminal's colour codes. */
void strip_colours(char *text);
/* Such as #NUM!, which starts no comment. */
bool is_spreadsheet_error(const char *text);
/* The place of the first # or // that starts a comment, or else the text's length. */
size_t comment_in(const char *text);
/* Of the first `length` bytes. */
void split_line(const char *text, size_t length, token_line *line);

#endif
