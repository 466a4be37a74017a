# Timing of any public module as a block of its own, in ns, for ASIC tools only. Inside a
# larger design it needs no constraint but that design's clock: it has no false or multicycle path.
# Edit the period, or run `make constraints PERIOD=ns`. `make asic` reads this file.
set rsqrt_period 8.0

# What the logic outside takes on each side: about a register and a gate.
set rsqrt_io_delay 0.5
set rsqrt_inputs [get_ports -quiet {rst_n flush in_valid in_data* in_op* in_fmt* in_a* in_b* in_rm* in_tag* out_ready aresetn s_axis_tvalid s_axis_tdata* s_axis_tlast s_axis_tuser* s_axis_rm* m_axis_tready fma_req_ready fma_rsp_valid fma_rsp_data* x*}]

# With no port this is a virtual clock, which suits rsqrt_seed, and would leave any register untimed.
set rsqrt_clock [get_ports -quiet {clk aclk}]
if {[llength $rsqrt_clock] == 0 && [llength [all_registers]] != 0} {
    error "rsqrt.sdc: the design has registers, and no port named clk or aclk. Name your clock port in rsqrt_clock."
}
create_clock -name clk -period $rsqrt_period $rsqrt_clock
set_clock_uncertainty -setup 0.1 [get_clocks clk]
set_input_delay -clock clk $rsqrt_io_delay $rsqrt_inputs
set_output_delay -clock clk $rsqrt_io_delay [all_outputs]
set_input_transition 0.1 $rsqrt_inputs
set_load 0.02 [all_outputs]
