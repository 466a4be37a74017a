// The seed y of 1/sqrt(m * 2^doubled), or of 1/m, in fixed point. Combinational.
// The paper's R - (i >> 1) works here on a small float: the top bits of m under a 3-bit exponent of bias 3.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_newton_seed #(
  parameter        Y_W    = 17,     // the seed's significand, hidden bit included
  parameter        Y_FRAC = 17,     // Y_W, or Y_W - 1 for a seed that exceeds 1
  parameter [51:0] MAGIC  = 52'd0,  // the constant's fraction field
  parameter        RAISES = 0       // 1: below 1/2 becomes 1/2, which is nearer the true value
) (
  input  wire [Y_W-2:0] fraction,  // the top of m's
  input  wire           doubled,
  input  wire           is_quotient,
  output wire [Y_W:0]   y          // one fraction bit more than Y_FRAC holds it exactly
);
  `include "common/rsqrt_magic.vh"

  localparam [2:0]  BIAS = 3'd3;
  localparam [63:0] R = magic_of(3, Y_W - 1, MAGIC);

  wire [Y_W+2:0] i = {1'b0, doubled ? BIAS + 3'd1 : BIAS, fraction};
  wire [Y_W+2:0] seed = R[Y_W+2:0] - (i >> 1);

  // For 1/m the logarithm is not halved: R - i. Its top bit is the exponent's last.
  wire [Y_W-1:0] inverse = {1'b0, RECIP_MAGIC[51-:Y_W-1]} - {1'b0, fraction};
  wire [Y_W-1:0] chosen = is_quotient ? inverse : seed[Y_W-1:0];

  // The seed spans two binades, and the exponent's last bit tells which it is in.
  wire           unused = &{1'b0, seed[Y_W+2:Y_W]};
  wire           upper = chosen[Y_W-1] == (Y_W != Y_FRAC);
  wire [Y_W-1:0] significand = {1'b1, chosen[Y_W-2:0]};

  assign y = upper       ? {significand, 1'b0} :
             RAISES != 0 ? {1'b1, {Y_W{1'b0}}} : {1'b0, significand};
endmodule
