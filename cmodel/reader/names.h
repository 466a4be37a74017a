/* What the words of a log mean. */
#ifndef RSQRT_NAMES_H
#define RSQRT_NAMES_H

#include <stdbool.h>

/* ROLE_NONE is for a name that is known not to be a field's. */
typedef enum {
    ROLE_A,
    ROLE_B,
    ROLE_MODE,
    ROLE_RESULT,
    ROLE_FLAGS,
    ROLE_NONE,
    ROLE_UNKNOWN
} field_role;
enum { ROLE_COUNT = ROLE_NONE };

/* Whether a list of names, with a space after each, has this one. Case and a bit range such as
 * [31:0] do not count, nor does a path such as tb.dut. in front. */
bool is_listed(const char *list, const char *name);
field_role role_of(const char *label);
/* The number of a mode's name such as rne, or -1. */
int mode_named(const char *text);
/* What people put between fields or after them. */
bool is_filler(const char *text);

#endif
