/* The model of rsqrt_divsqrt: values, arrays, the trace, cycles and errors. */
#include "mixed.h"
#include "tests.h"

#include <math.h>

static const rsqrt_divsqrt_config CONFIGS[] = {
    {8, 23, true, 15, 0},  {8, 23, false, 15, 0},  {11, 52, true, 15, 15}, {5, 10, true, 15, 0},
    {8, 7, false, 14, 0},  {8, 23, true, 15, 13},  {4, 8, true, 3, 0},     {8, 23, true, 1, 0},
    {8, 23, false, 10, 4}, {11, 52, false, 15, 0}, {11, 21, true, 15, 0}};
enum { CONFIGS_COUNT = sizeof CONFIGS / sizeof CONFIGS[0], SAMPLE = 700 };

static rsqrt_result result_of(const rsqrt_divsqrt_config *config, rsqrt_operation operation) {
    rsqrt_result result;
    assert_int_equal(rsqrt_divsqrt_eval(config, &operation, &result), RSQRT_OK);
    return result;
}

static void every_operation_is_correctly_rounded(void **unused) {
    (void)unused;
    uint64_t state = 29;
    for (int i = 0; i < 60000; i++) {
        const rsqrt_divsqrt_config *config = &CONFIGS[i % CONFIGS_COUNT];
        const rsqrt_operation x = mixed_operation(config, &state);
        rsqrt_result y = result_of(config, x);
        assert_true(judge_mixed(config, &x, y).keeps_promise);
        /* The judge is on trial too. */
        y.bits ^= (uint64_t)(i % 6 == 5);
        y.flags ^= (uint8_t)(1 << i % 6 & 0x1F);
        assert_false(judge_mixed(config, &x, y).keeps_promise);
    }
}

static void the_array_calls_agree_with_the_single_one(void **unused) {
    (void)unused;
    uint64_t state = 31;
    for (unsigned index = 0; index < 4 * CONFIGS_COUNT; index++) {
        const rsqrt_divsqrt_config *config = &CONFIGS[index / 4];
        const unsigned op = index % 4, fmt = index / 3 % 4, mode = index % 5;
        uint64_t a[SAMPLE], b[SAMPLE], results[SAMPLE];
        uint32_t short_a[SAMPLE], short_b[SAMPLE];
        uint8_t flags[SAMPLE];
        for (int i = 0; i < SAMPLE; i++) {
            const rsqrt_operation x = hard_or_random(config, op, fmt, &state);
            short_a[i] = (uint32_t)(a[i] = x.a);
            short_b[i] = (uint32_t)(b[i] = x.b);
        }
        const bool fits = config->exp_w + config->man_w < 32;
        assert_int_equal(
            rsqrt_divsqrt_eval_array(config, op, fmt, a, b, SAMPLE, mode, results, flags),
            RSQRT_OK);
        assert_int_equal(rsqrt_divsqrt_eval_array32(config, op, fmt, short_a, short_b, SAMPLE, mode,
                                                    short_a, NULL),
                         fits ? RSQRT_OK : RSQRT_ERROR_ARRAY_FORMAT);
        for (int i = 0; i < SAMPLE; i++) {
            const rsqrt_result y = result_of(config, (rsqrt_operation){op, fmt, mode, a[i], b[i]});
            assert_int_equal(results[i], y.bits);
            assert_int_equal(flags[i], y.flags);
            assert_int_equal(short_a[i], (uint32_t)(fits ? y.bits : a[i]));
        }
    }
}

static double real(rsqrt_fixed value) {
    return ldexp((double)value.raw, -value.frac);
}

static void the_trace_shows_head_and_tail(void **unused) {
    (void)unused;
    const rsqrt_operation seven_fifths = {RSQRT_OP_DIV, 0, 0, 0x40E00000, 0x40A00000};
    rsqrt_result result;
    rsqrt_divsqrt_trace trace;
    assert_int_equal(rsqrt_divsqrt_eval_trace(CONFIGS, &seven_fifths, &result, &trace), RSQRT_OK);
    assert_true(real(trace.n) == 1.75 && real(trace.estimate.significand) == 1.25 && !trace.exact);
    assert_true(fabs(real(trace.estimate.step[0].y_next) - 0.8) < 0x1p-12);
    assert_true(fabs(real(trace.z) + real(trace.d) - 1.4) < 0x1p-24);
    assert_int_equal(trace.floor.raw, (7 << 24) / 5);
}

static void the_clocks_are_those_of_the_manual(void **unused) {
    (void)unused;
    int clocks = 0;
    require(rsqrt_divsqrt_clocks(&CONFIGS[0], &(rsqrt_timing){.latency = -1}, &clocks));
    assert_int_equal(clocks, 21);
    require(rsqrt_divsqrt_clocks(&CONFIGS[1], &(rsqrt_timing){.latency = -7}, &clocks));
    assert_int_equal(clocks, 19);
    static const int ITERATIVE[] = {26, 16, 12, 12};
    for (unsigned op = 0; op <= RSQRT_OP_DIV; op++) {
        require(rsqrt_iterative_clocks(&CONFIGS[0], op, 0, &clocks));
        assert_int_equal(clocks, ITERATIVE[op]);
    }
    require(rsqrt_iterative_clocks(&CONFIGS[5], RSQRT_OP_RSQRT, RSQRT_FMT_BINARY16, &clocks));
    assert_int_equal(clocks, 13);
}

