// The first estimate y of 1/sqrt(m * 2^doubled), in fixed point. Combinational.
// rsqrt_seed works here on a small float: the top bits of m under a 3-bit exponent of bias 3.
module rsqrt_start #(
  parameter             Y_W      = 17,  // the seed's significand, hidden bit included
  parameter             Y_FRAC   = 17,  // Y_W, or Y_W - 1 for a seed that exceeds 1
  parameter [Y_W-2:0]   FRACTION = 0,   // the top of the magic constant's fraction
  parameter             RAISE    = 0    // 1: below 1/2 becomes 1/2, which is nearer the true value
) (
  input  wire [Y_W-2:0] fraction,  // the top of m's
  input  wire           doubled,
  output wire [Y_W:0]   y          // one fraction bit more than Y_FRAC holds it exactly
);
  localparam [2:0] BIAS = 3'd3;
  localparam [2:0] MAGIC_EXPONENT = BIAS + (BIAS - 3'd1) / 3'd2;

  wire [Y_W+2:0] seed;
  rsqrt_seed #(.EXP_W(3), .MAN_W(Y_W - 1), .MAGIC({1'b0, MAGIC_EXPONENT, FRACTION})) subtractor (
    .x({1'b0, doubled ? BIAS + 3'd1 : BIAS, fraction}), .seed(seed));

  // The seed spans two binades, and the exponent's last bit tells which it is in.
  wire           unused = &{1'b0, seed[Y_W+2:Y_W]};
  wire           upper = seed[Y_W-1] == (Y_W != Y_FRAC);
  wire [Y_W-1:0] significand = {1'b1, seed[Y_W-2:0]};

  assign y = upper      ? {significand, 1'b0} :
             RAISE != 0 ? {1'b1, {Y_W{1'b0}}} : {1'b0, significand};
endmodule
