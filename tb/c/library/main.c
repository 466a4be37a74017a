#include "tests.h"

#include <inttypes.h>
#include <stdio.h>

rsqrt_config config_of(const char *format, int level) {
    rsqrt_config config = rsqrt_default_config();
    assert_int_equal(rsqrt_set_format(&config, format), RSQRT_OK);
    config.level = level;
    return config;
}

rsqrt_config nth_config(int index) {
    static const char *const FORMATS[] = {"bfloat16", "binary16", "binary32", "binary64"};
    const int variant = index / 4 % 7;
    rsqrt_config config = config_of(FORMATS[index % 4], variant < 5 ? variant : variant - 4);
    config.tuned = variant >= 5;
    config.subnormals = index < CONFIG_COUNT / 2;
    return config;
}

rsqrt_result evaluated(const rsqrt_config *config, uint64_t operand, unsigned mode) {
    rsqrt_result result;
    assert_int_equal(rsqrt_eval(config, operand, mode, &result), RSQRT_OK);
    return result;
}

/* FNV-1a, a word at a time. */
static uint64_t mixed(uint64_t digest, rsqrt_result result) {
    return (digest ^ result.bits ^ (uint64_t)result.flags << 56) * UINT64_C(0x100000001B3);
}

/* A digest of a sample of all results. Builds with other compilers and flags, and later
 * releases, must print the same. */
static void print_digest(void) {
    uint64_t digest = 0;
    uint64_t state = 1;
    for (int index = 0; index < CONFIG_COUNT; index++) {
        const rsqrt_config config = nth_config(index);
        for (unsigned i = 0; i < 4096; i++) {
            const rsqrt_seq_config seq = {config.exp_w, config.man_w,      (int)(i % 4 + 1),
                                          i / 4 % 2,    config.subnormals, 0};
            const uint64_t operand = random_operand(&config, &state);
            rsqrt_result result = evaluated(&config, operand, i % 8);
            digest = mixed(digest, result);
            require(rsqrt_seq_eval(&seq, operand, &result));
            digest = mixed(digest, result);
        }
    }
    printf("digest %016" PRIX64 "\n", digest);
}

int main(void) {
    const int failures = run_value_tests() + run_property_tests() + run_error_tests() +
                         run_cycle_tests() + run_seq_tests() + run_divsqrt_tests();
    print_digest();
    return failures != 0;
}
