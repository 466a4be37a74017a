/* Gives each word of a line its role, and collects the fields. No word is left over. */
#ifndef RSQRT_LAYOUT_H
#define RSQRT_LAYOUT_H

#include "field.h"
#include "words.h"

enum { MODE_BITS = 3, FLAG_BITS = 5, OP_BITS = 2 };

typedef struct {
    int operand_bits, result_bits;
    bool has_b;
} case_widths;

typedef enum {
    NO_FAULT,
    NO_CASE,    /* a title or a message */
    DAMAGED,    /* no case, though it may have been one. --count passes over it */
    STRAY_WORD, /* a case with a word too many. Only --columns reads it */
    REFUSED     /* nothing reads it */
} line_fault;

typedef struct {
    const case_widths *widths;
    const char *at[ROLE_COUNT];    /* NULL for a role that the line does not have */
    number_base radix[ROLE_COUNT]; /* as a Radix row gives it */
    char cut[FIELD_COUNT][65];     /* the fields of a case that is one word */
    bool is_row, in_binary;        /* it is a table's; it is from %b */
    bool resembles_a_case;         /* it is all numbers, or has one as its operand or result */
    bool has_stray_word;           /* even if the fault was then judged milder */
    line_fault fault;
    char complaint[240];
} line_fields;

/* Keeps the first of the worst faults. Always false. */
__attribute__((format(printf, 3, 4))) bool complain(line_fields *fields, line_fault fault,
                                                    const char *why, ...);
int bits_of(const case_widths *widths, int role);
/* As wide as an operand or a result. */
bool is_value(const case_widths *widths, const char *text);
/* Whether a word has exactly the digits of a whole case. Cuts it into `fields`, if given. */
bool cut_case(const case_widths *widths, const char *text, line_fields *fields);
/* operand [b] [[mode] result [flags]], or all of that in one word. */
void name_by_position(const case_widths *widths, word *words, int count);
/* Sets the roles of a line outside a table: by position if it is all numbers, else by its labels.
 * False if it has no operand, or a word that is neither a number nor known. */
bool name_words(const case_widths *widths, word_line *line);
/* From the roles. The fields point into `line`. A row must have each role that its table `uses`. */
void collect_fields(const word_line *line, const int *uses, line_fields *fields);

#endif
