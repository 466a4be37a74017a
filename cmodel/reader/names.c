#include "names.h"

#include "operation.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { NAME_LIMIT = 40 };

/* The list has a space on both sides of each name. */
static bool is_listed(const char *list, const char *name, size_t length) {
    char wanted[NAME_LIMIT + 3] = " ";
    if (length > NAME_LIMIT) {
        return false;
    }
    for (size_t i = 0; i < length; i++) {
        wanted[i + 1] = (char)tolower((unsigned char)name[i]);
    }
    wanted[length + 1] = ' ';
    return strstr(list, wanted) != NULL;
}

field_role role_of(const char *name) {
    static const char *const NAMES[] = {
        (" a x in input operand op_a in_a in_data i_data data_in din dividend numerator "
         "s_axis_tdata s_axis_a_tdata "),
        " b op_b in_b divisor denominator s_axis_b_tdata ",
        " rm frm mode round rounding in_rm s_axis_rm ",
        (" y q res result out output got actual out_data o_data data_out dout quotient "
         "m_axis_tdata m_axis_result_tdata "),
        " flags fflags out_flags m_axis_flags overflow out_overflow ",
        " in_valid i_valid valid_in s_axis_tvalid s_axis_a_tvalid ",
        " in_ready s_axis_tready s_axis_a_tready ",
        " out_valid o_valid valid_out m_axis_tvalid m_axis_result_tvalid ",
        " out_ready m_axis_tready m_axis_result_tready ",
        " rst_n aresetn ",
        " flush ",
        " exp expected ref want golden ",
        (" - t time timestamp sample trigger cycle clk aclk clock tag in_tag out_tag id index case "
         "valid ready busy note comment seed s_axis_tuser m_axis_tuser ")};
    size_t length = strcspn(name, "[");
    for (size_t i = length; i-- > 1;) {
        if (strchr("./", name[i - 1])) {
            name += i;
            length -= i;
            break;
        }
    }
    /* Vivado numbers a probe whose net's name is taken. */
    length -=
        length > 2 && name[length - 2] == '_' && isdigit((unsigned char)name[length - 1]) ? 2 : 0;
    int role = 0;
    while (role < ROLE_UNKNOWN && !is_listed(NAMES[role], name, length)) {
        role++;
    }
    return (field_role)role;
}

int mode_named(const char *text) {
    int mode = RSQRT_RMM;
    while (mode >= 0 && strcasecmp(MODE_NAMES[mode], text) != 0) {
        mode--;
    }
    return mode;
}

/* Arrows have no letter or digit. */
bool is_filler(const char *text) {
    const size_t length = strlen(text);
    return (length <= 3 && strspn(text, "-=>:/") == length) ||
           is_listed(" ok pass passed fail failed error mismatch match gives is ", text, length);
}
