// The series step of rsqrt_lean_cut, for a y in [1/2, 1), in five stages from AT:
//
//   AT, AT + 1       residual   = 1 - x * y * y
//   AT + 2, AT + 3   correction = residual + 3/4 * residual^2
//   AT + 4           y_next     = y + y * correction / 2
//
// 1/sqrt(x) is y / sqrt(1 - residual), and those are the first terms of its series.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_cut_series #(
  parameter integer X_FRAC = 23, Y_FRAC = 9, NEXT_FRAC = 24,  // Y_FRAC is odd
  parameter integer RANGE = 7,                                // the residual is within 2^-RANGE
  parameter integer AT = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [X_FRAC+1:0]    x,       // Q2.X_FRAC, in stage AT + 1
  input  wire [Y_FRAC-1:0]    y,       // Q0.Y_FRAC, in stage AT
  input  wire                 rounds,  // in stage AT + 4. 0 truncates y_next
  output wire [NEXT_FRAC-1:0] y_next   // Q0.NEXT_FRAC, at the end of stage AT + 4
);
  `include "arith/rsqrt_recoding.vh"

  localparam IS_SEED = Y_FRAC == 7, IS_WIDE = Y_FRAC > 9;

  // y_next must be within half an ulp before it is rounded. In binary32 the missing third term
  // takes about half of that, and four guard bits keep the cut rows within the rest. The seed's
  // step cuts fewer. A wide one cannot be swept, so it allows for the worst of all its 37 rows at once.
  localparam integer GUARD = IS_SEED ? 2 : IS_WIDE ? 5 : 4, FRAC = NEXT_FRAC + GUARD;
  localparam integer RESIDUAL_W = FRAC - RANGE + 1;  // with its sign

  // ---- The residual. LIFT is taken off again only after it was squared with it. That leaves a straight
  // line, 3/2 * LIFT * residual, which follows the third term, 5/8 * residual^3. The best LIFT is 5/16
  // of the greatest residual^2, and this is a power of two below that ----
  localparam [63:0] LIFT = (64'd1 << (FRAC - 2 * RANGE)) / (IS_SEED || IS_WIDE ? 16 : 8);

  wire [RESIDUAL_W-1:0] measured, residual;
  rsqrt_lean_cut_residual #(
    .X_FRAC(X_FRAC), .Y_FRAC(Y_FRAC), .IS_SEED(IS_SEED), .FRAC(FRAC), .RANGE(RANGE), .LIFT(LIFT),
    .AT(AT), .PIPE(PIPE)
  ) measure (.clk(clk), .en(en), .x(x), .y(y), .residual(measured));
  rsqrt_pipe_stage #(.W(RESIDUAL_W), .AT(AT + 1), .PIPE(PIPE)) residual_stage (
    .clk(clk), .en(en), .d(measured), .q(residual));

  // ---- Its square is below 4^-RANGE, so it needs only the top of the magnitude. A last 1 stands for
  // the bits that are left out, and makes the complement as good as a negation ----
  localparam integer CURVE_FRAC = IS_SEED || IS_WIDE ? FRAC : FRAC - 1, CURVE_W = CURVE_FRAC - 2 * RANGE;

  wire [CURVE_W-2:0]    top = residual[RESIDUAL_W-2-:CURVE_W-1];
  wire [CURVE_W-1:0]    magnitude = {residual[RESIDUAL_W-1] ? ~top : top, 1'b1};
  wire [CURVE_W-1:0]    squared, curve;
  wire [RESIDUAL_W-1:0] residual_due;
  rsqrt_cut_square #(.A_W(CURVE_W), .CUT(CURVE_W), .W(CURVE_W)) square (
    .a(magnitude), .c({CURVE_W{1'b0}}), .sum(squared));
  rsqrt_pipe_stage #(.W(CURVE_W + RESIDUAL_W), .AT(AT + 2), .PIPE(PIPE)) curve_stage (
    .clk(clk), .en(en), .d({squared, residual}), .q({curve, residual_due}));

  wire [RESIDUAL_W-1:0] term = {{(RESIDUAL_W - CURVE_W) {1'b0}}, curve} << (FRAC - CURVE_FRAC);
  wire [RESIDUAL_W-1:0] correction;
  rsqrt_pipe_stage #(.W(RESIDUAL_W), .AT(AT + 3), .PIPE(PIPE)) correction_stage (
    .clk(clk), .en(en), .d(residual_due + (term >> 1) + (term >> 2) - LIFT[RESIDUAL_W-1:0]),
    .q(correction));

  // ---- y * correction / 2, for which the correction's last bit is too light to count. BIAS gives back
  // what the cut rows lose on average ----
  localparam integer DIGITS_W = Y_FRAC + 1;
  localparam [63:0]  BIAS = IS_SEED ? 1 : IS_WIDE ? 4 : 2;
  localparam [63:0]  RECODING = recoding_of(DIGITS_W);

  wire [Y_FRAC-1:0] y_due;
  rsqrt_pipe_delay #(.W(Y_FRAC), .FROM(AT), .TO(AT + 4), .PIPE(PIPE)) y_delay (
    .clk(clk), .en(en), .d(y), .q(y_due));

  wire [FRAC-1:0] half = {{NEXT_FRAC{1'b0}}, rounds, {(GUARD - 1) {1'b0}}};
  wire [FRAC-1:0] addend = {y_due, {(FRAC - Y_FRAC) {1'b0}}} + half + BIAS[FRAC-1:0];
  wire [FRAC-1:0] sum;
  wire            unused = &{1'b0, correction[0], sum[GUARD-1:0]};
  rsqrt_cut_product #(.A_W(RESIDUAL_W - 1), .B_W(DIGITS_W), .CUT(Y_FRAC), .W(FRAC)) update (
    .a(correction[RESIDUAL_W-1:1]), .b({1'b0, y_due} + RECODING[DIGITS_W-1:0]), .c(addend), .sum(sum));
  assign y_next = sum[FRAC-1:GUARD];
endmodule
