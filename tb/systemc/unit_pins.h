// The ports of tb/unit_harness.v.
#pragma once

#include "stream_pins.h"

struct Pins : StreamPins {
    sc_core::sc_signal<uint32_t> in_rm;

    template <typename Dut>
    void bind(Dut &dut) {
        bind_stream(dut);
        dut.in_rm(in_rm);
    }
};
