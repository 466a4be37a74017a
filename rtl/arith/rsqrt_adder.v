// sum = left + right + carry, modulo 2^W. Combinational. On cells it is Sklansky's prefix adder,
// whose depth is the logarithm of W, where Yosys's own adder takes twice that. An FPGA has its
// carry chains.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_adder #(
  parameter W = 29, IS_PREFIX = 1'b1
) (
  input  wire [W-1:0] left, right,
  input  wire         carry,
  output wire [W-1:0] sum
);
  /* verilator lint_off VARHIDDEN */
  // The carry into each column. After the pass for `size`, bit i tells whether the columns below it,
  // down to the last multiple of 2 * size, make a carry or pass one on.
  function [W-1:0] carries_of(input [W-2:0] x, input [W-2:0] y, input carry_in);
    reg [W-1:0] makes, passes;
    integer     size, i;
    begin
      makes = {x & y, carry_in};
      passes = {x | y, 1'b0};
      for (size = 1; size < W; size = 2 * size)
        for (i = size; i < W; i = i + 1)
          if ((i & size) != 0) begin
            makes[i] = makes[i] | passes[i] & makes[i/size*size-1];
            passes[i] = passes[i] & passes[i/size*size-1];
          end
      carries_of = makes;
    end
  endfunction

  generate
    if (IS_PREFIX) begin : g_prefix
      assign sum = left ^ right ^ carries_of(left[W-2:0], right[W-2:0], carry);
    end else begin : g_chain
      assign sum = left + right + {{(W - 1) {1'b0}}, carry};
    end
  endgenerate
endmodule
