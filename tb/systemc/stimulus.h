// What the benches send, and when. It knows nothing of SystemC or of ports.
#pragma once

#include "bench_options.h"
#include "mixed.h"
#include "operands.h"
#include "vectors.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

class Random {
  public:
    explicit Random(uint64_t seed) : state_(seed) {}
    uint64_t bits() { return next_random(&state_); }
    bool percent(unsigned chance) { return bits() % 100 < chance; }
    // Zeros and infinities never come by chance, and must meet stalls and flushes too.
    uint64_t operand(const rsqrt_config &config) {
        return percent(3) ? corner_operand(&config, static_cast<int>(bits() % CORNER_COUNT))
                          : random_operand(&config, &state_);
    }
    rsqrt_operation operation(const rsqrt_divsqrt_config &config) {
        return mixed_operation(&config, &state_);
    }

  private:
    uint64_t state_;
};

// Gives the directed cases and then random ones without end, or else the cases of a vector file.
// A run that is too short for all the directed cases spends half of its results on a sample.
class Stimulus {
  public:
    // With every_mode, each directed case comes in all eight modes.
    Stimulus(const BenchOptions &options, bool every_mode);

    // Empty at the end of a file.
    std::optional<vector_case> next();
    // Whether the next case may be lost to a flush or a reset. Only random ones may.
    [[nodiscard]] bool is_random() const { return !reader_ && sent_ >= to_send_; }

  private:
    vector_case directed();
    std::optional<vector_case> from_file();

    const BenchOptions &options_;
    Random random_;
    unsigned modes_;
    std::vector<rsqrt_operation> directed_;
    uint64_t sent_ = 0, to_send_ = 0; // of the directed cases
    unsigned file_format_ = 0;
    std::unique_ptr<vector_reader> reader_;
};

// The handshake inputs of one clock.
struct Beat {
    bool offers, accepts, flushes, resets;
};

// Changes between full rate, idling, stalling and mixtures of them: every few hundred clocks, or
// sooner in a short run.
class Traffic {
  public:
    explicit Traffic(const BenchOptions &options);
    Beat next(bool may_discard);

  private:
    struct Pattern {
        unsigned offer, accept, discard; // chances in percent
    };
    Random random_;
    uint64_t longest_; // of one pattern, in clocks
    Pattern pattern_{};
    uint64_t clocks_left_ = 0;
};
