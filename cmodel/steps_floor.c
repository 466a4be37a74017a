/* Level 4: from the last y to the exact result, cut to the grid. The Verilog of each function has
 * the table of what it computes for each operation. */
#include "steps.h"

static head_signals rsqrt_step_head(const core_plan *plan, const core_operands *x, uint64_t y) {
    const floor_plan *f = &plan->floor;
    const int man_w = plan->man_w;
    const wide g = wide_multiply(wide_of(x->n), wide_of(y));
    const uint64_t cut = low_bits(wide_right(g, man_w + 1 - x->doubled).low, f->z_w);

    head_signals head = {.z = cut};
    uint64_t t = x->n << x->doubled; /* in units of 2^-(man_w + 2) */
    if (x->op == RSQRT_OP_RSQRT) {
        head.z = y;
        head.p = g;
        t = bit(man_w + 2 - x->doubled);
    } else if (x->op == RSQRT_OP_SQRT) {
        head.p = wide_left(wide_of(cut), f->p_frac - plan->final_frac);
    } else {
        head.p = wide_left(wide_of(x->m), f->p_frac - man_w);
        t *= 2;
    }
    const wide minus_t = wide_negate(wide_left(wide_of(t), f->e_frac - man_w - 2));
    head.minus_e = rsqrt_lib_fma(head.p, (int64_t)head.z, minus_t, 0, f->e_w);
    return head;
}

static tail_signals rsqrt_step_tail(const core_plan *plan, const core_operands *x, uint64_t y,
                                    const head_signals *head) {
    const floor_plan *f = &plan->floor;
    tail_signals tail;

    const bool shifts = x->doubled || x->op != RSQRT_OP_RSQRT;
    const wide top = wide_right(head->minus_e, f->e_frac - f->correction_frac - shifts);
    tail.correction = to_signed(~top.low, f->correction_w);
    const int d_lsb = plan->final_frac + f->correction_frac - plan->grid;
    const wide aim = wide_left(wide_of(7), d_lsb - 3);
    tail.d = to_signed(rsqrt_lib_fma(wide_of(y), tail.correction, aim, d_lsb, f->d_w).low, f->d_w);

    const uint64_t w = x->op == RSQRT_OP_RSQRT  ? x->m >> (plan->man_w - f->w_frac)
                       : x->op == RSQRT_OP_SQRT ? bit(f->w_frac)
                                                : 0;
    const wide p = wide_left(head->p, f->h_frac + f->h_lsb - f->p_frac);
    const wide h = rsqrt_lib_fma(wide_of(w), tail.d, p, f->h_lsb, f->h_w);

    const int64_t factor = f->factor_w > f->d_w && !is_quotient(x->op) ? 2 * tail.d : tail.d;
    const wide minus_e = wide_left(head->minus_e, f->r_frac - f->e_frac);
    const wide minus_r = rsqrt_lib_fma(h, factor, minus_e, f->r_w - f->r_tested_w, f->r_tested_w);
    tail.minus_r = to_signed(minus_r.low, f->r_tested_w);
    return tail;
}

void rsqrt_step_floor(const core_plan *plan, const core_operands *x, uint64_t y,
                      core_signals *signals) {
    const floor_plan *f = &plan->floor;
    const head_signals head = rsqrt_step_head(plan, x, y);
    const tail_signals tail =
        plan->has_tail
            ? rsqrt_step_tail(plan, x, y, &head)
            : (tail_signals){.minus_r = to_signed(wide_right(head.minus_e, f->e_w - 1).low, 1)};

    const bool is_one = x->m == bit(plan->man_w) && !x->doubled;
    signals->head = head;
    signals->tail = tail;
    signals->exact = x->op == RSQRT_OP_RSQRT ? is_one : tail.minus_r == 0;
    signals->is_above = !signals->exact && tail.minus_r >= 0;
    signals->result = (head.z << (plan->grid - f->z_frac)) + (uint64_t)tail.d - signals->is_above;
}
