#include "text_lines.h"

#include <string.h>

enum { HALF_A_UNIT = -2 };

static int next_byte(line_reader *reader) {
    return reader->ahead_count ? reader->ahead[--reader->ahead_count] : getc(reader->file);
}

/* UTF-16 starts with a byte-order mark, or else with an ASCII letter beside a zero byte. */
static void detect_encoding(line_reader *reader) {
    const int first = getc(reader->file);
    const int second = getc(reader->file);
    reader->encoding = ENCODING_BYTES;
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
        reader->encoding = ENCODING_UTF16_LE;
    } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
        reader->encoding = ENCODING_UTF16_BE;
    }
    reader->ahead[0] = second;
    reader->ahead[1] = first;
    reader->ahead_count = 2;
}

/* A byte, a UTF-16 code unit, EOF or HALF_A_UNIT. */
static int next_unit(line_reader *reader) {
    const int first = next_byte(reader);
    if (reader->encoding == ENCODING_BYTES || first == EOF) {
        return first;
    }
    const int second = next_byte(reader);
    if (second == EOF) {
        return HALF_A_UNIT;
    }
    return reader->encoding == ENCODING_UTF16_LE ? second << 8 | first : first << 8 | second;
}

/* Surrogates are encoded one by one: they can only be in a comment or a title. */
static size_t encode(const line_reader *reader, int unit, char *bytes) {
    if (reader->encoding == ENCODING_BYTES || unit < 0x80) {
        bytes[0] = (char)unit;
        return 1;
    }
    const size_t count = unit < 0x800 ? 2 : 3;
    bytes[0] = (char)(count == 2 ? 0xC0 | unit >> 6 : 0xE0 | unit >> 12);
    bytes[1] = (char)(0x80 | (unit >> 6 & 0x3F));
    bytes[count - 1] = (char)(0x80 | (unit & 0x3F));
    return count;
}

line_status read_line(line_reader *reader) {
    static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
    if (reader->encoding == ENCODING_UNKNOWN) {
        detect_encoding(reader);
    }
    int unit = next_unit(reader);
    if (reader->after_return && unit == '\n') {
        unit = next_unit(reader);
    }
    reader->number++;
    size_t length = 0;
    for (; unit != EOF && unit != '\n' && unit != '\r'; unit = next_unit(reader)) {
        if (unit == 0 || unit == HALF_A_UNIT) {
            return LINE_NOT_TEXT;
        }
        char bytes[3];
        const size_t count = encode(reader, unit, bytes);
        if (length + count > LINE_LIMIT) {
            return LINE_TOO_LONG;
        }
        memcpy(reader->text + length, bytes, count);
        length += count;
        /* Files that were joined have a mark at the start of each part. */
        if (length == 3 && memcmp(reader->text, BYTE_ORDER_MARK, 3) == 0) {
            length = 0;
        }
    }
    reader->text[length] = '\0';
    reader->after_return = unit == '\r';
    reader->is_ended = unit != EOF;
    if (unit == EOF && ferror(reader->file)) {
        return LINE_UNREADABLE;
    }
    return unit == EOF && length == 0 ? LINE_END : LINE_READ;
}
