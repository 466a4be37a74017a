/* libFuzzer on the number parser: what it accepts fits the format, and reads back the same. */
#include "number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const FORMATS[] = {"bfloat16", "binary16", "binary32", "binary64"};
    char text[256] = {0};
    if (size == 0 || size >= sizeof text) {
        return 0;
    }
    memcpy(text, data, size);
    rsqrt_config config = rsqrt_default_config();
    rsqrt_set_format(&config, FORMATS[size % 4]);
    uint64_t bits = 0;
    if (parse_operand(&config, text, &bits)) {
        return 0;
    }
    rsqrt_result result;
    uint64_t again = 0;
    const double value = value_of(&config, bits);
    snprintf(text, sizeof text, "%a", value);
    if (rsqrt_eval(&config, bits, 0, &result) != RSQRT_OK || parse_operand(&config, text, &again) ||
        (again != bits && !isnan(value))) {
        abort();
    }
    return 0;
}
