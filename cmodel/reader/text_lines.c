#include "text_lines.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

/* Moves what it can of the file's bytes into `block`. What is left is the start of a character. */
static void read_block(line_reader *reader) {
    reader->raw_count +=
        fread(reader->raw + reader->raw_count, 1, BLOCK_BYTES - reader->raw_count, reader->file);
    if (reader->number == 1 && reader->filled == 0) {
        reader->encoding = memcmp(reader->raw, "\xFF\xFE", 2) == 0   ? "UTF-16LE"
                           : memcmp(reader->raw, "\xFE\xFF", 2) == 0 ? "UTF-16BE"
                                                                     : NULL;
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

/* Of UTF-8, or EOF. Bytes that make no character give 0, which no text holds. */
static int next_byte(line_reader *reader) {
    if (reader->used == reader->filled) {
        read_block(reader);
    }
    return reader->filled      ? (unsigned char)reader->block[reader->used++]
           : reader->raw_count ? 0
                               : EOF;
}

bool read_line(line_reader *reader) {
    if (reader->is_over) {
        return false;
    }
    reader->number++;
    int byte = next_byte(reader);
    if (reader->line_end == '\r' && byte == '\n') {
        byte = next_byte(reader);
    }
    size_t length = 0;
    for (; byte > 0 && byte != '\n' && byte != '\r' && length < LINE_LIMIT;
         byte = next_byte(reader)) {
        reader->text[length++] = (char)byte;
        /* Files that were joined have a byte-order mark at the start of each part. */
        if (length == 3 && memcmp(reader->text, "\xEF\xBB\xBF", 3) == 0) {
            length = 0;
        }
    }
    reader->text[length] = '\0';
    reader->line_end = byte;
    if (byte == 0) {
        reader->problem = "a zero byte, or half a UTF-16 character; save it as UTF-8, or as UTF-16 "
                          "with a byte-order mark";
    } else if (byte != '\n' && byte != '\r') {
        reader->problem = byte != EOF            ? "longer than 4096 bytes"
                          : ferror(reader->file) ? strerror(errno)
                                                 : NULL;
    }
    reader->is_over = reader->problem || (byte == EOF && length == 0);
    return !reader->is_over;
}
