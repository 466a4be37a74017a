// A data register. It is never reset, so that synthesis can move it into a multiplier or a
// shift-register LUT.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_pipe_register #(
  parameter W = 1
) (
  input  wire         clk,
  input  wire         loads,
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_register #(.W(W)) remedy (.clk(clk), .loads(loads), .d(d), .q(q));
`else
  reg [W-1:0] held;
  always @(posedge clk) if (loads) held <= d;
  assign q = held;
`endif
endmodule
