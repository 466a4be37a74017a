// Step K of level 4: one or two terms of the series of 1/sqrt(x), or of 1/m.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_series #(
  parameter         MAN_W = 23, OPS = 1, K = 0,
  parameter         START_AT = 0, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (clk, en, m, doubled_at, is_root_at, y, correction, y_next);
  `include "core/rsqrt_core_schedule.vh"

  localparam M_FRAC = m_frac(K), Y_W = y_w(K), Y_FRAC = y_frac(K), NEXT_W = y_w(K + 1);
  localparam PRODUCT_W = product_w(K), RESIDUAL_W = residual_w(K);
  localparam AT = step_at(K), SQUARED_AT = AT + squared_at(K), RESIDUAL_AT = AT + residual_at(K);
  localparam CURVE_AT = AT + curve_at(K), UPDATE_AT = AT + update_at(K);

  input  wire                  clk;
  input  wire [127:0]          en, doubled_at, is_root_at;
  input  wire [M_FRAC-1:0]     m;           // the top of its fraction, at START_AT
  input  wire [Y_W-1:0]        y;           // at AT
  output wire [RESIDUAL_W-1:0] correction;  // at correction_at(K)
  output wire [NEXT_W-1:0]     y_next;      // at step_at(K + 1)

  // product = y * y, or for a quotient y
  wire [PRODUCT_W-1:0] square, product;
  wire [Y_W-1:0]       y_due;
  generate
    if (K == 0) begin : g_seed_square
      // A raised seed is 1/2 + u: six bits vary, so each bit of its square fits one LUT.
      rsqrt_small_polynomial #(
        .W(Y_W - 1), .OUT_W(PRODUCT_W), .SLOPE(1 << Y_W), .OFFSET(1 << (2 * Y_W - 2))
      ) squarer (.u(y_due[Y_W-2:0]), .square(square));
    end else begin : g_square
      rsqrt_multiply_add #(
        .A_W(Y_W), .B_W(Y_W), .P_W(PRODUCT_W),
        .AT(AT), .DONE(SQUARED_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) squarer (
        .clk(clk), .en(en), .a(y), .b(y), .c(1'b0), .p(square));
    end
  endgenerate
  rsqrt_pipe_delay #(.W(Y_W), .FROM(AT), .TO(SQUARED_AT), .PIPE(PIPE)) y_delay (
    .clk(clk), .en(en), .d(y), .q(y_due));
  assign product = is_root_at[SQUARED_AT] ? square : {y_due, {Y_FRAC{1'b0}}};

  // residual = 1 + offset - 2^doubled * m * product, or for a quotient 2 + offset - 2 * m *
  // product. The 1 and the 2 lie above the residual's top bit, so one sum serves both.
  wire [RESIDUAL_W-1:0] residual;
  rsqrt_newton_residual #(
    .A_W(M_FRAC + 1), .A_FRAC(M_FRAC), .A_AT(START_AT),
    .B_W(PRODUCT_W), .B_FRAC(product_frac(K)), .B_AT(SQUARED_AT), .B_IS_SLOW(K > 0),
    .W(RESIDUAL_W), .FRAC(residual_frac(K)), .OFFSET(offset(K)), .OFFSET_FRAC(offset_frac(K)),
    .AT(RESIDUAL_AT), .DONE(CURVE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a({1'b1, m}), .b(product), .doubled_at(doubled_at | ~is_root_at),
    .residual(residual));

  // correction = residual, with the series' second term if the step needs it
  generate
    if (curve_w(K) != 0) begin : g_two_terms
      rsqrt_core_curve #(
        .W(RESIDUAL_W), .FRAC(residual_frac(K)), .CURVE_W(curve_w(K)), .TILT(tilt(K)),
        .AT(CURVE_AT), .PIPE(PIPE)
      ) curve (
        .clk(clk), .en(en), .residual(residual), .is_quotient(!is_root_at[CURVE_AT]),
        .correction(correction));
    end else begin : g_one_term
      assign correction = residual;
    end
  endgenerate

  // y_next = y + y * correction / 2. A pre-adder cannot serve the early head's multiplier as well.
  localparam IS_PRE_ADDED = curve_w(K) != 0 && !(EARLY_HEAD && K == LAST_STEP);
  rsqrt_newton_update #(
    .Y_W(Y_W), .Y_FRAC(Y_FRAC), .Y_AT(AT),
    .CORRECTION_W(RESIDUAL_W), .CORRECTION_FRAC(residual_frac(K) + 1),
    .CORRECTION_AT(AT + correction_at(K)), .IS_PRE_ADDED(IS_PRE_ADDED), .NEXT_FRAC(next_frac(K)),
    .AT(UPDATE_AT), .DONE(step_at(K + 1)), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .y(y), .correction(correction), .y_next(y_next));
endmodule
