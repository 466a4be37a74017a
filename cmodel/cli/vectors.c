#include "vectors.h"

#include "column_list.h"
#include "exits.h"
#include "formats.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

void open_vectors(vector_reader *reader, const char *name, const vector_format *format) {
    FILE *file = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb");
    if (!file) {
        refuse("cannot open %s: %s", name, strerror(errno));
    }
    start_vectors(reader, file, format);
    const char *refusal =
        format->columns ? columns_from_list(&reader->columns, format->columns, reader->widths.has_b)
                        : NULL;
    if (refusal) {
        refuse("--columns %s", refusal);
    }
}

static void add_advice(vector_reader *reader) {
    char *end = reader->message + strlen(reader->message);
    char list[LIST_LIMIT];
    int values = 0;
    for (int i = 0; i < reader->words.count; i++) {
        const word *each = &reader->words.at[i];
        values += each->role != ROLE_REFERENCE && is_value(&reader->widths, each->text);
    }
    if (reader->fields.has_stray_word && values == 3 && !reader->widths.has_b) {
        end += sprintf(end, ". If it is a division, give %s",
                       reader->is_in_make ? "OP=div" : "--op div");
    }
    if (reader->fields.has_stray_word && propose_columns(reader, list)) {
        end += sprintf(end, ". %s%s would read the line, and leave what it skips unchecked",
                       reader->is_in_make ? "COLUMNS_ARE=" : "--columns ", list);
    }
    if (reader->fields.fault == DAMAGED) {
        sprintf(end, ". To pass over such lines, give %s, the number of cases",
                reader->is_in_make ? "RESULTS=N" : "--count N");
    }
}

vector_status read_vector(vector_reader *reader, vector_case *found) {
    const vector_status status = next_case(reader, found);
    if (status != VECTOR_END) {
        if (status == VECTOR_ERROR) {
            add_advice(reader);
        }
        return status;
    }
    const uint64_t line = reader->file.number;
    if (reader->format.count && reader->cases != reader->format.count) {
        char doubt[sizeof reader->message];
        memcpy(doubt, reader->message, sizeof doubt);
        return report_line(reader, line, "it checked %" PRIu64 " cases, and %s is %" PRIu64 "%s%s",
                           reader->cases, reader->is_in_make ? "RESULTS" : "--count",
                           reader->format.count, *doubt ? ". It could not read " : "", doubt);
    }
    return reader->cases ? VECTOR_END : report_line(reader, line, "the file ends, and has no case");
}

bool vector_agrees(const vector_case *given, rsqrt_result expected) {
    return !given->unknown_result && !given->unknown_flags &&
           (!given->has_result || given->result.bits == expected.bits) &&
           (!given->has_reference || given->reference == expected.bits) &&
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
