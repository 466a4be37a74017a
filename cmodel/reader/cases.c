#include "cases.h"

#include "options.h"

#include <string.h>

static const char *const FIELD_NAMES[FIELD_COUNT] = {"operand", "divisor", "mode", "result",
                                                     "flags field"};

/* Commas say that a cell is empty. Tabs may only align, and the first and last cells may be empty
 * on every line. So those count only where flags or a mode have slipped into the result's place. */
static bool has_empty_cell(const token_line *line, const char *result) {
    bool is_suspect = line->separator != '|' &&
                      (line->at[0].cell > 0 || line->at[line->count - 1].cell < line->last_cell);
    for (int i = 1; i < line->count; i++) {
        const bool skips = line->at[i].cell > line->at[i - 1].cell + 1;
        if (skips && line->separator != '\t') {
            return true;
        }
        is_suspect |= skips;
    }
    return is_suspect && result && count_digits(result) <= hex_digits(FLAG_BITS);
}

/* For a last line without its line end. It is cut if it is just the start of the line before, and
 * either all lines were alike, or it ends in that line's mode. */
static bool is_cut_short(const case_history *last, const case_history *now, bool has_b) {
    const int end = now->count - 1;
    if (now->count > last->count || now->digits[end] > last->digits[end] ||
        memcmp(now->digits, last->digits, (size_t)end * sizeof *last->digits) != 0) {
        return false;
    }
    const bool is_shorter = now->count < last->count || now->digits[end] < last->digits[end];
    return is_shorter && (last->is_uniform || (last->has_mode && now->count == 2 + has_b));
}

bool is_intact(case_history *history, const token_line *line, bool is_ended, line_fields *fields) {
    case_history now = {.operand_cell = fields->operand_cell,
                        .last_cell = line && strchr(",;", line->separator) ? line->last_cell : 0,
                        .is_binary = history->is_binary,
                        .has_mode = fields->at[ROLE_MODE]};
    for (int role = 0; role < FIELD_COUNT; role++) {
        if (fields->at[role]) {
            now.digits[now.count++] = count_digits(fields->at[role]);
        }
    }
    if (!is_ended && is_cut_short(history, &now, fields->at[ROLE_B])) {
        return damaged(fields, "the last line is cut short; if it is whole, give it a line end");
    }
    if (line && has_empty_cell(line, fields->at[ROLE_RESULT])) {
        return damaged(fields, "a field is empty");
    }
    if (now.last_cell > 0 && now.last_cell == history->last_cell &&
        now.operand_cell != history->operand_cell) {
        return damaged(fields, "its operand is in cell %d, and the last case's in %d",
                       now.operand_cell + 1, history->operand_cell + 1);
    }
    now.is_uniform = memcmp(now.digits, history->digits, sizeof now.digits) == 0;
    *history = now;
    return true;
}

static field_kind kind_in(const char *text, number_base base, int bits) {
    return parse_field(text, base, bits, &(uint64_t){0});
}

/* Whether the line is from %b: its values are all binary digits, and as many as the format has
 * bits, or too many for hex. A lone value that fits either way follows the case before. */
static bool is_binary(const case_widths *widths, const line_fields *fields, bool was_binary) {
    static const field_role VALUES[] = {ROLE_A, ROLE_B, ROLE_RESULT};
    bool is_full = true;
    bool overflows = false;
    bool is_pythons = true;
    bool is_as_long_as_hex = true;
    for (size_t i = 0; i < sizeof VALUES / sizeof VALUES[0]; i++) {
        const char *value = fields->at[VALUES[i]];
        const int bits = bits_of(widths, VALUES[i]);
        if (!value) {
            continue;
        }
        if ((has_prefix(value) && count_digits(value) != bits - 2) ||
            kind_in(value, BINARY, bits) > FIELD_UNKNOWN) {
            return false;
        }
        is_pythons &= has_python_prefix(value);
        is_as_long_as_hex &= count_digits(value) == hex_digits(bits);
        is_full &= count_digits(value) == bits;
        overflows |= kind_in(value, HEX, bits) == FIELD_TOO_WIDE;
    }
    return overflows || (is_pythons && (was_binary || !is_as_long_as_hex)) ||
           (is_full && (fields->at[ROLE_RESULT] || was_binary));
}

