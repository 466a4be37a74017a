// Plays the float unit's fused multiply-add with MPFR, at a latency of 0 to 31 clocks. It also
// holds the requests to their rules.
#pragma once

#include "oracle.h"
#include "seq_pins.h"
#include "stimulus.h"
#include "tally.h"

#include <array>

class FmaHost {
  public:
    FmaHost(const BenchOptions &options, Pins &pins, Tally &tally)
        : config_(options.config), pins_(pins), tally_(tally), random_(options.seed + 3) {}

    // Call after an edge. A request comes from registers, so it is known by then.
    void respond(bool resets) {
        const std::array<uint64_t, 3> request = {pins_.req_a.read(), pins_.req_b.read(),
                                                 pins_.req_c.read()};
        const bool asks = pins_.req_valid.read() && tally_.cycles > 0;
        if (refused_ && (!asks || request != *refused_)) {
            tally_.mismatch("a request changed before it was taken");
        }
        if (asks && owes_) {
            tally_.mismatch("a second request came before the first response");
        }
        const bool ready = random_.percent(75);
        refused_ = asks && !ready && !resets ? std::optional(request) : std::nullopt;
        if (asks && ready) {
            take(request);
        }
        owes_ = owes_ && !resets; // the host shares the reset
        const bool responds = owes_ && clocks_left_ == 0;
        clocks_left_ -= clocks_left_ > 0 ? 1 : 0;
        pins_.req_ready.write(ready);
        pins_.rsp_valid.write(responds);
        pins_.rsp_data.write(responds ? response_ : random_.bits());
    }

    void see_edge() { owes_ = owes_ && !(pins_.rsp_valid.read() && pins_.rsp_ready.read()); }

  private:
    void take(const std::array<uint64_t, 3> &request) {
        // With more fraction bits than the bias less 4, no scaling keeps every result normal.
        const bool may_underflow = config_.man_w > (1 << (config_.exp_w - 1)) - 5;
        response_ = ~uint64_t{0};
        if (!oracle_fma(config_.exp_w, config_.man_w, request[0], request[1], request[2],
                        &response_) &&
            !(may_underflow && (response_ & low_mask(format_bits(&config_) - 1)) == 0)) {
            const int bits = format_bits(&config_);
            tally_.mismatch(hex(request[0], bits) + " * " + hex(request[1], bits) + " + " +
                            hex(request[2], bits) + " leaves the range of normal numbers");
        }
        owes_ = true;
        clocks_left_ = random_.bits() % (random_.percent(2) ? 32 : 3);
    }

    rsqrt_config config_;
    Pins &pins_;
    Tally &tally_;
    Random random_;
    std::optional<std::array<uint64_t, 3>> refused_;
    bool owes_ = false;
    uint64_t clocks_left_ = 0;
    uint64_t response_ = 0;
};
