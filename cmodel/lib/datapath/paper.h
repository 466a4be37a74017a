/* Levels 0 to 2: the paper's InvSqrt, with `level` of its two Newton steps. rtl/paper/rsqrt_paper.v
 * has the same names, with the reason for each number. Not a public header. */
#ifndef RSQRT_PAPER_H
#define RSQRT_PAPER_H

#include "core.h"

/* Minimax steps y * (k1 - x * y * y / 4) and y * (k2 - x * y * y / 2). Powers of two there cost no
 * multiplier. `make coefficients` derives all three. */
#define TUNED_MAGIC UINT64_C(0xBF6E000000000)
#define TUNED_K1 INT64_C(19982786) /* k1 * 2^24 */
#define TUNED_K2 INT64_C(1427)     /* (k2 - 3/2) * 2^32 */

/* What rsqrt_paper_step works out from its parameters. */
static inline step_plan plan_paper_step(step_plan s, int man_w, int64_t aim) {
    const int64_t centring = weight(s.residual_frac + 1) -
                             (s.m_frac < man_w ? weight(s.m_frac + 1) : 0) -
                             weight(s.product_frac + 1);
    s.product_w = s.product_frac + 1;
    s.exact_frac = s.product_frac + s.y_frac;
    s.offset_frac = min(s.residual_frac + 2, s.exact_frac - 1);
    s.offset = (s.rounds ? centring + aim : -weight(s.y_w - 1)) / weight(s.offset_frac);
    return s;
}

/* The arguments are legal. `magic` is the user's R, or 0. */
static inline core_plan plan_paper(int man_w, int level, bool tuned, uint64_t magic) {
    const bool is_tuned = tuned && level != 0;
    const int bits = min(man_w + 1, WIDE_BITS);
    core_plan plan = {.man_w = man_w, .level = level, .ops = ONLY_RSQRT, .steps = level};

    /* Line 4 */
    const int y0_w = level == 0 ? man_w + 1 : min(bits, level == 1 ? 16 : 17);
    const int y0_frac = y0_w - is_tuned;
    const uint64_t own_magic = level == 0 ? SEED_MAGIC : is_tuned ? TUNED_MAGIC : NEWTON_MAGIC;
    plan.seed = (seed_plan){y0_w, y0_frac,
                            magic ? low_bits(magic, man_w) << (52 - man_w) : own_magic, false};
    plan.significand_frac = man_w + 2;
    if (level == 0) {
        return plan;
    }

    /* Line 6 */
    const step_plan first = {.y_w = y0_w,
                             .y_frac = y0_frac,
                             .m_frac = min(man_w, y0_w),
                             .product_frac = y0_w,
                             .residual_frac = y0_frac,
                             .residual_w = y0_frac + 1 - (is_tuned ? 0 : 1 + (man_w >= 6)),
                             .gain = is_tuned ? 2 : 1,
                             .rounds = level == 1 || is_tuned,
                             .next_frac = min(bits, level == 2 && is_tuned ? 16 : 17)};
    const int64_t k1 = TUNED_K1 * weight(24);
    plan.step[0] =
        plan_paper_step(first, man_w, is_tuned ? 4 * (k1 - weight(0)) - weight(0) : weight(14));

    /* Line 7 */
    const int range2 = min(is_tuned ? 9 : 5, bits - 4);
    const int residual2_frac = min(bits + 1, NARROW_BITS + range2);
    const step_plan second = {.y_w = first.next_frac + first.rounds,
                              .y_frac = first.next_frac,
                              .m_frac = min(man_w, WIDE_BITS - 1),
                              .product_frac = min(bits, WIDE_BITS - 1),
                              .residual_frac = residual2_frac,
                              .residual_w = residual2_frac + 1 - range2,
                              .gain = 1,
                              .rounds = 1,
                              .next_frac = min(man_w + 1, WIDE_BITS + 2)};
    plan.step[1] =
        plan_paper_step(second, man_w, is_tuned ? 2 * TUNED_K2 * weight(32) : weight(20));

    plan.significand_frac = level == 1 ? first.next_frac : second.next_frac;
    return plan;
}

/* y * (1.5 - x / 2 * y * y), which is y + y * (1 - x * y * y) / 2. */
static inline step_signals rsqrt_paper_step(const step_plan *s, int man_w, const core_operands *x,
                                            uint64_t y) {
    const uint64_t m = top_of(x->m, man_w, s->m_frac);
    step_signals step;
    step.product = low_bits(m * y >> (s->m_frac + s->y_frac - s->product_frac), s->product_w);
    step.residual = step.correction = rsqrt_newton_residual(s, step.product, y, x->doubled);
    step.y_next = rsqrt_newton_update(s, y, step.residual);
    return step;
}

static inline core_signals rsqrt_paper(const core_plan *plan, const core_operands *x) {
    core_signals signals = {0};
    /* Line 4. Only level 0 keeps the seed's last bit. */
    signals.seed = rsqrt_newton_seed(&plan->seed, plan->man_w, x) >> (plan->level > 0);
    signals.significand = signals.seed;
    if (plan->level >= 1) { /* line 6 */
        signals.step[0] = rsqrt_paper_step(&plan->step[0], plan->man_w, x, signals.significand);
        signals.significand = signals.step[0].y_next;
    }
    if (plan->level == 2) { /* line 7 */
        signals.step[1] = rsqrt_paper_step(&plan->step[1], plan->man_w, x, signals.significand);
        signals.significand = signals.step[1].y_next;
    }
    return signals;
}

#endif
