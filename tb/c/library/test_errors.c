/* Bad input gives a code and a message, and changes nothing. */
#include "tests.h"

#include <string.h>

static const rsqrt_timing ONE_CLOCK = {.latency = 1};

static void assert_refused(rsqrt_config config, rsqrt_status status, const char *cause) {
    rsqrt_result result = {42, 42};
    uint64_t word = 42;
    int clocks = 42;
    rsqrt_unit *unit = NULL;
    assert_int_equal(rsqrt_check_config(&config), status);
    assert_int_equal(rsqrt_eval(&config, 0, 0, &result), status);
    assert_int_equal(rsqrt_eval_array(&config, &word, 1, 0, &word, NULL), status);
    assert_int_equal(rsqrt_magic(&config, &word), status);
    assert_int_equal(rsqrt_error_bound(&config, &word), status);
    assert_int_equal(rsqrt_unit_clocks(&config, &ONE_CLOCK, &clocks), status);
    assert_int_equal(rsqrt_unit_create(&config, &ONE_CLOCK, &unit), status);
    assert_true(result.bits == 42 && word == 42 && clocks == 42 && unit == NULL);
    assert_non_null(strstr(rsqrt_message(status), cause));
}

static void bad_configurations_are_refused(void **unused) {
    (void)unused;
    assert_refused((rsqrt_config){8, 53, 2, false, true, 0, false}, RSQRT_ERROR_FORMAT, "binary32");
    assert_refused((rsqrt_config){0, -1, 2, false, true, 1, false}, RSQRT_ERROR_FORMAT, "binary32");
    assert_refused((rsqrt_config){8, 23, 5, false, true, 0, false}, RSQRT_ERROR_LEVEL, "level");
    assert_refused((rsqrt_config){8, 23, -1, false, true, 0, false}, RSQRT_ERROR_LEVEL, "level");
    assert_refused((rsqrt_config){8, 23, 3, false, true, 0x5F3759DF, false},
                   RSQRT_ERROR_MAGIC_UNUSED, "0, 1");
    assert_refused((rsqrt_config){8, 23, 0, true, true, 0x5F3759DF, false},
                   RSQRT_ERROR_MAGIC_UNUSED, "untuned");
    assert_refused((rsqrt_config){8, 23, 2, false, true, 0x5F2FFFFF, false},
                   RSQRT_ERROR_MAGIC_RANGE, "5F300000");
    assert_refused((rsqrt_config){8, 23, 2, false, true, 0x5F400000, false},
                   RSQRT_ERROR_MAGIC_RANGE, "5F3FFFFF");
    assert_refused((rsqrt_config){5, 10, 2, false, true, 0x159BB, false}, RSQRT_ERROR_MAGIC_RANGE,
                   "5980");
    rsqrt_config config = rsqrt_default_config();
    static const char *const NAMES[] = {"fp33", "e3m4",   "e12m52", "e4m9",
                                        "e8m3", "e8m15x", "e8",     ""};
    for (size_t i = 0; i < sizeof NAMES / sizeof NAMES[0]; i++) {
        assert_int_equal(rsqrt_set_format(&config, NAMES[i]), RSQRT_ERROR_FORMAT);
    }
    assert_int_equal(config.man_w, 23);
}

static void bad_arguments_are_refused(void **unused) {
    (void)unused;
    const rsqrt_config config = config_of("binary16", 2);
    rsqrt_result result;
    uint64_t words[2] = {0x3C00, 0x10000};
    rsqrt_unit *unit = NULL;
    assert_int_equal(rsqrt_eval(&config, 0x10000, 0, &result), RSQRT_ERROR_OPERAND);
    assert_int_equal(rsqrt_eval(&config, 0, 8, &result), RSQRT_ERROR_MODE);
    assert_int_equal(rsqrt_eval_array(&config, words, 2, 0, words, NULL), RSQRT_ERROR_OPERAND);
    assert_int_equal(words[0], 0x3C00);
    assert_int_equal(rsqrt_unit_create(&config, &(rsqrt_timing){.latency = 65}, &unit),
                     RSQRT_ERROR_LATENCY);
    assert_int_equal(rsqrt_unit_create(&config, &(rsqrt_timing){.folded = true}, &unit),
                     RSQRT_ERROR_TIMING);

    rsqrt_inputs in = {.rst_n = true, .in_valid = true, .in_data = 0x10000};
    rsqrt_outputs out;
    assert_int_equal(rsqrt_unit_create(&config, &ONE_CLOCK, &unit), RSQRT_OK);
    assert_int_equal(rsqrt_unit_clock(unit, &in, &out), RSQRT_ERROR_OPERAND);
    in.in_valid = false;
    assert_int_equal(rsqrt_unit_clock(unit, &in, &out), RSQRT_OK);
    assert_false(out.busy);
    rsqrt_unit_destroy(unit);

    assert_int_equal(rsqrt_seq_eval(&(rsqrt_seq_config){5, 10, -1, false, true, 0}, 0, &result),
                     RSQRT_ERROR_STEPS);
    assert_int_equal(rsqrt_seq_eval(&(rsqrt_seq_config){5, 10, 5, false, true, 0}, 0, &result),
                     RSQRT_ERROR_STEPS);
    assert_int_equal(rsqrt_seq_eval(&(rsqrt_seq_config){5, 17, 1, false, true, 0}, 0, &result),
                     RSQRT_ERROR_FORMAT);
    assert_int_equal(
        rsqrt_seq_eval(&(rsqrt_seq_config){5, 10, 1, false, true, 0}, 0x10000, &result),
        RSQRT_ERROR_OPERAND);
}

