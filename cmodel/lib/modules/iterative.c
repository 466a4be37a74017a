/* The model of rsqrt_iterative: the steps that rtl/iterative/rsqrt_iterative_steps.v lists, on the
 * registers of rsqrt_iterative_datapath.v. */
#include "iterative.h"

#include "lib/datapath/serial.h"

/* These three are rtl/common/rsqrt_iterative_digits.vh. */

static int grid_of(int count, int digit_w) {
    return count * digit_w - (count == 2);
}

static int digits_of(int man_w, int digit_w) {
    return man_w < grid_of(2, digit_w) ? 2 : max(man_w / digit_w + 1, 3);
}

static int digit_of(int man_w) {
    int digit_w = 4;
    while (digits_of(man_w, digit_w) != digits_of(man_w, 8)) {
        digit_w++;
    }
    return digit_w;
}

rsqrt_divsqrt_config rsqrt_iterative_default_config(void) {
    rsqrt_divsqrt_config config = rsqrt_divsqrt_default_config();
    config.ops = 1 << RSQRT_OP_SQRT | 1 << RSQRT_OP_DIV;
    return config;
}

rsqrt_status rsqrt_plan_iterative(const rsqrt_divsqrt_config *config, iterative_plan *plan) {
    const rsqrt_status status = rsqrt_divsqrt_check_config(config);
    if (status != RSQRT_OK) {
        return status;
    }
    const int digit = digit_of(config->man_w);
    *plan = (iterative_plan){.format = {config->exp_w, config->man_w, config->subnormals},
                             .ops = config->ops,
                             .formats = config->formats,
                             .digit = digit,
                             .digits = digits_of(config->man_w, digit),
                             .seed_w = digit + 1,
                             .y_frac = digit + 3,
                             .d_frac = digit + 1,
                             .b_w = digit + 4,
                             .top_frac = digit + 6};
    plan->q_frac = grid_of(plan->digits, digit);
    plan->q_w = plan->q_frac + 3;
    plan->e_frac = max(plan->q_frac + 2, plan->top_frac + plan->y_frac + 1);
    plan->e_w = plan->e_frac + 3;
    return RSQRT_OK;
}

int rsqrt_clocks_of_iterative(const iterative_plan *plan, unsigned op, unsigned fmt) {
    /* An operation that is not built takes the steps of its kind, or else of the other kind. */
    const bool is_root = plan->ops & (is_quotient(op) ? QUOTIENTS : ~(unsigned)QUOTIENTS)
                             ? !is_quotient(op)
                             : is_quotient(op);
    const fp_format format = rsqrt_format_taken(&plan->format, plan->formats, fmt);
    const bool has_sqrt = plan->ops >> RSQRT_OP_SQRT & 1;
    if (is_root && plan->ops & ONLY_RSQRT && (op == RSQRT_OP_RSQRT || !has_sqrt)) {
        return 3 + format.man_w; /* idle, and a step for each bit and for one more */
    }
    /* Idle, SEED, T, Y, SHIFT and ROUND, and D and U for each digit. A root adds G, and each H. */
    return 6 + is_root + (2 + is_root) * digits_of(format.man_w, plan->digit);
}

/* a * b + c, modulo 2^e_w, with its sign. */
static int64_t rsqrt_iterative_mac(const iterative_plan *plan, int64_t a, int64_t b, uint64_t c) {
    return to_signed((uint64_t)a * (uint64_t)b + c, plan->e_w);
}

/* The top of e, times b, and c. The sum has e_frac - 1 fraction bits, so as an e it is halved. */
static int64_t by_e(const iterative_plan *plan, int64_t e, int64_t b, uint64_t c) {
    const int64_t top =
        to_signed((uint64_t)e >> (plan->e_frac - plan->top_frac), 3 + plan->top_frac);
    const int top_lsb = plan->e_frac - 1 - plan->y_frac - plan->top_frac;
    return rsqrt_iterative_mac(plan, top * (int64_t)bit(top_lsb), b, c);
}

/* SEED, G, T and Y. */
static int64_t minus_y_of(const iterative_plan *plan, const core_operands *x) {
    const bool is_root = !is_quotient(x->op);
    const int man_w = plan->format.man_w;
    const int sum_frac = plan->e_frac - 1;
    const seed_plan start = {plan->seed_w, plan->seed_w, NEWTON_MAGIC, true};
    const int64_t seed = 2 * (int64_t)rsqrt_newton_seed(&start, man_w, x);
    int64_t e = (int64_t)(x->m << (plan->e_frac - man_w + (is_root && x->doubled)));
    if (is_root) {
        e = by_e(plan, e, seed, 0); /* G */
    }
    const uint64_t target =
        is_root ? 3 * bit(AIM_FRAC - 1) + ROOT_AIM : 2 * bit(AIM_FRAC) + QUOTIENT_AIM;
    e = by_e(plan, e, seed, 0 - (target << (sum_frac - AIM_FRAC))); /* T */
    const int y_lsb = sum_frac - 1 - plan->y_frac;
    return to_signed((uint64_t)by_e(plan, e, seed, bit(y_lsb - 1)) >> y_lsb, plan->b_w); /* Y */
}

