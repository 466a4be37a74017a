/* Splits a line into words, each with its label and its cell. */
#ifndef RSQRT_WORDS_H
#define RSQRT_WORDS_H

#include "names.h"
#include "text_lines.h"

#include <regex.h>

typedef struct {
    const char *marks, *text; /* a match needs one of the marks, which most lines lack */
    bool is_compiled;
    regex_t compiled;
} pattern;

/* Each but a time and the last takes a letter and a blank. */
enum { MOST_WORDS = LINE_LIMIT / 2 + 2 };

typedef struct {
    const char *text, *label; /* the label is that of `label=text` or `label:text`, or NULL */
    int cell;                 /* the number of separators before it */
    bool has_colon;           /* it ended in one, which `text` leaves out */
    word_role role;           /* layout.c or table.c sets this, */
    const char *name;         /* and the label or heading that gave the role, or NULL */
} word;

typedef struct {
    int count, last_cell;
    char separator;          /* of its cells, or a space if it has none */
    bool has_label, has_gap; /* some word has one; a cell between two words is empty */
    bool has_time;           /* the first word is a time, such as [10], @10, 10: or 10 ns */
    word at[MOST_WORDS];
    char text[LINE_LIMIT + 2];
} word_line;

/* The first match. Without one, it starts and ends at 0. */
regmatch_t match(pattern *wanted, const char *text);
/* In place, so no match may be shorter than `with`. */
void replace_all(pattern *wanted, char *text, const char *with);
/* The text without UVM's or GHDL's prefix. */
const char *behind_prefix(const char *text);
/* Such as #NUM!, which starts no comment. */
bool is_spreadsheet_error(const char *text);
/* The place of the first # or // that starts a comment, or else the text's length. */
size_t comment_in(const char *text);
bool is_time_unit(const char *text);
/* Of the first `length` bytes. */
void split_line(const char *text, size_t length, word_line *line);

#endif
