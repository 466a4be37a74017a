// q is d, and `zero` is 0. Both come through a sum that changes nothing, which Yosys folds only
// when it has mapped the multipliers. Combinational.
//
// In Yosys 0.69, synth_nexus moves an adder that meets a multiplier into it, and loses the terms'
// signs. With this between them they do not meet. synth_xilinx and synth_ice40 fold the sums that
// have this attribute just before they fill their multipliers, so they still take their adders.
// Never put it between a register and a multiplier: synth_xilinx would take only part of that
// register.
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
      // Signed, or the zero on top would be trimmed, and the sum would not fold whole.
      wire [2:0] sum = $signed({d[2], 2'b00}) + (* mul2dsp *) $signed({1'b0, d[1], 1'b0});
      assign {q, zero} = {d[W-1:3], sum[2:1], d[0], sum[0]};
    end else begin : g_no_factor  // see SLIVER_W
      assign {q, zero} = {d, 1'b0};
    end
  endgenerate
endmodule
