/* Results, against MPFR and against the paper. */
#include "number.h"
#include "promise_of.h"
#include "tests.h"

#include <math.h>

enum { SAMPLE = 3000 /* not a whole number of the array call's blocks */ };

static void fill(const rsqrt_config *config, uint64_t *operands) {
    uint64_t state = 7;
    for (int i = 0; i < SAMPLE; i++) {
        operands[i] = i < CORNER_COUNT ? corner_operand(config, i) : random_operand(config, &state);
    }
}

static bool is_accepted(const oracle_promise *promise, uint64_t operand, unsigned mode,
                        uint64_t result, unsigned flags) {
    return oracle_judge(promise, &(oracle_case){ORACLE_RSQRT, mode, operand, 0}, result, flags)
        .keeps_promise;
}

static void every_configuration_keeps_its_promise(void **unused) {
    (void)unused;
    for (int index = 0; index < CONFIG_COUNT; index++) {
        const rsqrt_config config = nth_config(index);
        const oracle_promise promise = promise_of(&config);
        uint64_t operands[SAMPLE];
        fill(&config, operands);
        for (unsigned i = 0; i < SAMPLE; i++) {
            const rsqrt_result y = evaluated(&config, operands[i], i % 8);
            assert_true(is_accepted(&promise, operands[i], i % 8, y.bits, y.flags));
        }
    }
}

static void the_oracle_rejects_wrong_results(void **unused) {
    (void)unused;
    const oracle_promise rounded = {8, 23, 4, false, true, false};
    const oracle_promise faithful = {8, 23, 3, false, true, false};
    const oracle_promise newton = {8, 23, 2, false, true, false};
    assert_true(is_accepted(&rounded, 0x40000000, RSQRT_RNE, 0x3F3504F3, 1));
    assert_false(is_accepted(&rounded, 0x40000000, RSQRT_RUP, 0x3F3504F3, 1));
    assert_false(is_accepted(&rounded, 0x40000000, RSQRT_RNE, 0x3F3504F3, 0));
    assert_false(is_accepted(&rounded, 0x80000000, RSQRT_RNE, 0x7F800000, 8));
    assert_true(is_accepted(&faithful, 0x40000000, RSQRT_RNE, 0x3F3504F4, 1));
    assert_false(is_accepted(&faithful, 0x40000000, RSQRT_RNE, 0x3F3504F2, 1));
    assert_false(is_accepted(&faithful, 0x3F800000, RSQRT_RNE, 0x3F7FFFFF, 1));
    assert_false(is_accepted(&newton, 0x3F800000, RSQRT_RNE, 0x3F7FFFB0, 1));
}

static void the_array_calls_agree_with_the_single_one(void **unused) {
    (void)unused;
    for (int index = 0; index < CONFIG_COUNT; index++) {
        rsqrt_config config = nth_config(index);
        if (config.level <= 2 && !config.tuned && !config.subnormals) {
            assert_int_equal(rsqrt_magic(&config, &config.magic), RSQRT_OK);
            config.magic -= UINT64_C(3) << (config.man_w - 7);
        }
        const unsigned mode = (unsigned)index % 5;
        uint64_t operands[SAMPLE];
        uint64_t results[SAMPLE];
        uint32_t in_place[SAMPLE];
        uint8_t flags[SAMPLE];
        fill(&config, operands);
        for (int i = 0; i < SAMPLE; i++) {
            in_place[i] = (uint32_t)operands[i];
        }
        assert_int_equal(rsqrt_eval_array(&config, operands, SAMPLE, mode, results, flags),
                         RSQRT_OK);
        const bool fits = config.man_w <= 23;
        assert_int_equal(rsqrt_eval_array32(&config, in_place, SAMPLE, mode, in_place, NULL),
                         fits ? RSQRT_OK : RSQRT_ERROR_ARRAY_FORMAT);
        for (int i = 0; i < SAMPLE; i++) {
            const rsqrt_result expected = evaluated(&config, operands[i], mode);
            assert_int_equal(results[i], expected.bits);
            assert_int_equal(flags[i], expected.flags);
            assert_int_equal(in_place[i], (uint32_t)(fits ? expected.bits : operands[i]));
        }
    }
}