/* D, H and U, for each digit. Returns q with q_frac fraction bits, and leaves its remainder. */
static uint64_t divide(const iterative_plan *plan, const core_operands *x, int digits, int64_t *e) {
    const bool is_root = !is_quotient(x->op);
    const int sum_frac = plan->e_frac - 1;
    const int d_lsb = sum_frac - plan->d_frac;
    const int64_t minus_y = minus_y_of(plan, x);
    uint64_t q = 0;
    *e = (int64_t)(x->n << (plan->e_frac - plan->format.man_w + x->doubled));
    for (int k = 0; k < digits; k++) {
        const int place = k < digits - 1 ? 0 : digits == 2 ? 2 : 1;
        const uint64_t sum = (uint64_t)by_e(plan, *e, minus_y, bit(d_lsb - 1 + place)); /* D */
        const int64_t minus_d = to_signed(sum >> (d_lsb + place) << place, plan->b_w);
        const int weight = plan->q_frac - plan->d_frac - k * plan->digit;
        const int64_t taken = minus_d / (int64_t)bit(place) * (int64_t)bit(weight + place);
        q -= is_root ? (uint64_t)taken : 0; /* H */
        const uint64_t a =
            is_root ? q << (sum_frac - plan->q_frac - 1) : x->m << (sum_frac - plan->format.man_w);
        const uint64_t c = (uint64_t)*e << (plan->digit - (is_root && k == 0));
        *e = rsqrt_iterative_mac(plan, (int64_t)a, minus_d, c); /* U */
        q -= (uint64_t)taken;
    }
    return q >> is_root;
}

static rsqrt_result by_digits(const iterative_plan *plan, const fp_format *format,
                              const unpacked *x, unsigned mode) {
    const int digits = digits_of(format->man_w, plan->digit);
    const int grid = grid_of(digits, plan->digit);
    int64_t e = 0;
    const uint64_t q = divide(plan, &x->core, digits, &e);
    /* SHIFT and ROUND. q is less than one unit from the result, on the side that e tells. */
    return rsqrt_float_round(format, x, mode, (q >> (plan->q_frac - grid)) - (e < 0), grid, e == 0);
}

/* The significand is 2 * y, and has one bit to round by. */
static rsqrt_result by_bits(const iterative_plan *plan, const fp_format *format, const unpacked *x,
                            unsigned mode) {
    const int steps = format->man_w + 2;
    const uint64_t y = rsqrt_serial(plan->format.man_w, steps, &x->core);
    return rsqrt_float_round(format, x, mode, y, steps - 1, y == bit(steps));
}

rsqrt_result rsqrt_run_iterative(const iterative_plan *plan, const rsqrt_operation *operation) {
    const fp_format format = rsqrt_format_taken(&plan->format, plan->formats, operation->fmt);
    if (!is_built(plan->formats, operation->fmt)) {
        return (rsqrt_result){nan_of(&plan->format), RSQRT_NV};
    }
    rsqrt_result result;
    unpacked x;
    if (!is_settled(&format, plan->ops, plan->format.man_w, operation, &result, &x)) {
        result = operation->op == RSQRT_OP_RSQRT ? by_bits(plan, &format, &x, operation->mode)
                                                 : by_digits(plan, &format, &x, operation->mode);
    }
    result.bits |= box_of(&plan->format, &format);
    return result;
}

rsqrt_status rsqrt_iterative_eval(const rsqrt_divsqrt_config *config,
                                  const rsqrt_operation *operation, rsqrt_result *result) {
    iterative_plan plan;
    rsqrt_status status =
        operation && result ? rsqrt_plan_iterative(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_operation(&plan.format, operation);
    }
    if (status == RSQRT_OK) {
        *result = rsqrt_run_iterative(&plan, operation);
    }
    return status;
}

rsqrt_status rsqrt_iterative_clocks(const rsqrt_divsqrt_config *config, unsigned op, unsigned fmt,
                                    int *clocks) {
    iterative_plan plan;
    rsqrt_status status = clocks ? rsqrt_plan_iterative(config, &plan) : RSQRT_ERROR_NULL;
    if (status == RSQRT_OK) {
        status = rsqrt_check_operation(&plan.format, &(rsqrt_operation){.op = op, .fmt = fmt});
    }
    if (status == RSQRT_OK) {
        *clocks = rsqrt_clocks_of_iterative(&plan, op, fmt);
    }
    return status;
}
