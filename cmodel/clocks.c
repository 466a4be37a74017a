/* A pipeline's default latency is a promise, which rtl/rsqrt_depth.vh makes too. The model knows
 * nothing of its stages. Only a folded unit's time has to be counted. */
#include "clocks.h"

static int unit_depth(int man_w, int level) {
    switch (level) {
    case 0:
        return 2;
    case 1:
        return 7;
    case 2:
        return man_w <= 17 ? 12 : 13;
    case 3:
        return man_w <= 7 ? 7 : man_w <= 11 ? 9 : man_w <= 23 ? 15 : 29;
    default:
        return man_w <= 10 ? 14 : man_w <= 23 ? 23 : 43;
    }
}

static bool is_plain_unit(const engine_plan *plan) {
    return plan->core.ops == ONLY_RSQRT && plan->formats == 0;
}

static int full_depth(const engine_plan *plan) {
    const int man_w = plan->format.man_w;
    const bool subnormals = plan->format.subnormals;
    if (is_plain_unit(plan)) {
        return unit_depth(man_w, plan->core.level) + 2 * subnormals;
    }
    const int plain = man_w <= 10 ? 24 : man_w <= 23 ? 26 : 48;
    return plain + 2 * subnormals + (subnormals || plan->formats);
}

static int digits(int width, int digit_w) {
    return (width + digit_w - 1) / digit_w;
}

/* A pass for each tile, and a clock for the last sum. Widths leave out a sign bit. */
static int product_clocks(int a_w, int b_w, int mul_w) {
    const int wide_digit = mul_w == 64 ? WIDE_BITS : mul_w - 1;
    const int narrow_digit = min(mul_w - 1, NARROW_BITS);
    return 1 + min(digits(a_w, wide_digit) * digits(b_w, narrow_digit),
                   digits(b_w, wide_digit) * digits(a_w, narrow_digit));
}

/* A much narrower format needs no last remainder: see rtl/rsqrt_fp_formats.vh. */
static bool skips(const engine_plan *plan, unsigned fmt) {
    /* One that is not built counts as the first that is. */
    if (plan->formats && !(plan->formats >> fmt & 1)) {
        for (fmt = 0; !(plan->formats >> fmt & 1); fmt++) {
        }
    }
    const int man_w = rsqrt_numbered_format(fmt, false).man_w;
    return plan->formats >> fmt & 1 && plan->format.man_w >= 2 * man_w + (man_w == 23 ? 6 : 3);
}

static int folded_clocks(const engine_plan *plan, int mul_w, unsigned fmt) {
    const core_plan *core = &plan->core;
    const floor_plan *f = &core->floor;
    const bool divides = core->ops & QUOTIENTS;
    const bool subnormals = plan->format.subnormals;

    int clocks = !is_plain_unit(plan) + 2 * subnormals; /* unpack */
    for (int k = 0; k < core->steps; k++) {
        const step_plan *s = &core->step[k];
        clocks += k == 0 ? 1 : product_clocks(s->y_w, s->y_w, mul_w) + divides; /* product */
        clocks += product_clocks(s->product_w, s->m_frac + 1, mul_w);           /* residual */
        clocks += product_clocks(s->y_w, s->residual_w - 1, mul_w);             /* y_next */
    }
    clocks += product_clocks(core->man_w + 1, f->z_w, mul_w); /* g */
    clocks += product_clocks(f->p_frac + 1, f->z_w, mul_w);   /* e */
    if (core->has_tail) {
        clocks += product_clocks(f->z_w, f->correction_w - 1, mul_w); /* d */
    }
    if (core->has_tail && !skips(plan, fmt)) {
        clocks += product_clocks(f->w_frac + 1, f->d_w - 1, mul_w); /* h */
        clocks += product_clocks(f->h_w, f->factor_w - 1, mul_w);   /* r */
    }
    const bool has_range =
        divides || (core->ops != ONLY_RSQRT && subnormals && core->man_w >= bias_of(&plan->format));
    const bool shifts = (subnormals && has_range) || plan->formats;
    return clocks + 1 + shifts + 1; /* floor, shift, and round and pack */
}

rsqrt_status rsqrt_check_timing(const rsqrt_timing *timing) {
    if (!timing) {
        return RSQRT_ERROR_NULL;
    }
    if (timing->latency < RSQRT_FULL_DEPTH || timing->latency > RSQRT_MAX_LATENCY) {
        return RSQRT_ERROR_LATENCY;
    }
    const bool can_fold =
        timing->latency == RSQRT_FULL_DEPTH && timing->mul_w >= 16 && timing->mul_w <= 64;
    return timing->folded && !can_fold ? RSQRT_ERROR_FOLDED : RSQRT_OK;
}

int rsqrt_clocks_of(const engine_plan *plan, const rsqrt_timing *timing, unsigned fmt) {
    if (timing->folded) {
        return folded_clocks(plan, timing->mul_w, fmt);
    }
    return timing->latency == RSQRT_FULL_DEPTH ? full_depth(plan) : timing->latency;
}

rsqrt_status rsqrt_full_depth(const rsqrt_config *config, int *clocks) {
    engine_plan plan;
    const rsqrt_status status = clocks ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        *clocks = full_depth(&plan);
    }
    return status;
}

rsqrt_status rsqrt_divsqrt_clocks(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  unsigned fmt, int *clocks) {
    engine_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_divsqrt(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = fmt > RSQRT_FMT_BFLOAT16 ? RSQRT_ERROR_OPERATION : rsqrt_check_timing(timing);
    }
    if (status == RSQRT_OK) {
        *clocks = rsqrt_clocks_of(&plan, timing, fmt);
    }
    return status;
}
