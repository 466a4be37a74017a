// The ports of tb/axis_harness.v.
#pragma once

#include <systemc>

#include <cstdint>

struct Pins {
    using Lanes = sc_dt::sc_bv<512>;

    sc_core::sc_signal<bool> clk, rst_n, s_valid, s_ready, s_last, m_valid, m_ready, m_last;
    sc_core::sc_signal<uint32_t> s_rm;
    sc_core::sc_signal<uint64_t> s_user, m_user, m_flags;
    sc_core::sc_signal<Lanes> s_data, m_data;

    template <typename Dut>
    void bind(Dut &dut) {
        dut.clk(clk);
        dut.rst_n(rst_n);
        dut.s_valid(s_valid);
        dut.s_ready(s_ready);
        dut.s_data(s_data);
        dut.s_last(s_last);
        dut.s_user(s_user);
        dut.s_rm(s_rm);
        dut.m_valid(m_valid);
        dut.m_ready(m_ready);
        dut.m_data(m_data);
        dut.m_last(m_last);
        dut.m_user(m_user);
        dut.m_flags(m_flags);
    }
};
