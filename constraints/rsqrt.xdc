# Timing of rsqrt_unit or rsqrt_divsqrt for an out-of-context Vivado run, in ns.
# No tool here has read this file.
# Edit the period, or run `make constraints PERIOD=ns`.
set rsqrt_period 8.0

create_clock -name clk -period $rsqrt_period [get_ports clk]
# What the logic outside takes on each side: about a register and a gate.
set_input_delay -clock clk 0.5 [get_ports -quiet {rst_n flush in_valid in_data* in_op* in_fmt* in_a* in_b* in_rm* in_tag* out_ready}]
set_output_delay -clock clk 0.5 [all_outputs]
