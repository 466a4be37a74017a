#include "reader.h"

#include "passing.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

vector_status report_line(vector_reader *reader, uint64_t line, const char *format, ...) {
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

void start_vectors(vector_reader *reader, FILE *file, const vector_format *format) {

    memset(reader, 0, sizeof *reader);
    reader->file.file = file;
    reader->format = *format;
    reader->is_in_make = format->is_stimulus;
    reader->widths =
        (case_widths){format->operand_bits, format->result_bits, format->op == RSQRT_OP_DIV};
}

void stop_vectors(vector_reader *reader) {
    if (reader->held.file) {
        fclose(reader->held.file);
    }
    fclose(reader->file.file);
}

/* Splits the first `length` bytes into words and fields. Returns their fault. */
static line_fault find_case(vector_reader *reader, const char *text, size_t length) {
    split_line(text, length, &reader->words);
    find_fields(&reader->columns, &reader->radixes, &reader->widths, &reader->words,
                &reader->fields);
    return weigh_fault(&reader->widths, &reader->words, &reader->fields);
}

/* From a first line that starts with #, up to the first case that does not. */
static line_status look_ahead(vector_reader *reader) {
    line_reader *file = &reader->file;
    reader->has_looked_ahead = true;
    reader->held.number = file->number - 1;
    reader->held.file = tmpfile();
    line_status status = LINE_READ;
    const char *text = NULL;
    do {
        strip_colours(file->text);
        if (!reader->held.file ||
            fprintf(reader->held.file, "%s%s", file->text, file->is_ended ? "\n" : "") < 0) {
            return LINE_UNREADABLE;
        }
        text = behind_prefix(file->text);
    } while (find_case(reader, text, comment_in(text)) == NO_CASE &&
             (status = read_line(file)) == LINE_READ);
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
        !reader->cases && (status = look_ahead(reader)) == LINE_READ) {
        *line = &reader->held;
        status = read_line(*line);
    }
    return status;
}

/* True if a case is complete. A row of a capture may give none, and have no fault. */
static bool take_line(vector_reader *reader, const char *text, bool is_ended, vector_case *found) {
    line_fields *fields = &reader->fields;
    const vector_format *format = &reader->format;
    size_t length = comment_in(text);
    if (find_case(reader, text, length) == NO_CASE && text[length] &&
        reader->words.count > reader->words.has_time) {
        length = strlen(text); /* the # may be part of a word, as in `Test #1:` */
        find_case(reader, text, length);
    }
    if (fields->fault ||
        (!is_capture(fields) && !is_intact(&reader->history, &reader->words, is_ended, fields))) {
        return false;
    }
    fields->in_binary = reader->history.is_binary =
        is_binary(&reader->widths, fields, reader->history.is_binary);
    const bool is_complete = take_clock(&reader->streams, &reader->widths, fields, found);
    if (is_complete && !found->has_result && !format->is_stimulus) {
        complain(fields, DAMAGED, "an operand with no result to check");
    }
    if (!weigh_fault(&reader->widths, &reader->words, fields) && !format->count &&
        !format->is_stimulus) {
        doubt_values(&reader->widths, text + length, "comment", fields);
    }
    return is_complete && !fields->fault;
}

/* A header or a Radix row. Even a comment may be one. */
static bool take_heading(vector_reader *reader, const char *text, bool is_comment) {
    table_columns *columns = &reader->columns;
    table_columns found;
    word_line line;
    text += strspn(text, "#/ ");
    split_line(text, comment_in(text), &line);
    const bool has_radixes = take_radixes(&reader->radixes, &line);
    if (has_radixes || !columns_from_header(&found, &reader->widths, &line, is_comment)) {
        return has_radixes;
    }
    if (!found.is_unsure && reader->cases) { /* a second table has a Radix row of its own */
        reader->radixes.is_given = false;
    }
    const bool is_open = !reader->cases && (!columns->count || columns->is_unsure);
    if (!columns->is_given && (!found.is_unsure || is_open)) {
        *columns = found;
    }
    return true;
}

/* For a line that was not read. Leaves its fault at NO_CASE if it may be passed over. */
static void pass_over(vector_reader *reader, const char *text) {
    line_fields *fields = &reader->fields;
    const bool is_comment = reader->words.count == 0 && behind_prefix(text) == text; /* or blank */
    const char *cell = strchr(text, '#');
    reader->skipped += !is_comment;
    reader->is_among_cases &= !is_finish(text);
    if (cell && is_spreadsheet_error(cell)) {
        fields->fault = NO_CASE;
        complain(fields, DAMAGED, "'%.40s' is a spreadsheet's error; save its cells as text", cell);
    } else if (*text && take_heading(reader, behind_prefix(text), is_comment)) {
        fields->fault = NO_CASE;
    }
    if (!is_comment || !reader->format.is_stimulus) {
        doubt_values(&reader->widths, text, is_comment ? "comment" : "line that is no case",
                     fields);
    }
    if (reader->is_among_cases && !is_comment) {
        complain(fields, DAMAGED, "'%.60s' is no case, and comes after one", text);
    }
}

static vector_status end_of_lines(vector_reader *reader, line_status status, uint64_t line) {
    const capture *streams = &reader->streams;
    reader->fields = (line_fields){0};
    if (status == LINE_TOO_LONG) {
        return report_line(reader, line, "longer than %d bytes", LINE_LIMIT);
    }
    if (status == LINE_NOT_TEXT) {
        return report_line(reader, line,
                           "a zero byte, or half a UTF-16 character; save it as UTF-8, "
                           "or as UTF-16 with a byte-order mark");
    }
    if (status == LINE_UNREADABLE) {
        return report_line(reader, line, "cannot be read: %s", strerror(errno));
    }
    if (streams->left < streams->taken) {
        return report_line(
            reader, streams->waiting[streams->left % MOST_IN_FLIGHT].line,
            "the capture ends before this operand's result; let it run until the unit "
            "is empty");
    }
    if (streams->stalled.has_result) {
        return report_line(reader, streams->stalled.line, "a result waits, and has no operand");
    }
    return VECTOR_END;
}

vector_status next_case(vector_reader *reader, vector_case *found) {
    const line_fields *fields = &reader->fields;
    line_reader *line = NULL;
    line_status status = LINE_READ;
    while ((status = next_line(reader, &line)) == LINE_READ) {
        strip_colours(line->text);
        const char *text = line->text + (reader->is_transcript && line->text[0] == '#' &&
                                         !is_spreadsheet_error(line->text));
        *found = (vector_case){.line = line->number,
                               .operation = {.op = reader->format.op, .mode = reader->format.mode}};
        const bool is_complete = take_line(reader, behind_prefix(text), line->is_ended, found);
        reader->is_among_cases |= !fields->fault;
        if (is_complete) {
            reader->cases++;
            return VECTOR_CASE;
        }
        if (fields->fault) {
            pass_over(reader, text);
        }
        if (fields->fault > DAMAGED || (fields->fault == DAMAGED && !reader->format.count)) {
            return report_line(reader, line->number, "%s", fields->complaint);
        }
        if (fields->fault == DAMAGED && !reader->message[0]) {
            report_line(reader, line->number, "%s", fields->complaint);
        }
    }
    return end_of_lines(reader, status, line->number);
}
