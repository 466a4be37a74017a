// The ports of tb/unit_harness.v.
#pragma once

#include "stream_pins.h"

struct Pins : StreamPins {
    sc_core::sc_signal<uint32_t> in_rm, in_op, in_fmt;
    sc_core::sc_signal<uint64_t> in_b;

    template <typename Dut>
    void bind(Dut &dut) {
        bind_stream(dut);
        dut.in_rm(in_rm);
        dut.in_op(in_op);
        dut.in_fmt(in_fmt);
        dut.in_b(in_b);
    }
};
