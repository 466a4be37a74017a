/* The model of rsqrt_fixed: a function for each rtl/rsqrt_fixed_*.v, and the public calls. */
#include "fixed.h"

#include "clocks.h"
#include "lib/datapath/lean_whole.h"
#include "lib/datapath/serial.h"
#include "overlap.h"

/* The true result is y * 2^-scale for an operand with this exponent. */
static int scale_of(const rsqrt_fixed_config *shape, int exponent) {
    return shape->recip ? exponent : (exponent - (exponent % 2 != 0)) / 2;
}

/* As rsqrt_fixed_man_w() in rtl/rsqrt_depth.vh, which has the reasons. */
static int man_w_of(const rsqrt_fixed_config *shape, bool folded) {
    const int largest = shape->out_frac - scale_of(shape, -shape->in_frac);
    const int most = shape->normalize ? shape->out_w : min(largest, shape->out_w);
    for (int man_w = 7;; man_w++) {
        const int first_cut =
            shape->normalize ? most : shape->out_frac - scale_of(shape, man_w + 1 - shape->in_frac);
        const bool is_enough = most <= man_w || (most <= man_w + 1 + shape->recip &&
                                                 (shape->in_w <= man_w + 1 || first_cut <= man_w));
        if (is_enough && (!folded || shape->recip || man_w <= 11 || (man_w >= 14 && man_w <= 23) ||
                          man_w >= 29)) {
            return man_w;
        }
    }
}

/* x is not zero. Returns its significand, cut to the core's bits. */
static uint64_t rsqrt_fixed_front(const fixed_plan *plan, uint64_t x, int *exponent) {
    *exponent = 63 - plan->shape.in_frac;
    for (int move = 32; move > 0; move /= 2) {
        if (x >> (64 - move) == 0) {
            x <<= move;
            *exponent -= move;
        }
    }
    return x >> (63 - plan->core.man_w);
}

static rsqrt_fixed_result saturated(const rsqrt_fixed_config *shape) {
    return (rsqrt_fixed_result){bit(shape->out_w) - 1, 0, true};
}

static rsqrt_fixed_result rsqrt_fixed_back(const fixed_plan *plan, uint64_t y, int scale) {
    const rsqrt_fixed_config *shape = &plan->shape;
    const int y_frac = plan->core.significand_frac;
    const bool is_one = y >> y_frac;
    const int power = shape->normalize ? shape->out_w - is_one : shape->out_frac - scale;
    if (power + is_one > shape->out_w) {
        return saturated(shape);
    }
    return (rsqrt_fixed_result){power < 0 ? 0 : y >> (y_frac - power), power + scale, false};
}

rsqrt_fixed_result rsqrt_fixed_engine(const fixed_plan *plan, uint64_t x) {
    if (x == 0) {
        return saturated(&plan->shape);
    }
    const bool recip = plan->shape.recip;
    int exponent = 0;
    const uint64_t m = rsqrt_fixed_front(plan, x, &exponent);
    /* A reciprocal is always doubled, so that the core's result reads as y = 1/m. */
    const core_operands operands = {recip ? RSQRT_OP_RECIP : RSQRT_OP_RSQRT,
                                    recip ? bit(plan->core.man_w) : m, m,
                                    recip || exponent % 2 != 0};
    const core_plan *core = &plan->core;
    const uint64_t y = plan->shape.folded
                           ? rsqrt_serial(core->man_w, core->significand_frac, &operands)
                       : recip ? rsqrt_core(core, &operands).significand
                               : rsqrt_lean_whole(core, &operands).significand;
    return rsqrt_fixed_back(plan, y, scale_of(&plan->shape, exponent));
}

rsqrt_fixed_config rsqrt_fixed_default_config(void) {
    return (rsqrt_fixed_config){.in_w = 32, .in_frac = 16, .out_w = 32, .out_frac = 16};
}

