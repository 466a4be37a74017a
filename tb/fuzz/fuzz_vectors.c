/* libFuzzer on the vector reader: any bytes end in an end or a named error, and any case fits. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for fmemopen */
#include "vectors.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FILE *file = size > 0 ? fmemopen((void *)data, size, "rb") : NULL;
    if (!file) {
        return 0;
    }
    const int bits = 16 << size % 3;
    vector_reader reader;
    start_vectors(&reader, file, bits, 0);
    vector_case found;
    vector_status status = VECTOR_TITLE;
    while (status == VECTOR_CASE || status == VECTOR_TITLE) {
        status = read_vector(&reader, &found);
        if (status == VECTOR_CASE && ((found.operand | found.result.bits) >> (bits - 1) > 1 ||
                                      found.mode > RSQRT_MODE_MAX || found.result.flags > 0x1F)) {
            abort();
        }
    }
    if (status == VECTOR_END ? reader.cases == 0 : strncmp(reader.message, "line ", 5) != 0) {
        abort();
    }
    fclose(file);
    return 0;
}
