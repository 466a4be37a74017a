#include "layout.h"

#include <stdarg.h>
#include <string.h>

bool complain(line_fields *fields, line_fault fault, const char *why, ...) {
    if (fault > fields->fault) {
        va_list values;
        va_start(values, why);
        vsnprintf(fields->complaint, sizeof fields->complaint, why, values);
        va_end(values);
        fields->fault = fault;
        fields->has_stray_word = fault == STRAY_WORD;
    }
    return false;
}

int bits_of(const case_widths *widths, int role) {
    const int a = widths->operand_bits;
    const int y = widths->result_bits;
    const int bits[] = {a, widths->has_b ? a : 0, MODE_BITS, y, FLAG_BITS, y, OP_BITS, 64, 1, 64};
    return role <= ROLE_OUT_TAG ? bits[role] : 1;
}

bool is_value(const case_widths *widths, const char *text) {
    return is_as_wide_as(text, widths->operand_bits) || is_as_wide_as(text, widths->result_bits);
}

/* Of the three layouts that have a result, `extras` has the flags at 1, and the mode too at 2. */
static int digits_in(const case_widths *widths, int role, int extras, int digit_bits) {
    const bool is_left_out =
        (role == ROLE_FLAGS && extras < 1) || (role == ROLE_MODE && extras < 2);
    return is_left_out ? 0 : (bits_of(widths, role) + digit_bits - 1) / digit_bits;
}

bool cut_case(const case_widths *widths, const char *text, line_fields *fields) {
    const int digits = count_digits(text);
    for (int layout = 0; layout < 6; layout++) {
        const int extras = layout % 3;
        const int digit_bits = layout < 3 ? 4 : 1;
        int wanted = 0;
        for (int role = 0; role < FIELD_COUNT; role++) {
            wanted += digits_in(widths, role, extras, digit_bits);
        }
        if (digits != wanted || kind_in(text, layout < 3 ? HEX : BINARY, 64) > FIELD_TOO_WIDE) {
            continue;
        }
        const char *end = text + strlen(text); /* from the right, which leaves out a prefix */
        for (int role = FIELD_COUNT - 1; fields && role >= 0; role--) {
            int left = digits_in(widths, role, extras, digit_bits);
            fields->at[role] = left ? fields->cut[role] : NULL;
            for (fields->cut[role][left] = '\0'; left > 0; left -= *end != '_') {
                fields->cut[role][left - 1] = *--end;
            }
        }
        return true;
    }
    return false;
}

void name_by_position(const case_widths *widths, word *words, int count) {
    const int operands = 1 + widths->has_b;
    const bool has_mode = count >= operands + 3 ||
                          (count > operands && number_named(ROLE_MODE, words[operands].text) >= 0);
    for (int i = 0, role = ROLE_A; i < count; i++, role++) {
        role += role == ROLE_B && !widths->has_b;
        role += role == ROLE_MODE && !has_mode;
        const bool fits = role == ROLE_MODE || (role < FIELD_COUNT && is_number(words[i].text));
        words[i].role = fits ? (word_role)role : ROLE_UNKNOWN;
    }
    if (count == 1 && cut_case(widths, words->text, NULL)) {
        words->role = ROLE_PACKED;
    }
}

/* A known name also labels the word after it, as in `got 3F3504F3` or `x: 40000000`. */
static bool name_by_labels(word *words, int count) {
    bool has_operand = false;
    bool are_known = true;
    for (word *each = words; each < words + count; each++) {
        if (!each->label && each + 1 < words + count && !each[1].label &&
            role_of(each->text) != ROLE_UNKNOWN) {
            each[1].name = each->text;
            each++->role = ROLE_SKIPPED;
        }
        const bool is_unit =
            each > words && each[-1].role == ROLE_COUNTER && is_time_unit(each->text);
        each->role = each->name ? role_of(each->name) : is_unit ? ROLE_SKIPPED : ROLE_UNKNOWN;
        has_operand |= each->role == ROLE_A && is_number(each->text);
        are_known &= each->role != ROLE_UNKNOWN;
    }
    /* In `case 40000000 3F3504F3`, the word that is out of place is the first. */
    if (count > 2 && words->role == ROLE_SKIPPED && words[2].role == ROLE_UNKNOWN &&
        !words[2].name && is_number(words[2].text)) {
        words->role = ROLE_UNKNOWN;
    }
    return has_operand && are_known;
}

