// A register with one more bit, which nothing reads and synthesis removes. In Yosys 0.69, synth_nexus
// moves a register that is exactly a factor into its multiplier, and leaves its other readers nothing.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_register #(
  parameter W = 1
) (
  input  wire         clk,
  input  wire         loads,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  // The bit toggles, as Yosys would remove a constant too early, and take a copy for the real bit.
  reg [W:0] held;
  always @(posedge clk) if (loads) held <= {d, ~held[0]};
  assign q = held[W:1];
endmodule
`endif
