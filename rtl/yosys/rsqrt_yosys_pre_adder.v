// left + right, as the one sum that synth_xilinx may move into a DSP's pre-adder. That is wider, so
// both terms are signed, and the sum must never overflow. `make sim-netlist` refuses a pre-adder from
// any other file. Combinational.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_pre_adder #(
  parameter W = 4
) (
  input  wire [W-1:0] left, right,
  output wire [W-1:0] sum
);
  wire [W-1:0] bare = $signed(left) + $signed(right);
  wire         unused_zero;
  rsqrt_yosys_veil #(.W(W)) apart (.d(bare), .q(sum), .zero(unused_zero));
endmodule
`endif
