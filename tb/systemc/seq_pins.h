// The ports of tb/seq_harness.v.
#pragma once

#include "stream_pins.h"

struct Pins : StreamPins {
    sc_core::sc_signal<bool> req_valid, req_ready, rsp_valid, rsp_ready;
    sc_core::sc_signal<uint64_t> req_a, req_b, req_c, rsp_data;

    template <typename Dut>
    void bind(Dut &dut) {
        bind_stream(dut);
        dut.req_valid(req_valid);
        dut.req_ready(req_ready);
        dut.req_a(req_a);
        dut.req_b(req_b);
        dut.req_c(req_c);
        dut.rsp_valid(rsp_valid);
        dut.rsp_ready(rsp_ready);
        dut.rsp_data(rsp_data);
    }
};
