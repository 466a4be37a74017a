/* libFuzzer on the vector reader: any bytes end in an end or a named error, and any case fits. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for fmemopen */
#include "column_list.h"
#include "vectors.h"

#include <stdlib.h>
#include <string.h>

static bool fits(const vector_case *found, int bits) {
    const uint64_t words = found->operation.a | found->operation.b | found->result.bits;
    return words >> (bits - 1) <= 1 && found->operation.mode <= RSQRT_MODE_MAX &&
           found->result.flags <= 0x1F;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FILE *file = size > 0 ? fmemopen((void *)data, size, "rb") : NULL;
    if (!file) {
        return 0;
    }
    static const char *const COLUMNS[] = {NULL, NULL, "-,a,result", "a,b,mode,result,flags",
                                          "...,a,in_valid,y,out_valid"};
    const int bits = 16 << size % 3;
    const vector_format format = {
        bits,         bits,          size % 2 ? RSQRT_OP_DIV : RSQRT_OP_RSQRT, 0, COLUMNS[size % 5],
        size % 7 / 4, size % 11 == 0};
    static vector_reader reader;
    start_vectors(&reader, file, &format);
    const bool is_refused =
        format.columns && columns_from_list(&reader.columns, format.columns, reader.widths.has_b);
    vector_status status = is_refused ? VECTOR_END : VECTOR_CASE;
    while (status == VECTOR_CASE) {
        vector_case found;
        status = read_vector(&reader, &found);
        if (status == VECTOR_CASE  ? !fits(&found, bits)
            : status == VECTOR_END ? reader.cases == 0
                                   : strncmp(reader.message, "line ", 5) != 0) {
            abort();
        }
    }
    stop_vectors(&reader);
    return 0;
}
