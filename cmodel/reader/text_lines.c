#include "text_lines.h"

#include <iconv.h>
#include <string.h>

enum { NOT_TEXT = -2 };

static const char *encoding_of(const char *mark) {
    return memcmp(mark, "\xFF\xFE", 2) == 0   ? "UTF-16LE"
           : memcmp(mark, "\xFE\xFF", 2) == 0 ? "UTF-16BE"
                                              : NULL;
}

/* Moves what it can of the file's bytes into `block`. What is left is the start of a character. */
static void read_block(line_reader *reader) {
    reader->raw_count +=
        fread(reader->raw + reader->raw_count, 1, BLOCK_BYTES - reader->raw_count, reader->file);
    if (reader->number == 1 && reader->filled == 0 && reader->raw_count >= 2) {
        reader->encoding = encoding_of(reader->raw);
    }
    char *from = reader->raw;
    char *to = reader->block;
    size_t room = sizeof reader->block;
    iconv_t converter = reader->encoding ? iconv_open("UTF-8", reader->encoding) : NULL;
    if (!reader->encoding) {
        memcpy(to, from, reader->raw_count);
        room -= reader->raw_count;
        reader->raw_count = 0;
    } else if ((intptr_t)converter != -1) {
        iconv(converter, &from, &reader->raw_count, &to, &room);
        iconv_close(converter);
        memmove(reader->raw, from, reader->raw_count);
    }
    reader->filled = sizeof reader->block - room;
    reader->used = 0;
}

/* Of UTF-8, or EOF, or NOT_TEXT. */
static int next_byte(line_reader *reader) {
    if (reader->used == reader->filled) {
        read_block(reader);
    }
    if (reader->filled == 0) {
        return reader->raw_count ? NOT_TEXT : EOF;
    }
    return (unsigned char)reader->block[reader->used++];
}

line_status read_line(line_reader *reader) {
    static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
    reader->number++;
    int byte = next_byte(reader);
    if (reader->after_return && byte == '\n') {
        byte = next_byte(reader);
    }
    size_t length = 0;
    for (; byte != EOF && byte != '\n' && byte != '\r'; byte = next_byte(reader)) {
        if (byte == 0 || byte == NOT_TEXT) {
            return LINE_NOT_TEXT;
        }
        if (length == LINE_LIMIT) {
            return LINE_TOO_LONG;
        }
        reader->text[length++] = (char)byte;
        /* Files that were joined have a mark at the start of each part. */
        if (length == 3 && memcmp(reader->text, BYTE_ORDER_MARK, 3) == 0) {
            length = 0;
        }
    }
    reader->text[length] = '\0';
    reader->after_return = byte == '\r';
    reader->is_ended = byte != EOF;
    if (byte == EOF && ferror(reader->file)) {
        return LINE_UNREADABLE;
    }
    return byte == EOF && length == 0 ? LINE_END : LINE_READ;
}
