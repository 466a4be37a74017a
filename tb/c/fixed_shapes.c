/* `make shapes`: rsqrt_fixed's model against the exact check, in a seeded spread of shapes. Up to
 * 20 bits it takes every operand, and above that every corner, and hard and random operands. */
#include "fixed_check.h"
#include "operands.h"
#include "options.h"

#include <inttypes.h>
#include <stdio.h>

enum { MOST_SWEPT_W = 20, SAMPLED = 1 << 17, BLOCK = 4096 };

static int from_to(int least, int most, uint64_t *state) {
    return least + (int)(next_random(state) % (uint64_t)(most - least + 1));
}

/* With any points at all, most results would be zero or overflow. So half are near their words. */
static rsqrt_fixed_config random_shape(uint64_t *state) {
    rsqrt_fixed_config shape = {0};
    const bool is_near = from_to(0, 1, state);
    shape.in_w = from_to(4, from_to(0, 1, state) ? MOST_SWEPT_W : 64, state);
    shape.out_w = from_to(4, 48, state);
    shape.in_frac = from_to(0, is_near ? shape.in_w : 64, state);
    shape.out_frac = from_to(0, is_near ? shape.out_w : 64, state);
    shape.recip = from_to(0, 1, state);
    shape.normalize = from_to(0, 3, state) == 0;
    shape.folded = from_to(0, 7, state) == 0; /* its model is slow */
    return shape;
}

static uint64_t check_shape(const rsqrt_fixed_config *shape, uint64_t *state) {
    const bool is_swept = shape->in_w <= MOST_SWEPT_W;
    const uint64_t total = is_swept ? UINT64_C(1) << shape->in_w : SAMPLED;
    const uint64_t corners = 3 * (uint64_t)(shape->in_w + 1);
    for (uint64_t first = 0; first < total; first += BLOCK) {
        const size_t count = total < BLOCK ? total : BLOCK;
        uint64_t x[BLOCK];
        uint64_t data[BLOCK];
        int8_t shifts[BLOCK];
        uint8_t overflows[BLOCK];
        for (uint64_t i = 0; i < count; i++) {
            x[i] = is_swept              ? first + i
                   : first + i < corners ? fixed_corner(shape, i)
                                         : fixed_operand(shape, state);
        }
        require(rsqrt_fixed_eval_array(shape, x, count, data, shifts, overflows));
        for (size_t i = 0; i < count; i++) {
            if (!fixed_is_right(shape, x[i],
                                (rsqrt_fixed_result){data[i], shifts[i], overflows[i]})) {
                refuse("MISMATCH in shape %d,%d,%d,%d,%d,%d,%d: operand %" PRIX64 " gives %" PRIX64,
                       shape->in_w, shape->in_frac, shape->out_w, shape->out_frac, shape->recip,
                       shape->normalize, shape->folded, x[i], data[i]);
            }
        }
    }
    return total;
}

int main(int argc, char **argv) {
    cli_option own[] = {{"--count", true, NULL}, {0}};
    parse_arguments(argc, argv, own, "Usage: fixed_shapes [--count N]\n");
    const int64_t shapes = option_number(&own[0], 1, INT64_MAX, 4000);
    uint64_t state = 1;
    uint64_t results = 0;
    for (int64_t i = 0; i < shapes; i++) {
        const rsqrt_fixed_config shape = random_shape(&state);
        results += check_shape(&shape, &state);
    }
    printf("%" PRId64 " shapes, %" PRIu64 " results, 0 mismatches\n", shapes, results);
    return 0;
}
