// `make sim-seq`: rsqrt_fma_seq, on a host played by MPFR, against the model.
#include "bench.h"
#include "feed.h"
#include "promise_of.h"
#include "seq_host.h"

#include <cstdio>

namespace {

class SeqScoreboard {
  public:
    SeqScoreboard(const BenchOptions &options, const Pins &pins, Tally &tally)
        : options_(options), pins_(pins), tally_(tally), config_{options.config.exp_w,
                                                                 options.config.man_w,
                                                                 options.steps,
                                                                 options.unfused,
                                                                 options.config.subnormals,
                                                                 options.config.magic},
          promise_(promise_of(&options.config)) {
        // Any number of steps keeps at least the seed's promise, and the table of special values.
        promise_.level = 0;
    }

    // Returns whether the case on offer is taken.
    bool check(const vector_case &offered) {
        if (!pins_.rst_n.read()) {
            inside_.reset();
            return false;
        }
        tally_.expect("busy", inside_.has_value(), pins_.busy.read());
        if (stalled_ || !inside_) {
            tally_.expect("out_valid", inside_.has_value(), pins_.out_valid.read());
        }
        if (inside_) {
            tally_.expect("in_ready", false, pins_.in_ready.read());
        }
        const bool shows = inside_ && pins_.out_valid.read();
        stalled_ = shows && !pins_.out_ready.read();
        if (shows) {
            compare(*inside_);
        }
        if (shows && !stalled_) {
            tally_.count(is_corner(&options_.config, inside_->operation.a));
            inside_.reset();
        }
        const bool takes = pins_.in_valid.read() && pins_.in_ready.read();
        if (takes) {
            inside_ = offered;
            tag_ = pins_.in_tag.read() & low_mask(options_.tag_w);
        }
        clocks_closed_ = shows || pins_.in_ready.read() ? 0 : clocks_closed_ + 1;
        if (clocks_closed_ > PATIENCE) {
            tally_.mismatch("the block neither answers nor takes an operand");
        }
        if (pins_.flush.read()) {
            inside_.reset();
        }
        return takes;
    }

    [[nodiscard]] bool is_empty() const { return !inside_; }

    void print_accuracy() const {
        std::printf("worst error against MPFR: %.5e relative, %.3f ulp\n", worst_.relative_error,
                    worst_.ulp_error);
    }

  private:
    void compare(const vector_case &given) {
        const int bits = format_bits(&options_.config);
        const auto context = [&] { return "operand " + hex(given.operation.a, bits) + ", "; };
        rsqrt_result expected{};
        require(rsqrt_seq_eval(&config_, given.operation.a, &expected));
        tally_.expect("out_data", expected.bits, pins_.out_data.read(), bits, context);
        tally_.expect("out_flags", expected.flags, pins_.out_flags.read(), 5, context);
        tally_.expect("out_tag", tag_, pins_.out_tag.read(), options_.tag_w, context);
        const oracle_case operand = {ORACLE_RSQRT, 0, given.operation.a, 0};
        const oracle_verdict verdict =
            oracle_judge(&promise_, &operand, expected.bits, expected.flags);
        if (!verdict.keeps_promise || !vector_agrees(&given, expected)) {
            tally_.mismatch(context() + "MPFR or the vector file rejects the model's " +
                            hex(expected.bits, bits));
        }
        worst_.relative_error = std::max(worst_.relative_error, verdict.relative_error);
        worst_.ulp_error = std::max(worst_.ulp_error, verdict.ulp_error);
    }

    // 16 operations of 32 clocks, and as long again for refused requests.
    static constexpr int PATIENCE = 1024;

    const BenchOptions &options_;
    const Pins &pins_;
    Tally &tally_;
    rsqrt_seq_config config_;
    oracle_promise promise_;
    std::optional<vector_case> inside_;
    uint64_t tag_ = 0;
    bool stalled_ = false;
    int clocks_closed_ = 0;
    oracle_verdict worst_{};
};

class SeqDriver : public Driver {
  public:
    SeqDriver(const sc_core::sc_module_name &name, const BenchOptions &options, Pins &pins,
              SeqScoreboard &scoreboard, Tally &tally)
        : Driver(name, pins.clk, tally), pins_(pins), scoreboard_(scoreboard),
          host_(options, pins, tally), feed_(options, false, 1) {}

  private:
    bool drive() override {
        const Beat beat = feed_.drive(pins_, tally_);
        host_.respond(beat.resets);
        return !feed_.has_ended(tally_, scoreboard_.is_empty());
    }

    void sample() override {
        host_.see_edge();
        if (scoreboard_.check(feed_.offered())) {
            feed_.advance();
        }
    }

    Pins &pins_;
    SeqScoreboard &scoreboard_;
    FmaHost host_;
    Feed feed_;
};

} // namespace

int sc_main(int argc, char **argv) {
    const BenchOptions options = parse_bench_options(argc, argv);
    Pins pins;
    Tally tally(options);
    SeqScoreboard scoreboard(options, pins, tally);
    SeqDriver driver("driver", options, pins, scoreboard, tally);
    simulate(pins, options, argc, argv);
    scoreboard.print_accuracy();
    return tally.finish();
}
