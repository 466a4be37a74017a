/* From a user's configuration to a plan, and which operations that takes. Not a public header. */
#ifndef RSQRT_CONFIG_H
#define RSQRT_CONFIG_H

#include "lib/datapath/fp.h"
#include "lib/datapath/lean_cut.h"
#include "lib/datapath/lean_whole.h"
#include "lib/datapath/paper.h"

typedef struct {
    fp_format format; /* the full width */
    unsigned formats;
    core_plan core;
} engine_plan;

/* As rtl/rsqrt_unit.v chooses. The arguments are legal. `magic` is the user's R, or 0. */
static inline core_plan plan_level(int man_w, int level, bool tuned, unsigned ops, uint64_t magic) {
    return level <= 2   ? plan_paper(man_w, level, tuned, magic)
           : level == 3 ? plan_lean(man_w, false)
                        : plan_core(man_w, ops);
}

/* Each checks its configuration first. */
rsqrt_status rsqrt_plan_unit(const rsqrt_config *config, engine_plan *plan);
rsqrt_status rsqrt_plan_divsqrt(const rsqrt_divsqrt_config *config, engine_plan *plan);

/* `format` is the full width. */
static inline rsqrt_status rsqrt_check_operation(const fp_format *format,
                                                 const rsqrt_operation *operation) {
    if (operation->op > RSQRT_OP_DIV || operation->fmt > RSQRT_FMT_BFLOAT16) {
        return RSQRT_ERROR_OPERATION;
    }
    const uint64_t read = operation->a | (operation->op == RSQRT_OP_DIV ? operation->b : 0);
    if (read >> 1 >= sign_bit(format)) {
        return RSQRT_ERROR_OPERAND;
    }
    return operation->mode > RSQRT_MODE_MAX ? RSQRT_ERROR_MODE : RSQRT_OK;
}

static inline bool is_built(unsigned formats, unsigned fmt) {
    return formats == 0 || formats >> fmt & 1;
}

/* The format that in_fmt selects. One that is not built counts as the first that is. */
fp_format rsqrt_format_taken(const fp_format *full, unsigned formats, unsigned fmt);

#endif
