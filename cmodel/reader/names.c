#include "names.h"

#include "operation.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

bool is_listed(const char *list, const char *name) {
    const char *dot = strrchr(name, '.');
    name = dot && dot[1] ? dot + 1 : name;
    const size_t length = strcspn(name, "[");
    for (; *list; list = strchr(list, ' ') + 1) {
        size_t same = 0;
        while (same < length && tolower((unsigned char)name[same]) == list[same]) {
            same++;
        }
        if (same == length && list[same] == ' ') {
            return true;
        }
    }
    return false;
}

field_role role_of(const char *label) {
    static const char *const LABELS[] = {
        "a x in input operand op_a in_a in_data data_in din dividend numerator s_axis_tdata ",
        "b op_b in_b divisor denominator ",
        "rm mode round in_rm s_axis_rm ",
        "y res result out output got actual out_data data_out dout quotient m_axis_tdata ",
        "flags fflags out_flags m_axis_flags ",
        ("t time cycle clk clock tag in_tag out_tag id index case valid ready out_valid out_ready "
         "exp expected ref want golden note comment seed ")};
    for (int role = 0; role <= ROLE_NONE; role++) {
        if (is_listed(LABELS[role], label)) {
            return (field_role)role;
        }
    }
    return ROLE_UNKNOWN;
}

int mode_named(const char *text) {
    for (int mode = 0; mode <= RSQRT_RMM; mode++) {
        char entry[8];
        snprintf(entry, sizeof entry, "%s ", MODE_NAMES[mode]);
        if (is_listed(entry, text)) {
            return mode;
        }
    }
    return -1;
}

/* Arrows have no letter or digit. */
bool is_filler(const char *text) {
    if (is_listed("ok pass passed fail failed error mismatch match gives is ", text)) {
        return true;
    }
    return text[strspn(text, "-=>:/")] == '\0' && strlen(text) <= 3;
}
