/* The clocks of the float pipelines, as rtl/rsqrt_depth.vh counts them. */
#include "clocks.h"

#include "config.h"

enum { DEFAULT_MUL_W = 25 };

rsqrt_status rsqrt_check_timing(const rsqrt_timing *timing) {
    if (!timing) {
        return RSQRT_ERROR_NULL;
    }
    if (timing->latency > RSQRT_MAX_LATENCY) {
        return RSQRT_ERROR_LATENCY;
    }
    if (timing->mul_w != 0 && (timing->mul_w < 16 || timing->mul_w > 64)) {
        return RSQRT_ERROR_MUL_W;
    }
    return RSQRT_OK;
}

rsqrt_status rsqrt_check_float_timing(const rsqrt_timing *timing) {
    return timing && timing->folded ? RSQRT_ERROR_TIMING : rsqrt_check_timing(timing);
}

static int digits(int width, int digit_w) {
    return (width + digit_w - 1) / digit_w;
}

/* Cells multiply and add in one clock. An FPGA multiplies two tiles a clock, and then adds. The
 * widths leave out a sign bit. */
static int fma_clocks(int a_w, int b_w, const rsqrt_timing *timing) {
    const int wide = max(timing->mul_w ? timing->mul_w : DEFAULT_MUL_W, 18) - 1;
    const int tiles = min(digits(a_w, wide) * digits(b_w, NARROW_BITS),
                          digits(b_w, wide) * digits(a_w, NARROW_BITS));
    return is_on_cells(timing) ? 1 : digits(tiles, 2) + 1;
}

/* With nothing to add, a product that fits any multiplier needs no clock for a sum. */
static int product_clocks(int a_w, int b_w, const rsqrt_timing *timing) {
    return a_w <= NARROW_BITS + 1 && b_w <= NARROW_BITS ? 1 : fma_clocks(a_w, b_w, timing);
}

/* As rtl/lean/rsqrt_lean_whole_schedule.vh. The first step's first clock is the seed's. */
static int whole_clocks(const core_plan *core, const rsqrt_timing *timing) {
    enum { SUM_BITS = 48 };
    const int light = !is_on_cells(timing); /* a small product, a curve or a sum */
    int clocks = 1;
    for (int k = 0; k < core->steps; k++) {
        const step_plan *s = &core->step[k];
        if (is_newton_step(s)) {
            clocks += 1 + light;
            continue;
        }
        const int m_w = min(s->m_frac, TILED_M_FRAC) + 1;
        const int product_w = s->y_frac <= 9 ? NARROW_BITS : s->product_frac;
        clocks += k > 0;                                            /* square */
        clocks += s->m_frac > TILED_M_FRAC ? light : 0;             /* the end of m */
        clocks += fma_clocks(m_w, product_w, timing);               /* excess */
        clocks += s->curve != NO_CURVE ? light : 0;                 /* curve, or its factors */
        clocks += s->curve == CURVE_WITH_CUBE ? light : 0;          /* cube */
        clocks += s->curve >= CURVE_BY_PRODUCT ? 1 + light : 0;     /* curve's product */
        clocks += fma_clocks(s->y_frac, s->residual_w - 1, timing); /* update */
        /* y, added apart */
        clocks += timing->mul_w <= 27 && s->y_frac + s->residual_frac + 2 > SUM_BITS;
    }
    return clocks;
}

static int exact_clocks(const core_plan *core, const rsqrt_timing *timing) {
    const floor_plan *f = &core->floor;
    const int light = !is_on_cells(timing); /* a choice, a curve or a sum */
    const bool is_early = !(core->ops & ONLY_RSQRT);
    int clocks = 1; /* the seed, with its square */
    for (int k = 0; k < core->steps; k++) {
        const step_plan *s = &core->step[k];
        const int updated_w = is_early && k == core->steps - 1 ? f->z_w : s->y_w;
        clocks += k > 0 ? product_clocks(s->y_w, s->y_w, timing) : 0; /* square */
        clocks += k > 0 && core->ops & QUOTIENTS ? light : 0;         /* choice */
        clocks += fma_clocks(s->product_w, s->m_frac + 1, timing);    /* residual */
        clocks += s->curve_w ? light : 0;                             /* curve */
        clocks += fma_clocks(updated_w, s->residual_w - 1, timing);   /* update */
    }
    const int g = core->ops == ONLY_RSQRT ? product_clocks(core->man_w + 1, f->z_w, timing)
                                          : fma_clocks(core->man_w + 1, f->z_w, timing);
    clocks += (is_early ? 0 : g) + fma_clocks(f->p_frac + 1, f->z_w, timing); /* and e */
    if (core->has_tail) {
        /* With an early head h is only a sum, which after one step shares d's clock. */
        const int h = !is_early         ? fma_clocks(f->w_frac + 1, f->d_w - 1, timing)
                      : core->steps > 1 ? light
                                        : 0;
        clocks += fma_clocks(f->z_w, f->correction_w - 1, timing) + h; /* d */
        clocks += fma_clocks(f->h_w, f->factor_w - 1, timing);         /* r */
    }
    return clocks;
}

int rsqrt_core_clocks(const core_plan *core, const rsqrt_timing *timing) {
    return core->level == 3 ? whole_clocks(core, timing) : exact_clocks(core, timing);
}

/* Of rtl/core/rsqrt_float_engine.v, or of rtl/lean/rsqrt_lean.v with whole products. On cells, all
 * before the seed shares its clock, and all behind level 4's last remainder shares one more. */
static int engine_clocks(const engine_plan *plan, const rsqrt_timing *timing) {
    const core_plan *core = &plan->core;
    const bool subnormals = plan->format.subnormals;
    const int unpacks = subnormals ? 2 : core->ops != ONLY_RSQRT || plan->formats;
    const int shifts = (subnormals && core->ops & QUOTIENTS) || plan->formats;
    const int rounds = core->level < 4 ? 0 : is_on_cells(timing) ? 1 : shifts + 2;
    return (is_on_cells(timing) ? 0 : unpacks) + rsqrt_core_clocks(core, timing) + rounds;
}

static int unit_clocks(const engine_plan *plan, const rsqrt_timing *timing) {
    const int man_w = plan->format.man_w;
    const int level = plan->core.level;
    const bool subnormals = plan->format.subnormals;
    if (plan->core.is_cut || (level == 4 && is_on_cells(timing))) {
        const int steps = man_w <= 7 ? 1 : man_w <= 11 ? 2 : man_w <= 23 ? 4 : man_w <= 27 ? 6 : 8;
        return subnormals + steps + (level == 4 ? 2 : 0);
    }
    if (level >= 3) {
        return engine_clocks(plan, timing);
    }
    /* A Newton step has three products. On an FPGA the first takes one clock if it fits any
     * multiplier. */
    return is_on_cells(timing) ? 1 + 3 * level
                               : 2 * subnormals + 1 + 5 * level + (level == 2 && man_w > 17);
}

rsqrt_status rsqrt_unit_clocks(const rsqrt_config *config, const rsqrt_timing *timing,
                               int *clocks) {
    engine_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_float_timing(timing);
    }
    if (status == RSQRT_OK) {
        *clocks = timing->latency >= 0 ? timing->latency : unit_clocks(&plan, timing);
    }
    return status;
}

rsqrt_status rsqrt_divsqrt_clocks(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  int *clocks) {
    engine_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_divsqrt(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_float_timing(timing);
    }
    if (status == RSQRT_OK) {
        *clocks = timing->latency >= 0 ? timing->latency : engine_clocks(&plan, timing);
    }
    return status;
}
