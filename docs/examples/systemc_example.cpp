// A whole bench: random operands and stalls through a Verilated rsqrt_unit, under the checker.
#include "Vrsqrt_unit.h"

#include <rsqrt_systemc.h>

#include <iostream>
#include <random>

using namespace sc_core;

int sc_main(int /*argc*/, char ** /*argv*/) {
    sc_clock clk("clk", 10, SC_NS, 0.5, 5, SC_NS);
    sc_signal<bool> rst_n, flush, busy, in_valid, in_ready, out_valid, out_ready, in_tag, out_tag;
    sc_signal<uint32_t> in_data, in_rm, out_data, out_flags;
    const auto bind = [&](auto &module) {
        module.clk(clk);
        module.rst_n(rst_n);
        module.flush(flush);
        module.busy(busy);
        module.in_valid(in_valid);
        module.in_ready(in_ready);
        module.in_data(in_data);
        module.in_rm(in_rm);
        module.in_tag(in_tag);
        module.out_valid(out_valid);
        module.out_ready(out_ready);
        module.out_data(out_data);
        module.out_flags(out_flags);
        module.out_tag(out_tag);
    };

    Vrsqrt_unit block("block"); // rsqrt_sc::unit_model<> can stand in its place
    rsqrt_sc::unit_checker<> checker("checker", rsqrt_default_config());
    bind(block);
    bind(checker);
    // By default, SystemC would throw at the first mismatch.
    sc_report_handler::set_actions(rsqrt_sc::MISMATCH, SC_DISPLAY);

    // The inputs change between rising edges. The first edge is in reset.
    std::mt19937 random(1);
    for (int cycle = 0; cycle < 100000 && checker.mismatches() < 5; cycle++) {
        rst_n = cycle > 0;
        in_valid = random() % 4 != 0;
        in_data = random() >> (random() % 8 != 0 ? 1 : 0); // mostly positive
        in_tag = random() % 2 != 0;
        out_ready = random() % 4 != 0;
        sc_start(10, SC_NS);
    }

    std::cout << checker.cycles() << " cycles, " << checker.results() << " results, "
              << checker.mismatches() << " mismatches\n";
    return checker.mismatches() == 0 ? 0 : 1;
}
