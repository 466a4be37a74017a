/* The value layer for arrays. A block of operands goes through one part of the datapath at a
 * time, in loops that a compiler can vectorise. Define RSQRT_NO_DISPATCH to leave out the AVX2
 * copy of those loops; the bits are the same. */
#include "datapath.h"
#include "eval.h"
#include "plan_rules.h"

/* Five arrays of this many words stay in the first-level cache. */
enum { BLOCK = 128 };

typedef struct {
    uint64_t operand[BLOCK], m[BLOCK], doubled[BLOCK], exponent[BLOCK], y[BLOCK];
    uint8_t flags[BLOCK];
} block;

static inline void set_reduced(block *b, int i, reduced_operand x) {
    b->m[i] = x.m;
    b->doubled[i] = x.doubled;
    b->exponent[i] = x.exponent;
}

/* Unpacks all as positive normal numbers, then mends subnormals. Returns whether any was not. */
static inline bool unpack_block(const rsqrt_config *config, block *b) {
    uint64_t unusual = 0;
    for (int i = 0; i < BLOCK; i++) {
        set_reduced(b, i, unpack_normal(config, b->operand[i], 0));
        unusual |= !is_positive_normal(config, b->operand[i]);
    }
    for (int i = 0; unusual && i < BLOCK; i++) {
        if (b->operand[i] - 1 < bit(config->man_w)) {
            set_reduced(b, i, rsqrt_unpack(config, b->operand[i]));
        }
    }
    return unusual;
}

static inline void step_block(const rsqrt_plan *plan, int k, bool is_wide, block *b) {
    const rsqrt_step_plan *step = &plan->step[k];
    for (int i = 0; k < plan->steps && i < BLOCK; i++) {
        const uint64_t m = b->m[i] >> (plan->config.man_w - step->m_frac);
        b->y[i] = rsqrt_newton(step, is_wide, m, b->doubled[i], b->y[i]).y_next;
    }
}

static inline void refine_block(const rsqrt_plan *plan, bool is_wide, block *b) {
    for (int i = 0; i < BLOCK; i++) {
        b->y[i] = plan->steps ? rsqrt_start(plan, b->m[i], b->doubled[i])
                              : exact_seed(plan, b->m[i], b->doubled[i]);
    }
    /* Written out, so that each step of a constant plan is compiled with its own shifts. */
    step_block(plan, 0, is_wide, b);
    step_block(plan, 1, is_wide, b);
    step_block(plan, 2, is_wide, b);
}

/* Leaves the results in y. The plan is a copy, so that it cannot alias the block. */
static inline void run_block(rsqrt_plan plan, unsigned mode, bool is_wide, block *b) {
    const rsqrt_config *config = &plan.config;
    const bool unusual = unpack_block(config, b);
    refine_block(&plan, is_wide, b);
    for (int i = 0; i < BLOCK; i++) {
        b->flags[i] = finite_flags(&plan, b->y[i]);
    }
    for (int i = 0; config->level == 4 && i < BLOCK; i++) {
        const uint64_t below = is_below(config->man_w, is_wide, b->m[i], b->doubled[i], b->y[i]);
        b->y[i] = rsqrt_round(config->man_w, mode, b->y[i], below);
    }
    const int frac = refined_frac(&plan) - (config->level == 4);
    for (int i = 0; i < BLOCK; i++) {
        b->y[i] = rsqrt_pack(config, b->exponent[i], b->y[i], frac);
    }
    for (int i = 0; unusual && i < BLOCK; i++) {
        rsqrt_result special;
        if (rsqrt_classify(config, b->operand[i], &special)) {
            b->y[i] = special.bits;
            b->flags[i] = special.flags;
        }
    }
}

/* With a constant level, every shift and mask is a constant too, which is much faster. */
static inline void run_binary32(const rsqrt_plan *given, int level, unsigned mode, block *b) {
    const rsqrt_config config = {.exp_w = 8, .man_w = 23, .level = level};
    rsqrt_plan plan;
    derive_plan(&config, &plan);
    plan.config.subnormals = given->config.subnormals;
    plan.magic = given->magic;
    run_block(plan, mode, false, b);
}

