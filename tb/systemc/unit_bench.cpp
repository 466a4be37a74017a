// `make sim` and `make sim-divsqrt`: rsqrt_unit or rsqrt_divsqrt against the cycle layer.
#include "bench.h"
#include "feed.h"
#include "unit_scoreboard.h"

namespace {

class UnitDriver : public Driver {
  public:
    UnitDriver(const sc_core::sc_module_name &name, const BenchOptions &options, Pins &pins,
               UnitScoreboard &scoreboard, Tally &tally)
        : Driver(name, pins.clk, tally), pins_(pins), scoreboard_(scoreboard),
          feed_(options, options.config.level == 4 && !options.timing.folded, RSQRT_MAX_LATENCY) {}

  private:
    bool drive() override {
        feed_.drive(pins_, tally_);
        const rsqrt_operation &offered = feed_.offered().operation;
        pins_.in_rm.write(offered.mode);
        pins_.in_op.write(offered.op);
        pins_.in_fmt.write(offered.fmt);
        pins_.in_b.write(offered.b);
        return !feed_.has_ended() || !scoreboard_.is_empty();
    }

    void sample() override {
        if (scoreboard_.check(feed_.offered())) {
            feed_.advance();
        }
    }

    Pins &pins_;
    UnitScoreboard &scoreboard_;
    Feed feed_;
};

} // namespace

int sc_main(int argc, char **argv) {
    const BenchOptions options = parse_bench_options(argc, argv);
    Pins pins;
    Tally tally(options);
    UnitScoreboard scoreboard(options, pins, tally);
    UnitDriver driver("driver", options, pins, scoreboard, tally);
    simulate(pins, options, argc, argv);
    scoreboard.print_accuracy();
    return tally.finish();
}
