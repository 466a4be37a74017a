/* The plan of a significand core: every width and coefficient. Not a public header. This works it
 * out for level 4, and paper.h and lean_plan.h for the others.
 *
 * rtl/core/rsqrt_core_plan.vh has the same names, with the reason for each number, and a test holds
 * the two together. It is a header so that a plan can be worked out at compile time. */
#ifndef RSQRT_PLAN_H
#define RSQRT_PLAN_H

#include "rsqrt.h"
#include "wide.h"

/* A constant's fraction field, to 52 bits: see rtl/common/rsqrt_magic.vh. */
#define SEED_MAGIC UINT64_C(0x6EC85E7DE30DA)
#define NEWTON_MAGIC UINT64_C(0x6EB50C7B537A9)
#define RECIP_MAGIC UINT64_C(0xE6238502484B9)

/* Marks a function that is to be compiled whole, with its constant plan. */
#ifdef __GNUC__
#define INLINE_ALL __attribute__((flatten))
#else
#define INLINE_ALL
#endif

enum { WIDE_BITS = 24, NARROW_BITS = 17, SEED_W = 7, D_AIM = 7 };

/* Sets of operations, as in OPS. */
enum {
    ONLY_RSQRT = 1 << RSQRT_OP_RSQRT,
    QUOTIENTS = 1 << RSQRT_OP_RECIP | 1 << RSQRT_OP_DIV,
    ALL_OPS = 15
};

/* How a series step of level 3 finds the terms after its first. */
typedef enum { NO_CURVE, CURVE_BY_LOGIC, CURVE_BY_PRODUCT, CURVE_WITH_CUBE } curve_kind;

/* The parameters of rsqrt_newton_seed. */
typedef struct {
    int y_w, y_frac;
    uint64_t magic; /* the constant's fraction field, to 52 bits */
    bool raises;
} seed_plan;

typedef struct {
    int y_w, y_frac, m_frac;
    int product_w, product_frac, exact_frac;
    int residual_range, residual_frac, residual_w;
    int64_t offset;
    int offset_frac;
    int curve_w, tilt, gain;
    int rounds, next_frac;
    curve_kind curve; /* this and the rest are level 3's */
    int lift, aim, bias;
} step_plan;

typedef struct {
    int z_w, z_frac, p_frac;
    int e_frac, e_range, e_w;
    int correction_frac, correction_w, d_w;
    int w_frac, h_lsb, h_frac, h_w;
    int factor_w, r_frac, r_w, r_tested_w;
} floor_plan;

typedef struct {
    int man_w, level;
    unsigned ops;
    seed_plan seed;
    int grid, steps, final_frac, series_bits, significand_frac;
    bool has_tail, is_cut;
    step_plan step[RSQRT_MAX_STEPS];
    floor_plan floor;
} core_plan;

static inline int min(int a, int b) {
    return a < b ? a : b;
}

static inline int max(int a, int b) {
    return a > b ? a : b;
}

/* R for 1/sqrt(x). */
static inline uint64_t magic_of(int exp_w, int man_w, uint64_t fraction) {
    return (3 * bit(exp_w - 2) - 2) << man_w | fraction >> (52 - man_w);
}

/* 2^-frac, in units of 2^-62. */
static inline int64_t weight(int frac) {
    return (int64_t)bit(62 - frac);
}

/* Each sets the fields in which the two steps differ, and returns the step's aim. */
static inline int64_t plan_first_step(const core_plan *plan, step_plan *s) {
    s->next_frac = plan->steps == 1 ? plan->final_frac : 15;
    s->residual_range = 3;
    s->m_frac = s->residual_frac = plan->series_bits + 3;
    s->curve_w = plan->series_bits > 8 ? min(plan->series_bits - 6, 6) : 0;
    s->tilt = s->curve_w ? (int)bit(s->residual_frac - 9) : 0;
    return s->curve_w ? weight(9) : weight(9) + weight(11);
}

