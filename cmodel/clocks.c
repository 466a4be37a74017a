/* A pipeline's default latency is a promise, which rtl/rsqrt_depth.vh makes too. The clocks of a
 * unit that is folded, or fastest, are added up from the list of its steps. */
#include "clocks.h"

static int unit_depth(int man_w, int level) {
    switch (level) {
    case 0:
        return 2;
    case 1:
        return 7;
    case 2:
        return man_w <= 17 ? 12 : 13;
    case 3:
        return man_w <= 7 ? 7 : man_w <= 11 ? 9 : man_w <= 23 ? 15 : 29;
    default:
        return man_w <= 10 ? 14 : man_w <= 23 ? 23 : 43;
    }
}

static bool is_plain_unit(const engine_plan *plan) {
    return plan->core.ops == ONLY_RSQRT && plan->formats == 0;
}

static int divsqrt_depth(int man_w) {
    return man_w <= 10 ? 24 : man_w <= 23 ? 26 : 48;
}

static int lean_depth(const fp_format *format) {
    return (format->man_w <= 7 ? 1 : format->man_w <= 11 ? 2 : 4) + format->subnormals;
}

static int full_depth(const engine_plan *plan) {
    if (plan->core.is_lean) {
        return lean_depth(&plan->format);
    }
    const int man_w = plan->format.man_w;
    const bool subnormals = plan->format.subnormals;
    if (is_plain_unit(plan)) {
        return unit_depth(man_w, plan->core.level) + 2 * subnormals;
    }
    return divsqrt_depth(man_w) + 2 * subnormals + (subnormals || plan->formats);
}

/* ---- The steps of a core at level 3 or 4 ---- */

typedef enum {
    SEED,   /* with its square */
    CHOICE, /* of a later step's product: y * y, or a quotient's y */
    CURVE,  /* of a later step */
    FIRST_CURVE,
    SUM,     /* h, where it has nothing to multiply */
    PRODUCT, /* with no addend */
    MULTIPLY_ADD
} step_kind;

typedef struct {
    step_kind kind;
    int a_w, b_w; /* of the factors, less a sign bit */
} listed_step;

/* The seed, five for each series step, and g, e, d, h and r. */
typedef struct {
    int count;
    listed_step at[1 + 5 * RSQRT_MAX_STEPS + 5];
} step_list;

static void list_if(step_list *list, bool is_there, step_kind kind, int a_w, int b_w) {
    if (is_there) {
        list->at[list->count++] = (listed_step){kind, a_w, b_w};
    }
}

/* With `is_early`, g runs beside the last step, and h is a sum, which after one step shares
 * d's clock. */
static step_list steps_of(const core_plan *core, bool is_early, bool skips) {
    const floor_plan *f = &core->floor;
    const bool is_exact = core->level == 4;
    const bool has_remainder = core->has_tail && !skips;
    step_list list = {0};
    list_if(&list, true, SEED, 0, 0);
    for (int k = 0; k < core->steps; k++) {
        const step_plan *s = &core->step[k];
        const int updated_w = is_early && k == core->steps - 1 ? f->z_w : s->y_w;
        list_if(&list, k > 0, PRODUCT, s->y_w, s->y_w);
        list_if(&list, k > 0 && core->ops & QUOTIENTS, CHOICE, 0, 0);
        list_if(&list, true, MULTIPLY_ADD, s->product_w, s->m_frac + 1); /* residual */
        list_if(&list, s->curve_w, k > 0 ? CURVE : FIRST_CURVE, 0, 0);
        list_if(&list, true, MULTIPLY_ADD, updated_w, s->residual_w - 1); /* y_next */
    }
    /* But for 1/sqrt alone, g's last clock also chooses the head. */
    const step_kind g_kind = core->ops == ONLY_RSQRT ? PRODUCT : MULTIPLY_ADD;
    list_if(&list, is_exact && !is_early, g_kind, core->man_w + 1, f->z_w);              /* g */
    list_if(&list, is_exact, MULTIPLY_ADD, f->p_frac + 1, f->z_w);                       /* e */
    list_if(&list, core->has_tail, MULTIPLY_ADD, f->z_w, f->correction_w - 1);           /* d */
    list_if(&list, has_remainder && !is_early, MULTIPLY_ADD, f->w_frac + 1, f->d_w - 1); /* h */
    list_if(&list, is_early && core->steps > 1, SUM, 0, 0);                              /* h */
    list_if(&list, has_remainder, MULTIPLY_ADD, f->h_w, f->factor_w - 1);                /* r */
    return list;
}

