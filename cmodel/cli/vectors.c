#include "vectors.h"

#include "hex_field.h"
#include "options.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

enum { MAX_FIELDS = 4, MODE_BITS = 3, FLAG_BITS = 5 };

typedef struct {
    int count; /* can exceed MAX_FIELDS */
    const char *text[MAX_FIELDS];
    bool has_gap;       /* an empty cell between two fields */
    bool has_word;      /* a field that is no kind of number */
    bool has_lookalike; /* a field that resembles a value */
} fields;

__attribute__((format(printf, 2, 3))) static bool report(vector_reader *reader, const char *format,
                                                         ...) {
    const int used = snprintf(reader->message, sizeof reader->message, "line %" PRIu64 ": ",
                              reader->lines.number);
    va_list values;
    va_start(values, format);
    vsnprintf(reader->message + used, sizeof reader->message - (size_t)used, format, values);
    va_end(values);
    for (char *letter = reader->message; *letter; letter++) {
        *letter = isprint((unsigned char)*letter) ? *letter : '?';
    }
    return false;
}

/* The apostrophe of 'h12 or 32'd12 is no quote. */
static bool is_in_literal(const char *text, const char *apostrophe) {
    const bool has_size = apostrophe > text && isdigit((unsigned char)apostrophe[-1]);
    const int base = tolower((unsigned char)apostrophe[1]);
    return base == 'h' || (has_size && isalpha(base));
}

/* Ends the line at its comment, and turns quotes and every kind of blank into spaces. */
static void blank_out(char *text) {
    static const char *const BLANKS[] = {"\xC2\xA0", "\xE2\x80\x9C", "\xE2\x80\x9D"};
    for (char *at = text; *at; at++) {
        if (*at == '#' || (at[0] == '/' && at[1] == '/')) {
            *at = '\0';
            return;
        }
        const bool is_quote = *at == '"' || (*at == '\'' && !is_in_literal(text, at));
        if (is_quote || isspace((unsigned char)*at) || *at == '\x1A') {
            *at = ' ';
        }
        for (size_t i = 0; *at & 0x80 && i < sizeof BLANKS / sizeof BLANKS[0]; i++) {
            if (strncmp(at, BLANKS[i], strlen(BLANKS[i])) == 0) {
                memset(at, ' ', strlen(BLANKS[i]));
            }
        }
    }
}

static fields split(char *text, int bits, bool may_be_title) {
    fields found = {.text = {"", "", "", ""}};
    int commas = 0;
    blank_out(text);
    while (*text) {
        const size_t length = strcspn(text, " ,;");
        const char separator = text[length];
        text[length] = '\0';
        if (length > 0) {
            uint64_t value = 0;
            found.has_gap |= found.count > 0 && commas > 1;
            found.has_word |= may_be_title && parse_hex_field(text, 64, &value) == FIELD_NOT_HEX;
            found.has_lookalike |= may_be_title && resembles_value(text, bits);
            if (found.count < MAX_FIELDS) {
                found.text[found.count] = text;
            }
            found.count++;
            commas = 0;
        }
        commas += separator == ',' || separator == ';';
        text += length + (separator != '\0');
    }
    return found;
}

/* A title has a word in it, does not start with a digit, and holds nothing like a value. */
static bool is_title(const fields *line) {
    return line->has_word && !line->has_lookalike && !isdigit((unsigned char)line->text[0][0]);
}

/* unknown is NULL where x and z are not allowed. */
static bool take_field(vector_reader *reader, const char *text, const char *name, int bits,
                       uint64_t *value, bool *unknown) {
    switch (parse_hex_field(text, bits, value)) {
    case FIELD_VALUE:
        return true;
    case FIELD_UNKNOWN:
        if (!unknown) {
            return report(reader, "the %s '%.40s' holds x or z", name, text);
        }
        *unknown = true;
        return true;
    case FIELD_TOO_WIDE:
        return report(reader, "the %s '%.40s' is too wide for %d bits%s", name, text, bits,
                      text[strspn(text, "0123456789")] ? ""
                                                       : "; if it is decimal, write it in hex");
    case FIELD_DECIMAL:
        return report(reader, "the %s '%.40s' is a decimal number; write its bits in hex", name,
                      text);
    default:
        return report(reader, "damaged line: the %s '%.40s' is not a hex number", name, text);
    }
}