static void null_pointers_are_refused(void **unused) {
    (void)unused;
    rsqrt_config config = rsqrt_default_config();
    rsqrt_result result;
    const rsqrt_status statuses[] = {rsqrt_set_format(NULL, "binary32"),
                                     rsqrt_set_format(&config, NULL),
                                     rsqrt_eval(NULL, 0, 0, &result),
                                     rsqrt_eval(&config, 0, 0, NULL),
                                     rsqrt_eval_trace(&config, 0, 0, &result, NULL),
                                     rsqrt_eval_array(&config, NULL, 1, 0, NULL, NULL),
                                     rsqrt_magic(&config, NULL),
                                     rsqrt_unit_clocks(&config, &ONE_CLOCK, NULL),
                                     rsqrt_error_bound(&config, NULL),
                                     rsqrt_unit_create(&config, &ONE_CLOCK, NULL),
                                     rsqrt_unit_clock(NULL, NULL, NULL),
                                     rsqrt_seq_eval(NULL, 0, &result)};
    for (size_t i = 0; i < sizeof statuses / sizeof statuses[0]; i++) {
        assert_int_equal(statuses[i], RSQRT_ERROR_NULL);
    }
    assert_int_equal(rsqrt_eval_array(&config, NULL, 0, 0, NULL, NULL), RSQRT_OK);
    rsqrt_unit_destroy(NULL);
}

/* At every distance between the two arrays: the right results, or a status and no change. */
static void overlapping_arrays_are_right_or_refused(void **unused) {
    (void)unused;
    enum { COUNT = 300, ROOM = 3 * COUNT };
    const rsqrt_config config = config_of("binary32", 3);
    for (int shift = -COUNT; shift <= COUNT; shift++) {
        uint32_t words[ROOM];
        for (uint32_t i = 0; i < ROOM; i++) {
            words[i] = 0x40000000 + 4099 * i;
        }
        uint32_t *results = words + COUNT + shift;
        const bool is_inside = shift > 0 && shift < COUNT;
        assert_int_equal(rsqrt_eval_array32(&config, words + COUNT, COUNT, 0, results, NULL),
                         is_inside ? RSQRT_ERROR_OVERLAP : RSQRT_OK);
        for (int i = 0; i < COUNT; i += 13) {
            const uint32_t operand = 0x40000000 + 4099 * (uint32_t)(COUNT + i);
            assert_int_equal(is_inside ? words[COUNT + i] : results[i],
                             is_inside ? operand : evaluated(&config, operand, 0).bits);
        }
    }
    uint32_t words[2] = {0};
    assert_int_equal(rsqrt_eval_array32(&config, words, 2, 0, words, (uint8_t *)words),
                     RSQRT_ERROR_OVERLAP);
}

static void every_status_has_a_message_of_its_own(void **unused) {
    (void)unused;
    for (int a = RSQRT_OK; a <= RSQRT_ERROR_LEAN; a++) {
        for (int b = a + 1; b <= RSQRT_ERROR_LEAN + 1; b++) {
            assert_string_not_equal(rsqrt_message((rsqrt_status)a), rsqrt_message((rsqrt_status)b));
        }
    }
}

int run_error_tests(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(bad_configurations_are_refused),
                                       cmocka_unit_test(bad_arguments_are_refused),
                                       cmocka_unit_test(null_pointers_are_refused),
                                       cmocka_unit_test(overlapping_arrays_are_right_or_refused),
                                       cmocka_unit_test(every_status_has_a_message_of_its_own)};
    return cmocka_run_group_tests_name("errors", tests, NULL, NULL);
}