/* ---- What each takes: see rtl/rsqrt_step_schedule.vh and rsqrt_step_clocks.vh ---- */

static bool is_fastest(const rsqrt_timing *timing) {
    return timing->latency == RSQRT_FASTEST;
}

static bool has_long_clock(const rsqrt_timing *timing) {
    return is_fastest(timing) && (timing->folded || timing->mul_w == ASIC_MUL_W);
}

static int digits(int width, int digit_w) {
    return (width + digit_w - 1) / digit_w;
}

static int tiles_of(listed_step step, int mul_w) {
    const int wide = mul_w - 1;
    const int narrow = min(wide, NARROW_BITS);
    return min(digits(step.a_w, wide) * digits(step.b_w, narrow),
               digits(step.b_w, wide) * digits(step.a_w, narrow));
}

static int product_clocks(listed_step step, const rsqrt_timing *timing) {
    const bool on_cells = timing->mul_w == ASIC_MUL_W;
    if (timing->folded) {
        const int mul_w = !on_cells ? timing->mul_w : is_fastest(timing) ? 28 : DEFAULT_MUL_W;
        return tiles_of(step, mul_w) + !is_fastest(timing);
    }
    const bool fits_any =
        step.kind == PRODUCT && step.a_w <= NARROW_BITS + 1 && step.b_w <= NARROW_BITS;
    return on_cells || fits_any ? 1 : digits(tiles_of(step, max(timing->mul_w, 18)), 2) + 1;
}

static int step_clocks(listed_step step, const rsqrt_timing *timing) {
    const bool on_cells = timing->mul_w == ASIC_MUL_W;
    switch (step.kind) {
    case SEED:
        return 1;
    case CHOICE:
        return !has_long_clock(timing);
    case SUM:
    case FIRST_CURVE:
        return is_fastest(timing) && !on_cells;
    case CURVE:
        return is_fastest(timing) && (!on_cells || timing->folded);
    default:
        return product_clocks(step, timing);
    }
}

/* From the seed to the end of the last product. */
static int core_clocks(const core_plan *core, const rsqrt_timing *timing, bool skips) {
    const bool is_early = !timing->folded && core->level == 4 && !(core->ops & ONLY_RSQRT);
    const step_list list = steps_of(core, is_early, skips);
    int clocks = 0;
    for (int i = 0; i < list.count; i++) {
        clocks += step_clocks(list.at[i], timing);
    }
    return clocks;
}

/* ---- Around the core ---- */

/* A much narrower format needs no last remainder: see rtl/rsqrt_fp_formats.vh. */
static bool skips(const engine_plan *plan, unsigned fmt) {
    const int man_w = rsqrt_format_taken(&plan->format, plan->formats, fmt).man_w;
    return plan->format.man_w >= 2 * man_w + (man_w == 23 ? 6 : 3);
}

static int clocks_before(const engine_plan *plan, const rsqrt_timing *timing) {
    const int choice = !is_plain_unit(plan);
    const int normalizing = 2 * plan->format.subnormals;
    return has_long_clock(timing) ? 0
           : is_fastest(timing)   ? max(choice, normalizing)
                                  : choice + normalizing;
}