static void level_0_is_the_subtraction(void **unused) {
    (void)unused;
    static const uint64_t MAGICS[] = {0x5F37, 0x59BB, 0x5F37642F, 0x5FE6EC85E7DE30DA};
    uint64_t state = 3;
    for (int format = 0; format < 4; format++) {
        const rsqrt_config config = nth_config(format);
        const uint64_t least = UINT64_C(1) << config.man_w;
        for (int i = 0; i < SAMPLE; i++) {
            const uint64_t operand = least + next_random(&state) % (2 * format_one(&config));
            assert_int_equal(evaluated(&config, operand, 0).bits, MAGICS[format] - (operand >> 1));
        }
    }
}

/* For the ends of the legal range too, where a step passes on most of an error. */
static void untuned_levels_follow_the_real_iteration(void **unused) {
    (void)unused;
    static const uint64_t MAGICS[] = {0x5F375A86, 0x5F3759DF, 0x5F300000, 0x5F3FFF80, 0x5F3FFFFF};
    for (int i = 0; i < 10; i++) {
        rsqrt_config config = config_of("binary32", 1 + i % 2);
        config.magic = MAGICS[i / 2];
        for (uint64_t x = 0x3F800000; x < 0x40800000; x += x < 0x3F800400 ? 1 : 509) {
            double y = value_of(&config, config.magic - (x >> 1));
            for (int step = 0; step < config.level; step++) {
                y *= 1.5 - value_of(&config, x) * y * y / 2;
            }
            const double got = value_of(&config, evaluated(&config, x, 0).bits);
            assert_true(fabs(got / y - 1) <= (config.level == 1 ? 0x1p-14 : 0x1p-20));
        }
    }
}

static double real(rsqrt_fixed value) {
    return ldexp((double)value.raw, -value.frac);
}

static void the_trace_shows_each_step(void **unused) {
    (void)unused;
    const rsqrt_config config = config_of("binary32", 3);
    rsqrt_result result;
    rsqrt_trace trace;
    assert_int_equal(rsqrt_eval_trace(&config, 0x41400000, 0, &result, &trace), RSQRT_OK); /* 12 */
    assert_true(!trace.special && trace.doubled && real(trace.significand) == 1.5);
    assert_int_equal(trace.steps, 2);
    /* Both products are doubled, as x = 3 is. */
    const rsqrt_step_trace newton = trace.step[0];
    const double y0 = real(trace.seed);
    const double y1 = real(newton.y_next);
    assert_true(fabs(real(newton.product) - y0 * y0 * y0) <= 0x1p-12);
    assert_true(fabs(y1 - y0 * (1.5 - 1.5 * y0 * y0)) < 0x1p-9);
    assert_true(newton.residual.frac == 0 && newton.correction.frac == 0);

    const rsqrt_step_trace series = trace.step[1];
    const double r = 1 - 3 * y1 * y1;
    assert_true(real(series.product) == 2 * y1 * y1);
    assert_true(fabs(real(series.residual) - r) <= 0x1p-27);
    assert_true(fabs(real(series.correction) - (r + 0.75 * r * r)) < 0x1p-23);
    assert_true(fabs(real(series.y_next) - y1 * (1 + real(series.correction) / 2)) <= 0x1p-25);
    assert_int_equal(rsqrt_eval_trace(&config, 0, 0, &result, &trace), RSQRT_OK);
    assert_true(trace.special && trace.steps == 0);
}

static void the_declared_bounds_are_the_promised_ones(void **unused) {
    (void)unused;
    for (int index = 0; index < CONFIG_COUNT; index++) {
        const rsqrt_config config = nth_config(index);
        const oracle_promise promise = promise_of(&config);
        uint64_t bound = 1;
        assert_int_equal(rsqrt_error_bound(&config, &bound), RSQRT_OK);
        assert_true(fabs((double)bound - (config.level > 2 ? 0 : 1e12 * oracle_bound(&promise))) <
                    1);
    }
}

int run_value_tests(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_configuration_keeps_its_promise),
                                       cmocka_unit_test(the_oracle_rejects_wrong_results),
                                       cmocka_unit_test(the_array_calls_agree_with_the_single_one),
                                       cmocka_unit_test(level_0_is_the_subtraction),
                                       cmocka_unit_test(untuned_levels_follow_the_real_iteration),
                                       cmocka_unit_test(the_trace_shows_each_step),
                                       cmocka_unit_test(the_declared_bounds_are_the_promised_ones)};
    return cmocka_run_group_tests_name("values", tests, NULL, NULL);
}
