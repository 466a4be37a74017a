// The only bench file that is compiled for each configuration. PINS_HEADER names a header with a
// struct Pins, whose bind() connects a Verilated harness.
#include PINS_HEADER
#include "Vdut.h"
#include "bench.h"

#if VM_TRACE
#include <verilated_fst_sc.h>
#endif
#if VM_COVERAGE
#include <verilated_cov.h>
#endif

template <>
void simulate(Pins &pins, const BenchOptions &options, int argc, char **argv) {
    constexpr int RANDOM_RESET = 2;
    Verilated::commandArgs(argc, argv);
    Verilated::randReset(RANDOM_RESET);
    // Verilator takes a positive int, and picks a seed of its own for 0.
    Verilated::randSeed(static_cast<int>(options.seed % INT32_MAX) + 1);
    Verilated::traceEverOn(options.waves != nullptr);
    Vdut dut("harness");
    pins.bind(dut);
    sc_core::sc_start(sc_core::SC_ZERO_TIME); // tracing cannot start before elaboration ends
#if VM_TRACE
    VerilatedFstSc waves;
    dut.trace(&waves, 99);
    waves.open(options.waves);
#endif
    sc_core::sc_start();
    dut.final();
#if VM_TRACE
    waves.close();
#endif
#if VM_COVERAGE
    VerilatedCov::write(options.coverage);
#endif
}
