/* What several groups of tests share. */
#include "tests.h"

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