static inline int64_t plan_second_step(const core_plan *plan, step_plan *s) {
    s->next_frac = plan->final_frac;
    s->residual_range = s->y_frac - 4;
    s->m_frac = s->residual_frac = s->next_frac + 1;
    s->curve_w = s->next_frac > 26 ? 6 : 0;
    return 0;
}

static inline void plan_step(core_plan *plan, int k) {
    step_plan *s = &plan->step[k];
    s->y_frac = k ? plan->step[k - 1].next_frac : SEED_W;
    s->y_w = k ? s->y_frac + 1 : SEED_W;
    s->product_frac = 2 * s->y_frac;
    s->product_w = s->y_w + s->y_frac;
    s->rounds = s->gain = 1;
    const int64_t aim = k ? plan_second_step(plan, s) : plan_first_step(plan, s);
    s->m_frac = min(s->m_frac, plan->man_w);
    s->residual_w = s->residual_frac - s->residual_range + 1;
    s->exact_frac = s->product_frac + s->m_frac;

    const int64_t centring = weight(s->residual_frac + (s->curve_w ? 0 : 1)) -
                             (s->m_frac < plan->man_w ? weight(s->m_frac + 1) : 0);
    s->offset_frac = min(s->residual_frac + 2, s->exact_frac - 1);
    s->offset = (centring + aim) / weight(s->offset_frac);
}

static inline floor_plan plan_floor(const core_plan *plan) {
    const bool has_rsqrt = plan->ops & ONLY_RSQRT;
    const bool only_rsqrt = plan->ops == ONLY_RSQRT;
    const int man_w = plan->man_w;
    const int y_frac = plan->final_frac;
    floor_plan f = {.z_w = y_frac + 1, .z_frac = y_frac - 1};
    f.p_frac = has_rsqrt ? man_w + y_frac : max(man_w, y_frac);
    f.e_frac = f.p_frac + y_frac;
    f.e_range = !plan->has_tail ? plan->grid - 1 : y_frac - (only_rsqrt ? 4 : 6);
    f.e_w = f.e_frac - f.e_range + 1;
    f.correction_frac = plan->grid + 3;
    f.correction_w = f.correction_frac - f.e_range + 1;
    f.d_w = plan->grid - (y_frac - (only_rsqrt ? 4 : 5)) + 1;
    f.w_frac = !has_rsqrt ? 0 : man_w == 23 ? man_w - 2 : man_w;
    f.h_lsb = has_rsqrt && man_w == 23 ? 10 : 0;
    f.h_frac = f.w_frac + 2 + plan->grid - f.h_lsb;
    f.h_w = f.h_frac + 1;
    f.factor_w = plan->ops & QUOTIENTS ? f.d_w + 1 : f.d_w;
    f.r_frac = f.h_frac + plan->grid + f.factor_w - f.d_w;
    f.r_w = f.r_frac - (plan->grid - 1) + 1;
    f.r_tested_w = only_rsqrt ? 1 : plan->grid + 4;
    return f;
}

/* The arguments are legal. */
static inline core_plan plan_core(int man_w, unsigned ops) {
    core_plan plan = {.man_w = man_w, .level = 4, .ops = ops};
    plan.grid = max(man_w + 1, 8);
    plan.has_tail = plan.grid > 11 || ops != ONLY_RSQRT;
    plan.steps = 1 + (plan.grid > 24);
    plan.final_frac = plan.has_tail ? plan.grid / 2 + 4 : plan.grid + 1;
    plan.series_bits = plan.steps > 1 ? 12 : plan.final_frac - (plan.has_tail ? 3 : 0);
    plan.seed = (seed_plan){SEED_W, SEED_W, SEED_MAGIC, true};
    /* Written out, so that the plan of a constant format is a constant. */
    plan_step(&plan, 0);
    if (plan.steps > 1) {
        plan_step(&plan, 1);
    }
    plan.floor = plan_floor(&plan);
    plan.significand_frac = plan.grid + 1;
    return plan;
}

#endif
