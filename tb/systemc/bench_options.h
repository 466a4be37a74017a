// The design's parameters and the run's settings, as make passes them to a bench.
#pragma once

#include "options.h"

#include <cstdint>
#include <optional>

struct BenchOptions {
    rsqrt_config config;
    std::optional<rsqrt_divsqrt_config> divsqrt; // empty for the other modules
    rsqrt_fixed_config fixed;
    rsqrt_timing timing;
    unsigned op, mode; // of a vector file's cases
    uint64_t seed;
    uint64_t results;  // to compare
    uint64_t cases;    // that a vector file must have, or 0
    bool all_directed; // run every directed case, even if that takes more results
    int tag_w, lanes, steps;
    bool unfused;
    bool is_iterative;
    bool is_slow;      // it takes one operation at a time
    bool never_stalls; // rsqrt_plain has no out_ready and no flush
    const char *vectors, *columns, *waves, *coverage, *repeat;
};

BenchOptions parse_bench_options(int argc, char **argv);
