#include "passing.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define LETTERS DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define ALONE(number) "(^|[^[:alnum:]_])" number "([^[:alnum:]_']|$)"

/* Of Icarus, xsim and VCS; Verilator; Questa; Xcelium; and GHDL. */
bool is_finish(const char *text) {
    static pattern endings = {.marks = "$f",
                              .text = "\\$finish (called|at)|(Verilog|Note:|via) \\$finish|"
                                      "^[[:blank:]]*\\$finish$|simulation finished"};
    return match(&endings, text).rm_eo > 0;
}

static bool is_wide_word(const case_widths *widths, const char *at, size_t length) {
    char text[4 * 64]; /* longer than any case in binary */
    snprintf(text, sizeof text, "%.*s", (int)length, at);
    return is_value(widths, text) || cut_case(widths, text, NULL);
}

/* Each word is tried whole, and in the parts between its underscores. */
void doubt_values(const char *line, const char *place, line_fields *fields) {
    /* A fraction, a date, or a time with its unit; and the time and the place of $finish. */
    static pattern plain = {
        .marks = ".-/s",
        .text = ALONE("[0-9]+((\\.[0-9]+)+|([-/][0-9]{1,2}){2}(T[0-9]+)?| *[fpnum]s)")};
    static pattern decimal = {.marks = DIGITS, .text = ALONE("[0-9]+")};
    char text[LINE_LIMIT + 1];
    snprintf(text, sizeof text, "%s", line);
    replace_all(&plain, text, " ");
    if (is_finish(line)) {
        replace_all(&decimal, text + strcspn(text, ":$"), " ");
    }
    for (const char *at = text + strcspn(text, LETTERS); *at; at += strcspn(at, LETTERS)) {
        const size_t part = strspn(at, LETTERS);
        const size_t whole = strspn(at, LETTERS "_");
        const bool has_base = at > text && at[-1] == '\''; /* the h of 'h3F is no digit */
        if (is_wide_word(fields->widths, at, part) || is_wide_word(fields->widths, at, whole) ||
            (has_base && is_wide_word(fields->widths, at + 1, whole - 1))) {
            complain(fields, DAMAGED, "'%.*s' is as wide as a value, in a %s",
                     whole < 40 ? (int)whole : 40, at, place);
            return;
        }
        at += part;
    }
}

/* STRAY_WORD and worse are only for a case's line, which is told from a message by its numbers.
 * Values without their leading zeros can leave that open. The line is then at worst DAMAGED. */
static line_fault worst_fault(const word_line *line, const line_fields *fields) {
    bool is_named[ROLE_UNKNOWN + 1] = {0};
    bool has_hex_value = false;
    bool are_counts = true;       /* its numbers are short and decimal, and it names no mode */
    int values = 0, together = 0; /* decimal values with words between are a sentence's */
    int numbers = 0, bare = 0, run = 0; /* all; those with no label; those that end the line */
    for (const word *each = line->at + line->has_time; each < line->at + line->count; each++) {
        const char *text = each->text;
        const bool is_decimal = !text[strspn(text, DIGITS)];
        const bool is_count = is_decimal && strlen(text) <= 4;
        const bool is_wide = is_value(fields->widths, text);
        const long year = is_count ? strtol(text, NULL, 10) : 0;
        const bool is_field = (is_wide || (strpbrk(text, DIGITS) && is_hex(text))) &&
                              (year < 1980 || year > 2099) &&
                              !(each->label && each->role == ROLE_COUNTER);
        is_named[each->role] |= is_field || each->label;
        has_hex_value |= is_wide && !is_decimal;
        are_counts &= (!is_field || is_count) && number_named(ROLE_MODE, text) < 0;
        values += is_wide;
        together = is_field ? together + is_wide : 0;
        numbers += is_field;
        bare += is_field && !each->label;
        run = is_field && !each->label && !each->has_colon ? run + 1 : 0;
        if ((has_hex_value ? values : together) >= 2 ||
            (!is_decimal && cut_case(fields->widths, text, NULL))) {
            return REFUSED;
        }
    }
    const int needed = 2 + fields->widths->has_b;
    const int words = line->count - line->has_time;
    const bool is_half_numbers = numbers >= needed && 2 * numbers >= words;
    const bool is_mostly_bare = bare >= needed && 2 * bare > words;
    const word *prefix =
        run >= needed && run < line->count ? &line->at[line->count - run - 1] : NULL;
    if (is_named[ROLE_A] + is_named[ROLE_RESULT] + is_half_numbers >= 2 ||
        (is_mostly_bare && (!are_counts || line->has_label)) ||
        (prefix && (prefix->has_colon || strchr(prefix->text, ']')))) {
        return REFUSED;
    }
    const bool is_open = is_mostly_bare || (is_half_numbers && !are_counts);
    return is_open || fields->resembles_a_case ? DAMAGED : NO_CASE;
}

line_fault weigh_fault(const word_line *line, line_fields *fields) {
    const bool is_final = fields->fault == REFUSED && fields->resembles_a_case;
    const line_fault worst = fields->fault && !is_final ? worst_fault(line, fields) : REFUSED;
    return fields->fault = worst < fields->fault ? worst : fields->fault;
}
