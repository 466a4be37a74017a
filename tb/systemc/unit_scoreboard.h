// Holds the design's outputs against the cycle layer on every clock, and each result that leaves
// against the MPFR oracle and the vector file.
#pragma once

#include "oracle.h"
#include "tally.h"
#include "unit_pins.h"
#include "vectors.h"

#include <array>
#include <memory>

class UnitScoreboard {
  public:
    UnitScoreboard(const BenchOptions &options, const Pins &pins, Tally &tally);

    // Call just before each rising edge. Returns whether the model takes the case on offer.
    bool check(const vector_case &offered);
    [[nodiscard]] bool is_empty() const { return is_empty_; }
    void print_accuracy() const;

  private:
    struct Entry {
        vector_case given;
        uint64_t tag;
    };

    void compare(const rsqrt_outputs &expected);
    void judge(const vector_case &given, rsqrt_result result);
    [[nodiscard]] std::string describe(const vector_case &given) const;

    const BenchOptions &options_;
    const Pins &pins_;
    Tally &tally_;
    int bits_;
    oracle_promise promise_;
    std::unique_ptr<rsqrt_unit, void (*)(rsqrt_unit *)> model_{nullptr, rsqrt_unit_destroy};
    // The model's tag is an index into these, so a result can be traced to its operand.
    std::array<Entry, RSQRT_MAX_LATENCY + 1> in_flight_{};
    size_t next_entry_ = 0;
    bool is_empty_ = true;
    double worst_relative_ = 0;
    double worst_ulps_ = 0;
};
