#include "cases.h"

#include "formats.h"
#include "operation.h"

#include <string.h>

/* Commas say that a cell is empty. Tabs may only align, and the first and last cells may be empty
 * on every line. So those count only where flags or a mode have slipped into the result's place. */
static bool has_empty_cell(const word_line *line, const char *result) {
    const bool is_suspect =
        line->separator != '|' &&
        (line->at[0].cell > 0 || line->at[line->count - 1].cell < line->last_cell);
    return (line->has_gap && line->separator != '\t') ||
           ((is_suspect || line->has_gap) && result &&
            count_digits(result) <= hex_digits(FLAG_BITS));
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

bool is_intact(case_history *history, const word_line *line, bool is_ended, line_fields *fields) {
    case_history now = {.is_binary = history->is_binary, .has_mode = fields->at[ROLE_MODE]};
    for (int role = 0; role < FIELD_COUNT; role++) {
        if (fields->at[role]) {
            now.digits[now.count++] = count_digits(fields->at[role]);
        }
    }
    if (!is_ended && is_cut_short(history, &now, fields->at[ROLE_B])) {
        return complain(fields, DAMAGED,
                        "the last line is cut short; if it is whole, give it a line end");
    }
    if (!fields->is_row && has_empty_cell(line, fields->at[ROLE_RESULT])) {
        return complain(fields, DAMAGED, "a field is empty");
    }
    now.is_uniform = memcmp(now.digits, history->digits, sizeof now.digits) == 0;
    *history = now;
    return true;
}

/* Its values are all binary digits, and as many as the format has bits, or too many for hex. */
bool is_binary(const line_fields *fields, bool was_binary) {
    static const word_role VALUES[] = {ROLE_A, ROLE_B, ROLE_RESULT};
    bool is_full = true, overflows = false, is_pythons = true, is_as_long_as_hex = true;
    for (size_t i = 0; i < sizeof VALUES / sizeof VALUES[0]; i++) {
        const char *value = fields->at[VALUES[i]];
        const int bits = bits_of(fields->widths, VALUES[i]);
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

/* A binary line may have its short fields in hex, and a hex line any field in binary. */
static number_base base_of(const char *text, int bits, bool is_short, bool in_binary) {
    const int digits = count_digits(text);
    const bool is_bits = in_binary ? digits != hex_digits(bits) || !is_short
                                   : (digits == bits || has_python_prefix(text)) &&
                                         kind_in(text, HEX, bits) == FIELD_TOO_WIDE;
    return is_bits && kind_in(text, BINARY, bits) <= FIELD_UNKNOWN ? BINARY : HEX;
}

static const char *advice_on(const line_fields *fields, word_role role) {
    const char *text = fields->at[role];
    if (role == ROLE_A && !fields->at[ROLE_RESULT]) {
        return "; nor has it the digits of a whole case of this --op and --format";
    }
    return !text[strspn(text, "0123456789")] && count_digits(text) != 16 && !fields->radix[role]
               ? "; if it is decimal, write it in hex, or skip it with --columns"
               : "; give the log's --format";
}

/* Gives `absent` if the line lacks the role, or on a fault. `unknown` is NULL to refuse x and z. */
static uint64_t take_field(line_fields *fields, word_role role, uint64_t absent, bool *unknown) {
    const char *text = fields->at[role];
    if (!text || number_named(role, text) >= 0) {
        return text ? (uint64_t)number_named(role, text) : absent;
    }
    const int bits = bits_of(fields->widths, role);
    const bool is_main = role == ROLE_A || role == ROLE_B || role == ROLE_RESULT;
    const number_base radix = fields->radix[role];
    uint64_t value = 0;
    const field_kind kind = parse_field(
        text, radix ? radix : base_of(text, bits, bits <= FLAG_BITS && !is_main, fields->in_binary),
        bits, &value);
    /* A line whose operand or result is a bad number is no case. */
    const line_fault fault = is_main && (kind != FIELD_NO_NUMBER || !*text) ? DAMAGED : STRAY_WORD;
    if (kind == FIELD_UNKNOWN && unknown) {
        *unknown = true;
    } else if (kind == FIELD_TOO_WIDE) {
        complain(fields, fault, "the %s '%.40s' is too wide for %d bits%s", name_of(role), text,
                 bits, is_main ? advice_on(fields, role) : "");
    } else if (kind != FIELD_VALUE) {
        complain(fields, fault, "the %s '%.40s' %s", name_of(role), text,
                 kind == FIELD_UNKNOWN   ? "holds x or z"
                 : radix                 ? "is not a number in its column's Radix"
                 : kind == FIELD_DECIMAL ? "is a decimal number; write its bits in hex"
                                         : "is not a hex number");
    }
    return fields->fault ? absent : value;
}

void take_input(line_fields *fields, vector_case *found) {
    rsqrt_operation *operation = &found->operation;
    const uint64_t op = take_field(fields, ROLE_OP, operation->op, NULL);
    operation->a = take_field(fields, ROLE_A, 0, NULL);
    operation->b = take_field(fields, ROLE_B, 0, NULL);
    operation->mode = (unsigned)take_field(fields, ROLE_MODE, operation->mode, NULL);
    found->has_mode = fields->at[ROLE_MODE];
    found->tag = take_field(fields, ROLE_IN_TAG, 0, NULL);
    found->last = take_field(fields, ROLE_IN_LAST, 0, NULL);
    if (op != operation->op) {
        complain(fields, REFUSED, "its op '%.40s' is %s, and the file is read as --op %s",
                 fields->at[ROLE_OP], OP_NAMES[op], OP_NAMES[operation->op]);
    }
}

void take_output(line_fields *fields, vector_case *found) {
    const char *result = fields->at[ROLE_RESULT];
    const int bits = fields->widths->result_bits;
    found->has_result = result;
    found->has_flags = fields->at[ROLE_FLAGS];
    found->has_reference = fields->at[ROLE_REFERENCE] && fields->at[ROLE_REFERENCE] != result;
    /* Beside a bare operand, 0x000000 is eight digits with an unknown second one. */
    found->unknown_result = result && has_c_prefix(result) && !has_prefix(fields->at[ROLE_A]) &&
                            (int)strlen(result) == (fields->in_binary ? bits : hex_digits(bits));
    found->result.bits = take_field(fields, ROLE_RESULT, 0, &found->unknown_result);
    found->result.flags = (uint8_t)take_field(fields, ROLE_FLAGS, 0, &found->unknown_flags);
    found->reference = take_field(fields, ROLE_REFERENCE, 0, &found->unknown_result);
    found->tag = take_field(fields, ROLE_OUT_TAG, 0, NULL);
    found->last = take_field(fields, ROLE_OUT_LAST, 0, NULL);
}
