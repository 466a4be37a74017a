/* The model of rsqrt_fma_seq, its integer FMA, and the paper's listing. */
#include "lib/datapath/soft_fma.h"
#include "oracle.h"
#include "rsqrt_listing.h"
#include "tests.h"

#include <string.h>

static uint32_t listing_bits(uint32_t operand, uint32_t magic, int steps) {
    float x;
    float y;
    memcpy(&x, &operand, sizeof x);
    assert_true(rsqrt_listing(x, magic, steps, &y));
    memcpy(&operand, &y, sizeof operand);
    return operand;
}

static void the_unfused_order_is_the_listing(void **unused) {
    (void)unused;
    const uint32_t least = 0x01000000; /* 2^-125: below it, the listing's x/2 is subnormal */
    uint64_t state = 19;
    for (uint32_t i = 0; i < 60000; i++) {
        const uint32_t magic = i % 4 < 2 ? 0x5F375A86 : 0x5F300000 + (i << 4);
        const rsqrt_seq_config config = {8,    23,   (int)(1 + i % 2),
                                         true, true, i % 4 < 2 ? 0 : magic};
        const uint32_t x = i < 8 ? least + i / 4
                           : i < 16
                               ? 0x7F7FFFFF
                               : least + (uint32_t)(next_random(&state) % (0x7F800000 - least));
        rsqrt_result y;
        assert_int_equal(rsqrt_seq_eval(&config, x, &y), RSQRT_OK);
        assert_int_equal(y.bits, listing_bits(x, magic, config.steps));
    }
}

static void the_listing_takes_0_to_2_steps(void **unused) {
    (void)unused;
    float y = 42;
    assert_int_equal(listing_bits(0x3F800000, 0x5F3759DF, 0), 0x3F7759DF);
    assert_int_equal(listing_bits(0x3F800000, 0x5F3759DF, 1), 0x3F7F910F);
    assert_false(rsqrt_listing(1, 0x5F3759DF, 3, &y));
    assert_false(rsqrt_listing(1, 0x5F3759DF, -1, &y));
    assert_true(y == 42);
}

/* Short significands bring ties and cancellation; far exponents bring the sticky bit. */
static uint64_t fma_operand(const rsqrt_config *format, uint64_t *state) {
    const uint64_t choice = next_random(state);
    const uint64_t reach = choice % 4 ? 3 : UINT64_C(1) << (format->exp_w - 2);
    const int zeros = (int)(choice >> 8 & 0xFF) % (format->man_w + 1);
    const uint64_t fraction = next_random(state) >> (64 - format->man_w) >> zeros << zeros;
    const uint64_t field =
        (format_one(format) >> format->man_w) + (choice >> 16) % reach - reach / 2;
    return (choice >> 63) << (format_bits(format) - 1) | field << format->man_w | fraction;
}

static void the_integer_fma_is_mpfrs(void **unused) {
    (void)unused;
    uint64_t state = 23;
    for (int i = 0; i < 200000; i++) {
        const rsqrt_config format = nth_config(i % 4);
        const uint64_t a = fma_operand(&format, &state);
        const uint64_t b = fma_operand(&format, &state);
        const uint64_t c = i % 64 < 4 ? 0 : fma_operand(&format, &state);
        const fp_format widths = {format.exp_w, format.man_w, true};
        uint64_t expected = 0;
        if (oracle_fma(format.exp_w, format.man_w, a, b, c, &expected)) {
            assert_int_equal(rsqrt_soft_fma(&widths, a, b, c), expected);
        }
    }
}

int run_seq_tests(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_unfused_order_is_the_listing),
                                       cmocka_unit_test(the_listing_takes_0_to_2_steps),
                                       cmocka_unit_test(the_integer_fma_is_mpfrs)};
    return cmocka_run_group_tests_name("fma_seq", tests, NULL, NULL);
}
