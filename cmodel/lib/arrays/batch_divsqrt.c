#include "batch.h"

/* The floor of the root of a square in [4^grid, 4^(grid + 1)), by Heron's steps. The tangent at
 * 9/4 is at most 9% high, and three steps take that to 2^-36, from above. */
static uint64_t root_of(uint64_t square, int grid) {
    uint64_t root = (square >> grid) / 3 + 3 * bit(grid - 2) + 1;
    for (int step = 0; step < 3; step++) {
        root = (root + square / root) / 2;
    }
    return root - (root * root > square);
}

void rsqrt_batch_divsqrt(const engine_plan *plan, batch *work) {
    const fp_format format = plan->format;
    const unsigned op = work->op;
    const int grid = format.man_w + 1;
    for (int i = 0; i < BATCH; i++) {
        const uint64_t b = op == RSQRT_OP_DIV ? work->b[i] : 0;
        rsqrt_result result;
        if (!rsqrt_float_classify(&format, op, work->a[i], b, &result)) {
            const unpacked x = rsqrt_float_unpack(&format, op, work->a[i], b);
            const bool is_root = op == RSQRT_OP_SQRT;
            const uint64_t scaled = x.core.n << x.core.doubled << (grid + is_root);
            const uint64_t floor = is_root ? root_of(scaled, grid) : scaled / x.core.m;
            const bool exact = floor * (is_root ? floor : x.core.m) == scaled;
            result = rsqrt_float_round(&format, &x, work->mode, floor, grid, exact);
        }
        work->result[i] = result.bits;
        work->flags[i] = result.flags;
    }
}
