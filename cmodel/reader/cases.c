#include "cases.h"

#include "options.h"

#include <string.h>

enum { MODE_BITS = 3, FLAG_BITS = 5 };

static const char *const ROLE_NAMES[ROLE_COUNT] = {"operand", "divisor", "mode", "result",
                                                   "flags field"};

static int bits_of(int role, int value_bits) {
    return role == ROLE_MODE ? MODE_BITS : role == ROLE_FLAGS ? FLAG_BITS : value_bits;
}

static field_kind kind_in(const char *text, number_base base, int bits) {
    return parse_field(text, base, bits, &(uint64_t){0});
}

/* Whether the line is from %b: its values are all binary digits, and as many as the format has
 * bits, or too many for hex. A lone operand that fits either way follows the case before. */
static bool is_binary(const vector_reader *reader, const line_fields *fields) {
    static const field_role VALUES[] = {ROLE_A, ROLE_B, ROLE_RESULT};
    const int bits = reader->layout.bits;
    bool is_full = true;
    bool overflows = false;
    bool is_pythons = true;
    bool is_as_long_as_hex = true;
    for (size_t i = 0; i < sizeof VALUES / sizeof VALUES[0]; i++) {
        const token *value = fields->at[VALUES[i]];
        if (!value) {
            continue;
        }
        if (has_prefix(value->text) && count_digits(value->text) != bits - 2) {
            return false;
        }
        if (kind_in(value->text, BINARY, bits) > FIELD_UNKNOWN) {
            return false;
        }
        is_pythons &= has_python_prefix(value->text);
        is_as_long_as_hex &= count_digits(value->text) == hex_digits(bits);
        is_full &= count_digits(value->text) == bits;
        overflows |= kind_in(value->text, HEX, bits) == FIELD_TOO_WIDE;
    }
    return overflows || (is_pythons && (reader->last.is_binary || !is_as_long_as_hex)) ||
           (is_full && (fields->at[ROLE_RESULT] || reader->last.is_binary));
}

static case_shape shape_of(const vector_reader *reader, const line_fields *fields) {
    case_shape shape = {.empty_first = reader->tokens.at[0].empty_before,
                        .last_cell = reader->tokens.last_cell,
                        .operand_cell = fields->at[ROLE_A]->cell,
                        .empty_last = reader->tokens.last_cell -
                                      reader->tokens.at[reader->tokens.count - 1].cell,
                        .has_mode = fields->at[ROLE_MODE],
                        .is_binary = is_binary(reader, fields)};
    for (int role = 0; role < ROLE_COUNT; role++) {
        shape.digits[shape.count] = fields->at[role] ? count_digits(fields->at[role]->text) : 0;
        shape.count += fields->at[role] != NULL;
    }
    return shape;
}

static bool refuse_too_wide(const vector_reader *reader, line_fields *fields, int role) {
    const char *text = fields->at[role]->text;
    const int bits = bits_of(role, reader->layout.bits);
    const char *advice = "; give the log's --format";
    if (bits != reader->layout.bits) {
        advice = reader->layout.has_b ? "; name each field with --columns"
                                      : "; name each field with --columns, or give --op div";
    } else if (!text[strspn(text, "0123456789")] && count_digits(text) != 16) {
        advice = "; if it is decimal, write it in hex, or skip it with --columns";
    }
    return damaged(fields, "the %s '%.40s' is too wide for %d bits%s", ROLE_NAMES[role], text, bits,
                   advice);
}

/* unknown is NULL where x and z are not allowed. */
static bool take_field(const vector_reader *reader, line_fields *fields, int role, bool in_binary,
                       uint64_t *value, bool *unknown) {
    if (!fields->at[role]) {
        return true;
    }
    const char *text = fields->at[role]->text;
    const char *name = ROLE_NAMES[role];
    const int bits = bits_of(role, reader->layout.bits);
    if (role == ROLE_MODE && mode_named(text) >= 0) {
        *value = (uint64_t)mode_named(text);
        return true;
    }
    /* A binary line may have its short fields in hex, and a hex line any field in binary. */
    const int digits = count_digits(text);
    const bool is_bits = kind_in(text, BINARY, bits) <= FIELD_UNKNOWN &&
                         (in_binary ? digits != hex_digits(bits) || bits == reader->layout.bits
                                    : (digits == bits || has_python_prefix(text)) &&
                                          kind_in(text, HEX, bits) == FIELD_TOO_WIDE);
    switch (parse_field(text, is_bits ? BINARY : HEX, bits, value)) {
    case FIELD_VALUE:
        return true;
    case FIELD_UNKNOWN:
        if (unknown) {
            *unknown = true;
        }
        return unknown || damaged(fields, "the %s '%.40s' holds x or z", name, text);
    case FIELD_TOO_WIDE:
        return refuse_too_wide(reader, fields, role);
    case FIELD_DECIMAL:
        return damaged(fields, "the %s '%.40s' is a decimal number; write its bits in hex", name,
                       text);
    default:
        return damaged(fields,
                       fields->at[role]->kind == TOKEN_ERROR
                           ? "the %s '%.40s' is a spreadsheet's error; save its cells as text"
                           : "damaged line: the %s '%.40s' is not a hex number",
                       name, text);
    }
}