static void an_iterative_unit_is_ready_only_when_empty(void **unused) {
    (void)unused;
    const rsqrt_inputs in = {.rst_n = true,
                             .in_valid = true,
                             .out_ready = true,
                             .in_op = RSQRT_OP_SQRT,
                             .in_data = 0x41100000};
    rsqrt_unit *unit = NULL;
    require(rsqrt_iterative_create(CONFIGS, &(rsqrt_timing){.latency = -1}, &unit));
    for (int t = 0; t < 100; t++) {
        rsqrt_outputs out;
        assert_int_equal(rsqrt_unit_clock(unit, &in, &out), RSQRT_OK);
        assert_int_equal(out.in_ready, t % 17 == 0);
        assert_int_equal(out.out_data, t % 17 == 16 ? 0x40400000 : 0);
    }
    rsqrt_unit_destroy(unit);
}

static void bad_input_is_refused(void **unused) {
    (void)unused;
    typedef rsqrt_divsqrt_config config;
    rsqrt_result y = {42, 42};
    rsqrt_unit *unit = NULL;
    uint64_t word = 0;
    const rsqrt_status pairs[][2] = {
        {rsqrt_divsqrt_check_config(NULL), RSQRT_ERROR_NULL},
        {rsqrt_divsqrt_check_config(&(config){3, 4, true, 15, 0}), RSQRT_ERROR_FORMAT},
        {rsqrt_divsqrt_check_config(&(config){8, 23, true, 0, 0}), RSQRT_ERROR_OPS},
        {rsqrt_divsqrt_check_config(&(config){8, 23, true, 16, 0}), RSQRT_ERROR_OPS},
        {rsqrt_divsqrt_check_config(&(config){8, 23, true, 15, 2}), RSQRT_ERROR_FORMATS},
        {rsqrt_divsqrt_eval(CONFIGS, NULL, &y), RSQRT_ERROR_NULL},
        {rsqrt_divsqrt_eval(CONFIGS, &(rsqrt_operation){.op = 4}, &y), RSQRT_ERROR_OPERATION},
        {rsqrt_divsqrt_eval(CONFIGS, &(rsqrt_operation){.mode = 8}, &y), RSQRT_ERROR_MODE},
        {rsqrt_divsqrt_eval(CONFIGS, &(rsqrt_operation){.op = 3, .b = UINT64_C(1) << 32}, &y),
         RSQRT_ERROR_OPERAND},
        {rsqrt_divsqrt_eval_array(CONFIGS, 3, 0, &word, NULL, 1, 0, &word, NULL), RSQRT_ERROR_NULL},
        {rsqrt_divsqrt_create(CONFIGS, &(rsqrt_timing){-1, false, true, 25}, &unit),
         RSQRT_ERROR_TIMING},
        {rsqrt_iterative_create(CONFIGS, &(rsqrt_timing){.latency = 5}, &unit), RSQRT_ERROR_TIMING},
        {rsqrt_divsqrt_create(CONFIGS, &(rsqrt_timing){65, false, false, 25}, &unit),
         RSQRT_ERROR_LATENCY}};
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        assert_int_equal(pairs[i][0], pairs[i][1]);
    }
    assert_true(y.bits == 42 && unit == NULL);
}

/* It shares only the float handling with rsqrt_divsqrt, whose results MPFR judges above. */
static void the_iterative_unit_gives_the_same_bits_in_every_format(void **unused) {
    (void)unused;
    uint64_t state = 1;
    rsqrt_config format = rsqrt_default_config();
    for (format.exp_w = 4; format.exp_w <= 11; format.exp_w++) {
        for (format.man_w = 4; rsqrt_check_config(&format) == RSQRT_OK; format.man_w++) {
            const unsigned formats = format.exp_w == 11 && format.man_w == 52 ? 7 : 0;
            for (unsigned i = 0; i < 2000; i++) {
                const rsqrt_divsqrt_config config = {format.exp_w, format.man_w, i % 7 > 0, 15,
                                                     formats};
                rsqrt_operation x = random_operation(&format, i % 4, &state);
                x.fmt = i / 4 % 4;
                x.mode = i % 5;
                rsqrt_result wanted;
                rsqrt_result y;
                assert_int_equal(rsqrt_divsqrt_eval(&config, &x, &wanted), RSQRT_OK);
                assert_int_equal(rsqrt_iterative_eval(&config, &x, &y), RSQRT_OK);
                assert_true(y.bits == wanted.bits && y.flags == wanted.flags);
            }
        }
    }
}

int run_divsqrt_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operation_is_correctly_rounded),
        cmocka_unit_test(the_array_calls_agree_with_the_single_one),
        cmocka_unit_test(the_trace_shows_head_and_tail),
        cmocka_unit_test(the_clocks_are_those_of_the_manual),
        cmocka_unit_test(an_iterative_unit_is_ready_only_when_empty),
        cmocka_unit_test(the_iterative_unit_gives_the_same_bits_in_every_format),
        cmocka_unit_test(bad_input_is_refused)};
    return cmocka_run_group_tests_name("divsqrt", tests, NULL, NULL);
}
