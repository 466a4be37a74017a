#include "bench.h"

Driver::Driver(const sc_core::sc_module_name &name, sc_core::sc_signal<bool> &clk, Tally &tally)
    : sc_module(name), tally_(tally), clk_(clk) {
    SC_THREAD(run);
    // MPFR and the C library want more than SystemC's default.
    set_stack_size(size_t{1} << 20);
}

void Driver::settle() {
    sc_core::wait(5, sc_core::SC_NS);
}

void Driver::run() {
    while (!tally_.has_seen_enough_faults() && drive()) {
        clk_.write(false);
        settle();
        sample();
        clk_.write(true);
        settle();
        tally_.cycles++;
    }
}