rsqrt_status rsqrt_fixed_check_config(const rsqrt_fixed_config *config) {
    if (!config) {
        return RSQRT_ERROR_NULL;
    }
    const bool is_legal = config->in_w >= 4 && config->in_w <= 64 && config->in_frac >= 0 &&
                          config->in_frac <= 64 && config->out_w >= 4 && config->out_w <= 48 &&
                          config->out_frac >= 0 && config->out_frac <= 64;
    return is_legal ? RSQRT_OK : RSQRT_ERROR_SHAPE;
}

rsqrt_status rsqrt_plan_fixed(const rsqrt_fixed_config *config, fixed_plan *plan) {
    const rsqrt_status status = rsqrt_fixed_check_config(config);
    if (status == RSQRT_OK) {
        plan->shape = *config;
        const int man_w = man_w_of(config, config->folded);
        plan->core =
            config->recip ? plan_core(man_w, 1 << RSQRT_OP_RECIP) : plan_lean(man_w, false);
    }
    return status;
}

rsqrt_status rsqrt_fixed_eval(const rsqrt_fixed_config *config, uint64_t operand,
                              rsqrt_fixed_result *result) {
    fixed_plan plan;
    const rsqrt_status status = result ? rsqrt_plan_fixed(config, &plan) : RSQRT_ERROR_NULL;
    if (status != RSQRT_OK || !fixed_takes(&plan, operand)) {
        return status != RSQRT_OK ? status : RSQRT_ERROR_OPERAND;
    }
    *result = rsqrt_fixed_engine(&plan, operand);
    return RSQRT_OK;
}

rsqrt_status rsqrt_fixed_eval_array(const rsqrt_fixed_config *config, const uint64_t *operands,
                                    size_t count, uint64_t *data, int8_t *shifts,
                                    uint8_t *overflows) {
    fixed_plan plan;
    const rsqrt_status status =
        count && !(operands && data) ? RSQRT_ERROR_NULL : rsqrt_plan_fixed(config, &plan);
    if (status != RSQRT_OK || count == 0) {
        return status;
    }
    const size_t size = count * sizeof *data;
    if (starts_inside(data, operands, size) || overlaps(shifts, count, operands, size) ||
        overlaps(shifts, count, data, size) || overlaps(overflows, count, operands, size) ||
        overlaps(overflows, count, data, size) || overlaps(shifts, count, overflows, count)) {
        return RSQRT_ERROR_OVERLAP;
    }
    for (size_t i = 0; i < count; i++) {
        if (!fixed_takes(&plan, operands[i])) {
            return RSQRT_ERROR_OPERAND;
        }
    }
    for (size_t i = 0; i < count; i++) {
        const rsqrt_fixed_result result = rsqrt_fixed_engine(&plan, operands[i]);
        data[i] = result.data;
        if (shifts) {
            shifts[i] = (int8_t)result.shift;
        }
        if (overflows) {
            overflows[i] = result.overflow;
        }
    }
    return RSQRT_OK;
}

/* Two clocks normalise, and one shifts the result. On cells only that one is left. Between them
 * come the core and a reciprocal's floor, or folded a clock for each bit. */
rsqrt_status rsqrt_fixed_clocks(const rsqrt_fixed_config *config, const rsqrt_timing *timing,
                                int *clocks) {
    fixed_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_fixed(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_timing(timing);
    }
    if (status != RSQRT_OK || ((config->folded || timing->folded) && timing->latency >= 0)) {
        return status != RSQRT_OK ? status : RSQRT_ERROR_FOLDED;
    }
    const int around = is_on_cells(timing) ? 1 : 3 + config->recip;
    *clocks = timing->latency >= 0               ? timing->latency
              : config->folded || timing->folded ? 3 + man_w_of(config, true) + 1 + config->recip
                                                 : rsqrt_core_clocks(&plan.core, timing) + around;
    return RSQRT_OK;
}
