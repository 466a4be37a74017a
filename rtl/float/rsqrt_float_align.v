// Levels 0 to 2: finds the binade and the fraction field of a significand in [1/4, 2). Bits that
// the format does not hold are dropped. Combinational.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_float_align #(
  parameter MAN_W = 23,
  parameter FRAC  = 24
) (
  input  wire [FRAC:0]    significand,
  output wire             is_high,
  output wire             is_low,
  output wire [MAN_W-1:0] fraction
);
  //  1 . 1/2  1/4 ...                aligned has MAN_W + 2 fraction bits
  //  0    1   fraction ....... 0     in [1/2, 1)
  //  0    0    1   fraction ....     in [1/4, 1/2)
  wire [MAN_W+2:0]  aligned;
  wire [FRAC-1:0]   unused;
  assign {aligned, unused} = {significand, {(MAN_W + 2) {1'b0}}};

  assign is_high = aligned[MAN_W+2];
  assign is_low = aligned[MAN_W+2:MAN_W+1] == 2'b00;
  assign fraction = is_low ? aligned[MAN_W-1:0] : aligned[MAN_W:1];
endmodule
