// What IEEE 754 says of an operation before any arithmetic, written apart from rsqrt_float_classify.
module foresee #(
  parameter EXP_W = 8, MAN_W = 23, SUBNORMALS = 1, OPS = 1, FORMATS = 0
) (
  input  wire [1:0]  op,
  input  wire [1:0]  fmt,
  input  wire [63:0] a,
  input  wire [63:0] b,
  output wire [6:0]  forecast  // {fmt, outcome, sign}
);
  `include "outcomes.vh"

  wire [63:0] sign_bit = sign_of(fmt), infinity = infinity_of(fmt), quiet_nan = nan_of(fmt);
  wire [63:0] least = SUBNORMALS != 0 ? 64'd1 : 64'd1 << man_w_of(fmt);
  wire [63:0] size_a = a & (sign_bit - 64'd1), size_b = b & (sign_bit - 64'd1);

  wire a_negative = |(a & sign_bit), a_zero = size_a < least, a_infinite = size_a == infinity;
  wire b_negative = |(b & sign_bit), b_zero = size_b < least, b_infinite = size_b == infinity;
  wire a_nan = size_a > infinity, a_signals = a_nan && size_a < quiet_nan;
  wire b_nan = size_b > infinity, b_signals = b_nan && size_b < quiet_nan;

  reg [3:0] outcome;
  always @*
    if (!OPS[{3'd0, op}] || FORMATS != 0 && !FORMATS[{3'd0, fmt}]) outcome = INVALID;
    else if (a_signals || op == 2'd3 && b_signals) outcome = INVALID;
    else if (a_nan || op == 2'd3 && b_nan) outcome = QUIET_NAN;
    else
      case (op)
        2'd0: outcome = a_zero ? POLE : a_negative ? INVALID : a_infinite ? ZERO : FINITE;
        2'd1: outcome = a_zero ? ZERO : a_negative ? INVALID : a_infinite ? INFINITE : FINITE;
        2'd2: outcome = a_zero ? POLE : a_infinite ? ZERO : FINITE;
        default: outcome = a_zero && b_zero || a_infinite && b_infinite ? INVALID :
                           a_infinite ? INFINITE : b_zero ? POLE : a_zero || b_infinite ? ZERO : FINITE;
      endcase

  wire has_sign = outcome != INVALID && outcome != QUIET_NAN;
  assign forecast = {FORMATS != 0 ? fmt : 2'd0, outcome, has_sign && a_negative != (op == 2'd3 && b_negative)};
endmodule
