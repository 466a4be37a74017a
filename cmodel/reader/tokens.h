/* The words and numbers of one line of a log, with their labels. */
#ifndef RSQRT_TOKENS_H
#define RSQRT_TOKENS_H

#include "field.h"
#include "text_lines.h"

typedef enum {
    TOKEN_NUMBER, /* in any base, even a decimal fraction */
    TOKEN_WORD,
    TOKEN_TIME, /* 10ns, 10 ns, @ 10, 10: or [10] */
    TOKEN_ERROR /* a spreadsheet's, such as #NUM! */
} token_kind;

typedef struct {
    token_kind kind;
    const char *text;
    const char *label; /* of `label=text` or `label: text`, or NULL */
    int empty_before;  /* cells, between commas, semicolons or tabs */
    int cell;          /* the commas and semicolons before it */
    bool by_tabs;      /* the empty cells may only be alignment */
} token;

/* A token takes at least a letter and a separator. */
enum { MAX_TOKENS = LINE_LIMIT / 2 + 1 };

typedef struct {
    int count;
    token at[MAX_TOKENS];
    int last_cell;
    bool has_punctuation; /* brackets, bars or a label: more than a plain case has */
    char text[LINE_LIMIT + 1];
} token_line;

/* Removes a terminal's colour codes. */
void strip_colours(char *text);
/* The text after the "# " of a line that is all comment, or NULL. */
const char *commented_text(const char *text, int bits);
typedef enum { COMMENTS_END_IT, ONLY_SPACED_COMMENTS } comment_rule;
/* `bits` is the width of a value. */
void split_line(const char *text, int bits, comment_rule rule, token_line *line);

#endif
