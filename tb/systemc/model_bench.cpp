// A model of rsqrt_systemc.h in place of the Verilated module: one function binds both, and every
// output must agree whenever an input has moved, between edges too. MODULE names its traits, and
// the build gives the Verilog the parameters that are written here.
#include "Vdut.h"
#include "rsqrt_systemc.h"

#include <iostream>
#include <random>

namespace {

using Module = rsqrt_sc::MODULE;
constexpr int EXP_W = 5, MAN_W = 10, W = 1 + EXP_W + MAN_W, TAG_W = 70;
constexpr rsqrt_timing TIMING = {LATENCY, true, false, 25};

template <int BITS>
using Signal = sc_core::sc_signal<rsqrt_sc::pin<BITS>>;

struct Inputs {
    Signal<1> clk, rst_n, flush, in_valid, out_ready;
    Signal<3> op, fmt, rm;
    Signal<W> a, b;
    Signal<TAG_W> tag;
};

struct Outputs {
    Signal<1> busy, in_ready, valid;
    Signal<W> data;
    Signal<5> flags;
    Signal<TAG_W> tag;

    [[nodiscard]] bool agrees_with(const Outputs &other) const {
        return busy == other.busy && in_ready == other.in_ready && valid == other.valid &&
               (!valid ||
                (data == other.data && flags == other.flags && tag.read() == other.tag.read()));
    }
};

template <typename Block>
void bind_ports(Block &block, Inputs &in, Outputs &out) {
    block.clk(in.clk);
    block.rst_n(in.rst_n);
    block.flush(in.flush);
    block.in_valid(in.in_valid);
    block.out_ready(in.out_ready);
    block.in_rm(in.rm);
    block.in_tag(in.tag);
    if constexpr (std::is_same_v<Module, rsqrt_sc::unit>) {
        block.in_data(in.a);
    } else {
        block.in_op(in.op);
        block.in_fmt(in.fmt);
        block.in_a(in.a);
        block.in_b(in.b);
    }
    block.busy(out.busy);
    block.in_ready(out.in_ready);
    block.out_valid(out.valid);
    block.out_data(out.data);
    block.out_flags(out.flags);
    block.out_tag(out.tag);
}

} // namespace

int sc_main(int /*argc*/, char ** /*argv*/) {
    Module::config config = Module::defaults();
    config.exp_w = EXP_W;
    config.man_w = MAN_W;
    Vdut verilated("verilated");
    rsqrt_sc::model<Module, W, TAG_W> model("model", config, TIMING);
    rsqrt_sc::checker<Module, W, TAG_W> checker("checker", config, TIMING);
    Inputs in;
    Outputs of_verilated;
    Outputs of_model;
    bind_ports(verilated, in, of_verilated);
    bind_ports(model, in, of_model);
    bind_ports(checker, in, of_model);

    // Each clock has two sets of inputs, so a reset can come and go between edges.
    std::mt19937 random(1);
    uint64_t mismatches = 0;
    for (int step = 0; step < 300000; step++) {
        in.clk = step % 3 == 2;
        if (step % 3 != 2) {
            in.rst_n = step > 2 && random() % 300 != 0;
            in.flush = random() % 200 == 0;
            in.in_valid = random() % 4 != 0;
            in.out_ready = random() % 4 != 0;
            in.op = random() % 4;
            in.rm = random() % 8;
            in.a = random() % (1 << W);
            in.b = random() % (1 << W);
            in.tag = rsqrt_sc::pin<TAG_W>(uint64_t{random()}) << random() % TAG_W;
        }
        sc_core::sc_start(1, sc_core::SC_NS);
        mismatches += step > 2 && !of_model.agrees_with(of_verilated) ? 1 : 0;
    }
    std::cout << checker.cycles() << " cycles, " << checker.results() << " results, " << mismatches
              << " mismatches\n";
    return mismatches == 0 ? 0 : 1;
}