#ifdef __GNUC__
#define INLINE_ALL __attribute__((flatten))
#else
#define INLINE_ALL
#endif

INLINE_ALL static inline void run_narrow(const rsqrt_plan *plan, unsigned mode, block *b) {
    const rsqrt_config *config = &plan->config;
    if (config->man_w == 23 && config->level == 4) {
        run_binary32(plan, 4, mode, b);
    } else if (config->man_w == 23 && config->level == 3) {
        run_binary32(plan, 3, mode, b);
    } else if (config->man_w == 23 && config->level == 2 && !config->tuned) {
        run_binary32(plan, 2, mode, b);
    } else {
        run_block(*plan, mode, false, b);
    }
}

#if defined(__GNUC__) && defined(__x86_64__) && !defined(RSQRT_NO_DISPATCH)
#define HAS_AVX2_COPY
__attribute__((target("avx2"))) INLINE_ALL static void run_narrow_avx2(const rsqrt_plan *plan,
                                                                       unsigned mode, block *b) {
    run_narrow(plan, mode, b);
}
#endif

static void dispatch_block(const rsqrt_plan *plan, unsigned mode, block *b) {
    if (needs_wide(&plan->config)) {
        run_block(*plan, mode, true, b);
#ifdef HAS_AVX2_COPY
    } else if (__builtin_cpu_supports("avx2")) {
        run_narrow_avx2(plan, mode, b);
#endif
    } else {
        run_narrow(plan, mode, b);
    }
}

/* The caller's arrays hold 64-bit or 32-bit words. */
static inline uint64_t load(const void *words, bool is_64, size_t i) {
    return is_64 ? ((const uint64_t *)words)[i] : ((const uint32_t *)words)[i];
}

static inline void store(void *words, bool is_64, size_t i, uint64_t value) {
    if (is_64) {
        ((uint64_t *)words)[i] = value;
    } else {
        ((uint32_t *)words)[i] = (uint32_t)value;
    }
}

static rsqrt_status eval_words(const rsqrt_config *config, bool is_64, const void *operands,
                               size_t count, unsigned mode, void *results, uint8_t *flags) {
    rsqrt_plan plan;
    rsqrt_status status =
        count && !(operands && results) ? RSQRT_ERROR_NULL : rsqrt_make_plan(config, &plan);
    if (status != RSQRT_OK) {
        return status;
    }
    if (!is_64 && config->man_w > 23) {
        return RSQRT_ERROR_ARRAY_FORMAT;
    }
    uint64_t all_bits = 0;
    for (size_t i = 0; i < count; i++) {
        all_bits |= load(operands, is_64, i);
    }
    status = rsqrt_check_operand(config, all_bits, mode);
    for (size_t done = 0; status == RSQRT_OK && done < count; done += BLOCK) {
        const size_t used = count - done < BLOCK ? count - done : BLOCK;
        block b;
        for (size_t i = 0; i < used; i++) {
            b.operand[i] = load(operands, is_64, done + i);
        }
        for (size_t i = used; i < BLOCK; i++) {
            b.operand[i] = bit(config->man_w);
        }
        dispatch_block(&plan, mode, &b);
        for (size_t i = 0; i < used; i++) {
            store(results, is_64, done + i, b.y[i]);
        }
        for (size_t i = 0; flags && i < used; i++) {
            flags[done + i] = b.flags[i];
        }
    }
    return status;
}

rsqrt_status rsqrt_eval_array(const rsqrt_config *config, const uint64_t *operands, size_t count,
                              unsigned mode, uint64_t *results, uint8_t *flags) {
    return eval_words(config, true, operands, count, mode, results, flags);
}

rsqrt_status rsqrt_eval_array32(const rsqrt_config *config, const uint32_t *operands, size_t count,
                                unsigned mode, uint32_t *results, uint8_t *flags) {
    return eval_words(config, false, operands, count, mode, results, flags);
}
