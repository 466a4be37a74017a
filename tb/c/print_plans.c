/* The model's plan and clocks for every core, in the lines that tb/icarus/plans.v prints of the
 * RTL's. */
#include "options.h"
#include "plan.h"

#include <inttypes.h>
#include <stdio.h>

#define SHOW(from, name) printf(" %s=%d", #name, (from)->name)

static void print_step(const step_plan *s, int k) {
    printf(" step=%d", k);
    SHOW(s, y_w);
    SHOW(s, y_frac);
    SHOW(s, m_frac);
    SHOW(s, product_w);
    SHOW(s, product_frac);
    SHOW(s, exact_frac);
    SHOW(s, residual_w);
    SHOW(s, residual_frac);
    printf(" offset=%" PRId64, s->offset);
    SHOW(s, offset_frac);
    SHOW(s, curve_w);
    SHOW(s, tilt);
    SHOW(s, gain);
    SHOW(s, rounds);
    SHOW(s, next_frac);
}

static void print_floor(const floor_plan *f) {
    SHOW(f, z_w);
    SHOW(f, z_frac);
    SHOW(f, p_frac);
    SHOW(f, e_frac);
    SHOW(f, e_range);
    SHOW(f, correction_frac);
    SHOW(f, correction_w);
    SHOW(f, d_w);
    SHOW(f, w_frac);
    SHOW(f, h_lsb);
    SHOW(f, h_frac);
    SHOW(f, h_w);
    SHOW(f, factor_w);
    SHOW(f, r_frac);
    SHOW(f, r_w);
    SHOW(f, r_tested_w);
}

static void print_plan(int man_w, int level, int tuned, unsigned ops) {
    const core_plan plan = plan_core(man_w, level, tuned, ops, 0);
    const rsqrt_config unit = {.exp_w = 11, .man_w = man_w, .level = level};
    const rsqrt_divsqrt_config divsqrt = {.exp_w = 11, .man_w = man_w, .ops = ops};
    int depth = 0;
    require(level < 4 ? rsqrt_full_depth(&unit, &depth)
                      : rsqrt_divsqrt_clocks(&divsqrt, &(rsqrt_timing){.latency = -1}, 0, &depth));
    printf("man_w=%d level=%d tuned=%d ops=%u depth=%d", man_w, level, tuned, ops, depth);
    printf(" magic=%" PRIu64 " recip_magic=%" PRIu64, plan.magic, RECIP_MAGIC);
    SHOW(&plan, seed_w);
    SHOW(&plan, seed_frac);
    if (level == 4) {
        SHOW(&plan, grid);
        SHOW(&plan, has_tail);
        print_floor(&plan.floor);
    }
    for (int k = 0; k < plan.steps; k++) {
        print_step(&plan.step[k], k);
    }
    putchar('\n');
}

int main(void) {
    /* Only whether a set has 1/sqrt, has more, and has a quotient changes its plan. */
    static const unsigned OTHER_OPS[] = {2, 3, 14, 15};
    for (int man_w = 4; man_w <= 52; man_w++) {
        for (int level = 0; level <= 4; level++) {
            for (int tuned = 0; tuned <= (level == 1 || level == 2); tuned++) {
                print_plan(man_w, level, tuned, ONLY_RSQRT);
            }
        }
        for (size_t i = 0; i < sizeof OTHER_OPS / sizeof OTHER_OPS[0]; i++) {
            print_plan(man_w, 4, 0, OTHER_OPS[i]);
        }
    }
    return 0;
}
