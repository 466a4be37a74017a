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
  // After the pass for `size`, bit i tells whether the columns below it, down to the last multiple
  // of 2 * size, make a carry or pass one on.
  reg [W-1:0] makes, passes;
  integer     size, i;
  always @* begin
    makes = {left[W-2:0] & right[W-2:0], carry};
    passes = {left[W-2:0] | right[W-2:0], 1'b0};
    for (size = 1; size < W && IS_PREFIX; size = 2 * size)
      for (i = size; i < W; i = i + 1)
        if ((i & size) != 0) begin
          makes[i] = makes[i] | passes[i] & makes[i/size*size-1];
          passes[i] = passes[i] & passes[i/size*size-1];
        end
  end

  assign sum = IS_PREFIX ? left ^ right ^ makes : left + right + {{(W - 1) {1'b0}}, carry};
endmodule
