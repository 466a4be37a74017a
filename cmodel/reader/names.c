#include "names.h"

#include "operation.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* In the order of the roles. Each name stands between commas. */
static const char *const NAMES[ROLE_SKIPPED] = {
    (",operand,a,x,in,input,op_a,in_a,in_data,i_data,data_in,din,dividend,numerator,s_axis_tdata,"
     "s_axis_a_tdata,"),
    ",b,op_b,in_b,divisor,denominator,s_axis_b_tdata,",
    ",mode,rm,frm,round,rounding,rounding mode,in_rm,s_axis_rm,",
    (",result,y,q,res,out,output,got,actual,out_data,o_data,data_out,dout,quotient,m_axis_tdata,"
     "m_axis_result_tdata,"),
    ",flags,fflags,out_flags,m_axis_flags,overflow,out_overflow,",
    ",expected,exp,ref,want,golden,",
    ",op,operation,in_op,",
    ",in_tag,tag,id,s_axis_tuser,",
    ",s_axis_tlast,",
    ",out_tag,m_axis_tuser,",
    ",m_axis_tlast,",
    ",in_valid,i_valid,valid_in,s_axis_tvalid,s_axis_a_tvalid,",
    ",in_ready,s_axis_tready,s_axis_a_tready,",
    ",out_valid,o_valid,valid_out,m_axis_tvalid,m_axis_result_tvalid,",
    ",out_ready,m_axis_tready,m_axis_result_tready,",
    ",rst_n,aresetn,",
    ",flush,",
    ",packed,",
    (",time,t,timestamp,cycle,index,case,seed,sample,sample in buffer,sample in window,trigger,clk,"
     "aclk,clock,busy,")};

word_role role_of(const char *name) {
    /* A range that does not end at bit 0 is only a part of its signal. */
    const char *range = strchr(name, '[');
    const bool is_whole = range && strcmp(range + 1 + strspn(range + 1, "0123456789"), ":0]") == 0;
    const char *end = is_whole ? range : name + strlen(name);
    /* Vivado numbers a probe whose net's name is taken. */
    end -= end - name > 2 && end[-2] == '_' && isdigit((unsigned char)end[-1]) ? 2 : 0;
    const char *start = end;
    while (start > name && !strchr("./", start[-1])) {
        start--;
    }
    start = memchr(name, ':', (size_t)(start - name)) ? name : start; /* `rm:3/` is no path */
    char wanted[32]; /* a name that is cut loses its last comma, and is longer than any above */
    snprintf(wanted, sizeof wanted, ",%.*s,", (int)(end - start), start);
    for (char *letter = wanted; *letter; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    for (int role = 0; role < ROLE_SKIPPED; role++) {
        if (strstr(NAMES[role], wanted)) {
            return (word_role)role;
        }
    }
    return ROLE_UNKNOWN;
}

int number_named(word_role role, const char *text) {
    int number = role == ROLE_MODE ? RSQRT_RMM : role == ROLE_OP ? RSQRT_OP_DIV : -1;
    while (number >= 0 &&
           strcasecmp((role == ROLE_OP ? OP_NAMES : MODE_NAMES)[number], text) != 0) {
        number--;
    }
    return number;
}

const char *name_of(word_role role) {
    static char name[16];
    sscanf(role < ROLE_COUNTER ? NAMES[role] : ",-", ",%15[^,]", name);
    return name;
}
