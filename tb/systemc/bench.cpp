#include "bench.h"

#include <cinttypes>
#include <cstdio>

namespace {

const char *const HELP =
    "A SystemC bench, built and run by `make sim`, `make sim-axis` or `make sim-seq`, which pass\n"
    "it the design's parameters. `make help` lists them.\n";

} // namespace

BenchOptions parse_bench_options(int argc, char **argv) {
    enum {
        SEED,
        RESULTS,
        LATENCY,
        TAG_W,
        LANES,
        STEPS,
        ASYNC,
        UNFUSED,
        VECTORS,
        WAVES,
        COVER,
        REPEAT
    };
    cli_option own[] = {{"--seed", true, nullptr},
                        {"--results", true, nullptr},
                        {"--latency", true, nullptr},
                        {"--tag-w", true, nullptr},
                        {"--lanes", true, nullptr},
                        {"--steps", true, nullptr},
                        {"--async-reset", false, nullptr},
                        {"--unfused", false, nullptr},
                        {"--vectors", true, nullptr},
                        {"--waves", true, nullptr},
                        {"--coverage", true, nullptr},
                        {"--repeat", true, nullptr},
                        {}};
    const cli_arguments arguments = parse_arguments(argc, argv, own, HELP);
    const auto number = [&](int option, int least, int most, int absent) {
        return static_cast<int>(option_number(&own[option], least, most, absent));
    };
    return {arguments.config,
            arguments.mode,
            static_cast<uint64_t>(option_number(&own[SEED], 0, INT64_MAX, 1)),
            static_cast<uint64_t>(option_number(&own[RESULTS], 1, INT64_MAX, 1000000)),
            number(LATENCY, RSQRT_FULL_DEPTH, RSQRT_MAX_LATENCY, RSQRT_FULL_DEPTH),
            number(TAG_W, 1, INT32_MAX, 1),
            number(LANES, 1, 8, 1),
            number(STEPS, 1, RSQRT_SEQ_MAX_STEPS, 2),
            own[ASYNC].value != nullptr,
            own[UNFUSED].value != nullptr,
            own[VECTORS].value,
            own[WAVES].value,
            own[COVER].value,
            own[REPEAT].value};
}

std::string hex(uint64_t value, int bits) {
    char text[20];
    std::snprintf(text, sizeof text, "%0*" PRIX64, (std::min(bits, 64) + 3) / 4, value);
    return text;
}

void Tally::mismatch(const std::string &text) {
    mismatches_++;
    std::printf("MISMATCH at cycle %" PRIu64 ": %s\n", cycles, text.c_str());
}

int Tally::finish() const {
    if (results == 0) {
        std::puts("FAILED: no result was compared");
    }
    const bool passed = results > 0 && mismatches_ == 0;
    if (!passed && options_.repeat != nullptr) {
        std::printf("To repeat it: %s\n", options_.repeat);
    }
    std::printf("%" PRIu64 " cycles, %" PRIu64 " results, %" PRIu64 " mismatches\n", cycles,
                results, mismatches_);
    return passed ? 0 : EXIT_MISMATCH;
}

Driver::Driver(const sc_core::sc_module_name &name, sc_core::sc_signal<bool> &clk, Tally &tally)
    : sc_module(name), tally_(tally), clk_(clk) {
    SC_THREAD(run);
    // MPFR and the C library want more than SystemC's default.
    set_stack_size(size_t{1} << 20);
}

void Driver::settle() {
    sc_core::wait(5, sc_core::SC_NS);
}

void Driver::run() {
    while (!tally_.has_seen_enough_faults() && drive()) {
        clk_.write(false);
        settle();
        sample();
        clk_.write(true);
        settle();
        tally_.cycles++;
    }
}
