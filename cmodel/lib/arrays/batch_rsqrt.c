/* A batch goes through one part of the datapath at a time, with no branch on data. Factors are 32
 * bits, which vector units multiply fastest. Define RSQRT_NO_DISPATCH to leave out the AVX2 copy of
 * these loops; the bits are the same. */
#include "batch.h"

typedef struct {
    uint32_t m[BATCH], doubled[BATCH], exponent[BATCH], y[BATCH];
} lanes;

static inline uint32_t mask(int width) {
    return (uint32_t)(bit(width) - 1);
}

/* value * 2^doubled */
static inline uint32_t twice_if(uint32_t value, uint32_t doubled) {
    return value + (value & (0 - doubled));
}

/* The low `width` bits as a signed number, modulo 2^32. */
static inline uint32_t extended(uint32_t value, int width) {
    return ((value & mask(width)) ^ (uint32_t)bit(width - 1)) - (uint32_t)bit(width - 1);
}

/* value * 2^shift, cut */
static inline uint32_t scaled(uint32_t value, int shift) {
    return shift >= 0 ? value << shift : value >> -shift;
}

/* Takes all as positive normal numbers, then mends subnormals. Returns whether any was not. */
static inline bool unpack_all(const fp_format *format, const batch *work, lanes *x) {
    const uint32_t top = (uint32_t)(2 * bias_of(format));
    uint32_t unusual = 0;
    for (int i = 0; i < BATCH; i++) {
        const uint32_t field = (uint32_t)(work->a[i] >> format->man_w);
        x->m[i] = ((uint32_t)work->a[i] & mask(format->man_w)) | (uint32_t)bit(format->man_w);
        x->doubled[i] = ~field & 1;
        x->exponent[i] = (3 * top / 2 - 1 - field) >> 1;
        unusual |= field - 1 >= top;
    }
    for (int i = 0; unusual && i < BATCH; i++) {
        if (work->a[i] - 1 < bit(format->man_w)) {
            const unpacked mended = rsqrt_float_unpack(format, RSQRT_OP_RSQRT, work->a[i], 0);
            x->m[i] = (uint32_t)mended.core.m;
            x->doubled[i] = mended.core.doubled;
            x->exponent[i] = (uint32_t)mended.exponent;
        }
    }
    return unusual;
}

static inline void start_all(const core_plan *plan, lanes *x) {
    const int frac = plan->seed.y_w - 1;
    const uint32_t magic = (uint32_t)magic_of(3, frac, plan->seed.magic);
    const uint32_t least = plan->seed.raises ? (uint32_t)bit(frac) : 0;
    for (int i = 0; i < BATCH; i++) {
        const uint32_t small = ((2 + x->doubled[i]) << frac) + scaled(x->m[i], frac - plan->man_w);
        const uint32_t seed = magic - (small >> 1);
        const uint32_t upper = (seed >> frac ^ (plan->seed.y_w == plan->seed.y_frac)) & 1;
        const uint32_t y = twice_if((seed & mask(frac)) | (uint32_t)bit(frac), upper);
        const uint32_t cut = y >> (plan->steps > 0);
        x->y[i] = cut < least ? least : cut;
    }
}

/* Bits lsb to lsb + 31 of a * b + c. Where `top` allows, it is all done in 32 bits. */
static inline uint32_t multiply_add(uint32_t a, uint32_t b, uint64_t c, int lsb, int top) {
    return top <= 32 ? (a * b + (uint32_t)c) >> lsb : (uint32_t)(((uint64_t)a * b + c) >> lsb);
}

static inline void step_all(const core_plan *plan, int k, lanes *x) {
    const step_plan s = plan->step[k];
    const bool is_newton = plan->level <= 2;
    const int product_lsb = (is_newton ? s.m_frac : s.y_frac) + s.y_frac - s.product_frac;
    const int excess_lsb = s.exact_frac - s.residual_frac - 1;
    const uint64_t minus_half_target = (0 - bit(s.offset_frac) - (uint64_t)s.offset)
                                       << ((s.exact_frac - s.offset_frac - 1) & 63);
    const int curve_lsb = s.residual_w - 1 - s.curve_w;
    const int sum_lsb = s.y_frac + s.residual_frac + s.gain - s.next_frac;
    for (int i = 0; k < plan->steps && i < BATCH; i++) {
        const uint32_t m = x->m[i] >> (plan->man_w - s.m_frac);
        const uint32_t y = x->y[i];
        const uint32_t product =
            multiply_add(is_newton ? m : y, y, 0, product_lsb, product_lsb + s.product_w);
        const uint64_t c = minus_half_target + (minus_half_target & ((uint64_t)x->doubled[i] - 1));
        const uint32_t excess =
            multiply_add(product, is_newton ? y : m, c, excess_lsb, excess_lsb + s.residual_w + 1);
        uint32_t correction = extended(~twice_if(excess, x->doubled[i]) >> 1, s.residual_w);
        if (s.curve_w) {
            const uint32_t u = (correction ^ (0 - (correction >> 31))) >> curve_lsb;
            const int shift = s.residual_frac + 2 - 2 * curve_lsb;
            correction += (3 * u * (u + 1) >> shift) - (uint32_t)s.tilt;
        }
        /* y + y * correction is y * (1 + correction), whose factors are both positive. */
        const uint32_t factor = (uint32_t)bit(s.residual_frac + s.gain) + correction;
        x->y[i] = multiply_add(y, factor, (uint64_t)s.rounds << ((sum_lsb - 1) & 63), sum_lsb,
                               sum_lsb + s.next_frac + s.rounds);
    }
}

