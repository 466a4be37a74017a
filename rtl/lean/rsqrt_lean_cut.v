// The lean steps with cut products, for gates: y, a faithful 1/sqrt(m * 2^doubled), from stage START_AT
// to the end of stage CUT_LAST_SUM. y cannot hold the 1 of a power of four, which the caller must know
// by its operand.
//
// No product has the columns below its result's last. rsqrt_lean_plan.vh lists the steps. The margins
// are thin: `make exhaustive ONLY=lean` sweeps the widths up to 24 bits, and `make prove` proves the others.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean_cut #(
  parameter integer MAN_W = 23, START_AT = 0,
  parameter [128:0] PIPE = 129'd0
) (
  input  wire             clk,
  input  wire [127:0]     en,
  input  wire [MAN_W-1:0] m,       // its fraction
  input  wire             doubled,
  input  wire             rounds,  // in stage CUT_LAST_SUM. 0 truncates y
  output wire [MAN_W+1:0] x_last,  // Q2.MAN_W: m * 2^doubled, in stage CUT_LAST_AT + 1
  output wire [MAN_W:0]   y        // Q0.P
);
  localparam IS_CUT = 1'b1;
  `include "common/rsqrt_magic.vh"
  `include "lean/rsqrt_lean_plan.vh"
  `include "lean/rsqrt_lean_cut_schedule.vh"

  wire [MAN_W+1:0] x = doubled ? {1'b1, m, 1'b0} : {2'b01, m};
  wire [MAN_W+1:0] x_newton, x_middle;
  rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(START_AT), .TO(START_AT + 1), .PIPE(PIPE)) to_newton (
    .clk(clk), .en(en), .d(x), .q(x_newton));
  rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(START_AT + 1), .TO(CUT_MIDDLE_AT + 1), .PIPE(PIPE)) to_middle (
    .clk(clk), .en(en), .d(x_newton), .q(x_middle));
  rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(CUT_MIDDLE_AT + 1), .TO(CUT_LAST_AT + 1), .PIPE(PIPE)) to_last (
    .clk(clk), .en(en), .d(x_middle), .q(x_last));

  wire [MAN_W+Y0_FRAC-1:0] padded = {m, {Y0_FRAC{1'b0}}};
  wire [Y0_FRAC:0]         seed;
  rsqrt_newton_seed #(.Y_W(Y0_FRAC), .Y_FRAC(Y0_FRAC), .MAGIC(SEED_MAGIC), .RAISES(1)) start (
    .fraction(padded[MAN_W+Y0_FRAC-1-:Y0_FRAC-1]), .doubled(doubled), .is_quotient(1'b0), .y(seed));

  // No y is below 1/2, so the top bit of one that a step reads needs no gates.
  wire [Y0_FRAC-1:0] y0 = seed[Y0_FRAC:1];
  wire [Y1_FRAC-1:0] y1;
  wire [Y2_FRAC-1:0] y2;
  wire               unused = &{1'b0, padded, seed[0], y0, y1, y2};

  // A step before the last reads x to two bits below the middle y.
  localparam integer EARLY_FRAC = HAS_MIDDLE ? MIDDLE_FRAC + 2 : MAN_W;

  generate
    if (HAS_NEWTON) begin : g_newton
      wire [Y1_FRAC-1:0] y_next;
      rsqrt_lean_cut_newton #(.X_FRAC(EARLY_FRAC), .NEXT_FRAC(Y1_FRAC), .AT(START_AT), .PIPE(PIPE)) newton (
        .clk(clk), .en(en), .x(x_newton[MAN_W+1-:EARLY_FRAC+2]), .u(y0[5:0]), .rounds(HAS_LAST || rounds),
        .y_next(y_next));
      rsqrt_pipe_stage #(
        .W(Y1_FRAC), .AT(START_AT + 1), .DONE(HAS_LAST ? CUT_MIDDLE_AT : CUT_LAST_SUM), .PIPE(PIPE)
      ) y1_stage (.clk(clk), .en(en), .d(y_next), .q(y1));
    end else begin : g_no_newton
      rsqrt_pipe_delay #(.W(Y0_FRAC), .FROM(START_AT), .TO(CUT_MIDDLE_AT), .PIPE(PIPE)) y1_delay (
        .clk(clk), .en(en), .d(y0), .q(y1));
    end

    if (HAS_MIDDLE) begin : g_middle
      wire [Y2_FRAC-1:0] y_next, held;
      rsqrt_lean_cut_series #(
        .X_FRAC(EARLY_FRAC), .Y_FRAC(Y1_FRAC), .NEXT_FRAC(Y2_FRAC), .RANGE(range_after(Y1_FRAC)),
        .AT(CUT_MIDDLE_AT), .PIPE(PIPE)
      ) series (
        .clk(clk), .en(en), .x(x_middle[MAN_W+1-:EARLY_FRAC+2]), .y({1'b1, y1[Y1_FRAC-2:0]}), .rounds(1'b1),
        .y_next(y_next));
      rsqrt_pipe_stage #(.W(Y2_FRAC), .AT(CUT_MIDDLE_AT + 4), .DONE(CUT_LAST_AT), .PIPE(PIPE)) y2_stage (
        .clk(clk), .en(en), .d(y_next), .q(held));
      // A y_next that has reached 1 has lost its top bit, and becomes all ones.
      assign y2 = held | {Y2_FRAC{!held[Y2_FRAC-1]}};
    end else begin : g_no_middle
      rsqrt_pipe_delay #(
        .W(Y1_FRAC), .FROM(CUT_MIDDLE_AT), .TO(HAS_LAST ? CUT_LAST_AT : CUT_MIDDLE_AT), .PIPE(PIPE)
      ) y2_delay (.clk(clk), .en(en), .d(y1), .q(y2));
    end

    if (HAS_LAST) begin : g_last
      rsqrt_lean_cut_series #(
        .X_FRAC(MAN_W), .Y_FRAC(Y2_FRAC), .NEXT_FRAC(P), .RANGE(range_after(Y2_FRAC)), .AT(CUT_LAST_AT), .PIPE(PIPE)
      ) series (.clk(clk), .en(en), .x(x_last), .y({1'b1, y2[Y2_FRAC-2:0]}), .rounds(rounds), .y_next(y));
    end else begin : g_no_last
      assign y = y2;
    end
  endgenerate
endmodule
