/* How the command and the benches end. */
#ifndef RSQRT_EXITS_H
#define RSQRT_EXITS_H

#include "rsqrt.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { EXIT_MISMATCH = 1, EXIT_BAD_INPUT = 2 };

/* Prints "rsqrt: message" and exits with EXIT_BAD_INPUT. */
__attribute__((noreturn, format(printf, 1, 2))) void refuse(const char *format, ...);
void require(rsqrt_status status);
/* Gives `status` back, unless some of the standard output was lost. */
int after_output(int status);

#ifdef __cplusplus
}
#endif

#endif
