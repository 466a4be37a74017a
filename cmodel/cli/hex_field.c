#include "hex_field.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char DECIMAL_DIGITS[] = "0123456789";

static int lower(char letter) {
    return tolower((unsigned char)letter);
}

/* A bare "0x" is a simulator's zero and an unknown digit. */
bool has_c_prefix(const char *text) {
    return text[0] == '0' && lower(text[1]) == 'x' && text[2];
}

/* The letter after the apostrophe of a Verilog literal, or NULL. */
static const char *verilog_base(const char *text) {
    const char *mark = text + strspn(text, DECIMAL_DIGITS);
    return *mark == '\'' && mark[1] && mark[2] ? mark + 1 : NULL;
}

/* What is not hex, and reads whole as a C number: 1.5, -2, 1e-3, inf. */
static bool is_decimal(const char *text) {
    char *end = NULL;
    (void)strtod(text, &end);
    return end != text && *end == '\0';
}

field_kind parse_hex_field(const char *text, int bits, uint64_t *value) {
    const char *base = verilog_base(text);
    if (base && lower(*base) != 'h') {
        return lower(*base) == 'd' ? FIELD_DECIMAL : FIELD_NOT_HEX;
    }
    const char *digit = base ? base + 1 : has_c_prefix(text) ? text + 2 : text;
    bool any = false;
    bool unknown = false;
    bool overflow = false;
    *value = 0;
    for (; *digit; digit++) {
        const int letter = lower(*digit);
        if (letter == '_') {
            continue;
        }
        const bool is_known = isxdigit(letter);
        if (!is_known && letter != 'x' && letter != 'z') {
            return is_decimal(text) ? FIELD_DECIMAL : FIELD_NOT_HEX;
        }
        any = true;
        unknown |= !is_known;
        overflow |= *value >> 60 != 0;
        const int nibble = !is_known ? 0 : isdigit(letter) ? letter - '0' : letter - 'a' + 10;
        *value = *value << 4 | (uint64_t)nibble;
    }
    if (!any) {
        return FIELD_NOT_HEX;
    }
    if (overflow || *value >> 1 >> (bits - 1)) {
        return FIELD_TOO_WIDE;
    }
    return unknown ? FIELD_UNKNOWN : FIELD_VALUE;
}

bool resembles_value(const char *text, int bits) {
    if (has_c_prefix(text) || verilog_base(text)) {
        return true;
    }
    /* A run of hex digits with one flaw at most, as long as a value less one digit. That leaves
     * out dates, times, and words such as "binary32" or "face". */
    int digits = 0;
    int flaws = 0;
    for (const char *letter = text; *letter; letter++) {
        digits += isxdigit((unsigned char)*letter) != 0;
        flaws += !isxdigit((unsigned char)*letter) && *letter != '_';
    }
    return flaws <= 1 && digits >= bits / 4 - 1 && strpbrk(text, DECIMAL_DIGITS) &&
           (flaws == 0 || bits > 16);
}
