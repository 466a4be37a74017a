/* One field of a vector line: a hex number as simulators and people write it. */
#ifndef RSQRT_HEX_FIELD_H
#define RSQRT_HEX_FIELD_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    FIELD_VALUE,
    FIELD_UNKNOWN, /* holds x or z */
    FIELD_TOO_WIDE,
    FIELD_DECIMAL,
    FIELD_NOT_HEX
} field_kind;

/* Takes 0x and 32'h prefixes, underscores, either case and any number of leading zeros. */
field_kind parse_hex_field(const char *text, int bits, uint64_t *value);
bool has_c_prefix(const char *text);

/* Whether a word may be a value of this many bits, even a damaged one. */
bool resembles_value(const char *text, int bits);

#endif
