#include "vectors.h"

#include "cases.h"
#include "options.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NOTED = 5 };
#define UNREAD_CASE                                                                                \
    "line %" PRIu64 " is printed as the case in line %" PRIu64 " is, and is unreadable"

__attribute__((format(printf, 3, 4))) static vector_status
report(vector_reader *reader, vector_status status, const char *format, ...) {
    const int used = snprintf(reader->message, sizeof reader->message, "line %" PRIu64 ": ",
                              reader->lines.number);
    va_list values;
    va_start(values, format);
    vsnprintf(reader->message + used, sizeof reader->message - (size_t)used, format, values);
    va_end(values);
    for (char *letter = reader->message; *letter; letter++) {
        *letter = isprint((unsigned char)*letter) ? *letter : '?';
    }
    return status;
}

const char *start_vectors(vector_reader *reader, FILE *file, int bits, unsigned op, unsigned mode,
                          const char *columns) {
    memset(reader, 0, sizeof *reader);
    reader->lines.file = file;
    reader->layout.bits = bits;
    reader->layout.has_b = op == RSQRT_OP_DIV;
    reader->op = op;
    reader->mode = mode;
    return columns ? columns_from_list(&reader->layout.given, columns, reader->layout.has_b) : NULL;
}

void stop_vectors(vector_reader *reader) {
    if (reader->held) {
        fclose(reader->held);
        reader->held = NULL;
    }
}

/* ---- Lines that start with # ---- */

static bool hold(vector_reader *reader, const char *text) {
    reader->held = reader->held ? reader->held : tmpfile();
    return reader->held && fprintf(reader->held, "%" PRIu64 " %d%s\n", reader->lines.number,
                                   reader->lines.is_ended, text) > 0;
}

/* False if it cannot be held. */
static bool take_comment(vector_reader *reader, const char *text) {
    line_fields fields;
    /* A comment may be a header, but a case in one must not change how the next is read. */
    line_layout layout = reader->layout;
    const line_verdict verdict = find_fields(&layout, text, &reader->tokens, &fields);
    reader->layout.header = layout.header;
    const token *result = verdict == LINE_IS_CASE ? fields.at[ROLE_RESULT] : NULL;
    reader->commented += result && likeness_of(result->text, reader->layout.bits) == LIKE_A_VALUE;
    return reader->cases > 0 || verdict == LINE_IS_BLANK || hold(reader, text);
}

static line_status replay_line(vector_reader *reader) {
    char line[LINE_LIMIT + sizeof "18446744073709551615 1\n"];
    if (!fgets(line, sizeof line, reader->held)) {
        return ferror(reader->held) ? LINE_UNREADABLE : LINE_END;
    }
    char *rest = NULL;
    reader->lines.number = strtoull(line, &rest, 10);
    reader->lines.is_ended = rest[1] == '1';
    snprintf(reader->lines.text, LINE_LIMIT + 1, "%.*s", (int)strcspn(rest + 2, "\n"), rest + 2);
    return LINE_READ;
}

static line_status next_line(vector_reader *reader) {
    if (reader->is_replaying) {
        return replay_line(reader);
    }
    const line_status status = read_line(&reader->lines);
    if (status != LINE_END || reader->cases > 0 || !reader->held) {
        return status;
    }
    reader->is_replaying = true;
    reader->commented = 0;
    reader->layout.header.count = 0;
    return fseek(reader->held, 0, SEEK_SET) == 0 ? replay_line(reader) : LINE_UNREADABLE;
}

/* ---- Cases ---- */

static vector_status end_of_lines(vector_reader *reader, line_status status) {
    switch (status) {
    case LINE_TOO_LONG:
        return report(reader, VECTOR_ERROR, "longer than %d bytes", LINE_LIMIT);
    case LINE_NOT_TEXT:
        return report(reader, VECTOR_ERROR,
                      "damaged line: a zero byte, or half a UTF-16 character");
    case LINE_UNREADABLE:
        return report(reader, VECTOR_ERROR, "cannot be read: %s", strerror(errno));
    default:
        return reader->cases ? VECTOR_END
                             : report(reader, VECTOR_ERROR, "the file ends, and has no case");
    }
}

