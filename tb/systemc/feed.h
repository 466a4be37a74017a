// Turns stimulus and traffic into the inputs that rsqrt_unit, rsqrt_divsqrt and rsqrt_fma_seq have
// in common.
#pragma once

#include "stimulus.h"
#include "stream_pins.h"
#include "tally.h"

class Feed {
  public:
    // `capacity` is the most operands that the design can hold.
    Feed(const BenchOptions &options, bool every_mode, uint64_t capacity)
        : options_(options), capacity_(capacity), stimulus_(options, every_mode), traffic_(options),
          noise_(options.seed + 2), pending_(stimulus_.next()) {}

    Beat drive(StreamPins &pins, const Tally &tally) {
        // A flush must not cost a directed case, so discards wait until those have all left.
        Beat beat = traffic_.next(random_taken_ > capacity_ + 1);
        beat.resets = beat.resets || tally.cycles == 0;
        beat.offers = beat.offers && pending_ && tally.cycles > 0;
        beat.accepts = beat.accepts || options_.never_stalls;
        beat.flushes = beat.flushes && !options_.never_stalls;
        offered_ = beat.offers ? *pending_ : noise();
        pins.rst_n.write(!beat.resets);
        pins.flush.write(beat.flushes);
        pins.in_valid.write(beat.offers);
        pins.in_data.write(offered_.operation.a);
        pins.in_tag.write(noise_.bits() & low_mask(options_.tag_w));
        pins.out_ready.write(beat.accepts);
        return beat;
    }

    // Call when the case on offer is taken.
    void advance() {
        random_taken_ += stimulus_.is_random() ? 1 : 0;
        pending_ = stimulus_.next();
    }

    [[nodiscard]] const vector_case &offered() const { return offered_; }
    // A vector file ends when its last result has left.
    [[nodiscard]] bool has_ended(const Tally &tally, bool is_design_empty) const {
        if (options_.vectors != nullptr) {
            return !pending_ && is_design_empty;
        }
        return tally.results >= options_.results &&
               (!options_.all_directed || random_taken_ > LEAST_RANDOM);
    }

  private:
    // What the data ports carry while in_valid is low.
    vector_case noise() {
        vector_case junk{};
        const uint64_t word = low_mask(format_bits(&options_.config));
        const auto small = static_cast<unsigned>(noise_.bits());
        junk.operation = {small % 4, small / 4 % 4, small / 16 % (RSQRT_MODE_MAX + 1),
                          noise_.bits() & word, noise_.bits() & word};
        return junk;
    }

    // Enough for every traffic pattern, however many directed cases came first.
    static constexpr uint64_t LEAST_RANDOM = 10000;

    const BenchOptions &options_;
    uint64_t capacity_;
    Stimulus stimulus_;
    Traffic traffic_;
    Random noise_;
    std::optional<vector_case> pending_;
    vector_case offered_{};
    uint64_t random_taken_ = 0;
};
