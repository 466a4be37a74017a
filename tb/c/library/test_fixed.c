/* rsqrt_fixed's calls, and the exact check that judges them. */
#include "fixed_check.h"
#include "tests.h"

static rsqrt_fixed_result fixed_of(rsqrt_fixed_config shape, uint64_t x) {
    rsqrt_fixed_result result;
    assert_int_equal(rsqrt_fixed_eval(&shape, x, &result), RSQRT_OK);
    return result;
}

static void known_values(void **unused) {
    (void)unused;
    const rsqrt_fixed_config q16 = rsqrt_fixed_default_config();
    assert_int_equal(fixed_of(q16, 4 << 16).data, 0x8000);
    assert_int_equal(fixed_of(q16, 1).data, 256 << 16);
    assert_in_range(fixed_of(q16, 2 << 16).data, 46340, 46341);
    assert_true(fixed_of(q16, 0).overflow && fixed_of(q16, 0).data == UINT32_MAX);

    const rsqrt_fixed_config recip = {32, 16, 32, 16, true, false, false};
    assert_true(fixed_of(recip, 1).overflow && !fixed_of(recip, 2).overflow);
    const rsqrt_fixed_result scaled =
        fixed_of((rsqrt_fixed_config){32, 32, 8, 0, true, true, false}, 1);
    assert_true(scaled.data == 0x80 && scaled.shift == -25 && !scaled.overflow);
}

/* The true results are 46340.95, exactly 32768, and 2^32 or 2^31. */
static void the_exact_check_takes_only_neighbours(void **unused) {
    (void)unused;
    const rsqrt_fixed_config q16 = rsqrt_fixed_default_config();
    const rsqrt_fixed_config recip = {32, 16, 32, 16, true, false, false};
    for (uint64_t step = 0; step < 4; step++) {
        const rsqrt_fixed_result near = {46339 + step, 16, false};
        const rsqrt_fixed_result exact = {32767 + step, 16, false};
        assert_int_equal(fixed_is_right(&q16, 2 << 16, near), step == 1 || step == 2);
        assert_int_equal(fixed_is_right(&q16, 4 << 16, exact), step == 1);
    }
    assert_false(fixed_is_right(&q16, 4 << 16, (rsqrt_fixed_result){16384, 15, false}));
    assert_false(fixed_is_right(&recip, 1, (rsqrt_fixed_result){UINT32_MAX, 16, false}));
    assert_false(fixed_is_right(&recip, 2, (rsqrt_fixed_result){UINT32_MAX, 0, true}));
}

/* The first operand whose last bit differs must come out folded, whichever struct says so. */
static void either_struct_folds_a_unit(void **unused) {
    (void)unused;
    rsqrt_fixed_config shapes[] = {rsqrt_fixed_default_config(), rsqrt_fixed_default_config()};
    shapes[1].folded = true;
    rsqrt_inputs in = {.rst_n = true, .in_valid = true, .in_data = 1};
    while (fixed_of(shapes[0], in.in_data).data == fixed_of(shapes[1], in.in_data).data) {
        in.in_data++;
    }
    for (int i = 0; i < 2; i++) {
        rsqrt_unit *unit = NULL;
        rsqrt_outputs out;
        require(rsqrt_fixed_create(&shapes[i], &(rsqrt_timing){.latency = -1, .folded = i == 0},
                                   &unit));
        for (int t = 0; t <= 27; t++) {
            require(rsqrt_unit_clock(unit, &in, &out));
            assert_int_equal(out.out_data, t < 27 ? 0 : fixed_of(shapes[1], in.in_data).data);
        }
        rsqrt_unit_destroy(unit);
    }
}

static void bad_calls_are_refused_and_write_nothing(void **unused) {
    (void)unused;
    const rsqrt_fixed_config shape = {8, 4, 8, 4, false, false, false};
    const rsqrt_fixed_config wide = {8, 4, 49, 4, false, false, false};
    const rsqrt_fixed_config folded = {8, 4, 8, 4, false, false, true};
    uint64_t words[] = {1, 256, 7};
    uint64_t data[] = {42, 42};
    rsqrt_fixed_result y = {42, 0, false};
    rsqrt_outputs outputs;
    rsqrt_unit *unit = NULL;
    int clocks = 42;
    require(rsqrt_fixed_create(&shape, &(rsqrt_timing){.latency = -1}, &unit));
    const rsqrt_status pairs[][2] = {
        {rsqrt_fixed_eval(&wide, 1, &y), RSQRT_ERROR_SHAPE},
        {rsqrt_fixed_eval(&shape, 256, &y), RSQRT_ERROR_OPERAND},
        {rsqrt_fixed_eval(NULL, 1, &y), RSQRT_ERROR_NULL},
        {rsqrt_fixed_eval_array(&shape, words, 2, data, NULL, NULL), RSQRT_ERROR_OPERAND},
        {rsqrt_fixed_eval_array(&shape, words, 2, words + 1, NULL, NULL), RSQRT_ERROR_OVERLAP},
        {rsqrt_fixed_clocks(&shape, &(rsqrt_timing){-1, false, false, 15}, &clocks),
         RSQRT_ERROR_MUL_W},
        {rsqrt_fixed_clocks(&folded, &(rsqrt_timing){.latency = 9}, &clocks), RSQRT_ERROR_FOLDED},
        {rsqrt_unit_clock(unit, &(rsqrt_inputs){.in_valid = true, .in_data = 256}, &outputs),
         RSQRT_ERROR_OPERAND}};
    rsqrt_unit_destroy(unit);
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        assert_int_equal(pairs[i][0], pairs[i][1]);
    }
    assert_true(y.data == 42 && data[0] == 42 && words[1] == 256 && clocks == 42);
}

int run_fixed_tests(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(known_values),
                                       cmocka_unit_test(the_exact_check_takes_only_neighbours),
                                       cmocka_unit_test(either_struct_folds_a_unit),
                                       cmocka_unit_test(bad_calls_are_refused_and_write_nothing)};
    return cmocka_run_group_tests_name("fixed", tests, NULL, NULL);
}
