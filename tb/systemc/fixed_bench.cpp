// `make sim-fixed`: rsqrt_fixed against the cycle layer on every clock, and each result that leaves
// against the exact check.
#include "bench.h"
#include "fixed_check.h"
#include "stimulus.h"
#include "unit_pins.h"

#include <array>
#include <memory>

namespace {

class FixedDriver : public Driver {
  public:
    FixedDriver(const sc_core::sc_module_name &name, const BenchOptions &options, Pins &pins,
                Tally &tally)
        : Driver(name, pins.clk, tally), options_(options), shape_(options.fixed), pins_(pins),
          traffic_(options), random_(options.seed + 1), state_(options.seed + 2) {
        rsqrt_unit *model = nullptr;
        require(rsqrt_fixed_create(&shape_, &options.timing, &model));
        model_.reset(model);
    }

  private:
    struct Entry {
        uint64_t operand, tag;
    };

    bool drive() override {
        const Beat beat = traffic_.next(true);
        pins_.rst_n.write(!beat.resets && tally_.cycles > 0);
        pins_.flush.write(beat.flushes);
        pins_.in_valid.write(beat.offers && tally_.cycles > 0);
        pins_.in_data.write(random_.percent(20) ? fixed_corner(&shape_, random_.bits())
                                                : fixed_operand(&shape_, &state_));
        pins_.in_tag.write(random_.bits());
        pins_.out_ready.write(beat.accepts);
        return tally_.results < options_.results;
    }

    void sample() override {
        in_flight_[next_entry_] = {pins_.in_data.read(),
                                   pins_.in_tag.read() & low_mask(options_.tag_w)};
        const rsqrt_inputs inputs = {pins_.rst_n.read(),
                                     pins_.flush.read(),
                                     pins_.in_valid.read(),
                                     pins_.out_ready.read(),
                                     0,
                                     pins_.in_data.read(),
                                     next_entry_,
                                     0,
                                     0,
                                     0};
        rsqrt_outputs expected{};
        require(rsqrt_unit_clock(model_.get(), &inputs, &expected));
        // Before the first edge, which is the only one of the first reset, the state is random.
        if (tally_.cycles > 0) {
            tally_.expect("busy", expected.busy, pins_.busy.read());
            tally_.expect("in_ready", expected.in_ready, pins_.in_ready.read());
            tally_.expect("out_valid", expected.out_valid, pins_.out_valid.read());
        }
        if (expected.out_valid) {
            compare(in_flight_[expected.out_tag],
                    {expected.out_data, expected.out_shift, expected.out_overflow},
                    inputs.out_ready);
        }
        const bool takes = inputs.in_valid && expected.in_ready;
        next_entry_ = takes ? (next_entry_ + 1) % in_flight_.size() : next_entry_;
    }

    void compare(const Entry &entry, rsqrt_fixed_result expected, bool leaves) {
        const auto context = [&] { return "operand " + hex(entry.operand, shape_.in_w) + ", "; };
        const rsqrt_fixed_result got =
            fixed_unpacked(&shape_, pins_.out_data.read(), pins_.out_flags.read() != 0);
        tally_.expect("out_data", expected.data, got.data, shape_.out_w, context);
        tally_.expect("out_shift", static_cast<uint8_t>(expected.shift),
                      static_cast<uint8_t>(got.shift), 8, context);
        tally_.expect("out_overflow", expected.overflow, got.overflow);
        tally_.expect("out_tag", entry.tag, pins_.out_tag.read(), options_.tag_w, context);
        if (!fixed_is_right(&shape_, entry.operand, expected)) {
            tally_.mismatch(context() + "the exact check rejects the model's result");
        }
        if (leaves) {
            tally_.count(is_fixed_corner(entry.operand));
        }
    }

    const BenchOptions &options_;
    rsqrt_fixed_config shape_;
    Pins &pins_;
    Traffic traffic_;
    Random random_;
    uint64_t state_;
    std::unique_ptr<rsqrt_unit, void (*)(rsqrt_unit *)> model_{nullptr, rsqrt_unit_destroy};
    // The model's tag is an index into these, so a result can be traced to its operand.
    std::array<Entry, RSQRT_MAX_LATENCY + 1> in_flight_{};
    size_t next_entry_ = 0;
};

} // namespace

int sc_main(int argc, char **argv) {
    const BenchOptions options = parse_bench_options(argc, argv);
    Pins pins;
    Tally tally(options);
    FixedDriver driver("driver", options, pins, tally);
    simulate(pins, options, argc, argv);
    return tally.finish();
}
