/* Which steps level 3 takes, and their widths. rtl/lean/rsqrt_lean_plan.vh has the table, and the
 * modules beside it give the reason for each number. Not a public header. */
#ifndef RSQRT_LEAN_PLAN_H
#define RSQRT_LEAN_PLAN_H

#include "plan.h"

enum {
    Y0_FRAC = 7,
    CUT_NEWTON_GUARD = 4,
    WHOLE_GUARD = 3,
    WHOLE_CUBE_FRAC = 11,
    TILED_M_FRAC = 47
};

static inline bool is_newton_step(const step_plan *s) {
    return s->residual_frac == 0;
}

static inline curve_kind last_curve(int p) {
    if (p <= 12) {
        return CURVE_BY_LOGIC;
    }
    if (p <= 24) {
        return p <= 15 ? NO_CURVE : p <= 19 ? CURVE_BY_LOGIC : CURVE_BY_PRODUCT;
    }
    if (p <= 32) {
        return p <= 26 ? CURVE_BY_LOGIC : CURVE_BY_PRODUCT;
    }
    return p <= 36 ? CURVE_BY_LOGIC : p <= 44 ? CURVE_BY_PRODUCT : CURVE_WITH_CUBE;
}

/* `s` has its y_frac, its next_frac and its range. */
static inline step_plan plan_whole_series(step_plan s, int man_w, bool is_last) {
    const bool is_seed = s.y_frac == Y0_FRAC;
    const int term_bits = s.next_frac - 2 * s.residual_range;
    s.residual_frac = s.next_frac + WHOLE_GUARD;
    s.m_frac = min(man_w, s.residual_frac);
    s.curve = is_last ? last_curve(man_w + 1) : CURVE_BY_LOGIC;
    s.curve_w = s.curve >= CURVE_BY_PRODUCT ? min(term_bits + 2, NARROW_BITS - 1)
                : s.curve == NO_CURVE       ? 0
                : is_last                   ? min(term_bits, 6)
                                            : 6;
    s.lift = !is_seed ? 0 : is_last ? (int)bit(s.residual_frac - 9) + 1 : 48;
    s.aim = is_last ? 0 : is_seed ? 6 : 12;
    s.bias = is_last ? 8 : is_seed ? 12 : 10;
    return s;
}

static inline step_plan plan_cut_series(step_plan s, int x_frac) {
    const bool is_seed = s.y_frac == Y0_FRAC;
    const bool is_wide = s.y_frac > 9;
    s.residual_frac = s.next_frac + (is_seed ? 2 : is_wide ? 5 : 4);
    s.m_frac = x_frac;
    s.bias = is_seed ? 1 : is_wide ? 4 : 2;
    return s;
}

static inline step_plan plan_lean_series(int man_w, bool is_cut, int y_frac, int next_frac) {
    const bool is_last = next_frac > man_w;
    step_plan s = {.y_frac = y_frac,
                   .product_frac = 2 * y_frac,
                   .residual_range = y_frac == Y0_FRAC ? 3 : y_frac - 2,
                   .next_frac = next_frac};
    s = is_cut ? plan_cut_series(s, is_last ? man_w : next_frac + 2)
               : plan_whole_series(s, man_w, is_last);
    s.residual_w = s.residual_frac - s.residual_range + 1;
    return s;
}

static inline core_plan plan_lean(int man_w, bool is_cut) {
    const int p = man_w + 1;
    const bool has_middle = p > 24;
    const bool has_last = p > 8;
    const int middle_frac = is_cut ? (p == 29 ? 13 : (p + 6) / 3 | 1) : p <= 32 ? 12 : 17;
    const bool has_newton = !has_last || (has_middle ? middle_frac : p) > 12;
    const int y1_frac = !has_newton ? Y0_FRAC : has_last ? 9 : p;
    core_plan plan = {.man_w = man_w,
                      .level = 3,
                      .ops = ONLY_RSQRT,
                      .is_cut = is_cut,
                      .seed = {Y0_FRAC, Y0_FRAC, SEED_MAGIC, true},
                      .significand_frac = p};
    if (has_newton) {
        plan.step[plan.steps++] = (step_plan){
            .y_frac = Y0_FRAC,
            .m_frac = !is_cut      ? min(man_w, 10)
                      : has_middle ? middle_frac + 2
                                   : man_w,
            .product_frac = is_cut ? (y1_frac + CUT_NEWTON_GUARD) / 2 * 2 : WHOLE_CUBE_FRAC,
            .next_frac = y1_frac};
    }
    if (has_middle) {
        plan.step[plan.steps++] = plan_lean_series(man_w, is_cut, y1_frac, middle_frac);
    }
    if (has_last) {
        plan.step[plan.steps++] =
            plan_lean_series(man_w, is_cut, has_middle ? middle_frac : y1_frac, p);
    }
    return plan;
}

#endif
