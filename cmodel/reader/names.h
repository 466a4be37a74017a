/* What the words of a log mean. */
#ifndef RSQRT_NAMES_H
#define RSQRT_NAMES_H

#include <stdbool.h>

typedef enum {
    ROLE_A, /* the fields of a case, in their plain order */
    ROLE_B,
    ROLE_MODE,
    ROLE_RESULT,
    ROLE_FLAGS,
    ROLE_IN_VALID, /* the controls of a capture */
    ROLE_IN_READY,
    ROLE_OUT_VALID,
    ROLE_OUT_READY,
    ROLE_RESET,
    ROLE_FLUSH,
    ROLE_EXPECTED, /* the bench's own idea of the result */
    ROLE_NONE,     /* known to be of no concern, such as a time */
    ROLE_UNKNOWN
} field_role;
enum { FIELD_COUNT = ROLE_IN_VALID, ROLE_COUNT = ROLE_EXPECTED };

/* Case, a path such as tb.dut. or top/ in front, and a bit range such as [31:0] do not count. */
field_role role_of(const char *name);
/* The number of a mode's name such as rne, or -1. */
int mode_named(const char *text);
/* What people put between fields or after them. */
bool is_filler(const char *text);

#endif
