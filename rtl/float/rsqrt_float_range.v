// Level 4: holds a result's exponent against the range of its format. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_range #(
  parameter EXP_W = 8, MAN_W = 23, FORMATS = 0,
  parameter SHIFT_W = 5
) (
  input  wire [EXP_W+1:0]   exponent,  // biased and signed
  input  wire [1:0]         fmt,
  output wire               is_tiny,
  output wire               is_huge,
  output wire [SHIFT_W-1:0] shift,     // that makes a tiny result subnormal; all ones loses it whole
  output wire [EXP_W-1:0]   field      // the nearest normal one
);
  `include "float/rsqrt_float_formats.vh"

  // Rounding carries no quotient and no root across either end, so these are also IEEE 754's
  // tininess after rounding, and its overflow.
  wire [EXP_W-1:0] top = top_field(fmt);
  assign is_tiny = exponent[EXP_W+1] | ~|exponent[EXP_W:0];
  assign is_huge = ~exponent[EXP_W+1] & (|(exponent[EXP_W:0] & ~{1'b0, top}) | &(exponent[EXP_W-1:0] | ~top));

  wire [EXP_W+1:0] below = {{(EXP_W + 1) {1'b0}}, 1'b1} - exponent;
  assign shift = {SHIFT_W{is_tiny}} & (below[SHIFT_W-1:0] | {SHIFT_W{|below[EXP_W+1:SHIFT_W]}});
  assign field = is_tiny ? {{(EXP_W - 1) {1'b0}}, 1'b1} : is_huge ? {top[EXP_W-1:1], 1'b0} : exponent[EXP_W-1:0];
endmodule
