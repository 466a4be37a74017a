// q is d, through gates that Yosys removes only after it has filled the hard multipliers. So it moves
// nothing into a multiplier from across this module. A constant bit stays constant. Combinational.
`include "yosys/rsqrt_yosys.vh"
`ifdef RSQRT_FOR_YOSYS
/* verilator lint_off TIMESCALEMOD */
module rsqrt_yosys_hide #(
  parameter W = 1, HIDES = 1  // 0: wires
) (
  input  wire [W-1:0] d,
  output wire [W-1:0] q
);
  /* verilator lint_off VARHIDDEN */
  function [W-1:0] hidden(input [W-1:0] bits);
    integer i;
    for (i = 0; i < W; i = i + 1) hidden[i] = bits[i] ^ (^{2{bits[i]}});
  endfunction

  assign q = HIDES != 0 ? hidden(d) : d;
endmodule
`endif
