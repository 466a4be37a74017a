// q is d, and `zero` is 0. Both come through a sum that changes nothing. Combinational.
//
// In Yosys 0.69, synth_nexus moves an adder that meets a multiplier into it, and loses the terms'
// signs. With this module between them they do not meet. It costs synth_xilinx and synth_ice40 no
// adder, as rsqrt_yosys_hide would: they remove a sum with the attribute mul2dsp just before they
// fill their multipliers. Never put it between a register and a multiplier, since synth_xilinx would
// then take only part of that register.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_veil #(
  parameter W = 4
) (
  input  wire [W-1:0] d,
  output wire [W-1:0] q,
  output wire         zero
);
  generate
    if (W > 3) begin : g_veiled
      // Signed, or the zero on top would be trimmed, and the sum would not be removed whole.
      wire [2:0] sum = $signed({d[2], 2'b00}) + (* mul2dsp *) $signed({1'b0, d[1], 1'b0});
      assign {q, zero} = {d[W-1:3], sum[2:1], d[0], sum[0]};
    end else begin : g_too_narrow  // for a hard multiplier: see NARROW_W in rsqrt_tile
      assign {q, zero} = {d, 1'b0};
    end
  endgenerate
endmodule
`endif
