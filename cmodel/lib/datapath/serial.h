/* The model of rtl/iterative/rsqrt_serial.v, which has the derivation. Not a public header. */
#ifndef RSQRT_SERIAL_H
#define RSQRT_SERIAL_H

#include "steps.h"

/* 1/sqrt(m * 2^doubled), or 1/m, cut to `steps` fraction bits. Only 1 is exact. */
static inline uint64_t rsqrt_serial(int man_w, int steps, const core_operands *x) {
    const bool is_recip = is_quotient(x->op);
    const bool doubled = !is_recip && x->doubled;
    const wide m = wide_of(x->m);
    wide n = wide_negate(wide_of(bit(man_w - doubled)));
    wide g = wide_of(0);
    uint64_t y = 0;
    for (int j = 0; j < steps; j++) {
        const bool is_low = n.high >> 63;
        const wide signed_m = is_low ? m : wide_negate(m);
        n = is_recip ? wide_add(wide_left(n, 1), signed_m)
                     : wide_add(wide_left(wide_add(n, is_low ? g : wide_negate(g)), 2), m);
        g = wide_add(wide_left(g, 1), signed_m);
        y = y << 1 | n.high >> 63;
    }
    const bool is_one = !doubled && x->m == bit(man_w);
    return y + is_one;
}

#endif