static const char *advice_on(const case_widths *widths, const line_fields *fields, int role) {
    const char *text = fields->at[role];
    if (role == ROLE_MODE || role == ROLE_FLAGS) {
        return widths->has_b ? USE_COLUMNS : USE_COLUMNS ", or give --op div";
    }
    if (role == ROLE_A && !fields->at[ROLE_RESULT]) {
        return "nor has it the digits of a whole case of this --op and --format";
    }
    const bool may_be_decimal = !text[strspn(text, "0123456789")] && count_digits(text) != 16;
    return may_be_decimal ? "if it is decimal, write it in hex, or skip it with --columns"
                          : "give the log's --format";
}

/* unknown is NULL where x and z are not allowed. */
static bool take_field(const case_widths *widths, line_fields *fields, int role, bool in_binary,
                       uint64_t *value, bool *unknown) {
    const char *text = fields->at[role];
    const char *name = FIELD_NAMES[role];
    const int bits = bits_of(widths, role);
    if (!text) {
        return true;
    }
    if (role == ROLE_MODE && mode_named(text) >= 0) {
        *value = (uint64_t)mode_named(text);
        return true;
    }
    /* A binary line may have its short fields in hex, and a hex line any field in binary. */
    const int digits = count_digits(text);
    const bool is_short = role == ROLE_MODE || role == ROLE_FLAGS;
    const bool is_bits = (in_binary ? digits != hex_digits(bits) || !is_short
                                    : (digits == bits || has_python_prefix(text)) &&
                                          kind_in(text, HEX, bits) == FIELD_TOO_WIDE) &&
                         kind_in(text, BINARY, bits) <= FIELD_UNKNOWN;
    switch (parse_field(text, is_bits ? BINARY : HEX, bits, value)) {
    case FIELD_VALUE:
        return true;
    case FIELD_UNKNOWN:
        if (unknown) {
            *unknown = true;
        }
        return unknown || damaged(fields, "the %s '%.40s' holds x or z", name, text);
    case FIELD_TOO_WIDE:
        return damaged(fields, "the %s '%.40s' is too wide for %d bits; %s", name, text, bits,
                       advice_on(widths, fields, role));
    case FIELD_DECIMAL:
        return damaged(fields, "the %s '%.40s' is a decimal number; write its bits in hex", name,
                       text);
    default:
        return damaged(fields, "the %s '%.40s' is not a hex number", name, text);
    }
}

bool take_values(case_history *history, const case_widths *widths, line_fields *fields,
                 vector_case *found) {
    const bool in_binary = is_binary(widths, fields, history->is_binary);
    uint64_t mode = found->operation.mode;
    uint64_t flags = 0;
    if (!take_field(widths, fields, ROLE_A, in_binary, &found->operation.a, NULL) ||
        !take_field(widths, fields, ROLE_B, in_binary, &found->operation.b, NULL) ||
        !take_field(widths, fields, ROLE_MODE, in_binary, &mode, NULL) ||
        !take_field(widths, fields, ROLE_RESULT, in_binary, &found->result.bits,
                    &found->unknown_result) ||
        !take_field(widths, fields, ROLE_FLAGS, in_binary, &flags, &found->unknown_flags)) {
        return false;
    }
    history->is_binary = in_binary;
    found->operation.mode = (unsigned)mode;
    found->result.flags = (uint8_t)flags;
    found->has_mode |= fields->at[ROLE_MODE] != NULL;
    found->has_result = fields->at[ROLE_RESULT];
    found->has_flags = fields->at[ROLE_FLAGS];

    /* Beside a bare operand, 0x000000 is eight digits with an unknown second one. */
    const char *operand = fields->at[ROLE_A];
    const char *result = found->has_result ? fields->at[ROLE_RESULT] : "";
    const int digits = in_binary ? widths->result_bits : hex_digits(widths->result_bits);
    found->unknown_result |=
        has_c_prefix(result) && !(operand && has_prefix(operand)) && (int)strlen(result) == digits;
    return true;
}
