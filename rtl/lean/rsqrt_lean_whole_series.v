// A series step with whole products:
//
//   product            = 2^doubled * y * y                   exact
//   excess             = m * product - 1                     the residual r, negated
//   minus_correction   = excess - 3/4 * excess^2 + ...       see rsqrt_lean_whole_curve
//   y_next             = y - y * minus_correction / 2
//
// 1/sqrt(x) is y / sqrt(1 - r), and those are the first terms of its series. A multiplier's own adder
// cannot subtract, so the signs are turned once, in y, which is the narrowest factor.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_whole_series #(
  parameter integer MAN_W = 23,
  parameter [0:0]   STEP = 1'b1,  // MIDDLE or LAST
  parameter integer START_AT = 0, MUL_W = 25,
  parameter [128:0] PIPE = 129'd0
) (clk, en, m, doubled, seed_square, y, y_next);
  localparam IS_CUT = 1'b0;
  `include "arith/rsqrt_product_stages.vh"
  `include "lean/rsqrt_lean_plan.vh"
  `include "lean/rsqrt_lean_whole_schedule.vh"

  localparam integer Y_FRAC = whole_y_frac(STEP), NEXT_FRAC = whole_next_frac(STEP);
  localparam integer M_FRAC = whole_m_frac(STEP), CURVE = whole_curve(STEP);
  localparam integer RANGE = range_after(Y_FRAC), FRAC = NEXT_FRAC + WHOLE_GUARD, W = FRAC - RANGE + 1;
  localparam IS_SEED = Y_FRAC == Y0_FRAC;

  // Only the seed can make a product of 1 or more. Every later y is kept low enough near x = 1 and
  // x = 2, which saves a column of tiles.
  localparam integer PRODUCT_W = 2 * Y_FRAC + (IS_SEED ? 1 : 0);

  // Three constants steer the error. The middle steps' are the best that keep their y that low:
  // `make prove` tries every operand on them.
  //   LIFT   in 2^-FRAC, lowers the excess while it is squared. That adds a straight line, which follows
  //          the series' third term. Only the seed is far enough off to need it here: about 2^-9
  //   AIM    in 2^-FRAC, is added to minus_correction. It lowers a large y more than a small one
  //   BIAS   in sixteenths of y_next's unit, is added before that is truncated: 8 rounds to nearest
  localparam integer LIFT = !IS_SEED ? 0 : STEP == LAST ? (1 << (FRAC - 9)) + 1 : 48;
  localparam integer AIM = STEP == LAST ? 0 : IS_SEED ? 6 : 12;
  localparam integer BIAS = STEP == LAST ? 8 : IS_SEED ? 12 : 10;

  localparam integer AT = STEP == LAST ? WHOLE_LAST_AT : WHOLE_MIDDLE_AT;
  localparam integer DONE = STEP == LAST ? WHOLE_DONE : WHOLE_LAST_AT;
  localparam integer SQUARED_AT = AT + whole_squared_at(STEP), EXCESS_AT = AT + whole_excess_at(STEP);
  localparam integer CURVE_AT = AT + whole_curve_at(STEP), UPDATE_AT = AT + whole_update_at(STEP);

  input  wire               clk;
  input  wire [127:0]       en;
  input  wire [MAN_W-1:0]   m;            // its fraction, in stage START_AT
  input  wire               doubled;      // likewise
  input  wire [14:0]        seed_square;  // likewise: the product, if y is the seed
  input  wire [Y_FRAC-1:0]  y;            // Q0.Y_FRAC, in stage AT
  output wire [NEXT_FRAC:0] y_next;       // Q1.NEXT_FRAC, in stage DONE

  wire unused = &{1'b0, m, doubled, seed_square};

  wire [PRODUCT_W-1:0] product;
  generate
    if (IS_SEED) begin : g_given
      assign product = seed_square;
    end else begin : g_square
      wire doubled_due;
      rsqrt_pipe_delay #(.FROM(START_AT), .TO(AT), .PIPE(PIPE)) doubled_delay (
        .clk(clk), .en(en), .d(doubled), .q(doubled_due));
      rsqrt_multiply_add #(
        .A_W(Y_FRAC + 1), .A_FRAC(Y_FRAC), .A_AT(AT), .B_W(Y_FRAC), .B_FRAC(Y_FRAC), .B_AT(AT), .P_W(PRODUCT_W),
        .AT(AT + 1), .DONE(SQUARED_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) square (.clk(clk), .en(en), .a(doubled_due ? {y, 1'b0} : {1'b0, y}), .b(y), .c(1'b0), .p(product));
    end
  endgenerate

  wire [W-1:0] excess;
  rsqrt_lean_whole_excess #(
    .M_FRAC(M_FRAC), .TILED_FRAC(min(M_FRAC, TILED_M_FRAC)), .M_AT(START_AT),
    .PRODUCT_W(PRODUCT_W), .PRODUCT_FRAC(2 * Y_FRAC), .PRODUCT_AT(IS_SEED ? START_AT : SQUARED_AT),
    .W(W), .FRAC(FRAC), .LIFT(LIFT), .AT(EXCESS_AT), .DONE(CURVE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
  ) measure (.clk(clk), .en(en), .m(m[MAN_W-1-:M_FRAC]), .product(product), .excess(excess));

  // The bits of the excess that are squared. With as many as the second term has above y_next's
  // unit, the rest cost a fifth of that unit. A multiplier has room for two more, and a sign.
  localparam integer TERM_BITS = NEXT_FRAC - 2 * RANGE;

  wire [W-1:0] minus_correction;
  generate
    if (CURVE == NO_CURVE) begin : g_no_curve
      assign minus_correction = excess;
    end else if (CURVE == CURVE_BY_LOGIC) begin : g_by_logic
      rsqrt_lean_whole_small_curve #(
        .W(W), .FRAC(FRAC), .TOP_W(STEP == LAST ? min(TERM_BITS, 6) : 6), .ADDS(LIFT + AIM),
        .AT(CURVE_AT), .DONE(UPDATE_AT), .PIPE(PIPE)
      ) curve (.clk(clk), .en(en), .excess(excess), .minus_correction(minus_correction));
    end else begin : g_by_product
      rsqrt_lean_whole_curve #(
        .W(W), .FRAC(FRAC), .TOP_W(min(TERM_BITS + 2, NARROW_BITS - 1)), .HAS_CUBE(CURVE == CURVE_WITH_CUBE),
        .AT(CURVE_AT), .DONE(UPDATE_AT), .MUL_W(MUL_W), .PIPE(PIPE)
      ) curve (.clk(clk), .en(en), .excess(excess), .minus_correction(minus_correction));
    end
  endgenerate

  rsqrt_lean_whole_update #(
    .Y_FRAC(Y_FRAC), .Y_AT(AT), .W(W), .FRAC(FRAC), .CORRECTION_AT(CURVE == NO_CURVE ? CURVE_AT : UPDATE_AT - 1),
    .IS_PRE_ADDED(CURVE == CURVE_BY_LOGIC && W <= MUL_W ? 1 : 0),  // a pre-adder serves only one tile
    .NEXT_FRAC(NEXT_FRAC), .BIAS(BIAS), .ADDS_APART(whole_adds_apart(STEP)),
    .AT(UPDATE_AT), .DONE(DONE), .MUL_W(MUL_W), .PIPE(PIPE)
  ) update (.clk(clk), .en(en), .y(y), .minus_correction(minus_correction), .y_next(y_next));
endmodule
