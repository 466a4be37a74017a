/* Level 4, from the last y to the exact result, cut to the grid. The Verilog of each function has
 * the table of what it computes for each operation. Not a public header.
 *
 * These are the values on hard multipliers. On cells, or in rsqrt_core_early_head, z and d can
 * differ in their last bits. The floor never does. */
#ifndef RSQRT_FLOOR_H
#define RSQRT_FLOOR_H

#include "steps.h"

typedef struct {
    uint64_t z;
    wide p, minus_e;
} head_signals;

typedef struct {
    int64_t correction, d, minus_r;
} tail_signals;

typedef struct {
    uint64_t floor;
    bool exact;
} floor_signals;

static inline head_signals rsqrt_core_head(const core_plan *plan, const core_operands *x,
                                           uint64_t y) {
    const floor_plan *f = &plan->floor;
    const int man_w = plan->man_w;
    const wide g = wide_multiply(wide_of(x->n), wide_of(y));
    const uint64_t cut = low_bits(wide_right(g, man_w + 1 - x->doubled).low, f->z_w);

    head_signals head = {.z = cut};
    uint64_t target = x->n << x->doubled; /* in units of 2^-(man_w + 2) */
    if (x->op == RSQRT_OP_RSQRT) {
        head.z = y;
        head.p = g;
        target = bit(man_w + 2 - x->doubled);
    } else if (x->op == RSQRT_OP_SQRT) {
        head.p = wide_left(wide_of(cut), f->p_frac - plan->final_frac);
    } else {
        head.p = wide_left(wide_of(x->m), f->p_frac - man_w);
        target *= 2;
    }
    const wide minus_target = wide_negate(wide_left(wide_of(target), f->e_frac - man_w - 2));
    head.minus_e = rsqrt_multiply_add(head.p, (int64_t)head.z, minus_target, 0, f->e_w);
    return head;
}

/* Where the head is on the grid already, d is 0, and r is e. */
static inline tail_signals rsqrt_core_tail(const core_plan *plan, const core_operands *x,
                                           uint64_t y, const head_signals *head) {
    const floor_plan *f = &plan->floor;
    if (!plan->has_tail) {
        return (tail_signals){.minus_r = to_signed(wide_right(head->minus_e, f->e_w - 1).low, 1)};
    }
    tail_signals tail;

    const bool is_twice = x->doubled || x->op != RSQRT_OP_RSQRT;
    const wide top = wide_right(head->minus_e, f->e_frac - f->correction_frac - is_twice);
    tail.correction = to_signed(~top.low, f->correction_w);
    const int d_lsb = plan->final_frac + f->correction_frac - plan->grid;
    const wide aim = wide_left(wide_of(D_AIM), d_lsb - 3);
    tail.d =
        to_signed(rsqrt_multiply_add(wide_of(y), tail.correction, aim, d_lsb, f->d_w).low, f->d_w);

    const uint64_t w = x->op == RSQRT_OP_RSQRT  ? x->m >> (plan->man_w - f->w_frac)
                       : x->op == RSQRT_OP_SQRT ? bit(f->w_frac)
                                                : 0;
    const wide p = wide_left(head->p, f->h_frac + f->h_lsb - f->p_frac);
    const wide h = rsqrt_multiply_add(wide_of(w), tail.d, p, f->h_lsb, f->h_w);

    const int64_t factor = f->factor_w > f->d_w && !is_quotient(x->op) ? 2 * tail.d : tail.d;
    const wide minus_e = wide_left(head->minus_e, f->r_frac - f->e_frac);
    const wide minus_r =
        rsqrt_multiply_add(h, factor, minus_e, f->r_w - f->r_tested_w, f->r_tested_w);
    tail.minus_r = to_signed(minus_r.low, f->r_tested_w);
    return tail;
}

static inline floor_signals rsqrt_core_floor(const core_plan *plan, const core_operands *x,
                                             uint64_t z, const tail_signals *tail) {
    const bool is_one = x->m == bit(plan->man_w) && !x->doubled;
    const bool exact = x->op == RSQRT_OP_RSQRT ? is_one : tail->minus_r == 0;
    const bool is_above = !exact && tail->minus_r >= 0;
    return (floor_signals){(z << (plan->grid - plan->floor.z_frac)) + (uint64_t)tail->d - is_above,
                           exact};
}

#endif
