// One step of rsqrt_lean, for a y in [1/2, 1):
//
//   AT, AT + 1   residual   = 1 - x * y * y
//   two stages   correction = residual + 3/4 * residual^2, in a series step. Else the residual itself
//   one stage    y_next     = y + y * correction / 2
//
// 1/sqrt(x) is y / sqrt(1 - residual), and those are the first terms of its series.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_step #(
  parameter integer MAN_W = 23, Y_FRAC = 9, NEXT_FRAC = 24,  // Y_FRAC is odd
  parameter integer RANGE = 7,       // the residual is within 2^-RANGE
  parameter integer RESIDUAL_FRAC = 28,
  parameter integer LIFT = 0,        // added to the residual, in its units
  parameter integer CURVE_FRAC = 0,  // of residual^2. 0: a Newton step, which has no such term
  parameter integer SUM_FRAC = 28,   // of y_next, before it is rounded
  parameter integer BIAS = 0,        // added to that sum, in its units
  parameter integer AT = 0,
  parameter [130:0] PIPE = 131'd0
) (
  input  wire                 clk,
  input  wire [127:0]         en,
  input  wire [MAN_W+1:0]     x,       // Q2.MAN_W, in stage AT + 1
  input  wire [Y_FRAC-1:0]    y,       // Q0.Y_FRAC, in stage AT
  input  wire                 rounds,  // in the last stage. 0 cuts y_next
  output wire [NEXT_FRAC-1:0] y_next   // Q0.NEXT_FRAC, at the end of the last stage
);
  localparam integer RESIDUAL_W = RESIDUAL_FRAC - RANGE + 1;  // with its sign
  localparam integer CURVE_AT = AT + 2, UPDATE_AT = CURVE_FRAC != 0 ? AT + 4 : AT + 2;

  wire [RESIDUAL_W-1:0] measured, residual, correction;
  rsqrt_lean_residual #(
    .MAN_W(MAN_W), .Y_FRAC(Y_FRAC), .IS_SEED(Y_FRAC == 7), .FRAC(RESIDUAL_FRAC), .RANGE(RANGE),
    .LIFT(LIFT), .AT(AT), .PIPE(PIPE)
  ) measure (.clk(clk), .en(en), .x(x), .y(y), .residual(measured));
  rsqrt_pipe_stage #(.W(RESIDUAL_W), .AT(AT + 1), .PIPE(PIPE)) residual_stage (
    .clk(clk), .en(en), .d(measured), .q(residual));

  generate
    if (CURVE_FRAC == 0) begin : g_newton
      assign correction = residual;
    end else begin : g_series
      // The square is below 4^-RANGE, so it needs only the top of the residual's magnitude. A last 1
      // stands for the bits that are left out, and makes the complement as good as a negation.
      localparam integer CURVE_W = CURVE_FRAC - 2 * RANGE;

      wire [CURVE_W-2:0]    magnitude = residual[RESIDUAL_W-2-:CURVE_W-1] ^ {(CURVE_W - 1) {residual[RESIDUAL_W-1]}};
      wire [CURVE_W-1:0]    squared, curve;
      wire [RESIDUAL_W-1:0] residual_due;
      rsqrt_lib_cut_square #(.A_W(CURVE_W), .CUT(CURVE_W), .W(CURVE_W)) square (
        .a({magnitude, 1'b1}), .c({CURVE_W{1'b0}}), .sum(squared));
      rsqrt_pipe_stage #(.W(CURVE_W + RESIDUAL_W), .AT(CURVE_AT), .PIPE(PIPE)) curve_stage (
        .clk(clk), .en(en), .d({squared, residual}), .q({curve, residual_due}));

      // LIFT is taken off only after it was squared with the residual. That leaves a straight line,
      // 3/2 * LIFT * residual, which follows the missing third term, 5/8 * residual^3.
      wire [RESIDUAL_W-1:0] term = {{(RESIDUAL_W - CURVE_W) {1'b0}}, curve} << RESIDUAL_FRAC - CURVE_FRAC;
      rsqrt_pipe_stage #(.W(RESIDUAL_W), .AT(CURVE_AT + 1), .PIPE(PIPE)) correction_stage (
        .clk(clk), .en(en), .d(residual_due + (term >> 1) + (term >> 2) - LIFT[RESIDUAL_W-1:0]), .q(correction));
    end
  endgenerate

  // y * correction / 2. The correction's last bit is too light to count, and y takes whole digits.
  localparam integer DIGITS_W = Y_FRAC + 1, GUARD = SUM_FRAC - NEXT_FRAC;
  localparam [DIGITS_W-1:0] RECODING = {2'b00, {(DIGITS_W / 2 - 1) {2'b01}}};

  wire [Y_FRAC-1:0] y_due;
  rsqrt_pipe_delay #(.W(Y_FRAC), .FROM(AT), .TO(UPDATE_AT), .PIPE(PIPE)) y_delay (
    .clk(clk), .en(en), .d(y), .q(y_due));

  wire [SUM_FRAC-1:0] half = {{NEXT_FRAC{1'b0}}, rounds, {(GUARD - 1) {1'b0}}};
  wire [SUM_FRAC-1:0] addend = {y_due, {(SUM_FRAC - Y_FRAC) {1'b0}}} + half + BIAS[SUM_FRAC-1:0];
  wire [SUM_FRAC-1:0] sum;
  wire                unused = &{1'b0, correction[0], sum[GUARD-1:0]};
  rsqrt_lib_cut_product #(
    .A_W(RESIDUAL_W - 1), .B_W(DIGITS_W), .CUT(RESIDUAL_FRAC + Y_FRAC - SUM_FRAC), .W(SUM_FRAC)
  ) update (.a(correction[RESIDUAL_W-1:1]), .b({1'b0, y_due} + RECODING), .c(addend), .sum(sum));
  assign y_next = sum[SUM_FRAC-1:GUARD];
endmodule
