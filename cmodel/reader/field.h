/* One field of a vector line: a number as simulators and people write it. */
#ifndef RSQRT_FIELD_H
#define RSQRT_FIELD_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    FIELD_VALUE,
    FIELD_UNKNOWN, /* holds x or z, or VHDL's U or W */
    FIELD_TOO_WIDE,
    FIELD_DECIMAL, /* such as 1.5, -2 or inf */
    FIELD_NO_NUMBER
} field_kind;

typedef enum { NO_BASE, BINARY = 2, OCTAL = 8, DECIMAL = 10, HEX = 16 } number_base;

/* Takes 0x and Verilog's prefixes in any base, underscores, either case and any number of leading
 * zeros. Digits without a prefix are in `bare_base`. */
field_kind parse_field(const char *text, number_base bare_base, int bits, uint64_t *value);
/* Likewise, without the value. */
field_kind kind_in(const char *text, number_base bare_base, int bits);
/* In any notation, even as a decimal fraction. */
bool is_number(const char *text);
bool is_hex(const char *text);
bool has_c_prefix(const char *text);
/* 0b and binary digits. That is hex too, so it counts only where a bare number is binary. */
bool has_python_prefix(const char *text);
bool has_prefix(const char *text);
/* Without prefix and underscores. */
int count_digits(const char *text);
/* A number with just as many hex or binary digits as `bits` takes. */
bool is_as_wide_as(const char *text, int bits);

#endif
