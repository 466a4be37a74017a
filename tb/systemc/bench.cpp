#include "bench.h"

#include "rsqrt_systemc.h"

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

void count_reports_in(Tally &tally) {
    static Tally &counted = tally;
    sc_core::sc_report_handler::set_handler(
        [](const sc_core::sc_report &report, const sc_core::sc_actions &actions) {
            if (report.get_msg_type() == std::string(rsqrt_sc::MISMATCH)) {
                counted.report(report.get_msg());
            } else {
                sc_core::sc_report_handler::default_handler(report, actions);
            }
        });
}
