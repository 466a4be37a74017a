// What the SystemC benches share: the clock's rhythm, and the hook to the Verilated design, which
// dut.cpp provides.
#pragma once

#include "tally.h"

#include <systemc>

// A bench's driver. Each clock it sets the inputs, lets them settle, has the outputs sampled, and
// raises the clock.
class Driver : public sc_core::sc_module {
  public:
    using SC_CURRENT_USER_MODULE = Driver; // for SystemC 2.3, as 3.0 deprecates the macro for this
    Driver(const sc_core::sc_module_name &name, sc_core::sc_signal<bool> &clk, Tally &tally);

  protected:
    // Returns false when the run is over.
    virtual bool drive() = 0;
    virtual void sample() {}
    static void settle();

    Tally &tally_;

  private:
    void run();
    sc_core::sc_signal<bool> &clk_;
};

// From now on, each mismatch that a checker of rsqrt_systemc.h reports goes to this tally.
void count_reports_in(Tally &tally);

// Makes the design with random initial state, and runs the simulation until the driver stops.
// Pins is the bench's own struct of signals.
template <typename Pins>
void simulate(Pins &pins, const BenchOptions &options, int argc, char **argv);
