// Rounds rsqrt_lean's estimate correctly, in three stages from AT. The estimate was within half an
// ulp before it lost its last bits, so one test decides: on which side of the true value is q?
//
//   mode          y is the estimate   q           if q is below   if q is above
//   to nearest    truncated           y + 1/2 ulp y + 1 ulp       y
//   up            rounded             y           y + 1 ulp       y
//   down          rounded             y           y               y - 1 ulp
//
// No q is the true value, but for a power of four, which rsqrt_lean knows by its operand.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_round #(
  parameter integer MAN_W = 23, AT = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire             clk,
  input  wire [127:0]     en,
  input  wire [MAN_W+1:0] x,  // Q2.MAN_W
  input  wire [MAN_W:0]   y,  // Q0.P
  input  wire             is_directed,
  input  wire             is_down,
  output wire [MAN_W+1:0] significand  // Q1.P, at the end of stage AT + 2
);
  `include "arith/rsqrt_recoding.vh"

  localparam integer P = MAN_W + 1;

  // ---- q * q, exact. x is recoded meanwhile, as it has fewer digits ----
  localparam integer SQUARE_W = 2 * (P + 1), DIGITS_W = MAN_W / 2 * 2 + 4;
  localparam [63:0]  RECODING = recoding_of(DIGITS_W);

  wire [SQUARE_W-1:0] squared, square;
  wire [DIGITS_W-1:0] x_recoded;
  rsqrt_cut_square #(.A_W(P + 1), .W(SQUARE_W)) square_q (
    .a({y, !is_directed}), .c({SQUARE_W{1'b0}}), .sum(squared));
  rsqrt_pipe_stage #(.W(SQUARE_W + DIGITS_W), .AT(AT), .PIPE(PIPE)) square_stage (
    .clk(clk), .en(en), .d({squared, {{(DIGITS_W - MAN_W - 2) {1'b0}}, x} + RECODING[DIGITS_W-1:0]}),
    .q({square, x_recoded}));

  // ---- excess = x * q * q - 1, which is negative if q is below ----
  // q is within an ulp, and so the excess within 2^-(P - 2): no higher column is built. The rows that
  // are cut lose up to a unit each, and LIFT gives back all but one. So a positive excess stays
  // positive, and a negative one must outweigh LIFT, which is at most 10. Over all operands, the least
  // is 2^-(2P + 0.6) in binary32, 2^-(2P + 4.0) with 18 fraction bits, and else 2^-(2P + 2.6) or more.
  // Wider formats cannot be swept, so there no column is cut.
  localparam integer EXACT_FRAC = MAN_W + SQUARE_W;
  localparam integer NEEDED_FRAC = MAN_W > 23 ? EXACT_FRAC : 2 * P + (MAN_W == 23 ? 4 : MAN_W == 18 ? 8 : 6);
  localparam integer CUT = EXACT_FRAC > NEEDED_FRAC ? EXACT_FRAC - NEEDED_FRAC : 0;
  localparam integer EXCESS_W = EXACT_FRAC - CUT - (P - 2) + 1;
  localparam integer LIFT = (CUT - 1) / 2;  // a row starts in every other column

  wire [EXCESS_W-1:0] excess;
  wire                is_below;
  wire                unused = &{1'b0, excess};
  rsqrt_cut_product #(.A_W(SQUARE_W + 1), .B_W(DIGITS_W), .CUT(CUT), .W(EXCESS_W)) test (
    .a({1'b0, square}), .b(x_recoded), .c({{(EXCESS_W - 4) {1'b0}}, LIFT[3:0]}), .sum(excess));
  rsqrt_pipe_stage #(.AT(AT + 1), .PIPE(PIPE)) sign_stage (
    .clk(clk), .en(en), .d(excess[EXCESS_W-1]), .q(is_below));

  // ---- The choice. The sign settles late in its clock: it picks a sum, and enters none ----
  wire [P-1:0] lower;
  rsqrt_pipe_stage #(.W(P), .AT(AT), .DONE(AT + 2), .PIPE(PIPE)) lower_stage (
    .clk(clk), .en(en), .d(y - {{MAN_W{1'b0}}, is_down}), .q(lower));
  assign significand = is_below ? {1'b0, lower} + 1'b1 : {1'b0, lower};
endmodule
