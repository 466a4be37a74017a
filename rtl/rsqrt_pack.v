// Makes the result and its flags from y * 2^-n, or from the kind of a special operand.
// Combinational. y has no more significant bits than the format. From 1 up it counts as 1, which no
// true value exceeds.
module rsqrt_pack #(
  parameter EXP_W      = 8,
  parameter MAN_W      = 23,
  parameter Y_FRAC     = 24,
  parameter BELOW_HALF = 1  // 0: y is never below 1/2, so it needs no shifter
) (
  input  wire [2:0]           kind,
  input  wire [EXP_W-1:0]     exponent,  // the result's, for y in [1/2, 1)
  input  wire [Y_FRAC:0]      y,
  input  wire                 exact,
  output wire [EXP_W+MAN_W:0] result,
  output wire [4:0]           flags      // NV DZ OF UF NX
);
  `include "rsqrt_kinds.vh"

  //  1 . 1/2  1/4 ...                aligned has MAN_W + 2 fraction bits
  //       h   fraction ....... 0     y in [1/2, 1)
  //       0    h   fraction ....     y in [1/4, 1/2)
  wire [Y_FRAC+MAN_W+2:0] padded = {y, {(MAN_W + 2) {1'b0}}};
  wire [MAN_W+2:0]        aligned = padded[Y_FRAC+:MAN_W+3];
  wire                    unused = &{1'b0, padded[Y_FRAC-1:0]};

  wire is_finite = kind == KIND_FINITE;
  wire is_infinite = kind == KIND_PLUS_INF || kind == KIND_MINUS_INF;
  wire is_nan = kind == KIND_QUIET || kind == KIND_INVALID;
  wire is_one = aligned[MAN_W+2];
  wire is_low = BELOW_HALF != 0 && !is_one && !aligned[MAN_W+1];

  wire [MAN_W-1:0] fraction = !is_finite || is_one ? {MAN_W{1'b0}} :
                              is_low ? aligned[MAN_W-1:0] : aligned[MAN_W:1];
  wire [EXP_W-1:0] adjusted = exponent + {{(EXP_W - 1) {is_low}}, is_low | is_one};

  assign result = {kind == KIND_MINUS_INF, is_finite ? adjusted : {EXP_W{kind != KIND_ZERO}},
                   fraction[MAN_W-1] | is_nan, fraction[MAN_W-2:0]};
  assign flags = {kind == KIND_INVALID, is_infinite, 2'b00, is_finite & ~exact};
endmodule
