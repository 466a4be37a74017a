// 1/sqrt from gates alone, for up to 23 fraction bits: LEAN=1, and level 4 on cells.
//
//   seed          y0 = R - (i >> 1)                               7 bits, within 5%
//   Newton step   y1 = y0 * (3/2 - x / 2 * y0^2)                  9 bits
//   series step   y2 = y1 + y1 * (r + 3/4 * r^2) / 2              24 bits, where r = 1 - x * y1^2
//
// A narrow y1 makes every later product narrow, and the series' second term makes up for it. A
// result of up to 8 bits needs only the Newton step, and one of up to 12 only the series step.
//
// A name ending in _FRAC counts the fraction bits of a value, and _AT is the stage in which the
// work on it starts. cmodel/lean.h has the same names. The margins are thin, and rest on a sweep of
// every significand of every width: `make exhaustive ONLY=lean`. Any change to them changes
// released results.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean #(
  parameter integer EXP_W = 8, MAN_W = 23, LEVEL = 3, SUBNORMALS = 1,
  parameter [0:0]   IS_CHOSEN = 1'b0,  // LATENCY is negative
  parameter integer CLOCKS = 5, TAG_W = 1, ASYNC_RESET = 0, POWER_UP = 0, GATED = 0
) (
  input  wire                 clk,
  input  wire                 rst_n,
  input  wire                 flush,
  output wire                 busy,
  input  wire                 in_valid,
  output wire                 in_ready,
  input  wire [EXP_W+MAN_W:0] in_data,
  input  wire [2:0]           in_rm,
  input  wire [TAG_W-1:0]     in_tag,
  output wire                 out_valid,
  input  wire                 out_ready,
  output wire [EXP_W+MAN_W:0] out_data,
  output wire [4:0]           out_flags,
  output wire [TAG_W-1:0]     out_tag
);
  `include "arith/rsqrt_tiles.vh"
  `include "common/rsqrt_stage_sets.vh"
  `include "common/rsqrt_magic.vh"
  `include "float/rsqrt_float_kind.vh"

  localparam integer P = MAN_W + 1;  // a result in [1/2, 1) has this many fraction bits
  localparam HAS_NEWTON = P <= 8 || P > 12, HAS_SERIES = P > 8;

  // The seed's lines are 3.4% off, so more bits would gain little. Nine are the fewest from which
  // one series step reaches 24.
  localparam integer Y0_FRAC = 7, Y1_FRAC = !HAS_NEWTON ? Y0_FRAC : HAS_SERIES ? 9 : P;

  // ---- The stages. The last one of the arithmetic also packs ----
  // A step moves only as a whole, so the stage of its last sum follows from its start.
  localparam integer Y0_AT = 2 * SUBNORMALS;  // a subnormal takes two stages to normalise
  localparam integer SERIES_AT = HAS_NEWTON && HAS_SERIES ? Y0_AT + 2 : Y0_AT;
  localparam integer LAST_SUM = HAS_SERIES ? SERIES_AT + 4 : Y0_AT + 1;
  localparam integer ROUND_AT = LAST_SUM + 1;
  localparam integer PACK_AT = LEVEL == 4 ? ROUND_AT + 2 : LAST_SUM;
  localparam integer STAGES = PACK_AT + 1;

  // The long stages: the products of the series step, and level 4's.
  localparam [127:0] MULTIPLIES = only(SERIES_AT + 1) | span(LAST_SUM, ROUND_AT + 2);
  // A clock ends only where the fewest bits are alive: behind the shift, y1, the last
  // residual, a wide correction, the estimate, and level 4's square.
  localparam [127:0] ENDS =
      span(Y0_AT - SUBNORMALS, Y0_AT) | span(max(SERIES_AT - 1, 0), SERIES_AT) |
      (HAS_SERIES ? only(SERIES_AT + 1) : 128'd0) |
      (HAS_SERIES && HAS_NEWTON ? only(SERIES_AT + 3) : 128'd0) |
      span(LAST_SUM, ROUND_AT + 1) | span(PACK_AT, STAGES);
  localparam [127:0] JOINED = ~ENDS;
  localparam MULTIPLY_DELAY = 3;
  `include "pipe/rsqrt_pipe_place.vh"

  // ---- Take out a power of four, which leaves x in [1, 4) ----
  wire [127:0]     en;
  wire [MAN_W-1:0] m, unused_n;
  wire [EXP_W+1:0] exponent;
  wire [3:0]       kind, unused_op_fmt;
  wire             doubled, unused_is_odd;
  rsqrt_float_unpack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .COMPARE_AT(Y0_AT), .DONE(Y0_AT), .PIPE(PIPE)
  ) unpack (
    .clk(clk), .en(en), .a(in_data), .b(in_data), .in_op(2'd0), .in_fmt(2'd0), .op(unused_op_fmt[1:0]),
    .fmt(unused_op_fmt[3:2]), .n(unused_n), .m(m), .is_odd(unused_is_odd), .doubled(doubled),
    .exponent(exponent), .kind(kind));

  wire [MAN_W+1:0] x = doubled ? {1'b1, m, 1'b0} : {2'b01, m};  // Q2.MAN_W
  wire [MAN_W+1:0] x_newton, x_series;
  rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(Y0_AT), .TO(Y0_AT + 1), .PIPE(PIPE)) to_newton (
    .clk(clk), .en(en), .d(x), .q(x_newton));
  rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(Y0_AT + 1), .TO(SERIES_AT + 1), .PIPE(PIPE)) to_series (
    .clk(clk), .en(en), .d(x_newton), .q(x_series));

  // Level 3 always rounds its estimate. Level 4 does so in the directed modes: see
  // rsqrt_lean_round.
  wire is_down, is_directed;
  rsqrt_pipe_delay #(.W(2), .FROM(0), .TO(LAST_SUM), .PIPE(PIPE)) mode_delay (
    .clk(clk), .en(en), .d({in_rm == 3'd1 || in_rm == 3'd2, !in_rm[2] && in_rm != 3'd0}),
    .q({is_down, is_directed}));
  wire rounds = LEVEL == 3 || is_directed;

  // ---- The steps ----
  wire [MAN_W+Y0_FRAC-1:0] padded = {m, {Y0_FRAC{1'b0}}};
  wire [Y0_FRAC:0]         seed;
  rsqrt_newton_seed #(.Y_W(Y0_FRAC), .Y_FRAC(Y0_FRAC), .MAGIC(SEED_MAGIC), .RAISES(1)) start (
    .fraction(padded[MAN_W+Y0_FRAC-1-:Y0_FRAC-1]), .doubled(doubled), .is_quotient(1'b0), .y(seed));

  wire [Y0_FRAC-1:0] y0 = seed[Y0_FRAC:1];
  wire [Y1_FRAC-1:0] y1;
  wire [P-1:0]       estimate;
  generate
    if (HAS_NEWTON) begin : g_newton
      wire [Y1_FRAC-1:0] y_next;
      rsqrt_lean_newton #(.MAN_W(MAN_W), .NEXT_FRAC(Y1_FRAC), .AT(Y0_AT), .PIPE(PIPE)) newton (
        .clk(clk), .en(en), .x(x_newton), .u(y0[5:0]), .rounds(HAS_SERIES || rounds), .y_next(y_next));
      rsqrt_pipe_stage #(.W(Y1_FRAC), .AT(Y0_AT + 1), .DONE(HAS_SERIES ? SERIES_AT : LAST_SUM), .PIPE(PIPE)) y1_stage (
        .clk(clk), .en(en), .d(y_next), .q(y1));
    end else begin : g_no_newton
      rsqrt_pipe_delay #(.W(Y0_FRAC), .FROM(Y0_AT), .TO(SERIES_AT), .PIPE(PIPE)) y1_delay (
        .clk(clk), .en(en), .d(y0), .q(y1));
    end

    if (HAS_SERIES) begin : g_series
      // y1 is never below 1/2, so its top bit needs no gates.
      rsqrt_lean_series #(
        .MAN_W(MAN_W), .IS_SEED(!HAS_NEWTON), .Y_FRAC(Y1_FRAC), .AT(SERIES_AT), .PIPE(PIPE)
      ) series (
        .clk(clk), .en(en), .x(x_series), .y({1'b1, y1[Y1_FRAC-2:0]}), .rounds(rounds), .y_next(estimate));
    end else begin : g_no_series
      assign estimate = y1;
    end
  endgenerate

  // ---- The result ----
  wire [P:0] finished, significand;  // Q1.P
  wire       unused = &{1'b0, padded, seed[0], y0, y1, x_series, is_down, exponent, significand};
  generate
    if (LEVEL == 3) begin : g_faithful
      assign finished = {1'b0, estimate};
    end else begin : g_rounded
      wire [MAN_W+1:0] x_due;
      wire [P-1:0]     y;
      wire [1:0]       mode;
      rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(SERIES_AT + 1), .TO(ROUND_AT), .PIPE(PIPE)) to_round (
        .clk(clk), .en(en), .d(x_series), .q(x_due));
      rsqrt_pipe_stage #(.W(P + 2), .AT(LAST_SUM), .DONE(ROUND_AT), .PIPE(PIPE)) estimate_stage (
        .clk(clk), .en(en), .d({estimate, is_directed, is_down}), .q({y, mode}));
      rsqrt_lean_round #(.MAN_W(MAN_W), .AT(ROUND_AT), .PIPE(PIPE)) round (
        .clk(clk), .en(en), .x(x_due), .y(y), .is_directed(mode[1]), .is_down(mode[0]),
        .significand(finished));
    end
  endgenerate
  rsqrt_pipe_delay #(.W(P + 1), .FROM(LEVEL == 4 ? ROUND_AT + 2 : LAST_SUM), .TO(PACK_AT), .PIPE(PIPE)) to_pack (
    .clk(clk), .en(en), .d(finished), .q(significand));

  // A power of four gives 1, exactly. No y holds that, so the steps' result is not used for it.
  // A special result needs no exponent, so the rest of its kind waits in that one's registers.
  wire [EXP_W-1:0] field_or_kind = {exponent[EXP_W-1:3], kind[SPECIAL] ? kind[2:0] : exponent[2:0]};
  wire [EXP_W-1:0] field;
  wire             is_special, is_one;
  rsqrt_pipe_delay #(.W(2 + EXP_W), .FROM(Y0_AT), .TO(PACK_AT), .PIPE(PIPE)) side_band (
    .clk(clk), .en(en), .d({kind[SPECIAL], ~|{doubled, m}, field_or_kind}), .q({is_special, is_one, field}));

  wire [3:0] kind_due = is_special ? {1'b1, field[2:0]} : 4'd0;
  rsqrt_float_pack #(.EXP_W(EXP_W), .MAN_W(MAN_W), .CLAMPS(1), .AT(PACK_AT), .DONE(DONE), .PIPE(PIPE)) pack (
    .clk(clk), .en(en), .kind(kind_due), .fmt(2'd0), .field(field), .is_high(is_one || significand[P]),
    .is_low(1'b0), .may_fall(1'b0), .fraction(significand[MAN_W-1:0]),
    .rounding({2'b00, !is_special && !is_one}), .result(out_data), .flags(out_flags));

  rsqrt_pipe_delay #(.W(TAG_W), .FROM(0), .TO(DONE), .PIPE(PIPE)) tag_delay (
    .clk(clk), .en(en), .d(in_tag), .q(out_tag));
  rsqrt_pipe_handshake #(.STAGES(DONE), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(POWER_UP), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
endmodule
