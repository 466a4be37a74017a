#include "reader.h"

#include "passing.h"

#include <ctype.h>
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
    return weigh_fault(&reader->words, &reader->fields);
}

/* Without a terminal's colour codes. */
static bool read_plain_line(line_reader *file) {
    static pattern colour = {.marks = "\x1B", .text = "\x1B[[(][0-9;:?]*.?"};
    const bool is_read = read_line(file);
    replace_all(&colour, file->text, "");
    return is_read;
}

/* Holds the lines from the first that starts with #, up to the first case that does not. */
static void look_ahead(vector_reader *reader) {
    line_reader *file = &reader->file;
    FILE *held = reader->held.file = tmpfile();
    reader->held.number = file->number - 1;
    bool has_case = false;
    do {
        const char *text = behind_prefix(file->text);
        has_case = find_case(reader, text, comment_in(text)) != NO_CASE;
    } while (held && fprintf(held, "%s%s", file->text, file->line_end == EOF ? "" : "\n") >= 0 &&
             !has_case && read_plain_line(file));
    reader->is_transcript = !has_case;
    if (!held || ferror(held) || fseek(held, 0, SEEK_SET) != 0) {
        file->is_over = true;
        file->problem = "its lines cannot be held in a temporary file";
    }
}

/* The reader that has the next line, or that says why there is none. */
static const line_reader *next_line(vector_reader *reader) {
    line_reader *held = &reader->held;
    if (held->file && (read_line(held) || held->problem)) {
        return held;
    }
    if (read_plain_line(&reader->file) && reader->file.text[0] == '#' && !held->file &&
        !reader->cases) {
        look_ahead(reader);
        return held->file && read_line(held) ? held : &reader->file;
    }
    return &reader->file;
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
    fields->in_binary = reader->history.is_binary = is_binary(fields, reader->history.is_binary);
    const bool is_complete = take_clock(&reader->streams, fields, found);
    if (is_complete && !found->has_result && !format->is_stimulus) {
        complain(fields, DAMAGED, "an operand with no result to check");
    }
    if (!weigh_fault(&reader->words, fields) && !format->count && !format->is_stimulus) {
        doubt_values(text + length, "comment", fields);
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
    const bool has_table = columns->count > 0 && !columns->is_unsure;
    if (take_radixes(&reader->radixes, &line, has_table && !is_comment)) {
        return true;
    }
    if (!columns_from_header(&found, &reader->widths, &line, is_comment)) {
        return false;
    }
    if (!found.is_unsure && reader->cases) { /* a second table has a Radix row of its own */
        reader->radixes.is_given = false;
    }
    if (!columns->is_given && (!found.is_unsure || (!has_table && !reader->cases))) {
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
        doubt_values(text, is_comment ? "comment" : "line that is no case", fields);
    }
    if (reader->is_among_cases && !is_comment) {
        complain(fields, DAMAGED, "'%.60s' is no case, and comes after one", text);
    }
}

static vector_status end_of_lines(vector_reader *reader, const line_reader *last) {
    const capture *streams = &reader->streams;
    reader->fields = (line_fields){0};
    if (last->problem) {
        return report_line(reader, last->number, "%s%s",
                           ferror(last->file) ? "cannot be read: " : "", last->problem);
    }
    if (streams->left < streams->taken) {
        return report_line(reader, streams->waiting[streams->left % MOST_IN_FLIGHT].line,
                           "the capture ends before this operand's result; let the unit run empty");
    }
    if (streams->stalled.has_result) {
        return report_line(reader, streams->stalled.line, "a result waits, and has no operand");
    }
    return VECTOR_END;
}

vector_status next_case(vector_reader *reader, vector_case *found) {
    const line_fields *fields = &reader->fields;
    const line_reader *line = next_line(reader);
    for (; !line->is_over; line = next_line(reader)) {
        const char *text = line->text + (reader->is_transcript && line->text[0] == '#' &&
                                         !is_spreadsheet_error(line->text));
        *found = (vector_case){.line = line->number,
                               .operation = {.op = reader->format.op, .mode = reader->format.mode}};
        const bool is_complete =
            take_line(reader, behind_prefix(text), line->line_end != EOF, found);
        reader->is_among_cases |= !fields->fault;
        if (is_complete) {
            reader->cases++;
            return VECTOR_CASE;
        }
        if (fields->fault) {
            pass_over(reader, text);
        }
        if (fields->fault > (reader->format.count ? DAMAGED : NO_CASE)) {
            return report_line(reader, line->number, "%s", fields->complaint);
        }
        if (fields->fault == DAMAGED && !reader->message[0]) {
            report_line(reader, line->number, "%s", fields->complaint);
        }
    }
    return end_of_lines(reader, line);
}
