/* The cycle layer, against timing diagrams drawn from the port rules. */
#include "tests.h"

/* One character a clock. A letter is a valid operand or result with that tag, and '.' is none. */
typedef struct {
    int latency;
    bool async_reset;
    const char *rst_n, *flush, *in, *out_ready;
    const char *in_ready, *out, *busy;
} diagram;

static void play(diagram drawn) {
    const rsqrt_config config = rsqrt_default_config();
    rsqrt_unit *unit = NULL;
    const rsqrt_timing timing = {.latency = drawn.latency, .async_reset = drawn.async_reset};
    assert_int_equal(rsqrt_unit_create(&config, &timing, &unit), RSQRT_OK);
    for (int t = 0; drawn.in[t]; t++) {
        const rsqrt_inputs in = {.rst_n = drawn.rst_n[t] == '1',
                                 .flush = drawn.flush[t] == '1',
                                 .in_valid = drawn.in[t] != '.',
                                 .out_ready = drawn.out_ready[t] == '1',
                                 .in_tag = (uint64_t)drawn.in[t]};
        rsqrt_outputs out;
        assert_int_equal(rsqrt_unit_clock(unit, &in, &out), RSQRT_OK);
        assert_int_equal(out.in_ready, drawn.in_ready[t] == '1');
        assert_int_equal(out.out_valid ? out.out_tag : '.', drawn.out[t]);
        assert_int_equal(out.busy, drawn.busy[t] == '1');
        assert_int_equal(out.out_flags, out.out_valid ? RSQRT_DZ : 0);
    }
    rsqrt_unit_destroy(unit);
}

/* The diagram of docs/integration.md. */
static void a_stall_holds_and_a_flush_discards(void **unused) {
    (void)unused;
    play((diagram){2, false, "11111111111", "00000010000", "ABCDDDEF...", "11100111111",
                   "11100111111", "..ABBBC..F.", "01111110110"});
}

static void a_flush_empties_a_stalled_unit(void **unused) {
    (void)unused;
    play((diagram){1, false, "1111", "0010", "AB..", "0000", "1001", ".AA.", "0110"});
}

static void reset_acts_at_the_edge_or_at_once(void **unused) {
    (void)unused;
    play((diagram){1, false, "1011", "0000", "AB..", "0000", "1011", ".A..", "0100"});
    play((diagram){1, true, "1011", "0000", "AB..", "0000", "1111", "....", "0000"});
}

static void latency_0_is_wires(void **unused) {
    (void)unused;
    play((diagram){0, false, "1111", "0010", "A.BC", "1010", "1010", "A.BC", "0000"});
}

/* By format and level. */
static void the_clocks_are_those_of_the_manual(void **unused) {
    (void)unused;
    static const int CLOCKS[4][5] = {
        {1, 6, 11, 3, 11}, {1, 6, 11, 6, 11}, {1, 6, 12, 11, 18}, {1, 6, 12, 21, 37}};
    for (int index = 0; index < CONFIG_COUNT; index++) {
        const rsqrt_config config = nth_config(index);
        int clocks = 0;
        assert_int_equal(rsqrt_unit_clocks(&config, &(rsqrt_timing){.latency = -1}, &clocks),
                         RSQRT_OK);
        assert_int_equal(clocks, CLOCKS[index % 4][config.level] + 2 * config.subnormals);
    }
}

int run_cycle_tests(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_stall_holds_and_a_flush_discards),
                                       cmocka_unit_test(a_flush_empties_a_stalled_unit),
                                       cmocka_unit_test(reset_acts_at_the_edge_or_at_once),
                                       cmocka_unit_test(latency_0_is_wires),
                                       cmocka_unit_test(the_clocks_are_those_of_the_manual)};
    return cmocka_run_group_tests_name("cycles", tests, NULL, NULL);
}
