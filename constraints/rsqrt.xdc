# Timing of any public module for an out-of-context Vivado run, in ns.
# No tool here has read this file.
# Edit the period, or run `make constraints PERIOD=ns`.
set rsqrt_period 8.0

# XDC has no `if`, so a missing clock port is left for get_ports to report. For rsqrt_seed, which has
# none, remove the brackets and what they hold.
create_clock -name clk -period $rsqrt_period [get_ports -regexp {a?clk}]
# What the logic outside takes on each side: about a register and a gate.
set_input_delay -clock clk 0.5 [get_ports -quiet {rst_n flush in_valid in_data* in_op* in_fmt* in_a* in_b* in_rm* in_tag* out_ready aresetn s_axis_tvalid s_axis_tdata* s_axis_tlast s_axis_tuser* s_axis_rm* m_axis_tready fma_req_ready fma_rsp_valid fma_rsp_data* x*}]
set_output_delay -clock clk 0.5 [all_outputs]
