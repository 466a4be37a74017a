#include "passing.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define LETTERS DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Of Icarus, xsim and VCS; Verilator; Questa; Xcelium; and GHDL. */
bool is_finish(const char *text) {
    static pattern endings = {.marks = "$f",
                              .text = "\\$finish (called|at)|(Verilog|Note:|via) \\$finish|"
                                      "^[[:blank:]]*\\$finish$|simulation finished"};
    return match(&endings, text) > 0;
}

/* Decimal digits that are part of a date, a fraction or a time, or the time or the place of
 * $finish. `length` of them start at `at`. */
static bool is_plain_number(const char *text, const char *at, size_t length) {
    const char *after = at + length;
    const char *unit = after + strspn(after, " ");
    const bool has_unit =
        *unit && strchr("fpnum", *unit) && unit[1] == 's' && !isalnum((unsigned char)unit[2]);
    const bool is_fraction = at - text > 1 && at[-1] == '.' && isdigit((unsigned char)at[-2]);
    const bool starts_a_date = *after && strchr("-./", *after) &&
                               isdigit((unsigned char)after[1]) &&
                               strspn(after + 1, DIGITS) != length;
    return has_unit || is_fraction || starts_a_date ||
           (is_finish(text) && at > text + strcspn(text, ":$"));
}

static bool is_wide_word(const case_widths *widths, const char *at, size_t length) {
    char text[4 * 64]; /* longer than any case in binary */
    snprintf(text, sizeof text, "%.*s", (int)length, at);
    return is_value(widths, text) || cut_case(widths, text, NULL);
}

/* Each word is tried whole, and in the parts between its underscores. */
void doubt_values(const case_widths *widths, const char *text, const char *place,
                  line_fields *fields) {
    for (const char *at = text + strcspn(text, LETTERS); *at; at += strcspn(at, LETTERS)) {
        const size_t part = strspn(at, LETTERS);
        const size_t whole = strspn(at, LETTERS "_");
        const bool has_base = at > text && at[-1] == '\''; /* the h of 'h3F is no digit */
        const bool is_wide = is_wide_word(widths, at, part) || is_wide_word(widths, at, whole) ||
                             (has_base && is_wide_word(widths, at + 1, whole - 1));
        if (is_wide && !(strspn(at, DIGITS) == whole && is_plain_number(text, at, whole))) {
            complain(fields, DAMAGED, "'%.*s' is as wide as a value, in a %s",
                     whole < 40 ? (int)whole : 40, at, place);
            return;
        }
        at += part;
    }
}

/* It errs on the side of a case, which costs the user an option and can lose nothing. */
static bool may_hold_a_case(const case_widths *widths, const word_line *line) {
    bool is_named[ROLE_UNKNOWN + 1] = {0};
    bool has_hex_value = false;
    bool is_no_date = false;      /* as `24 Dec 2026` is */
    int values = 0, together = 0; /* decimal ones with words between are a sentence's */
    int numbers = 0;              /* but for settings, as in WIDTH=32 */
    int run = 0;                  /* of bare numbers, at the end of the line */
    for (const word *each = line->at + line->has_time; each < line->at + line->count; each++) {
        const char *text = each->text;
        const bool is_wide = is_value(widths, text);
        const bool is_decimal = !text[strspn(text, DIGITS)];
        const bool is_field = is_wide || (strpbrk(text, DIGITS) && is_hex(text));
        if (strcmp(text, "Copyright") == 0) { /* its years are as wide as 16-bit values */
            return false;
        }
        is_named[each->role] |= is_field || (each->label && each->role != ROLE_UNKNOWN);
        has_hex_value |= is_wide && !is_decimal;
        values += is_wide;
        together = is_field ? together + is_wide : 0;
        if ((is_named[ROLE_A] && is_named[ROLE_RESULT]) ||
            (has_hex_value ? values : together) >= 2 ||
            (!is_decimal && cut_case(widths, text, NULL))) {
            return true;
        }
        numbers += is_field && (!each->label || is_named[ROLE_A] || is_named[ROLE_RESULT]);
        run = is_field && !each->label && !each->has_colon ? run + 1 : 0;
        is_no_date |= (is_field && (!is_decimal || strlen(text) > 4)) || each->label ||
                      number_named(ROLE_MODE, text) >= 0;
    }
    /* Values without their leading zeros: they are most of the line, or stand behind its prefix. */
    const word *before = run < line->count ? &line->at[line->count - run - 1] : NULL;
    const int needed = 2 + widths->has_b;
    return (numbers >= needed && 2 * numbers > line->count - line->has_time && is_no_date) ||
           (run >= needed && before && (before->has_colon || strchr(before->text, ']')));
}

line_fault weigh_fault(const case_widths *widths, const word_line *line, line_fields *fields) {
    const bool is_final = fields->fault == REFUSED && fields->resembles_a_case;
    if (fields->fault && !is_final && !may_hold_a_case(widths, line)) {
        fields->fault = fields->resembles_a_case ? DAMAGED : NO_CASE;
    }
    return fields->fault;
}
