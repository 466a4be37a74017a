// y = 1/sqrt(m * 2^doubled), or 1/m, a bit a clock, with two adders and no multiplier. Every bit is
// exact, so it needs no estimate to start from, and has no use for the magic constant.
//
// It is a binary search. The guess starts at 0, and step j moves it by s * 2^-j, where s is +1 if
// it was too low and -1 if not. Two integers, in units of m's last place, follow it exactly:
//
//             g                  n, negative if the guess is too low    a step
//   1/sqrt    m * guess * 2^j    (m * guess^2 - 2^-doubled) * 4^j       n = 4 * n + 4 * s * g + m
//                                                                       g = 2 * g + s * m
//   1/m                          (m * guess - 1) * 2^j                  n = 2 * n + s * m
//
// The sign of n after step j is y's bit of weight 2^-j. A y of 1 comes out as all ones.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_serial #(
  parameter MAN_W = 23, STEPS = 25, IS_RECIP = 0, MUL_W = 25
) (
  input  wire             clk,
  input  wire             is_first,  // step 1, which follows a clock with no step
  input  wire             is_later,  // any other step
  input  wire [MAN_W-1:0] m,         // its fraction, which holds still through the steps
  input  wire             doubled,   // in step 1
  output reg  [STEPS-1:0] y,         // the bits so far, at the low end. They hold still after the last step
  output reg              is_one     // y is 1, which is its only exact value
);
  `include "arith/rsqrt_tiles.vh"

  // The guess is within 2^-j of y. So a root's n is at most 2 * sqrt(m) * 2^j + m, which is below
  // 4 * 2^j, and a reciprocal's is at most m. One more bit is the sign.
  localparam N_W = MAN_W + (IS_RECIP != 0 ? 1 : STEPS + 2) + 1;
  localparam [N_W-1:0] MINUS_ONE = {N_W{1'b1}} << MAN_W;

  reg  [N_W-1:0] n;
  wire [N_W-1:0] n_next;
  wire           rests = !is_first && !is_later;
  wire           falls = !n[N_W-1];  // s is -1
  wire [N_W-1:0] wide_m = {{(N_W - MAN_W - 1) {1'b0}}, 1'b1, m};

  generate
    if (IS_RECIP != 0) begin : g_reciprocal
      rsqrt_adder #(.W(N_W), .IS_PREFIX(MUL_W == ASIC_MUL_W)) n_adder (
        .left(n << 1), .right(wide_m ^ {N_W{falls}}), .carry(falls), .sum(n_next));
    end else begin : g_root
      reg  [N_W-1:0] g;
      wire [N_W-1:0] g_next;
      always @(posedge clk) g <= rests ? {N_W{1'b0}} : g_next;
      rsqrt_adder #(.W(N_W), .IS_PREFIX(MUL_W == ASIC_MUL_W)) g_adder (
        .left(g << 1), .right(wide_m ^ {N_W{falls}}), .carry(falls), .sum(g_next));

      // With `doubled`, n should have started at -1/2, so one bit turns its -4 into -2.
      wire [N_W-1:0] four_n = n << 2 | {{(N_W - 1) {1'b0}}, is_first && doubled} << (MAN_W + 1);
      wire [N_W-1:0] four_g = (g << 2) ^ {N_W{falls}};

      // A row of full adders makes two terms of the three.
      wire [N_W-1:0] sums = four_n ^ four_g ^ wide_m;
      wire [N_W-1:0] carries = four_n & four_g | (four_n | four_g) & wide_m;
      rsqrt_adder #(.W(N_W), .IS_PREFIX(MUL_W == ASIC_MUL_W)) n_adder (
        .left(sums), .right(carries << 1), .carry(falls), .sum(n_next));
    end
  endgenerate

  // y is above 1/2, so its first bit is a constant 1. As that moves up, it counts the steps.
  always @(posedge clk) begin
    n <= rests ? MINUS_ONE : n_next;
    if (is_first) y <= {{(STEPS - 1) {1'b0}}, 1'b1};
    else if (is_later) y <= {y[STEPS-2:0], n_next[N_W-1]};
    if (is_first) is_one <= !doubled && ~|m;
  end
endmodule
