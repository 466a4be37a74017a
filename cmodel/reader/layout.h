/* Which of a line's tokens is which field. */
#ifndef RSQRT_LAYOUT_H
#define RSQRT_LAYOUT_H

#include "names.h"
#include "tokens.h"

enum { MODE_BITS = 3, FLAG_BITS = 5 };

/* What a case is made of. */
typedef struct {
    int operand_bits, result_bits;
    bool has_b;
} case_widths;

typedef struct {
    const char *at[ROLE_COUNT]; /* NULL for a field that the line does not have */
    int operand_cell;
    bool is_damaged; /* it looks like a case, and `complaint` says why it cannot be read as one */
    char complaint[200];
    char cut[FIELD_COUNT][65]; /* the fields of a case that is one word */
} line_fields;

#define USE_COLUMNS "name each field with --columns"
/* Always false. */
__attribute__((format(printf, 2, 3))) bool damaged(line_fields *fields, const char *why, ...);

int bits_of(const case_widths *widths, int role);
/* As wide as an operand or a result. */
bool is_value(const case_widths *widths, const char *word);
/* Cuts a word that has exactly the digits of a whole case. */
bool cut_case(const case_widths *widths, const char *word, line_fields *fields);
/* For a line that no header describes. False if it is no case. The fields point into `line`. */
bool find_fields(const case_widths *widths, const token_line *line, line_fields *fields);

#endif