vector_status read_vector(vector_reader *reader, vector_case *found) {
    line_fields fields;
    line_verdict verdict = LINE_IS_BLANK;
    while (verdict == LINE_IS_BLANK) {
        const line_status status = next_line(reader);
        if (status != LINE_READ) {
            return end_of_lines(reader, status);
        }
        char *text = reader->lines.text;
        strip_colours(text);
        const char *comment =
            reader->is_replaying ? NULL : commented_text(text, reader->layout.bits);
        if (!comment) {
            verdict = find_fields(&reader->layout, text, &reader->tokens, &fields);
        } else if (!take_comment(reader, comment)) {
            return report(reader, VECTOR_ERROR, "cannot keep it in a temporary file: %s",
                          strerror(errno));
        }
    }
    line_format *format = format_of(reader->formats, reader->lines.text);
    if (!format) {
        return report(reader, VECTOR_ERROR, "over %d kinds of line; filter the log", MOST_FORMATS);
    }
    format->checked = verdict == LINE_IS_CASE ? reader->lines.number : format->checked;
    format->skipped = verdict == LINE_IS_MESSAGE ? reader->lines.number : format->skipped;
    if (format->checked && format->skipped) {
        return report(reader, VECTOR_ERROR, UNREAD_CASE, format->skipped, format->checked);
    }
    if (verdict == LINE_IS_MESSAGE || verdict == LINE_IS_HEADER) {
        reader->skipped++;
        return report(reader, VECTOR_SKIPPED, "taken as a title or header, or a message ('%.60s')",
                      reader->lines.text);
    }
    if (verdict == LINE_IS_DAMAGED || !take_case(reader, &fields, found)) {
        return report(reader, VECTOR_ERROR, "%s", fields.complaint);
    }
    return VECTOR_CASE;
}

void open_vectors(vector_reader *reader, const char *name, int bits, unsigned op, unsigned mode,
                  const char *columns) {
    FILE *file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    if (!file) {
        refuse("cannot open %s: %s", name, strerror(errno));
    }
    const char *refusal = start_vectors(reader, file, bits, op, mode, columns);
    if (refusal) {
        refuse("--columns %s", refusal);
    }
}

bool next_vector(vector_reader *reader, const char *name, vector_case *found) {
    vector_status status = read_vector(reader, found);
    for (; status == VECTOR_SKIPPED; status = read_vector(reader, found)) {
        if (reader->skipped <= MOST_NOTED) {
            fprintf(stderr, "rsqrt: %s: %s\n", name, reader->message);
        }
    }
    if (status == VECTOR_ERROR) {
        refuse("%s: %s", name, reader->message);
    }
    if (status == VECTOR_END) {
        if (reader->commented) {
            fflush(stdout);
            fprintf(stderr,
                    "rsqrt: %s: %" PRIu64 " cases are commented out with #, and not checked\n",
                    name, reader->commented);
        }
        stop_vectors(reader);
        fclose(reader->lines.file);
    }
    return status == VECTOR_CASE;
}

bool vector_agrees(const vector_case *given, rsqrt_result expected) {
    return !given->unknown_result && !given->unknown_flags &&
           (!given->has_result || given->result.bits == expected.bits) &&
           (!given->has_flags || given->result.flags == expected.flags);
}

void print_vector(int bits, const rsqrt_operation *operation, rsqrt_result result) {
    const int digits = hex_digits(bits);
    printf("%0*" PRIX64 " ", digits, operation->a);
    if (operation->op == RSQRT_OP_DIV) {
        printf("%0*" PRIX64 " ", digits, operation->b);
    }
    printf("%u %0*" PRIX64 " %02X\n", operation->mode, digits, result.bits, result.flags);
}