bool name_words(const case_widths *widths, word_line *line) {
    word *words = line->at + line->has_time;
    const int count = line->count - line->has_time;
    bool is_bare = count > 0;
    line->at[0].role = ROLE_SKIPPED;
    for (word *each = words; each < words + count; each++) {
        each->name = each->label;
        is_bare &= !each->label && !each->has_colon &&
                   (is_number(each->text) || number_named(ROLE_MODE, each->text) >= 0);
    }
    if (is_bare) {
        name_by_position(widths, words, count);
    }
    return is_bare || name_by_labels(words, count);
}

/* Not a mode's name, nor a value with hex letters, nor a number with more words joined to it. */
static bool may_count(const case_widths *widths, const char *text) {
    const char *rest = text + strspn(text, "0123456789-.:/T");
    return is_value(widths, text) ? !*rest : !*rest || is_number(text) || is_time_unit(rest);
}

void collect_fields(const word_line *line, const int *uses, line_fields *fields) {
    const case_widths *widths = fields->widths;
    const char **at = fields->at;
    const char *loose = NULL;
    for (const word *each = line->at; each < line->at + line->count; each++) {
        const bool has_name = each->name && *each->name;
        const char *shown = has_name ? each->name : each->text;
        if (each->role == ROLE_UNKNOWN && !has_name && (fields->is_row || is_number(shown))) {
            loose = loose ? loose : shown; /* any other word says more about the cause */
        } else if (each->role == ROLE_UNKNOWN) {
            complain(fields, STRAY_WORD, "'%.60s' is neither a field nor a known name", shown);
        } else if (each->role == ROLE_COUNTER && !may_count(widths, each->text)) {
            complain(fields, STRAY_WORD, "'%.60s' is not a time or a count", each->text);
        } else if (each->role == ROLE_OP && is_value(widths, each->text) &&
                   strlen(each->text) > 1) {
            complain(fields, STRAY_WORD, "'%.60s' is not an op", each->text);
        } else if (each->role == ROLE_B && !widths->has_b) {
            complain(fields, STRAY_WORD, "'%.60s' is a divisor, which only --op div reads", shown);
        } else if ((int)each->role < ROLE_COUNT && at[each->role]) {
            complain(fields, STRAY_WORD, "'%.60s' is a second %s, under '%.60s'", each->text,
                     name_of(each->role), has_name ? shown : name_of(each->role));
        } else if ((int)each->role < ROLE_COUNT) {
            at[each->role] = each->text;
        }
    }
    if (loose) {
        complain(fields, STRAY_WORD, "'%.60s' has no place among the fields, and no name", loose);
    }
    if (at[ROLE_PACKED] && (at[ROLE_A] || at[ROLE_B] || at[ROLE_MODE] || at[ROLE_RESULT] ||
                            at[ROLE_FLAGS] || !cut_case(widths, at[ROLE_PACKED], fields))) {
        complain(fields, STRAY_WORD, "'%.60s' is not the line's whole case", at[ROLE_PACKED]);
    }
    for (word_role role = ROLE_A; uses && (int)role < ROLE_COUNT; role++) {
        if (uses[role] && !at[role]) {
            complain(fields, DAMAGED, "a field is empty, or missing: the %s", name_of(role));
        }
    }
    if (!at[ROLE_RESULT]) { /* a vector file has only the expected one */
        at[ROLE_RESULT] = at[ROLE_REFERENCE];
        fields->radix[ROLE_RESULT] = fields->radix[ROLE_REFERENCE];
    }
    if (!at[ROLE_A] || (at[ROLE_FLAGS] && !at[ROLE_RESULT])) {
        complain(fields, DAMAGED, "a case needs its operand and result on one line");
    } else if (widths->has_b && !at[ROLE_B]) {
        complain(fields, DAMAGED, "a division needs a and b");
    }
}
