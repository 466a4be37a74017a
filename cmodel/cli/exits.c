#include "exits.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void refuse(const char *format, ...) {
    va_list values;
    va_start(values, format);
    fflush(stdout);
    fputs("rsqrt: ", stderr);
    vfprintf(stderr, format, values);
    fputc('\n', stderr);
    va_end(values);
    exit(EXIT_BAD_INPUT);
}

void require(rsqrt_status status) {
    if (status != RSQRT_OK) {
        refuse("%s", rsqrt_message(status));
    }
}

int after_output(int status) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        refuse("could not write all of the output");
    }
    return status;
}
