#include "vectors.h"

#include "options.h"
#include "passing.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

__attribute__((format(printf, 3, 4))) static vector_status
report(vector_reader *reader, uint64_t line, const char *format, ...) {
    const int used = snprintf(reader->message, sizeof reader->message, "line %" PRIu64 ": ", line);
    va_list values;
    va_start(values, format);
    vsnprintf(reader->message + used, sizeof reader->message - (size_t)used, format, values);
    va_end(values);
    for (char *letter = reader->message; *letter; letter++) {
        *letter = isprint((unsigned char)*letter) ? *letter : '?';
    }
    return VECTOR_ERROR;
}

const char *start_vectors(vector_reader *reader, FILE *file, const vector_format *format) {
    memset(reader, 0, sizeof *reader);
    reader->file.file = file;
    reader->format = *format;
    reader->widths =
        (case_widths){format->operand_bits, format->result_bits, format->op == RSQRT_OP_DIV};
    return format->columns
               ? columns_from_list(&reader->columns, format->columns, reader->widths.has_b)
               : NULL;
}

void stop_vectors(vector_reader *reader) {
    if (reader->held.file) {
        fclose(reader->held.file);
    }
    fclose(reader->file.file);
}

/* ---- Lines ---- */

static bool find_case(vector_reader *reader, const char *text, size_t length, line_fields *fields) {
    memset(fields->at, 0, sizeof fields->at);
    fields->operand_cell = 0;
    fields->is_damaged = false;
    split_line(text, length, &reader->tokens);
    return reader->columns.count
               ? find_cells(&reader->columns, &reader->widths, &reader->tokens, fields)
               : find_fields(&reader->widths, &reader->tokens, fields);
}

/* From a first line that starts with #, up to the first case that does not. */
static line_status look_ahead(vector_reader *reader) {
    line_reader *file = &reader->file;
    reader->has_looked_ahead = true;
    reader->held.number = file->number - 1;
    reader->held.file = tmpfile();
    line_status status = LINE_READ;
    line_fields fields;
    do {
        strip_colours(file->text);
        if (!reader->held.file ||
            fprintf(reader->held.file, "%s%s", file->text, file->is_ended ? "\n" : "") < 0) {
            return LINE_UNREADABLE;
        }
    } while (!find_case(reader, file->text, comment_in(file->text), &fields) &&
             !fields.is_damaged && (status = read_line(file)) == LINE_READ);
    reader->is_transcript = status == LINE_END;
    if (status != LINE_READ && status != LINE_END) {
        return status;
    }
    return fseek(reader->held.file, 0, SEEK_SET) == 0 ? LINE_READ : LINE_UNREADABLE;
}

static line_status next_line(vector_reader *reader, line_reader **line) {
    *line = &reader->held;
    line_status status = reader->held.file ? read_line(*line) : LINE_END;
    if (status == LINE_END && !reader->is_transcript) {
        *line = &reader->file;
        status = read_line(*line);
    }
    if (status == LINE_READ && (*line)->text[0] == '#' && !reader->has_looked_ahead &&
        !reader->cases) {
        status = look_ahead(reader);
        *line = status == LINE_READ ? &reader->held : *line;
        status = status == LINE_READ ? read_line(*line) : status;
    }
    return status;
}

/* ---- Cases ---- */

/* False for a line that is no case. A capture's row is one, and may give no result. */
static bool take_line(vector_reader *reader, const char *text, bool is_ended, line_fields *fields,
                      vector_case *found) {
    const size_t code = comment_in(text);
    /* A # or a // may be part of a prefix, as in `ERROR #1:` or a path. */
    if (!find_case(reader, text, code, fields) &&
        (fields->is_damaged || !text[code] || reader->tokens.count == 0 ||
         !find_case(reader, text, strlen(text), fields))) {
        return false;
    }
    if (reader->columns.is_capture) {
        return take_clock(&reader->streams, &reader->history, &reader->widths, fields, found);
    }
    const bool is_in_cells = reader->columns.count && !reader->columns.is_optional;
    return is_intact(&reader->history, is_in_cells ? NULL : &reader->tokens, is_ended, fields) &&
           take_values(&reader->history, &reader->widths, fields, found) &&
           (found->has_result || reader->format.is_stimulus ||
            damaged(fields, "an operand with no result to check"));
}

