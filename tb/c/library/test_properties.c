/* Seeded properties that need no reference. */
#include "tests.h"

enum { TRIALS = 4000 };

/* Positive and finite, with room for two more binades above. */
static uint64_t positive_operand(const rsqrt_config *config, uint64_t *state) {
    return 1 + next_random(state) % (2 * format_one(config) - (UINT64_C(2) << config->man_w));
}

static void scaling_by_four_halves_the_result(void **unused) {
    (void)unused;
    uint64_t state = 11;
    for (int index = 0; index < CONFIG_COUNT / 2; index++) {
        const rsqrt_config config = nth_config(index);
        const uint64_t binade = UINT64_C(1) << config.man_w;
        for (unsigned i = 0; i < TRIALS; i++) {
            const bool is_subnormal = i % 4 == 0;
            const uint64_t x = is_subnormal ? 1 + next_random(&state) % (binade / 2 - 1)
                                            : positive_operand(&config, &state) | binade;
            const uint64_t four_x = is_subnormal ? 4 * x : x + 2 * binade;
            if (four_x < 2 * format_one(&config) + binade) {
                const rsqrt_result y = evaluated(&config, x, i % 5);
                const rsqrt_result half_y = evaluated(&config, four_x, i % 5);
                assert_int_equal(half_y.bits, y.bits - binade);
                assert_int_equal(half_y.flags, y.flags);
            }
        }
    }
}

static void level_4_is_monotonic_and_its_modes_are_ordered(void **unused) {
    (void)unused;
    uint64_t state = 13;
    for (int format = 0; format < 4; format++) {
        rsqrt_config config = nth_config(format);
        config.level = 4;
        for (unsigned i = 0; i < 4 * TRIALS; i++) {
            const uint64_t x = positive_operand(&config, &state);
            const rsqrt_result nearest = evaluated(&config, x, RSQRT_RNE);
            const uint64_t down = evaluated(&config, x, RSQRT_RDN).bits;
            const uint64_t up = evaluated(&config, x, RSQRT_RUP).bits;
            assert_in_range(nearest.bits, down, up);
            assert_int_equal(up - down, nearest.flags == RSQRT_NX);
            assert_int_equal(evaluated(&config, x, RSQRT_RTZ).bits, down);
            assert_int_equal(evaluated(&config, x, RSQRT_RMM + i % 4).bits, nearest.bits);
            assert_true(evaluated(&config, x + 1, i % 5).bits <= evaluated(&config, x, i % 5).bits);
        }
    }
}

/* The one-value calls have their own path for each named format. A trace takes the plain one. */
static void one_value_is_what_a_trace_gives(void **unused) {
    (void)unused;
    uint64_t state = 17;
    for (int index = 0; index < CONFIG_COUNT; index++) {
        const rsqrt_config config = nth_config(index);
        const rsqrt_divsqrt_config divsqrt = {config.exp_w, config.man_w, config.subnormals,
                                              index % 3 ? 15 : 10, 0};
        for (unsigned i = 0; i < TRIALS; i++) {
            rsqrt_operation x = sample_operation(&config, i % 4, i / 4, &state);
            x.mode = i / 4 % 8;
            rsqrt_result quick = evaluated(&config, x.a, x.mode);
            rsqrt_result plain;
            rsqrt_divsqrt_trace trace;
            require(rsqrt_eval_trace(&config, x.a, x.mode, &plain, &trace.estimate));
            assert_true(quick.bits == plain.bits && quick.flags == plain.flags);
            require(rsqrt_divsqrt_eval(&divsqrt, &x, &quick));
            require(rsqrt_divsqrt_eval_trace(&divsqrt, &x, &plain, &trace));
            assert_true(quick.bits == plain.bits && quick.flags == plain.flags);
        }
    }
}

int run_property_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_value_is_what_a_trace_gives),
        cmocka_unit_test(scaling_by_four_halves_the_result),
        cmocka_unit_test(level_4_is_monotonic_and_its_modes_are_ordered)};
    return cmocka_run_group_tests_name("properties", tests, NULL, NULL);
}
