// From operand to result in LATENCY clocks (0 to DEPTH), moving while `en` is high:
//
//   unpack -> start -> newton (0 to 3 times) -> round (level 4) -> align -> pack
module rsqrt_datapath #(
  parameter        EXP_W      = 8,
  parameter        MAN_W      = 23,
  parameter        LEVEL      = 2,
  parameter        TUNED      = 0,
  parameter [63:0] MAGIC      = 64'd0,
  parameter        SUBNORMALS = 1,
  parameter        DEPTH      = 15,  // rsqrt_full_depth
  parameter        LATENCY    = 15,
  parameter        MUL_W      = 25
) (
  input  wire                 clk,
  input  wire                 en,
  input  wire [EXP_W+MAN_W:0] x,
  input  wire [2:0]           rm,
  output wire [EXP_W+MAN_W:0] result,
  output wire [4:0]           flags
);
  `include "rsqrt_plan.vh"
  `include "rsqrt_balance.vh"

  localparam KEY = 100 * MAN_W + 10 * LEVEL + (LEVEL == 1 || LEVEL == 2 ? TUNED : 0);
  localparam [223:0] PLAN = rsqrt_plan(KEY);
  localparam [63:0] R = MAGIC != 64'd0 ? MAGIC : PLAN[223:160];
  localparam integer SEED_W = PLAN[95:64], SEED_FRAC = PLAN[63:32], STEPS = PLAN[31:0];

  // The stage at which each part begins. step_at(STEPS) is where rounding does.
  localparam START_AT = 2 * SUBNORMALS;
  localparam PACK_AT = DEPTH - 1;
  /* verilator lint_save */ /* verilator lint_off VARHIDDEN */  // see rsqrt_magic.vh
  function integer step_at(input integer step);
    integer i;
  /* verilator lint_restore */
    begin
      step_at = START_AT + 1;
      for (i = 0; i < step; i = i + 1) step_at = step_at + rsqrt_step_plan(KEY, i, PLAN_STAGES);
    end
  endfunction

  localparam [63:0] CUTS = rsqrt_balance(DEPTH, PLAN[159:96] << step_at(0), LATENCY);

  wire [3:0]       kind, kind_due;
  wire [EXP_W-1:0] exponent, exponent_due;
  wire [MAN_W-1:0] fraction;
  wire             doubled;
  wire [SEED_W:0]  seed;

  rsqrt_classify #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .CUTS(CUTS)) classify (
    .clk(clk), .en(en), .x(x), .kind(kind));
  rsqrt_unpack #(.EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .CUTS(CUTS)) unpack (
    .clk(clk), .en(en), .magnitude(x[EXP_W+MAN_W-1:0]), .fraction(fraction), .doubled(doubled),
    .exponent(exponent));
  rsqrt_start #(
    .Y_W(SEED_W), .Y_FRAC(SEED_FRAC), .FRACTION(R[MAN_W-1-:SEED_W-1]), .RAISE(LEVEL > 2 ? 1 : 0)
  ) start (.fraction(fraction[MAN_W-1-:SEED_W-1]), .doubled(doubled), .y(seed));

  rsqrt_stage #(.W(4), .STAGES(PACK_AT - 1), .CUTS(CUTS >> 1)) kind_delay (
    .clk(clk), .en(en), .d(kind), .q(kind_due));
  rsqrt_stage #(.W(EXP_W), .STAGES(PACK_AT - START_AT), .CUTS(CUTS >> START_AT)) exponent_delay (
    .clk(clk), .en(en), .d(exponent), .q(exponent_due));

  // g_point[k] holds the operand and the estimate y after k steps.
  genvar k;
  generate
    for (k = 0; k <= STEPS; k = k + 1) begin : g_point
      localparam FROM = k == 0 ? START_AT : step_at(k - 1);
      localparam Y_W = k > 0 ? rsqrt_step_plan(KEY, k - 1, PLAN_NEXT_W) :
                       STEPS > 0 ? SEED_W : SEED_W + 1;  // only level 0 keeps the seed's last bit

      wire [MAN_W+1:0] earlier, operand;  // {doubled, m}
      wire [Y_W-1:0]   y;
      wire             unused = &{1'b0, operand, seed[0]};
      rsqrt_stage #(.W(MAN_W + 2), .STAGES(step_at(k) - FROM), .CUTS(CUTS >> FROM)) operand_delay (
        .clk(clk), .en(en), .d(earlier), .q(operand));

      if (k == 0) begin : g_seed
        assign earlier = {doubled, 1'b1, fraction};
        rsqrt_stage #(.W(Y_W), .CUTS(CUTS >> FROM)) seed_stage (
          .clk(clk), .en(en), .d(seed[SEED_W-:Y_W]), .q(y));
      end else begin : g_step
        localparam M_FRAC = rsqrt_step_plan(KEY, k - 1, PLAN_M_FRAC);
        assign earlier = g_point[k-1].operand;
        rsqrt_newton #(
          .SQUARE_FIRST (rsqrt_step_plan(KEY, k - 1, PLAN_SQUARE_FIRST)),
          .M_FRAC       (M_FRAC),
          .Y_W          (rsqrt_step_plan(KEY, k - 1, PLAN_Y_W)),
          .Y_FRAC       (rsqrt_step_plan(KEY, k - 1, PLAN_Y_FRAC)),
          .PRODUCT_W    (rsqrt_step_plan(KEY, k - 1, PLAN_PRODUCT_W)),
          .PRODUCT_FRAC (rsqrt_step_plan(KEY, k - 1, PLAN_PRODUCT_FRAC)),
          .RESIDUAL_W   (rsqrt_step_plan(KEY, k - 1, PLAN_RESIDUAL_W)),
          .RESIDUAL_FRAC(rsqrt_step_plan(KEY, k - 1, PLAN_RESIDUAL_FRAC)),
          .OFFSET       (rsqrt_step_plan(KEY, k - 1, PLAN_OFFSET)),
          .OFFSET_FRAC  (rsqrt_step_plan(KEY, k - 1, PLAN_OFFSET_FRAC)),
          .CURVE_W      (rsqrt_step_plan(KEY, k - 1, PLAN_CURVE_W)),
          .TILT         (rsqrt_step_plan(KEY, k - 1, PLAN_TILT)),
          .GAIN         (rsqrt_step_plan(KEY, k - 1, PLAN_GAIN)),
          .ROUNDS       (rsqrt_step_plan(KEY, k - 1, PLAN_ROUNDS)),
          .NEXT_W       (Y_W),
          .NEXT_FRAC    (rsqrt_step_plan(KEY, k - 1, PLAN_NEXT_FRAC)),
          .IN_LOGIC     (rsqrt_step_plan(KEY, k - 1, PLAN_IN_LOGIC)),
          .MUL_W        (MUL_W),
          .CUTS         (CUTS >> FROM)
        ) newton (
          .clk(clk), .en(en), .m(earlier[MAN_W-:M_FRAC+1]), .doubled(earlier[MAN_W+1]),
          .y(g_point[k-1].y), .y_next(y));
      end
    end
  endgenerate

  localparam Y_FRAC = LEVEL == 0 ? MAN_W + 2 :
                      LEVEL == 4 ? MAN_W + 1 : rsqrt_step_plan(KEY, STEPS - 1, PLAN_NEXT_FRAC);
  wire [Y_FRAC:0] y_final;
  wire            exact;

  generate
    if (LEVEL == 4) begin : g_rounded
      localparam [2:0] TOWARD_ZERO = 3'd1, DOWN = 3'd2, UP = 3'd3;
      wire [1:0] increment;
      rsqrt_stage #(.W(2), .STAGES(step_at(STEPS)), .CUTS(CUTS)) mode_delay (
        .clk(clk), .en(en), .d(rm == UP ? 2'd2 : rm == TOWARD_ZERO || rm == DOWN ? 2'd0 : 2'd1),
        .q(increment));
      rsqrt_round #(.MAN_W(MAN_W), .MUL_W(MUL_W), .CUTS(CUTS >> step_at(STEPS))) round (
        .clk(clk), .en(en), .m(g_point[STEPS].operand[MAN_W:0]),
        .doubled(g_point[STEPS].operand[MAN_W+1]), .y(g_point[STEPS].y), .increment(increment),
        .rounded(y_final), .exact(exact));
    end else if (LEVEL == 0) begin : g_seed_only
      wire unused = &{1'b0, rm};
      assign {exact, y_final} = {2'b00, g_point[0].y};
    end else begin : g_refined
      // At level 3, y is 1 only for a power of four: the next operand up is a whole ulp away.
      wire unused = &{1'b0, rm};
      assign y_final = g_point[STEPS].y;
      assign exact = LEVEL == 3 && y_final[Y_FRAC];
    end
  endgenerate

  wire [EXP_W+MAN_W+5:0] outcome;
  wire [MAN_W-1:0]       y_fraction;
  wire                   is_high, is_low;
  rsqrt_align #(.MAN_W(MAN_W), .Y_FRAC(Y_FRAC), .BELOW_HALF(LEVEL < 3 ? 1 : 0)) align (
    .y(y_final), .is_high(is_high), .is_low(is_low), .fraction(y_fraction));
  rsqrt_pack #(.EXP_W(EXP_W), .MAN_W(MAN_W)) pack (
    .kind(kind_due), .exponent(exponent_due), .is_high(is_high), .is_low(is_low),
    .fraction(y_fraction), .exact(exact),
    .result(outcome[EXP_W+MAN_W:0]), .flags(outcome[EXP_W+MAN_W+1+:5]));
  rsqrt_stage #(.W(EXP_W + MAN_W + 6), .CUTS(CUTS >> PACK_AT)) output_stage (
    .clk(clk), .en(en), .d(outcome), .q({flags, result}));
endmodule
