// The Newton step of rsqrt_lean_cut, from the seed, in two stages from AT:
//
//   AT       product = y^3 / 2
//   AT + 1   y_next  = 3/2 * y - x * product
//
// That is the paper's y * (3/2 - x / 2 * y * y), multiplied out. Only six bits of the seed vary, so
// its cube is as cheap as its square, and the step has one product in place of two.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_cut_newton #(
  parameter integer X_FRAC = 23, NEXT_FRAC = 9,  // NEXT_FRAC is 9 at most
  parameter integer AT = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [X_FRAC+1:0]    x,       // Q2.X_FRAC, in stage AT + 1
  input  wire [5:0]           u,       // y is (64 + u) / 2^7, in stage AT
  input  wire                 rounds,  // in stage AT + 1. 0 truncates y_next
  output wire [NEXT_FRAC-1:0] y_next   // Q0.NEXT_FRAC, at the end of stage AT + 1
);
  `include "arith/rsqrt_recoding.vh"

  // Four guard bits hold what six cut rows lose. The product needs three, and takes whole digits.
  localparam integer GUARD = 4, SUM_FRAC = NEXT_FRAC + GUARD, PRODUCT_FRAC = SUM_FRAC / 2 * 2;
  // The step errs low, by up to 2^-9, and the cut rows make it high. This many units centre the rest.
  localparam [SUM_FRAC-1:0] BIAS = 2;

  // (64 + u)^3 is y^3 / 2 with 22 fraction bits. It is rounded, and recoded.
  localparam integer DROPPED = 22 - PRODUCT_FRAC;
  localparam [63:0]  RECODING = recoding_of(PRODUCT_FRAC);

  wire [21:0]             cubed;
  wire [PRODUCT_FRAC-1:0] product;
  wire [5:0]              u_due;
  rsqrt_small_polynomial #(
    .OUT_W(22), .CUBE(1), .SCALE(3 * 64), .SLOPE(3 * 64 * 64),
    .OFFSET(64 * 64 * 64 + (1 << (DROPPED - 1)) + (RECODING[31:0] << DROPPED))
  ) cube (.u(u), .square(cubed));
  rsqrt_pipe_stage #(.W(PRODUCT_FRAC + 6), .AT(AT), .PIPE(PIPE)) product_stage (
    .clk(clk), .en(en), .d({cubed[21:DROPPED], u}), .q({product, u_due}));

  // Rows can only be added, so this sums the complement: ~excess is -excess - 1.
  wire [SUM_FRAC-1:0] y = {1'b1, u_due, {(SUM_FRAC - 7) {1'b0}}};
  wire [SUM_FRAC-1:0] half = {{NEXT_FRAC{1'b0}}, rounds, {(GUARD - 1) {1'b0}}};
  wire [SUM_FRAC-1:0] excess;
  wire                unused = &{1'b0, cubed, excess};
  rsqrt_cut_product #(
    .A_W(X_FRAC + 3), .B_W(PRODUCT_FRAC), .CUT(X_FRAC + PRODUCT_FRAC - SUM_FRAC), .W(SUM_FRAC)
  ) multiply (.a({1'b0, x}), .b(product), .c(~BIAS - y - (y >> 1) - half), .sum(excess));
  assign y_next = ~excess[SUM_FRAC-1:GUARD];
endmodule
