// The operand and result ports that rsqrt_unit and rsqrt_fma_seq have in common.
#pragma once

#include <systemc>

#include <cstdint>

struct StreamPins {
    sc_core::sc_signal<bool> clk, rst_n, flush, busy, in_valid, in_ready, out_valid, out_ready;
    sc_core::sc_signal<uint32_t> out_flags;
    sc_core::sc_signal<uint64_t> in_data, in_tag, out_data, out_tag;

    template <typename Dut>
    void bind_stream(Dut &dut) {
        bind_handshake(dut);
        dut.in_data(in_data);
    }

    // All but the operand, whose name differs from one module to another.
    template <typename Dut>
    void bind_handshake(Dut &dut) {
        dut.clk(clk);
        dut.rst_n(rst_n);
        dut.flush(flush);
        dut.busy(busy);
        dut.in_valid(in_valid);
        dut.in_ready(in_ready);
        dut.in_tag(in_tag);
        dut.out_valid(out_valid);
        dut.out_ready(out_ready);
        dut.out_data(out_data);
        dut.out_flags(out_flags);
        dut.out_tag(out_tag);
    }
};
