// A bench's verdict.
#pragma once

#include "bench_options.h"

#include <cstdint>
#include <string>

// The low bits of a word, for a width of 1 or more.
inline uint64_t low_mask(int width) {
    return width >= 64 ? ~uint64_t{0} : (uint64_t{1} << width) - 1;
}

std::string hex(uint64_t value, int bits);

// Counts what was compared, and reports what differed.
class Tally {
  public:
    explicit Tally(const BenchOptions &options) : options_(options) {}

    // `context` is only called on a mismatch.
    template <typename Context>
    void expect(const char *what, uint64_t expected, uint64_t got, int bits, Context context) {
        if (expected != got) {
            mismatch(context() + what + ": expected " + hex(expected, bits) + ", got " +
                     hex(got, bits));
        }
    }
    void expect(const char *what, bool expected, bool got) {
        expect(what, static_cast<uint64_t>(expected), static_cast<uint64_t>(got), 1,
               [] { return std::string(); });
    }
    // Call as a result leaves.
    void count(bool is_corner) {
        results++;
        corners_ += is_corner ? 1 : 0;
    }
    void mismatch(const std::string &text);
    // The same, for a line that has its cycle already.
    void report(const std::string &line);
    [[nodiscard]] bool has_seen_enough_faults() const { return mismatches_ >= MOST_REPORTED; }
    // Prints the last line, and returns the exit status.
    [[nodiscard]] int finish() const;

    uint64_t cycles = 0;
    uint64_t results = 0;

  private:
    static constexpr uint64_t MOST_REPORTED = 5;
    const BenchOptions &options_;
    uint64_t mismatches_ = 0;
    uint64_t corners_ = 0;
};
