/* The names that a label, a header or --columns may give to a word. */
#ifndef RSQRT_NAMES_H
#define RSQRT_NAMES_H

typedef enum {
    ROLE_A, /* the fields of a case, in the order of a bare line */
    ROLE_B,
    ROLE_MODE,
    ROLE_RESULT,
    ROLE_FLAGS,
    ROLE_REFERENCE, /* the result that the user's testbench expects */
    ROLE_OP,
    ROLE_IN_TAG,
    ROLE_IN_LAST,
    ROLE_OUT_TAG,
    ROLE_OUT_LAST,
    ROLE_IN_VALID,
    ROLE_IN_READY,
    ROLE_OUT_VALID,
    ROLE_OUT_READY,
    ROLE_RESET,
    ROLE_FLUSH,
    ROLE_PACKED,  /* a whole case in one word */
    ROLE_COUNTER, /* a time or a sample number. The roles from here on are not read */
    ROLE_SKIPPED,
    ROLE_UNKNOWN
} word_role;
enum { FIELD_COUNT = ROLE_REFERENCE, ROLE_COUNT = ROLE_COUNTER };

/* Letter case, a path such as tb.dut. or top/, and a bit range such as [31:0] do not count. */
word_role role_of(const char *name);
/* For ROLE_MODE and ROLE_OP, the number of a value's name such as rne or div. Otherwise -1. */
int number_named(word_role role, const char *text);
/* The role's first name. The text lasts until the next call. */
const char *name_of(word_role role);

#endif
