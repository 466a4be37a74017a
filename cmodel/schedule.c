/* How many pipeline stages each part of the RTL has. The cycle layer takes its depth from here. */
#include "plan.h"

enum {
    ROW_W = 17,        /* rsqrt_fma multiplies by this much of b in each stage */
    UNPACK_STAGES = 2, /* only with subnormals */
    SEED_STAGES = 1,
    CURVE_STAGES = 2,
    PACK_STAGES = 1
};

/* Appends a run of stages; only its first can start a multiplication. */
static void append(rsqrt_schedule *schedule, int stages, bool multiplies) {
    schedule->multiplies |= (uint64_t)multiplies << schedule->stages;
    schedule->stages += stages;
}

/* rsqrt_fma has a stage for each row and one for the last sum, which a lone product that fits
 * any multiplier does not need. b_w leaves out a sign bit. */
static int fma_stages(int a_w, int b_w, bool adds) {
    const int rows = (b_w + ROW_W - 1) / ROW_W;
    return rows + (adds || rows > 1 || a_w > ROW_W + 1);
}

/* Level 4 spends five multipliers on its exact test, and the 7-bit seed is the cheapest factor to
 * take out of one. */
int rsqrt_updates_in_logic(const rsqrt_plan *plan, int step) {
    return plan->config.level == 4 && plan->config.man_w == 23 && step == 0;
}

rsqrt_schedule rsqrt_schedule_step(const rsqrt_plan *plan, int step) {
    const rsqrt_step_plan *s = &plan->step[step];
    const int m_w = s->m_frac + 1;
    rsqrt_schedule schedule = {0, 0};
    if (s->square_first) {
        /* The seed is squared in logic. */
        append(&schedule, fma_stages(s->y_w, s->y_w, false), step > 0);
        append(&schedule, fma_stages(m_w, s->product_w, true), true);
    } else {
        append(&schedule, fma_stages(m_w, s->y_w, false), true);
        append(&schedule, fma_stages(s->product_w, s->y_w, true), true);
    }
    append(&schedule, s->curve_w ? CURVE_STAGES : 0, false);
    append(&schedule, fma_stages(s->y_w, s->residual_w - 1, true), true);
    return schedule;
}

rsqrt_schedule rsqrt_schedule_refinement(const rsqrt_plan *plan) {
    rsqrt_schedule schedule = {0, 0};
    for (int step = 0; step < plan->steps; step++) {
        const rsqrt_schedule part = rsqrt_schedule_step(plan, step);
        schedule.multiplies |= part.multiplies << schedule.stages;
        schedule.stages += part.stages;
    }
    if (plan->config.level == 4) {
        const int y_frac = plan->config.man_w + 2;
        append(&schedule, fma_stages(y_frac, y_frac, false), true);
        append(&schedule, fma_stages(plan->config.man_w + 1, 2 * y_frac, true), true);
        append(&schedule, 1, false); /* the rounding increment */
    }
    return schedule;
}

rsqrt_status rsqrt_full_depth(const rsqrt_config *config, int *clocks) {
    rsqrt_plan plan;
    const rsqrt_status status = clocks ? rsqrt_make_plan(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        *clocks = (config->subnormals ? UNPACK_STAGES : 0) + SEED_STAGES +
                  rsqrt_schedule_refinement(&plan).stages + PACK_STAGES;
    }
    return status;
}
