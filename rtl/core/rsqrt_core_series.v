// One step that improves y, an estimate of 1/sqrt(x) or of 1/m, by one or two terms of a series:
//
//   product    = y * y                         for a quotient: y
//   residual   = 1 - x * product               for a quotient: 2 * (1 - m * product)
//   correction = residual + 3/4 * residual^2   for a quotient the 3/4 is 1/2. With no CURVE_W: residual
//   y_next     = y + y * correction / 2
//
// rsqrt_core_plan.vh derives each width, and rsqrt_core_schedule.vh each stage.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_core_series #(
  parameter         IS_SEED = 1,  // y is the seed, which is in [1/2, 1) and has 7 bits
  parameter         M_FRAC = 16, Y_W = 7, Y_FRAC = 7, PRODUCT_W = 14, NEXT_FRAC = 16,
  parameter         RESIDUAL_W = 14, RESIDUAL_FRAC = 16,
  parameter [63:0]  OFFSET = 64'd0,  // added to the residual: see rsqrt_newton_residual
  parameter         OFFSET_FRAC = 18,
  parameter         CURVE_W = 6, TILT = 0,  // of the second term: see rsqrt_core_curve
  parameter         SHARES_CORRECTION = 0,  // 1: rsqrt_core_early_head multiplies by it too
  parameter         M_AT = 0, AT = 1, SQUARED_AT = 1, RESIDUAL_AT = 2, CURVE_AT = 4, CORRECTION_AT = 5,
  parameter         UPDATE_AT = 6, DONE = 8,
  parameter         MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire                  clk,
  input  wire [127:0]          en, doubled_at, is_root_at,
  input  wire [M_FRAC-1:0]     m,           // the top of its fraction, at M_AT
  input  wire [Y_W-1:0]        y,           // at AT
  output wire [RESIDUAL_W-1:0] correction,  // at the end of CORRECTION_AT
  output wire [NEXT_FRAC:0]    y_next       // at DONE
);
  // ---- product ----
  wire [PRODUCT_W-1:0] square, product;
  wire [Y_W-1:0]       y_due;
  generate
    if (IS_SEED != 0) begin : g_seed_square
      // The seed is 1/2 + u. Only the six bits of u vary, so each bit of the square fits one LUT.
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

  // ---- residual. A root's 1 and a quotient's 2 both lie above its top bit, so one sum serves both ----
  wire [RESIDUAL_W-1:0] residual;
  rsqrt_newton_residual #(
    .A_W(M_FRAC + 1), .A_FRAC(M_FRAC), .A_AT(M_AT),
    .B_W(PRODUCT_W), .B_FRAC(2 * Y_FRAC), .B_AT(SQUARED_AT), .B_IS_SLOW(IS_SEED == 0),
    .W(RESIDUAL_W), .FRAC(RESIDUAL_FRAC), .OFFSET(OFFSET), .OFFSET_FRAC(OFFSET_FRAC),
    .AT(RESIDUAL_AT), .DONE(CURVE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (
    .clk(clk), .en(en), .a({1'b1, m}), .b(product), .doubled_at(doubled_at | ~is_root_at),
    .residual(residual));

  // ---- correction ----
  generate
    if (CURVE_W != 0) begin : g_two_terms
      rsqrt_core_curve #(
        .W(RESIDUAL_W), .FRAC(RESIDUAL_FRAC), .CURVE_W(CURVE_W), .TILT(TILT), .AT(CURVE_AT), .PIPE(PIPE)
      ) curve (
        .clk(clk), .en(en), .residual(residual), .is_quotient(!is_root_at[CURVE_AT]),
        .correction(correction));
    end else begin : g_one_term
      assign correction = residual;
    end
  endgenerate

  // ---- y_next. A DSP's pre-adder may add the second term, if no other multiplier needs that sum ----
  localparam IS_PRE_ADDED = CURVE_W != 0 && SHARES_CORRECTION == 0;
  rsqrt_newton_update #(
    .Y_W(Y_W), .Y_FRAC(Y_FRAC), .Y_AT(AT),
    .CORRECTION_W(RESIDUAL_W), .CORRECTION_FRAC(RESIDUAL_FRAC + 1), .CORRECTION_AT(CORRECTION_AT),
    .IS_PRE_ADDED(IS_PRE_ADDED), .NEXT_FRAC(NEXT_FRAC),
    .AT(UPDATE_AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (
    .clk(clk), .en(en), .y(y), .correction(correction), .y_next(y_next));

  // No register follows the curve, so CORRECTION_AT must be the stage in which that ends.
  generate
    if (CORRECTION_AT != CURVE_AT + (CURVE_W != 0 ? 1 : -1)) begin : g_misplaced
      rsqrt_error_schedule_moves_the_correction_without_its_curve error ();
    end
  endgenerate
endmodule