static inline void whole_newton_all(const core_plan *plan, lanes *x) {
    const step_plan s = plan->step[0];
    for (int i = 0; i < BATCH; i++) {
        const uint32_t y = x->y[i];
        const uint32_t product = (twice_if(y * y * y, x->doubled[i]) + 1024) / 2048;
        const uint32_t three_halves = 3 * y * 8 + 3 * (uint32_t)bit(9 - s.next_frac);
        const uint32_t m = x->m[i] >> (plan->man_w - s.m_frac);
        x->y[i] = ((three_halves << s.m_frac) - m * product) >>
                  (WHOLE_CUBE_FRAC + s.m_frac - s.next_frac);
    }
}

/* Level 3's last series step. With so narrow a y every sum fits 32 bits, if the product's last
 * three bits are multiplied apart. */
static inline void whole_series_all(const core_plan *plan, step_plan s, lanes *x) {
    const int w = s.residual_w;
    const int excess_lsb = plan->man_w + s.product_frac - s.residual_frac - 3;
    const uint32_t lift = (uint32_t)s.lift;
    const int square_lsb = (s.residual_frac + 2 - 2 * (w - 1 - s.curve_w)) & 31;
    const int term_lsb = (2 * s.residual_range + 16 + s.curve_w - s.residual_frac) & 31;
    const int sum_lsb = s.y_frac + WHOLE_GUARD + 1;
    for (int i = 0; i < BATCH; i++) {
        const uint32_t y = x->y[i];
        const uint32_t product = twice_if(y * y, x->doubled[i]);
        const uint32_t eighth = x->m[i] * (product >> 3) + (x->m[i] * (product & 7) >> 3);
        const uint32_t excess = extended((eighth >> excess_lsb) - lift, w);
        uint32_t term = 0;
        if (s.curve == CURVE_BY_LOGIC) {
            const uint32_t u = (excess ^ (0 - (excess >> 31))) >> (w - 1 - s.curve_w);
            term = lift - (3 * u * (u + 1) >> square_lsb);
        } else if (s.curve == CURVE_BY_PRODUCT) {
            const uint32_t top = extended(excess >> (w - s.curve_w), s.curve_w);
            const uint32_t slope =
                extended(excess >> (w - 16), 16) - (5U << 15 >> (s.residual_range + 4));
            term = extended((0 - 3 * top - 2) * slope >> term_lsb, 32 - term_lsb);
        }
        const uint32_t change = (uint32_t)bit(sum_lsb - 1) - y * (excess + term);
        x->y[i] = (y << (s.next_frac - s.y_frac)) + extended(change >> sum_lsb, 32 - sum_lsb);
    }
}

static inline void whole_all(const core_plan *plan, lanes *x) {
    const bool has_newton = is_newton_step(&plan->step[0]);
    start_all(plan, x);
    if (has_newton) {
        whole_newton_all(plan, x);
    }
    if (plan->steps > has_newton) {
        whole_series_all(plan, has_newton ? plan->step[1] : plan->step[0], x);
    }
}

static inline void cut_all(const core_plan *plan, lanes *x) {
    for (int i = 0; i < BATCH; i++) {
        const core_operands operands = {.m = x->m[i], .doubled = x->doubled[i]};
        x->y[i] = (uint32_t)rsqrt_lean_cut(plan, &operands).significand;
    }
}

/* Level 4's results are unique, so this need not follow the tail. A Newton step, aimed as the tail
 * is, puts y on the grid, and the low bits of x * y * y tell on which side of the true value it is.
 * It leaves y in whole ulps. */