/* Commas say that a cell is empty. Tabs may only align, and the first cell may be empty on every
 * line, and so may the last ones. So those count only where flags or a mode have slipped into the
 * result's place. */
static bool has_empty_cell(const vector_reader *reader, const case_shape *shape,
                           const token *result) {
    const token_line *line = &reader->tokens;
    const bool has_slipped = result && count_digits(result->text) <= hex_digits(FLAG_BITS);
    bool is_suspect = reader->cases > 0 && shape->empty_first > reader->last.empty_first;
    is_suspect |= shape->empty_last > (reader->cases > 0 ? reader->last.empty_last : 1);
    for (int i = 1; i < line->count; i++) {
        if (line->at[i].empty_before && !line->at[i].by_tabs) {
            return true;
        }
        is_suspect |= line->at[i].empty_before > 0;
    }
    return is_suspect && has_slipped;
}

/* For a last line without its line end. It is cut if it is just the start of the line before, and
 * either all lines were alike, or it ends in that line's mode. */
static bool is_cut_short(const vector_reader *reader, const case_shape *shape) {
    const case_shape *last = &reader->last;
    const int end = shape->count - 1;
    if (shape->count > last->count || shape->digits[end] > last->digits[end] ||
        memcmp(shape->digits, last->digits, (size_t)end * sizeof *last->digits) != 0) {
        return false;
    }
    const bool is_shorter = shape->count < last->count || shape->digits[end] < last->digits[end];
    const bool ends_in_the_mode = last->has_mode && shape->count == 2 + reader->layout.has_b;
    return is_shorter && ((reader->is_uniform && reader->cases > 1) || ends_in_the_mode);
}

bool take_case(vector_reader *reader, line_fields *fields, vector_case *found) {
    const case_shape shape = shape_of(reader, fields);
    if (!reader->lines.is_ended && is_cut_short(reader, &shape)) {
        return damaged(fields, "the last line is cut short; if it is whole, give it a line end");
    }
    if (reader->layout.given.count == 0 &&
        has_empty_cell(reader, &shape, fields->at[ROLE_RESULT])) {
        return damaged(fields, "damaged line: a field is empty");
    }

    if (shape.last_cell > 0 && shape.last_cell == reader->last.last_cell &&
        shape.operand_cell != reader->last.operand_cell) {
        return damaged(fields, "damaged line: its operand is in cell %d, and the last case's in %d",
                       shape.operand_cell + 1, reader->last.operand_cell + 1);
    }

    *found = (vector_case){.line = reader->lines.number,
                           .operation = {.op = reader->op},
                           .has_mode = fields->at[ROLE_MODE],
                           .has_result = fields->at[ROLE_RESULT],
                           .has_flags = fields->at[ROLE_FLAGS]};
    uint64_t mode = reader->mode;
    uint64_t flags = 0;
    const bool in_binary = shape.is_binary;
    if (!take_field(reader, fields, ROLE_A, in_binary, &found->operation.a, NULL) ||
        !take_field(reader, fields, ROLE_B, in_binary, &found->operation.b, NULL) ||
        !take_field(reader, fields, ROLE_MODE, in_binary, &mode, NULL) ||
        !take_field(reader, fields, ROLE_RESULT, in_binary, &found->result.bits,
                    &found->unknown_result) ||
        !take_field(reader, fields, ROLE_FLAGS, in_binary, &flags, &found->unknown_flags)) {
        return false;
    }
    found->operation.mode = (unsigned)mode;
    found->result.flags = (uint8_t)flags;

    /* Beside a bare operand, 0x000000 is eight digits with an unknown second one. */
    const char *result = found->has_result ? fields->at[ROLE_RESULT]->text : "";
    const int bits = reader->layout.bits;
    found->unknown_result |= has_c_prefix(result) && !has_prefix(fields->at[ROLE_A]->text) &&
                             (int)strlen(result) == (in_binary ? bits : hex_digits(bits));

    reader->is_uniform =
        reader->cases == 0 ||
        (reader->is_uniform && memcmp(shape.digits, reader->last.digits, sizeof shape.digits) == 0);
    reader->last = shape;
    reader->cases++;
    return true;
}
