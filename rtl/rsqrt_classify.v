// Finds the operands whose results need no arithmetic. One stage, whose register sits between the
// wide tests and their decoding, which takes fewer LUTs than decoding first.
//
//   result      special  infinite  nan  marked
//   finite         0        0       0     0
//   +0             1        0       0     0
//   +inf, -inf     1        1       0    sign
//   NaN            1        0       1   invalid
module rsqrt_classify #(
  parameter        EXP_W      = 8,
  parameter        MAN_W      = 23,
  parameter        SUBNORMALS = 1,
  parameter [63:0] CUTS       = 64'd0
) (
  input  wire                 clk,
  input  wire                 en,
  input  wire [EXP_W+MAN_W:0] x,
  output wire [3:0]           kind  // {special, infinite, nan, marked}
);
  wire [EXP_W-1:0] exponent = x[MAN_W+:EXP_W];

  wire sign, exponent_ones, exponent_zero, has_fraction, quiet;
  rsqrt_stage #(.W(5), .CUTS(CUTS)) tests (
    .clk(clk), .en(en), .d({x[EXP_W+MAN_W], &exponent, ~|exponent, |x[MAN_W-1:0], x[MAN_W-1]}),
    .q({sign, exponent_ones, exponent_zero, has_fraction, quiet}));

  wire is_zero = exponent_zero & ~(SUBNORMALS != 0 && has_fraction);
  wire is_nan = exponent_ones & has_fraction;

  assign kind = {sign | is_zero | exponent_ones, is_zero, is_nan | sign & ~is_zero,
                 is_nan ? ~quiet : sign};
endmodule
