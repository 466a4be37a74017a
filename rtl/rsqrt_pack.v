// Makes the result and its flags from y * 2^-n, or from the kind of a special operand.
// Combinational.
module rsqrt_pack #(
  parameter EXP_W = 8,
  parameter MAN_W = 23
) (
  input  wire [3:0]           kind,      // from rsqrt_classify
  input  wire [EXP_W-1:0]     exponent,  // the result's, for y in [1/2, 1)
  input  wire                 is_high,   // y is in [1, 2)
  input  wire                 is_low,    // y is in [1/4, 1/2)
  input  wire [MAN_W-1:0]     fraction,
  input  wire                 exact,
  output wire [EXP_W+MAN_W:0] result,
  output wire [4:0]           flags      // NV DZ OF UF NX
);
  wire is_special, is_infinite, is_nan, is_marked;
  assign {is_special, is_infinite, is_nan, is_marked} = kind;

  // A mask, since Yosys turns a choice of zero into a reset that costs a second LUT for each bit.
  wire [MAN_W-1:0] kept = fraction & {MAN_W{~is_special}};
  wire [EXP_W-1:0] adjusted = exponent + {{(EXP_W - 1) {is_low}}, is_low | is_high};

  assign result = {is_infinite & is_marked, is_special ? {EXP_W{is_infinite | is_nan}} : adjusted,
                   kept[MAN_W-1] | is_nan, kept[MAN_W-2:0]};
  assign flags = {is_nan & is_marked, is_infinite, 2'b00, ~is_special & ~exact};
endmodule
