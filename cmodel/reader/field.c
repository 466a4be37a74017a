#include "field.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char DECIMAL_DIGITS[] = "0123456789";
static const char UNKNOWN_DIGITS[] = "xXzZUW";

static int lower(char letter) {
    return tolower((unsigned char)letter);
}

/* A bare "0x" is a simulator's zero and an unknown digit. */
bool has_c_prefix(const char *text) {
    return text[0] == '0' && lower(text[1]) == 'x' && text[2];
}

bool has_python_prefix(const char *text) {
    return text[0] == '0' && text[1] == 'b' && text[2] && !text[2 + strspn(text + 2, "01_")];
}

/* Where the digits start. A prefix sets the base. */
static const char *skip_prefix(const char *text, number_base *base) {
    if (has_c_prefix(text)) {
        *base = HEX;
        return text + 2;
    }
    if (*base == BINARY && has_python_prefix(text)) {
        return text + 2;
    }
    const char *mark = text + strspn(text, DECIMAL_DIGITS);
    if (*mark != '\'') {
        return text;
    }
    mark += lower(mark[1]) == 's' ? 2 : 1;
    const int letter = lower(*mark);
    if (!letter || !strchr("bodh", letter) || !mark[1]) {
        return text;
    }
    *base = letter == 'b' ? BINARY : letter == 'o' ? OCTAL : letter == 'd' ? DECIMAL : HEX;
    return mark + 1;
}

bool has_prefix(const char *text) {
    number_base base = HEX;
    return skip_prefix(text, &base) != text;
}

int count_digits(const char *text) {
    number_base base = HEX;
    int count = 0;
    for (const char *digit = skip_prefix(text, &base); *digit; digit++) {
        count += *digit != '_';
    }
    return count;
}

/* What has no other reading, and reads whole as a C number. */
static bool is_decimal(const char *text) {
    char *end = NULL;
    (void)strtod(text, &end);
    return end != text && *end == '\0';
}

field_kind parse_field(const char *text, number_base bare_base, int bits, uint64_t *value) {
    number_base base = bare_base;
    bool any = false;
    bool unknown = false;
    bool overflow = false;
    *value = 0;
    for (const char *digit = skip_prefix(text, &base); *digit; digit++) {
        if (*digit == '_') {
            continue;
        }
        const int letter = lower(*digit);
        const bool is_unknown = strchr(UNKNOWN_DIGITS, *digit) != NULL;
        const uint64_t worth = is_unknown         ? 0
                               : isdigit(letter)  ? (uint64_t)(letter - '0')
                               : isxdigit(letter) ? (uint64_t)(letter - 'a' + 10)
                                                  : HEX;
        if (worth >= base) {
            return is_decimal(text) ? FIELD_DECIMAL : FIELD_NO_NUMBER;
        }
        any = true;
        unknown |= is_unknown;
        overflow |= *value > (UINT64_MAX - worth) / base;
        *value = *value * base + worth;
    }
    if (!any) {
        return FIELD_NO_NUMBER;
    }
    if (overflow || *value >> 1 >> (bits - 1)) {
        return FIELD_TOO_WIDE;
    }
    return unknown ? FIELD_UNKNOWN : FIELD_VALUE;
}

field_kind kind_in(const char *text, number_base bare_base, int bits) {
    return parse_field(text, bare_base, bits, &(uint64_t){0});
}

/* No simulator writes hex as Dec or Face. */
bool is_number(const char *text) {
    const bool is_capitalised =
        isupper((unsigned char)text[0]) && text[1] && !text[1 + strspn(text + 1, "abcdef")];
    return !is_capitalised && kind_in(text, HEX, 64) != FIELD_NO_NUMBER;
}

bool is_hex(const char *text) {
    return kind_in(text, HEX, 64) <= FIELD_TOO_WIDE;
}

bool is_as_wide_as(const char *text, int bits) {
    const int digits = count_digits(text);
    const int wanted = (bits + 3) / 4;
    return (digits == wanted || (digits > wanted && has_python_prefix(text)))
               ? is_hex(text)
               : digits == bits && kind_in(text, BINARY, 64) <= FIELD_UNKNOWN;
}
