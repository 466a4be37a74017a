#include "bench_options.h"

#include "fixed_check.h"

namespace {

const char *const HELP =
    "A SystemC bench, built and run by `make sim` and its kin, which pass it the design's\n"
    "parameters. `make help` lists them.\n";

enum Option {
    SEED,
    RESULTS,
    LATENCY,
    TAG_W,
    LANES,
    STEPS,
    MUL_W,
    OPS,
    FORMATS,
    ASYNC,
    UNFUSED,
    DIVSQRT,
    FOLDED,
    VECTORS,
    COLUMNS,
    WAVES,
    COVER,
    REPEAT,
    FIXED,
    PLAIN,
    ITERATIVE,
    ALL_DIRECTED
};

} // namespace

BenchOptions parse_bench_options(int argc, char **argv) {
    cli_option own[] = {{"--seed", true, nullptr},
                        {"--results", true, nullptr},
                        {"--latency", true, nullptr},
                        {"--tag-w", true, nullptr},
                        {"--lanes", true, nullptr},
                        {"--steps", true, nullptr},
                        {"--mul-w", true, nullptr},
                        {"--ops", true, nullptr},
                        {"--formats", true, nullptr},
                        {"--async-reset", false, nullptr},
                        {"--unfused", false, nullptr},
                        {"--divsqrt", false, nullptr},
                        {"--folded", false, nullptr},
                        {"--vectors", true, nullptr},
                        {"--columns", true, nullptr},
                        {"--waves", true, nullptr},
                        {"--coverage", true, nullptr},
                        {"--repeat", true, nullptr},
                        {"--fixed", true, nullptr},
                        {"--plain", false, nullptr},
                        {"--iterative", false, nullptr},
                        {"--all-directed", false, nullptr},
                        {}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const auto number = [&](Option option, int least, int most, int absent) {
        return static_cast<int>(option_number(&own[option], least, most, absent));
    };
    const auto has = [&](Option option) { return own[option].value != nullptr; };

    std::optional<rsqrt_divsqrt_config> divsqrt;
    if (has(DIVSQRT)) {
        divsqrt = divsqrt_config_of(&arguments.config);
        divsqrt->ops = number(OPS, 1, 15, 15);
        divsqrt->formats = number(FORMATS, 0, 15, 0);
    }
    const rsqrt_timing timing = {number(LATENCY, INT32_MIN, RSQRT_MAX_LATENCY, -1), has(ASYNC),
                                 has(FOLDED), number(MUL_W, 16, 64, 25)};
    return {arguments.config,
            divsqrt,
            has(FIXED) ? fixed_shape_of(own[FIXED].value) : rsqrt_fixed_default_config(),
            timing,
            arguments.op,
            arguments.mode,
            static_cast<uint64_t>(option_number(&own[SEED], 0, INT64_MAX, 1)),
            static_cast<uint64_t>(option_number(&own[RESULTS], 1, INT64_MAX, 1000000)),
            static_cast<uint64_t>(option_number(&own[RESULTS], 1, INT64_MAX, 0)),
            has(ALL_DIRECTED),
            number(TAG_W, 1, INT32_MAX, 1),
            number(LANES, 1, 8, 1),
            number(STEPS, 0, RSQRT_SEQ_MAX_STEPS, 0),
            has(UNFUSED),
            has(ITERATIVE),
            has(FOLDED) || has(ITERATIVE),
            has(PLAIN),
            own[VECTORS].value,
            own[COLUMNS].value,
            own[WAVES].value,
            own[COVER].value,
            own[REPEAT].value};
}
