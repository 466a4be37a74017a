/* The plan of a configuration: every width and coefficient of its datapath. The model runs from
 * it, and rtl/rsqrt_plan.vh and the Gappa proofs are written from it. Not a public header. */
#ifndef RSQRT_PLAN_H
#define RSQRT_PLAN_H

#include "rsqrt.h"

/* A constant's fraction field is (t - 2) / 4, here to 52 bits. Cutting it to a narrower format
 * is the paper's rounding. `rsqrt magic` derives the first two. */
#define SEED_MAGIC UINT64_C(0x6EC85E7DE30DA)   /* least relative error of the seed */
#define NEWTON_MAGIC UINT64_C(0x6EB50C7B537A9) /* least relative error after Newton steps */

/* Minimax steps y * (k1 - z / 4) and y * (k2 - z / 2), z = x * y * y. Powers of two before z
 * cost no multiplier. `make coefficients` derives all three. */
#define TUNED_MAGIC UINT64_C(0xBF6E000000000)
#define TUNED_K1 INT64_C(19982786) /* k1 * 2^24 */
#define TUNED_K2 INT64_C(1427)     /* (k2 - 3/2) * 2^32 */

/* One refinement of y towards 1/sqrt(x), where x = m * 2^doubled and m is in [1, 2):
 *
 *   product    = m * y, or y * y
 *   residual   = 1 + offset - x * y * y, by one more multiplication
 *   correction = residual, or residual + 3/4 * residual^2 - tilt
 *   y_next     = y + y * correction / 2^gain
 *
 * A name ending in _w counts all bits of a value, one in _frac its fraction bits. */
typedef struct {
    int square_first; /* 1: product is y * y */
    int m_frac;       /* how much of m this step reads */
    int y_w, y_frac;
    int product_w, product_frac;
    int residual_w, residual_frac; /* signed; the bits above are known and never computed */
    int offset, offset_frac;
    int curve_w; /* magnitude bits of the residual that are squared; 0: a plain Newton step */
    int tilt;    /* in residual units */
    int gain;
    int rounds; /* 1: y_next is rounded to nearest, 0: it is cut */
    int next_w, next_frac;
} rsqrt_step_plan;

typedef struct {
    rsqrt_config config;
    uint64_t magic;
    int seed_w, seed_frac; /* the seed in fixed point, hidden bit included */
    int steps;
    rsqrt_step_plan step[RSQRT_MAX_STEPS];
} rsqrt_plan;

rsqrt_status rsqrt_make_plan(const rsqrt_config *config, rsqrt_plan *plan);

/* The constant R of a format, from a 52-bit fraction above. */
static inline uint64_t rsqrt_magic_from_fraction(int exp_w, int man_w, uint64_t fraction) {
    const uint64_t bias = (UINT64_C(1) << (exp_w - 1)) - 1;
    return (bias + (bias - 1) / 2) << man_w | fraction >> (52 - man_w);
}

/* A run of pipeline stages. Bit i of multiplies is set when stage i starts a hard multiplication,
 * which takes longer than the other stages. */
typedef struct {
    int stages;
    uint64_t multiplies;
} rsqrt_schedule;

/* From the first Newton step to the last stage before packing. */
rsqrt_schedule rsqrt_schedule_refinement(const rsqrt_plan *plan);
rsqrt_schedule rsqrt_schedule_step(const rsqrt_plan *plan, int step);
/* 1 where a step's last multiplication is made of adders. */
int rsqrt_updates_in_logic(const rsqrt_plan *plan, int step);

/* Fraction bits of the residual's uncut product. */
static inline int exact_frac(const rsqrt_step_plan *step) {
    return step->product_frac + (step->square_first ? step->m_frac : step->y_frac);
}

/* Low bits of the residual that the squarer does not read. */
static inline int curve_lsb(const rsqrt_step_plan *step) {
    return step->residual_w - 1 - step->curve_w;
}

#endif
