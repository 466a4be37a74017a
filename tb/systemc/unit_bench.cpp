// `make sim` and its kin, for each module that has a checker in rsqrt_systemc.h.
#include "bench.h"
#include "unit_pins.h"
#include "unit_scoreboard.h"

namespace {

template <typename Module>
class UnitDriver : public Driver {
  public:
    UnitDriver(const sc_core::sc_module_name &name, const typename Module::config &config,
               const BenchOptions &options, Pins &pins, Tally &tally)
        : Driver(name, pins.clk, tally), pins_(pins),
          feed_(options, options.config.level == 4 && !options.is_slow, RSQRT_MAX_LATENCY),
          scoreboard("scoreboard", config, options, feed_, tally) {
        pins.bind_handshake(scoreboard);
        scoreboard.in_rm(pins.in_rm);
        if constexpr (std::is_same_v<Module, rsqrt_sc::unit>) {
            scoreboard.in_data(pins.in_data);
        } else {
            scoreboard.in_op(pins.in_op);
            scoreboard.in_fmt(pins.in_fmt);
            scoreboard.in_a(pins.in_data);
            scoreboard.in_b(pins.in_b);
        }
    }

  private:
    bool drive() override {
        feed_.drive(pins_, tally_);
        const rsqrt_operation &offered = feed_.offered().operation;
        pins_.in_rm.write(offered.mode);
        pins_.in_op.write(offered.op);
        pins_.in_fmt.write(offered.fmt);
        pins_.in_b.write(offered.b);
        return !feed_.has_ended(tally_, scoreboard.is_empty());
    }

    Pins &pins_;
    Feed feed_;

  public:
    UnitScoreboard<Module> scoreboard;
};

template <typename Module>
int run(const typename Module::config &config, const BenchOptions &options, int argc, char **argv) {
    Pins pins;
    Tally tally(options);
    count_reports_in(tally);
    UnitDriver<Module> driver("driver", config, options, pins, tally);
    simulate(pins, options, argc, argv);
    driver.scoreboard.print_accuracy();
    return tally.finish();
}

} // namespace

int sc_main(int argc, char **argv) {
    const BenchOptions options = parse_bench_options(argc, argv);
    if (options.is_iterative && options.divsqrt) {
        return run<rsqrt_sc::iterative>(*options.divsqrt, options, argc, argv);
    }
    return options.divsqrt ? run<rsqrt_sc::divsqrt>(*options.divsqrt, options, argc, argv)
                           : run<rsqrt_sc::unit>(options.config, options, argc, argv);
}
