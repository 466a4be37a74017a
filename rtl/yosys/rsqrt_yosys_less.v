// left < right, unsigned. In Yosys 0.23, synth_gowin takes two sides for equal if they differ in every
// bit. With two more low bits, which change no answer, they are never equal, and never differ in all.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_less #(
  parameter W = 1
) (
  input  wire [W-1:0] left, right,
  output wire         is_less
);
  assign is_less = {left, 2'b10} < {right, 2'b00};
endmodule
`endif
