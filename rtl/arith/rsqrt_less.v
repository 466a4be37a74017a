// left < right, unsigned. Combinational.
`include "yosys/rsqrt_yosys.vh"
/* verilator lint_off TIMESCALEMOD */
module rsqrt_less #(
  parameter W = 1
) (
  input  wire [W-1:0] left, right,
  output wire         is_less
);
`ifdef RSQRT_FOR_YOSYS
  rsqrt_yosys_less #(.W(W)) remedy (.left(left), .right(right), .is_less(is_less));
`else
  assign is_less = left < right;
`endif
endmodule