static inline void round_all(const core_plan *plan, unsigned mode, lanes *x) {
    const int frac = plan->grid + 1;
    const int y_frac = plan->final_frac;
    const int man_w = plan->man_w;
    for (int i = 0; plan->has_tail && i < BATCH; i++) {
        const uint32_t y = x->y[i];
        const uint32_t operand = twice_if(x->m[i], x->doubled[i]);
        /* 3 - x * y * y, with frac + 2 fraction bits. y * y wraps only for y = 1, where 0 is as
         * good, since only the low bits of the product count. */
        const int lsb = man_w + 2 * y_frac - frac - 2;
        const uint32_t excess = multiply_add(operand, y * y, 0, lsb, 64);
        const uint32_t factor = (uint32_t)bit(frac + 3) + extended(~excess, frac + 7 - y_frac);
        x->y[i] = multiply_add(y, factor, UINT64_C(7) << y_frac, y_frac + 3, 64);
    }
    const uint32_t increment = mode == RSQRT_RUP ? 2 : mode != RSQRT_RTZ && mode != RSQRT_RDN;
    const int spare = frac - man_w - 2;
    for (int i = 0; i < BATCH; i++) {
        const uint32_t y = x->y[i];
        const uint64_t operand = twice_if(x->m[i], x->doubled[i]);
        const uint32_t below = (uint32_t)(operand * y * y >> (man_w + frac + 2)) & 1;
        const uint32_t is_inexact = (x->m[i] ^ (uint32_t)bit(man_w)) + x->doubled[i] != 0;
        x->y[i] = (((y - (is_inexact & ~below)) >> spare) + (increment & (0 - is_inexact))) >> 1;
    }
}

/* The plan is a copy, so that it cannot alias the batch. */
static inline void run_all(fp_format format, core_plan plan, batch *work) {
    lanes x;
    const bool unusual = unpack_all(&format, work, &x);
    if (plan.is_cut) {
        cut_all(&plan, &x);
    } else if (plan.level == 3) {
        whole_all(&plan, &x);
    } else {
        start_all(&plan, &x);
        /* Written out, so that each step of a constant plan is compiled with its own shifts. */
        step_all(&plan, 0, &x);
        step_all(&plan, 1, &x);
    }
    if (plan.level == 4) {
        round_all(&plan, work->mode, &x);
    }
    const int man_w = format.man_w;
    const int frac = plan.level == 4 ? man_w + 1 : plan.significand_frac;
    for (int i = 0; i < BATCH; i++) {
        const uint32_t aligned = scaled(x.y[i], man_w + 2 - frac);
        const uint32_t one = aligned >> (man_w + 2);
        const uint32_t low = ((aligned >> (man_w + 1) | one) & 1) ^ 1;
        const uint32_t fraction = twice_if(aligned, low) >> 1 & mask(man_w) & (one - 1);
        work->result[i] = (uint64_t)(x.exponent[i] + one - low) << man_w | fraction;
        work->flags[i] = (x.m[i] ^ (uint32_t)bit(man_w)) + x.doubled[i] + (plan.level < 3) != 0;
    }
    for (int i = 0; unusual && i < BATCH; i++) {
        rsqrt_result special;
        if (rsqrt_float_classify(&format, RSQRT_OP_RSQRT, work->a[i], 0, &special)) {
            work->result[i] = special.bits;
            work->flags[i] = special.flags;
        }
    }
}

/* With a constant level, every shift and mask is a constant too, which is much faster. */
static inline void run_binary32(const engine_plan *given, int level, batch *work) {
    core_plan plan = plan_level(23, level, false, ONLY_RSQRT, 0);
    plan.seed.magic = given->core.seed.magic;
    run_all((fp_format){8, 23, given->format.subnormals}, plan, work);
}

INLINE_ALL static inline void run_any(const engine_plan *plan, batch *work) {
    const bool is_tuned = plan->core.step[0].gain != 1;
    const bool is_binary32 = plan->format.exp_w == 8 && plan->format.man_w == 23;
    if (is_binary32 && plan->core.is_cut) {
        run_all((fp_format){8, 23, plan->format.subnormals}, plan_lean(23, true), work);
    } else if (is_binary32 && plan->core.level == 4) {
        run_binary32(plan, 4, work);
    } else if (is_binary32 && plan->core.level == 3) {
        run_binary32(plan, 3, work);
    } else if (is_binary32 && plan->core.level == 2 && !is_tuned) {
        run_binary32(plan, 2, work);
    } else {
        run_all(plan->format, plan->core, work);
    }
}

#if defined(__GNUC__) && defined(__x86_64__) && !defined(RSQRT_NO_DISPATCH)
#define HAS_AVX2_COPY
__attribute__((target("avx2"))) INLINE_ALL static void run_avx2(const engine_plan *plan,
                                                                batch *work) {
    run_any(plan, work);
}
#endif

void rsqrt_batch_rsqrt(const engine_plan *plan, batch *work) {
#ifdef HAS_AVX2_COPY
    if (__builtin_cpu_supports("avx2")) {
        run_avx2(plan, work);
        return;
    }
#endif
    run_any(plan, work);
}