/* The floor, the shift of a subnormal or narrower result, and rounding with packing. */
static int clocks_after(const engine_plan *plan, const rsqrt_timing *timing) {
    const core_plan *core = &plan->core;
    if (core->level < 4 || has_long_clock(timing)) {
        return core->level < 4 ? 0 : timing->mul_w == ASIC_MUL_W ? 1 : 2;
    }
    /* With LATENCY=-2 a tiny root's shift shares the rounding's clock. */
    const bool has_tiny_roots =
        !is_fastest(timing) && core->ops != ONLY_RSQRT && core->man_w >= bias_of(&plan->format);
    const bool has_range = core->ops & QUOTIENTS || has_tiny_roots;
    return 2 + ((plan->format.subnormals && has_range) || plan->formats);
}

rsqrt_status rsqrt_check_timing(const rsqrt_timing *timing) {
    if (!timing) {
        return RSQRT_ERROR_NULL;
    }
    if (timing->latency < RSQRT_FASTEST || timing->latency > RSQRT_MAX_LATENCY) {
        return RSQRT_ERROR_LATENCY;
    }
    const bool has_multiplier = timing->mul_w >= 16 && timing->mul_w <= ASIC_MUL_W;
    if (timing->folded) {
        return has_multiplier && timing->latency < 0 ? RSQRT_OK : RSQRT_ERROR_FOLDED;
    }
    return has_multiplier || !is_fastest(timing) ? RSQRT_OK : RSQRT_ERROR_MUL_W;
}

int rsqrt_clocks_of(const engine_plan *plan, const rsqrt_timing *timing, unsigned fmt) {
    const int level = plan->core.level;
    if (!timing->folded && (!is_fastest(timing) || plan->core.is_lean)) {
        return timing->latency < 0 ? full_depth(plan) : timing->latency;
    }
    if (level <= 2) { /* the seed and three products a step, or packing joined to the last sum */
        return timing->mul_w == ASIC_MUL_W ? 1 + 3 * level : full_depth(plan) - 1;
    }
    return clocks_before(plan, timing) +
           core_clocks(&plan->core, timing, timing->folded && skips(plan, fmt)) +
           clocks_after(plan, timing);
}

int rsqrt_clocks_of_fixed(const core_plan *core, const rsqrt_timing *timing) {
    const bool has_floor = core->level == 4;
    if (timing->latency >= 0) {
        return timing->latency;
    }
    if (!timing->folded && !is_fastest(timing)) {
        return has_floor ? divsqrt_depth(core->man_w) - 1 : unit_depth(core->man_w, 3) + 2;
    }
    /* Two clocks normalise, and one shifts. A long clock takes all but that. */
    return core_clocks(core, timing, false) + (has_long_clock(timing) ? 1 : 3 + has_floor);
}

rsqrt_status rsqrt_full_depth(const rsqrt_config *config, int *clocks) {
    engine_plan plan;
    const rsqrt_status status = clocks ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        *clocks = full_depth(&plan);
    }
    return status;
}

rsqrt_status rsqrt_fastest_depth(const rsqrt_config *config, int mul_w, int *clocks) {
    const rsqrt_timing timing = {.latency = RSQRT_FASTEST, .mul_w = mul_w};
    engine_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_unit(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_timing(&timing);
    }
    if (status == RSQRT_OK) {
        /* On cells, level 4 takes the lean steps, and two clocks to round them. */
        const bool rounds_lean =
            config->level == 4 && mul_w == ASIC_MUL_W && config->man_w <= LEAN_MAN_W;
        *clocks = rounds_lean ? lean_depth(&plan.format) + 2 : rsqrt_clocks_of(&plan, &timing, 0);
    }
    return status;
}

rsqrt_status rsqrt_divsqrt_clocks(const rsqrt_divsqrt_config *config, const rsqrt_timing *timing,
                                  unsigned fmt, int *clocks) {
    engine_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_divsqrt(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = fmt > RSQRT_FMT_BFLOAT16 ? RSQRT_ERROR_OPERATION : rsqrt_check_timing(timing);
    }
    if (status == RSQRT_OK) {
        *clocks = rsqrt_clocks_of(&plan, timing, fmt);
    }
    return status;
}
