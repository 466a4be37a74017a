/* The model's plan for every core, in the lines that tb/icarus/plans.v prints of the
 * RTL's. */
#include "lib/datapath/paper.h"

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
    printf(" d_aim=%d", D_AIM);
}

static void print_paper(int man_w, int level, int tuned) {
    const core_plan plan = plan_paper(man_w, level, tuned, 0);
    printf("man_w=%d level=%d tuned=%d magic=%" PRIu64 " y0_w=%d y0_frac=%d\n", man_w, level, tuned,
           plan.seed.magic, plan.seed.y_w, plan.seed.y_frac);
    for (int k = 0; k < plan.steps; k++) {
        const step_plan *s = &plan.step[k];
        printf("man_w=%d level=%d tuned=%d step=%d y_w=%d y_frac=%d m_frac=%d product_frac=%d",
               man_w, level, tuned, k, s->y_w, s->y_frac, s->m_frac, s->product_frac);
        printf(" residual_w=%d residual_frac=%d offset=%" PRId64 " offset_frac=%d", s->residual_w,
               s->residual_frac, s->offset, s->offset_frac);
        printf(" gain=%d rounds=%d next_frac=%d\n", s->gain, s->rounds, s->next_frac);
    }
}

static void print_plan(int man_w, unsigned ops) {
    const core_plan plan = plan_core(man_w, ops);
    printf("man_w=%d ops=%u", man_w, ops);
    printf(" magic=%" PRIu64 " recip_magic=%" PRIu64, plan.seed.magic, RECIP_MAGIC);
    printf(" seed_w=%d", plan.seed.y_w);
    SHOW(&plan, grid);
    SHOW(&plan, has_tail);
    print_floor(&plan.floor);
    for (int k = 0; k < plan.steps; k++) {
        print_step(&plan.step[k], k);
    }
    putchar('\n');
}

int main(void) {
    /* Only whether a set has 1/sqrt, has more, and has a quotient changes its plan. */
    static const unsigned OTHER_OPS[] = {2, 3, 14, 15};
    for (int man_w = 4; man_w <= 52; man_w++) {
        for (int level = 0; level <= 2; level++) {
            for (int tuned = 0; tuned <= (level > 0); tuned++) {
                print_paper(man_w, level, tuned);
            }
        }
        print_plan(man_w, ONLY_RSQRT);
        for (size_t i = 0; i < sizeof OTHER_OPS / sizeof OTHER_OPS[0]; i++) {
            print_plan(man_w, OTHER_OPS[i]);
        }
    }
    return 0;
}
