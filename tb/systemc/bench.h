// What the SystemC benches share: the clock's rhythm, and the hook to the Verilated design, which
// dut.cpp provides.
#pragma once

#include "tally.h"

#include <systemc>

#include <memory>

// A bench's driver. Each clock it sets the inputs, lets them settle, has the outputs sampled, and
// raises the clock.
class Driver : public sc_core::sc_module {
  public:
    SC_HAS_PROCESS(Driver);
    Driver(const sc_core::sc_module_name &name, sc_core::sc_signal<bool> &clk, Tally &tally);

  protected:
    // Returns false when the run is over.
    virtual bool drive() = 0;
    virtual void sample() = 0;
    static void settle();

    Tally &tally_;

  private:
    void run();
    sc_core::sc_signal<bool> &clk_;
};

// Makes the design with random initial state, and runs the simulation until the driver stops.
// Pins is the bench's own struct of signals.
template <typename Pins>
void simulate(Pins &pins, const BenchOptions &options, int argc, char **argv);