static bool take_case(vector_reader *reader, const fields *line, vector_case *found) {
    *found = (vector_case){.line = reader->lines.number,
                           .has_result = line->count >= 2,
                           .has_flags = line->count >= 3};
    if (!take_field(reader, line->text[0], "operand", reader->bits, &found->operand, NULL)) {
        return false;
    }
    if (line->has_gap) {
        return report(reader, "damaged line: a field is empty");
    }
    if (line->count > MAX_FIELDS) {
        return report(reader, "damaged line: %d fields, and the most is operand mode result flags",
                      line->count);
    }
    const int at = line->count == MAX_FIELDS ? 2 : 1;
    uint64_t mode = reader->mode;
    uint64_t flags = 0;
    if ((at == 2 && !take_field(reader, line->text[1], "mode", MODE_BITS, &mode, NULL)) ||
        (found->has_result && !take_field(reader, line->text[at], "result", reader->bits,
                                          &found->result.bits, &found->unknown_result)) ||
        (found->has_flags && !take_field(reader, line->text[at + 1], "flags field", FLAG_BITS,
                                         &flags, &found->unknown_flags))) {
        return false;
    }
    /* Beside a bare operand, 0x000000 is eight digits with an unknown second one. */
    found->unknown_result |= found->has_result && has_c_prefix(line->text[at]) &&
                             !has_c_prefix(line->text[0]) &&
                             strlen(line->text[at]) == (size_t)reader->bits / 4;
    found->mode = (unsigned)mode;
    found->result.flags = (uint8_t)flags;
    return true;
}

static vector_status end_of_lines(vector_reader *reader, line_status status) {
    if (status == LINE_TOO_LONG) {
        report(reader, "longer than %d bytes", LINE_LIMIT);
    } else if (status == LINE_NOT_TEXT) {
        report(reader, "damaged line: a zero byte, or half a UTF-16 character");
    } else if (status == LINE_UNREADABLE) {
        report(reader, "cannot be read: %s", strerror(errno));
    } else if (reader->cases == 0) {
        report(reader, "the file ends, and has no case");
    } else {
        return VECTOR_END;
    }
    return VECTOR_ERROR;
}

void start_vectors(vector_reader *reader, FILE *file, int bits, unsigned mode) {
    *reader = (vector_reader){.lines = {.file = file}, .bits = bits, .mode = mode};
}

vector_status read_vector(vector_reader *reader, vector_case *found) {
    fields line = {0};
    while (line.count == 0) {
        const line_status status = read_line(&reader->lines);
        if (status != LINE_READ) {
            return end_of_lines(reader, status);
        }
        line = split(reader->lines.text, reader->bits, reader->cases == 0);
    }
    if (is_title(&line)) {
        report(reader, "taken as a title or header ('%.40s')", line.text[0]);
        return VECTOR_TITLE;
    }
    reader->cases++;
    return take_case(reader, &line, found) ? VECTOR_CASE : VECTOR_ERROR;
}

bool next_vector(vector_reader *reader, const char *name, vector_case *found) {
    vector_status status = read_vector(reader, found);
    for (; status == VECTOR_TITLE; status = read_vector(reader, found)) {
        fprintf(stderr, "rsqrt: %s: %s\n", name, reader->message);
    }
    if (status == VECTOR_ERROR) {
        refuse("%s: %s", name, reader->message);
    }
    return status == VECTOR_CASE;
}

FILE *open_vectors(const char *name) {
    FILE *file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    if (!file) {
        refuse("cannot open %s: %s", name, strerror(errno));
    }
    return file;
}

bool vector_agrees(const vector_case *given, rsqrt_result expected) {
    return !given->unknown_result && !given->unknown_flags &&
           (!given->has_result || given->result.bits == expected.bits) &&
           (!given->has_flags || given->result.flags == expected.flags);
}

void print_vector(int bits, uint64_t operand, unsigned mode, rsqrt_result result) {
    printf("%0*" PRIX64 " %u %0*" PRIX64 " %02X\n", bits / 4, operand, mode, bits / 4, result.bits,
           result.flags);
}
