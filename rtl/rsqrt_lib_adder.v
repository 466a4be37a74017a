// sum = left + right + carry, modulo 2^W, as Sklansky's prefix adder: its depth is the logarithm of W,
// where Yosys's own adder takes twice that. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lib_adder #(
  parameter W = 29
) (
  input  wire [W-1:0] left, right,
  input  wire         carry,
  output wire [W-1:0] sum
);
  // After the pass for `size`, bit i tells whether the columns below it, down to the last multiple of
  // 2 * size, make a carry or pass one on.
  reg [W-1:0] makes, passes;
  integer     size, i;
  always @* begin
    makes = {left[W-2:0] & right[W-2:0], carry};
    passes = {left[W-2:0] | right[W-2:0], 1'b0};
    for (size = 1; size < W; size = 2 * size)
      for (i = size; i < W; i = i + 1)
        if ((i & size) != 0) begin
          makes[i] = makes[i] | passes[i] & makes[i/size*size-1];
          passes[i] = passes[i] & passes[i/size*size-1];
        end
  end

  assign sum = left ^ right ^ makes;
endmodule
