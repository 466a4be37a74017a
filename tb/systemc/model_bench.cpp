// The models of rsqrt_systemc.h beside the Verilated modules of models.v, each under its checker.
// Every output must agree whenever an input has moved, between edges too. The inputs are wider than
// the ports. An argument other than `right` names a fault of the bench, which it neither looks for
// nor reports.
#include "Vdut.h"
#include "rsqrt_systemc.h"

#include <iostream>
#include <random>

namespace {

template <int BITS>
using Signal = sc_core::sc_signal<rsqrt_sc::pin<BITS>>;
using Outputs = sc_dt::sc_bv<128>;

struct Inputs {
    Signal<1> clk, rst_n, flush, in_valid, out_ready;
    Signal<32> op, fmt, rm, a, b, short_tag;
    Signal<70> long_tag;

    template <typename Block>
    void bind_handshake(Block &block) {
        block.clk(clk);
        block.rst_n(rst_n);
        block.flush(flush);
        block.in_valid(in_valid);
        block.out_ready(out_ready);
    }
    template <typename Block>
    void bind_operation(Block &block) {
        block.in_op(op);
        block.in_fmt(fmt);
        block.in_rm(rm);
        block.in_a(a);
        block.in_b(b);
    }
};

template <typename Module, int TAG_W, int OUT_W = 16>
class Pair : public sc_core::sc_module {
  public:
    Pair(const sc_core::sc_module_name &name, const typename Module::config &config, int latency,
         Inputs &in, Signal<TAG_W> &in_tag)
        : sc_module(name), model_("model", config, {latency, true, false, 25}),
          checker_("checker", config, {latency, true, false, 25}) {
        bind_ports(model_, in, in_tag);
        bind_ports(checker_, in, in_tag);
    }

    // As models.v packs them.
    [[nodiscard]] Outputs outputs() const {
        const uint64_t status = overflow_.read() ? 0x7F : status_.read();
        const Outputs result = (Outputs(tag_.read()) << 24) | Outputs(status << 16 | data_.read());
        return (result << 3) | Outputs((valid_.read() ? 4 : 0) + (in_ready_.read() ? 2 : 0) +
                                       (busy_.read() ? 1 : 0));
    }
    [[nodiscard]] uint64_t results() const { return checker_.results(); }

  private:
    template <typename Block>
    void bind_ports(Block &block, Inputs &in, Signal<TAG_W> &in_tag) {
        in.bind_handshake(block);
        block.in_tag(in_tag);
        block.busy(busy_);
        block.in_ready(in_ready_);
        block.out_valid(valid_);
        block.out_data(data_);
        block.out_tag(tag_);
        if constexpr (std::is_same_v<Module, rsqrt_sc::fixed>) {
            block.in_data(in.a);
            block.out_shift(status_);
            block.out_overflow(overflow_);
        } else if constexpr (std::is_same_v<Module, rsqrt_sc::unit>) {
            block.in_data(in.a);
            block.in_rm(in.rm);
            block.out_flags(status_);
        } else {
            in.bind_operation(block);
            block.out_flags(status_);
        }
    }

    rsqrt_sc::model<Module, 16, TAG_W, OUT_W> model_;
    rsqrt_sc::checker<Module, 16, TAG_W, OUT_W> checker_;
    Signal<1> busy_, in_ready_, valid_, overflow_;
    Signal<32> data_, status_;
    Signal<TAG_W> tag_;
};

} // namespace

int sc_main(int /*argc*/, char **argv) {
    const std::string fault = argv[1];
    sc_core::sc_report_handler::set_actions(rsqrt_sc::UNCHECKED, sc_core::SC_DO_NOTHING);
    Inputs in;
    Pair<rsqrt_sc::unit, 5> unit("unit", {5, 10, 3, false, true, 0, true}, 0, in, in.short_tag);
    Pair<rsqrt_sc::divsqrt, 70> divsqrt("divsqrt", {5, 10, true, 15, 0}, 3, in, in.long_tag);
    Pair<rsqrt_sc::iterative, 5> iterative("iterative", {5, 10, true, 10, 0}, -1, in, in.short_tag);
    // As in many benches, nothing destroys this one.
    static const auto *const fixed = new Pair<rsqrt_sc::fixed, 5, 8>(
        "fixed", {16, 30, 8, 16, false, true, false}, -1, in, in.short_tag);
    Vdut verilated("verilated");
    Signal<512> of_verilated;
    in.bind_handshake(verilated);
    in.bind_operation(verilated);
    verilated.short_tag(in.short_tag);
    verilated.long_tag(in.long_tag);
    verilated.outputs(of_verilated);

    // Each clock has two sets of inputs, so a reset can come and go between edges.
    std::mt19937 random(1);
    uint64_t mismatches = 0;
    const int steps = fault == "right" ? 150000 : 3000;
    for (int step = 0; step < steps; step++) {
        in.clk = step % 3 == 2 && fault != "no-clock";
        if (step % 3 != 2) {
            const bool resets = fault != "no-reset" && fault != "late-flush";
            in.rst_n = !resets || (step > 2 && random() % 300 != 0 && fault != "reset");
            in.flush =
                fault == "flush" || (fault != "no-reset" && step > 600 && random() % 200 == 0);
            in.in_valid = random() % 4 != 0 && fault != "no-valid";
            in.out_ready = random() % 4 != 0;
            for (Signal<32> *each : {&in.op, &in.fmt, &in.rm, &in.a, &in.b, &in.short_tag}) {
                *each = static_cast<uint32_t>(random() % 64 != 0 ? random() : 0);
            }
            in.long_tag = rsqrt_sc::pin<70>(uint64_t{random()}) << static_cast<int>(random() % 70);
        }
        sc_core::sc_start(1, sc_core::SC_NS);
        int lsb = 0;
        for (const Outputs &each :
             {unit.outputs(), divsqrt.outputs(), iterative.outputs(), fixed->outputs()}) {
            mismatches +=
                step > 2 && Outputs(of_verilated.read().range(lsb + 127, lsb)) != each ? 1 : 0;
            lsb += 128;
        }
    }
    const uint64_t fewest =
        std::min({unit.results(), divsqrt.results(), iterative.results(), fixed->results()});
    std::cout << steps / 3 << " cycles, " << fewest << " results, " << mismatches
              << " mismatches\n";
    return fault != "right" || mismatches == 0 ? 0 : 1;
}
