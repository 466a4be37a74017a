// Any design in unit_harness, clock by clock.
#include "Vdut.h"
#include "device.h"

namespace {

Vdut &the_dut() {
    static Vdut dut;
    return dut;
}

} // namespace

void start_device(int argc, char **argv) {
    Verilated::commandArgs(argc, argv);
    Vdut &dut = the_dut();
    dut.rst_n = 0;
    dut.flush = 0;
    dut.in_valid = 0;
    dut.out_ready = 1;
    dut.in_fmt = 0;
    dut.clk = 0;
    dut.eval();
    dut.clk = 1;
    dut.eval();
    dut.rst_n = 1;
}

uint64_t run_device(unsigned op, unsigned mode, const Operands &given, uint64_t count,
                    Results &got) {
    Vdut &dut = the_dut();
    dut.in_op = op;
    dut.in_rm = mode;
    uint64_t sent = 0;
    uint64_t received = 0;
    for (int idle = 0; received < count && idle < PATIENCE; idle++) {
        dut.in_valid = static_cast<CData>(sent < count);
        dut.in_data = given.a[sent % BLOCK];
        dut.in_b = given.b[sent % BLOCK];
        dut.clk = 0;
        dut.eval();
        sent += dut.in_valid & dut.in_ready;
        if (dut.out_valid != 0) {
            idle = 0;
            got.data[received] = dut.out_data;
            got.flags[received++] = dut.out_flags;
        }
        // A design without registers has answered already, and needs no edge.
        if (received < sent || dut.busy != 0) {
            dut.clk = 1;
            dut.eval();
        }
    }
    return received;
}
