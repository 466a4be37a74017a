// `make sim-axis`: rsqrt_axis against a queue of beats with the model's results, and against the
// rules of AXI4-Stream.
#include "axis_pins.h"
#include "bench.h"
#include "stimulus.h"

#include <deque>

namespace {

struct Transfer {
    std::vector<uint64_t> operands;
    unsigned mode;
    bool last;
    uint64_t user;
    uint64_t taken_at;
};

class AxisScoreboard {
  public:
    AxisScoreboard(const BenchOptions &options, const Pins &pins, Tally &tally)
        : options_(options), pins_(pins), tally_(tally) {
        require(rsqrt_unit_clocks(&options.config, &options.timing, &latency_));
    }

    void check(Transfer offered) {
        if (!pins_.rst_n.read()) {
            tally_.expect("s_axis_tready, in reset", false, pins_.s_ready.read());
            tally_.expect("m_axis_tvalid, in reset", false, pins_.m_valid.read());
            queue_.clear();
            stalled_ = false;
            return;
        }
        // Only a stall in the clock before may hold the input back: that is full throughput.
        if (!stalled_) {
            tally_.expect("s_axis_tready", true, pins_.s_ready.read());
        }
        if (pins_.s_valid.read() && pins_.s_ready.read()) {
            offered.taken_at = tally_.cycles;
            queue_.push_back(offered);
        }
        // A beat is due after the latency. A stall on its way delays it, but not beyond a latency.
        const uint64_t age = queue_.empty() ? 0 : tally_.cycles - queue_.front().taken_at;
        const bool is_ripe = !queue_.empty() && age >= static_cast<uint64_t>(latency_);
        const bool is_due = is_ripe && (stalled_ || last_stall_ + 1 < queue_.front().taken_at ||
                                        tally_.cycles > last_stall_ + latency_ + 1);
        if (is_due || !is_ripe) {
            tally_.expect("m_axis_tvalid", is_due, pins_.m_valid.read());
        }
        stalled_ = pins_.m_valid.read() && !pins_.m_ready.read();
        last_stall_ = stalled_ ? tally_.cycles : last_stall_;
        if (pins_.m_valid.read() && is_ripe) {
            compare(queue_.front());
            if (pins_.m_ready.read()) {
                for (const uint64_t operand : queue_.front().operands) {
                    tally_.count(is_corner(&options_.config, operand));
                }
                queue_.pop_front();
            }
        }
    }

  private:
    void compare(const Transfer &beat) {
        const int bits = format_bits(&options_.config);
        for (int lane = 0; lane < options_.lanes; lane++) {
            rsqrt_result expected{};
            require(rsqrt_eval(&options_.config, beat.operands[lane], beat.mode, &expected));
            const auto context = [&] {
                return "lane " + std::to_string(lane) + ", operand " +
                       hex(beat.operands[lane], bits) + ", ";
            };
            const Pins::Lanes &data = pins_.m_data.read();
            tally_.expect("m_axis_tdata", expected.bits,
                          uint64_t{data.get_word(2 * lane + 1)} << 32 | data.get_word(2 * lane),
                          bits, context);
            tally_.expect("m_axis_flags", expected.flags, pins_.m_flags.read() >> (5 * lane) & 31,
                          5, context);
        }
        tally_.expect("m_axis_tlast", beat.last, pins_.m_last.read());
        tally_.expect("m_axis_tuser", beat.user & low_mask(options_.tag_w), pins_.m_user.read(),
                      options_.tag_w, [] { return std::string(); });
    }

    const BenchOptions &options_;
    const Pins &pins_;
    Tally &tally_;
    int latency_ = 0;
    std::deque<Transfer> queue_;
    bool stalled_ = false;
    uint64_t last_stall_ = 0;
};

class AxisDriver : public Driver {
  public:
    AxisDriver(const sc_core::sc_module_name &name, const BenchOptions &options, Pins &pins,
               Tally &tally)
        : Driver(name, pins.clk, tally), options_(options), pins_(pins),
          scoreboard_(options, pins, tally), traffic_(options), random_(options.seed) {}

  private:
    bool drive() override {
        const Beat beat = traffic_.next(true);
        const bool resets = beat.resets || tally_.cycles == 0;
        // A master holds its beat until it is taken, and offers none in reset.
        if (!is_held_ || resets) {
            offer(beat.offers && !resets);
        }
        pins_.rst_n.write(!resets);
        pins_.m_ready.write(beat.accepts);
        return tally_.results < options_.results;
    }

    void offer(bool valid) {
        offered_ = {
            {}, static_cast<unsigned>(random_.bits() % 8), random_.percent(20), random_.bits(), 0};
        Pins::Lanes data;
        for (int lane = 0; lane < options_.lanes; lane++) {
            offered_.operands.push_back(random_.operand(options_.config));
            data.set_word(2 * lane, static_cast<uint32_t>(offered_.operands.back()));
            data.set_word(2 * lane + 1, static_cast<uint32_t>(offered_.operands.back() >> 32));
        }
        pins_.s_valid.write(valid);
        pins_.s_data.write(data);
        pins_.s_rm.write(offered_.mode);
        pins_.s_last.write(offered_.last);
        pins_.s_user.write(offered_.user);
    }

    void sample() override {
        // Between edges, turning m_axis_tready over must move neither of these.
        const bool ready = pins_.s_ready.read();
        const bool valid = pins_.m_valid.read();
        for (int turn = 0; turn < 2; turn++) {
            pins_.m_ready.write(!pins_.m_ready.read());
            settle();
            tally_.expect("s_axis_tready, as m_axis_tready moves", ready, pins_.s_ready.read());
            tally_.expect("m_axis_tvalid, as m_axis_tready moves", valid, pins_.m_valid.read());
        }
        scoreboard_.check(offered_);
        is_held_ = pins_.s_valid.read() && !ready;
    }

    const BenchOptions &options_;
    Pins &pins_;
    AxisScoreboard scoreboard_;
    Traffic traffic_;
    Random random_;
    Transfer offered_{};
    bool is_held_ = false;
};

} // namespace

int sc_main(int argc, char **argv) {
    const BenchOptions options = parse_bench_options(argc, argv);
    if (options.vectors != nullptr) {
        refuse("VECTORS is for `make sim`, `make sim-divsqrt` and `make sim-seq`");
    }
    Pins pins;
    Tally tally(options);
    AxisDriver driver("driver", options, pins, tally);
    simulate(pins, options, argc, argv);
    return tally.finish();
}
