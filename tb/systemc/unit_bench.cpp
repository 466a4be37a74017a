// `make sim`: rsqrt_unit against the cycle layer.
#include "feed.h"
#include "unit_scoreboard.h"

namespace {

class UnitDriver : public Driver {
  public:
    UnitDriver(const sc_core::sc_module_name &name, const BenchOptions &options, Pins &pins,
               UnitScoreboard &scoreboard, Tally &tally)
        : Driver(name, pins.clk, tally), pins_(pins), scoreboard_(scoreboard),
          feed_(options, options.config.level == 4, RSQRT_MAX_LATENCY) {}

  private:
    bool drive() override {
        feed_.drive(pins_, tally_);
        pins_.in_rm.write(feed_.offered().mode);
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
