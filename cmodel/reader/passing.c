#include "passing.h"

#include <ctype.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

bool is_finish(const char *text) {
    /* Of Icarus, xsim and VCS; Verilator; Questa; Xcelium; and GHDL. */
    static const char *const ENDINGS[] = {"$finish called", "$finish at",  "Verilog $finish",
                                          "Note: $finish",  "via $finish", "simulation finished"};
    for (size_t i = 0; i < sizeof ENDINGS / sizeof ENDINGS[0]; i++) {
        if (strstr(text, ENDINGS[i])) {
            return true;
        }
    }
    return strcmp(text + strspn(text, " \t"), "$finish") == 0;
}

/* Decimal digits that are part of a date, a fraction or a time, or the time or the place of
 * $finish. `length` of them start at `at`. */
static bool is_plain_number(const char *text, const char *at, size_t length) {
    const char *after = at + length;
    const char *unit = after + strspn(after, " ");
    const bool has_unit =
        *unit && strchr("fpnum", *unit) && unit[1] == 's' && !isalnum((unsigned char)unit[2]);
    const bool is_fraction = at - text > 1 && at[-1] == '.' && isdigit((unsigned char)at[-2]);
    const bool starts_a_date = *after && strchr("-./", *after) &&
                               isdigit((unsigned char)after[1]) &&
                               strspn(after + 1, DIGITS) != length;
    return has_unit || is_fraction || starts_a_date ||
           (is_finish(text) && at > text + strcspn(text, ":$"));
}

bool find_value(const case_widths *widths, const char *text, char *word) {
    line_fields unused;
    for (const char *at = text; *at;) {
        size_t length = 0;
        while (isalnum((unsigned char)at[length]) || at[length] == '_') {
            length++;
        }
        /* The h of 'h3F is no digit. */
        const size_t base = at > text && at[-1] == '\'' && length > 0 && strchr("hH", *at) ? 1 : 0;
        snprintf(word, LINE_LIMIT + 1, "%.*s", (int)(length - base), at + base);
        bool is_wide = is_value(widths, word) || cut_case(widths, word, &unused);
        is_wide |= !base && at > text && at[-1] == '\'' && length > 0 && is_value(widths, word + 1);
        for (const char *part = word; !is_wide && strchr(word, '_') && *part;
             part += *part == '_') {
            char alone[72];
            snprintf(alone, sizeof alone, "%.*s", (int)strcspn(part, "_"), part);
            is_wide = is_value(widths, alone);
            part += strcspn(part, "_");
        }
        if (is_wide && !(strspn(at, DIGITS) == length && is_plain_number(text, at, length))) {
            return true;
        }
        at += length ? length : 1;
    }
    return false;
}
