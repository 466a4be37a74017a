// Level 3 of rsqrt_unit, and its level 4 on standard cells:
//
//   rsqrt_float_unpack -> rsqrt_lean_whole or rsqrt_lean_cut -> at level 4: rsqrt_lean_round -> rsqrt_float_pack
//
// Both take the steps of rsqrt_lean_plan.vh. LEAN chooses how their products are built: whole, for
// hard multipliers, or cut, for gates. A name ending in _FRAC counts the fraction bits of a value,
// and _AT is the stage in which the work on it starts.
/* verilator lint_off TIMESCALEMOD */
module rsqrt_lean #(
  parameter integer EXP_W = 8, MAN_W = 23, LEVEL = 3, SUBNORMALS = 1,
  parameter [0:0]   IS_CUT = 1'b0,     // level 4 needs 1
  parameter [0:0]   IS_CHOSEN = 1'b0,  // LATENCY is negative
  parameter integer CLOCKS = 5, TAG_W = 1, ASYNC_RESET = 0, MUL_W = 25, GATED = 0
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
  // ---- The stages ----
  localparam integer START_AT = 2 * SUBNORMALS;  // a subnormal takes two stages to normalise
  `include "arith/rsqrt_product_stages.vh"
  `include "lean/rsqrt_lean_plan.vh"
  `include "lean/rsqrt_lean_whole_schedule.vh"
  `include "lean/rsqrt_lean_whole_clocks.vh"
  `include "lean/rsqrt_lean_cut_schedule.vh"
  `include "float/rsqrt_float_kind.vh"
  `include "float/rsqrt_float_modes.vh"

  localparam integer ROUND_AT = CUT_LAST_SUM + 1;
  localparam integer PACK_AT = !IS_CUT ? WHOLE_DONE : LEVEL == 4 ? ROUND_AT + 2 : CUT_LAST_SUM;
  localparam integer STAGES = PACK_AT + 1;

  // With cut products, the long stages are each series step's two products, and level 4's.
  localparam [127:0] CUT_MULTIPLIES = only(CUT_MIDDLE_AT + 1) | (HAS_MIDDLE ? only(CUT_LAST_AT - 1) : 128'd0) |
                                      only(CUT_LAST_AT + 1) | span(CUT_LAST_SUM, ROUND_AT + 2);
  // A register stands only where the fewest bits are alive: after each of these values.
  localparam [127:0] CUT_ENDS =
      span(START_AT - SUBNORMALS, START_AT) |                           // a subnormal, once shifted
      span(max(CUT_MIDDLE_AT - 1, 0), CUT_MIDDLE_AT) |                  // the Newton step's y
      (HAS_LAST ? only(CUT_MIDDLE_AT + 1) : 128'd0) |                   // the first series step's residual
      (HAS_LAST && HAS_NEWTON ? only(CUT_MIDDLE_AT + 3) : 128'd0) |     // its correction, unless of the seed
      (HAS_MIDDLE ? span(CUT_LAST_AT - 1, CUT_LAST_AT + 2) : 128'd0) |  // its y; the next one's square and residual
      (HAS_MIDDLE ? only(CUT_LAST_AT + 3) : 128'd0) |                   // that one's correction
      span(CUT_LAST_SUM, ROUND_AT + 1) |                                // the last y, and level 4's square
      span(PACK_AT, STAGES);                                            // the result

  // With whole products, packing goes with the last sum, and on cells all before the seed with the seed.
  localparam [127:0] JOINED =
      IS_CUT ? ~CUT_ENDS : (ON_CELLS ? one_clock(0, START_AT) : 128'd0) | WHOLE_JOINED | no_register_after(PACK_AT - 1);
  localparam [127:0] MULTIPLIES = IS_CUT ? CUT_MULTIPLIES : WHOLE_MULTIPLIES;
  localparam MULTIPLY_DELAY = IS_CUT ? 3 : PRODUCT_DELAY;
  `include "pipe/rsqrt_pipe_place.vh"

  // ---- Take out a power of four, which leaves x in [1, 4) ----
  wire [127:0]     en;
  wire [MAN_W-1:0] m, unused_n;
  wire [EXP_W+1:0] exponent;
  wire [3:0]       kind, unused_op_fmt;
  wire             doubled, unused_is_odd;
  rsqrt_float_unpack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .SUBNORMALS(SUBNORMALS), .COMPARE_AT(START_AT), .DONE(START_AT), .PIPE(PIPE)
  ) unpack (
    .clk(clk), .en(en), .a(in_data), .b(in_data), .in_op(2'd0), .in_fmt(2'd0), .op(unused_op_fmt[1:0]),
    .fmt(unused_op_fmt[3:2]), .n(unused_n), .m(m), .is_odd(unused_is_odd), .doubled(doubled),
    .exponent(exponent), .kind(kind));

  // ---- The significand, in Q1.P. It is 1 for a power of four, which alone is exact ----
  wire [P:0] significand;
  wire       is_one;
  wire       unused = &{1'b0, in_rm, exponent, significand};
  generate
    if (!IS_CUT) begin : g_whole
      wire [P:0] y;
      rsqrt_lean_whole #(.MAN_W(MAN_W), .START_AT(START_AT), .MUL_W(MUL_W), .PIPE(PIPE)) steps (
        .clk(clk), .en(en), .m(m), .doubled(doubled), .y(y));
      rsqrt_pipe_delay #(.W(P + 1), .FROM(WHOLE_DONE), .TO(PACK_AT), .PIPE(PIPE)) to_pack (
        .clk(clk), .en(en), .d(y), .q(significand));
      assign is_one = significand[P];
    end else begin : g_cut
      // Level 3 always rounds y. Level 4 does so in the directed modes: see rsqrt_lean_round.
      wire goes_down, has_direction;
      rsqrt_pipe_delay #(.W(2), .FROM(0), .TO(CUT_LAST_SUM), .PIPE(PIPE)) mode_delay (
        .clk(clk), .en(en), .d({in_rm == TOWARD_ZERO || in_rm == DOWN, is_directed(in_rm)}),
        .q({goes_down, has_direction}));

      wire [MAN_W+1:0] x;
      wire [P-1:0]     y;
      wire [P:0]       finished;
      wire             unused_at_level_3 = &{1'b0, x, goes_down};
      rsqrt_lean_cut #(.MAN_W(MAN_W), .START_AT(START_AT), .PIPE(PIPE)) steps (
        .clk(clk), .en(en), .m(m), .doubled(doubled), .rounds(LEVEL == 3 || has_direction), .x_last(x), .y(y));

      if (LEVEL == 3) begin : g_faithful
        assign finished = {1'b0, y};
      end else begin : g_rounded
        wire [MAN_W+1:0] x_due;
        wire [P-1:0]     y_due;
        wire [1:0]       mode;
        rsqrt_pipe_delay #(.W(MAN_W + 2), .FROM(CUT_LAST_AT + 1), .TO(ROUND_AT), .PIPE(PIPE)) to_round (
          .clk(clk), .en(en), .d(x), .q(x_due));
        rsqrt_pipe_stage #(.W(P + 2), .AT(CUT_LAST_SUM), .DONE(ROUND_AT), .PIPE(PIPE)) estimate_stage (
          .clk(clk), .en(en), .d({y, has_direction, goes_down}), .q({y_due, mode}));
        rsqrt_lean_round #(.MAN_W(MAN_W), .AT(ROUND_AT), .PIPE(PIPE)) round (
          .clk(clk), .en(en), .x(x_due), .y(y_due), .is_directed(mode[1]), .is_down(mode[0]),
          .significand(finished));
      end
      rsqrt_pipe_delay #(
        .W(P + 1), .FROM(LEVEL == 4 ? ROUND_AT + 2 : CUT_LAST_SUM), .TO(PACK_AT), .PIPE(PIPE)
      ) to_pack (.clk(clk), .en(en), .d(finished), .q(significand));

      // With cut products y cannot hold a 1, so the input must tell.
      rsqrt_pipe_delay #(.FROM(START_AT), .TO(PACK_AT), .PIPE(PIPE)) one_delay (
        .clk(clk), .en(en), .d(~|{doubled, m}), .q(is_one));
    end
  endgenerate

  // A special result needs no exponent, so the rest of its kind waits in that one's registers.
  wire [EXP_W-1:0] field_or_kind = {exponent[EXP_W-1:3], kind[SPECIAL] ? kind[2:0] : exponent[2:0]};
  wire [EXP_W-1:0] field;
  wire             is_special;
  rsqrt_pipe_delay #(.W(1 + EXP_W), .FROM(START_AT), .TO(PACK_AT), .PIPE(PIPE)) side_band (
    .clk(clk), .en(en), .d({kind[SPECIAL], field_or_kind}), .q({is_special, field}));

  wire [3:0] kind_due = is_special ? {1'b1, field[2:0]} : 4'd0;
  rsqrt_float_pack #(
    .EXP_W(EXP_W), .MAN_W(MAN_W), .CLAMPS(IS_CUT ? 1 : 0), .AT(PACK_AT), .DONE(DONE), .PIPE(PIPE)
  ) pack (
    .clk(clk), .en(en), .kind(kind_due), .fmt(2'd0), .field(field), .is_high(is_one || significand[P]),
    .is_low(1'b0), .may_fall(1'b0), .fraction(significand[MAN_W-1:0]),
    .rounding({2'b00, !is_special && !is_one}), .result(out_data), .flags(out_flags));

  rsqrt_pipe_delay #(.W(TAG_W), .FROM(0), .TO(DONE), .PIPE(PIPE)) tag_delay (
    .clk(clk), .en(en), .d(in_tag), .q(out_tag));
  rsqrt_pipe_handshake #(.STAGES(DONE), .ASYNC_RESET(ASYNC_RESET), .POWER_UP(!ON_CELLS), .PIPE(PIPE)) control (
    .clk(clk), .rst_n(rst_n), .flush(flush), .busy(busy), .in_valid(in_valid), .in_ready(in_ready),
    .out_valid(out_valid), .out_ready(out_ready), .en(en));
endmodule