/* Even a comment may be one. --columns overrides any. */
static bool take_header(vector_reader *reader, const char *text) {
    text += strspn(text, "#/ ");
    split_line(text, comment_in(text), &reader->tokens);
    table_columns unused;
    return columns_from_header(reader->format.columns ? &unused : &reader->columns, &reader->widths,
                               &reader->tokens);
}

/* For a line that is no case. Whether it leaves a doubt, which the first such line puts in
 * `message`. */
static bool pass_over(vector_reader *reader, uint64_t number, const char *text,
                      line_fields *fields) {
    split_line(text, comment_in(text), &reader->tokens);
    const bool is_comment = reader->tokens.count == 0; /* or blank */
    const char *cell = strchr(text, '#');
    const bool is_header = take_header(reader, text);
    reader->skipped += !is_comment;
    reader->is_among_cases &= !is_finish(text);
    char word[LINE_LIMIT + 1];
    if (cell && is_spreadsheet_error(cell)) {
        damaged(fields, "'%.40s' is a spreadsheet's error; save its cells as text", cell);
    } else if (fields->is_damaged && !is_header) {
        /* It has its complaint. */
    } else if (!(is_comment && reader->format.is_stimulus) &&
               find_value(&reader->widths, text, word)) {
        damaged(fields, "'%.40s' is as wide as a value, in a %s", word,
                is_comment ? "comment" : "line that is no case");
    } else if (reader->is_among_cases && !is_comment) {
        damaged(fields, "'%.60s' is no case, and comes after one", text);
    } else {
        return false;
    }
    if (!reader->message[0]) {
        report(reader, number, "%s. To pass over such lines, give %s, the number of cases",
               fields->complaint, reader->format.is_stimulus ? "RESULTS=N" : "--count N");
    }
    return true;
}

static vector_status end_of_lines(vector_reader *reader, line_status status, uint64_t line) {
    const capture *streams = &reader->streams;
    if (status == LINE_TOO_LONG) {
        return report(reader, line, "longer than %d bytes", LINE_LIMIT);
    }
    if (status == LINE_NOT_TEXT) {
        return report(reader, line,
                      "a zero byte, or half a UTF-16 character; save it as UTF-8, or as UTF-16 "
                      "with a byte-order mark");
    }
    if (status == LINE_UNREADABLE) {
        return report(reader, line, "cannot be read: %s", strerror(errno));
    }
    if (streams->left < streams->taken) {
        return report(
            reader, streams->waiting[streams->left % MOST_IN_FLIGHT].line,
            "the capture ends before this operand's result; let it run until the unit is empty");
    }
    if (reader->format.count && reader->cases != reader->format.count) {
        char doubt[sizeof reader->message];
        const char *advice = strstr(reader->message, ". To pass over");
        snprintf(doubt, sizeof doubt, "%.*s", advice ? (int)(advice - reader->message) : 0,
                 reader->message);
        return report(reader, line, "it checked %" PRIu64 " cases, and %s is %" PRIu64 "%s%s",
                      reader->cases, reader->format.is_stimulus ? "RESULTS" : "--count",
                      reader->format.count, advice ? ". It could not read " : "", doubt);
    }
    return reader->cases ? VECTOR_END : report(reader, line, "the file ends, and has no case");
}

vector_status read_vector(vector_reader *reader, vector_case *found) {
    for (;;) {
        line_reader *line = NULL;
        const line_status status = next_line(reader, &line);
        if (status != LINE_READ) {
            return end_of_lines(reader, status, line->number);
        }
        strip_colours(line->text);
        const char *text = line->text + (reader->is_transcript && line->text[0] == '#' &&
                                         !is_spreadsheet_error(line->text));
        *found = (vector_case){.line = line->number,
                               .operation = {.op = reader->format.op, .mode = reader->format.mode}};
        line_fields fields;
        if (take_line(reader, text, line->is_ended, &fields, found)) {
            reader->is_among_cases = true;
            if (found->has_result || !reader->columns.is_capture) {
                reader->cases++;
                return VECTOR_CASE;
            }
        } else if (pass_over(reader, line->number, text, &fields) && !reader->format.count) {
            return VECTOR_ERROR;
        }
    }
}

void open_vectors(vector_reader *reader, const char *name, const vector_format *format) {
    FILE *file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    if (!file) {
        refuse("cannot open %s: %s", name, strerror(errno));
    }
    const char *refusal = start_vectors(reader, file, format);
    if (refusal) {
        refuse("--columns %s", refusal);
    }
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
