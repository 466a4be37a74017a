// Finds the binade and the fraction field of a fixed-point y in [1/4, 2). Combinational.
// y has no more significant bits than the format. From 1 up it counts as 1, which no true value
// exceeds.
module rsqrt_align #(
  parameter MAN_W      = 23,
  parameter Y_FRAC     = 24,  // MAN_W + 2 at most
  parameter BELOW_HALF = 1    // 0: y is in [1/2, 1], so it needs no shifter and no mask
) (
  input  wire [Y_FRAC:0]  y,
  output wire             is_high,
  output wire             is_low,
  output wire [MAN_W-1:0] fraction
);
  //  1 . 1/2  1/4 ...                aligned has MAN_W + 2 fraction bits
  //  0    1   fraction ....... 0     y in [1/2, 1)
  //  0    0    1   fraction ....     y in [1/4, 1/2)
  wire [MAN_W+2:0] aligned;
  wire             unused;  // one zero more, since not every tool takes a replication of none
  assign {aligned, unused} = {y, {(MAN_W + 3 - Y_FRAC) {1'b0}}};

  assign is_high = aligned[MAN_W+2];
  assign is_low = BELOW_HALF != 0 && !is_high && !aligned[MAN_W+1];
  assign fraction =
      (is_low ? aligned[MAN_W-1:0] : aligned[MAN_W:1]) & {MAN_W{BELOW_HALF == 0 || !is_high}};
endmodule
